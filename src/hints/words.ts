// How kit says what GSAP, Motion and Anime.js v3 say otherwise.
import { isPlain } from '../base/checks.js';

const SPRING = 'ease: spring({ bounce, duration }) or spring({ stiffness, damping, mass })';

/** Their options. */
export const OPTION_WORDS: Record<string, string> = {
  repeat: 'loop, with true for ever',
  repeatDelay: 'loopDelay',
  repeatType: 'alternate: true',
  yoyo: 'alternate: true',
  easing: 'ease',
  paused: 'autoplay: false',
  timeScale: 'playbackRate',
  overwrite: 'composition',
  stagger: 'delay: stagger(100)',
  scrollTrigger: 'autoplay: onScroll()',
  startAt: 'x: [from, to] on each property',
  times: "keyframes: { '0%': {}, '100%': {} }",
  round: 'modifier: utils.round(0)',
  targets: 'animate(targets, parameters)',
  clearProps: 'onComplete: utils.cleanInlineStyles',
  stiffness: SPRING,
  damping: SPRING,
  bounce: SPRING,
  whileTap: 'whilePress',
  onStart: 'onBegin',
  onPlay: 'onBegin',
  onRepeat: 'onLoop',
  onFinish: 'onComplete',
  begin: 'onBegin',
  update: 'onUpdate',
  change: 'onRender',
  complete: 'onComplete',
  loopComplete: 'onLoop',
};

/** Their properties of elements. */
export const PROPERTY_WORDS: Record<string, string> = {
  rotation: 'rotate',
  rotationX: 'rotateX',
  rotationY: 'rotateY',
  rotationZ: 'rotateZ',
  alpha: 'opacity',
  autoAlpha: 'opacity',
  xPercent: "x: '50%'",
  yPercent: "y: '50%'",
  originX: 'transformOrigin',
  originY: 'transformOrigin',
  transformPerspective: 'perspective',
  attr: 'the names of the attributes, beside the other properties',
  drawSVG: "draw: '0 1', on svg.createDrawable(shape)",
  morphSVG: 'd: svg.morphTo(shape)',
  motionPath: '...svg.createMotionPath(path)',
};

/** kit's spelling where the name may be an element's own, and only the value gives it away. */
export function spellingByValue(name: string, value: unknown): string | undefined {
  if (name === 'type' && value === 'spring') return SPRING;
  if (name === 'direction' && value === 'alternate') return 'alternate: true';
  if (name === 'direction' && value === 'reverse') return 'reversed: true';
  const isOptions = isPlain(value) && !('to' in value || 'from' in value);
  if (name === 'transition' && isOptions) return 'duration, ease and the other options beside the properties';
}

/** kit's spelling of an ease from another library. */
export function easeSpelling(ease: unknown): string | undefined {
  if (Array.isArray(ease))
    return ease.every(Number.isFinite) ? `cubicBezier(${ease.join(', ')})` : 'an ease on each keyframe';
  const [, family, way = 'out'] =
    /^(power\d|[a-z]+(?=\.))(?:\.(inOut|in|out)\b|$)/.exec(typeof ease === 'string' ? ease : '') ?? [];
  if (!family) return;
  return family.startsWith('power')
    ? `'${way}(${+family[5] + 1})'`
    : `'${way}${family[0].toUpperCase()}${family.slice(1)}'`;
}
