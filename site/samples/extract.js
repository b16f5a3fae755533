// Finds the samples of a Markdown page. The site and the tests both use this, so they run the same thing.

const RUNNABLE = ['js', 'jsx', 'vue', 'svelte'];

const FENCE = /^```(\w*)(.*)\n([^]*?)^```$/gm;

/** A component brings its own markup, and is mounted. */
export const isComponent = ({ language, code }) =>
  language === 'vue' || language === 'svelte' || (language === 'jsx' && /^export default /m.test(code));

/**
 * The samples of a page, each as `{ html, css, variants, start, end }`.
 *
 * - A sample is a `js`, `jsx`, `vue` or `svelte` block, unless `static` follows the name of its language.
 * - Blocks in different languages with no prose between them are variants of one sample.
 * - It runs in the nearest `html` block above it, with the nearest `css` block that comes after that.
 * - `start` and `end` are its place in the text, along with any `html` and `css` directly above it.
 */
export function extractSamples(markdown) {
  const samples = [];
  let html = '';
  let css = '';
  let previous;
  for (const match of markdown.matchAll(FENCE)) {
    const [text, language, flags, code] = match;
    const isSetting = language === 'css' || (language === 'html' && !code.includes('<script'));
    if (/\bstatic\b/.test(flags) || !(isSetting || RUNNABLE.includes(language))) continue;
    const end = match.index + text.length;
    const above = previous && !markdown.slice(previous.end, match.index).trim() ? previous : undefined;
    const start = above && !above.variants ? above.start : match.index;
    if (isSetting) {
      [html, css] = language === 'html' ? [code, ''] : [html, code];
      previous = { start, end };
    } else if (above?.variants?.every((variant) => variant.language !== language)) {
      above.variants.push({ language, code });
      above.end = end;
    } else {
      previous = { html, css, variants: [{ language, code }], start, end };
      samples.push(previous);
    }
  }
  return samples;
}
