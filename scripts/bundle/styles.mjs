// A minifier takes Lit's css`…` for text, and would ship its comments and indentation.
import { readFile } from 'node:fs/promises';
import { transformSync } from 'esbuild';

// One with an escape is not plain CSS, and stays as it is.
const STYLES = /\bcss`([^`\\]*)`/g;

/** A name stands in for each ${…}. Where no name may stand, the parser warns, and the text is kept. */
function minified(styles) {
  const expressions = [];
  const plain = styles.replace(/\$\{[^{}]*\}/g, (expression) => `__${expressions.push(expression) - 1}__`);
  const { code, warnings } = transformSync(plain, { loader: 'css', minifyWhitespace: true, charset: 'utf8' });
  return warnings.length > 0 ? styles : code.trim().replace(/__(\d+)__/g, (_, index) => expressions[index]);
}

export const minifyStyles = {
  name: 'minify-styles',
  setup(builder) {
    builder.onLoad({ filter: /[\\/]web[\\/]elements[\\/].*\.ts$/, namespace: 'file' }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      return { contents: source.replace(STYLES, (_, styles) => `css\`${minified(styles)}\``), loader: 'ts' };
    });
  },
};
