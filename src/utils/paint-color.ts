import { round } from '../math/number.js';

let pixel: OffscreenCanvasRenderingContext2D | null | undefined;

/** Names and modern notations are painted to learn their channels, so that no colour table ships. */
export function paintColor(text: string): number[] | undefined {
  if (!/^[a-z]/i.test(text) || !globalThis.OffscreenCanvas || !globalThis.CSS?.supports('color', text)) return;
  // eslint-disable-next-line compat/compat -- Tested for above.
  pixel ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!pixel) return;
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = text;
  pixel.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = pixel.getImageData(0, 0, 1, 1).data;
  return [red, green, blue, round(alpha / 255, 3)];
}
