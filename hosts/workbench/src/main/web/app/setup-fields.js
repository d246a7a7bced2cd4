// The fields of a setup, built from what the module's chips and bus declare.

/** @import { Setup } from "./api-types.js" */
import { catalog, chipsOf } from "./catalog.js";
import { button, make, span } from "./dom.js";
import { complain } from "./feedback.js";

/** @typedef {[value: string, label: string]} Choice */

/** @type {Choice[]} */
const TIES = [
  ["", "by name"],
  ["none", "not probed"],
  ["low", "tied low"],
  ["high", "tied high"],
];

/** @type {Choice[]} */
const MIRRORS = [
  ["", "none"],
  ["x", "left to right"],
  ["y", "top to bottom"],
  ["xy", "both"],
];

/** @type {Choice[]} */
const STRAP_LEVELS = [
  ["", "as the module"],
  ["0", "low"],
  ["1", "high"],
];

/**
 * Returns a setup for another module, keeping as much as suits it.
 *
 * @param {Setup} setup
 * @param {string} module
 */
export function withModule(setup, module) {
  const chips = chipsOf(module);
  const isSameChip = chips[0]?.id === chipsOf(setup.module)[0]?.id;
  const kept = isSameChip ? setup : { ...setup, version: undefined, vdd: undefined, straps: {}, files: {} };
  return withBus({ ...kept, module }, chips[0]?.buses.includes(setup.bus ?? "") ? setup.bus : undefined);
}

/**
 * Pins of the same name keep their channels.
 *
 * @param {Setup} setup
 * @param {string | undefined} bus
 * @returns {Setup}
 */
function withBus(setup, bus) {
  const map = Object.entries(setup.map ?? {}).filter(([pin]) => pinsOf(bus).includes(pin));
  return { ...setup, bus, map: Object.fromEntries(map) };
}

/**
 * Leaves out the selects that the module cannot have, at two for each chip.
 *
 * @param {Setup} setup
 */
function pinsInUse(setup) {
  const chips = catalog.value.modules.find(({ id }) => id === setup.module)?.chipCount ?? 0;
  return pinsOf(setup.bus).filter((pin) => Number(/^(?:CS|E)([3-8])$/.exec(pin)?.[1] ?? 0) <= 2 * chips);
}

/** @param {string | undefined} bus */
function pinsOf(bus) {
  return catalog.value.buses.find((kind) => kind.id === bus)?.pins ?? [];
}

/**
 * @param {Setup} setup is changed in place by the plain fields
 * @param {string[]} channels of the capture; empty if there are no pins to wire
 * @param {(next: Setup) => void} rebuild is called when a change calls for other fields
 */
export function setupFields(setup, channels, rebuild) {
  const chips = chipsOf(setup.module);
  const first = chips[0];
  const versions = chips.filter((chip) => chip.id === first?.id).map((chip) => chip.version);
  const modules = catalog.value.modules;
  const straps = Object.entries(Object.assign({}, ...chips.map((chip) => chip.straps)));
  const files = Object.entries(Object.assign({}, ...chips.map((chip) => chip.files)));
  return [
    group(
      "Module",
      choice(
        "module",
        "Module",
        modules.map(({ id }) => [id, id]),
        setup.module,
        (id) => rebuild(withModule(setup, id)),
      ),
      choice("version", "Chip version", [["", "newest"], ...plain(versions)], setup.version, (version) => {
        setup.version = version || undefined;
      }),
      choice(
        "bus",
        "Bus",
        [["", channels.length > 0 ? "by channel names" : "any"], ...plain(first?.buses ?? [])],
        setup.bus,
        (bus) => rebuild(withBus(setup, bus || undefined)),
      ),
      choice("mirror", "Mirror", MIRRORS, setup.mirror, (mirror) => {
        setup.mirror = mirror || undefined;
      }),
      make("p", { className: "faint wide" }, modules.find(({ id }) => id === setup.module)?.description),
    ),
    ...(channels.length > 0 && setup.bus
      ? [group("Wiring", ...pinsInUse(setup).map((pin) => pinField(setup, pin, channels)))]
      : []),
    group(
      "Conditions",
      numberField(setup, "vdd", "Logic supply, V", String(first?.typicalVdd ?? "")),
      numberField(setup, "vlcd", "LCD supply, V", "default"),
      numberField(setup, "celsius", "Temperature, °C", "25"),
      ...straps.map(([name, meaning]) => strapField(setup, name, meaning)),
      ...files.map(([role, meaning]) => fileField(setup, role, meaning, rebuild)),
    ),
  ];
}

