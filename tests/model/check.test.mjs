import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { inspectModel } from '../../dist/model.js';
import { gltf, posterOnWall, quad, textBytes } from '../support/model-files.mjs';
import { png, texturedPoster } from '../support/model-images.mjs';
import { ROOT } from '../support/server.mjs';
import { webp, webpPoster } from '../support/webp.mjs';

const folder = mkdtempSync(join(tmpdir(), 'depthscope-'));
after(() => rmSync(folder, { recursive: true }));
const COMMAND = `${ROOT}dist/serve.js`;
const run = (args, options) =>
  spawnSync(process.execPath, [COMMAND, ...args], { cwd: folder, encoding: 'utf8', ...options });
const check = (...args) => run(['check', ...args]);

const poster = posterOnWall(0.002);
for (const inner of ['inner', 'empty', 'kit/deep', 'kit/.hidden', 'obj/paints'])
  mkdirSync(join(folder, inner), { recursive: true });
symlinkSync('../poster.bin', join(folder, 'inner/link.bin'));
for (const [name, bytes] of Object.entries({
  'poster.gltf': poster.gltf('poster.bin'),
  'poster.bin': poster.binary(),
  'clean.glb': posterOnWall(1).glb(),
  'flush.glb': posterOnWall(0).glb(),
  'speck.glb': gltf()
    .part('wall', quad(0, 0, 4, 4))
    .part('speck', quad(1, 1, 1.001, 1.001))
    .glb(),
  'kit/b.glb': posterOnWall(1).glb(),
  'kit/deep/a.glb': posterOnWall(0).glb(),
  'kit/.hidden/c.glb': 'not a model',
  'kit/notes.txt': 'not a model',
  'red.png': png(1, 1, () => [255, 0, 0, 255]),
  'white.webp': await webp(1, 1, () => [255, 255, 255, 255]),
  'webp.gltf': webpPoster('white.webp').gltf(),
  'cut-away.glb': texturedPoster('missing.png', {
    material: { alphaMode: 'MASK', pbrMetallicRoughness: { baseColorFactor: [1, 0, 0, 0.4] } },
  }).glb(),
  'textured.gltf': texturedPoster('red.png').gltf(),
  'inner/textured.gltf': texturedPoster('../red.png').gltf(),
  'obj/a.obj': textBytes('mtllib paints/a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl a\nf 1 2 3'),
  'obj/paints/a.mtl': textBytes('newmtl a\nmap_Kd ../red.png'),
  'obj/red.png': png(1, 1, () => [255, 0, 0, 255]),
  'inner/parent.gltf': poster.gltf('../poster.bin'),
  'inner/linked.gltf': poster.gltf('link.bin'),
  'names.glb': gltf()
    .part('\x1b[2J\x9b1m', quad(0, 0, 4, 4))
    .part('a\nb\u202e', quad(1, 1, 2, 2))
    .glb(),
}))
  writeFileSync(join(folder, name), bytes);

test('prints the summary and the rows that no camera cures, and exits with 1 for a harmful conflict', () => {
  const { status, stdout, stderr } = check('flush.glb', 'poster.gltf', 'clean.glb');
  assert.deepEqual([status, stderr], [1, '']);
  const [, x, y] = stdout.match(/~[\d,]+ +\(([\d.]+), ([\d.]+), 0\) +poster and wall\n +\w.*“poster”/).map(Number);
  assert.ok(x >= 1 && x <= 2 && y >= 1 && y <= 3, 'the place is on the poster');
  assert.match(
    stdout,
    /poster\.gltf: 4 triangles\n(.+\n)*Nothing flickers with .*\n\nclean\.glb: 4 triangles\nNothing flickers/,
  );
});

test('points to fix only where the model must change', () => {
  assert.match(check('flush.glb').stdout, /^ +1 +~.*depthscope fix/ms);
  for (const args of [['poster.gltf'], ['clean.glb'], ['speck.glb', '--strict']])
    assert.doesNotMatch(check(...args).stdout, /depthscope fix/);
});

test('--strict also fails on an overlap too small to see, and says where it is', () => {
  assert.equal(check('speck.glb').status, 0);
  const { status, stdout } = check('speck.glb', '--strict');
  assert.equal(status, 1);
  assert.match(stdout, /--strict.*speck and wall/s);
  assert.equal(check('clean.glb', '--strict').status, 0);
});

test('--strict passes a mask that draws nothing', () => {
  assert.equal(check('cut-away.glb', '--strict').status, 0);
});

