// What the routes send and take. Times are picoseconds, and position n is the state after n steps.

export interface Options {
  module: string;
  bundle?: string;
  version?: string;
  bus?: string;
  map?: Record<string, string>;
  mirror?: string;
  beganLate?: boolean;
  straps?: Record<string, boolean>;
  files?: Record<string, { name: string; base64: string }>;
  vdd?: number;
  vlcd?: number;
  vdd2?: number;
  bias?: number;
  clock?: number;
  celsius?: number;
}

export interface ChipKind {
  id: string;
  partNumber: string;
  bundle: string;
  version: string;
  buses: string[];
  typicalVdd: number;
  conditions: string[];
  probes: string[];
  straps: Record<string, string>;
  files: Record<string, string>;
}

export interface Catalog {
  revision: number;
  chips: ChipKind[];
  modules: { id: string; description: string; chips: string[]; chipCount: number }[];
  buses: { id: string; description: string; pins: string[] }[];
  formats: string[];
  uploadLimit: number;
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Shape extends Dot {
  name: string;
  path: string;
  evenOdd: boolean;
  bounds: Box;
}

export interface Screen {
  glass: {
    width: number;
    height: number;
    matrixHeight: number;
    cellWidth: number;
    cellHeight: number;
    iconRow: boolean;
    iconsOnTop: boolean;
    emissive: boolean;
    leds: boolean;
    background: number;
    ink: number;
    shapes: Shape[];
  };
  mirror: string;
  dots: string;
  blinkDots?: string;
  blinkInterval: number;
  contrast: number;
  text: string[];
  levels?: { colour: boolean; runs: number[]; blinkRuns?: number[] };
}

export interface Sample {
  file: string;
  module: string;
  notes: string;
  screen: Screen;
}

export interface Summary {
  id: string;
  name: string;
  module?: string;
}

export interface Job {
  activity: string;
  share?: number;
  cancellable: boolean;
}

export interface Progress {
  revision: string;
  job?: Job;
}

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

export interface CandidateList {
  candidates: { setup: Options; rank: number; evidence: string[]; display?: string }[];
  summary: string;
  fromTraffic: boolean;
}

export interface Workspace {
  id: string;
  name: string;
  revision: string;
  problem?: string;
  channels?: string[];
  proposal?: CandidateList;
  port?: { number: number; connections: number; lastError?: string };
  result?: Result;
  rival?: Result;
}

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
  screen: Screen;
  chips: Chip[];
  rival?: Screen;
}

export interface Row {
  step: number;
  time: number;
  line: number;
  selects: number;
  keyword: string;
  bytes: string;
  meaning: string;
  cut: boolean;
}

export interface Listing {
  first: number;
  end: number;
  rows: Row[];
}

export interface Dot {
  x: number;
  y: number;
}

export interface Why extends Dot {
  dark: boolean;
  explanation: string;
  cell?: { chip: number; memory: string; row: number; column: number; bit: number; value: number };
  position?: number;
}

export interface Waveform {
  pins: string[];
  samples: { time: number; levels: number; unknown: number }[];
  complete: boolean;
  steps: { time: number; text: string }[];
}

export type Stride = "cycle" | "instruction" | "frame";

export type Query = Record<string, string | number>;
