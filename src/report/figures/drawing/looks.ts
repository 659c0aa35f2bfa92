/** Okabe and Ito's colours, which stay distinct under the common kinds of colour blindness. */
export const COLOURS = {
  black: '#000000',
  blue: '#0072b2',
  vermilion: '#d55e00',
  green: '#009e73',
  purple: '#cc79a7',
  orange: '#e69f00',
  sky: '#56b4e9',
  /** Tints for bands, told apart by lightness. */
  paleBlue: '#d4e9f7',
  midBlue: '#94c8ea',
  paleYellow: '#f9f3ae',
  grey: '#666666',
};

export type SymbolName = 'circle' | 'square' | 'triangle' | 'diamond' | 'star' | 'cross' | 'wye';

/** How a series looks, in the figure and in its legend. */
export interface Look {
  readonly colour: string;
  /** A marker, with its radius in pixels. */
  readonly symbol?: SymbolName;
  readonly size?: number;
  readonly hollow?: boolean;
  /** A line with these dashes; `none` is solid. */
  readonly dashes?: string;
  readonly thickness?: number;
  /** An area of this colour. */
  readonly fill?: string;
  readonly opacity?: number;
}

const { black, blue, vermilion, green, purple, orange, sky, grey } = COLOURS;

/** As many looks as a reader can tell apart. Colour is never all that differs. */
export const SERIES: readonly Look[] = [
  { colour: blue, symbol: 'circle', dashes: 'none' },
  { colour: vermilion, symbol: 'square', dashes: '7 3' },
  { colour: green, symbol: 'triangle', dashes: '2 3' },
  { colour: purple, symbol: 'diamond', dashes: '9 3 2 3' },
  { colour: orange, symbol: 'cross', dashes: '13 4' },
  { colour: sky, symbol: 'wye', dashes: '9 3 2 3 2 3' },
  { colour: black, symbol: 'star', dashes: '4 4' },
];

export const DATA: Look = { colour: black, symbol: 'circle' };
/** Of lines that only guide the eye. */
export const GUIDE: Look = { colour: grey, dashes: '2 3', thickness: 1 };

export function solid(colour: string, thickness?: number): Look {
  return { colour, dashes: 'none', thickness };
}

export function filled(colour: string): Look {
  return { colour, fill: colour };
}
