/** Spaces at which a line may break. */
export const GAP = /((?:[^\S\xa0\u2007\u202f]|\u200b)+)/;

/**
 * A newline, a gap, or a few lines' worth of words with the gap after each. Measuring a word takes time in
 * proportion to the length of its text node, so long texts are first cut into these.
 */
export const CHUNK = /\n|(?:[^\S\n\xa0\u2007\u202f]|\u200b)+|[^\n]{1,300}[^\n 。]*[ 。]*/g;

/** Scripts whose letters change shape with their neighbours: Arabic, Syriac, N'Ko, Mongolian and Adlam. */
export const JOINING = /[\u0620-\u08ff\u1820-\u18af\u{1e900}-\u{1e95f}]/u;

/** Scripts written without spaces: Thai, Lao, Myanmar, Khmer, Japanese and Chinese. */
const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff\u3040-\u9fff]/;

const segmenters: Record<string, Intl.Segmenter> = {};

/** Roughly a grapheme: a flag, or a character with its marks and whatever is joined to it. */
const CLUSTER = /\p{RI}{2}|[^](?:[\p{M}\p{EMod}\u0e33\u{e0020}-\u{e007f}]|\u200d\p{ExtPict}?)*/gu;

/** Without a segmenter there is no dictionary, so each character of an unspaced script counts as a word. */
function segment(text: string, granularity: 'word' | 'grapheme'): string[] {
  if (Intl.Segmenter) {
    const segmenter = (segmenters[granularity] ??= new Intl.Segmenter([], { granularity }));
    return Array.from(segmenter.segment(text), (each) => each.segment);
  }
  return merge(
    text.match(CLUSTER) ?? [],
    (before, part) => granularity === 'word' && !/\p{P}/u.test(before) && !UNSPACED.test(before + part),
  );
}

/** Joins each part to the one before it where they belong together. */
function merge(parts: string[], belong: (before: string, part: string) => boolean): string[] {
  const merged: string[] = [];
  parts.forEach((part, index) => merged.push(index && belong(parts[index - 1], part) ? merged.pop() + part : part));
  return merged;
}

/** What a reader sees as single characters: an emoji sequence is one, and so is a letter with its marks. */
export const graphemesOf = (text: string): string[] => (/[^ -~]/.test(text) ? segment(text, 'grapheme') : [...text]);

/** Full-width punctuation closes up when it comes in pairs, but only within one box. */
const isTightPair = (before: string, part: string): boolean => /[\u3001-\u301f\uff08-\uff1f]{2}/.test(before + part);

/** The words of a text that has no gaps. Punctuation stays with its word. */
export const wordsOf = (text: string): string[] =>
  UNSPACED.test(text)
    ? merge(
        segment(text, 'word'),
        (before, part) =>
          isTightPair(before, part) || /[\p{Ps}\p{Pi}]/u.test(before) || /^(?![\p{Ps}\p{Pi}])\p{P}/u.test(part),
      )
    : [text];

/**
 * The smallest parts of a word that look the same apart. Joined letters, invisible characters and consonants
 * after a virama do not.
 */
export const charsOf = (word: string): string[] =>
  JOINING.test(word)
    ? [word]
    : merge(
        graphemesOf(word),
        (before, part) =>
          isTightPair(before, part) || /^[\s\p{Cf}]/u.test(part) || /(\u0ccd|\u1039|\u17d2|\u200d)$/.test(before),
      );
