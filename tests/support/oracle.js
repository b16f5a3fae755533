import { importStepped } from './clock.js';

/** Anime.js 4.5.0, on the stepped clock. */
export const anime = await importStepped(() => import('animejs'));
