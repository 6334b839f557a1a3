import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { unzipSync } from 'fflate';
import { inspectModel } from '../../dist/model.js';
import { axeViolations, scrollsSideways } from '../support/accessibility.mjs';
import { findColour } from '../support/canvas-colours.mjs';
import { serve } from '../support/server.mjs';
import { visitor } from '../support/visits.mjs';

const visit = await visitor();
const site = await serve();
// With no policy, so that it is not the browser that stops a request.
const openSite = await serve({ headers: {} });
after(() => Promise.all([site.close(), openSite.close()]));

const ELEMENT = 'depthscope-model';
const [BEFORE, AFTER] = ['.picture:not(.after) canvas', '.after canvas'];

/** A square in one colour, facing +Z. */
function square(name, { x = 0, z = 0, half, colour }) {
  const corners = [`${x - half} ${-half}`, `${x + half} ${-half}`, `${x + half} ${half}`, `${x - half} ${half}`];
  return `o ${name}\n${corners.map((corner) => `v ${corner} ${z} ${colour}\n`).join('')}f -4 -3 -2 -1\n`;
}

const WALL = square('Wall', { half: 3, colour: '0.7 0.7 0.7' });
const POSTER = square('Poster', { x: -1.5, half: 1, colour: '0 0 1' });
// 2 mm in front of the wall, which is the camera's fault.
const SIGN = square('Sign', { x: 1.5, z: 0.002, half: 1, colour: '1 0 0' });

const isBlue = (red, green, blue) => red < 50 && green < 50 && blue > 120;
const isMark = (red, green, blue) => red > 240 && green < 60 && blue > 180;
const button = (page, name) => page.getByRole('button', { name, exact: true });
const ready = (page) => page.locator('.results:not([inert]) button:enabled', { hasText: 'Download' }).waitFor();
const focused = (page) => page.locator(`${ELEMENT} :focus`).innerText();

async function show(t, attributes, options = {}, server = site) {
  // A small picture is drawn sooner.
  const viewport = { width: 820, height: 600 };
  const page = await visit(t, server.page(`<${ELEMENT} ${attributes}></${ELEMENT}>`), { viewport, ...options });
  page.setDefaultTimeout(30_000);
  return page;
}

function open(page, files) {
  const entries = Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]);
  return page
    .locator(ELEMENT)
    .evaluate(
      (element, all) => element.open(all.map(([name, bytes]) => new File([new Uint8Array(bytes)], name))),
      entries,
    );
}

async function repair(page, files) {
  await open(page, files);
  await button(page, 'Repair').click();
  await ready(page);
}

async function download(page) {
  const [saved] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  return { name: saved.suggestedFilename(), bytes: readFileSync(await saved.path()) };
}

const flickering = async (files, options) =>
  (await inspectModel(files, options)).groups.filter(({ harmless }) => !harmless).map(({ title }) => title);

for (const [width, colorScheme] of [
  [1280, 'light'],
  [375, 'dark'],
]) {
  test(`the sample is mended in three presses, and it passes axe, ${width} wide and ${colorScheme}`, async (t) => {
    const page = await show(t, '', { viewport: { width, height: 800 }, colorScheme });
    await button(page, 'Try the sample').click();
    await button(page, 'Repair').press('Enter');
    await ready(page);
    assert.match(
      await page.locator('.counts').innerText(),
      /Before:\s+About [\d,]+ pixels.*After:\s+Nothing flickers/s,
    );
    const [left, right] = [await page.locator(BEFORE).boundingBox(), await page.locator(AFTER).boundingBox()];
    assert.ok(left.y === right.y && left.width === right.width && left.x + left.width <= right.x);
    assert.equal(await focused(page), await page.locator('.headline').innerText());
    if (width === 375) {
      assert.equal((await findColour(page, isMark, BEFORE)).pixels, 0);
      await page.getByLabel('Outline what flickers').check();
      await page.locator('.headline').focus();
    }
    assert.ok((await findColour(page, isMark, BEFORE)).pixels > 100);
    assert.equal((await findColour(page, isMark, AFTER)).pixels, 0);

    await page.keyboard.press('Tab');
    assert.equal(await focused(page), 'Download');
    const { name, bytes } = await download(page);
    const files = unzipSync(bytes);
    assert.deepEqual(
      [name, ...Object.keys(files)],
      ['.zip', '/sample-shop-repaired.obj', '/sample-shop.mtl'].map((end) => `sample-shop-repaired${end}`),
    );
    assert.deepEqual(
      await flickering(files, { setup: { near: 0.2, far: 1e5 }, distance: 150, seenFrom: 'outside' }),
      [],
    );

    await page.locator('.mended .conflict').first().click();
    assert.deepEqual([await axeViolations(page), await scrollsSideways(page)], [[], false]);
    await button(page, 'Back to the original').press('Enter');
    assert.deepEqual([await focused(page), await page.locator('.after').count(), page.errors], ['Repair', 0, []]);
  });
}

