import { attempt, numberOr, warn } from '../base/report.js';
import { defaults, FOREVER, globals } from '../base/settings.js';
import type { Spring } from '../eases/spring.js';
import type { EasingParam } from '../eases/types.js';
import { camelCase, kebabCase } from '../targets/computed.js';
import type { DOMTarget } from '../targets/types.js';
import { isCurve, toEasing } from './ease.js';
import type { NativePlayback } from './playback.js';
import { expandAxis, mayUseVariable, needsVariable, routeThroughVariable } from './transforms.js';
import { displaceRivals, hold, type NativeTween } from './tween.js';
import type { WAAPIAnimationParams, WAAPITimingOptions, WAAPITweenOptions } from './types.js';

let lastOrder = 0;

/** A value as CSS, if the browser takes it. A bare number gets the first unit that fits. */
function toCSS(value: unknown, accepts: (text: string) => boolean): string | undefined {
  if (typeof value !== 'string' && !Number.isFinite(value)) return;
  const unit = isNaN(value as number) ? '' : ['', 'px', 'deg'].find((each) => accepts(1 + each));
  const text = `${value}${unit}`;
  return accepts(text) ? text : undefined;
}

/** Makes a native animation for each property of each target. `options` has the defaults filled in. */
export function buildTweens(owner: NativePlayback, targets: DOMTarget[], options: WAAPIAnimationParams): NativeTween[] {
  const keys = Object.keys(options).filter((key) => !(key in defaults) && key !== 'reducedMotion');
  const individual = keys.some(needsVariable);
  const repeats = options.loop === true ? -1 : numberOr('loop', options.loop || 0, 0);
  const direction = options.alternate ? (options.reversed ? 'alternate-reverse' : 'alternate') : 'normal';
  const easings = new Map<unknown, string>();

  function build(element: DOMTarget, index: number, key: string): NativeTween | void {
    const call = (value: unknown): unknown =>
      typeof value === 'function'
        ? attempt(value as () => unknown, ...([element, index, targets] as never as []))
        : value;
    const time = (name: string, value: unknown, fallback: number): number =>
      Math.min(numberOr(name, call(value), fallback, 0) / globals.timeScale, FOREVER);
    const given = call(options[key]);
    const own = (given?.constructor === Object ? given : { to: given }) as WAAPITweenOptions;
    const option = (name: keyof WAAPITimingOptions): unknown => own[name] ?? options[name];

    const name = expandAxis(key);
    const routed =
      needsVariable(key) || (mayUseVariable(key) && (individual || element.style.transform.includes(`--${key})`)));
    const property = kebabCase(routed ? `--${name}` : name);
    const raw = [call(own.from) ?? [], call(own.to) ?? []].flat().map(call);
    const values = raw.map((value) =>
      toCSS(value, (text) => (routed ? CSS.supports('transform', `${name}(${text})`) : CSS.supports(property, text))),
    );
    if (!values.length || values.includes(undefined)) return warn(key, raw[values.indexOf(undefined)] ?? given);

    const ease = (isCurve(option('ease')) ? option('ease') : call(option('ease'))) as EasingParam;
    if (!easings.has(ease)) easings.set(ease, toEasing(ease));
    const composition = option('composition');
    const easing = easings.get(ease)!;
    const startsOnly = own.to == null;
    const native = element.animate(
      { [camelCase(property)]: values, offset: startsOnly ? 0 : [] } as PropertyIndexedKeyframes,
      {
        duration: time('duration', (ease as Spring)?.settlingDuration ?? option('duration'), 1000 * globals.timeScale),
        delay: time('delay', option('delay'), 0),
        iterations: repeats < 0 ? Infinity : repeats + 1,
        direction: options.reversed && !options.alternate ? 'reverse' : direction,
        composite:
          composition === 'accumulate' ? composition : /add|blend|2/.test(`${composition}`) ? 'add' : 'replace',
        fill: 'both',
        easing,
      },
    );
    native.persist();
    native.onfinish = owner._check;
    const tween: NativeTween = {
      _owner: owner,
      _element: element,
      _property: property,
      _native: native,
      _easing: easing,
      _end: native.effect!.getComputedTiming().endTime as number,
      _ends: startsOnly ? values : values.length > 1 ? [values[0], values.at(-1)] : [undefined, values[0]],
      _order: ++lastOrder,
    };
    hold(tween);
    displaceRivals(tween);
    tween._found = element.getAttribute('style');
    if (routed) tween._unroute = routeThroughVariable(element, name);
    tween._start = element.getAttribute('style');
    return tween;
  }

  return targets.flatMap((element, index) => keys.flatMap((key) => attempt(build, element, index, key) ?? []));
}
