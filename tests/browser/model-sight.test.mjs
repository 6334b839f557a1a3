// The verdict on generated models, held to what three.js draws.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { inspectModel } from '../../dist/model.js';
import { launch } from '../support/browsers.mjs';
import { installDrawnFlicker } from '../support/drawn-flicker.mjs';
import { box, flipped, gltf, mapped, quad, seededRandom } from '../support/model-files.mjs';
import { serveThree } from '../support/serve-three.mjs';
import { sweep } from '../support/sweep.mjs';

const [server, browser] = await Promise.all([serveThree(), launch('llvmpipe')]);
after(() => Promise.all([browser.close(), server.close()]));
const page = await browser.open(server.blank);
await page.evaluate(installDrawnFlicker);

const ROWS = 540;
const level = (triangles) => mapped(triangles, ([x, y, z]) => [x, z, -y]);

/** A house with a room inside, on a yard. It has signs at seeded gaps, some hidden or tiny, and a ramp that crosses the yard. */
function house(seed) {
  const random = seededRandom(seed);
  const gap = () => (random() < 0.3 ? 0 : 10 ** (-5 + 4 * random()));
  const model = gltf()
    .part('yard', level(quad(-20, -20, 20, 20)))
    .part('house', box([-6, -0.5, -6], [6, 6, 6]))
    .part('room', flipped(box([-5, 0.4, -5], [5, 5, 5])))
    .part('rug', level(quad(-2, -2, 2 * random(), 2, 0.4 + gap())));
  for (let sign = 0; sign < 4; sign++) {
    const [x, size] = [3 * sign - 5.9, 0.02 * 120 ** (random() ** 0.5)];
    model.part(`sign ${sign}`, quad(x, 1, x + size, 1 + 1.5 * size, 6 + gap()));
    model.part(`mark ${sign}`, level(quad(4 * x, 8, 4 * x + 2 * size, 8 + 3 * size, gap())));
  }
  model.part('in the wall', quad(-3, 1, 3, 4, 5.5)).part('also in the wall', quad(-2, 1, 2, 3, 5.5));
  const slope = 0.04 + 0.1 * random();
  return model.part(
    'ramp',
    mapped(level(quad(8, -18, 18, 5)), ([x, , z]) => [x, (x - 13) * slope, z]),
  );
}

const drawn = ({ position, target }, { near, far }, parts) =>
  page.evaluate((view) => window.drawnFlicker(view), { position, target, near, far, rows: ROWS, parts });

test('nine listed rows in ten are seen when drawn, and a near plane that is advised ends those that it claims', async (t) => {
  const rows = [];
  let cured = 0;
  for (let seed = 1; seed <= sweep(8, 24); seed++) {
    const model = house(seed);
    const setup = { near: [0.1, 0.01, 0.003][seed % 3], far: 1000, precomposed: false };
    const report = await inspectModel(model.files(), { setup, distance: 150, view: { viewportHeight: ROWS } });
    await page.evaluate(
      async (url) => void (await window.loadModel(url)),
      `data:model/gltf-binary;base64,${Buffer.from(model.glb()).toString('base64')}`,
    );
    assert.ok((await drawn(report.flicker, setup)) >= report.flicker.pixels / 4, `seed ${seed}`);
    for (const group of report.groups.filter(({ harmless }) => !harmless)) {
      const { parts } = report.conflicts[group.conflicts[0]];
      assert.doesNotMatch(parts.join(), /in the wall/);
      rows.push({ seed, parts, pixels: group.pixels, drawn: await drawn(group, setup, parts) });
      // This drawing has no reversed depth. And a crossing's front part is large, so its mask would count other rows too.
      if (!group.curedByCamera || report.cure.changes.join() !== 'raise-near' || group.crossing) continue;
      cured++;
      assert.ok((await drawn(group, report.cure.setup, [parts[0]])) < 50, `seed ${seed}: ${group.title}`);
    }
  }
  assert.ok(cured > 0);
  const unseen = rows.filter((row) => row.drawn < 10);
  const ratios = rows.map((row) => row.pixels / row.drawn).sort((a, b) => a - b);
  t.diagnostic(
    `${rows.length - unseen.length} of ${rows.length} rows seen; our count is a median ${ratios[ratios.length >> 1].toFixed(2)} of the drawn one`,
  );
  assert.ok(rows.length >= 10 && unseen.length <= rows.length / 10, JSON.stringify(unseen));
});
