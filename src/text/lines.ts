import { noWrap, styled } from './dom.js';
import { type Content, type Look, Role } from './read.js';
import type { TextSplitter } from './splitter.js';
import { createUnit } from './template.js';

/** Stands in for an inline element on the lines after its first. */
function continuation({ _element: element, _copies: copies }: Look): HTMLElement {
  const copy = styled(element.cloneNode() as HTMLElement, {
    marginInlineStart: '0',
    borderInlineStart: '0',
    paddingInlineStart: '0',
  });
  copies.push(copy);
  // A link stays one link: one tab stop, one name, and one set of listeners.
  if (element.tabIndex >= 0) {
    copy.tabIndex = -1;
    copy.ariaHidden = 'true';
    copy.onclick = (event) => {
      event.preventDefault();
      event.stopPropagation();
      element.dispatchEvent(new MouseEvent('click', event));
    };
  }
  return copy;
}

/** Moves the content of a block into an element for each line. Returns the outermost element of each. */
export function boxLines(
  splitter: TextSplitter,
  content: Content,
  block: HTMLElement,
  boxes: HTMLElement[] = [],
): HTMLElement[] {
  const { lines } = splitter;
  const look = content._looks.get(block);
  const firstIndex = lines.length;
  let line = new DocumentFragment();
  let isFilled = false;
  /** Adds the last space seen. It waits for the next node, as a space at which a line breaks is left out. */
  let addSpace: (() => void) | undefined;

  function endLine(wraps?: boolean): void {
    let box: Node = line;
    if (isFilled) {
      const styles = {
        display: 'block',
        textAlignLast: wraps && look?.textAlign === 'justify' ? 'justify' : '',
        textIndent: lines.length > firstIndex && look && parseFloat(look.textIndent) ? '0' : '',
      };
      const [outer, element] = createUnit(splitter, 'line', line, styles, lines.length);
      lines.push(element);
      if (splitter.accessible && content._plain) element.ariaHidden = 'true';
      boxes.push((box = outer));
    }
    block.append(box);
    line = new DocumentFragment();
    isFilled = false;
    addSpace = undefined;
  }

  /** `home` gives the parent's part on the present line. It is lazy, so that no line gets an empty part. */
  function visit(parent: HTMLElement, home: () => ParentNode): void {
    const children = [...parent.childNodes] as HTMLElement[];
    parent.replaceChildren();
    for (const node of children) {
      const role = content._roles.get(node);
      if (role === Role.Block) {
        endLine();
        boxLines(splitter, content, block.appendChild(node), boxes);
      } else if (role === Role.Inline) {
        let part: HTMLElement | undefined;
        let partLine: Node | undefined;
        visit(node, () => {
          if (partLine !== line) part = home().appendChild(part ? continuation(content._looks.get(node)!) : node);
          partLine = line;
          return part!;
        });
      } else {
        if (role === Role.Start && isFilled) endLine(true);
        isFilled ||= role === Role.Start;
        addSpace?.();
        addSpace = node.nodeValue === ' ' ? () => home().append(node) : void home().append(node);
        if (role === Role.Break) endLine();
      }
    }
  }

  visit(block, () => line);
  endLine();
  return boxes;
}

/** Keeps each line whole, and each block of lines as wide as it was before. */
export function fitLines(boxes: HTMLElement[], widths: Map<Node | null, number>, looks: Content['_looks']): void {
  const shrunk = (): HTMLElement[] =>
    boxes.filter((box) => box.parentElement!.offsetWidth < widths.get(box.parentNode)! - 1);
  // Containment lets a block get narrower than a line that may not wrap.
  for (const box of boxes)
    styled(box, { ...noWrap(looks.get(box.parentElement!)?.whiteSpace), contain: 'inline-size' });
  // A block that takes its width from its text needs its lines to count,
  for (const box of shrunk()) styled(box, { textWrap: 'inherit', whiteSpace: 'inherit', contain: 'none' });
  // and if that text wrapped, to count as much as it did: side by side.
  for (const box of shrunk()) styled(box, { display: 'inline-block', width: '100%', verticalAlign: 'top' });
}
