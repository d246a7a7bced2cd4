// Fetches and draws the small pictures of the film strip, one at a time and only for what is in view.

/** @import { Screen, Still } from "../api-types.js" */
import { contextOf, make } from "../dom.js";
import { drawGlass, IDEAL_CONTRAST } from "../glass.js";
import { film, targetOf } from "../screens.js";
import { read } from "../session.js";
import { coalesced } from "../signal.js";

const MOST_KEPT = 300;

/** A glass is drawn this much larger and then scaled down, so that no thin line is lost. */
const OVERSIZE = 3;

const large = make("canvas", {});

/**
 * By key, with the one that was used last at the end.
 *
 * @type {Map<string, HTMLCanvasElement>}
 */
const kept = new Map();

/** @typedef {{screens: Still[], width: number, height: number, onDrawn: () => void}} Wanted */

/** @type {Wanted | undefined} */
let wanted;

/** @param {Still} screen */
export function keyOf({ number, position, time }) {
  return `${film.value?.id} ${number} ${position} ${time}`;
}

/**
 * Returns a screen's picture, if it has been drawn.
 *
 * @param {Still} screen
 */
export function thumbnailOf(screen) {
  const key = keyOf(screen);
  const picture = kept.get(key);
  if (picture) {
    kept.delete(key);
    kept.set(key, picture);
  }
  return picture;
}

/**
 * Has the pictures of some screens drawn, in their order, in place of any that were asked for before.
 *
 * @param {Wanted} next
 */
export function wantThumbnails(next) {
  if (next.width !== wanted?.width) {
    kept.clear();
  }
  wanted = next;
  drawNext();
}

const drawNext = coalesced(async () => {
  const missing = wanted?.screens.find((screen) => !kept.has(keyOf(screen)));
  if (!missing) {
    return;
  }
  const key = keyOf(missing);
  /** @type {Screen | undefined} */
  const screen = await read("/screen", targetOf(missing));
  if (screen && wanted) {
    kept.set(key, draw(screen, wanted.width, wanted.height));
    for (const old of [...kept.keys()].slice(0, -MOST_KEPT)) {
      kept.delete(old);
    }
    wanted.onDrawn();
    drawNext();
  }
});

/**
 * A change of contrast is no new screen, so each is drawn at the ideal.
 *
 * @param {Screen} screen
 * @param {number} width
 * @param {number} height
 */
function draw(screen, width, height) {
  drawGlass(large, screen, { width: OVERSIZE * width, height: OVERSIZE * height, contrast: IDEAL_CONTRAST });
  const scale = devicePixelRatio * Math.min(width / large.width, height / large.height);
  const small = make("canvas", { width: Math.ceil(scale * large.width), height: Math.ceil(scale * large.height) });
  small.style.width = `${small.width / devicePixelRatio}px`;
  Object.assign(contextOf(small), { imageSmoothingQuality: "high" }).drawImage(large, 0, 0, small.width, small.height);
  return small;
}
