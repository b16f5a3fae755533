import { expect, test } from 'vitest';
import { useSamples } from '../support/samples.js';

const run = useSamples();

/** Mounts a component on a stepped clock. Its `step(code, time)` changes it, lets time pass, and reads the paragraphs. */
async function render(script, markup) {
  const code = `<script>
    import { animate, engine, utils } from 'kit';
    import { animated, draggable, layout, scope } from 'kit/svelte';
    import { advance } from 'kit/testing';
    const transition = { duration: 1000, ease: 'linear' };
    ${script}
    advance(0);
    window.step = async (change, time) => {
      changes[change]?.();
      await new Promise((resolve) => setTimeout(resolve));
      advance(time);
      return utils.$('p').map((each) => Math.round(each.getBoundingClientRect().x - each.parentNode.getBoundingClientRect().x));
    };
    window.isIdle = () => (advance(0), engine.paused);
  </script>${markup}`;
  const page = await run({ language: 'svelte', code, css: 'p { width: 100px; margin: 0 }' });
  return Object.assign(page, { step: (...args) => page.evaluate((args) => window.step(...args), args) });
}

test('states follow a change deep in `$state`, from where they are', async () => {
  const page = await render(
    `const states = $state({ initial: { x: 0 }, animate: { x: 100 }, transition });
    const changes = { turn: () => (states.animate.x = 0) };`,
    '<p {@attach animated(states)}></p>',
  );
  expect([await page.step('', 500), await page.step('turn', 500)]).toEqual([[50], [25]]);
});

test('a layout follows changes that no event announced, also in the middle of a glide', async () => {
  const page = await render(
    `let keys = $state(['a', 'b']);
    const changes = { swap: () => keys.reverse() };`,
    '<div style="display: flex" {@attach layout(transition)}>{#each keys as key (key)}<p>{key}</p>{/each}</div>',
  );
  expect([await page.step('swap', 250), await page.step('swap', 0), await page.step('', 1000)]).toEqual([
    [75, 25],
    [25, 75],
    [0, 100],
  ]);
});

test('a scope runs again when its state changes, and everything ends with its element', async () => {
  const page = await render(
    `let [shown, goal] = $state([true, 100]);
    const changes = { further: () => (goal = 200), remove: () => (shown = false) };`,
    `{#if shown}
      <div {@attach draggable()} {@attach scope(() => animate('p', { x: goal, loop: true, ...transition }))}>
        <p {@attach animated({ animate: { opacity: 0, loop: true } })}></p>
      </div>
    {/if}`,
  );
  expect([await page.step('', 500), await page.step('further', 500), await page.step('remove', 0)]).toEqual([
    [50],
    [100],
    [],
  ]);
  expect([await page.evaluate('isIdle()'), page.warnings]).toEqual([true, []]);
});
