// Starts and ends the comparison with a second module.

import { find } from "../dom.js";
import { showError } from "../feedback.js";
import { askForOptions } from "../options-dialog.js";
import { change, workspace } from "../session.js";
import { wiredOptions } from "./toolbar.js";

export function startComparing() {
  find("button", "compare").onclick = askToCompare;
  find("button", "end-compare").onclick = () => change("DELETE", "/rival").catch(showError);
}

function askToCompare() {
  askForOptions({
    title: "Compare with",
    action: "Compare",
    options: workspace.value?.rival?.setup ?? wiredOptions(),
    channels: workspace.value?.channels,
    apply: (options) => change("PUT", "/rival", {}, options),
  });
}
