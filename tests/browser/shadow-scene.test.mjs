// The shadow scene's counts, which compare a real shadow map with rays, held to the advice.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { PNG } from 'pngjs';
import { allReady, launch } from '../support/browsers.mjs';
import { seededRandom } from '../support/numbers.mjs';
import { serve } from '../support/server.mjs';
import { sweep } from '../support/sweep.mjs';

const server = await serve();
after(() => server.close());

// In this window the pictures are counted, and not painted.
const ABOVE_THE_PICTURES = { viewport: { width: 375, height: 200 } };

async function openScene(browser, options) {
  const page = await browser.open(server.page('<depthscope-shadow></depthscope-shadow>'), options);
  await allReady(page);
  return page;
}

/** The answer to a question, and the counts of its own values and of its first fix. */
const ask = (page, question) =>
  page.evaluate(async (given) => {
    const element = document.querySelector('depthscope-shadow');
    for (const name of element.getAttributeNames()) element.removeAttribute(name);
    Object.assign(element, given);
    const [own, advised] = await element.measure();
    return { result: element.result, own, advised };
  }, question);

const acneOf = ({ acnePixels, litPixels }) => acnePixels / litPixels;
const lossOf = ({ lostPixels, shadowPixels }) => lostPixels / shadowPixels;
const scaled = (question, factor) => ({
  ...question,
  bias: factor * question.bias,
  normalBias: factor * question.normalBias,
});

const ENGINES = [
  [{ engine: 'three' }, ['pcf', 'nearest']],
  [{ engine: 'three', revision: 160 }, ['pcf-soft', 'pcf', 'nearest']],
  [{ engine: 'babylon' }, ['pcf-high', 'poisson', 'pcf-low', 'nearest']],
  [{ engine: 'unity' }, ['pcf-medium', 'pcf-high']],
  [{ engine: 'godot', light: 'directional' }, ['pcf', 'nearest', 'pcf-high']],
  [{ engine: 'bevy' }, ['nearest', 'pcf']],
  [{ engine: 'webgl' }, ['pcf', 'nearest']],
];

/** A light with no bias, whose planes are near enough that its texels matter more than the rounding of its depth. */
function seededLight(engine, filter, seed) {
  const random = seededRandom(seed);
  const light = engine.light ?? ['directional', 'spot', 'point'][Math.floor(3 * random())];
  const size = 10 ** (2.5 * random());
  return {
    ...engine,
    light,
    ...(light === 'directional' && { width: 2 * size }),
    ...(light === 'spot' && { fov: 50 + 60 * random() }),
    distance: size,
    near: size / 2,
    far: 2 * size,
    mapSize: 2 ** Math.floor(8 + 3 * random()),
    angle: 55 + 25 * random(),
    filter,
    bias: 0,
    normalBias: 0,
  };
}

async function holdToAdvice(page, question) {
  const { result, own, advised } = await ask(page, question);
  const [{ id, question: fixed }] = result.fixes;
  const less = (await ask(page, scaled(fixed, 0.7))).own;
  const more = (await ask(page, scaled(fixed, 10))).own;
  const label = JSON.stringify({ question, own, advised, less, more });
  assert.ok(advised.litPixels > 30_000 && advised.shadowPixels > 2000, label);
  // A nearest texel is nearer to the light than half of the points that read it, and a filter reads more texels.
  assert.ok(acneOf(own) > 0.45, label);
  // A slope factor goes by the texel that is read, which across a box's edge can be level. The boxes' tops are about
  // 2% of what is lit, and the filter reaches an edge from less than half of that.
  const leansOnSlope = question.engine === 'unity' || (question.engine === 'webgl' && id === 'depth-bias');
  assert.ok(acneOf(advised) <= (leansOnSlope ? 0.01 : 0), label);
  assert.ok(less.acnePixels > 2 * advised.acnePixels, label);
  assert.ok(lossOf(advised) < 0.05 && lossOf(more) > Math.max(0.05, 10 * lossOf(advised)), label);
}

describe('the advice has no acne, 0.7 of it has some, and ten times it loses shadow', { concurrency: true }, () => {
  for (const [turn, backEnd] of ['llvmpipe', 'swiftshader'].entries()) {
    test(backEnd, async (t) => {
      const browser = await launch(backEnd);
      t.after(() => browser.close());
      const page = await openScene(browser, ABOVE_THE_PICTURES);
      for (const [index, [engine, filters]] of ENGINES.entries()) {
        for (let round = 0; round < sweep(1, 4); round++) {
          const filter = filters[(round + turn) % filters.length];
          await holdToAdvice(page, seededLight(engine, filter, 7919 * (1 + index + 10 * turn + 20 * round)));
        }
      }
      assert.deepEqual(page.errors, []);
    });
  }
});

