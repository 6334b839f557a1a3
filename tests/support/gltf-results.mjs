// Builds valid glTF files, and reads repaired ones with the Khronos validator and glTF Transform.

import assert from 'node:assert/strict';
import { Logger, NodeIO } from '@gltf-transform/core';
import { ALL_EXTENSIONS } from '@gltf-transform/extensions';
import draco from 'draco3dgltf';
import validator from 'gltf-validator';
import { MeshoptDecoder } from 'meshoptimizer';
import { Matrix4, Quaternion, Triangle, Vector3 } from 'three';
import { GltfBuilder } from './model-files.mjs';

/** Gives every accessor its bounds, which positions and times must have. */
class ValidBuilder extends GltfBuilder {
  accessor(array, width, extra) {
    const lanes = Array.from({ length: width }, (_, lane) => array.filter((_, at) => at % width === lane).sort());
    const bounds = { min: lanes.map((lane) => lane[0]), max: lanes.map((lane) => lane.at(-1)) };
    return super.accessor(array, width, { ...bounds, ...extra });
  }

  uses(...names) {
    this.json.extensionsUsed = [...(this.json.extensionsUsed ?? []), ...names];
    return this;
  }

  animate(target, width, ...values) {
    const input = this.accessor(Float32Array.of(0, 1), 1);
    const output = this.accessor(Float32Array.from(values), width);
    this.json.animations ??= [];
    this.json.animations.push({ channels: [{ sampler: 0, target }], samplers: [{ input, output }] });
    return this;
  }
}

export const validGltf = () => new ValidBuilder();

const nameOf = (files) => Object.keys(files).find((name) => /\.gl(b|tf)$/.test(name));

export function jsonTextOf(files) {
  const bytes = Buffer.from(files[nameOf(files)]);
  return (
    bytes.toString('latin1', 0, 4) === 'glTF' ? bytes.subarray(20, 20 + bytes.readUInt32LE(12)) : bytes
  ).toString();
}

export const jsonOf = (files) => JSON.parse(jsonTextOf(files));

/** No error, and nothing that is left unused. The validator takes what it cannot decode for unused. */
export async function assertValid(files, { mayHaveUnused = false } = {}) {
  const externalResourceFunction = async (uri) => files[decodeURIComponent(uri)];
  const { issues } = await validator.validateBytes(files[nameOf(files)], { externalResourceFunction });
  const isUnused = ({ code, pointer }) =>
    code === 'UNUSED_OBJECT' && /^\/(accessors|bufferViews|meshes)\/\d+$/.test(pointer);
  assert.deepEqual(
    issues.messages.filter((message) => message.severity === 0 || (!mayHaveUnused && isUnused(message))),
    [],
  );
}

await MeshoptDecoder.ready;
const io = new NodeIO()
  .setLogger(new Logger(Logger.Verbosity.SILENT))
  .registerExtensions(ALL_EXTENSIONS)
  .registerDependencies({ 'draco3d.decoder': await draco.createDecoderModule(), 'meshopt.decoder': MeshoptDecoder });

export async function documentOf(files) {
  const name = nameOf(files);
  const read = name.endsWith('.glb')
    ? io.readBinary(files[name])
    : io.readJSON({ json: jsonOf(files), resources: { ...files } });
  return (await read).getRoot();
}

function instancesOf(node) {
  const batch = node.getExtension('EXT_mesh_gpu_instancing');
  if (!batch) return [new Matrix4()];
  return Array.from({ length: batch.listAttributes()[0].getCount() }, (_, at) => {
    const read = (name, usual) => batch.getAttribute(name)?.getElement(at, []) ?? usual;
    return new Matrix4().compose(
      new Vector3(...read('TRANSLATION', [0, 0, 0])),
      new Quaternion(...read('ROTATION', [0, 0, 0, 1])),
      new Vector3(...read('SCALE', [1, 1, 1])),
    );
  });
}

/** Each triangle that the nodes of this name draw, as three corners. A corner has its attributes, `targets` and `world`. */
export function trianglesOf(root, name) {
  const nodes = root.listNodes().filter((node) => node.getName() === name && node.getMesh());
  const valuesOf = (owner, vertex) =>
    Object.fromEntries(owner.listSemantics().map((each) => [each, owner.getAttribute(each).getElement(vertex, [])]));
  return nodes.flatMap((node) =>
    instancesOf(node).flatMap((instance) => {
      const matrix = new Matrix4().fromArray(node.getWorldMatrix()).multiply(instance);
      return node
        .getMesh()
        .listPrimitives()
        .flatMap((primitive) => {
          const vertices =
            primitive.getIndices()?.getArray() ?? Array(primitive.getAttribute('POSITION').getCount()).keys();
          const corners = [...vertices].map((vertex) => {
            const values = valuesOf(primitive, vertex);
            const targets = primitive.listTargets().map((target) => valuesOf(target, vertex));
            return { ...values, vertex, targets, world: new Vector3(...values.POSITION).applyMatrix4(matrix) };
          });
          const order = matrix.determinant() < 0 ? [0, 2, 1] : [0, 1, 2];
          return Array.from({ length: corners.length / 3 }, (_, at) => order.map((corner) => corners[3 * at + corner]));
        });
    }),
  );
}

/** Of what faces +z, less what faces away. */
export const areaOf = (triangles) =>
  triangles.reduce((sum, corners) => {
    const triangle = new Triangle(...corners.map(({ world }) => world));
    return sum + triangle.getArea() * triangle.getNormal(new Vector3()).z;
  }, 0);

/** Whether a triangle lies over or under this point. */
export const covers = (triangles, x, y) =>
  triangles.some((corners) => new Triangle(...corners.map(({ world }) => world)).containsPoint(new Vector3(x, y, 0)));

export function assertNear(found, expected, tolerance = 1e-5) {
  const [ours, theirs] = [[found].flat(3), [expected].flat(3)];
  const isNear = ours.length === theirs.length && ours.every((value, at) => Math.abs(value - theirs[at]) <= tolerance);
  assert.ok(isNear, `${JSON.stringify(found)} is not ${JSON.stringify(expected)}`);
}
