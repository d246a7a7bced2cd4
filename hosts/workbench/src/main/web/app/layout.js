// Where the dots and the shapes of a glass lie. The gaps and proportions are those of a saved picture.

/** @import { Box, Dot, Screen, Shape } from "./api-types.js" */
import { contextOf, make } from "./dom.js";

// In dot pitches. Glass without a dot matrix has no pitch of its own, and is scaled to fit the artwork's size.
const MARGIN = 3;
const ICON_GAP = 2;
const ARTWORK_WIDTH = 128;
const ARTWORK_HEIGHT = 80;

/**
 * The step that each arrow key takes.
 *
 * @type {Record<string, Dot>}
 */
export const ARROWS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** All its lengths are in dot pitches. */
export class Layout {
  /** @param {Screen} screen */
  constructor({ glass, mirror }) {
    const hasMatrix = glass.matrixHeight > 0;
    const across = starts(hasMatrix ? glass.width : 0, glass.cellWidth, false, false);
    const down = starts(glass.matrixHeight, glass.cellHeight, glass.iconRow, glass.iconsOnTop);
    const matrix = { left: 0, top: 0, width: (across.at(-1) ?? 0) + 1, height: (down.at(-1) ?? 0) + 1 };
    const all = around([...glass.shapes.map((shape) => shape.bounds), ...(hasMatrix ? [matrix] : [])], hasMatrix);
    const scale = hasMatrix ? 1 : Math.min(ARTWORK_WIDTH / all.width, ARTWORK_HEIGHT / all.height);
    const [flipsX, flipsY] = [mirror.includes("x"), mirror.includes("y")];

    this.shapes = glass.shapes;
    this.width = Math.round(all.width * scale) + 2 * MARGIN;
    this.height = Math.round(all.height * scale) + 2 * MARGIN;
    this.lefts = shown(across, MARGIN - all.left, this.width, flipsX);
    this.tops = shown(down, MARGIN - all.top, this.height, flipsY);
    /** The rows of the screen that are not the matrix's hold the states of shapes. */
    this.firstRow = flipsY ? glass.height - glass.matrixHeight : 0;
    /** From the units of the shapes' paths. */
    this.transform = new DOMMatrix()
      .translate(flipsX ? this.width : 0, flipsY ? this.height : 0)
      .scale(flipsX ? -1 : 1, flipsY ? -1 : 1)
      .translate(MARGIN, MARGIN)
      .scale(scale)
      .translate(-all.left, -all.top);
  }

  /**
   * Returns the dot of the shape or the matrix at a share of the width and height; none on bare glass.
   *
   * @param {number} across
   * @param {number} down
   * @returns {Dot | undefined}
   */
  dotAt(across, down) {
    const [left, top] = [across * this.width, down * this.height];
    const point = this.transform.inverse().transformPoint({ x: left, y: top });
    const near = this.shapes.filter(({ bounds }) => contains(bounds, point));
    const context = contextOf(make("canvas", {}));
    const hit = near.findLast((shape) =>
      context.isPointInPath(new Path2D(shape.path), point.x, point.y, ruleOf(shape)),
    );
    const [x, y] = [indexAt(this.lefts, left), indexAt(this.tops, top)];
    // A click into the hole of a ring, or between the letters of a word, still means that shape.
    return hit ?? (x >= 0 && y >= 0 ? { x, y: this.firstRow + y } : near.at(-1));
  }

  /** @param {Dot} dot */
  shapeOf({ x, y }) {
    return this.shapes.find((shape) => shape.x === x && shape.y === y);
  }

  /**
   * Returns a dot if the glass shows it, or else the nearest shape's in its column.
   *
   * @param {Dot} dot
   * @returns {Dot | undefined}
   */
  nearest(dot) {
    if (this.tops[dot.y - this.firstRow] !== undefined) {
      return dot;
    }
    const column = this.shapes.filter((shape) => shape.x === dot.x);
    return column.sort((one, other) => Math.abs(one.y - dot.y) - Math.abs(other.y - dot.y))[0];
  }
}

/** @param {Shape} shape @returns {CanvasFillRule} */
export function ruleOf(shape) {
  return shape.evenOdd ? "evenodd" : "nonzero";
}

/** @param {number} dots @param {number} cell @param {boolean} icons @param {boolean} iconsFirst */
function starts(dots, cell, icons, iconsFirst) {
  const found = dots > 0 ? [0] : [];
  for (let dot = 1, start = 0; dot < dots; dot++) {
    const afterGap = iconsFirst ? dots - dot : dot;
    start += 1 + (icons && afterGap === dots - 1 ? ICON_GAP : Number(cell > 0 && afterGap % cell === 0));
    found.push(start);
  }
  return found;
}

/** @param {number[]} places @param {number} offset @param {number} size @param {boolean} flipped */
function shown(places, offset, size, flipped) {
  const moved = places.map((start) => start + offset);
  return flipped ? moved.map((start) => size - 1 - start).reverse() : moved;
}

/** @param {number[]} places @param {number} position */
function indexAt(places, position) {
  return position > (places.at(-1) ?? 0) + 1 ? -1 : places.findLastIndex((start) => start <= position);
}

/** @param {Box[]} boxes @param {boolean} whole whether to grow it to whole numbers @returns {Box} */
function around(boxes, whole) {
  const [down, up] = whole ? [Math.floor, Math.ceil] : [Number, Number];
  const left = down(Math.min(...boxes.map((box) => box.left)));
  const top = down(Math.min(...boxes.map((box) => box.top)));
  const right = up(Math.max(...boxes.map((box) => box.left + box.width)));
  const bottom = up(Math.max(...boxes.map((box) => box.top + box.height)));
  return { left, top, width: right - left, height: bottom - top };
}

/** @param {Box} box @param {DOMPoint} point */
function contains({ left, top, width, height }, { x, y }) {
  return x >= left && x <= left + width && y >= top && y <= top + height;
}
