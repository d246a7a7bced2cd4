// One cell of RAM in a table, for both views of a memory.

export const UNWRITTEN = -1;

/**
 * Changes a cell's text and marks in place, and only if they differ.
 *
 * @param {HTMLElement} cell holds one text node
 * @param {number} value
 * @param {number} digits
 * @param {{isHidden: boolean, isChanged: boolean, isPicked: boolean}} state
 */
export function showCell(cell, value, digits, { isHidden, isChanged, isPicked }) {
  const text = value === UNWRITTEN ? "·".repeat(digits) : value.toString(16).toUpperCase().padStart(digits, "0");
  const marks = [
    value === UNWRITTEN && "unwritten",
    value === 0 && "zero",
    isHidden && "hidden-cell",
    isChanged && "changed",
    isPicked && "picked",
  ];
  const className = marks.filter(Boolean).join(" ");
  if (cell.firstChild && cell.firstChild.nodeValue !== text) {
    cell.firstChild.nodeValue = text;
  }
  if (cell.className !== className) {
    cell.className = className;
  }
}
