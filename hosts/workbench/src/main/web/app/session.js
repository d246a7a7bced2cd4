// The session that the page shows, and the page's position in it. Panels watch the signals and call the functions.

/** @import { Workspace, Job, Measurement, PickedDot, Progress, Query, State, Stride, Why } from "./api-types.js" */
import { address, CONFLICT, hasStatus, NOT_FOUND, request, UNREACHABLE } from "./api.js";
import { showError } from "./feedback.js";
import { screenBeside } from "./screens.js";
import { coalesced, pause, Signal } from "./signal.js";

const POLL_MILLISECONDS = 100;
const SCREEN_MILLISECONDS = 150;

/** @template T @returns {Signal<T | undefined>} */
function unset() {
  return new Signal(/** @type {T | undefined} */ (undefined));
}

/** @type {Signal<Workspace | undefined>} */
export const workspace = unset();

/** @type {Signal<Job | undefined>} */
export const job = unset();

/**
 * The state on show, and the one that the last move came from.
 *
 * @type {Signal<{now: State, before?: State} | undefined>}
 */
export const state = unset();

/**
 * The dot that was picked, until the next move.
 *
 * @type {Signal<PickedDot | undefined>}
 */
export const pickedDot = unset();

/**
 * The interval that was picked, until the next move.
 *
 * @type {Signal<Measurement | undefined>}
 */
export const pickedInterval = unset();

/**
 * A token for the playback that is running, until the next pick or move.
 *
 * @type {Signal<object | undefined>}
 */
export const playback = unset();

let id = "";

/**
 * Where to go once the session has something to show.
 *
 * @type {Query}
 */
let opening = {};

/** Counts the user's picks and moves, so that the answer to a pick that has been overtaken can be dropped. */
let actions = 0;

/**
 * Moves that wait their turn. Each is worked out from where the last one ended.
 *
 * @type {(() => Query | Promise<Query>)[]}
 */
let moves = [];
let moving = Promise.resolve();

/**
 * Shows a session, or none if the id is empty.
 *
 * @param {string} next
 * @param {Query} target as for `seek`
 */
export function attach(next, target = {}) {
  id = next;
  opening = target;
  moves = [];
  takeOver();
  state.set(undefined);
  job.set(undefined);
  workspace.set(undefined);
  refresh();
}

export async function followSession() {
  for (;;) {
    await Promise.all([refresh(), pause(POLL_MILLISECONDS)]);
  }
}

const refresh = coalesced(async () => {
  /** @type {Progress | undefined} */
  const progress = await read("/progress");
  if (!progress) {
    return;
  }
  if (progress.job) {
    job.set(progress.job);
  }
  // A job may hold the session's lock, and waiting for it would freeze the progress bar.
  if (progress.revision !== workspace.value?.revision && !(progress.job && workspace.value)) {
    /** @type {Workspace | undefined} */
    const next = await read("");
    if (next) {
      if (setupsOf(next) !== setupsOf(workspace.value)) {
        unpick();
      }
      workspace.set(next);
      await enqueue(() => (state.value ? (isAtEnd() ? {} : here()) : opening));
    }
  }
  if (!progress.job && job.value) {
    job.set(undefined);
  }
});

/**
 * Reads from the session. It gives nothing if that fails, or if the page has left the session meanwhile.
 *
 * @template T
 * @param {string} path
 * @param {Query} [query]
 * @returns {Promise<T | undefined>}
 */
export async function read(path, query) {
  const asked = id;
  try {
    const answer = asked ? await request("GET", `sessions/${asked}${path}`, query) : undefined;
    return asked === id ? answer : undefined;
  } catch (failure) {
    // A session that waits or is being replaced, and a server that has stopped, each have a notice of their own.
    if (asked === id && !hasStatus(failure, CONFLICT) && !hasStatus(failure, UNREACHABLE)) {
      showError(failure);
      if (hasStatus(failure, NOT_FOUND)) {
        location.replace("#/");
      }
    }
    return undefined;
  }
}

/**
 * Changes the session.
 *
 * @template T
 * @param {string} method
 * @param {string} path
 * @param {Query} [query]
 * @param {object | string} [body]
 * @returns {Promise<T>}
 */
export async function change(method, path, query, body) {
  const answer = await request(method, `sessions/${id}${path}`, query, body);
  refresh();
  return answer;
}

/**
 * Returns the address of a file to save, as of the present position.
 *
 * @param {string} file
 */
export function download(file) {
  return address(`sessions/${id}/${file}`, here());
}

export function position() {
  return state.value?.now.position ?? 0;
}

