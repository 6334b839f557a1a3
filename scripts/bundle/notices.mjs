// The text of dist/licenses.txt. The bundler's own list of inputs says which npm packages are in dist/.
import { readdirSync, readFileSync } from 'node:fs';

const RULE = '='.repeat(79);
const read = (path) => readFileSync(path, 'utf8').trim();
const MIT_TERMS = read('LICENSE').replace(/^[\s\S]*?(?=Permission is hereby)/, '');
// That licence must travel with the code. Draco's package lacks its text, and TypeScript's has it.
const APACHE_TERMS = read('node_modules/typescript/LICENSE');

// What the compiler links into the .wasm files and their loaders.
const COMPILED = [
  ['GLM', `Copyright (c) 2005-2015 G-Truc Creation\n\n${MIT_TERMS}`],
  [
    'Dear ImGui, with the stb libraries',
    `Copyright (c) 2014-2021 Omar Cornut\nCopyright (c) 2017 Sean Barrett\n\n${MIT_TERMS}`,
  ],
  ['stb_image', `Copyright (c) 2017 Sean Barrett\n\n${MIT_TERMS}`],
  ['Clipper', `Copyright Angus Johnson 2010-2017\n\n${read('scripts/bundle/boost-licence.txt')}`],
  ['libwebp', read('node_modules/@jsquash/webp/codec/LICENSE.codec.md')],
  ['Emscripten', `Copyright (c) 2010-2022 The Emscripten Authors\n\n${MIT_TERMS}`],
  [
    'musl',
    `Copyright (c) 2005-2020 Rich Felker, et al.\nCopyright (c) 2018 Arm Limited\n\n${MIT_TERMS}

Some of its math functions:
Copyright (C) 1993 by Sun Microsystems, Inc. All rights reserved.
Permission to use, copy, modify, and distribute this software is freely granted,
provided that this notice is preserved.`,
  ],
  [
    'libc++, libc++abi and compiler-rt',
    'Part of the LLVM Project, under the Apache License 2.0 with LLVM Exceptions: https://llvm.org/LICENSE.txt',
  ],
];

function packageNotice(folder) {
  const { name, version, license, author } = JSON.parse(read(`${folder}/package.json`));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (file) return [`${name} ${version}`, read(`${folder}/${file}`)];
  if (license === 'Apache-2.0' && typeof author === 'string')
    return [`${name} ${version}`, `By the ${author}.\n\n${APACHE_TERMS}`];
  if (license !== 'MIT' || !author?.name) throw new Error(`${name} is bundled, and has no licence text.`);
  return [`${name} ${version}`, `Copyright (c) ${author.name}\n\n${MIT_TERMS}`];
}

export function notices(metafiles) {
  const inputs = metafiles.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(inputs.flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  const entries = [['Depthscope', read('LICENSE')], ...COMPILED, ...[...folders].sort().map(packageNotice)];
  return entries.map(([title, text]) => `${RULE}\n${title}\n${RULE}\n\n${text}\n`).join('\n');
}
