// The open sessions: what tells them apart, and closing them without losing traffic unasked.

/** @import { Summary, Workspace } from "./api-types.js" */
import { address, request } from "./api.js";
import { button, find, make, span } from "./dom.js";
import { showError } from "./feedback.js";
import { counted } from "./format.js";
import { ask, onFirstClick } from "./question.js";
import { workspace } from "./session.js";
import { coalesced } from "./signal.js";

const POLL_MILLISECONDS = 1000;

const list = find("ul", "recent");

export function startSessionList() {
  const follow = () => {
    if (!document.hidden && !find("main", "welcome").hidden) {
      listSessions();
    }
  };
  setInterval(follow, POLL_MILLISECONDS);
  workspace.watch((shown) => {
    document.title = shown ? `${titleOf(shown)} – segcom` : "segcom";
    follow();
  });
}

/** @param {Workspace} shown */
function titleOf({ name, opened, channels, result }) {
  // A capture goes by the name of its file.
  return channels
    ? name
    : [name, ...factsOf({ opened, module: result?.setup.module, length: result?.length })].join(" · ");
}

/** @param {Pick<Summary, "module" | "length" | "opened">} session */
function factsOf({ module, length, opened }) {
  const date = new Date(opened);
  const isToday = date.toDateString() === new Date().toDateString();
  const when = date.toLocaleString(undefined, { dateStyle: isToday ? undefined : "medium", timeStyle: "medium" });
  return [module, length !== undefined && counted(length, "step"), `opened ${when}`].filter(Boolean);
}

/** @param {Summary} session */
function detailOf(session) {
  const { port } = session;
  return [...(port ? [`listening, ${counted(port.connections, "connection")}`] : []), ...factsOf(session)].join(" · ");
}

/** @returns {Promise<Summary[]>} */
function fetchSessions() {
  return request("GET", "sessions");
}

/** Rows that stay are changed in place, since a new one would lose the focus. */
const listSessions = coalesced(async () => {
  const sessions = await fetchSessions().catch(() => []);
  find("section", "recent-section").hidden = sessions.length === 0;
  for (const row of [...list.children].filter((row) => !sessions.some(({ id }) => id === row.id))) {
    if (row.contains(document.activeElement)) {
      (row.nextElementSibling?.querySelector("a") ?? find("button", "choose")).focus();
    }
    row.remove();
  }
  for (const session of sessions) {
    const row = document.getElementById(session.id) ?? list.appendChild(newRow(session.id));
    const texts = { strong: session.name, ".faint": detailOf(session) };
    for (const [selector, textContent] of Object.entries(texts)) {
      Object.assign(row.querySelector(selector) ?? {}, { textContent });
    }
    row.querySelector("button")?.setAttribute("aria-label", `Close ${session.name}`);
  }
});

/** @param {string} id */
function newRow(id) {
  const close = onFirstClick(() => closeSession(id).then(listSessions, showError));
  const link = make("a", { href: `#/${id}` }, make("strong", {}), span("faint"));
  return make("li", { id }, link, button("quiet small", close, "×"));
}

/**
 * Closes a session, after asking if that would lose anything.
 *
 * @param {string} id
 */
export async function closeSession(id) {
  // The list on show may be older than the session's traffic.
  const session = (await fetchSessions()).find((each) => each.id === id);
  if (session?.irreplaceable) {
    const losses = [
      session.length !== 0 && "Its traffic is kept nowhere else.",
      session.port && "Its port will close.",
    ];
    await ask(`Close ${session.name}?`, (agree) => ({
      body: [make("p", { className: "faint" }, detailOf(session)), make("p", {}, losses.filter(Boolean).join(" "))],
      buttons: saveAndClose(session, agree),
    }));
  } else if (session) {
    await request("DELETE", `sessions/${id}`);
  }
}

/**
 * Lets the user save or close one of the sessions that are never closed unasked.
 *
 * @param {string} cause
 * @returns {Promise<boolean>} whether one was closed
 */
export async function askForRoom(cause) {
  const sessions = (await fetchSessions()).filter(({ irreplaceable }) => irreplaceable);
  return ask("No room for another session", (agree) => {
    const rows = sessions.map((session) =>
      make(
        "li",
        { role: "group", ariaLabel: session.name },
        make("a", { href: `#/${session.id}` }, make("strong", {}, session.name), span("faint", detailOf(session))),
        ...saveAndClose(session, agree),
      ),
    );
    return { body: [make("p", {}, `${cause}.`), make("ul", { className: "recent" }, ...rows)] };
  });
}

/** @param {Summary} session @param {() => void} closed */
function saveAndClose({ id, length }, closed) {
  const save = () => make("a", { href: address(`sessions/${id}/traffic.trace`), download: "" }).click();
  const close = onFirstClick(() => request("DELETE", `sessions/${id}`).then(closed, showError));
  return [...(length === 0 ? [] : [button("", save, "Save trace")]), button("discard", close, "Close session")];
}
