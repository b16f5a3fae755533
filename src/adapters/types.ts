/** What a setter is told about the tween that calls it. */
export interface AdapterTween<Of = object> {
  /** The object being animated. */
  target: Of;
  /** The name it is animated by. */
  property: string;
  /** The numbers of a list; of a colour, red, green and blue up to 255, and alpha up to 1. Reused: copy it to keep it. */
  _numbers: number[];
}

/** How one property is read and written. */
export interface TargetAdapterEntry<Of = object> {
  /** Gives the present value: a number, a boolean, or text such as a colour. */
  get(target: Of): unknown;
  /** Takes a number. For a colour or a list `value` is `undefined`: read `tween._numbers`. A keyword comes as text. */
  set(target: Of, value: number, tween: AdapterTween<Of>): void;
  /** Limits the property to some targets. @defaultValue all of them */
  gate?(target: Of): unknown;
  /** Gives a function that puts things back, where setting what `get` gave would lose something. */
  _save?(target: Of): () => void;
}

/** Gives the entry for a name that it handles, and nothing for the rest. */
export type PropertyResolver<Of = object> = {
  method(target: Of, name: string): TargetAdapterEntry<Of> | null | undefined;
}['method'];

/** Tells whether an object is of a kind. */
export type Detect<Of = object> = { method(target: Of): unknown }['method'];
