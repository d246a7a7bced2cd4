// Opens and closes the port for live firmware.

import { messageOf } from "../api.js";
import { find, make } from "../dom.js";
import { showError } from "../feedback.js";
import { field } from "../options-fields.js";
import { ask, onFirstClick } from "../question.js";
import { change, workspace } from "../session.js";

export function startListening() {
  const listen = find("button", "listen");
  // With no number, the server takes the port that the firmware knows.
  listen.onclick = onFirstClick(() =>
    workspace.value?.port ? change("DELETE", "/port").catch(showError) : change("PUT", "/port").catch(askForPort),
  );
  workspace.watch((shown) => {
    Object.assign(listen, { hidden: Boolean(shown?.channels), textContent: shown?.port ? "Stop listening" : "Listen" });
  });
}

/** Returns a field for a port's number, and the function that reads it. */
export function portField(value = "") {
  const input = make("input", {
    type: "number",
    name: "port",
    min: "0",
    max: "65535",
    placeholder: "any free one",
    value,
  });
  return { label: field("Port on 127.0.0.1", input), port: () => input.valueAsNumber || 0 };
}

/** @param {unknown} [failure] why the last port cannot be had */
export function askForPort(failure) {
  const { label, port } = portField(String(workspace.value?.lastPort ?? ""));
  const error = make("p", { className: "refusal", role: "alert" }, failure !== undefined && messageOf(failure));
  /** @param {unknown} again */
  const refused = (again) => error.replaceChildren(messageOf(again));
  const advice = "The firmware must connect to the port that you give here. Leave it empty for any free one.";
  ask("Choose a port", (agree) => ({
    body: [error, make("p", {}, advice), make("fieldset", {}, label)],
    buttons: [make("button", { type: "submit", className: "primary" }, "Listen")],
    submit: () => change("PUT", "/port", { port: port() }).then(agree, refused),
  }));
}
