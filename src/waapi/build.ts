import { isPlain } from '../base/checks.js';
import { isProperty } from '../base/options.js';
import { attempt, numberOr, warn } from '../base/report.js';
import { FOREVER, globals } from '../base/settings.js';
import { isSimulatedDOM } from '../base/simulated-dom.js';
import type { Spring } from '../eases/spring.js';
import type { EasingParam } from '../eases/types.js';
import { camelCase, kebabCase, resolveVariables } from '../targets/computed.js';
import { runDeferredReads } from '../targets/deferred-reads.js';
import { expandAxis, isNeutral, TRANSFORMS } from '../targets/transform-parts.js';
import { amountsOf, isCollapsed, warnIfOffset } from '../targets/transform-properties.js';
import { noteTransition } from '../targets/transitions.js';
import type { DOMTarget } from '../targets/types.js';
import { isCurve, toEasing } from './ease.js';
import type { NativePlayback } from './playback.js';
import { mayUseVariable, needsVariable, routeThroughVariable, underlyingTransform } from './transforms.js';
import { displaceRivals, hold, type NativeTween } from './tween.js';
import type { WAAPIAnimationParams, WAAPIFunctionValue, WAAPITimingOptions, WAAPITweenOptions } from './types.js';

let lastOrder = 0;

const isAxisScale = (key: string): boolean => /^scale[XY]$/.test(key);

/** A value as CSS, if the browser takes it. A bare number gets the first unit that fits. */
function toCSS(value: unknown, accepts: (text: string) => boolean): string | undefined {
  if (typeof value !== 'string' && !Number.isFinite(value)) return;
  const unit = isNaN(value as number) ? '' : ['', 'px', 'deg'].find((each) => accepts(1 + each));
  const text = `${value}${unit}`;
  return accepts(text) ? text : undefined;
}

/** What the properties of one target are built with. */
interface Source {
  _owner: NativePlayback;
  _element: DOMTarget;
  _options: WAAPIAnimationParams;
  /** Whether any property is an individual transform. */
  _individual: boolean;
  /** The transform from stylesheets, which an inline one would hide. */
  _underlying: string;
  /** Those of `rotate` and `scale` that a stylesheet sets as CSS properties. */
  _ownProperties: string[];
  /** Whether an axis is to be scaled while the `scale` property is zero. */
  _collapsed: boolean;
  /** The CSS of each ease met so far. */
  _easings: Map<unknown, string>;
  /** A value, or what it gives for this target if it is a function. */
  _call(value: unknown): unknown;
}

function timingOf(source: Source, own: WAAPITweenOptions): KeyframeAnimationOptions {
  const { _options: options, _easings: easings, _call: call } = source;
  const option = (name: keyof WAAPITimingOptions): unknown => own[name] ?? options[name];
  const time = (name: string, value: unknown, fallback: number): number =>
    Math.min(numberOr(name, call(value), fallback, 0) / globals.timeScale, FOREVER);
  const given = (isCurve(option('ease')) ? option('ease') : call(option('ease'))) as EasingParam;
  const ease = typeof given === 'string' ? resolveVariables(given, source._element) || given : given;
  const composition = option('composition');
  const repeats = options.loop === true ? -1 : numberOr('loop', options.loop || 0, 0);
  if (!easings.has(ease)) easings.set(ease, toEasing(ease));
  return {
    duration: time('duration', (ease as Spring)?.settlingDuration ?? option('duration'), 1000 * globals.timeScale),
    delay: time('delay', option('delay'), 0),
    iterations: repeats < 0 ? Infinity : repeats + 1,
    direction: options.alternate
      ? `alternate${options.reversed ? '-reverse' : ''}`
      : options.reversed
        ? 'reverse'
        : 'normal',
    composite: composition === 'accumulate' ? composition : /add|blend|2/.test(`${composition}`) ? 'add' : 'replace',
    fill: 'both',
    easing: easings.get(ease),
  };
}

