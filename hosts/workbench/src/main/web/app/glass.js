// Draws a glass. The gaps are those of a saved picture.

/** @import { Box, Dot, Screen, Shape } from "./api-types.js" */
/** @import { Look, Opacity } from "./ink.js" */
import { contextOf } from "./dom.js";
import { colourBitmap, stretch } from "./dot-bitmap.js";
import { Dots } from "./dots.js";
import { cssColour } from "./format.js";
import { inkOf, levelsOf, marksOf, ONLY_HERE, rgba, unlikeMarks } from "./ink.js";
import { Layout, ruleOf } from "./layout.js";
import { drawBox, drawOutline } from "./outline.js";

export { IDEAL_CONTRAST } from "./ink.js";

// In dot pitches.
const LED_RADIUS = 0.4;
const SHADOW_OFFSET = 0.3;
const SHAPE_SHADOW_OFFSET = 0.5;
const SHAPE_SHADOW_BLUR = 0.4;
const SHAPE_GLOW_BLUR = 2;

// Opacities.
const SHADOW = 0.16;
const SHAPE_GLOW = 0.5;
const CROSSHAIR = 0.22;

/** With fewer pixels to a dot there is no room for a gap or a shadow. */
const SMALLEST_PITCH = 3;
/** The blur round a shape is slow to draw, and in a thumbnail too thin to see. */
const SMALLEST_HALO_PITCH = 2;
/** A small glass gives up this much of its size to have whole pixels for its dots. */
const SHARPNESS_COST = 0.2;
const LARGEST_PITCH = 16;

/** Dots of colour have only faint gaps, and none below this pitch, where they would change the look of the colours. */
const SMALLEST_COLOUR_GAP_PITCH = 6;
const COLOUR_GAP = 0.25;

/**
 * @typedef {object} DrawOptions
 * @property {number} width of the area to fill, in CSS pixels
 * @property {number} height
 * @property {number} contrast
 * @property {boolean} [blinkPhase]
 * @property {Dots} [against] dots to mark the differences from
 * @property {Dot} [cursor]
 */

/**
 * What the steps of one drawing share.
 *
 * @typedef {object} Drawing
 * @property {CanvasRenderingContext2D} context
 * @property {Layout} layout
 * @property {number} pitch in the pixels of the canvas
 * @property {Screen["glass"]} glass
 * @property {Dots} dots
 * @property {Dots | undefined} against
 * @property {number} contrast
 */

/** @param {HTMLCanvasElement} canvas @param {Screen} screen @param {DrawOptions} options */
export function drawGlass(canvas, screen, options) {
  const { against, contrast, cursor } = options;
  const layout = new Layout(screen);
  const pitch = fit(canvas, layout, options);
  const dots = new Dots(screen, options.blinkPhase);
  const hasLevels = Boolean(dots.values ?? against?.values);
  const { background, ink } = screen.glass;
  const glass =
    against && !hasLevels
      ? { ...screen.glass, background: unlikeMarks(background), ink: unlikeMarks(ink) }
      : screen.glass;
  const context = Object.assign(contextOf(canvas), { fillStyle: cssColour(glass.background) });
  context.fillRect(0, 0, canvas.width, canvas.height);

  const drawing = { context, layout, pitch, glass, dots, against, contrast };
  const differences = hasLevels ? against && dots.differences(against) : undefined;
  const opacity = inkOf(glass, contrast, glass.leds);
  drawMatrix(
    drawing,
    opacity,
    hasLevels ? levelsOf(drawing, opacity, Boolean(differences?.count)) : marksOf(drawing, opacity),
  );
  drawShapes(drawing);
  if (differences?.count && layout.tops.length > 0) {
    drawBox(context, boxOf(drawing, differences), cssColour(ONLY_HERE));
  }
  if (cursor) {
    drawCursor(drawing, cursor);
  }
}

/**
 * Sizes the canvas to the pixels of the display, and returns the pitch. That is a round number where it can be, which
 * avoids moiré.
 *
 * @param {HTMLCanvasElement} canvas
 * @param {Layout} layout
 * @param {DrawOptions} area
 */
function fit(canvas, layout, area) {
  const most = devicePixelRatio * Math.min(area.width / layout.width, area.height / layout.height, LARGEST_PITCH);
  const round = most - (most % (most >= SMALLEST_PITCH && most < 2 * SMALLEST_PITCH ? 0.5 : 1));
  const pitch = Math.max(0, round >= (1 - SHARPNESS_COST) * most ? round : most);
  canvas.width = Math.max(1, Math.round(layout.width * pitch));
  canvas.height = Math.max(1, Math.round(layout.height * pitch));
  canvas.style.width = `${canvas.width / devicePixelRatio}px`;
  return pitch;
}

