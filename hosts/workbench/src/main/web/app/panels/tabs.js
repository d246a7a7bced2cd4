// Which of the detail panels shows.

import { find } from "../dom.js";
import { workspace } from "../session.js";
import { Signal, whenChanged } from "../signal.js";

const NAMES = [...document.querySelectorAll(".details [role=tab]")].map((control) => control.id.replace("tab-", ""));

export const tab = new Signal("ram");

export function startTabs() {
  tab.watch(draw);
  NAMES.forEach((name, index) => {
    const control = find("button", `tab-${name}`);
    control.onclick = () => tab.set(name);
    control.onkeydown = (event) => {
      if (event.key === "ArrowLeft" || event.key === "ArrowRight") {
        event.preventDefault();
        tab.set(NAMES.at((index + (event.key === "ArrowLeft" ? -1 : 1)) % NAMES.length) ?? name);
        find("button", `tab-${tab.value}`).focus();
      }
    };
  });
  // A click leaves no focus here, or the arrows would stop moving through time.
  find("button", "tab-ram").parentElement?.addEventListener("mousedown", (event) => event.preventDefault());
  const chooseFirst = whenChanged((/** @type {boolean} */ hasPins) => tab.set(hasPins ? "waves" : "ram"));
  workspace.watch((shown) => chooseFirst(Boolean(shown?.result?.wiring)));
}

/** Shows the waveforms, and scrolls to them on a narrow page. They take the focus from a control that this hides. */
export function showWaves() {
  const hidesFocus = document.activeElement?.closest("[role=tabpanel]");
  tab.set("waves");
  if (hidesFocus) {
    find("canvas", "wave-canvas").focus({ preventScroll: true });
  }
  find("div", "waves").parentElement?.scrollIntoView({ block: "nearest" });
}

/** @param {string} chosen */
function draw(chosen) {
  for (const name of NAMES) {
    const isChosen = name === chosen;
    Object.assign(find("button", `tab-${name}`), { ariaSelected: String(isChosen), tabIndex: isChosen ? 0 : -1 });
    find("div", name).hidden = !isChosen;
    document.querySelector(`[data-tab=${name}]`)?.toggleAttribute("hidden", !isChosen);
  }
}
