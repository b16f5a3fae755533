// What an editor shows of the built types: completions, and the documentation on hover.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const VARIANTS = 'variants: { open: { x: 1 }, shut: { x: 0 } }';
const STATES = "{ idle: { transitions: { hover: 'up' } }, up: { transitions: { leave: 'idle' } } }, 'idle'";
const ELEMENT = ['opacity', 'backgroundColor', 'x', 'rotateY', 'strokeDashoffset', 'points', 'duration'];

/** Code with a `|` for the cursor, names to be offered there, and names not to be. */
const COMPLETIONS = [
  ["kit.animate('p', { | })", ELEMENT, ['getPropertyValue', 'onclick']],
  ['kit.animate(document.body, { x: 1, | })', ['opacity', 'ease'], ['appendChild']],
  ['kit.animate([{ size: 1, grow() {} }], { | })', ['size', 'duration'], ['grow', 'opacity']],
  ["kit.animate('p', { x: { | } })", ['to', 'from', 'ease']],
  ["kit.animate('p', { keyframes: [{ | }] })", ELEMENT],
  ["kit.createTimeline().add('p', { | })", ELEMENT],
  ['kit.createTimeline().add({ size: 1 }, { | })', ['size']],
  ["kit.utils.set('p', { | })", ELEMENT],
  ["kit.waapi.animate('p', { | })", ['opacity', 'x', 'duration']],
  ["kit.createAnimatable('p', { | })", ELEMENT],
  ['({ | }) satisfies kit.AnimationParams', ELEMENT],
  ["reactive.bindValues('p', { | })", ['opacity', 'scaleX']],
  [`controls.createControls('p', { ${VARIANTS} }).start('|')`, ['open', 'shut']],
  ["controls.createControls('p').start({ | })", ELEMENT],
  [`controls.createStateMachine(${STATES}).send('|')`, ['hover', 'leave']],
  [`react.useAnimationStateMachine(${STATES}).send('|')`, ['hover', 'leave']],
  [`react.useAnimationControls({ ${VARIANTS} }).set('|')`, ['open', 'shut']],
  [`<react.animated.p variants={{ open: {}, shut: {} }} whileHover="|" />`, ['open', 'shut']],
  ['<react.animated.p animate={{ | }} />', ELEMENT],
  ['<react.animated.a | />', ['href', 'onClick', 'exit', 'whilePress']],
  [`svelte.animated({ ${VARIANTS}, animate: '|' })`, ['open', 'shut']],
  [`vue.useAnimationControls(null, { ${VARIANTS} }).start('|')`, ['open', 'shut']],
];

const VALID = `
  kit.animate('p', { '--a': 1, 'font-size': 2, anything: [0, 1], x: (target, index) => target.offsetTop + index });
  kit.animate({ size: 1, duration: 2 }, { other: 1, size: (target) => target.size, duration: 9 });
  export const generic = <Of extends object>(target: Of) => kit.animate(target, { x: 1 });
  const typed: controls.Controls = controls.createControls('p', { ${VARIANTS} });
  typed.start(location.hash);
  const machine: controls.StateMachine = controls.createStateMachine(${STATES}).send(location.hash);
  const x = react.useValue(0);
  <react.animated.p ref={(p) => p?.focus()} style={{ x, scale: x, color: 'red' }} animate={{ y: x }}>{x}</react.animated.p>;
  <react.Reorder values={[1]} onReorder={(values) => values[0].toFixed()} />;
  <react.Layout as="ul" duration={9} className="a" />;
  // @ts-expect-error
  kit.animate({ size: 1 }, { size: 2, loop: 'yes' });`;

const { exports: entries } = JSON.parse(readFileSync('package.json', 'utf8'));
const NAMES = ['controls', 'reactive', 'react', 'vue', 'svelte'];
const header = `import * as kit from 'kit';${NAMES.map((name) => `import * as ${name} from 'kit/${name}';`).join('')}\n`;

const sources = new Map(
  [...COMPLETIONS.map(([code]) => code), VALID].map((code, index) => [resolve(`editor-${index}.tsx`), header + code]),
);
const files = [...sources.keys()];

