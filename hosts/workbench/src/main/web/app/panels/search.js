// Finds an instruction by its bytes or its name.

import { find } from "../dom.js";
import { position, read, seek } from "../session.js";

const field = find("input", "search");
const result = find("span", "search-result");

export function startSearch() {
  find("form", "search-form").onsubmit = (event) => {
    event.preventDefault();
    search("after");
  };
  find("button", "search-back").onclick = () => search("before");
  field.onfocus = () => field.select();
  field.oninput = () => result.replaceChildren();
  field.onkeydown = (event) => {
    if (event.key === "Enter" && event.shiftKey) {
      event.preventDefault();
      search("before");
    }
  };
}

/** @param {"after" | "before"} side of the last step that has been applied */
async function search(side) {
  const text = field.value.trim();
  if (!text) {
    return;
  }
  result.textContent = "Searching…";
  /** @type {{step?: number} | undefined} */
  const match = await read("/search", { text, [side]: position() - 1 });
  result.textContent = match && match.step === undefined ? "No match" : "";
  if (match?.step !== undefined) {
    await seek({ at: match.step + 1 });
  }
}
