import { checkFunction } from '../base/checks.js';
import type { Detect, PropertyResolver, TargetAdapterEntry } from './types.js';

/** The properties of one kind of object. */
export class TargetAdapter<Of = object> {
  /** Its properties by name. */
  props: Record<string, TargetAdapterEntry<Of>> = Object.create(null);

  constructor(
    /** Tells whether an object is of its kind. */
    public detect: Detect<Of>,
  ) {}

  /** Makes a name animatable. With a `gate`, only on the targets that it passes. */
  registerProperty(
    name: string,
    getter: TargetAdapterEntry<Of>['get'],
    setter: TargetAdapterEntry<Of>['set'],
    gate?: Detect<Of>,
  ): void {
    if (checkFunction('getter', getter) && checkFunction('setter', setter))
      this.props[name] = { get: getter, set: setter, gate };
  }
}

/** Everything that teaches kit about the objects of one library. */
export class Adapter<Of = object> {
  /** Its kinds of object, in the order they are tried. */
  targetAdapters: TargetAdapter[] = [];
  /** Its resolvers, in the order they are tried. */
  propertyResolvers: PropertyResolver[] = [];

  constructor(
    /** Rules out unrelated targets before anything else is tried. */
    public detect: Detect<Of> | null = null,
  ) {}

  /** Adds a kind of object whose property names are known in advance. */
  registerTargetAdapter<Kind extends Of = Of>(detect: Detect<Kind>): TargetAdapter<Kind> {
    const targetAdapter = new TargetAdapter(detect);
    if (checkFunction('detect', detect)) this.targetAdapters.push(targetAdapter as unknown as TargetAdapter);
    return targetAdapter;
  }

  /** Adds a function that is asked, when a tween is made, about each name that no target adapter has. */
  registerPropertyResolver<Kind extends Of = Of>(resolver: PropertyResolver<Kind>): void {
    if (checkFunction('resolver', resolver)) this.propertyResolvers.push(resolver as unknown as PropertyResolver);
  }
}
