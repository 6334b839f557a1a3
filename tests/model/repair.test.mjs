// What a repair decides: which surface wins, what is cut or lifted, and what is left. glTF Transform reads the results.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { WebIO } from '@gltf-transform/core';
import { buildSync } from 'esbuild';
import { Matrix4, Triangle, Vector3 } from 'three';
import { inspectModel, repairModel } from '../../dist/model.js';
import { box, flipped, gltf, mapped, paint, posterOnWall, quad } from '../support/model-files.mjs';
import { png } from '../support/model-images.mjs';
import { ROOT } from '../support/server.mjs';

const OPTIONS = { setup: { near: 0.1, far: 1000 }, distance: 100 };
const GLASS = { alphaMode: 'BLEND', pbrMetallicRoughness: { baseColorFactor: [1, 0, 0, 0.8] } };

/** Repairs a model, and gives the triangles of each of its nodes too, in world coordinates. */
async function repaired(model, options) {
  const repair = await repairModel(model.files(), { ...OPTIONS, ...options });
  const parts = {};
  for (const node of (await new WebIO().readBinary(repair.files['model.glb'])).getRoot().listNodes()) {
    const world = new Matrix4().fromArray(node.getWorldMatrix());
    parts[node.getName()] = (node.getMesh()?.listPrimitives() ?? []).flatMap((primitive) => {
      const positions = primitive.getAttribute('POSITION');
      const indices = primitive.getIndices()?.getArray() ?? [...Array(positions.getCount()).keys()];
      const corner = (at) => new Vector3(...positions.getElement(indices[at], [])).applyMatrix4(world);
      return Array.from(
        { length: indices.length / 3 },
        (_, at) => new Triangle(...[0, 1, 2].map((i) => corner(3 * at + i))),
      );
    });
  }
  return { ...repair, parts };
}

const areaOf = (triangles) => Number(triangles.reduce((sum, each) => sum + each.getArea(), 0).toFixed(4));
const areasOf = ({ parts }) => Object.fromEntries(Object.entries(parts).map(([name, each]) => [name, areaOf(each)]));
const cornersOf = (triangles) => triangles.flatMap(({ a, b, c }) => [a, b, c]);
const frontOf = (triangles) => Math.max(...cornersOf(triangles).map(({ z }) => z));
const stepsOf = ({ changes }) => changes.map(({ method, winner, loser }) => `${method} ${winner} over ${loser}`);
const reasonsOf = ({ left }) => left.map(({ reason }) => reason);

function assertUntouched(repair, model) {
  assert.deepEqual(repair.files, model.files());
  assert.deepEqual(repair.changes, []);
  assert.deepEqual(repair.after, repair.before);
}

test('the smaller surface wins, whichever comes first in the file, and the result is judged as a new check would', async () => {
  const posterFirst = gltf()
    .part('poster', quad(1, 1, 2, 3))
    .part('wall', quad(0, 0, 4, 4));
  for (const model of [posterOnWall(0), posterFirst]) {
    const repair = await repaired(model);
    assert.deepEqual(areasOf(repair), { wall: 14, poster: 2 });
    assert.deepEqual(stepsOf(repair), ['cut poster over wall']);
    assert.equal(repair.changes[0].area, 2);
    assert.equal(repair.changes[0].text, 'Removed the part of “wall” that “poster” covers.');
    assert.deepEqual(repair.summary, ['Mended 1 place. Nothing flickers now.']);
    assert.deepEqual(repair.after.conflicts, []);
    assert.deepEqual(repair.before, await inspectModel(model.files(), OPTIONS));
    assert.deepEqual(repair.after, await inspectModel(repair.files, OPTIONS));
    assert.deepEqual((await repairModel(repair.files, OPTIONS)).files, repair.files);
  }
});

