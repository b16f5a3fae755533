import type { Channel, ElementChannel } from '../reader/index.js';
import type { Attachment } from '../scroll/native.js';

/** Where a timer is, and what moves it on. */
export interface Playhead {
  /** Its time since its delay ended. */
  _time: number;
  /** How much of that passes in a millisecond; 0 while it stands still. */
  _rate: number;
  /** When it was at that time, on the document's timeline. */
  _at: number;
  /** While scrolling moves it: ties a native animation of an element to a part of its duration. */
  _attach?: (element: Element, start: number, end: number) => Attachment | undefined;
}

/** Whatever shows a timer's channels in place of script. */
export interface Stage {
  /** Gets ready to show what it can. Returns the channels that it takes, and those that it leaves. */
  _take(): [taken: ElementChannel[], left: Channel[]];
  /** Shows them from a playhead on. Returns the time at which it must be given one again. */
  _show(playhead: Playhead): number;
  /** Reads the page as it is without a channel. */
  _unseen(channel: Channel, read: () => void): void;
  /** Stops showing a channel, since someone else wants it; or all channels. */
  _drop(channel?: Channel): void;
}
