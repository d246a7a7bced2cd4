import { contextOf } from "./dom.js";

const OPAQUE = 0xff;

/**
 * Returns a picture with one pixel for each dot. Stretching that takes a fraction of the time that drawing thousands
 * of squares would, which a seek has to wait for.
 *
 * @param {number} width
 * @param {number} height
 * @param {string} colour
 * @param {(set: (x: number, y: number) => void) => void} plot sets the pixels that are not transparent
 */
export function dotBitmap(width, height, colour, plot) {
  const pixels = new ImageData(width, height);
  const bytes = pixels.data;
  plot((x, y) => {
    bytes[4 * (y * width + x) + 3] = OPAQUE;
  });
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = Object.assign(contextOf(canvas), { globalCompositeOperation: "source-in", fillStyle: colour });
  context.putImageData(pixels, 0, 0);
  context.fillRect(0, 0, width, height);
  return canvas;
}
