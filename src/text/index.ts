export { scrambleText } from './scramble.js';
export { splitText as split, splitText, TextSplitter } from './splitter.js';
export type {
  ScrambleTextParams,
  ScrambleTextTween,
  Segment,
  Segmenter,
  SplitEffect,
  SplitFunctionValue,
  SplitTemplateParams,
  SplitValue,
  TextSplitterParams,
} from './types.js';
