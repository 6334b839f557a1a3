// What every element owes the page that embeds it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { ATTRIBUTES, assertAnswers } from '../support/baker-case.mjs';
import { allReady } from '../support/browsers.mjs';
import { ROOT, serve } from '../support/server.mjs';
import { modelRequests, nextFrames, visitor } from '../support/visits.mjs';

const [server, visit] = await Promise.all([serve(), visitor('llvmpipe')]);
after(() => server.close());

const fill = (selector, text) => (element) => element.locator(selector).first().fill(text);
const pressButton = (name) => (element) => element.getByRole('button', { name }).first().click();

// A numeric setting, and something that a visitor does. Two change a setting only once they have results.
const ELEMENTS = {
  calculator: { setting: 'near', act: fill('#near', '2'), changes: 'near' },
  demo: { setting: 'near', act: (element) => element.locator('select#show').selectOption('depth'), changes: 'show' },
  plot: { setting: 'near', act: (element) => element.getByRole('checkbox').first().click(), changes: 'compare' },
  'gpu-check': { setting: 'near' },
  model: { setting: 'near' },
  shadow: { setting: 'width', act: fill('#width', '20'), changes: 'width' },
  code: { setting: 'near', act: pressButton('Vulkan'), changes: 'api' },
  import: {
    // It replaces the camera's settings, so it has no quarrel with bad ones.
    checked: 'theme',
    setting: 'near',
    act: (element) => element.locator('#preset').selectOption({ index: 1 }),
    changes: 'depth',
  },
  bounds: { setting: 'nearest', act: fill('#nearest', '2'), changes: 'nearest' },
  diagram: { setting: 'near', act: fill('#near', '3'), changes: 'near' },
  formats: { setting: 'width', act: fill('#width', '640'), changes: 'width' },
  inverse: { setting: 'step', act: fill('#step', '2'), changes: 'step' },
  roundoff: { setting: 'near', act: fill('#near', '2'), changes: 'near' },
};
const NAMES = Object.keys(ELEMENTS);
const tag = (name, attributes = '') => `<depthscope-${name} ${attributes}></depthscope-${name}>`;
const all = (attributes) => NAMES.map((name) => tag(name, attributes)).join('');
const withoutScript = (body) => server.add(`<!doctype html><meta charset="utf-8"><title>Host</title><body>${body}`);
const stylesheet = (text) => `<link rel="stylesheet" href="${server.add(text, 'css')}">`;
const define = (page) => page.evaluate(() => import('./elements.js').then(() => {}));
const wasmRequests = (page) => page.requests.map((url) => url.split('/').pop()).filter((file) => /\.wasm$/.test(file));

test('these tests know every element of the package', () => {
  const declared = readFileSync(`${ROOT}dist/types/elements/public.d.ts`, 'utf8').matchAll(/'depthscope-(.*)': D/g);
  assert.deepEqual([...declared].map(([, name]) => name).sort(), [...NAMES].sort());
});

for (const [name, { setting, checked = setting, act, changes }] of Object.entries(ELEMENTS)) {
  test(`${name} works alone`, async (t) => {
    const page = await visit(t, withoutScript(tag(name)));
    const element = page.locator(`body > depthscope-${name}`);
    const globals = () => page.evaluate(() => [window, Symbol].flatMap((each) => Reflect.ownKeys(each).map(String)));
    await element.evaluate((self, key) => {
      Object.assign(self, { [key]: 4, theme: 'dark', heard: [] });
      for (const type of ['change', 'error']) {
        self.addEventListener(type, ({ detail }) => self.heard.push({ type, detail }));
      }
    }, setting);
    const globalsBefore = await globals();
    await define(page);
    await allReady(page);
    const settled = (work, argument) => element.evaluate(work, argument).then(() => allReady(page));
    const takeEvents = () => element.evaluate((self) => self.heard.splice(0));
    const isDark = () =>
      element.evaluate((self) => getComputedStyle(self.shadowRoot.querySelector('.frame')).colorScheme === 'dark');

    await t.test('it keeps properties that were set before it was defined', async () => {
      assert.equal(await element.getAttribute(setting), '4');
      assert.ok(await isDark());
    });

    await t.test('attributes and properties mirror each other, without events', async () => {
      await settled((self, key) => self.setAttribute(key, '5'), setting);
      assert.equal(await element.evaluate((self, key) => self[key], setting), 5);
      await settled((self, key) => void Reflect.set(self, key, 6), setting);
      assert.equal(await element.getAttribute(setting), '6');
      assert.deepEqual(await takeEvents(), []);
    });

    await t.test('the theme follows the system until it is set', async () => {
      await settled((self) => self.removeAttribute('theme'));
      assert.equal(await isDark(), false);
      await page.emulateMedia({ colorScheme: 'dark' });
      await element.locator('.frame.dark').first().waitFor();
      await settled((self) => self.setAttribute('theme', 'light'));
      assert.equal(await isDark(), false);
    });

    await t.test('a bad setting is named on screen and in an error event', async () => {
      await settled((self, key) => self.setAttribute(key, 'plenty'), checked);
      const [{ type, detail } = {}] = await takeEvents();
      assert.deepEqual([type, detail?.field], ['error', checked]);
      assert.ok(await element.getByRole('alert').filter({ hasText: 'plenty' }).count());
      await settled((self, key) => self.removeAttribute(key), checked);
    });

    await t.test('it empties when removed, and shows the same when added again', async () => {
      const shape = await element.evaluate(async (self) => {
        const controls = () => self.shadowRoot.querySelectorAll('input, select, button').length;
        const before = controls();
        self.remove();
        const removed = controls();
        document.body.append(self);
        await self.ready;
        return { before, removed, again: controls() };
      });
      assert.ok(shape.before > 0);
      assert.deepEqual(shape, { before: shape.before, removed: 0, again: shape.before });
    });

    if (act) {
      await t.test("a visitor's change is stored, and sent once", async () => {
        await takeEvents();
        await act(element);
        const sent = (await takeEvents()).filter(({ type }) => type === 'change');
        assert.equal(sent.length, 1);
        assert.equal(sent[0].detail[changes], await element.getAttribute(changes));
      });
    }

    await t.test('it adds no global, and loads demo.wasm only for a demo, and no model code', async () => {
      assert.deepEqual(await globals(), globalsBefore);
      assert.equal(wasmRequests(page).includes('demo.wasm'), name === 'demo');
      assert.deepEqual(modelRequests(page), []);
      assert.deepEqual(page.errors, []);
    });
  });
}

