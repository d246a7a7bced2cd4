// What becomes of the options when the module or the bus changes. A session refuses what its module lacks, so that is
// left out, and is taken from the earlier options again when the user comes back.

/** @import { Options } from "./api-types.js" */
import { catalog, chipsOf } from "./catalog.js";

/**
 * Returns the options for another module. A chip gets back what it last had, and a bus its wiring.
 *
 * @param {Options[]} history the options that the user has had, ending with the present ones
 * @param {string} module
 */
export function withModule(history, module) {
  const buses = chipsOf(module)[0]?.buses ?? [];
  const sameChip = history.findLast((options) => isSameChip(options.module, module));
  const bus = (sameChip ?? history.findLast((options) => buses.includes(options.bus ?? "")))?.bus;
  const present = history.at(-1) ?? { module };
  const { mirror, beganLate, celsius } = present;
  return withMap(history, { ...(sameChip ?? boardFor(module, present)), module, bus, mirror, beganLate, celsius });
}

/**
 * Returns the options for another bus.
 *
 * @param {Options[]} history the options that the user has had, ending with the present ones
 * @param {string | undefined} bus
 */
export function withBus(history, bus) {
  return withMap(history, { module: "", ...history.at(-1), bus });
}

/**
 * Returns one of identify's candidates, with the conditions that the user has set.
 *
 * @param {Options[]} history the options that the user has had, ending with the present ones
 * @param {Options} candidate
 * @returns {Options}
 */
export function withCandidate(history, candidate) {
  const { module, bus, map, mirror } = candidate;
  return { ...withModule(history, module), ...candidate, bus, map, mirror };
}

/**
 * Compares options, or any part of them. What is absent is the same as what is empty.
 *
 * @param {unknown} one
 * @param {unknown} other
 * @returns {boolean}
 */
export function isSame(one, other) {
  if (typeof one !== "object" && typeof other !== "object") {
    return one === other;
  }
  const [left, right] = [new Map(Object.entries(one ?? {})), new Map(Object.entries(other ?? {}))];
  return [...left.keys(), ...right.keys()].every((key) => isSame(left.get(key), right.get(key)));
}

/** @param {Options} options */
export function pinsOf({ module, bus }) {
  const pins = catalog.value.buses.find(({ id }) => id === bus)?.pins;
  return pins ? [...pins, ...(chipsOf(module)[0]?.probes ?? [])] : [];
}

/**
 * Returns the names in the map that take no channel. Until a bus is chosen, only those that choose a display count.
 *
 * @param {Options} options
 */
export function settingsOf({ module, bus }) {
  const buses = bus ? [bus] : (chipsOf(module)[0]?.buses ?? []);
  const settings = catalog.value.buses.flatMap(({ id, settings }) => (buses.includes(id) ? settings : []));
  return ["SELECT", ...new Set(settings.filter((name) => bus || name === "ADDRESS"))];
}

/**
 * Returns the supplies and straps that another chip would find on the same board, as far as it has pins for them.
 *
 * @param {string} module
 * @param {Options} options
 */
function boardFor(module, { vdd, vdd2, vlcd, straps }) {
  const chips = chipsOf(module);
  const rated = chips.flatMap(({ conditions }) => conditions);
  const kept = Object.entries(straps ?? {}).filter(([name]) => chips.some((chip) => name in chip.straps));
  return {
    vdd,
    vdd2: rated.includes("vdd2") ? vdd2 : undefined,
    vlcd: rated.includes("vlcd") ? vlcd : undefined,
    straps: kept.length > 0 ? Object.fromEntries(kept) : undefined,
  };
}

/**
 * Gives each pin and setting what it last had on this bus, or else on another.
 *
 * @param {Options[]} history
 * @param {Options} next
 * @returns {Options}
 */
function withMap(history, next) {
  const onBus = history.filter(({ bus }) => bus === next.bus);
  // A map from a file or a script may name a pin in other ways than the form does.
  const map = { ...onBus.findLast(({ module }) => isSameChip(module, next.module))?.map };
  for (const namesOf of [pinsOf, settingsOf]) {
    for (const name of namesOf(next)) {
      /** @param {Options} options */
      const hasIt = (options) => namesOf(options).includes(name);
      const value = (onBus.findLast(hasIt) ?? history.findLast(hasIt))?.map?.[name];
      if (value === undefined) {
        delete map[name];
      } else {
        map[name] = value;
      }
    }
  }
  return { ...next, map };
}

/** @param {string} one @param {string} other */
function isSameChip(one, other) {
  const chip = chipsOf(one)[0];
  return one === other || (chip !== undefined && chip === chipsOf(other)[0]);
}
