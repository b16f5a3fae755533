import { enter, excite, leave, type Pose, preset, springIn, springOut } from '../../effects/presets/shapes.js';
import type { Effect } from '../../effects/types.js';

/** Each direction's axis, and the side that an entrance comes from and an exit goes to. */
const DIRECTIONS = { Up: ['y', 1, -1], Down: ['y', -1, 1], Left: ['x', -1, -1], Right: ['x', 1, 1] } as const;

/** The effects that Velocity 2's UI pack names and `kit/effects` does not, such as `fadeInUp`. */
export function createSequencePack(): Map<string, Effect> {
  const pack = new Map<string, Effect>(
    Object.entries({
      headShake: excite(1000, { x: [-7, 6, -3, 2], rotateY: [-12, 9, -5, 3] }),
      jello: excite(1000, { skewX: [-14, 8, -4, 2], skewY: [-14, 8, -4, 2] }),
      rubberBand: excite(1000, { scaleX: [1.3, 0.8, 1.12, 0.96], scaleY: [0.72, 1.22, 0.9, 1.04] }),
      wobble: excite(1000, { x: ['-22%', '17%', '-11%', '5%'], rotate: [-6, 4, -3, 1] }),
      flip: preset('attention', 1000, 'inOut(2)', { '0%': { rotateY: -360 }, '50%': { scale: 1.2 } }),
      jackInTheBox: enter({ scale: 0.1, rotate: 35 }, '50% 100%'),
      hinge: preset(
        'exit',
        2000,
        'inOutSine',
        {
          '25%': { rotate: 78 },
          '45%': { rotate: 54 },
          '70%': { rotate: 68, y: 0, opacity: 1, ease: 'in(2)' },
          '100%': { rotate: 68, y: 600, opacity: 0 },
        },
        { transformOrigin: '0 0' },
      ),
    }),
  );
  const addPair = (stem: string, suffix: string, from: Pose, to: Pose, origin?: string): void => {
    pack.set(`${stem}In${suffix}`, enter(from, origin)).set(`${stem}Out${suffix}`, leave(to, origin));
  };
  addPair('flip', 'X', { rotateX: 90 }, { rotateX: 90 });
  addPair('flip', 'Y', { rotateY: 90 }, { rotateY: 90 });
  addPair('lightSpeed', '', { x: '100%', skewX: -25 }, { x: '100%', skewX: 25 });
  addPair('roll', '', { x: '-100%', rotate: -135 }, { x: '100%', rotate: 135 });
  addPair('rotate', '', { rotate: -180 }, { rotate: 180 });
  addPair('zoom', '', { scale: 0.25 }, { scale: 0.25 });
  for (const [direction, [axis, from, to]] of Object.entries(DIRECTIONS)) {
    for (const stem of ['fade', 'slide'])
      addPair(stem, direction, { [axis]: `${from * 100}%` }, { [axis]: `${to * 100}%` });
    addPair('fade', `${direction}Big`, { [axis]: from * 1500 }, { [axis]: to * 1500 });
    addPair('zoom', direction, { [axis]: from * 600, scale: 0.1 }, { [axis]: to * 600, scale: 0.1 });
    pack.set(`bounceIn${direction}`, springIn(axis, from * 1500, from * -22, from * 7));
    pack.set(`bounceOut${direction}`, springOut(axis, to * -22, to * 1500));
    if (axis === 'x') continue;
    addPair('rotate', `${direction}Left`, { rotate: from * 50 }, { rotate: to * 50 }, '0 100%');
    addPair('rotate', `${direction}Right`, { rotate: from * -50 }, { rotate: to * -50 }, '100% 100%');
  }
  return pack;
}
