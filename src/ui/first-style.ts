import { isRecord } from '../base/checks.js';
import { goalsOf, valuesOf } from '../controls/definition.js';
import { unwrap } from '../reactive/value.js';
import { camelCase } from '../targets/computed.js';
import { expandAxis, TRANSFORMS, transformUnit } from '../targets/transform-parts.js';
import { parametersIn, skipsEntrance, type StateNode } from './layers.js';

/** A server has no browser to ask which properties take a bare number. */
const UNITLESS =
  /^(--|flex(Grow|Shrink)?$|zIndex|order|zoom|fontWeight|lineHeight|aspectRatio|columnCount|tabSize|stroke(Dash|Miter))|opacity$/i;

const CHILD_OPTIONS = /^(stagger|delay)Children$/;

/** The value that a property is told to start from, if any. */
function startOf(given: unknown): unknown {
  if (Array.isArray(given)) return isRecord(given[0]) ? given[0].from : given.length > 1 ? given[0] : undefined;
  return isRecord(given) ? given.from : undefined;
}

/** The entries of parameters that are properties of the element itself. */
export const ownEntries = (values: object): [string, unknown][] =>
  Object.entries(values).filter(([name, value]) => value != null && !CHILD_OPTIONS.test(name));

/** What an element shows before anything has moved. */
export function firstValues(node: StateNode, isSettled = false): Record<string, unknown> {
  const animate = parametersIn(node, 'animate');
  const starts = Object.entries(valuesOf(animate)).map(([name, given]) => [name, startOf(given)]);
  const above = isSettled || skipsEntrance(node) ? goalsOf(animate) : Object.fromEntries(starts);
  return Object.fromEntries([...ownEntries(goalsOf(parametersIn(node, 'initial'))), ...ownEntries(above)]);
}

/** Values as inline styles, worked out without a browser. What needs one, or could end a declaration, is left out. */
export function styleOf(values: Record<string, unknown>): Record<string, string> {
  const style: Record<string, string> = {};
  const parts: string[] = [];
  for (const [key, given] of Object.entries(values)) {
    const value = unwrap(given);
    const isPlain = typeof value === 'string' ? !/^[-+*]=|[;{}\\]|\/\*/.test(value) : Number.isFinite(value);
    if (!isPlain || !/^[\w-]+$/.test(key) || /^(textContent|innerText|innerHTML)$/.test(key)) continue;
    const name = expandAxis(camelCase(key));
    const part = TRANSFORMS.indexOf(name);
    const unit = isNaN(value as number) ? '' : part >= 0 ? transformUnit(name) : UNITLESS.test(name) ? '' : 'px';
    if (part >= 0) parts[part] = `${name}(${value}${unit})`;
    else style[name] = `${value}${unit}`;
  }
  if (parts.length) style.transform = parts.filter(Boolean).join(' ');
  return style;
}
