// What the routes send and take. Times are picoseconds, and position n is the state after n steps.

export * from "./types/catalog.js";
export * from "./types/film.js";
export * from "./types/glass.js";
export * from "./types/result.js";
export * from "./types/sessions.js";
export * from "./types/state.js";
export * from "./types/traffic.js";

export type Query = Record<string, string | number>;
