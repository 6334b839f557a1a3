import { ALPHA_MODES, WRAPS } from '../../generated/model-facts.js';
import type { Decoders } from '../decoders/decoders.js';
import { fileBeside, pathFromLibrary, pathWithinFolder } from '../files.js';
import { MOST_KEPT_TEXELS } from '../limits.js';
import { quotedName } from '../names.js';
import type { Image, ModelFiles } from '../types.js';
import { type ImageFile, MISSING, OUTSIDE, readImages } from './images.js';
import { linearOf, type MaterialDraft, numberOf, PLAIN_DRAFT, type UvTransform, whiteOf } from './mesh.js';
import { mapsOf, statementsOf, type TextureMap, wordsAfter } from './mtl-maps.js';

export interface ObjMaterial extends MaterialDraft {
  /** Absent if texture coordinates cannot change how it looks. */
  uvTransform?: UvTransform;
  /** Indices among the image files. */
  colourFile?: number;
  alphaFile?: number;
}

/** In OBJ, v runs up from the bottom of an image. */
function uvTransformOf(map?: TextureMap): UvTransform {
  const [u = 0, v = 0] = map?.offset ?? [];
  const [wide = 1, high = 1] = map?.scale ?? [];
  return [wide, 0, u, 0, -high, 1 - v];
}

/** Some exporters write a decimal comma. Spaces part the numbers, so it can mean nothing else. */
const numberIn = (word: string): number => Number(word.replace(',', '.'));

function materialOf(lines: string[], looks: Map<string, number>, fileOf: (map: TextureMap) => number): ObjMaterial {
  const numbers = (keyword: string): number[] =>
    (wordsAfter(lines, keyword) ?? []).slice(0, 3).map(numberIn).filter(Number.isFinite);
  const colourOf = (keyword: string, usual: number): number[] => {
    const [red = usual, green = red, blue = red] = numbers(keyword);
    // Only a glow can be brighter than white.
    const white = keyword === 'kd' ? whiteOf(Math.max(red, green, blue)) : 1;
    return [red, green, blue].map((share) => linearOf(share / white));
  };
  const maps = mapsOf(lines);
  const map = maps.colour ?? maps.alpha;
  const wrap = WRAPS.indexOf(map?.isClamped ? 'clamp' : 'repeat');
  const alpha = numbers('d')[0] ?? 1 - (numbers('tr')[0] ?? 0);
  const [colourFile, alphaFile] = [maps.colour, maps.alpha].map((each) => each && fileOf(each));
  const withPlainNumbers = lines.map((line) => line.replace(/(?<= )[\d.]+(?= |$)/g, (word) => String(Number(word))));
  return {
    ...PLAIN_DRAFT,
    look: numberOf(looks, [colourFile, alphaFile, ...withPlainNumbers.sort()].join('\n')),
    alphaMode: ALPHA_MODES.indexOf(alpha < 1 || maps.alpha ? 'blend' : 'opaque'),
    tiled: !lines.some((line) => line.includes('-clamp on')),
    colour: [...colourOf('kd', maps.colour ? 1 : 0.8), alpha],
    glow: wordsAfter(lines, 'map_ke') ? PLAIN_DRAFT.glow : colourOf('ke', 0),
    wrapU: wrap,
    wrapV: wrap,
    uvTransform: lines.some((line) => /^(map_|bump|norm|disp|decal)/i.test(line)) ? uvTransformOf(map) : undefined,
    colourFile,
    alphaFile,
  };
}

