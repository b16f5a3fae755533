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

/**
 * Whether any stylesheet that can reach an element mentions a property. It forces no style recalculation, and errs
 * towards yes.
 */
export function mayBeStyled(element: DOMTarget, property: string): boolean {
  const { styleSheets, adoptedStyleSheets = [] } = element.ownerDocument;
  if (element.shadowRoot ?? element.assignedSlot ?? (element.getRootNode() as ShadowRoot).host) return true;
  for (let index = 0; index < styleSheets.length; index++) if (mentions(styleSheets[index], property)) return true;
  return adoptedStyleSheets.some((sheet) => mentions(sheet, property));
}
