/** @import { Screen } from "./api-types.js" */
import { cssColour } from "./format.js";
import { expand } from "./run-lengths.js";

const FULL = 0xffffff;

/** One phase of a screen. */
export class Dots {
  /** @param {Screen} screen @param {boolean} blinkPhase */
  constructor({ glass, dots, blinkDots, levels }, blinkPhase = false) {
    this.width = glass.width;
    this.height = glass.height;
    this.bits = atob((blinkPhase ? blinkDots : undefined) ?? dots);
    this.isColour = levels?.colour ?? false;
    this.values =
      levels && expand((blinkPhase ? levels.blinkRuns : undefined) ?? levels.runs, this.width * this.height);
  }

  /**
   * Beyond the glass, dots count as clear.
   *
   * @param {number} x
   * @param {number} y
   */
  isDark(x, y) {
    const dot = y * this.width + x;
    return x < this.width && y < this.height && ((this.bits.charCodeAt(dot >> 3) >> (dot & 7)) & 1) === 1;
  }

  /**
   * Returns how far the red, green and blue of a dot are on, as 0xRRGGBB.
   *
   * @param {number} x
   * @param {number} y
   */
  levels(x, y) {
    return this.isDark(x, y) ? (this.values?.[y * this.width + x] ?? FULL) : 0;
  }

  /** @param {number} x @param {number} y */
  describe(x, y) {
    const levels = this.levels(x, y);
    return this.isColour ? cssColour(levels).toUpperCase() : `level ${levels & 0xff} of 255`;
  }

  /**
   * Returns how many dots differ, and the first and last column and row that have one.
   *
   * @param {Dots} other
   */
  differences(other) {
    const found = { count: 0, left: Infinity, top: Infinity, right: 0, bottom: 0 };
    for (let y = 0; y < Math.max(this.height, other.height); y++) {
      for (let x = 0; x < Math.max(this.width, other.width); x++) {
        if (this.levels(x, y) !== other.levels(x, y)) {
          found.count++;
          found.left = Math.min(found.left, x);
          found.top = Math.min(found.top, y);
          found.right = Math.max(found.right, x);
          found.bottom = y;
        }
      }
    }
    return found;
  }
}
