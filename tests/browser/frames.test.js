import { expect, onTestFinished, test } from 'vitest';
import { createDraggable, splitText } from '../../src/index.ts';
import { createInspector } from '../../src/inspector/index.ts';
import { realFrame } from '../support/clock.js';
import { mount } from '../support/dom.js';

test.each([
  ['a draggable', (element) => createDraggable(element)],
  ['split text', (element) => splitText(element, { lines: true })],
  ['an inspector', (element) => createInspector({ container: element })],
])('removing an iframe with %s raises no error in the page', async (_, create) => {
  const errors = [];
  const listener = ({ message }) => errors.push(message);
  addEventListener('error', listener);
  onTestFinished(() => removeEventListener('error', listener));
  const frame = mount('<iframe id="it"></iframe>');
  frame.contentDocument.body.innerHTML = '<p>Some text</p>';
  const made = create(frame.contentDocument.querySelector('p'));
  for (let count = 0; count < 6; count++) {
    if (count === 3) frame.remove();
    await realFrame();
  }
  made.revert();
  expect(errors).toEqual([]);
});
