// Writes several files so that all of them appear, or none.

import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { asText, quotedName } from '../model/names.js';

export type Write = { path: string } & ({ content: Uint8Array } | { copyOf: string });

/** The steps that take back what has been done, in the order that it was done. */
type Undo = (() => void)[];

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PERMISSIONS = 0o777;

const temporaryBeside = (path: string): string => join(dirname(path), `.depthscope-${randomUUID()}.tmp`);

function makeFolder(folder: string, undo: Undo): void {
  if (existsSync(folder)) return;
  makeFolder(dirname(folder), undo);
  mkdirSync(folder);
  undo.push(() => rmdirSync(folder));
}

/** Gives the temporary file's path. A file that will be replaced must be writable, and passes on its permissions. */
function stage(write: Write, undo: Undo): string {
  const old = statSync(write.path, { throwIfNoEntry: false });
  if (old) accessSync(write.path, constants.W_OK);
  makeFolder(dirname(write.path), undo);
  const temporary = temporaryBeside(write.path);
  const file = openSync(temporary, 'wx');
  undo.push(() => rmSync(temporary, { force: true }));
  try {
    if (old) fchmodSync(file, old.mode & PERMISSIONS);
    writeFileSync(file, 'content' in write ? write.content : readFileSync(write.copyOf));
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
  return temporary;
}

/** Gives the name under which an old file is kept until the last is in place. */
function setAside(path: string, undo: Undo): string[] {
  if (!existsSync(path)) return [];
  const aside = temporaryBeside(path);
  renameSync(path, aside);
  undo.push(() => renameSync(aside, path));
  return [aside];
}

/** A step that fails must not keep the others from being tried. */
function tryEach(steps: Undo): void {
  for (const step of steps) {
    try {
      step();
    } catch (error) {
      console.error(asText((error as Error).message));
    }
  }
}

export function writeWhole(writes: Write[]): void {
  // A listener runs only between tasks, so an interruption waits for this one.
  for (const signal of SIGNALS) process.once(signal, () => process.kill(process.pid, signal));
  const undo: Undo = [];
  const kept: string[] = [];
  let current = '';
  try {
    const staged = writes.map((write) => {
      current = write.path;
      return stage(write, undo);
    });
    for (const [index, { path }] of writes.entries()) {
      current = path;
      // The last rename replaces its file in one step, and nothing can fail after it.
      if (index < writes.length - 1) kept.push(...setAside(path, undo));
      renameSync(staged[index] as string, path);
      undo.push(() => rmSync(path));
    }
  } catch (error) {
    tryEach(undo.reverse());
    const { code, message } = error as NodeJS.ErrnoException;
    throw new Error(`${quotedName(basename(current))} could not be written (${code ?? message}), so nothing was.`);
  }
  tryEach(kept.map((aside) => () => rmSync(aside)));
}
