import type { TransitionConfig } from 'svelte/transition';
import { globals } from '../base/settings.js';
import { isSimulatedDOM } from '../base/simulated-dom.js';
import { engine } from '../engine/engine.js';
import { kebabCase } from '../targets/computed.js';
import { type AnimatedParams, firstStyleOf, statesWithin } from '../ui/element-tree.js';
import { setLeaving } from '../ui/presence.js';

/**
 * `transition:presence`: keeps an element on the page until the `exit` of every animated element in it has ended.
 * @example {#if open}<p transition:presence {@attach animated({ exit: { opacity: 0 } })}></p>{/if}
 */
export function presence(element: Element): (options?: { direction?: string }) => TransitionConfig {
  // Svelte calls a function that it is given at each change of direction, where it would reuse a plain answer.
  return (options) => {
    const exits = setLeaving(statesWithin(element), options?.direction === 'out');
    const times = exits.map((run) => (run.completed ? 0 : (run.duration - run.currentTime) / run.speed));
    // Svelte times it with a native animation, so in an app's tests it goes at once.
    const duration = !isSimulatedDOM() ? Math.max(0, ...times) / globals.timeScale / (engine.speed || 1) : 0;
    return { duration };
  };
}

/**
 * The `style` attribute that shows an element's first values in a server's HTML.
 * @example <h1 style={initialStyle(entrance)} {@attach animated(entrance)}>Hello</h1>
 */
export const initialStyle = (parameters: AnimatedParams): string =>
  Object.entries(firstStyleOf(parameters))
    .map(([name, value]) => `${kebabCase(name)}: ${value};`)
    .join(' ');
