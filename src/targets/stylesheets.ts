import type { DOMTarget } from './types.js';

/** Past this many characters, searching a stylesheet costs more than asking an element for its style. */
const LONGEST = 10_000;

/** For each stylesheet, how many rules it had, and whether they mention a word. */
const searched = /* @__PURE__ */ new WeakMap<CSSStyleSheet, { _count: number; _answers: Map<string, boolean> }>();

function search(rules: CSSRuleList, word: string, answers: Map<string, boolean>): boolean {
  let length = 0;
  const found = [].some.call(
    rules,
    ({ cssText }: CSSRule) => (length += cssText.length) > LONGEST || RegExp(`@import|${word}`).test(cssText),
  );
  answers.set(word, found);
  // A later script may edit a rule in place.
  if (!found) queueMicrotask(() => answers.delete(word));
  return found;
}

function mentions(sheet: CSSStyleSheet, word: string): boolean {
  let known = searched.get(sheet);
  if (known?._answers.get(word)) return true;
  try {
    const rules = sheet.cssRules;
    if (known?._count !== rules.length) searched.set(sheet, (known = { _count: rules.length, _answers: new Map() }));
    return known._answers.get(word) ?? search(rules, word, known._answers);
  } catch {
    // One from another origin cannot be read.
    searched.set(sheet, { _count: 0, _answers: new Map(known?._answers).set(word, true) });
    return true;
  }
}

function anyMentions(sheets: ArrayLike<CSSStyleSheet> = [], word: string): boolean {
  for (let at = 0, count = sheets.length; at < count; at++) if (mentions(sheets[at], word)) return true;
  return false;
}

/**
 * Whether any stylesheet that can reach an element mentions a word. It forces no style recalculation, and errs
 * towards yes.
 */
export function mayBeStyled(element: DOMTarget, word: string): boolean {
  const page = element.ownerDocument;
  return (
    anyMentions(page.styleSheets, word) ||
    anyMentions(page.adoptedStyleSheets, word) ||
    !!(element.shadowRoot ?? element.assignedSlot ?? (element.getRootNode() as ShadowRoot).host)
  );
}
