// The HTML that "Embed this" hands out. It lives on in other people's pages, so it must outlast a change of defaults.
import type { DepthscopeElement } from '../elements/base/element.js';
import { COMMON } from '../elements/base/settings.js';
import { isFreePlane, isShareable, kindOf, parameterOf } from './state.js';
import { writeLink } from './write-link.js';

// The widths of a manual's text column. At another width the frame scrolls, or has room to spare.
const USUAL_WIDTHS = [640, 799];
const OPEN_LINK_HEIGHT = 26;

export interface Embedding {
  element: DepthscopeElement;
  theme: string;
  /** The address of the folder that holds elements.js, with its closing slash. */
  folder: string;
}

// Braces too: Markdown with Vue or Jinja in it would take them for code. A blank line would end its HTML block.
const escaped = (text: string): string => text.replace(/[&<>"'{}\r\n]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Those that differ from the element's defaults, and those that decide its answer whatever they are. */
function statedSettings(element: DepthscopeElement): [string, string][] {
  const isStated = (name: string): boolean =>
    element.text(name) !== element.settings[name]?.initial ||
    (name in COMMON && name !== 'world-offset') ||
    ['scene', 'left', 'right'].includes(name);
  return Object.keys(element.settings)
    .filter((name) => isShareable(name) && isStated(name) && !isFreePlane(element, name))
    .map((name) => [name, element.text(name)]);
}

const themeSetting = (theme: string): [string, string][] => (theme === 'auto' ? [] : [['theme', theme]]);

/** The height that embed.html needs for these settings, measured on unseen copies of the element. */
export async function frameHeight(element: DepthscopeElement): Promise<number> {
  const heights = USUAL_WIDTHS.map(async (width) => {
    const copy = document.createElement(element.localName) as DepthscopeElement;
    for (const [name, text] of statedSettings(element)) copy.store(name, text);
    copy.style.cssText = `position: fixed; bottom: 200%; left: 0; width: ${width}px; visibility: hidden`;
    document.body.append(copy);
    // One that fails to load still holds its room.
    await copy.ready.catch(() => {});
    const { height } = copy.getBoundingClientRect();
    copy.remove();
    return Math.ceil(height);
  });
  return Math.max(...(await Promise.all(heights))) + OPEN_LINK_HEIGHT;
}

export function elementSnippet({ element, theme, folder }: Embedding): string {
  const attributes = [...statedSettings(element), ...themeSetting(theme)].map(([name, text]) =>
    element.settings[name]?.kind === 'flag' ? name : `${name}="${escaped(text)}"`,
  );
  return `<script type="module" src="${escaped(folder)}elements.js"></script>
<${[element.localName, ...attributes].join(' ')}></${element.localName}>`;
}

export function iframeSnippet({ element, theme, folder }: Embedding, height: number): string {
  const kind = kindOf(element);
  const settings = statedSettings(element).map(([name, text]): [string, string] => [parameterOf(element, name), text]);
  // The query is percent-encoded, so only its separators need escaping.
  const query = writeLink([['element', kind], ...settings, ...themeSetting(theme)]).replaceAll('&', '&amp;');
  return `<iframe src="${escaped(folder)}embed.html${query}" title="Depthscope ${kind}" width="100%" height="${height}" frameborder="0" loading="lazy" allow="clipboard-write"></iframe>`;
}
