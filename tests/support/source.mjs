import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** The exports of TypeScript files that dist/ does not export. They must need no browser and no WebAssembly. */
export async function importSource(...paths) {
  const { outputFiles } = await build({
    stdin: {
      contents: paths.map((path) => `export * from './${path}';`).join('\n'),
      resolveDir: fileURLToPath(new URL('../../', import.meta.url)),
    },
    bundle: true,
    format: 'esm',
    external: ['node:*'],
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
