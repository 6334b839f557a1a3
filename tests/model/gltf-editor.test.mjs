// The glTF editor alone, for traits and for edits that a test cannot make the planner choose.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  areaOf,
  assertNear,
  assertValid,
  documentOf,
  jsonOf,
  trianglesOf,
  validGltf,
} from '../support/gltf-results.mjs';
import { paint, quad } from '../support/model-files.mjs';
import { importSource } from '../support/source.mjs';

const { editGltf, readGltf } = await importSource('web/model/repair/gltf/editor.ts', 'web/model/read/gltf.ts');

const SQUARE = quad(0, 0, 4, 4);
// Of the first triangle, what lies between its first corner and the middles of the two edges there.
const TIP = Float64Array.of(1, 0, 0, 0.5, 0.5, 0, 0.5, 0, 0.5);
const UP = Float64Array.of(0, 0, 1, 0, 0, 1, 0, 0, 1);

async function editorOf(model) {
  const [files, name] = [model.files(), 'model.glb'];
  // A plain file needs no codec.
  return editGltf({ files, name, mesh: await readGltf(files, name, files[name], {}), codecs: {} });
}

async function edited(model, { cuts = [], lifts = [] }) {
  await assertValid(model.files());
  const files = await (await editorOf(model)).write({ cuts, lifts });
  await assertValid(files);
  return { json: jsonOf(files), triangles: trianglesOf(await documentOf(files), 'square') };
}

const firstPrimitive = (model) => model.json.meshes[0].primitives[0];

function indexedSquare(options) {
  const model = validGltf().part('square', SQUARE, options);
  firstPrimitive(model).indices = model.accessor(Uint8Array.of(0, 1, 2, 0, 2, 5), 1);
  return model;
}

test('neighbours share the new vertex on their edge, and triangles keep their order', async () => {
  const other = Float64Array.of(1, 0, 0, 0.5, 0.5, 0, 0, 0, 1);
  const { triangles } = await edited(indexedSquare(), {
    cuts: [
      { triangle: 0, pieces: TIP },
      { triangle: 1, pieces: other },
    ],
  });
  assertNear(
    triangles.map((each) => each.map(({ POSITION }) => POSITION)),
    [0, 0, 0, 2, 0, 0, 2, 2, 0, 0, 0, 0, 2, 2, 0, 0, 4, 0],
    0,
  );
  assert.equal(triangles[0][2].vertex, triangles[1][1].vertex);
});

test('a vertex is split only where its corners go different ways', async () => {
  const lift = (triangle) => ({ triangle, shifts: UP });
  const one = await edited(indexedSquare(), { lifts: [lift(0)] });
  assert.deepEqual(
    one.triangles.flat().map(({ world }) => world.z),
    [1, 1, 1, 0, 0, 0],
  );
  const both = await edited(indexedSquare(), { lifts: [lift(0), lift(1)] });
  assert.deepEqual(
    both.triangles.flat().map(({ vertex }) => vertex),
    [0, 1, 2, 0, 2, 3],
  );
});

test('the corners of a mirrored triangle are told apart', async () => {
  // The Mesh has its corners as (0, 0), (-4, 4) and (-4, 0).
  const model = () => indexedSquare({ scale: [-1, 1, 1] });
  const cut = await edited(model(), {
    cuts: [{ triangle: 0, pieces: Float64Array.of(1, 0, 0, 0.75, 0.25, 0, 0, 0, 1) }],
  });
  assertNear(
    cut.triangles[0].map(({ world }) => world.toArray()),
    [0, 0, 0, -1, 1, 0, -4, 0, 0],
  );
  const lifted = await edited(model(), {
    lifts: [{ triangle: 0, shifts: Float64Array.of(0, 0, 0, 1, 0, 2, 0, 0, 0) }],
  });
  assertNear(
    lifted.triangles[0].map(({ world }) => world.toArray()),
    [0, 0, 0, -3, 4, 2, -4, 0, 0],
  );
});