function buildTween(source: Source, key: string): NativeTween | void {
  const { _owner: owner, _element: element, _call: call } = source;
  const given = call(source._options[key]);
  const own = (isPlain(given) ? given : { to: given }) as WAAPITweenOptions;
  const name = expandAxis(key);
  // A key that is a CSS property too goes where the element has it already.
  const isInTransform = `${source._underlying} ${element.style.transform}`.includes(
    source._underlying ? `${key}(` : `--${key})`,
  );
  const routed =
    needsVariable(key) ||
    (mayUseVariable(key) && !source._ownProperties.includes(key) && (source._individual || isInTransform));
  const property = kebabCase(routed ? `--${name}` : name);
  const raw = [call(own.from) ?? [], call(own.to) ?? []].flat().map(call);
  // In an app's tests, the goal shows at once.
  if (isSimulatedDOM()) return element.style.setProperty(property, raw.at(-1) as string);
  const values = raw.map((value) =>
    toCSS(value, (text) => (routed ? CSS.supports('transform', `${name}(${text})`) : CSS.supports(property, text))),
  );
  if (!values.length || values.includes(undefined)) return warn(key, raw[values.indexOf(undefined)] ?? given);

  // The browser fills in the end that is missing with the element's own value, so nothing has to be read.
  const startsOnly = own.to == null;
  const part = TRANSFORMS.indexOf(name);
  const staysAtRest = routed && !startsOnly && values.length === 1 && isNeutral(part, values[0]);
  if (staysAtRest && !source._collapsed && !(element.style.transform || source._underlying).includes(name))
    warnIfOffset(element, part);
  const keyframes = { [camelCase(property)]: values, offset: startsOnly ? 0 : [] } as PropertyIndexedKeyframes;
  const timing = timingOf(source, own);
  const native = element.animate(keyframes, timing);
  native.persist();
  native.onfinish = owner._check;
  const tween: NativeTween = {
    _owner: owner,
    _element: element,
    _property: property,
    _native: native,
    _easing: timing.easing!,
    _end: timing.delay! + ((timing.duration as number) * timing.iterations! || 0),
    _ends: startsOnly ? values : [values.length > 1 ? values[0] : undefined, values.at(-1)],
    _order: ++lastOrder,
  };
  hold(tween);
  displaceRivals(tween);
  tween._found = element.getAttribute('style');
  if (routed)
    tween._route = () =>
      routeThroughVariable(element, name, source._underlying, source._collapsed && isAxisScale(name));
  tween._unroute = tween._route?.();
  tween._start = element.getAttribute('style');
  return tween;
}

/** Makes a native animation for each property of each target. `options` has the defaults filled in. */
export function buildTweens(owner: NativePlayback, targets: DOMTarget[], options: WAAPIAnimationParams): NativeTween[] {
  const keys = Object.keys(options).filter(
    (key) => isProperty(key) && (key !== 'fill' || typeof options[key] !== 'boolean'),
  );
  const easings = new Map<unknown, string>();
  const individual = keys.some(needsVariable);
  // All reads come before the first write.
  const names =
    options.keepTransform === false
      ? []
      : keys.filter((key) => needsVariable(key) || mayUseVariable(key)).map(expandAxis);
  targets.forEach(noteTransition);
  runDeferredReads();
  const underlying = targets.map((element) => (names.length ? underlyingTransform(element, names) : ''));
  const ownProperties = targets.map((element) =>
    keys.filter((key) => /^(rotate|scale)$/.test(key) && amountsOf(element, key).length),
  );
  const collapsed = targets.map((element) => keys.some(isAxisScale) && !keys.includes('scale') && isCollapsed(element));
  return targets.flatMap((element, index) => {
    const source: Source = {
      _owner: owner,
      _element: element,
      _options: options,
      _individual: individual,
      _underlying: underlying[index],
      _ownProperties: ownProperties[index],
      _collapsed: collapsed[index],
      _easings: easings,
      _call: (value) =>
        typeof value === 'function' ? attempt(value as WAAPIFunctionValue, element, index, targets) : value,
    };
    return keys.flatMap((key) => attempt(buildTween, source, key) ?? []);
  });
}
