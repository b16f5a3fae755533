// Only this folder knows who owns a property. The rest of kit uses it through this file.
export { composedValue } from './additive.js';
export { type Claim, type Composable, rivalOn } from './claims.js';
export { claimAtBegin, claimProperties, indexOf, releaseProperties, tracksOn } from './free.js';
export { Hold } from './hold.js';
export { type Layer, touchStacks } from './stack.js';
export { TimelineStacks } from './timeline-stacks.js';
