export { createPlayer } from './player.js';
export type { Player, PlayerLabels, PlayerParams } from './types.js';
