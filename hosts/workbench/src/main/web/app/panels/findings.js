// The findings of the whole traffic, likeliest cause first, and what was assumed.

/** @import { Finding } from "../api-types.js" */
import { button, find, make, span } from "../dom.js";
import { grouped, place } from "../format.js";
import { pickInterval, seek, workspace } from "../session.js";
import { whenChanged } from "../signal.js";
import { tab } from "./tabs.js";

/** The finding whose advice is open. */
let opened = "";

export function startFindings() {
  const showOwn = findingList(find("ul", "findings"), "No datasheet rule is broken.");
  const showComparison = findingList(find("ul", "comparison-findings"));
  workspace.watch((shown) => {
    const own = shown?.result?.findings ?? [];
    find("span", "finding-count").textContent = String(own.length);
    showOwn(own);
    showComparison(shown?.rival?.findings.filter(({ rule }) => !own.some((same) => same.rule.id === rule.id)) ?? []);
    drawAssumptions(shown?.result?.assumptions ?? []);
  });
}

const drawAssumptions = whenChanged((/** @type {string[]} */ sentences) => {
  find("ul", "assumptions").replaceChildren(...sentences.map((sentence) => make("li", {}, sentence)));
});

/** @param {Finding} finding */
function keyOf({ rule, message }) {
  return `${rule.id} ${message}`;
}

/**
 * Returns a function that shows findings. Live traffic raises their counts many times a second, and a button that was
 * made anew each time could not be clicked.
 *
 * @param {HTMLElement} list
 * @param {string} [whenNone]
 */
function findingList(list, whenNone) {
  /** @type {Finding[]} */
  let findings = [];
  const rebuild = whenChanged(() => {
    const items = findings.map((finding, index) => item(finding, () => goTo(findings[index] ?? finding)));
    list.replaceChildren(...(items.length === 0 && whenNone ? [make("li", { className: "empty" }, whenNone)] : items));
  });
  return (/** @type {Finding[]} */ latest) => {
    findings = latest;
    rebuild(findings.map(keyOf));
    findings.forEach((finding, index) => {
      const times = finding.count > 1 ? ` · ${grouped(finding.count)}×` : "";
      list.children[index]?.querySelector(".occurrences")?.replaceChildren(place(finding) + times);
    });
  };
}

/** @param {Finding} finding @param {() => void} go */
function item(finding, go) {
  const { rule, severity, message } = finding;
  const pick = () => {
    opened = keyOf(finding);
    for (const other of document.querySelectorAll(".finding")) {
      other.ariaExpanded = String(other === entry);
    }
    go();
  };
  const entry = button(
    `finding ${severity}`,
    pick,
    span("heading", span("severity", severity), span("rule", rule.id), span("occurrences faint")),
    span("message", message),
    span("advice", rule.advice, rule.source && span("faint", ` (${rule.source})`)),
  );
  entry.ariaExpanded = String(keyOf(finding) === opened);
  return make("li", {}, entry);
}

/**
 * A timing finding leads to its worst measurement, and any other to its first occurrence.
 *
 * @param {Finding} finding
 */
function goTo({ timing, position }) {
  if (workspace.value?.result?.wiring) {
    tab.set("waves");
  }
  return timing ? pickInterval(timing) : seek({ at: position });
}
