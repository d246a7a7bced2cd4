// A list of findings, with those that follow from a cause folded under it.

/** @import { Finding, RivalStep } from "../api-types.js" */
/** @import { Side } from "./suggestions.js" */
import { button, find, make, span } from "../dom.js";
import { counted, grouped, place } from "../format.js";
import { pickInterval, read, seek, workspace } from "../session.js";
import { whenChanged } from "../signal.js";
import { inPageWords } from "../wording.js";
import { withOptionLinks } from "./option-links.js";
import { offerOf } from "./suggestions.js";
import { showWaves, tab } from "./tabs.js";

/**
 * Makes a list. Live traffic changes counts and messages many times a second, so each item is kept and updated: a new one
 * would lose its click, its focus and its open fold.
 */
export function findingList() {
  const element = make("ul", { className: "entries" });
  /** @type {Map<string, ReturnType<typeof item>>} */
  let items = new Map();

  /**
   * @param {Finding[]} findings some of those of a side
   * @param {Side} side
   * @param {boolean} [isFolded] whether they are shown as the consequences of their cause
   */
  const show = (findings, side, isFolded = false) => {
    const { id, [side]: result } = workspace.value ?? {};
    const all = result?.findings ?? [];
    const headOf = (/** @type {Finding} */ finding) => (!isFolded && all[finding.cause ?? -1]) || finding;
    const earlier = items;
    items = new Map();
    for (const head of new Set(findings.map(headOf))) {
      const nth = all.filter(({ rule }) => rule.id === head.rule.id).indexOf(head);
      const key = [id, result?.setup.module, head.rule.id, nth].join(" ");
      const next = earlier.get(key) ?? item(side);
      const consequences = findings.filter((finding) => finding !== head && headOf(finding) === head);
      next.show(head, findings.includes(head), consequences);
      items.set(key, next);
    }
    const wanted = [...items.values()].map((each) => each.element);
    for (const [key, { element: li }] of earlier) {
      if (!items.has(key)) {
        li.remove();
      }
    }
    wanted.forEach((li, index) => {
      if (element.children[index] !== li) {
        element.insertBefore(li, element.children[index] ?? null);
      }
    });
  };
  return { element, show };
}

/**
 * @param {Side} side
 * @returns {{element: HTMLLIElement, show: (finding: Finding, isListed: boolean, consequences: Finding[]) => void}}
 */
function item(side) {
  const [severity, rule, occurrences] = [span("severity"), span("rule"), span("occurrences faint")];
  const message = span("message");
  const entry = button("finding", () => {}, span("heading", severity, rule, occurrences), message);
  entry.ariaExpanded = "false";
  const seen = make("p", { className: "seen", role: "status" });
  const advice = make("p", { className: "advice" });
  const offer = offerOf(side);
  const own = make("div", {}, entry, seen, advice, offer.element);
  const summary = make("summary", {});
  const folded = findingList();
  const fold = make("details", { className: "consequences" }, summary, folded.element);
  const drawAdvice = whenChanged((/** @type {Finding["rule"]} */ { advice: text, source }) => {
    advice.replaceChildren(...withOptionLinks(text), source && span("faint", ` (${source})`));
  });

  return {
    element: make("li", {}, own, fold),
    // In a comparison, a cause may be listed in another group than some of its consequences.
    show(finding, isListed, consequences) {
      Object.assign(own, { className: `entry ${finding.severity}`, hidden: !isListed });
      write(severity, finding.severity);
      write(rule, finding.rule.id);
      write(occurrences, place(finding) + (finding.count > 1 ? ` · ${grouped(finding.count)}×` : ""));
      write(message, inPageWords(finding.statement));
      drawAdvice(finding.rule);
      offer.show(finding);
      entry.onclick = async () => {
        for (const other of document.querySelectorAll(".finding")) {
          other.ariaExpanded = String(other === entry);
        }
        const { timing, position } = finding;
        /** @type {RivalStep | undefined} */
        const step =
          side === "rival" ? await read("/rival/step", timing ? { time: timing.end } : { at: position }) : { position };
        seen.replaceChildren(...(step && side === "rival" ? describe(step) : []));
        own.scrollIntoView({ block: "nearest" });
        if (step) {
          goTo(timing, step.position);
        }
      };

      const verb = consequences.length === 1 ? "follows" : "follow";
      fold.hidden = consequences.length === 0;
      write(summary, `${counted(consequences.length, "finding")} ${verb} from ${isListed ? "this" : finding.rule.id}`);
      folded.show(consequences, side, true);
    },
  };
}

/**
 * Leaves a text that has not changed alone, and so the user's selection in it.
 *
 * @param {HTMLElement} element
 * @param {string} text
 */
function write(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/**
 * A timing finding leads to its worst measurement, and any other to its first occurrence.
 *
 * @param {Finding["timing"]} timing
 * @param {number} position of the first module
 */
function goTo(timing, position) {
  if (timing) {
    showWaves();
    return pickInterval(timing);
  }
  if (workspace.value?.result?.wiring) {
    tab.set("waves");
  }
  find("div", "listing").scrollIntoView({ block: "nearest" });
  return seek({ at: position });
}

/**
 * Says what the second module decoded at a finding, which the list of instructions cannot.
 *
 * @param {RivalStep} step
 */
function describe({ text, meaning }) {
  const listed = span("faint", " The instruction list is the first module's.");
  return text
    ? ["This module had just taken ", make("code", {}, text), meaning ? `: ${meaning}.` : ".", listed]
    : ["This module had taken nothing yet.", listed];
}
