// The fields of a session's options, built from what the module's chips and bus declare.

/** @import { Options } from "./api-types.js" */
import { catalog, chipsOf } from "./catalog.js";
import { button, make, span } from "./dom.js";
import { showError } from "./feedback.js";
import { pinsOf, settingsOf } from "./options-change.js";

/** @typedef {[value: string, label: string]} Choice */
/** @typedef {"vdd" | "vdd2" | "vlcd" | "bias" | "clock" | "celsius"} NumberName */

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
const STARTS = [
  ["", "as the traffic shows"],
  ["true", "yes"],
  ["false", "no"],
];

/** @type {Choice[]} */
const STRAP_LEVELS = [
  ["", "as the module"],
  ["0", "low"],
  ["1", "high"],
];

/**
 * A chip that rates none of these may use any.
 *
 * @type {[name: NumberName, label: string][]}
 */
const CONDITIONS = [
  ["vdd2", "Analogue supply, V"],
  ["vlcd", "LCD supply, V"],
  ["bias", "Bias, N of 1/N"],
  ["clock", "Clock, Hz"],
];

/**
 * Leaves out the selects that the module cannot have, at two for each chip.
 *
 * @param {Options} options
 */
function pinsInUse(options) {
  const chips = catalog.value.modules.find(({ id }) => id === options.module)?.chipCount ?? 0;
  return pinsOf(options).filter((pin) => Number(/^(?:CS|E|WR|RD)([3-8])$/.exec(pin)?.[1] ?? 0) <= 2 * chips);
}

/**
 * Returns the fields for all but the module.
 *
 * @param {Options} options is changed in place by every field but the bus
 * @param {string[]} channels of the capture; empty if there are no pins to wire
 * @param {(bus: string | undefined) => void} busChosen
 * @param {() => void} redraw is called when a change calls for other fields
 */
export function optionFields(options, channels, busChosen, redraw) {
  const chips = chipsOf(options.module);
  const first = chips[0];
  const offers = chips.filter((chip) => chip.id === first?.id);
  const bundles = [...new Set(offers.map((chip) => chip.bundle))];
  const versions = offers.filter((chip) => chip.bundle === (options.bundle ?? bundles[0])).map((chip) => chip.version);
  const straps = Object.entries(Object.assign({}, ...chips.map((chip) => chip.straps)));
  const files = Object.entries(Object.assign({}, ...chips.map((chip) => chip.files)));
  const settings = settingsOf(options);
  const wiring = [
    ...(channels.length > 0 ? pinsInUse(options).map((pin) => pinField(options, pin, channels)) : []),
    ...settings
      .filter((name) => name !== "ADDRESS" && name !== "SELECT")
      .map((name) => mapField(options, "pin", name, name, "default")),
  ];
  return [
    group(
      "Chip and bus",
      ...(bundles.length > 1 || options.bundle
        ? [
            choice("bundle", "Chip bundle", [["", "first installed"], ...plain(bundles)], options.bundle, (bundle) => {
              Object.assign(options, { bundle: bundle || undefined, version: undefined });
              redraw();
            }),
          ]
        : []),
      choice("version", "Chip version", [["", "newest"], ...plain(versions)], options.version, (version) => {
        options.version = version || undefined;
      }),
      choice(
        "bus",
        "Bus",
        [["", channels.length > 0 ? "by channel names" : "any"], ...plain(first?.buses ?? [])],
        options.bus,
        (bus) => busChosen(bus || undefined),
      ),
      ...(settings.includes("ADDRESS")
        ? [mapField(options, "map", "ADDRESS", "I2C address", "as the traffic shows")]
        : []),
      ...(channels.length === 0 ? [mapField(options, "map", "SELECT", "Select of this display", "the only one")] : []),
      choice("mirror", "Mirror", MIRRORS, options.mirror, (mirror) => {
        options.mirror = mirror || undefined;
      }),
      choice("began-late", "Began late", STARTS, options.beganLate?.toString(), (late) => {
        options.beganLate = late ? late === "true" : undefined;
      }),
    ),
    ...(wiring.length > 0 ? [group("Wiring", ...wiring)] : []),
    group(
      "Conditions",
      numberField(options, "vdd", "Logic supply, V", String(first?.typicalVdd ?? "")),
      ...CONDITIONS.filter(
        ([name]) => !first?.conditions.length || first.conditions.includes(name) || options[name] !== undefined,
      ).map(([name, label]) => numberField(options, name, label, "default")),
      numberField(options, "celsius", "Temperature, °C", "25"),
      ...straps.map(([name, meaning]) => strapField(options, name, meaning)),
      ...files.map(([role, meaning]) => fileField(options, role, meaning, redraw)),
    ),
  ];
}

/** @param {string} title @param {Node[]} fields */
export function group(title, ...fields) {
  return make(
    "fieldset",
    { className: title.toLowerCase().replaceAll(" ", "-") },
    make("legend", {}, title),
    ...fields,
  );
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

/** @param {Options} options @param {string} pin @param {string[]} channels */
function pinField(options, pin, channels) {
  return choice(`pin-${pin}`, pin, [...TIES, ...plain(channels)], options.map?.[pin], (channel) => {
    options.map = withEntry(options.map, pin, channel || undefined);
  });
}

/**
 * @param {Options} options
 * @param {"map" | "pin"} prefix of the field's name
 * @param {string} name
 * @param {string} label
 * @param {string} placeholder
 */
function mapField(options, prefix, name, label, placeholder) {
  const input = make("input", {
    type: "text",
    name: `${prefix}-${name}`,
    placeholder,
    value: options.map?.[name] ?? "",
  });
  input.oninput = () => {
    options.map = withEntry(options.map, name, input.value.trim() || undefined);
  };
  return field(label, input);
}

/** @param {Options} options @param {string} name @param {string} meaning */
function strapField(options, name, meaning) {
  const level = options.straps?.[name];
  const label = choice(
    `strap-${name}`,
    `Strap ${name}`,
    STRAP_LEVELS,
    level === undefined ? "" : String(Number(level)),
    (next) => {
      options.straps = withEntry(options.straps, name, next ? next === "1" : undefined);
    },
  );
  return Object.assign(label, { title: meaning });
}

/**
 * The server reads the text, as the command line does. A field of type number would give bad text as no text.
 *
 * @param {Options} options
 * @param {NumberName} name
 * @param {string} label
 * @param {string} placeholder
 */
function numberField(options, name, label, placeholder) {
  const input = make("input", {
    type: "text",
    autocomplete: "off",
    name,
    placeholder,
    value: String(options[name] ?? ""),
  });
  input.oninput = () => {
    options[name] = input.value.trim() || undefined;
  };
  return field(label, input);
}

/** @param {Options} options @param {string} role @param {string} meaning @param {() => void} redraw */
function fileField(options, role, meaning, redraw) {
  /** @param {{name: string, base64: string}} [file] */
  const use = (file) => {
    options.files = withEntry(options.files, role, file);
    redraw();
  };
  const present = options.files?.[role];
  const input = make("input", { type: "file" });
  input.onchange = () => {
    const file = input.files?.[0];
    if (file) {
      const reader = new FileReader();
      reader.onload = () => use({ name: file.name, base64: String(reader.result).split("base64,")[1] ?? "" });
      reader.onerror = () => showError(`${file.name} cannot be read.`);
      reader.readAsDataURL(file);
    }
  };
  const control = present ? button("", () => use(), `Remove ${present.name}`) : input;
  control.name = `file-${role}`;
  return Object.assign(field(meaning, control), { className: "wide" });
}
