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
