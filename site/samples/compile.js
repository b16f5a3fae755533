// Turns a sample into plain JavaScript, in a browser or in Node. A compiler is loaded when it is first needed.

/** What Vue expects a bundler to define. */
export const VUE_FLAGS = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

const COMPILERS = {
  js: (code) => code,
  async jsx(code) {
    const { transform } = await import('sucrase');
    const options = { transforms: ['jsx'], jsxRuntime: 'automatic', production: true, disableESTransforms: true };
    return transform(code, options).code;
  },
  async vue(code) {
    const { compileScript, parse } = await import('vue/compiler-sfc');
    // A template is only inlined into a `<script setup>` that has something in it.
    const { descriptor, errors } = parse(code.includes('<script') ? code : `<script setup>;</script>${code}`);
    if (errors.length) throw errors[0];
    if (!descriptor.scriptSetup) throw new Error('A Vue sample needs <script setup>');
    const css = descriptor.styles.map((style) => style.content).join('');
    return `${compileScript(descriptor, { id: 'sample', inlineTemplate: true }).content}
      document.head.appendChild(document.createElement('style')).textContent = ${JSON.stringify(css)};`;
  },
  async svelte(code) {
    const { compile } = await import('svelte/compiler');
    return compile(code, { css: 'injected' }).js.code;
  },
};

/** The sample as a module. That of a component exports it by default. */
export const compile = async ({ language, code }) => COMPILERS[language](code);

const ROOT = `document.body.appendChild(document.createElement('div'))`;

const MOUNTS = {
  jsx: `import { createElement, StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    createRoot(${ROOT}).render(createElement(StrictMode, null, createElement(Sample)));`,
  vue: `import { createApp } from 'vue'; createApp(Sample).mount(${ROOT});`,
  svelte: `import { mount } from 'svelte'; mount(Sample, { target: ${ROOT} });`,
};

/** A module that puts the component at `url` on the page. */
export const mounting = (language, url) => `import Sample from '${url}'; ${MOUNTS[language]}`;
