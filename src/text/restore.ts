import type { Look } from './read.js';

/**
 * Notes the page as a split has left it. Returns a function that puts the original nodes back, but for what the page
 * has changed since: what it removed stays out, and what it added stays in.
 */
export function planRestore(looks: Map<Element, Look>, lines: Element[]): () => void {
  const originals = [...looks.values()].flatMap((look) => look._children);
  const homes = new Map(originals.map((node) => [node, node.parentElement]));
  const holders = [...looks.keys(), ...lines, ...homes.values()];
  const built = new Map(holders.flatMap((holder) => (holder ? [[holder, [...holder.childNodes]] as const] : [])));

  /** Puts the nodes that are new in a holder among those to restore, as near to their place as can be told. */
  function adopt(holder: Element, before: readonly ChildNode[], restored: ChildNode[]): void {
    const indexes = new Map(before.map((node, index) => [node, index]));
    let next = 0;
    let leading = 0;
    for (const node of holder.childNodes) {
      if (indexes.has(node)) next = indexes.get(node)! + 1;
      else {
        const replaced = restored.indexOf(before[next]);
        const fallback = next || !looks.has(holder) ? restored.length : leading++;
        restored.splice(replaced < 0 ? fallback : replaced, 0, node);
      }
    }
  }

  return () => {
    const restored = new Map([...looks].map(([element, look]) => [element, [...look._children]]));
    const isGone = (node: ChildNode): boolean => !!homes.get(node) && homes.get(node) !== node.parentElement;
    for (const [holder, before] of built) {
      let owner: Element | null = holder;
      while (owner && !looks.has(owner)) owner = owner.parentElement;
      const children = restored.get(owner!);
      if (owner === holder && before[0] && before.every((node) => node.parentNode !== holder)) restored.delete(holder);
      else if (children) adopt(holder, before, children);
    }
    const kept = [...restored].map(
      ([element, children]) => [element, children.filter((node) => !isGone(node))] as const,
    );
    for (const [element, children] of kept) element.replaceChildren(...children);
  };
}
