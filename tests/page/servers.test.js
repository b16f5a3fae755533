// Vue and Svelte on a server, where there is no DOM.
import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { createSSRApp, h, ref, withDirectives } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { engine } from '../../src/index.ts';
import * as kit from '../../src/vue/index.ts';
import { bundle } from '../support/page.js';

const rise = { initial: { opacity: 0, y: 20 }, animate: { opacity: 1, y: 0 } };

test("Vue's HTML has the first values, and nothing is started", async () => {
  function setup() {
    const root = ref();
    for (const use of [kit.useAnimationControls, kit.useDraggable, kit.useInView, kit.useScrollValue]) use(root);
    kit.useScope(root, () => expect.unreachable());
    const shown = kit.useValueRef(kit.useSpringValue(ref(7)));
    return () => withDirectives(h('p', shown.value), [[kit.vAnimated, rise], [kit.vLayout], [kit.vReorder, {}]]);
  }
  expect(await renderToString(createSSRApp({ setup }))).toBe('<p style="opacity:0;transform:translateY(20px);">7</p>');
  expect(engine.paused).toBe(true);
});

test("Svelte's HTML has the first values", async () => {
  const component = `<script>
    import { scrollValue, springValue } from 'kit/reactive';
    import { animated, initialStyle, layout, presence } from 'kit/svelte';
    const rise = ${JSON.stringify(rise)};
    const progress = springValue(scrollValue());
  </script>
  <p style={initialStyle(rise)} transition:presence {@attach animated(rise)} {@attach layout()}>{$progress}</p>`;
  const { code } = compile(component, { generate: 'server', name: 'Page' }).js;
  const script = await bundle(
    `${code}; import { render } from 'svelte/server'; export const { body } = render(Page);`,
    {
      platform: 'node',
    },
  );
  const { body } = await import(`data:text/javascript,${encodeURIComponent(script)}`);
  expect(body).toContain('<p style="opacity: 0; transform: translateY(20px);">0</p>');
});
