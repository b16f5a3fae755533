import { radToDeg } from '../math/number.js';
import { spreadStops } from '../math/spread.js';

const GRADIENT = /(\w+)-gradient\(((?:[^()]|\([^()]*\))*)\)/g;

/** The angle of a direction such as `to right bottom`. That of a corner depends on the box's width over its height. */
function angleOf(direction: string, aspect: number): string {
  const towards = (side: string): number => +direction.includes(side);
  const angle = radToDeg(Math.atan2(towards('right') - towards('left'), (towards('top') - towards('bottom')) * aspect));
  return `${(angle + 360) % 360}deg`;
}

/** The direction or shape of a gradient, then its colour stops. */
function partsOf(kind: string, list: string, aspect = 1): string[] {
  const parts = list.match(/(?:[^,(]|\([^)]*\))+/g) ?? [];
  const head = /^\w+\(/.test(list) ? { linear: '180deg', radial: 'at 50% 50%' }[kind] : parts.shift()!;
  const positions = spreadStops(parts.map((stop) => Number(/ (\S+)%$/.exec(stop)?.[1])));
  return [
    head?.replace(/^to( (top|right|bottom|left))+/, (direction) => angleOf(direction, aspect)) ?? 'from 0deg',
    ...parts.map((stop, index) => (stop.endsWith(')') ? `${stop} ${positions[index]}%` : stop)),
  ];
}

/**
 * Rewrites the gradients of a computed value with a direction, a position on each stop, and as many
 * stops as those of `other`, so that the two mix part by part. Browsers do not mix gradients.
 */
export function alignGradients(text: string, other: string, aspect: number): string {
  const counts = [...other.matchAll(GRADIENT)].map(([, kind, list]) => partsOf(kind, list).length);
  return text.replace(GRADIENT, (_, kind: string, list: string) => {
    const parts = partsOf(kind, list, aspect);
    for (const count = counts.shift() ?? 0; parts.length < count;) parts.push(parts.at(-1)!);
    return `${kind}-gradient(${parts.join()})`;
  });
}
