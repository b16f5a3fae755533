import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder may import values only from those on later lines. Types may come from anywhere.
const LAYERS = [
  ['react'],
  ['compat', 'inspector'],
  ['controls', 'scene', 'player', 'effects'],
  ['draggable', 'scroll', 'layout', 'text', 'svg', 'waapi', 'adapters'],
  ['animatable'],
  ['scope'],
  ['utils'],
  ['timeline'],
  ['animation'],
  ['timer'],
  ['engine'],
  ['targets'],
  ['stagger'],
  ['values', 'eases'],
  ['math'],
  ['base'],
];

const layerRules = LAYERS.flatMap((layer, depth) =>
  layer.map((folder) => {
    const banned = LAYERS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== folder);
    const pattern = {
      regex: `^(\\.\\./)+(${banned.join('|')})/`,
      allowTypeImports: true,
      message: 'Imports point down the layers only.',
    };
    return {
      files: [`src/${folder}/**`],
      rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [pattern] }] },
    };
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
