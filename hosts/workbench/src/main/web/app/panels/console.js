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
let isSending = false;

export function startConsole() {
  workspace.watch((shown) => {
    if (!shown) {
      field.value = "";
      reply("", "");
    }
  });
  form.onsubmit = (event) => {
    event.preventDefault();
    send();
  };
  field.onkeydown = (event) => {
    if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
      event.preventDefault();
      send();
    } else if ((event.key === "ArrowUp" || event.key === "ArrowDown") && field.value === (sent[recalled] ?? "")) {
      event.preventDefault();
      recalled = Math.max(0, Math.min(sent.length, recalled + (event.key === "ArrowUp" ? -1 : 1)));
      field.value = sent[recalled] ?? "";
    }
  };
}

async function send() {
  const text = field.value;
  if (isSending || !text.trim()) {
    return;
  }
  isSending = true;
  try {
    /** @type {{reads: number[]}} */
    const { reads } = await change("POST", "/lines", {}, text);
    recalled = sent.push(text);
    // The user may have gone on typing meanwhile.
    field.value = field.value.startsWith(text) ? field.value.slice(text.length) : field.value;
    const shown = reads.slice(0, MOST_READS_SHOWN).map(hex).join(" ") + (reads.length > MOST_READS_SHOWN ? " …" : "");
    reply(shown && `Read ${shown}`, "");
    seek({});
  } catch (failure) {
    reply(messageOf(failure), "failure");
  } finally {
    isSending = false;
  }
}

/** @param {string} textContent @param {string} className */
function reply(textContent, className) {
  Object.assign(find("p", "reply"), { textContent, className });
}