describe('the scene', () => {
  let browser;
  let counter;
  before(async () => {
    browser = await launch('llvmpipe');
    counter = await openScene(browser, ABOVE_THE_PICTURES);
  });
  after(() => browser.close());

  const shotOf = async (page, index) => PNG.sync.read(await page.locator('.yard-box').nth(index).screenshot()).data;
  const shareOfColour = (pixels, isIt) =>
    (4 * pixels.filter((_, at) => at % 4 === 0 && isIt(pixels[at], pixels[at + 2])).length) / pixels.length;
  const orangeOf = (pixels) => shareOfColour(pixels, (red, blue) => red > blue + 90);
  const blueOf = (pixels) => shareOfColour(pixels, (red, blue) => blue > red + 90);

  test('rounds depth as the engine does', async () => {
    const light = { engine: 'babylon', width: 10, distance: 100, angle: 45, bias: 0 };
    const fine = await ask(counter, { ...light, near: 95, far: 105 });
    assert.equal(fine.advised.acnePixels, 0);
    // With Babylon's own planes, one step of a half float is eight texels deep.
    const coarse = await ask(counter, { ...light, normalBias: fine.result.fixes[0].normalBias });
    assert.ok(acneOf(coarse.own) > 0.2);
    assert.equal(coarse.advised.acnePixels, 0);
  });

  test('spares the ground when only back faces cast, and gives a raw API a normal bias that spares edges too', async () => {
    assert.ok(acneOf((await ask(counter, { backFaces: true })).own) < 0.02);
    const { result } = await ask(counter, { engine: 'webgl', width: 20 });
    const { own } = await ask(counter, result.fixes.find(({ id }) => id === 'normal-bias').question);
    assert.equal(own.acnePixels, 0);
  });

  test('counts at the ends of every range', async () => {
    const ends = [{ angle: 0 }, { angle: 5 }, { angle: 89.9 }, { mapSize: 1 }, { mapSize: 65536 }, { radius: 100 }];
    for (const question of [...ends, { bias: 1e9 }, { normalBias: -1e9 }, { width: 1e-6 }, { width: 1e9 }]) {
      const { own, advised } = await ask(counter, question);
      assert.equal((advised ?? own).acnePixels, 0, JSON.stringify(question));
    }
    assert.deepEqual(counter.errors, []);
  });

  test('marks each fault in its colour, obeys the keyboard, and survives a lost context', async () => {
    const page = await openScene(browser, { reducedMotion: 'reduce' });
    await page.getByText(/Lost shadow [1-9]\d%/).waitFor();
    const [own, advised, excess] = [await shotOf(page, 0), await shotOf(page, 1), await shotOf(page, 2)];
    assert.ok(orangeOf(own) > 0.2 && blueOf(own) === 0);
    assert.ok(orangeOf(advised) === 0 && blueOf(advised) < 0.002);
    assert.ok(orangeOf(excess) === 0 && blueOf(excess) > 0.03);

    await page.getByRole('application').press('ArrowLeft');
    assert.ok(!(await shotOf(page, 1)).equals(advised));
    await page.getByRole('application').press('0');
    await page.evaluate(() => {
      const loses = new Promise((resolve) => {
        const { clear } = WebGL2RenderingContext.prototype;
        WebGL2RenderingContext.prototype.clear = function () {
          WebGL2RenderingContext.prototype.clear = clear;
          resolve(this.getExtension('WEBGL_lose_context').loseContext());
        };
      });
      document.querySelector('depthscope-shadow').angle = 60;
      return loses;
    });
    await page.getByRole('alert').getByText('took the graphics context away').waitFor();
    assert.equal((await ask(page, {})).advised.acnePixels, 0);
    assert.ok((await shotOf(page, 1)).equals(advised), 'with reduced motion the sun stands still');

    await page.getByLabel('Colour the faults').uncheck();
    assert.equal(orangeOf(await shotOf(page, 0)), 0);
    await page.getByRole('button', { name: 'Play' }).click();
    await page.waitForTimeout(300);
    await page.getByRole('button', { name: 'Pause' }).click();
    assert.ok(!(await shotOf(page, 1)).equals(advised));
    assert.deepEqual(page.errors, []);
  });

  test('always shows both faults', async () => {
    const namesFor = async (question) => {
      await ask(counter, question);
      return counter.locator('.yard-name').allTextContents();
    };
    assert.deepEqual(await namesFor({}), ['Yours', 'Advised', 'Too much']);
    assert.deepEqual(await namesFor({ bias: -0.01 }), ['Yours', 'Advised', 'No bias']);
    assert.deepEqual(await namesFor({ normalBias: 0.06 }), ['Yours', 'No bias', 'Too much']);
  });

  test('out of view, keeps no picture of earlier settings', async () => {
    const page = await openScene(browser, { ...ABOVE_THE_PICTURES, reducedMotion: 'reduce' });
    const box = page.locator('.yard-box').first();
    await box.scrollIntoViewIfNeeded();
    await box.locator('canvas').waitFor();
    await page.evaluate(() => scrollTo(0, 0));
    await page.waitForTimeout(200);
    await ask(page, { backFaces: true, bias: -0.0001 });
    assert.equal(await box.locator('canvas').count(), 0);
    assert.equal(await page.locator('.yard-title .note').first().textContent(), 'bias −0.0001');
    await box.scrollIntoViewIfNeeded();
    await box.locator('canvas').waitFor();
    assert.ok(orangeOf(await shotOf(page, 0)) < 0.01);
    await page.close();
  });

  test('without WebGL2, says so beside the answer', async (t) => {
    const bare = await launch('no-webgl');
    t.after(() => bare.close());
    const page = await openScene(bare);
    assert.match(await page.getByRole('alert').textContent(), /needs WebGL2/);
    await assert.rejects(ask(page, {}), /needs WebGL2/);
    assert.equal(await page.evaluate(() => document.querySelector('depthscope-shadow').result.verdict), 'acne');
  });
});
