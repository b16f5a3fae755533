import { expect, test } from 'vitest';
import { registerAdapter } from '../../src/adapters/index.ts';
import { animate, utils } from '../../src/index.ts';

class Swatch {
  channels = [0, 0, 0, 1];
}

registerAdapter()
  .registerTargetAdapter((target) => target instanceof Swatch)
  .registerProperty(
    'fill',
    (swatch) => `rgba(${swatch.channels})`,
    (swatch, _, tween) => (swatch.channels = [...tween._numbers]),
  );

test.each(['teal', 'color(srgb 0 0.502 0.502)', 'lab(47.99 -30.39 -8.98)'])(
  'a setter gets the channels of %s',
  (fill) => {
    const [animated, set] = [new Swatch(), new Swatch()];
    const animation = animate(animated, { fill, ease: 'linear', autoplay: false }).seek(500);
    expect(animated.channels[1]).toBeGreaterThan(30);
    expect(animated.channels[1]).toBeLessThan(100);
    animation.seek(1000);
    utils.set(set, { fill });
    expect([animated.channels, set.channels]).toEqual(Array(2).fill([0, 128, 128, 1]));
  },
);
