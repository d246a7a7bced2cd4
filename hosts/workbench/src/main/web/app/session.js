// The session that the page shows, and the page's position in it. Panels watch the signals and call the functions.

/** @import { Workspace, Job, Measurement, Progress, Query, State, Stride, Why } from "./api-types.js" */
import { address, CONFLICT, hasStatus, NOT_FOUND, request, UNREACHABLE } from "./api.js";
import { showError } from "./feedback.js";
import { coalesced, pause, Signal } from "./signal.js";

const POLL_MILLISECONDS = 100;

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
 * @type {Signal<Why | undefined>}
 */
export const pickedDot = unset();

/**
 * The interval that was picked, until the next move.
 *
 * @type {Signal<Measurement | undefined>}
 */
export const pickedInterval = unset();

let id = "";

/**
 * Moves that wait their turn. Each is worked out from where the last one ended.
 *
 * @type {(() => Query)[]}
 */
let moves = [];
let moving = Promise.resolve();

/**
 * Shows a session, or none if the id is empty.
 *
 * @param {string} next
 */
export function attach(next) {
  id = next;
  moves = [];
  unpick();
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

export const refresh = coalesced(async () => {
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
      workspace.set(next);
      await enqueue(() => (isAtEnd() ? {} : here()));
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
  return position() === (state.value?.now.length ?? 0);
}

export function hasMovesWaiting() {
  return moves.length > 0;
}

/**
 * Goes to a position `at`, to a `time`, or with neither to the end.
 *
 * @param {Query} target
 */
export function seek(target) {
  unpick();
  moves = [];
  return enqueue(() => target);
}

/** @param {"forward" | "back"} direction @param {Stride} stride */
export function step(direction, stride) {
  unpick();
  return enqueue(() => ({ ...here(), [direction]: stride }));
}

/**
 * Explains a dot, and goes to the write that set it.
 *
 * @param {number} x
 * @param {number} y
 */
export async function pickDot(x, y) {
  /** @type {Why | undefined} */
  const why = await read("/why", { ...here(), x, y });
  if (why?.position !== undefined) {
    await seek({ at: why.position });
  }
  pickedDot.set(why);
}

/**
 * Goes to the end of a measured interval.
 *
 * @param {Measurement} interval
 */
export async function pickInterval(interval) {
  await seek({ time: interval.end });
  pickedInterval.set(interval);
}

/** @returns {Query} */
function here() {
  return { at: position() };
}

function unpick() {
  for (const picked of [pickedDot, pickedInterval]) {
    if (picked.value) {
      picked.set(undefined);
    }
  }
}

/** @param {() => Query} move */
function enqueue(move) {
  moves.push(move);
  moving = moving.then(makeNextMove).catch(showError);
  return moving;
}

async function makeNextMove() {
  const move = moves.shift();
  /** @type {State | undefined} */
  const now = move && workspace.value?.result && (await read("/state", move()));
  if (now) {
    const last = state.value;
    state.set({ now, before: last?.now.position === now.position ? last.before : last?.now });
  }
}
