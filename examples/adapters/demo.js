import { animate, stagger } from 'kit';
import { registerAdapter } from 'kit/adapters';
import { draw, Gauge } from './gauge.js';

// A gauge has only methods. Say how to reach its state.
const adapter = registerAdapter().registerTargetAdapter(
  (target) => target instanceof Gauge,
);
adapter.registerProperty(
  'level',
  (gauge) => gauge.getLevel(),
  (gauge, level) => gauge.setLevel(level),
);
// A colour arrives as its channels.
adapter.registerProperty(
  'tint',
  (gauge) => gauge.getTint(),
  (gauge, _, tween) => gauge.setTint(...tween._numbers),
);

const gauges = Array.from(
  { length: 9 },
  (_, index) => new Gauge(90 + index * 46),
);

// From here on, everything kit does works on gauges.
animate(gauges, {
  level: [0.08, 0.92],
  tint: ['#3d9bff', '#8d6bff', '#ff5d47', '#ffb224'],
  delay: stagger(130),
  duration: 1800,
  ease: 'inOutSine',
  loop: true,
  alternate: true,
  onRender: draw,
});
