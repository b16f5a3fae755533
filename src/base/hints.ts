/** What a timeline tells of itself, as the hints for its children need it. */
export interface HintParent {
  _autoplay: unknown;
}

/** Empty in production. The entry points of the `development` condition fill it. */
export const hints: {
  /** Names the likely mistakes in a call. With no targets, the parameters are all options. */
  _check?: (parameters: unknown, targets?: object[], parent?: HintParent | null) => void;
} = {};
