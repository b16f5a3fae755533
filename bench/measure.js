// Runs in the page: one workload, with one library.
/* global realNow, stepFrame, gc */
import { elements } from './workloads/shared.js';

const FRAME = 16;
const FRAMES = 90;
const SEEKS = 60;

const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

export const mediansOf = (runs) =>
  Object.fromEntries(Object.keys(runs[0]).map((figure) => [figure, median(runs.map((run) => run[figure]))]));

// Some libraries keep the time of a frame until their microtasks have run.
const settle = () => Promise.resolve();

async function timed(action) {
  const start = realNow();
  await action();
  await settle();
  return realNow() - start;
}

function heapSize() {
  gc();
  gc();
  return performance.memory.usedJSHeapSize;
}

const WARM_UP = {
  kit: ({ animate }, target, values) => animate(target, { ...values, duration: 100 }),
  gsap: ({ gsap }, target, values) => gsap.to(target, { ...values, duration: 0.1 }),
  motion: ({ animate }, target, values) => animate(target, values, { duration: 0.1 }),
  floor() {},
};

/** Animates other shapes of target first, as a real page does, so that no call site has seen only one. */
async function warmUp(style, library) {
  const shapes = [
    { x: 1 },
    { a: 1, x: 2, y: 0 },
    { b: 1, y: 2, x: 0 },
    { value: 1, x: 0, y: 0 },
    { y: 1, c: 2, x: 3 },
    { x: 0, y: 0, z: 0 },
  ];
  for (const shape of shapes)
    WARM_UP[style](library, shape, Object.fromEntries(Object.keys(shape).map((key) => [key, 10])));
  const [element] = elements(1);
  if (style !== 'motion') WARM_UP[style](library, element, { x: 10, opacity: 0.5, height: 20, color: '#fff' });
  for (let frame = 0; frame < 12; frame++) await timed(() => stepFrame(FRAME));
  element.remove();
}

async function measureSeeks(workload, state, player, size) {
  let seed = 1;
  let total = 0;
  for (let count = 0; count < SEEKS; count++) {
    seed = (seed * 48271) % 2147483647;
    const time = (seed / 2147483647) * workload.length(size);
    total += await timed(() => void player.seek(time));
    workload.check(state, time);
  }
  return total / SEEKS;
}

/** Measures on the stepped clock. `style` is the name of the workload's function for this library. */
export async function measureStepped(workload, style, library, size) {
  await warmUp(style, library);
  const state = workload.setup(size);
  const before = heapSize();
  let player;
  let frames = 0;
  const frame = () => {
    if (workload.everyFrame) workload[style](library, state, frames);
    frames++;
    if (style === 'floor') player(frames * FRAME);
    else stepFrame(FRAME);
  };
  // Two frames count as creation, since some libraries start lazily.
  const create = await timed(async () => {
    player = style === 'floor' ? workload.floor(state) : workload[style](library, state, 0);
    for (let count = 0; count < 2; count++) await settle(frame());
  });
  const heap = heapSize() - before;
  const ticks = [];
  while (frames < FRAMES) {
    ticks.push(await timed(frame));
    // The browser's own work on a frame is not script time, but must not pile up either.
    document.body.getBoundingClientRect();
  }
  workload.check(state, frames * FRAME);
  const seek = workload.length && (await measureSeeks(workload, state, player, size));
  return { create, tick: median(ticks.slice(20)), heap: heap / size / (workload.tweens ?? 1), seek };
}

/** Measures an everyday job on the stepped clock. Its tick is a mean, so that collecting garbage counts. */
export async function measureEveryday(workload, style, library, size) {
  if (!workload.cold) await warmUp(style, library);
  const state = workload.setup(size);
  heapSize();
  const create = await timed(async () => {
    await settle(void workload[style](library, state));
    for (let count = 0; count < 2; count++) await settle(stepFrame(FRAME));
  });
  let tick = 0;
  for (let frame = 0; frame < (workload.still ? 0 : 80); frame++) {
    const time = await timed(() => stepFrame(FRAME));
    if (frame >= 20) tick += time / 60;
    document.body.getBoundingClientRect();
  }
  workload.check(state);
  return { create, tick };
}

/** Measures one call, and the layout it leaves to do. */
export async function measureOnce(workload, style, library, size) {
  const state = workload.setup(size);
  await document.fonts.ready;
  document.body.getBoundingClientRect();
  const before = heapSize();
  const start = performance.now();
  await workload[style](library, state);
  document.body.getBoundingClientRect();
  const create = performance.now() - start;
  workload.check(state);
  return { create, heap: (heapSize() - before) / size };
}

/** Starts a workload on the real clock. Returns a function that runs frames for a while and counts them. */
export function startReal(workload, style, library, size) {
  const state = workload.setup(size);
  const draw = style === 'floor' ? workload.floor(state) : void workload[style](library, state);
  const start = performance.now();
  return async (ms) => {
    let frames = 0;
    for (const end = performance.now() + ms; performance.now() < end; frames++) {
      await new Promise(requestAnimationFrame);
      draw?.(performance.now() - start);
    }
    workload.check(state, performance.now() - start);
    return frames;
  };
}

/** Readies a loop on the real clock. Starting it takes two frames, since some libraries start lazily. */
export function readyLoop(workload, style, library, size) {
  const list = workload.setup(size);
  const frame = () => new Promise(requestAnimationFrame);
  return {
    start: () =>
      new Promise((done) => setTimeout(() => done(void workload[style](library, list)))).then(frame).then(frame),
    looks: () => workload.looks(list),
  };
}
