// Finds modules by the names that the catalog gives them, by the rules of `segcom list WORDS`.

/** @import { ModuleKind } from "./types/catalog.js" */

/** @type {WeakMap<ModuleKind, string[]>} */
const plainNames = new WeakMap();

/**
 * Returns the modules that have every word in one of their names, whatever its case and punctuation. A word that is in
 * no name may have one in it, as `ST7565R` does; the longest such name counts. Whole names come before parts of names.
 *
 * @param {ModuleKind[]} modules
 * @param {string} text
 */
export function findModules(modules, text) {
  // A size is one word, however it is spelled.
  const words = text
    .replace(/(?<=\d) ?[xX×*] ?(?=\d)/g, "x")
    .split(/\s+/)
    .map(plain);
  const tests = words.map((word) => testFor(word, modules));
  /** @param {ModuleKind} module */
  const wholeNames = (module) => words.filter((word) => namesOf(module).includes(word)).length;
  return modules
    .filter((module) => tests.every((test) => namesOf(module).some(test)))
    .sort((a, b) => wholeNames(b) - wholeNames(a));
}

/**
 * @param {string} word
 * @param {ModuleKind[]} modules
 * @returns {(name: string) => boolean}
 */
function testFor(word, modules) {
  if (modules.some((module) => namesOf(module).some((name) => name.includes(word)))) {
    return (name) => name.includes(word);
  }
  const within = modules.flatMap(namesOf).filter((name) => word.includes(name));
  const longest = within.reduce((most, name) => Math.max(most, name.length), 1);
  return (name) => name.length === longest && word.includes(name);
}

/** @param {ModuleKind} module */
function namesOf(module) {
  const names = plainNames.get(module) ?? module.names.map(plain);
  plainNames.set(module, names);
  return names;
}

/** @param {string} text */
function plain(text) {
  return text.toLowerCase().replace(/[^\p{L}\d]/gu, "");
}
