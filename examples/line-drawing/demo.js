import { animate, stagger, svg } from 'kit';

// `draw` is the part of a stroke that shows: 'start end'.
animate(svg.createDrawable('.town > *'), {
  draw: '0 1',
  duration: 1100,
  delay: stagger(110),
  ease: 'inOutQuad',
});

const lap = { duration: 7000, ease: 'linear', loop: true };

// Spreads into translateX, translateY and rotate.
animate('.plane', {
  ...svg.createMotionPath('.trail'),
  ...lap,
});

// The trail ends at the plane. Its start waits,
// keeps pace, and catches up by the end of the lap.
animate(svg.createDrawable('.trail'), {
  keyframes: {
    '0%': { draw: '0 0' },
    '45%': { draw: '0 0.45' },
    '75%': { draw: '0.3 0.75' },
    '100%': { draw: '1 1' },
  },
  ...lap,
});
