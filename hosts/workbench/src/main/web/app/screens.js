// The screens of the session on show, and where a moment lies among them.

/** @import { Film, Query, State, Still } from "./api-types.js" */
import { showNote } from "./feedback.js";
import { pause, Signal } from "./signal.js";

const WAIT_MILLISECONDS = 20;
const MOST_WAITS = 100;

export const film = new Signal(/** @type {Film | undefined} */ (undefined));

/**
 * Returns the index of the last screen that passes a test, or -1. Those that pass must come first.
 *
 * @param {Still[]} screens
 * @param {(screen: Still) => boolean} passes
 */
export function lastIndexWhere(screens, passes) {
  let [low, high] = [0, screens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    [low, high] = passes(/** @type {Still} */ (screens[middle])) ? [middle + 1, high] : [low, middle];
  }
  return low - 1;
}

/**
 * Returns the index of the last screen that is complete at a moment, or -1. The steps of a hardware scroll share their
 * position.
 *
 * @param {State} now
 */
function indexAt(now) {
  return lastIndexWhere(
    film.value?.screens ?? [],
    ({ position, began }) => position < now.position || (position === now.position && began <= now.time),
  );
}

/**
 * Returns the screen that was completed last, unless the search has not come as far as that moment.
 *
 * @param {State} now
 */
export function screenAt(now) {
  const { screens = [], complete, limit } = film.value ?? {};
  const index = indexAt(now);
  const isKnown = index < screens.length - 1 || screens[index]?.position === now.position || (complete && !limit);
  return isKnown ? screens[index] : undefined;
}

/** @param {Still} screen @returns {Query} */
export function targetOf({ position, time }) {
  return { at: position, time };
}

/**
 * Returns the move to the next or the previous screen, or else to that end of the traffic. It gives nothing beyond the
 * last screen that the workbench can hold.
 *
 * @param {"forward" | "back"} direction
 * @param {State} now
 * @returns {Promise<Query | undefined>}
 */
export async function screenBeside(direction, now) {
  for (let waits = 0; !covers(now); waits++) {
    if (waits === MOST_WAITS) {
      showNote("The screens here have not been found yet.");
      return { at: now.position, time: now.time };
    }
    await pause(WAIT_MILLISECONDS);
  }
  const { screens = [], limit } = film.value ?? {};
  const index = indexAt(now);
  const isOnIt = screens[index]?.position === now.position;
  if (limit && index === screens.length - 1 && (direction === "forward" || !isOnIt)) {
    return undefined;
  }
  const screen = screens[direction === "forward" ? index + 1 : index - Number(isOnIt)];
  return screen ? targetOf(screen) : direction === "forward" ? {} : { at: 0 };
}

/** @param {State} now */
function covers(now) {
  const { settled = 0, complete, limit, searched = 0 } = film.value ?? {};
  return indexAt(now) + 1 < settled || (complete && (limit || searched >= now.length));
}
