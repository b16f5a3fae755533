import { isComponent } from './extract.js';

const indent = (text) => text.trim().replace(/^(?=.)/gm, '  ');

const element = (tag, text, attributes = '') =>
  text.trim() ? `<${tag}${attributes}>\n${indent(text)}\n</${tag}>` : '';

const template = (text) => `\`\n${indent(text).replace(/[\\`]|\$\{/g, '\\$&')}\n\``;

const WRITERS = {
  js: ({ html, css, code }) => [
    '<!doctype html>\n<meta charset="utf-8" />',
    element('style', css),
    html,
    element('script', code, ' type="module"'),
  ],
  // JSX has no place for a stylesheet, so the script adds it.
  jsx: ({ html, css, code }) => [
    `globalThis.document?.body.insertAdjacentHTML('beforeend', ${template(`${element('style', css)}\n${html}`)});`,
    code,
  ],
  vue: ({ css, code }) => [code, element('style', css)],
  svelte: ({ css, code }) => [code, element('svelte:head', element('style', css))],
};

/** A sample as one file that runs by itself: a page, or a component with its styles. */
export function asOneFile(sample) {
  const parts = WRITERS[sample.language]({ ...sample, html: isComponent(sample) ? '' : sample.html });
  // A directive such as 'use client' has to stay first, and a component needs nothing before it.
  if (sample.language === 'jsx' && isComponent(sample)) parts.reverse();
  return `${parts
    .map((part) => part.trim())
    .filter(Boolean)
    .join('\n\n')}\n`;
}
