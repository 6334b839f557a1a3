// A minifier takes Lit's css`…` for text, and would ship its comments and indentation.
import { readFile } from 'node:fs/promises';
import { transformSync } from 'esbuild';

// One with a ${…} or an escape is not plain CSS, and stays as it is.
const PLAIN_STYLES = /\bcss`([^`$\\]*)`/g;

export const minifyStyles = {
  name: 'minify-styles',
  setup(builder) {
    builder.onLoad({ filter: /[\\/]elements[\\/].*styles\.ts$/, namespace: 'file' }, async ({ path }) => {
      const minified = (styles) =>
        transformSync(styles, { loader: 'css', minifyWhitespace: true, charset: 'utf8' }).code.trim();
      const source = await readFile(path, 'utf8');
      return { contents: source.replace(PLAIN_STYLES, (_, styles) => `css\`${minified(styles)}\``), loader: 'ts' };
    });
  },
};
