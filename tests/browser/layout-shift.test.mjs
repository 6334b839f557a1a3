import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { allReady } from '../support/browsers.mjs';
import { serve } from '../support/server.mjs';
import { nextFrames, visitor } from '../support/visits.mjs';

const [server, visit] = await Promise.all([serve(), visitor('llvmpipe')]);
after(() => server.close());

const NAMES = 'calculator demo plot gpu-check code import bounds diagram formats inverse roundoff shadow'.split(' ');
const BODY = NAMES.map((name) => `<depthscope-${name}></depthscope-${name}><p>After ${name}</p>`).join('');
// Chromium counts no shift under 3 pixels. The demo's height grows evenly with its width, and its table in steps.
const ALLOWED = { demo: 16 };
const ADVICE = 'If a layout was changed, run ./build.sh heights.';

const heights = (page) =>
  page.evaluate(() => [...document.querySelectorAll('body > :not(p)')].map((element) => element.offsetHeight));

for (const width of [375, 704, 1280]) {
  test(`with elements.css, each element has its height before any script runs, ${width} wide`, async (t) => {
    const url = server.add(`<!doctype html><link rel="stylesheet" href="elements.css"><body>${BODY}`);
    const page = await visit(t, url, { viewport: { width, height: 800 } });
    const before = await heights(page);
    await page.evaluate(() => import('./elements.js').then(() => {}));
    const defined = await heights(page);
    await allReady(page);
    await nextFrames(page);
    const loaded = await heights(page);
    const moved = NAMES.flatMap((name, index) => {
      const stages = [before[index], defined[index], loaded[index]];
      return Math.max(...stages) - Math.min(...stages) > (ALLOWED[name] ?? 2) ? `${name}: ${stages}` : [];
    });
    assert.deepEqual(moved, [], `${moved.join('; ')}. ${ADVICE}`);
  });
}

async function layoutShift(page) {
  await allReady(page);
  await nextFrames(page);
  return page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });
}

const slowly = (page) => page.route(/\.(js|wasm)$/, (route) => setTimeout(() => route.continue(), 100));

// A tenth of what Core Web Vitals call good. Text still settles inside an element as its numbers arrive.
const NEGLIGIBLE = 0.01;

for (const name of NAMES) {
  test(`${name} shifts nothing on a slow connection`, async (t) => {
    const url = server.add(`<!doctype html><link rel="stylesheet" href="elements.css">
      <script type="module" src="elements.js"></script>
      <body><p>Before</p><depthscope-${name}></depthscope-${name}><p>${'After. '.repeat(400)}</p>`);
    const shift = await layoutShift(await visit(t, url, { prepare: slowly, viewport: { width: 900, height: 1200 } }));
    t.diagnostic(`layout shift ${shift}`);
    assert.ok(shift < NEGLIGIBLE, `${shift}. ${ADVICE}`);
  });
}

test('the page shifts nothing on a slow connection', async (t) => {
  const shift = await layoutShift(await visit(t, server.url, { prepare: slowly }));
  t.diagnostic(`layout shift ${shift}`);
  assert.ok(shift < NEGLIGIBLE, String(shift));
});
