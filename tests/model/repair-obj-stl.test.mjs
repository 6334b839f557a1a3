// The OBJ and STL writers, given edits directly. three.js reads what they write.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { binaryStl, quad, textStl } from '../support/model-files.mjs';
import { importSource } from '../support/source.mjs';

const { editObj, editStl, readObj, readStl } = await importSource(
  ...['repair/obj', 'repair/stl', 'read/obj', 'read/stl'].map((path) => `web/model/${path}.ts`),
);

// Latin-1 gives each byte a character, so these strings can hold any encoding.
const bytesOf = (text) => new Uint8Array(Buffer.from(text, 'latin1'));
const textOf = (bytes) => Buffer.from(bytes).toString('latin1');
const read = (name, bytes) => (name === 'a.obj' ? readObj({}, name, bytes, {}) : readStl(name, bytes));

async function edit(name, bytes, ...edits) {
  const copy = bytes.slice();
  const editor = (name === 'a.obj' ? editObj : editStl)({
    files: { [name]: bytes },
    name,
    mesh: await read(name, bytes),
  });
  const files = editor.write({ cuts: edits.filter((each) => each.pieces), lifts: edits.filter((each) => each.shifts) });
  assert.deepEqual(bytes, copy);
  return files[name];
}
const obj = async (text, ...edits) => textOf(await edit('a.obj', bytesOf(text), ...edits));
const stl = async (text, ...edits) => textOf(await edit('a.stl', bytesOf(text), ...edits));

const [A, B, C] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const onAB = (share) => [1 - share, share, 0];
const cut = (triangle, ...pieces) => ({ triangle, pieces: Float64Array.from(pieces.flat(2)) });
const halve = (triangle) => cut(triangle, [A, onAB(0.5), C]);
const lift = (triangle, a, b = a, c = a) => ({ triangle, shifts: Float64Array.from([...a, ...b, ...c]) });
const SQUARE = 'v 0 0 0\nv 4 0 0\nv 4 4 0\nv 0 4 0\n';

test('an OBJ keeps its mark, encoding, line endings, indentation, comments and continued lines', async () => {
  for (const ending of ['\n', '\r\n', '\r']) {
    const head = `\xef\xbb\xbf# caf\xe9\n${SQUARE}g \xfcber\ns 2\nusemtl a\n`;
    const tail = 'f  1 \\\n 3\t+4 # kept\nl 1 2\np 4\nwhatever 1 2 3';
    const given = `${head}\tf 1 2 \\\n3  # \xe9t\xe9\n${tail}`;
    const wanted = `${head}\tv 2 0 0\n\tf 1 5 3  # \xe9t\xe9\n${tail}`;
    assert.equal(await obj(given.replaceAll('\n', ending), halve(0)), wanted.replaceAll('\n', ending));
  }
});

test('a deleted face leaves only its comment, and a last line needs no ending', async () => {
  const faces = 'f 1 2 3\r\nf 1 2 3 # twice\r\nf 1 2 4\r\n f 1 3 4';
  assert.equal(await obj(SQUARE + faces, cut(0), cut(1), cut(3)), `${SQUARE}# twice\r\nf 1 2 4\r\n`);
  assert.equal(await obj(`${SQUARE}f 1 2 3`, halve(0)), `${SQUARE}v 2 0 0\nf 1 5 3`);
});

test('every kind of statement still points at the same vertices', async () => {
  const later = (first, back) =>
    `v 9 9 9\nf 1 ${first} ${back}\nl ${first} -1 ${back}\np ${first}\ncurv 5 5 1 ${first}\nsurf 5 5 5 5 ${first} 2\n`;
  assert.equal(
    await obj(`${SQUARE}f -4 -3 -2\n${later(5, -2)}`, halve(0)),
    `${SQUARE}v 2 0 0\nf -5 -1 -3\n${later(6, -3)}`,
  );
  assert.equal(await obj(`f 1 3 4\nf 1 2 3\n${SQUARE}`, halve(1)), `f 2 4 5\nv 2 0 0\nf 2 1 4\n${SQUARE}`);
});

test('indices into a list that the file leaves out are not renumbered', async () => {
  assert.equal(
    await obj(`${SQUARE}f 1/7 2/8 3/9\nf 1/7 3/9 4/6\n`, halve(0)),
    `${SQUARE}v 2 0 0\nf 1 5 3\nf 1/7 3/9 4/6\n`,
  );
});

test('a polygon stays one if it moves whole, and its neighbours stay where they were', async () => {
  const up = [0, 0, 0.25];
  assert.equal(
    await obj(`${SQUARE}f 1 2 3 4\nf 4 3 2 1\n`, lift(0, up), lift(1, up)),
    `${SQUARE}v 0 0 0.25\nv 4 0 0.25\nv 4 4 0.25\nv 0 4 0.25\nf 5 6 7 8\nf 4 3 2 1\n`,
  );
  assert.equal(await obj(`${SQUARE}f 1 2 3 4\n`, cut(0)), `${SQUARE}f 1 3 4\n`);
});

