const WORDS = 'the quick brown fox jumps over a lazy dog while seven wizards quietly judge boxing matches'.split(' ');
const LINE_HEIGHT = 24;

/** Resolves once Anime.js, which always waits for fonts, has made its lines. */
const whenSplit = (splitter) => new Promise((resolve) => splitter.addEffect(() => void resolve()));

export default {
  name: 'split',
  title: 'words split into lines',
  size: 10000,
  once: true,
  setup(size) {
    const element = document.body.appendChild(document.createElement('p'));
    const text = Array.from({ length: size }, (_, index) => WORDS[(index * 7) % WORDS.length]).join(' ');
    element.style.cssText = `width: 600px; font: 16px/${LINE_HEIGHT}px sans-serif`;
    element.textContent = text;
    return { element, text, size, lineCount: element.offsetHeight / LINE_HEIGHT };
  },
  kit({ splitText }, state) {
    return whenSplit((state.split = splitText(state.element, { lines: true })));
  },
  anime({ splitText }, state) {
    return whenSplit((state.split = splitText(state.element, { lines: true })));
  },
  gsap({ SplitText }, state) {
    state.split = SplitText.create(state.element, { type: 'lines,words' });
  },
  check({ split: { lines, words }, text, size, lineCount }) {
    if (words.length !== size) throw new Error(`${words.length} words, not ${size}`);
    // Boxes round their widths, so a library that measures them may break a few lines elsewhere.
    if (Math.abs(lines.length - lineCount) > lineCount / 100)
      throw new Error(`${lines.length} lines, not ${lineCount}`);
    if (lines.map((line) => line.textContent.trim()).join(' ') !== text) throw new Error('The lines lost text');
  },
};
