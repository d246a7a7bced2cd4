// The decoded instructions. Only some hundred rows are in the page, and scrolling fetches more.

/** @import { Listing, Row } from "../api-types.js" */
import { catalog } from "../catalog.js";
import { find, reveal } from "../dom.js";
import { isAtEnd, position, read, seek, state, step, workspace } from "../session.js";
import { coalesced } from "../signal.js";
import { BYTES_IN_BLOCK, blockElement, endOf, rowElement } from "./instruction-row.js";

const ROWS_AT_A_TIME = 80;
const MOST_ROWS = 800;
const PIXELS_FROM_EDGE = 600;

const box = find("div", "listing");

/**
 * One for each child of the box.
 *
 * @type {Row[]}
 */
const rows = [];
let listedModel = "";
let checkedCatalog = -1;

/** The bytes that were last fetched for a long run. */
let block = { step: 0, bytes: "" };

let mustFollow = false;
let showsPosition = true;

/** Rows that came while the scroll bar is held would move its thumb from under the pointer. */
let isHeld = false;

/** The position that a click chose. It is in view already, and stays where it is. */
let clicked = -1;

export function startInstructions() {
  let last = { position: 0, wasAtEnd: true };
  state.watch(() => {
    // While the user looks into the past, live traffic must not scroll the list.
    const isLive = workspace.value?.port !== undefined && last.wasAtEnd && isAtEnd();
    mustFollow ||= position() !== last.position && (showsPosition || !isLive);
    last = { position: position(), wasAtEnd: isAtEnd() };
    update();
  });
  catalog.watch(update);
  new ResizeObserver(() => {
    mustFollow ||= showsPosition;
    update();
  }).observe(box);
  box.onscroll = () => {
    showsPosition = isInView(box.querySelector("[aria-selected=true]") ?? box.querySelector("#step-0"));
    if (nearEdge()) {
      update();
    }
  };
  box.onpointerdown = ({ target }) => {
    isHeld = target === box;
  };
  // Not every browser reports the release of a scroll bar, but each reports the next move.
  for (const type of /** @type {const} */ (["pointerup", "pointermove", "pointercancel"])) {
    addEventListener(type, ({ buttons }) => {
      if (isHeld && buttons === 0) {
        isHeld = false;
        update();
      }
    });
  }
  box.onclick = ({ target }) => {
    const at = target instanceof Element && target.closest("[data-position]")?.getAttribute("data-position");
    // A drag that selects text to copy is no click.
    if (at && !getSelection()?.toString()) {
      clicked = Number(at);
      seek({ at });
    }
  };
  box.onkeydown = (event) => {
    if (event.key === "ArrowUp" || event.key === "ArrowDown") {
      event.preventDefault();
      const isUp = event.key === "ArrowUp";
      // Parameters that are sent as data are one instruction, but have a row each.
      const passed = rows[indexAt(position() + (isUp ? 0 : 1))];
      step(isUp ? "back" : "forward", passed?.steps === 1 ? "cycle" : "instruction");
    }
  };
}

/** Returns a key that changes when the rows must be fetched again. More traffic only adds to them. */
function model() {
  const { setup: options, waiting, version } = workspace.value?.result ?? {};
  return JSON.stringify([state.value && workspace.value?.id, options, waiting, version]);
}

/** A bundle that comes or goes may decode the traffic in another way. Most do not, and then the list keeps still. */
async function hasBundleChangedRows() {
  // Live traffic may have made the last row longer.
  const settled = checkedCatalog === catalog.value.revision ? [] : rows.slice(0, -1);
  checkedCatalog = catalog.value.revision;
  return (
    settled.length > 0 &&
    JSON.stringify(await fetchRows(firstStep(), 0, settled.length - 1)) !== JSON.stringify(settled)
  );
}

function firstStep() {
  return rows[0]?.step ?? 0;
}

function endStep() {
  const last = rows.at(-1);
  return last ? endOf(last) : 0;
}

/**
 * Returns the index of the row with the last step before a position, or -1.
 *
 * @param {number} at
 */
function indexAt(at) {
  return at > endStep() ? -1 : rows.findLastIndex((row) => row.step < at);
}

/** @param {Element | null} element */
function isInView(element) {
  const [inner, outer] = [element?.getBoundingClientRect(), box.getBoundingClientRect()];
  return inner !== undefined && inner.bottom > outer.top && inner.top < outer.bottom;
}

/** Returns the end of the list that is about to be scrolled to, if the traffic goes on beyond it. */
function nearEdge() {
  if (isHeld || box.clientHeight === 0 || rows.length === 0) {
    return undefined;
  }
  if (box.scrollTop < PIXELS_FROM_EDGE && firstStep() > 0) {
    return "top";
  }
  const below = box.scrollHeight - box.scrollTop - box.clientHeight;
  return below < PIXELS_FROM_EDGE && endStep() < (state.value?.now.length ?? 0) ? "bottom" : undefined;
}

