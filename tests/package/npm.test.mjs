// The tarball of `npm pack`, installed in an empty folder.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertAnswers, INPUT, QUERY, VALUE } from '../support/baker-case.mjs';
import { NPM_QUIETLY, packTarball, run, scratchFolder, startServer, writeFiles } from '../support/outside.mjs';
import { ROOT } from '../support/server.mjs';
import { visitor } from '../support/visits.mjs';
import { twoSquares } from './overlap-model.mjs';

const folder = writeFiles(scratchFolder(), { 'package.json': '{ "private": true, "type": "module" }' });
await run(folder, ['npm', 'install', '--offline', ...NPM_QUIETLY, await packTarball(folder)]);
writeFiles(folder, { 'overlap.glb': await twoSquares(1), 'apart.glb': await twoSquares(3) });
const visit = await visitor('no-webgl');

test('it installs offline, with no dependency and nothing to compile', () => {
  const visible = (path) => readdirSync(`${folder}/${path}`).filter((name) => !name.startsWith('.'));
  assert.deepEqual(visible('node_modules'), ['depthscope']);
  assert.deepEqual(visible('node_modules/depthscope'), ['LICENSE', 'README.md', 'dist', 'package.json']);
});

test('the API works in Node, and importing the elements there is harmless', async () => {
  const script = `fetch; // Node adds globals of its own on first use.
    const names = () => Reflect.ownKeys(globalThis).filter((key) => typeof key === 'string').length;
    const before = names();
    await import('depthscope/elements.js');
    const { load } = await import('depthscope');
    console.log((await load()).baker(${JSON.stringify(INPUT)}).value, names() - before);`;
  assert.equal(await run(folder, ['node', '--input-type=module', '-e', script]), `${VALUE} 0\n`);
});

test('model.js works in Node, and throws the same kind of error as the API', async () => {
  const script = `import { readFileSync } from 'node:fs';
    import { DepthscopeError } from 'depthscope';
    import { inspectModel } from 'depthscope/model.js';
    const { triangles, conflicts, warnings } = await inspectModel({ 'overlap.glb': readFileSync('overlap.glb') });
    const refusal = await inspectModel({}).catch((error) => error);
    console.log(triangles, conflicts.length, conflicts[0].area.toFixed(2), warnings, refusal instanceof DepthscopeError);`;
  assert.equal(await run(folder, ['node', '--input-type=module', '-e', script]), '4 1 2.00 [] true\n');
});

test('npx depthscope check exits with 0 for a clean model, 1 for a conflict and 2 for bad input', async () => {
  const check = (...words) => run(folder, ['sh', '-c', `npx --offline depthscope check ${words.join(' ')}; echo $?`]);
  assert.match(await check('apart.glb'), /\n0\n$/);
  assert.match(await check('missing.glb'), /^2\n$/);
  const [, json, code] = (await check('overlap.glb', '--json')).match(/^(.*)\n(\d)\n$/s);
  assert.deepEqual([JSON.parse(json).conflicts[0].parts.sort(), code], [['blue', 'red'], '1']);
});

