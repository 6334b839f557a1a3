import type { Decoders, ImageModule } from '../decoders/decoders.js';
import type { Image } from '../types.js';

function isSame(one: Uint8Array, other: Uint8Array): boolean {
  let at = one.length === other.length ? 0 : -1;
  while (at >= 0 && at < one.length && one[at] === other[at]) at++;
  return at === one.length;
}

/** A repair reads the model twice, and leaves its textures alone. So each PNG or JPEG is decoded only once. */
export function keepingImages(decoders: Decoders): Decoders['images'] {
  const kept: { file: Uint8Array; factor: number; image: Image | undefined }[] = [];
  return async (): Promise<ImageModule> => {
    const { measure, shrink, decode } = await decoders.images();
    return {
      measure,
      shrink,
      decode(file, factor) {
        const known = kept.find((each) => each.factor === factor && isSame(each.file, file));
        if (known) return known.image;
        const image = decode(file, factor);
        kept.push({ file, factor, image });
        return image;
      },
    };
  };
}
