import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { load, parseLength } from '../../dist/depthscope.js';
import { assertRefusals } from '../support/refusals.mjs';

const warn = mock.method(console, 'warn', () => {});
const [scope, strict] = await Promise.all([load(), load({ strict: true })]);
const setup = { near: 1, far: 9 };
const given = { setup, distance: 5, gap: 1 };
const withSetup = (more) => ({ ...given, setup: { ...setup, ...more } });

const MISTAKES = [
  ['bits', withSetup({ bits: 16 }), /Did you mean format\?/],
  ['depth', withSetup({ depth: 'unorm16' }), /Did you mean format\?/],
  ['reverse', withSetup({ reverse: true }), /Did you mean reversed\?/],
  ['world_offset', withSetup({ world_offset: 1e6 }), /Did you mean worldOffset\?/],
  ['worldOffset', { ...given, worldOffset: 1e6 }, /belongs in setup/],
  ['depth', { ...given, depth: 'unorm16' }, /Did you mean format, in setup\?/],
  ['slant', { ...given, slant: 80 }, /belongs in view/],
  ['units', { ...given, units: -4 }, /belongs in polygonOffset/],
  ['angle', { ...given, view: { angle: 80 } }, /Did you mean slant\?/],
  ['subpixelBits', { ...given, view: { subpixelBits: 4 } }, /Did you mean subPixelBits\?/],
  ['unit', { ...given, polygonOffset: { unit: -4 } }, /Did you mean units\?/],
  ['colour', withSetup({ colour: 'red' }), /It takes near, far, format/],
  ['constructor', withSetup({ constructor: 1 }), /It takes/],
];

test('a result names each unknown key and the likely one, and is otherwise the same', () => {
  for (const [key, mistake, advice] of MISTAKES) {
    const { warnings, verdict } = scope.diagnose(mistake);
    assert.equal(warnings.length, 1, key);
    assert.ok(warnings[0].includes(`“${key}”`), warnings[0]);
    assert.match(warnings[0], advice);
    assert.equal(verdict, 'safe');
  }
  assert.deepEqual(scope.diagnose(given).warnings, []);
  assert.deepEqual(scope.analyze({ ...setup, bits: undefined }, 5).warnings, []);
});

test('a result without warnings has only the keys that it had', () => {
  assert.deepEqual(Object.keys(scope.baker({ ...setup, bits: 16, distance: 5 })), [
    'value',
    'resolution',
    'approximation',
  ]);
  assert.deepEqual(structuredClone(scope.diagnose(given)).warnings, []);
});

test('strict throws in their place', async () => {
  assertRefusals(MISTAKES.map(([key, mistake, advice]) => [key, () => strict.diagnose(mistake), advice]));
  await assert.rejects(load({ strict: 'yes' }), { field: 'strict' });
});

test('every function looks, also one whose result has no room for warnings', () => {
  const odd = { ...setup, format: 'unorm4', odd: 1 };
  const matrix = '1 0 0 0  0 1 0 0  0 0 -1.25 -2.25  0 0 -1 0';
  const calls = {
    analyze: [odd, 5],
    baker: [{ ...setup, bits: 16, distance: 5, odd: 1 }],
    bitsLost: [odd],
    bufferBytes: [{ width: 1, height: 1, odd: 1 }],
    diagnose: [{ ...given, odd: 1 }],
    distanceAt: [odd, 0.5],
    errorDistance: [odd, 0.01],
    fitBounds: [{ nearest: 1, farthest: 9, bits: 16, odd: 1 }],
    fromMatrix: [matrix, { odd: 1 }],
    gapShares: [setup, 5, { odd: 1 }],
    padBounds: [{ nearest: 1, farthest: 9, bits: 16, odd: 1 }],
    partition: [setup, { relativeStep: 0.1, odd: 1 }],
    passes: [{ ...given, odd: 1 }],
    readCamera: [matrix, { odd: 1 }],
    readMatrix: [matrix, { odd: 1 }],
    shadowBias: [{ odd: 1 }],
    simulate: [{ count: 10, odd: 1 }],
    slantAllowance: [{ distance: 5, angle: 10, odd: 1 }],
    solveForGap: [{ ...given, odd: 1 }],
    solveForStep: [setup, { distance: 5, step: 1, odd: 1 }],
    storedValue: [odd, 3],
    ticks: [odd],
  };
  assert.deepEqual(Object.keys(calls), Object.keys(scope).sort());
  for (const [name, parameters] of Object.entries(calls)) {
    assert.throws(() => strict[name](...parameters), { field: 'odd' }, name);
    const result = scope[name](...parameters);
    if (result instanceof Object) assert.match(result.warnings.join(), /“odd”/, name);
  }
});

test('the console gets each warning once', async () => {
  warn.mock.resetCalls();
  for (const each of [scope, scope, await load({ stritc: true })]) each.bitsLost({ ...setup, mappings: 'linear' });
  parseLength('5 m', 'gap', { units: 'cm' });
  assert.deepEqual(
    warn.mock.calls.map((call) => /“(\w+)”.*mean (\w+)/.exec(call.arguments[0]).slice(1).join()),
    ['stritc,strict', 'mappings,mapping', 'units,unit'],
  );
});

test('an error for a missing key names the misspelt one', () => {
  assertRefusals([['near', () => scope.analyze({ zNear: 1, far: 9 }, 5), /near is missing.*“zNear”.*mean near/]]);
});

test('our own results can be passed back', () => {
  const camera = strict.readCamera('new THREE.PerspectiveCamera(60, 1, 0.1, 20000)');
  const fighting = { ...camera, distance: 400, gap: 0.02 };
  const diagnosis = strict.diagnose(fighting);
  const results = [
    strict.diagnose({ ...fighting, ...diagnosis }),
    strict.analyze(strict.fromMatrix('1 0 0 0  0 1 0 0  0 0 -1.25 -2.25  0 0 -1 0'), 5),
    strict.analyze(strict.fitBounds({ nearest: 1, farthest: 9, bits: 16 }), 5),
    strict.solveForStep(setup, { ...strict.analyze(setup, 5), distance: 5 }),
    ...strict.passes(fighting).map((pass) => strict.analyze(pass, pass.near)),
    ...diagnosis.fixes.flatMap((fix) => [
      strict.diagnose(fix.question),
      strict.diagnose({ ...fix, distance: 400 }),
      strict.diagnose({ ...fighting, polygonOffset: fix }),
    ]),
  ];
  assert.deepEqual(
    results.flatMap(({ warnings }) => warnings),
    [],
  );
});
