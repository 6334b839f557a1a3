// The statements of a material library, and the textures that they name.

import { Scanner } from './scanner.js';

export interface TextureMap {
  /** As written, from the library's folder. */
  file: string;
  offset: number[];
  scale: number[];
  isClamped: boolean;
}

// The options that take up to three numbers. Each of the others takes one word.
const WITH_NUMBERS = ['-o', '-s', '-t', '-mm'];
const OPTION = /^-(blendu|blendv|bm|boost|cc|clamp|colorspace|imfchan|mm|o|s|t|texres|type)$/;

/** The lines of each material, by its name. */
export function statementsOf(file: string, bytes: Uint8Array): Map<string, string[]> {
  const statements = new Map<string, string[]>();
  let current: string[] = [];
  for (const text = new Scanner(file, bytes); text.nextLine(); ) {
    if (text.take('newmtl')) {
      current = [];
      statements.set(text.rest(), current);
    } else if (text.hasMore()) current.push(text.rest().replace(/\s+/g, ' '));
  }
  return statements;
}

/** What follows a keyword, which is in lower case. */
export const wordsAfter = (lines: string[], keyword: string): string[] | undefined =>
  lines
    .find((line) => line.toLowerCase().startsWith(`${keyword} `))
    ?.split(' ')
    .slice(1);

function mapOf(words: string[] | undefined): TextureMap | undefined {
  if (!words) return undefined;
  const options = new Map<string, string[]>();
  let at = 0;
  while (OPTION.test(words[at] ?? '')) {
    const option = words[at++] as string;
    const start = at++;
    while (WITH_NUMBERS.includes(option) && at < words.length - 1 && Number.isFinite(Number(words[at]))) at++;
    options.set(option, words.slice(start, at));
  }
  const numbers = (option: string): number[] => (options.get(option) ?? []).map(Number).filter(Number.isFinite);
  const file = words
    .slice(at)
    .join(' ')
    .replace(/^"(.*)"$/, '$1');
  return { file, offset: numbers('-o'), scale: numbers('-s'), isClamped: options.get('-clamp')?.[0] === 'on' };
}

export const mapsOf = (lines: string[]): { colour?: TextureMap; alpha?: TextureMap } => ({
  colour: mapOf(wordsAfter(lines, 'map_kd')),
  alpha: mapOf(wordsAfter(lines, 'map_d')),
});

/** The files of all a material's maps, those that are not read too. */
export const mapFilesOf = (lines: string[]): string[] =>
  lines.flatMap((line) =>
    /^(map_\w+|bump|norm|disp|decal|refl) /i.test(line) ? (mapOf(line.split(' ').slice(1))?.file ?? []) : [],
  );
