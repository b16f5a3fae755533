import * as kit from '../../index.js';
import { createAnime } from './anime.js';
import type { Anime } from './types.js';

/** The global `anime` of the script build: v3's function, with the names of kit that v3 does not have. */
const anime: Anime & Omit<typeof kit, keyof Anime> = /* @__PURE__ */ createAnime(kit);

export default anime;
