// The lines under the toolbar, which say what the user should know about the session for as long as it holds.

/** @import { CandidateList, Options, Workspace } from "../api-types.js" */
import { connected } from "../catalog.js";
import { button, find, make, span } from "../dom.js";
import { showError } from "../feedback.js";
import { counted } from "../format.js";
import { chooseFiles, otherFiles } from "../opening.js";
import { isSame } from "../options-change.js";
import { change, job, workspace } from "../session.js";
import { closeSession } from "../session-list.js";
import { whenChanged } from "../signal.js";
import { askForPort } from "./listening.js";
import { editField, withOptionLinks } from "./option-links.js";
import { editOptions } from "./toolbar.js";

/**
 * @typedef {object} Notice
 * @property {"error" | "warning" | "info" | "live"} kind
 * @property {string} text
 * @property {(keyof typeof ACTIONS)[]} [actions]
 * @property {Options} [options] that an action starts from
 * @property {boolean} [stays] true if it cannot be dismissed
 */

/** @satisfies {Record<string, (options?: Options) => unknown>} */
const ACTIONS = {
  "Choose a module…": editOptions,
  "Correct…": editOptions,
  "Show it…": editOptions,
  "Set the wiring…": () => editField("pin-"),
  "Show what was read before the fault": () => change("PUT", "/start").catch(showError),
  "Open another file…": chooseFiles,
  Close: () => closeSession(workspace.value?.id ?? "").then(() => location.replace("#/"), showError),
  "Choose another port…": () => askForPort(),
};

/**
 * The notices that the user has put away, by session and text.
 *
 * @type {Set<string>}
 */
const dismissed = new Set();

export function startNotices() {
  workspace.watch(update);
  job.watch(update);
  connected.watch(update);
}

function update() {
  /** @type {Notice[]} */
  const stopped = [{ kind: "error", text: "The workbench does not answer. Is segcom serve still running?" }];
  const shown = workspace.value;
  /** @type {Notice[]} */
  const others = (otherFiles.get(shown?.id ?? "") ?? []).map((text) => ({ kind: "info", text }));
  const notices = connected.value ? [...(shown ? noticesOf(shown) : []), ...others] : stopped;
  draw(notices.filter((notice) => !dismissed.has(keyOf(notice))));
}

/**
 * An error that was dismissed shows again each time that it happens.
 *
 * @param {Notice} notice
 */
function keyOf({ kind, text }) {
  return `${workspace.value?.id} ${kind === "error" ? workspace.value?.revision : ""} ${text}`;
}

/** @param {Workspace} shown */
function noticesOf(shown) {
  const { problem, fileFault, result, rival: comparison, proposal: identified, port, lastPort } = shown;
  if (!result) {
    return job.value ? [] : [whyNoResult(shown)];
  }
  /** @type {Notice[]} */
  const notices = [];
  if (problem && !job.value) {
    notices.push({ kind: "error", text: problem });
  }
  if (fileFault?.showsStart) {
    // Damage to compressed data comes to light only some way after it.
    const doubt = fileFault.cause.includes("is damaged") ? ", and its end may be wrong" : "";
    const text = `Only the traffic before this fault is shown${doubt}: ${fileFault.cause}`;
    notices.push({ kind: "warning", text, stays: true });
  }
  for (const each of [result, comparison]) {
    if (each?.message) {
      const text = each.waiting ? `Waiting, with the traffic kept: ${each.message}` : each.message;
      notices.push({ kind: "warning", text });
    }
  }
  const [best, ...others] = identified?.candidates ?? [];
  const showsBest = best && isSame(best.setup, result.setup);
  if (showsBest && shown.savedSetup) {
    notices.push({
      kind: "info",
      text: `Set up as the file states, with ${best.setup.module}.`,
      actions: ["Correct…"],
    });
  } else if (showsBest && identified?.fromTraffic) {
    const tied = others.filter(({ rank }) => rank === best.rank).length;
    const ties = tied > 0 ? ` The traffic fits ${counted(tied, "other candidate")} as well.` : "";
    const bus = best.setup.bus ? ` on ${best.setup.bus}` : "";
    const display = best.display ? `, with ${best.display}` : "";
    const text = `Identified as ${best.setup.module}${bus}${display}.${ties}`;
    notices.push({ kind: "info", text, actions: ["Correct…"] });
  }
  if (identified) {
    notices.push(...otherDisplays(identified, result.setup));
  }
  if (port) {
    const text = `Listening for trace lines on 127.0.0.1:${port.number}, with ${counted(port.connections, "connection")}.`;
    notices.push({ kind: "live", text, stays: true });
  } else if (lastPort) {
    const text = `Not listening. Listen opens 127.0.0.1:${lastPort} again.`;
    notices.push({ kind: "info", text, actions: ["Choose another port…"] });
  }
  if (port?.lastError) {
    notices.push({ kind: "warning", text: port.lastError });
  }
  return notices;
}

/**
 * Says why a capture shows nothing, and offers what can help in that case.
 *
 * @param {Workspace} shown
 * @returns {Notice}
 */
function whyNoResult({ problem, fileFault, channels, proposal: identified }) {
  /** @type {(kind: Notice["kind"], text: string, ...remedies: (keyof typeof ACTIONS)[]) => Notice} */
  const notice = (kind, text, ...remedies) => ({
    kind,
    text,
    actions: [...remedies, "Open another file…", "Close"],
    stays: true,
  });
  if (fileFault?.canShowStart) {
    return notice("error", fileFault.cause, "Show what was read before the fault");
  }
  if (fileFault && !fileFault.showsStart) {
    return notice("error", [...new Set([fileFault.cause, problem ?? fileFault.cause])].join("\n"));
  }
  if (problem) {
    const needsWiring = Boolean(channels?.length) && /--(?:map|bus)\b/.test(problem);
    return notice("error", problem, needsWiring ? "Set the wiring…" : "Choose a module…");
  }
  const isUnidentified = identified && !(identified.fromTraffic && identified.candidates.length > 0);
  return notice("info", isUnidentified ? identified.summary : "The capture has not been replayed.", "Choose a module…");
}

/**
 * Offers the best candidate of each display on the bus, but for the one on show.
 *
 * @param {CandidateList} identified
 * @param {Options} shown
 * @returns {Notice[]}
 */
function otherDisplays({ candidates }, shown) {
  const entries = Object.entries(shown.map ?? {}).map((entry) => entry.join("="));
  return candidates
    .filter(({ display }, index) => display && display !== candidates[index - 1]?.display && !entries.includes(display))
    .map(({ display, setup }) => ({
      kind: "info",
      text: `The bus also has a display with ${display}, which looks like ${setup.module}.`,
      actions: ["Show it…"],
      options: setup,
    }));
}

const draw = whenChanged((/** @type {Notice[]} */ notices) => {
  const lines = notices.map((notice) => {
    const dismiss = () => {
      dismissed.add(keyOf(notice));
      update();
    };
    return make(
      "div",
      { className: `notice ${notice.kind}` },
      span("text", ...withOptionLinks(notice.text)),
      ...(notice.actions ?? []).map((label) => button("small", () => ACTIONS[label](notice.options), label)),
      !notice.stays && button("quiet small dismiss", dismiss, "Dismiss"),
    );
  });
  find("div", "notices").replaceChildren(...lines);
});
