// Decodes accessors with glTF Transform. That library trusts its input and decodes all of it, so it gets a document of
// only the accessors that are drawn, each checked first.

import { Accessor, type GLTF, Logger, type TypedArray, WebIO } from '@gltf-transform/core';
import { KHRDracoMeshCompression } from '@gltf-transform/extensions';
import type { Decoders } from '../decoders/decoders.js';
import { checkSize } from '../limits.js';
import { unreadable } from './faults.js';
import type { BufferViews } from './gltf-buffers.js';
import { DRACO, extensionOf, type Gltf, itemOf, wholeNumber } from './gltf-json.js';
import { numberOf } from './mesh.js';

export interface Values {
  /** Normalised integers have become fractions. */
  array: ArrayLike<number>;
  /** Numbers for each element. */
  width: number;
  count: number;
}

/** The values of an accessor that was asked for, which must have one of these widths. */
export type ValuesOf = (index: number, ...widths: number[]) => Values;

export interface Draco {
  bufferView: number;
  attributes: Record<string, number>;
}

// What stands for 1 in each normalised component type.
export const FULL_SCALE: Record<number, number> = { 5120: 127, 5121: 255, 5122: 32767, 5123: 65535 };

function valuesOf(accessor: Accessor): Values {
  const stored = accessor.getArray() ?? new Float32Array();
  const width = accessor.getElementSize();
  const scale = accessor.getNormalized() ? FULL_SCALE[accessor.getComponentType()] : undefined;
  const array = scale ? new Float64Array(stored).map((value) => Math.max(value / scale, -1)) : stored;
  return { array, width, count: Math.floor(stored.length / width) };
}

export class AccessorList {
  private readonly viewNumbers = new Map<number, number>();
  private readonly accessorNumbers = new Map<number, number>();
  private readonly accessors: GLTF.IAccessor[] = [];
  private readonly dracoPrimitives: GLTF.IMeshPrimitive[] = [];
  private unpackedBytes = 0;

  constructor(
    private readonly gltf: Gltf,
    private readonly views: BufferViews,
    private readonly decoders: Decoders,
  ) {}

  add(index: number): number {
    if (!this.accessorNumbers.has(index)) this.accessors.push(this.checked(index));
    return numberOf(this.accessorNumbers, index);
  }

  /** Asks for these of a primitive's attributes, and for its indices. */
  addPrimitive(primitive: GLTF.IMeshPrimitive, names: string[]): void {
    const attributes = Object.fromEntries(names.map((name) => [name, this.add(primitive.attributes[name] as number)]));
    const indices = primitive.indices === undefined ? undefined : this.add(primitive.indices);
    const draco = extensionOf<Draco>(primitive, DRACO);
    if (!draco) return;
    const packed = Object.fromEntries(Object.entries(draco.attributes).filter(([name]) => names.includes(name)));
    const extension: Draco = { bufferView: numberOf(this.viewNumbers, draco.bufferView), attributes: packed };
    this.dracoPrimitives.push({ attributes, indices, extensions: { [DRACO]: extension } });
  }

  async decode(): Promise<ValuesOf> {
    const decoded = (await this.readDocument()).map(valuesOf);
    return (index, ...widths) => {
      const values = decoded[this.accessorNumbers.get(index) as number] as Values;
      if (widths.includes(values.width)) return values;
      throw unreadable(
        this.gltf.file,
        `accessor ${index} has ${values.width} numbers an element where ${widths[0]} belong`,
      );
    };
  }

  /** The numbers of each accessor that was asked for, in the type that the file has them in. */
  async decodeAsStored(): Promise<(index: number) => TypedArray> {
    const decoded = await this.readDocument();
    return (index) => decoded[this.accessorNumbers.get(index) as number]?.getArray() ?? new Float32Array();
  }

  private async readDocument(): Promise<Accessor[]> {
    const { gltf, views } = this;
    const used = [...this.viewNumbers.keys()];
    const viewBytes = used.reduce((sum, index) => sum + views.lengthOf(index), 0);
    checkSize(Math.max(viewBytes, this.unpackedBytes), 'Unpacked, the model’s geometry takes');

    const resources: Record<string, Uint8Array<ArrayBuffer>> = {};
    for (const index of used) resources[`view-${index}`] = (await views.bytesOf(index)) as Uint8Array<ArrayBuffer>;
    const hasDraco = this.dracoPrimitives.length > 0;
    const json: GLTF.IGLTF = {
      asset: { version: '2.0' },
      extensionsUsed: hasDraco ? [DRACO] : [],
      buffers: used.map((index) => ({ uri: `view-${index}`, byteLength: views.lengthOf(index) })),
      bufferViews: used.map((index, buffer) => ({
        buffer,
        byteLength: views.lengthOf(index),
        byteStride: itemOf(gltf, 'bufferViews', index).byteStride || undefined,
      })),
      accessors: this.accessors,
      meshes: [{ primitives: this.dracoPrimitives }],
    };
    const io = new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT));
    if (hasDraco)
      io.registerExtensions([KHRDracoMeshCompression]).registerDependencies({
        'draco3d.decoder': await this.decoders.draco(),
      });
    try {
      return (await io.readJSON({ json, resources })).getRoot().listAccessors();
    } catch (error) {
      throw hasDraco ? unreadable(gltf.file, 'its Draco data is corrupt') : error;
    }
  }

  private checked(index: number): GLTF.IAccessor {
    const { gltf } = this;
    const { type, componentType, normalized, sparse, bufferView, byteOffset, ...rest } = itemOf(
      gltf,
      'accessors',
      index,
    );
    const count = wholeNumber(gltf, `the count of accessor ${index}`, rest.count);
    const elementBytes = Accessor.getElementSize(type) * Accessor.getComponentSize(componentType);
    this.unpackedBytes += count * elementBytes;

    const placed = (place: { bufferView: number; byteOffset?: number }, elements: number, bytes: number) => {
      const stride = wholeNumber(gltf, 'a stride', itemOf(gltf, 'bufferViews', place.bufferView).byteStride || bytes);
      const start = wholeNumber(gltf, `the offset of accessor ${index}`, place.byteOffset ?? 0);
      if (elements > 0 && start + (elements - 1) * stride + bytes > this.views.lengthOf(place.bufferView))
        throw unreadable(gltf.file, `accessor ${index} runs past the end of its buffer view`);
      return { bufferView: numberOf(this.viewNumbers, place.bufferView), byteOffset: start };
    };
    const accessor: GLTF.IAccessor = { type, componentType, normalized, count };
    if (bufferView !== undefined) Object.assign(accessor, placed({ bufferView, byteOffset }, count, elementBytes));
    if (sparse) {
      const changed = wholeNumber(gltf, `the sparse count of accessor ${index}`, sparse.count);
      const indexType = sparse.indices.componentType;
      accessor.sparse = {
        count: changed,
        indices: { componentType: indexType, ...placed(sparse.indices, changed, Accessor.getComponentSize(indexType)) },
        values: placed(sparse.values, changed, elementBytes),
      };
    }
    return accessor;
  }
}
