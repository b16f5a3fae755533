import type { DefaultsParams } from '../animation/types.js';
import { resetWarnings } from '../base/report.js';
import { context, globals, identity } from '../base/settings.js';
import { resolveTargets } from '../targets/resolve.js';
import { PLAIN } from '../base/options.js';
import { createTimeline, type Timeline } from '../timeline/timeline.js';
import { Field, required } from './field.js';
import { checkLimit } from './limits.js';
import { PLAYBACK, readPlayback, readTiming, TIMING } from './options.js';
import { Reading } from './reading.js';
import { dataOf } from './source.js';
import { readStep } from './steps.js';
import type { Scene, SceneOptions } from './types.js';

/** A stored scene means the same on every page, so it takes none of these from the engine or a scope. */
const formatDefaults = (): DefaultsParams => ({
  ...PLAIN,
  duration: 1000 * globals.timeScale,
  ease: 'out(2)',
  loopDelay: 0,
  alternate: false,
  playbackEase: '',
  modifier: identity,
  composition: 'replace',
});

/** A root that was asked for and not found must never widen to the whole document. */
function rootOf(root: SceneOptions['root']): ParentNode {
  if (root === undefined) return context._scope?.root ?? document;
  const found = (typeof root === 'string' ? resolveTargets(root)[0] : root) as ParentNode | null | undefined;
  if (!found?.querySelectorAll) throw new TypeError(`kit: the scene's root is not an element: ${String(root)}`);
  return found;
}

/** The version is read before all else: a later one may have fields that this release does not know. */
function checkVersion(scene: Field): void {
  const version = required(scene, scene._fields(), 'version');
  if (version._whole('1') !== 1) version._expected('1, the latest version that this release of kit reads');
}

/**
 * Makes a timeline from a scene, given as JSON text, the bytes of a file, or an object. The scene is read in full
 * before anything moves. An error's `path` says where the fault is, such as `'steps[2].ease'`. @throws SyntaxError if
 * it is not JSON, TypeError if it is not a valid scene, RangeError if it is over a limit.
 * @example createScene({ version: 1, steps: [{ targets: '.dot', props: { x: 100 } }] });
 */
export function createScene(json: string | BufferSource | Scene, options: SceneOptions = {}): Timeline {
  resetWarnings();
  const scene = new Field(dataOf(json), '');
  checkVersion(scene);
  const fields = scene._fields(['$schema', 'version', 'meta', 'defaults', 'autoplay', 'steps', ...PLAYBACK]);
  const items = fields.steps?._items() ?? [];
  checkLimit('steps', 'steps', items.length);

  const reading = new Reading(rootOf(options.root), options.handlers ?? {});
  const timing = readTiming(fields.defaults?._fields(TIMING) ?? {}, reading);
  const playback = { ...readPlayback(fields, reading), autoplay: fields.autoplay?._flag() ?? true };
  const steps = items.map((item) => readStep(item, reading, timing));

  const defaults = formatDefaults();
  const timeline = createTimeline({
    ...playback,
    delay: 0,
    beginDelay: 0,
    playbackEase: '',
    defaults,
  });
  for (const step of steps) step(timeline);
  // Every step shows its start values from the first frame on, so that nothing flashes before its entrance.
  return timeline.init();
}
