// Whatever goes wrong with the output, the exit code must not pass for a verdict.

import { fstatSync, writeFileSync, writeSync } from 'node:fs';
import type { Progress } from '../model/types.js';

/** For bad input, and for output that was lost. */
export const TROUBLE = 2;

const STANDARD_OUTPUT = 1;

export function fail(message: string): never {
  console.error(message);
  process.exit(TROUBLE);
}

function failToWrite({ code }: NodeJS.ErrnoException): never {
  // A reader such as `head` closes the pipe on purpose, and needs no message.
  if (code === 'EPIPE') process.exit(TROUBLE);
  fail(`The output could not be written (${code}).`);
}

/** Ends once the line is written. Node's stream for a file would not notice that only a part of it was. */
export async function printLine(text: string): Promise<void> {
  try {
    if (fstatSync(STANDARD_OUTPUT).isFile()) return writeFileSync(STANDARD_OUTPUT, `${text}\n`);
  } catch (error) {
    failToWrite(error as Error);
  }
  return new Promise((resolve) => {
    process.stdout.write(`${text}\n`, (error) => (error ? failToWrite(error) : resolve()));
  });
}

/** For a short text, which fits in any pipe. */
export function printAndExit(text: string): never {
  try {
    writeFileSync(STANDARD_OUTPUT, `${text}\n`);
  } catch (error) {
    failToWrite(error as Error);
  }
  process.exit(0);
}

/** Writes at once, because the search leaves no turn for a stream to drain. */
export function showProgress(progress?: Progress): void {
  if (!process.stderr.isTTY) return;
  const line = progress ? `${progress.stage} ${Math.floor(100 * progress.share)}%` : '';
  writeSync(process.stderr.fd, `\r${line}\x1b[K`);
}

/** JSON escapes only some of the characters that a terminal obeys. */
export const jsonOf = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
