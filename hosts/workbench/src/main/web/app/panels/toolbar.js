// The session's name, its module and its options.

/** @import { Options } from "../api-types.js" */
import { messageOf } from "../api.js";
import { find } from "../dom.js";
import { showError, showJob } from "../feedback.js";
import { ModulePicker } from "../module-picker.js";
import { isSame, withCandidate, withModule } from "../options-change.js";
import { askForOptions, candidateModules } from "../options-dialog.js";
import { change, job, workspace } from "../session.js";
import { startInstalledChips } from "./installed-chips.js";

const picker = new ModulePicker("module", switchModule);

/**
 * The options that each session has had before its present ones, by its id.
 *
 * @type {Map<string | undefined, Options[]>}
 */
const earlierOptions = new Map();

export function startToolbar() {
  startInstalledChips();
  find("h1", "name").after(picker.element);
  workspace.watch(draw);
  // A change of session always passes through none. A dialog that stayed open would act on the next one.
  workspace.watch((shown) => shown || closeDialogs());
  job.watch((running) => showJob(running, () => change("DELETE", "/job").catch(showError)));
  find("button", "edit-options").onclick = () => editOptions();
}

/** @param {Options} [options] @param {string} [error] */
export function editOptions(options = wiredOptions(), error = undefined) {
  const { channels, proposal: identified } = workspace.value ?? {};
  askForOptions({
    title: "Module and wiring",
    action: "Apply",
    options,
    earlier: rememberPresent(),
    channels,
    identified,
    error,
    apply: applyOptions,
  });
}

/** @param {Options} options */
function applyOptions(options) {
  rememberPresent();
  return change("PUT", "/setup", {}, options);
}

/**
 * Applies options. If they are refused, it opens the form with them and the cause.
 *
 * @param {Options} options
 */
export function tryOptions(options) {
  const id = workspace.value?.id;
  return applyOptions(options).catch((failure) => {
    if (workspace.value?.id === id) {
      editOptions(options, messageOf(failure));
    }
  });
}

/** Returns the options with the bus and the wiring that the session worked out, so that a form shows them. */
export function wiredOptions() {
  const result = workspace.value?.result;
  return result && { ...result.setup, bus: result.bus, map: { ...result.setup.map, ...result.wiring } };
}

/**
 * Returns the session's options for another module. While the user has set nothing, identify's wiring for it counts.
 *
 * @param {string} module
 */
function optionsFor(module) {
  const history = rememberPresent();
  const candidates = workspace.value?.proposal?.candidates ?? [];
  const sources = history.map((options) => candidates.find(({ setup }) => isSame(setup, options)));
  const proposed = candidates.find(
    ({ setup, display }) => setup.module === module && display === sources.at(-1)?.display,
  );
  return proposed && sources.every(Boolean) ? withCandidate(history, proposed.setup) : withModule(history, module);
}

/** Adds the session's present options to its earlier ones, and returns them all. */
function rememberPresent() {
  const { id, result, channels } = workspace.value ?? {};
  const history = earlierOptions.get(id) ?? [];
  earlierOptions.set(id, history);
  if (result) {
    // Pins belong to a bus, even one that the user left to be worked out.
    const hasPins = channels?.length && Object.keys(result.setup.map ?? {}).length > 0;
    const present = hasPins ? { ...result.setup, bus: result.bus } : result.setup;
    if (!isSame(present, history.at(-1))) {
      history.push(present);
    }
  }
  return history;
}

/** @param {string} module */
function switchModule(module) {
  if (module !== workspace.value?.result?.setup.module || job.value) {
    tryOptions(optionsFor(module));
  }
}

function closeDialogs() {
  picker.close();
  for (const dialog of document.querySelectorAll("dialog")) {
    dialog.close();
  }
}

function draw() {
  const { name, result, proposal } = workspace.value ?? {};
  find("div", "tools").hidden = !workspace.value;
  Object.assign(find("h1", "name"), { textContent: name, title: name });
  picker.show(result?.setup.module ?? "", candidateModules(proposal));
  for (const control of [picker.element, find("button", "compare"), find("button", "save")]) {
    control.hidden = !result;
  }
}
