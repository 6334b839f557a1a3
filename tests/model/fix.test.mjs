import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  linkSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { repairModel } from '../../dist/model.js';
import { binaryStl, gltf, posterOnWall, quad } from '../support/model-files.mjs';
import { png } from '../support/model-images.mjs';
import { ROOT } from '../support/server.mjs';

const COMMAND = `${ROOT}dist/serve.js`;
const root = mkdtempSync(join(tmpdir(), 'depthscope-'));
after(() => rmSync(root, { recursive: true }));

/** A folder of its own with these files and an empty out/, in which to run the command. */
function workshop(files) {
  const folder = mkdtempSync(join(root, 'case-'));
  const at = (path) => join(folder, path);
  mkdirSync(at('out'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(at(path)), { recursive: true });
    writeFileSync(at(path), content);
  }
  const contentsOf = (path) => {
    const facts = lstatSync(at(path));
    if (!facts.isDirectory())
      return [[path, facts.isFile() ? readFileSync(at(path), 'latin1') : readlinkSync(at(path))]];
    return [[`${path}/`, ''], ...readdirSync(at(path)).flatMap((name) => contentsOf(join(path, name)))];
  };
  const run = (...args) => spawnSync(process.execPath, [COMMAND, ...args], { cwd: folder, encoding: 'utf8' });
  /** The result of an action, with the paths that it made, changed or removed. */
  const watch = (action) => {
    const before = new Map(contentsOf('.'));
    const result = action();
    const now = new Map(contentsOf('.'));
    const paths = [...new Set([...before.keys(), ...now.keys()])];
    return { ...result, touched: paths.filter((path) => before.get(path) !== now.get(path)).sort() };
  };
  const fix = (file, out, ...args) => watch(() => run('fix', file, '--out', out, ...args));
  return {
    at,
    run,
    watch,
    fix,
    read: (path) => readFileSync(at(path)),
    assertMends(file, out, wanted) {
      const { status, stderr, touched } = fix(file, out);
      assert.deepEqual([status, stderr, touched], [0, '', wanted]);
      assert.equal(run('check', out).status, 0);
    },
    assertRefuses(args, message) {
      const { status, stdout, stderr, touched } = watch(() => run('fix', ...args));
      assert.deepEqual([status, stdout, touched], [2, '', []], args.join(' '));
      assert.match(stderr, message);
    },
  };
}

const flush = posterOnWall(0);
const PIXEL = png(1, 1, () => [255, 0, 0, 255]);

/** A .gltf in in/, with images that a check never reads. */
function withImages(...uris) {
  const model = posterOnWall(0);
  model.json.images = uris.map((uri) => ({ uri }));
  return { 'in/a.gltf': model.gltf('data/a%20b.bin'), 'in/data/a b.bin': model.binary() };
}

const OBJ = {
  'in/a.obj': `mtllib paints/a.mtl\n${['0 0', '4 0', '4 4', '0 4', '1 1', '2 1', '2 3', '1 3'].map((xy) => `v ${xy} 0\n`).join('')}o wall\nusemtl red\nf 1 2 3 4\no poster\nusemtl blue\nf 5 6 7 8\n`,
  'in/paints/a.mtl':
    'newmtl red\nKd 1 0 0\nbump -bm 2 ../maps/fine grain.png\nnewmtl blue\nKd 0 0 1\nmap_Ks shine.png\n',
  'in/maps/fine grain.png': PIXEL,
  'in/paints/shine.png': PIXEL,
};

test('writes what repairModel gives, and says what it changed', async () => {
  const { fix, read } = workshop({ 'model.glb': flush.glb() });
  const { files, ...result } = await repairModel(flush.files());
  const { status, stdout, stderr, touched } = fix('model.glb', 'b.GLB');
  assert.deepEqual([status, stderr, touched], [0, '', ['b.GLB']]);
  assert.ok(read('b.GLB').equals(files['model.glb']));
  assert.match(
    stdout,
    /^model\.glb: 4 triangles, and \d+ once mended\n.*Changed\n {2}Row 1: .*“poster”.*Wrote b\.GLB\.\n$/s,
  );
  assert.deepEqual(JSON.parse(fix('model.glb', 'b.GLB', '--json').stdout), JSON.parse(JSON.stringify(result)));
});

