import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { machineCountOf, variableSpeedOf } from '../../src/results/machines';
import type { Quantity } from '../../src/results/quantity';
import type { EvaluationResult } from '../../src/results/types';
import { exponentStops, speedStopsFor, stopAfterKey, stopNear, type Stop } from './stops';
import { isMoved, type Preview } from './use-preview';

/** A slider appears only where it changes something: s where the machines follow it, and p under the norm. */
export function Sliders({ saved, preview }: { saved: EvaluationResult; preview: Preview }): VNode | null {
  const { wanted, busy, failure, move, write } = preview;
  const s = variableSpeedOf(saved);
  const p = saved.objective === 'norm' ? saved.p : null;
  const alert = failure ? <p role="alert">{failure}</p> : null;
  if (!s && !p) return alert;
  const shared = { preview, disabled: saved.status === 'running' };
  const idle = !isMoved(wanted);
  const progress = busy ? 'Computing…' : 'Preview';
  return (
    <div class="ordinal-sliders" role="group" aria-label="Try other values">
      {s && (
        <Slider name="s" title="Speed s" hint={speedHint(saved)} own={s} stopsOf={speedStopsFor(saved)} {...shared} />
      )}
      {p && <Slider name="p" title="Exponent p" own={p} stopsOf={exponentStops} {...shared} />}
      <span class="ordinal-actions" data-idle={idle}>
        <button type="button" class="ordinal-primary" aria-disabled={idle} onClick={() => idle || write()}>
          Write to cell
        </button>
        <button type="button" aria-disabled={idle} onClick={() => move({})}>
          Reset
        </button>
        <span class="ordinal-muted" role="status">
          {idle || failure ? '' : progress}
        </span>
      </span>
      {alert}
    </div>
  );
}

/** Under `m = 4`, a reader may not know whose speed s is. */
function speedHint(result: EvaluationResult): string | undefined {
  const count = machineCountOf(result);
  return count > 2 && result.settings.some(({ name }) => name === 'm') ? `for M${count}` : undefined;
}

interface SliderProps {
  name: 's' | 'p';
  title: string;
  /** Follows the value. */
  hint?: string;
  own: Quantity;
  stopsOf(own: Quantity): Stop[];
  preview: Preview;
  disabled: boolean;
}

function Slider({ name, title, hint, own, stopsOf, preview, disabled }: SliderProps): VNode {
  const stops = useMemo(() => stopsOf(own), [stopsOf, own.exact, own.approx]);
  const current = stops.find(({ formula }) => formula === preview.wanted[name])!;
  const choose = (stop: Stop): void => {
    if (stop !== current) preview.move({ ...preview.wanted, [name]: stop.formula });
  };

  function drag(input: HTMLInputElement): void {
    const stop = stopNear(stops, input.valueAsNumber);
    input.valueAsNumber = stop.place;
    choose(stop);
  }

  function step(event: KeyboardEvent): void {
    const stop = stopAfterKey(stops, current, event.key);
    if (!stop) return;
    event.preventDefault();
    choose(stop);
  }

  const marks = stops.filter(({ landmark }) => landmark).map(({ place }) => `M${place.toFixed(4)} 0v1`);
  return (
    <span class="ordinal-slider">
      <i aria-hidden="true">{name}</i>
      <span class="ordinal-track">
        <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
          <path d={marks.join('')} vector-effect="non-scaling-stroke" />
        </svg>
        <span class="ordinal-numerals" aria-hidden="true">
          {stops.map(({ numeral, place }) => numeral && <span style={{ left: `${100 * place}%` }}>{numeral}</span>)}
        </span>
        <input
          type="range"
          min={0}
          max={1}
          step="any"
          value={current.place}
          disabled={disabled}
          aria-label={title}
          aria-valuetext={current.label}
          onInput={(event) => drag(event.currentTarget)}
          onKeyDown={step}
        />
      </span>
      <span class="ordinal-reading" aria-hidden="true">
        {current.label}
        {hint && <span class="ordinal-muted"> {hint}</span>}
      </span>
    </span>
  );
}
