// Typed trace lines, which carry on from the end of the traffic.

import { messageOf } from "../api.js";
import { find } from "../dom.js";
import { hex } from "../format.js";
import { change, seek, workspace } from "../session.js";

const MOST_READS_SHOWN = 64;

const form = find("form", "console");
const field = find("textarea", "lines");

/** @type {string[]} */
const sent = [];
let recalled = 0;

/**
 * What was entered in this session and has no answer yet, oldest first.
 *
 * @type {string[]}
 */
let waiting = [];

export function startConsole() {
  workspace.watch((shown) => {
    if (!shown) {
      waiting = [];
      field.value = "";
      reply("", "");
    }
  });
  form.onsubmit = (event) => {
    event.preventDefault();
    enter();
  };
  field.onkeydown = (event) => {
    if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
      event.preventDefault();
      enter();
    } else if ((event.key === "ArrowUp" || event.key === "ArrowDown") && field.value === (sent[recalled] ?? "")) {
      event.preventDefault();
      recalled = Math.max(0, Math.min(sent.length, recalled + (event.key === "ArrowUp" ? -1 : 1)));
      field.value = sent[recalled] ?? "";
    }
  };
}

function enter() {
  const text = field.value;
  if (text.trim()) {
    field.value = "";
    recalled = sent.push(text);
    if (waiting.push(text) === 1) {
      send(waiting);
    }
  }
}

/**
 * Sends one entry after another, for as long as the page stays with their session.
 *
 * @param {string[]} entries
 */
async function send(entries) {
  try {
    while (entries === waiting && entries.length > 0) {
      /** @type {{reads: number[]}} */
      const { reads } = await change("POST", "/lines", {}, entries[0]);
      entries.shift();
      if (entries === waiting) {
        const shown = reads.slice(0, MOST_READS_SHOWN).map(hex).join(" ");
        reply(shown && `Read ${shown}${reads.length > MOST_READS_SHOWN ? " …" : ""}`, "");
        seek({});
      }
    }
  } catch (failure) {
    if (entries === waiting) {
      // The later entries build on the refused one, so they come back with it.
      field.value = [...entries.splice(0), field.value].filter(Boolean).join("\n");
      reply(messageOf(failure), "failure");
    }
  }
}

/** @param {string} textContent @param {string} className */
function reply(textContent, className) {
  Object.assign(find("p", "reply"), { textContent, className });
}