test('only listed rows count as places, and each text says who won and what else was done', async () => {
  // It takes a whole building to need a second round, so the rounds are written out.
  const entryPoints = [`${ROOT}web/model/repair/sentences.ts`];
  const [{ text }] = buildSync({ entryPoints, bundle: true, format: 'esm', write: false }).outputFiles;
  const { changesOf, summaryOf } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  const round = (rows) => ({
    partNames: ['beam', 'roof'],
    report: { groups: Object.keys(rows).map((title) => ({ title, harmless: title === 'faint' && 'unseen' })) },
    rows: Object.values(rows).map((row) => ({ outcome: 'cut', winner: 0, loser: 1, pairs: 1, lift: 0, ...row })),
  });
  const rounds = [
    round({ stubborn: { outcome: 'uncuttable' }, mixed: { isMixed: true }, faint: { loser: 0 } }),
    round({ uncovered: {}, stubborn: { lift: 0.02 } }),
  ];
  const changes = changesOf(rounds, 'm');
  const cut = 'Removed the part of “roof” that “beam” covers.';
  assert.deepEqual(
    changes.map((change) => [change.group, change.precaution, change.text.replace(/\s/g, ' ')]),
    [
      [0, false, `${cut} Where no cut was possible, lifted “beam” by 2 cm.`],
      [1, false, `${cut} In some spots it is the other way round.`],
      [2, true, 'Removed the covered layer where “beam” overlaps itself.'],
      [null, true, cut],
    ],
  );
  assert.match(summaryOf(rounds[0].report, { groups: [] }, changes, 'm')[0], /^Mended 2 places\./);
});

test('a rug is smaller than a floor, though it is larger than each tile', async () => {
  const model = gltf().part('rug', quad(0.5, 0.5, 2.5, 2.5));
  const tile = model.mesh(model.primitive(quad(0, 0, 1, 1), paint(3)));
  for (let at = 0; at < 16; at++) model.node({ name: `tile ${at}`, mesh: tile, translation: [at % 4, at >> 2, 0] });
  const { rug, ...tiles } = areasOf(await repaired(model));
  assert.deepEqual([rug, Object.values(tiles).reduce((sum, area) => sum + area)], [4, 12]);
});

test('of two copies the later one stays', async () => {
  const model = gltf()
    .part('old', box([0, 0, 0], [2, 2, 2]))
    .part('new', box([0, 0, 0], [2, 2, 2]));
  assert.deepEqual(areasOf(await repaired(model)), { old: 0, new: 24 });
});

test('of a pile too high for the check to list, one copy stays', async () => {
  const model = gltf();
  for (let copy = 0; copy < 300; copy++) model.part(`copy ${copy}`, box([0, 0, 0], [2, 2, 2]));
  const repair = await repaired(model);
  assert.match(repair.before.warnings.join(), /not every pair/);
  assert.deepEqual(
    Object.entries(areasOf(repair)).filter(([, area]) => area > 0),
    [['copy 299', 24]],
  );
});

test('a swap lets the other layer win, and no swap opens a hole where three layers meet', async () => {
  assert.deepEqual(areasOf(await repaired(posterOnWall(0), { swap: [0] })), { wall: 16, poster: 0 });

  const model = gltf()
    .part('wall', quad(0, 0, 6, 6))
    .part('board', quad(1, 1, 5, 4))
    .part('note', quad(2, 2, 4, 5));
  const { groups } = await inspectModel(model.files(), OPTIONS);
  assert.equal(groups.length, 3);
  for (let choice = 0; choice < 8; choice++) {
    const repair = await repaired(model, { swap: [0, 1, 2].filter((row) => (choice >> row) & 1) });
    assert.equal(areaOf(Object.values(repair.parts).flat()), 36, `choice ${choice}`);
    assert.deepEqual(repair.after.conflicts, []);
  }
});

