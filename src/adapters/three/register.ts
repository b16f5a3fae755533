import type { Object3D } from 'three';
import type { Adapter } from '../adapter.js';
import { registerAdapter } from '../registry.js';
import { resolveField } from './fields.js';
import { Instance } from './instance.js';
import { instanceProperties } from './instance-properties.js';
import { objectProperties } from './object.js';
import { specialProperties } from './special.js';

/** three.js marks its classes with flags, which also hold when a page has two copies of it. */
const isThree = (target: Record<string, unknown>): unknown =>
  target instanceof Instance ||
  target.isObject3D ||
  target.isMaterial ||
  target.isTexture ||
  target.isFog ||
  target.isFogExp2 ||
  target.isUniformNode ||
  target.isColor ||
  target.isVector2 ||
  target.isVector3 ||
  target.isVector4;

/** Teaches kit about three.js. */
export function registerThree(): Adapter {
  const adapter = registerAdapter(isThree as (target: object) => unknown);
  const objects = adapter.registerTargetAdapter<Object3D>((target) => target.isObject3D);
  const instances = adapter.registerTargetAdapter<Instance>((target) => target instanceof Instance);
  Object.assign(objects.props, objectProperties(), specialProperties());
  Object.assign(instances.props, instanceProperties());
  adapter.registerPropertyResolver((target, name) => (target instanceof Instance ? null : resolveField(target, name)));
  return adapter;
}
