import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { formatRational, rational } from '../../../../src/core/numbers/rational';
import { pointAt, thin } from '../../../../src/views/chart/curve';
import { INKS } from '../../../../src/views/chart/ink';
import { layBlocks } from '../../../../src/views/chart/lane';
import { coverOutline } from '../../../../src/views/figures/bound-outline';
import { gauge } from '../../../../src/views/figures/gauge';
import { panelOf } from '../../../../src/views/panels/panel-of';
import { previewSvg } from '../../../../src/views/preview';
import { resultSvg } from '../../../../src/views/svg';
import { EDGES, EVERY_KIND } from '../../../gallery';
import { runCell } from '../../run-cell';
import { draw, parse, textsOf } from './parse';

async function figureOf(source: string, index = 0) {
  return panelOf((await runCell(source))[0]).figures[index];
}

function near(actual: number, expected: number, within = 0.003) {
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not ${expected}`);
}

describe('a Gantt chart', () => {
  it('draws every job of both schedules on one time axis', async () => {
    const spots = draw(await figureOf(EVERY_KIND.evaluation)).spots!().filter(({ rank }) => rank);
    const unit = spots[0].width / 15;
    assert.equal(spots.length, 12);
    for (const { rank, width, lines } of spots) {
      near(width / unit, (rank! <= 3 ? 15 : 8) / (lines[2].endsWith('M2') ? 1.3 : 1), 0.03);
    }
    assert.deepEqual(
      spots.slice(0, 6).map(({ rank }) => rank),
      [2, 3, 5, 1, 4, 6],
    );
  });

  it('labels a long path by its last part, and tells a numeric name from a size', async () => {
    const path = `tests/${'deep/'.repeat(18)}suite.py::`;
    const texts = textsOf(draw(await figureOf(`jobs = "${path}test_load": 9, "${path}test_save": 8, "228": 7`)).svg);
    for (const label of ['…test_load', '…test_save', '#228 · 7']) assert.ok(texts.includes(label), texts.join());
  });

  it('keeps the room of an optimum that is still being sought', async () => {
    const [done] = await runCell(EVERY_KIND.evaluation);
    const ratio = { low: { exact: '1', approx: 1 }, high: { exact: 'inf', approx: null } };
    const first = { ...done, status: 'running', proven: false, optimalSchedule: null, ratio, verdict: 'undecided' };
    const [before, after] = [first, done].map((result) => draw(panelOf(result).figures[0]));
    assert.equal(before.height, after.height);
    assert.ok(textsOf(before.svg).includes('No offline schedule is known yet.'));
    assert.doesNotMatch(resultSvg(first), /NaN|Infinity/);
  });

  it('merges thin jobs, and loses neither a job nor a pixel', () => {
    const property = fc.property(
      fc.array(fc.integer({ min: 0, max: 999 }), { minLength: 1, maxLength: 300, size: 'max' }),
      (sizes) => {
        const total = sizes.reduce((a, b) => a + b) || 1;
        const segments = sizes.map((size, at) => ({ rank: at + 1, count: 1, share: size / total }));
        const blocks = layBlocks(segments, 10, 500, 4);
        assert.equal(
          blocks.reduce((sum, { count }) => sum + count, 0),
          sizes.length,
        );
        near(blocks.at(-1)!.x + blocks.at(-1)!.width, sizes.some(Boolean) ? 510 : 10);
        blocks.slice(1).forEach((block, at) => assert.ok(block.width >= 4 || blocks[at].width >= 4));
      },
    );
    fc.assert(property, { seed: 1 });
  });

  it('measures loads past the range of floats against the longest', async () => {
    const { svg, spots } = draw(await figureOf(EDGES.huge));
    assert.ok(textsOf(svg).includes('100%'));
    near(spots!().find(({ rank }) => rank === 1)!.width / spots!().find(({ rank }) => rank === 4)!.width, 3, 0.01);
  });

  it("fills the hovered job in a hover's picture, in both schedules", async () => {
    const [result] = await runCell(EVERY_KIND.evaluation);
    const lit = (highlightRank?: number) =>
      parse(previewSvg(result, { theme: 'dark', highlightRank })).filter(
        ({ name, attributes }) => name === 'text' && attributes.fill === INKS.dark.paper,
      );
    assert.deepEqual(
      lit(4).map(({ text }) => text),
      ['p₄ = 8', 'p₄ = 8'],
    );
    assert.deepEqual(lit(), []);
  });
});

describe('the gauge', () => {
  const quantity = (value: number) =>
    value === Infinity ? { exact: 'inf', approx: null } : { exact: null, approx: value };
  const range = (low: number, high = low) => ({ low: quantity(low), high: quantity(high) });

  /** Where the ratio and the bound stand, from 0 to 1. */
  function places(ratio: ReturnType<typeof range>, bound: number, exceeds?: boolean) {
    const elements = parse(draw(gauge(ratio, { name: 'bound', value: range(bound) }, exceeds), 208).svg);
    const part = (name: string) => elements.find(({ attributes }) => attributes.class === name)?.attributes;
    const tick = /^M([\d.]+)/.exec(part('bound')!.d)![1];
    const end = part('excess')?.d.split('H')[1] ?? 4 + Number(part('ratio')!.width);
    return [end, tick].map((x) => (Number(x) - 4) / 200);
  }

  it('runs from 1 to the bound, with a sliver for a ratio of 1', () => {
    assert.deepEqual(places(range(1), 2), [0.01, 1]);
    assert.deepEqual(places(range(1.25), 2), [0.25, 1]);
    assert.deepEqual(places(range(2), 2), [1, 1]);
    assert.deepEqual(places(range(1), 1), [0.01, 0]);
  });

  it('shows a ratio past its bound, by much or by less than a float can tell', () => {
    assert.deepEqual(places(range(3), 2), [1, 0.5]);
    assert.deepEqual(places(range(Infinity), 2), [1, 0.35]);
    assert.deepEqual(places(range(2), 2, true), [1, 0.92]);
    assert.deepEqual(places(range(1.5, 3), 2, false), [0.25, 0.5]);
  });
});

describe('a curve', () => {
  it("goes through the true corners of the paper's Figure 1", () => {
    const outline = coverOutline(rational(1), rational(3)).map(
      ({ s, bound }) => `${formatRational(s)}: ${formatRational(bound)}`,
    );
    for (const corner of ['1: 3/2', '5/4: 5/3', '4/3: 5/3', '28/19: 7/4', '3/2: 7/4', '2: 2', '3: 2']) {
      assert.ok(outline.includes(corner), corner);
    }
  });

  it('marks the instance between the corners b(2) and a(2), below the bound', async () => {
    const [mark, a1, b2, a2] = draw(await figureOf(EVERY_KIND.evaluation, 1)).spots!();
    assert.deepEqual(b2.lines, ['s = b(2) = 5/4', 'c(s) = 5/3 ≈ 1.6666667']);
    near((mark.x - b2.x) / (a2.x - b2.x), (1.3 - 1.25) / (4 / 3 - 1.25));
    near((mark.y - a1.y) / (b2.y - a1.y), (39 / 31 - 1.5) / (5 / 3 - 1.5));
  });

  it("shows the pattern's own worst case where the paper has no bound", async () => {
    // On two jobs, alternation gives M1 the larger one. Alone on M2, that job would take 1/s of the time.
    const { svg, spots } = draw(
      await figureOf('s = 3/2\nobjective = makespan\nrule = pattern("(12)")\njobs = 3, 2', 1),
    );
    const [mark, ...points] = spots!();
    assert.equal(points.length, 37);
    for (const { lines } of points) near(...(lines.map((line) => Number(line.split(' ').at(-1))) as [number, number]));
    const above = points.find(({ x }) => x === mark.x)!;
    assert.equal(above.y, mark.y);
    assert.doesNotMatch(textsOf(svg).join(' '), /bound/);
  });

  it('is left out where there is no bound and no pattern to draw', async () => {
    for (const more of ['rule = lpt', 's = 1e400', `rule = pattern("${'12'.repeat(2000)}")`]) {
      assert.equal(
        await figureOf(`objective = makespan\njobs = 3, 2\n${more}${more[0] === 's' ? '' : '\ns = 2'}`, 1),
        undefined,
      );
    }
  });

  it('is a band just where a range is open, and says so', async () => {
    const [result] = await runCell('sweep(s = 1..2, step = 1/2, of = worst(n = 4))');
    const drawn = (values: unknown[]) =>
      draw(panelOf({ ...result, series: [{ ...result.series[0], values }] }).figures[0]).svg;
    const bands = (svg: string) => parse(svg).filter(({ attributes }) => attributes.class === 'band').length;
    const [closed, open] = [drawn(['3/2', null, '2']), drawn(['3/2', ['3/2', '7/4'], 'inf'])];
    assert.deepEqual([bands(closed), bands(open)], [0, 1]);
    assert.deepEqual(
      [closed, open].map((svg) => textsOf(svg).filter((text) => /open range|∞/.test(text))),
      [[], ['open range', 'ratio ∞']],
    );
  });

  it('tells rules apart by dashes as well as by colour', async () => {
    const paths = parse(draw(await figureOf(EVERY_KIND.sweep)).svg).filter(
      ({ attributes }) => attributes['stroke-width'] === '1.8',
    );
    assert.equal(new Set(paths.map(({ attributes }) => attributes['stroke-dasharray'])).size, 2);
  });

  it('keeps a spike and a gap when it is thinned', () => {
    const points = Array.from({ length: 1000 }, (_, x) => (x > 600 && x < 700 ? null : pointAt(x, x === 333 ? 9 : 1)));
    const kept = thin(points, (x) => x, 10);
    assert.ok(kept.length <= 200);
    assert.deepEqual(
      kept.filter((point) => point?.low !== 1),
      [pointAt(333, 9), null],
    );
  });

  it('tells points apart that floats cannot', async () => {
    const spots = draw(await figureOf(EDGES.sweepNarrow)).spots!();
    assert.equal(new Set(spots.map(({ x }) => x)).size, 11);
  });

  it('rises with n where the worst case does', async () => {
    const spots = draw(await figureOf(EVERY_KIND.worst, 1)).spots!();
    assert.deepEqual(spots.at(-1)!.lines, ['On up to 6 jobs', 'worst ratio = 39/23 ≈ 1.6956522']);
    spots.slice(1).forEach((spot, at) => assert.ok(spot.x > spots[at].x && spot.y < spots[at].y));
  });
});

describe("a pattern's curve", () => {
  // With all jobs on M2 the makespan is (1 + s)/s times the optimum at worst, and the sum of the loads is optimal.
  for (const [objective, worst] of [
    ['makespan', '1.25'],
    ['norm\np = inf', '1.25'],
    ['norm\np = 1', '1'],
  ]) {
    it(`is that of ${objective.replace('\n', ' at ')}`, async () => {
      const cell = `s = 2\nrule = pattern("(2)")\njobs = 1 x 5\nobjective = ${objective}`;
      const spots = draw(await figureOf(cell, 1)).spots!();
      const shown = spots.at(-1)!.lines.map((line) => Number(line.split(' ').at(-1)));
      assert.deepEqual(shown, [4, Number(worst)]);
    });
  }
});

describe('the histograms', () => {
  it('have a bar for every trial of every rule', async () => {
    const spots = draw(await figureOf(EVERY_KIND.sample)).spots!();
    const trials = spots.map(({ lines }) => Number(/: (\d+) trial/.exec(lines[0])![1]));
    assert.equal(
      trials.reduce((a, b) => a + b),
      4 * 300,
    );
  });
});

describe('snapshots (rewritten where UPDATE_SNAPSHOTS is set)', () => {
  // Each optimum is the only one, so no choice of the solver shows in a picture.
  const cases = {
    gantt: ['s = 3/2\njobs = "build": 12, "test": 7, "lint": 4, "docs": 2.5', 0],
    'cover-bound': ['s = 13/10\nbound', 0],
    'norm-bound': ['p = 2\nobjective = norm\nbound', 0],
    growth: [EVERY_KIND.worst, 1],
    sweep: ['sweep(s = 1.2..1.4, step = 1/20, of = worst(n = 8), rules = [qom, qom-printed])', 0],
  } as const;
  for (const [name, [source, index]] of Object.entries(cases)) {
    it(name, async () => {
      const path = join(__dirname, 'snapshots', `${name}.svg`);
      const svg = `${draw(await figureOf(source, index)).svg.replace(/><(?!tspan|\/text)/g, '>\n<')}\n`;
      if (process.env.UPDATE_SNAPSHOTS) writeFileSync(path, svg);
      assert.equal(svg, readFileSync(path, 'utf8').replaceAll('\r\n', '\n'));
    });
  }
});
