import js from '@eslint/js';
import {defineConfig} from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A folder of src/ may import only from those before it. */
const LAYERS = [
  'text',
  'geodesy',
  'places',
  'systems',
  'crs',
  'terrain',
  'analysis',
  'formats',
  'project',
  'storage',
  'map',
  'ui',
];
const FIRST_BROWSER_LAYER = LAYERS.indexOf('storage');

function layerRules(layer, index) {
  const isCore = index < FIRST_BROWSER_LAYER;
  const later = [...LAYERS.slice(index + 1).map((name) => `${name}/`), 'core\\.js', 'index\\.js'];
  const forbidden = `^(\\.\\./)+(${later.join('|')})${isCore ? '|^(ol|lit-html)(/|$)' : ''}`;
  const message = `${layer}/ may import only from the layers before it: ${LAYERS.join(', ')}.`;
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', {patterns: [{regex: forbidden, message}]}],
      'no-restricted-syntax': [
        'error',
        {
          selector: `ImportExpression[source.value=/${forbidden.replaceAll('/', '\\u002F')}/]`,
          message,
        },
      ],
      'no-restricted-globals': isCore ? ['error', 'window', 'document'] : 'off',
    },
  };
}

export default defineConfig(
  {ignores: ['dist/', 'build/', 'styles/']},
  js.configs.recommended,
  {files: ['**/*.js'], languageOptions: {globals: {...globals.node, ...globals.browser}}},
  {files: ['test/**/*.js'], languageOptions: {globals: globals.jest}},
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {parserOptions: {projectService: true}},
    rules: {'@typescript-eslint/no-non-null-assertion': 'error'},
  },
  LAYERS.map(layerRules),
);
