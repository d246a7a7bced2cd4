// Finds instructions by their bytes or their meaning.

/** @import { Match } from "../api-types.js" */
import { find } from "../dom.js";
import { grouped } from "../format.js";
import { position, read, seek, state } from "../session.js";
import { coalesced } from "../signal.js";

const field = find("input", "search");
const result = find("span", "search-result");

/**
 * The presses that wait their turn, and first the one that is being answered.
 *
 * @type {{text: string, side: "after" | "before"}[]}
 */
const presses = [];

/**
 * The match that was last found, until the position leaves it.
 *
 * @type {Match & {text: string} | undefined}
 */
let found;

export function startSearch() {
  field.title = 'Bytes, such as 0xAF, cmd 81 5A or data 00*8, or words of a meaning. Quotes make words of "DC".';
  find("form", "search-form").onsubmit = (event) => {
    event.preventDefault();
    press("after");
  };
  find("button", "search-back").onclick = () => press("before");
  field.onfocus = () => field.select();
  field.oninput = () => result.replaceChildren();
  field.onkeydown = (event) => {
    if (event.key === "Enter" && !event.isComposing) {
      event.preventDefault();
      // A key that is held must not run on after it is let go.
      if (!(event.repeat && presses.length > 0)) {
        press(event.shiftKey ? "before" : "after");
      }
    }
  };
  state.watch((shown) => {
    if (!shown) {
      presses.length = 0;
    }
    if (!shown || (found && presses.length === 0 && position() !== found.step + found.steps)) {
      found = undefined;
      result.replaceChildren();
    }
  });
}

/** @param {"after" | "before"} side */
function press(side) {
  const text = field.value.trim();
  if (text) {
    result.textContent ||= "Searching…";
    presses.push({ text, side });
    answerPresses();
  }
}

/** Each press goes on from the match before it. Only the last of several moves the position, to the match's end. */
const answerPresses = coalesced(async () => {
  for (let next = presses[0]; next; presses.shift(), next = presses[0]) {
    const { text, side } = next;
    /** @type {Match | {count: 0} | undefined} */
    const match = await read("/search", { text, [side]: found?.text === text ? found.step : position() - 1 });
    found = match && "step" in match ? { ...match, text } : undefined;
    if (found && presses[1]?.text !== text) {
      await seek({ at: found.step + found.steps });
    }
    if (text === field.value.trim()) {
      result.textContent = found ? `${grouped(found.number)} of ${grouped(found.count)}` : match ? "No match" : "";
    }
  }
});
