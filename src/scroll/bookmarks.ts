/** A scroll position, as the index of the last pin that has begun and the distance from its start. */
export type Bookmark = [pin: number, distance: number];

/** Pins that are made this many milliseconds after a page has loaded still count as a part of its loading. */
export const LOADING = 3000;

/** The bookmarks of history entries that a router has left, within this document. */
const left = /* @__PURE__ */ new Map<string, Bookmark | undefined>();

const entryKeyOf = (view: Window): string | undefined => (view.navigation as Navigation | undefined)?.currentEntry?.key;

/** The name of the present entry in a page's history. */
export const entryOf = (view: Window): string => `kit-scroll ${entryKeyOf(view) ?? ''} ${view.location.href}`;

/** How a page was reached, while it is loading. */
export function arrivalOf({ performance }: Window): NavigationTimingType | undefined {
  const [entry] = performance.getEntriesByType('navigation') as (PerformanceNavigationTiming | undefined)[];
  if (entry && (!entry.loadEventEnd || performance.now() < entry.loadEventEnd + LOADING)) return entry.type;
}

/** Keeps a bookmark for a return to an entry. Without keys for entries, a return looks like a new visit. */
export function keepInDocument(view: Window, entry: string, bookmark: Bookmark | undefined): void {
  if (entryKeyOf(view) && entry !== entryOf(view)) left.set(entry, bookmark);
}

/** Keeps a bookmark for when the page is loaded again. */
export function keepInSession(view: Window, bookmark: Bookmark | undefined): void {
  try {
    if (bookmark) view.sessionStorage.setItem(entryOf(view), JSON.stringify(bookmark));
    else view.sessionStorage.removeItem(entryOf(view));
  } catch {
    // Without storage, the browser's own restoring has to do.
  }
}

/** Gives the bookmark of the present entry, once, unless the page restores positions by itself. */
export function takeBookmark(view: Window): Bookmark | undefined {
  const entry = entryOf(view);
  let bookmark = left.get(entry);
  left.delete(entry);
  try {
    if ((arrivalOf(view) ?? 'navigate') !== 'navigate') {
      bookmark ??= (JSON.parse(view.sessionStorage.getItem(entry)!) as Bookmark | null) ?? undefined;
      keepInSession(view, undefined);
    }
  } catch {
    // As above.
  }
  return view.history.scrollRestoration === 'auto' ? bookmark : undefined;
}
