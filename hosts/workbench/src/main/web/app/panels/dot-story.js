// The lines under the glass: why a dot was as it was when it was picked, and the moments that belong to that.

/** @import { PickedDot, Query } from "../api-types.js" */
import { button, find, make, span } from "../dom.js";
import { exactTimeOf, grouped } from "../format.js";
import { pickedDot, position, seekWithDot, setupsOf, state, targetOf, workspace } from "../session.js";
import { whenChanged } from "../signal.js";
import { inPageWords } from "../wording.js";

const words = span("");
const back = link((dot) => targetOf(dot.moment));
const toWrite = link((dot) => ({ at: dot.position ?? 0 }));
const toAppearance = link((dot) => ({ at: dot.appears ?? 0 }));

/**
 * The last pick. It outlasts further moves, so that the way back stays open.
 *
 * @type {PickedDot | undefined}
 */
let last;

export function startDotStory() {
  find("p", "why").append(words, " ", back, toWrite, toAppearance);
  const forget = whenChanged(() => {
    last = undefined;
  });
  workspace.watch((shown) => forget(setupsOf(shown)));
}

/**
 * Explains a dot, or else shows a hint.
 *
 * @param {PickedDot | undefined} dot
 * @param {string} hint
 */
export function tell(dot, hint) {
  last = pickedDot.value ?? last;
  drawWords(dot ? storyOf(dot) : { hint });
  // A dot with no write is explained where it was picked, so there is no way to go.
  const hasLeft = last && (dot?.position !== undefined || !isAtMomentOf(last));
  label(
    back,
    last && hasLeft ? `Back to step ${grouped(last.moment.position)}` : undefined,
    last && isAtMomentOf(last),
  );
  label(toWrite, dot?.position === undefined ? undefined : "Go to the write", position() === dot?.position);
  label(
    toAppearance,
    dot?.appears && dot.appears < dot.moment.position
      ? `Go to where it appears, step ${grouped(dot.appears)}`
      : undefined,
    position() === dot?.appears,
  );
}

/** Setting the same text would have a screen reader say it at every blink. */
const drawWords = whenChanged((/** @type {{hint?: string, moment?: string, why?: string, shown?: string}} */ story) => {
  const { hint, moment, why, shown } = story;
  words.replaceChildren(
    ...(hint ? [span("faint", hint)] : [make("strong", {}, moment), ` ${why} `, make("strong", {}, shown)]),
  );
});

/** @param {PickedDot} dot */
function storyOf(dot) {
  const glass = dot.rival ? `, on ${workspace.value?.rival?.setup.module}` : "";
  return {
    moment: `At step ${grouped(dot.moment.position)} (${exactTimeOf(dot.moment)})${glass}:`,
    why: inPageWords(dot.explanation),
    shown: isAtMomentOf(dot) ? "" : `The glass now shows step ${grouped(position())}, ${relationTo(dot)}.`,
  };
}

/** @param {PickedDot} dot */
function relationTo(dot) {
  if (position() !== dot.position) {
    return "where it appears";
  }
  return `just after that write${dot.hiddenBy ? `, when ${dot.hiddenBy}` : ""}`;
}

/** @param {PickedDot} dot */
function isAtMomentOf({ moment }) {
  const now = state.value?.now;
  return now?.position === moment.position && (!moment.withinPause || now.exactTime === moment.exactTime);
}

/** @param {(dot: PickedDot) => Query} target */
function link(target) {
  return button("link", () => last && seekWithDot(last, target(last)));
}

/**
 * The link to the moment on show stays, so that it keeps the focus.
 *
 * @param {HTMLButtonElement} target
 * @param {string | undefined} text
 * @param {boolean | undefined} isCurrent
 */
function label(target, text, isCurrent) {
  Object.assign(target, { hidden: !text, ariaCurrent: isCurrent ? "step" : null });
  if (text && target.textContent !== text) {
    target.textContent = text;
  }
}
