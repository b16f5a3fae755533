// GSAP's ScrollTrigger as a second oracle: the same page and range must put things in the same places.
import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';
import { DISTANCE, LAYOUTS } from '../support/pin-layouts.js';

const open = usePages();

/** In these, ScrollTrigger's pin does not hold the element where the page had it. */
const DISTURBED = [
  'important margins',
  'position: absolute, centred by translate',
  'position: sticky',
  'insets that do not apply',
  'a scaled last child',
  'a transition',
  'a translated ancestor',
  'a centred flex row',
];

/** Runs in the page: the range, and where the pin and what follows it are along the way. */
async function walk({ library, layouts, distance, pinSpacing }) {
  const frames = async () => {
    for (let count = 0; count < 2; count++) await new Promise(requestAnimationFrame);
  };
  const results = {};
  window.gsap?.gsap.registerPlugin(window.gsap.ScrollTrigger);
  for (const { name, html } of layouts) {
    document.body.innerHTML = html;
    const [target, after] = ['pin', 'after'].map((id) => document.getElementById(id));
    const made =
      library === 'kit'
        ? window.kit.onScroll({ target, pin: true, pinSpacing, enter: '100 top', leave: `100 top+=${distance}` })
        : window.gsap.ScrollTrigger.create({
            trigger: target,
            pin: true,
            pinSpacing,
            start: 'top 100',
            end: `+=${distance}`,
          });
    await frames();
    const start = made.offsetStart ?? made.start;
    const seen = [start, made.offsetEnd ?? made.end];
    for (const past of [-50, distance / 2, distance + 50]) {
      scrollTo(0, start + past);
      await frames();
      const { x, y, width } = target.getBoundingClientRect();
      seen.push(x, y, width, after.getBoundingClientRect().y);
    }
    results[name] = seen.map((value) => Math.round(value) + 0);
    if (library === 'kit') made.revert();
    else made.kill(true);
    scrollTo(0, 0);
  }
  return results;
}

test.each([true, false])('with pinSpacing %s, pins are where ScrollTrigger puts them', async (pinSpacing) => {
  const layouts = LAYOUTS.filter(({ name }) => !DISTURBED.includes(name));
  // One after the other, since only the page in front gets frames at full rate.
  const walkWith = async (library, paths) => {
    const page = await open('', { modules: { [library]: paths } });
    return page.evaluate(walk, { library, layouts, distance: DISTANCE, pinSpacing });
  };
  const ours = await walkWith('kit', ['kit']);
  const theirs = await walkWith('gsap', ['gsap', 'gsap/ScrollTrigger']);
  expect(Object.keys(theirs)).toHaveLength(LAYOUTS.length - DISTURBED.length);
  expect(ours).toEqual(theirs);
});