/** @param {string} title @param {Node[]} fields */
export function group(title, ...fields) {
  return make("fieldset", { className: title.toLowerCase() }, make("legend", {}, title), ...fields);
}

/** @param {string} label @param {HTMLElement} control */
export function field(label, control) {
  return make("label", {}, span("", label), control);
}

/** @param {string[]} values @returns {Choice[]} */
function plain(values) {
  return values.map((value) => [value, value]);
}

/**
 * @param {string} name
 * @param {string} label
 * @param {Choice[]} choices
 * @param {string | undefined} value is offered too, if it is not among them
 * @param {(value: string) => void} chosen
 */
export function choice(name, label, choices, value, chosen) {
  const all = value && !choices.some(([offered]) => offered === value) ? [...choices, ...plain([value])] : choices;
  const select = make("select", { name }, ...all.map(([offered, text]) => new Option(text, offered)));
  select.value = value ?? "";
  select.onchange = () => chosen(select.value);
  return field(label, select);
}

/** @template V @param {Record<string, V> | undefined} entries @param {string} key @param {V | undefined} value */
function withEntry(entries, key, value) {
  const { [key]: _, ...others } = entries ?? {};
  return value === undefined ? others : { ...others, [key]: value };
}

/** @param {Setup} setup @param {string} pin @param {string[]} channels */
function pinField(setup, pin, channels) {
  return choice(`pin-${pin}`, pin, [...TIES, ...plain(channels)], setup.map?.[pin], (channel) => {
    setup.map = withEntry(setup.map, pin, channel || undefined);
  });
}

/** @param {Setup} setup @param {string} name @param {string} meaning */
function strapField(setup, name, meaning) {
  const level = setup.straps?.[name];
  const label = choice(
    `strap-${name}`,
    `Strap ${name}`,
    STRAP_LEVELS,
    level === undefined ? "" : String(Number(level)),
    (next) => {
      setup.straps = withEntry(setup.straps, name, next ? next === "1" : undefined);
    },
  );
  return Object.assign(label, { title: meaning });
}

/** @param {Setup} setup @param {"vdd" | "vlcd" | "celsius"} name @param {string} label @param {string} placeholder */
function numberField(setup, name, label, placeholder) {
  const input = make("input", { type: "number", step: "any", name, placeholder, value: String(setup[name] ?? "") });
  input.oninput = () => {
    setup[name] = input.value ? input.valueAsNumber : undefined;
  };
  return field(label, input);
}

/** @param {Setup} setup @param {string} role @param {string} meaning @param {(next: Setup) => void} rebuild */
function fileField(setup, role, meaning, rebuild) {
  /** @param {{name: string, base64: string}} [file] */
  const use = (file) => rebuild({ ...setup, files: withEntry(setup.files, role, file) });
  const present = setup.files?.[role];
  const input = make("input", { type: "file", name: `file-${role}` });
  input.onchange = () => {
    const file = input.files?.[0];
    if (file) {
      const reader = new FileReader();
      reader.onload = () => use({ name: file.name, base64: String(reader.result).split("base64,")[1] ?? "" });
      reader.onerror = () => complain(`${file.name} cannot be read.`);
      reader.readAsDataURL(file);
    }
  };
  const control = present ? button("", () => use(), `Remove ${present.name}`) : input;
  return Object.assign(field(meaning, control), { className: "wide" });
}
