import { step } from './clock.js';

/**
 * A scripted mouse on an element, for tests on the stepped clock. It sends each event as a pointer
 * event and as a mouse event, as a browser does.
 */
export function mouseOn(element, options = {}) {
  let [clientX, clientY] = [100, 90];
  const send = (type) => {
    const init = { clientX, clientY, bubbles: type !== 'enter', cancelable: true, composed: true, ...options };
    element.dispatchEvent(new PointerEvent(`pointer${type}`, { pointerId: 1, pointerType: 'mouse', ...init }));
    element.dispatchEvent(new MouseEvent(`mouse${type}`, init));
    return mouse;
  };
  const mouse = {
    enter: () => send('enter'),
    down: () => send('down'),
    up: () => send('up'),
    cancel: () => send('cancel'),
    /** Moves by a distance, with no frame. */
    move(x, y = 0) {
      clientX += x;
      clientY += y;
      return send('move');
    },
    /** Moves by a distance in each of some 20 ms frames. */
    glide(x, y = 0, frames = 1) {
      for (let frame = 0; frame < frames; frame++) {
        mouse.move(x, y);
        step(20);
      }
      return mouse;
    },
    /** Holds still until no speed is left. */
    rest: () => (step(20, 6), mouse),
  };
  return mouse;
}

const EVENTS = ['Grab', 'Drag', 'Release', 'Update', 'Settle', 'Snap', 'Resize', 'AfterResize'];

/** A draggable's callbacks, each of which adds its name to a list. */
export const noting = (heard) => Object.fromEntries(EVENTS.map((name) => [`on${name}`, () => heard.push(name)]));

/** A 60 px square at 50, 40 in a 400 by 300 container. */
export const board = (container = '', square = '', content = '') => `
  <div id="board" style="position: absolute; left: 0; top: 0; width: 400px; height: 300px; ${container}">${content}
    <div id="it" style="position: absolute; left: 50px; top: 40px; width: 60px; height: 60px; ${square}"></div>
  </div>`;

/** The same square in a container that scrolls over 1000 by 900. */
export const scrollingBoard = (container = '', square = '') =>
  board(
    `overflow: auto; scrollbar-width: none; ${container}`,
    square,
    '<div style="width: 1000px; height: 900px"></div>',
  );
