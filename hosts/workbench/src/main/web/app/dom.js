// Text reaches the page only as text nodes. The page's security policy refuses to parse any string as HTML.

/**
 * Finds an element of index.html.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} id
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function find(tag, id) {
  const found = document.getElementById(id);
  if (found?.localName !== tag) {
    throw new Error(`The page has no ${tag}#${id}`);
  }
  return /** @type {HTMLElementTagNameMap[Tag]} */ (found);
}

/**
 * Makes an element. A child that is false or absent is left out.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string | false | undefined)[]} children
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return /** @type {HTMLElementTagNameMap[Tag]} */ (element);
}

/** @param {string} className @param {(Node | string | false | undefined)[]} children */
export function span(className, ...children) {
  return make("span", { className }, ...children);
}

/**
 * @param {string} className
 * @param {() => void} onclick
 * @param {(Node | string | false | undefined)[]} children
 */
export function button(className, onclick, ...children) {
  return make("button", { type: "button", className, onclick }, ...children);
}

/** @param {HTMLCanvasElement} canvas */
export function contextOf(canvas) {
  const context = canvas.getContext("2d");
  if (!context) {
    throw new Error("This browser cannot draw on a canvas");
  }
  return context;
}

/**
 * Returns a colour of the theme in force.
 *
 * @param {string} name
 */
export function themeColour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

/** @param {() => void} redraw */
export function onThemeChange(redraw) {
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
}

/**
 * Centres an element in a box that scrolls, unless it is in view. Unlike scrollIntoView, it never moves the page.
 *
 * @param {Element} element
 * @param {Element} box
 */
export function reveal(element, box) {
  const margin = 24;
  const inner = element.getBoundingClientRect();
  const outer = box.getBoundingClientRect();
  if (inner.top < outer.top + margin || inner.bottom > outer.bottom - margin) {
    box.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
  }
  if (inner.width < outer.width / 2 && (inner.left < outer.left + 2 * margin || inner.right > outer.right)) {
    box.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
  }
}
