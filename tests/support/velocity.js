// Runs one program with kit/velocity in this page, and with a real Velocity in a frame of its own. Both have jQuery.
import jQuery from 'jquery';
import jQuerySource from '../../node_modules/jquery/dist/jquery.js?raw';
import source2 from '../../node_modules/velocity-animate/velocity.js?raw';
import pack2 from '../../node_modules/velocity-animate/velocity.ui.js?raw';
import source1 from '../../node_modules/velocity1/velocity.js?raw';
import pack1 from '../../node_modules/velocity1/velocity.ui.js?raw';
import Velocity from '../../src/compat/velocity/index.ts';
import Velocity1 from '../../src/compat/velocity1/index.ts';
import { advance } from './manual-clock.js';

/** Each oracle's scripts, and how long it takes the first frame of a call to be. */
const ORACLES = {
  '2.0.6': { scripts: [source2, pack2], firstFrame: 1000 / 60 },
  '1.5.2': { scripts: [source1, pack1], firstFrame: 16 },
};

/** Gives a window a stepped clock. Returns the function that runs a frame. */
function stepClock(view) {
  let time = 1e6;
  let requests = [];
  view.requestAnimationFrame = (callback) => requests.push(callback);
  view.Date = class extends view.Date {
    constructor() {
      super(time);
    }
  };
  view.Date.now = view.performance.now = () => time;
  return (milliseconds) => {
    time += milliseconds;
    requests.splice(0).forEach((callback) => callback(time));
  };
}

function toolsFor(root, runFrame, firstFrame, lines) {
  const describe = (value) => (value?.nodeType ? value.style.cssText : (JSON.stringify(value) ?? 'undefined'));
  const log = (...values) => lines.push(values.map(describe).join(' '));
  async function step(milliseconds) {
    runFrame(milliseconds);
    for (let turn = 0; turn < 10; turn++) await null;
  }
  return {
    log,
    step,
    first: () => step(firstFrame),
    box(cssText = 'margin-left: 0px') {
      const element = root.appendChild(root.ownerDocument.createElement('div'));
      element.style.cssText = cssText;
      return element;
    },
    /** Runs frames 100 ms apart, and logs after each. */
    async watch(what, frames) {
      for (let frame = 0; frame < frames; frame++) {
        await step(100);
        log(...[typeof what === 'function' ? what() : what].flat());
      }
    },
  };
}

/** What a program logs with an oracle. It is sent to the frame as text, so it can use nothing but its arguments. */
export async function runOracle(version, program, argument) {
  const { scripts, firstFrame } = ORACLES[version];
  const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { width: 800, height: 600 }));
  const view = frame.contentWindow;
  const lines = [];
  try {
    view.document.write('<!doctype html><body>');
    const runFrame = stepClock(view);
    [jQuerySource, ...scripts].forEach((script) => view.eval(script));
    const tools = { ...toolsFor(view.document.body, runFrame, firstFrame, lines), $: view.jQuery };
    await view.eval(`(${program})`)(view.jQuery.Velocity, tools, view.JSON.parse(JSON.stringify(argument ?? null)));
    return [...lines];
  } finally {
    frame.remove();
  }
}

/** What a program logs with kit, on the frames that it would get from an oracle. */
export async function runKit(version, program, argument, entry = 'velocity') {
  const velocity = entry === 'velocity' ? Velocity : Velocity1;
  const root = document.body.appendChild(document.createElement('section'));
  const lines = [];
  velocity.patch(jQuery.fn);
  try {
    await program(velocity, { ...toolsFor(root, advance, ORACLES[version].firstFrame, lines), $: jQuery }, argument);
    return [...lines];
  } finally {
    Velocity('stop', true);
    root.remove();
  }
}
