// What is installed, kept up to date as bundles come and go.

/** @import { Catalog, ChipKind } from "./api-types.js" */
import { request } from "./api.js";
import { showNote } from "./feedback.js";
import { pause, Signal } from "./signal.js";

const POLL_MILLISECONDS = 1000;

/** @type {Signal<Catalog>} */
export const catalog = new Signal(
  /** @type {Catalog} */ ({ revision: -1, chips: [], modules: [], buses: [], formats: [], uploadLimit: 0 }),
);

/** False while the server does not answer. */
export const connected = new Signal(true);

/**
 * Returns every installed version of a module's chips, newest first.
 *
 * @param {string} module
 */
export function chipsOf(module) {
  const ids = catalog.value.modules.find((kind) => kind.id === module)?.chips ?? [];
  return ids.flatMap((id) => catalog.value.chips.filter((chip) => chip.id === id));
}

export async function followCatalog() {
  for (;;) {
    /** @type {Catalog | undefined} */
    const next = await request("GET", "catalog").catch(() => undefined);
    if (connected.value !== Boolean(next)) {
      connected.set(Boolean(next));
    }
    if (next && next.revision !== catalog.value.revision) {
      if (catalog.value.revision >= 0) {
        announce(next.chips, catalog.value.chips, "is now installed");
        announce(catalog.value.chips, next.chips, "was removed");
      }
      catalog.set(next);
    }
    await pause(POLL_MILLISECONDS);
  }
}

/**
 * Tells of the chips that only the first list has.
 *
 * @param {ChipKind[]} chips
 * @param {ChipKind[]} others
 * @param {string} event
 */
function announce(chips, others, event) {
  for (const chip of chips) {
    if (!others.some((other) => other.id === chip.id && other.version === chip.version)) {
      showNote(`${chip.partNumber} ${chip.version} ${event}.`);
    }
  }
}
