// Shadow bias against the closed form, δ cos θ + b = K t sin θ, worked out here from each engine's own shaders.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { load } from '../../dist/depthscope.js';
import { assertRefusals } from '../support/refusals.mjs';

const { shadowBias } = await load({ strict: true });
const SUN = { width: 40, mapSize: 1000, near: 1, far: 101, angle: 60 };
const [TEXEL, SINE, TANGENT, DIAGONAL] = [0.04, Math.sqrt(3) / 2, Math.sqrt(3), Math.SQRT2];

/** At least the closed form, and at most 15% more. */
function assertJustOver(actual, least, label) {
  assert.ok(actual / least >= 1 && actual / least <= 1.15, `${label}: ${actual} for ${least}`);
}

test('each engine gets the closed form in its own units and signs', () => {
  const depth = (texels) => texels * TEXEL * TANGENT;
  const normal = (texels) => texels * TEXEL * SINE;
  const tent = 3 * DIAGONAL;
  const unity = tent - 2.5 / DIAGONAL;
  const cases = [
    [{ engine: 'three', filter: 'nearest' }, -depth(DIAGONAL / 2) / 100, normal(DIAGONAL / 2)],
    [{ engine: 'three', radius: 3 }, -depth(DIAGONAL + 3 * 0.949) / 100, normal(DIAGONAL + 3 * 0.949)],
    [{ engine: 'three-reversed', revision: 182 }, -depth(DIAGONAL + 0.949) / 100, normal(DIAGONAL + 0.949)],
    [{ engine: 'three', revision: 181, radius: 3 }, -depth(3.5 * DIAGONAL) / 100, normal(3.5 * DIAGONAL)],
    [{ engine: 'three', revision: 160, filter: 'pcf-soft' }, -depth(2 * DIAGONAL) / 100, normal(2 * DIAGONAL)],
    [{ engine: 'babylon', filter: 'pcf' }, depth(tent) / 50, tent * TEXEL],
    [{ engine: 'unity' }, (unity * TANGENT) / 2.5, (unity * SINE) / 2.5 / 0.5],
    [{ engine: 'godot' }, depth(DIAGONAL + 2) / 2, (DIAGONAL + 2) / SINE],
    [{ engine: 'bevy' }, depth(tent), (tent * SINE) / DIAGONAL],
    [{ engine: 'vulkan', filter: 'nearest' }, 1, normal(DIAGONAL / 2)],
  ];
  for (const [question, bias, normalBias] of cases) {
    const result = shadowBias({ ...SUN, ...question });
    assert.equal(result.texel, TEXEL);
    assertJustOver(result.bias, bias, JSON.stringify(question));
    assertJustOver(result.normalBias, normalBias, JSON.stringify(question));
  }
});

test('a lamp’s texel grows with the distance, and its depth bias goes by 1 / z', () => {
  for (const [lamp, tangent] of [
    [{ light: 'spot', fov: 60 }, Math.tan(Math.PI / 6)],
    [{ light: 'point' }, 1],
  ]) {
    const { texel, bias } = shadowBias({
      ...lamp,
      distance: 10,
      near: 1,
      far: 101,
      mapSize: 512,
      angle: 60,
      filter: 'nearest',
    });
    assert.ok(Math.abs(texel - (20 * tangent) / 512) < 1e-12);
    assertJustOver(-bias, ((DIAGONAL / 2) * texel * TANGENT * 1.01) / 100, lamp.light);
  }
  assert.equal(shadowBias({ engine: 'unity', light: 'point', distance: 5 }).normalBias, null);
});

test('the verdict is on the sum of both biases, and past four times the need the shadow is detached', () => {
  const { bias, normalBias } = shadowBias(SUN);
  const verdictOf = (depthShare, normalShare) =>
    shadowBias({ ...SUN, bias: depthShare * bias, normalBias: normalShare * normalBias }).verdict;
  const shares = [
    [0, 0],
    [0.9, 0],
    [0.4, 0.4],
    [-1, 1],
    [1, 0],
    [0.5, 0.5],
    [0, 3.8],
    [2, 2.2],
    [5, 0],
  ];
  assert.deepEqual(
    shares.map((each) => verdictOf(...each)),
    ['acne', 'acne', 'acne', 'acne', 'clean', 'clean', 'clean', 'detached', 'detached'],
  );
  assert.equal(shadowBias({ ...SUN, backFaces: true }).verdict, 'clean');
  assert.equal(shadowBias({ ...SUN, backFaces: true, bias: 0.001 }).verdict, 'acne');

  const { gap, shortening } = shadowBias({ ...SUN, bias: -0.01, normalBias: 0.1 });
  assert.ok(Math.abs(gap - SINE) < 1e-9 && Math.abs(shortening - 0.1 * TANGENT) < 1e-9);
});

