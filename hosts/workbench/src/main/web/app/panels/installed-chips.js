// The dialog that lists the installed chips, with their modules.

import { catalog } from "../catalog.js";
import { find, make } from "../dom.js";
import { counted } from "../format.js";
import { findModules } from "../module-search.js";

const dialog = find("dialog", "chips");
const search = make("input", { type: "search", ariaLabel: "Search the chips", placeholder: "Part, size, kind or bus" });
const count = make("span", { role: "status", className: "faint" });

export function startInstalledChips() {
  find("h2", "chips-title").after(make("search", {}, search, count));
  find("button", "show-chips").onclick = () => {
    search.value = "";
    list();
    dialog.showModal();
  };
  search.oninput = list;
  // Enter would close the dialog.
  search.onkeydown = (event) => event.key !== "Enter";
  catalog.watch(list);
}

function list() {
  const { chips, modules } = catalog.value;
  const found = findModules(modules, search.value);
  const text = search.value.trim().toLowerCase();
  const shown = chips
    .map((chip) => ({ ...chip, own: found.filter((module) => module.chips.includes(chip.id)) }))
    .filter(({ own, partNumber, bundle }) => own.length > 0 || `${partNumber} ${bundle}`.toLowerCase().includes(text));
  const rows = shown.map(({ partNumber, bundle, version, buses, own }) => {
    const ids = own.map(({ id, description }) => make("span", { title: description }, id));
    return make(
      "tr",
      {},
      make("th", { scope: "row" }, make("strong", {}, partNumber), make("div", { className: "faint" }, bundle)),
      make("td", {}, version),
      make("td", {}, buses.join(", ")),
      make("td", {}, make("div", { className: "ids" }, ...ids)),
    );
  });
  find("tbody", "chip-rows").replaceChildren(...rows);
  find("span", "chip-count").textContent = String(kindsOf(chips));
  count.textContent =
    shown.length > 0 ? `${counted(kindsOf(shown), "chip")}, ${counted(found.length, "module")}` : "No chip matches.";
}

/** @param {{id: string}[]} chips of which some may be versions of one */
function kindsOf(chips) {
  return new Set(chips.map(({ id }) => id)).size;
}
