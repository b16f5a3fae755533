// What a Server Component gets. It may render a client module's exports, but not their members, such as `animated.div`.
import { createElement } from 'react';
import { AnimatedTag } from './animated-tag.js';
import type { Animated } from './animated.js';
import { wrappersByType } from './by-type.js';

export * from './index.js';

/** `animated`, for Server Components. */
export const animated = /* @__PURE__ */ wrappersByType(
  (type) => (props: object) => createElement(AnimatedTag, { type, props }),
) as Animated;
