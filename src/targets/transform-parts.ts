import { splitOutside } from '../values/split.js';

/** The individual transforms, in the order they are written. */
export const TRANSFORMS = [
  'perspective',
  'translateX',
  'translateY',
  'translateZ',
  'rotate',
  'rotateX',
  'rotateY',
  'rotateZ',
  'scale',
  'scaleX',
  'scaleY',
  'scaleZ',
  'skew',
  'skewX',
  'skewY',
];

/** Places in `TransformParts`. */
export const enum Part {
  TranslateX = 1,
  Rotate = 4,
  RotateZ = 7,
  Scale,
  ScaleX,
  ScaleY,
  ScaleZ,
  Skew,
  SkewX,
  /** The arguments of a `rotate3d()`, which is written among the other turns. */
  Rotate3d = 15,
  /** Any other functions, as one text. */
  Rest,
}

/** The argument of each of `TRANSFORMS` that is present, and then what cannot be animated by itself. */
export type TransformParts = (string | undefined)[];

/** The name of the transform function that a key stands for, or else the key. */
export const expandAxis = (key: string): string => (/^[xyz]$/.test(key) ? `translate${key.toUpperCase()}` : key);

/** The function that a part is written as. */
export const nameOfPart = (part: number): string => TRANSFORMS[part] ?? 'rotate3d';

/** The unit of a bare number given to one of `TRANSFORMS`. */
export const transformUnit = (name: string): string =>
  name.startsWith('scale') ? '' : name.startsWith('rotate') || name.startsWith('skew') ? 'deg' : 'px';

/** Whether a part is one of the scales. */
export const isScale = (part: number): boolean => part >= Part.Scale && part <= Part.ScaleZ;

/** Whether a part does nothing with this argument. Every frame asks, and the first character nearly always tells. */
export function isNeutral(part: number, argument: string | undefined): boolean {
  const neutral = isScale(part) ? '1' : '0';
  return !argument || (argument[0] === neutral && part < Part.Rotate3d && parseFloat(argument) === +neutral);
}

/** The parts that the functions of a `transform` set, with their arguments, in the order they come. */
export function listParts(text: string): [part: number, argument: string][] {
  if (!text || text === 'none') return [];
  return splitOutside(text, ' ').flatMap((call): [number, string][] => {
    const [name] = call.split('(');
    const args = splitOutside(call.slice(name.length + 1, -1), ',').map((arg) => arg.trim());
    const base = name.replace('3d', '');
    if (base === 'translate' || (base === 'scale' && args[1]))
      return args.map((arg, axis) => [TRANSFORMS.indexOf(base + 'X') + axis, arg]);
    const part = name === 'rotate3d' ? Part.Rotate3d : TRANSFORMS.indexOf(name);
    return [part < 0 ? [Part.Rest, call] : [part, args.join(', ')]];
  });
}

/** Adds a function to those that cannot be animated by themselves. */
export function addToRest(parts: TransformParts, part: number, argument: string): void {
  parts[Part.Rest] = `${parts[Part.Rest] ?? ''} ${part === Part.Rest ? argument : `${nameOfPart(part)}(${argument})`}`;
}

/** Reads an inline `transform`. As in Anime.js, its order is not kept. */
export function parseTransform(text: string): TransformParts {
  const parts: TransformParts = [];
  for (const [part, argument] of listParts(text)) {
    if (part === Part.Rest || (part === Part.Rotate3d && parts[part])) addToRest(parts, part, argument);
    else parts[part] = argument;
  }
  return parts;
}
