// A repaired glTF file is valid, is mended where it should be, and keeps all the rest.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { repairModel } from '../../dist/model.js';
import {
  areaOf,
  assertNear,
  assertValid,
  covers,
  documentOf,
  jsonOf,
  jsonTextOf,
  trianglesOf,
  validGltf,
} from '../support/gltf-results.mjs';
import { compressed } from '../support/model-compression.mjs';
import { mapped, paint, quad, textBytes } from '../support/model-files.mjs';

const INSTANCING = 'EXT_mesh_gpu_instancing';
const [WALL, POSTER] = [quad(0, 0, 4, 4), quad(1, 1, 2, 3)];
const room = (wall, poster) => validGltf().part('wall', WALL, wall).part('poster', POSTER, poster);

async function repaired(given, options, validity) {
  const copy = structuredClone(given);
  await assertValid(given, { mayHaveUnused: true });
  const { files, changes, after } = await repairModel(given, options);
  assert.deepEqual(given, copy);
  assert.ok(changes.length > 0);
  assert.ok(!after.groups.some(({ mendable }) => mendable));
  await assertValid(files, validity);
  const root = await documentOf(files);
  return { files, changes, json: jsonOf(files), root, part: (name) => trianglesOf(root, name) };
}

function assertPosterCutOut(wall) {
  assertNear(areaOf(wall), 14, 1e-4);
  assert.ok(!covers(wall, 1.5, 2) && covers(wall, 2.5, 2));
}

test('a cut leaves the rest of the wall, and every attribute follows', async () => {
  const attributes = {
    NORMAL: () => [0, 0, 1],
    TANGENT: ([x]) => (x === 0 ? [1, 0, 0, -1] : [0, 1, 0, -1]),
    TEXCOORD_0: ([x, y]) => [x / 4, 1 - y / 4],
    TEXCOORD_1: ([x, y]) => [y, x],
    COLOR_0: ([x]) => [1 - x / 40, 0, 0],
    _HEAT: ([x, y]) => [x + 10 * y],
    _FEATURE_ID_0: ([x]) => [x === 0 ? 3 : 9],
  };
  const wall = (await repaired(room({ attributes }).files())).part('wall');
  assertPosterCutOut(wall);
  for (const corner of wall.flat()) {
    for (const name of ['NORMAL', 'TEXCOORD_0', 'TEXCOORD_1', 'COLOR_0', '_HEAT'])
      assertNear(corner[name], attributes[name](corner.POSITION));
    const share = corner.POSITION[0] / 4;
    const length = Math.hypot(1 - share, share);
    assertNear(corner.TANGENT, [(1 - share) / length, share / length, 0, -1]);
    assert.ok([3, 9].includes(corner._FEATURE_ID_0[0]));
  }
});

test('all that is not mended is kept, with the data that an unknown extension names', async () => {
  const model = room({ extras: { floor: 2 } }, { extras: 'SPELT' }).uses('ACME_notes');
  model.json.cameras = [{ type: 'perspective', perspective: { yfov: 1, znear: 0.1 }, name: 'eye' }];
  model.node({ name: 'tripod', camera: 0, translation: [0, 0, 5] });
  model.animate({ node: 2, path: 'translation' }, 3, 0, 0, 5, 1, 0, 5);
  Object.assign(model.json.meshes[0], { name: 'plaster', extras: { by: 'a user' } });
  Object.assign(model.json.meshes[0].primitives[0], { extras: [1], extensions: { ACME_notes: { text: 'north' } } });
  const secret = textBytes('kept whole!!');
  const notes = { oldWall: 0, blob: model.view(secret) };
  model.json.extensions = { ACME_notes: notes };
  const spelt = '{"id":12345678901234567891,"scale":1.0}';
  const text = Buffer.from(model.gltf('room.bin')).toString().replace('"SPELT"', spelt);
  const given = { 'room.gltf': textBytes(text), 'room.bin': model.binary() };

  const { files, json, root, part } = await repaired(given, {}, { mayHaveUnused: true });
  assertPosterCutOut(part('wall'));
  const old = jsonOf(given);
  for (const key of ['asset', 'scenes', 'nodes', 'materials', 'cameras', 'extensions', 'extensionsUsed', 'animations'])
    assert.deepEqual(json[key], old[key]);
  const [{ attributes, indices, ...kept }] = json.meshes[0].primitives;
  assert.deepEqual({ ...json.meshes[0], primitives: [{ ...kept, attributes: { POSITION: 0 } }] }, old.meshes[0]);
  assert.ok(jsonTextOf(files).includes(spelt));
  const { byteOffset, byteLength } = json.bufferViews[notes.blob];
  assert.deepEqual(files['room.bin'].slice(byteOffset, byteOffset + byteLength), secret);
  assert.deepEqual([...root.listAccessors()[notes.oldWall].getArray()], WALL.flat(2));
  assert.deepEqual([...root.listAnimations()[0].listSamplers()[0].getOutput().getArray()], [0, 0, 5, 1, 0, 5]);
});

