import { button, find } from "../dom.js";
import { piecesOf } from "../wording.js";
import { editOptions } from "./toolbar.js";

/**
 * Returns a message in the page's words, with each option that it names as a link to that field of the Options dialog.
 *
 * @param {string} message
 * @returns {(Node | string)[]}
 */
export function withOptionLinks(message) {
  return piecesOf(message).map(({ text, field }) => (field ? button("link", () => editField(field), text) : text));
}

/**
 * Opens the Options dialog at a field.
 *
 * @param {string} field how its name begins
 */
export function editField(field) {
  editOptions();
  const dialog = find("dialog", "options");
  // The pins have no fields until a bus is chosen.
  const control = dialog.querySelector(`[name^="${field}"]`) ?? dialog.querySelector('[name="bus"]');
  if (control instanceof HTMLElement) {
    control.focus();
  }
}