test('makes the output’s folder, and names each file where it is and as new or replaced', () => {
  const { run, read, assertMends, assertRefuses } = workshop({ ...withImages(), ...OBJ, 'b.glb': flush.glb() });
  const outcome = (...args) => run('fix', ...args).stdout.match(/(.*)\n$/)[1];
  assert.equal(outcome('in/a.gltf', '-o', 'new/deep/b.gltf'), 'Wrote new/deep/b.gltf and new/deep/data/a b.bin.');
  assert.equal(outcome('in/a.gltf', '-o', 'new/deep/b.gltf'), 'Replaced new/deep/b.gltf.');
  assert.equal(outcome('in/a.obj', '-o', 'out'), 'Wrote out/a.obj and 3 other files.');
  assert.equal(outcome('in/a.gltf', '-o', 'in/a.gltf'), 'Replaced in/a.gltf and in/data/a b.bin.');
  assertMends('b.glb', 'fresh/', ['fresh/', 'fresh/b.glb']);
  assertRefuses(['in/a.obj', '-o', 'in/'], /folder that holds the model/);
  assert.equal(String(read('in/a.obj')), OBJ['in/a.obj']);
});

test('“repair” points to “fix”', () => {
  const { status, stderr } = workshop({}).run('repair', 'a.glb', '--out', 'b.glb');
  assert.equal(status, 2);
  assert.match(stderr, /^There is no command “repair”.*“depthscope fix” repairs it.*\n$/);
});

test('an overlap that was not listed is a precaution, and no place that was mended', () => {
  const model = posterOnWall(0).part('speck', quad(3, 3, 3.002, 3.002));
  const { stdout } = workshop({ 'a.glb': model.glb() }).fix('a.glb', 'b.glb');
  assert.match(stdout, /Mended 1 place\..*1 other overlap mended as a precaution\. It lies in one plane.*--json/s);
});

test('--swap takes the rows that check prints, and --method is passed on', () => {
  const model = posterOnWall(0).part('stamp', quad(3, 3, 3.5, 3.5));
  const { run, fix } = workshop({ 'a.glb': model.glb() });
  const [, row] = run('check', 'a.glb').stdout.match(/^ *(\d+) .*stamp and wall$/m);
  const changesWith = (...args) => JSON.parse(fix('a.glb', 'b.glb', '--json', ...args).stdout).changes;
  assert.deepEqual(
    changesWith('--swap', row)
      .map(({ winner, loser }) => `${winner} on ${loser}`)
      .sort(),
    ['poster on wall', 'wall on stamp'],
  );
  assert.deepEqual(
    changesWith('--method', 'lift').map(({ method }) => method),
    ['lift', 'lift'],
  );
});

test('a long list of changes is cut short', () => {
  const model = gltf().part('wall', quad(0, 0, 8, 4));
  for (const [x, name] of [...'abcdefg'].entries()) model.part(name, quad(x + 0.1, 1, x + 0.9, 3));
  const { stdout } = workshop({ 'a.glb': model.glb() }).fix('a.glb', 'b.glb');
  assert.equal(stdout.match(/Row \d/g).length, 5);
  assert.match(stdout, /--json lists them all/);
});

test('a clean model is written byte for byte, and left alone in its own place', () => {
  const clean = posterOnWall(1);
  const { assertMends, read } = workshop({ 'a.gltf': clean.gltf('a.bin'), 'a.bin': clean.binary() });
  assertMends('a.gltf', 'out/b.gltf', ['out/a.bin', 'out/b.gltf']);
  assert.deepEqual([read('out/b.gltf'), read('out/a.bin')], [read('a.gltf'), read('a.bin')]);
  assertMends('a.gltf', 'a.gltf', []);
});

