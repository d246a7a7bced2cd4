// The one form for choosing a module and its wiring: to start, to correct what was identified, or to compare.

/** @import { CandidateList, Options } from "./api-types.js" */
import { messageOf } from "./api.js";
import { catalog } from "./catalog.js";
import { find, make } from "./dom.js";
import { ModulePicker } from "./module-picker.js";
import { withBus, withCandidate, withModule } from "./options-change.js";
import { choice, group, optionFields } from "./options-fields.js";
import { inPageWords, piecesOf } from "./wording.js";

/**
 * @typedef {object} DialogRequest
 * @property {string} title
 * @property {string} action what the button says
 * @property {(options: Options) => Promise<unknown>} apply the form stays open, with the message, if this fails
 * @property {Options} [options] to start from
 * @property {Options[]} [earlier] what the user has had before; it gains what the form has had, if that is applied
 * @property {string[]} [channels]
 * @property {CandidateList} [identified]
 * @property {Node} [extra] further fields
 * @property {string} [error]
 */

/**
 * @typedef {object} Form
 * @property {DialogRequest} request
 * @property {Options} options as the fields show them
 * @property {Options[]} passed what they showed before each change of module or bus
 * @property {boolean} isApplying
 */

/** The end of a message that refuses one value: `--vdd 0: cause` or `ADDRESS=zz: cause`. */
const REFUSAL = /(?:^|: )(?:(--[a-z\d-]+) |([A-Z]\w*)=).*?: (.)(.*)$/s;

const DEFAULT_MODULE = "st7525-192x64";

const dialog = find("dialog", "options");
const fields = find("div", "options-fields");
const error = find("p", "options-error");
const fieldError = make("span", { className: "refusal", role: "alert" });
const description = make("p", { className: "faint" });
const picker = new ModulePicker("options-module", (module) => move(withModule(history(), module)), "module");

/** @type {Form} */
let form;

// The picker stands outside the fields that are made anew, so that nothing disturbs a search.
fields.before(group("Module", picker.element, description));
catalog.watch(() => dialog.open && draw());
find("button", "options-cancel").onclick = () => dialog.close();
find("form", "options-form").onsubmit = submit;
fields.oninput = clearErrors;

/** @param {DialogRequest} request */
export function askForOptions(request) {
  const options = request.options ?? request.identified?.candidates[0]?.setup ?? { module: "" };
  form = { request, options: structuredClone(options), passed: [], isApplying: false };
  picker.close();
  clearErrors();
  draw();
  find("div", "candidates").replaceChildren(...(request.identified ? candidateFields(request.identified) : []));
  find("h2", "options-title").textContent = request.title;
  find("button", "options-apply").textContent = request.action;
  error.textContent = request.error ?? "";
  dialog.showModal();
}

function history() {
  return [...(form.request.earlier ?? []), ...form.passed, form.options];
}

/** @param {Options} next */
function move(next) {
  form.passed.push(form.options);
  form.options = structuredClone(next);
  clearErrors();
  draw();
}

function draw() {
  const { options, request } = form;
  // The catalog may arrive after the form has opened.
  const { modules } = catalog.value;
  options.module ||= (modules.find(({ id }) => id === DEFAULT_MODULE) ?? modules.find(({ rare }) => !rare))?.id ?? "";
  const focused = fields.querySelector(":focus")?.getAttribute("name");
  const refused = fields.querySelector("[aria-invalid]")?.getAttribute("name");
  picker.show(options.module, candidateModules(request.identified));
  description.textContent = modules.find(({ id }) => id === options.module)?.description ?? "";
  const busChosen = (/** @type {string | undefined} */ bus) => move(withBus(history(), bus));
  fields.replaceChildren(...optionFields(options, request.channels ?? [], busChosen, draw), request.extra ?? "");
  markRefused(controlNamed(refused));
  controlNamed(focused)?.focus();
}

/** @param {CandidateList | undefined} identified */
export function candidateModules(identified) {
  return identified?.fromTraffic ? identified.candidates.map(({ setup }) => setup.module) : [];
}

/** @param {SubmitEvent} event */
async function submit(event) {
  event.preventDefault();
  const submitted = form;
  if (!dialog.open || submitted.isApplying) {
    return;
  }
  submitted.isApplying = true;
  clearErrors();
  // By the time of the answer, the dialog may be open for something else.
  try {
    await submitted.request.apply(submitted.options);
    submitted.request.earlier?.push(...submitted.passed);
    if (form === submitted) {
      dialog.close();
    }
  } catch (failure) {
    if (form === submitted) {
      showFailure(failure);
    }
  }
  submitted.isApplying = false;
}

/**
 * Shows the cause by the field whose value was refused, or else below them all.
 *
 * @param {unknown} failure
 */
function showFailure(failure) {
  const [, flag, setting, initial = "", rest = ""] =
    REFUSAL.exec(failure instanceof Error ? failure.message : "") ?? [];
  const control = flag
    ? controlNamed(piecesOf(flag).find(({ field }) => field)?.field)
    : (controlNamed(`map-${setting}`) ?? controlNamed(`pin-${setting}`));
  if (control) {
    fieldError.textContent = inPageWords(initial.toUpperCase() + rest);
    markRefused(control);
    control.focus();
    fieldError.scrollIntoView({ block: "nearest" });
  } else {
    error.textContent = messageOf(failure);
  }
}

/** @param {HTMLElement | undefined} control */
function markRefused(control) {
  control?.setAttribute("aria-invalid", "true");
  control?.after(fieldError);
}

function clearErrors() {
  fields.querySelector("[aria-invalid]")?.removeAttribute("aria-invalid");
  fieldError.remove();
  error.textContent = "";
}

/** @param {string | null | undefined} name */
function controlNamed(name) {
  const control = name ? fields.querySelector(`[name="${CSS.escape(name)}"]`) : undefined;
  return control instanceof HTMLElement ? control : undefined;
}

/** @param {CandidateList} identified */
function candidateFields({ candidates, summary }) {
  const evidence = make("ul", {});
  /** @type {[string, string][]} */
  const choices = candidates.map(({ setup: options, rank, display }, index) => [
    String(index),
    `${rank}. ${options.module}${options.bus ? ` on ${options.bus}` : ""}${display ? `, with ${display}` : ""}`,
  ]);
  /**
   * What the form had before a candidate filled it in.
   *
   * @type {Options | undefined}
   */
  let own;
  /** @param {string} index */
  const fill = (index) => {
    const candidate = index ? candidates[Number(index)] : undefined;
    evidence.replaceChildren(...(candidate?.evidence ?? []).map((sentence) => make("li", {}, inPageWords(sentence))));
    own ??= form.options;
    move(candidate ? withCandidate(history(), candidate.setup) : own);
    own = candidate && own;
  };
  const select = choice("candidate", "Candidates", [["", "Choose one to fill in the form"], ...choices], "", fill);
  return [make("p", {}, inPageWords(summary)), ...(candidates.length > 0 ? [select, evidence] : [])];
}
