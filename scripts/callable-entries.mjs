import { cpSync, writeFileSync } from 'node:fs';

/**
 * Writes what `require` loads for the packages that are functions. The `imports` map picks the build behind each,
 * so that a bundle still has one engine.
 */
export function writeCallableEntries() {
  cpSync('scripts/callable.cjs', 'dist/callable/callable.cjs');
  for (const name of ['anime3', 'velocity', 'velocity1']) {
    const lines = [
      `const exported = require('#${name}');`,
      "module.exports = require('./callable.cjs')(exported);",
      'module.exports.default = exported.default;',
      "Object.defineProperty(module.exports, '__esModule', { value: true });",
    ];
    writeFileSync(`dist/callable/${name}.cjs`, `${lines.join('\n')}\n`);
  }
}
