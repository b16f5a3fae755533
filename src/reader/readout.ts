import type { Animation } from '../animation/animation.js';
import { clamp } from '../math/number.js';
import { computed, kebabCase } from '../targets/computed.js';
import { runDeferredReads } from '../targets/deferred-reads.js';
import { scratchStyle } from '../targets/inline-style.js';
import { isScale, type TransformParts, TRANSFORMS, transformUnit } from '../targets/transform-parts.js';
import { suspendTransition } from '../targets/transitions.js';
import type { Timer } from '../timer/timer.js';
import { StyleWriter } from '../writers/style-writer.js';
import { layoutOf, printTransform } from '../writers/transform-text.js';
import { TransformWriter } from '../writers/transform-writer.js';
import type { Writer } from '../targets/writer.js';
import { animationOf, type Channel, propertyOfTrack, writerOf } from './channels.js';
import { positionInPass, type Sampler, samplerOf } from './sample.js';

/** Reads a channel at any time of a pass. */
export interface Readout {
  /** The properties that feed it: the animated parts of a transform, or else its own. */
  _names: string[];
  /** The value of each at a time into a pass that runs forwards, be it the first or a later one. */
  _valuesAt(time: number, repeating: boolean): string[];
  /** Those values as the channel's. */
  _print(values: string[]): string;
  /** All that it shows besides its tweens. Channels with the same tweens and backdrop look the same. */
  _backdrop: string;
}

/** What a property shows while no tween has it. */
function restingValue(writer: Writer | undefined): string {
  if (!(writer instanceof StyleWriter)) return `${writer?._read()}`;
  const { _element: element, _css: property, _attribute: attribute } = writer;
  const name = kebabCase(property);
  const original = attribute && scratchStyle(attribute).getPropertyValue(name);
  const written = element.style.getPropertyValue(name);
  if (original || !written) return original || computed(element, property);
  // The stylesheet's value is hidden under one that a tween wrote.
  suspendTransition(element, property);
  element.style.removeProperty(name);
  const value = computed(element, property);
  element.style.setProperty(name, written);
  return value;
}

/** A value as the page would take it from a writer, which mends what the browser would drop. */
function asTaken(value: string, writer: Writer | undefined): string {
  if (!(writer instanceof StyleWriter)) return value;
  if (/^(?!-).*opacity$/i.test(writer._css) && +value) return `${clamp(+value, 0, 1)}`;
  if (writer._rules._whole && +value) return `${Math.round(+value)}`;
  return writer._rules._signed || writer._css[0] === '-' ? value : value.replace(/^-[\d.]+/, '0');
}

/**
 * The readout of a channel of a timer. With `reduces`, the animations that it picks skip their movement. There is
 * none for a transform that shows only because the CSS property `scale` is overridden too.
 */
export function readoutOf(
  timer: Timer,
  channel: Channel,
  reduces?: (animation: Animation) => boolean,
): Readout | undefined {
  runDeferredReads();
  const { _target: target, _tracks: tracks } = channel;
  const names = [...new Set(tracks.map(propertyOfTrack))];
  const writers = names.map((name) => writerOf(tracks.find((own) => propertyOfTrack(own) === name)!));
  const [writer] = writers;
  const animations = tracks.map(animationOf);
  let samplers: Sampler[] | undefined;
  let resting: string[];
  let print = (values: string[]): string => values[0];
  let backdrop: unknown;
  if (writer instanceof TransformWriter) {
    const { _own: own, _base: base, _overridesScale: overridesScale } = writer._transform;
    if (overridesScale) return;
    const places = names.map((name) => TRANSFORMS.indexOf(name));
    const parts: TransformParts = base?._parts.slice() ?? [];
    own.forEach((argument, part) => (parts[part] = argument ?? parts[part]));
    resting = places.map(
      (part, at) =>
        (parts[part] =
          (writers[at] as TransformWriter)._snapshot._parts?.[part] ??
          base?._parts[part] ??
          +isScale(part) + transformUnit(names[at])),
    );
    const layout = layoutOf(parts, base?._order ?? []);
    backdrop = printTransform(parts, layout);
    print = (values) => {
      places.forEach((part, at) => (parts[part] = values[at]));
      return printTransform(parts, layout);
    };
  } else backdrop = resting = [animations.every((each) => each._fills) ? '' : restingValue(writer)];
  return {
    _names: names,
    _backdrop: `${backdrop}`,
    _print: print,
    _valuesAt(time, repeating) {
      const position = positionInPass(timer, time, repeating);
      const before = animations.map((animation) => animation._reduced);
      samplers ??= names.map((name) => samplerOf(timer, target, name));
      try {
        for (const animation of animations) animation._reduced = !!reduces?.(animation);
        return samplers.map((sampler, at) => asTaken(`${sampler(position) ?? ''}` || resting[at], writer));
      } finally {
        animations.forEach((animation, at) => (animation._reduced = before[at]));
      }
    },
  };
}
