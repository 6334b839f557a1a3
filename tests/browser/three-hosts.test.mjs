// inspectScene wherever an app may get it from, and the links that it gives.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { buildSync } from 'esbuild';
import { faultyScene } from '../support/faulty-scene.mjs';
import { settingsOf, shownReady } from '../support/page-reading.mjs';
import { serveThree } from '../support/serve-three.mjs';
import { ROOT, serve } from '../support/server.mjs';
import { visitor } from '../support/visits.mjs';

const [visit, cdn, app, site] = await Promise.all([
  visitor('llvmpipe'),
  serve({ headers: { 'access-control-allow-origin': '*' } }),
  serveThree(),
  serve(),
]);
after(() => Promise.all([cdn, app, site].map((server) => server.close())));

const SCRIPT = app.add(
  `import * as THREE from '/build/three.module.js';
  import { inspectScene } from '${cdn.url}three.js';
  ${faultyScene}
  globalThis.inspect = (faults, { size, rendering, isFlat, ...options } = {}) => {
    const renderer = new THREE.WebGLRenderer(rendering);
    renderer.setSize(1200, 600);
    renderer.shadowMap.enabled = true;
    const { scene, camera } = faultyScene(THREE, faults, size);
    const flat = new THREE.OrthographicCamera(-60, 60, 30, -30, 0, 500);
    THREE.Object3D.prototype.copy.call(flat, camera);
    return inspectScene(renderer, scene, isFlat ? flat : camera, options).finally(() => renderer.dispose());
  };`,
  'js',
);

async function open(t, html) {
  const seen = { workers: 0, printed: [] };
  const prepare = (page) =>
    page.on('worker', () => seen.workers++).on('console', (line) => seen.printed.push(line.text()));
  const page = await visit(t, app.add(`<!doctype html>${html}`), { prepare });
  page.setDefaultTimeout(30_000);
  return Object.assign(page, { seen });
}

const openApp = (t, policy = '') => open(t, `${policy}<script type="module" src="${SCRIPT}"></script>`);

const inspect = (page, ...given) =>
  page.evaluate(async (all) => {
    const { groups, lines, shadows, link } = await globalThis.inspect(...all);
    return { groups, lines, shadows: shadows.map(({ light, ...rest }) => rest), link };
  }, given);

const harmfulOf = ({ groups }) => groups.filter(({ harmless }) => !harmless).map(({ title }) => title);

test('from another origin it searches in a worker, or on the main thread where workers are forbidden', async (t) => {
  const reports = [];
  for (const [policy, workers] of [
    ['', 1],
    [`<meta http-equiv="content-security-policy" content="worker-src 'none'">`, 0],
  ]) {
    const page = await openApp(t, policy);
    reports.push(await inspect(page, ['plane']));
    assert.equal(
      page.requests.some((url) => url.includes('local-runner')),
      workers === 0,
    );
    assert.equal(page.seen.workers, workers);
    assert.ok(page.seen.printed.join().includes(`See why: ${cdn.url}index.html?`));

    const stopped = await page.evaluate(() => {
      const controller = new AbortController();
      const onProgress = ({ stage }) => stage === 'searching' && controller.abort('enough');
      return globalThis.inspect(['plane'], { signal: controller.signal, onProgress }).catch((reason) => reason);
    });
    assert.equal(stopped, 'enough');
  }
  assert.deepEqual(harmfulOf(reports[0]), ['rug and ground']);
  assert.deepEqual(reports[1], reports[0]);
});

