import { Euler, type InstancedMesh, Matrix4, Quaternion, Vector3 } from 'three';
import { warn } from '../../base/report.js';
import { degToRad, radToDeg } from '../../math/number.js';
import { enqueue, type PendingWrite, transformQueue } from '../../targets/flush.js';
import type { InstanceParent } from './instance.js';
import { applyShear } from './shear.js';

/** Where each group of an instance's numbers starts, and how many there are in all. */
export const enum Part {
  Position = 0,
  Rotation = 3,
  Scale = 6,
  Shear = 9,
  Count = 15,
}

/** What has happened to an instance since its matrix was written. */
const enum Change {
  Moved = 1,
  Reshaped = 2,
}

const matrix = /* @__PURE__ */ new Matrix4();
const euler = /* @__PURE__ */ new Euler();
const quaternion = /* @__PURE__ */ new Quaternion();
const position = /* @__PURE__ */ new Vector3();
const scale = /* @__PURE__ */ new Vector3();

const totalOf = (angles: number[]): number => angles.reduce((sum, angle) => sum + Math.abs(angle), 0);

/**
 * The smaller of the two sets of angles that give a rotation, in degrees. three.js keeps y within a quarter turn,
 * so it reads 120 degrees about y as 180, 60 and 180.
 */
function anglesOf(rotation: Quaternion): number[] {
  const { x, y, z } = euler.setFromQuaternion(rotation);
  const angles = [x, y, z].map(radToDeg);
  const others = [angles[0], -angles[1], angles[2]].map((angle) => (angle > 0 ? angle - 180 : angle + 180));
  return totalOf(others) < totalOf(angles) - 1e-3 ? others : angles;
}

/** Whether a mesh has an instance with this id now. A batched mesh throws for one that was deleted. */
export function hasInstance(mesh: InstanceParent, id: number): boolean {
  if ('instanceMatrix' in mesh) return id < mesh.instanceMatrix.count;
  try {
    return !!mesh.getMatrixAt(id, matrix);
  } catch {
    return false;
  }
}

/** The transforms of all of a mesh's instances, packed. A matrix is written once a frame, however many parts changed. */
export class Transforms implements PendingWrite {
  _queued = false;
  _parts = new Float64Array(0);
  private _changes = new Uint8Array(0);
  /** The range of ids that holds every change. */
  private _first = 2 ** 30 - 1;
  private _last = -1;
  private _sheared = false;

  constructor(private _mesh: InstanceParent) {}

  /** Makes room for this many instances. */
  _reserve(count: number): void {
    const { _parts: parts, _changes: changes } = this;
    if (count <= changes.length) return;
    (this._parts = new Float64Array(count * Part.Count)).set(parts);
    (this._changes = new Uint8Array(count)).set(changes);
  }

  /** Takes an instance's matrix apart. */
  _load(id: number): void {
    this._mesh.getMatrixAt(id, matrix);
    matrix.decompose(position, quaternion, scale);
    // A flattened matrix has no rotation to find, and three.js would give it a scale of 1.
    if (!matrix.determinant()) {
      scale.setFromMatrixScale(matrix);
      quaternion.identity();
    }
    const at = id * Part.Count;
    this._parts.set([...position, ...anglesOf(quaternion), ...scale, 0, 0, 0, 0, 0, 0], at);
    this._changes[id] = 0;
  }

  /** Sets one number of an instance. What is not a number is left out. */
  _set(id: number, part: number, value: number): void {
    if (typeof value !== 'number' || value !== value) return warn('instance value', value);
    this._parts[id * Part.Count + part] = value;
    this._changes[id] |= part < Part.Rotation ? Change.Moved : Change.Reshaped;
    if (part >= Part.Shear) this._sheared = true;
    if (id < this._first) this._first = id;
    if (id > this._last) this._last = id;
    if (!this._queued) enqueue(transformQueue, this);
  }

  _flush(): void {
    const { _mesh: mesh, _parts: parts, _changes: changes, _first: first, _last: last } = this;
    if (last < 0) return;
    const attribute = (mesh as Partial<InstancedMesh>).instanceMatrix;
    const array = attribute?.array;
    for (let id = first; id <= last; id++) {
      if (!changes[id]) continue;
      const at = id * Part.Count;
      if (!array) {
        if (hasInstance(mesh, id)) mesh.setMatrixAt(id, this._compose(at));
      } else if (changes[id] === Change.Moved && !this._sheared) {
        for (let axis = 0; axis < 3; axis++) array[id * 16 + 12 + axis] = parts[at + axis];
      } else {
        const { elements } = this._compose(at);
        for (let index = 0; index < 16; index++) array[id * 16 + index] = elements[index];
      }
    }
    changes.fill(0, first, last + 1);
    this._first = changes.length;
    this._last = -1;
    if (attribute) attribute.needsUpdate = true;
  }

  /** Written out, since this runs for every instance and three.js would go by way of a quaternion. */
  private _compose(at: number): Matrix4 {
    const parts = this._parts;
    const { elements } = matrix;
    const x = degToRad(parts[at + Part.Rotation]);
    const y = degToRad(parts[at + Part.Rotation + 1]);
    const z = degToRad(parts[at + Part.Rotation + 2]);
    const sinX = x && Math.sin(x);
    const sinY = y && Math.sin(y);
    const sinZ = z && Math.sin(z);
    const cosX = x ? Math.cos(x) : 1;
    const cosY = y ? Math.cos(y) : 1;
    const cosZ = z ? Math.cos(z) : 1;
    const scaleX = parts[at + Part.Scale];
    const scaleY = parts[at + Part.Scale + 1];
    const scaleZ = parts[at + Part.Scale + 2];
    elements[0] = cosY * cosZ * scaleX;
    elements[1] = (cosX * sinZ + sinX * sinY * cosZ) * scaleX;
    elements[2] = (sinX * sinZ - cosX * sinY * cosZ) * scaleX;
    elements[4] = -cosY * sinZ * scaleY;
    elements[5] = (cosX * cosZ - sinX * sinY * sinZ) * scaleY;
    elements[6] = (sinX * cosZ + cosX * sinY * sinZ) * scaleY;
    elements[8] = sinY * scaleZ;
    elements[9] = -sinX * cosY * scaleZ;
    elements[10] = cosX * cosY * scaleZ;
    elements[3] = elements[7] = elements[11] = 0;
    elements[15] = 1;
    for (let axis = 0; axis < 3; axis++) elements[12 + axis] = parts[at + axis];
    if (this._sheared) applyShear(elements, parts, at + Part.Shear);
    return matrix;
  }
}
