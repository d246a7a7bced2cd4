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
