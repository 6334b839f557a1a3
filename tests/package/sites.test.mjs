// Real Vite, VitePress and MkDocs sites, from the folders beside this file, built and opened away from the checkout.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { test } from 'node:test';
import { load } from '../../dist/depthscope.js';
import { assertAnswers, assertDraws, VALUE } from '../support/baker-case.mjs';
import { compressed } from '../support/model-compression.mjs';
import { posterOnWall } from '../support/model-files.mjs';
import { NPM_QUIETLY, packTarball, run, scratchFolder, startServer, writeFiles } from '../support/outside.mjs';
import { ROOT, serve } from '../support/server.mjs';
import { visitor } from '../support/visits.mjs';
import { twoSquares } from './overlap-model.mjs';

const folder = scratchFolder();
cpSync(`${ROOT}tests/package/sites`, folder, { recursive: true });
await run(folder, ['npm', 'ci', '--ignore-scripts', '--include=dev', ...NPM_QUIETLY]);
await run(folder, ['npm', 'install', '--ignore-scripts', '--include=dev', ...NPM_QUIETLY, await packTarball(folder)]);
writeFiles(folder, {
  'vite/public/overlap.glb': await twoSquares(1),
  'vite/public/meshopt.glb': await compressed(posterOnWall(0).glb(), 'meshopt'),
});
const visit = await visitor('llvmpipe');

const tool = (name, ...parameters) => [`${folder}/node_modules/.bin/${name}`, ...parameters];
const ON_LOOPBACK = ['--host', '127.0.0.1', '--port', '0'];

/** Serves the scratch folder, so that each built site lies under a sub-path. */
async function hosted(t, path) {
  const server = await serve({ folder, headers: {} });
  t.after(() => server.close());
  return server.url + path;
}

// A theme may ask for fonts or an icon that the site does not have. That is not Depthscope's doing.
const stayLocal = (page) =>
  page.route(
    ({ hostname, pathname }) => hostname !== '127.0.0.1' || pathname === '/favicon.ico',
    (route) => route.fulfill({ body: '' }),
  );

async function assertWorks(page) {
  await assertAnswers(page);
  await assertDraws(page);
  assert.deepEqual(page.errors, []);
}

for (const [name, address] of Object.entries({
  'vite dev': (t) => startServer(t, `${folder}/vite`, tool('vite', ...ON_LOOPBACK)),
  'vite build': (t) => run(`${folder}/vite`, tool('vite', 'build', '--base', './')).then(() => hosted(t, 'vite/dist/')),
})) {
  test(`the API, model.js, three.js and the elements work under ${name}, with no configuration`, async (t) => {
    const printed = [];
    const prepare = (page) => stayLocal(page.on('console', (message) => printed.push(message.text())));
    const page = await visit(t, await address(t), { prepare });
    const output = (id) => page.locator(`output#${id}:not(:empty)`).innerText({ timeout: 60_000 });
    assert.equal(await output('baker'), String(VALUE));
    assert.equal(await output('overlap'), '2.00');
    assert.equal(await output('repaired'), 'draco true 0,meshopt true 0');
    assert.equal(Number(await output('shadow')), (await load()).shadowBias({ engine: 'three', width: 50 }).normalBias);
    assert.equal(await output('scene'), 'poster and wall false');
    assert.match(printed.join(), /run `npx depthscope` first/, 'a bundler leaves no page beside the script');
    await assertWorks(page);
    const fetchesWasm = page.requests.some((url) => url.endsWith('.wasm'));
    assert.equal(fetchesWasm, name === 'vite build', 'only development inlines the WebAssembly');
    assert.equal(
      page.requests.some((url) => url.includes('model-worker')),
      name === 'vite build',
    );
  });
}

test('a VitePress site renders on the server, and works again after a visit to another page', async (t) => {
  await run(folder, tool('vitepress', 'build', 'vitepress'));
  cpSync(`${folder}/vitepress/.vitepress/dist`, `${folder}/manual`, { recursive: true });
  const page = await visit(t, await hosted(t, 'manual/'), { prepare: stayLocal });
  await assertWorks(page);
  await page.getByRole('link', { name: 'Elsewhere' }).click();
  await page.getByRole('link', { name: 'Back to depth' }).click();
  await assertWorks(page);
  const modules = page.requests.flatMap((url) => url.match(/\/(\w+)[^/]*\.wasm$/)?.[1] ?? []);
  assert.deepEqual(modules.sort(), ['calculator', 'demo', 'panel'], 'the page was never reloaded');
});

test('a MkDocs site works with elements and with an iframe', async (t) => {
  cpSync(`${ROOT}dist`, `${folder}/mkdocs/docs/depthscope`, { recursive: true });
  await run(`${folder}/mkdocs`, ['mkdocs', 'build', '--strict']);
  const page = await visit(t, await hosted(t, 'mkdocs/site/depth/'), { prepare: stayLocal });
  await assertWorks(page);
  await page.locator('iframe').scrollIntoViewIfNeeded();
  await assertAnswers(page.frameLocator('iframe'));

  // The theme takes these keys for its own shortcuts, and cannot see that a field in a shadow root has the focus.
  const gap = page.locator('depthscope-calculator #gap');
  await gap.fill('');
  await gap.pressSequentially('2 inches');
  assert.equal(await gap.inputValue(), '2 inches');
  assert.match(page.url(), /\/depth\/$/);
});
