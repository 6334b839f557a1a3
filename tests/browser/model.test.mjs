import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { after, test } from 'node:test';
import { PNG } from 'pngjs';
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
const GAP = 0.002;

const square = (half, z) => [
  -half,
  -half,
  z,
  half,
  -half,
  z,
  half,
  half,
  z,
  -half,
  -half,
  z,
  half,
  half,
  z,
  -half,
  half,
  z,
];
const BUFFER = Buffer.from(new Float32Array([...square(3, 0), ...square(1, GAP)]).buffer);

/** A blue poster 2 m wide, 2 mm in front of a grey wall. */
function posterGltf({
  uri = `data:application/octet-stream;base64,${BUFFER.toString('base64')}`,
  name = 'Poster',
  x = 0,
  scale = 1,
  ...more
} = {}) {
  const both = (make) => [make(0, 3, 0), make(1, 1, GAP)];
  return JSON.stringify({
    asset: { version: '2.0' },
    scenes: [{ nodes: [0, 1] }],
    nodes: both((mesh) => ({ mesh, name: mesh ? name : 'Wall', translation: [x, 0, 0], scale: [scale, scale, scale] })),
    meshes: both((index) => ({ primitives: [{ attributes: { POSITION: index }, material: index }] })),
    materials: both((index) => ({
      pbrMetallicRoughness: { baseColorFactor: index ? [0, 0, 1, 1] : [0.5, 0.5, 0.5, 1] },
    })),
    accessors: both((index, half, z) => ({
      bufferView: 0,
      byteOffset: 72 * index,
      componentType: 5126,
      count: 6,
      type: 'VEC3',
      min: [-half, -half, z],
      max: [half, half, z],
    })),
    bufferViews: [{ buffer: 0, byteLength: BUFFER.length }],
    buffers: [{ uri, byteLength: BUFFER.length }],
    ...more,
  });
}

const show = (t, attributes = '', options = {}, server = site) =>
  visit(t, server.page(`<${ELEMENT} ${attributes}></${ELEMENT}>`), options);
const measure = (page) => page.locator(ELEMENT).evaluate((element) => element.measure());
const rows = (page) => page.locator('.harmful button');
const resultOf = (page) => page.locator(ELEMENT).evaluate((element) => element.result);
const button = (page, name) => page.getByRole('button', { name });

async function pick(page, name, content) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, /Choose files|Open another/).click(),
  ]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

function drop(page, name, content) {
  return page.locator(ELEMENT).evaluate(
    (element, [fileName, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], fileName));
      element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, [...Buffer.from(content)]],
  );
}

/** Waits for the verdict, and unfolds the rows that the camera cures. */
async function unfold(page) {
  await page.locator('.headline').waitFor();
  for (const summary of await page.getByText('Places that the camera cures').all()) await summary.click();
}

async function showPoster(t, attributes = 'max-distance="300"', options = {}) {
  const page = await show(t, attributes, options);
  await drop(page, 'poster.gltf', posterGltf());
  await unfold(page);
  return page;
}

const isBlue = (red, green, blue) => red < 50 && green < 50 && blue > 120;
const isMark = (red, green, blue) => red > 240 && green < 60 && blue > 180;

