// Keeps the page's list of screens up to date, and has what the strip and the plot share.

/** @import { Column, FilmPart, Still } from "./api-types.js" */
import { grouped, instant } from "./format.js";
import { film, targetOf } from "./screens.js";
import { hasMovesWaiting, read, seek, step, workspace } from "./session.js";
import { coalesced } from "./signal.js";

const MOST_SPOKEN_READINGS = 20;

export function followFilm() {
  workspace.watch((shown) => (shown?.result ? fetchScreens() : film.set(undefined)));
}

const fetchScreens = coalesced(async () => {
  for (;;) {
    const had = film.value;
    /** @type {FilmPart | undefined} */
    const part = await read("/screens", { after: had?.settled ?? 0 });
    if (!part) {
      return;
    }
    if (had?.settled && part.id !== had.id) {
      film.set(undefined);
      continue;
    }
    const { pending, ...rest } = part;
    const settled = (had?.screens.slice(0, had.settled) ?? []).concat(part.screens);
    film.set({ ...rest, screens: settled.concat(pending), settled: settled.length });
    if (part.complete) {
      return;
    }
  }
});

/** @param {Still | undefined} screen */
export function goTo(screen) {
  if (screen) {
    seek(targetOf(screen));
  }
}

/**
 * Within the strip and the plot, the keys that move through time go by screens.
 *
 * @param {KeyboardEvent} event
 */
export function moveByKey(event) {
  /** @type {Record<string, () => void>} */
  const actions = {
    ArrowLeft: () => step("back", "frame"),
    ArrowRight: () => step("forward", "frame"),
    Home: () => goTo(film.value?.screens[0]),
    End: () => goTo(film.value?.screens.at(-1)),
  };
  const action = actions[event.key];
  if (action && !(event.ctrlKey || event.altKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    if (!(event.repeat && hasMovesWaiting())) {
      action();
    }
  }
}

/** @param {Still} screen */
export function timeOf({ time }) {
  return instant(time, Math.abs(time) < 1e12 ? 1e8 : 1e9);
}

/** @param {Column} column @param {string} reading */
export function wordsFor(column, reading) {
  if (column.kind === "icon") {
    return reading === "1" ? "on" : "off";
  }
  return reading.trim().replaceAll("\n", " / ");
}

/**
 * Puts a screen and its readings into words.
 *
 * @param {Still} screen
 */
export function describe(screen) {
  const readings = (film.value?.columns ?? [])
    .slice(0, MOST_SPOKEN_READINGS)
    .map((column, index) => `${column.name} ${wordsFor(column, screen.readings[index] ?? "") || "blank"}`);
  return [`Screen ${grouped(screen.number)} at ${timeOf(screen)}`, ...readings].join(", ");
}
