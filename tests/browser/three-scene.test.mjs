// Holds inspectScene to what three.js draws, before and after the lines that it prints are run.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launch } from '../support/browsers.mjs';
import { THREE_R160 } from '../support/serve-three.mjs';
import { ROOT, serve } from '../support/server.mjs';
import { sweep } from '../support/sweep.mjs';

const [server, mesa, webGpu] = await Promise.all([
  serve({ folder: ROOT, headers: {} }),
  launch('llvmpipe'),
  launch('webgpu'),
]);
after(() => Promise.all([mesa.close(), webGpu.close(), server.close()]));

const loadScenes = (page) =>
  page.evaluate(async () => {
    Object.assign(window, await import('/tests/support/three-app.mjs'));
    window.scenes = await import('/tests/support/three-scenes.mjs');
  });

async function open(browser, three, query = '') {
  const map = JSON.stringify({ imports: { three } });
  const page = await browser.open(server.add(`<script type="importmap">${map}</script>`) + query);
  await loadScenes(page);
  return page;
}

const COMMON = '/node_modules/three/build/three.webgpu.js';
const current = await open(mesa, '/node_modules/three/build/three.module.js');

// `usual` has the scenes in which a renderer differs. `never` has those that it cannot draw as they are meant.
const RENDERERS = {
  WebGLRenderer: { page: current, usual: /./ },
  r160: {
    page: await open(mesa, `/${THREE_R160}/build/three.module.js`),
    usual: /coplanar|batch|^a skin$|16-bit|PointLight on both/,
    never: /reversed/,
  },
  'WebGPURenderer on WebGL': {
    page: await open(mesa, COMMON),
    usual: /coplanar|^reversed|camera under logarithmic|SpotLight on both/,
  },
  // SwiftShader snaps vertices to a sixteenth of a pixel, which takes a wider gap than a GPU does.
  WebGPU: {
    page: await open(webGpu, COMMON, '?webgpu'),
    usual: /coplanar|^reversed|16-bit|DirectionalLight on both/,
    never: /logarithmic|takes the gap/,
  },
};

const ROWS = {
  'a stack of three': ['decal on wall', 'top on decal', 'top on wall'],
  'two materials of one mesh': ['both on both'],
};
const clean = (shadows) => ({ drawn: 0, rows: [], shadows, code: '', warnings: [] });

/** For each set of scenes, what is measured in the drawing, and the faults that the first report must have. */
const SETS = {
  flickering: ['flicker', (name) => ({ rows: ROWS[name] ?? ['decal on wall'], shadows: [] })],
  hiddenLines: ['lines', () => ({ rows: ['lines on wall'], shadows: [] })],
  acne: ['acne', () => ({ rows: [], shadows: ['acne'] })],
  steady: ['flicker'],
  wholeLines: ['lines'],
  noAcne: ['acne'],
};

for (const [renderer, { page, usual, never }] of Object.entries(RENDERERS)) {
  test(`with ${renderer}, the report agrees with the drawing, and its code ends each fault`, async (context) => {
    for (const [set, [measure, faultsOf]] of Object.entries(SETS)) {
      const names = await page.evaluate((set) => Object.keys(scenes[set]), set);
      for (const name of names.filter((each) => sweep(usual.test(each), true) && !never?.test(each))) {
        await context.test(name, async () => {
          const { before, after } = await page.evaluate(
            ([set, name, measure]) => trial(scenes[set][name], measure),
            [set, name, measure],
          );
          // WebGPURenderers share the camera of their last pass, which stays reversed.
          if (renderer.startsWith('WebGPU') && name.includes('reversed'))
            await page.reload().then(() => loadScenes(page));
          const cured = clean(measure === 'acne' ? ['clean'] : []);
          if (!faultsOf) return assert.deepEqual(before, cured);
          assert.ok(before.drawn > 50, `${before.drawn} pixels are wrong`);
          assert.deepEqual({ rows: before.rows, shadows: before.shadows }, faultsOf(name));
          assert.deepEqual(after, cured);
        });
      }
    }
    assert.deepEqual(page.errors, []);
  });
}

const firstLookAt = async (name) => (await current.evaluate((name) => trial(scenes[name], 'flicker'), name)).before;

test('an offset of the wrong sign hides its decal, and a warning says so', async () => {
  const { drawn, rows, warnings } = await firstLookAt('wrongSign');
  assert.deepEqual([drawn, rows], [0, []]);
  assert.match(warnings.join(), /offset of .decal. hides it behind .wall./);
  const shown = await current.evaluate(async () => {
    const app = await App.of(scenes.wrongSign);
    return app.effectOf(app.scene.getObjectByName('decal'), 'visible');
  });
  assert.equal(shown, 0);
});

test('what cannot be judged is named in a warning', async () => {
  const { rows, warnings } = await firstLookAt('ownShaders');
  assert.deepEqual(rows, ['usual on wall']);
  assert.equal(warnings.length, 2);
  assert.match(warnings[0], /vertex shader.*: .waves.\.$/);
  assert.match(warnings[1], /onBeforeCompile.*: .patched.\.$/);

  const variance = await firstLookAt('varianceShadows');
  assert.deepEqual(variance.shadows, [null]);
  assert.match(variance.warnings.join(), /shadow of .light. was not checked/);
});

test('an empty scene has a warning and no fault', async () => {
  const { before } = await current.evaluate(() => trial(() => {}, 'flicker'));
  assert.deepEqual(before, { ...clean([]), warnings: ['The scene draws no triangles.'] });
});

test('posed vertices are where three.js puts them', async () => {
  for (const name of ['a relative morph', 'an absolute morph', 'a skin', 'a detached skin', 'quantised positions']) {
    const [read, posed] = await current.evaluate(async (name) => {
      const app = await App.of(scenes.flickering[name]);
      app.scene.getObjectByName('wall').removeFromParent();
      app.scene.rotation.set(0.3, 0.5, 0.7);
      const { min, max } = (await app.inspect()).bounds;
      return [[...min, ...max], posedBoxOf(app.scene)];
    }, name);
    for (const [at, value] of posed.entries())
      assert.ok(Math.abs(read[at] - value) < 1e-5, `${name}: ${read} for ${posed}`);
  }
});

test('a row names an object by its path, and holds it', async () => {
  const { parts, isHeld } = await current.evaluate(async () => {
    const app = await App.of(scenes.flickering['an instance']);
    const [wall, decal] = app.scene.children;
    decal.name = '';
    const { conflicts, groups } = await app.inspect();
    return { parts: conflicts[0].parts, isHeld: groups[0].objects[0] === decal && groups[0].objects[1] === wall };
  });
  assert.deepEqual(parts, ['scene.children[1] #1', 'wall']);
  assert.ok(isHeld);
});

test('nothing in the scene or the renderer changes, before the first frame or after it', async () => {
  for (const { page } of [RENDERERS.WebGLRenderer, RENDERERS.r160]) {
    const changes = await page.evaluate(async () => {
      const app = await App.of(scenes.medley);
      const changesOfCall = async () => {
        const before = snapshotOf(app);
        await app.inspect();
        const after = snapshotOf(app);
        return [after.length - before.length, ...after.filter((value, at) => value !== before[at]).slice(0, 5)];
      };
      const first = await changesOfCall();
      await app.draw();
      return [first, await changesOfCall()];
    });
    assert.deepEqual(changes, [[0], [0]]);
  }
});
