import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['**/target/', 'projects/'] },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: globals.browser },
    rules: {
      ...js.configs.recommended.rules,
      curly: ['error', 'multi-line'],
      eqeqeq: 'error',
      'max-lines': ['error', 300],
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  { files: ['bench/*.js', '*/src/test/**/*.mjs'], languageOptions: { globals: globals.node } },
];
