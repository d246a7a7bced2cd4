// Draws pin waveforms as a logic analyser does, with a measured interval against its limit.

/** @import { Margin, Measurement, Waveform } from "../api-types.js" */
import { contextOf, themeColour } from "../dom.js";
import { duration, hex, instant } from "../format.js";

export const NAMES_WIDTH = 56;

// In CSS pixels.
export const AXIS_HEIGHT = 20;
const NOTE_HEIGHT = 20;
const TICK_SPACING = 120;
const TALLEST_LANE = 36;

const DATA_PINS = ["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"];

const VERDICTS = {
  broken: { colour: "error", words: "broken" },
  "too coarse": { colour: "faint", words: "too coarse to tell" },
  met: { colour: "met", words: "met" },
};

/** @typedef {Measurement & Pick<Margin, "verdict">} Interval */

/** @typedef {{from: number, span: number, cursor: number, isPastPins?: boolean, interval?: Interval}} View */

/**
 * A stretch in which a lane keeps its value, which is absent if unknown.
 *
 * @typedef {{start: number, end: number, value?: number}} Level
 */

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Waveform & {to: number}} waveform with the time up to which it was fetched
 * @param {View} view
 */
export function drawWaves(canvas, waveform, view) {
  const plot = new WaveCanvas(canvas, view);
  const lanes = lanesOf(waveform.pins);
  const top = AXIS_HEIGHT + NOTE_HEIGHT * (view.interval ? 2 : 1) + 4;
  const pitch = Math.min(TALLEST_LANE, (plot.height - top) / lanes.length);
  const height = Math.round(0.6 * pitch);
  /** @param {number} lane */
  const topOf = (lane) => Math.round(top + (lane + 0.2) * pitch) + 0.5;
  const { captured = { from: -Infinity, to: Infinity } } = waveform;
  const known = waveform.complete ? Math.min(waveform.to, captured.to) : (waveform.samples.at(-1)?.time ?? view.from);

  lanes.forEach(({ name }, lane) => {
    plot.text(name, NAMES_WIDTH - 8, topOf(lane) + height / 2, "text", "right");
  });
  plot.clipToPlot();
  drawAxis(plot);
  drawEnds(plot, captured);
  if (view.interval) {
    drawInterval(plot, view.interval);
  } else {
    drawSteps(plot, waveform.steps);
  }
  lanes.forEach(({ bits }, lane) => {
    const levels = levelsOf(waveform, bits, known);
    (bits.length > 1 ? drawBus : drawPin)(plot, levels, topOf(lane), height, bits.length / 4);
    markEdges(plot, levels, topOf(lane) + height / 2);
  });
  const below = top + lanes.length * pitch + NOTE_HEIGHT / 2;
  // With no A0, the bus has bytes or bits of its own, which would seem to have been missed.
  if (!waveform.pins.includes("A0") && !view.interval && below + NOTE_HEIGHT / 2 < plot.height) {
    plot.text("Only bytes that reach the controller are labelled", NAMES_WIDTH, below, "faint", "left");
  }
  if (!waveform.complete) {
    plot.text("Too many edges to draw: zoom in", plot.width - 8, AXIS_HEIGHT + NOTE_HEIGHT / 2, "warning", "right");
  }
  if (!view.interval) {
    plot.box(plot.x(view.cursor) - 1, AXIS_HEIGHT, 2, plot.height, "accent");
  }
}

/** A canvas in CSS pixels and theme colours, with time along it. */
export class WaveCanvas {
  /** @type {Map<string, string>} */
  #colours = new Map();

  /** @param {HTMLCanvasElement} canvas @param {View} view */
  constructor(canvas, view) {
    this.view = view;
    this.width = canvas.clientWidth;
    this.height = canvas.clientHeight;
    canvas.width = Math.round(this.width * devicePixelRatio);
    canvas.height = Math.round(this.height * devicePixelRatio);
    this.context = contextOf(canvas);
    this.context.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(this.context, { font: `11px ${getComputedStyle(canvas).fontFamily}`, textBaseline: "middle" });
  }

  /**
   * What lies far outside is brought near, since a canvas loses precision on huge numbers.
   *
   * @param {number} time
   */
  x(time) {
    const share = Math.max(-1, Math.min(2, (time - this.view.from) / this.view.span));
    return Math.round(NAMES_WIDTH + share * (this.width - NAMES_WIDTH));
  }

