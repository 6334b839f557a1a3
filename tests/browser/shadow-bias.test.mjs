// The advised shadow bias, held to what three.js, Babylon.js and plain WebGL2 draw. One level of 255 counts as acne.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { load } from '../../dist/depthscope.js';
import { launch } from '../support/browsers.mjs';
import { serveEngine } from '../support/engine-page.mjs';
import { serveThree, THREE_R160 } from '../support/serve-three.mjs';
import {
  installAcneMeter,
  installBabylonRig,
  installThreeRig,
  installWebglRig,
  SIDE,
  shadowSetup,
} from '../support/shadow-rigs.mjs';
import { sweep } from '../support/sweep.mjs';

const [scope, browser, ...servers] = await Promise.all([
  load(),
  launch('llvmpipe'),
  serveThree(),
  serveThree(THREE_R160),
  serveEngine('babylonjs', 'babylon.js'),
]);
after(() => Promise.all([browser, ...servers].map((each) => each.close())));

async function rigOf(server, install, engine, filters, owner) {
  const page = await browser.open(server.blank);
  await page.evaluate(install, SIDE);
  await page.evaluate(installAcneMeter);
  const call =
    (name) =>
    (...given) =>
      page.evaluate(([method, list]) => window[method](...list), [name, given]);
  const only = (field, value) => `${owner}.bias = ${owner}.normalBias = 0; ${owner}.${field} = ${value};`;
  return {
    engine,
    filters,
    only,
    setUp: call('setUp'),
    darkening: call('darkeningWith'),
    leastShare: call('leastShare'),
  };
}

const THREE = [
  await rigOf(servers[0], installThreeRig, { engine: 'three' }, ['nearest', 'pcf'], 'light.shadow'),
  await rigOf(
    servers[1],
    installThreeRig,
    { engine: 'three', revision: 160 },
    ['nearest', 'pcf', 'pcf-soft'],
    'light.shadow',
  ),
];
const BABYLON_FILTERS = ['nearest', 'poisson', 'pcf-low', 'pcf-medium', 'pcf'];
const BABYLON = await rigOf(servers[2], installBabylonRig, { engine: 'babylon' }, BABYLON_FILTERS, 'shadowGenerator');
const WEBGL = await rigOf(servers[0], installWebglRig, { engine: 'webgl' }, ['nearest', 'pcf']);

const medianOf = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

function setupsOf({ engine, filters }, lights, each) {
  // A point light has one soft filter, which every soft name stands for.
  const kinds = lights.flatMap((light) =>
    filters
      .filter((filter) => light !== 'point' || ['nearest', 'pcf'].includes(filter))
      .map((filter) => [light, filter]),
  );
  return kinds.flatMap(([light, filter], kind) =>
    Array.from({ length: each }, (_, at) => shadowSetup(1 + kind + 31 * at, engine, light, filter)),
  );
}

for (const [name, rigs] of Object.entries({ 'three.js': THREE, 'Babylon.js': [BABYLON] })) {
  test(`in ${name} each bias alone leaves no acne, and is a median of at most 1.25 times the least that does`, async (t) => {
    const ratios = { bias: [], normalBias: [] };
    for (const rig of rigs) {
      // The median of a smaller sample wanders by more than the room that it has.
      for (const setup of setupsOf(rig, ['directional', 'spot', 'point'], 10)) {
        const advice = scope.shadowBias(setup.question);
        const label = JSON.stringify(setup.question);
        assert.ok((await rig.setUp(setup)) > SIDE ** 2 / 2, label);
        assert.ok(await rig.darkening(rig.only('bias', 0)), label);
        // Babylon's normal bias fades where a lamp's rays meet a plane squarely, so no fix may rest on it.
        const fades = rig === BABYLON && setup.question.light !== 'directional';
        assert.ok(!fades || advice.fixes.every(({ normalBias }) => normalBias === 0), label);
        for (const [field, list] of Object.entries(ratios).slice(0, fades ? 1 : 2)) {
          assert.equal(await rig.darkening(rig.only(field, advice[field])), 0, `${field} of ${label}`);
          list.push(1 / (await rig.leastShare(rig.only(field, 'VALUE'), advice[field])));
        }
      }
    }
    for (const [field, list] of Object.entries(ratios))
      t.diagnostic(
        `${field}: ${list.length} setups, median ${medianOf(list).toFixed(2)}, greatest ${Math.max(...list).toFixed(2)}`,
      );
    assert.ok(Object.values(ratios).every((list) => medianOf(list) <= 1.25));
  });
}