test('exits with 1 where flicker remains, and writes only if something was mended', () => {
  const both = posterOnWall(0.002).part('stamp', quad(3, 3, 3.5, 3.5));
  const { fix } = workshop({ 'gap.glb': posterOnWall(0.002).glb(), 'both.glb': both.glb() });
  const unhelped = fix('gap.glb', 'b.glb');
  assert.deepEqual([unhelped.status, unhelped.touched], [1, []]);
  assert.match(unhelped.stdout, /Left\n.*poster and wall.*nothing was written/s);
  const helped = fix('both.glb', 'b.glb');
  assert.deepEqual([helped.status, helped.touched], [1, ['b.glb']]);
  assert.equal(fix('both.glb', 'c.glb', '--near', '10').status, 0);
});

test('a changed buffer takes a name that nothing else has', () => {
  const { assertMends } = workshop({ ...withImages(), 'in/b #1.bin': 'unrelated', 'out/data/a b.bin': 'unrelated' });
  assertMends('in/a.gltf', 'in/b #1.gltf', ['in/b #1-2.bin', 'in/b #1.gltf']);
  assertMends('in/a.gltf', 'in/b #1.gltf', []);
  assertMends('in/a.gltf', 'out/a.gltf', ['out/a.bin', 'out/a.gltf']);
});

test('an STL whose facets differ in colour is mended', () => {
  const stl = Buffer.from(binaryStl([...quad(0, 0, 4, 4), ...quad(1, 1, 2, 3)]));
  for (const [facet, colour] of [0xfc00, 0xfc00, 0x801f, 0x801f].entries()) stl.writeUInt16LE(colour, 132 + 50 * facet);
  const { run, assertMends } = workshop({ 'a.stl': stl });
  assert.equal(run('check', 'a.stl').status, 1);
  assertMends('a.stl', 'b.stl', ['b.stl']);
});

test('a GLB finds its outer buffer under the new name', () => {
  const json = Buffer.from(`${Buffer.from(flush.gltf('a.bin'))}   `);
  const chunk = json.subarray(0, json.length & ~3);
  const head = Uint32Array.of(0x46546c67, 2, 20 + chunk.length, chunk.length, 0x4e4f534a);
  const { fix, run } = workshop({ 'a.glb': Buffer.concat([Buffer.from(head.buffer), chunk]), 'a.bin': flush.binary() });
  const { status, touched } = fix('a.glb', 'longer.glb');
  assert.deepEqual([status, touched.filter((path) => !path.startsWith('longer.'))], [0, []]);
  assert.equal(run('check', 'longer.glb').status, 0);
});

test('in another folder, a model gets all the files that it names', () => {
  const images = withImages('maps/../normal.png', 'missing.png', 'urn:example:a');
  const { assertMends } = workshop({ ...images, ...OBJ, 'in/normal.png': PIXEL, 'out/paints/shine.png': PIXEL });
  assertMends('in/a.gltf', 'out/b.gltf', ['out/b.gltf', 'out/data/', 'out/data/a b.bin', 'out/normal.png']);
  assertMends('in/a.obj', 'out/b.obj', ['out/b.obj', 'out/maps/', 'out/maps/fine grain.png', 'out/paints/a.mtl']);
  assertMends('in/a.obj', 'in/b.obj', ['in/b.obj']);
});

test('--out may name the model, whose buffer is replaced unless another model uses it', () => {
  const alone = workshop(withImages());
  chmodSync(alone.at('in/a.gltf'), 0o600);
  alone.assertMends('in/a.gltf', './out/../in/a.gltf', ['in/a.gltf', 'in/data/a b.bin']);
  assert.equal(statSync(alone.at('in/a.gltf')).mode & 0o777, 0o600);
  const shared = workshop({ ...withImages(), 'in/other.gltf': withImages()['in/a.gltf'] });
  shared.assertMends('in/a.gltf', 'in/a.gltf', ['in/a.bin', 'in/a.gltf']);
});

