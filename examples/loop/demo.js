import { createTimeline } from 'kit';

const count = 500;
const period = 6000;
const wheel = document.querySelector('.wheel');

const timeline = createTimeline({
  defaults: { ease: 'inOutSine', loop: true },
}).add(wheel, {
  rotate: -360,
  duration: 48000,
  ease: 'linear',
});

for (let index = 0; index < count; index++) {
  // A sunflower's spiral.
  const radius = 46 * Math.sqrt((index + 1) / count);
  const angle = index * 2.39996;
  const dot = wheel.appendChild(document.createElement('i'));
  dot.style.translate = `${radius * Math.cos(angle)}cqw ${radius * Math.sin(angle)}cqw`;

  const pulse = {
    scale: [1, 2.3, 1],
    backgroundColor: [
      '#8d6bff',
      '#ff5d47',
      '#ffb224',
      '#8d6bff',
    ],
    duration: period * 0.4,
    loopDelay: period * 0.1,
  };
  timeline.add(dot, pulse, (period * index) / count);
}

// Skip the first pass, so that every dot is already moving.
timeline.seek(10000);
