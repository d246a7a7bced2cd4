// Opens and closes the port for live firmware.

import { find } from "../dom.js";
import { showError } from "../feedback.js";
import { change, workspace } from "../session.js";

export function startListening() {
  const listen = find("button", "listen");
  listen.onclick = () => change(workspace.value?.port ? "DELETE" : "PUT", "/port", { port: 0 }).catch(showError);
  workspace.watch((shown) => {
    Object.assign(listen, { hidden: Boolean(shown?.channels), textContent: shown?.port ? "Stop listening" : "Listen" });
  });
}
