import { lineageOf } from '../targets/elements.js';
import { isElement } from '../targets/resolve.js';
import { span } from './dom.js';
import { fontOf } from './fonts.js';
import { paintsText } from './paint.js';
import { CHUNK, GAP, JOINING, wordsOf } from './segment.js';

/** What a node means to the lines around it. */
export const enum Role {
  /** The first word or object of a line. */
  Start = 1,
  /** Ends its line: a `<br>` or a preserved newline. */
  Break,
  /** May run over several lines. */
  Inline,
  /** Has lines of its own. */
  Block,
}

/** The styles that matter to the words of an element, read before anything is written. */
export type Look = Pick<CSSStyleDeclaration, (typeof LOOK)[number]> & {
  /** The underline in force, which does not reach into inline blocks by itself. */
  _decoration?: string;
  /** Whether it is inside an inline block or a float, whose own lines do not count. */
  _enclosed?: boolean;
  _element: HTMLElement;
  /** What stands in for an inline element on the lines after its first. */
  _copies: HTMLElement[];
  _font: string;
  /** Whether its background shows only through its text. */
  _paints: boolean;
  /** The children that the element had. */
  _children: ChildNode[];
};

const LOOK = [
  'display',
  'direction',
  'whiteSpace',
  'writingMode',
  'hyphens',
  'textAlign',
  'textIndent',
  'textTransform',
] as const;

/** A word, or without `_text` an object that takes room on a line. */
export interface Piece {
  /** Its text node, and later the element that replaces it. */
  _node: ChildNode;
  _look: Look;
  _text?: string;
  /** Where its text starts in its node. */
  _offset?: number;
  /** The spaces after it in its node. */
  _gap?: string;
  /** Whether it is the first on its line. */
  _first?: boolean;
  /** Whether it is the first only because the line before is full. */
  _wrapped?: boolean;
  /** Whether it continues the word before it. */
  _glued?: boolean;
  /** Whether its letters join those of another piece, so that it cannot have a box of its own. */
  _joined?: boolean;
  /** Whether a line ends on it with a hyphen. */
  _hyphen?: boolean;
  /** Where it was when it was measured. */
  _box?: DOMRect;
  /** For each character, the room that kerning adds, in em. */
  _kerning?: number[];
  /** The outermost element of each character. */
  _chars?: HTMLElement[];
  /** The text that screen readers get for this piece and those that follow. */
  _spoken?: HTMLElement;
}

/** The content of a target. */
export interface Content {
  _pieces: Piece[];
  _roles: Map<Node, Role>;
  /** Every element whose children were read. */
  _looks: Map<Element, Look>;
  /** Whether it is only text and formatting, with nothing else for a screen reader to find. */
  _plain: boolean;
}

const FORMATTING = ':is(b,i,u,em,strong,span,br):not([role],[lang],[tabindex],[aria-hidden])';

/** Elements whose text cannot be put in boxes. */
const OPAQUE = ':empty,svg,math,select,textarea,bdo';

const spokenSpan = (): HTMLElement =>
  span({
    position: 'absolute',
    overflow: 'hidden',
    clipPath: 'inset(50%)',
    width: '1px',
    height: '1px',
    whiteSpace: 'nowrap',
    userSelect: 'none',
  });

const decorationOf = (style: CSSStyleDeclaration): string | undefined =>
  /line/.test(style.textDecorationLine) ? style.textDecoration : undefined;

