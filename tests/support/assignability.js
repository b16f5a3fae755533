// Writes and compiles a program that uses every export of Anime.js in every way that its types allow, but on kit.
import { resolve } from 'node:path';
import ts from 'typescript';

const OPTIONS = {
  strict: true,
  noEmit: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  skipLibCheck: true,
};
const PROGRAM = resolve('tests/package/fixtures/generated.ts');
const KIT = resolve('dist/esm/index.js');

/** The parameters and the result of each of a function's overloads. One that has fewer repeats its first. */
const PRELUDE = `
declare function any<T>(): T;
type Overloads<F> = F extends {
  (...a: infer A0): infer R0; (...a: infer A1): infer R1; (...a: infer A2): infer R2; (...a: infer A3): infer R3;
  (...a: infer A4): infer R4; (...a: infer A5): infer R5;
} ? [[A5, R5], [A4, R4], [A3, R3], [A2, R2], [A1, R1], [A0, R0]] : never;`;

/** Makes a declaration file of Anime.js speak of other types wherever it names one of these. */
function retarget(fileName, text, replacements) {
  const edits = [];
  const visit = (node) => {
    const replacement = ts.isTypeReferenceNode(node) && replacements.get(node.typeName.getText());
    if (replacement) edits.push([node.typeName.getStart(), node.typeName.end, replacement]);
    if (ts.isThisTypeNode(node)) edits.push([node.getStart(), node.end, 'any']);
    // What `then` passes on is typed so that it comes to `never`.
    if (ts.isIntersectionTypeNode(node) && /then: null/.test(node.getText()))
      edits.push([node.getStart(), node.end, 'any']);
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(fileName, text, OPTIONS.target, true));
  return edits.reduceRight((result, [start, end, name]) => result.slice(0, start) + name + result.slice(end), text);
}

function compile(source, library, replacements = new Map()) {
  const host = ts.createCompilerHost(OPTIONS);
  const { readFile } = host;
  host.readFile = (name) =>
    name === PROGRAM
      ? source
      : name.includes(`/${library}/`) && name.endsWith('.d.ts')
        ? retarget(name, readFile(name), replacements)
        : readFile(name);
  return ts.createProgram([PROGRAM], OPTIONS, host);
}

/** A statement for each use of a value: to call it in each way, or else to read it, and each of its members. */
function usesOf(checker, type, label, theirs, ours, depth = 0) {
  const signatures = type.getCallSignatures();
  const calls = signatures.map((_, index) => {
    const overload = `Overloads<${theirs}>[${index}]`;
    const call = `${ours}(...any<${overload}[0]>())`;
    const isVoid = signatures.at(-1 - index).getReturnType().flags & ts.TypeFlags.Void;
    return [`${label}()`, isVoid ? call : `${call} satisfies ${overload}[1]`];
  });
  if (calls.length) return calls;
  // A namespace's classes are also at the root.
  if (type.getConstructSignatures().length) return [[label, ours]];
  const isRecord =
    type.symbol?.flags & (ts.SymbolFlags.ValueModule | ts.SymbolFlags.Class | ts.SymbolFlags.TypeLiteral);
  if (depth || !isRecord) return [[label, `${ours} satisfies ${theirs}`]];
  return type.getProperties().flatMap((member) => {
    const { name, flags, declarations = [] } = member;
    const memberType = checker.getTypeOfSymbol(member);
    if (name.startsWith('_')) return [];
    const uses = usesOf(checker, memberType, `${label}.${name}`, `(${theirs})['${name}']`, `${ours}.${name}`, 1);
    const isField =
      flags & (ts.SymbolFlags.Property | ts.SymbolFlags.SetAccessor) && declarations.some(ts.isClassElement);
    return isField ? [...uses, [`${label}.${name} =`, `${ours}.${name} = any<(${theirs})['${name}']>()`]] : uses;
  });
}

/**
 * The uses of a library's exports that do not compile with kit's, as `[use, message]`. The library's classes count as
 * kit's, whose members are checked one by one. `narrowed` gives other types in place of some of the library's.
 * A type is taken to be one that programs write, unless `results` matches its name.
 */
export function incompatibilitiesWith(library, narrowed, results) {
  const imports = `import * as theirs from '${library}'; import * as ours from '${KIT}';`;
  const survey = compile(imports, library);
  const checker = survey.getTypeChecker();
  const module = checker.getSymbolAtLocation(survey.getSourceFile(PROGRAM).statements[0].moduleSpecifier);
  const replacements = new Map(
    Object.entries(narrowed).map(([name, type]) => [name, type.replaceAll('ours.', `import('${KIT}').`)]),
  );
  const uses = checker.getExportsOfModule(module).flatMap((exported) => {
    const { name } = exported;
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (symbol.flags & ts.SymbolFlags.Class) {
      replacements.set(name, `import('${KIT}').${name}`);
      const construct = `new ours.${name}(...any<ConstructorParameters<typeof theirs.${name}>>())`;
      const members = usesOf(
        checker,
        checker.getDeclaredTypeOfSymbol(symbol),
        name,
        `theirs.${name}`,
        `any<ours.${name}>()`,
      );
      return [[`new ${name}`, construct], ...members];
    }
    if (symbol.flags & ts.SymbolFlags.Value)
      return usesOf(checker, checker.getTypeOfSymbol(symbol), name, `typeof theirs.${name}`, `ours.${name}`);
    const [{ typeParameters = [] }] = symbol.declarations;
    const needed = typeParameters.filter((parameter) => !parameter.default).map(() => 'number');
    const type = needed.length ? `${name}<${needed}>` : name;
    const [from, to] = results.test(name) ? ['ours', 'theirs'] : ['theirs', 'ours'];
    return [[`type ${name}`, `any<${from}.${type}>() satisfies ${to}.${type}`]];
  });
  const head = `${imports}${PRELUDE}\n`;
  const program = compile(head + uses.map(([, statement]) => `${statement};`).join('\n'), library, replacements);
  const file = program.getSourceFile(PROGRAM);
  const firstLine = head.split('\n').length - 1;
  const problems = program.getSemanticDiagnostics(file).map(({ start, messageText }) => {
    const [use] = uses[file.getLineAndCharacterOfPosition(start).line - firstLine] ?? ['imports'];
    return [use, ts.flattenDiagnosticMessageText(messageText, '\n')];
  });
  return {
    count: uses.length,
    problems: [...problems, ...program.getSyntacticDiagnostics(file).map(({ messageText }) => ['syntax', messageText])],
  };
}

/** The names of values and types that each of some modules exports. */
export function namesExportedBy(modules) {
  const program = compile(modules.map((module) => `import {} from '${module}';`).join('\n'));
  const checker = program.getTypeChecker();
  return program
    .getSourceFile(PROGRAM)
    .statements.map(({ moduleSpecifier }) => checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)))
    .map((symbols) => symbols.map(({ name }) => name));
}
