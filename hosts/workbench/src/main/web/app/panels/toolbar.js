// The session's name, its module and its options.

/** @import { Options } from "../api-types.js" */
import { messageOf } from "../api.js";
import { catalog } from "../catalog.js";
import { find } from "../dom.js";
import { showError, showJob } from "../feedback.js";
import { askForOptions } from "../options-dialog.js";
import { withModule } from "../options-fields.js";
import { change, job, workspace } from "../session.js";
import { whenChanged } from "../signal.js";

const modules = find("select", "module");

export function startToolbar() {
  workspace.watch(draw);
  catalog.watch(draw);
  job.watch((running) => {
    showJob(running, () => change("DELETE", "/job").catch(showError));
    draw();
  });
  modules.onchange = switchModule;
  find("button", "edit-options").onclick = () => editOptions();
}

/** @param {Options} [options] @param {string} [error] */
export function editOptions(options = wiredOptions(), error = undefined) {
  const { channels, proposal: identified } = workspace.value ?? {};
  askForOptions({
    title: "Module and wiring",
    action: "Apply",
    options,
    channels,
    identified,
    error,
    apply: applyOptions,
  });
}

/** @param {Options} options */
function applyOptions(options) {
  return change("PUT", "/setup", {}, options);
}

/** Returns the options with the bus and the wiring that the session worked out, so that a form shows them. */
export function wiredOptions() {
  const result = workspace.value?.result;
  return result && { ...result.setup, bus: result.bus, map: { ...result.setup.map, ...result.wiring } };
}

function switchModule() {
  const present = workspace.value?.result;
  const options = withModule({ module: "", ...present?.setup }, modules.value);
  applyOptions(options).catch((failure) => {
    modules.value = present?.setup.module ?? "";
    editOptions(options, messageOf(failure));
  });
}

// Live traffic must not undo a choice that the user is making, but a switch that has failed must.
const listModules = whenChanged((/** @type {{ids: string[], module?: string, problem?: string}} */ { ids, module }) => {
  const offered = new Set([...ids, ...(module ? [module] : [])]);
  modules.replaceChildren(...[...offered].map((id) => new Option(id, id, false, id === module)));
});

function draw() {
  const { name, result, problem } = workspace.value ?? {};
  find("div", "tools").hidden = !workspace.value;
  Object.assign(find("h1", "name"), { textContent: name, title: name });
  const module = result?.setup.module;
  if (!job.value) {
    listModules({ ids: catalog.value.modules.map(({ id }) => id), module, problem });
  }

  for (const control of [modules, find("button", "compare"), find("button", "save")]) {
    control.hidden = !result;
  }
}
