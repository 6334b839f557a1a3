// Writes dist/manual: README.md and docs/*.md as pages that need no network.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { Marked, Renderer } from 'marked';

const FOLDER = 'dist/manual';
const FRONT = 'README.md';

const pageOf = (source) => (source === FRONT ? 'index.html' : `${posix.basename(source, '.md')}.html`);
const isAbsolute = (address) => /^([a-z]+:|#)/.test(address);
const withoutTags = (html) => html.replace(/<[^>]*>/g, '');

/** As GitHub makes it, so that one link serves both. */
const anchorOf = (heading) =>
  withoutTags(heading)
    .toLowerCase()
    .replace(/&[#\w]+;|[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

/** In the order of the README's table of pages. */
function listSources() {
  const contents = readFileSync(FRONT, 'utf8').replace(/^[^|].*$/gm, '');
  const place = (source) => (contents.includes(`(${source})`) ? contents.lastIndexOf(`(${source})`) : contents.length);
  const docs = readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));
  return [FRONT, ...docs.sort().sort((first, second) => place(first) - place(second))];
}

function renderSource(source, sources) {
  const fromRoot = (path) => posix.join(posix.dirname(source), path);
  const anchors = [];
  const renderer = {
    heading({ tokens, depth }) {
      const text = this.parser.parseInline(tokens);
      const earlier = anchors.filter((anchor) => anchor === anchorOf(text)).length;
      anchors.push(anchorOf(text));
      return `<h${depth} id="${anchorOf(text)}${earlier ? `-${earlier}` : ''}">${text}</h${depth}>\n`;
    },
    link(token) {
      if (isAbsolute(token.href)) return false;
      const [path, anchor] = token.href.split('#');
      // Source files are not in dist/.
      if (!sources.includes(fromRoot(path))) return this.parser.parseInline(token.tokens);
      const href = pageOf(fromRoot(path)) + (anchor ? `#${anchor}` : '');
      return Renderer.prototype.link.call(this, { ...token, href });
    },
    image(token) {
      const href = posix.basename(token.href);
      cpSync(fromRoot(token.href), `${FOLDER}/${href}`);
      return Renderer.prototype.image.call(this, { ...token, href });
    },
  };
  // What scrolls sideways must be within reach of the keyboard.
  const body = new Marked({ renderer })
    .parse(readFileSync(source, 'utf8'))
    .replace(/<(pre|table)>/g, '<$1 tabindex="0">');
  return { file: pageOf(source), title: source === FRONT ? 'Overview' : withoutTags(body.match(/<h1.*/)[0]), body };
}

function wholePage(page, pages) {
  const entry = ({ file, title }) =>
    `<li><a href="${file}"${file === page.file ? ' aria-current="page"' : ''}>${title}</a></li>`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title} · Depthscope manual</title>
<link rel="icon" href="../icon.svg">
<link rel="stylesheet" href="../theme.css">
<link rel="stylesheet" href="../manual.css">
<script src="theme.js"></script>
</head>
<body>
<header><a href="../index.html"><img src="../icon.svg" alt="" width="26" height="26">Depthscope</a> Manual</header>
<nav aria-label="Pages of the manual"><ul>${pages.map(entry).join('')}</ul></nav>
<main>
${page.body}</main>
</body>
</html>
`;
}

export function writeManual() {
  mkdirSync(FOLDER, { recursive: true });
  const sources = listSources();
  const pages = sources.map((source) => renderSource(source, sources));
  for (const page of pages) writeFileSync(`${FOLDER}/${page.file}`, wholePage(page, pages));
}
