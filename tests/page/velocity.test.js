/* global $, Velocity */
import { expect, test } from 'vitest';
import { bundle, usePages } from '../support/page.js';

const open = usePages();

async function pageWith(code, jQuery) {
  const page = await open('<p>a</p>', { modules: {} });
  if (jQuery) await page.addScriptTag({ path: 'node_modules/jquery/dist/jquery.js' });
  await page.addScriptTag({ content: await code });
  return page;
}

const script = () => bundle('', { format: 'iife', stdin: undefined, entryPoints: ['src/compat/velocity/global.ts'] });

test('the script sets the global, and methods on elements and their lists', async () => {
  const page = await pageWith(script());
  const top = await page.evaluate(async () => {
    const element = document.querySelector('p');
    Velocity(element, { top: [5, 0] }, 20);
    for (const each of [element, document.querySelectorAll('p'), document.getElementsByTagName('p')])
      await each.velocity({ top: '+=5' }, 20);
    return element.style.top;
  });
  expect(top).toBe('20px');
});

test('with jQuery, a result is a jQuery object and a promise', async () => {
  const page = await pageWith(script(), true);
  const seen = await page.evaluate(async () => {
    const wrapped = $('p');
    const result = wrapped.velocity('fadeOut').addClass('moved').velocity('stop').velocity({ marginLeft: 9 }, 20);
    const [element] = await result;
    return [result instanceof $, 'then' in wrapped, $.Velocity === Velocity, element.className, element.style.cssText];
  });
  expect(seen).toEqual([true, false, true, 'moved', 'margin-left: 9px;']);
});

test('a module that changes only its import gets the methods, and no global', async () => {
  const program = "import Velocity from 'kit/velocity'; Velocity.defaults.duration = 20;";
  const page = await pageWith(bundle(program, { format: 'iife' }), true);
  const seen = await page.evaluate(async () => {
    const [element] = await $('p').velocity({ top: [5, 0] });
    return [element.style.top, typeof $.Velocity, typeof window.Velocity];
  });
  expect(seen).toEqual(['5px', 'function', 'undefined']);
});

test('both entry points import without a document', async () => {
  const [velocity, effects] = await Promise.all([
    import('../../src/compat/velocity/index.ts'),
    import('../../src/effects/index.ts'),
  ]);
  expect([Object.keys(velocity).sort(), typeof effects.effect]).toEqual([['Velocity', 'default'], 'function']);
});

test.each(['velocity', 'velocity1'])(
  'kit/%s waits for jQuery’s delay, with a Promise that has no finally',
  async (entry) => {
    const program = `import Velocity from 'kit/${entry}'; delete Promise.prototype.finally; Velocity.defaults.duration = 20;`;
    const page = await pageWith(bundle(program, { format: 'iife' }), true);
    const seen = await page.evaluate(() => {
      const tops = [];
      const note = (next) => (tops.push($('p')[0].style.top), next?.call?.());
      const chain = $('p')
        .delay(30)
        .queue(note)
        .velocity({ top: [5, 0] })
        .queue(note)
        .delay(10)
        .velocity({ top: 9 });
      return new Promise((resolve) => chain.promise().done(() => (note(), resolve(tops))));
    });
    expect(seen).toEqual(['', '5px', '9px']);
  },
);
