import { boxLines, fitLines } from './lines.js';
import { measure, remeasure } from './measure.js';
import { type Content, Role } from './read.js';
import type { TextSplitter } from './splitter.js';
import { isCustom } from './template.js';
import { boxWords, numberByLine } from './words.js';

/** Measures a target's content and puts it into units. Returns the nodes that hold its line breaks in place. */
export function buildUnits(splitter: TextSplitter, content: Content, hasFonts: boolean): HTMLElement[] {
  const { $target: target, lineTemplate, wordTemplate, charTemplate } = splitter;
  const widths = new Map<Node | null, number>([[target, splitter.width]]);
  content._roles.forEach((role, node) => role === Role.Block && widths.set(node, (node as HTMLElement).offsetWidth));
  const pieces = measure(target, content._pieces, hasFonts && !!charTemplate);
  const pins = boxWords(splitter, content, pieces);
  if ([wordTemplate, charTemplate].some(isCustom) && remeasure(target, pieces)) pins.forEach((pin) => pin.remove());
  numberByLine(pieces);
  for (const piece of pieces) if (piece._first) content._roles.set(piece._node, Role.Start);
  // Plain text is spoken from ahead of the units, so that they hold nothing but their own text.
  const spoken = content._plain && splitter.accessible && pieces.find((piece) => piece._spoken)?._spoken;
  if (spoken) spoken.remove();
  const lines = lineTemplate ? boxLines(splitter, content, target) : [];
  if (spoken) target.prepend(spoken);
  fitLines(lines, widths);
  return pins;
}
