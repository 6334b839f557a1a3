import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as THREE from 'three';
import { importSource } from '../support/source.mjs';
import { sweep } from '../support/sweep.mjs';

const { readLight, shadowLink } = await importSource('web/api/light/read.ts', 'web/elements/shadow/link.ts');

const SUN = 'const sun = new THREE.DirectionalLight(0xffffff, 3);\nsun.castShadow = true;\n';
const sides = (owner, half) =>
  `${owner}.left = -${half};\n${owner}.right = ${half};\n${owner}.top = ${half};\n${owner}.bottom = -${half};\n`;

function read(text) {
  const { engine, ...question } = readLight(text).question;
  assert.equal(engine, 'three');
  return question;
}
const warningsOf = (text) => readLight(text).warnings.join('\n');

const SPELLINGS = [
  [
    { light: 'directional', mapSize: 2048 },
    `${SUN}sun.shadow.mapSize.set(2048, 2048);`,
    `${SUN}sun.shadow.mapSize.width = 2048; sun.shadow.mapSize.height = 2048;`,
    `${SUN}sun.shadow.mapSize.x = sun.shadow.mapSize.y = 1024 * 2`,
    `${SUN}sun.shadow.mapSize.setScalar(2 ** 11);`,
    `${SUN}sun.shadow.mapSize = new THREE.Vector2(2048, 2048);`,
    `const shadowConfig = { size: 2048 };\n${SUN}sun.shadow.mapSize.set(shadowConfig.size, shadowConfig.size);`,
    `${SUN}sun.shadow.mapSize.set(512, 512);\n// sun.shadow.mapSize.set(64, 64);\nsun.shadow.mapSize.set(2048, 2048);`,
    '<directionalLight castShadow shadow-mapSize={[2048, 2048]} />',
    '<directionalLight castShadow shadow-mapSize={2048} />',
    '<directionalLight\n  castShadow\n  shadow-mapSize-width={2048}\n  shadow-mapSize-height={2048}\n/>',
  ],
  [
    { light: 'directional', width: 100 },
    SUN + sides('sun.shadow.camera', 50),
    `function addLight() {\nconst d = 100 / 2;\n${SUN}${sides('sun.shadow.camera', 'd')}}`,
    `${SUN}const cam = sun.shadow.camera;\n${sides('cam', 50)}`,
    `${SUN}const { camera } = sun.shadow;\n${sides('camera', 50)}`,
    `${SUN}Object.assign(sun.shadow.camera,\n  { left: -50, right: 50, bottom: -50, top: 50 });`,
    `${SUN}const c = sun.shadow.camera; c.left = c.bottom = -50; c.right = c.top = 50;`,
    `${SUN}sun.shadow.camera = new THREE.OrthographicCamera(-50, 50, 50, -50);`,
    `${SUN}sun.shadow.camera.zoom = 0.1;`,
    `this.sun = new DirectionalLight();\n${sides('this.sun.shadow.camera', 50)}`,
    `${SUN}this.key = sun;\n${sides('this.key.shadow.camera', 50)}`,
    sides('lights[0].shadow.camera', 50),
    `camera.near = 1; camera.left = -3; scene.fog.far = 9;\nconst fill = new THREE.PointLight();\n${SUN}${sides('sun.shadow.camera', 50)}`,
    '<directionalLight shadow-camera-left={-50} shadow-camera-right={50} shadow-camera-top={50} shadow-camera-bottom={-50} />',
    '<directionalLight castShadow>\n  <orthographicCamera attach="shadow-camera" args={[-50, 50, 50, -50]} />\n</directionalLight>',
  ],
  [
    { light: 'directional', near: 1, far: 80, bias: -0.0005, normalBias: 0.02, radius: 4, filter: 'pcf-soft' },
    `renderer.shadowMap.type = THREE.PCFSoftShadowMap;\n${SUN}sun.shadow.camera.near = 1; sun.shadow.camera.far = 80;
     sun.shadow.bias = - 0.0005; sun.shadow.normalBias = .02; sun.shadow.radius = 4;`,
    `<Canvas shadows camera={{ near: 0.1, far: 9 }}><directionalLight shadow-camera-near={1} shadow-camera-far={80}
       shadow-bias={-5e-4} shadow-normalBias={0.02} shadow-radius={4} /></Canvas>`,
  ],
  [
    { light: 'spot', fov: 60, distance: 13, far: 40 },
    'const s = new THREE.SpotLight(0xffffff, 100, 40, Math.PI / 6);\ns.position.set(3, 12, 4);\ns.shadow.camera.far = 7;',
    'const s = new THREE.SpotLight();\ns.angle = THREE.MathUtils.degToRad(30);\ns.shadow.camera.far = 40;\ns.position.y = 15;\ns.target.position.set(0, 2, 0);',
    '<pointLight />\n<spotLight position={[3, 12, 4]} angle={Math.PI / 6} distance={40} castShadow />',
  ],
  [{ light: 'point', distance: 5, far: 20 }, 'const p = new PointLight("#fff", 1, 20); p.position.set(0, 3, 4)'],
  [
    { light: 'directional', filter: 'vsm' },
    `${SUN}renderer.shadowMap.type = VSMShadowMap`,
    '<Canvas shadows="variance"><directionalLight />',
  ],
  [
    { light: 'directional', revision: 160 },
    `import * as THREE from 'https://example.com/three@0.160.0/three.js';\n${SUN}`,
  ],
];

