// Writes web/elements/base/heights/*.json: each element's height at its default settings, by width.
import { writeFileSync } from 'node:fs';
import { allReady, launch } from '../tests/support/browsers.mjs';
import { serve } from '../tests/support/server.mjs';

// The first group holds its own height once defined, and needs the table only until then. The tolerance is how much
// taller than the element its reserved room may be, in pixels.
const GROUPS = {
  own: { tolerance: 2, selectors: ['calculator', 'calculator[no-plot]', 'demo', 'plot', 'gpu-check'] },
  reserved: {
    tolerance: 24,
    selectors: [
      'bounds',
      'code',
      'diagram',
      'formats',
      'import',
      'inverse',
      'roundoff',
      'shadow',
      'bounds[fixed-camera]',
      'inverse[fixed-camera]',
    ],
  },
};
// The elements change their layout at multiples of this.
const BAND = 20;
const [NARROWEST, WIDEST] = [280, 1440];

/** The greatest height in each band of widths. It runs in the page. */
async function measureBands({ band, narrowest, widest, ignoreReserved }) {
  const element = document.querySelector('h1 + *');
  if (ignoreReserved) element.shadowRoot.querySelector('.frame').style.minHeight = '0';
  // The diagram alone takes its height from a ResizeObserver, which answers a frame later.
  const frames = element.localName === 'depthscope-diagram' ? 2 : 0;
  element.style.visibility = 'hidden';
  const heightAt = async (width) => {
    element.style.width = `${width}px`;
    for (let frame = 0; frame < frames; frame++) await new Promise(requestAnimationFrame);
    return Math.ceil(element.getBoundingClientRect().height);
  };
  const bands = [];
  for (let width = narrowest; width < widest; width += band) {
    bands.push([width, Math.max(await heightAt(width + 1), await heightAt(width + band - 1))]);
  }
  return bands;
}

function merged(bands, tolerance) {
  const steps = [];
  for (const [width, height] of bands) {
    const last = steps.at(-1);
    const [least, most] = [Math.min(last?.least, height), Math.max(last?.most, height)];
    if (most - least <= tolerance) Object.assign(last, { least, most });
    else steps.push({ width: last ? width : 0, least: height, most: height });
  }
  return Object.fromEntries(steps.map(({ width, most }) => [width, most]));
}

const [server, browser] = await Promise.all([serve(), launch('no-webgl')]);
for (const [group, { tolerance, selectors }] of Object.entries(GROUPS)) {
  const lines = [];
  for (const selector of selectors) {
    const [name, attribute = ''] = selector.split(/[[\]]/);
    const page = await browser.open(server.page(`<depthscope-${name} ${attribute}></depthscope-${name}>`));
    await allReady(page);
    const range = { band: BAND, narrowest: NARROWEST, widest: WIDEST, ignoreReserved: group === 'reserved' };
    lines.push(`  "${selector}": ${JSON.stringify(merged(await page.evaluate(measureBands, range), tolerance))}`);
    await page.close();
  }
  writeFileSync(`web/elements/base/heights/${group}.json`, `{\n${lines.join(',\n')}\n}\n`);
}
await Promise.all([browser.close(), server.close()]);
