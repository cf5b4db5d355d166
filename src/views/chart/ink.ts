export type Theme = 'light' | 'dark' | 'high-contrast' | 'high-contrast-light';

/** The colours of a drawing. No meaning rests on them alone: a word, a shape or a dash always says the same. */
export interface Ink {
  paper: string;
  text: string;
  muted: string;
  grid: string;
  good: string;
  warning: string;
  bad: string;
  /** One for each rule of a chart. The first is also the colour of the only rule. */
  series: string[];
}

const ON_LIGHT = {
  good: '#116b36',
  warning: '#855400',
  bad: '#b3261e',
  series: ['#0b62b8', '#c25400', '#007d66', '#a33d8f', '#806c00', '#5b4fcf'],
};

const ON_DARK = {
  good: '#6fd391',
  warning: '#e8b95c',
  bad: '#ff9187',
  series: ['#5aaeff', '#ffa24d', '#3fcfae', '#ee8fd6', '#d9c84a', '#a9a0ff'],
};

export const INKS: Record<Theme, Ink> = {
  light: { ...ON_LIGHT, paper: '#ffffff', text: '#1f2328', muted: '#59616b', grid: '#dfe2e6' },
  dark: { ...ON_DARK, paper: '#1f1f1f', text: '#e0e0e0', muted: '#a8adb4', grid: '#3c3f43' },
  'high-contrast': { ...ON_DARK, paper: '#000000', text: '#ffffff', muted: '#e0e0e0', grid: '#6b6b6b' },
  'high-contrast-light': { ...ON_LIGHT, paper: '#ffffff', text: '#000000', muted: '#292929', grid: '#a8a8a8' },
};

const DASHES = [undefined, '7 3', '2 3', '9 3 2 3', '4 4', '12 4'];

export interface Stroke {
  colour: string;
  dash?: string;
  opacity?: number;
  width: number;
}

/** After a round of the colours the dashes shift by one, so that no two of 36 series look alike. */
export function seriesStroke(ink: Ink, index: number): Stroke {
  const round = Math.floor(index / ink.series.length);
  return { colour: ink.series[index % ink.series.length], dash: DASHES[(index + round) % DASHES.length], width: 1.8 };
}

/** Wide and pale, so that it still shows behind a series that lies exactly on it. */
export function boundStroke(ink: Ink): Stroke {
  return { colour: ink.muted, width: 6, opacity: 0.35 };
}
