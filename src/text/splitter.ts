/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- the constructor sets the merged members */
import { checkFunction } from '../base/checks.js';
import { resetWarnings } from '../base/report.js';
import { context } from '../base/settings.js';
import { requireElement, resizeObserverFor } from '../targets/elements.js';
import type { DOMTargetsParam } from '../targets/types.js';
import { buildUnits, type Units } from './build.js';
import { type Cleanup, keepingTime } from './effects.js';
import { watchFonts } from './fonts.js';
import { read } from './read.js';
import type { SplitEffect, SplitFunctionValue, SplitTemplate, TextSplitterParams } from './types.js';

/** How long the width must hold still before lines are split again, in ms. */
const RESIZE_DELAY = 150;

const splitters = /* @__PURE__ */ new WeakMap<Element, TextSplitter>();

/** What a splitter's template is read as, as in Anime.js. `true` and options are kept as they were given. */
type TemplateRead = string | false | SplitFunctionValue;

// Accessors, so that a template can be given in more forms than it is read in.
export interface TextSplitter {
  /** The `lines` parameter. */
  get lineTemplate(): TemplateRead;
  set lineTemplate(template: SplitTemplate);
  /** The `words` parameter. */
  get wordTemplate(): TemplateRead;
  set wordTemplate(template: SplitTemplate);
  /** The `chars` parameter. */
  get charTemplate(): TemplateRead;
  set charTemplate(template: SplitTemplate);
}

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
  /** The units, for as long as the text is split. */
  private _units?: Units;
  private _stopWatchingFonts?: () => void;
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
      if (this._units) this.effectsCleanups.push(run(this));
    }
    return this;
  }

  /** Splits lines again. Words and characters alone are only split again with `clearCache`. */
  split(clearCache?: boolean): this {
    const { $target: target, lineTemplate } = this;
    if (!target || !(lineTemplate || ((this.wordTemplate || this.charTemplate) && (clearCache || !this._units))))
      return this;
    const { fonts } = target.ownerDocument;
    this._keepingFocus(() => {
      this._restore();
      // This layout is also what makes the fonts of the text start loading.
      this.width = target.offsetWidth;
      // Firefox also says 'loading' for a font of its own, which only draws list bullets.
      const loading = fonts?.status === 'loading' ? [...fonts].filter((face) => face.status === 'loading') : [];
      this._waiting = !!loading[0] && !!lineTemplate;
      this.ready = !this._waiting;
      if (this.ready) this._build();
      // Not `fonts.ready`, which in WebKit does not wait for a font that starts to load late.
      else void Promise.allSettled(loading.map((face) => face.loaded)).then(() => this._waiting && this.split());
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
    this._stopWatchingFonts?.();
    this._units?._restore();
    this._units = undefined;
    this.lines = [];
    this.words = [];
    this.chars = [];
    if (this.html !== this._html) this.$target.innerHTML = this.html;
    // The page may have changed the text meanwhile.
    else this.html = this.$target.innerHTML;
    this._html = this.html;
  }

  private _build(): void {
    const { $target: target } = this;
    const content = read(target);
    this._units = buildUnits(this, content);
    this._stopWatchingFonts = watchFonts(target, content, this.words[0] ?? this.chars[0], () => this._adapt(true));
    this.width = target.offsetWidth;
    this._watchWidth();
  }

  /** Lines are made anew. Words stay the same elements, and lose the line breaks that held before. */
  private _adapt(hasNewGlyphs: boolean): void {
    if (this.lineTemplate) this.split();
    else this._units!._refit(hasNewGlyphs);
  }

  private _watchWidth(): void {
    const { $target: target } = this;
    let { width } = this;
    this.resizeObserver = resizeObserverFor(target, () => {
      clearTimeout(this.resizeTimeout);
      // A hidden target has no width, and nothing to split for.
      if (!target.offsetWidth || target.offsetWidth === width) return;
      const adapt = (): void => {
        const wasHidden = !width;
        width = target.offsetWidth;
        this._adapt(wasHidden);
      };
      this.resizeTimeout = setTimeout(adapt, this.lineTemplate && width ? RESIZE_DELAY : 0);
    });
    this.resizeObserver.observe(target);
  }
}

/**
 * Splits the text of an element into lines, words and characters. Of several targets, it takes the first.
 * @example animate(splitText('h1', { chars: true }).chars, { y: [20, 0], delay: stagger(30) });
 */
export const splitText = (target: DOMTargetsParam | null, parameters?: TextSplitterParams): TextSplitter =>
  new TextSplitter(target, parameters);
