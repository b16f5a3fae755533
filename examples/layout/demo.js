import { createLayout, stagger, utils } from 'kit';

const gone = { opacity: 0, transform: 'scale(0.5)' };
const layout = createLayout('.cards', {
  duration: 600,
  delay: stagger(25),
  ease: 'inOut(3)',
  enterFrom: gone,
  leaveTo: gone,
});
const cards = utils.$('.card');

function feature(card) {
  for (const each of cards)
    each.classList.toggle('big', each === card);
}

// Plain DOM changes: the layout works out the rest.
function press(button, root) {
  if (cards.includes(button)) feature(button);
  else if (button.value === 'shuffle')
    root.append(...utils.shuffle(cards));
  else {
    const isOn = root.classList.toggle(button.value);
    button.ariaPressed = isOn;
  }
}

// Show off until someone takes over.
let turn = 0;
const tour = () =>
  layout.update(() => feature(cards[turn++ % cards.length]));
const calm = matchMedia('(prefers-reduced-motion)').matches;
const touring = calm ? 0 : setInterval(tour, 2000);
if (!calm) tour();

for (const button of utils.$('.stage button')) {
  button.onclick = () => {
    clearInterval(touring);
    layout.update(({ root }) => press(button, root));
  };
}