test('cuts that leave the same are shared however they are split, and no others are', async () => {
  const [a, b, c, d] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0.5, 0.5],
    [0.5, 0, 0.5],
  ];
  const nearC = [0, 0.5 + 1e-8, 0.5 - 1e-8];
  const splits = [
    [a, b, c, a, c, d],
    [a, b, d, b, nearC, d],
    [a, b, c, b, c, d],
  ];
  const model = validGltf().part('square', SQUARE);
  for (const x of [5, 10]) model.node({ mesh: 0, translation: [x, 0, 0] });
  const cuts = splits.map((split, at) => ({ triangle: 2 * at, pieces: Float64Array.from(split.flat()) }));
  assert.deepEqual(
    (await edited(model, { cuts })).json.nodes.map(({ mesh }) => mesh),
    [0, 0, 1],
  );
});

function skinnedSquare() {
  const model = indexedSquare({ skin: 0 });
  const lanes = (left, right) => SQUARE.flat().flatMap(([x]) => (x === 0 ? left : right));
  Object.assign(firstPrimitive(model).attributes, {
    JOINTS_0: model.accessor(Uint8Array.from(lanes([0, 0, 0, 0], [1, 0, 0, 0])), 4),
    WEIGHTS_0: model.accessor(Uint8Array.from(lanes([255, 0, 0, 0], [255, 0, 0, 0])), 4, { normalized: true }),
  });
  const hip = model.node({ scale: [1, 1, 2] });
  model.json.skins = [{ joints: [hip, model.node({ scale: [1, 1, 2] }, hip)] }];
  return model;
}

test('a lift is taken back through the skin, and a cut blends weights joint by joint', async () => {
  const lifted = await edited(skinnedSquare(), { lifts: [{ triangle: 0, shifts: UP }] });
  assert.deepEqual(
    lifted.triangles[0].map(({ POSITION }) => POSITION[2]),
    [1 / 2, 1 / 4, 1 / 4],
  );
  const [, middle] = (await edited(skinnedSquare(), { cuts: [{ triangle: 0, pieces: TIP }] })).triangles[0];
  assert.deepEqual(middle.JOINTS_0, [0, 1, 0, 0]);
  assertNear(middle.WEIGHTS_0, [0.5, 0.5, 0, 0], 1 / 255);
});

function morphingSquare() {
  const model = indexedSquare().animate({ node: 0, path: 'weights' }, 1, 0, 1);
  const indices = { bufferView: model.view(Uint8Array.of(1)), componentType: 5121 };
  const sparse = { count: 1, indices, values: { bufferView: model.view(Float32Array.of(0, 0, 8)) } };
  const accessor = { type: 'VEC3', componentType: 5126, count: 6, min: [0, 0, 0], max: [0, 0, 8], sparse };
  firstPrimitive(model).targets = [{ POSITION: model.json.accessors.push(accessor) - 1 }];
  return model;
}

test('a morph target follows a cut and stays sparse, and its animation stays valid with nothing left', async () => {
  const { json, triangles } = await edited(morphingSquare(), { cuts: [{ triangle: 0, pieces: TIP }] });
  assert.deepEqual(
    triangles.flat().map(({ targets }) => targets[0].POSITION[2]),
    [0, 4, 0, 0, 0, 0],
  );
  assert.equal(json.accessors[json.meshes[0].primitives[0].targets[0].POSITION].sparse.count, 1);
  const cuts = [0, 1].map((triangle) => ({ triangle, pieces: new Float64Array() }));
  assert.equal(areaOf((await edited(morphingSquare(), { cuts })).triangles), 0);
});

test('indices are widened when the vertices outgrow them', async () => {
  const count = 22000;
  const pieces = Float64Array.from({ length: 9 * count }, (_, at) => {
    const [piece, corner] = [Math.floor(at / 9), Math.floor(at / 3) % 3];
    const [u, v] = [(piece + (corner === 1 ? 0.5 : 0)) / (2 * count), corner === 2 ? 0.4 : 0.1];
    return [1 - u - v, u, v][at % 3];
  });
  const { triangles } = await edited(indexedSquare(), { cuts: [{ triangle: 0, pieces }] });
  // Each piece is 1 / (4 count) wide and 0.3 high, in a triangle of area 8 whose sides count as 1.
  assertNear(areaOf(triangles), 8 + (8 * 0.3) / 4, 1e-3);
});

