// The first page, and the ways to open a session.

/** @import { Sample } from "./api-types.js" */
import { request } from "./api.js";
import { catalog } from "./catalog.js";
import { button, find, make, span } from "./dom.js";
import { droppedFiles } from "./dropped-files.js";
import { showError } from "./feedback.js";
import { size } from "./format.js";
import { drawGlass, IDEAL_CONTRAST } from "./glass.js";
import { chooseFiles, openEmpty, openFiles, openSample } from "./opening.js";
import { askForOptions } from "./options-dialog.js";
import { group } from "./options-fields.js";
import { portField } from "./panels/listening.js";
import { startSessionList } from "./session-list.js";
import { whenChanged } from "./signal.js";

const THUMBNAIL = { width: 232, height: 84, contrast: IDEAL_CONTRAST };

export function startWelcome() {
  const picker = find("input", "file");
  find("button", "choose").onclick = chooseFiles;
  picker.onchange = () => {
    openFiles([...(picker.files ?? [])].map((file) => ({ path: file.name, file })));
    picker.value = "";
  };
  acceptDrops();
  startSessionList();
  find("button", "type-trace").onclick = () =>
    askForOptions({ title: "Type a trace", action: "Start", apply: (options) => openEmpty(options) });
  find("button", "live").onclick = askForLive;
  catalog.watch(({ formats, uploadLimit }) => {
    find("p", "formats").textContent =
      `Formats: ${formats.join(", ")}. Up to ${size(uploadLimit)}. Nothing leaves this computer.`;
    request("GET", "samples").then(showSamples, showError);
  });
}

function acceptDrops() {
  /** @param {DragEvent} event */
  const hover = (event) => {
    const hasFiles = event.dataTransfer?.types.includes("Files") ?? false;
    document.body.classList.toggle("dropping", hasFiles && event.type === "dragover");
    if (hasFiles) {
      event.preventDefault();
    }
  };
  addEventListener("dragover", hover);
  addEventListener("dragleave", hover);
  addEventListener("drop", (event) => {
    hover(event);
    if (event.dataTransfer) {
      openFiles(droppedFiles(event.dataTransfer));
    }
  });
}

function askForLive() {
  const { label, port } = portField();
  askForOptions({
    title: "Watch live firmware",
    action: "Listen",
    extra: group("Connection", label),
    apply: (options) => openEmpty(options, { port: port() }),
  });
}

const showSamples = whenChanged((/** @type {Sample[]} */ samples) => {
  const cards = samples.map(({ file, module, notes, screen }) => {
    const canvas = make("canvas", {});
    drawGlass(canvas, screen, THUMBNAIL);
    const open = () => openSample(file).catch(showError);
    const card = button(
      "sample",
      open,
      span("thumbnail", canvas),
      make("strong", {}, file),
      span("faint", module),
      span("notes", notes),
    );
    card.name = file;
    return card;
  });
  find("div", "samples").replaceChildren(...cards);
});
