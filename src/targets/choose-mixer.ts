import { memo } from '../base/memo.js';
import { clamp } from '../math/number.js';
import { parseColor, parseRgbMixer, rgbMixer, wideColorMixer } from '../values/color.js';
import { alignGradients } from '../values/gradient.js';
import { customMixer, mixAt, type Mixer } from '../values/mixer.js';
import { padFunctions, padShadows, padSides } from '../values/pad.js';
import { parseQuantity, type Value } from '../values/quantity.js';
import { isMath, sumMixer } from '../values/sum.js';
import { outlineOf, textMixer } from '../values/text.js';
import { computed, measure, probe, resolveVariables, styleReads, supports } from './computed.js';
import type { DOMTarget } from './types.js';
import type { Writer } from './writer.js';

const KEYWORD = /^[a-z-]*$/i;

/** How many straight pieces stand in for a browser interpolation that is not linear, such as a matrix's. */
const PIECES = 48;

/** Gives a bare number the unit that it stands for. */
export const withUnit = (value: Value, writer: Writer | undefined): string =>
  value + (isNaN(+value) ? '' : (writer?._unit?.() ?? ''));

/** Shows the goal from the first frame on, unless it hides the element: then it waits for the last. */
export function switchMixer(from: string, to: string, property?: string): Mixer {
  const hides = /display|visibility/i.test(property!) && /none|hidden|collapse/i.test(to);
  return customMixer((progress) => ((hides ? progress >= 1 : progress > 0) ? to : from));
}

/** Names that mean the same on every element. */
const namedColors = /* @__PURE__ */ new Map<string, string>();

