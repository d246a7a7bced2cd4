// The screens in a row, and their places on the scrub bar. Only those in view have an element.

/** @import { Still } from "../api-types.js" */
import { button, contextOf, find, make, onThemeChange, span, themeColour } from "../dom.js";
import { describe, goTo, moveByKey, timeOf } from "../film.js";
import { counted, grouped } from "../format.js";
import { Layout } from "../layout.js";
import { film, screenAt } from "../screens.js";
import { state } from "../session.js";
import { whenChanged } from "../signal.js";
import { keyOf, thumbnailOf, wantThumbnails } from "./thumbnails.js";

// In CSS pixels. With the widest cells, the most screens still fit the widest element that browsers allow.
const PICTURE_HEIGHT = 48;
const WIDEST_CELL = 160;
const CELL_PADDING = 8;
const CHARACTER_WIDTH = 7;

const FOLDED = "segcom.film.folded";

const section = find("section", "film");
const fold = Object.assign(button("quiet small", toggleFold, "Screens"), { id: "film-fold" });
const status = make("span", { id: "film-status", className: "faint" });
const reel = make("div", { className: "reel", role: "none" });
const strip = make("div", { id: "strip", role: "listbox", ariaLabel: "Screens", tabIndex: 0 }, reel);
const notes = make("p", { id: "film-notes", className: "faint" });
const ticks = make("canvas", { className: "screen-ticks", ariaHidden: "true" });

/**
 * The cells in view, by the key of their screen.
 *
 * @type {Map<string, HTMLElement>}
 */
let cells = new Map();
let pictureWidth = 0;
let cellWidth = WIDEST_CELL;

/** @type {Still | undefined} */
let current;

/** @type {Still | undefined} */
let hovered;

export function startFilmStrip() {
  section.append(make("header", {}, fold, status), strip, notes);
  find("input", "scrub").before(ticks);
  fold.setAttribute("aria-controls", strip.id);
  strip.ariaOrientation = "horizontal";
  strip.onkeydown = moveByKey;
  strip.onscroll = drawCells;
  strip.onpointerleave = () => hover(undefined);
  strip.addEventListener("wheel", scrollSideways, { passive: false });
  setFolded(localStorage.getItem(FOLDED) !== null);
  const resizing = new ResizeObserver(() => draw(true));
  resizing.observe(strip);
  resizing.observe(ticks);
  onThemeChange(drawTicks);
  film.watch(() => draw(false));
  state.watch(() => draw(false));
}

function toggleFold() {
  setFolded(!strip.hidden);
  if (strip.hidden) {
    localStorage.setItem(FOLDED, "");
  } else {
    localStorage.removeItem(FOLDED);
  }
}

/** @param {boolean} isFolded */
function setFolded(isFolded) {
  strip.hidden = isFolded;
  fold.ariaExpanded = String(!isFolded);
}

/** @param {WheelEvent} event */
function scrollSideways(event) {
  const before = strip.scrollLeft;
  if (!event.ctrlKey && Math.abs(event.deltaY) > Math.abs(event.deltaX)) {
    strip.scrollLeft += event.deltaY;
  }
  if (strip.scrollLeft !== before) {
    event.preventDefault();
  }
}

/** @param {Still | undefined} screen */
function hover(screen) {
  hovered = screen;
  drawTicks();
}

/** @param {boolean} isResized */
function draw(isResized) {
  const now = state.value?.now;
  const screens = film.value?.screens ?? [];
  const [was, oldWidth] = [current?.number, cellWidth];
  current = now && screenAt(now);
  const last = screens.at(-1);
  if (now && last) {
    const { width, height } = new Layout(now.screen);
    pictureWidth = Math.min(WIDEST_CELL - CELL_PADDING, Math.round((PICTURE_HEIGHT * width) / height));
    const captionWidth = CHARACTER_WIDTH * (grouped(last.number).length + Math.max(8, timeOf(last).length) + 2);
    cellWidth = Math.min(WIDEST_CELL, Math.ceil(Math.max(pictureWidth, captionWidth)) + CELL_PADDING);
  }
  reel.style.width = `${screens.length * cellWidth}px`;
  if (current && (isResized || current.number !== was || cellWidth !== oldWidth)) {
    keepInView(current);
  }
  status.textContent = statusText();
  drawNotes(film.value?.complete === false ? undefined : allNotes());
  drawCells();
  drawTicks();
}

/**
 * Scrolls no further than it takes to show a screen with some of its neighbours.
 *
 * @param {Still} screen
 */
