import { globals } from '../base/settings.js';
import { parseEase } from '../eases/parse.js';
import { spring, type Spring } from '../eases/spring.js';
import type { EasingFunction } from '../eases/types.js';
import { type Field, UNSIGNED } from './field.js';
import { checkLimit } from './limits.js';

/** The format names its eases itself: what the engine happens to accept is no promise to a stored file. */
function easeGrammar(): RegExp {
  const number = `-?${UNSIGNED}`;
  const fraction = '(?:0(?:\\.\\d*)?|\\.\\d+|1(?:\\.0*)?)';
  const direction = '(?:inOut|outIn|in|out)';
  const comma = '\\s*,\\s*';
  const stop = `${number}(?:\\s+${number}%){0,2}`;
  const call = (list: string): string => `\\(\\s*${list}\\s*\\)`;
  const oneOrTwo = `(?:${call(`${number}(?:${comma}${UNSIGNED})?`)})?`;
  const forms = [
    'linear|ease(?:-in)?(?:-out)?|step-(?:start|end)',
    `${direction}(?:${call(UNSIGNED)})?`,
    `(?:ease)?${direction}(?:Quad|Cubic|Quart|Quint|Sine|Circ|Expo|Bounce|(?:Back|Elastic)${oneOrTwo})`,
    `steps${call(`[1-9]\\d*(?:${comma}(?:start|end))?`)}`,
    `cubic-?Bezier${call([fraction, number, fraction, number].join(comma))}`,
    `linear${call(`${stop}(?:${comma}${stop})+`)}`,
    `spring${oneOrTwo}`,
  ];
  return new RegExp(`^\\s*(?:${forms.join('|')})\\s*$`, 'i');
}

const EASE = /* @__PURE__ */ easeGrammar();

/** Reads an ease. Springs are costly to work out, so a scene keeps those it has made in `springs`. */
export function readEase(field: Field, springs: Map<string, Spring>): EasingFunction | Spring {
  const text = field._text('an ease such as "outQuad", "steps(4)" or "spring(0.5,628)"', EASE);
  const numbers = text.match(new RegExp(`-?${UNSIGNED}`, 'g'))?.map(Number) ?? [];
  for (const number of numbers) checkLimit(field._path, 'as a number', Math.abs(number));
  if (!/^spring/i.test(text)) return parseEase(text);
  if (!springs.has(text)) {
    checkLimit(field._path, 'different springs', springs.size + 1);
    const [bounce = 0.5, duration = 628] = numbers;
    springs.set(text, spring({ bounce, duration: duration * globals.timeScale }));
  }
  return springs.get(text)!;
}
