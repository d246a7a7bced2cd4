// Draws a glass. The gaps and the response to contrast are those of a saved picture.

/** @import { Dot, Screen } from "./api-types.js" */
import { contextOf } from "./dom.js";
import { dotBitmap } from "./dot-bitmap.js";

export const IDEAL_CONTRAST = 0.5;

// In dot pitches.
const MARGIN = 3;
const ICON_GAP = 2;
const SHADOW_OFFSET = 0.3;

// Opacities of the ink.
const DARKEST = 0.95;
const FAINTEST = 0.03;
const CLEAR_AT_IDEAL = 0.085;
const SHADOW = 0.16;
const UNLIT = 0.025;
const DIMMEST = 0.25;

/** Blue against red stays distinct under the common kinds of colour blindness. */
const ONLY_HERE = "#e5281b";
const ONLY_THERE = "#1565f0";

/** With fewer pixels to a dot there is no room for a gap, so the glass is drawn without, and scaled down. */
const SMALLEST_PITCH = 3;
const LARGEST_PITCH = 16;

/** One phase of a screen. */
export class Dots {
  /** @param {Screen} screen @param {boolean} blinkPhase */
  constructor(screen, blinkPhase = false) {
    this.width = screen.glass.width;
    this.height = screen.glass.height;
    this.bits = atob((blinkPhase ? screen.blinkDots : undefined) ?? screen.dots);
  }

  /**
   * Beyond the glass, dots count as clear.
   *
   * @param {number} x
   * @param {number} y
   */
  isDark(x, y) {
    const dot = y * this.width + x;
    return x < this.width && y < this.height && ((this.bits.charCodeAt(dot >> 3) >> (dot & 7)) & 1) === 1;
  }

  /** @param {Dots} other */
  countDifferences(other) {
    let count = 0;
    for (let y = 0; y < Math.max(this.height, other.height); y++) {
      for (let x = 0; x < Math.max(this.width, other.width); x++) {
        count += Number(this.isDark(x, y) !== other.isDark(x, y));
      }
    }
    return count;
  }
}

/** Where the dots of a glass lie, in dot pitches. */
export class Layout {
  /** @param {Screen} screen */
  constructor({ glass, mirror }) {
    this.lefts = starts(glass.width, glass.cellWidth, false, mirror.includes("x"));
    this.tops = starts(glass.height, glass.cellHeight, glass.iconRow, mirror.includes("y") !== glass.iconsOnTop);
    this.width = (this.lefts.at(-1) ?? 0) + 1 + MARGIN;
    this.height = (this.tops.at(-1) ?? 0) + 1 + MARGIN;
  }

  /**
   * Returns the dot at a share of the width and height; none in the margin.
   *
   * @param {number} across
   * @param {number} down
   * @returns {Dot | undefined}
   */
  dotAt(across, down) {
    const [left, top] = [across * this.width, down * this.height];
    const x = this.lefts.findLastIndex((start) => start <= left);
    const y = this.tops.findLastIndex((start) => start <= top);
    return x < 0 || y < 0 || left > this.width - MARGIN || top > this.height - MARGIN ? undefined : { x, y };
  }
}

/** @param {number} dots @param {number} cell @param {boolean} iconsLast @param {boolean} flipped */
function starts(dots, cell, iconsLast, flipped) {
  const found = [MARGIN];
  for (let shown = 1, start = MARGIN; shown < dots; shown++) {
    const afterGap = flipped ? dots - shown : shown;
    const gap = iconsLast && afterGap === dots - 1 ? ICON_GAP : Number(cell > 0 && afterGap % cell === 0);
    start += 1 + gap;
    found.push(start);
  }
  return found;
}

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
  const background = colour(screen.glass.background);
  context.fillStyle = background;
  context.fillRect(0, 0, canvas.width, canvas.height);

  /** @param {string} ink @param {(x: number, y: number) => boolean} has */
  const cut = (ink, has) =>
    dotBitmap(layout.width, layout.height, ink, (set) => {
      layout.tops.forEach((top, y) => {
        layout.lefts.forEach((left, x) => {
          if (has(x, y)) {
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
  const dots = new Dots(screen, options.blinkPhase);
  const ink = colour(screen.glass.ink);
  const darkDots = cut(ink, (x, y) => dots.isDark(x, y));
  const { dark, clear } = screen.glass.emissive ? glow(options.contrast) : opacities(options.contrast);
  const { against, cursor } = options;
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
  drawGaps(context, layout, pitch, pitch - size, background);
  if (cursor) {
    drawCursor(context, (layout.lefts[cursor.x] ?? 0) * pitch, (layout.tops[cursor.y] ?? 0) * pitch, size);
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

/** @param {number} rgb */
function colour(rgb) {
  return `#${rgb.toString(16).padStart(6, "0")}`;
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
