import type { Fields } from './slots.js';
import type { Target } from './types.js';

/** Writes `values[i]` to the field `key` of `targets[first + i]`, for each of `count` values that is not `NaN`. */
export type Store = (targets: Fields[], key: string, first: number, values: Float64Array, count: number) => void;

// These copies are deliberate. JavaScript engines specialise each assignment in the source for the
// names and shapes it has met; one shared by all is several times slower and boxes every number.
// prettier-ignore
const STORES: Store[] = [
  (targets, key, first, values, count) => { for (let i = 0; i < count; i++) if (values[i] === values[i]) targets[first + i][key] = values[i]; },
  (targets, key, first, values, count) => { for (let i = 0; i < count; i++) if (values[i] === values[i]) targets[first + i][key] = values[i]; },
  (targets, key, first, values, count) => { for (let i = 0; i < count; i++) if (values[i] === values[i]) targets[first + i][key] = values[i]; },
  (targets, key, first, values, count) => { for (let i = 0; i < count; i++) if (values[i] === values[i]) targets[first + i][key] = values[i]; },
  (targets, key, first, values, count) => { for (let i = 0; i < count; i++) if (values[i] === values[i]) targets[first + i][key] = values[i]; },
  (targets, key, first, values, count) => { for (let i = 0; i < count; i++) if (values[i] === values[i]) targets[first + i][key] = values[i]; },
  (targets, key, first, values, count) => { for (let i = 0; i < count; i++) if (values[i] === values[i]) targets[first + i][key] = values[i]; },
  (targets, key, first, values, count) => { for (let i = 0; i < count; i++) if (values[i] === values[i]) targets[first + i][key] = values[i]; },
  (targets, key, first, values, count) => { for (let i = 0; i < count; i++) if (values[i] === values[i]) targets[first + i][key] = values[i]; },
  (targets, key, first, values, count) => { for (let i = 0; i < count; i++) if (values[i] === values[i]) targets[first + i][key] = values[i]; },
  (targets, key, first, values, count) => { for (let i = 0; i < count; i++) if (values[i] === values[i]) targets[first + i][key] = values[i]; },
  (targets, key, first, values, count) => { for (let i = 0; i < count; i++) if (values[i] === values[i]) targets[first + i][key] = values[i]; },
  (targets, key, first, values, count) => { for (let i = 0; i < count; i++) if (values[i] === values[i]) targets[first + i][key] = values[i]; },
  (targets, key, first, values, count) => { for (let i = 0; i < count; i++) if (values[i] === values[i]) targets[first + i][key] = values[i]; },
  (targets, key, first, values, count) => { for (let i = 0; i < count; i++) if (values[i] === values[i]) targets[first + i][key] = values[i]; },
  (targets, key, first, values, count) => { for (let i = 0; i < count; i++) if (values[i] === values[i]) targets[first + i][key] = values[i]; },
];

/** A field is busy once it has been animated on this many targets. */
const BUSY = 256;

/** How many stores go to the first fields that come; the others are kept for busy ones. */
const FIRST_COME = 6;

/** How many targets each field has been animated on, and its store. */
const fields = /* @__PURE__ */ new Map<string, { _uses: number; _store: Store }>();
let handedOut = 0;

/** The store for a field of these targets. Once the copies run out, fields share the first. */
export function storeFor(targets: Target[], key: string): Store {
  // A long list is worth telling apart by shape too.
  const signature = targets.length < BUSY ? key : `${key} ${Object.keys(targets[0])}`;
  let field = fields.get(signature);
  if (!field) fields.set(signature, (field = { _uses: 0, _store: STORES[0] }));
  const before = field._uses;
  field._uses += targets.length;
  // A field that turns busy gets a fresh store, which has met no other shapes.
  const earned = field._uses < BUSY ? !before && handedOut < FIRST_COME : before < BUSY;
  if (earned) field._store = STORES[++handedOut] ?? field._store;
  return field._store;
}
