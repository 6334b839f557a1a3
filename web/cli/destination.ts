// Decides which files a repair writes, and where. It replaces only the file that --out names, and that file's own buffers
// if it is the model. Everything else that exists is left alone.

import { type BigIntStats, lstatSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path';
import { isRelative, pathWithinFolder } from '../model/files.js';
import { quotedName } from '../model/names.js';
import type { ModelFiles } from '../model/types.js';
import { fileWithin, isFolder, liesWithin } from './model-files.js';
import { referencesOf, withRenamedFiles } from './references.js';
import type { Write } from './write-whole.js';

function factsOf(path: string, look: typeof statSync = statSync): BigIntStats | undefined {
  try {
    return look(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** A broken link takes a name too. */
export const isTaken = (path: string): boolean => factsOf(path, lstatSync) !== undefined;

function isSame(one: string, other: string, look?: typeof statSync): boolean {
  const [a, b] = [factsOf(one, look), factsOf(other, look)];
  return a !== undefined && a.ino === b?.ino && a.dev === b.dev;
}

function holds(path: string, bytes: Uint8Array): boolean {
  const facts = factsOf(path);
  return facts?.isFile() === true && Number(facts.size) === bytes.length && readFileSync(path).equals(bytes);
}

/** Where a folder lies once links are followed, or where it will lie once it has been made. */
function realFolder(path: string): string {
  if (isFolder(path)) return realpathSync.native(path);
  // Past a folder that is missing, ".." could lead to files that no check has seen.
  if (isTaken(path) || basename(path) === '..' || dirname(path) === path)
    throw new Error(`--out leads through ${quotedName(path)}, which is not a folder.`);
  return join(realFolder(dirname(path)), basename(path));
}

export class Destination {
  /** The model's new path, as the user would write it. */
  readonly out: string;
  private readonly name: string;
  private readonly from: string;
  private readonly folder: string;
  private readonly references: string[];
  private readonly isInPlace: boolean;

  /** Throws if `wanted` will not do, so that nobody waits for a repair that cannot be written. */
  constructor(
    model: string,
    wanted: string,
    private readonly given: ModelFiles,
  ) {
    this.name = basename(model);
    const extension = extname(model).toLowerCase();
    const hasSlash = wanted.endsWith('/') || wanted.endsWith(sep);
    const namesFolder = hasSlash || isFolder(wanted);
    const out = namesFolder ? `${wanted}${hasSlash ? '' : sep}${this.name}` : wanted;
    this.out = out;
    if (factsOf(out)?.isFile() === false) throw new Error(`${quotedName(out)} exists, and is not a file to replace.`);
    if (extname(out).toLowerCase() !== extension)
      throw new Error(`--out must end in ${extension}, the model’s own format, or in ${sep} for a folder.`);

    // A ".." after a link leads elsewhere than its spelling says, so paths are joined to the real folders.
    this.from = realpathSync.native(dirname(model));
    this.folder = realFolder(dirname(out));
    if (namesFolder && isSame(model, out))
      throw new Error('--out is a folder that holds the model. Give a new file’s name, or the model’s to replace it.');
    this.references = referencesOf(this.name, given);
    this.isInPlace =
      isSame(this.from, this.folder) &&
      isSame(model, out, lstatSync) &&
      // Two names that are both listed are two hard links, and not one name on a disk that ignores case.
      (basename(out) === this.name ||
        ![basename(out), this.name].every((name) => readdirSync(this.folder).includes(name)));
    if (this.isInPlace) return;
    if (isSame(model, out))
      throw new Error('--out is another name for the model. To replace the model, give its own name.');
    const isNeeded = (path: string): boolean =>
      isSame(resolve(this.from, path), out) || resolve(this.folder, path) === resolve(this.folder, basename(out));
    if (this.references.some(isNeeded))
      throw new Error('--out is a file that the model refers to. Choose another name.');
  }

  /** The model comes last, so that it never names a file that is not there yet. */
  writesFor(files: ModelFiles): Write[] {
    if (this.isInPlace) this.checkUnchanged();
    const writes: Write[] = [];
    const renamed = new Map<string, string>();
    const isChanged = (path: string): boolean =>
      Object.hasOwn(files, path) && Buffer.compare(files[path] as Uint8Array, this.given[path] as Uint8Array) !== 0;
    for (const path of this.references) {
      if (!isChanged(path)) {
        writes.push(...this.copyOf(path));
        continue;
      }
      const content = files[path] as Uint8Array;
      const mayReplace = this.isInPlace && !this.isShared(path);
      const name = mayReplace ? path : this.nameFor(path, content, [...renamed.values()]);
      if (name !== path) renamed.set(path, name);
      if (!holds(join(this.folder, name), content)) writes.push({ path: join(this.folder, name), content });
    }
    if (this.isInPlace && writes.length === 0 && renamed.size === 0 && !isChanged(this.name)) return [];
    return [
      ...writes,
      {
        path: join(this.folder, basename(this.out)),
        content: withRenamedFiles(files[this.name] as Uint8Array, renamed),
      },
    ];
  }

  /** A path that is written, from where the user stands. */
  spelling(path: string): string {
    return this.out.slice(0, -basename(this.out).length) + relative(this.folder, path);
  }

  /** A repair can take minutes, in which someone may save newer work. */
  private checkUnchanged(): void {
    const [path] = Object.entries(this.given).find(([path, bytes]) => !holds(join(this.from, path), bytes)) ?? [];
    if (path !== undefined) throw new Error(`${quotedName(path)} changed during the repair, so nothing was written.`);
  }

  /** Whether a new file at this path would lie within the output's folder, once links are followed. */
  private isFree(path: string): boolean {
    if (!isTaken(this.folder)) return pathWithinFolder(path) !== undefined;
    let parent = join(this.folder, path);
    if (isTaken(parent)) return false;
    while (!isTaken(parent)) parent = dirname(parent);
    return isFolder(parent) && liesWithin(this.folder, parent);
  }

  /** A changed buffer keeps its name if it can, and is otherwise named after the output. */
  private nameFor(path: string, content: Uint8Array, used: string[]): string {
    const fits = (name: string): boolean =>
      this.isFree(name) || (fileWithin(this.folder, name) !== undefined && holds(join(this.folder, name), content));
    if (fits(path)) return path;
    const stem = basename(this.out, extname(this.out)).replace(/[:\\\p{Cc}]/gu, '_');
    const reserved = new Set([...this.references, ...used].map((name) => name.toLowerCase()));
    for (let number = 1; ; number++) {
      const name = `${stem}${number > 1 ? `-${number}` : ''}.bin`;
      if (!reserved.has(name.toLowerCase()) && fits(name)) return name;
    }
  }

  /** Whether this buffer is a link, or another .gltf beside the model uses it. Replacing it could break another model. */
  private isShared(path: string): boolean {
    const buffer = join(this.from, path);
    if (factsOf(buffer, lstatSync)?.isSymbolicLink()) return true;
    return readdirSync(this.from).some((name) => {
      const other = join(this.from, name);
      if (name === this.name || !/\.gltf$/i.test(name) || !factsOf(other)?.isFile()) return false;
      try {
        return referencesOf(name, { [name]: readFileSync(other) }).some((used) =>
          isSame(resolve(this.from, used), buffer),
        );
      } catch {
        return false;
      }
    });
  }

  /** Nothing if the output finds the file anyway, or the model did not find it either. */
  private copyOf(path: string): Write[] {
    const [source, target] = [join(this.from, path), join(this.folder, path)];
    if (!isRelative(path) || !factsOf(source)?.isFile() || isSame(source, target)) return [];
    if (isTaken(target) && holds(target, readFileSync(source))) return [];
    const inside = pathWithinFolder(path) === undefined ? undefined : fileWithin(this.from, path);
    if (inside !== undefined && this.isFree(path)) return [{ path: target, copyOf: inside }];
    let why = 'its place leads out of the output’s folder, or is blocked by a file';
    if (inside === undefined) why = 'it is outside the model’s folder, from where nothing is copied';
    else if (isTaken(target)) why = 'the output’s folder has a different file of that name';
    throw new Error(
      `The output needs ${quotedName(path)}, but ${why}. Nothing was written. Put --out beside the model${inside === undefined ? '' : ', or in an empty folder'}.`,
    );
  }
}
