// The colour and opacity of each dot and shape. The response to contrast is that of a saved picture.

/** @import { Screen } from "./api-types.js" */
/** @import { Dots } from "./dots.js" */

export const IDEAL_CONTRAST = 0.5;

// Opacities of the ink.
const DARKEST = 0.95;
const FAINTEST = 0.03;
const CLEAR_AT_IDEAL = 0.085;
const UNLIT = 0.025;
const UNLIT_SHAPE = 0.09;
const DIMMEST = 0.25;
const FADED = 0.25;

/** Blue against red stays distinct under the common kinds of colour blindness. */
export const ONLY_HERE = 0xe5281b;
const ONLY_THERE = 0x1565f0;
const ONLY_THERE_ON_LIGHT = 0.45;

/** A colour with this much more red or blue than green could be taken for a mark. */
const LIKE_A_MARK = 0x28;

/** @typedef {{glass: Screen["glass"], dots: Dots, against: Dots | undefined}} Subject */

/**
 * Returns a colour, or a grey as light if it is near that of a mark, as a red LED or a blue backlight is.
 *
 * @param {number} rgb
 */
export function unlikeMarks(rgb) {
  const [red, green, blue] = [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff];
  const lightness = (Math.max(red, green, blue) + Math.min(red, green, blue)) >> 1;
  return Math.max(red, blue) > green + LIKE_A_MARK ? lightness * 0x010101 : rgb;
}

/**
 * Returns the look of a dot as 0xRRGGBBAA.
 *
 * @typedef {(x: number, y: number) => number} Look
 */

/** @typedef {{dark: number, clear: number}} Opacity */

/** @param {number} rgb @param {number} opacity */
export function rgba(rgb, opacity) {
  return rgb * 0x100 + Math.round(0xff * opacity);
}

/**
 * Dots that are on or off, in red or blue where the other glass differs.
 *
 * @param {Subject} subject
 * @param {Opacity} opacity
 * @returns {Look}
 */
export function marksOf({ glass, dots, against }, { dark, clear }) {
  const isOnDark = (glass.background & 0xff00) < (glass.ink & 0xff00);
  const [on, off] = [rgba(glass.ink, dark), rgba(glass.ink, clear)];
  const [here, there] = [rgba(ONLY_HERE, 1), rgba(ONLY_THERE, isOnDark ? 1 : ONLY_THERE_ON_LIGHT)];
  return (x, y) => {
    const isDark = dots.isDark(x, y);
    if (against && against.isDark(x, y) !== isDark) {
      return isDark ? here : there;
    }
    return isDark ? on : off;
  };
}

/**
 * Grey or colour. No mark could stand out on every colour, so a comparison fades the equal dots.
 *
 * @param {Subject} subject
 * @param {Opacity} opacity
 * @param {boolean} fades
 * @returns {Look}
 */
export function levelsOf({ glass, dots, against }, { dark, clear }, fades) {
  return (x, y) => {
    const levels = dots.levels(x, y);
    const fade = fades && against?.levels(x, y) === levels ? FADED : 1;
    return dots.isColour
      ? rgba(levels, fade)
      : rgba(glass.ink, fade * (clear + ((dark - clear) * (levels & 0xff)) / 0xff));
  };
}

/**
 * @param {Screen["glass"]} glass
 * @param {number} contrast
 * @param {boolean} showsUnlit whether what emits light can be seen while it is off, as an LED can
 * @returns {Opacity}
 */
export function inkOf({ emissive }, contrast, showsUnlit) {
  return emissive ? { dark: glow(contrast), clear: showsUnlit ? UNLIT_SHAPE : UNLIT } : opacities(contrast);
}

/**
 * Dots that are on darken as the drive rises to the ideal. Above it, dots that are off darken too.
 *
 * @param {number} contrast
 */
function opacities(contrast) {
  const rise = Math.max(0, Math.min(1, 2 * contrast));
  const excess = Math.max(0, Math.min(1, 2 * contrast - 1));
  return {
    dark: FAINTEST + (DARKEST - FAINTEST) * rise ** 2 * (3 - 2 * rise),
    clear: FAINTEST + (CLEAR_AT_IDEAL - FAINTEST) * rise ** 2 + (DARKEST - CLEAR_AT_IDEAL) * excess ** 2,
  };
}

/**
 * Emissive dots reach full brightness at the ideal. Perceived brightness goes with the square root of the current.
 *
 * @param {number} contrast
 */
function glow(contrast) {
  return DIMMEST + (1 - DIMMEST) * Math.sqrt(Math.min(1, contrast / IDEAL_CONTRAST));
}
