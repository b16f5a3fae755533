'use client';

import { createElement, type ElementType, type ReactElement } from 'react';
import { animated } from './animated.js';

/** `animated(type)` as one plain component, which is all that a Server Component can refer to. */
export const AnimatedTag = ({ type, props }: { type: ElementType; props: object }): ReactElement =>
  createElement(animated(type) as ElementType, props);
