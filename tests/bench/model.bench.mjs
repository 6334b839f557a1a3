// The search for conflicts beside three-mesh-bvh finding the same pairs of triangles, and how the search grows.
// Give model files as arguments to measure those too.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { BufferAttribute, BufferGeometry, Matrix4 } from 'three';
import { MeshBVH } from 'three-mesh-bvh';
import { load } from '../../dist/depthscope.js';
import { inspectModel, openModel } from '../../dist/model.js';
import { faceOf, overlapOf } from '../support/model-overlap.mjs';
import { town } from '../support/model-town.mjs';
import { timed } from '../support/timing.mjs';

const OPTIONS = { setup: { near: 0.1, far: 1000 }, distance: 100 };
const REACH = (await load()).analyze(OPTIONS.setup, OPTIONS.distance).safeGap;
// The peer has float32 corners, which leave slivers between neighbours. This is far above those in the town.
const SLIVER = 1e-4;

/** Its own traversal, on boxes grown by half the reach, and then the plainest test of each pair that is left. */
function peerPairs({ positions, doubleSided }) {
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(positions, 3));
  const tree = new MeshBVH(geometry);
  for (const root of tree._roots) {
    const nodes = new Float32Array(root);
    for (let at = 0; at < nodes.length; at++) if (at % 8 < 6) nodes[at] += at % 8 < 3 ? -REACH / 2 : REACH / 2;
  }
  const index = geometry.index.array;
  const count = index.length / 3;
  const faceAt = (at) =>
    faceOf(
      [0, 1, 2]
        .map((corner) => 3 * index[3 * at + corner])
        .map((i) => [positions[i], positions[i + 1], positions[i + 2]]),
      doubleSided[index[3 * at] / 3],
    );
  const faces = Array.from({ length: count }, (_, at) => faceAt(at));
  const boxes = new Float32Array(6 * count);
  for (const [
    at,
    {
      corners: [a, b, c],
    },
  ] of faces.entries()) {
    for (let axis = 0; axis < 3; axis++) {
      boxes[6 * at + axis] = Math.min(a[axis], b[axis], c[axis]) - REACH;
      boxes[6 * at + 3 + axis] = Math.max(a[axis], b[axis], c[axis]);
    }
  }
  const touch = (i, j) =>
    boxes[i] <= boxes[j + 3] &&
    boxes[j] <= boxes[i + 3] &&
    boxes[i + 1] <= boxes[j + 4] &&
    boxes[j + 1] <= boxes[i + 4] &&
    boxes[i + 2] <= boxes[j + 5] &&
    boxes[j + 2] <= boxes[i + 5];

  let pairs = 0;
  tree.bvhcast(tree, new Matrix4(), {
    intersectsRanges(first, count1, second, count2) {
      for (let i = first; i < first + count1; i++) {
        for (let j = Math.max(second, i + 1); j < second + count2; j++) {
          if (touch(6 * i, 6 * j) && overlapOf(faces[i], faces[j], REACH)?.area > SLIVER) pairs++;
        }
      }
    },
  });
  return pairs;
}

async function compare(name, files) {
  const model = await openModel(files);
  let searchEnd;
  let search = Infinity;
  await timed(async () => {
    const start = process.cpuUsage();
    await model.judge(OPTIONS, {
      onProgress({ stage }) {
        if (stage === 'searching') searchEnd = process.cpuUsage(start);
      },
    });
    search = Math.min(search, (searchEnd.user + searchEnd.system) / 1000);
  });
  const [whole, report] = await timed(() => inspectModel(files, OPTIONS));
  const [peer, pairs] = await timed(() => peerPairs(model.geometry));
  model.close();
  const ours = (time) => `${time.toFixed(0)} ms (${(peer / time).toFixed(1)} times as fast)`;
  console.log(`\n${name}: ${report.triangles} triangles, ${report.conflicts.length} conflicts`);
  console.log(`  three-mesh-bvh, ${pairs} pairs: ${peer.toFixed(0)} ms`);
  console.log(`  the search, ${report.pairs} pairs: ${ours(search)}`);
  console.log(`  all of inspectModel, with reading and judging: ${ours(whole)}`);
  return whole;
}

function peakMemory(files) {
  const folder = mkdtempSync(join(tmpdir(), 'depthscope-'));
  writeFileSync(join(folder, 'town.glb'), files['model.glb']);
  const script = `import { readFileSync } from 'node:fs';
    import { inspectModel } from '${new URL('../../dist/model.js', import.meta.url)}';
    await inspectModel({ 'town.glb': readFileSync('town.glb') }, ${JSON.stringify(OPTIONS)});
    console.log(process.resourceUsage().maxRSS);`;
  const kilobytes = Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: folder }));
  rmSync(folder, { recursive: true });
  return kilobytes / 1024;
}

const small = await compare('A town', town(100_000));
for (const file of process.argv.slice(2)) await compare(basename(file), { [basename(file)]: readFileSync(file) });

const city = town(1_000_000);
const [large, { triangles }] = await timed(() => inspectModel(city, OPTIONS));
console.log(
  `\n${triangles} triangles: ${large.toFixed(0)} ms, ${(large / small).toFixed(1)} times as long as the town`,
);
console.log(`  the whole process peaks at ${peakMemory(city).toFixed(0)} MB`);
