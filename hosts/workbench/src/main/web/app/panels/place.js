// Names the moment on show, and goes to one that is typed.

/** @import { Query } from "../api-types.js" */
import { button, find } from "../dom.js";
import { showNote } from "../feedback.js";
import { exactTimeOf, grouped } from "../format.js";
import { position, seek, state, stopPlaying } from "../session.js";

const STEP = /^(?:step[ :=]?)?(\d{1,15}|\d{1,3}(?:[,_\s]\d{3}){1,4})$/i;
const TIME = /^[-+]?(?:\d+\.?\d*|\.\d+)\s*[pnuµμm]?s$/i;
const FORMS = "a whole step, such as 1,234, or a time with its unit, such as 1.5 ms";

const typed = find("input", "position");
const time = find("span", "time");
const copy = button("quiet small", copyMoment);

export function startPlace() {
  time.append(copy);
  typed.title = `Go to ${FORMS} (G)`;
  typed.onfocus = () => {
    stopPlaying();
    typed.select();
  };
  typed.oninput = () => {
    typed.setCustomValidity("");
    fitField();
  };
  typed.onblur = () => {
    typed.setCustomValidity("");
    draw();
  };
  typed.onkeydown = (event) => {
    if (event.key === "Enter") {
      goToTyped();
    }
  };
  state.watch(draw);
}

function goToTyped() {
  const target = targetIn(typed.value.trim().replace(/^--until[ =]\s*/, ""));
  if (target) {
    seek(target);
    typed.blur();
  } else {
    typed.setCustomValidity(`Type ${FORMS}.`);
    typed.reportValidity();
  }
}

/** @param {string} text @returns {Query | undefined} */
function targetIn(text) {
  const step = STEP.exec(text)?.[1];
  if (step) {
    return { at: step.replace(/\D/g, "") };
  }
  return TIME.test(text) ? { time: text } : undefined;
}

async function copyMoment() {
  stopPlaying();
  const option = `--until ${state.value?.now.until}`;
  try {
    await navigator.clipboard.writeText(option);
    showNote(`Copied ${option}`);
  } catch {
    showNote(`The browser does not allow copying. This moment is ${option}`);
  }
}

function fitField() {
  typed.style.width = `${Math.max(typed.value.length, grouped(state.value?.now.length ?? 0).length) + 2}ch`;
}

function draw() {
  const now = state.value?.now;
  if (document.activeElement !== typed) {
    typed.value = grouped(position());
  }
  fitField();
  find("span", "length").textContent = `of ${grouped(now?.length ?? 0)}`;
  if (now) {
    const title = `Copy --until ${now.until}`;
    Object.assign(copy, { textContent: exactTimeOf(now), title, ariaLabel: `${exactTimeOf(now)}. ${title}` });
    // It only grows, or the track beside it would change its length with each step.
    time.style.minWidth = `${time.offsetWidth}px`;
  } else {
    time.style.minWidth = "";
  }
}
