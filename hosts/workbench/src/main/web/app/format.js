const UNITS = [
  { name: "s", size: 1e12 },
  { name: "ms", size: 1e9 },
  { name: "µs", size: 1e6 },
];
const NANOSECOND = { name: "ns", size: 1e3 };
const RESOLUTION = 1e5;
const GROUPED = new Intl.NumberFormat("en");

/** @param {number} picoseconds */
function unitFor(picoseconds) {
  return UNITS.find((unit) => Math.abs(picoseconds) >= unit.size) ?? NANOSECOND;
}

/**
 * Writes a length of time to four digits.
 *
 * @param {number} picoseconds
 */
export function duration(picoseconds) {
  const unit = unitFor(picoseconds);
  return `${Number((picoseconds / unit.size).toPrecision(4))} ${unit.name}`;
}

/**
 * Writes a point in time, with the digits that it takes to show a difference of `resolution`.
 *
 * @param {number} picoseconds
 * @param {number} resolution
 */
export function instant(picoseconds, resolution = RESOLUTION) {
  const unit = unitFor(picoseconds);
  const digits = Math.max(0, Math.ceil(Math.log10(unit.size / resolution)));
  return `${(picoseconds / unit.size).toFixed(digits)} ${unit.name}`;
}

/** @param {{exactTime: string}} state */
export function exactTimeOf(state) {
  return state.exactTime.replace("us", "µs");
}

/** @param {{time: number, line: number}} where */
export function place(where) {
  // Rounded up, so that going to that time includes the step.
  return where.line > 0 ? `line ${where.line}` : instant(Math.ceil(where.time / RESOLUTION) * RESOLUTION);
}

/** @param {number} number */
export function grouped(number) {
  return GROUPED.format(number);
}

/** @param {number} number @param {string} noun */
export function counted(number, noun) {
  return `${grouped(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** @param {number} byte */
export function hex(byte) {
  return byte.toString(16).toUpperCase().padStart(2, "0");
}

/** @param {number} rgb */
export function cssColour(rgb) {
  return `#${rgb.toString(16).padStart(6, "0")}`;
}

/** @param {number} bytes */
export function size(bytes) {
  return bytes % 2 ** 30 === 0 ? `${bytes / 2 ** 30} GiB` : `${bytes / 2 ** 20} MiB`;
}
