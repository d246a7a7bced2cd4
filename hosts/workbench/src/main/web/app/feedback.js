// Short-lived messages, and the progress of long work.

/** @import { Job } from "./api-types.js" */
import { messageOf } from "./api.js";
import { button, find, make, span } from "./dom.js";

const NOTE_MILLISECONDS = 6000;

const toasts = find("div", "toasts");

/** @param {string} message @param {string} kind */
function toast(message, kind) {
  const dismiss = button("quiet small", () => shown.remove(), "Dismiss");
  const shown = make("div", { className: `toast ${kind}` }, span("", message), dismiss);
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
 */
export function showError(failure) {
  clearError();
  toast(messageOf(failure), "failed");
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