test('a surface that can be seen through is lifted, and a mask without holes counts as solid', async () => {
  const sticker = (alphas) => {
    const model = gltf().part('wall', quad(0, 0, 4, 4));
    const image = png(4, 1, (x) => [255, 0, 0, alphas[x]]);
    Object.assign(model.json, {
      images: [{ bufferView: model.view(image), mimeType: 'image/png' }],
      textures: [{ source: 0 }],
    });
    const material = { alphaMode: 'MASK', pbrMetallicRoughness: { baseColorTexture: { index: 0 } } };
    // It shows the image's left half.
    return model.part('sticker', quad(1, 1, 3, 3), {
      material,
      attributes: { TEXCOORD_0: ([x]) => [(x - 1) / 4, 0.5] },
    });
  };
  assert.deepEqual(stepsOf(await repaired(sticker([255, 255, 0, 0]))), ['cut sticker over wall']);
  const glass = gltf()
    .part('wall', quad(0, 0, 4, 4))
    .part('sticker', quad(1, 1, 3, 3), { material: GLASS });
  for (const model of [sticker([255, 0, 255, 255]), glass]) {
    const repair = await repaired(model);
    assert.deepEqual(stepsOf(repair), ['lift sticker over wall']);
    assert.deepEqual(areasOf(repair), { wall: 16, sticker: 4 });
    assert.ok(Math.abs(frontOf(repair.parts.sticker) - repair.changes[0].lift) < 1e-6);
    assert.ok(repair.changes[0].lift < 0.1);
    assert.deepEqual(repair.after.conflicts, []);

    const uncut = await repaired(model, { method: 'cut' });
    assertUntouched(uncut, model);
    assert.deepEqual(reasonsOf(uncut), ['uncuttable']);
  }
});

test('a wall that is seen from behind is not cut under a poster that is not', async () => {
  const model = gltf()
    .part('wall', quad(0, 0, 4, 4), { doubleSided: true })
    .part('front', quad(1, 1, 2, 3));
  const repair = await repaired(model.part('back', flipped(quad(1, 1, 3, 3))));
  assert.equal(areasOf(repair).wall, 16);
  assert.ok(frontOf(repair.parts.front) > 0 && frontOf(repair.parts.back) < 0);
  assert.deepEqual(repair.after.conflicts, []);
});

test('lifting keeps a solid closed, a stack in order, and a pane in front of what it covered', async () => {
  const model = gltf()
    .part('wall', box([0, 0, -1], [8, 8, 0]))
    .part('panel', box([1, 1, -0.5], [6, 6, 0]))
    .part('sign', quad(2, 2, 5, 5))
    .part('pane', quad(3, 3, 7, 4, 0.015), { material: GLASS });
  const { parts, after } = await repaired(model, { method: 'lift' });
  const fronts = ['wall', 'panel', 'sign', 'pane'].map((name) => frontOf(parts[name]));
  assert.deepEqual(
    fronts.map((z, at) => at === 0 || z > fronts[at - 1]),
    [true, true, true, true],
  );
  assert.equal(areaOf(parts.wall), 160);
  assert.equal(new Set(cornersOf(parts.panel).map((corner) => corner.toArray().join())).size, 8);
  assert.equal(after.flicker.pixels, 0);
});

test('a lift that would show with the given near plane is made for a better one, which is named', async () => {
  const repair = await repaired(posterOnWall(0), { method: 'lift', setup: { near: 0.001, far: 1000 } });
  assert.ok(frontOf(repair.parts.poster) > 0 && frontOf(repair.parts.poster) < 0.01);
  assert.deepEqual(reasonsOf(repair), ['camera']);
  assert.match(repair.summary[1], /^Nothing flickers with a near plane of/);
  assert.equal(
    (await inspectModel(repair.files, { ...OPTIONS, setup: repair.after.cure.setup })).groups.some(
      ({ harmless }) => !harmless,
    ),
    false,
  );
});

