// Repairs generated stacks of flat shapes. three.js reads the files, and rays through sample points say what covers what.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Euler, Matrix4, Quaternion, Raycaster, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { inspectModel, repairModel } from '../../dist/model.js';
import { flipped, gltf, mapped, seededRandom, textBytes } from '../support/model-files.mjs';
import { sweep } from '../support/sweep.mjs';

const CAMERA = { setup: { near: 1, far: 1000 }, distance: 40 };
const COLOURS = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [1, 1, 1],
  [0, 0, 0],
];
/** Between the stacks, so that two instances of a shape never meet. */
const SPACING = 14;
const SAMPLES = 400;
/** A point nearer than this to an outline may fall on either side of it. */
const MARGIN = 1e-3;

const small = fc.integer({ min: -1, max: 1 });
const placing = fc.record({ x: small, y: small, isMirrored: fc.boolean() });
const shape = fc.record({
  sides: fc.constantFrom(4, 3, 7),
  turn: fc.constantFrom(0, 0.3, 2),
  hasDegenerates: fc.boolean(),
  // It is in the first stack, and may be in the second.
  placings: fc.array(placing, { minLength: 1, maxLength: 2 }),
});
const scenes = fc.record({
  format: fc.constantFrom('glb', 'obj'),
  shapes: fc.array(shape, { minLength: 2, maxLength: COLOURS.length }),
  areas: fc.shuffledSubarray([4, 7, 11, 16, 25], { minLength: COLOURS.length }),
  tilt: fc.constantFrom([0, 0, 0], [-Math.PI / 2, 0, 0], [0.4, 0.7, 0.2]),
  method: fc.constantFrom('auto', 'cut', 'lift'),
  swap: fc.oneof(fc.constant([]), fc.array(fc.nat(20), { maxLength: 3 })),
});

/** A regular polygon about the origin. Squares that are not turned share edges and corners. */
function outlineOf({ sides, turn }, area) {
  const radius = Math.sqrt((2 * area) / (sides * Math.sin((2 * Math.PI) / sides)));
  return Array.from({ length: sides }, (_, corner) => {
    const angle = turn + (Math.PI * (2 * corner + 1)) / sides;
    return [radius * Math.cos(angle), radius * Math.sin(angle), 0];
  });
}

function trianglesOf(outline, { hasDegenerates }) {
  const [a, b] = outline;
  const fan = outline.slice(2).map((corner, at) => [a, outline[at + 1], corner]);
  const middle = a.map((value, axis) => (value + b[axis]) / 2);
  return hasDegenerates ? [[a, a, b], ...fan, [a, middle, b], [b, b, b]] : fan;
}

/** Each instance of each shape, with its outline in the stacks' plane. */
function layersOf({ shapes, areas }) {
  return shapes.flatMap((each, index) => {
    const own = outlineOf(each, areas[index]);
    return each.placings.map(({ x, y, isMirrored }, stack) => {
      const [translation, scale] = [
        [x + SPACING * stack, y, 0],
        [isMirrored ? -1 : 1, 1, 1],
      ];
      const place = (point) => point.map((value, axis) => value * scale[axis] + translation[axis]);
      const triangles = trianglesOf(own, each);
      const placed = mapped(isMirrored ? flipped(triangles) : triangles, place);
      const name = `shape${index}-stack${stack}`;
      return { name, index, stack, area: areas[index], translation, scale, triangles, placed, outline: own.map(place) };
    });
  });
}

function asGlb(layers, rotation) {
  const model = gltf();
  const root = model.node({ rotation: rotation.toArray() });
  const meshes = [];
  for (const { name, index, triangles, translation, scale } of layers) {
    const material = { pbrMetallicRoughness: { baseColorFactor: [...COLOURS[index], 1] } };
    meshes[index] ??= model.mesh(model.primitive(triangles, material));
    model.node({ name, mesh: meshes[index], translation, scale }, root);
  }
  // three.js warns without bounds. Each accessor holds one shape's positions.
  for (const [index, accessor] of model.json.accessors.entries()) {
    const corners = layers.find((layer) => layer.index === index).triangles.flat();
    const along = (pick) => [0, 1, 2].map((axis) => Math.fround(pick(...corners.map((corner) => corner[axis]))));
    Object.assign(accessor, { min: along(Math.min), max: along(Math.max) });
  }
  return model.files();
}

