import { cpSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const NAMES = ['anime3', 'velocity', 'velocity1'];

const declarationsOf = (name) => `dist/esm/compat/${name}/index.d.ts`;

/** A module that is a function can only export types through a namespace, which has to name each of them. */
function typesOf(program, name) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(declarationsOf(name)));
  const aliases = checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!(symbol.flags & ts.SymbolFlags.Type)) return [];
    const { typeParameters = [] } = symbol.declarations[0];
    const list = (print) => (typeParameters.length ? `<${typeParameters.map(print).join(', ')}>` : '');
    const [declared, passed] = [list((each) => each.getText()), list((each) => each.name.text)];
    return `  type ${exported.name}${declared} = exported.${exported.name}${passed};`;
  });
  return [
    `import exported = require('../cjs/compat/${name}/index.js');`,
    'declare const callable: typeof exported.default & typeof exported;',
    'declare namespace callable {',
    ...aliases,
    '}',
    'export = callable;',
  ];
}

/**
 * Writes what `require` loads for the packages that are functions, and its types. The `imports` map picks the build behind each,
 * so that a bundle still has one engine.
 */
export function writeCallableEntries() {
  cpSync('scripts/callable.cjs', 'dist/callable/callable.cjs');
  const program = ts.createProgram(NAMES.map(declarationsOf), {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  for (const name of NAMES) {
    const lines = [
      `const exported = require('#${name}');`,
      "module.exports = require('./callable.cjs')(exported);",
      'module.exports.default = exported.default;',
      "Object.defineProperty(module.exports, '__esModule', { value: true });",
    ];
    writeFileSync(`dist/callable/${name}.cjs`, `${lines.join('\n')}\n`);
    writeFileSync(`dist/callable/${name}.d.cts`, `${typesOf(program, name).join('\n')}\n`);
  }
}
