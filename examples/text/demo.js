import {
  animate,
  createTimeline,
  scrambleText,
  splitText,
  stagger,
} from 'kit';

// An effect runs again when the lines change,
// and carries on from the same time.
splitText('h2', { lines: { wrap: true } }).addEffect(
  ({ lines }) =>
    animate(lines, {
      y: ['110%', '0%'],
      delay: stagger(140),
      duration: 1100,
      ease: 'outExpo',
    }),
);

const voices = document.querySelectorAll('.voices div');
const timeline = createTimeline({ loop: true });

voices.forEach(({ children: [label, text] }, index) => {
  // Joined Arabic letters, Hindi conjuncts and
  // emoji sequences each stay in one piece.
  const { chars } = splitText(text, { chars: true });
  const tint = getComputedStyle(text.parentNode);
  const start = index * 700;

  animate(chars, {
    opacity: [0, 1],
    delay: stagger([0, 400], { start: index * 120 }),
  });

  const hop = {
    y: [
      { to: '-0.4em', duration: 260, ease: 'out(3)' },
      { to: '0em', duration: 700, ease: 'outBounce' },
    ],
    color: [tint.color, tint.borderTopColor, tint.color],
    delay: stagger([0, 450]),
  };
  const textContent = scrambleText({
    chars: 'uppercase',
    override: false,
    revealRate: 16,
  });
  timeline
    .add(chars, hop, start)
    .add(label, { textContent }, start);
});
