// Turns web/ and the built WebAssembly modules into dist/.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { wholeCores } from './bundle/chunks.mjs';
import { DECODERS, PACKAGED_WASM, WITHOUT_NODE } from './bundle/decoders.mjs';
import { inlineFiles } from './bundle/inline-files.mjs';
import { containLit } from './bundle/lit.mjs';
import { writeManual } from './bundle/manual.mjs';
import { notices } from './bundle/notices.mjs';
import { placeholderStyles } from './bundle/placeholders.mjs';
import { addPreloads } from './bundle/preloads.mjs';
import { minifyStyles } from './bundle/styles.mjs';
import { writeTypes } from './bundle/types.mjs';

const MODULES = ['calculator', 'shadow', 'demo', 'panel', 'model', 'repair', 'images', 'viewer', 'shadow_scene'];
const LIBRARY = {
  depthscope: 'web/api/index.ts',
  elements: 'web/elements/public.ts',
  model: 'web/model/index.ts',
};
// Built apart. It shares some of the elements' code, and would cut the calculator's chunks into more requests.
const SCENE = { three: 'web/three/index.ts' };
const PAGES = { page: 'web/page/main.ts', embed: 'web/page/embed.ts' };

const lit = await containLit();
const shared = {
  bundle: true,
  format: 'esm',
  minify: true,
  metafile: true,
  outdir: 'dist',
  logLevel: 'warning',
  legalComments: 'none',
  define: WITHOUT_NODE.define,
  alias: {
    ...WITHOUT_NODE.alias,
    lit: lit.folder,
    ...Object.fromEntries(MODULES.map((name) => [`depthscope-wasm/${name}`, `./build/wasm/${name}.js`])),
  },
};
// Chunks stay beside the .wasm files, which they address relative to themselves.
const split = { ...shared, splitting: true, target: 'es2022', charset: 'utf8', chunkNames: '[name]-[hash]' };
// Classic scripts with no imports: a bundler can copy the worker as it would an image, and neither needs CORS.
const classic = {
  'roundoff-worker': 'web/elements/roundoff/worker.ts',
  'model-worker': 'web/model/worker.ts',
  'repair-worker': 'web/model/repair/worker.ts',
  'embed-resize': 'web/page/embed-resize.ts',
  'manual/theme': 'web/manual/theme.ts',
};

rmSync('dist', { recursive: true, force: true });

const builds = await Promise.all([
  build({ ...split, entryPoints: { ...LIBRARY, ...PAGES }, plugins: [wholeCores, minifyStyles] }),
  build({ ...split, entryPoints: SCENE, chunkNames: 'three-[name]-[hash]' }),
  // For development servers, which move a package's scripts away from its .wasm files. See package.json's exports.
  build({ ...split, entryPoints: { ...LIBRARY, ...SCENE }, outdir: 'dist/inlined', plugins: [inlineFiles] }),
  build({ ...shared, entryPoints: classic, format: 'iife' }),
  build({ ...shared, entryPoints: DECODERS }),
  build({ ...shared, entryPoints: { serve: 'web/cli/main.ts' }, platform: 'node', target: 'node18', alias: {} }),
]);
const metafiles = builds.map(({ metafile }) => metafile);

for (const name of MODULES) cpSync(`build/wasm/${name}.wasm`, `dist/${name}.wasm`);
for (const [name, file] of Object.entries(PACKAGED_WASM)) cpSync(file, `dist/${name}.wasm`);
cpSync('web/page/static', 'dist', { recursive: true });
addPreloads(
  'dist/index.html',
  metafiles[0],
  [PAGES.page, 'web/elements/demo/view.ts'],
  ['calculator.wasm', 'demo.wasm'],
);
addPreloads('dist/embed.html', metafiles[0], [PAGES.embed]);
writeFileSync('dist/elements.css', placeholderStyles());
writeFileSync('dist/licenses.txt', notices([lit.metafile, ...metafiles]));
writeManual();
// For https://esbuild.github.io/analyze/, which shows what each file of dist/ is made of.
const [main, scene] = metafiles;
const merged = { inputs: { ...main.inputs, ...scene.inputs }, outputs: { ...main.outputs, ...scene.outputs } };
writeFileSync('build/bundle.json', JSON.stringify(merged));
await writeTypes(shared);
console.log('Built dist/');
