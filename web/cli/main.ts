#!/usr/bin/env node
import { check } from './check.js';
import { fix } from './fix.js';
import { serve } from './serve.js';

// With nowhere to say what went wrong, the exit code still does.
process.stderr.on('error', () => {});

const args = process.argv.slice(2);
if (args[0] === 'check') process.exitCode = await check(args.slice(1));
else if (args[0] === 'fix') process.exitCode = await fix(args.slice(1));
else serve(args);