const update = coalesced(async () => {
  const isStale = (await hasBundleChangedRows()) || listedModel !== model();
  const at = position();
  const follows = mustFollow || isStale;
  mustFollow = false;
  if (isStale || (follows && (at > 0 ? indexAt(at) < 0 : firstStep() > 0))) {
    listedModel = model();
    const fetched = await fetchRows(at - 1, ROWS_AT_A_TIME, ROWS_AT_A_TIME);
    block = { step: 0, bytes: "" };
    box.classList.toggle("selecting", !isStale && box.classList.contains("selecting"));
    splice(0, rows.length, fetched);
  }
  const current = await markPosition(at);
  if (follows) {
    if (!current) {
      box.scrollTop = 0;
    } else if (at !== clicked) {
      reveal(current, box);
    }
    [showsPosition, clicked] = [true, -1];
  }
  if (!mustFollow && (await extend())) {
    update();
  }
});

/** @param {number} step @param {number} before @param {number} after */
async function fetchRows(step, before, after) {
  /** @type {Listing | undefined} */
  const listing = state.value && (await read("/runs", { step, before, after }));
  return listing?.rows ?? [];
}

/** Adds rows at an end that is near, drops those that are far, and tells whether that changed the list. */
async function extend() {
  const [edge, first, end] = [nearEdge(), firstStep(), endStep()];
  if (edge === "top") {
    const earlier = await fetchRows(first - 1, ROWS_AT_A_TIME, 0);
    keepingInPlace(() => {
      splice(0, 0, earlier);
      splice(MOST_ROWS, rows.length, []);
    });
  } else if (edge === "bottom") {
    // Live traffic may have made the last row longer.
    const later = await fetchRows(end - 1, 0, ROWS_AT_A_TIME);
    keepingInPlace(() => {
      splice(rows.length - 1, Math.min(1, later.length), later);
      splice(0, Math.max(0, rows.length - MOST_ROWS), []);
    });
  }
  return first !== firstStep() || end !== endStep();
}

/** @param {number} start @param {number} count @param {Row[]} added */
function splice(start, count, added) {
  const [removed, next] = [[...box.children].slice(start, start + count), box.children[start + count]];
  for (const element of removed) {
    element.remove();
  }
  for (const row of added) {
    box.insertBefore(rowElement(row), next ?? null);
  }
  rows.splice(start, count, ...added);
  if (added.some((row) => row.selects > 1)) {
    box.classList.add("selecting");
  }
}

/**
 * Changes the list without moving the row that the user looks at: the one given if it is in view, or else the top one.
 *
 * @param {() => void} change
 * @param {Element} [preferred]
 */
function keepingInPlace(change, preferred) {
  const anchor = preferred && isInView(preferred) ? preferred : [...box.children].find(isInView);
  const top = anchor?.getBoundingClientRect().top ?? 0;
  change();
  const shift = anchor?.isConnected ? anchor.getBoundingClientRect().top - top : 0;
  // Setting it even to the same value would stop a smooth scroll.
  if (shift !== 0) {
    box.scrollTop += shift;
  }
}

/**
 * Dims what is still to come, marks the findings, opens the current run, and returns what should be in view.
 *
 * @param {number} at
 */
async function markPosition(at) {
  const row = rows[indexAt(at)];
  const bytes = row && row.steps > 1 && blockElement(row, await blockAt(row, at), at);
  const current = box.children[indexAt(at)];
  const findings = workspace.value?.result?.findings ?? [];
  const severities = new Map(
    findings
      .filter((each) => each.severity !== "info")
      .map((each) => /** @type {const} */ ([indexAt(each.position), each.severity]))
      .reverse(),
  );
  keepingInPlace(() => {
    rows.forEach(({ step }, index) => {
      const element = /** @type {Element} */ (box.children[index]);
      element.className = `row ${step < at ? "" : "future"} ${severities.get(index) ?? ""}`;
      element.ariaSelected = String(element === current);
    });
    // Live traffic comes here many times a second, and bytes that were made anew could not be clicked.
    const open = box.querySelector(".run");
    if (!(bytes && open?.isEqualNode(bytes))) {
      open?.remove();
      current?.append(bytes || "");
    }
  }, current);
  box.setAttribute("aria-activedescendant", current?.id ?? "");
  return current?.querySelector(".run .current") ?? current;
}

/** @param {Row} row @param {number} at */
async function blockAt(row, at) {
  if (!row.cut) {
    return row;
  }
  const step = at - 1 - ((at - 1 - row.step) % BYTES_IN_BLOCK);
  const count = Math.min(BYTES_IN_BLOCK, endOf(row) - step);
  if (block.step !== step || block.bytes.length !== 2 * count) {
    /** @type {{bytes: string} | undefined} */
    const answer = await read("/bytes", { step, count });
    block = { step, bytes: answer?.bytes ?? "" };
  }
  return block;
}