test('it takes what React Three Fiber’s useThree gives', async (t) => {
  const contents = `import { Canvas, useThree } from '@react-three/fiber';
    import { useEffect } from 'react';
    import { createRoot } from 'react-dom/client';
    import { inspectScene } from '${cdn.url}three.js';
    function Check() {
      const state = useThree();
      const { gl, scene, camera } = state;
      useEffect(() => {
        Promise.all([inspectScene(gl, scene, camera), inspectScene(state).catch((error) => error)]).then(([report, error]) => {
          globalThis.found = [report.groups.map(({ objects }) => objects.map(({ name }) => name)), error.message];
        });
      }, [gl, scene, camera]);
      return null;
    }
    const Square = ({ name, side, color }) => (
      <mesh name={name}><planeGeometry args={[side, side]} /><meshBasicMaterial color={color} /></mesh>
    );
    createRoot(document.querySelector('main')).render(
      <Canvas frameloop="demand"><Check /><Square name="wall" side={4} color="white" /><Square name="poster" side={2} color="red" /></Canvas>,
    );`;
  const { outputFiles } = buildSync({
    stdin: { contents, loader: 'jsx', resolveDir: `${ROOT}build/engines` },
    bundle: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
  });
  const script = app.add(outputFiles[0].text, 'js');
  const page = await open(t, `<main style="height:600px"></main><script type="module" src="${script}"></script>`);
  const [rows, refusal] = await (await page.waitForFunction(() => globalThis.found)).jsonValue();
  assert.deepEqual(rows, [['poster', 'wall']]);
  assert.match(refusal, /^renderer .*state\.gl, state\.scene, state\.camera/);
  assert.deepEqual(page.errors, []);
});

const COMPLAINTS = '[aria-invalid="true"], p.problem';
const PLANES = { near: '0.01', far: '2000' };
const LINKS = [
  ['a flicker', ['gap'], {}, 'fights', { ...PLANES, gap: '0.003', fov: '50', 'viewport-height': '600' }],
  ['a flicker in centimetres', ['gap'], { size: 100, unit: 'cm' }, 'fights', { near: '1', gap: '0.3', unit: 'cm' }],
  ['logarithmic depth', ['plane'], { rendering: { logarithmicDepthBuffer: true } }, 'fights', { ...PLANES, gap: '0' }],
  ['an orthographic camera', ['plane'], { isFlat: true }, 'fights', { near: '0', 'orthographic-height': '60' }],
  ['lines', ['lines'], {}, 'fights', { ...PLANES, front: 'lines' }],
  ['a clean scene', [], {}, 'safe', PLANES],
  ['a shadow', ['shadow'], {}, 'acne', { width: '10', 'map-size': '512', bias: '0' }],
];

test('the link opens the same question on the page, with the same verdict and no complaint', async (t) => {
  const own = await openApp(t);
  // The page's scene would take the processor, and has no part in the answer.
  const prepare = (page) =>
    page.addInitScript(() => {
      HTMLCanvasElement.prototype.getContext = () => null;
    });
  const page = await visit(t, 'about:blank', { prepare });
  page.setDefaultTimeout(15_000);
  for (const [name, faults, options, verdict, settings] of LINKS) {
    await t.test(name, async () => {
      const report = await inspect(own, faults, { ...options, page: site.url });
      const verdicts = [
        ...harmfulOf(report).map(() => 'fights'),
        ...[...report.lines, ...report.shadows].map((row) => row.verdict),
      ];
      assert.deepEqual(verdicts, verdict === 'safe' ? [] : [verdict]);
      assert.ok(report.link.startsWith(site.url));
      await page.goto(report.link);
      await shownReady(page);
      const element = page.locator(verdict === 'acne' ? 'depthscope-shadow' : 'depthscope-calculator').first();
      assert.equal(await element.locator('[part="verdict"]:visible').getAttribute('data-verdict'), verdict);
      assert.deepEqual(await settingsOf(element, Object.keys(settings)), Object.values(settings));
      assert.equal(await page.locator('#link-problems').textContent(), '');
      assert.deepEqual(await element.locator(COMPLAINTS).allInnerTexts(), []);
      if (verdict === 'acne')
        assert.equal(await element.evaluate((self) => self.result.normalBias), report.shadows[0].normalBias);
    });
  }
});
