import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { engine } from '../../src/index.ts';
import { App } from '../support/react-app.js';
import { bundle, usePages } from '../support/page.js';

const open = usePages();

test('all five hooks render in Node without starting anything, then hydrate and play', async () => {
  const logged = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')];
  const markup = renderToString(createElement(App));
  expect(markup).toBe('<main><p></p><p></p><p></p><p>shown 0 0</p></main>');
  expect([globalThis.document, engine.paused, logged.flatMap((spy) => spy.mock.calls)]).toEqual([undefined, true, []]);

  const page = await open(`<div id="root">${markup}</div>`, { modules: {} });
  const client = `
    import { StrictMode } from 'react';
    import { hydrateRoot } from 'react-dom/client';
    import { App } from './tests/support/react-app.js';
    hydrateRoot(document.querySelector('#root'), <StrictMode><App /></StrictMode>);`;
  await page.evaluate(await bundle(client, { format: 'iife' }));
  await page.waitForFunction(() => [...document.querySelectorAll('p')].every((each) => each.style.opacity === '0.5'));
  expect(page.warnings).toEqual([]);
});
