import type { Dot, Screen } from "./glass.js";

export interface Value {
  name: string;
  text: string;
}

export interface Memory {
  name: string;
  columns: number;
  cells: number[];
  shown: string;
}

export interface DotMemory {
  name: string;
  columns: number;
  rows: number;
  bits: number;
  colour: boolean;
  cellRuns: number[];
  shownRuns: number[];
}

export interface Chip {
  partNumber: string;
  graphic: boolean;
  registers: Value[];
  drive: Value[];
  memories: (Memory | DotMemory)[];
}

export interface State {
  position: number;
  length: number;
  time: number;
  exactTime: string;
  until: string;
  withinPause: boolean;
  screen: Screen;
  chips: Chip[];
  rival?: Screen;
}

export interface Why extends Dot {
  dark: boolean;
  explanation: string;
  cell?: { chip: number; memory: string; row: number; column: number; bit: number; value: number };
  position?: number;
  hiddenBy?: string;
  appears?: number;
}

/** A dot, of the comparison if it is the `rival`'s, and the moment at which it was picked. */
export interface PickedDot extends Why {
  rival: boolean;
  moment: State;
}

export type Stride = "cycle" | "instruction" | "frame";