test('layers with a real gap are left to the camera, also beside a fault that is mended', async () => {
  const setup = { near: 0.01, far: 1000 };
  const model = gltf()
    .part('wall', quad(0, 0, 8, 8))
    .part('board', quad(0.5, 0.5, 5, 7, 0.002));
  const repair = await repaired(model, { setup });
  assertUntouched(repair, model);
  assert.deepEqual(reasonsOf(repair), ['camera']);
  assert.match(repair.left[0].text, /^A near plane of .* cures it\.$/);

  const both = await repaired(model.part('poster', quad(6, 1, 7, 3)), { setup });
  assert.deepEqual(both.before.groups.map(({ title, mendable }) => [title, mendable]).sort(), [
    ['board and wall', false],
    ['poster and wall', true],
  ]);
  assert.deepEqual(stepsOf(both), ['cut poster over wall']);
  assert.deepEqual(reasonsOf(both), ['camera']);
  assert.deepEqual((await repairModel(both.files, { ...OPTIONS, setup })).files, both.files);
});

test('surfaces that cross are left, with the reason', async () => {
  const model = gltf()
    .part('yard', quad(-20, -20, 20, 20))
    .part(
      'ramp',
      mapped(quad(-15, -15, 15, 15), ([x, y]) => [x, y, 0.05 * x]),
    );
  const repair = await repaired(model, { setup: { near: 0.001, far: 1000 } });
  assertUntouched(repair, model);
  assert.equal(repair.left.length, 1);
  assert.match(repair.left[0].reason, /crossing|camera/);
});

test('a clean model is not touched, though it has an overlap that nobody sees', async () => {
  const model = gltf()
    .part('wall', quad(0, 0, 4, 4))
    .part('speck', quad(1, 1, 1.002, 1.002));
  const repair = await repaired(model);
  assert.equal(repair.before.conflicts.length, 1);
  assertUntouched(repair, model);
  assert.deepEqual(repair.summary, ['Nothing flickers, so nothing was changed.']);
});

test('a chequered layer and a fine one are cut out whole, also far from the origin and turned', async () => {
  const squares = (isKept) =>
    Array.from({ length: 1600 }, (_, at) => [at % 40, Math.floor(at / 40)])
      .filter(isKept)
      .flatMap(([x, y]) => quad(1 + x / 8, 1 + y / 8, 1 + (x + 1) / 8, 1 + (y + 1) / 8));
  const place = { translation: [300, -20, 70], rotation: [0.2, 0.4, 0.4, 0.8] };
  for (const [isKept, area] of [
    [([x, y]) => (x + y) % 2, 12.5],
    [() => true, 25],
  ]) {
    const repair = await repaired(
      gltf()
        .part('floor', quad(0, 0, 8, 8), place)
        .part('tiles', squares(isKept), place),
    );
    assert.deepEqual(areasOf(repair), { floor: 64 - area, tiles: area });
    assert.deepEqual(repair.after.conflicts, []);
  }
});

test('bad options are named, progress only rises, and a signal stops the repair', async () => {
  const files = posterOnWall(0).files();
  for (const [field, value] of [
    ['method', 'weld'],
    ['swap', [1]],
    ['swap', 0],
    ['swap', ['0']],
    ['distance', -1],
  ])
    await assert.rejects(repairModel(files, { [field]: value }), { name: 'DepthscopeError', field });

  const told = [];
  const { before } = await repairModel(files, { method: 'auto', swap: [] }, { onProgress: (each) => told.push(each) });
  assert.deepEqual(before.warnings, []);
  assert.deepEqual(
    [...new Set(told.map(({ stage }) => stage))],
    ['reading', 'searching', 'judging', 'mending', 'verifying'],
  );
  assert.ok(told.every(({ share }, at) => share <= 1 && share >= (told[at - 1]?.share ?? 0)));

  const stop = new AbortController();
  const onProgress = ({ stage }) => stage === 'verifying' && stop.abort();
  await assert.rejects(repairModel(files, {}, { signal: stop.signal, onProgress }), { name: 'AbortError' });
});
