import type { Options } from "./catalog.js";

export interface Measurement {
  symbol: string;
  measured: number;
  limit: number;
  end: number;
}

export interface Margin extends Measurement {
  interval: string;
  verdict: "broken" | "too coarse" | "met";
}

export interface Finding {
  rule: { id: string; advice: string; source: string };
  severity: "error" | "warning" | "info";
  message: string;
  count: number;
  position: number;
  time: number;
  line: number;
  timing?: Measurement;
  cause?: number;
  suggestion?: Suggestion;
  statement: string;
}

/** An option, written as on the command line. */
export interface Suggestion {
  module?: string;
  bus?: string;
  map?: string;
  mirror?: string;
  strap?: string;
}

export interface RivalStep {
  position: number;
  text?: string;
  meaning?: string;
}

export interface Result {
  setup: Options;
  version: string;
  waiting: boolean;
  message?: string;
  length: number;
  bus?: string;
  wiring?: Record<string, string>;
  findings: Finding[];
  margins: Margin[];
  assumptions: string[];
}
