import { button, make } from "./dom.js";

/**
 * Puts a question in a dialog of its own, which has a Cancel button.
 *
 * @param {string} title
 * @param {(agree: () => void) => {body: Node[], buttons?: Node[], submit?: () => void}} content
 * @returns {Promise<boolean>} whether `agree` was called
 */
export function ask(title, content) {
  const dialog = make("dialog", { className: "question", ariaLabel: title });
  const { body, buttons = [], submit } = content(() => dialog.close("agreed"));
  const cancel = button("", () => dialog.close(), "Cancel");
  // Enter that was pressed twice must not discard anything.
  cancel.autofocus = !submit;
  const form = make(
    "form",
    {},
    make("h2", {}, title),
    make("div", { className: "scrolls" }, ...body),
    make("footer", {}, cancel, ...buttons),
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    submit?.();
  };
  dialog.append(form);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === "agreed");
    };
  });
}

/**
 * Returns a click handler that ignores the second click of a double click, which may fall on another button.
 *
 * @param {() => void} act
 * @returns {(event?: MouseEvent) => void}
 */
export function onFirstClick(act) {
  return (event) => {
    if ((event?.detail ?? 0) < 2) {
      act();
    }
  };
}