test('each kind of file comes back as its own kind, with no new file', async () => {
  const embedded = await repaired({ 'room.gltf': room().gltf() });
  assert.deepEqual(Object.keys(embedded.files), ['room.gltf']);
  assert.match(embedded.json.buffers[0].uri, /^data:application\/octet-stream;base64,/);
  assertPosterCutOut(embedded.part('wall'));

  const indented = textBytes(JSON.stringify(jsonOf({ 'a.gltf': room().gltf('my%20room.bin') }), null, '\t'));
  const { files } = await repairModel({ 'room.gltf': indented, 'my room.bin': room().binary() });
  assert.deepEqual(Object.keys(files), ['room.gltf', 'my room.bin']);
  assert.match(jsonTextOf(files), /^\{\n\t"asset"[\s\S]*"my%20room.bin"/);
  await assertValid(files);

  const extra = Buffer.from('\x04\0\0\0ACMEmore', 'latin1');
  const glb = Buffer.concat([room().glb(), extra]);
  glb.writeUInt32LE(glb.length, 8);
  const out = Buffer.from((await repaired({ 'room.glb': new Uint8Array(glb) })).files['room.glb']);
  assert.deepEqual([out.subarray(0, 4).toString(), out.subarray(-extra.length)], ['glTF', extra]);
});

test('a node that is wholly cut away stays, and its bytes go, even from a view that it shared', async () => {
  const model = validGltf()
    .part('one', WALL)
    .part('two', WALL, { extras: { kept: true } });
  model.json.bufferViews = [{ buffer: 0, byteLength: 144, byteStride: 12 }];
  Object.assign(model.json.accessors[1], { bufferView: 0, byteOffset: 72 });
  for (const swap of [[], [0]]) {
    const { json, part } = await repaired(model.files(), { swap });
    assert.deepEqual(
      json.nodes.map(({ mesh, ...node }) => node),
      [{ name: 'one' }, { name: 'two', extras: { kept: true } }],
    );
    assert.deepEqual([json.meshes.length, json.buffers[0].byteLength], [1, 72]);
    assert.deepEqual(
      [...part('one'), ...part('two')].map((each) => each.map(({ POSITION }) => POSITION)),
      WALL,
    );
  }
});

/** Walls of one mesh, five apart, each with a poster that starts at one of these places, if it has one. */
function street(starts, placeWalls) {
  const model = validGltf();
  placeWalls(model, model.mesh(model.primitive(WALL, paint(0))));
  for (const [at, x] of starts.entries()) if (x) model.part('poster', quad(5 * at + x, 1, 5 * at + x + 1, 3));
  return model;
}

function assertStreetCut(walls, starts) {
  assertNear(
    areaOf(walls),
    starts.reduce((sum, x) => sum + (x ? 14 : 16), 0),
    1e-4,
  );
  for (const [at, x] of starts.entries()) assert.equal(covers(walls, 5 * at + (x || 1) + 0.5, 2), !x);
}

const meshesNamed = ({ nodes }, name) => nodes.filter((node) => node.name === name).map(({ mesh }) => mesh);

test('a shared mesh is cloned only where its instances need different cuts, mirrored or not', async () => {
  const starts = [0.7, 0.7, 2.3, 2, 0];
  const model = street(starts, (model, mesh) => {
    for (const at of starts.keys())
      model.node({
        name: 'wall',
        mesh,
        translation: [5 * at + (at === 2 ? 4 : 0), 0, 0],
        scale: [at === 2 ? -1 : 1, 1, 1],
      });
  });
  const { json, part } = await repaired(model.files());
  assertStreetCut(part('wall'), starts);
  const [first, second, mirrored, other, bare] = meshesNamed(json, 'wall');
  assert.deepEqual([second, mirrored, bare], [first, first, 0]);
  assert.equal(new Set([first, other, bare]).size, 3);
});

test('a mesh that another scene uses stays whole there', async () => {
  const model = room();
  model.json.scenes.push({ nodes: [model.json.nodes.push({ name: 'elsewhere', mesh: 0 }) - 1] });
  const { part } = await repaired(model.files());
  assertPosterCutOut(part('wall'));
  assertNear(areaOf(part('elsewhere')), 16);
});

test('GPU instances are split only by the cuts that they need, and keep their own data', async () => {
  for (const [starts, nodes] of [
    [[1, 1, 1], 1],
    [[1, 0, 2, 1], 3],
  ]) {
    const model = street(starts, (model, mesh) => {
      const TRANSLATION = model.accessor(Float32Array.from(starts.flatMap((_, at) => [5 * at, 0, 0])), 3);
      const _NUMBER = model.accessor(Uint8Array.from(starts.keys()), 1);
      model
        .uses(INSTANCING)
        .node({ name: 'wall', mesh, extensions: { [INSTANCING]: { attributes: { TRANSLATION, _NUMBER } } } });
    });
    const { json, root, part } = await repaired(model.files(), {}, { mayHaveUnused: true });
    assertStreetCut(part('wall'), starts);
    assert.equal(meshesNamed(json, 'wall').length, nodes);
    for (const batch of root.listNodes().flatMap((node) => node.getExtension(INSTANCING) ?? [])) {
      const places = [...batch.getAttribute('_NUMBER').getArray()].flatMap((number) => [5 * number, 0, 0]);
      assert.deepEqual([...batch.getAttribute('TRANSLATION').getArray()], places);
    }
  }
});

test('strips and fans are cut, and a primitive that shares their vertices is left alone', async () => {
  for (const [mode, order] of [
    [5, [0, 1, 5, 2]],
    [6, [0, 1, 2, 5]],
  ]) {
    const model = room();
    const [wall] = model.json.meshes[0].primitives;
    model.node({ name: 'twin', mesh: model.mesh({ ...wall }), translation: [9, 0, 0] });
    Object.assign(wall, { mode, indices: model.accessor(Uint8Array.from(order), 1) });
    const { part } = await repaired(model.files());
    assertPosterCutOut(part('wall'));
    assert.deepEqual(
      part('twin').map((each) => each.map(({ POSITION }) => POSITION)),
      WALL,
    );
  }
});

test('quantised positions are widened where a cut falls between their steps', async () => {
  const model = validGltf()
    .part('poster', quad(1.25, 1, 2.25, 3))
    .uses('KHR_mesh_quantization');
  model.json.extensionsRequired = model.json.extensionsUsed;
  const padded = Int16Array.from(WALL.flat().flatMap((corner) => [...corner, 0]));
  const POSITION = model.accessor(padded, 4, { type: 'VEC3', min: [0, 0, 0], max: [4, 4, 0] });
  model.json.bufferViews.at(-1).byteStride = 8;
  model.node({ name: 'wall', mesh: model.mesh({ attributes: { POSITION } }) });
  const wall = (await repaired(model.files())).part('wall');
  assertPosterCutOut(wall);
  assert.ok(covers(wall, 1.249, 2) && !covers(wall, 1.251, 2));
});

test('a lift goes the same way in the world, whatever the transform of its node', async () => {
  // A quarter turn about x takes y to z, after a stretch and a mirror.
  const local = mapped(POSTER, ([x, y]) => [x / -2, 0, -y / 3]).map(([a, b, c]) => [a, c, b]);
  const turned = { rotation: [Math.SQRT1_2, 0, 0, Math.SQRT1_2], scale: [-2, 50, 3] };
  const { part, changes } = await repaired(validGltf().part('wall', WALL).part('poster', local, turned).files(), {
    method: 'lift',
  });
  assert.ok(changes[0].lift > 0);
  assertNear(
    part('poster')
      .flat()
      .map(({ world }) => world.z),
    Array(6).fill(changes[0].lift),
    changes[0].lift / 100,
  );
  assertNear([areaOf(part('poster')), areaOf(part('wall'))], [2, 16], 1e-3);
});

for (const method of ['draco', 'meshopt']) {
  test(`a ${method} file stays compressed, and what is not mended does not move`, async () => {
    const model = room({ attributes: { NORMAL: () => [0, 0, 1], TEXCOORD_0: ([x, y]) => [x / 4, y / 4] } });
    const given = { 'room.glb': await compressed(model.glb(), method) };
    const old = await documentOf(given);
    const { json, part } = await repaired(given, {}, { mayHaveUnused: true });
    assertNear(areaOf(part('wall')), areaOf(trianglesOf(old, 'wall')) - areaOf(part('poster')));
    assert.deepEqual(part('poster'), trianglesOf(old, 'poster'));
    for (const { POSITION, TEXCOORD_0 } of part('wall').flat())
      assertNear(TEXCOORD_0, [POSITION[0] / 4, POSITION[1] / 4], 1e-3);
    const places = (triangles) => triangles.flat().map(({ POSITION }) => String(POSITION));
    for (const place of places(trianglesOf(old, 'wall'))) assert.ok(places(part('wall')).includes(place));

    assert.deepEqual(json.extensionsRequired, jsonOf(given).extensionsRequired);
    if (method === 'draco')
      assert.ok(json.bufferViews.length === 2 && json.accessors.every((each) => !('bufferView' in each)));
    else assert.ok(json.bufferViews.every(({ extensions }) => extensions.EXT_meshopt_compression));
  });
}

test('a wall is not cut under a poster that can leave it', async () => {
  const model = room().animate({ node: 1, path: 'translation' }, 3, 0, 0, 0, 1, 0, 0);
  const { part, changes } = await repaired(model.files());
  assert.deepEqual(
    changes.map(({ method }) => method),
    ['lift'],
  );
  assertNear(areaOf(part('wall')), 16);
});

test('a fault in a part of the file that only the repair reads is named as the file’s', async () => {
  const model = room();
  model.json.animations = [{ channels: 7 }];
  await assert.rejects(repairModel(model.files()), {
    field: 'files',
    message: /^model\.glb cannot be read: it is corrupt/,
  });
});

/** The bytes of a GLB's mesh. The ninth is 1 if Draco chose the order, and 0 if it kept it. */
function dracoOf(files, mesh) {
  const [{ meshes, bufferViews }, glb] = [jsonOf(files), Buffer.from(files['room.glb'])];
  const { byteOffset = 0, byteLength } =
    bufferViews[meshes[mesh].primitives[0].extensions.KHR_draco_mesh_compression.bufferView];
  return glb.subarray(28 + glb.readUInt32LE(12) + byteOffset).subarray(0, byteLength);
}

test('Draco reorders a mended primitive only where the order cannot show, and its counts are right', async () => {
  for (const [alphaMode, method] of [
    ['OPAQUE', 1],
    ['BLEND', 0],
  ]) {
    const given = { 'room.glb': await compressed(room({ material: { ...paint(0), alphaMode } }).glb(), 'draco') };
    const { files, json, root } = await repaired(given, {}, { mayHaveUnused: true });
    const mended = json.meshes.findIndex((_, at) => !isDeepStrictEqual(dracoOf(files, at), dracoOf(given, at)));
    assert.equal(dracoOf(files, mended)[8], method);
    assert.deepEqual(dracoOf(files, 1 - mended), dracoOf(given, 1 - mended));
    const [{ attributes, indices }] = json.meshes[mended].primitives;
    const [decoded] = root.listMeshes()[mended].listPrimitives();
    const { count, min, max } = json.accessors[attributes.POSITION];
    const positions = decoded.getAttribute('POSITION');
    assert.deepEqual([count, min, max], [positions.getCount(), positions.getMin([]), positions.getMax([])]);
    assert.equal(json.accessors[indices].count, decoded.getIndices().getCount());
  }
});
