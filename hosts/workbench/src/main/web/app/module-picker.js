// A combobox of the installed modules. Typing searches them, and only Enter or a click chooses one.

/** @import { ModuleKind } from "./types/catalog.js" */
import { catalog, chipsOf } from "./catalog.js";
import { make, span } from "./dom.js";
import { counted } from "./format.js";
import { findModules } from "./module-search.js";

/**
 * How many modules each key moves by.
 *
 * @type {Record<string, number>}
 */
const MOVES = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

export class ModulePicker {
  /** @type {HTMLElement} */
  element;

  #input = make("input", {
    type: "text",
    role: "combobox",
    ariaLabel: "Module",
    ariaAutoComplete: "list",
    ariaExpanded: "false",
    autocomplete: "off",
    spellcheck: false,
    placeholder: "Part, size, kind or bus",
  });
  // A list that scrolls would otherwise be a stop of the Tab key.
  #list = make("div", { role: "listbox", ariaLabel: "Modules", tabIndex: -1 });
  #count = make("p", { role: "status", className: "faint" });
  #popup = make("div", { popover: "manual" }, this.#list, this.#count);
  #chosen;
  #value = "";
  #query = "";
  /** @type {string[]} */
  #candidates = [];
  /** @type {HTMLElement[]} */
  #options = [];
  /** @type {HTMLElement | undefined} */
  #active;

  /**
   * @param {string} id of its text field
   * @param {(module: string) => void} chosen is told of a choice, which shows only once `show` is called with it
   * @param {string} [name] of its text field, in a form; an id that is typed in full then counts without Enter
   */
  constructor(id, chosen, name = "") {
    const input = Object.assign(this.#input, { id, name });
    this.#chosen = chosen;
    this.#list.id = `${id}-list`;
    input.setAttribute("aria-controls", this.#list.id);
    this.element = make("div", { className: "picker" }, input, this.#popup);

    input.onfocus = () => this.#isOpen() || input.select();
    input.onclick = () => this.#isOpen() || this.#open();
    input.oninput = () => this.#search(input.value);
    input.onkeydown = (event) => this.#press(event);
    input.onblur = () => this.#leave();
    // The focus stays in the text field.
    this.#popup.onmousedown = (event) => event.preventDefault();
    addEventListener("resize", () => this.#place());
    addEventListener("scroll", (event) => event.target === this.#list || this.#place(), { capture: true });
    catalog.watch(() => this.#isOpen() && this.#draw(this.#active));
  }

  /**
   * Sets what it shows, without disturbing a search that is under way.
   *
   * @param {string} module
   * @param {string[]} candidates the modules that identify proposes, best first
   */
  show(module, candidates) {
    this.#value = module;
    this.#candidates = candidates;
    if (!this.#isOpen() && this.#input.value !== module) {
      this.close();
    }
  }

  /** Drops the search, and shows the present module. */
  close() {
    if (this.#isOpen()) {
      this.#popup.hidePopover();
    }
    this.#query = "";
    this.#options = [];
    this.#list.replaceChildren();
    this.#activate(undefined);
    Object.assign(this.#input, { value: this.#value, ariaExpanded: "false" });
    if (document.activeElement === this.#input) {
      this.#input.select();
    }
  }

  #isOpen() {
    return this.#popup.matches(":popover-open");
  }

  #open() {
    this.#input.select();
    this.#search("");
  }

  /** @param {string} query */
  #search(query) {
    this.#query = query;
    if (!this.#isOpen()) {
      this.#popup.showPopover();
      this.#input.ariaExpanded = "true";
      this.#place();
    }
    this.#list.scrollTop = 0;
    this.#draw(undefined);
  }

  /** @param {string | undefined} module what the user chose, if anything */
  #finish(module) {
    this.close();
    if (module) {
      this.#chosen(module);
    }
  }

  #leave() {
    const typed = this.#input.name && this.#query.trim().toLowerCase();
    this.#finish(catalog.value.modules.find(({ id }) => id.toLowerCase() === typed)?.id);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const move = MOVES[event.key];
    if (event.isComposing) {
      return;
    }
    if (event.key === "Tab") {
      // A choice may replace the next field, so it is made before the focus moves.
      this.#leave();
    }
    if (!this.#isOpen()) {
      if (!move) {
        return;
      }
      this.#open();
    } else if (move) {
      const index = (this.#active ? this.#options.indexOf(this.#active) : 0) + move;
      this.#activate(this.#options[Math.max(0, Math.min(index, this.#options.length - 1))]);
      this.#active?.scrollIntoView({ block: "nearest" });
    } else if (event.key === "Enter") {
      this.#active?.click();
    } else if (event.key === "Escape") {
      this.close();
    } else {
      return;
    }
    event.preventDefault();
  }

  /** The list is in the top layer, so that a dialog does not cut it off, and so has to be put under the field. */
  #place() {
    if (this.#isOpen()) {
      const { left, bottom } = this.#input.getBoundingClientRect();
      this.#popup.style.setProperty("--left", `${left}px`);
      this.#popup.style.setProperty("--top", `${bottom}px`);
    }
  }

  /** @param {HTMLElement | undefined} kept the option whose successor is to be the active one, instead of the first */
  #draw(kept) {
    const { modules } = catalog.value;
    const found = findModules(modules, this.#query);
    const groups = this.#query.trim() ? byChip(found) : [...this.#shortcuts(), ...byChip(found)];
    this.#list.replaceChildren(...groups.map(([title, members]) => this.#group(title, members)));
    this.#options = [...this.#list.querySelectorAll("div")].filter(({ role }) => role === "option");
    this.#activate(this.#options.find(({ id }) => id === kept?.id) ?? this.#options[0]);
    const all = counted(modules.length, "module");
    this.#count.textContent =
      found.length === 0
        ? `No module matches “${this.#query.trim()}”. Try a part number, a size, a kind or a bus.`
        : found.length < modules.length
          ? `${found.length} of ${all}`
          : `${all}. Type a part number, or words such as “128x64 oled i2c”.`;
  }

  /** @returns {[title: string, modules: ModuleKind[]][]} */
  #shortcuts() {
    const chip = chipsOf(this.#value)[0]?.id;
    const near = new Set([this.#value, ...this.#candidates]);
    const sameChip = catalog.value.modules.filter(({ id, chips }) => chips[0] === chip && !near.has(id));
    /** @type {[title: string, ids: string[]][]} */
    const groups = [
      ["Present module", [this.#value]],
      ["Candidates from the traffic", [...near].slice(1)],
      ["With the same chip", sameChip.map(({ id }) => id)],
    ];
    return groups.flatMap(([title, ids]) => {
      const modules = ids.flatMap((id) => catalog.value.modules.filter((module) => module.id === id));
      return modules.length > 0 ? [[title, modules]] : [];
    });
  }

  /** @param {string} title @param {ModuleKind[]} modules */
  #group(title, modules) {
    const options = modules.map(({ id, size, kind, description }) => {
      const option = make(
        "div",
        {
          role: "option",
          id: `${this.#list.id}-${encodeURIComponent(`${title} ${id}`)}`,
          className: id === this.#value ? "present" : "",
          onclick: () => this.#finish(id),
        },
        make("strong", {}, id),
        span("size", `${size.replace(" x ", " × ")}, ${kind}`),
        span("faint", description),
      );
      option.dataset.module = id;
      return option;
    });
    const group = make(
      "div",
      { role: "group", ariaLabel: title },
      make("header", { ariaHidden: "true" }, title),
      ...options,
    );
    group.style.setProperty("--options", String(options.length));
    return group;
  }

  /** @param {HTMLElement | undefined} option */
  #activate(option) {
    this.#active?.removeAttribute("aria-selected");
    this.#active = option;
    if (option) {
      option.ariaSelected = "true";
      this.#input.setAttribute("aria-activedescendant", option.id);
    } else {
      this.#input.removeAttribute("aria-activedescendant");
    }
  }
}

/**
 * Groups modules under their chip's part number and buses, keeping their order.
 *
 * @param {ModuleKind[]} modules
 */
function byChip(modules) {
  /** @type {Map<string, ModuleKind[]>} */
  const groups = new Map();
  for (const module of modules) {
    const chip = chipsOf(module.id)[0];
    const title = chip ? `${chip.partNumber} on ${chip.buses.join(", ")}` : `${module.chips[0]}, not installed`;
    groups.set(title, [...(groups.get(title) ?? []), module]);
  }
  return [...groups];
}