function asObj(layers, rotation) {
  const lineOf = (corner) =>
    `v ${new Vector3(...corner)
      .applyQuaternion(rotation)
      .toArray()
      .map((value) => value.toFixed(6))
      .join(' ')}`;
  const lines = layers.flatMap(({ name, index, placed }) => [
    `o ${name}`,
    `usemtl paint${index}`,
    ...placed.flatMap((triangle) => [...triangle.map(lineOf), 'f -3 -2 -1']),
  ]);
  return {
    'model.obj': textBytes(['mtllib model.mtl', ...lines].join('\n')),
    'model.mtl': textBytes(COLOURS.map((colour, index) => `newmtl paint${index}\nKd ${colour.join(' ')}\n`).join('')),
  };
}

/** Gives, for a point of the stacks' plane, the front faces over it from the top down. */
async function openInThree(files, rotation) {
  const scene = files['model.glb']
    ? (await new GLTFLoader().parseAsync(files['model.glb'].slice().buffer, '')).scene
    : new OBJLoader().parse(new TextDecoder().decode(files['model.obj']));
  scene.applyMatrix4(new Matrix4().makeRotationFromQuaternion(rotation).invert());
  scene.updateMatrixWorld(true);
  const nameOf = (object) => (object.name.includes('stack') ? object.name : nameOf(object.parent));
  return ([x, y]) =>
    new Raycaster(new Vector3(x, y, 10), new Vector3(0, 0, -1))
      .intersectObject(scene)
      .map(({ object, point }) => ({ name: nameOf(object), height: point.z }));
}

/** How far a point lies inside a convex outline, which may turn either way. Negative outside it. */
function depthWithin(outline, [x, y]) {
  const distances = outline.map(([ax, ay], at) => {
    const [bx, by] = outline[(at + 1) % outline.length];
    return ((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / Math.hypot(bx - ax, by - ay);
  });
  return Math.max(Math.min(...distances), -Math.max(...distances));
}

/** The layers of a stack from the top down. Nothing if the swaps go round in a circle, which no order satisfies. */
function orderOf(stack, swappedPairs) {
  const isSwapped = (a, b) => swappedPairs.some((pair) => pair.includes(a.name) && pair.includes(b.name));
  const winsOf = (a) => stack.filter((b) => b !== a && a.area < b.area !== isSwapped(a, b)).length;
  return new Set(stack.map(winsOf)).size === stack.length
    ? [...stack].sort((a, b) => winsOf(b) - winsOf(a))
    : undefined;
}

async function assertRepairs(scene) {
  const layers = layersOf(scene);
  const rotation = new Quaternion().setFromEuler(new Euler(...scene.tilt));
  const given = (scene.format === 'glb' ? asGlb : asObj)(layers, rotation);
  const { groups, conflicts } = await inspectModel(given, CAMERA);
  const swap = groups.length > 0 ? [...new Set(scene.swap.map((row) => row % groups.length))] : [];
  const swappedPairs = swap.flatMap((row) => groups[row].conflicts.map((conflict) => conflicts[conflict].parts));
  const options = { ...CAMERA, method: scene.method };
  const { files, left } = await repairModel(given, { ...options, swap });

  const hitsAt = await openInThree(files, rotation);
  const random = seededRandom(1);
  for (const number of [0, 1]) {
    const stack = layers.filter((layer) => layer.stack === number);
    const order = orderOf(stack, swappedPairs);
    for (let sample = 0; sample < SAMPLES; sample++) {
      const point = [SPACING * number + 9 * (random() - 0.5), 9 * (random() - 0.5)];
      if (stack.some(({ outline }) => Math.abs(depthWithin(outline, point)) < MARGIN)) continue;
      const covering = (order ?? stack)
        .filter(({ outline }) => depthWithin(outline, point) > 0)
        .map(({ name }) => name);
      const hits = hitsAt(point);
      const found = `${JSON.stringify(hits)} at ${point}, which ${covering.join(' and ') || 'nothing'} covered`;
      const wanted = scene.method === 'lift' ? covering.length : Math.min(covering.length, 1);
      assert.equal(hits.length, wanted, `There are not ${wanted} layers: ${found}`);
      assert.ok(
        hits.every(({ name }) => covering.includes(name)),
        `A layer has spread: ${found}`,
      );
      if (order && hits.length > 0) assert.equal(hits[0].name, covering[0], `The wrong layer is on top: ${found}`);
      if (hits.length > 1) assert.ok(hits[0].height - hits[1].height > 1e-5, `The top layers still touch: ${found}`);
    }
  }

  const again = await repairModel(files, options);
  assert.deepEqual([left, again.before.conflicts.filter(({ harmless }) => !harmless)], [[], []]);
  assert.deepEqual([again.changes, again.files], [[], files]);
}

test('a repaired stack covers what it did, with the right layer on top, and needs no second repair', () =>
  fc.assert(fc.asyncProperty(scenes, assertRepairs), { seed: 19, numRuns: sweep(12, 150) }));
