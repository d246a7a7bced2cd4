// The address names the session and the moment, so that reloading, going back and a second tab all work.

/** @import { Query } from "./api-types.js" */
import { attach, isAtEnd, seek, state, targetOf } from "./session.js";
import { coalesced, pause } from "./signal.js";

/** Browsers refuse more than about ten changes of the address a second. */
const WRITE_MILLISECONDS = 120;

/** @type {string | undefined} */
let shown;

/** @param {(id: string) => void} entered is called with each session that the page goes to; the id is empty for none */
export function followAddress(entered) {
  const route = () => {
    const { id, target } = addressed();
    if (id === shown && state.value) {
      seek(target);
    } else {
      shown = id;
      attach(id, target);
      entered(id);
    }
  };
  addEventListener("hashchange", route);
  state.watch(writeAddress);
  route();
}

/** @returns {{id: string, target: Query}} */
function addressed() {
  const [, id = "", query = ""] = /^#\/([\da-f-]+)(?:\?(.*))?$/.exec(location.hash) ?? [];
  const [, at, time] = /^at=(\d{1,15})(?:&time=(-?\d{1,15}(?:\.\d+)?[num]?s))?$/.exec(query) ?? [];
  return { id, target: { ...(at && { at }), ...(time && { time }) } };
}

/** The end has no number, so that a page which opens there follows new traffic. */
const writeAddress = coalesced(async () => {
  const now = state.value?.now;
  if (now && addressed().id === shown) {
    const pairs = Object.entries(targetOf(now)).map((pair) => pair.join("="));
    const hash = `#/${shown}${isAtEnd() ? "" : `?${pairs.join("&")}`}`;
    if (hash !== location.hash) {
      history.replaceState(null, "", hash);
      await pause(WRITE_MILLISECONDS);
    }
  }
});
