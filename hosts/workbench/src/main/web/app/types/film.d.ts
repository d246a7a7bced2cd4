export interface Column {
  name: string;
  kind: "text" | "field" | "icon";
}

/** One screen. Its readings and values are in the order of the columns. */
export interface Still {
  number: number;
  position: number;
  time: number;
  began: number;
  readings: string[];
  values: (number | null)[];
}

export interface FilmPart {
  id: string;
  columns: Column[];
  screens: Still[];
  pending: Still[];
  complete: boolean;
  searched: number;
  end?: number;
  limit?: number;
  notes: string[];
}

/** All parts so far. The first `settled` of its screens will not change. */
export interface Film extends Omit<FilmPart, "pending"> {
  settled: number;
}
