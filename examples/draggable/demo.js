import { animate, createDraggable, spring, utils } from 'kit';

const ease = spring({ bounce: 0.35, duration: 450 });

utils.$('.tile').forEach((tile, index) => {
  const face = tile.firstElementChild;
  const cell = () => tile.offsetWidth;

  const draggable = createDraggable(tile, {
    container: '.board',
    snap: cell,
    keyboard: true,
    releaseEase: ease,
    onGrab: () => animate(face, { scale: 1.15, ease }),
    onSnap({ snapped: [x, y] }) {
      const to = (value) => utils.clamp(value, 0, 4 * cell());
      utils.set('.landing', { x: to(x), y: to(y) });
      animate('.landing', { opacity: [1, 0], ease: 'in' });
    },
    onRelease: () => animate(face, { scale: 1, ease }),
  });

  // A draggable can be animated too. A grab takes over.
  draggable.setX(2 * cell()).setY(4 * cell());
  animate(draggable, {
    x: index * cell(),
    y: (2 - (index % 2)) * cell(),
    delay: 200 + index * 110,
    ease,
  });
});
