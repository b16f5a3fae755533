import { Color, type InstancedMesh } from 'three';
import type { TargetAdapterEntry } from '../types.js';
import type { Instance } from './instance.js';
import { hasInstance } from './transforms.js';
import { numberEntry, originEntry, readColor, writeColor } from './values.js';

type Entry = TargetAdapterEntry<Instance>;

const scratch = /* @__PURE__ */ new Color();

/** Instances are white until one is given a colour. Before that, older versions of three.js throw. */
function colorOf({ parent, id }: Instance, color: Color): Color {
  color.setRGB(1, 1, 1);
  try {
    if ((parent as Partial<InstancedMesh>).instanceColor !== null) parent.getColorAt(id, color);
  } catch {
    // It stays white.
  }
  return color;
}

function setColor({ parent, id }: Instance, color: Color): void {
  if (!hasInstance(parent, id)) return;
  parent.setColorAt(id, color);
  if ('instanceColor' in parent) parent.instanceColor!.needsUpdate = true;
}

const color: Entry = {
  get: (instance) => readColor(colorOf(instance, scratch), instance),
  set: (instance, value, tween) =>
    setColor(
      instance,
      writeColor(tween._numbers.length === 4 ? scratch : colorOf(instance, scratch), value, tween, instance),
    ),
  _save(instance) {
    const saved = colorOf(instance, new Color());
    return () => setColor(instance, saved);
  },
};

/** The properties of an instance that its accessors cannot serve. */
export const instanceProperties = (): Record<string, Entry> => ({
  color,
  transformOrigin: originEntry(
    (instance) => [instance.transformOriginX, instance.transformOriginY, instance.transformOriginZ],
    (instance, x, y, z) => Object.assign(instance, { transformOriginX: x, transformOriginY: y, transformOriginZ: z }),
  ),
  // Only an uneven scale needs an entry, to be put back as it was.
  scale: {
    ...numberEntry<Instance>(
      (instance) => instance.scale,
      (instance, scale) => (instance.scale = scale),
      ({ scaleX, scaleY, scaleZ }) => Math.abs(scaleX - scaleY) + Math.abs(scaleX - scaleZ) > Math.abs(scaleX) * 1e-5,
    ),
    _save(instance) {
      const { scaleX, scaleY, scaleZ } = instance;
      return () => Object.assign(instance, { scaleX, scaleY, scaleZ });
    },
  },
});