/** Any colour the browser knows, in the notation it computes; nothing for what is not a colour. */
function computeColor(text: string, element?: DOMTarget): string | undefined {
  if (parseColor(text)) return text;
  if (!element || !text || !supports('color', text)) return;
  if (namedColors.has(text)) return namedColors.get(text);
  // Asked where no rule and no hiding can get in the way, unless the answer depends on the element.
  const isLocal = /canvas|text|field|button|light-dark|var\(/i.test(text);
  const given = text.replace(/currentcolor|^(inherit|unset|initial|revert.*)$/gi, () => computed(element, 'color'));
  const [color] = probe(isLocal ? element : element.ownerDocument.documentElement, 'floodColor', given);
  if (!isLocal && /^[a-z]+$/.test(given)) namedColors.set(text, color);
  return color;
}

/** Mixes values whose parts already correspond. */
function matchedMixer(from: string, to: string, element: DOMTarget | undefined, writer?: Writer): Mixer | undefined {
  const start = computeColor(from, element);
  const end = start && computeColor(to, element);
  if (end) {
    const first = parseColor(start);
    const last = parseColor(end);
    return first && last ? rgbMixer(first, last) : wideColorMixer(start, end);
  }
  if (
    writer?._element &&
    (isMath(from) || isMath(to)) &&
    [from, to].every((text) => isMath(text) || parseQuantity(text))
  )
    return sumMixer(withUnit(from, writer), withUnit(to, writer));
  // Entry by entry, a matrix would squash what it should turn, and `50%` would not equal `0.5`.
  const needsBrowser =
    writer?._css && (/matrix/.test(to) || (/filter|scale/i.test(writer._css + to) && (from + to).includes('%')));
  if (/\d/.test(to) && !needsBrowser && outlineOf(from) === outlineOf(to))
    return textMixer(from, to, !!writer?._element);
}

/** Mixes lists of shadows, filters or sides that correspond once they are padded. That saves asking the browser. */
function paddedMixer(from: string, to: string, css: string, element: DOMTarget, writer?: Writer): Mixer | undefined {
  const colorOf = (text: string): string | undefined => computeColor(text, element);
  const [start, end] = /Shadow$/.test(css)
    ? [padShadows(from, to, colorOf), padShadows(to, from, colorOf)]
    : /filter$/i.test(css)
      ? [padFunctions(from, to), padFunctions(to, from)]
      : /^(margin|padding|inset|border(Radius|Width))$/.test(css)
        ? [padSides(from), padSides(to)]
        : [];
  return start && end ? matchedMixer(start, end, undefined, writer) : undefined;
}

/** Copies the browser's own interpolation, which pads lists, reorders parts and takes matrices apart. */
function sampledMixer(from: string, to: string, element: DOMTarget, property: string): Mixer | undefined {
  // Just inside the ends, both values come back in the one outline that the browser mixes them in.
  const [nearStart, middle, end] = probe(element, property, from, to, [1e-9, 0.25, 1 - 1e-9]);
  // Between two images, WebKit tells the goal throughout.
  const [start] = nearStart === end && to.includes('gradient(') ? probe(element, property, from) : [nearStart];
  if (!start || start === end) return;
  if (nearStart === middle) {
    const aspect = (/to \w+ \w/.test(start + end) && element.clientWidth / (element.clientHeight || 1)) || 1;
    const first = alignGradients(start, end, aspect);
    const last = alignGradients(end, start, aspect);
    return /gradient/.test(last) || outlineOf(first) === outlineOf(last) ? textMixer(first, last, true) : undefined;
  }
  const straight = textMixer(start, end, true);
  const stray = textMixer(mixAt(straight, 0.25) as string, middle, true);
  // Browsers round colour channels, so whole numbers may be one out.
  const isClose = (value: number, index: number): boolean =>
    Math.abs(value - stray._from[index]) < (value % 1 ? 0.01 : 1);
  if (outlineOf(start) === outlineOf(end) && stray._to.every(isClose)) return straight;
  const points = Array.from({ length: PIECES + 1 }, (_, index) => clamp(index / PIECES, 1e-9, 1 - 1e-9));
  const samples = probe(element, property, from, to, points);
  const pieces = samples.slice(1).map((sample, index) => {
    // A sum loses a term where it passes through zero.
    const start = samples[index];
    return textMixer(start, outlineOf(start) === outlineOf(sample) ? sample : start, true);
  });
  return customMixer((progress) => {
    const index = clamp(Math.floor(progress * PIECES), 0, PIECES - 1);
    return mixAt(pieces[index], progress * PIECES - index);
  });
}

/** Mixes values that only the browser can make sense of: variables, keywords and lists that differ. */
function resolvedMixer(from: string, to: string, element: DOMTarget, writer?: Writer): Mixer | undefined {
  const property = writer?._css?.[0] === '-' ? undefined : writer?._css;
  const resolve = (text: string): string => {
    text = resolveVariables(text, element);
    if (property && !text.includes('gradient('))
      return (text && KEYWORD.test(text) && measure(element, property, text)) || text;
    if (text.includes('url(')) return text;
    // In a gradient, or with no property to parse it as, each word of a list may be a colour's name.
    return text.replace(
      /(^|[^\w#./-])([a-z]{3,})(?![\w(./-])/gi,
      (_, before: string, word: string) => before + (computeColor(word, element) ?? word),
    );
  };
  const given = [from, to].map(resolve);
  const [start, end] = given.map((text) => text && withUnit(text, writer));
  const mixer =
    matchedMixer(start, end, element, writer) ??
    (property && !/url\(/i.test(start + end) ? sampledMixer(start, end, element, property) : undefined) ??
    looseMixer(start, end, writer);
  // A variable that holds a bare number would not do as written.
  if (mixer && start !== given[0]) mixer._start = start;
  if (mixer && end !== given[1]) mixer._end = end;
  return mixer;
}

/** The last resort: the numbers of the goal start from whatever numbers there are, or from 0. */
const looseMixer = (from: string, to: string, writer?: Writer): Mixer | undefined =>
  /\d/.test(to) && !/url\(/i.test(to) ? textMixer(from, to, !!writer?._element) : undefined;

function makeMixer(from: string, to: string, writer?: Writer): Mixer {
  const own = writer?._element;
  const css = writer?._css ?? '';
  if (css === 'transform' && from === 'none') from = padFunctions(from, to);
  // The computed shorthand starts with its colour, which is all that a colour replaces.
  if (writer?._css === 'background' && supports('color', to)) from = /^rgba?\(.*?\)/.exec(from)?.[0] ?? from;
  const element = own?.isConnected ? own : globalThis.document?.documentElement;
  const plain = !/var\(|inherit|initial|unset|revert/i.test(from + to);
  const discrete = /^(display|visibility|fontFamily)$/.test(css);
  const matched =
    plain && (matchedMixer(from, to, element, writer) ?? (element && paddedMixer(from, to, css, element, writer)));
  const mixer = discrete
    ? undefined
    : matched || (element ? resolvedMixer(from, to, element, writer) : looseMixer(from, to));
  if (!mixer) return switchMixer(from, to, css);
  if (writer?._css) mixer._accepts = (text) => supports(css, text);
  // Hex, rgb() and hsl() end in the notation they are mixed in; all else ends exactly as written.
  if (!parseColor(to) || !mixer._shape?.endsWith('color')) mixer._end ??= to;
  if (from && (writer?._css ? /^auto|var\(|content$/i.test(from) : /var\(/i.test(from))) mixer._start ??= from;
  return mixer;
}

/** Holders of the mixers that did not depend on an element, by property and values. Targets that change alike share one. */
const holderOf = /* @__PURE__ */ memo((): { _mixer?: Mixer } => ({}));

/** Picks how to get from one value to another, when they are not just two numbers. Runs once, at creation. */
export function chooseMixer(from: string, to: string, writer?: Writer): Mixer {
  const color = parseRgbMixer(from, to);
  if (color) return color;
  // A bare number takes its unit from the element.
  const holder = writer?._css && isNaN(+from) && isNaN(+to) ? holderOf(`${writer._css}|${from}|${to}`) : {};
  const reads = styleReads._count;
  const mixer = holder._mixer ?? makeMixer(from, to, writer);
  if (reads === styleReads._count) holder._mixer = mixer;
  return mixer;
}
