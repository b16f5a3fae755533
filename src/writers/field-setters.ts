import type { Fields, Target } from '../targets/types.js';

/** Writes `values[i]` to the field `key` of `targets[indexes[i]]`, for each of `count` values. */
export type FieldSetter = (
  targets: Fields[],
  key: string,
  indexes: Int32Array,
  values: Float64Array,
  count: number,
) => void;

// These copies are deliberate. JavaScript engines specialise each assignment in the source for the
// names and shapes it has met; one shared by all is several times slower and boxes every number.
// prettier-ignore
const SETTERS: FieldSetter[] = [
  (targets, key, indexes, values, count) => { for (let i = 0; i < count; i++) targets[indexes[i]][key] = values[i]; },
  (targets, key, indexes, values, count) => { for (let i = 0; i < count; i++) targets[indexes[i]][key] = values[i]; },
  (targets, key, indexes, values, count) => { for (let i = 0; i < count; i++) targets[indexes[i]][key] = values[i]; },
  (targets, key, indexes, values, count) => { for (let i = 0; i < count; i++) targets[indexes[i]][key] = values[i]; },
  (targets, key, indexes, values, count) => { for (let i = 0; i < count; i++) targets[indexes[i]][key] = values[i]; },
  (targets, key, indexes, values, count) => { for (let i = 0; i < count; i++) targets[indexes[i]][key] = values[i]; },
  (targets, key, indexes, values, count) => { for (let i = 0; i < count; i++) targets[indexes[i]][key] = values[i]; },
  (targets, key, indexes, values, count) => { for (let i = 0; i < count; i++) targets[indexes[i]][key] = values[i]; },
  (targets, key, indexes, values, count) => { for (let i = 0; i < count; i++) targets[indexes[i]][key] = values[i]; },
  (targets, key, indexes, values, count) => { for (let i = 0; i < count; i++) targets[indexes[i]][key] = values[i]; },
  (targets, key, indexes, values, count) => { for (let i = 0; i < count; i++) targets[indexes[i]][key] = values[i]; },
  (targets, key, indexes, values, count) => { for (let i = 0; i < count; i++) targets[indexes[i]][key] = values[i]; },
  (targets, key, indexes, values, count) => { for (let i = 0; i < count; i++) targets[indexes[i]][key] = values[i]; },
  (targets, key, indexes, values, count) => { for (let i = 0; i < count; i++) targets[indexes[i]][key] = values[i]; },
  (targets, key, indexes, values, count) => { for (let i = 0; i < count; i++) targets[indexes[i]][key] = values[i]; },
  (targets, key, indexes, values, count) => { for (let i = 0; i < count; i++) targets[indexes[i]][key] = values[i]; },
];

/** A field is busy once it has been animated on this many targets. */
const BUSY = 256;

/** How many setters go to the first fields that come; the others are kept for busy ones. */
const FIRST_COME = 6;

/** How many targets each field has been animated on, and its setter. */
const fields = /* @__PURE__ */ new Map<string, { _uses: number; _setter: FieldSetter }>();
let handedOut = 0;

/** The setter for a field of these targets. Once the copies run out, fields share the first. */
export function setterFor(targets: Target[], key: string): FieldSetter {
  // A long list is worth telling apart by shape too.
  const signature = targets.length < BUSY ? key : `${key} ${Object.keys(targets[0])}`;
  let field = fields.get(signature);
  if (!field) fields.set(signature, (field = { _uses: 0, _setter: SETTERS[0] }));
  const before = field._uses;
  field._uses += targets.length;
  // A field that turns busy gets a fresh setter, which has met no other shapes.
  const earned = field._uses < BUSY ? !before && handedOut < FIRST_COME : before < BUSY;
  if (earned) field._setter = SETTERS[++handedOut] ?? field._setter;
  return field._setter;
}
