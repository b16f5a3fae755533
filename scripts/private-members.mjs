// Members whose names start with `_` are private to kit. The build shortens them and leaves them out of the types.
import { readdirSync, readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import ts from 'typescript';

const PRIVATE = /^_[a-z]/;

// Anime.js's documentation has programs read `tween._numbers` and `timer._currentIteration`.
const KEPT = ['_numbers', '_currentIteration'];

// Nearly every bundle has these, so their names count for most.
const CORE = /^(animation|composition|eases|engine|targets|timer|tracks|values|writers)\b/;

const LETTERS = 'etnrisoaclhudfpmgvybwxkzjqETNRISOACLHUDFPMGVYBWXKZJQ';

/** One short name for each private name in the source, the shortest for the commonest. */
function shortNames() {
  const counts = new Map();
  for (const file of readdirSync('src', { recursive: true }).sort()) {
    if (!file.endsWith('.ts')) continue;
    for (const [name] of readFileSync(`src/${file}`, 'utf8').matchAll(/\b_[a-z]\w*/g)) {
      counts.set(name, (counts.get(name) ?? 0) + (CORE.test(file) ? 20 : 1));
    }
  }
  const names = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a));
  // The prefix keeps them clear of public names such as `x`, and of those a subclass may add.
  const shorten = (rank) => `_${LETTERS[rank % LETTERS.length]}${LETTERS[Math.floor(rank / LETTERS.length) - 1] ?? ''}`;
  return Object.fromEntries(names.map((name, rank) => [name, KEPT.includes(name) ? false : shorten(rank)]));
}

/** A rollup plugin that shortens private members, the same way in every file. */
export function shortenPrivateMembers() {
  const mangleCache = shortNames();
  return {
    name: 'shorten-private-members',
    transform(code, id) {
      if (!id.endsWith('.ts')) return null;
      const result = transformSync(code, { mangleProps: PRIVATE, mangleQuoted: true, mangleCache, sourcemap: true });
      const missed = /"(_[a-z]\w{2,})"/.exec(result.code)?.[1];
      if (mangleCache[missed]) this.error(`${missed} is named in a string, which cannot be shortened with it`);
      return { code: result.code, map: result.map };
    },
  };
}

/** A TypeScript transformer that drops private members from declaration files. */
export function hidePrivateMembers(context) {
  const visit = (node) =>
    (ts.isClassElement(node) || ts.isTypeElement(node)) &&
    PRIVATE.test(node.name?.text ?? '') &&
    !KEPT.includes(node.name.text)
      ? undefined
      : ts.visitEachChild(node, visit, context);
  return visit;
}
