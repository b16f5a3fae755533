import { commands } from 'vitest/browser';

/** A screenshot of the test's page, as red, green, blue and alpha for each pixel. */
async function capture() {
  const picture = Object.assign(new Image(), { src: `data:image/png;base64,${await commands.capture()}` });
  await picture.decode();
  const pen = new OffscreenCanvas(800, 400).getContext('2d');
  pen.drawImage(picture, 0, 0);
  return pen.getImageData(0, 0, 800, 400).data;
}

/** How much of each of red, green and blue is missing from white, in whole pixels. */
export async function ink() {
  const pixels = await capture();
  const sums = [0, 0, 0, 0];
  for (let index = 0; index < pixels.length; index++) sums[index % 4] += (255 - pixels[index]) / 255;
  return sums.slice(0, 3);
}
