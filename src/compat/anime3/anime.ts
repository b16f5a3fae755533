import { engine } from '../../engine/engine.js';
import { random } from '../../math/random.js';
import { easingOf } from './easing.js';
import { getValue, setValues, staggerOf } from './helpers.js';
import { AnimeInstance, running } from './instance.js';
import { planOf } from './plan.js';
import { path, setDashoffset } from './svg.js';
import { AnimeTimeline } from './timeline.js';
import type { Anime, AnimeParams } from './types.js';

/** Makes the function `anime`, with any further members that do not clash with its own. */
export function createAnime<More extends object>(more?: More): Anime & Omit<More, keyof Anime> {
  const anime = (parameters: AnimeParams = {}): AnimeInstance => {
    const instance = new AnimeInstance(parameters, planOf(parameters));
    if (instance.autoplay) instance.play();
    return instance;
  };
  const members: Pick<Anime, keyof Anime> = {
    version: '3.2.2',
    get running() {
      return [...running];
    },
    get speed() {
      return engine.speed;
    },
    set speed(speed) {
      engine.speed = speed;
    },
    get suspendWhenDocumentHidden() {
      return engine.pauseOnDocumentHidden;
    },
    set suspendWhenDocumentHidden(suspends) {
      engine.pauseOnDocumentHidden = suspends;
    },
    timeline: (parameters = {}) => new AnimeTimeline(parameters),
    remove: (targets) => running.forEach((instance) => instance.remove(targets)),
    random: (min, max) => random(min, max),
    stagger: staggerOf,
    set: setValues,
    get: getValue,
    easing: easingOf,
    path,
    setDashoffset,
  };
  const described = Object.getOwnPropertyDescriptors(members);
  return Object.defineProperties(Object.assign(anime, more), described) as unknown as Anime & Omit<More, keyof Anime>;
}

/** The function `anime` of Anime.js v3, on kit's engine. */
export const anime: Anime = /* @__PURE__ */ createAnime();
