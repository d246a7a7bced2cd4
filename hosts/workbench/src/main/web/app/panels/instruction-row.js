// One row of the instruction list, and the bytes of an open run. A click on a `data-position` goes there.

/** @import { Row } from "../api-types.js" */
import { make, span } from "../dom.js";
import { grouped, place } from "../format.js";

const PREVIEW_BYTES = 2;

/** An open run shows the block of this many bytes that holds the position. */
export const BYTES_IN_BLOCK = 256;

/** @param {Row} row */
export function endOf(row) {
  return row.step + row.steps;
}

/** @param {Row} row */
export function rowElement(row) {
  const { step, steps, keyword, nibble } = row;
  const preview = bytesOf(row, row.bytes).slice(0, PREVIEW_BYTES);
  const selects = [...row.selects.toString(2)].reverse().flatMap((bit, index) => (bit === "1" ? [index + 1] : []));
  const meaning = steps > 1 ? `${row.meaning} × ${grouped(steps)}` : row.meaning;
  const element = make(
    "div",
    {
      className: "row",
      id: `step-${step}`,
      role: "option",
      title: `Step ${grouped(step + 1)}: ${meaning}`,
    },
    span("where", place(row)),
    span("selects", selects.join("+")),
    span(
      "code",
      span(`keyword ${keyword}`, nibble ? `nibble ${keyword}` : keyword),
      ["", ...preview].join(" ") + (steps > PREVIEW_BYTES ? "…" : ""),
    ),
    span("meaning", meaning),
  );
  return leadingTo(endOf(row), element);
}

/**
 * Lays out a block of a run.
 *
 * @param {Row} row
 * @param {{step: number, bytes: string}} block
 * @param {number} position
 */
export function blockElement(row, block, position) {
  const cells = bytesOf(row, block.bytes).map((byte, offset) => {
    const after = block.step + offset + 1;
    return leadingTo(after, span(after === position ? "current" : after > position ? "future" : "", byte));
  });
  const end = block.step + cells.length;
  /** @param {string} text @param {string} title @param {number} step */
  const link = (text, title, step) =>
    step >= row.step && step < endOf(row) && (step < block.step || step >= end)
      ? leadingTo(step + 1, make("span", { title }, text))
      : span("future", text);
  const heading =
    row.steps > BYTES_IN_BLOCK &&
    span(
      "blocks",
      link("«", "First byte", row.step),
      link("‹", "Earlier bytes", block.step - BYTES_IN_BLOCK),
      `Bytes ${grouped(block.step - row.step + 1)} to ${grouped(end - row.step)}`,
      link("›", "Later bytes", end),
      link("»", "Last byte", endOf(row) - 1),
    );
  return leadingTo(position, make("div", { className: "run" }, heading, ...cells));
}

/**
 * A lone nibble has one digit, since nothing drove the other four lines.
 *
 * @param {Row} row
 * @param {string} hex
 */
function bytesOf(row, hex) {
  return (hex.match(/../g) ?? []).map((byte) => (row.nibble ? byte.charAt(0) : byte));
}

/** @param {number} position @param {HTMLElement} element */
function leadingTo(position, element) {
  element.dataset.position = String(position);
  return element;
}
