import { BufferUtils } from '@gltf-transform/core';
import { DepthscopeError } from '../../api/error.js';
import { printInteger } from '../../api/print.js';
import type { Decoders } from '../decoders/decoders.js';
import { decodeUri, fileBeside, pathWithinFolder } from '../files.js';
import { plainName, quotedName } from '../names.js';
import type { ModelFiles } from '../types.js';
import { unreadable } from './faults.js';
import { type Gltf, itemOf, meshoptOf, wholeNumber } from './gltf-json.js';

/** The bytes of buffer views. They come only from the files given, and a buffer that nothing draws may be missing. */
export class BufferViews {
  private readonly buffers = new Map<number, Uint8Array>();

  constructor(
    private readonly gltf: Gltf,
    private readonly files: ModelFiles,
    private readonly decoders: Decoders,
  ) {}

  /** Once it is decoded. */
  lengthOf(index: number): number {
    const view = itemOf(this.gltf, 'bufferViews', index);
    const packed = meshoptOf(view);
    const length = packed ? packed.count * packed.byteStride : view.byteLength;
    return wholeNumber(this.gltf, `the length of buffer view ${index}`, length);
  }

  /** Before it is decoded. */
  storedBytesOf(index: number): Uint8Array {
    const view = itemOf(this.gltf, 'bufferViews', index);
    const { buffer, byteOffset = 0, byteLength } = meshoptOf(view) ?? view;
    const bytes = this.bufferAt(buffer);
    const start = wholeNumber(this.gltf, `the offset of buffer view ${index}`, byteOffset);
    const end = start + wholeNumber(this.gltf, `the length of buffer view ${index}`, byteLength);
    if (end > bytes.length) {
      const { uri } = itemOf(this.gltf, 'buffers', buffer);
      const name = uri && !uri.startsWith('data:') ? `its buffer ${quotedName(decodeUri(uri))}` : `buffer ${buffer}`;
      const sizes = `It has ${printInteger(bytes.length)} bytes, and buffer view ${index} needs ${printInteger(end)}`;
      throw unreadable(this.gltf.file, `${name} is truncated. ${sizes}`);
    }
    return bytes.subarray(start, end);
  }

  async bytesOf(index: number, isFiltered = true): Promise<Uint8Array> {
    const stored = this.storedBytesOf(index);
    const packed = meshoptOf(itemOf(this.gltf, 'bufferViews', index));
    if (!packed) return stored;

    const decoder = await this.decoders.meshopt();
    const decoded = new Uint8Array(this.lengthOf(index));
    const { count, byteStride, mode, filter } = packed;
    try {
      decoder.decodeGltfBuffer(decoded, count, byteStride, stored, mode, isFiltered ? filter : undefined);
    } catch {
      throw unreadable(this.gltf.file, `the meshopt data of buffer view ${index} is corrupt`);
    }
    return decoded;
  }

  /** What a URI holds or names. */
  bytesAt(uri: string): Uint8Array {
    const { file } = this.gltf;
    if (uri.startsWith('data:')) return BufferUtils.createBufferFromDataURI(uri);
    const name = decodeUri(uri);
    const path = pathWithinFolder(name);
    if (path === undefined)
      throw unreadable(file, `its buffer ${quotedName(name)} is outside the model’s folder, where nothing is read`);
    const bytes = fileBeside(this.files, file, path) ?? fileBeside(this.files, file, uri);
    if (bytes) return bytes;
    throw new DepthscopeError(
      'files',
      `${plainName(file)} needs the buffer ${quotedName(name)}, which is missing. Give both files together.`,
    );
  }

  bufferAt(index: number): Uint8Array {
    const bytes = this.buffers.get(index) ?? this.load(index);
    this.buffers.set(index, bytes);
    return bytes;
  }

  private load(index: number): Uint8Array {
    const { file, binary } = this.gltf;
    const { uri } = itemOf(this.gltf, 'buffers', index);
    if (uri === undefined) {
      if (binary && index === 0) return binary;
      throw unreadable(file, `buffer ${index} has no data`);
    }
    return this.bytesAt(uri);
  }
}
