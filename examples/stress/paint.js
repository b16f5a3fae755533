const canvas = document.querySelector('canvas');
const context = canvas.getContext('2d');
const image = context.createImageData(canvas.width, canvas.height);
const pixels = new Uint32Array(image.data.buffer);

// Coral, amber, mint, sky and violet, with their bytes in the order of a pixel.
const COLORS = [0xff475dff, 0xff24b2ff, 0xff9ac71f, 0xffff9b3d, 0xffff6b8d];

/** Draws points, which are measured from the centre, on every frame. */
export function keepPainting(getPoints) {
  const { width } = canvas;
  const points = getPoints();
  pixels.fill(0);
  points.forEach(({ x, y }, index) => {
    const at = ((y + width / 2) | 0) * width + ((x + width / 2) | 0);
    pixels[at] =
      pixels[at + 1] =
      pixels[at + width] =
      pixels[at + width + 1] =
        COLORS[((index * 5) / points.length) | 0];
  });
  context.putImageData(image, 0, 0);
  requestAnimationFrame(() => keepPainting(getPoints));
}
