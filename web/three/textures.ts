import type { Texture } from 'three';
import type { UvTransform } from '../model/read/mesh.js';
import type { Image } from '../model/types.js';

// Enough to tell two layers apart, and to find the holes of a cut-out.
const LONGEST_SIDE = 512;

/** Nothing for one that is only on the GPU, compressed, not yet loaded, or from another origin. */
export function imageOf({ image }: Texture): Image | undefined {
  const { width, height, data } = (image ?? {}) as { width: number; height: number; data?: unknown };
  if (data instanceof Uint8Array || data instanceof Uint8ClampedArray)
    return data.length === 4 * width * height ? { width, height, texels: new Uint8Array(data) } : undefined;
  try {
    const shrink = Math.min(LONGEST_SIDE / Math.max(width, height), 1);
    const canvas = new OffscreenCanvas(Math.ceil(width * shrink), Math.ceil(height * shrink));
    const context = canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
    context.drawImage(image as CanvasImageSource, 0, 0, canvas.width, canvas.height);
    const texels = new Uint8Array(context.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
    return { width: canvas.width, height: canvas.height, texels };
  } catch {
    return undefined;
  }
}

export function uvTransformOf(texture: Texture): UvTransform {
  const { offset, repeat, rotation, center, matrix } = texture;
  const placed = texture.matrixAutoUpdate
    ? matrix.clone().setUvTransform(offset.x, offset.y, repeat.x, repeat.y, rotation, center.x, center.y)
    : matrix;
  const [a, d, , b, e, , c, f] = placed.elements;
  // WebGL does not turn an ImageBitmap over.
  const isFlipped = texture.flipY && !(typeof ImageBitmap === 'function' && texture.image instanceof ImageBitmap);
  return isFlipped ? [a, b, c, -d, -e, 1 - f] : [a, b, c, d, e, f];
}