test('every file that a script addresses is there, since a bundler looks for each', () => {
  const dist = `${folder}/node_modules/depthscope/dist`;
  const addressed = [dist, `${dist}/inlined`].flatMap((path) =>
    readdirSync(path)
      .filter((name) => name.endsWith('.js'))
      .flatMap((name) => [...readFileSync(`${path}/${name}`, 'utf8').matchAll(/URL\("([^"]+)",import\.meta\.url/g)])
      .map(([, file]) => `${path}/${file}`),
  );
  assert.ok(addressed.some((file) => file.endsWith('/images.wasm')));
  assert.deepEqual(
    addressed.filter((file) => !existsSync(file)),
    [],
  );
});

test('it carries the licence of all that is built into it', () => {
  const text = readFileSync(`${folder}/node_modules/depthscope/dist/licenses.txt`, 'utf8');
  const notices = text.split(/^=+\n(?=.*\n=+\n)/m);
  assert.ok(text.includes(readFileSync(`${ROOT}LICENSE`, 'utf8').trim()));
  const compiled = ['GLM', 'Dear ImGui', 'stb_image', 'Clipper', 'libwebp', 'Emscripten', 'musl'];
  const bundled = [
    '@jsquash/webp',
    'lit-html',
    'sirv',
    'earcut',
    'meshoptimizer',
    'draco3dgltf',
    '@gltf-transform/core',
  ];
  for (const name of [...compiled, ...bundled]) {
    const notice = notices.find((each) => each.startsWith(name));
    assert.match(notice ?? '', /Permission (is hereby|to use)|Redistribution and use|TERMS AND CONDITIONS/, name);
  }
});

const USER_CODE = `import { load, type Setup } from 'depthscope';
import type { DepthscopeCalculator } from 'depthscope/elements.js';
import { inspectModel, type Report } from 'depthscope/model.js';
import { inspectScene } from 'depthscope/three.js';

const setup: Setup = { near: 1, far: 10, clip: 'zero-to-one' };
export const gap: number = (await load()).analyze(setup, 5).safeGap;

const report: Report = await inspectModel({ 'house.glb': new Uint8Array() }, { setup, unit: 'cm' });
export const area: number | undefined = report.conflicts[0]?.area;

export const link: string = (await inspectScene({}, {}, {}, { unit: 'cm', log: false })).link;
// @ts-expect-error: no camera
inspectScene({}, {});

const calculator: DepthscopeCalculator = document.createElement('depthscope-calculator');
calculator.worldOffset = 5;
calculator.gap = '1 cm';
calculator.noPlot = true;
calculator.addEventListener('change', ({ detail }) => detail.near?.trim());
calculator.addEventListener('error', ({ detail }) => detail.field.trim());
calculator.addEventListener('click', ({ clientX }) => clientX.toFixed());
export const element: HTMLElement = calculator;
export const wrong: number[] | undefined = (await document.querySelector('depthscope-demo')?.measure())?.map(
  (pane) => pane.wrongPixels,
);
// @ts-expect-error: a file is bytes
inspectModel({ 'house.glb': 5 });
// @ts-expect-error: no such theme
calculator.theme = 'sepia';
// @ts-expect-error: the demo's
calculator.scene = 'plates';
// @ts-expect-error: no such clip range
setup.clip = 'both';
`;

for (const [module, moduleResolution] of [
  ['nodenext', 'nodenext'],
  ['esnext', 'bundler'],
]) {
  test(`its types compile without Lit, three.js or Node's types, resolved as ${moduleResolution}`, async () => {
    assert.ok(!existsSync(`${folder}/node_modules/lit`));
    const compilerOptions = { strict: true, noEmit: true, target: 'es2022', types: [], module, moduleResolution };
    writeFiles(folder, { 'user.ts': USER_CODE, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
    assert.equal(await run(folder, [`${ROOT}node_modules/.bin/tsc`]), '');
  });
}

const THREE_USER_CODE = `import { inspectScene } from 'depthscope/three.js';
import { type Object3D, PerspectiveCamera, Scene, WebGLRenderer, WebGLRenderTarget } from 'three';
import { WebGPURenderer } from 'three/webgpu';

const [scene, camera] = [new Scene(), new PerspectiveCamera()];
const report = await inspectScene<Object3D>(new WebGLRenderer(), scene, camera, { target: new WebGLRenderTarget() });
export const height: number | undefined = report.groups[0]?.objects[0].position.y;
export const code: string = (await inspectScene(new WebGPURenderer(), scene, camera)).code;
// @ts-expect-error: no such unit
inspectScene(new WebGLRenderer(), scene, camera, { unit: 'cubit' });
`;

test('its types take the objects of @types/three', async () => {
  const types = `${ROOT}node_modules/@types/three`;
  const paths = { three: [`${types}/index.d.ts`], 'three/webgpu': [`${types}/build/three.webgpu.d.ts`] };
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, types: [], module: 'preserve', paths };
  writeFiles(folder, {
    'app/user.mts': THREE_USER_CODE,
    'app/tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  assert.equal(await run(`${folder}/app`, [`${ROOT}node_modules/.bin/tsc`]), '');
});

test('no script holds three.js', () => {
  const bundled = Object.keys(JSON.parse(readFileSync(`${ROOT}build/bundle.json`, 'utf8')).inputs);
  assert.ok(bundled.includes('web/three/index.ts'));
  assert.deepEqual(
    bundled.filter((path) => path.includes('node_modules/three')),
    [],
  );
});

test('npx depthscope serves the page on loopback, and refuses a port that is taken', async (t) => {
  const url = await startServer(t, folder, ['npx', '--offline', 'depthscope', '--port', '0']);
  const page = await visit(t, `${url}?${QUERY}`);
  await assertAnswers(page);
  assert.deepEqual(page.errors, []);
  const command = [`${folder}/node_modules/.bin/depthscope`, '--port'];
  await assert.rejects(run(folder, [...command, new URL(url).port]), /EADDRINUSE.*Choose another with --port/);
  await assert.rejects(run(folder, [...command, 'eighty']), /--port is "eighty"/);
});