test('a WebP beside the model is decoded', () => {
  const { status, stdout } = check('webp.gltf', '--json');
  assert.deepEqual([status, JSON.parse(stdout).warnings], [0, []]);
});

test('a folder is searched for models, and its JSON is an array however few it holds', () => {
  const filesIn = (path) => JSON.parse(check(path, '--json').stdout).map(({ file }) => file);
  assert.deepEqual(filesIn('kit'), [join('kit', 'b.glb'), join('kit', 'deep', 'a.glb')]);
  assert.deepEqual(filesIn('kit/deep'), [join('kit', 'deep', 'a.glb')]);
  assert.equal(check('kit').status, 1);
});

test('textures are read from the model’s folder, and from nowhere else', () => {
  const reports = JSON.parse(check('textured.gltf', 'obj/a.obj', 'inner/textured.gltf', '--json').stdout);
  assert.deepEqual(
    reports.slice(0, 2).map(({ warnings }) => warnings),
    [[], []],
  );
  assert.match(reports[2].warnings[0], /red\.png” is outside the model’s folder/);
});

test('--version prints the package’s', () => {
  const { version } = JSON.parse(readFileSync(`${ROOT}package.json`));
  for (const { status, stdout } of [run(['--version']), check('--version')])
    assert.deepEqual([status, stdout], [0, `${version}\n`]);
});

test('a closed pipe exits with 2, quietly', async () => {
  for (const args of [['clean.glb'], ['flush.glb', '--json']]) {
    const child = spawn(process.execPath, [COMMAND, 'check', ...args], { cwd: folder });
    child.stdout.destroy();
    const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    assert.deepEqual([status, errors], [2, []]);
  }
});

test('a full disk exits with 2', { skip: !existsSync('/dev/full') }, () => {
  const full = openSync('/dev/full', 'w');
  for (const args of [['check', 'clean.glb'], ['check', 'clean.glb', '--json'], ['--version']]) {
    const { status, stderr } = run(args, { stdio: ['ignore', full, 'pipe'] });
    assert.equal(status, 2);
    assert.match(stderr, /could not be written \(ENOSPC\)/);
  }
  closeSync(full);
});

test('exits with 0 when the camera keeps the surfaces apart', () => {
  for (const flags of [
    ['--distance', '5'],
    ['--near', '10'],
    ['--depth', 'float32 reversed zero-to-one'],
  ])
    assert.equal(check('poster.gltf', ...flags).status, 0, flags.join(' '));
});

test('--json prints the report that inspectModel gives, or a list for several files', async () => {
  const { stdout } = check(
    'poster.gltf',
    '--json',
    '--unit',
    'cm',
    '--near',
    '1mm',
    '--far',
    '5 m',
    '--distance',
    '300',
    '--seen-from',
    'outside',
  );
  const options = { setup: { near: 0.1, far: 500 }, distance: 300, unit: 'cm', seenFrom: 'outside' };
  assert.deepEqual(JSON.parse(stdout), await inspectModel(poster.files(), options));

  const several = check('--json', 'absent.glb', 'poster.gltf');
  assert.equal(several.status, 2);
  assert.deepEqual(
    JSON.parse(several.stdout).map(({ file, triangles }) => [file, triangles]),
    [
      ['absent.glb', undefined],
      ['poster.gltf', 4],
    ],
  );
});

test('exits with 2 for bad input, and reads nothing outside the model’s folder', () => {
  for (const [args, message] of [
    [[], /needs a model file/],
    [['absent.glb'], /absent\.glb: There is no such file/],
    [['poster.gltf', '--near', 'close'], /--near/],
    [['poster.gltf', '--near', '0'], /near is 0/],
    [['poster.gltf', '--nearest', '1'], /--nearest/],
    [['poster.gltf', '--seen-from', 'above'], /--seen-from.*outside/],
    [['empty'], /empty: This folder holds no/],
    [['inner/parent.gltf'], /outside the model’s folder/],
    [['inner/linked.gltf'], /link\.bin.*missing/],
  ]) {
    const { status, stdout, stderr } = check(...args);
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, message);
  }
});

test('names cannot steer the terminal', () => {
  const [table, json] = [check('names.glb').stdout, check('names.glb', '--json').stdout];
  for (const output of [table, json]) assert.doesNotMatch(output.replaceAll('\n', ''), /[\p{Cc}\u202e]/u);
  assert.match(table, /a\ufffdb\ufffd and \ufffd\[2J/);
  assert.deepEqual(JSON.parse(json).conflicts[0].parts, ['a\nb\u202e', '\x1b[2J\x9b1m']);
});
