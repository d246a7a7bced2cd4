// Draws a glass. The gaps and the response to contrast are those of a saved picture.

/** @import { Dot, Screen, Shape } from "./api-types.js" */
import { contextOf } from "./dom.js";
import { colourBitmap, dotBitmap } from "./dot-bitmap.js";
import { Dots } from "./dots.js";
import { cssColour } from "./format.js";
import { Layout, ruleOf } from "./layout.js";

export const IDEAL_CONTRAST = 0.5;

// In dot pitches.
const LED_RADIUS = 0.4;
const SHADOW_OFFSET = 0.3;
const SHAPE_SHADOW_OFFSET = 0.5;
const SHAPE_SHADOW_BLUR = 0.4;
const SHAPE_GLOW_BLUR = 2;

// Opacities of the ink.
const DARKEST = 0.95;
const FAINTEST = 0.03;
const CLEAR_AT_IDEAL = 0.085;
const SHADOW = 0.16;
const UNLIT = 0.025;
const UNLIT_SHAPE = 0.09;
const SHAPE_GLOW = 0.5;
const DIMMEST = 0.25;
const FADED = 0.25;

/** Blue against red stays distinct under the common kinds of colour blindness. */
const ONLY_HERE = "#e5281b";
const ONLY_THERE = "#1565f0";

/** With fewer pixels to a dot there is no room for a gap, so the glass is drawn without, and scaled down. */
const SMALLEST_PITCH = 3;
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

/** @param {HTMLCanvasElement} canvas @param {Screen} screen @param {DrawOptions} options */
export function drawGlass(canvas, screen, options) {
  const layout = new Layout(screen);
  const { pitch, size } = fit(canvas, layout, options);
  const context = contextOf(canvas);
  const background = cssColour(screen.glass.background);
  context.fillStyle = background;
  context.fillRect(0, 0, canvas.width, canvas.height);

  const dots = new Dots(screen, options.blinkPhase);
  const { against, cursor } = options;
  const hasLevels = Boolean(dots.values ?? against?.values);
  (hasLevels ? drawLevels : drawDots)(context, layout, pitch, screen, dots, options);
  const colourGap = pitch < SMALLEST_COLOUR_GAP_PITCH ? 0 : COLOUR_GAP;
  if (screen.glass.leds) {
    roundDots(context, layout, pitch, background);
  } else {
    drawGaps(context, layout, pitch, dots.isColour ? colourGap : pitch - size, background);
  }
  drawShapes(context, layout, screen, options);
  if (cursor && !layout.shapeOf(cursor)) {
    const top = layout.tops[cursor.y - layout.firstRow] ?? 0;
    drawCursor(context, (layout.lefts[cursor.x] ?? 0) * pitch, top * pitch, size);
  }
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Layout} layout
 * @param {number} pitch
 * @param {Screen} screen
 * @param {Dots} dots
 * @param {DrawOptions} options
 */
function drawDots(context, layout, pitch, screen, dots, { contrast, against }) {
  /** @param {string} ink @param {(x: number, y: number) => boolean} has */
  const cut = (ink, has) =>
    dotBitmap(layout.width, layout.height, ink, (set) => {
      layout.tops.forEach((top, y) => {
        layout.lefts.forEach((left, x) => {
          if (has(x, layout.firstRow + y)) {
            set(left, top);
          }
        });
      });
    });
  /** @param {HTMLCanvasElement} shape @param {number} opacity @param {number} offset */
  const stamp = (shape, opacity, offset = 0) => {
    Object.assign(context, { globalAlpha: opacity, imageSmoothingEnabled: false });
    context.drawImage(shape, offset, offset, layout.width * pitch, layout.height * pitch);
  };
  const ink = cssColour(screen.glass.ink);
  const darkDots = cut(ink, (x, y) => dots.isDark(x, y));
  const { dark, clear } = inkOf(screen, contrast);
  stamp(
    cut(ink, (x, y) => !dots.isDark(x, y)),
    clear,
  );
  if (!screen.glass.emissive) {
    stamp(darkDots, SHADOW * (dark - clear), Math.round(SHADOW_OFFSET * pitch));
  }
  stamp(darkDots, dark);
  if (against) {
    stamp(
      cut(ONLY_HERE, (x, y) => dots.isDark(x, y) && !against.isDark(x, y)),
      1,
    );
    stamp(
      cut(ONLY_THERE, (x, y) => !dots.isDark(x, y) && against.isDark(x, y)),
      0.45,
    );
  }
}

