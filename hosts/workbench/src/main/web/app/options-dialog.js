// The one form for choosing a module and its wiring: to start, to correct what was identified, or to compare.

/** @import { CandidateList, Options } from "./api-types.js" */
import { messageOf } from "./api.js";
import { catalog } from "./catalog.js";
import { find, make } from "./dom.js";
import { choice, optionFields } from "./options-fields.js";

/**
 * @typedef {object} DialogRequest
 * @property {string} title
 * @property {string} action what the button says
 * @property {(options: Options) => Promise<unknown>} apply the form stays open, with the message, if this fails
 * @property {Options} [options] to start from
 * @property {string[]} [channels]
 * @property {CandidateList} [identified]
 * @property {Node} [extra] further fields
 * @property {string} [error]
 */

const dialog = find("dialog", "options");
const fields = find("div", "options-fields");
const error = find("p", "options-error");

let redraw = () => {};
catalog.watch(() => dialog.open && redraw());
find("button", "options-cancel").onclick = () => dialog.close();

/** @param {DialogRequest} request */
export function askForOptions(request) {
  /** @type {Options} */
  let options;
  /** @param {Options} next */
  const show = (next) => {
    options = structuredClone(next);
    const focused = document.activeElement?.getAttribute("name");
    fields.replaceChildren(...optionFields(options, request.channels ?? [], show), request.extra ?? "");
    [...fields.querySelectorAll("select")].find((select) => select.name === focused)?.focus();
  };
  show(request.options ?? request.identified?.candidates[0]?.setup ?? { module: catalog.value.modules[0]?.id ?? "" });
  redraw = () => show(options);
  find("div", "candidates").replaceChildren(...(request.identified ? candidatePicker(request.identified, show) : []));
  find("h2", "options-title").textContent = request.title;
  find("button", "options-apply").textContent = request.action;
  error.textContent = request.error ?? "";
  find("form", "options-form").onsubmit = (event) => {
    event.preventDefault();
    request.apply(options).then(
      () => dialog.close(),
      (failure) => {
        error.textContent = messageOf(failure);
      },
    );
  };
  dialog.showModal();
}

/** @param {CandidateList} identified @param {(options: Options) => void} chosen */
function candidatePicker({ candidates, summary }, chosen) {
  const evidence = make("ul", {});
  /** @type {[string, string][]} */
  const choices = candidates.map(({ setup: options, rank, display }, index) => [
    String(index),
    `${rank}. ${options.module}${options.bus ? ` on ${options.bus}` : ""}${display ? `, with ${display}` : ""}`,
  ]);
  const picker = choice(
    "candidate",
    "Candidates",
    [["", "Choose one to fill in the form"], ...choices],
    "",
    (index) => {
      const candidate = index ? candidates[Number(index)] : undefined;
      evidence.replaceChildren(...(candidate?.evidence ?? []).map((sentence) => make("li", {}, sentence)));
      if (candidate) {
        chosen(candidate.setup);
      }
    },
  );
  return [make("p", {}, summary), ...(candidates.length > 0 ? [picker, evidence] : [])];
}
