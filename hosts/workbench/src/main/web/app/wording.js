// Messages of the engine and of chips name options as the command line spells them. This puts them in the page's words.

/**
 * A piece of a message. One with a `field` names a control of the Options dialog, whose `name` begins so.
 *
 * @typedef {{text: string, field?: string}} Piece
 */

/**
 * The label and the field of each option that the Options dialog has. Two entries of the map have fields of their own.
 *
 * @type {Record<string, [label: string, field: string]>}
 */
const FIELDS = {
  "--module": ["Module", "module"],
  "--chip-bundle": ["Chip bundle", "bundle"],
  "--bus": ["Bus", "bus"],
  "--map ADDRESS=": ["I2C address", "map-ADDRESS"],
  "--map SELECT=": ["Select of this display", "map-SELECT"],
  "--map": ["Wiring", "pin-"],
  "--mirror": ["Mirror", "mirror"],
  "--began-late": ["Began late", "began-late"],
  "--strap": ["Strap", "strap-"],
  "--vdd": ["Logic supply", "vdd"],
  "--vdd2": ["Analogue supply", "vdd2"],
  "--vlcd": ["LCD supply", "vlcd"],
  "--bias": ["Bias", "bias"],
  "--clock": ["Clock", "clock"],
  "--temperature": ["Temperature", "celsius"],
  "--rom": ["ROM file", "file-rom"],
};

/**
 * What is reworded first, in this order.
 *
 * @type {[RegExp, string][]}
 */
const REWORDINGS = [
  [/--until\b/g, "the timeline"],
  [/--timing\b/g, "the Timing tab"],
  // A map that only shows the syntax, and a shell's quotes.
  [/--map (?:'[^']*=CHANNEL[^']*'|\S*=CHANNEL(?:,\.\.\.|\S*\w)?)/g, "--map"],
  [/(--[a-z-]+) '([^']*)'/g, "$1 $2"],
  [/ \(or PIN=low or PIN=high for (.+?)\)/g, ", where $1 can be tied low or high"],
  [/(--[a-z\d-]+ (?!(?:and|or|with|to|for) )[^\s,;]+) (?=--[a-z])/g, "$1 and "],
  [/\b(?:add|give|use) (?=--[a-z])/g, "set "],
  [/\b(?:Add|Give|Use) (?=--[a-z])/g, "Set "],
];

/** An option, or else input that the message quotes, which is left as it is. */
const OPTION = /(?<![^\s(])(--map (?:ADDRESS|SELECT)=|--[a-z][a-z\d-]*|'[^'\n]*')/;
const COMMAND = /(?:'|\b(?:[Tt]ry|[Rr]un|[Uu]se|with) )segcom [a-z]/;
const CLAUSE_START = /(?=; |, or |, and )(?<!\s'[^'\n]*)/;
const SENTENCE_START = /(?<=\.\s|\n)/;

/**
 * Returns a message with its options named as the page has them, less the advice that the page cannot follow.
 *
 * @param {string} message
 */
export function inPageWords(message) {
  return piecesOf(message)
    .map(({ text }) => text)
    .join("");
}

/**
 * Does the same as `inPageWords`, keeping the names of fields apart.
 *
 * @param {string} message
 * @returns {Piece[]}
 */
export function piecesOf(message) {
  const reworded = REWORDINGS.reduce((text, [pattern, words]) => text.replace(pattern, words), message);
  const kept = reworded.split(SENTENCE_START).map(withoutCommandLine).join("").trimEnd();
  return kept.split(OPTION).flatMap((text) => {
    const [label, field] = (text.startsWith("--") && FIELDS[text]) || [];
    return label ? [{ text: `Options › ${label}`, field }, { text: text.endsWith("=") ? " " : "" }] : [{ text }];
  });
}

/**
 * Drops the clauses that need the command line. One that opens the message may be the cause, so it is marked instead.
 *
 * @param {string} sentence
 * @param {number} index
 */
function withoutCommandLine(sentence, index) {
  const [, words = "", end = ""] = /^(.*?)(\.?\s*)$/s.exec(sentence) ?? [];
  const [first = "", ...others] = words.split(CLAUSE_START);
  const rest = others.filter((clause) => !needsCommandLine(clause)).join("");
  if (!needsCommandLine(first)) {
    return first + rest + end;
  }
  if (index === 0) {
    return `${first} (on the command line)${rest}${end}`;
  }
  return rest && rest.replace(/^(?:;|, or|, and) (.)/, (_, letter) => letter.toUpperCase()) + end;
}

/** @param {string} clause */
function needsCommandLine(clause) {
  return COMMAND.test(clause) || clause.split(OPTION).some((text) => /^--[a-z]/.test(text) && !FIELDS[text]);
}
