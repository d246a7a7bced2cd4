import { contextOf } from "./dom.js";

const OPAQUE = 0xff;
/** From this many pixels to a dot, one more or less does not show. */
const SHARP_SCALE = 3;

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
 * As dotBitmap, where each dot has its own colour and opacity, as 0xRRGGBBAA.
 *
 * @param {number} width
 * @param {number} height
 * @param {(set: (x: number, y: number, rgba: number) => void) => void} plot
 */
export function colourBitmap(width, height, plot) {
  const pixels = new ImageData(width, height);
  const words = new DataView(pixels.data.buffer);
  plot((x, y, rgba) => words.setUint32(4 * (y * width + x), rgba));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  contextOf(canvas).putImageData(pixels, 0, 0);
  return canvas;
}

/**
 * Draws a bitmap with `scale` pixels to each of its own. Where those are few and not whole, it averages, so that thin
 * lines neither vanish nor vary in width.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {HTMLCanvasElement} bitmap
 * @param {number} scale
 * @param {number} offset to the right and down
 */
export function stretch(context, bitmap, scale, offset = 0) {
  const [width, height] = [Math.round(bitmap.width * scale), Math.round(bitmap.height * scale)];
  let source = bitmap;
  if (scale < SHARP_SCALE && !Number.isInteger(scale) && width * height > 0) {
    // Smoothing weighs all pixels alike only where it halves exactly, so the bitmap first grows to a size that halves.
    let times = 2 ** Math.max(1, Math.ceil(-Math.log2(scale)));
    source = resized(bitmap, times * width, times * height, scale < 1);
    for (times /= 2; times >= 1; times /= 2) {
      source = resized(source, times * width, times * height, true);
    }
  }
  context.imageSmoothingEnabled = false;
  context.drawImage(source, offset, offset, width, height);
}

/** @param {HTMLCanvasElement} source @param {number} width @param {number} height @param {boolean} smoothly */
function resized(source, width, height, smoothly) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  Object.assign(contextOf(canvas), { imageSmoothingEnabled: smoothly }).drawImage(source, 0, 0, width, height);
  return canvas;
}
