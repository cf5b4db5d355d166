/** One line of the benchmark's table. Times are milliseconds. */
export interface Row {
  name: string;
  measured: string;
  target?: string;
  met?: boolean;
}

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** The median wall time of `runs` calls, and the last call's answer. */
export async function timed<T>(work: () => T | Promise<T>, runs = 5): Promise<{ ms: number; answer: T }> {
  const times = [];
  let answer;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    answer = await work();
    times.push(performance.now() - start);
  }
  return { ms: median(times), answer: answer as T };
}

export function formatTime(ms: number): string {
  return ms >= 1000 ? `${(ms / 1000).toFixed(2)} s` : `${Number(ms.toPrecision(3))} ms`;
}

export function timeRow(name: string, ms: number, targetMs: number): Row {
  return { name, measured: formatTime(ms), target: formatTime(targetMs), met: ms <= targetMs };
}

/** Prints a Markdown table, ready for docs/performance.md. */
export function printTable(title: string, header: string[], rows: string[][]): void {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}

export function printRows(title: string, rows: Row[]): void {
  const verdict = (row: Row) => (row.met === undefined ? '' : row.met ? 'met' : '**missed**');
  const cells = rows.map((row) => [row.name, row.measured, row.target ?? '', verdict(row)]);
  printTable(title, ['case', 'measured', 'target', ''], cells);
}
