// The files that can be saved from a session.

import { find, make, span } from "../dom.js";
import { download } from "../session.js";

const DOWNLOADS = [
  { file: "picture.png", name: "Picture", detail: "PNG of the glass at this step" },
  { file: "picture.pbm", name: "Dots", detail: "PBM at this step, to compare with in a test" },
  { file: "picture.ppm", name: "Colours", detail: "PPM at this step, with the exact colour of each dot" },
  { file: "screens.csv", name: "Screens", detail: "CSV with the times and readings of each screen" },
  {
    file: "traffic.trace",
    name: "Trace",
    detail: "All the traffic as text, with the set-up and each instruction named",
  },
  { file: "report.txt", name: "Report", detail: "The set-up, assumptions and findings as text" },
  { file: "report.json", name: "JSON report", detail: "The report for scripts" },
];

export function startSaving() {
  find("button", "save").onclick = offerDownloads;
}

function offerDownloads() {
  const dialog = find("dialog", "saving");
  const links = DOWNLOADS.map(({ file, name, detail }) =>
    make("a", { href: download(file), download: "", onclick: () => dialog.close() }, name, span("faint", detail)),
  );
  find("div", "downloads").replaceChildren(...links);
  dialog.showModal();
}
