/** For each pinned element, what makes scrolling to it, or to something in it, aim at where that is before the hold. */
export const pinAims = /* @__PURE__ */ new WeakMap<Element, (goal: HTMLElement) => void>();
