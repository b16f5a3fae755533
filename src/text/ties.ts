import { noWrap, span } from './dom.js';
import type { Piece } from './read.js';

/** What a rule such as `h1 > b` is likely to set. */
const STYLES = ['display', 'font', 'color', 'background', 'textDecoration', 'textTransform', 'textShadow'] as const;

function lookOf(node: Node): string {
  const style = node.nodeType === 1 && getComputedStyle(node as Element);
  return style ? STYLES.map((name) => style[name]).join() : '';
}

/** The siblings that hold the parts of a word, if they hold no other. */
function nodesOf(pieces: Piece[], first: number, last: number): ChildNode[] {
  const range = new Range();
  range.setStartBefore(pieces[first]._node);
  range.setEndAfter(pieces[last]._node);
  let node = pieces[first]._node;
  while (node.parentNode !== range.commonAncestorContainer) node = node.parentElement!;
  const nodes = [node];
  while (!node.contains(pieces[last]._node)) nodes.push((node = node.nextSibling!));
  return nodes[0].contains(pieces[first - 1]?._node ?? null) || node.contains(pieces[last + 1]?._node ?? null)
    ? []
    : nodes;
}

/** A line may break after any box, so the parts of a word with a tag inside are put in an element that does not wrap. */
export function tieWords(pieces: Piece[]): void {
  const words: [ChildNode[], string, Piece][] = [];
  let first = 0;
  pieces.forEach((piece, index) => {
    const next = pieces[index + 1];
    if (next?._glued && !next._first) return;
    const nodes = index > first ? nodesOf(pieces, first, index) : [];
    if (nodes[0]) words.push([nodes, nodes.map(lookOf).join(), piece]);
    first = index + 1;
  });
  const ties = words.map(([nodes, , piece]) => {
    const tie = span(noWrap(piece._look.whiteSpace));
    nodes[0].before(tie);
    tie.append(...nodes);
    return tie;
  });
  // Keeping its style matters more than keeping it whole.
  for (const tie of ties.filter((_, index) => words[index][0].map(lookOf).join() !== words[index][1]))
    tie.replaceWith(...tie.childNodes);
}