/** Exporters put a mask in the image's alpha if it has any, and otherwise in its brightness. */
function withAlpha(colour: Image | undefined, mask: Image): Image {
  const lane = mask.texels.some((byte, at) => at % 4 === 3 && byte < 255) ? 3 : 1;
  const { width, height } = colour && colour.texels.length >= mask.texels.length ? colour : mask;
  const startOf = (image: Image, x: number, y: number): number =>
    4 * (Math.floor((y * image.height) / height) * image.width + Math.floor((x * image.width) / width));
  const texels = new Uint8Array(4 * width * height).fill(255);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++, to += 4) {
      const from = colour ? startOf(colour, x, y) : 0;
      for (let i = 0; colour && i < 3; i++) texels[to + i] = colour.texels[from + i] as number;
      texels[to + 3] = mask.texels[startOf(mask, x, y) + lane] as number;
    }
  }
  return { width, height, texels };
}

/** Gives each material one image for its two maps, or has the map that was not read among its unknowns. */
function layImages(materials: ObjMaterial[], decoded: (Image | undefined)[]): Image[] {
  const images: Image[] = [];
  const numbers = new Map<string, number>();
  let room = MOST_KEPT_TEXELS;
  for (const material of materials) {
    const { colourFile = -1, alphaFile = -1 } = material;
    for (const file of [colourFile, alphaFile]) if (file >= 0 && !decoded[file]) material.unknown += ` texture ${file}`;
    const [colour, mask] = [decoded[colourFile], decoded[alphaFile]];
    if (!colour && !mask) continue;
    const key = `${colourFile} ${alphaFile}`;
    // Each pair of maps makes an image of its own, and a few files can make many pairs.
    if (mask && !numbers.has(key)) room -= Math.max(mask.texels.length, colour?.texels.length ?? 0) / 4;
    if (mask && !numbers.has(key) && room < 0) material.unknown += ` pair ${key}`;
    else {
      material.image = numberOf(numbers, mask ? key : `${colourFile}`);
      images[material.image] ??= mask ? withAlpha(colour, mask) : (colour as Image);
    }
  }
  return images;
}

/** The materials of these names, and their images. The empty name stands for faces without one. */
export async function readMaterials(
  files: ModelFiles,
  model: string,
  { libraries, names }: { libraries: Set<string>; names: string[] },
  decoders: Decoders,
  warnings: string[],
): Promise<{ materials: ObjMaterial[]; images: Image[] }> {
  const statements = new Map<string, { library: string; lines: string[] }>();
  const earlierWarnings = warnings.length;
  for (const written of libraries) {
    const library = pathWithinFolder(written);
    const bytes = library === undefined ? undefined : fileBeside(files, model, library);
    const fault = library === undefined ? `${OUTSIDE}, and was not read` : MISSING;
    if (library && bytes)
      for (const [name, lines] of statementsOf(written, bytes)) statements.set(name, { library, lines });
    else warnings.push(`The material library ${quotedName(written)} ${fault}. Materials are told apart by name.`);
  }

  // A library that is missing has its own warning, which explains the materials that are.
  const undefinedName = names.find((name) => name !== '' && !statements.has(name));
  if (undefinedName !== undefined && libraries.size > 0 && warnings.length === earlierWarnings)
    warnings.push(`No material library defines ${quotedName(undefinedName)}. Such materials are told apart by name.`);

  const imageFiles: ImageFile[] = [];
  const fileNumbers = new Map<string, number>();
  const fileOf = (library: string, { file: name }: TextureMap): number => {
    const path = pathFromLibrary(library, name);
    const index = numberOf(fileNumbers, path ?? name);
    imageFiles[index] ??= { name, content: path === undefined ? OUTSIDE : (fileBeside(files, model, path) ?? MISSING) };
    return index;
  };
  const looks = new Map<string, number>();
  const materials = names.map((name): ObjMaterial => {
    const found = statements.get(name);
    if (found) return materialOf(found.lines, looks, (map) => fileOf(found.library, map));
    const look = numberOf(looks, `newmtl ${name}`);
    return { ...PLAIN_DRAFT, look, ...(name !== '' && { unknown: `material ${look}`, uvTransform: uvTransformOf() }) };
  });
  return { materials, images: layImages(materials, await readImages(imageFiles, decoders, warnings)) };
}
