// Outlines on a picture. Each is a light line with black edges, so that it shows on any colour.

/** @import { Box } from "./api-types.js" */

// In CSS pixels.
const LINE = 2;
const EDGE = 1;

/** @param {CanvasRenderingContext2D} context @param {Path2D} path @param {string} colour */
export function drawOutline(context, path, colour = "#fff") {
  context.save();
  Object.assign(context, { strokeStyle: "#000", lineWidth: (LINE + 2 * EDGE) * devicePixelRatio, miterLimit: 2 });
  context.stroke(path);
  Object.assign(context, { strokeStyle: colour, lineWidth: LINE * devicePixelRatio });
  context.stroke(path);
  context.restore();
}

/**
 * Outlines a box from outside, as far as the canvas has room for that.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {Box} box in the pixels of the canvas
 * @param {string} [colour]
 */
export function drawBox(context, box, colour) {
  const [reach, inset] = [(LINE / 2 + EDGE) * devicePixelRatio, (LINE / 2) * devicePixelRatio];
  const left = Math.max(inset, Math.floor(box.left) - reach);
  const top = Math.max(inset, Math.floor(box.top) - reach);
  const right = Math.min(context.canvas.width - inset, Math.ceil(box.left + box.width) + reach);
  const bottom = Math.min(context.canvas.height - inset, Math.ceil(box.top + box.height) + reach);
  const path = new Path2D();
  path.rect(left, top, right - left, bottom - top);
  drawOutline(context, path, colour);
}
