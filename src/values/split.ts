/** Splits a text where a separator stands outside all parentheses. */
export function splitOutside(text: string, separator: string): string[] {
  const pieces = [''];
  let depth = 0;
  for (const character of text) {
    depth += +(character === '(') - +(character === ')');
    if (character === separator && !depth) pieces.push('');
    else pieces[pieces.length - 1] += character;
  }
  return pieces;
}
