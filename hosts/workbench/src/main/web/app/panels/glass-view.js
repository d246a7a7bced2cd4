// The glass, the one that it is compared with, and the picking of dots.

/** @import { Dot, Result, Screen } from "../api-types.js" */
import { find, make, span } from "../dom.js";
import { Dots } from "../dots.js";
import { counted } from "../format.js";
import { drawGlass, IDEAL_CONTRAST } from "../glass.js";
import { ARROWS, Layout } from "../layout.js";
import { pickDot, pickedDot, state, workspace } from "../session.js";
import { startDotStory, tell } from "./dot-story.js";

const BEZEL_PIXELS = 24;
const PICOSECONDS_PER_MILLISECOND = 1e9;
const FAST_MOVE = 8;

const glass = find("canvas", "glass");
const comparisonGlass = find("canvas", "comparison-glass");
const ideal = find("input", "ideal");
const blink = find("input", "blink");
const marking = find("input", "marking");

/**
 * Where the keyboard points, while it is picking a dot.
 *
 * @type {(Dot & {rival: boolean}) | undefined}
 */
let cursor;
let blinkTimer = 0;

export function startGlassView() {
  blink.checked = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  state.watch(draw);
  pickedDot.watch(draw);
  for (const option of [ideal, blink, marking]) {
    option.onchange = draw;
  }
  new ResizeObserver(draw).observe(areaOf(glass));
  startDotStory();
  listenTo(glass, false);
  listenTo(comparisonGlass, true);
}

/** @param {HTMLCanvasElement} canvas @param {boolean} rival */
function listenTo(canvas, rival) {
  canvas.role = "application";
  /** @param {MouseEvent} event */
  const dotUnder = (event) => {
    const box = canvas.getBoundingClientRect();
    return layoutOf(rival)?.dotAt((event.clientX - box.left) / box.width, (event.clientY - box.top) / box.height);
  };
  // A click must not take the focus, or the arrows would stop moving through time.
  canvas.onmousedown = (event) => event.preventDefault();
  canvas.onclick = (event) => {
    const dot = dotUnder(event);
    if (document.activeElement instanceof HTMLElement) {
      document.activeElement.blur();
    }
    if (dot) {
      pickDot(dot.x, dot.y, rival);
    }
  };
  canvas.onmousemove = (event) => {
    const dot = dotUnder(event);
    canvas.title = dot ? nameOf(dot, rival) : "";
  };
  canvas.onfocus = () => setCursor(pickedOn(rival) ?? layoutOf(rival)?.nearest({ x: 0, y: 0 }), rival);
  canvas.onblur = () => setCursor(undefined, rival);
  canvas.onkeydown = moveCursor;
}

/** @param {boolean} rival */
function screenOf(rival) {
  return rival ? state.value?.now.rival : state.value?.now.screen;
}

/** @param {boolean} rival */
function layoutOf(rival) {
  const screen = screenOf(rival);
  return screen && new Layout(screen);
}

/** @param {boolean} rival */
function pickedOn(rival) {
  return pickedDot.value?.rival === rival ? pickedDot.value : undefined;
}

/** @param {boolean} rival */
function markedOn(rival) {
  return cursor?.rival === rival ? cursor : pickedOn(rival);
}

/** @param {Dot} dot @param {boolean} rival */
function nameOf(dot, rival) {
  const shape = layoutOf(rival)?.shapeOf(dot);
  const screen = screenOf(rival);
  const levels = screen?.levels ? `, ${new Dots(screen).describe(dot.x, dot.y)}` : "";
  return shape ? `Shape ${shape.name}` : `Dot ${dot.x},${dot.y}${levels}`;
}

/** @param {Dot | undefined} dot @param {boolean} rival */
function setCursor(dot, rival) {
  cursor = dot && { x: dot.x, y: dot.y, rival };
  draw();
}

/** @param {KeyboardEvent} event */
function moveCursor(event) {
  const size = cursor && screenOf(cursor.rival)?.glass;
  const arrow = ARROWS[event.key];
  if (cursor && size && arrow) {
    const reach = event.shiftKey ? FAST_MOVE : 1;
    const next = layoutOf(cursor.rival)?.nearest({
      x: Math.max(0, Math.min(size.width - 1, cursor.x + reach * arrow.x)),
      y: Math.max(0, Math.min(size.height - 1, cursor.y + reach * arrow.y)),
    });
    setCursor(next ?? cursor, cursor.rival);
    event.preventDefault();
  } else if (cursor && event.key === "Enter") {
    pickDot(cursor.x, cursor.y, cursor.rival);
  }
}

