import { attempt, warn } from '../base/report.js';
import { supports } from '../targets/computed.js';
import { span, styled, type Styles } from './dom.js';
import type { TextSplitter } from './splitter.js';
import type { SplitTemplate, SplitTemplateParams } from './types.js';

type Kind = 'line' | 'word' | 'char';

/** The element that goes into the page, and the one in it that is animated. They differ with `wrap`. */
type Unit = [outer: HTMLElement, element: HTMLElement];

const DEBUG_COLORS: Record<Kind, string> = { line: '#00d672', word: '#ff4b4b', char: '#5a87ff' };

const offset = (clone: unknown, before: string, after: string): string =>
  clone === before ? '-100%' : clone === after ? '100%' : '0';

function fromParameters({ class: name, wrap, clone }: SplitTemplateParams, content: Node, styles: Styles): Unit {
  const element = span(styles, content);
  if (name) element.className = name;
  if (clone) {
    const face = span(styles, ...element.childNodes);
    const copy = styled(face.cloneNode(true) as HTMLElement, {
      position: 'absolute',
      top: offset(clone, 'top', 'bottom'),
      left: offset(clone, 'left', 'right'),
      width: '100%',
      padding: 'inherit',
      boxSizing: 'border-box',
      whiteSpace: 'nowrap',
    });
    copy.toggleAttribute('inert');
    styled(element, { position: 'relative' }).append(face, copy);
  }
  if (!wrap) return [element, element];
  const asked = wrap === true ? 'clip' : wrap;
  const overflow = supports('overflow', asked) ? asked : 'hidden';
  // A box that can scroll would stand on the baseline with its bottom edge.
  return [span({ ...styles, overflow, baselineSource: overflow === 'clip' ? '' : 'first' }, element), element];
}

/** Only the template is parsed. The content is put in afterwards, as nodes. */
function fromMarkup(markup: string, content: Node, styles: Styles, index: number): Unit | undefined {
  const holder = span({});
  const text = content.textContent!;
  const places: Text[] = [];
  holder.innerHTML = markup.replaceAll('{i}', `${index}`);
  for (const element of holder.querySelectorAll<HTMLElement>('*')) {
    for (const attribute of element.attributes) {
      if (attribute.value.includes('{value}')) attribute.value = attribute.value.split('{value}').join(text);
    }
    for (const child of [...element.childNodes] as Text[]) {
      if (child.data?.includes('{value}')) {
        styled(element, styles);
        child.replaceWith(
          ...child.data.split(/({value})/).map((part, at) => (at % 2 ? (places[places.length] = new Text()) : part)),
        );
      }
    }
  }
  const outer = holder.firstElementChild as HTMLElement;
  if (!places[0] || holder.children[1]) return;
  const element = styled(holder.querySelector('[data-line],[data-word],[data-char]') ?? outer, styles);
  // The content itself goes last, into the first place, so that it is still whole while it is copied.
  places.reverse().forEach((place, at) => place.replaceWith(places[at + 1] ? content.cloneNode(true) : content));
  return [styled(outer, styles), element];
}

/** Puts content in the element that a splitter's template describes. An unusable template gives a plain span. */
export function createUnit(splitter: TextSplitter, kind: Kind, content: Node, styles: Styles, index: number): Unit {
  const template = splitter[`${kind}Template`];
  const given =
    typeof template === 'function' ? attempt(template, kind === 'line' ? splitter.$target : content) : template;
  const described =
    typeof given === 'string'
      ? attempt(fromMarkup, given, content, styles, index)
      : !!given && fromParameters(given as SplitTemplateParams, content, styles);
  if (!described) warn('template', given);
  const unit = described || fromParameters({}, content, styles);
  const [, element] = unit;
  element.setAttribute(`data-${kind}`, `${index}`);
  if (splitter.debug) element.style.outline = `1px dotted ${DEBUG_COLORS[kind]}`;
  return unit;
}

/** Whether a template brings styles or markup of its own, which may change the size of a unit. */
export const isCustom = (template: SplitTemplate): boolean =>
  typeof template === 'object' ? !!template?.class : typeof template !== 'boolean';
