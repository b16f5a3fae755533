import { isElement } from '../targets/resolve.js';

/** An animation, a timeline, or the child through which a timeline drives either. */
interface Player {
  targets?: object[];
  _children?: Player[];
  _synced?: Player;
}

/** The elements that something animates, in order. */
export function* elementsOf(linked: object | null): Generator<HTMLElement, undefined> {
  const { targets = [], _children: children = [] } = (linked ?? {}) as Player;
  for (const target of targets) if (isElement(target)) yield target as HTMLElement;
  for (const child of children) yield* elementsOf(child._synced ?? child);
}
