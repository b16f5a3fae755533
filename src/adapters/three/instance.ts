import type { BatchedMesh, InstancedMesh } from 'three';
import { opacityOf, setOpacity } from './object.js';
import { SHEAR_NAMES } from './shear.js';
import { hasInstance, Part, type Transforms } from './transforms.js';

/** A mesh that draws many instances. */
export type InstanceParent = InstancedMesh | BatchedMesh;

/**
 * One instance of an instanced or batched mesh, as a target. Its transform is made of ordinary
 * accessors, so that the core writes it as it does the numbers of plain objects.
 */
export class Instance {
  /** Its position along x. */
  declare x: number;
  /** Its position along y. */
  declare y: number;
  /** Its position along z. */
  declare z: number;
  /** Its rotation about x, in degrees. */
  declare rotateX: number;
  /** Its rotation about y, in degrees. */
  declare rotateY: number;
  /** Its rotation about z, in degrees. */
  declare rotateZ: number;
  /** Its scale along x. */
  declare scaleX: number;
  /** Its scale along y. */
  declare scaleY: number;
  /** Its scale along z. */
  declare scaleZ: number;
  /** The shear of x by y, in degrees. */
  declare skewX: number;
  /** The shear of y by x, in degrees. */
  declare skewY: number;
  /** The shear of z by x, in degrees. */
  declare skewZ: number;
  /** Its pivot along x. */
  declare transformOriginX: number;
  /** Its pivot along y. */
  declare transformOriginY: number;
  /** Its pivot along z. */
  declare transformOriginZ: number;

  /** Not a static block, which Safari cannot parse before 16.4. */
  static _defineParts(): void {
    const names = ['x', 'y', 'z', 'rotateX', 'rotateY', 'rotateZ', 'scaleX', 'scaleY', 'scaleZ', ...SHEAR_NAMES];
    names.forEach((name, part) =>
      Object.defineProperty(this.prototype, name, {
        get(this: Instance): number {
          return this._transforms._parts[this.id * Part.Count + part];
        },
        set(this: Instance, value: number) {
          this._transforms._set(this.id, part, value);
        },
      }),
    );
  }

  constructor(
    /** The mesh that draws it. */
    public readonly parent: InstanceParent,
    /** Its index in that mesh. */
    public readonly id: number,
    private _transforms: Transforms,
  ) {}

  /** Its scale along all axes. It reads as `scaleX`. */
  get scale(): number {
    return this.scaleX;
  }
  set scale(scale: number) {
    for (let axis = 0; axis < 3; axis++) this._transforms._set(this.id, Part.Scale + axis, scale);
  }

  /** The opacity of the mesh's material, which all instances share. */
  get opacity(): number {
    return opacityOf(this.parent);
  }
  set opacity(opacity: number) {
    setOpacity(this.parent, opacity);
  }

  /** Whether a batched mesh draws it. An instanced mesh always does: scale it to 0 instead. */
  get visible(): boolean {
    const { parent, id } = this;
    return !('getVisibleAt' in parent) || (hasInstance(parent, id) && parent.getVisibleAt(id));
  }
  set visible(visible: boolean) {
    const { parent, id } = this;
    if ('setVisibleAt' in parent && hasInstance(parent, id)) parent.setVisibleAt(id, !!visible);
  }
}

Instance._defineParts();

/** An instance, by the name that Anime.js 5 has for one with its transform properties. */
export type InstanceTarget = Instance;

/** The part of a `BatchedMesh` that says which of its instances exist. */
export type BatchedMeshInternals = Partial<Record<'_instanceInfo', { active: boolean }[]>>;
