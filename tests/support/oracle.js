import { importStepped } from './clock.js';

/** Anime.js 4.5.0, or 5.0.1 in the project `anime5`, on the stepped clock. */
export const anime = await importStepped(() => import('animejs'));