test('both pictures have one eye, and a row can be swapped or lifted', async (t) => {
  const page = await show(t, 'near="1" max-distance="30"');
  const speck = square('Speck', { x: 2, half: 0.001, colour: '1 0 0' });
  await repair(page, { 'wall.obj': WALL + POSTER + speck });
  await page.getByText('1 other overlap mended as a precaution').click();
  assert.match(await page.locator('details[open]').innerText(), /one plane.*not tried.*“Speck” covers/s);
  const whole = await findColour(page, isBlue, AFTER);
  assert.ok(whole.pixels > 1000);
  // Nothing moved, so the poster lies in the middle of the original's outline.
  const isInOutline = async () => {
    const [outline, poster] = [await findColour(page, isMark, BEFORE), await findColour(page, isBlue, AFTER)];
    return Math.hypot(outline.x - poster.x, outline.y - poster.y) < 10;
  };
  assert.ok(await isInOutline());
  await page.locator('.after').press('Shift+ArrowRight');
  await page.getByRole('application').press('Shift+ArrowRight');
  // One press moves it by 4% of the picture, so both presses have counted.
  const { width, height } = await page.locator(AFTER).boundingBox();
  assert.ok((await findColour(page, isBlue, AFTER)).x > whole.x + 0.06 * Math.min(width, height));
  assert.ok(await isInOutline());

  await page.locator('.mended .conflict').click();
  assert.doesNotMatch(await page.locator('.caption').innerText(), /ring/);
  await button(page, 'Keep Wall instead').press('Enter');
  await button(page, 'Keep Poster instead').waitFor();
  assert.equal(await focused(page), 'Keep Poster instead');
  assert.equal((await findColour(page, isBlue, AFTER)).pixels, 0);
  await button(page, 'Keep Poster instead').click();
  await button(page, 'Keep Wall instead').waitFor();

  const levels = async () => {
    const { name, bytes } = await download(page);
    assert.equal(name, 'wall-repaired.obj');
    return new Set([...String(bytes).matchAll(/^v \S+ \S+ (\S+)/gm)].map(([, z]) => Number(z))).size;
  };
  assert.equal(await levels(), 1);
  await page.getByLabel('Keep solids closed').check();
  await ready(page);
  assert.equal(await levels(), 2);
  assert.deepEqual(page.errors, []);
});

test('what is the camera’s is left to it, and no repair outlives its settings', async (t) => {
  const page = await show(t, 'near="0.01" max-distance="100"');
  await open(page, { 'sign.obj': WALL + SIGN });
  assert.equal(await button(page, 'Repair').count(), 0);

  await repair(page, { 'both.obj': WALL + POSTER + SIGN });
  await page.getByText('Places that the camera cures').click();
  assert.match(await page.locator('.unmended').innerText(), /Sign and Wall/);
  assert.match(await page.locator('.results').innerText(), /near plane of.*near plane of/s);
  assert.ok((await findColour(page, isMark, AFTER)).pixels > 100);
  await page.locator('.unmended button').click();
  for (const canvas of [BEFORE, AFTER]) assert.ok((await findColour(page, isMark, canvas)).pixels > 100);
  await page.locator('.mended .conflict').click();
  await button(page, 'Keep Wall instead').click();
  await button(page, 'Keep Poster instead').waitFor();

  const isOffered = await button(page, 'Use that camera').evaluate(async (cure) => {
    const root = cure.getRootNode();
    cure.click();
    await root.host.updateComplete;
    return !root.querySelector('.actions .primary').disabled;
  });
  assert.equal(isOffered, false);
  await ready(page);
  assert.match(await page.locator('.counts').innerText(), /After:\s+Nothing flickers/);
  assert.match(await page.locator('.remedy').innerText(), /^In your engine, use a near plane of .* clipped\.$/);
  assert.equal(await button(page, 'Keep Poster instead').count(), 1);
  const { setup } = await page.locator(ELEMENT).evaluate((element) => element.result);
  assert.deepEqual(await flickering({ 'a.obj': (await download(page)).bytes }, { setup, distance: 100 }), []);

  await page.locator(ELEMENT).evaluate((element) => element.setAttribute('far', 'soon'));
  await page.getByRole('alert').waitFor();
  assert.equal(await button(page, 'Download').count(), 0);
  assert.equal(await page.getByLabel('Far', { exact: true }).inputValue(), 'soon');
  assert.deepEqual(page.errors, []);
});

