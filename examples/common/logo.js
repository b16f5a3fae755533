import { animate, spring, stagger, utils } from 'kit';

const LOGO = `
.....................
..##.......##........
..##.......##..##....
..##...........##....
..##...##..##.#####..
..##..##...##.#####..
..#####....##..##....
..#####....##..##....
..##..##...##..####..
..##...##..##...###..
.....................`
  .trim()
  .split('\n');

const grid = [LOGO[0].length, LOGO.length];

const isLit = (dot) => dot.className === 'lit';

/** Fills an element with the name in rippling dots. Returns a function that stops them. */
export function createLogo(field) {
  const dots = [...LOGO.join('')].map((cell, index) => {
    const dot = field.appendChild(document.createElement('i'));
    const across = ((index % grid[0]) + index / grid[0] / 2) / grid[0];
    if (cell === '#') {
      dot.className = 'lit';
      dot.style.background = `oklch(0.7 0.2 ${75 - across * 175})`;
    }
    return dot;
  });

  function ripple(from) {
    animate(dots, {
      scale: (dot) => [
        { to: isLit(dot) ? 0.35 : 2.2, duration: 220 },
        { to: 1, ease: spring({ bounce: 0.55, duration: 550 }) },
      ],
      delay: stagger(55, { grid, from }),
      reducedMotion: 'user',
      onComplete: () => ripple(Math.floor(Math.random() * dots.length)),
    });
  }

  ripple('center');
  field.onclick = ({ target }) => ripple(Math.max(dots.indexOf(target), 0));
  return () => utils.remove(dots);
}