test('a concave polygon is cut where the reader’s triangles are', async () => {
  const dart = 'v 0 0 0\nv 2 1 0\nv 4 0 0\nv 2 4 0\nf 1 2 3 4\n';
  const kept = [await obj(dart, cut(0)), await obj(dart, cut(1))].map((text) => text.match(/f (.*)/)[1].split(' '));
  assert.deepEqual(kept.map((corners) => corners.sort().join('')).sort(), ['124', '234']);
});

test('neighbours share a new corner, and faces that only touch do not', async () => {
  const text = await obj(`${SQUARE}f 1 3 4\nf 3 1 2\n${SQUARE}f 5 7 8\n`, halve(0), halve(1), halve(2));
  assert.equal(text, `${SQUARE}v 2 2 0\nf 1 5 4\nf 3 5 2\n${SQUARE}v 2 2 0\nf 6 10 9\n`);
});

test('a new corner’s colour is blended in linear light, on the file’s own scale', async () => {
  const halfway = (white) => obj(`v 0 0 0 0 0 ${white}\nv 4 0 0 ${white} 0 ${white}\nv 0 4 0 0 0 0\nf 1 2 3`, halve(0));
  assert.match(await halfway(1), /^v 2 0 0 0\.73535\d+ 0 1$/m);
  assert.match(await halfway(255), /^v 2 0 0 188 0 255$/m);
});

test('new corners lie on their edges, and leave the file as coarse or as exact as it was', async () => {
  for (const print of [String, (value) => value.toFixed(6), (value) => value.toExponential(6)]) {
    const corners = [
      [1000.1234, 0, 0.5],
      [1001, 0.7, 0.25],
      [1000, 1, 0],
    ].map((corner) => corner.map(print).join(' '));
    for (const [name, text] of [
      ['a.obj', `v ${corners.join('\nv ')}\nf 1 2 3\n`],
      [
        'a.stl',
        `solid\nfacet normal 0 0 1\nouter loop\nvertex ${corners.join('\nvertex ')}\nendloop\nendfacet\nendsolid\n`,
      ],
    ]) {
      const before = await read(name, bytesOf(text));
      const after = await read(name, await edit(name, bytesOf(text), cut(0, [A, onAB(1 / 3), C])));
      assert.equal(after.lastDecimal, before.lastDecimal);
      for (const axis of [0, 1, 2]) {
        const wanted = (2 * before.positions[axis] + before.positions[3 + axis]) / 3;
        assert.ok(Math.abs(after.positions[3 * after.indices[1] + axis] - wanted) < 1e-9);
      }
    }
  }
});

/** Each triangle as three.js has it, with each corner's place, texture coordinate and normal in one list. */
function trianglesInThree(text) {
  return new OBJLoader().parse(text).children.flatMap(({ name, geometry: { attributes } }) => {
    const cornerAt = (at) =>
      [attributes.position, attributes.uv, attributes.normal].flatMap(({ array, itemSize }) => [
        ...array.subarray(itemSize * at, itemSize * (at + 1)),
      ]);
    return Array.from({ length: attributes.position.count / 3 }, (_, i) => ({
      name,
      corners: [0, 1, 2].map((k) => cornerAt(3 * i + k)),
    }));
  });
}