function draw() {
  clearTimeout(blinkTimer);
  const { screen, rival: comparison } = state.value?.now ?? {};
  find("figure", "comparison-figure").hidden = !comparison;
  find("label", "marking-label").hidden = !comparison;
  glass.closest(".bezel")?.toggleAttribute("hidden", !screen);
  if (!screen) {
    return;
  }
  const blinkPhase = scheduleBlink([screen, comparison].find((each) => each?.blinkDots !== undefined));
  paint(glass, screen, comparison, blinkPhase, markedOn(false));
  find("span", "main-caption").replaceChildren(...caption(workspace.value?.result, screen));
  if (comparison) {
    paint(comparisonGlass, comparison, screen, blinkPhase, markedOn(true));
    find("span", "comparison-caption").replaceChildren(...caption(workspace.value?.rival, comparison));
  }
  find("span", "difference").replaceChildren(...(comparison ? difference(screen, comparison) : []));
  explain();
}

/**
 * Returns whether the other phase shows now, and draws again when that ends.
 *
 * @param {Screen | undefined} blinking
 */
function scheduleBlink(blinking) {
  const interval = (blinking?.blinkInterval ?? 0) / PICOSECONDS_PER_MILLISECOND;
  if (!blink.checked || interval === 0) {
    return false;
  }
  const phases = performance.now() / interval;
  blinkTimer = setTimeout(draw, 1 + (1 - (phases % 1)) * interval);
  return Math.floor(phases) % 2 === 1;
}

/** @param {HTMLCanvasElement} canvas */
function areaOf(canvas) {
  return /** @type {HTMLElement} */ (canvas.closest(".glass-area"));
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Screen} screen
 * @param {Screen | undefined} other
 * @param {boolean} blinkPhase
 * @param {Dot} [marked]
 */
function paint(canvas, screen, other, blinkPhase, marked) {
  const area = areaOf(canvas);
  const { width: across, height: down } = new Layout(screen);
  area.style.setProperty("--tallness", String(down / across));
  drawGlass(canvas, screen, {
    width: area.clientWidth - BEZEL_PIXELS,
    height: area.clientHeight - BEZEL_PIXELS,
    contrast: ideal.checked ? IDEAL_CONTRAST : screen.contrast,
    blinkPhase,
    against: other && marking.checked ? new Dots(other, blinkPhase) : undefined,
    cursor: marked,
  });
  canvas.parentElement?.classList.toggle("plain", screen.glass.emissive || Boolean(screen.levels));
  const { width, matrixHeight } = screen.glass;
  const kind = matrixHeight > 0 ? `Glass of ${width} by ${matrixHeight} dots` : "Segment glass";
  canvas.ariaLabel = `${kind}. ${screen.text.join(" / ")}`;
}

/** @param {Result | undefined} result @param {Screen} screen */
function caption(result, screen) {
  const percent = Math.round((100 * screen.contrast) / IDEAL_CONTRAST);
  const facts = [
    result?.bus && `${result.bus} bus`,
    `model ${result?.version}`,
    // Colours are drawn exactly, whatever the brightness.
    !screen.levels?.colour && (screen.glass.emissive ? `brightness ${percent}%` : `contrast ${percent}% of ideal`),
  ];
  return [make("strong", {}, result?.setup.module), span("faint", ` · ${facts.filter(Boolean).join(" · ")}`)];
}

/** @param {Screen} screen @param {Screen} comparison */
function difference(screen, comparison) {
  const count = new Dots(screen).differences(new Dots(comparison)).count;
  const isSameSize = screen.glass.width === comparison.glass.width && screen.glass.height === comparison.glass.height;
  const verdict = count === 0 ? "No dots differ" : `${counted(count, "dot")} ${count === 1 ? "differs" : "differ"}`;
  const keys =
    screen.levels || comparison.levels
      ? [span("faint", marking.checked ? "equal dots are faded" : "")]
      : [span("key only-here", "on only here"), span("key only-there", "only on the other")];
  return [make("strong", {}, isSameSize ? verdict : `${verdict}; the sizes differ`), ...(count > 0 ? keys : [])];
}

function explain() {
  const dot = cursor ? pickedOn(cursor.rival) : pickedDot.value;
  const isOnPicked = !cursor || (cursor.x === dot?.x && cursor.y === dot.y);
  const hint = cursor
    ? `${nameOf(cursor, cursor.rival)}. Enter jumps to the write that set it.`
    : `Click a ${state.value?.now.screen.glass.matrixHeight === 0 ? "shape" : "dot"} to jump to the write that set it.`;
  tell(isOnPicked ? dot : undefined, hint);
}
