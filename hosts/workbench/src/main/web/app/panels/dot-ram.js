// A RAM with a cell for each dot. It is too large for a table, so the table is a window that moves over its picture.

/** @import { DotMemory } from "../api-types.js" */
import { contextOf, make, themeColour } from "../dom.js";
import { colourBitmap, dotBitmap, stretch } from "../dot-bitmap.js";
import { rgba } from "../ink.js";
import { ARROWS } from "../layout.js";
import { drawBox } from "../outline.js";
import { expand } from "../run-lengths.js";
import { showCell, UNWRITTEN } from "./ram-cell.js";

const WINDOW = { columns: 8, rows: 10 };
/** Beside cells of colour, which have more digits, there is less room. */
const PICTURE_PIXELS = { width: 360, colourWidth: 176, height: 176 };
const HIDDEN_OPACITY = 0.6;

export class DotMemoryView {
  /** The top left cell of the window. */
  #corner = { x: 0, y: 0 };
  /** @type {(() => void) | undefined} */
  #redraw;

  /** @param {string} title @param {DotMemory} memory */
  constructor(title, { columns, rows, colour }) {
    this.size = { columns, rows };
    this.across = Math.min(WINDOW.columns, columns);
    this.down = Math.min(WINDOW.rows, rows);
    this.columnHeadings = Array.from({ length: this.across }, () => make("th", { scope: "col" }));
    this.lines = Array.from({ length: this.down }, () => ({
      heading: make("th", { scope: "row" }),
      cells: this.columnHeadings.map(() => make("td", {}, "")),
    }));
    const table = make(
      "table",
      {},
      make("tr", {}, make("th", {}), ...this.columnHeadings),
      ...this.lines.map(({ heading, cells }) => make("tr", {}, heading, ...cells)),
    );
    const ariaLabel = `Part of ${title} in hex. The arrows move it.`;
    const window = make("div", { className: "cells window", tabIndex: 0, role: "group", ariaLabel }, table);
    window.onkeydown = (event) => this.#move(event);
    this.picture = make("canvas", { role: "img", ariaLabel: `${title} as dots` });
    const { width, colourWidth, height } = PICTURE_PIXELS;
    this.width = Math.min(colour ? colourWidth : width, Math.round((height * columns) / rows));
    this.picture.style.width = `${this.width}px`;
    this.picture.title = "Click to see those cells in hex";
    this.picture.onclick = ({ offsetX, offsetY }) => {
      this.#centre((offsetX / this.picture.clientWidth) * columns, (offsetY / this.picture.clientHeight) * rows);
      this.#redraw?.();
    };
    this.element = make(
      "section",
      {},
      make("h3", {}, title),
      make("div", { className: "memory" }, this.picture, window),
    );
  }

  /** @param {DotMemory} memory @param {DotMemory | undefined} before @param {number} picked the index of a cell, or -1 */
  show(memory, before, picked) {
    const { columns, rows } = this.size;
    const cells = expand(memory.cellRuns, columns * rows);
    const shown = expand(memory.shownRuns, cells.length);
    const earlier = before?.columns === columns && before.rows === rows ? expand(before.cellRuns, cells.length) : cells;
    const changed = cells.findIndex((value, index) => value !== earlier[index]);
    // It starts on the glass, which may be far from the first cell.
    const start = this.#redraw ? -1 : shown.indexOf(1);
    this.#reveal([picked, changed, start].find((index) => index >= 0) ?? -1);
    const layers = paint(memory, cells, shown);
    this.#redraw = () => {
      const { x, y } = this.#corner;
      this.columnHeadings.forEach((heading, across) => {
        heading.textContent = String(x + across);
      });
      this.lines.forEach((line, down) => {
        line.heading.textContent = String(y + down);
        line.cells.forEach((cell, across) => {
          const index = (y + down) * columns + x + across;
          showCell(cell, cells[index] ?? UNWRITTEN, Math.ceil(memory.bits / 4), {
            isHidden: shown[index] === 0,
            isChanged: cells[index] !== earlier[index],
            isPicked: index === picked,
          });
        });
      });
      const scale = (this.width * devicePixelRatio) / columns;
      Object.assign(this.picture, { width: Math.round(columns * scale), height: Math.round(rows * scale) });
      const context = contextOf(this.picture);
      stretch(context, layers, scale);
      drawBox(context, { left: x * scale, top: y * scale, width: this.across * scale, height: this.down * scale });
    };
    this.#redraw();
  }

  /**
   * Moves the window to a cell, unless it is in view.
   *
   * @param {number} index or -1
   */
  #reveal(index) {
    const [x, y] = [index % this.size.columns, Math.floor(index / this.size.columns)];
    const [across, down] = [x - this.#corner.x, y - this.#corner.y];
    if (index >= 0 && (across < 0 || across >= this.across || down < 0 || down >= this.down)) {
      this.#centre(x, y);
    }
  }

  /** @param {number} x @param {number} y */
  #centre(x, y) {
    this.#corner = {
      x: Math.max(0, Math.min(this.size.columns - this.across, Math.floor(x - this.across / 2))),
      y: Math.max(0, Math.min(this.size.rows - this.down, Math.floor(y - this.down / 2))),
    };
  }

  /**
   * The arrows move the window here, by its own size with Shift, and do not move through time.
   *
   * @param {KeyboardEvent} event
   */
  #move(event) {
    const arrow = ARROWS[event.key];
    if (arrow) {
      this.#centre(
        this.#corner.x + this.across / 2 + arrow.x * (event.shiftKey ? this.across : 1),
        this.#corner.y + this.down / 2 + arrow.y * (event.shiftKey ? this.down : 1),
      );
      this.#redraw?.();
      event.preventDefault();
      event.stopPropagation();
    }
  }
}

/**
 * Draws the cells as they are stored, before the chip or the glass turns, inverts or reorders them.
 *
 * @param {DotMemory} memory
 * @param {Int32Array} cells
 * @param {Int32Array} shown
 */
function paint({ columns, rows, bits, colour }, cells, shown) {
  // Green takes any bit that is left over, as in RGB565.
  const outer = Math.floor(bits / 3);
  const green = bits - 2 * outer;
  /** @param {number} value @param {number} width */
  const level = (value, width) => Math.round(((value & (2 ** width - 1)) * 0xff) / (2 ** width - 1));
  /** @param {number} value */
  const rgb = (value) =>
    colour
      ? (level(value >> (outer + green), outer) << 16) | (level(value >> outer, green) << 8) | level(value, outer)
      : level(value, bits) * 0x010101;
  const canvas = colourBitmap(columns, rows, (set) => {
    cells.forEach((value, index) => {
      if (value !== UNWRITTEN) {
        set(index % columns, Math.floor(index / columns), rgba(rgb(value), 1));
      }
    });
  });
  /** @param {string} name @param {(index: number, x: number, y: number) => boolean} has */
  const layer = (name, has) =>
    dotBitmap(columns, rows, themeColour(name), (set) => {
      for (let index = 0; index < cells.length; index++) {
        const [x, y] = [index % columns, Math.floor(index / columns)];
        if (has(index, x, y)) {
          set(x, y);
        }
      }
    });
  const context = contextOf(canvas);
  context.drawImage(
    layer("unwritten", (index, x, y) => cells[index] === UNWRITTEN && ((x ^ y) & 4) === 0),
    0,
    0,
  );
  context.globalAlpha = HIDDEN_OPACITY;
  context.drawImage(
    layer("hidden", (index) => shown[index] === 0),
    0,
    0,
  );
  return canvas;
}