// The compatibility layers have the options of the libraries that they stand in for.
const typeFiles = Object.entries(entries)
  .filter(([name, entry]) => entry.import && !/anime3|velocity/.test(name))
  .map(([, entry]) => resolve(entry.import.types));

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    strict: true,
    types: [],
    jsx: ts.JsxEmit.ReactJSX,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  }),
  getScriptFileNames: () => [...files, ...typeFiles],
  getScriptVersion: () => '1',
  getScriptSnapshot: (file) =>
    ts.ScriptSnapshot.fromString(sources.get(file)?.replace('|', '') ?? ts.sys.readFile(file) ?? ''),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

test.each(COMPLETIONS.map(([code, wanted, unwanted = []], index) => [code, wanted, unwanted, files[index]]))(
  '%s',
  (_, wanted, unwanted, file) => {
    const offered = service
      .getCompletionsAtPosition(file, sources.get(file).indexOf('|'))
      .entries.map(({ name }) => name);
    expect([...wanted, ...unwanted].filter((name) => offered.includes(name))).toEqual(wanted);
  },
);

test('any other name still compiles', () => {
  const problems = service.getSemanticDiagnostics(files.at(-1));
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([]);
});

const checker = () => service.getProgram().getTypeChecker();
const tagOf = (symbol, name) => symbol.getJsDocTags(checker()).find((tag) => tag.name === name);
const textOf = (symbol) =>
  ts.displayPartsToString([
    ...symbol.getDocumentationComment(checker()),
    ...(tagOf(symbol, 'defaultValue')?.text ?? []),
  ]);

function exported() {
  const modules = typeFiles.map((file) => checker().getSymbolAtLocation(service.getProgram().getSourceFile(file)));
  const symbols = modules.flatMap((module) => checker().getExportsOfModule(module));
  return [
    ...new Set(symbols.map((each) => (each.flags & ts.SymbolFlags.Alias ? checker().getAliasedSymbol(each) : each))),
  ];
}

test('each option has a description and a default, and each time its unit', () => {
  const options = exported()
    .filter(({ name }) => /(Params|Options|Props)$/.test(name))
    .flatMap((symbol) => checker().getPropertiesOfType(checker().getDeclaredTypeOfSymbol(symbol)))
    .filter(({ name, flags }) => flags & ts.SymbolFlags.Optional && !/^on[A-Z]/.test(name))
    .filter(({ declarations }) => declarations?.[0]?.getSourceFile().fileName.startsWith(resolve('dist')));
  const isTime = ({ name }) => /^(duration|interval|stagger|delay)|(Delay|Duration)$/.test(name);
  const lacking = options.filter(
    (option) =>
      !option.getDocumentationComment(checker()).length ||
      !tagOf(option, 'defaultValue') ||
      (isTime(option) && !/\bms\b|milliseconds/i.test(textOf(option))),
  );
  const placeOf = ({ name, declarations: [node] }) => `${node.getSourceFile().fileName.split('dist/esm/')[1]} ${name}`;
  expect(options.length).toBeGreaterThan(200);
  expect([...new Set(lacking.map(placeOf))]).toEqual([]);
});

test('each main function has an example', () => {
  const MAIN =
    /^(create(?!Spring|SeededRandom)[A-Z]|use[A-Z]|v[A-Z]|bind[A-Z])|Value$|^(animated?|stagger|spring|onScroll|splitText|scrambleText|morphTo|effect|scrollTo|sequence|compose|hover|press|inView|accelerate|toCSS|set|get|Presence|Layout|Reorder)$/;
  const main = exported().filter(
    ({ name, flags }) => MAIN.test(name) && flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable),
  );
  expect(main.length).toBeGreaterThan(50);
  const placeOf = ({ name, declarations: [node] }) => `${node.getSourceFile().fileName.split('dist/esm/')[1]} ${name}`;
  expect(main.filter((symbol) => !tagOf(symbol, 'example')).map(placeOf)).toEqual([]);
});
