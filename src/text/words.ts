import { span, styled, type Styles } from './dom.js';
import { type Content, type Piece, Role } from './read.js';
import { charsOf } from './segment.js';
import type { TextSplitter } from './splitter.js';
import { applyTemplate } from './template.js';
import type { SplitTemplate } from './types.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufefc\u{1e800}-\u{1efff}]/u;

/** The direction of the first letter of a text, `'number'` if it has only digits, and nothing if it has neither. */
function directionOf(text = ''): string | undefined {
  const letter = /\p{L}/u.exec(text)?.[0];
  return letter ? (RIGHT_TO_LEFT.test(letter) ? 'rtl' : 'ltr') : /\p{N}/u.test(text) ? 'number' : undefined;
}

/** Whether a piece runs against the direction of its element. */
function isContrary(piece: Piece): boolean {
  const direction = directionOf(piece._text);
  return !!direction && (direction === 'rtl') !== (piece._look.direction === 'rtl');
}

/** What keeps the text of a box as it looked outside one. */
const stylesOf = ({ _look: look, _joined: joined }: Piece, continues: boolean | undefined): Styles => ({
  display: joined ? '' : 'inline-block',
  textDecoration: look._decoration,
  textIndent: parseFloat(look.textIndent) ? '0' : '',
  textTransform: continues && look.textTransform === 'capitalize' ? 'none' : '',
});

/**
 * Replaces the text of each word with its element, and those of its characters. Returns the nodes that hold line
 * breaks in place, which are only right at the present width.
 */
export function boxWords(splitter: TextSplitter, content: Content, pieces: Piece[]): HTMLElement[] {
  const { lineTemplate, wordTemplate, charTemplate, accessible, debug } = splitter;
  const isMixed = pieces.some(isContrary);
  const index = { line: lineTemplate ? -1 : 0, word: 0, char: 0 };
  const pins: HTMLElement[] = [];
  let direction: string | undefined;

  function hidden(element: HTMLElement): HTMLElement {
    if (accessible) element.ariaHidden = 'true';
    return element;
  }

  function unit(kind: 'word' | 'char', template: SplitTemplate, inner: Node, styles: Styles): HTMLElement {
    const [outer, element] = applyTemplate(template, inner, styles, index[kind]);
    element.setAttribute('data-line', `${Math.max(index.line, 0)}`);
    element.setAttribute('data-word', `${index.word}`);
    if (kind === 'char') element.setAttribute('data-char', `${index.char++}`);
    if (debug) element.style.outline = `1px dotted ${kind === 'char' ? '#5a87ff' : '#ff4b4b'}`;
    hidden(element);
    return outer;
  }

  function boxChars(piece: Piece, text: string): Node {
    const inner = new DocumentFragment();
    charsOf(text).forEach((char, order) => {
      const kerning = piece._kerning?.[order];
      const element = unit('char', charTemplate, new Text(char), stylesOf(piece, !!order || piece._glued));
      inner.append(styled(element, { marginInlineEnd: Math.abs(kerning!) > 0.002 ? `${kerning}em` : '' }));
    });
    return inner;
  }

  function boxWord(piece: Piece, text: string): Node {
    const styles = stylesOf(piece, piece._glued);
    const inner = charTemplate ? boxChars(piece, text) : new Text(text);
    if (splitter.linesOnly) return content._plain ? inner : hidden(span({}, inner));
    // Characters would wrap one by one, so they get a box around them even when words are not asked for.
    const box = wordTemplate ? unit('word', wordTemplate, inner, styles) : span(styles, inner);
    const own = isMixed && !piece._joined && directionOf(text);
    if (charTemplate || piece._hyphen) box.style.textWrap = 'nowrap';
    if (!own) return box;
    // A number reads from the left, but takes its place in the line like the word before it.
    if (own === 'number') box.dir = 'ltr';
    else direction = own;
    // A box has no direction in the line around it, so an embedding lends it that of its text.
    return span({ unicodeBidi: 'embed', direction }, box);
  }

  pieces.forEach((piece, order) => {
    const { _node: node, _text: text, _look: look } = piece;
    const next = pieces[order + 1] as Piece | undefined;
    let box: Node = node;
    if (piece._first && lineTemplate) index.line++;
    if (piece._first && !piece._wrapped) direction = look.direction;
    if (text) {
      const gap = node.nextSibling as Text | null;
      const isLast = next?._node !== node;
      const isSpaced = isLast && gap?.data === ' ' && look.whiteSpace !== 'break-spaces';
      const isFree = next && !next._first && look.textAlign !== 'justify';
      // At the end of a line, in justified text and between directions, a space in a box would move the text.
      const takesSpace =
        splitter.includeSpaces && isSpaced && isFree && !isMixed && gap.nextSibling?.contains(next._node);
      const pin = (inner: Node | string): void => node.before((pins[pins.length] = hidden(span({}, inner))));
      if (takesSpace) gap.remove();
      // A line may break after any box, so the start of a word that did not fit might now.
      if (!lineTemplate && piece._wrapped && isFree && !isSpaced) pin(document.createElement('br'));
      node.before((box = boxWord(piece, text + (takesSpace ? '\xa0' : piece._hyphen && lineTemplate ? '-' : ''))));
      if (!lineTemplate && piece._hyphen) pin('-');
      if (piece._spoken && accessible) node.before(piece._spoken);
      if (isLast) node.remove();
      index.word++;
    }
    if (piece._first) content._roles.set(box, Role.Start);
  });
  return pins;
}
