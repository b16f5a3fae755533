// What real pages do to the elements that kit moves, for browser tests that must hold under each.
import { onTestFinished } from 'vitest';
import { commands } from 'vitest/browser';
import { mount } from './dom.js';

/** A framework's real output, with some of its classes on every subject. */
const framework = async (name, classes) => ({ css: await commands.frameworkCss(name, classes), classes });

/**
 * Each condition may have `css` for the page, `classes` for the subjects, a style for their `parent`, a `tag` for it,
 * and a `scale`: the pixels on screen for one of the subjects' own.
 */
export const CONDITIONS = [
  { name: 'a blank page' },
  { name: 'Tailwind 3', ...(await framework('tailwind3', 'transform translate-x-2 transition duration-1000')) },
  { name: 'Tailwind 4', ...(await framework('tailwind4', 'transform-gpu translate-x-2 transition duration-1000')) },
  { name: 'Bootstrap', ...(await framework('bootstrap', 'fade show position-relative')) },
  { name: 'transition: all', css: '* { transition: all 5s }' },
  { name: 'zoom', parent: 'zoom: 1.5', scale: 1.5 },
  { name: 'right-to-left', css: 'html { direction: rtl }' },
  { name: 'a hidden parent', isHidden: true },
  { name: 'a scaled parent', parent: 'transform: scale(0.5); transform-origin: 0 0', scale: 0.5 },
  { name: 'a dialog', tag: 'dialog', parent: 'width: 600px; height: 450px; margin: 20px' },
  { name: 'a shadow root', isInShadow: true },
  { name: 'height: 100% roots', css: 'html, body { height: 100%; margin: 0 } body { overflow-x: hidden }' },
];

/**
 * Puts markup in the page under a condition until the test ends. Elements with `data-subject` get its classes.
 *
 * Returns `root`, the parent of the markup; `find` and `findAll`, which look inside it; and `hiding(create)`, which
 * runs `create` while the parent is hidden if that is the condition, and returns what it does.
 */
export function mountUnder(condition, html) {
  const { css = '', classes, parent = '', tag = 'div', isHidden, isInShadow } = condition;
  const sheet = Object.assign(document.createElement('style'), { textContent: css });
  document.head.append(sheet);
  onTestFinished(() => sheet.remove());

  const host = mount('');
  const root = document.createElement(tag);
  root.style.cssText = parent;
  root.innerHTML = html;
  const findAll = (selector) => [...root.querySelectorAll(selector)];
  if (classes) for (const subject of findAll('[data-subject]')) subject.classList.add(...classes.split(' '));
  (isInShadow ? host.attachShadow({ mode: 'open' }) : host).append(root);
  if (tag === 'dialog') root.showModal();
  // The sheet's arrival starts transitions of its own.
  for (const transition of document.getAnimations()) if (transition instanceof CSSTransition) transition.finish();

  function hiding(create) {
    host.hidden = !!isHidden;
    try {
      return create();
    } finally {
      host.hidden = false;
    }
  }
  return { root, find: (selector) => root.querySelector(selector), findAll, hiding };
}

/** An element's box in the pixels of the screen. WebKit gives that of a zoomed element in the element's own. */
export function screenBox(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  let zoom = 1;
  if (!('currentCSSZoom' in element))
    for (let each = element; each; each = each.parentElement) zoom *= getComputedStyle(each).zoom;
  return new DOMRect(x * zoom, y * zoom, width * zoom, height * zoom);
}
