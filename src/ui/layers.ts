import type { AnimationParams } from '../animation/types.js';
import { isObject } from '../base/checks.js';
import { OPTIONS } from '../base/options.js';
import { entryOf, parametersOf } from '../controls/definition.js';
import type { ControlsDefinition } from '../controls/types.js';
import type { StateProps, StateTransition } from './types.js';

/** The states of an element, from the weakest to the strongest. */
export const LAYERS = ['initial', 'animate', 'whileInView', 'whileHover', 'whilePress', 'exit'] as const;

export type Layer = (typeof LAYERS)[number];

/** An element's place in the tree that variants pass down. */
export interface StateNode {
  _props: StateProps;
  _parent: StateNode | undefined;
}

export const isNames = (state: unknown): state is string | string[] =>
  typeof state === 'string' || Array.isArray(state);

/** The node whose prop a node follows in a layer: itself, or the nearest ancestor that gives names. */
export function sourceOf<Node extends StateNode>(node: Node, layer: Layer): Node | undefined {
  if (node._props[layer] !== undefined) return node;
  // What has an `animate` of its own starts a tree of its own, though it leaves with its parent.
  if (!node._parent || (node._props.animate !== undefined && layer !== 'exit')) return;
  const source = sourceOf(node._parent as Node, layer);
  const state = source?._props[layer];
  return isNames(state) || state === false ? source : undefined;
}

/** The values and options of a node in a layer. A name may be meant for its descendants alone. */
export function parametersIn(node: StateNode, layer: Layer): StateTransition {
  const { variants } = node._props;
  const state = sourceOf(node, layer)?._props[layer] || {};
  const known = isNames(state) ? [state].flat().filter((name) => entryOf(variants, name)) : state;
  return parametersOf(known as ControlsDefinition, variants);
}

/** Whether a node starts at `animate`, with no entrance. */
export const skipsEntrance = (node: StateNode): boolean => sourceOf(node, 'initial')?._props.initial === false;

/** Callbacks, eases and the like say how to get somewhere and not where, so a new one is no change. */
const isManner = (name: string, value: unknown): boolean =>
  name === 'ease' || (typeof value === 'function' && (OPTIONS.has(name) || name === 'onAnimationComplete'));

/** Whether two values ask for the same, though each render makes its own lists and objects. */
export function isSame(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b) || a === b || 'subscribe' in a || 'nodeType' in a) return Object.is(a, b);
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([name, value]) => isManner(name, value) || isSame(value, (b as AnimationParams)[name]))
  );
}
