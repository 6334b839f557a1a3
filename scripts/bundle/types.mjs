// Writes dist/types: the declarations that a user of the package can reach, none of which needs Lit.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';

const ALL_TYPES = 'build/types';
const PROPERTY_TYPES = { number: 'number | string', text: 'string', flag: 'boolean' };

const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const typeName = (tag) => camelCase(`-${tag}`);

/** The elements' classes by tag, from their sources. */
async function loadElements(options) {
  const outfile = 'build/element-classes.mjs';
  buildSync({ entryPoints: ['web/elements/index.ts'], ...options, outdir: undefined, platform: 'node', outfile });
  return (await import(`../../${outfile}`)).ELEMENTS;
}

function elementDeclarations(elements) {
  const interfaces = Object.entries(elements).map(([tag, { settings }]) => {
    const lines = Object.entries(settings).map(
      ([name, { kind, initial }]) =>
        `    /** The attribute \`${name}\`. Default: \`${initial || 'none'}\`. */\n` +
        `    ${camelCase(name)}: ${PROPERTY_TYPES[kind]};\n`,
    );
    return `export interface ${typeName(tag)} extends DepthscopeElement, MethodsOf<'${tag}'> {\n${lines.join('')}}\n`;
  });
  const tags = Object.keys(elements).map((tag) => `        '${tag}': ${typeName(tag)};\n`);
  return `${interfaces.join('')}declare global {\n    interface HTMLElementTagNameMap {\n${tags.join('')}    }\n}\n`;
}

export async function writeTypes(bundleOptions) {
  rmSync(ALL_TYPES, { recursive: true, force: true });
  const flags = ['--noEmit', 'false', '--noCheck', '--declaration', '--emitDeclarationOnly', '--outDir', ALL_TYPES];
  execFileSync('npx', ['tsc', ...flags], { stdio: 'inherit' });

  const entry = `${ALL_TYPES}/elements/public.d.ts`;
  const withoutRegistry = readFileSync(entry, 'utf8').replace("import './index.js';\n", '');
  writeFileSync(entry, withoutRegistry + elementDeclarations(await loadElements(bundleOptions)));

  const reachable = new Set(['api/index.d.ts', 'elements/public.d.ts', 'model/index.d.ts', 'three/index.d.ts']);
  for (const file of reachable) {
    cpSync(join(ALL_TYPES, file), join('dist/types', file));
    for (const [, path] of readFileSync(join(ALL_TYPES, file), 'utf8').matchAll(/["'](\.[^"']*)\.js["']/g)) {
      reachable.add(join(dirname(file), `${path}.d.ts`));
    }
  }
}
