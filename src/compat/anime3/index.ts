export * from '../../index.js';
export { anime as default } from './anime.js';
export type {
  Anime,
  AnimeAnimatable,
  AnimeAnimation,
  AnimeCallbacks,
  AnimeDirection,
  AnimeFunctionValue,
  AnimeParams,
  AnimeStaggerParams,
  AnimeTweenParams,
} from './types.js';
export type { AnimeInstance } from './instance.js';
export type { AnimeTimeline } from './timeline.js';
export type { AnimePlayhead } from './playhead.js';
export type { PathValue as AnimePathValue } from './svg.js';
