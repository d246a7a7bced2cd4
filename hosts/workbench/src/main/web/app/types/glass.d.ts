export interface Dot {
  x: number;
  y: number;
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