/**
 * No mark could stand out on every colour, so a comparison fades the equal dots, and has a box around the others.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {Layout} layout
 * @param {number} pitch
 * @param {Screen} screen
 * @param {Dots} dots
 * @param {DrawOptions} options
 */
function drawLevels(context, layout, pitch, screen, dots, { contrast, against }) {
  const { dark, clear } = inkOf(screen, contrast);
  const found = against && dots.differences(against);
  const bitmap = colourBitmap(layout.width, layout.height, (set) => {
    layout.tops.forEach((top, row) => {
      layout.lefts.forEach((left, x) => {
        const levels = dots.levels(x, layout.firstRow + row);
        const opacity = dots.isColour ? 1 : clear + ((dark - clear) * (levels & 0xff)) / 0xff;
        const fade = found?.count && against?.levels(x, layout.firstRow + row) === levels ? FADED : 1;
        set(left, top, dots.isColour ? levels : screen.glass.ink, Math.round(0xff * opacity * fade));
      });
    });
  });
  context.imageSmoothingEnabled = false;
  context.drawImage(bitmap, 0, 0, layout.width * pitch, layout.height * pitch);
  if (found?.count) {
    /** @param {number[]} starts @param {number} dot */
    const edge = (starts, dot) => (starts[Math.max(0, Math.min(dot, starts.length - 1))] ?? 0) * pitch;
    const [left, top] = [edge(layout.lefts, found.left), edge(layout.tops, found.top - layout.firstRow)];
    const [right, bottom] = [edge(layout.lefts, found.right), edge(layout.tops, found.bottom - layout.firstRow)];
    Object.assign(context, { strokeStyle: ONLY_HERE, lineWidth: pitch });
    context.strokeRect(left - 1.5 * pitch, top - 1.5 * pitch, right - left + 4 * pitch, bottom - top + 4 * pitch);
  }
}

/** @param {Screen} screen @param {number} contrast */
function inkOf(screen, contrast) {
  const { emissive, leds } = screen.glass;
  return emissive ? { ...glow(contrast), ...(leds && { clear: UNLIT_SHAPE }) } : opacities(contrast);
}

/** @param {CanvasRenderingContext2D} context @param {Layout} layout @param {Screen} screen @param {DrawOptions} options */
function drawShapes(context, layout, screen, { contrast, blinkPhase, against, cursor }) {
  const pitch = context.canvas.width / layout.width;
  const toPixels = new DOMMatrix().scale(pitch).multiply(layout.transform);
  const dots = new Dots(screen, blinkPhase);
  const { emissive, ink } = screen.glass;
  const { dark, clear } = emissive ? { ...glow(contrast), clear: UNLIT_SHAPE } : opacities(contrast);
  const offset = emissive ? 0 : SHAPE_SHADOW_OFFSET * pitch;
  const halo = {
    shadowColor: `rgb(${ink >> 16} ${(ink >> 8) & 0xff} ${ink & 0xff} / ${emissive ? SHAPE_GLOW : SHADOW})`,
    shadowBlur: (emissive ? SHAPE_GLOW_BLUR : SHAPE_SHADOW_BLUR) * pitch,
    shadowOffsetX: offset,
    shadowOffsetY: offset,
  };
  /** @param {Shape} shape */
  const pathOf = (shape) => {
    const path = new Path2D();
    path.addPath(new Path2D(shape.path), toPixels);
    return path;
  };
  for (const shape of layout.shapes) {
    const isDark = dots.isDark(shape.x, shape.y);
    context.save();
    Object.assign(context, { fillStyle: cssColour(ink), globalAlpha: isDark ? dark : clear }, isDark && halo);
    if (against && against.isDark(shape.x, shape.y) !== isDark) {
      Object.assign(context, { fillStyle: isDark ? ONLY_HERE : ONLY_THERE, globalAlpha: isDark ? 1 : 0.45 });
    }
    context.fill(pathOf(shape), ruleOf(shape));
    context.restore();
  }
  const picked = cursor && layout.shapeOf(cursor);
  if (picked) {
    Object.assign(context, { strokeStyle: ONLY_HERE, globalAlpha: 1, lineWidth: 2 * devicePixelRatio });
    context.stroke(pathOf(picked));
  }
}

