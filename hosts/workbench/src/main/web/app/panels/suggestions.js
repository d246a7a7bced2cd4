// Applies the option that a finding suggests, and takes it back.

/** @import { Finding, Options, Result, Suggestion, Workspace } from "../api-types.js" */
import { button, make, span } from "../dom.js";
import { isSame, withBus, withModule } from "../options-change.js";
import { seek, workspace } from "../session.js";
import { whenChanged } from "../signal.js";
import { tryComparing } from "./comparing.js";
import { tryOptions } from "./toolbar.js";

/**
 * The first module, or the second of a comparison.
 *
 * @typedef {"result" | "rival"} Side
 */

/** @typedef {{session: string, side: Side, action: string, before: Options, after: Options}} Change */

/** @type {Record<string, string>} */
const MIRRORS = { x: "Mirror left to right", y: "Mirror top to bottom", xy: "Turn upside down" };

const LIST = new Intl.ListFormat("en-GB");

const APPLY = { result: tryOptions, rival: tryComparing };

/**
 * What has been applied, latest first.
 *
 * @type {Change[]}
 */
let changes = [];

/**
 * Makes the button for a finding's suggestion.
 *
 * @param {Side} side
 */
export function offerOf(side) {
  const element = make("p", { className: "offer" });
  const draw = whenChanged((/** @type {{suggestion?: Suggestion, action: string, isLive: boolean}} */ offer) => {
    const { suggestion, action, isLive } = offer;
    element.hidden = !suggestion;
    if (suggestion && isLive && (suggestion.map || suggestion.bus)) {
      element.replaceChildren(
        `Suggested: ${action}. That takes a new session, as a live one cannot rewire its traffic.`,
      );
    } else if (suggestion) {
      const control = button("small", () => apply(side, suggestion, action), action);
      control.title = "Replays the traffic with this change, and keeps the rest of the set-up";
      element.replaceChildren(control);
    }
  });

  /** @param {Finding} finding */
  const show = ({ suggestion }) => {
    const { channels, rival, [side]: result } = workspace.value ?? {};
    const whose = rival ? `${side === "rival" ? "Second" : "First"} module: ` : "";
    draw({ suggestion, action: suggestion && result ? whose + actionOf(suggestion, result) : "", isLive: !channels });
  };
  return { element, show };
}

/** Makes the notes that say what was applied. Each can be undone for as long as the set-up is what it made it. */
export function undoNotes() {
  const element = make("div", { role: "status" });
  const draw = whenChanged((/** @type {Change[]} */ latest) => {
    element.replaceChildren(
      ...latest.map((change) => {
        const control = button("small", () => APPLY[change.side](change.before), "Undo");
        control.ariaLabel = `Undo: ${change.action}`;
        return make("p", { className: "applied" }, span("", span("faint", "Applied: "), change.action), control);
      }),
    );
  });

  /** @param {Workspace | undefined} shown */
  const show = (shown) =>
    draw(changes.filter(({ session, side, after }) => session === shown?.id && isSame(shown[side]?.setup, after)));
  return { element, show };
}

/** @param {Side} side @param {Suggestion} suggestion @param {string} action */
function apply(side, suggestion, action) {
  const { id: session = "", [side]: result } = workspace.value ?? {};
  if (result) {
    const after = optionsWith(suggestion, result);
    const others = changes.filter((old) => !(old.session === session && old.side === side && isSame(old.after, after)));
    changes = [{ session, side, action, before: result.setup, after }, ...others];
    // The finding may have led to the start of the traffic, where there is no picture to come right.
    seek({});
    APPLY[side](after);
  }
}

/**
 * A suggested map holds all that the user's did, and so replaces it. Straps are added to the user's.
 *
 * @param {Suggestion} suggestion
 * @param {Result} result
 * @returns {Options}
 */
function optionsWith({ module, bus, map, mirror, strap }, result) {
  // The suggestion holds for the bus in use, which the names of the channels might not settle again.
  const setup = { ...result.setup, bus: result.wiring ? result.bus : result.setup.bus };
  if (module) {
    return withModule([setup], module);
  }
  if (bus) {
    return withBus([{ ...setup, map: { ...setup.map, ...result.wiring } }], bus);
  }
  const levels = pairsOf(strap).map(([name, level]) => [name, level === "1"]);
  return {
    ...setup,
    map: map ? Object.fromEntries(pairsOf(map)) : setup.map,
    mirror: mirror ?? setup.mirror,
    straps: { ...setup.straps, ...Object.fromEntries(levels) },
  };
}

/** @param {Suggestion} suggestion @param {Result} result */
function actionOf({ module, bus, map, mirror = "", strap }, { setup, wiring }) {
  if (map) {
    return rewiring(pairsOf(map), { ...setup.map, ...wiring });
  }
  if (strap) {
    return `Strap ${strap.replaceAll(",", ", ")}`;
  }
  return module ? `Switch to ${module}` : bus ? `Use the ${bus} bus` : (MIRRORS[mirror] ?? "");
}

/**
 * Says what a map changes.
 *
 * @param {[string, string][]} map
 * @param {Record<string, string>} present
 */
function rewiring(map, present) {
  const changed = map.filter(([pin, channel]) => present[pin] !== channel);
  const pins = changed.map(([pin]) => pin);
  if (changed.every(([pin, channel]) => channel === `!${present[pin]}` || present[pin] === `!${channel}`)) {
    return `Invert ${LIST.format(pins)}`;
  }
  if (pins.length === 2 && changed.every(([, channel], index) => channel === present[pins[1 - index] ?? ""])) {
    return `Exchange ${LIST.format(pins)}`;
  }
  return `Wire ${changed.map((pair) => pair.join("=")).join(", ")}`;
}

/**
 * Reads NAME=VALUE,... A comma that no other name follows belongs to the name of a channel.
 *
 * @param {string} [text]
 * @returns {[string, string][]}
 */
function pairsOf(text = "") {
  return [...text.matchAll(/([^,=\s]+)=(.+?)(?=,[^,=\s]+=|$)/g)].map(([, name = "", value = ""]) => [name, value]);
}