function keepInView({ number }) {
  const margin = Math.max(0, Math.min(cellWidth / 2, (strip.clientWidth - cellWidth) / 2));
  const least = number * cellWidth + margin - strip.clientWidth;
  strip.scrollLeft = Math.min((number - 1) * cellWidth - margin, Math.max(least, strip.scrollLeft));
}

function statusText() {
  const { screens = [], complete, limit, searched = 0 } = film.value ?? {};
  if (!complete) {
    return `finding… ${Math.floor(100 * Math.min(1, searched / Math.max(1, state.value?.now.length ?? 0)))}%`;
  }
  const all = `${grouped(screens.length)}${limit ? "+" : ""}`;
  return current ? `${grouped(current.number)} of ${all}` : `${all} in all`;
}

function allNotes() {
  const { limit, notes: given = [] } = film.value ?? {};
  const beyond =
    "Past them, a move by screen goes to the next pause or rewrite of RAM. The command segcom screens logs them all.";
  return limit ? [`Only the first ${counted(limit, "screen")} are listed. ${beyond}`, ...given] : given;
}

/** While the search catches up with new traffic, the notes stay, so that the page keeps still. */
const drawNotes = whenChanged((/** @type {string[] | undefined} */ sentences) => {
  if (sentences) {
    notes.replaceChildren(sentences.join(" "));
    notes.hidden = sentences.length === 0;
  }
});

function drawCells() {
  const screens = state.value ? (film.value?.screens ?? []) : [];
  const first = Math.floor(strip.scrollLeft / cellWidth);
  const inView = screens.slice(first, Math.ceil((strip.scrollLeft + strip.clientWidth) / cellWidth));
  // A screen reader needs the selected one even when it has been scrolled away.
  const listed = current && !inView.includes(current) ? [...inView, current] : inView;
  const before = cells;
  cells = new Map(listed.map((screen) => [keyOf(screen), before.get(keyOf(screen)) ?? cellOf(screen)]));
  for (const screen of listed) {
    update(/** @type {HTMLElement} */ (cells.get(keyOf(screen))), screen, screens.length);
  }
  // A cell that stays is not put in again, which would lose a click that has begun on it.
  for (const [key, cell] of before) {
    if (!cells.has(key)) {
      cell.remove();
    }
  }
  [...cells.values()].forEach((cell, index) => {
    if (reel.children[index] !== cell) {
      reel.insertBefore(cell, reel.children[index] ?? null);
    }
  });
  strip.setAttribute("aria-activedescendant", current ? `screen-${current.number}` : "");
  const distance = (/** @type {Still} */ screen) => Math.abs(screen.number - (current?.number ?? 0));
  wantThumbnails({
    screens: inView.toSorted((one, other) => distance(one) - distance(other)),
    width: pictureWidth,
    height: PICTURE_HEIGHT,
    onDrawn: drawCells,
  });
}

/** @param {Still} screen */
function cellOf(screen) {
  const words = describe(screen);
  return make(
    "div",
    {
      id: `screen-${screen.number}`,
      role: "option",
      title: words,
      ariaLabel: words,
      ariaPosInSet: String(screen.number),
      onclick: () => goTo(screen),
      onpointerenter: () => hover(screen),
    },
    span("picture"),
    span("label", make("b", {}, grouped(screen.number)), " · ", timeOf(screen)),
  );
}

/** @param {HTMLElement} cell @param {Still} screen @param {number} count */
function update(cell, screen, count) {
  Object.assign(cell, { ariaSelected: String(screen === current), ariaSetSize: String(count) });
  Object.assign(cell.style, { left: `${(screen.number - 1) * cellWidth}px`, width: `${cellWidth}px` });
  const picture = thumbnailOf(screen);
  if (picture && !cell.contains(picture)) {
    cell.firstElementChild?.replaceChildren(picture);
  }
}

function drawTicks() {
  const length = Math.max(1, state.value?.now.length ?? 0);
  ticks.width = Math.round(ticks.clientWidth * devicePixelRatio);
  ticks.height = Math.round(ticks.clientHeight * devicePixelRatio);
  const line = Math.ceil(devicePixelRatio);
  const context = Object.assign(contextOf(ticks), { fillStyle: themeColour("faint") });
  const leftOf = (/** @type {Still} */ { position }) =>
    Math.round(Math.min(1, position / length) * (ticks.width - line));
  let drawn = -1;
  for (const screen of film.value?.screens ?? []) {
    if (leftOf(screen) !== drawn) {
      drawn = leftOf(screen);
      context.fillRect(drawn, 0, line, ticks.height / 2);
    }
  }
  context.fillStyle = themeColour("accent");
  for (const screen of [current, hovered]) {
    if (screen) {
      context.fillRect(leftOf(screen) - line, 0, 3 * line, ticks.height);
    }
  }
}
