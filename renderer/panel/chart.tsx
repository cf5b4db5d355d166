// A figure at its real size, with tooltips for the pointer and for the arrow keys.
import type { VNode } from 'preact';
import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { excerpt } from '../../src/core/errors';
import { clamp, type Figure, type Spot } from '../../src/views/chart/drawing';
import { harmless } from '../../src/views/words/plain';
import { HostContext } from '../host';
import { spotAfterKey, spotNear } from './spots';

export function Chart({ figure, width }: { figure: Figure; width: number }): VNode {
  const { canvas } = useContext(HostContext);
  const { drawing, spots } = useMemo(() => {
    const drawing = figure.draw({ ...canvas, width });
    let known: Spot[] | undefined;
    // One vnode for as long as the drawing lasts: a tooltip then redraws nothing else.
    return { drawing: { ...drawing, body: <g>{drawing.body}</g> }, spots: () => (known ??= drawing.spots?.() ?? []) };
  }, [figure, canvas, width]);
  const [index, setIndex] = useState<number | undefined>(undefined);
  const spot = index === undefined ? undefined : spots()[index];
  const lit = spot?.rank === undefined ? [spot] : spots().filter(({ rank }) => rank === spot.rank);

  function point(event: PointerEvent): void {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    setIndex(spotNear(spots(), event.clientX - left, event.clientY - top));
  }

  function step(event: KeyboardEvent): void {
    const next = spotAfterKey(event.key, index, spots().length);
    if (next === undefined && !(event.key === 'Escape' && spot)) return;
    event.preventDefault();
    event.stopPropagation();
    setIndex(next);
  }

  const clear = (): void => setIndex(undefined);
  const listeners = {
    onPointerMove: point,
    onPointerDown: point,
    onPointerLeave: clear,
    onKeyDown: step,
    onBlur: clear,
  };
  return (
    <div class="ordinal-chart">
      <svg
        width={width}
        height={Math.ceil(drawing.height)}
        role="img"
        aria-label={harmless(figure.description)}
        {...(drawing.spots && { tabindex: 0, 'aria-description': 'The arrow keys step through it.', ...listeners })}
      >
        {drawing.body}
        {lit.map((one) => one && <Outline {...one} />)}
      </svg>
      {drawing.spots && <div aria-live="polite">{spot && <Tooltip spot={spot} width={width} />}</div>}
    </div>
  );
}

function Outline({ x, y, width, height }: Spot): VNode {
  if (width === 0) return <circle class="ordinal-lit" cx={x} cy={y} r={6} />;
  return <rect class="ordinal-lit" {...{ x, y, width, height }} />;
}

/** Above its spot where the panel has room, and never past the figure's sides. */
function Tooltip({ spot, width }: { spot: Spot; width: number }): VNode {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const tip = box.current!;
    const top = (selector: string): number => tip.closest(selector)!.getBoundingClientRect().top;
    const above = spot.y - tip.offsetHeight - 9;
    tip.style.left = `${clamp(spot.x + spot.width / 2 - tip.offsetWidth / 2, 0, width - tip.offsetWidth)}px`;
    tip.style.top = `${above >= top('.ordinal') - top('.ordinal-chart') ? above : spot.y + spot.height + 9}px`;
  }, [spot, width]);
  return (
    <div class="ordinal-tooltip" ref={box} style={{ maxWidth: `${Math.min(width, 380)}px` }}>
      {spot.lines.map((line) => (
        <div>{harmless(excerpt(line, 200))}</div>
      ))}
    </div>
  );
}
