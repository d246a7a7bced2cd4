// Opens a session and enters it: once, however often the user asks meanwhile, and with room made if need be.

/** @import { NamedFile } from "./api.js" */
/** @import { Opened, Options, Query } from "./api-types.js" */
import { CONFLICT, hasStatus, messageOf, request, upload } from "./api.js";
import { catalog } from "./catalog.js";
import { find } from "./dom.js";
import { clearError, showError, showJob } from "./feedback.js";
import { counted, size } from "./format.js";
import { askForRoom } from "./session-list.js";

const MOST_FILES_NAMED = 3;

/**
 * The openings that are under way, by what they open.
 *
 * @type {Map<string, Promise<void>>}
 */
const pending = new Map();

/**
 * What became of the files that came with a session's own, by its id.
 *
 * @type {Map<string, string[]>}
 */
export const otherFiles = new Map();

/** @param {string} file */
export function openSample(file) {
  return open(`sample ${file}`, () => request("POST", `samples/${file}`));
}

/** @param {Options} options @param {Query} [query] */
export function openEmpty(options, query) {
  return open("empty", () => request("POST", "sessions", query, options));
}

export function chooseFiles() {
  find("input", "file").click();
}

/**
 * Opens the captures among some files, or says why it cannot.
 *
 * @param {NamedFile[] | Promise<NamedFile[]>} chosen
 */
export async function openFiles(chosen) {
  try {
    const files = await chosen;
    if (files.length > 0) {
      await open(`files ${files.map(({ path }) => path)}`, () => send(files));
    }
  } catch (failure) {
    showError(failure, { label: "Open another file…", act: chooseFiles });
  }
}

/** @param {NamedFile[]} files */
async function send(files) {
  const what = files.length > 1 ? counted(files.length, "file") : files[0]?.file.name;
  const { uploadLimit, revision } = catalog.value;
  if (files.reduce((sum, { file }) => sum + file.size, 0) > uploadLimit && revision >= 0) {
    throw new Error(
      `${what} ${files.length > 1 ? "together are" : "is"} larger than the limit of ${size(uploadLimit)}`,
    );
  }
  clearError();
  const sending = new AbortController();
  /** @param {number} share */
  const progressed = (share) =>
    showJob({ activity: `Reading ${what}`, share, cancellable: true }, () => sending.abort());
  progressed(0);
  const opened = await upload(files, progressed, sending.signal).finally(() => showJob(undefined));
  if (opened) {
    otherFiles.set(opened.id, describeOthers(opened));
  }
  return opened;
}

/** @param {Opened} opened */
function describeOthers({ sessions, leftOut }) {
  const names = sessions.slice(1).map(({ name }) => name);
  return [
    ...(names.length > 0 ? [`Also opened, and listed on the first page: ${listed(names, ", ")}.`] : []),
    ...(leftOut.length > 0 ? [`Left out: ${listed(leftOut, "\n")}`] : []),
  ];
}

/** @param {string[]} texts @param {string} separator */
function listed(texts, separator) {
  const more = texts.length - MOST_FILES_NAMED;
  return [...texts.slice(0, MOST_FILES_NAMED), ...(more > 0 ? [`and ${more} more`] : [])].join(separator);
}

/** @param {string} what @param {() => Promise<{id: string} | undefined>} create */
function open(what, create) {
  const opening = pending.get(what) ?? createAndEnter(create).finally(() => pending.delete(what));
  pending.set(what, opening);
  return opening;
}

/**
 * @param {() => Promise<{id: string} | undefined>} create
 * @returns {Promise<void>}
 */
async function createAndEnter(create) {
  try {
    const session = await create();
    if (session) {
      location.hash = `#/${session.id}`;
      // Until then, the button that was pressed is still there.
      await new Promise((entered) => addEventListener("hashchange", entered, { once: true }));
    }
  } catch (failure) {
    if (hasStatus(failure, CONFLICT) && (await askForRoom(messageOf(failure)))) {
      return createAndEnter(create);
    }
    throw failure;
  }
}
