// The keys that work anywhere outside a field or a dialog.

import { find } from "../dom.js";
import { hasMovesWaiting, seek, state, step } from "../session.js";
import { showWaves } from "./tabs.js";
import { togglePlay } from "./timeline.js";
import { zoom } from "./waves.js";

const FIELDS = "input:not([type=range], [type=checkbox]), textarea, select";

/** @type {Record<string, (event: KeyboardEvent) => void>} */
const ACTIONS = {
  ArrowLeft: (event) => step("back", event.shiftKey ? "instruction" : "cycle"),
  ArrowRight: (event) => step("forward", event.shiftKey ? "instruction" : "cycle"),
  PageUp: () => step("back", "frame"),
  PageDown: () => step("forward", "frame"),
  Home: () => seek({ at: 0 }),
  End: () => seek({}),
  p: togglePlay,
  g: () => find("input", "position").focus(),
  "/": () => find("input", "search").focus(),
  t: () => find("textarea", "lines").focus(),
  d: () => find("canvas", "glass").focus(),
  w: () => {
    showWaves();
    find("canvas", "wave-canvas").focus({ preventScroll: true });
  },
  "+": () => zoom(0.5),
  "=": () => zoom(0.5),
  "-": () => zoom(2),
  "?": showKeys,
};

export function startKeys() {
  find("button", "show-keys").onclick = showKeys;
  addEventListener("keydown", (event) => {
    const { target, key } = event;
    const isTaken = event.defaultPrevented || event.ctrlKey || event.altKey || event.metaKey;
    if (isTaken || !state.value || !(target instanceof HTMLElement) || document.querySelector("dialog[open]")) {
      return;
    }
    const action = ACTIONS[key.length === 1 ? key.toLowerCase() : key];
    if (key === "Escape") {
      target.blur();
    } else if (action && !target.matches(FIELDS)) {
      event.preventDefault();
      // A key that is held must not run on after it is let go.
      if (!(event.repeat && hasMovesWaiting())) {
        action(event);
      }
    }
  });
}

function showKeys() {
  find("dialog", "keys").showModal();
}
