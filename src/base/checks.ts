import { resetWarnings, warn } from './report.js';

/** Whether a value is an object, which a list is too. */
export const isObject = (value: unknown): value is object => typeof value === 'object' && !!value;

/** Whether a value is an object that is not a list. */
export const isRecord = (value: unknown): value is Record<string, unknown> => isObject(value) && !Array.isArray(value);

/** Whether a value is an object literal. */
export const isPlain = (value: unknown): value is Record<string, unknown> =>
  (value as object | null | undefined)?.constructor === Object;

/** Whether the parameter of a public call is a function. Warns if not. */
export function checkFunction(parameter: string, value: unknown): boolean {
  resetWarnings();
  if (typeof value !== 'function') warn(parameter, value);
  return typeof value === 'function';
}