/** At the end, the page follows new traffic. */
export function isAtEnd() {
  return position() === (state.value?.now.length ?? 0) && !state.value?.now.withinPause;
}

export function hasMovesWaiting() {
  return moves.length > 0;
}

/**
 * Returns the target that leads to the moment of a state.
 *
 * @param {State} moment
 * @returns {Query}
 */
export function targetOf({ position, withinPause, exactTime }) {
  return withinPause ? { at: position, time: exactTime.replace(" ", "") } : { at: position };
}

/**
 * Goes to a position `at`, to a `time`, with both to a time in the pause after that position, or with neither to the end.
 *
 * @param {Query} target
 */
export function seek(target) {
  takeOver();
  moves = [];
  return enqueue(() => target);
}

/** @param {"forward" | "back"} direction @param {Stride} stride */
export function step(direction, stride) {
  takeOver();
  return enqueue(() => beside(direction, stride));
}

/** Plays screen by screen to the end, or stops doing so. */
export async function togglePlay() {
  const wasPlaying = playback.value;
  takeOver();
  if (wasPlaying) {
    return;
  }
  const run = {};
  playback.set(run);
  // The next screen may have to be waited for, and Play may be stopped meanwhile.
  const next = () => beside("forward", "frame").then((target) => (playback.value === run ? target : here()));
  if (isAtEnd()) {
    await Promise.all([enqueue(() => ({ at: 0 })), pause(SCREEN_MILLISECONDS)]);
  }
  while (playback.value === run && !isAtEnd()) {
    await Promise.all([enqueue(next), pause(SCREEN_MILLISECONDS)]);
  }
  if (playback.value === run) {
    stopPlaying();
  }
}

export function stopPlaying() {
  if (playback.value) {
    playback.set(undefined);
  }
}

/**
 * Explains a dot as it is on show, and goes to the write that set it.
 *
 * @param {number} x
 * @param {number} y
 * @param {boolean} rival whether it is on the glass of the comparison
 */
export async function pickDot(x, y, rival) {
  const moment = state.value?.now;
  const action = takeOver();
  /** @type {Why | undefined} */
  const why = moment && (await read("/why", { ...targetOf(moment), x, y, ...(rival && { rival: "true" }) }));
  if (moment && why && action === actions) {
    // The RAM on show is the main session's.
    const dot = { ...why, cell: rival ? undefined : why.cell, rival, moment };
    await seekWithDot(dot, why.position === undefined ? targetOf(moment) : { at: why.position });
  }
}

/** @param {PickedDot} dot @param {Query} target */
export function seekWithDot(dot, target) {
  return seekAndPick(target, pickedDot, dot);
}

/**
 * Goes to the end of a measured interval.
 *
 * @param {Measurement} interval
 */
export function pickInterval(interval) {
  return seekAndPick({ time: interval.end }, pickedInterval, interval);
}

/** @template T @param {Query} target @param {Signal<T | undefined>} picked @param {T} value */
async function seekAndPick(target, picked, value) {
  const arrival = seek(target);
  const action = actions;
  await arrival;
  if (action === actions) {
    picked.set(value);
  }
}

/** @returns {Query} */
function here() {
  return state.value ? targetOf(state.value.now) : { at: 0 };
}

/** @param {"forward" | "back"} direction @param {Stride} stride @returns {Promise<Query>} */
async function beside(direction, stride) {
  const screen = stride === "frame" && state.value && (await screenBeside(direction, state.value.now));
  return screen || { at: position(), [direction]: stride };
}

/** @param {Workspace | undefined} shown */
export function setupsOf(shown) {
  return JSON.stringify([shown?.id, shown?.result?.setup, shown?.rival?.setup]);
}

/** Ends what an earlier pick or Play has begun, and returns the number of this action. */
function takeOver() {
  stopPlaying();
  unpick();
  return ++actions;
}

function unpick() {
  for (const picked of [pickedDot, pickedInterval]) {
    if (picked.value) {
      picked.set(undefined);
    }
  }
}

/** @param {() => Query | Promise<Query>} move */
function enqueue(move) {
  moves.push(move);
  moving = moving.then(makeNextMove).catch(showError);
  return moving;
}

async function makeNextMove() {
  const [move, asked] = [moves.shift(), id];
  const target = workspace.value?.result && (await move?.());
  // A move may wait for its screen, and the page go to another session meanwhile.
  /** @type {State | undefined} */
  const now = target && asked === id ? await read("/state", target) : undefined;
  if (now) {
    const last = state.value;
    state.set({ now, before: last?.now.position === now.position ? last.before : last?.now });
  }
}
