// A repair of generated buildings, held to what three.js draws before and after.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { repairModel } from '../../dist/model.js';
import { launch } from '../support/browsers.mjs';
import { repairMeter } from '../support/drawn-repair.mjs';
import { box, gltf, seededRandom } from '../support/model-files.mjs';
import { serveThree } from '../support/serve-three.mjs';
import { sweep } from '../support/sweep.mjs';

const [server, browser] = await Promise.all([serveThree(), launch('llvmpipe')]);
after(() => Promise.all([browser.close(), server.close()]));
const measure = await repairMeter(await browser.open(server.blank));

/** Solids that run into each other and end flush, as exports from building software do. All of it is turned. */
function building(seed) {
  const random = seededRandom(seed);
  const rotation = [0, Math.sin(seed), 0, Math.cos(seed)];
  const model = gltf();
  const solid = (name, low, high) => model.part(name, box(low, high), { rotation });
  solid('floor', [0, 0, 0], [10, 0.3, 8]);
  solid('roof', [0, 3, 0], [10, 3.3, 8]);
  for (const [side, z] of [0, 7.6].entries()) {
    solid(`long wall ${side}`, [0, 0, z], [10, 3.3, z + 0.4]);
    solid(`short wall ${side}`, [9.6 * side, 0, 0], [9.6 * side + 0.4, 3.3, 8]);
    const x = 1 + 5 * random();
    solid(`panel ${side}`, [x, 0.8, z], [x + 1 + 2 * random(), 2 + random() / 2, z + 0.4]);
  }
  return solid('rug', [2, 0.2, 2], [4 + 4 * random(), 0.3, 6]);
}

test('99% of the flicker goes, and the rest of the picture stays, outside and indoors', async () => {
  for (let seed = 1; seed <= sweep(1, 4); seed++) {
    const { files } = await repairModel(building(seed).files());
    const poses = { outside: sweep(2, 4), indoors: sweep(2, 4) };
    const [before, mended] = await measure([building(seed).glb(), files['model.glb']], poses);
    const figures = JSON.stringify({ seed, before, mended });
    assert.ok(before.flickerIndoors > 1000 && before.flicker > before.flickerIndoors + 1000, figures);
    assert.ok(mended.flicker <= before.flicker / 100, figures);
    assert.ok(mended.changed <= mended.shown / 1e4, figures);
    assert.ok(mended.holes <= mended.pixels / 1e6, figures);
  }
});
