import type { GLTF } from '@gltf-transform/core';
import { ALPHA_MODES } from '../../generated/model-facts.js';
import type { Decoders } from '../decoders/decoders.js';
import { decodeUri, pathWithinFolder } from '../files.js';
import type { Image } from '../types.js';
import type { BufferViews } from './gltf-buffers.js';
import type { Gltf } from './gltf-json.js';
import type { GltfMaterial } from './gltf-materials.js';
import { decodedSourceOf } from './gltf-textures.js';
import { type ImageFile, MISSING, OTHER_FORMAT, OUTSIDE, readImages } from './images.js';

/** Formats that are not decoded have their image in an extension. */
function sourceOf(texture: GLTF.ITexture = {}): number | undefined {
  return (
    decodedSourceOf(texture) ??
    Object.values((texture.extensions ?? {}) as Record<string, GLTF.ITexture | null>)[0]?.source
  );
}

async function fileOf({ json }: Gltf, views: BufferViews, texture: number): Promise<ImageFile> {
  const index = sourceOf(json.textures?.[texture] ?? undefined);
  const image = json.images?.[index ?? -1];
  if (!image) return { name: `texture ${texture}`, content: MISSING };
  const { uri, bufferView } = image;
  const path = typeof uri === 'string' && !uri.startsWith('data:') ? decodeUri(uri) : undefined;
  const name = path ?? String(image.name || `image ${index}`);
  if (decodedSourceOf(json.textures?.[texture]) === undefined) return { name, content: OTHER_FORMAT };
  if (path !== undefined && pathWithinFolder(path) === undefined) return { name, content: OUTSIDE };
  try {
    return { name, content: uri === undefined ? await views.bytesOf(bufferView as number) : views.bytesAt(uri) };
  } catch {
    // The geometry can be checked without it.
    return { name, content: MISSING };
  }
}

/** It blends for its transmission alone, so the alpha of its texture means nothing. */
const isSolidGlass = ({ alphaMode, readsAlpha }: GltfMaterial): boolean =>
  ALPHA_MODES[alphaMode] === 'blend' && !readsAlpha;

function withoutAlpha(image: Image): Image {
  const texels = image.texels.slice();
  for (let at = 3; at < texels.length; at += 4) texels[at] = 255;
  return { ...image, texels };
}

/** Decodes the textures of these materials. Each gets its `image`, or has the texture among its unknowns. */
export async function readGltfImages(
  gltf: Gltf,
  views: BufferViews,
  materials: GltfMaterial[],
  decoders: Decoders,
  warnings: string[],
): Promise<Image[]> {
  const keyOf = (texture: number): string => {
    const index = sourceOf(gltf.json.textures?.[texture] ?? undefined);
    const uri = gltf.json.images?.[index ?? -1]?.uri;
    return uri ?? (index === undefined ? `texture ${texture}` : `image ${index}`);
  };
  const users = new Map<string, { file: ImageFile; materials: GltfMaterial[] }>();
  for (const material of materials) {
    if (material.texture === undefined) continue;
    const key = keyOf(material.texture);
    if (!users.has(key)) users.set(key, { file: await fileOf(gltf, views, material.texture), materials: [] });
    users.get(key)?.materials.push(material);
  }
  const entries = [...users.values()];
  const decoded = await readImages(
    entries.map(({ file }) => file),
    decoders,
    warnings,
  );
  const images: Image[] = [];
  for (const [index, entry] of entries.entries()) {
    const image = decoded[index];
    if (!image) {
      for (const material of entry.materials) material.unknown += ` texture ${index}`;
      continue;
    }
    const glass = entry.materials.filter(isSolidGlass);
    const others = entry.materials.filter((material) => !isSolidGlass(material));
    if (others.length > 0) images.push(image);
    for (const material of others) material.image = images.length - 1;
    if (glass.length > 0) images.push(withoutAlpha(image));
    for (const material of glass) material.image = images.length - 1;
  }
  return images;
}
