// The Shadows destination and its element. None of it needs WebGL.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { load } from '../../dist/depthscope.js';
import { axeViolations, scrollsSideways } from '../support/accessibility.mjs';
import { addressHas, ask, plainText, settingsOf, shownReady } from '../support/page-reading.mjs';
import { serve } from '../support/server.mjs';
import { importSource } from '../support/source.mjs';
import { visitor } from '../support/visits.mjs';

const [server, visit, scope, { shadowLink }] = await Promise.all([
  serve(),
  visitor('no-webgl'),
  load(),
  importSource('web/elements/shadow/link.ts'),
]);
after(() => server.close());

async function open(t, address, options) {
  const page = await visit(t, address.startsWith('http') ? address : server.url + address, options);
  page.setDefaultTimeout(15_000);
  page.shadow = page.locator('depthscope-shadow').first();
  page.field = (label) => page.shadow.getByLabel(label, { exact: true });
  page.result = () => page.shadow.evaluate((self) => self.ready.then(() => self.result));
  page.says = async (selector) =>
    (await page.shadow.locator(selector).allTextContents()).join(' ').replace(/\s+/g, ' ');
  await shownReady(page);
  return page;
}

const paste = (page, text) =>
  page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);

test('it loads only when a look-alike leads to it, and opens on the engine of Diagnose', async (t) => {
  const page = await open(t, '?engine=babylon-webgpu&near=1&far=100&distance=5&gap=1&slant=0');
  assert.deepEqual(
    page.requests.filter((url) => /shadow/.test(url)),
    [],
  );
  assert.equal(await page.locator('#look-alikes a[href="#shadows"]').count(), 1);
  await page.getByRole('link', { name: 'Find the bias that ends it' }).click();
  await addressHas(page, 'shadow.engine', 'babylon');
  assert.deepEqual(await page.result(), scope.shadowBias({ engine: 'babylon', width: 10 }));
  assert.match(await page.says('.verdict'), /assumes a width of 10 m, a light 101 m away and a far plane of 10 km/);

  await page.field('Engine').selectOption('Bevy');
  await page.field('Shadowed width').fill('80');
  await page.shadow.getByText('Your bias and more').click();
  await page.field('Shadow near').fill('2');
  await addressHas(page, 'shadow.near', '2');
  await page.reload();
  assert.deepEqual(await page.result(), scope.shadowBias({ engine: 'bevy', width: 80, near: 2 }));
  const calculator = page.locator('depthscope-calculator');
  assert.deepEqual(await settingsOf(calculator, ['engine', 'near', 'far']), ['babylon-webgpu', '1', '100']);
});

test('the first view has five fields and an answer, and works by keyboard', async (t) => {
  const page = await open(t, '#shadows', { permissions: ['clipboard-read', 'clipboard-write'] });
  const { fixes } = scope.shadowBias({});
  assert.equal(await page.shadow.locator('.ask :is(input, select, textarea):visible').count(), 5);
  assert.match(await page.says('.verdict'), new RegExp(`^ ?Acne.*normal bias of ${fixes[0].normalBias}`));
  assert.match(await page.says('.finding'), /This is for DoubleSide/);
  assert.equal(await page.shadow.locator('pre').textContent(), fixes[0].code);

  await page.shadow.locator('.fixes input').first().focus();
  for (const key of ['ArrowDown', 'Tab', 'Enter']) await page.keyboard.press(key);
  await page.shadow.getByRole('button', { name: 'Copied' }).waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), fixes[1].code);
  await addressHas(page, 'shadow.fix', 'depth-bias');
  await page.reload();
  await page.result();
  assert.equal(await page.shadow.locator('pre').textContent(), fixes[1].code);

  await page.shadow.getByRole('button', { name: 'Mine are FrontSide' }).click();
  assert.deepEqual(await page.result(), scope.shadowBias({ backFaces: true }));
});

test('each engine keeps its own biases, and a sun has a distance only where that matters', async (t) => {
  const page = await open(t, '?shadow.width=50&shadow.bias=-0.001&shadow.filter=pcf-soft&shadow.radius=3#shadows');
  const typed = await page.result();
  assert.equal(await page.field('Distance').count(), 0);
  await page.field('Engine').selectOption('Babylon.js');
  assert.deepEqual(await page.result(), scope.shadowBias({ engine: 'babylon', width: 50 }));
  assert.equal(await page.field('Distance').count(), 1);
  assert.match(await page.says('.finding'), /half floats/);
  await page.field('Engine').selectOption('three.js');
  assert.deepEqual(await page.result(), typed);
});

test('a filter that is not modelled shows no picture, and leads to PCF', async (t) => {
  const page = await open(t, '?shadow.filter=vsm#shadows');
  assert.match(await page.says('.verdict'), /VSM is not modelled.*size of a texel/);
  assert.equal(await page.shadow.locator(':is(.yards, .problem):visible').count(), 0);
  await page.shadow.getByRole('button', { name: 'See the answer for PCF' }).click();
  assert.deepEqual(await page.result(), scope.shadowBias({ filter: 'pcf' }));
});