/**
 * Sizes the canvas to a round number of pixels a dot, which avoids moiré.
 *
 * @param {HTMLCanvasElement} canvas
 * @param {Layout} layout
 * @param {DrawOptions} area
 */
function fit(canvas, layout, area) {
  const most = devicePixelRatio * Math.min(area.width / layout.width, area.height / layout.height, LARGEST_PITCH);
  const hasGaps = most >= SMALLEST_PITCH;
  const grain = most < 2 * SMALLEST_PITCH ? 0.5 : 1;
  const pitch = hasGaps ? most - (most % grain) : SMALLEST_PITCH;
  const shown = hasGaps ? pitch : Math.max(0, most);
  canvas.width = layout.width * pitch;
  canvas.height = layout.height * pitch;
  canvas.style.width = `${Math.floor(layout.width * shown) / devicePixelRatio}px`;
  return { pitch, size: hasGaps ? pitch - Math.max(0.35, 0.1 * pitch) : pitch };
}

/** @param {CanvasRenderingContext2D} context @param {number} left @param {number} top @param {number} size */
function drawCursor(context, left, top, size) {
  Object.assign(context, { fillStyle: ONLY_HERE, globalAlpha: 0.18 });
  context.fillRect(left, 0, size, context.canvas.height);
  context.fillRect(0, top, context.canvas.width, size);
  const line = 2 * devicePixelRatio;
  Object.assign(context, { strokeStyle: ONLY_HERE, globalAlpha: 1, lineWidth: line });
  context.strokeRect(left - line, top - line, size + 2 * line, size + 2 * line);
}

/**
 * Dots that are on darken as the drive rises to the ideal. Above it, dots that are off darken too.
 *
 * @param {number} contrast
 */
function opacities(contrast) {
  const rise = Math.max(0, Math.min(1, 2 * contrast));
  const excess = Math.max(0, Math.min(1, 2 * contrast - 1));
  return {
    dark: FAINTEST + (DARKEST - FAINTEST) * rise ** 2 * (3 - 2 * rise),
    clear: FAINTEST + (CLEAR_AT_IDEAL - FAINTEST) * rise ** 2 + (DARKEST - CLEAR_AT_IDEAL) * excess ** 2,
  };
}

/**
 * Emissive dots reach full brightness at the ideal. Perceived brightness goes with the square root of the current.
 *
 * @param {number} contrast
 */
function glow(contrast) {
  return { dark: DIMMEST + (1 - DIMMEST) * Math.sqrt(Math.min(1, contrast / IDEAL_CONTRAST)), clear: UNLIT };
}

/**
 * Separates the dots with lines of bare glass. A gap of less than a pixel is drawn as a faint one.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {Layout} layout
 * @param {number} pitch
 * @param {number} gap
 * @param {string} background
 */
function drawGaps(context, layout, pitch, gap, background) {
  const line = Math.ceil(gap);
  Object.assign(context, { fillStyle: background, globalAlpha: line > 0 ? gap / line : 0 });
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
 * @param {string} background
 */
function roundDots(context, layout, pitch, background) {
  const cover = new Path2D();
  cover.rect(0, 0, context.canvas.width, context.canvas.height);
  for (const top of layout.tops) {
    for (const left of layout.lefts) {
      const [margin, size] = [(0.5 - LED_RADIUS) * pitch, 2 * LED_RADIUS * pitch];
      cover.roundRect(left * pitch + margin, top * pitch + margin, size, size, size / 2);
    }
  }
  Object.assign(context, { fillStyle: background, globalAlpha: 1 }).fill(cover, "evenodd");
}
