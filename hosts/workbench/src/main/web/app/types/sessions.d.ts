import type { Options } from "./catalog.js";
import type { Screen } from "./glass.js";
import type { Result } from "./result.js";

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
  opened: string;
  length?: number;
  port?: Port;
  irreplaceable: boolean;
}

export interface Opened extends Pick<Summary, "id" | "name" | "module"> {
  sessions: Summary[];
  leftOut: string[];
}

export interface Port {
  number: number;
  connections: number;
  lastError?: string;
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

export interface CandidateList {
  candidates: { setup: Options; rank: number; evidence: string[]; display?: string }[];
  summary: string;
  fromTraffic: boolean;
}

export interface Workspace {
  id: string;
  name: string;
  revision: string;
  opened: string;
  problem?: string;
  fileFault?: { cause: string; canShowStart: boolean; showsStart: boolean };
  channels?: string[];
  proposal?: CandidateList;
  savedSetup: boolean;
  port?: Port;
  lastPort?: number;
  result?: Result;
  rival?: Result;
}
