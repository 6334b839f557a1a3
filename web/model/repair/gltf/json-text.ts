// Writes the JSON back with its indentation, and with the numbers in extras and extensions spelt as they were. Parsing
// rounds a 64-bit id, and turns 1.0 into what other programs take for an integer.

import { type Gltf, splitGlb } from '../../read/gltf-json.js';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

type Tree = Record<string, unknown>;

/** By the object or list that holds them. `marked` is the same JSON with those numbers as marked strings. */
function spellingsIn(json: object, marked: unknown, mark: string): Map<object, Map<string, string>> {
  const spellings = new Map<object, Map<string, string>>();
  const waiting: [Tree, Tree, boolean][] = [[json as Tree, marked as Tree, false]];
  for (const [owner, twin, isForeign] of waiting) {
    for (const key in owner) {
      const [value, spelt] = [owner[key], twin[key]];
      const isInside = isForeign || key === 'extras' || key === 'extensions';
      if (typeof value === 'object' && value !== null) waiting.push([value as Tree, spelt as Tree, isInside]);
      else if (isInside && typeof value === 'number' && typeof spelt === 'string')
        spellings.set(owner, (spellings.get(owner) ?? new Map()).set(key, spelt.slice(mark.length)));
    }
  }
  return spellings;
}

/** Made before the JSON is changed. */
export function jsonWriter({ file, json }: Gltf, bytes: Uint8Array): () => Uint8Array {
  const source = new TextDecoder().decode(splitGlb(file, bytes).text).replace(/\0{1,3}$/, '');
  const indent = /^\s*\{\r?\n([ \t]+)/.exec(source.slice(0, 100))?.[1];
  let mark = '@number';
  while (source.includes(mark)) mark += '@';

  const marked = source.replace(STRING_OR_NUMBER, (token) =>
    token.startsWith('"') || String(Number(token)) === token ? token : `"${mark}${token}"`,
  );
  const spellings = marked.length > source.length ? spellingsIn(json, JSON.parse(marked), mark) : new Map();
  function respell(this: object, key: string, value: unknown): unknown {
    const spelt = spellings.get(this)?.get(key);
    return spelt !== undefined && Number(spelt) === value ? mark + spelt : value;
  }
  return () => {
    const text = JSON.stringify(json, spellings.size > 0 ? respell : undefined, indent);
    return new TextEncoder().encode(text.replace(new RegExp(`"${mark}([^"]*)"`, 'g'), '$1') + (indent ? '\n' : ''));
  };
}
