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
  problem?: string;
  channels?: string[];
  proposal?: CandidateList;
  port?: { number: number; connections: number; lastError?: string };
  result?: Result;
  rival?: Result;
}
