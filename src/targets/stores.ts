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

/** A field earns a store of its own once it has been animated on this many targets. */
const BUSY = 256;

const uses = /* @__PURE__ */ new Map<string, number>();
const assigned = /* @__PURE__ */ new Map<string, Store>();

/** The store for a field of these targets. Rare fields, and all once the copies run out, share the first. */
export function storeFor(targets: Target[], key: string): Store {
  const count = (uses.get(key) ?? 0) + targets.length;
  uses.set(key, count);
  if (count < BUSY) return STORES[0];
  // A large list is worth telling apart by shape too.
  const signature = targets.length < BUSY ? key : `${key} ${Object.keys(targets[0])}`;
  let store = assigned.get(signature);
  if (!store && (store = STORES[assigned.size + 1])) assigned.set(signature, store);
  return store ?? STORES[0];
}
