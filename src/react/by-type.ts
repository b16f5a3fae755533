import type { ElementType } from 'react';

/** A function from a tag or a component to its wrapper, which also has each tag's wrapper as a member. */
export function wrappersByType(wrap: (type: ElementType) => ElementType): unknown {
  // The same type gives the same component, or calling `animated` in a render would remount it each time.
  const tags = new Map<ElementType, ElementType>();
  const components = new WeakMap<object, ElementType>();
  const componentOf = (type: ElementType): ElementType => {
    const made = (typeof type === 'string' ? tags : components) as typeof tags;
    if (!made.has(type)) made.set(type, wrap(type));
    return made.get(type)!;
  };
  const isTag = (name: string | symbol): boolean =>
    typeof name === 'string' && /^(?!(then|prototype|toJSON)$)[a-z][\w-]*$/.test(name) && !(name in componentOf);
  return new Proxy(componentOf, {
    get: (target, name) => (isTag(name) ? componentOf(name as ElementType) : Reflect.get(target, name)),
  });
}
