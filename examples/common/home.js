import { animate, spring } from 'kit';
import { createLogo } from './logo.js';

createLogo(document.querySelector('.field'));

const ease = spring({ bounce: 0.4, duration: 350 });
for (const card of document.querySelectorAll('.card')) {
  card.onpointerenter = () => animate(card, { y: -5, ease });
  card.onpointerleave = () => animate(card, { y: 0, ease });
}
