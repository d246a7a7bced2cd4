// The findings of the whole traffic, likeliest cause first, and what was assumed. A comparison sorts both by module.

/** @import { Finding, Result, Workspace } from "../api-types.js" */
/** @import { Side } from "./suggestions.js" */
import { catalog, chipsOf } from "../catalog.js";
import { find, make } from "../dom.js";
import { workspace } from "../session.js";
import { whenChanged } from "../signal.js";
import { findingList } from "./finding-list.js";
import { withOptionLinks } from "./option-links.js";
import { undoNotes } from "./suggestions.js";

export function startFindings() {
  const panel = find("div", "findings");
  const undo = undoNotes();
  const [first, second, both] = [group("first"), group("second"), group("both")];
  const none = make("p", { className: "empty" });
  panel.append(undo.element, none, first.element, second.element, both.element);

  const draw = () => {
    const shown = workspace.value;
    const { result, rival } = shown ?? {};
    const focused = panel.contains(document.activeElement) && document.activeElement;
    undo.show(shown);
    const count =
      first.show(shown, "result", false, rival && `Only on the first module, ${result?.setup.module}`) +
      second.show(shown, "rival", false, `Only on the second module, ${rival?.setup.module}`) +
      both.show(shown, "result", true, "On both modules");
    find("span", "finding-count").textContent = String(count);
    none.hidden = count > 0;
    none.textContent = `No datasheet rule is broken${rival ? " on either module" : ""}.`;
    if (focused instanceof HTMLElement && focused !== document.activeElement) {
      // Moving an element takes its focus away, and a suggestion that has worked takes its own button away.
      const next = focused.isConnected ? focused : panel.querySelector("button");
      (next ?? panel).focus();
    }
  };
  workspace.watch(draw);
  catalog.watch(draw);
}

/**
 * Makes the list of what one module has that the other has too, or has not.
 *
 * @param {string} name
 */
function group(name) {
  const heading = make("h3", {});
  const list = findingList();
  const assumed = make("ul", { className: "assumptions" });
  const element = make("div", { className: `group ${name}` }, heading, list.element, assumed);
  const drawAssumed = whenChanged((/** @type {string[]} */ sentences) => {
    assumed.replaceChildren(...sentences.map((sentence) => make("li", {}, ...withOptionLinks(sentence))));
  });

  /**
   * @param {Workspace | undefined} shown
   * @param {Side} side
   * @param {boolean} shared
   * @param {string | undefined} title
   * @returns {number} how many items it lists
   */
  const show = (shown, side, shared, title) => {
    const own = shown?.[side];
    const other = shown?.[side === "result" ? "rival" : "result"];
    const others = new Set(other?.findings.map((finding) => identityOf(finding, other)));
    const findings = own?.findings.filter((finding) => others.has(identityOf(finding, own)) === shared) ?? [];
    const sentences = own?.assumptions.filter((text) => Boolean(other?.assumptions.includes(text)) === shared) ?? [];
    Object.assign(heading, { textContent: title, hidden: !title });
    element.hidden = findings.length + sentences.length === 0;
    drawAssumed(sentences);
    list.show(findings, side);
    return list.element.childElementCount;
  };
  return { element, show };
}

/**
 * Two modules have the same finding if it says the same of the same moments, whatever their chips are called.
 *
 * @param {Finding} finding
 * @param {Result} result
 */
function identityOf({ rule, severity, message, count, line, time, timing }, { setup }) {
  const words = chipsOf(setup.module).reduce((text, chip) => text.replaceAll(chip.partNumber, ""), message);
  return JSON.stringify([rule.id, severity, words, count, line || time, timing]);
}