const pointer = (path) => ({ path: 'pointer', extensions: { KHR_animation_pointer: { pointer: path } } });
const variant = (material) => (model) => {
  const mappings = [{ material: model.json.materials.push(material) - 1, variants: [0] }];
  firstPrimitive(model).extensions = { KHR_materials_variants: { mappings } };
};

// Node 0 is the part that is changed, node 1 another part, node 2 the parent of the first, and node 3 the root of all.
const BODIES = {
  'nothing moves': [true, () => {}],
  'their common parent moves': [true, (model) => model.animate({ node: 3, path: 'scale' }, 3, 1, 1, 1, 2, 2, 2)],
  'a channel holds one still': [
    true,
    (model) => model.animate({ node: 0, path: 'rotation' }, 4, 0, 0, 0, 1, 0, 0, 0, -1),
  ],
  'a variant is opaque': [true, variant(paint(5))],
  'the colour of an opaque one is animated': [
    true,
    (model) => model.animate(pointer('/materials/0/pbrMetallicRoughness/baseColorFactor'), 4, 1, 1, 1, 1, 0, 0, 0, 0),
  ],
  'the parent of one moves': [false, (model) => model.animate({ node: 2, path: 'scale' }, 3, 1, 1, 1, 2, 2, 2)],
  'a channel holds one elsewhere': [false, (model) => model.animate({ node: 0, path: 'scale' }, 3, 2, 2, 2, 2, 2, 2)],
  'a pointer moves one': [false, (model) => model.animate(pointer('/nodes/0/translation'), 3, 0, 0, 0, 1, 0, 0)],
  'a pointer hides one': [
    false,
    (model) => model.animate(pointer('/nodes/2/extensions/KHR_node_visibility/visible'), 1, 1, 0),
  ],
  'one is in a second scene': [false, ({ json }) => json.scenes.push({ nodes: [2] })],
  'one has levels of detail': [
    false,
    ({ json }) => Object.assign(json.nodes[2], { extensions: { MSFT_lod: { ids: [] } } }),
  ],
  'one has physics': [
    false,
    ({ json }) => Object.assign(json.nodes[0], { extensions: { KHR_physics_rigid_bodies: { motion: {} } } }),
  ],
  'a variant is see-through': [false, variant({ alphaMode: 'BLEND' })],
  'a variant shows other sides': [false, variant({ doubleSided: true })],
  'one can fade': [
    false,
    (model) => {
      model.json.materials[0].alphaMode = 'BLEND';
      model.animate(pointer('/materials/0/pbrMetallicRoughness/baseColorFactor'), 4, 1, 1, 1, 1, 1, 1, 1, 0);
    },
  ],
};

test('two parts are of one body only if they always keep together', async () => {
  for (const [name, [isOne, change]] of Object.entries(BODIES)) {
    const model = validGltf().part('one', SQUARE).part('two', SQUARE);
    model.json.nodes.push({ children: [0] }, { children: [2, 1] });
    model.json.scenes[0].nodes = [3];
    change(model);
    const [one, two] = (await editorOf(model)).parts;
    assert.equal(one.body === two.body, isOne, name);
  }
});

test('skins and morphs deform, and data that names vertices locks a part', async () => {
  const buildOf = async (model) => (await editorOf(model)).parts[0].build;
  const extended = (extensions) => {
    const model = indexedSquare();
    firstPrimitive(model).extensions = extensions;
    return buildOf(model);
  };
  assert.equal(await buildOf(skinnedSquare()), 'deforming');
  assert.equal(await buildOf(morphingSquare()), 'deforming');
  assert.equal(await extended({ CESIUM_primitive_outline: { indices: 1 } }), 'locked');
  assert.equal(await extended({ EXT_mesh_features: { featureIds: [{ featureCount: 6 }] } }), 'locked');
  assert.equal(await extended({ EXT_mesh_features: { featureIds: [{ featureCount: 2, attribute: 0 }] } }), 'rigid');
  assert.equal(await extended({ ACME_notes: { text: 'north' } }), 'rigid');
});
