import { checkFunction } from '../base/checks.js';
import { resetWarnings } from '../base/report.js';
import { context } from '../base/settings.js';
import { requireElement, resizeObserverFor } from '../targets/elements.js';
import type { DOMTargetsParam } from '../targets/types.js';
import { buildUnits } from './build.js';
import { type Cleanup, keepingTime } from './effects.js';
import { type Look, read } from './read.js';
import type { SplitEffect, SplitTemplate, TextSplitterParams } from './types.js';

/** How long the width must hold still before lines are split again, in ms. */
const RESIZE_DELAY = 150;

const splitters = /* @__PURE__ */ new WeakMap<Element, TextSplitter>();

/** The text of an element, split into lines, words and characters that can be animated. */
export class TextSplitter {
  /** The element that is split; `undefined` if none was found. */
  $target!: HTMLElement;
  /** The target's markup before the split. Set it and call `refresh()` to change the text. */
  html = '';
  /** The line elements. */
  lines: HTMLElement[] = [];
  /** The word elements. */
  words: HTMLElement[] = [];
  /** The character elements. */
  chars: HTMLElement[] = [];
  /** The `lines` parameter. */
  lineTemplate: SplitTemplate;
  /** The `words` parameter. */
  wordTemplate: SplitTemplate;
  /** The `chars` parameter. */
  charTemplate: SplitTemplate;
  /** Whether there are lines, and no words or characters. */
  linesOnly: boolean;
  /** The `accessible` parameter. */
  accessible: boolean;
  /** The `includeSpaces` parameter. */
  includeSpaces: boolean;
  /** The `debug` parameter. */
  debug: boolean;
  /** Whether the text has been split. Lines wait for fonts that are still loading. */
  ready = false;
  /** The target's width at the last split. */
  width = 0;
  /** What runs after each split. */
  effects: ReturnType<typeof keepingTime>[] = [];
  /** What undoes the effects before the next split. */
  effectsCleanups: Cleanup[] = [];
  /** Watches the target's width. */
  resizeObserver?: ResizeObserver;
  /** The pending split after a resize. */
  resizeTimeout?: number;
  /** The `html` that is in the page. */
  private _html?: string;
  /** The elements as they were, for as long as they are split. */
  private _originals?: Map<Element, Look>;
  /** Whether a split is due once fonts have loaded. */
  private _waiting?: boolean;

  constructor(target: DOMTargetsParam | null, parameters?: TextSplitterParams) {
    const { lines = false, words = true, chars = false, accessible = true, includeSpaces, debug } = parameters ?? {};
    this.lineTemplate = lines;
    this.wordTemplate = words;
    this.charTemplate = chars;
    this.linesOnly = !!lines && !words && !chars;
    this.accessible = accessible;
    this.includeSpaces = !!includeSpaces;
    this.debug = !!debug;
    resetWarnings();
    const element = requireElement('target', target);
    if (element) {
      // Splitting what is already split would nest the units and speak the text twice.
      splitters.get(element)?.revert();
      splitters.set(element, this);
      this.$target = element;
      this.html = this._html = element.innerHTML;
      context._scope?.register(this);
      this.split();
    }
  }

  /** Runs a function now and after every later split. A timer that it returns keeps its time. */
  addEffect(effect: SplitEffect): this {
    if (checkFunction('effect', effect)) {
      const run = keepingTime(effect);
      this.effects.push(run);
      if (this._originals) this.effectsCleanups.push(run(this));
    }
    return this;
  }

  /** Splits lines again. Words and characters alone are only split again with `clearCache`. */
  split(clearCache?: boolean): this {
    const { $target: target, lineTemplate } = this;
    if (!target || !(lineTemplate || ((this.wordTemplate || this.charTemplate) && (clearCache || !this._originals))))
      return this;
    const { fonts } = target.ownerDocument;
    this._keepingFocus(() => {
      this._restore();
      // This layout is also what makes the fonts of the text start loading.
      this.width = target.offsetWidth;
      // Firefox also says 'loading' for a font of its own, which only draws list bullets.
      const isLoading = fonts?.status === 'loading' && [...fonts].some((face) => face.status === 'loading');
      this._waiting = isLoading && !!lineTemplate;
      this.ready = !this._waiting;
      if (this.ready) this._build(!isLoading);
      else fonts.ready.then(() => this._waiting && this.split());
    });
    if (this.ready) this.effectsCleanups = this.effects.map((run) => run(this));
    return this;
  }

  /** Splits again from the start, taking up any change to `html`. */
  refresh(): this {
    return this.split(true);
  }

  /** Undoes the effects, puts back the very nodes that were there, and stops watching the target. */
  revert(): this {
    this._waiting = false;
    if (this.$target) this._keepingFocus(() => this._restore());
    return this;
  }

  /** Moving an element takes the focus from it. */
  private _keepingFocus(change: () => void): void {
    const focused = this.$target.querySelector<HTMLElement>(':focus');
    change();
    focused?.focus({ preventScroll: true });
  }

  private _restore(): void {
    clearTimeout(this.resizeTimeout);
    this.resizeObserver?.disconnect();
    this.effectsCleanups.splice(0).forEach((cleanUp) => cleanUp(this));
    this._originals?.forEach((look, element) => element.replaceChildren(...look._children));
    this._originals = undefined;
    this.lines = [];
    this.words = [];
    this.chars = [];
    if (this.html !== this._html) this.$target.innerHTML = this._html = this.html;
  }

  private _build(hasFonts: boolean): void {
    const { $target: target } = this;
    const content = read(target);
    this._originals = content._looks;
    this._watch(buildUnits(this, content, hasFonts));
    this.width = target.offsetWidth;
    // Asking the page finds the units inside clones too.
    this.words = [...target.querySelectorAll<HTMLElement>('[data-line][data-word]:not([data-char])')];
    this.chars = [...target.querySelectorAll<HTMLElement>('[data-word][data-char]')];
  }

  private _watch(pins: Element[]): void {
    const { $target: target } = this;
    this.resizeObserver = resizeObserverFor(target, () => {
      clearTimeout(this.resizeTimeout);
      // A hidden target has no width, and nothing to split for.
      if (target.offsetWidth && target.offsetWidth !== this.width) {
        // Words stay the same elements, and only lose the line breaks that held for the old width.
        this.resizeTimeout = this.lineTemplate
          ? setTimeout(() => this.split(), RESIZE_DELAY)
          : setTimeout(() => pins.forEach((pin) => pin.remove()));
      }
    });
    this.resizeObserver.observe(target);
  }
}

/** Splits the text of an element into lines, words and characters. Of several targets, it takes the first. */
export const splitText = (target: DOMTargetsParam | null, parameters?: TextSplitterParams): TextSplitter =>
  new TextSplitter(target, parameters);
