// A minifier takes Lit's templates for text, and would ship their comments and indentation.
import { readFile } from 'node:fs/promises';
import { transformSync } from 'esbuild';

// One with an escape is not plain CSS, and stays as it is.
const STYLES = /\bcss`([^`\\]*)`/g;
// Only in HTML does a line start with a tag, and there a line break alone is the same white space.
const BEFORE_TAG = /\n +(?=<[a-z/])/g;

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
      const source = (await readFile(path, 'utf8')).replace(BEFORE_TAG, '\n');
      return { contents: source.replace(STYLES, (_, styles) => `css\`${minified(styles)}\``), loader: 'ts' };
    });
  },
};
