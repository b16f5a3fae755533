import { currentValue } from '../../utils/get.js';
import { parseColor } from '../../values/color.js';
import { isTransform, transformOf } from '../ordered-transform.js';
import type { Place, Tween, Tweens } from '../velocity/values.js';
import { CHANNELS, COLORS } from './parts.js';

/** Replaces a colour's tween with one for each channel. A lone opaque goal leaves the alpha to a property of its own. */
function splitColor(tweens: Tweens, name: string, { _to: to, _from: from, _easing: easing }: Tween): void {
  const goal = parseColor(`${to}`);
  const start = from === undefined ? [] : parseColor(`${from}`);
  if (!goal || !start) return;
  tweens.delete(name);
  const hasAlpha = goal[3] < 1 || from !== undefined || /^(rgba|hsla)/i.test(`${to}`);
  CHANNELS.slice(0, hasAlpha ? 4 : 3).forEach((channel, index) => {
    if (!tweens.has(name + channel))
      tweens.set(name + channel, { _to: goal[index], _from: start[index], _easing: easing });
  });
}

/** An opaque element that a call shows, and whose opacity it animates, is meant to fade in. */
function fadeFromNothing(tween: Tween, { element, options: { display, visibility } = {} }: Place): void {
  const shows = (typeof display === 'string' && display !== 'none') || (!!visibility && visibility !== 'hidden');
  if (shows && +tween._to !== 0 && +currentValue(element, 'opacity') === 1) tween._from ??= 0;
}

function isWholeTurns({ _to: to, _from: from, _standIn: standIn }: Tween, name: string): boolean {
  const isRelative = /^[-+]=/.test(`${to}`);
  const start = isRelative ? 0 : parseFloat(`${from ?? currentValue(standIn!, name)}`);
  return /deg$/.test(`${to}`) && (parseFloat(`${to}`.replace('=', '')) - start) % 360 === 0;
}

/** Gives tweens the meaning that they have in Velocity 1. */
export function refineTweens(tweens: Tweens, place: Place): void {
  const { element, options } = place;
  for (const [name, tween] of [...tweens]) {
    if (COLORS.test(name)) splitColor(tweens, name, tween);
    if (name === 'opacity') fadeFromNothing(tween, place);
    if (!isTransform(name) || (name === 'scale' && element.hasAttribute(name))) continue;
    tween._standIn = Object.assign(transformOf(element, name), { _leading: 'perspective' });
    tween._restarts = options?.loop === true && name.startsWith('rotate') && isWholeTurns(tween, name);
  }
}
