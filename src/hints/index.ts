import { isPlain } from '../base/checks.js';
import { type HintParent, hints } from '../base/hints.js';
import { OPTIONS } from '../base/options.js';
import { globals } from '../base/settings.js';
import { hintForName } from './names.js';
import { easeSpelling } from './words.js';

type Parameters = Record<string, unknown>;

const said = /* @__PURE__ */ new Set<string>();

/** Each hint is given once, since the same line may run for every item, or in every frame. */
function say(hint: string | undefined): void {
  if (!hint || said.has(hint)) return;
  said.add(hint);
  console.warn(`kit: ${hint}`);
}

/** A fraction that someone typed. A whole 1 may mean "at once", and a long fraction was worked out. */
const looksLikeSeconds = (time: unknown): time is number =>
  typeof time === 'number' && globals.timeScale === 1 && /^\d\.\d\d?$/.test(`${time}`);

/** Checks the options that a call, a property and a keyframe can each have. */
function checkTiming(options: Parameters, isTimed: boolean): void {
  const spelling = easeSpelling(options.ease);
  if (spelling) say(`ease ${JSON.stringify(options.ease)} is another library's; use ${spelling}`);
  for (const name of isTimed ? ['duration', 'delay'] : []) {
    const time = options[name];
    if (!looksLikeSeconds(time)) continue;
    say(
      `${name} ${time} is in milliseconds; for seconds write ${Math.round(time * 1000)}, or set engine.timeUnit = 's'`,
    );
  }
}

/** Checks one keyframe of one property. */
function checkKeyframe(keyframe: Parameters, isTimed: boolean): void {
  checkTiming(keyframe, isTimed);
  if ('value' in keyframe && !('to' in keyframe)) say("value in a keyframe is another library's word; use to");
  if ('easing' in keyframe) say(hintForName('easing', keyframe.easing, []));
}

function checkParameters(parameters: Parameters, targets: object[], isTimed: boolean): void {
  checkTiming(parameters, isTimed);
  for (const [name, value] of Object.entries(parameters)) {
    // Controls note what a property holds with an empty keyframe, and then make the call that is checked.
    const isEmpty = value === undefined || (isPlain(value) && !Object.keys(value).length);
    if (OPTIONS.has(name) || isEmpty) continue;
    say(hintForName(name, value, targets));
    for (const keyframe of [value].flat()) if (isPlain(keyframe)) checkKeyframe(keyframe, isTimed);
  }
}

function check(given: unknown, targets?: object[], parent?: HintParent | null): void {
  // The lack of targets has a warning of its own, and leaves nothing to compare names with.
  if (!isPlain(given) || targets?.length === 0) return;
  // Under a scroll observer, times are only proportions.
  const isTimed = ![given.autoplay, parent?._autoplay].some((autoplay) => typeof autoplay === 'object');
  const frames = typeof given.keyframes === 'object' ? Object.values(given.keyframes ?? {}) : [];
  for (const parameters of [given, ...frames, !targets && given.defaults]) {
    if (isPlain(parameters)) checkParameters(parameters, targets ?? [], isTimed);
  }
}

/** From now on, likely mistakes in parameters are named on the console. What a call does stays the same. */
export function enableHints(): void {
  hints._check = check;
}
