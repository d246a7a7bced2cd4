// The worst measurement against each timing limit, met or not.

/** @import { Margin } from "../api-types.js" */
import { button, find, make, span } from "../dom.js";
import { duration } from "../format.js";
import { pickInterval, workspace } from "../session.js";
import { whenChanged } from "../signal.js";
import { showWaves } from "./tabs.js";

const HEADINGS = ["Limit", "Interval", "Shortest", "Minimum", "Verdict"];
const VERDICT_STYLES = { broken: "warning", "too coarse": "info", met: "met" };

export function startMargins() {
  workspace.watch((shown) => draw(shown?.result?.margins ?? []));
}

const draw = whenChanged((/** @type {Margin[]} */ margins) => {
  const head = make("thead", {}, make("tr", {}, ...HEADINGS.map((text) => make("th", { scope: "col" }, text))));
  find("div", "timing").replaceChildren(
    margins.length > 0
      ? make("table", { className: "grid" }, head, make("tbody", {}, ...margins.map(row)))
      : make("p", { className: "empty" }, "Nothing was measured: that takes a capture of pins, with times."),
  );
});

/** @param {Margin} margin */
function row(margin) {
  const show = () => {
    showWaves();
    pickInterval(margin);
  };
  return make(
    "tr",
    {},
    make("th", { scope: "row" }, Object.assign(button("link", show, margin.symbol), { title: "Show the waveforms" })),
    ...[margin.interval, duration(margin.measured), duration(margin.limit)].map((text) => make("td", {}, text)),
    make("td", { className: VERDICT_STYLES[margin.verdict] }, span("severity", margin.verdict)),
  );
}
