// A repair beside glTF Transform and gltfpack, by what three.js draws, and its time beside the check's.
// Give GLB files as arguments to measure those too, each as FILE or FILE:DISTANCE.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { inspectModel, openModel, repairModel } from '../../dist/model.js';
import { launch } from '../support/browsers.mjs';
import { repairMeter } from '../support/drawn-repair.mjs';
import { town } from '../support/model-town.mjs';
import { serveThree } from '../support/serve-three.mjs';
import { ROOT } from '../support/server.mjs';
import { timed } from '../support/timing.mjs';

// The peers are installed only for this benchmark.
const PEERS = `${ROOT}build/peers/`;
const requirePeer = createRequire(PEERS);

async function byGltfTransform(bytes) {
  const [{ Logger, NodeIO }, { ALL_EXTENSIONS }, { dedup, flatten, join: joinMeshes, weld }] = [
    'core',
    'extensions',
    'functions',
  ].map((name) => requirePeer(`@gltf-transform/${name}`));
  const io = new NodeIO().registerExtensions(ALL_EXTENSIONS);
  const document = await io.readBinary(bytes);
  document.setLogger(new Logger(Logger.Verbosity.ERROR));
  return io.writeBinary(await document.transform(dedup(), flatten(), joinMeshes(), weld()));
}

function byGltfpack(bytes) {
  const folder = mkdtempSync(join(tmpdir(), 'depthscope-'));
  try {
    writeFileSync(join(folder, 'in.glb'), bytes);
    execFileSync(`${PEERS}node_modules/.bin/gltfpack`, ['-i', 'in.glb', '-o', 'out.glb'], {
      cwd: folder,
      stdio: 'ignore',
    });
    return readFileSync(join(folder, 'out.glb'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function trianglesOf(bytes) {
  const model = await openModel({ 'model.glb': bytes });
  model.close();
  return model.geometry.parts.length;
}

const [server, browser] = await Promise.all([serveThree(), launch('llvmpipe')]);
const measure = await repairMeter(await browser.open(server.blank));
const percent = (part, whole, digits) => `${((100 * part) / whole).toFixed(digits)}%`;

async function compare(name, bytes, distance = 100) {
  const options = { setup: { near: 0.1, far: Math.max(1000, 2 * distance) }, distance };
  const files = { 'model.glb': bytes };
  const [checking] = await timed(() => inspectModel(files, options));
  const [repairing, repair] = await timed(() => repairModel(files, options));
  console.log(`\n${name}: ${repair.summary.join(' ')}`);
  console.log(
    `  with its two checks, the repair takes ${(repairing / checking).toFixed(2)} times as long as one (${checking.toFixed(0)} ms)`,
  );

  const results = { Depthscope: repair.files['model.glb'] };
  for (const [tool, run] of Object.entries({ 'glTF Transform': byGltfTransform, gltfpack: byGltfpack })) {
    try {
      results[tool] = await run(bytes);
    } catch {
      console.log(`  ${tool} cannot read it`);
    }
  }
  const views = repair.before.groups.filter(({ mendable }) => mendable).slice(0, 4);
  const [before, ...others] = await measure([bytes, ...Object.values(results)], { views });
  console.log(`  before: ${before.flicker} pixels flicker, ${before.flickerIndoors} of them indoors`);
  for (const [index, [tool, result]] of Object.entries(results).entries()) {
    const { flicker, changed, shown, holes, pixels } = others[index];
    const added = (await trianglesOf(result)) - repair.before.triangles;
    console.log(
      `  ${tool}: ${percent(before.flicker - flicker, before.flicker, 2)} of the flicker gone, ${percent(changed, shown, 4)} of other pixels changed, ` +
        `${((1e6 * holes) / pixels).toFixed(1)} holes in a million, ${percent(added, repair.before.triangles, 1)} more triangles, ${percent(result.length, bytes.length, 0)} of the bytes`,
    );
  }
}

try {
  const given = process.argv.slice(2).map((each) => each.split(':'));
  if (given.length === 0) await compare('A town', town(20_000)['model.glb']);
  for (const [file, distance] of given) await compare(basename(file), readFileSync(file), distance && Number(distance));
} finally {
  await Promise.all([browser.close(), server.close()]);
}
