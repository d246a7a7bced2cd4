// The lines under the toolbar, which say what the user should know about the session for as long as it holds.

/** @import { CandidateList, Options, Workspace } from "../api-types.js" */
import { connected } from "../catalog.js";
import { button, find, make, span } from "../dom.js";
import { counted } from "../format.js";
import { job, workspace } from "../session.js";
import { whenChanged } from "../signal.js";
import { editOptions } from "./toolbar.js";

/** @typedef {{kind: "error" | "warning" | "info" | "live", text: string, action?: string, options?: Options}} Notice */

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
  const notices = connected.value ? (workspace.value ? noticesOf(workspace.value) : []) : stopped;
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
function noticesOf({ problem, result, rival: comparison, proposal: identified, port }) {
  /** @type {Notice[]} */
  const notices = [];
  if (problem && !job.value) {
    notices.push({ kind: "error", text: problem });
  }
  for (const each of [result, comparison]) {
    if (each?.message) {
      const text = each.waiting ? `Waiting, with the traffic kept: ${each.message}` : each.message;
      notices.push({ kind: "warning", text });
    }
  }
  const [best, ...others] = identified?.candidates ?? [];
  if (!result && !job.value) {
    const text =
      identified && !(identified.fromTraffic && best) ? identified.summary : "The capture has not been replayed.";
    notices.push({ kind: "info", text, action: "Choose a module…" });
  } else if (identified?.fromTraffic && best && JSON.stringify(best.setup) === JSON.stringify(result?.setup)) {
    const tied = others.filter(({ rank }) => rank === best.rank).length;
    const ties = tied > 0 ? ` The traffic fits ${counted(tied, "other candidate")} as well.` : "";
    const bus = best.setup.bus ? ` on ${best.setup.bus}` : "";
    const display = best.display ? `, with ${best.display}` : "";
    const text = `Identified as ${best.setup.module}${bus}${display}.${ties}`;
    notices.push({ kind: "info", text, action: "Correct…" });
  }
  if (result && identified) {
    notices.push(...otherDisplays(identified, result.setup));
  }
  if (port) {
    const text = `Listening for trace lines on 127.0.0.1:${port.number}, with ${counted(port.connections, "connection")}.`;
    notices.push({ kind: "live", text });
  }
  if (port?.lastError) {
    notices.push({ kind: "warning", text: port.lastError });
  }
  return notices;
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
      action: "Show it…",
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
      span("text", notice.text),
      notice.action && button("small", () => editOptions(notice.options), notice.action),
      notice.kind !== "live" && button("quiet small dismiss", dismiss, "Dismiss"),
    );
  });
  find("div", "notices").replaceChildren(...lines);
});
