import type { Fields } from './slots.js';
import type { Target } from './types.js';

/** Writes `values[i]` to the field `key` of `targets[rows[i]]`, for the first `count` values. */
export type Store = (targets: Fields[], key: string, rows: Int32Array, values: Float64Array, count: number) => void;

// These copies are deliberate. JavaScript engines specialise each assignment in the source for the
// names and shapes it has met; one shared by all is several times slower and boxes every number.
// prettier-ignore
const STORES: Store[] = [
  (targets, key, rows, values, count) => { for (let i = 0; i < count; i++) targets[rows[i]][key] = values[i]; },
  (targets, key, rows, values, count) => { for (let i = 0; i < count; i++) targets[rows[i]][key] = values[i]; },
  (targets, key, rows, values, count) => { for (let i = 0; i < count; i++) targets[rows[i]][key] = values[i]; },
  (targets, key, rows, values, count) => { for (let i = 0; i < count; i++) targets[rows[i]][key] = values[i]; },
  (targets, key, rows, values, count) => { for (let i = 0; i < count; i++) targets[rows[i]][key] = values[i]; },
  (targets, key, rows, values, count) => { for (let i = 0; i < count; i++) targets[rows[i]][key] = values[i]; },
  (targets, key, rows, values, count) => { for (let i = 0; i < count; i++) targets[rows[i]][key] = values[i]; },
  (targets, key, rows, values, count) => { for (let i = 0; i < count; i++) targets[rows[i]][key] = values[i]; },
  (targets, key, rows, values, count) => { for (let i = 0; i < count; i++) targets[rows[i]][key] = values[i]; },
  (targets, key, rows, values, count) => { for (let i = 0; i < count; i++) targets[rows[i]][key] = values[i]; },
  (targets, key, rows, values, count) => { for (let i = 0; i < count; i++) targets[rows[i]][key] = values[i]; },
  (targets, key, rows, values, count) => { for (let i = 0; i < count; i++) targets[rows[i]][key] = values[i]; },
  (targets, key, rows, values, count) => { for (let i = 0; i < count; i++) targets[rows[i]][key] = values[i]; },
  (targets, key, rows, values, count) => { for (let i = 0; i < count; i++) targets[rows[i]][key] = values[i]; },
  (targets, key, rows, values, count) => { for (let i = 0; i < count; i++) targets[rows[i]][key] = values[i]; },
  (targets, key, rows, values, count) => { for (let i = 0; i < count; i++) targets[rows[i]][key] = values[i]; },
];

/** A field is busy once it has been animated on this many targets. */
const BUSY = 256;

/** How many stores go to the first fields that come; the others are kept for busy ones. */
const FIRST_COME = 6;

const uses = /* @__PURE__ */ new Map<string, number>();
const assigned = /* @__PURE__ */ new Map<string, Store>();

/** The store for a field of these targets. Once the copies run out, fields share the first. */
export function storeFor(targets: Target[], key: string): Store {
  const count = (uses.get(key) ?? 0) + targets.length;
  uses.set(key, count);
  // A field that turns busy gets a fresh store, which has met no other shapes; so does each shape of a long list.
  const signature = count < BUSY ? key : targets.length < BUSY ? `${key} ` : `${key} ${Object.keys(targets[0])}`;
  let store = assigned.get(signature);
  if (!store && (count >= BUSY || assigned.size < FIRST_COME) && (store = STORES[assigned.size + 1]))
    assigned.set(signature, store);
  return store ?? STORES[0];
}
