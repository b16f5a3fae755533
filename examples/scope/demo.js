import { animate, createScope, stagger, utils } from 'kit';

// Selectors see only the root, so the copies never meet.
const mount = (root, index) =>
  createScope({
    root,
    defaults: { ease: 'inOutSine', duration: 1300 },
    mediaQueries: { narrow: '(width < 860px)' },
  }).add((scope) => {
    const { from, to } = root.dataset;
    const bars = Array.from(
      { length: scope.matches.narrow ? 14 : 22 },
      () => document.createElement('i'),
    );
    root.querySelector('.bars').replaceChildren(...bars);

    const low = stagger([56, 14], { from: 'center' });

    // Resize the window: the wave carries on.
    scope.keepTime(() =>
      animate('i', {
        height: [low, 125, low],
        backgroundColor: [from, to, from],
        delay: stagger(40, { from: index ? 'center' : 0 }),
        loop: true,
      }),
    );
  });

utils.$('.player').forEach((root, index) => {
  let scope = mount(root, index);
  root.querySelector('button').onclick = ({ target }) => {
    scope = scope ? scope.revert() : mount(root, index);
    target.textContent = scope ? 'Revert' : 'Mount';
  };
});