test('styles leak neither in nor out', async (t) => {
  const bystanders = '<p class="frame note field answer chart">Host <input type="text"><button>Go</button></p>';
  const page = await visit(t, withoutScript(bystanders + all()));
  const looks = (inside) =>
    page.evaluate((inShadow) => {
      const roots = [...document.body.children].flatMap(({ shadowRoot }) => shadowRoot ?? []);
      const nodes = (inShadow ? roots : [document]).flatMap((root) => [...root.querySelectorAll('p, input, button')]);
      const names = `color background-color font-family font-size font-style font-weight line-height letter-spacing
        text-align text-transform white-space direction cursor padding-top`.split(/\s+/);
      return nodes.map((node) => names.map((name) => getComputedStyle(node).getPropertyValue(name)).join());
    }, inside);
  const outside = await looks(false);
  await define(page);
  await allReady(page);
  assert.deepEqual(await looks(false), outside);
  assert.equal(await page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length), 0);

  // The first count adds lines to the demo's labels.
  await page.locator('depthscope-demo').evaluate((demo) => demo.measure().then(() => demo.updateComplete));
  const inside = new Set(await looks(true));
  const loud = `* { color: lime !important; font: italic 900 41px/3 cursive !important; letter-spacing: 5px;
    text-align: right; text-transform: uppercase; white-space: pre; direction: rtl; cursor: wait;
    --text: lime; --surface: lime; --muted: lime; --accent: lime; --mono: cursive }
    p, input, button { background: lime !important; padding: 30px !important }`;
  await page.addStyleTag({ url: server.add(loud, 'css') });
  assert.notDeepEqual(await looks(false), outside);
  assert.deepEqual(new Set(await looks(true)), inside);
});

test('an element fills a flex row', async (t) => {
  const page = await visit(
    t,
    server.page(`${stylesheet('div { display: flex; width: 700px }')}<div>${tag('plot')}</div>`),
  );
  await allReady(page);
  assert.equal((await page.locator('depthscope-plot').boundingBox()).width, 700);
});

test('WebAssembly waits until an element is near the viewport', async (t) => {
  const page = await visit(t, server.page(stylesheet('h1, depthscope-calculator { margin-bottom: 3000px }') + all()));
  for (const name of NAMES) await page.locator(`main > depthscope-${name} .frame > *`).first().waitFor();
  await nextFrames(page);
  assert.deepEqual(wasmRequests(page), []);

  await page.locator('depthscope-calculator').scrollIntoViewIfNeeded();
  await page.locator('#safe-gap').filter({ hasText: /\d/ }).waitFor();
  assert.deepEqual(wasmRequests(page), ['calculator.wasm']);
});

test('a hidden element loads nothing until it is shown', async (t) => {
  const page = await visit(
    t,
    server.page(`${stylesheet('div { margin-top: 3000px }')}<div hidden>${tag('formats')}</div>`),
  );
  await nextFrames(page);
  assert.deepEqual(
    page.requests.filter((url) => /view-|\.wasm/.test(url)),
    [],
  );
  await page.evaluate(() => document.querySelector('div').removeAttribute('hidden'));
  await page.locator('#width').waitFor();
  assert.deepEqual(wasmRequests(page), []);
});

