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

export interface Waveform {
  pins: string[];
  samples: { time: number; levels: number; unknown: number }[];
  complete: boolean;
  steps: { time: number; text: string }[];
}