  clipToPlot() {
    this.context.rect(NAMES_WIDTH, 0, this.width, this.height);
    this.context.clip();
  }

  /** @param {string} name @param {number} opacity */
  use(name, opacity = 1) {
    const colour = this.#colours.get(name) ?? themeColour(name);
    this.#colours.set(name, colour);
    return Object.assign(this.context, { fillStyle: colour, strokeStyle: colour, globalAlpha: opacity });
  }

  /** @param {number} x @param {number} y @param {number} width @param {number} height @param {string} colour */
  box(x, y, width, height, colour, opacity = 1) {
    this.use(colour, opacity).fillRect(x, y, width, height);
  }

  /** @param {string} text @param {number} x @param {number} y @param {string} colour @param {CanvasTextAlign} align */
  text(text, x, y, colour, align) {
    this.context.textAlign = align;
    this.use(colour).fillText(text, x, y);
  }

  /** @param {string} text */
  widthOf(text) {
    return this.context.measureText(text).width;
  }
}

/**
 * The eight data lines share one lane, as do the upper four of a 4-bit bus.
 *
 * @param {string[]} pins
 */
function lanesOf(pins) {
  const bus = [DATA_PINS, DATA_PINS.slice(4)].find((lines) => lines.every((pin) => pins.includes(pin)));
  const single = pins.flatMap((name, bit) => (bus?.includes(name) ? [] : [{ name, bits: [bit] }]));
  return bus ? [...single, { name: `D7–${8 - bus.length}`, bits: bus.map((pin) => pins.indexOf(pin)) }] : single;
}

/** @param {Waveform} waveform @param {number[]} bits @param {number} end */
function levelsOf({ samples }, bits, end) {
  /** @param {number} word */
  const gather = (word) => bits.reduce((value, bit, index) => value | (((word >> bit) & 1) << index), 0);
  /** @type {Level[]} */
  const levels = [];
  for (const sample of samples) {
    const value = gather(sample.unknown) === 0 ? gather(sample.levels) : undefined;
    const last = levels.at(-1);
    if (!last || last.value !== value) {
      if (last) {
        last.end = sample.time;
      }
      levels.push({ start: sample.time, end, value });
    }
  }
  return levels;
}

/**
 * Returns the smallest of 1, 2, 5, 10, 20 and so on that is no less than a number.
 *
 * @param {number} least
 */
export function roundStep(least) {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
}

/** @param {WaveCanvas} plot */
export function drawAxis(plot) {
  const { from, span } = plot.view;
  // Late in a long capture, a time takes many digits.
  const pixels = Math.max(TICK_SPACING, plot.widthOf(instant(from, span / 100)) + 12);
  const least = (span * pixels) / Math.max(pixels, plot.width - NAMES_WIDTH);
  const spacing = roundStep(least);
  for (let tick = 0; tick <= span / spacing + 1; tick++) {
    const time = (Math.floor(from / spacing) + tick) * spacing;
    const x = plot.x(time);
    plot.box(x, 0, 1, plot.height, "line", 0.7);
    // Half of 14.30 ms would read as 30 ms.
    const label = instant(time, spacing);
    if (x + 5 >= NAMES_WIDTH && x + 5 + plot.widthOf(label) <= plot.width) {
      plot.text(label, x + 5, AXIS_HEIGHT / 2 + 1, "faint", "left");
    }
  }
}

/**
 * Shades what lies outside the capture.
 *
 * @param {WaveCanvas} plot
 * @param {{from: number, to: number}} captured
 */
function drawEnds(plot, captured) {
  const [left, right] = [plot.x(captured.from), plot.x(captured.to)];
  const middle = (AXIS_HEIGHT + plot.height) / 2;
  plot.box(0, AXIS_HEIGHT, left, plot.height, "line", 0.35);
  plot.box(right, AXIS_HEIGHT, 2 * plot.width, plot.height, "line", 0.35);
  plot.text("Start of the capture", left - 10, middle, "faint", "right");
  const after = ["End of the capture", ...(plot.view.isPastPins ? ["Later traffic came", "as bus cycles"] : [])];
  after.forEach((line, index) => {
    plot.text(line, right + 10, middle + index * 16, "faint", "left");
  });
}

