// Scrubbing, stepping and playing.

/** @import { Stride } from "../api-types.js" */
import { button, find, span } from "../dom.js";
import { grouped, instant } from "../format.js";
import { isAtEnd, position, seek, state, step, workspace } from "../session.js";
import { pause, whenChanged } from "../signal.js";

const FRAME_MILLISECONDS = 150;
const SVG = "http://www.w3.org/2000/svg";

/** Icons that point forwards, on a grid of 16. */
const ICONS = {
  cycle: "M6 3l5 5-5 5",
  instruction: "M3.5 3l5 5-5 5M8.5 3l5 5-5 5",
  frame: "M1.5 4.5h7v7h-7zM11.5 4.5l3.5 3.5-3.5 3.5",
  end: "M3.5 3l5 5-5 5M12.5 3v10",
  play: "M5 3l8 5-8 5z",
  pause: "M5.5 3v10M10.5 3v10",
};

const scrub = find("input", "scrub");
const typed = find("input", "position");
const play = control("Play (P)", "play", togglePlay);

/**
 * A token for the playback that is running, if any.
 *
 * @type {object | undefined}
 */
let playing;
let isScrubbing = false;

export function startTimeline() {
  find("div", "moves").append(
    control("First step (Home)", "end", () => seek({ at: 0 }), "back"),
    stepper("back", "frame", "Page Up"),
    stepper("back", "instruction", "Shift+←"),
    stepper("back", "cycle", "←"),
    play,
    stepper("forward", "cycle", "→"),
    stepper("forward", "instruction", "Shift+→"),
    stepper("forward", "frame", "Page Down"),
    control("Last step (End)", "end", () => seek({})),
  );
  scrub.oninput = () => seek(scrub.value === scrub.max ? {} : { at: scrub.valueAsNumber });
  scrub.onpointerdown = () => {
    isScrubbing = true;
    stopPlaying();
  };
  for (const release of ["pointerup", "pointercancel"]) {
    addEventListener(release, () => {
      isScrubbing = false;
    });
  }
  typed.onfocus = () => typed.select();
  typed.onblur = draw;
  typed.onkeydown = (event) => {
    const digits = typed.value.replace(/[\s,._]/g, "");
    if (event.key === "Enter" && /^\d{1,15}$/.test(digits)) {
      seek({ at: digits });
      typed.blur();
    }
  };
  state.watch(draw);
}

export async function togglePlay() {
  if (playing) {
    stopPlaying();
    return;
  }
  const run = {};
  playing = run;
  setIcon(play, "Pause (P)", "pause");
  if (isAtEnd()) {
    await seek({ at: 0 });
  }
  while (playing === run && !isAtEnd()) {
    await Promise.all([step("forward", "frame"), pause(FRAME_MILLISECONDS)]);
  }
  if (playing === run) {
    stopPlaying();
  }
}

function stopPlaying() {
  playing = undefined;
  setIcon(play, "Play (P)", "play");
}

/** @param {"forward" | "back"} direction @param {Stride} stride @param {string} key */
function stepper(direction, stride, key) {
  const label = `${direction === "back" ? "Previous" : "Next"} ${stride === "cycle" ? "bus cycle" : stride} (${key})`;
  return control(label, stride, () => step(direction, stride), direction);
}

/** @param {string} label @param {keyof ICONS} icon @param {() => void} action @param {string} direction */
function control(label, icon, action, direction = "forward") {
  return setIcon(button(`quiet ${direction}`, action), label, icon);
}

/** @param {HTMLButtonElement} target @param {string} label @param {keyof ICONS} icon */
function setIcon(target, label, icon) {
  const picture = document.createElementNS(SVG, "svg");
  picture.setAttribute("viewBox", "0 0 16 16");
  picture.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", ICONS[icon]);
  target.replaceChildren(picture);
  return Object.assign(target, { title: label, ariaLabel: label });
}

const drawMarks = whenChanged((/** @type {{severity: string, share: number}[]} */ marks) => {
  find("div", "marks").replaceChildren(
    ...marks.map(({ severity, share }) => {
      const mark = span(severity);
      mark.style.left = `${100 * share}%`;
      return mark;
    }),
  );
});

function draw() {
  const { length = 0, time = 0 } = state.value?.now ?? {};
  scrub.max = String(length);
  if (!isScrubbing) {
    scrub.valueAsNumber = position();
  }
  scrub.ariaValueText = `Step ${position()} of ${length}`;
  scrub.style.setProperty("--done", `${(100 * position()) / Math.max(1, length)}%`);
  typed.style.width = `${grouped(length).length + 2}ch`;
  if (document.activeElement !== typed) {
    typed.value = grouped(position());
  }
  find("span", "length").textContent = `of ${grouped(length)}`;
  find("span", "time").textContent = instant(time);
  // The likeliest cause comes first, and is drawn last, on top.
  const findings = workspace.value?.result?.findings.toReversed() ?? [];
  drawMarks(
    findings.map((found) => ({ severity: found.severity, share: Math.min(1, found.position / Math.max(1, length)) })),
  );
}
