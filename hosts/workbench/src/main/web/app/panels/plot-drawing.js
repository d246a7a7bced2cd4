// Draws readings against time: numbers as steps, and all else as labelled bands.

/** @import { Column, Still } from "../api-types.js" */
import { wordsFor } from "../film.js";
import { lastIndexWhere } from "../screens.js";
import { AXIS_HEIGHT, drawAxis, NAMES_WIDTH, roundStep, WaveCanvas } from "./wave-drawing.js";

// In CSS pixels.
const VALUE_SPACING = 20;
const LANE_PADDING = 9;
const BAND_PADDING = 3;
const LINE = 2;
const POINT_SPACING = 12;

/** @typedef {{column: Column, index: number, isNumeric: boolean}} Series */
/** @typedef {Series & {top: number, height: number}} Lane */

/**
 * A screen, and the pixels from it to the next.
 *
 * @typedef {{screen: Still, left: number, right: number}} Stretch
 */

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Still[]} screens
 * @param {Lane[]} lanes
 * @param {{from: number, span: number, cursor: number, end: number, hovered?: Still}} view
 */
export function drawPlot(canvas, screens, lanes, view) {
  const plot = new WaveCanvas(canvas, view);
  const xOf = (/** @type {number} */ time) => Math.max(NAMES_WIDTH, Math.min(plot.width, plot.x(time)));
  const first = Math.max(
    0,
    lastIndexWhere(screens, ({ time }) => time <= view.from),
  );
  const last = lastIndexWhere(screens, ({ time }) => time <= view.from + view.span);
  const stretches = screens.slice(first, last + 1).map((screen) => ({
    screen,
    left: xOf(screen.time),
    right: xOf(screens[screen.number]?.time ?? Infinity),
  }));

  plot.context.save();
  plot.clipToPlot();
  drawAxis(plot);
  plot.context.restore();
  plot.context.beginPath();
  plot.context.rect(0, AXIS_HEIGHT, plot.width, plot.height);
  plot.context.clip();
  const hovered = stretches.find(({ screen }) => screen === view.hovered);
  if (hovered) {
    plot.box(hovered.left, 0, Math.max(1, hovered.right - hovered.left), plot.height, "accent", 0.14);
  }
  for (const lane of lanes) {
    plot.box(0, lane.top, plot.width, 1, "line");
    drawBands(plot, stretches, lane);
    if (lane.isNumeric) {
      drawSteps(plot, stretches, lane);
    }
  }
  // What lies after the end only makes room for the last screen, and is faded.
  plot.box(xOf(view.end) + POINT_SPACING / 2, 0, plot.width, plot.height, "panel", 0.45);
  if (view.cursor >= view.from && view.cursor <= view.from + view.span) {
    plot.box(plot.x(view.cursor) - 1, 0, 2, plot.height, "accent");
  }
}

/**
 * Draws each run of equal text. In a lane of numbers, those are the gaps.
 *
 * @param {WaveCanvas} plot
 * @param {Stretch[]} stretches
 * @param {Lane} lane
 */
function drawBands(plot, stretches, { column, index, isNumeric, top, height }) {
  let start = 0;
  let drawnTo = 0;
  stretches.forEach(({ screen, right }, at) => {
    const reading = screen.readings[index] ?? "";
    if (reading === stretches[at + 1]?.screen.readings[index]) {
      return;
    }
    const left = stretches[start]?.left ?? 0;
    start = at + 1;
    if ((isNumeric && screen.values[index] !== null) || right < drawnTo) {
      return;
    }
    const words = wordsFor(column, reading);
    const isFilled = column.kind === "icon" ? reading === "1" : words !== "";
    const width = Math.max(1, right - left - 1);
    if (isFilled) {
      plot.box(
        left,
        top + BAND_PADDING + 1,
        width,
        height - 2 * BAND_PADDING - 1,
        isNumeric ? "warning" : "trace",
        0.22,
      );
      drawnTo = left + width;
    }
    plot.text(shortened(plot, words, width - 8), left + 4, top + height / 2 + 1, isFilled ? "text" : "faint", "left");
  });
}

/** @param {WaveCanvas} plot @param {string} text @param {number} room */
function shortened(plot, text, room) {
  const fitting = room > 0 ? Math.floor(room / plot.widthOf("0")) : 0;
  return text.length <= fitting ? text : fitting < 3 ? "" : `${text.slice(0, fitting - 1)}…`;
}

/**
 * Each column of pixels covers all the values that fall into it, so that no spike is lost however many there are.
 *
 * @param {WaveCanvas} plot
 * @param {Stretch[]} stretches
 * @param {Lane} lane
 */
function drawSteps(plot, stretches, lane) {
  const lows = new Float64Array(plot.width + 1).fill(Infinity);
  const highs = new Float64Array(plot.width + 1).fill(-Infinity);
  for (const { screen, left, right } of stretches) {
    const value = screen.values[lane.index] ?? undefined;
    for (let x = left; value !== undefined && x <= right; x++) {
      lows[x] = Math.min(lows[x] ?? value, value);
      highs[x] = Math.max(highs[x] ?? value, value);
    }
  }
  const [least, most] = [Math.min(...lows), Math.max(...highs)];
  if (least > most) {
    return;
  }
  const yOf = drawScale(plot, lane, least, most);
  const context = plot.use("trace");
  lows.forEach((low, x) => {
    if (low !== Infinity) {
      const top = yOf(highs[x] ?? low);
      context.fillRect(x - LINE / 2, top - LINE / 2, LINE, yOf(low) - top + LINE);
    }
  });
  for (const { screen, left } of stretches.length * POINT_SPACING < plot.width ? stretches : []) {
    const value = screen.values[lane.index] ?? undefined;
    if (value !== undefined && screen.time >= plot.view.from) {
      context.beginPath();
      context.arc(left, yOf(value), LINE + 1, 0, 2 * Math.PI);
      context.fill();
    }
  }
}

/**
 * Draws the axis for a range, and returns the height at which a value lies.
 *
 * @param {WaveCanvas} plot
 * @param {Lane} lane
 * @param {number} least
 * @param {number} most
 */
function drawScale(plot, { top, height }, least, most) {
  const room = height - 2 * LANE_PADDING;
  const yOf = (/** @type {number} */ value) =>
    Math.round(top + LANE_PADDING + room * (least === most ? 0.5 : (most - value) / (most - least)));
  const step = roundStep(((most - least) * VALUE_SPACING) / room);
  const lowest = Math.ceil(least / step);
  const count = Math.floor(most / step) - lowest + 1;
  const marks = count >= 2 ? Array.from({ length: count }, (_, at) => (lowest + at) * step) : new Set([least, most]);
  for (const value of marks) {
    plot.box(NAMES_WIDTH, yOf(value), plot.width, 1, "line", 0.5);
    const label = String(Number(value.toPrecision(13)));
    Object.assign(plot.use("faint"), { textAlign: "right" }).fillText(
      label,
      NAMES_WIDTH - 6,
      yOf(value),
      NAMES_WIDTH - 8,
    );
  }
  return yOf;
}
