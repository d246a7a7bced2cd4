// The lines under the toolbar, which say what the user should know about the session for as long as it holds.

/** @import { Workspace } from "../api-types.js" */
import { connected } from "../catalog.js";
import { button, find, make, span } from "../dom.js";
import { counted } from "../format.js";
import { job, workspace } from "../session.js";
import { whenChanged } from "../signal.js";
import { editOptions } from "./toolbar.js";

/** @typedef {{kind: "error" | "warning" | "info" | "live", text: string, action?: string}} Notice */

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
    notices.push({ kind: "info", text: `Identified as ${best.setup.module}${bus}.${ties}`, action: "Correct…" });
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
      notice.action && button("small", () => editOptions(), notice.action),
      notice.kind !== "live" && button("quiet small dismiss", dismiss, "Dismiss"),
    );
  });
  find("div", "notices").replaceChildren(...lines);
});
