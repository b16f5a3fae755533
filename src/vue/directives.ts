import type { ObjectDirective } from 'vue';
import type { AutoLayoutParams } from '../layout/types.js';
import { LayoutWatcher } from '../ui/layout-watcher.js';
import { layoutsByElement } from '../ui/registry.js';
import { type ReorderParams, Sortable } from '../ui/sortable.js';

/**
 * `v-layout`: makes an element's descendants glide, enter and leave when Vue changes them.
 * @example <ul v-layout="{ duration: 200 }"><li v-for="item in items" :key="item">{{ item }}</li></ul>
 */
export const vLayout: ObjectDirective<HTMLElement, AutoLayoutParams | undefined> = {
  getSSRProps: () => ({}),
  mounted: (element, { value }) => void new LayoutWatcher(element, value),
  beforeUpdate: (element) => layoutsByElement.get(element)?._before(),
  updated: (element, { value }) => layoutsByElement.get(element)?._after(value),
  unmounted: (element) => layoutsByElement.get(element)?.revert(),
};

const sortables = /* @__PURE__ */ new WeakMap<HTMLElement, Sortable<never>>();

/**
 * `v-reorder`: lets an element's children be sorted by dragging or with the arrow keys.
 * @example <ul v-reorder="{ values: items, onReorder: (sorted) => (items = sorted) }">…</ul>
 */
export const vReorder: ObjectDirective<
  HTMLElement,
  Omit<ReorderParams<never>, 'values'> & Pick<ReorderParams, 'values'>
> = {
  getSSRProps: () => ({}),
  mounted: (element, { value }) => void sortables.set(element, new Sortable(element, value as ReorderParams<never>)),
  updated: (element, { value }) => sortables.get(element)?._update(value as ReorderParams<never>),
  unmounted: (element) => sortables.get(element)?.revert(),
};
