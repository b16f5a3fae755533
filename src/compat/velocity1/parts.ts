// Properties that are a part of a CSS value, such as `backgroundColorAlpha` and `textShadowX`.
import type { DOMTarget } from '../../targets/types.js';
import { parseColor } from '../../values/color.js';
import { registerNormalization } from '../velocity/normalizations.js';

type Styles = Record<string, string>;

/** The properties whose channels can be animated apart. */
export const COLORS = /^(fill|stroke|color|(stop|background|outline|border(Top|Right|Bottom|Left)?)Color)$/;

/** What follows such a property's name, for each channel. */
export const CHANNELS = ['Red', 'Green', 'Blue', 'Alpha'];

const SIDES = ['Top', 'Right', 'Bottom', 'Left'];

/** A word, or a function with whatever it holds. */
const WORD = /[^\s,()]+(?:\((?:[^()]|\([^()]*\))*\))?/g;

const inline = (element: DOMTarget): Styles => element.style as unknown as Styles;
const computed = (element: DOMTarget): Styles => getComputedStyle(element) as unknown as Styles;

/** The channels of a colour property. No colour at all counts as opaque white, so that a new one shows. */
function channelsOf(element: DOMTarget, name: string): number[] {
  const own = parseColor(inline(element)[name]);
  if (own) return own;
  const channels = parseColor(computed(element)[name === 'borderColor' ? 'borderTopColor' : name]);
  return channels?.some(Boolean) ? channels : [255, 255, 255, 1];
}

function registerChannels(name: string): void {
  CHANNELS.forEach((channel, index) =>
    registerNormalization('Element', name + channel, (element: DOMTarget, value?: string) => {
      const channels = [...channelsOf(element, name)];
      if (value === undefined) return channels[index];
      channels[index] = index < 3 ? Math.floor(+value) : +value;
      inline(element)[name] = `rgba(${channels})`;
    }),
  );
}

/** Registers the words of a value. `blank` has the words that it lacks; `wrapper` is a function around them all. */
function registerWords(name: string, parts: string[], blank: string[], wrapper?: string): void {
  const wordsIn = (text: string): string[] => (wrapper ? text.slice(wrapper.length + 1, -1) : text).match(WORD) ?? [];
  const wordsOf = (element: DOMTarget): string[] => {
    // What was written here has every part in its place, so a frame need not ask for computed style.
    const own = wordsIn(inline(element)[name]);
    const isWhole = own.length >= parts.length - +(parts[2] === 'Z') && /^(rgb|black|calc|[-\d])/.test(own[0]);
    const text = isWhole ? inline(element)[name] : computed(element)[name];
    const words = /^(none|auto|)$/.test(text) ? [] : wordsIn(text);
    return words
      .concat(blank.slice(words.length))
      .filter((word, index) => index < blank.length || (index === blank.length && word === 'inset'));
  };
  parts.forEach((part, index) => {
    const access = (element: DOMTarget, value?: string): string | void => {
      const words = wordsOf(element);
      if (value === undefined) return words[index];
      words[index] = value;
      if (parts[2] === 'Z' && words[2] === blank[2]) words.pop();
      inline(element)[name] = wrapper ? `${wrapper}(${words})` : words.join(' ');
    };
    registerNormalization('Element', name + part, access, part === 'Color' ? '' : 'px');
  });
}

function accessBlur(element: DOMTarget, value?: string): string | void {
  const filter = (inline(element).filter || computed(element).filter).replace('none', '');
  const [call = '', radius = '0px'] = /blur\(([^()]*)\)/.exec(filter) ?? [];
  if (value === undefined) return radius;
  const blur = parseFloat(value) > 0 ? `blur(${value})` : '';
  inline(element).filter = (call ? filter.replace(call, blur) : `${filter} ${blur}`).trim() || 'none';
}

/** Registers a size that includes the padding, and for `outer` the border too. */
function registerSize(edge: 'inner' | 'outer', dimension: 'Width' | 'Height', sides: string[]): void {
  const name = dimension.toLowerCase();
  const access = (element: DOMTarget, value?: string): string | void => {
    const style = computed(element);
    const sum = (nameOf: (side: string) => string): number =>
      sides.reduce((total, side) => total + (parseFloat(style[nameOf(side)]) || 0), 0);
    const border = sum((side) => `border${side}Width`);
    const extra =
      (style.boxSizing === 'border-box' ? -border : sum((side) => `padding${side}`)) + (edge === 'outer' ? border : 0);
    if (value === undefined) return `${(parseFloat(style[name]) || 0) + extra}px`;
    inline(element)[name] = `${parseFloat(value) - extra}px`;
  };
  registerNormalization('Element', edge + dimension, access, 'px');
}

/** Makes the parts of values animatable. */
export function registerParts(): void {
  const owners = ['stop', 'background', 'outline', 'border', ...SIDES.map((side) => `border${side}`)];
  ['fill', 'stroke', 'color', ...owners.map((owner) => `${owner}Color`)].forEach(registerChannels);
  registerWords('textShadow', ['Color', 'X', 'Y', 'Blur'], ['black', '0px', '0px', '0px']);
  registerWords('boxShadow', ['Color', 'X', 'Y', 'Blur', 'Spread'], ['black', '0px', '0px', '0px', '0px']);
  registerWords('clip', SIDES, ['0px', '0px', '0px', '0px'], 'rect');
  registerWords('transformOrigin', ['X', 'Y', 'Z'], ['50%', '50%', '0px']);
  registerWords('perspectiveOrigin', ['X', 'Y'], ['50%', '50%']);
  registerNormalization('Element', 'blur', accessBlur, 'px');
  for (const edge of ['inner', 'outer'] as const) {
    registerSize(edge, 'Width', ['Left', 'Right']);
    registerSize(edge, 'Height', ['Top', 'Bottom']);
  }
}