test('three.js finds each piece where it belongs, in its object, in any mix of indices', async () => {
  const index = fc.record({ pick: fc.nat(50), isRelative: fc.boolean() });
  const face = fc.record({
    corners: fc.array(fc.tuple(index, index, index), { minLength: 3, maxLength: 3 }),
    change: fc.constantFrom('keep', 'delete', 'cut', 'lift'),
  });
  const objects = fc.array(fc.array(face, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 });
  const PIECES = [
    [A, onAB(0.3), [0.2, 0.3, 0.5]],
    [[0, 0.6, 0.4], C, [0.2, 0.3, 0.5]],
  ];
  const SHIFTS = [
    [0, 0, 0],
    [0.01, 0, 0.02],
    [0, -0.5, 0],
  ];
  const property = fc.asyncProperty(objects, async (made) => {
    const lines = made.flatMap((faces, object) => {
      const count = 3 * (object + 1);
      const lists = [count - 3, count - 2, count - 1].flatMap((n) => [
        `v ${n} ${(n * n) % 7} ${n % 3}`,
        `vt ${n / 16} ${(n % 5) / 4}`,
        `vn ${0.6 * Math.cos(n)} ${0.6 * Math.sin(n)} 0.8`,
      ]);
      const number = ({ pick, isRelative }) => (pick % count) + (isRelative ? -count : 1);
      const words = ({ corners }) => corners.map((corner) => corner.map(number).join('/')).join(' ');
      return [`o part${object}`, ...lists, ...faces.map((each) => `f ${words(each)}`)];
    });
    const changes = made.flat().map(({ change }) => change);
    const edits = changes.flatMap(
      (change, at) => ({ keep: [], delete: cut(at), cut: cut(at, ...PIECES), lift: lift(at, ...SHIFTS) })[change],
    );
    const wanted = trianglesInThree(lines.join('\n')).flatMap(({ name, corners }, at) => {
      const between = (weights) => {
        const sums = corners[0].map((_, lane) =>
          weights.reduce((sum, weight, k) => sum + weight * corners[k][lane], 0),
        );
        return sums.map((value, lane) => (lane < 5 ? value : value / Math.hypot(...sums.slice(5))));
      };
      const shifted = corners.map((corner, k) => corner.map((value, lane) => value + (SHIFTS[k][lane] ?? 0)));
      const results = { keep: [corners], delete: [], cut: PIECES.map((piece) => piece.map(between)), lift: [shifted] };
      return results[changes[at]].map((each) => ({ name, corners: each }));
    });
    fc.pre(wanted.length > 0);
    const found = trianglesInThree(await obj(lines.join('\n'), ...edits));
    assert.deepEqual(
      found.map(({ name }) => name),
      wanted.map(({ name }) => name),
    );
    const [got, expected] = [found, wanted].map((list) => list.flatMap(({ corners }) => corners.flat()));
    assert.ok(expected.every((value, at) => Math.abs(value - got[at]) < 1e-5));
  });
  await fc.assert(property, { seed: 19, numRuns: 200 });
});

const placesInThree = (bytes) => [...new STLLoader().parse(bytes.slice().buffer).attributes.position.array];

test('a binary STL keeps its header, its facets’ normals and spare bytes, and what follows them', async () => {
  const facets = [...quad(0, 0, 4, 4), ...quad(0, 0, 4, 4, 1)];
  const given = Buffer.concat([binaryStl(facets, 'solid, yet binary'), bytesOf('tail')]);
  for (const at of facets.keys()) {
    given.writeFloatLE(1, 92 + 50 * at);
    given.writeUInt16LE(0x8001 + at, 132 + 50 * at);
  }
  const edits = [
    cut(0),
    cut(2, [A, onAB(0.5), C], [onAB(0.75), B, C], [onAB(0.5), onAB(0.625), C]),
    lift(1, [0, 0, 2]),
  ];
  const written = Buffer.from(await edit('a.stl', new Uint8Array(given), ...edits));
  assert.deepEqual(written.subarray(0, 80), given.subarray(0, 80));
  assert.deepEqual(written.subarray(84 + 50 * 4), given.subarray(84 + 50 * 3));
  assert.deepEqual(
    [0, 1, 2, 3].map((at) => [written.readFloatLE(92 + 50 * at), written.readUInt16LE(132 + 50 * at)]),
    [0x8002, 0x8003, 0x8003, 0x8003].map((code) => [1, code]),
  );
  const piece = (from, to) => [from, 0, 1, to, 0, 1, 4, 4, 1];
  assert.equal(written.readUInt32LE(80), 5);
  // three.js would take this header for text.
  assert.deepEqual(
    placesInThree(new Uint8Array(written).fill(0, 0, 5)),
    [quad(0, 0, 4, 4, 2)[1], piece(0, 2), piece(3, 4), piece(2, 2.5), facets[3]].flat(2),
  );
});

test('a text STL keeps its solids, its layout and the spelling of its numbers', async () => {
  const [first, second] = quad(0, 0, 4, 4);
  const [a, b, c] = first;
  const styled = (solids) => textOf(textStl(solids)).replaceAll('\n', '\r\n').replaceAll('  outer', '\tOUTER');
  const written = await stl(
    styled({ one: [second, first], two: [first, second] }),
    cut(0),
    cut(2, [A, onAB(0.5), C], [onAB(0.5), B, C]),
  );
  const middle = [2, 0, 0];
  const wanted = styled({ one: [first], two: [[a, middle, c], [middle, b, c], second] });
  assert.equal(written, wanted.replaceAll('2.000000e+0', '2'));
  assert.equal(placesInThree(bytesOf(written)).length, 4 * 9);
});

test('a facet that a lift turns gets its new normal', async () => {
  const [facet] = quad(0, 0, 4, 4);
  const tilt = lift(0, [0, 0, 0], [0, 0, 3], [0, 0, 3]);
  assert.match(await stl(textOf(textStl({ a: [facet] })), tilt), /facet normal -0\.6 0 0\.8\n/);
  const normal = new Float32Array((await edit('a.stl', binaryStl([facet]), tilt)).buffer, 84, 3);
  assert.deepEqual([...normal], [-0.6, 0, 0.8].map(Math.fround));
});
