import type { Span, Spans } from './types';

export function noSpans(): Spans {
  return { starts: new Int32Array(16), ends: new Int32Array(16), count: 0 };
}

export function addSpan(spans: Spans, start: number, end: number): void {
  if (spans.count === spans.starts.length) {
    spans.starts = grown(spans.starts);
    spans.ends = grown(spans.ends);
  }
  spans.starts[spans.count] = start;
  spans.ends[spans.count++] = end;
}

function grown(offsets: Int32Array): Int32Array {
  const larger = new Int32Array(2 * offsets.length + 16);
  larger.set(offsets);
  return larger;
}

export function keepSpans(spans: Spans, keep: (index: number) => boolean): void {
  let kept = 0;
  for (let index = 0; index < spans.count; index++) {
    if (!keep(index)) continue;
    spans.starts[kept] = spans.starts[index];
    spans.ends[kept++] = spans.ends[index];
  }
  spans.count = kept;
}

export function spanAt(spans: Spans, index: number): Span {
  return { start: spans.starts[index], end: spans.ends[index] };
}

export function sliceSpans({ starts, ends, count }: Spans, from: number, to = count): Spans {
  return { starts: starts.subarray(from, to), ends: ends.subarray(from, to), count: to - from };
}
