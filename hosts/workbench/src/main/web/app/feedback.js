// Short-lived messages, and the progress of long work.

/** @import { Job } from "./api-types.js" */
import { messageOf } from "./api.js";
import { button, find, make, span } from "./dom.js";

const NOTE_MILLISECONDS = 6000;

const toasts = find("div", "toasts");

/** @typedef {{label: string, act: () => void}} Action */

/** @param {string} message @param {string} kind @param {Action} [action] */
function toast(message, kind, action) {
  const dismiss = button("quiet small", () => shown.remove(), "Dismiss");
  const offer = action && button("small", action.act, action.label);
  const shown = make("div", { className: `toast ${kind}` }, span("", message), offer, dismiss);
  toasts.append(shown);
  return shown;
}

/** @param {string} message */
export function showNote(message) {
  const shown = toast(message, "news");
  setTimeout(() => shown.remove(), NOTE_MILLISECONDS);
}

/**
 * Shows a failure in place of the last, until it is dismissed.
 *
 * @param {unknown} failure
 * @param {Action} [action] what helps
 */
export function showError(failure, action) {
  clearError();
  toast(messageOf(failure), "failed", action);
}

export function clearError() {
  toasts.querySelector(".failed")?.remove();
}

/** @param {Job | undefined} job @param {() => void} [cancel] */
export function showJob(job, cancel) {
  find("div", "work").hidden = !job;
  if (!job) {
    return;
  }
  const progress = find("progress", "progress");
  if (job.share === undefined) {
    progress.removeAttribute("value");
  } else {
    progress.value = job.share;
  }
  find("label", "activity").textContent = `${job.activity}…`;
  Object.assign(find("button", "cancel"), { disabled: !job.cancellable, onclick: cancel });
}
