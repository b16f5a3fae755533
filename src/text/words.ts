import { supports } from '../targets/computed.js';
import { isElement } from '../targets/resolve.js';
import { noWrap, span, styled, type Styles } from './dom.js';
import { applyKerning } from './kerning.js';
import type { Content, Piece } from './read.js';
import { charsOf } from './segment.js';
import type { TextSplitter } from './splitter.js';
import { createUnit } from './template.js';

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

/** For each piece, the direction of the next letter before a line is made to end. */
function directionsAhead(pieces: Piece[]): Map<Piece, string | undefined> {
  const ahead = new Map<Piece, string | undefined>();
  let next: string | undefined;
  for (const piece of [...pieces].reverse()) {
    const own = directionOf(piece._text);
    ahead.set(piece, next);
    if (piece._first && !piece._wrapped) next = undefined;
    else if (own && own !== 'number') next = own;
  }
  return ahead;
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
  const { lineTemplate, wordTemplate, charTemplate, accessible } = splitter;
  const isMixed = pieces.some(isContrary);
  const hasBaselineSource = supports('baselineSource', 'first');
  const ahead = directionsAhead(isMixed ? pieces : []);
  const index = { word: 0, char: 0 };
  const pins: HTMLElement[] = [];
  const replacement = new DocumentFragment();
  let direction: string | undefined;

  function hidden(element: HTMLElement): HTMLElement {
    if (accessible) element.ariaHidden = 'true';
    return element;
  }

  function pin(inner: Node | string): void {
    if (!lineTemplate) pins.push(replacement.appendChild(hidden(span({}, inner))));
  }

  function unit(kind: 'word' | 'char', inner: Node, piece: Piece, styles: Styles): HTMLElement {
    const [outer, element] = createUnit(splitter, kind, inner, styles, index[kind]);
    if (kind === 'char') element.setAttribute('data-word', `${index.word}`);
    hidden(element);
    // In WebKit any inline block that clips stands on the baseline with its bottom edge, but a flex box does not.
    if (!hasBaselineSource && outer !== element && outer.style.overflow && styles.display)
      styled(outer, /vertical/.test(piece._look.writingMode) ? { verticalAlign: 'top' } : { display: 'inline-flex' });
    return outer;
  }

  function boxChars(piece: Piece, text: string): Node {
    const inner = new DocumentFragment();
    piece._chars = charsOf(text).map((char, order) => {
      const element = unit('char', new Text(char), piece, stylesOf(piece, !!order || piece._glued));
      index.char++;
      return inner.appendChild(element);
    });
    applyKerning(piece);
    return inner;
  }

  function boxWord(piece: Piece, text: string): ChildNode {
    const styles = stylesOf(piece, piece._glued);
    const inner = charTemplate ? boxChars(piece, text) : new Text(text);
    if (splitter.linesOnly) return content._plain ? (inner as Text) : hidden(span({}, inner));
    // Characters would wrap one by one, so they get a box around them even when words are not asked for.
    const box = wordTemplate ? unit('word', inner, piece, styles) : span(styles, inner);
    // Punctuation between two words of one direction runs with them, even if a line ends there.
    const own = isMixed && !piece._joined && (directionOf(text) ?? (ahead.get(piece) === direction && direction));
    if (charTemplate || piece._hyphen) styled(box, noWrap(piece._look.whiteSpace));
    if (!own) return box;
    // A number reads from the left, but takes its place in the line like the word before it.
    if (own === 'number') box.dir = 'ltr';
    else direction = own;
    // A box has no direction in the line around it, so an embedding lends it that of its text.
    return span({ unicodeBidi: 'embed', direction }, box);
  }

  /** Adds a word to what replaces its text node, and replaces the node if that was its last. */
  function place(piece: Piece, next: Piece | undefined): void {
    const { _node: node, _look: look, _spoken: spoken, _hyphen: hyphen, _gap: gap } = piece;
    const isLast = next?._node !== node;
    // The last word of a line, and any word of justified text, would move if anything were added.
    const isFree = next && !next._first && look.textAlign !== 'justify';
    const isTied = next?._glued || (gap ? gap !== ' ' : !isLast) || look.whiteSpace === 'break-spaces';
    const mayTakeSpace = splitter.includeSpaces && gap && isFree && !isTied && !isMixed;
    const takesSpace = mayTakeSpace && (!isLast || node.nextSibling?.contains(next._node));
    const box = boxWord(piece, piece._text + (takesSpace ? '\xa0' : hyphen && lineTemplate ? '-' : ''));
    // A line may break after any box, so a word could now fit where it did not with what it is tied to.
    if (piece._wrapped && isFree && isTied) pin(document.createElement('br'));
    replacement.appendChild(box);
    if (hyphen) pin('-');
    if (gap && !takesSpace) replacement.append(gap);
    // After the gap, since WebKit can drop a space that follows a positioned element.
    if (spoken && accessible) replacement.appendChild(spoken).normalize();
    if (isLast) node.replaceWith(replacement);
    piece._node = box;
    index.word++;
  }

  pieces.forEach((piece, order) => {
    if (piece._first && !piece._wrapped) direction = piece._look.direction;
    if (piece._text) place(piece, pieces[order + 1]);
  });
  return pins;
}

/** Gives the units of each word the index of its line. */
export function numberByLine(pieces: Piece[]): void {
  let line = -1;
  for (const piece of pieces) {
    const box = piece._node;
    if (piece._first) line++;
    if (piece._text && isElement(box)) {
      for (const unit of [box, ...box.querySelectorAll('*')]) {
        // The words of a float may come before the first line.
        if (unit.hasAttribute('data-word')) unit.setAttribute('data-line', `${Math.max(line, 0)}`);
      }
    }
  }
}
