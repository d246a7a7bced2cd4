/** @import { Opened, Query } from "./api-types.js" */
import { inPageWords } from "./wording.js";

/** @typedef {{path: string, file: File}} NamedFile */

/** The status of a request that reached no server. */
export const UNREACHABLE = 0;
export const NOT_FOUND = 404;
export const CONFLICT = 409;

const STOPPED = "The workbench does not answer. Is segcom serve still running?";

/** A request that failed, with a message for the user. */
export class RequestError extends Error {
  /** @param {number} status @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** @param {string} path under /api @param {Query} query */
export function address(path, query = {}) {
  const pairs = Object.entries(query).map(([name, value]) => [
    name,
    typeof value === "number" ? value.toFixed(0) : value,
  ]);
  return `/api/${path}${pairs.length > 0 ? "?" : ""}${new URLSearchParams(pairs)}`;
}

/**
 * @template T
 * @param {string} method
 * @param {string} path under /api
 * @param {Query} [query]
 * @param {object | string} [body]
 * @returns {Promise<T>}
 */
export async function request(method, path, query, body) {
  let response;
  let text;
  try {
    response = await fetch(address(path, query), {
      method,
      body: typeof body === "object" ? JSON.stringify(body) : body,
    });
    text = await response.text();
  } catch {
    throw new RequestError(UNREACHABLE, STOPPED);
  }
  if (!response.ok) {
    throw requestError(response.status, text);
  }
  return JSON.parse(text || "null");
}

/**
 * Sends some files. Unlike fetch, XMLHttpRequest tells how far an upload has got.
 *
 * @param {NamedFile[]} files
 * @param {(share: number) => void} progressed
 * @param {AbortSignal} signal
 * @returns {Promise<Opened | undefined>} nothing if it was cancelled
 */
export function upload(files, progressed, signal) {
  const alone = files.length === 1 ? files[0]?.file : undefined;
  const form = new FormData();
  for (const { path, file } of files) {
    form.append("file", file, path);
  }
  return new Promise((resolve, reject) => {
    const sending = new XMLHttpRequest();
    sending.open("POST", address("captures", alone && { name: alone.name }));
    sending.upload.onprogress = (event) => progressed(event.loaded / Math.max(1, event.total));
    sending.onload = () =>
      sending.status === 201
        ? resolve(JSON.parse(sending.responseText))
        : reject(requestError(sending.status, sending.responseText));
    sending.onerror = () =>
      reject(new RequestError(UNREACHABLE, `${alone?.name ?? "The files"} could not be read or sent.`));
    sending.onabort = () => resolve(undefined);
    signal.onabort = () => sending.abort();
    sending.send(alone ?? form);
  });
}

/** @param {number} status @param {string} body */
function requestError(status, body) {
  return new RequestError(status, body.startsWith("{") ? JSON.parse(body).error : `The request failed with ${status}.`);
}

/** @param {unknown} failure @param {number} status */
export function hasStatus(failure, status) {
  return failure instanceof RequestError && failure.status === status;
}

/** @param {unknown} failure */
export function messageOf(failure) {
  return inPageWords(failure instanceof Error ? failure.message : String(failure));
}
