import { animate, createTimeline, stagger } from 'kit';
import { createInspector } from 'kit/inspector';

// It finds whatever is playing.
createInspector({ container: '.panel' });

const grow = {
  scaleY: [0.1, stagger([0.3, 1])],
  delay: stagger(90),
  duration: 700,
  ease: 'outBack(3)',
};

const spin = {
  rotate: 225,
  scale: [1, 0.6, 1],
  backgroundColor: '#8d6bff',
  ease: 'inOutQuart',
};

createTimeline({
  id: 'intro',
  loop: true,
  alternate: true,
})
  .label('drop')
  .add('.gem', { y: [-60, 0], ease: 'outBounce' })
  .add('.title', { x: [40, 0], ease: 'outElastic' }, 200)
  .add('.title', { opacity: [0.2, 1] }, 400)
  .label('grow', 700)
  .add('.bar', grow, 'grow')
  .label('spin', 1700)
  .add('.gem', spin, 'spin')
  .init();

animate('.halo', {
  rotate: 360,
  duration: 6000,
  ease: 'linear',
  loop: true,
});
