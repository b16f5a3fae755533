/* global anime */
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { createSeededRandom, shuffle } from '../../src/math/random.ts';
import { bundle, usePages } from '../support/page.js';

const open = usePages();
const RUNTIME = createRequire(import.meta.url).resolve('@hyperframes/core/runtime');
const script = await bundle("import anime from './src/compat/anime3/global.ts'; window.anime = anime;", {
  format: 'iife',
});

const FPS = 30;
const FRAMES = Array.from({ length: 60 }, (_, frame) => frame);

const COMPOSITION = `<style>i { position: absolute; width: 24px; height: 24px; background: #38f }</style>
  <div data-composition-id="main" data-start="0" data-duration="2" data-width="200" data-height="120">
    <i class="mark"></i><i class="dot" style="top: 30px"></i><i class="dot" style="top: 60px"></i>
    <output style="position: absolute; top: 90px"></output>
  </div>`;

// Both end before the film does, so that the last frames are past the end.
const STYLES = {
  v3() {
    const count = { value: 0 };
    const update = () => (document.querySelector('output').value = count.value);
    window.__hfAnime = [
      anime({
        targets: '.mark',
        rotate: 20,
        translateX: 160,
        opacity: [0.2, 1],
        duration: 1000,
        easing: 'linear',
        autoplay: false,
      }),
      anime
        .timeline({ targets: '.dot', easing: 'easeOutCubic', direction: 'alternate', autoplay: false })
        .add({ translateX: [10, 120], backgroundColor: '#f43', delay: anime.stagger(150), duration: 650 })
        .add({ translateX: [{ value: 40 }, { value: '+=60' }], scale: 0.5, duration: 900 }, 600)
        .add({ targets: count, value: 500, round: 1, easing: 'linear', duration: 1500, update }, 300),
    ];
  },
  v4() {
    window.__hfAnime = [
      anime.animate('.mark', {
        rotate: 20,
        x: 160,
        opacity: [0.2, 1],
        duration: 1000,
        ease: 'linear',
        autoplay: false,
      }),
      anime
        .createTimeline({ autoplay: false })
        .add('.dot', { x: [10, 120], backgroundColor: '#f43', delay: anime.stagger(150), duration: 650 })
        .add('.dot', { x: [{ to: 40 }, { to: '+=60' }], scale: 0.5, duration: 900 }, 600)
        .set('.dot', { borderRadius: 12 }, 900)
        .add('output', { textContent: [0, 500], modifier: Math.round, ease: 'linear', duration: 1500 }, 300),
    ];
  },
};

/** Opens a composition with the HyperFrames runtime. No request may be made. */
async function openComposition(program) {
  const page = await open(COMPOSITION, { modules: {}, viewport: { width: 200, height: 120 } });
  await page.route('**', (route) => (page.errors.push(route.request().url()), route.abort()));
  await page.evaluate(script);
  await page.evaluate(`({ ${program} }).${program.name}()`);
  await page.addScriptTag({ path: RUNTIME });
  await page.waitForFunction(() => window.__playerReady, null, { timeout: 20000 });
  return page;
}

describe.each(Object.values(STYLES))('$name calls', (program) => {
  test('a seek has written its values when it returns: before, at, past and after the end', async () => {
    const page = await openComposition(program);
    const offsets = await page.evaluate(() =>
      [0.5, 1, 1.9, 0.2, 1.5, 0].map((seconds) => {
        window.__player.renderSeek(seconds);
        return /translateX\((.*?)\)/.exec(document.querySelector('.mark').style.transform)[1];
      }),
    );
    expect(offsets).toEqual(['80px', '160px', '160px', '32px', '160px', '0px']);
  });

  test('60 frames in shuffled order are those in order', async () => {
    const film = async (frames) => {
      const page = await openComposition(program);
      const session = await page.context().newCDPSession(page);
      const pictures = [];
      for (const frame of frames) {
        await page.evaluate((seconds) => void window.__player.renderSeek(seconds), frame / FPS);
        const { data } = await session.send('Page.captureScreenshot');
        pictures[frame] = createHash('sha1').update(data).digest('hex');
      }
      return pictures;
    };
    const [ordered, shuffled] = await Promise.all([film(FRAMES), film(shuffle([...FRAMES], createSeededRandom(7)))]);
    expect(new Set(ordered).size).toBeGreaterThan(50);
    expect(shuffled).toEqual(ordered);
  });
});

test('the runtime finds a playing v3 instance through anime.running, and pauses and plays it', async () => {
  const page = await openComposition(
    {
      unregistered() {
        window.instance = anime({ targets: '.mark', translateX: 6000, duration: 600000, easing: 'linear' });
      },
    }.unregistered,
  );
  const states = await page.evaluate(() => {
    const { __player: player, instance } = window;
    player.renderSeek(1);
    const sought = [document.querySelector('.mark').style.transform, instance.paused];
    player.play();
    const playing = instance.paused;
    player.pause();
    return [...sought, playing, instance.paused];
  });
  expect(states).toEqual(['translateX(10px)', true, false, true]);
});
