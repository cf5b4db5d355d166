// Times what a user sees, by the browser's own clock: from a key or a click to the first frame that shows the answer.
import { readdirSync, readFileSync } from 'node:fs';
import type { Frame, Page } from 'playwright-core';

const NOW = 'performance.timeOrigin + performance.now()';

/** Resolves to the milliseconds from the last input of `act` until each selector matches an element that it did not. */
export async function timeUntil(
  page: Page,
  frame: Frame,
  selectors: string[],
  act: () => Promise<void>,
): Promise<number[]> {
  await page.evaluate(`{
    window.noteInput ??= (event) => (window.lastInput = performance.timeOrigin + event.timeStamp);
    for (const type of ['keydown', 'pointerup']) addEventListener(type, window.noteInput, true);
  }`);
  await frame.evaluate(`void (window.sightings = Promise.all(${JSON.stringify(selectors)}.map((selector) => {
    const showing = () => [...document.querySelectorAll(selector)].filter((element) => element.checkVisibility());
    const old = new Set(showing());
    return new Promise((resolve, reject) => {
      setTimeout(() => reject(new Error('Never saw ' + selector)), 30_000);
      const look = () => (showing().some((element) => !old.has(element)) ? resolve(${NOW}) : requestAnimationFrame(look));
      requestAnimationFrame(look);
    });
  })))`);
  await act();
  const seen = await frame.evaluate<number[]>('window.sightings');
  const input = await page.evaluate<number>('window.lastInput');
  return seen.map((time) => time - input);
}

/** The milliseconds between the page's frames while `act` lasts, rising. */
export async function frameGaps(page: Page, act: () => Promise<void>): Promise<number[]> {
  await page.evaluate(`{
    const times = (window.frameTimes = []);
    const note = (time) => window.frameTimes === times && times.push(time) && requestAnimationFrame(note);
    requestAnimationFrame(note);
  }`);
  await act();
  const times = await page.evaluate<number[]>('{ const times = window.frameTimes; window.frameTimes = null; times }');
  return times
    .slice(1)
    .map((time, index) => time - times[index])
    .sort((a, b) => a - b);
}

/** The resident megabytes of the server's extension host, its workers included: now, and at most so far. Linux only. */
export function hostMemory(serverPid: number): { now: number; peak: number } | undefined {
  if (process.platform !== 'linux') return undefined;
  const descendants = (pid: number | string): string[] =>
    readdirSync(`/proc/${pid}/task`)
      .flatMap((task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' ').filter(Boolean))
      .flatMap((child) => [child, ...descendants(child)]);
  const host = descendants(serverPid).findLast((pid) =>
    readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('--type=extensionHost'),
  );
  const status = readFileSync(`/proc/${host}/status`, 'utf8');
  const megabytes = (field: string): number =>
    (Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)![1]) * 1024) / 1e6;
  return { now: megabytes('VmRSS'), peak: megabytes('VmHWM') };
}
