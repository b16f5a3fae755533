import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder may import only from those on later lines, types included. `src/types.ts` has the public types for all.
const LAYERS = [
  ['react'],
  ['compat', 'inspector'],
  ['controls', 'scene', 'player', 'effects'],
  ['compositor'],
  ['handover'],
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

export default typescript.config(
  { ignores: ['dist', 'tests/**/fixtures'] },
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
);