/** @param {Drawing} drawing @param {Opacity} opacity @param {Look} look */
function drawMatrix({ context, layout, pitch, glass, dots }, { dark, clear }, look) {
  /** @param {Look} lookOf @param {number} offset */
  const draw = (lookOf, offset) => {
    const bitmap = colourBitmap(layout.width, layout.height, (set) => {
      layout.tops.forEach((top, row) => {
        layout.lefts.forEach((left, x) => {
          set(left, top, lookOf(x, layout.firstRow + row));
        });
      });
    });
    stretch(context, bitmap, pitch, offset);
  };
  const hasRoom = pitch >= SMALLEST_PITCH;
  if (hasRoom && !glass.emissive && !dots.values) {
    const shadow = rgba(glass.ink, SHADOW * (dark - clear));
    draw((x, y) => (dots.isDark(x, y) ? shadow : 0), Math.round(SHADOW_OFFSET * pitch));
  }
  draw(look, 0);
  if (hasRoom) {
    const colourGap = pitch < SMALLEST_COLOUR_GAP_PITCH ? 0 : COLOUR_GAP;
    context.save();
    context.fillStyle = cssColour(glass.background);
    if (glass.leds) {
      roundDots(context, layout, pitch);
    } else {
      drawGaps(context, layout, pitch, dots.isColour ? colourGap : Math.max(0.35, 0.1 * pitch));
    }
    context.restore();
  }
}

/** @param {Drawing} drawing */
function drawShapes(drawing) {
  const { context, layout, pitch, glass, dots } = drawing;
  const { emissive, ink } = glass;
  const look = marksOf(drawing, inkOf(glass, drawing.contrast, true));
  /** @param {number} colour as 0xRRGGBBAA */
  const css = (colour) => `#${colour.toString(16).padStart(8, "0")}`;
  const offset = emissive ? 0 : SHAPE_SHADOW_OFFSET * pitch;
  const halo = {
    shadowColor: css(rgba(ink, emissive ? SHAPE_GLOW : SHADOW)),
    shadowBlur: (emissive ? SHAPE_GLOW_BLUR : SHAPE_SHADOW_BLUR) * pitch,
    shadowOffsetX: offset,
    shadowOffsetY: offset,
  };
  for (const shape of layout.shapes) {
    const hasHalo = pitch >= SMALLEST_HALO_PITCH && dots.isDark(shape.x, shape.y);
    context.save();
    Object.assign(context, { fillStyle: css(look(shape.x, shape.y)) }, hasHalo && halo);
    context.fill(pathOf(drawing, shape), ruleOf(shape));
    context.restore();
  }
}

/** @param {Drawing} drawing @param {Shape} shape */
function pathOf({ layout, pitch }, shape) {
  const path = new Path2D();
  path.addPath(new Path2D(shape.path), new DOMMatrix().scale(pitch).multiply(layout.transform));
  return path;
}

/**
 * Returns the pixels of those dots of a block that the matrix has.
 *
 * @param {Drawing} drawing
 * @param {{left: number, top: number, right: number, bottom: number}} block its first and last column and row
 * @returns {Box}
 */
function boxOf({ layout: { lefts, tops, firstRow }, pitch }, block) {
  /** @param {number[]} starts @param {number} dot */
  const edge = (starts, dot) => (starts[Math.max(0, Math.min(dot, starts.length - 1))] ?? 0) * pitch;
  const [left, top] = [edge(lefts, block.left), edge(tops, block.top - firstRow)];
  const [right, bottom] = [edge(lefts, block.right) + pitch, edge(tops, block.bottom - firstRow) + pitch];
  return { left, top, width: right - left, height: bottom - top };
}

/** @param {Drawing} drawing @param {Dot} cursor */
function drawCursor(drawing, { x, y }) {
  const { context, layout } = drawing;
  const shape = layout.shapeOf({ x, y });
  if (shape) {
    drawOutline(context, pathOf(drawing, shape));
    return;
  }
  const box = boxOf(drawing, { left: x, top: y, right: x, bottom: y });
  const crosshair = new Path2D();
  crosshair.rect(box.left, 0, box.width, context.canvas.height);
  crosshair.rect(0, box.top, context.canvas.width, box.height);
  context.save();
  // It lightens what is dark and darkens what is light, but leaves the dot itself, where the two lines cross.
  Object.assign(context, { fillStyle: "#fff", globalAlpha: CROSSHAIR, globalCompositeOperation: "difference" });
  context.fill(crosshair, "evenodd");
  context.restore();
  drawBox(context, box);
}

/**
 * Separates the dots with lines of bare glass. A gap of less than a pixel is drawn as a faint one.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {Layout} layout
 * @param {number} pitch
 * @param {number} gap
 */
function drawGaps(context, layout, pitch, gap) {
  const line = Math.ceil(gap);
  context.globalAlpha = line > 0 ? gap / line : 0;
  for (const left of layout.lefts) {
    context.fillRect(Math.round((left + 1) * pitch) - line, 0, line, context.canvas.height);
  }
  for (const top of layout.tops) {
    context.fillRect(0, Math.round((top + 1) * pitch) - line, context.canvas.width, line);
  }
}

/**
 * Covers all but a disc of each dot with bare glass.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {Layout} layout
 * @param {number} pitch
 */
function roundDots(context, layout, pitch) {
  const cover = new Path2D();
  cover.rect(0, 0, context.canvas.width, context.canvas.height);
  for (const top of layout.tops) {
    for (const left of layout.lefts) {
      const [margin, size] = [(0.5 - LED_RADIUS) * pitch, 2 * LED_RADIUS * pitch];
      cover.roundRect(left * pitch + margin, top * pitch + margin, size, size, size / 2);
    }
  }
  context.fill(cover, "evenodd");
}
