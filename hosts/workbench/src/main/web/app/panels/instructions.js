// The decoded instructions. Only the rows near the position are in the page, and scrolling fetches more.

/** @import { Listing, Row } from "../api-types.js" */
import { catalog } from "../catalog.js";
import { find, make, reveal, span } from "../dom.js";
import { grouped, place } from "../format.js";
import { position, read, seek, state, step, workspace } from "../session.js";
import { coalesced } from "../signal.js";

const PREVIEW_BYTES = 2;
const BYTES_IN_BLOCK = 256;
const ROWS_FROM_EDGE = 10;
const PIXELS_FROM_EDGE = 120;

const box = find("div", "listing");

/** @type {Listing} */
let listing = { first: 0, end: 0, rows: [] };
let listedModel = "";
let followed = "";

export function startInstructions() {
  state.watch(() => {
    // While the user looks into the past, live traffic must not scroll the list.
    const now = `${position()} ${model()}`;
    if (now !== followed) {
      followed = now;
      followPosition();
    }
  });
  new ResizeObserver(followPosition).observe(box);
  box.onscroll = followScroll;
  box.onclick = ({ target }) => {
    const at = target instanceof Element && target.closest("[data-position]")?.getAttribute("data-position");
    if (at) {
      seek({ at });
    }
  };
  box.onkeydown = (event) => {
    if (event.key === "ArrowUp" || event.key === "ArrowDown") {
      event.preventDefault();
      step(event.key === "ArrowUp" ? "back" : "forward", "instruction");
    }
  };
}

/** @param {Row} row */
function endOf(row) {
  return row.step + Math.max(1, row.bytes.length / 2);
}

function length() {
  return state.value?.now.length ?? 0;
}

/** Returns a key that changes when the rows must be fetched again. More traffic alone changes no listed row. */
function model() {
  const { setup: options, waiting, findings } = workspace.value?.result ?? {};
  return JSON.stringify([
    state.value && workspace.value?.id,
    options,
    waiting,
    findings?.length,
    catalog.value.revision,
  ]);
}

/** The current row is the one with the last step that has been applied. */
function currentIndex() {
  return listing.rows.findLastIndex((row) => row.step < position());
}

function holdsPosition() {
  const index = currentIndex();
  return (
    listedModel === model() &&
    position() <= listing.end &&
    (listing.first === 0 || index >= ROWS_FROM_EDGE) &&
    (listing.end === length() || index < listing.rows.length - ROWS_FROM_EDGE)
  );
}

/** @param {number} around */
async function load(around) {
  const asked = model();
  listing = (state.value && (await read("/instructions", { around }))) ?? { first: 0, end: 0, rows: [] };
  listedModel = asked;
  const hasSelects = listing.rows.some((row) => row.selects > 1);
  box.replaceChildren(...listing.rows.map((row) => rowElement(row, hasSelects)));
}

const followPosition = coalesced(async () => {
  if (!holdsPosition()) {
    await load(position());
  }
  const current = markPosition();
  if (current) {
    reveal(current, box);
  } else {
    box.scrollTop = 0;
  }
});

const followScroll = coalesced(async () => {
  const isNearTop = box.scrollTop < PIXELS_FROM_EDGE && listing.first > 0;
  const isNearBottom = box.scrollHeight - box.scrollTop - box.clientHeight < PIXELS_FROM_EDGE && listing.end < length();
  // A listing of a few long runs is near both edges at once, and would never come to rest.
  const isShort = box.scrollHeight - box.clientHeight < 4 * PIXELS_FROM_EDGE;
  if (!(isNearTop || isNearBottom) || isShort || listedModel !== model()) {
    return;
  }
  const anchor = isNearTop ? listing.first : listing.end - 1;
  const bottomOfAnchor = () =>
    box.children[listing.rows.findLastIndex((row) => row.step <= anchor)]?.getBoundingClientRect().bottom ?? 0;
  const before = bottomOfAnchor();
  await load(anchor);
  markPosition();
  box.scrollTop += bottomOfAnchor() - before;
});

/** Dims what is still to come, opens the current run, and returns what should be in view. */
function markPosition() {
  const index = currentIndex();
  box.querySelector(".run")?.remove();
  const row = listing.rows[index];
  const current = row && position() <= endOf(row) ? box.children[index] : undefined;
  [...box.children].forEach((element, each) => {
    element.classList.toggle("future", each > index);
    element.ariaSelected = String(element === current);
  });
  box.setAttribute("aria-activedescendant", current?.id ?? "");
  if (row && row.bytes.length > 2) {
    current?.append(runElement(row));
  }
  return current?.querySelector(".run .current") ?? current;
}

/** @param {Row} row @param {boolean} hasSelects */
function rowElement(row, hasSelects) {
  const count = endOf(row) - row.step;
  const preview = row.bytes.slice(0, 2 * PREVIEW_BYTES).replace(/../g, " $&") + (count > PREVIEW_BYTES ? "…" : "");
  const selects = [...row.selects.toString(2)].reverse().flatMap((bit, index) => (bit === "1" ? [index + 1] : []));
  const meaning = count > 1 ? `${row.meaning} × ${grouped(count)}${row.cut ? "+" : ""}` : row.meaning;
  const found = workspace.value?.result?.findings.find(
    (each) => each.severity !== "info" && each.position > row.step && each.position <= endOf(row),
  );
  const element = make(
    "div",
    {
      className: `row ${found?.severity ?? ""}`,
      id: `step-${row.step}`,
      role: "option",
      title: `Step ${grouped(row.step + 1)}: ${meaning}`,
    },
    span("where", place(row)),
    hasSelects && span("selects", selects.join("+")),
    span("code", span(`keyword ${row.keyword}`, row.keyword), preview),
    span("meaning", meaning),
  );
  element.dataset.position = String(endOf(row));
  return element;
}

/**
 * Lays out the bytes of a run, or of the block in it that holds the position.
 *
 * @param {Row} row
 */
function runElement(row) {
  const current = position() - 1 - row.step;
  const first = current - (current % BYTES_IN_BLOCK);
  const bytes = row.bytes.slice(2 * first, 2 * (first + BYTES_IN_BLOCK)).match(/../g) ?? [];
  const cells = bytes.map((byte, offset) => {
    const index = first + offset;
    const cell = span(index === current ? "current" : index > current ? "future" : "", byte);
    cell.dataset.position = String(row.step + index + 1);
    return cell;
  });
  return make("div", { className: "run" }, ...cells);
}
