import { parseArgs } from 'node:util';
import { checkChoice } from '../api/check.js';
import type { DepthscopeError } from '../api/error.js';
import { counted } from '../api/print.js';
import { asText } from '../model/names.js';
import type { RepairOptions } from '../model/repair/types.js';
import { Destination, isTaken } from './destination.js';
import { fails, HARMFUL, JUDGING, loadModelCode, modelOptionsOf, TEXT } from './judging.js';
import { readModelFiles } from './model-files.js';
import { jsonOf, printLine, showProgress, TROUBLE } from './output.js';
import { accountOf } from './table.js';
import { answerQuestions, orExit, refuseUnknownOptions } from './usage.js';
import { type Write, writeWhole } from './write-whole.js';

const OPTIONS = { ...JUDGING, out: { ...TEXT, short: 'o' }, method: TEXT, swap: { ...TEXT, multiple: true } } as const;
const METHODS = ['auto', 'cut', 'lift'] as const;

interface Request {
  file: string;
  out: string;
  options: RepairOptions;
  isStrict: boolean;
  wantsJson: boolean;
}

/** People count rows from 1. */
function groupsOf(rows: string): number[] {
  if (/^\s*[1-9]\d*\s*(,\s*[1-9]\d*\s*)*$/.test(rows)) return rows.split(',').map((row) => Number(row) - 1);
  throw new Error(`--swap is "${rows}". Give row numbers as check prints them, such as 1,3.`);
}

function readRequest(args: string[]): Request {
  refuseUnknownOptions(args, OPTIONS);
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  answerQuestions(values);
  const [file, another] = positionals;
  if (file === undefined || another !== undefined) throw new Error('fix needs one model file.');
  if (!values.out) throw new Error('fix needs --out, the file to write.');
  const method = (values.method ?? 'auto') as (typeof METHODS)[number];
  checkChoice('--method', method, METHODS);
  const options = { ...modelOptionsOf(values), method, swap: values.swap?.flatMap(groupsOf) };
  return { file, out: values.out, options, isStrict: values.strict === true, wantsJson: values.json === true };
}

/** It tells what is replaced from what is new, so it must be asked before anything is written. */
function outcomeOf(destination: Destination, writes: Write[]): string {
  if (writes.length === 0) return `${destination.out} is left as it is.`;
  // The model is the last that is written, and the first that is named.
  const paths = writes.map(({ path }) => path).reverse();
  const sentence = (verb: string, some: string[]): string[] => {
    const [first, ...others] = some.map((path) => destination.spelling(path));
    const rest = others.length > 1 ? [counted(others.length, 'other file')] : others;
    return first === undefined ? [] : [`${verb} ${[first, ...rest].join(' and ')}.`];
  };
  const added = paths.filter((path) => !isTaken(path));
  return [...sentence('Replaced', paths.filter(isTaken)), ...sentence('Wrote', added)].join(' ');
}

async function mend({ file, out, options, isStrict, wantsJson }: Request): Promise<{ text: string; code: number }> {
  const given = await readModelFiles(file);
  const destination = new Destination(file, out, given);
  const { repairModel } = await loadModelCode();
  const repair = await repairModel(given, options, { onProgress: showProgress }).finally(() => showProgress());
  const { files, ...result } = repair;
  const code = fails(repair.after, isStrict) ? HARMFUL : 0;
  let outcome = 'Nothing could be mended, so nothing was written.';
  if (code === 0 || repair.changes.length > 0) {
    const writes = destination.writesFor(files);
    outcome = outcomeOf(destination, writes);
    writeWhole(writes);
  }
  return { code, text: wantsJson ? jsonOf(result) : accountOf(asText(file), repair, asText(outcome)) };
}

/** The library's own message counts rows from 0. */
const messageOf = (error: unknown): string =>
  error instanceof Error && (error as DepthscopeError).field === 'swap'
    ? '--swap names a row that this model does not have. Give row numbers as check prints them with the same options.'
    : (error as Error).message;

/** Gives the exit code. */
export async function fix(args: string[]): Promise<number> {
  const request = orExit(() => readRequest(args));
  try {
    const { text, code } = await mend(request);
    await printLine(text);
    return code;
  } catch (error) {
    console.error(asText(`${request.file}: ${messageOf(error)}`));
    return TROUBLE;
  }
}
