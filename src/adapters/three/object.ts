import type { Material, Mesh, Object3D, ShaderMaterial } from 'three';
import { degToRad, radToDeg } from '../../math/number.js';
import type { TargetAdapterEntry } from '../types.js';
import { materialsOf } from './fields.js';
import { applyShear, SHEAR_NAMES } from './shear.js';
import { numberEntry, originEntry } from './values.js';

type Entry = TargetAdapterEntry<Object3D>;

const shears = /* @__PURE__ */ new WeakMap<Object3D, number[]>();

/** The opacity of objects that have no material to keep it in, such as groups. */
const opacities = /* @__PURE__ */ new WeakMap<Object3D, number>();

/** An object's skew and origin, which from now on are part of its matrix. */
function shearOf(object: Object3D): number[] {
  const known = shears.get(object);
  if (known) return known;
  const parts = SHEAR_NAMES.map(() => 0);
  const { updateMatrix } = object;
  object.updateMatrix = () => {
    updateMatrix.call(object);
    applyShear(object.matrix.elements, parts, 0);
  };
  shears.set(object, parts);
  return parts;
}

/** The uniform that a material's shader reads its opacity from, if it has one. */
function opacityUniformOf(material: Material): { value: number } | undefined {
  const uniform = (material as Partial<ShaderMaterial>).uniforms?.opacity;
  return typeof uniform?.value === 'number' ? uniform : undefined;
}

const readOpacity = (material: Material): number => opacityUniformOf(material)?.value ?? material.opacity;

function writeOpacity(material: Material, opacity: number): void {
  const uniform = opacityUniformOf(material);
  if (uniform) uniform.value = opacity;
  material.opacity = opacity;
}

/** The opacity of an object's first material. */
export function opacityOf(object: Object3D): number {
  const { material } = object as Partial<Mesh>;
  const first = Array.isArray(material) ? material[0] : material;
  return (first && readOpacity(first)) ?? opacities.get(object) ?? 1;
}

/** Sets the opacity of all of an object's materials. */
export function setOpacity(object: Object3D, opacity: number): void {
  const { material } = object as Partial<Mesh>;
  if (Array.isArray(material)) for (const each of material) writeOpacity(each, opacity);
  else if (material) writeOpacity(material, opacity);
  else opacities.set(object, opacity);
}

const canBeSeen = (object: Object3D): boolean =>
  !!(object.scale.x && object.scale.y && object.scale.z && opacityOf(object));

/** An entry that hides its object while that has no size or no opacity, which saves drawing it. */
const hidingEntry = (
  get: (object: Object3D) => number,
  set: (object: Object3D, value: number) => unknown,
  save = (object: Object3D, value = get(object)): (() => unknown) =>
    () =>
      set(object, value),
): Entry => ({
  ...numberEntry(get, (object, value) => {
    set(object, value);
    object.visible = canBeSeen(object);
  }),
  _save(object) {
    const restore = save(object);
    const hiddenOnPurpose = !object.visible && canBeSeen(object);
    return () => {
      restore();
      object.visible = !hiddenOnPurpose && canBeSeen(object);
    };
  },
});

function saveScale({ scale }: Object3D): () => unknown {
  const saved = scale.clone();
  return () => scale.copy(saved);
}

function saveOpacity(object: Object3D): () => unknown {
  const opacity = opacityOf(object);
  const saved = materialsOf(object).map((material) => [material, readOpacity(material), material.opacity] as const);
  return () => {
    setOpacity(object, opacity);
    for (const [material, shown, own] of saved) {
      writeOpacity(material, shown);
      material.opacity = own;
    }
  };
}

/** The properties of every `Object3D`. */
export function objectProperties(): Record<string, Entry> {
  const entries: Record<string, Entry> = {
    scale: hidingEntry(
      ({ scale }) => scale.x,
      ({ scale }, value) => scale.setScalar(value),
      saveScale,
    ),
    opacity: hidingEntry(opacityOf, setOpacity, saveOpacity),
    transformOrigin: originEntry(
      (object) => shears.get(object)?.slice(3) ?? [0, 0, 0],
      (object, x, y, z) => shearOf(object).splice(3, 3, x, y, z),
    ),
  };
  for (const axis of ['x', 'y', 'z'] as const) {
    entries[axis] = numberEntry(
      ({ position }) => position[axis],
      ({ position }, value) => (position[axis] = value),
    );
    entries[`rotate${axis.toUpperCase()}`] = numberEntry(
      ({ rotation }) => radToDeg(rotation[axis]),
      ({ rotation }, value) => (rotation[axis] = degToRad(value)),
    );
    entries[`scale${axis.toUpperCase()}`] = hidingEntry(
      ({ scale }) => scale[axis],
      ({ scale }, value) => (scale[axis] = value),
    );
  }
  SHEAR_NAMES.forEach((name, index) => {
    entries[name] = numberEntry(
      (object) => shears.get(object)?.[index] ?? 0,
      (object, value) => (shearOf(object)[index] = value),
    );
  });
  return entries;
}
