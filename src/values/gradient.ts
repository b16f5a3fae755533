import { spreadStops } from '../math/spread.js';

const GRADIENT = /(\w+)-gradient\(((?:[^()]|\([^()]*\))*)\)/g;
const SIDES = ['to top', 'to right', 'to bottom', 'to left'];

/** The direction or shape of a gradient, then its colour stops. */
function partsOf(kind: string, list: string): string[] {
  const parts = list.match(/(?:[^,(]|\([^)]*\))+/g) ?? [];
  const head = /^\w+\(/.test(list) ? { linear: '180deg', radial: 'at 50% 50%' }[kind] : parts.shift()!;
  const side = SIDES.indexOf(head!);
  const positions = spreadStops(parts.map((stop) => Number(/ (\S+)%$/.exec(stop)?.[1])));
  return [
    side < 0 ? (head ?? 'from 0deg') : `${side * 90}deg`,
    ...parts.map((stop, index) => (stop.endsWith(')') ? `${stop} ${positions[index]}%` : stop)),
  ];
}

/**
 * Rewrites the gradients of a computed value with a direction, a position on each stop, and as many
 * stops as those of `other`, so that the two mix part by part. Browsers do not mix gradients.
 */
export function alignGradients(text: string, other: string): string {
  const counts = [...other.matchAll(GRADIENT)].map(([, kind, list]) => partsOf(kind, list).length);
  return text.replace(GRADIENT, (_, kind: string, list: string) => {
    const parts = partsOf(kind, list);
    for (const count = counts.shift() ?? 0; parts.length < count;) parts.push(parts.at(-1)!);
    return `${kind}-gradient(${parts.join()})`;
  });
}