test('it says where an engine’s defaults do, where acne is faint, and what was only read', () => {
  const bevy = (angle) => shadowBias({ engine: 'bevy', width: 40, angle });
  assert.deepEqual(
    [bevy(45).verdict, bevy(45).defaultsDo, bevy(45).fixes, bevy(45).measured],
    ['clean', true, [], false],
  );
  assert.match(bevy(70).warnings[0], /faint/);
  assert.deepEqual([shadowBias(SUN).defaultsDo, shadowBias(SUN).measured], [false, true]);
  assert.match(shadowBias({ ...SUN, engine: 'godot', bias: 0, normalBias: 4.5 }).warnings[0], /normal bias fades/);
});

test('fixes come in order of cost, and a near plane that is too close comes first', () => {
  const idsOf = (question) => shadowBias(question).fixes.map(({ id }) => id);
  assert.deepEqual(idsOf(SUN), ['normal-bias', 'depth-bias', 'tighter-camera', 'larger-map']);
  assert.deepEqual(idsOf({ ...SUN, engine: 'opengl', mapSize: 8192 }), ['depth-bias', 'normal-bias', 'tighter-camera']);
  assert.equal(idsOf({ light: 'spot', fov: 40, distance: 50, near: 1e-4, mapSize: 2048 })[0], 'raise-near');
  const [byNormal, , tighter, larger] = shadowBias(SUN).fixes;
  for (const { shortening } of [tighter, larger]) assert.ok(Math.abs(shortening / byNormal.shortening - 0.5) < 0.02);
});

test('every fix, and each advised bias alone, is free of acne when it is asked about again', () => {
  const scale = (low, high) => fc.double({ min: Math.log(low), max: Math.log(high), noNaN: true }).map(Math.exp);
  const questions = fc.record({
    engine: fc.constantFrom('three', 'babylon', 'unity', 'bevy', 'godot', 'direct3d'),
    light: fc.constantFrom('directional', 'spot', 'point'),
    filter: fc.constantFrom('nearest', 'pcf'),
    width: scale(0.1, 1e4),
    fov: scale(1, 170),
    near: scale(0.01, 1),
    distance: scale(1.1, 99),
    far: scale(100, 1e4),
    mapSize: fc.constantFrom(64, 1000, 4096),
    angle: fc.integer({ min: 0, max: 89 }),
  });
  const holds = (question) => {
    fc.pre(question.engine !== 'godot' || question.light === 'directional');
    const { bias, normalBias, fixes } = shadowBias(question);
    assert.notEqual(shadowBias({ ...question, bias, normalBias: 0 }).verdict, 'acne');
    if (normalBias !== null) assert.notEqual(shadowBias({ ...question, bias: 0, normalBias }).verdict, 'acne');
    for (const fix of fixes) {
      const again = shadowBias(fix.question);
      assert.deepEqual([again.verdict, again.warnings], ['clean', []], fix.id);
      assert.doesNotMatch(`${fix.code} ${fix.note ?? ''}`, /undefined|NaN|Infinity|false\b(?!;)/);
    }
  };
  fc.assert(fc.property(questions, holds), { seed: 20, numRuns: 400 });
});

test('bad values are refused by name, and so is what is not modelled', () => {
  const refusal = (field, question, message) => [field, () => shadowBias({ ...SUN, ...question }), message];
  assertRefusals([
    ...Object.entries({
      width: 0,
      mapSize: 0.5,
      angle: 90,
      radius: -1,
      bias: NaN,
      normalBias: '1',
      far: 0.5,
      light: 'area',
      revision: 'r160',
      backFaces: 1,
    }).map(([field, value]) => refusal(field, { [field]: value })),
    refusal('near', { light: 'point', distance: 5, near: 0 }),
    refusal('distance', { light: 'spot' }, /missing/),
    refusal('distance', { light: 'point', distance: 200 }),
    refusal('fov', { light: 'spot', distance: 5, fov: 180 }),
    refusal('width', { engine: 'bevy', width: undefined }, /missing/),
    refusal('engine', { engine: 'unreal' }, /modelled/),
    refusal('light', { engine: 'godot', light: 'spot' }, /only the directional/),
    refusal('filter', { filter: 'vsm' }, /VSM is not modelled/),
    refusal('filter', { filter: 'poisson' }, /nearest, pcf/),
    refusal('mapsize', { mapsize: 1024 }, /mapSize/),
  ]);
});
