import { lineageOf } from '../targets/elements.js';
import { applyKerning, measureKerning } from './kerning.js';
import { boxLines, fitLines } from './lines.js';
import { planMasks } from './masks.js';
import { measure, remeasure, upright } from './measure.js';
import { Paint, paintsText } from './paint.js';
import { type Content, Role } from './read.js';
import { planRestore } from './restore.js';
import type { TextSplitter } from './splitter.js';
import { isCustom } from './template.js';
import { tieWords } from './ties.js';
import type { SplitTemplateParams } from './types.js';
import { boxWords, numberByLine } from './words.js';

/** A text that has been put into units. */
export interface Units {
  /** Fits the same elements to a new width, or to glyphs that could not be measured before. */
  _refit(hasNewGlyphs: boolean): void;
  /** Puts the original nodes back. */
  _restore(): void;
}

/** The backgrounds that show through the text, from the inside out. */
function paintsOf(target: HTMLElement, content: Content): Paint[] {
  const inside = [...content._looks.values()].filter((look) => look._paints).reverse();
  const around = lineageOf(target).filter((each) => each !== target && paintsText(getComputedStyle(each)));
  const painted = new Set<Text>();
  return [
    ...inside.map((look) => [look._element, ...look._copies]),
    ...around.map((each) => [each as HTMLElement]),
  ].map((parts) => new Paint(parts, target, painted));
}

/** Makes masks and backgrounds follow the glyphs, wherever an animation has the units just now. */
function dress(splitter: TextSplitter, paints: Paint[]): void {
  const { $target: target } = splitter;
  const masked = (['line', 'word', 'char'] as const).filter(
    (kind) => (splitter[`${kind}Template`] as SplitTemplateParams)?.wrap,
  );
  if (!masked[0] && !paints[0]) return;
  const writes = upright([...lineageOf(target), ...target.querySelectorAll('*')], () => [
    ...masked.map((kind) => planMasks(splitter[`${kind}s`])),
    ...paints.map((paint) => paint._plan()),
  ]);
  for (const write of writes) write();
}

/** Measures a target's content and puts it into units. */
export function buildUnits(splitter: TextSplitter, content: Content): Units {
  const { $target: target, lineTemplate, wordTemplate, charTemplate } = splitter;
  const widths = new Map<Node | null, number>([[target, splitter.width]]);
  content._roles.forEach((role, node) => role === Role.Block && widths.set(node, (node as HTMLElement).offsetWidth));
  const pieces = measure(target, content._pieces);
  if (charTemplate) measureKerning(pieces);
  const pins = boxWords(splitter, content, pieces);
  const unpin = (): void => pins.forEach((pin) => pin.remove());
  if ([wordTemplate, charTemplate].some(isCustom) && remeasure(target, pieces)) unpin();
  numberByLine(pieces);
  for (const piece of pieces) if (piece._first) content._roles.set(piece._node, Role.Start);
  // Plain text is spoken from ahead of the units, so that they hold nothing but their own text.
  const spoken = content._plain && splitter.accessible && pieces.find((piece) => piece._spoken)?._spoken;
  if (spoken) spoken.remove();
  if (!lineTemplate) tieWords(pieces);
  const lines = lineTemplate ? boxLines(splitter, content, target) : [];
  if (spoken) target.prepend(spoken);
  const paints = paintsOf(target, content);
  fitLines(lines, widths, content._looks);
  // Asking the page finds the units inside clones too.
  splitter.words = [...target.querySelectorAll<HTMLElement>('[data-line][data-word]:not([data-char])')];
  splitter.chars = [...target.querySelectorAll<HTMLElement>('[data-word][data-char]')];
  dress(splitter, paints);
  const restore = planRestore(content._looks, splitter.lines);
  return {
    _refit(hasNewGlyphs) {
      unpin();
      if (hasNewGlyphs && charTemplate) {
        measureKerning(pieces);
        pieces.forEach(applyKerning);
      }
      dress(splitter, paints);
    },
    _restore() {
      for (const paint of paints) paint._remove();
      restore();
    },
  };
}