/** @param {WaveCanvas} plot @param {Level[]} levels @param {number} top @param {number} height */
function drawPin(plot, levels, top, height) {
  const trace = new Path2D();
  for (const { start, end, value } of levels) {
    const [left, right] = [plot.x(start) + 0.5, plot.x(end) + 0.5];
    const y = value === undefined ? top + height / 2 : top + height * (1 - value);
    if (value !== 0) {
      plot.box(left, top, right - left, height, value === undefined ? "error" : "trace", 0.13);
    }
    trace.lineTo(left, y);
    trace.lineTo(right, y);
  }
  plot.use("trace").stroke(trace);
}

/**
 * @param {WaveCanvas} plot
 * @param {Level[]} levels
 * @param {number} top
 * @param {number} height
 * @param {number} digits
 */
function drawBus(plot, levels, top, height, digits) {
  const outline = new Path2D();
  for (const { start, end, value } of levels) {
    const [left, right] = [plot.x(start) + 0.5, plot.x(end) + 0.5];
    const slope = Math.min(3, (right - left) / 2);
    for (const y of [top, top + height]) {
      outline.moveTo(left, top + height / 2);
      outline.lineTo(left + slope, y);
      outline.lineTo(right - slope, y);
      outline.lineTo(right, top + height / 2);
    }
    const [shownLeft, shownRight] = [Math.max(left, NAMES_WIDTH), Math.min(right, plot.width)];
    if (shownRight - shownLeft > 20) {
      const text = value === undefined ? "??" : hex(value);
      plot.text(text.slice(-digits), (shownLeft + shownRight) / 2, top + height / 2 + 0.5, "text", "center");
    }
  }
  plot.use("trace").stroke(outline);
}

/**
 * Each label ends at the edge on which the chip took the byte.
 *
 * @param {WaveCanvas} plot
 * @param {Waveform["steps"]} steps
 */
function drawSteps(plot, steps) {
  let free = NAMES_WIDTH;
  for (const { time, text } of steps) {
    const x = plot.x(time);
    const label = [text, text.slice(-2)].find((each) => plot.widthOf(each) + 10 <= x - free);
    const width = label ? plot.widthOf(label) + 8 : 1;
    plot.box(x - width, AXIS_HEIGHT + 2, width, NOTE_HEIGHT - 4, "accent", label ? 0.16 : 0.6);
    plot.text(label ?? "", x - 4, AXIS_HEIGHT + NOTE_HEIGHT / 2 + 0.5, "text", "right");
    free = Math.max(free, x);
  }
}

/**
 * Two bars from the same start: what was measured, and the least that is allowed.
 *
 * @param {WaveCanvas} plot
 * @param {Interval} interval
 */
function drawInterval(plot, { symbol, measured, limit, end, verdict }) {
  const start = end - measured;
  const { colour, words } = VERDICTS[verdict];
  const left = plot.x(start);
  plot.box(left, AXIS_HEIGHT, plot.x(end) - left, plot.height, colour, 0.12);
  const bars = [
    { text: `${symbol} ${duration(measured)}`, right: plot.x(end), colour },
    { text: `minimum ${duration(limit)}`, right: plot.x(start + limit), colour: "accent" },
  ];
  bars.forEach((bar, row) => {
    const middle = AXIS_HEIGHT + (row + 0.5) * NOTE_HEIGHT;
    plot.box(left, middle - 3, Math.max(1, bar.right - left), 6, bar.colour);
    plot.box(bar.right, middle - 3, 1, plot.height, bar.colour);
    plot.text(bar.text, left - 8, middle, bar.colour, "right");
  });
  plot.text(words, plot.x(start + Math.max(measured, limit)) + 8, AXIS_HEIGHT + NOTE_HEIGHT / 2, colour, "left");
  plot.box(left, AXIS_HEIGHT + NOTE_HEIGHT / 2, 1, plot.height, "faint");
}

/**
 * Marks the edges between which the interval was measured.
 *
 * @param {WaveCanvas} plot
 * @param {Level[]} levels
 * @param {number} y
 */
function markEdges(plot, levels, y) {
  const { interval } = plot.view;
  for (const { start } of interval ? levels.slice(1) : []) {
    if (interval && (start === interval.end || start === interval.end - interval.measured)) {
      plot.context.beginPath();
      plot.context.arc(plot.x(start) + 0.5, y, 3, 0, 2 * Math.PI);
      plot.use("text").fill();
    }
  }
}
