// Morphs every pair of a set of shapes with kit and with GSAP's MorphSVGPlugin, and compares the pictures.
import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';

const open = usePages();

function measureMorphs() {
  const { SHAPES, areaOf, difference } = window.shapes;
  const { gsap, MorphSVGPlugin } = window.peer;
  const [shape, goal] = document.querySelectorAll('path');
  gsap.registerPlugin(MorphSVGPlugin);
  const players = {
    kit() {
      const animation = window.kit.animate(shape, { d: window.kit.morphTo(goal), ease: 'linear', autoplay: false });
      return (progress) => animation.seek(progress * 1000);
    },
    gsap() {
      const tween = gsap.to(shape, { morphSVG: goal, ease: 'none', paused: true });
      return (progress) => tween.progress(progress);
    },
  };
  const outlines = Object.values(SHAPES);
  const pairs = outlines.flatMap((from, index) => outlines.slice(index + 1).map((to) => [from, to]));
  const measure = (player) =>
    pairs.map(([from, to]) => {
      shape.setAttribute('d', from);
      goal.setAttribute('d', to);
      const show = player();
      const frames = [0, 0.25, 0.5, 0.75, 1].map((progress) => show(progress) && shape.getAttribute('d'));
      const changed = frames.slice(1).reduce((sum, frame, index) => sum + difference(frames[index], frame), 0);
      return {
        // The area halfway, over that of a shape halfway in size: low when a morph folds in on itself.
        fullness: areaOf(frames[2]) / ((Math.sqrt(areaOf(from)) + Math.sqrt(areaOf(to))) / 2) ** 2,
        // The area that changes, over the least that must: high when a morph swirls.
        detour: changed / difference(from, to),
      };
    });
  return { kit: measure(players.kit), gsap: measure(players.gsap) };
}

test('morphs keep their body, and go straight to the goal, at least as well as GSAP’s', async () => {
  const page = await open('<svg><path /><path /></svg>', {
    modules: { kit: ['kit', 'kit/svg'], peer: ['gsap', 'gsap/MorphSVGPlugin'], shapes: ['./tests/support/shapes.js'] },
  });
  const { kit, gsap } = await page.evaluate(measureMorphs);
  const mean = (results, name) => results.reduce((sum, result) => sum + result[name], 0) / results.length;
  const thin = (results) => results.filter((result) => result.fullness < 0.8).length;
  expect(gsap.every((result) => result.detour > 0.99)).toBe(true);
  expect(mean(kit, 'detour')).toBeLessThan(mean(gsap, 'detour'));
  expect(mean(kit, 'fullness')).toBeGreaterThan(mean(gsap, 'fullness'));
  expect(thin(kit)).toBeLessThan(thin(gsap));
});
