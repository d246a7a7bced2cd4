// The first page, and the ways to open a session.

/** @import { Summary, Query, Sample, Options } from "./api-types.js" */
import { request, upload } from "./api.js";
import { catalog } from "./catalog.js";
import { button, find, make, span } from "./dom.js";
import { showError, showJob } from "./feedback.js";
import { size } from "./format.js";
import { drawGlass, IDEAL_CONTRAST } from "./glass.js";
import { askForOptions } from "./options-dialog.js";
import { field, group } from "./options-fields.js";
import { whenChanged } from "./signal.js";

const THUMBNAIL = { width: 232, height: 84, contrast: IDEAL_CONTRAST };

export function startWelcome() {
  const picker = find("input", "file");
  find("button", "choose").onclick = () => picker.click();
  picker.onchange = () => {
    openFile(picker.files?.[0]);
    picker.value = "";
  };
  acceptDrops();
  find("button", "type-trace").onclick = () =>
    askForOptions({ title: "Type a trace", action: "Start", apply: openEmpty });
  find("button", "live").onclick = askForLive;
  catalog.watch(({ formats, uploadLimit }) => {
    find("p", "formats").textContent =
      `Formats: ${formats.join(", ")}. Up to ${size(uploadLimit)}. Nothing leaves this computer.`;
    request("GET", "samples").then(showSamples, showError);
  });
}

export async function listSessions() {
  /** @type {Summary[]} */
  const sessions = await request("GET", "sessions").catch(() => []);
  find("section", "recent-section").hidden = sessions.length === 0;
  find("ul", "recent").replaceChildren(
    ...sessions.map(({ id, name, module }) => {
      const close = button("quiet small", () => request("DELETE", `sessions/${id}`).then(listSessions, showError), "×");
      close.ariaLabel = `Close ${name}`;
      return make("li", {}, make("a", { href: `#/${id}` }, name, " ", span("faint", module)), close);
    }),
  );
}

/** @param {Summary | undefined} session */
function enter(session) {
  if (session) {
    location.hash = `#/${session.id}`;
  }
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
    const { files, items } = event.dataTransfer ?? new DataTransfer();
    if (files.length > 1 || items[0]?.webkitGetAsEntry()?.isDirectory) {
      showError("Drop one file at a time. If a capture is a folder of files, zip the folder.");
    } else {
      openFile(files[0]);
    }
  });
}

/** @param {File | undefined} file */
async function openFile(file) {
  if (!file) {
    return;
  }
  if (file.size > catalog.value.uploadLimit && catalog.value.revision >= 0) {
    showError(`${file.name} is larger than the limit of ${size(catalog.value.uploadLimit)}`);
    return;
  }
  const sending = new AbortController();
  /** @param {number} share */
  const progressed = (share) =>
    showJob({ activity: `Reading ${file.name}`, share, cancellable: true }, () => sending.abort());
  progressed(0);
  await upload(file, progressed, sending.signal).then(enter, showError);
  showJob(undefined);
}

/** @param {Options} options @param {Query} [query] */
function openEmpty(options, query) {
  return request("POST", "sessions", query, options).then(enter);
}

function askForLive() {
  const port = make("input", { type: "number", name: "port", min: "0", max: "65535", placeholder: "any free one" });
  askForOptions({
    title: "Watch live firmware",
    action: "Listen",
    extra: group("Connection", field("Port on 127.0.0.1", port)),
    apply: (options) => openEmpty(options, { port: port.valueAsNumber || 0 }),
  });
}

const showSamples = whenChanged((/** @type {Sample[]} */ samples) => {
  const cards = samples.map(({ file, module, notes, screen }) => {
    const canvas = make("canvas", {});
    drawGlass(canvas, screen, THUMBNAIL);
    const open = () => request("POST", `samples/${file}`).then(enter, showError);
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
