// A stepped stand-in for the browser's clock and frames. Import it before any library that captures them.
import { afterEach, beforeEach } from 'vitest';

const real = {
  request: globalThis.requestAnimationFrame,
  cancel: globalThis.cancelAnimationFrame,
  date: Date.now,
  now: performance.now,
};

let time = 1e6;
let lastId = 0;
let requests = new Map();

function install() {
  globalThis.requestAnimationFrame = (callback) => (requests.set(++lastId, callback), lastId);
  globalThis.cancelAnimationFrame = (id) => requests.delete(id);
  Date.now = performance.now = () => time;
}

function uninstall() {
  globalThis.requestAnimationFrame = real.request;
  globalThis.cancelAnimationFrame = real.cancel;
  Date.now = real.date;
  performance.now = real.now;
}

/** Lets time pass without a frame. */
export function wait(ms) {
  time += ms;
}

/** Lets time pass, then runs a frame; `frames` times over. */
export function step(ms = 16, frames = 1) {
  for (let frame = 0; frame < frames; frame++) {
    wait(ms);
    const due = requests;
    requests = new Map();
    due.forEach((callback) => callback(time));
  }
}

/** How many frame requests are pending. */
export const pendingFrames = () => requests.size;

/** Waits for one of the browser's own frames, for observers and scroll events. */
export const realFrame = () => new Promise((resolve) => real.request.call(globalThis, resolve));

/** Loads a library that captures the clock on import. */
export async function importStepped(load) {
  install();
  try {
    return await load();
  } finally {
    uninstall();
  }
}

/** Puts every test of a file on the stepped clock. */
export function useSteppedClock() {
  beforeEach(install);
  afterEach(uninstall);
}
