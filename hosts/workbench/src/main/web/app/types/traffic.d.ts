export interface Row {
  step: number;
  steps: number;
  time: number;
  line: number;
  selects: number;
  keyword: string;
  nibble: boolean;
  bytes: string;
  meaning: string;
  cut: boolean;
}

export interface Listing {
  first: number;
  end: number;
  rows: Row[];
}

export interface Match {
  step: number;
  steps: number;
  number: number;
  count: number;
}

export interface Waveform {
  pins: string[];
  samples: { time: number; levels: number; unknown: number }[];
  complete: boolean;
  steps: { time: number; text: string }[];
  captured?: { from: number; to: number; position: number };
}
