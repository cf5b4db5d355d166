// npm run bench -- workbench [PART...]: what a user waits for, with the installed .vsix in the real workbench.
import { statSync } from 'node:fs';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { main } from '../../scripts/project';
import { buildVsix } from '../../scripts/stage';
import { randomFrom } from '../../src/core/generators/random';
import { COUNTEREXAMPLE, ENDLESS } from '../cells';
import { Workbench } from '../ui/workbench';
import { formatTime, median, printRows, type Row, timeRow } from './measure';
import { frameGaps, hostMemory, timeUntil } from './workbench-clock';
import { installStopwatch, type Stopwatch } from './workbench-stopwatch';

const DONE = '.ordinal[data-status=done]';

async function repeat<T>(runs: number, work: (run: number) => Promise<T>): Promise<T[]> {
  const answers = [];
  for (let run = 0; run < runs; run++) answers.push(await work(run));
  return answers;
}

function sizeRow(name: string, size: number, most: number, unit: string): Row {
  return { name, measured: `${Math.round(size)} ${unit}`, target: `${most} ${unit}`, met: size <= most };
}

/** 32-bit sizes, one a line. */
function sizesText(count: number, seed: number): string {
  const random = randomFrom(seed);
  return Array.from({ length: count }, () => `${uniformInt(random, 1, 2 ** 32 - 1)}\n`).join('');
}

/** The time from a click on a button of the notebook's toolbar until the outputs show each selector. */
async function timeButton(workbench: Workbench, name: string, ...selectors: string[]): Promise<number[]> {
  const button = workbench.page.getByRole('button', { name });
  await button.waitFor();
  return timeUntil(workbench.page, await workbench.outputFrame(), selectors, () => button.click());
}

/** From an empty output: VS Code would reuse the elements of an old one, and nothing would tell that it is new. */
async function timeRun(workbench: Workbench): Promise<number[]> {
  await workbench.page.getByRole('button', { name: 'Clear All Outputs' }).click();
  await workbench.output('.ordinal').waitFor({ state: 'detached' });
  return timeButton(workbench, 'Run All', DONE);
}

async function runOnce(workbench: Workbench, cell: string): Promise<string> {
  const path = await workbench.openNotebook([cell]);
  await workbench.runAll();
  await workbench.output(DONE).waitFor();
  return path;
}

/** VS Code's own figure also counts the wait for the workbench to send the extension's context. */
async function activation(workbench: Workbench, stopwatch: Stopwatch): Promise<Row[]> {
  stopwatch.take('activation');
  const reported = await reportedActivation(workbench);
  const own = median(stopwatch.take('activation'));
  const empty = await stopwatch.withEmptyExtension(() => reportedActivation(workbench));
  await workbench.page.reload();
  await workbench.ready();
  return [
    timeRow('activation: reading, compiling and running the bundle, and `activate`', own, 50),
    timeRow('activation, as **Show Running Extensions** reports it', reported, 50),
    { name: 'the same for an extension of one line, for comparison', measured: formatTime(empty) },
  ];
}

/** Each time in a new extension host. */
async function reportedActivation(workbench: Workbench): Promise<number> {
  const times = await repeat(7, async () => {
    await workbench.page.reload();
    await workbench.ready();
    // A command starts this extension alone. The figure would include any other that started with it.
    await workbench.command('Open ordinal example notebook');
    await workbench.choice('A five-minute tour').waitFor();
    await workbench.command('Developer: Show Running Extensions');
    await workbench.resize(1280, 1600);
    const row = workbench.page.locator('.runtime-extensions-editor .monaco-list-row', {
      hasText: 'Ordinal Scheduling',
    });
    const text = await row.locator('.activation-time').innerText();
    await workbench.resize(1280);
    await workbench.closeAll();
    return Number(/(\d+)ms/.exec(text)![1]);
  });
  return median(times);
}

async function small(workbench: Workbench): Promise<Row[]> {
  await runOnce(workbench, COUNTEREXAMPLE);
  const times = await repeat(21, () => timeRun(workbench));
  return [timeRow('a small cell, warm: Run to picture', median(times.flat()), 100)];
}

async function stop(workbench: Workbench): Promise<Row[]> {
  await workbench.openNotebook([ENDLESS, COUNTEREXAMPLE]);
  const times = await repeat(7, async () => {
    await workbench.runAll();
    await workbench.output('.ordinal[data-status=running]').waitFor();
    return timeButton(workbench, 'Stop Execution', '.ordinal[data-status=stopped]');
  });
  return [timeRow('Stop to the stopped picture', median(times.flat()), 250)];
}

