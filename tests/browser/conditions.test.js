import { expect, test } from 'vitest';
import { CONDITIONS, mountUnder, screenBox } from '../support/conditions.js';

test.each(CONDITIONS)('$name is in force', (condition) => {
  const subject = mountUnder(condition, '<p data-subject style="width: 100px">a</p>').find('p');
  expect(screenBox(subject).width).toBeCloseTo(100 * (condition.scale ?? 1));
  if (condition.classes) expect(getComputedStyle(subject).transitionDuration).not.toBe('0s');
});