test('a repair that fails, or makes nothing better, says so and offers no download', async (t) => {
  const page = await show(t, 'near="0.1" max-distance="3000"');
  // From 3 km, only a lift of more than 10 cm would do.
  const hoarding = square('Wall', { half: 60, colour: '1 1 1' }) + square('Poster', { half: 40, colour: '0 0 1' });
  await open(page, { 'hoarding.obj': hoarding });
  await page.context().route('**/repair.wasm', (route) => route.abort(), { times: 1 });
  await button(page, 'Repair').click();
  await page.getByRole('alert').waitFor();
  await button(page, 'Repair').click();
  await page.getByLabel('Keep solids closed').check();
  await page.getByText('nothing was changed').waitFor();
  assert.deepEqual([await button(page, 'Download').count(), await page.locator('.after, .problem').count()], [0, 0]);
  assert.match(await page.locator('.unmended').innerText(), /Poster and Wall.*would show/s);
  assert.ok(await page.getByLabel('Keep solids closed').isChecked());
});

test('a zip holds each file where the model looks for it, and goes with its model', async (t) => {
  const corners = (half) =>
    [-1, -1, 1, -1, 1, 1, -1, -1, 1, 1, -1, 1].flatMap((at, i) => (i % 2 ? [at * half, 0] : at * half));
  const both = (make) => [make(0, 3), make(1, 1)];
  const gltf = {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0, 1] }],
    nodes: both((mesh) => ({ mesh })),
    meshes: both((index) => ({ primitives: [{ attributes: { POSITION: index }, material: index }] })),
    materials: both((index) => ({ pbrMetallicRoughness: { baseColorFactor: [index, index, index, 1] } })),
    images: [{ uri: 'maps/my%20bumps.png' }, { uri: 'maps/shine.png' }],
    accessors: both((index, half) => ({
      bufferView: 0,
      byteOffset: 72 * index,
      componentType: 5126,
      count: 6,
      type: 'VEC3',
      min: [-half, -half, 0],
      max: [half, half, 0],
    })),
    bufferViews: [{ buffer: 0, byteLength: 144 }],
    buffers: [{ uri: 'data/wall.bin', byteLength: 144 }],
  };
  const page = await show(t, '');
  const bin = new Float32Array([...corners(3), ...corners(1)]).buffer;
  await repair(page, { 'wall.gltf': JSON.stringify(gltf), 'wall.bin': bin, 'my bumps.png': 'bumps' });
  assert.match(await page.locator('.warning').innerText(), /maps\/shine\.png/);
  const files = unzipSync((await download(page)).bytes);
  assert.deepEqual(
    Object.keys(files),
    ['wall-repaired.gltf', 'data/wall.bin', 'maps/my bumps.png'].map((name) => `wall-repaired/${name}`),
  );
  assert.equal(String(Buffer.from(files['wall-repaired/maps/my bumps.png'])), 'bumps');
  assert.deepEqual(await flickering(files), []);

  await open(page, { 'plain.obj': WALL });
  assert.deepEqual([await page.locator('.after, .counts, .actions').count(), page.errors], [0, []]);
});

test('the repair loads only when it is asked for, can be cancelled, and sends the model nowhere', async (t) => {
  const sent = [];
  const prepare = (page) => {
    page.context().on('request', (request) => sent.push(request));
    page.on('websocket', (socket) => assert.fail(socket.url()));
  };
  const page = await show(t, '', { prepare }, openSite);
  await open(page, { 'secret.obj': WALL + POSTER.replace('Poster', 'secret') });
  const texts = await Promise.all(sent.map(async (request) => (await request.response()).text().catch(() => '')));
  assert.doesNotMatch(sent.map((request) => request.url()).join(), /repair|zip/);
  assert.doesNotMatch(texts.join(), /repair\.wasm|Back to the original|application\/zip/);

  await page.route('**/repair-worker.js', () => {});
  await Promise.all([page.waitForRequest('**/repair-worker.js'), button(page, 'Repair').click()]);
  await page.getByRole('progressbar').waitFor();
  await button(page, 'Cancel').press('Enter');
  assert.equal(await focused(page), 'Repair');
  await page.unroute('**/repair-worker.js');
  assert.equal(await page.locator('.after, progress').count(), 0);

  await button(page, 'Repair').click();
  await ready(page);
  await download(page);
  const fetched = sent.filter((request) => !request.url().startsWith('blob:'));
  assert.match(fetched.map((request) => request.url()).join(), /repair\.wasm/);
  for (const request of fetched) {
    assert.deepEqual([request.method(), request.postData()], ['GET', null]);
    assert.match(request.url().replace(openSite.url, ''), /^[\w-]+\.(html|js|wasm|ico)$/);
    assert.doesNotMatch(request.url() + JSON.stringify(request.headers()), /secret/);
  }
});