test('properties act at once, from the moment of definition, and keep text as it was typed', async (t) => {
  const page = await visit(t, withoutScript(tag('calculator', 'near="1"')));
  const seen = await page.evaluate(async () => {
    const element = document.querySelector('depthscope-calculator');
    element.near = 4;
    import('./elements.js');
    await customElements.whenDefined(element.localName);
    const early = element.near;
    element.near = '2 cm';
    const typed = [element.getAttribute('near'), element.near];
    await element.ready;
    return [early, ...typed, element.getAttribute('near')];
  });
  assert.deepEqual(seen, [4, '2 cm', 0.02, '2 cm']);
});

test('an element far from the viewport puts off its update, and `ready` waits for it', async (t) => {
  const page = await visit(t, server.page(stylesheet('h1 { margin-bottom: 3000px }') + tag('formats')));
  await allReady(page);
  await nextFrames(page);
  const shown = await page.locator('depthscope-formats').evaluate(async (self) => {
    const width = () => self.shadowRoot.querySelector('#width').value;
    self.width = 640;
    await new Promise((resolve) => setTimeout(resolve));
    return [width(), await self.ready.then(width)];
  });
  assert.deepEqual(shown, ['1920', '640']);
});

test('hostile text in any attribute stays text', async (t) => {
  const page = await visit(t, server.page(all()));
  await allReady(page);
  const hostile = '"\'><img src=x id=planted onerror=alert(1)>';
  // One at a time, because the first problem often hides the rest.
  const planted = await page.evaluate(async (text) => {
    const found = [];
    for (const element of document.querySelectorAll('h1 ~ *')) {
      for (const name of element.constructor.observedAttributes) {
        element.setAttribute(name, text);
        await element.ready;
        if (element.shadowRoot.querySelector('#planted')) found.push(`${element.localName} ${name}`);
        element.removeAttribute(name);
      }
      element.setAttribute('theme', text);
    }
    return found;
  }, hostile);
  assert.deepEqual(planted, []);
  assert.equal(await page.getByRole('alert').filter({ hasText: '<img src=x' }).count(), NAMES.length);
  // As a model's `src`, the text is an address that the server does not have. The loop may take it away before it is asked for.
  const refusal = page.waitForEvent('console', (message) => message.type() === 'error');
  await page.locator('depthscope-model').evaluate((model, text) => model.setAttribute('src', text), hostile);
  await refusal;
  for (const error of page.errors) assert.match(error, /^Failed to load resource.*404.*$/);
});

test("keys and the wheel stay the page's", async (t) => {
  const page = await visit(t, server.page(`<input aria-label="Host">${all()}`));
  await allReady(page);
  assert.equal(await page.evaluate(() => document.activeElement.localName + scrollY), 'body0');
  await page.getByLabel('Host').pressSequentially('+-0 wasd');
  assert.equal(await page.getByLabel('Host').inputValue(), '+-0 wasd');
  for (const name of NAMES) {
    const before = await page.locator(`main > depthscope-${name}`).evaluate((self) => {
      self.scrollIntoView();
      scrollBy(0, -200);
      return scrollY;
    });
    await nextFrames(page);
    await page.mouse.move(640, 400);
    await page.mouse.wheel(0, before > 20 ? -20 : 20);
    await page.waitForFunction((y) => scrollY !== y, before);
  }
});

test("typing in a field sets off none of the page's shortcuts", async (t) => {
  const page = await visit(t, server.page(tag('calculator')));
  await page.evaluate(() => {
    window.heard = [];
    document.addEventListener('keydown', ({ key }) => window.heard.push(key));
  });
  for (const key of ['n', '/', 'ArrowLeft', 'Escape', 'Control+k']) await page.locator('#far').press(key);
  assert.deepEqual(await page.evaluate(() => window.heard), ['Escape', 'Control', 'k']);
});

test('24 calculators and 24 demos work from top to bottom', async (t) => {
  const pair = tag('calculator', ATTRIBUTES) + tag('demo');
  const page = await visit(t, server.page(pair.repeat(24)), { viewport: { width: 480, height: 800 } });
  for (let index = 0; index < 24; index++) {
    const calculator = page.locator('depthscope-calculator').nth(index);
    await calculator.evaluate((self) => self.scrollIntoView());
    await assertAnswers({ locator: () => calculator.locator('#value') });
    const demo = page.locator('depthscope-demo').nth(index);
    await demo.evaluate((self) => self.scrollIntoView());
    await demo.locator('.count.wrong').first().waitFor();
  }
  assert.deepEqual(wasmRequests(page).sort(), ['calculator.wasm', 'demo.wasm', 'panel.wasm']);
  assert.deepEqual(page.errors, []);
});
