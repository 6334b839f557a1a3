import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import sirv from 'sirv';
import { quotedName } from '../model/names.js';
import { fail } from './output.js';
import { answerQuestions, orExit, QUESTIONS, refuseUnknownOptions } from './usage.js';

const USUAL_PORT = 8080;
const OPTIONS = { port: { type: 'string' }, ...QUESTIONS } as const;

function requestedPort(args: string[]): number | undefined {
  const [first] = args;
  if (first !== undefined && !first.startsWith('-'))
    throw new Error(
      `There is no command ${quotedName(first)}. “depthscope check” finds a model’s flicker, and “depthscope fix” repairs it.`,
    );
  refuseUnknownOptions(args, OPTIONS);
  const { values } = parseArgs({ args, options: OPTIONS });
  answerQuestions(values);
  if (values.port === undefined) return undefined;
  if (/^\d+$/.test(values.port) && Number(values.port) <= 65535) return Number(values.port);
  throw new Error(`--port is "${values.port}". Give a whole number from 0 to 65535.`);
}

export function serve(args: string[]): void {
  const port = orExit(() => requestedPort(args));
  const server = createServer(sirv(fileURLToPath(new URL('.', import.meta.url)), { dev: true }));
  server.on('listening', () => {
    console.log(`Depthscope is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  });
  server.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EADDRINUSE' && port === undefined) server.listen(0, '127.0.0.1');
    else fail(`Cannot serve on port ${port ?? USUAL_PORT} (${error.code}). Choose another with --port.`);
  });
  server.listen(port ?? USUAL_PORT, '127.0.0.1');
}
