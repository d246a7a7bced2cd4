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

/**
 * As dotBitmap, where each dot has its own colour as 0xRRGGBB, and an opacity up to 255.
 *
 * @param {number} width
 * @param {number} height
 * @param {(set: (x: number, y: number, rgb: number, opacity: number) => void) => void} plot
 */
export function colourBitmap(width, height, plot) {
  const pixels = new ImageData(width, height);
  const words = new DataView(pixels.data.buffer);
  plot((x, y, rgb, opacity) => words.setUint32(4 * (y * width + x), (rgb << 8) | opacity));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  contextOf(canvas).putImageData(pixels, 0, 0);
  return canvas;
}
