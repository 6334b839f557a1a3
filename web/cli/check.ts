import { parseArgs } from 'node:util';
import { asText } from '../model/names.js';
import type { ModelOptions, Report } from '../model/types.js';
import { fails, HARMFUL, JUDGING, loadModelCode, modelOptionsOf } from './judging.js';
import { isFolder, modelsAt, readModelFiles } from './model-files.js';
import { jsonOf, printLine, showProgress, TROUBLE } from './output.js';
import { tableOf } from './table.js';
import { answerQuestions, orExit, refuseUnknownOptions } from './usage.js';

interface Request {
  paths: string[];
  options: ModelOptions;
  isStrict: boolean;
  wantsJson: boolean;
}

function readRequest(args: string[]): Request {
  refuseUnknownOptions(args, JUDGING);
  const { values, positionals } = parseArgs({ args, options: JUDGING, allowPositionals: true });
  answerQuestions(values);
  if (positionals.length === 0) throw new Error('check needs a model file or a folder.');
  return {
    paths: positionals,
    options: modelOptionsOf(values),
    isStrict: values.strict === true,
    wantsJson: values.json === true,
  };
}

async function inspect(file: string, options: ModelOptions): Promise<Report | { error: string }> {
  try {
    const { inspectModel } = await loadModelCode();
    return await inspectModel(await readModelFiles(file), options, { onProgress: showProgress });
  } catch (error) {
    return { error: (error as Error).message };
  } finally {
    showProgress();
  }
}

/** Gives the exit code. A bad file does not keep the others from being checked. */
export async function check(args: string[]): Promise<number> {
  const { paths, options, isStrict, wantsJson } = orExit(() => readRequest(args));
  const isList = paths.length > 1 || paths.some(isFolder);
  let code = 0;
  let separator = '';
  const results: object[] = [];
  for (const { file, error } of paths.flatMap(modelsAt)) {
    const result = error === undefined ? await inspect(file, options) : { error };
    if (wantsJson) results.push(isList ? { file, ...result } : result);
    if ('error' in result) {
      console.error(asText(`${file}: ${result.error}`));
      code = TROUBLE;
      continue;
    }
    if (fails(result, isStrict)) code = Math.max(code, HARMFUL);
    if (!wantsJson) await printLine(separator + tableOf(asText(file), result, isStrict));
    separator = '\n';
  }
  if (wantsJson && (isList || code !== TROUBLE)) await printLine(jsonOf(isList ? results : results[0]));
  return code;
}
