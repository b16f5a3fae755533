import type { DOMTarget } from './types.js';

/** For each stylesheet, whether it mentions a word, by the word and how many rules it had. */
const answers = /* @__PURE__ */ new WeakMap<CSSStyleSheet, Record<string, boolean>>();

function mentions(sheet: CSSStyleSheet, word: string): boolean {
  try {
    const rules = sheet.cssRules;
    const known = answers.get(sheet) ?? {};
    answers.set(sheet, known);
    return (known[word + rules.length] ??= [].some.call(rules, ({ cssText }) =>
      RegExp(`@import|${word}`).test(cssText),
    ));
  } catch {
    // One from another origin cannot be read.
    return true;
  }
}

/** What one document's stylesheets mention. It lasts while a script runs and no sheet comes or goes. */
let latest: { _page: Document; _count: number; _last: CSSStyleSheet; _answers: Record<string, boolean> } | undefined;

/**
 * Whether any stylesheet that can reach an element mentions a property. It forces no style recalculation, and errs
 * towards yes.
 */
export function mayBeStyled(element: DOMTarget, property: string): boolean {
  if (element.shadowRoot ?? element.assignedSlot ?? (element.getRootNode() as ShadowRoot).host) return true;
  const page = element.ownerDocument;
  const sheets = page.styleSheets;
  const count = sheets.length;
  const last = sheets[count - 1];
  if (!latest) queueMicrotask(() => (latest = undefined));
  if (latest?._page !== page || latest._count !== count || latest._last !== last)
    latest = { _page: page, _count: count, _last: last, _answers: {} };
  return (latest._answers[property] ??= [...sheets, ...(page.adoptedStyleSheets ?? [])].some((sheet) =>
    mentions(sheet, property),
  ));
}
