// The stretch of pin waveforms on show: it follows the position, and can be dragged and zoomed.

/** @import { Margin, Measurement, Waveform } from "../api-types.js" */
import { contextOf, find, onThemeChange } from "../dom.js";
import { duration, instant } from "../format.js";
import { isAtEnd, pickedInterval, position, read, seek, state, workspace } from "../session.js";
import { coalesced } from "../signal.js";
import { tab } from "./tabs.js";
import { drawWaves, NAMES_WIDTH } from "./wave-drawing.js";

// In picoseconds.
const NARROWEST = 1e4;
const FIRST_TRY = 2e6;

const STEPS_TO_FIT = 4;
const EDGES_TO_FIT = 60;
const DRAG_PIXELS = 4;

// As shares of the width. An interval's labels go to its left.
const CURSOR_SHARE = 0.7;
const INTERVAL_START = 0.4;
const INTERVAL_SHARE = 0.3;
const KEY_SHARE = 0.2;

const canvas = find("canvas", "wave-canvas");

let from = 0;
/** 0 until it has been fitted to the capture's pace. */
let span = 0;
/**
 * The last that was fetched, and the time up to which it goes.
 *
 * @type {Waveform & {to: number} | undefined}
 */
let waveform;
let followed = "";

export function startWaves() {
  canvas.role = "img";
  workspace.watch((shown) => {
    if (!shown) {
      [span, waveform, followed] = [0, undefined, ""];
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
    const sideways = event.shiftKey ? event.deltaX + event.deltaY : event.deltaX;
    if (Math.abs(sideways) >= Math.abs(event.deltaY)) {
      show(from + (span * sideways) / canvas.clientWidth, span);
    } else {
      zoom(1.25 ** Math.sign(event.deltaY), timeAt(event));
    }
  };
  canvas.onpointerdown = drag;
  canvas.onkeydown = pan;
}

/** @param {number} factor @param {number} fixed the time that stays in its place */
export function zoom(factor, fixed = pickedInterval.value?.end ?? cursor()) {
  const captured = waveform?.captured;
  if (captured && span > 0) {
    const widest = Math.max(span, 2 * (captured.to - captured.from));
    const next = Math.max(NARROWEST, Math.min(widest, span * factor));
    const pivot = Math.max(from, Math.min(from + span, fixed));
    show(pivot - ((pivot - from) * next) / span, next);
  }
}

/** Before the first step there may be no time yet, and the capture need not begin at 0. */
function cursor() {
  return (position() === 0 ? waveform?.captured?.from : undefined) ?? state.value?.now.time ?? 0;
}

/** @param {KeyboardEvent} event */
function pan(event) {
  const stride = event.shiftKey ? span : KEY_SHARE * span;
  const distance = { ArrowLeft: -stride, ArrowRight: stride, Home: -Infinity, End: Infinity }[event.key];
  if (distance && !(event.altKey || event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    show(from + distance, span);
  }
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
  canvas.onpointerup = () => hasMoved || seek({ time: withinCapture(grabbed) });
  canvas.onlostpointercapture = () => {
    Object.assign(canvas, { onpointermove: null, onpointerup: null });
    // A press leaves no focus here, or the arrows would stop moving through time.
    canvas.blur();
  };
}

function followPosition() {
  const time = cursor();
  const moment = `${position()} ${time}`;
  const hasLeftView = moment !== followed && (time < from + 0.05 * span || time > from + 0.95 * span);
  followed = moment;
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

/** @param {number} time */
function withinCapture(time) {
  const { from: first = time, to: last = time } = waveform?.captured ?? {};
  return Math.max(first, Math.min(last, time));
}

/**
 * The middle of the view never leaves the capture.
 *
 * @param {number} start
 * @param {number} length
 */
function show(start, length) {
  [from, span] = [withinCapture(start + length / 2) - length / 2, length];
  draw();
  fetchWaves();
}

const fetchWaves = coalesced(async () => {
  if (tab.value === "waves" && state.value) {
    await fetchStretch(from, from + span);
    if (span === 0 && waveform?.captured) {
      await fitToBusSpeed(waveform.captured);
    }
    draw();
  }
});

/** @param {number} start @param {number} to */
async function fetchStretch(start, to) {
  /** @type {Waveform | undefined} */
  const fetched = await read("/waveform", { from: start, to });
  waveform = fetched ? { ...fetched, to } : waveform;
  return fetched;
}

/**
 * Widens the view until it holds a few bytes, since buses differ in speed a thousandfold.
 *
 * @param {{from: number, to: number}} captured
 */
async function fitToBusSpeed(captured) {
  let time = withinCapture(cursor());
  let length = FIRST_TRY;
  /** @type {{time: number}[]} */
  let marks = [];
  for (; span === 0; length *= 2) {
    const tried = await fetchStretch(time - CURSOR_SHARE * length, time + (1 - CURSOR_SHARE) * length);
    const { steps = [], samples = [] } = tried ?? {};
    // The last sample may only mark the end of the capture.
    marks = steps.length >= STEPS_TO_FIT ? steps.slice(-STEPS_TO_FIT) : samples.slice(-EDGES_TO_FIT, -1);
    if (
      !tried ||
      steps.length >= STEPS_TO_FIT ||
      samples.length >= EDGES_TO_FIT ||
      length > 2 * (captured.to - captured.from)
    ) {
      break;
    }
  }
  // After a long idle end, the last bytes would be a smudge.
  const [first = 0, last = 0] = [marks[0]?.time, marks.at(-1)?.time];
  if (isAtEnd() && last > first && 4 * (last - first) < length) {
    [time, length] = [last, Math.max(NARROWEST, 2 * (last - first))];
  }
  if (span === 0 && state.value) {
    show(time - CURSOR_SHARE * length, length);
  }
}

/**
 * A finding's interval has the verdict of the margin that it is. If it is none, it is no bus timing, and is too short.
 *
 * @param {Measurement} interval
 * @returns {Margin["verdict"]}
 */
function verdictOf(interval) {
  const { result, rival } = workspace.value ?? {};
  const margin = [...(result?.margins ?? []), ...(rival?.margins ?? [])].find(
    ({ symbol, limit, end }) => symbol === interval.symbol && limit === interval.limit && end === interval.end,
  );
  return margin?.verdict ?? "broken";
}

function draw() {
  const captured = waveform?.captured;
  const note = find("p", "no-waves");
  canvas.hidden = Boolean(waveform && !captured);
  note.hidden = !canvas.hidden;
  note.textContent = state.value?.now.length
    ? "There are no pin edges here: this traffic came as bus cycles."
    : "There is no traffic yet.";
  find("span", "wave-span").textContent = captured && span > 0 ? duration(span) : "";
  if (!waveform || !captured || span === 0) {
    contextOf(canvas).reset();
  } else if (tab.value === "waves") {
    const picked = pickedInterval.value;
    const interval = picked && { ...picked, verdict: verdictOf(picked) };
    drawWaves(canvas, waveform, { from, span, cursor: cursor(), isPastPins: position() > captured.position, interval });
    const measured =
      interval &&
      ` ${interval.symbol} measures ${duration(interval.measured)}, against a minimum of ${duration(interval.limit)}.`;
    const doubt = interval?.verdict === "too coarse" ? " The samples are too coarse to tell." : "";
    canvas.ariaLabel = `Waveforms of ${waveform.pins.join(", ")}.${measured ?? ""}${doubt}`;
    canvas.ariaDescription = `${duration(span)} around ${instant(from + span / 2, span / 100)}. The arrow keys pan.`;
  }
}