test('the input is not written over under another name, nor an unrelated file through a link', () => {
  const { at, assertRefuses, assertMends } = workshop({
    'a.gltf': flush.gltf('b.gltf'),
    'b.gltf': flush.binary(),
    'a.glb': flush.glb(),
    'notes.txt': 'mine',
  });
  symlinkSync('a.gltf', at('soft.gltf'));
  linkSync(at('a.gltf'), at('hard.gltf'));
  symlinkSync('.', at('here'));
  for (const out of ['soft.gltf', 'hard.gltf']) assertRefuses(['a.gltf', '--out', out], /another name for the model/);
  for (const out of ['b.gltf', 'here/b.gltf']) assertRefuses(['a.gltf', '--out', out], /model refers to/);
  symlinkSync('../notes.txt', at('out/link.glb'));
  assertMends('a.glb', 'out/link.glb', ['out/link.glb']);
});

test('nothing is written outside the output’s folder, and no output lacks a file', () => {
  const { at, assertRefuses, assertMends } = workshop({
    ...withImages('../shared.png'),
    ...OBJ,
    'shared.png': PIXEL,
    'far/away/keep': '',
    'clash/paints/a.mtl': 'another',
  });
  assertRefuses(['in/a.gltf', '--out', 'far/away/a.gltf'], /\.\.\/shared\.png”, but it is outside/);
  symlinkSync('../far', at('out/data'));
  assertMends('in/a.gltf', 'out/a.gltf', ['out/a.bin', 'out/a.gltf']);
  symlinkSync('../far', at('out/maps'));
  assertRefuses(['in/a.obj', '--out', 'out/a.obj'], /fine grain\.png”, but its place leads out/);
  assertRefuses(['in/a.obj', '--out', 'clash/a.obj'], /a\.mtl”, but .* different file/);
});

test('a write that fails leaves nothing behind, and the old files as they were', () => {
  const model = posterOnWall(0);
  model.json.extras = 'x'.repeat(100_000);
  const { at, watch } = workshop({
    'a.gltf': model.gltf('data/a.bin'),
    'data/a.bin': model.binary(),
    'out/a.gltf': 'older',
  });
  for (const out of ['out/a.gltf', 'a.gltf', 'new/deep/a.gltf']) {
    // The limit on a file's size lets the buffer through, and stops the model.
    const limited = ['-c', 'ulimit -f 32 && exec "$@"', 'sh', process.execPath, COMMAND, 'fix', 'a.gltf', '--out', out];
    const { status, stderr, touched } = watch(() => spawnSync('sh', limited, { cwd: at('.'), encoding: 'utf8' }));
    assert.deepEqual([status, touched], [2, []]);
    assert.match(stderr, /a\.gltf” could not be written \(EFBIG\)/);
  }
});

test('exits with 2 for bad input', () => {
  const { assertRefuses } = workshop({ 'a.glb': flush.glb(), 'bad.glb': 'rubbish', 'folder/a.glb/keep': '' });
  const usual = ['a.glb', '--out', 'b.glb'];
  for (const [args, message] of [
    [['a.glb'], /needs --out/],
    [[...usual, 'bad.glb'], /one model file/],
    [['absent.glb', '--out', 'b.glb'], /no such file/],
    [['bad.glb', '--out', 'b.glb'], /corrupt/],
    [['a.glb', '--out', 'b.gltf'], /--out must end in \.glb/],
    [['a.glb', '--out', 'folder'], /folder\/a\.glb” exists, and is not a file/],
    [['a.glb', '--out', 'bad.glb/b.glb'], /“bad\.glb”, which is not a folder/],
    [['a.glb', '--out', 'absent/../a.glb'], /which is not a folder/],
    [['a.glb', '--out', '.'], /folder that holds the model/],
    [['bad.glb', '--out', 'absent/'], /corrupt/],
    [[...usual, '-x'], /^There is no option “-x”\. See “depthscope --help”\.\n$/],
    [[...usual, '--method', 'glue'], /--method/],
    [[...usual, '--swap', '0'], /--swap is "0"/],
    [[...usual, '--swap', '2'], /--swap names a row/],
    [[...usual, '--near', 'close'], /--near/],
  ])
    assertRefuses(args, message);
});