test('polygon offset with the advised factor and units leaves no acne, and 40% of the factor leaves some', async () => {
  for (const setup of setupsOf(WEBGL, ['directional', 'spot'], sweep(2, 10))) {
    const { fixes, bias, units } = scope.shadowBias(setup.question);
    await WEBGL.setUp(setup);
    assert.equal(
      await WEBGL.darkening(fixes.find(({ id }) => id === 'depth-bias').code),
      0,
      JSON.stringify(setup.question),
    );
    assert.ok(await WEBGL.darkening(`gl.enable(gl.POLYGON_OFFSET_FILL); gl.polygonOffset(${0.4 * bias}, ${units});`));
  }
});

test('the lines of every fix end the acne when they are pasted', async () => {
  const seen = new Set();
  for (const rig of [...THREE, BABYLON]) {
    for (const [light, more] of [['directional'], ['spot'], ['spot', { near: 1e-4 }]]) {
      const setup = shadowSetup(5, rig.engine, light, 'pcf', { ...more, bias: 0 });
      for (const { id, code } of scope.shadowBias(setup.question).fixes) {
        // A map's size is set before its first frame.
        await rig.setUp({ ...setup, first: code });
        assert.equal(await rig.darkening(code), 0, `${code} for ${JSON.stringify(setup.question)}`);
        seen.add(id);
      }
    }
  }
  assert.equal(seen.size, 5);
});

test('a smooth sphere is clean up to the angle with the depth bias, and in three.js with the normal bias too', async () => {
  for (const rig of [...THREE, BABYLON]) {
    for (const [seed, texels] of [8, 40, 100].entries()) {
      const setup = shadowSetup(seed + 1, rig.engine, 'directional', 'pcf', {
        angle: 75,
        bias: 0,
        width: 8,
        distance: 20,
        near: 1,
        far: 50,
      });
      const size = texels * setup.texel;
      const { fixes } = scope.shadowBias(setup.question);
      // It is seen from the light, and a pixel's brightness tells its angle.
      const upTo = (degrees) => ({
        ...setup,
        ...{ shape: 'sphere', size, span: 2 * size, target: [0, 0, 0], eye: setup.toLight.map((x) => 4 * size * x) },
        ...{ brightness: 1, dimmest: 255 * Math.cos((degrees * Math.PI) / 180) },
      });
      assert.ok((await rig.setUp(upTo(75))) > SIDE ** 2 / 2);
      assert.ok(await rig.darkening(rig.only('bias', 0)));
      for (const { code } of fixes.slice(0, rig === BABYLON ? 1 : 2))
        assert.equal(await rig.darkening(code), 0, `${texels} texels: ${code}`);
    }
  }
});

test('a thin box is as a plane, but one that casts with its back faces has acne only while it is thinner than the need', async () => {
  for (const rig of [...THREE, BABYLON]) {
    for (let seed = 1; seed <= 3; seed++) {
      const setup = shadowSetup(seed, rig.engine, 'directional', 'pcf', { bias: 0 });
      const { needed, fixes } = scope.shadowBias(setup.question);
      await rig.setUp({ ...setup, shape: 'box', size: needed / 4 });
      assert.ok(await rig.darkening(rig.only('bias', 0)));
      for (const { code } of fixes.slice(0, 2)) assert.equal(await rig.darkening(code), 0, code);
      if (rig === BABYLON) continue;

      const oneSided = { ...setup, shape: 'box', question: { ...setup.question, backFaces: true } };
      assert.equal(scope.shadowBias(oneSided.question).verdict, 'clean');
      await rig.setUp({ ...oneSided, size: needed });
      assert.equal(await rig.darkening(rig.only('bias', 0)), 0);
      await rig.setUp({ ...oneSided, size: needed / 4 });
      assert.ok(await rig.darkening(rig.only('bias', 0)));
      assert.equal(await rig.darkening(fixes[0].code), 0);
    }
  }
});
