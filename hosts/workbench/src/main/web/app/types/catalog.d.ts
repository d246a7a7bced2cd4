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
  vdd?: number | string;
  vlcd?: number | string;
  vdd2?: number | string;
  bias?: number | string;
  clock?: number | string;
  celsius?: number | string;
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

export interface ModuleKind {
  id: string;
  description: string;
  chips: string[];
  chipCount: number;
  size: string;
  kind: string;
  rare: boolean;
  names: string[];
}

export interface Catalog {
  revision: number;
  chips: ChipKind[];
  modules: ModuleKind[];
  buses: { id: string; description: string; pins: string[]; settings: string[] }[];
  formats: string[];
  uploadLimit: number;
}