/** A loopback server that lists what it is asked for. `answers` has a body or a `{ location }` for each path. */
async function recordingServer(t, answers = {}) {
  const asked = [];
  const server = createServer((request, response) => {
    const answer = answers[request.url];
    asked.push(request.url);
    response.setHeader('access-control-allow-origin', '*');
    if (answer?.location) response.writeHead(302, answer).end();
    else response.writeHead(answer ? 200 : 404).end(answer);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  t.after(() => server.close().closeAllConnections());
  return { asked, url: `http://127.0.0.1:${server.address().port}` };
}

test('it opens on the worst view, outlines the flicker, and counts the pixels that are drawn', async (t) => {
  const page = await showPoster(t);
  const [yours, reversed] = await measure(page);
  assert.ok(yours.wrongPixels > 0.05 * yours.testedPixels);
  assert.deepEqual(reversed, { testedPixels: yours.testedPixels, wrongPixels: 0 });
  const { position } = (await resultOf(page)).flicker;
  const away = Number(Math.hypot(...position).toPrecision(2));
  assert.match(await page.locator('.caption').innerText(), RegExp(`The worst view, from ${away}\\sm`));

  // The outline covers none of the poster, whose own colour shows wherever it wins.
  assert.ok((await findColour(page, isMark)).pixels > 100);
  assert.equal((await findColour(page, isBlue)).pixels, yours.testedPixels - yours.wrongPixels);
  await page.getByRole('checkbox').uncheck();
  assert.equal((await findColour(page, isMark)).pixels, 0);
  assert.deepEqual(page.errors, []);
});

test('the flicker plays by itself, unless motion is reduced', async (t) => {
  const blueCounts = async (reducedMotion, wanted) => {
    const page = await showPoster(t, 'max-distance="300"', { reducedMotion });
    await page.getByText('The worst view').waitFor();
    if (reducedMotion === 'reduce') await measure(page);
    const counts = new Set();
    for (let look = 0; look < wanted.looks && counts.size < 2; look++) {
      counts.add((await findColour(page, isBlue)).pixels);
      await page.waitForTimeout(150);
    }
    assert.equal(counts.size, wanted.counts, reducedMotion);
  };
  await blueCounts('no-preference', { looks: 25, counts: 2 });
  await blueCounts('reduce', { looks: 4, counts: 1 });
});

test('a row shows where it is before its worst view, and tells its question', async (t) => {
  const page = await showPoster(t);
  await page.evaluate(() => addEventListener('change', ({ detail }) => Object.assign(window, { detail })));
  assert.match(await rows(page).innerText(), /Poster and Wall\s+2\smm apart/);
  assert.equal((await findColour(page, isMark, '.other canvas')).pixels, 0);
  const caption = await rows(page).evaluate(async (row) => {
    row.click();
    await row.getRootNode().host.updateComplete;
    return row.getRootNode().querySelector('.caption').textContent;
  });
  assert.match(caption, /The ring shows where it is/);
  await page.getByText('The worst view').waitFor();
  assert.ok((await findColour(page, isMark, '.other canvas')).pixels > 100);
  assert.equal(await page.getByText('Normal').isVisible(), false);
  await page.getByText('Coordinates').click();
  assert.match(await page.locator('.coordinates').innerText(), /Normal\s+0, 0, 1/);

  const { distance, gap, slant } = await page.evaluate(() => window.detail);
  assert.equal(Number(gap), GAP);
  assert.ok(slant >= 0 && slant < 90);
  // Baker's formula for the step, which a gap fights at.
  const steps = GAP / (distance ** 2 / ((await resultOf(page)).setup.near * 2 ** 24));
  assert.ok(steps > 0.05 && steps < 2, `The gap is ${steps} steps.`);
});

test('one button takes the camera that cures it', async (t) => {
  const page = await show(t, 'max-distance="300"');
  await drop(page, 'poster.gltf', posterGltf());
  await page.getByText(/Nothing flickers with a near plane.*file needs no change/).waitFor();
  assert.equal(await rows(page).isVisible(), false);
  const { cure } = await resultOf(page);
  await button(page, 'Use that camera').click();
  assert.equal((await measure(page))[0].testedPixels, 0);
  assert.deepEqual((await resultOf(page)).setup, cure.setup);
  assert.match(await page.locator('.summary').innerText(), /Nothing flickers within.*your near plane/s);
  assert.match(await page.locator('.remedy').innerText(), /^In your engine, use a near plane.*clipped.*no change/);
  await page.getByLabel('Near', { exact: true }).fill('20');
  await page.getByText(/your near plane of 20/).waitFor();
  assert.equal(await page.locator('.remedy').count(), 0);
});

test('planes that nobody gave come from the file, or suit the model', async (t) => {
  const page = await show(t);
  const planesOf = async (name, content) => {
    const planes = await page.locator(ELEMENT).evaluate(
      async (element, file) => {
        await element.open([new File([file.content], file.name)]);
        return [element.result.setup.near, element.result.setup.far];
      },
      { name, content },
    );
    return [...planes, await page.locator('.basis').innerText()];
  };
  // The wall's diagonal is 8.49.
  const [near, , why] = await planesOf('a.gltf', posterGltf());
  assert.deepEqual([near, /in proportion/.test(why)], [0.08, true]);
  const [hugeNear, hugeFar] = await planesOf('a.gltf', posterGltf({ scale: 1e5 }));
  assert.ok(hugeNear === 8000 && hugeFar > 2.5 * 849_000);
  const hall = 'v 0 0 0\nv 0 0 60\nv 60 0 0\nv 0 3 0\nv 60 3 0\nv 0 3 60\nf 1 2 3\nf 4 5 6\n';
  assert.match((await planesOf('hall.obj', hall)).join(), /^0\.1,.*standing indoors/);

  const filmed = (zfar) => {
    const gltf = JSON.parse(
      posterGltf({ cameras: [{ type: 'perspective', perspective: { yfov: 1, znear: 0.25, zfar } }] }),
    );
    gltf.scenes[0].nodes.push(gltf.nodes.push({ camera: 0 }) - 1);
    return JSON.stringify(gltf);
  };
  assert.match((await planesOf('a.gltf', filmed(400))).join(), /^0\.25,400,.*own camera/);
  assert.ok((await planesOf('a.gltf', filmed(2)))[1] > 2.5 * 8.49);
  assert.deepEqual(await page.locator(ELEMENT).evaluate((element) => element.getAttributeNames()), []);

  // The default counts as given once it is typed.
  await page.getByLabel('Near').fill('0.1');
  assert.match((await planesOf('a.gltf', filmed(400))).join(), /^0\.1,400,.*your near plane/);
  await page.getByLabel('Near').fill('');
  assert.equal((await planesOf('a.gltf', filmed(400)))[0], 0.25);
});

test('textures are drawn, with their cut-outs and blending', async (t) => {
  // Green in its left half, and clear in its right.
  const image = new PNG({ width: 64, height: 1 });
  for (let x = 0; x < 32; x++) image.data.set([0, 255, 0, 255], 4 * x);
  const uvs = Buffer.from(new Float32Array([0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1]).buffer);
  const inline = (type, bytes) => `data:${type};base64,${bytes.toString('base64')}`;
  const page = await show(t, 'near="1" max-distance="30"');
  const countsWith = async (alphaMode, alpha = 1) => {
    const gltf = JSON.parse(
      posterGltf({ textures: [{ source: 0 }], images: [{ uri: inline('image/png', PNG.sync.write(image)) }] }),
    );
    gltf.buffers.push({ uri: inline('application/octet-stream', uvs), byteLength: uvs.length });
    gltf.bufferViews.push({ buffer: 1, byteLength: uvs.length });
    gltf.accessors.push({ bufferView: 1, componentType: 5126, count: 6, type: 'VEC2' });
    gltf.meshes[1].primitives[0].attributes.TEXCOORD_0 = 2;
    gltf.materials = [
      { pbrMetallicRoughness: { baseColorFactor: [0, 0, 1, 1] } },
      { alphaMode, pbrMetallicRoughness: { baseColorFactor: [1, 1, 1, alpha], baseColorTexture: { index: 0 } } },
    ];
    await page
      .locator(ELEMENT)
      .evaluate((element, text) => element.open([new File([text], 'a.gltf')]), JSON.stringify(gltf));
    const count = async (isWanted) => (await findColour(page, isWanted)).pixels;
    return {
      green: await count((red, green, blue) => red < 50 && green > 120 && blue < 50),
      black: await count((...channels) => Math.max(...channels) < 40),
      mixed: await count((red, green, blue) => red < 50 && green > 80 && blue > 80),
    };
  };
  const [opaque, masked, blended] = [
    await countsWith('OPAQUE'),
    await countsWith('MASK'),
    await countsWith('BLEND', 0.5),
  ];
  const isAbout = (pixels) => Math.abs(pixels / opaque.green - 1) < 0.25;
  assert.ok(opaque.green > 1000 && isAbout(opaque.black), JSON.stringify(opaque));
  assert.ok(isAbout(masked.green) && masked.black === 0, JSON.stringify(masked));
  assert.ok(isAbout(blended.mixed) && blended.green + blended.black === 0, JSON.stringify(blended));
});

test('glTF stays in metres under Unreal, and a file can be given another unit', async (t) => {
  const page = await showPoster(t, 'engine="unreal" unit="cm" near="10" far="1e7" max-distance="30000"');
  await page.evaluate(() => addEventListener('change', ({ detail }) => Object.assign(window, { detail })));
  assert.match(await page.locator('.file').innerText(), /6\sm across/);
  await rows(page).click();
  assert.equal(Number(await page.evaluate(() => window.detail.gap)), 100 * GAP);
  await page.getByLabel('File’s unit').selectOption('feet');
  await measure(page);
  assert.match(await page.locator('.file').innerText(), /6\sft across/);
});

test('a model far from the origin is drawn there, unless the engine is camera-relative', async (t) => {
  const page = await show(t, 'max-distance="50" depth="float32 reversed zero-to-one"');
  // Turned, so that the gap lies along the coordinate that has lost its digits.
  const far = JSON.parse(posterGltf({ x: 5e6 }));
  for (const node of far.nodes) node.rotation = [0, Math.SQRT1_2, 0, Math.SQRT1_2];
  await drop(page, 'far.gltf', JSON.stringify(far));
  await unfold(page);
  await rows(page).click();
  assert.ok((await measure(page))[0].wrongPixels > 0);
  await page
    .locator(ELEMENT)
    .evaluate((element) => Object.assign(element, { depth: `${element.depth} camera-relative` }));
  assert.equal((await measure(page))[0].wrongPixels, 0);
  assert.ok((await findColour(page, isBlue)).pixels > 1000);
});

test('keys, the mouse and fingers turn, move and zoom the model', async (t) => {
  const page = await showPoster(t, 'near="1" max-distance="30"', { hasTouch: true });
  const poster = () => findColour(page, isBlue);
  const picture = page.getByRole('application');
  const { x, y, width, height } = await picture.boundingBox();
  const [middle, level, reach] = [x + width / 2, y + height / 2, height / 8];
  const dragRight = async (options) => {
    await page.mouse.move(middle, level);
    await page.mouse.down(options);
    await page.mouse.move(middle + reach, level);
    await page.mouse.up(options);
  };
  const session = await page.context().newCDPSession(page);
  const touch = async (from, to) => {
    for (const [type, offsets] of Object.entries({ touchStart: from, touchMove: to, touchEnd: [] })) {
      const touchPoints = offsets.map((offset, id) => ({ id, x: middle + offset * reach, y: level }));
      await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
  };
  const start = await poster();
  // The first view is from the right, so a turn to the right brings the poster face on.
  const turned = (now) => now.pixels > 1.02 * start.pixels && Math.abs(now.x - start.x) < 10;
  const moved = (now) => now.x > start.x + 10 && Math.abs(now.pixels / start.pixels - 1) < 0.1;
  const zoomed = (now) => now.pixels > 1.5 * start.pixels;
  for (const [act, holds] of [
    [() => picture.press('ArrowRight'), turned],
    [() => picture.press('Shift+ArrowRight'), moved],
    [() => picture.press('+'), zoomed],
    [() => button(page, 'Zoom in').click(), zoomed],
    [() => dragRight(), turned],
    [() => dragRight({ button: 'right' }), moved],
    [() => page.mouse.wheel(0, -100), zoomed],
    [() => touch([0], [1]), turned],
    [() => touch([-1, 1], [-2, 2]), zoomed],
  ]) {
    await act();
    assert.ok(holds(await poster()), String(act));
    await picture.press('0');
  }
  assert.deepEqual(await poster(), start);
});

test('nothing loads until a model is opened, and the model is sent nowhere', async (t) => {
  const sent = [];
  const prepare = (page) => {
    page.context().on('request', (request) => sent.push(request));
    page.on('websocket', (socket) => assert.fail(socket.url()));
  };
  const page = await show(t, '', { prepare }, openSite);
  await page.locator(ELEMENT).evaluate((element) => element.ready);
  await page.getByText('Your file never leaves this browser.').waitFor();
  const texts = await Promise.all(sent.map(async (request) => (await request.response()).text().catch(() => '')));
  assert.doesNotMatch(page.requests.join(), /\.wasm|worker/);
  assert.doesNotMatch(texts.join(), /viewer\.wasm|mtllib|KHR_/);

  await pick(page, 'secret.gltf', posterGltf({ name: 'secret' }));
  await unfold(page);
  await page.locator('.conflict').evaluate((row) => row.click());
  await measure(page);
  assert.match(page.requests.join(), /viewer\.wasm/);
  for (const request of sent) {
    assert.deepEqual([request.method(), request.postData()], ['GET', null]);
    assert.match(request.url().replace(openSite.url, ''), /^[\w-]+\.(html|js|wasm|ico)$/);
    assert.doesNotMatch(request.url() + JSON.stringify(request.headers()), /secret/);
  }
});

test('src fetches buffers from the folder of the model, and from nowhere else', async (t) => {
  const other = await recordingServer(t, { '/poster.bin': BUFFER });
  const elsewhere = `${other.url}/poster.bin`;
  const refused = [
    elsewhere,
    elsewhere.replace('http:', ''),
    elsewhere.replace('http://', '\\\\'),
    encodeURIComponent(elsewhere),
    '../poster.bin',
    '%2e%2e/poster.bin',
    '/poster.bin',
    'moved.bin',
  ];
  const home = await recordingServer(t, {
    '/models/good.gltf': posterGltf({ uri: 'data/my%20poster.bin' }),
    '/models/data/my%20poster.bin': BUFFER,
    '/models/moved.bin': { location: elsewhere },
    '/poster.bin': BUFFER,
    ...Object.fromEntries(refused.map((uri, index) => [`/models/${index}.gltf`, posterGltf({ uri })])),
  });
  const page = await show(t, `src="${home.url}/models/good.gltf" max-distance="300"`, {}, openSite);
  const triangles = await page
    .locator(ELEMENT)
    .evaluate((element) => element.ready.then(() => element.result.triangles));
  assert.equal(triangles, 4);

  const problemOf = (src) =>
    page.locator(ELEMENT).evaluate((element, address) => {
      element.src = address;
      return new Promise((resolve) => element.addEventListener('error', ({ detail }) => resolve(detail.message)));
    }, src);
  for (const index of refused.keys()) assert.match(await problemOf(`${home.url}/models/${index}.gltf`), /\.bin/);
  assert.match(await problemOf(`${home.url}/models/absent.glb`), /absent\.glb \(status 404\)/);
  assert.deepEqual(other.asked, []);
  assert.deepEqual(
    home.asked.filter((path) => !path.startsWith('/models/')),
    [],
  );
});

test('bad files and settings are explained, and what was open stays open', async (t) => {
  const page = await show(t, 'far="1e5" max-distance="300"');
  const alert = (text) => page.getByRole('alert').filter({ hasText: text }).waitFor();
  const name = '<img src=x onerror=alert(1)>';
  await drop(page, '<i>.gltf', posterGltf({ uri: 'poster.bin', name }));
  await alert('poster.bin');
  await drop(page, 'poster.bin', BUFFER);
  await unfold(page);
  await rows(page).click();
  assert.ok((await rows(page).innerText()).includes(name));
  assert.equal(await page.locator(`${ELEMENT} :is(img, i:not(.key))`).count(), 0);

  await drop(page, 'cut.gltf', posterGltf().slice(0, 99));
  await alert('cut.gltf');
  await drop(page, 'house.fbx', 'Kaydara FBX Binary');
  await alert(/glTF|\.gltf/);
  await page.locator(ELEMENT).evaluate((element) => {
    const huge = Object.defineProperty(new File([], 'huge.glb'), 'size', { value: 2 ** 30 });
    return element.open([huge]);
  });
  await alert('512');
  await page.getByLabel('Farthest view').fill('1e9');
  await alert(/Farthest view.* between near/);
  await page.getByLabel('Farthest view').fill('200');
  assert.ok((await measure(page))[0].wrongPixels > 0);
  assert.deepEqual(page.errors, []);
});

test('reading and checking can be cancelled', async (t) => {
  const prepare = (page) => page.route('**/slow.glb', () => {});
  const page = await show(t, 'src="slow.glb" max-distance="300"', { prepare });
  await page.getByRole('progressbar').waitFor();
  await button(page, 'Cancel').click();
  await page.getByRole('progressbar').waitFor({ state: 'detached' });
  assert.equal(await page.getByRole('alert').count(), 0);

  await drop(page, 'poster.gltf', posterGltf());
  await unfold(page);
  const distance = () => page.locator(ELEMENT).evaluate((element) => element.result.distance);
  // In one task, since so small a model is checked at once.
  await page.locator(ELEMENT).evaluate(async (element) => {
    element.maxDistance = 200;
    await element.updateComplete;
    element.shadowRoot.querySelector('.progress button').click();
  });
  await page.getByText('The check was cancelled.').waitFor();
  assert.equal(await distance(), 300);
  await button(page, 'Check again').click();
  await measure(page);
  assert.equal(await distance(), 200);
});

test('the picture outlives a lost context, and the rows need none', async (t) => {
  const page = await showPoster(t);
  const before = await measure(page);
  await page
    .locator('.picture canvas')
    .evaluate((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext());
  assert.deepEqual(await measure(page), before);

  const prepare = (bare) =>
    bare.addInitScript(() => Object.assign(HTMLCanvasElement.prototype, { getContext: () => null }));
  const without = await showPoster(t, 'max-distance="300"', { prepare });
  await rows(without).click();
  assert.match(await without.getByRole('alert').innerText(), /WebGL2/);
  assert.deepEqual([page.errors, without.errors], [[], []]);
});

for (const [width, colorScheme] of [
  [1280, 'light'],
  [375, 'dark'],
]) {
  test(`each harmful row of the sample flickers, and it passes axe, ${width} wide and ${colorScheme}`, async (t) => {
    const page = await show(t, '', { viewport: { width, height: 800 }, colorScheme });
    await button(page, 'Try the sample').waitFor();
    assert.deepEqual(await axeViolations(page), []);
    await button(page, 'Try the sample').click();
    await unfold(page);
    assert.ok((await measure(page))[0].wrongPixels > 100);
    const fronts = (await page.locator('.harmful strong').allInnerTexts()).map((title) => title.split(' and ')[0]);
    assert.deepEqual(fronts.sort(), ['Poster', 'Road markings', 'Shop sign']);
    for (const row of await rows(page).all()) {
      await row.click();
      assert.ok((await measure(page))[0].wrongPixels > 100);
    }
    assert.equal(await page.locator('.harmless button').first().isVisible(), false);
    await page.getByText('Harmless overlaps').click();
    await page.locator('.harmless button').first().click();
    assert.equal((await findColour(page, isMark)).pixels, 0);
    assert.deepEqual([await axeViolations(page), await scrollsSideways(page), page.errors], [[], false, []]);
  });
}
