// The whole RAM of each chip: in hex, and for a graphic chip as a picture too.

/** @import { DotMemory, Memory } from "../api-types.js" */
import { contextOf, find, make, onThemeChange, reveal, themeColour } from "../dom.js";
import { dotBitmap } from "../dot-bitmap.js";
import { pickedDot, state } from "../session.js";
import { DotMemoryView } from "./dot-ram.js";
import { showCell, UNWRITTEN } from "./ram-cell.js";
import { tab } from "./tabs.js";

const BITS = 8;
const BLOCK_COLUMNS = 16;
const PICTURE_WIDTH = 200;
const LARGEST_SCALE = 4;

const panel = find("div", "ram");

/** One memory. Its cells are made once and then changed in place, since a seek must not rebuild thousands. */
class MemoryView {
  /** @param {string} title @param {Memory} memory @param {boolean} isGraphic */
  constructor(title, { columns, cells }, isGraphic) {
    this.columns = columns;
    this.cells = cells.map((_, index) =>
      make("td", { title: `Row ${Math.floor(index / columns)}, column ${index % columns}` }, ""),
    );
    const rows = Math.ceil(cells.length / columns);
    const blocks = range(0, columns, BLOCK_COLUMNS).map((first) => this.#makeBlock(first, rows));
    this.scroller = make(
      "div",
      { className: "cells", tabIndex: 0, role: "group", ariaLabel: `${title} in hex` },
      ...blocks,
    );
    // Left and right scroll the table here, and do not move through time.
    this.scroller.onkeydown = (event) => event.key.startsWith("Arrow") && event.stopPropagation();
    this.picture = isGraphic ? this.#makePicture(title, rows) : undefined;
    this.element = make(
      "section",
      {},
      make("h3", {}, title),
      make("div", { className: "memory" }, this.picture, this.scroller),
    );
  }

  /**
   * Some of the columns, as a table of their own, which the browser need not lay out while it is out of view.
   *
   * @param {number} first
   * @param {number} rows
   */
  #makeBlock(first, rows) {
    const columns = range(first, Math.min(first + BLOCK_COLUMNS, this.columns));
    const headings = columns.map((column) => make("th", { scope: "col" }, String(column)));
    const lines = range(0, rows).map((row) =>
      make(
        "tr",
        {},
        make("th", { scope: "row" }, String(row)),
        ...columns.map((column) => this.cells[row * this.columns + column]),
      ),
    );
    const block = make("div", {}, make("table", {}, make("tr", {}, make("th", {}), ...headings), ...lines));
    block.style.setProperty("--columns", String(columns.length + 1));
    block.style.setProperty("--rows", String(rows + 1));
    return block;
  }

  /** @param {string} title @param {number} rows */
  #makePicture(title, rows) {
    const picture = make("canvas", {
      width: this.columns,
      height: rows * BITS,
      role: "img",
      ariaLabel: `${title} as dots`,
    });
    picture.style.width = `${this.columns * Math.max(1, Math.min(LARGEST_SCALE, Math.floor(PICTURE_WIDTH / this.columns)))}px`;
    picture.onclick = ({ offsetX, offsetY }) => {
      const row = Math.floor((offsetY / picture.clientHeight) * rows);
      const cell = this.cells[row * this.columns + Math.floor((offsetX / picture.clientWidth) * this.columns)];
      if (cell) {
        reveal(cell, this.scroller);
      }
    };
    return picture;
  }

  /** @param {Memory} memory @param {Memory | undefined} before @param {number} picked the index of a cell, or -1 */
  show(memory, before, picked) {
    const comparable = before?.cells.length === memory.cells.length ? before : memory;
    this.cells.forEach((cell, index) => {
      const value = memory.cells[index] ?? UNWRITTEN;
      showCell(cell, value, 2, {
        isHidden: memory.shown[index] === "0",
        isChanged: value !== comparable.cells[index],
        isPicked: index === picked,
      });
    });
    if (this.picture) {
      paint(this.picture, memory);
    }
    const cell = this.cells[picked];
    if (cell) {
      reveal(cell, this.scroller);
      reveal(cell, panel);
    }
  }
}

/**
 * Each byte is a column of eight dots, lowest bit on top.
 *
 * @param {HTMLCanvasElement} picture
 * @param {Memory} memory
 */
function paint(picture, { cells, columns, shown }) {
  /** @type {Record<string, (value: number, isHidden: boolean, x: number) => number>} */
  const bitsByColour = {
    hidden: (_, isHidden) => (isHidden ? 0xff : 0),
    // A chequer tells what was never written from what is clear, hidden or not.
    unwritten: (value, _, x) => (value === UNWRITTEN ? 0x55 << (x & 1) : 0),
    text: (value) => (value === UNWRITTEN ? 0 : value),
  };
  const context = contextOf(picture);
  context.clearRect(0, 0, picture.width, picture.height);
  for (const [colour, bitsOf] of Object.entries(bitsByColour)) {
    const layer = dotBitmap(picture.width, picture.height, themeColour(colour), (set) => {
      cells.forEach((value, index) => {
        const bits = bitsOf(value, shown[index] === "0", index % columns);
        for (let bit = 0; bit < BITS; bit++) {
          if ((bits >> bit) & 1) {
            set(index % columns, Math.floor(index / columns) * BITS + bit);
          }
        }
      });
    });
    context.drawImage(layer, 0, 0);
  }
}

/** @param {number} from @param {number} to @param {number} stride */
function range(from, to, stride = 1) {
  return Array.from({ length: Math.ceil((to - from) / stride) }, (_, index) => from + index * stride);
}

/** @type {(MemoryView | DotMemoryView)[]} */
let views = [];
let shape = "";

export function startRam() {
  state.watch(draw);
  pickedDot.watch(draw);
  tab.watch(draw);
  onThemeChange(draw);
}

function draw() {
  if (tab.value !== "ram") {
    return;
  }
  const chips = state.value?.now.chips ?? [];
  const memories = chips.flatMap((chip, number) =>
    chip.memories.map((memory, index) => ({
      title: chips.length > 1 ? `${memory.name}, chip ${number + 1}` : memory.name,
      memory,
      before: state.value?.before?.chips[number]?.memories[index],
      isGraphic: chip.graphic,
      number,
    })),
  );
  const nextShape = JSON.stringify(
    memories.map(({ title, memory }) => [
      title,
      memory.columns,
      isOfDots(memory) ? [memory.rows] : memory.cells.length,
    ]),
  );
  if (nextShape !== shape) {
    shape = nextShape;
    views = memories.map(({ title, memory, isGraphic }) =>
      isOfDots(memory) ? new DotMemoryView(title, memory) : new MemoryView(title, memory, isGraphic),
    );
    panel.replaceChildren(...views.map((view) => view.element));
  }
  const cell = pickedDot.value?.cell;
  memories.forEach(({ memory, before, number }, index) => {
    const isPicked = cell?.chip === number && cell.memory === memory.name;
    const picked = isPicked ? cell.row * memory.columns + cell.column : -1;
    const view = views[index];
    // The module may have changed since the state before.
    if (view instanceof DotMemoryView && isOfDots(memory)) {
      view.show(memory, before && isOfDots(before) ? before : undefined, picked);
    } else if (view instanceof MemoryView && !isOfDots(memory)) {
      view.show(memory, before && !isOfDots(before) ? before : undefined, picked);
    }
  });
}

/** @param {Memory | DotMemory} memory */
function isOfDots(memory) {
  return "cellRuns" in memory;
}
