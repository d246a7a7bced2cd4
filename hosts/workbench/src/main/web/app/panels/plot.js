// The readings of the screens against time.

/** @import { Column, Still } from "../api-types.js" */
/** @import { Series } from "./plot-drawing.js" */
import { button, find, make, onThemeChange } from "../dom.js";
import { describe, goTo, moveByKey, timeOf, wordsFor } from "../film.js";
import { grouped } from "../format.js";
import { film, lastIndexWhere, screenAt } from "../screens.js";
import { download, state, workspace } from "../session.js";
import { whenChanged } from "../signal.js";
import { fieldAdvice } from "./plot-advice.js";
import { drawPlot } from "./plot-drawing.js";
import { NAMES_WIDTH } from "./wave-drawing.js";

/** The share of the axis after the traffic's end, where the last screen can be seen and clicked however short it was. */
const AFTER_END = 0.08;
const SHORTEST_SPAN = 1e8;

const panel = find("div", "plot");
const laneList = make("dl", { id: "lanes" });
const canvas = make("canvas", { id: "plot-canvas", tabIndex: 0, role: "slider", ariaLabel: "Readings by screen" });
const chart = make("div", { className: "chart" }, laneList, canvas);
const advice = make("div", { id: "plot-advice" });
const readout = make("span", { id: "plot-readout" });
const saveLink = make("a", { id: "plot-csv", download: "", title: "Save the screens and their readings" }, "CSV");

/** @type {(Series & {row: HTMLElement, value: HTMLElement})[]} */
let lanes = [];

/**
 * The part of the time that is on show, if not all of it.
 *
 * @type {{from: number, span: number} | undefined}
 */
let zoomed;

/**
 * Where the pointer is on the canvas, in CSS pixels.
 *
 * @type {number | undefined}
 */
let pointer;

export function startPlot() {
  const aside = make(
    "div",
    { className: "aside", hidden: true },
    readout,
    zoomButton("−", "Zoom out", 2),
    zoomButton("+", "Zoom in", 0.5),
    saveLink,
  );
  aside.dataset.tab = "plot";
  panel.parentElement?.querySelector("header")?.append(aside);
  panel.append(chart, advice);
  canvas.ariaValueMin = "0";
  canvas.onkeydown = onKey;
  canvas.onpointermove = (event) => point(event.offsetX);
  canvas.onpointerleave = () => point(undefined);
  // A click has whole pixels only, and could hit another screen than the one being read.
  canvas.onclick = (event) => goTo(screenUnder(pointer ?? event.offsetX));
  panel.onscroll = draw;
  new ResizeObserver(draw).observe(panel);
  onThemeChange(draw);
  const forgetZoom = whenChanged(() => {
    zoomed = undefined;
  });
  film.watch((shown) => {
    forgetZoom(shown?.id);
    draw();
  });
  state.watch(() => {
    followPresent();
    draw();
  });
}