test('a question’s link opens on its answer, on the page and in a frame, and so does its snippet', async (t) => {
  const question = {
    revision: 160,
    light: 'spot',
    fov: 50,
    distance: 12,
    near: 2,
    far: 30,
    bias: -0.05,
    backFaces: true,
  };
  const expected = scope.shadowBias(question);
  const frame = await open(t, `embed.html${shadowLink(question).replace('#shadows', '&element=shadow')}`);
  assert.deepEqual(await frame.result(), expected);
  assert.equal(await frame.locator('#link-problems').textContent(), '');
  assert.match(await frame.locator('#open').getAttribute('href'), /shadow\.fov=50.*#shadows$/);

  const page = await open(t, shadowLink(question));
  assert.deepEqual(await page.result(), expected);
  assert.equal(await page.shadow.locator('.verdict').getAttribute('data-verdict'), 'detached');
  assert.deepEqual(await settingsOf(page.locator('depthscope-calculator'), ['near', 'depth']), ['0.1', 'unorm24']);
  await page.locator('#open-menu').click();
  await page.locator('#embed').click();
  const snippet = await page.locator('#embed-as-element').inputValue();
  await page.goto(server.add(`<!doctype html><main>${snippet}</main>`));
  await shownReady(page);
  assert.deepEqual(await page.result(), expected);
});

test('it says what limits an answer, and names each bad field', async (t) => {
  const page = await open(t, '#shadows');
  const SENTENCES = [
    [{ engine: 'bevy', width: 50, angle: 45 }, /Clean.*defaults of Bevy are enough.*Not measured in Bevy/],
    [{ bias: 0.005 }, /Acne.*in three\.js it must be negative/],
    [{ engine: 'babylon', bias: -0.005 }, /Acne.*in Babylon\.js it must be positive/],
    [{ 'back-faces': '' }, /Clean.*under 4\.\d cm thick/],
    [{ engine: 'babylon', filter: 'pcf', far: 50, bias: 0, 'normal-bias': 0.06 }, /normal bias fades/],
  ];
  for (const [attributes, sentence] of SENTENCES) {
    await ask(page.shadow, attributes);
    assert.match(await page.says('.finding'), sentence);
  }
  const FAULTS = [
    ['width', '-3', /^Shadowed width is -3/],
    ['map-size', 'big', /^Map size is “big”/],
    ['angle', '90°', /^Angle to normal is 90/],
    ['normal-bias', '<b>', /^Normal bias is “<b>”/],
    ['far', '0.1', /^Shadow far is 0.1/],
    ['filter', 'vsm', /VSM is not modelled/],
    ['engine', 'unreal', /shadows of Unreal are not modelled/],
    ['light', 'area', /^Light is “area”/],
  ];
  for (const [name, text, message] of FAULTS) {
    await ask(page.shadow, { [name]: text });
    const field = page.shadow.locator(`#${name}`);
    assert.deepEqual([await field.inputValue(), await field.getAttribute('aria-invalid')], [text, 'true']);
    assert.match(await plainText(page.shadow.locator(`#${name}-problem:visible`)), message);
    assert.equal(await page.result(), undefined);
  }
});

test('a light pasted on the page fills the fields, and Undo brings back what was typed', async (t) => {
  const page = await open(t, '?shadow.engine=godot&shadow.radius=3&shadow.angle=60#shadows');
  await paste(
    page,
    'const s = new THREE.SpotLight(0, 1, 40, Math.PI / 8); s.position.set(0, 9, 0); s.shadow.bias = -1e-4;',
  );
  await addressHas(page, 'shadow.fov', '45');
  const question = { light: 'spot', fov: 45, distance: 9, far: 40, bias: -0.0001, angle: 60 };
  assert.deepEqual(await page.result(), scope.shadowBias(question));
  assert.match(await page.says('#read'), /Read a spot light: whole cone 45°, distance 9, bias -0.0001, shadow far 40/);
  assert.match(await page.says('pre'), /^s\.shadow\.bias = /);

  await page.shadow.getByRole('button', { name: 'Undo' }).click();
  assert.deepEqual(await settingsOf(page.shadow, ['engine', 'light', 'radius', 'fov']), [
    'godot',
    'directional',
    '3',
    '',
  ]);
  await page.shadow.locator('#paste').fill('no light');
  assert.match(await page.says('#read'), /No three\.js light was found/);
  assert.equal(await page.shadow.locator('#paste').inputValue(), 'no light');
});

for (const [width, colorScheme] of [
  [320, 'dark'],
  [1280, 'light'],
]) {
  test(`it passes axe with everything open, ${width} wide and ${colorScheme}`, async (t) => {
    const page = await open(t, '#shadows', { viewport: { width, height: 800 }, colorScheme });
    await paste(page, '<spotLight position={[0, 9, 0]} shadow-radius={soft} />');
    await page.shadow.getByText('Your bias and more').click();
    assert.deepEqual(await axeViolations(page), []);
    assert.equal(await scrollsSideways(page), false);
  });
}
