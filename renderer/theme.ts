// Charts draw in CSS variables, so a change of theme needs no redrawing.
import type { Canvas } from '../src/views/chart/drawing';
import { INKS, type Ink } from '../src/views/chart/ink';
import controls from './styles/controls.css';
import header from './styles/header.css';
import panel from './styles/panel.css';
import tables from './styles/tables.css';

export const THEME_INK: Ink = {
  paper: 'var(--ordinal-paper)',
  text: 'var(--ordinal-text)',
  muted: 'var(--ordinal-muted)',
  grid: 'var(--ordinal-grid)',
  good: 'var(--ordinal-good)',
  warning: 'var(--ordinal-warning)',
  bad: 'var(--ordinal-bad)',
  series: INKS.light.series.map((_, index) => `var(--ordinal-series-${index})`),
};

/** Greys and grounds come from the editor's theme; the accents are ours, one set for each kind of theme. */
export function addStyles(): void {
  const accents = Object.entries(INKS).map(([theme, { good, warning, bad, series }]) => {
    const colours = [
      ...Object.entries({ good, warning, bad }),
      ...series.map((colour, at) => [`series-${at}`, colour]),
    ];
    const scope = theme === 'light' ? 'body' : `body.vscode-${theme}`;
    return `${scope} { ${colours.map(([name, colour]) => `--ordinal-${name}: ${colour};`).join(' ')} }`;
  });
  const style = document.createElement('style');
  style.textContent = [...accents, panel, header, tables, controls].join('\n');
  document.head.append(style);
}

const MEASURED_SIZE = 12;

export function textMeasure(): Canvas['measure'] {
  const pen = document.createElement('canvas').getContext('2d')!;
  const family = getComputedStyle(document.body).getPropertyValue('--vscode-font-family');
  pen.font = `${MEASURED_SIZE}px ${family || 'sans-serif'}`;
  return (text) => pen.measureText(text).width / MEASURED_SIZE;
}
