// What inspectScene prints, what its link asks, and what it refuses.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as THREE from 'three';
import { load } from '../../dist/depthscope.js';
import { DepthscopeError, inspectScene } from '../../dist/three.js';
import { faultyScene, standInRenderer } from '../support/faulty-scene.mjs';
import { seededRandom } from '../support/model-files.mjs';

const renderer = standInRenderer();

async function printed(t, { scene, camera }, options) {
  const log = t.mock.method(console, 'log', () => {});
  await inspectScene(renderer, scene, camera, options);
  log.mock.restore();
  return log.mock.calls
    .map((call) => call.arguments.at(-1))
    .join('\n')
    .replaceAll('\u00a0', ' ');
}

test('a row that the code mends says only what is wrong with it', async (t) => {
  const text = await printed(t, faultyScene(THREE, ['plane', 'gap']));
  assert.match(text, /^Depthscope: Surfaces flicker in 2 places within \d+ m\.$/m);
  assert.match(text, /^- rug and ground: in one plane, about [\d,]+ pixels\.$/m);
  assert.match(text, /^- sign and ground: 3 mm apart, about [\d,]+ pixels\.$/m);
  assert.match(text, /^Paste this:$/m);
});

test('a row that no code mends keeps its advice', async (t) => {
  const text = await printed(t, faultyScene(THREE, ['plane', 'self']));
  assert.match(text, /^- rug and ground: .* pixels\.$/m);
  assert.match(text, /^- tiles #\d and tiles #\d: in one plane, .* pixels\. .*(cut away|move)/im);
  assert.match(text, /^To mend 1 of these, paste this:$/m);
});

test('it says when the link needs a server, and is silent if asked', async (t) => {
  const clean = faultyScene(THREE, []);
  assert.match(await printed(t, clean), /^Depthscope: Nothing flickers.*\n\n.*run `npx depthscope` first.*$/);
  const page = 'https://example.invalid/depth/?near=5#shadows';
  assert.match(await printed(t, clean, { page }), /page: https:\/\/example\.invalid\/depth\/\?v=1&[^?#]*$/);
  assert.equal(await printed(t, clean, { log: false }), '');
});

test('a name stays text, in the rows and in the code', async (t) => {
  const { scene, camera } = faultyScene(THREE, ['plane']);
  const rug = scene.getObjectByName('rug');
  rug.name = '%c"\n\u001b[2J\u009b\u202e\u2028$&';
  assert.doesNotMatch((await printed(t, { scene, camera })).replaceAll('\n', ''), /[\p{Cc}\p{Bidi_Control}\p{Zl}]/u);
  new Function('scene', 'camera', (await inspectScene(renderer, scene, camera, { log: false })).code)(scene, camera);
  assert.ok(rug.material.polygonOffset);
});

test('the link’s question fights where the scene flickers, and is safe where it does not', async () => {
  const [scope, random] = [await load(), seededRandom(1)];
  const between = (low, high) => low * (high / low) ** random();
  const verdicts = new Set();
  for (let round = 0; round < 40; round++) {
    const { scene, camera } = faultyScene(THREE, ['gap'], between(0.05, 5));
    const sign = scene.getObjectByName('sign');
    sign.position.y = between(0.001, 0.3);
    sign.scale.setScalar(between(1, 4.5));
    if (round % 2) sign.rotation.x = between(1e-4, 1e-2);
    camera.position.y *= between(0.05, 1);
    const { setup, flicker, link } = await inspectScene(renderer, scene, camera, { log: false });
    const [distance, gap, slant] = ['distance', 'gap', 'slant'].map((key) =>
      Number(new URL(link).searchParams.get(key)),
    );
    const { verdict } = scope.diagnose({ setup, distance, gap, view: { slant, fov: 50, viewportHeight: 720 } });
    assert.equal(verdict, flicker.pixels >= 50 ? 'fights' : 'safe', link);
    verdicts.add(verdict);
  }
  assert.equal(verdicts.size, 2);
});

test('a bad argument is refused by its name', async () => {
  const { scene, camera } = faultyScene(THREE, []);
  const badOptions = {
    unit: 'cubit',
    distance: -1,
    target: {},
    page: 5,
    log: 'no',
    signal: new AbortController(),
    onProgress: 1,
  };
  for (const [field, ...given] of [
    ['renderer'],
    ['renderer', scene, camera, renderer],
    ['renderer', { gl: renderer, scene, camera }],
    ['scene', renderer, camera, scene],
    ['scene', renderer, { current: scene }, camera],
    ['camera', renderer, scene],
    ['camera', renderer, scene, new THREE.PerspectiveCamera(50, 1, 0, 10)],
    ['camera', renderer, scene, new THREE.PerspectiveCamera(50, Number.NaN)],
    ['options', renderer, scene, camera, null],
    ['distance', renderer, scene, camera, { distance: camera.near / 2 }],
    ...Object.entries(badOptions).map(([key, value]) => [key, renderer, scene, camera, { [key]: value }]),
  ]) {
    await assert.rejects(inspectScene(...given), (error) => {
      assert.ok(error instanceof DepthscopeError, error.stack);
      assert.deepEqual([error.field, error.message.split(' ')[0]], [field, field], error.message);
      return true;
    });
  }
});

test('a million boxes, or squares, are refused before any of them is read', async () => {
  const { scene, camera } = faultyScene(THREE, []);
  const boxes = new THREE.InstancedMesh(new THREE.BoxGeometry(), new THREE.MeshBasicMaterial(), 1_000_000);
  Object.defineProperty(boxes.instanceMatrix, 'array', { get: () => assert.fail('The instances were read.') });
  await assert.rejects(inspectScene(renderer, scene.add(boxes), camera), {
    field: 'scene',
    message: /12,000,002 triangles, and the limit is 5,000,000/,
  });
  boxes.geometry = new THREE.PlaneGeometry();
  await assert.rejects(inspectScene(renderer, scene, camera), {
    field: 'scene',
    message: /1,000,001 objects and instances, and the limit is 500,000/,
  });
});

test('progress rises, and a signal stops the check', async () => {
  const { scene, camera } = faultyScene(THREE, ['plane']);
  const shares = [];
  await inspectScene(renderer, scene, camera, { log: false, onProgress: ({ share }) => shares.push(share) });
  assert.ok(shares.at(-1) > 0.5 && shares.every((share, at) => share >= (shares[at - 1] ?? 0) && share <= 1));
  const signal = AbortSignal.abort();
  await assert.rejects(inspectScene(renderer, scene, camera, { signal }), { name: 'AbortError' });
});