for (const [expected, ...texts] of SPELLINGS) {
  test(`it reads each spelling of ${JSON.stringify(expected)}`, () => {
    for (const text of texts) {
      assert.deepEqual(read(text), expected, text);
      assert.deepEqual(read(`\ufeff${text.replaceAll('\n', '\r\n').replaceAll(' ', '\u00a0')}`), expected, text);
      if (expected.light === 'directional') assert.equal(warningsOf(text), '', text);
    }
  });
}

test('a spot light reads as the shadow camera that three.js makes of the same code', () => {
  const between = (min, max) => fc.integer({ min, max });
  const property = fc.property(between(3, 20), between(0, 2), between(5, 10), (divisor, range, focus) => {
    const code = `const light = new THREE.SpotLight(0xffffff, 1, ${range * 30}, Math.PI / ${divisor});
      light.shadow.camera.near = 2; light.shadow.camera.far = 70; light.shadow.focus = ${focus} / 10;`;
    const light = new Function('THREE', `${code} return light;`)(THREE);
    light.shadow.updateMatrices(light);
    const [{ fov, near, far }, { camera }] = [read(code), light.shadow];
    assert.deepEqual([near, far], [camera.near, camera.far]);
    assert.ok(Math.abs(fov / camera.fov - 1) < 1e-3, code);
  });
  fc.assert(property, { seed: 5, numRuns: sweep(50, 1000) });
});

test('it says what it could not read, and what it chose', () => {
  const unknown = `${SUN}${sides('sun.shadow.camera', 'size')}sun.shadow.bias = -0.001;`;
  assert.deepEqual(read(unknown), { light: 'directional', bias: -0.001 });
  assert.match(warningsOf(unknown), /^shadow\.camera\.left uses “size”, which the text does not define[^\n]*$/);

  const scaled = `${SUN}sun.shadow.mapSize.set(512, 512);\nsun.shadow.mapSize.multiplyScalar(4);`;
  assert.deepEqual(read(scaled), { light: 'directional' });
  assert.match(warningsOf(scaled), /shadow\.mapSize/);

  const oblong = `${SUN}sun.shadow.camera.top = 35;`;
  assert.equal(read(oblong).width, 40);
  assert.match(warningsOf(oblong), /not square/);

  const two = `${SUN}sun.shadow.bias = -0.1;\nconst lamp = new THREE.SpotLight();\nlamp.shadow.bias = -0.2;`;
  assert.deepEqual(read(two), { light: 'directional', bias: -0.1 });
  assert.match(warningsOf(two), /Of 2 lights, this is “sun”/);

  assert.match(warningsOf('spot.shadow.bias = -0.1'), /taken for a spot/);
  assert.throws(() => readLight('new THREE.PerspectiveCamera(75, 1, 0.1, 100)'), { field: 'paste' });
});

test('it gives the light’s variable, and says when its distance replaces the far plane', () => {
  const VARIABLES = [
    [SUN, 'sun'],
    ['const spotLight = new THREE.SpotLight();', 'spotLight'],
    ['this.key = new SpotLight(); this.key.shadow.bias = -0.1;', 'this.key'],
    ['rig.sun.shadow.bias = -0.1;', 'rig.sun'],
    ['scene.add(new SpotLight());', undefined],
    ['<spotLight castShadow />', undefined],
  ];
  for (const [text, variable] of VARIABLES) assert.equal(readLight(text).variable, variable, text);
  const spot = (range) => `const s = new THREE.SpotLight(0, 1, ${range}); s.shadow.camera.far = 30;`;
  assert.match(warningsOf(spot(40)), /ignores shadow\.camera\.far.*distance of 40/);
  assert.equal(warningsOf(spot(0)), '');
});

test('any part of a light is read or refused, and never crashes the reader', () => {
  const texts = SPELLINGS.flatMap(([, ...all]) => all);
  const property = fc.property(fc.constantFrom(...texts), fc.nat(200), fc.nat(200), (text, from, length) => {
    try {
      assert.ok(!Object.values(read(text.slice(from, from + length))).some(Number.isNaN));
    } catch (error) {
      if (error.field !== 'paste') throw error;
    }
  });
  fc.assert(property, { seed: 5, numRuns: sweep(500, 20_000) });
});

test('a question becomes a link with only its own parameters', () => {
  assert.equal(
    shadowLink({ light: 'spot', fov: 60, distance: 8, mapSize: 1024, bias: -1e-7, normalBias: 0, backFaces: true }),
    '?v=1&shadow.engine=three&shadow.light=spot&shadow.fov=60&shadow.distance=8&shadow.map-size=1024' +
      '&shadow.bias=-1e-7&shadow.normal-bias=0&shadow.back-faces=true#shadows',
  );
});