/** @param {string} sign @param {string} name @param {number} factor */
function zoomButton(sign, name, factor) {
  const label = `${name} on the plot`;
  return Object.assign(
    button("quiet small", () => zoom(factor), sign),
    { ariaLabel: label, title: label },
  );
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const factor = { "+": 0.5, "=": 0.5, "-": 2 }[event.key];
  if (factor && !(event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    zoom(factor);
  } else {
    pointer = undefined;
    moveByKey(event);
  }
}

/** @param {number | undefined} x */
function point(x) {
  pointer = x;
  draw();
}

function whole() {
  const from = film.value?.screens[0]?.began ?? 0;
  return { from, span: Math.max(SHORTEST_SPAN, endTime() - from) * (1 + AFTER_END) };
}

function endTime() {
  return film.value?.end ?? film.value?.screens.at(-1)?.time ?? 0;
}

/** @param {number} factor */
function zoom(factor) {
  const span = Math.max(SHORTEST_SPAN, factor * (zoomed ?? whole()).span);
  zoomed = span < whole().span ? aroundPresent(span) : undefined;
  draw();
}

function followPresent() {
  const time = state.value?.now.time ?? 0;
  if (zoomed && (time < zoomed.from || time > zoomed.from + zoomed.span)) {
    zoomed = aroundPresent(zoomed.span);
  }
}

/** @param {number} span */
function aroundPresent(span) {
  const latest = endTime() - span / (1 + AFTER_END);
  return { from: Math.max(whole().from, Math.min(latest, (state.value?.now.time ?? 0) - span / 2)), span };
}

/** @param {number} x @returns {Still | undefined} */
function screenUnder(x) {
  const { from, span } = zoomed ?? whole();
  const screens = film.value?.screens ?? [];
  const time = from + (span * (x - NAMES_WIDTH)) / (canvas.clientWidth - NAMES_WIDTH);
  return x < NAMES_WIDTH ? undefined : screens[lastIndexWhere(screens, (screen) => screen.time <= time)];
}

const makeLanes = whenChanged((/** @type {Series[]} */ wanted) => {
  lanes = wanted.map((series) => {
    const { column, isNumeric } = series;
    const value = make("dd", {});
    const name = make("dt", { title: column.name }, column.name);
    return { ...series, value, row: make("div", { className: isNumeric ? "numeric" : "" }, name, value) };
  });
  laneList.replaceChildren(...lanes.map(({ row }) => row));
});

const drawAdvice = whenChanged((/** @type {Parameters<typeof fieldAdvice>[0] | undefined} */ module) => {
  advice.replaceChildren(...(module ? fieldAdvice(module) : []));
});

function draw() {
  const now = state.value?.now;
  if (panel.hidden) {
    return;
  }
  const { columns = [], screens = [] } = film.value ?? {};
  const hasFields = columns.some(({ kind }) => kind !== "text");
  const id = workspace.value?.result?.setup.module;
  drawAdvice(film.value && now && id && !hasFields ? { id, glass: now.screen.glass } : undefined);
  // Beside fields, the whole text is only a band, and comes last.
  const isMinor = (/** @type {Column} */ { kind }) => kind === "text" && hasFields;
  makeLanes(
    columns
      .map((column, index) => ({
        column,
        index,
        isNumeric: column.kind !== "icon" && !isMinor(column) && screens.some(({ values }) => values[index] !== null),
      }))
      .sort((one, other) => Number(isMinor(one.column)) - Number(isMinor(other.column))),
  );
  chart.hidden = !now || columns.length === 0;
  Object.assign(saveLink, { href: download("screens.csv"), hidden: Boolean(film.value?.limit) });
  const present = now && screenAt(now);
  const hovered = pointer === undefined ? undefined : screenUnder(pointer);
  const read = hovered ?? present;
  readout.textContent = read ? `Screen ${grouped(read.number)} · ${timeOf(read)}` : "";
  for (const { column, index, value } of lanes) {
    const words = read ? wordsFor(column, read.readings[index] ?? "") : "";
    Object.assign(value, { textContent: words, title: words });
  }
  Object.assign(canvas, {
    ariaValueMax: String(screens.length),
    ariaValueNow: String(present?.number ?? 0),
    ariaValueText: present ? describe(present) : "No screen here",
  });
  if (now && !chart.hidden) {
    canvas.style.height = `${Math.min(panel.clientHeight, laneList.offsetHeight)}px`;
    drawPlot(canvas, screens, lanesInView(), { ...(zoomed ?? whole()), cursor: now.time, end: endTime(), hovered });
  }
}

/** The canvas stays in place while the names scroll, so its size does not grow with their number. */
function lanesInView() {
  const { top, height } = canvas.getBoundingClientRect();
  return lanes
    .map(({ row, ...series }) => {
      const box = row.getBoundingClientRect();
      return { ...series, top: Math.round(box.top - top), height: Math.round(box.height) };
    })
    .filter((lane) => lane.top < height && lane.top + lane.height > 0);
}
