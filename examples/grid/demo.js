import { createTimeline, stagger } from 'kit';

const grid = [15, 15];
const board = document.querySelector('.grid');
const cells = Array.from({ length: 225 }, () =>
  board.appendChild(document.createElement('i')),
);

function ripple(from) {
  // Each new timeline takes the cells over from the last.
  createTimeline({ loop: true })
    .add(
      cells,
      {
        scale: [1, 0.25, 1.25, 1],
        rotate: [0, 90],
        backgroundColor: [
          '#3d9bff',
          '#8d6bff',
          '#1fc79a',
          '#3d9bff',
        ],
        duration: 1400,
        ease: 'inOutQuad',
      },
      stagger(110, { grid, from }),
    )
    .init();
}

ripple('center');
board.onclick = ({ target }) =>
  ripple(Math.max(cells.indexOf(target), 0));
