import js from '@eslint/js';
import compat from 'eslint-plugin-compat';
import esx from 'eslint-plugin-es-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder may import only from those on later lines, types included. `src/types.ts` has the public types for all.
const LAYERS = [
  ['development'],
  ['react', 'vue', 'svelte', 'testing'],
  ['ui'],
  ['compat', 'inspector'],
  ['controls', 'scene', 'player', 'effects'],
  ['compositor'],
  ['handover', 'hints'],
  ['gestures', 'reactive'],
  ['reader'],
  ['draggable', 'scroll', 'layout', 'text', 'svg', 'adapters'],
  ['waapi'],
  ['animatable'],
  ['scope'],
  ['utils'],
  ['timeline'],
  ['animation'],
  ['composition'],
  ['tracks'],
  ['timer'],
  ['engine'],
  ['writers'],
  ['targets'],
  ['stagger'],
  ['values', 'eases'],
  ['math'],
  ['base'],
];

const depthOf = (folder) => LAYERS.findIndex((layer) => layer.includes(folder));
const imports = (path, message) => ({ regex: `^(\\.\\./)+${path}`, message });

const PUBLIC_ONLY = imports(
  '((composition|tracks|writers)/|(animation|timeline|timer|engine)/(?!(index|types|animation|timeline|timer|engine)\\.js)|(reader|handover)/(?!index))',
  'Layers above the core use its public API, and `reader/index.js`.',
);
const ONE_DOOR = imports('composition/(?!index)', 'Composition is used through its index.');

const layerRules = LAYERS.flatMap((layer, depth) =>
  layer.map((folder) => {
    const above = LAYERS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== folder);
    const patterns = [
      ...(above.length ? [imports(`(${above.join('|')})/`, 'Imports point down the layers only.')] : []),
      depth < depthOf('handover') ? PUBLIC_ONLY : ONE_DOOR,
    ];
    return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  }),
);

// Safari 15.4 must parse all of kit, and run `animate` and timelines. It has ES2022 but for two kinds of syntax.
const floorRules = [
  {
    files: ['src/**/*.ts'],
    extends: [esx.configs['flat/restrict-to-es2022']],
    rules: {
      'es-x/no-regexp-lookbehind-assertions': 'error',
      'es-x/no-class-static-block': 'error',
      // TypeScript turns these into static blocks.
      'es-x/no-class-static-fields': 'error',
      'es-x/no-array-prototype-findlast-findlastindex': 'off',
      'es-x/no-array-prototype-toreversed': ['error', { aggressive: true }],
      'es-x/no-array-prototype-tosorted': ['error', { aggressive: true }],
      'es-x/no-array-prototype-tospliced': ['error', { aggressive: true }],
      'es-x/no-array-prototype-with': ['error', { aggressive: true }],
    },
  },
  {
    files: LAYERS.slice(LAYERS.findIndex((layer) => layer.includes('utils')))
      .flat()
      .map((folder) => `src/${folder}/**`),
    extends: [compat.configs['flat/recommended']],
    settings: { browsers: ['safari 15.4', 'chrome 98', 'firefox 104'] },
  },
];

export default typescript.config(
  { ignores: ['dist', 'site/dist', 'site/.vitepress/{cache,.temp}', 'tests/**/fixtures'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  ...layerRules,
  ...floorRules,
);
