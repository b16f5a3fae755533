// velocity-react is written for Velocity 1 and React 16. It runs as published, with an alias for Velocity.
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { bundle, usePages } from '../support/page.js';

const open = usePages();

const APP = `
  const React = require('react');
  const { render } = require('react-dom');
  const { VelocityComponent, VelocityTransitionGroup, velocityHelpers } = require('velocity-react');
  const h = React.createElement;
  const grow = velocityHelpers.registerEffect({ defaultDuration: 40, calls: [[{ marginLeft: [30, 0] }]] });
  window.show = (opacity, items) =>
    render(
      h('main', null,
        h(VelocityComponent, { animation: { opacity, translateX: opacity * 100 }, duration: 40 }, h('p', null, 'a')),
        h(VelocityComponent, { animation: grow, runOnMount: true }, h('h1', null, 'b')),
        h(VelocityTransitionGroup,
          { enter: { animation: 'slideDown', duration: 40 }, leave: { animation: 'transition.fadeOut', duration: 40 } },
          items.map((item) => h('li', { key: item }, item)))),
      document.querySelector('#root'),
    );
  window.hide = () => render(h('main', null, 'gone'), document.querySelector('#root'));
`;

/** Resolves Velocity to what `require('kit/velocity1')` gives. */
const alias = {
  name: 'alias',
  setup(bundler) {
    const contents = "module.exports = require('./scripts/callable.cjs')(require('./src/compat/velocity1/index.ts'));";
    bundler.onResolve({ filter: /^velocity-animate/ }, () => ({ path: 'velocity', namespace: 'alias' }));
    bundler.onLoad({ filter: /./, namespace: 'alias' }, () => ({ contents, resolveDir: resolve('.') }));
  },
};

test('components animate, enter, leave and unmount', async () => {
  const page = await open('<div id="root"></div>', { modules: {} });
  const options = { format: 'iife', plugins: [alias], alias: { react: 'react16', 'react-dom': 'react-dom16' } };
  await page.addScriptTag({
    content: await bundle(APP, { ...options, define: { 'process.env.NODE_ENV': '"production"' } }),
  });
  const styleOf = (selector) =>
    page.locator(selector).evaluate((element) => element.style.cssText.split(/; ?/).sort().join(' ').trim());

  await page.evaluate(() => window.show(0.2, ['one']));
  await expect.poll(() => styleOf('p')).toBe('opacity: 0.2 transform: translateX(20px)');
  await expect.poll(() => styleOf('h1')).toBe('margin-left: 30px');
  await page.evaluate(() => window.show(1, ['two']));
  await expect.poll(() => styleOf('p')).toBe('opacity: 1 transform: translateX(100px)');
  await expect.poll(() => page.locator('li').allTextContents()).toEqual(['two']);
  await expect.poll(() => page.locator('li:not(.velocity-animating)').isVisible()).toBe(true);
  await page.evaluate(() => window.hide());
  expect([await page.textContent('#root'), page.warnings]).toEqual(['gone', []]);
});
