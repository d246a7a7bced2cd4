// Scrubbing, stepping and playing.

/** @import { Stride } from "../api-types.js" */
import { button, find, span } from "../dom.js";
import { playback, position, seek, state, step, stopPlaying, togglePlay, workspace } from "../session.js";
import { whenChanged } from "../signal.js";
import { startPlace } from "./place.js";

export { togglePlay };

const STRIDES = { cycle: "bus cycle", instruction: "instruction", frame: "screen" };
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
const play = control("Play (P)", "play", togglePlay);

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
  playback.watch((run) => (run ? setIcon(play, "Pause (P)", "pause") : setIcon(play, "Play (P)", "play")));
  state.watch(draw);
  startPlace();
}

/** @param {"forward" | "back"} direction @param {Stride} stride @param {string} key */
function stepper(direction, stride, key) {
  const label = `${direction === "back" ? "Previous" : "Next"} ${STRIDES[stride]} (${key})`;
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
  const length = state.value?.now.length ?? 0;
  scrub.max = String(length);
  if (!isScrubbing) {
    scrub.valueAsNumber = position();
  }
  scrub.ariaValueText = `Step ${position()} of ${length}`;
  scrub.style.setProperty("--done", `${(100 * position()) / Math.max(1, length)}%`);
  // The likeliest cause comes first, and is drawn last, on top.
  const findings = workspace.value?.result?.findings.toReversed() ?? [];
  drawMarks(
    findings.map((found) => ({ severity: found.severity, share: Math.min(1, found.position / Math.max(1, length)) })),
  );
}
