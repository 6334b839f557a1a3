import { type ParseArgsConfig, parseArgs } from 'node:util';
import manifest from '../../package.json' with { type: 'json' };
import { asText, quotedName } from '../model/names.js';
import { fail, printAndExit } from './output.js';

const USAGE = `Usage: depthscope [--port N]
       depthscope check FILE_OR_FOLDER... [OPTION...]
       depthscope fix FILE --out FILE [OPTION...]
       depthscope --version

Alone, it serves the Depthscope page on loopback.

check finds the surfaces that are seen to z-fight in .glb, .gltf, .obj and .stl files.
  --near N, --far N  the camera's planes; 0.1 and 1000 unless given
  --depth WORDS      the depth buffer, such as "float32 reversed zero-to-one"; unorm24 unless given
  --distance N       the farthest that the model is seen from; one that suits its size unless given
  --unit U           what the model's numbers mean: mm, cm, m, km, in or ft; m unless given
  --seen-from WHERE  outside, or anywhere, which adds where a person can stand inside; anywhere unless given
  --strict           also fail on an exposed overlap that is too small or faint to be seen
  --json             print the whole report, or an array of them for a folder or several files
It exits with 0 if every model passes, 1 if one fails, and 2 for bad input or output that was not written.

fix mends a model, and writes it in its own format, with the files that it needs. It takes the options of check too.
  -o, --out FILE     the file to write, or a folder/ for it; name the model itself to replace it
  --method M         cut away what is covered, lift what covers it, or auto, which cuts where it can; auto unless given
  --swap N,N         the rows, as check numbers them, in which the other surface should stay in view
It exits with 0 if the result passes, 1 if it fails, and 2 for bad input. If it cannot help, it writes nothing.`;

/** The options that every command takes. */
export const QUESTIONS = { help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } } as const;

export function answerQuestions(asked: { help?: boolean; version?: boolean }): void {
  if (asked.help) printAndExit(USAGE);
  if (asked.version) printAndExit(manifest.version);
}

/** Node's own message for an unknown option is advice on positional arguments. */
export function refuseUnknownOptions(args: string[], options: NonNullable<ParseArgsConfig['options']>): void {
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens)
    if (token.kind === 'option' && !Object.hasOwn(options, token.name))
      throw new Error(`There is no option ${quotedName(token.rawName)}.`);
}

/** Reads a command's arguments, or exits with what is wrong with them. */
export function orExit<Request>(read: () => Request): Request {
  try {
    return read();
  } catch (error) {
    fail(`${asText((error as Error).message.replaceAll('\n', ' ').replace(/\b$/, '.'))} See “depthscope --help”.`);
  }
}
