import { attempt, numberOr, warn } from '../base/report.js';
import { noop } from '../base/settings.js';
import { parseEase } from '../eases/parse.js';
import { Spring } from '../eases/spring.js';
import { optionalElement } from '../targets/elements.js';
import type { DraggableState } from './state.js';
import type { DraggableAxisParam, DraggableDragThresholdParams, DraggableParams, Sides } from './types.js';

/** The options of an axis, over those that both share. */
export function axisOptions({ x, y, modifier, snap }: DraggableParams, index: number): DraggableAxisParam {
  const own = Object(index ? y : x) as DraggableAxisParam;
  return { ...own, modifier: own.modifier ?? modifier, snap: own.snap ?? snap };
}

/** As `numberOr`, and refuses infinity too. */
export function finiteOr(name: string, given: unknown, fallback: number, min?: number): number {
  const number = numberOr(name, given, fallback, min);
  if (isFinite(number)) return number;
  warn(name, given);
  return fallback;
}

const sidesOr = (name: string, given: unknown, read: typeof numberOr): Sides =>
  [0, 1, 2, 3].map((side) => read(name, Array.isArray(given) ? (given[side] ?? NaN) : given, 0)) as Sides;

function snapOr(given: unknown): number | number[] | undefined {
  if (!Array.isArray(given)) return finiteOr('snap', given, 0, 0) || undefined;
  return given.map((point) => finiteOr('snap', point ?? NaN, NaN)).filter(isFinite);
}

/** Reads the parameters that are read only once. */
export function readFixedSettings(state: DraggableState, parameters: DraggableParams): void {
  const { releaseEase = 'outQuint', releaseMass, releaseStiffness, releaseDamping } = parameters;
  const given = releaseEase instanceof Spring ? releaseEase : undefined;
  // Copies, since each throw sets their velocity.
  const physics = {
    mass: given?.mass ?? finiteOr('releaseMass', releaseMass, 1, 0),
    stiffness: given?.stiffness ?? finiteOr('releaseStiffness', releaseStiffness, 80, 0),
    damping: given?.damping ?? finiteOr('releaseDamping', releaseDamping, 20, 0),
  };
  state.parameters = parameters;
  state.releaseXSpring = new Spring(physics);
  state.releaseYSpring = new Spring(physics);
  state.hasReleaseSpring = !!given;
  state.releaseEase = parseEase(releaseEase);
  state.disabled = [+(parameters.x === false), +(parameters.y === false)];
  for (const event of ['Grab', 'Drag', 'Release', 'Update', 'Settle', 'Snap', 'Resize', 'AfterResize'] as const) {
    state[`on${event}`] = (parameters[`on${event}`] ?? noop) as DraggableState['onGrab'];
  }
}

function readContainer(state: DraggableState, given: unknown): void {
  const page = state.$trigger.ownerDocument;
  const isArray = Array.isArray(given) && given.some((side) => typeof side === 'number');
  const element = isArray ? undefined : optionalElement('container', given);
  state.containerArray = isArray ? sidesOr('container', given, numberOr) : null;
  state.contained = isArray || !!element;
  state.$container = element ?? page.body ?? page.documentElement;
  state.useWin = !element || element === page.body || element === page.documentElement;
  state.$scrollContainer = state.useWin ? page.defaultView! : element!;
}

/** Reads the parameters that may be functions. */
export function readSettings(state: DraggableState): void {
  const { parameters } = state;
  const resolve = (given: unknown): unknown =>
    typeof given === 'function' ? attempt(given as (self: unknown) => unknown, state) : given;
  const number = (name: keyof DraggableParams, fallback: number, min = 0): number =>
    finiteOr(name, resolve(parameters[name]), fallback, min);
  readContainer(state, resolve(parameters.container));
  state.containerPadding = sidesOr('containerPadding', resolve(parameters.containerPadding), finiteOr);
  state.containerFriction = Math.min(number('containerFriction', 0.8), 1);
  state.releaseContainerFriction = Math.min(number('releaseContainerFriction', state.containerFriction), 1);
  [state.snapX, state.snapY] = [0, 1].map((index) => snapOr(resolve(axisOptions(parameters, index).snap)));
  state.scrollSpeed = number('scrollSpeed', 1.5);
  state.scrollThreshold = number('scrollThreshold', 20, -Infinity);
  state.dragSpeed = number('dragSpeed', 1, -Infinity);
  state.minVelocity = number('minVelocity', 0);
  state.maxVelocity = numberOr('maxVelocity', resolve(parameters.maxVelocity), 50, 0);
  state.velocityMultiplier = number('velocityMultiplier', 1);

  const threshold = resolve(parameters.dragThreshold);
  const { touch, mouse } = (
    Object(threshold) === threshold ? threshold : { touch: threshold, mouse: threshold }
  ) as DraggableDragThresholdParams;
  state._thresholds = [numberOr('dragThreshold', touch, 7, 0), numberOr('dragThreshold', mouse, 3, 0)];
  state.dragThreshold = state._thresholds[+state.isFinePointer];
  const cursor = resolve(parameters.cursor);
  state.cursor = cursor !== false && { onHover: 'grab', onGrab: 'grabbing', ...(cursor as object) };
}
