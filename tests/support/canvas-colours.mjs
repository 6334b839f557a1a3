import { PNG } from 'pngjs';
import { nextFrames } from './visits.mjs';

/** How many pixels of a canvas have the colour that `isWanted` takes, and their middle. */
export async function findColour(page, isWanted, canvas = '.picture canvas') {
  await nextFrames(page);
  const address = await page.locator(canvas).evaluate((found) => found.toDataURL());
  const { width, data } = PNG.sync.read(Buffer.from(address.split(',')[1], 'base64'));
  let [pixels, x, y] = [0, 0, 0];
  for (let index = 0; index < data.length / 4; index++) {
    if (!isWanted(...data.subarray(4 * index, 4 * index + 3))) continue;
    pixels++;
    x += index % width;
    y += Math.floor(index / width);
  }
  return { pixels, x: x / pixels, y: y / pixels };
}
