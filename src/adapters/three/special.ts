import { Color, type PerspectiveCamera, type Scene } from 'three';
import type { TargetAdapterEntry } from '../types.js';
import { numberEntry, readColor, writeColor } from './values.js';

type Camera = Pick<PerspectiveCamera, 'updateProjectionMatrix'> & Record<string, number>;
type Methods = Record<string, (value?: number) => number>;

const PROJECTION = ['fov', 'aspect', 'near', 'far', 'zoom', 'left', 'right', 'top', 'bottom'];

/** What cameras and sounds keep behind a `get…` and a `set…` method. */
const BEHIND_METHODS = ['focalLength', 'volume', 'refDistance', 'rolloffFactor', 'maxDistance'];

const projectionEntry = (name: string): TargetAdapterEntry<Camera> =>
  numberEntry(
    (camera) => camera[name],
    (camera, value) => {
      camera[name] = value;
      camera.updateProjectionMatrix();
    },
    (object) => 'updateProjectionMatrix' in object && name in object,
  );

function methodEntry(name: string): TargetAdapterEntry<Methods> {
  const [getter, setter] = ['get', 'set'].map((verb) => verb + name[0].toUpperCase() + name.slice(1));
  return numberEntry(
    (object) => object[getter](),
    (object, value) => object[setter](value),
    (object) => getter in object && setter in object,
  );
}

const colorBehind = ({ background }: Scene): Color =>
  (background as Color | null)?.isColor ? (background as Color) : new Color(0);

/** A scene starts with no background, so the colour may have to be made first. */
const background: TargetAdapterEntry<Scene> = {
  get: (scene) => readColor(colorBehind(scene)),
  set: (scene, value, tween) => (scene.background = writeColor(colorBehind(scene), value, tween)),
  gate: (object) => object.isScene,
  _save(scene) {
    const original = scene.background;
    const color = colorBehind(scene);
    const saved = color.clone();
    return () => {
      color.copy(saved);
      scene.background = original;
    };
  },
};

/** The properties of cameras, sounds and scenes that take more than an assignment. */
export const specialProperties = (): Record<string, TargetAdapterEntry<never>> =>
  Object.fromEntries([
    ['background', background],
    ...PROJECTION.map((name) => [name, projectionEntry(name)]),
    ...BEHIND_METHODS.map((name) => [name, methodEntry(name)]),
  ]);