/** Finds the words of a target, and cuts its text into short nodes. That changes nothing in how they are laid out. */
export function read(target: HTMLElement): Content {
  const content: Content = { _pieces: [], _roles: new Map(), _looks: new Map(), _plain: true };
  const { _pieces: pieces, _roles: roles } = content;
  const replacements = new Map<Text, Node>();
  let touching: Piece | undefined;
  let spoken: HTMLElement | undefined;
  let first = true;

  function add(piece: Piece): Piece {
    piece._first = first && !piece._look._enclosed;
    first &&= !piece._first;
    pieces.push(piece);
    return piece;
  }

  function mark(node: Node, role: Role, look: Look): void {
    touching = undefined;
    if (look._enclosed) return;
    roles.set(node, role);
    first = true;
  }

  function readChunk(chunk: string, node: Text, look: Look): void {
    let offset = 0;
    chunk.split(GAP).forEach((part, index) => {
      if (index % 2) {
        if (touching?._node === node) touching._gap = part;
        touching = undefined;
        offset += part.length;
      } else if (part) {
        wordsOf(part).forEach((word, order) => {
          const piece = add({ _node: node, _look: look, _text: word, _offset: offset, _glued: touching && !order });
          if (touching && JOINING.test(touching._text!) && JOINING.test(word)) touching._joined = piece._joined = true;
          spoken ??= piece._spoken = spokenSpan();
          touching = piece;
          offset += word.length;
        });
      }
    });
  }

  function readText(text: Text, look: Look): void {
    // Bare text in a flex or grid container is one item, and must stay one.
    const isItem = /flex|grid/.test(look.display) && text.data.trim();
    const holder = isItem ? span({}) : new DocumentFragment();
    if (isItem) mark(holder, Role.Block, look);
    const data = /pre|break/.test(look.whiteSpace) ? text.data : text.data.replace(/[ \t\n]+/g, ' ');
    for (const chunk of data.match(CHUNK) ?? []) {
      const node = holder.appendChild(new Text(chunk));
      if (chunk === '\n') mark(node, Role.Break, look);
      else readChunk(chunk, node, look);
    }
    spoken?.append(text.data);
    replacements.set(text, holder);
  }

  function readElement(element: HTMLElement, look: Look, inControl: boolean): void {
    const style = getComputedStyle(element);
    const { display } = style;
    const isOut = /none|absolute|fixed/.test(display + style.position) || /l|r/.test(style.float);
    const isOpaque = display === 'none' || element.matches(OPAQUE);
    const isInline = /^(inline|contents|)$/.test(display);
    const isBlock = !isOut && !isInline && !/inline|ruby|math/.test(display);
    // A link is spoken in one piece, since only its first line is left in the accessibility tree.
    const isSpokenApart = inControl ? element.ariaHidden === 'true' : !isInline || !element.matches(FORMATTING);
    const spokenAfter = inControl ? spoken : undefined;
    if (isSpokenApart) [spoken, content._plain] = [undefined, false];
    if (element.localName === 'br' && !isOut) {
      mark(element, Role.Break, look);
      spoken?.append(' ');
    } else if (isBlock) mark(element, Role.Block, look);
    else if (isInline && !isOpaque) roles.set(element, Role.Inline);
    else if (!isOut && element.localName !== 'wbr') add({ _node: element, _look: look });
    if (!isInline || isOpaque) touching = undefined;
    if (!isOpaque) readChildren(element, style, isInline || isBlock ? look : { _enclosed: true }, inControl);
    if (roles.get(element) === Role.Block) {
      mark(element, Role.Block, look);
      // An inline element around a block is never part of a line.
      if (roles.has(element.parentNode!)) roles.set(element.parentNode!, Role.Block);
    }
    if (isSpokenApart) spoken = spokenAfter;
  }

  function readChildren(
    element: HTMLElement,
    style: CSSStyleDeclaration,
    outer: Partial<Look>,
    inControl: boolean,
  ): void {
    const children = [...element.childNodes];
    const look = {
      ...outer,
      _element: element,
      _copies: [] as HTMLElement[],
      _font: fontOf(style),
      _paints: paintsText(style),
      _decoration: decorationOf(style) ?? outer._decoration,
      _children: children,
    } as Look;
    for (const name of LOOK) look[name] = style[name];
    content._looks.set(element, look);
    for (const child of children) {
      if (child.nodeType === 3) readText(child as Text, look);
      else if (isElement(child))
        readElement(
          child as HTMLElement,
          look,
          inControl || (roles.get(element) === Role.Inline && element.tabIndex >= 0),
        );
    }
  }

  const decoration = lineageOf(target).map((each) => decorationOf(getComputedStyle(each)));
  readChildren(target, getComputedStyle(target), { _decoration: decoration.find(Boolean) }, false);
  // Writing only now lets all the styles above be read from one recalculation.
  replacements.forEach((holder, text) => text.replaceWith(holder));
  return content;
}