/** The file is new for each run, since a worker remembers the last one. */
async function large(workbench: Workbench): Promise<Row[]> {
  workbench.write('large.txt', sizesText(10, 0));
  const path = await runOnce(workbench, 's = 13/10\njobs = file("large.txt")');
  const before = hostMemory(workbench.server.pid);
  const timeFile = async (count: number): Promise<number> => {
    const times = await repeat(5, (run) => {
      workbench.write('large.txt', sizesText(count, run + 1));
      return timeRun(workbench);
    });
    return median(times.flat());
  };
  const [smaller, larger] = [await timeFile(1e5), await timeFile(1e6)];
  const after = hostMemory(workbench.server.pid);
  await workbench.save();
  const growth = larger / smaller;
  return [
    { name: '10^5 jobs from a file: Run to finished picture', measured: formatTime(smaller) },
    timeRow('10^6 jobs from a file: Run to finished picture', larger, 2000),
    { name: '10^6 against 10^5', measured: `${growth.toFixed(1)} times`, target: '12 times', met: growth <= 12 },
    ...(before && after
      ? [sizeRow("10^6 jobs: rise of the extension host's memory, at its peak", after.peak - before.now, 500, 'MB')]
      : []),
    sizeRow('10^6 jobs: the saved notebook', Buffer.byteLength(workbench.read(path)) / 1000, 200, 'kB'),
  ];
}

async function many(workbench: Workbench): Promise<Row[]> {
  const rows = [];
  for (const objective of ['cover', 'makespan']) {
    workbench.write('many.txt', sizesText(10, 0));
    await runOnce(workbench, `m = 100\nobjective = ${objective}\njobs = file("many.txt")`);
    const times = await repeat(3, (run) => {
      workbench.write('many.txt', sizesText(1e6, run + 1));
      return timeRun(workbench);
    });
    rows.push(
      timeRow(`10^6 jobs on 100 machines, \`${objective}\`: Run to finished picture`, median(times.flat()), 2000),
    );
    await workbench.closeAll();
  }
  return rows;
}

async function hover(workbench: Workbench, stopwatch: Stopwatch): Promise<Row[]> {
  const { page } = workbench;
  const timeHover = async (): Promise<number> => {
    await page.keyboard.press('Control+K');
    const [ms] = await timeUntil(page, page.mainFrame(), ['.monaco-hover img'], () => page.keyboard.press('Control+I'));
    await page.keyboard.press('Escape');
    await workbench.hover.waitFor({ state: 'hidden' });
    return ms;
  };
  const times = await repeat(7, async (run) => {
    workbench.write(`hover-${run}.jobs`, sizesText(10_000, run));
    await workbench.open(`hover-${run}.jobs`);
    await page.mouse.move(0, 0);
    const first = await timeHover();
    stopwatch.take('hover');
    return [first, await timeHover(), Math.max(...stopwatch.take('hover'))];
  });
  return [
    timeRow('hover on 10,000 jobs, the first: key to picture', median(times.map(([first]) => first)), 300),
    timeRow("hover, cached: the extension's answer", median(times.map(([, , answer]) => answer)), 50),
    timeRow('hover, cached: key to picture', median(times.map(([, cached]) => cached)), 50),
  ];
}

/** Beside the same notebook with one line of text for each output: a browser without a GPU is slow in itself. */
async function scrolling(workbench: Workbench): Promise<Row[]> {
  const scroll = async (name: string, cells: Parameters<Workbench['openNotebook']>[0]): Promise<Row> => {
    await workbench.openNotebook(cells);
    await workbench.output().first().waitFor();
    await workbench.page.mouse.move(700, 500);
    const gaps = await frameGaps(
      workbench.page,
      async () => void (await repeat(400, () => workbench.page.mouse.wheel(0, 300))),
    );
    await workbench.closeAll();
    const [middle, slow] = [median(gaps), gaps[Math.floor(gaps.length * 0.95)]].map(formatTime);
    return { name: `scrolling through 200 ${name}: frame time`, measured: `median ${middle}, 95th percentile ${slow}` };
  };
  const path = await runOnce(workbench, COUNTEREXAMPLE);
  await workbench.save();
  await workbench.closeAll();
  const { source, outputs } = JSON.parse(workbench.read(path)).cells[0];
  const text = [{ ...outputs[0], data: { 'text/plain': outputs[0].data['text/plain'] } }];
  return [
    await scroll('results', Array(200).fill({ source, outputs })),
    await scroll('plain-text outputs, for comparison', Array(200).fill({ source, outputs: text })),
  ];
}

const PARTS = { activation, small, stop, large, many, hover, scrolling };

main(async () => {
  const vsix = (process.env.ORDINAL_VSIX = await buildVsix());
  // A CodeLens would compute the hover's answer ahead of it.
  const settings = { 'ordinal.jobFiles.codeLens': false, 'workbench.editor.useModal': 'off' };
  const workbench = await new Workbench().start({ settings });
  const stopwatch = installStopwatch(workbench.profile);
  await workbench.page.reload();
  await workbench.ready();
  const chosen = process.argv.slice(2);
  const rows = [sizeRow('the .vsix', statSync(vsix).size / 1000, 1000, 'kB')];
  for (const [name, measure] of Object.entries(PARTS)) {
    if (chosen.length > 0 && !chosen.includes(name)) continue;
    console.error(`Measuring: ${name}`);
    try {
      rows.push(...(await measure(workbench, stopwatch)));
    } catch (error) {
      await workbench.screenshot(`out/failures/bench-${name}.png`);
      console.error(error);
      rows.push({ name, measured: 'failed', met: false });
      process.exitCode = 1;
    }
    await workbench.closeAll();
  }
  await workbench.stop();
  printRows('In the workbench (code-server and headless Chromium; medians)', rows);
});
