// How to get a plot of a module that has no fields.

/** @import { Screen } from "../api-types.js" */
import { make } from "../dom.js";

/** @param {{id: string, glass: Screen["glass"]}} module */
export function fieldAdvice({ id, glass }) {
  const digit = glass.shapes.find(({ name }) => name.includes("."))?.name.replace(/\d*\..*/, "");
  const needsGlyphs = !digit && glass.cellWidth === 0;
  const place = digit ? `digits ${digit}` : needsGlyphs ? "x 0-47, y 0-7" : "columns 0-5, row 0";
  /** @param {string} text */
  const code = (text) => make("code", {}, text);
  /** @param {(Node | string)[]} parts */
  const item = (...parts) => make("li", {}, ...parts);
  return [
    make("p", {}, "This module has no fields to plot. The sample multimeter.sr has some. To add one:"),
    make(
      "ol",
      {},
      item(
        "Say where it is on the glass, in a file such as ",
        code("meter.module"),
        make("pre", {}, `format = 1\nbase = ${id}\nfield = volts: ${place}`),
      ),
      needsGlyphs &&
        item(
          "Run ",
          code("segcom screens CAPTURE --module meter.module --out log"),
          ", and label the shapes that it collects in ",
          code("meter.glyphs"),
          ".",
        ),
      item(`Drop ${needsGlyphs ? "both files" : "that file"} on this page together with the capture.`),
    ),
  ];
}
