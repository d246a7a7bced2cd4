// The stretch of pin waveforms on show: it follows the position, and can be dragged and zoomed.

/** @import { Waveform } from "../api-types.js" */
import { find, onThemeChange } from "../dom.js";
import { duration } from "../format.js";
import { pickedInterval, read, seek, state, workspace } from "../session.js";
import { coalesced } from "../signal.js";
import { tab } from "./tabs.js";
import { drawWaves, NAMES_WIDTH } from "./wave-drawing.js";

// In picoseconds.
const NARROWEST = 1e4;
const WIDEST = 1e13;
const FIRST_TRY = 2e6;

const STEPS_TO_FIT = 4;
const EDGES_TO_FIT = 60;
const DRAG_PIXELS = 4;

// As shares of the width. An interval's labels go to its left.
const CURSOR_SHARE = 0.7;
const INTERVAL_START = 0.4;
const INTERVAL_SHARE = 0.3;

const canvas = find("canvas", "wave-canvas");

let from = 0;
/** 0 until it has been fitted to the capture's pace. */
let span = 0;
/** @type {Waveform | undefined} */
let waveform;
let followed = Number.NaN;

export function startWaves() {
  canvas.role = "img";
  workspace.watch((shown) => {
    if (!shown) {
      [span, waveform, followed] = [0, undefined, Number.NaN];
    }
  });
  state.watch(followPosition);
  tab.watch(fetchWaves);
  pickedInterval.watch(frameInterval);
  new ResizeObserver(draw).observe(find("div", "waves"));
  onThemeChange(draw);
  find("button", "zoom-in").onclick = () => zoom(0.5);
  find("button", "zoom-out").onclick = () => zoom(2);
  canvas.onwheel = (event) => {
    event.preventDefault();
    zoom(1.25 ** Math.sign(event.deltaY), timeAt(event));
  };
  canvas.onpointerdown = drag;
}

/** @param {number} factor @param {number} fixed the time that stays in its place */
export function zoom(factor, fixed = pickedInterval.value?.end ?? cursor()) {
  if (span > 0) {
    const next = Math.max(NARROWEST, Math.min(WIDEST, span * factor));
    const pivot = Math.max(from, Math.min(from + span, fixed));
    show(pivot - ((pivot - from) * next) / span, next);
  }
}

function cursor() {
  return state.value?.now.time ?? 0;
}

/** @param {MouseEvent} event */
function timeAt(event) {
  return from + (span * (event.offsetX - NAMES_WIDTH)) / (canvas.clientWidth - NAMES_WIDTH);
}

/**
 * A press that does not move is a click, which goes to that time.
 *
 * @param {PointerEvent} press
 */
function drag(press) {
  const grabbed = timeAt(press);
  let hasMoved = false;
  canvas.setPointerCapture(press.pointerId);
  canvas.onpointermove = (event) => {
    hasMoved ||= Math.abs(event.clientX - press.clientX) > DRAG_PIXELS;
    if (hasMoved) {
      show(from + grabbed - timeAt(event), span);
    }
  };
  canvas.onpointerup = () => hasMoved || seek({ time: grabbed });
  canvas.onlostpointercapture = () => Object.assign(canvas, { onpointermove: null, onpointerup: null });
}

function followPosition() {
  const time = cursor();
  const hasLeftView = time !== followed && (time < from + 0.05 * span || time > from + 0.95 * span);
  followed = time;
  show(hasLeftView ? time - CURSOR_SHARE * span : from, span);
}

function frameInterval() {
  const interval = pickedInterval.value;
  if (interval) {
    const longest = Math.max(interval.measured, interval.limit, NARROWEST);
    const length = longest / INTERVAL_SHARE;
    show(interval.end - interval.measured - INTERVAL_START * length, length);
  } else {
    draw();
  }
}

/** @param {number} start @param {number} length */
function show(start, length) {
  [from, span] = [start, length];
  draw();
  fetchWaves();
}

const fetchWaves = coalesced(async () => {
  if (tab.value === "waves" && state.value) {
    if (span === 0 && workspace.value?.result?.wiring) {
      await fitToBusSpeed();
    }
    waveform = await read("/waveform", { from, to: from + span });
    draw();
  }
});

/** Widens the view until it holds a few bytes, since buses differ in speed a thousandfold. */
async function fitToBusSpeed() {
  const time = cursor();
  let length = FIRST_TRY;
  for (; length < WIDEST / 100; length *= 2) {
    /** @type {Waveform | undefined} */
    const tried = await read("/waveform", {
      from: time - CURSOR_SHARE * length,
      to: time + (1 - CURSOR_SHARE) * length,
    });
    if (!tried || tried.steps.length >= STEPS_TO_FIT || tried.samples.length >= EDGES_TO_FIT) {
      break;
    }
  }
  if (span === 0 && state.value) {
    [from, span] = [cursor() - CURSOR_SHARE * length, length];
  }
}

function draw() {
  const hasPins = (waveform?.pins.length ?? 0) > 0;
  const interval = pickedInterval.value;
  canvas.hidden = !hasPins;
  find("p", "no-waves").hidden = hasPins || !waveform;
  find("span", "wave-span").textContent = hasPins ? duration(span) : "";
  if (waveform && hasPins && tab.value === "waves") {
    drawWaves(canvas, waveform, { from, span, cursor: cursor(), interval });
    const measured =
      interval &&
      ` ${interval.symbol} measures ${duration(interval.measured)}, against a minimum of ${duration(interval.limit)}.`;
    canvas.ariaLabel = `Waveforms of ${waveform.pins.join(", ")}.${measured ?? ""}`;
  }
}
