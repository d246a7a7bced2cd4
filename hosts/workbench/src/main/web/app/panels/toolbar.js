// What can be done with a session as a whole: switch it, compare it, listen for firmware, and save from it.

/** @import { Options } from "../api-types.js" */
import { messageOf } from "../api.js";
import { catalog } from "../catalog.js";
import { find, make, span } from "../dom.js";
import { showError, showJob } from "../feedback.js";
import { askForOptions } from "../options-dialog.js";
import { withModule } from "../options-fields.js";
import { change, download, job, workspace } from "../session.js";
import { whenChanged } from "../signal.js";

const DOWNLOADS = [
  { file: "picture.png", name: "Picture", detail: "PNG of the glass at this step" },
  { file: "picture.pbm", name: "Dots", detail: "PBM at this step, for --expect" },
  { file: "picture.ppm", name: "Colours", detail: "PPM at this step, with the exact colour of each dot" },
  { file: "traffic.trace", name: "Trace", detail: "All the traffic as text, with its instructions named" },
  { file: "report.txt", name: "Report", detail: "Assumptions and findings as text" },
  { file: "report.json", name: "JSON report", detail: "As --report writes it" },
];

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
  find("button", "compare").onclick = askToCompare;
  find("button", "end-compare").onclick = () => change("DELETE", "/rival").catch(showError);
  find("button", "listen").onclick = () =>
    change(workspace.value?.port ? "DELETE" : "PUT", "/port", { port: 0 }).catch(showError);
  find("button", "save").onclick = offerDownloads;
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
function wiredOptions() {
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

function askToCompare() {
  askForOptions({
    title: "Compare with",
    action: "Compare",
    options: workspace.value?.rival?.setup ?? wiredOptions(),
    channels: workspace.value?.channels,
    apply: (options) => change("PUT", "/rival", {}, options),
  });
}

function offerDownloads() {
  const dialog = find("dialog", "saving");
  const links = DOWNLOADS.map(({ file, name, detail }) =>
    make("a", { href: download(file), download: "", onclick: () => dialog.close() }, name, span("faint", detail)),
  );
  find("div", "downloads").replaceChildren(...links);
  dialog.showModal();
}

// Live traffic must not undo a choice that the user is making, but a switch that has failed must.
const listModules = whenChanged((/** @type {{ids: string[], module?: string, problem?: string}} */ { ids, module }) => {
  const offered = new Set([...ids, ...(module ? [module] : [])]);
  modules.replaceChildren(...[...offered].map((id) => new Option(id, id, false, id === module)));
});

function draw() {
  const { name, result, channels, port, problem } = workspace.value ?? {};
  find("div", "tools").hidden = !workspace.value;
  Object.assign(find("h1", "name"), { textContent: name, title: name });
  const module = result?.setup.module;
  if (!job.value) {
    listModules({ ids: catalog.value.modules.map(({ id }) => id), module, problem });
  }

  for (const control of [modules, find("button", "compare"), find("button", "save")]) {
    control.hidden = !result;
  }
  Object.assign(find("button", "listen"), {
    hidden: Boolean(channels),
    textContent: port ? "Stop listening" : "Listen",
  });
}
