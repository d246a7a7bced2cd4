// Starts and ends the comparison with a second module.

/** @import { Options } from "../api-types.js" */
import { messageOf } from "../api.js";
import { find } from "../dom.js";
import { showError } from "../feedback.js";
import { askForOptions } from "../options-dialog.js";
import { change, workspace } from "../session.js";
import { wiredOptions } from "./toolbar.js";

export function startComparing() {
  const start = find("button", "compare");
  start.onclick = () => askToCompare(workspace.value?.rival?.setup ?? wiredOptions());
  find("button", "end-compare").onclick = () => {
    // This button is about to go.
    start.focus();
    change("DELETE", "/rival").catch(showError);
  };
}

/**
 * Compares with some options. If they are refused, it opens the dialog with them and the cause.
 *
 * @param {Options} options
 */
export function tryComparing(options) {
  compareWith(options).catch((failure) => askToCompare(options, messageOf(failure)));
}

/** @param {Options} options */
function compareWith(options) {
  return change("PUT", "/rival", {}, options);
}

/** @param {Options | undefined} options @param {string} [error] */
function askToCompare(options, error) {
  const channels = workspace.value?.channels;
  askForOptions({ title: "Compare with", action: "Compare", options, channels, error, apply: compareWith });
}
