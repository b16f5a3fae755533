import type { Color, Material } from 'three';
import { degToRad, radToDeg } from '../../math/number.js';
import type { TargetAdapterEntry } from '../types.js';
import { isNumber, readColor, writeColor } from './values.js';

type Holder = Record<string, unknown>;

/** Where a name leads: a field that holds a number, a boolean or a colour. */
interface Field {
  _holder: Holder;
  _key: string;
  _isAngle: boolean;
}

const hasFlag = (value: unknown, flag: string): boolean => !!(value as Holder | undefined)?.[flag];

const isVector = (value: unknown): boolean => ['isVector2', 'isVector3', 'isVector4'].some((is) => hasFlag(value, is));

const isAnimatable = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'boolean' || hasFlag(value, 'isColor');

/** An object's materials: none, one or several. */
export const materialsOf = (object: object): Material[] => [(object as { material?: Material }).material ?? []].flat();

/** What a name may stand for on an owner: its field, a uniform node in that field, or a shader's uniform. */
function placesOf(owner: Holder, name: string): [holder: Holder, key: string][] {
  const uniform = hasFlag(owner[name], 'isUniformNode') ? owner[name] : (owner.uniforms as Holder | undefined)?.[name];
  // The uniform comes first: it is what a shader reads, though every material has an `opacity` of its own.
  return uniform
    ? [
        [uniform as Holder, 'value'],
        [owner, name],
      ]
    : [[owner, name]];
}

function axisOf(vector: unknown, axis: string): Field | undefined {
  const isAngle = hasFlag(vector, 'isEuler');
  if ((isAngle || isVector(vector)) && axis in (vector as Holder))
    return { _holder: vector as Holder, _key: axis, _isAngle: isAngle };
}

/** A colour or a uniform node that is itself the target has its value under `color`, or `x` to `w`. */
function ownValueOf(owner: Holder, name: string): Field | undefined {
  const value = owner.isUniformNode ? owner.value : owner;
  if (name === 'color' && hasFlag(value, 'isColor')) return { _holder: { value }, _key: 'value', _isAngle: false };
  if (owner.isUniformNode && /^[xyzw]$/.test(name)) return axisOf(value, name);
}

function fieldOf(owner: Holder, name: string): Field | undefined {
  for (const [holder, key] of placesOf(owner, name)) {
    if (isAnimatable(holder[key])) return { _holder: holder, _key: key, _isAngle: /^(rotation|angle)$/.test(key) };
  }
  for (const [holder, key] of /.[XYZW]$/.test(name) ? placesOf(owner, name.slice(0, -1)) : []) {
    const field = axisOf(holder[key], name.at(-1)!.toLowerCase());
    if (field) return field;
  }
  return ownValueOf(owner, name);
}

/** One entry for fields that move together, as those of a mesh's several materials do. */
function entryOf(fields: Field[]): TargetAdapterEntry {
  const [{ _holder: first, _key: firstKey, _isAngle: isAngle }] = fields;
  const isColor = hasFlag(first[firstKey], 'isColor');
  const isBoolean = typeof first[firstKey] === 'boolean';
  return {
    get: () =>
      isColor ? readColor(first[firstKey] as Color) : isAngle ? radToDeg(first[firstKey] as number) : first[firstKey],
    set(_, value, tween) {
      for (const { _holder: holder, _key: key } of fields) {
        if (isColor) writeColor(holder[key] as Color, value, tween, first[firstKey] as Color);
        else if (isNumber(value, tween)) holder[key] = isBoolean ? !!value : isAngle ? degToRad(value) : value;
      }
    },
    _save() {
      const saved = fields.map(({ _holder: holder, _key: key }) =>
        isColor ? (holder[key] as Color).clone() : holder[key],
      );
      return () =>
        fields.forEach(({ _holder: holder, _key: key }, index) =>
          isColor ? (holder[key] as Color).copy(saved[index] as Color) : (holder[key] = saved[index]),
        );
    },
  };
}

/** Finds a name on a target, or else on its materials. */
export function resolveField(target: object, name: string): TargetAdapterEntry | undefined {
  const own = fieldOf(target as Holder, name);
  // A plain number needs no adapter, and the core writes it faster.
  if (own?._holder === target && !own._isAngle && typeof own._holder[name] === 'number') return;
  if (own) return entryOf([own]);
  if (typeof (target as Holder)[name] === 'string') return;
  const fields = materialsOf(target).flatMap((material) => fieldOf(material as unknown as Holder, name) ?? []);
  if (fields.length) return entryOf(fields);
}
