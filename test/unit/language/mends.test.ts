// Every mend that we suggest must itself run. The messages are read from the source, so a new one is tested too.
import assert from 'node:assert/strict';
import { applyFix, workingFixes } from '../../../src/language/assist/fixes';
import { parseCell } from '../../../src/language/cell';
import { reportOf } from '../../../src/views/report/report';
import { submit } from '../run-cell';
import { findings } from './cells';
import { HOLE, readSource, suggestionsIn } from './messages';
import { MISTAKEN_CELLS } from './mistaken-cells';

const FILES = { 'times.csv': 'job,secs\na,3\nb,2', 'other.csv': '4\n5', 'instance.txt': '5\n4\n3' };
const ABOVE = 'budget = 0; jobs = uniform(n = 4)';

const outcomes = new Map();
function run(source) {
  if (!outcomes.has(source)) outcomes.set(source, submit({ sources: [ABOVE, source] }, FILES));
  return outcomes.get(source);
}

async function anyRuns(sources) {
  for (const source of sources) if (!(await run(source)).problem) return true;
  return false;
}

/** A statement, or a piece of one in each place where it could stand. */
function runsSomewhere(code) {
  if (/^\w+ = /.test(code)) {
    const isOption = /^(step|points|of|rules) = /.test(code);
    return anyRuns(isOption ? [`sweep(s = 1..1, ${code})`] : [`p = 2\n${code}`]);
  }
  return anyRuns([
    code,
    `jobs = 1 x k; ${code}`,
    `jobs = 1, ${code}`,
    `jobs = ${code}`,
    `rule = ${code}`,
    `rule = pattern("${code}")`,
    `m = 10; rule = pattern("${code}")`,
  ]);
}

/** A fix may uncover the next mistake, as in `1,5 2,5`. Then that one's first fix is taken. */
function withFurtherFixes(source, left = 3) {
  const [fix] = findings(ABOVE, source).find(({ severity }) => severity === 'error')?.fixes ?? [];
  return fix && left > 0 ? withFurtherFixes(applyFix(source, fix), left - 1) : source;
}

/** What a reader might do with the code: put it in place of the marked text or of a statement, or add it. */
function waysToApply(source, code) {
  const found = findings(ABOVE, source);
  const { statements } = parseCell(source);
  const option = /^(\w+) = /.exec(code)?.[1];
  return [
    ...found.flatMap(({ fixes }) => fixes.map((fix) => applyFix(source, fix))).filter((fixed) => fixed.includes(code)),
    ...[...found.map(({ span }) => span), ...statements].map((span) => applyFix(source, { ...span, text: code })),
    `${code}\n${source}`,
    `${source}\n${code}`,
    ...(option ? [source.replace(new RegExp(`\\b${option} = [^,)]*`), code)] : []),
  ]
    .filter((mended) => mended !== source)
    .map((mended) => withFurtherFixes(mended));
}

async function sentencesOf(source) {
  const { problem, results } = await run(source);
  return problem ? [problem.message] : results.flatMap((result) => reportOf(result).sentences);
}

describe('language: suggested mends', () => {
  const source = readSource();
  const suggesting = source.sentences.filter((sentence) => suggestionsIn(sentence).length > 0);

  it('tells code that runs from code that does not', async () => {
    const said = 'Options go in brackets: write compare(lpt qom). Or give a number, as in m = 4, or s = 1, 2.';
    const codes = suggestionsIn(said).map(({ code }) => code);
    assert.deepEqual(codes, ['compare(lpt qom)', 'm = 4', 's = 1, 2']);
    assert.deepEqual(await Promise.all(codes.map(runsSomewhere)), [false, true, false]);
    assert.ok(suggesting.length > 40 && source.codes.length > 40);
  });

  it('runs the code that is written out in any message', async () => {
    const failing = [];
    for (const sentence of suggesting) {
      for (const { code } of suggestionsIn(sentence)) {
        if (!code.includes(HOLE) && !(await runsSomewhere(code))) failing.push(`${code}, in: ${sentence}`);
      }
    }
    assert.deepEqual(failing, []);
  });

  it('has a cell for each kind of mistake, and for each message that puts its code together', async () => {
    const said = (await Promise.all(MISTAKEN_CELLS.map(sentencesOf))).flat();
    const escaped = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
    const isSaid = (template) =>
      said.some((one) => new RegExp(template.trim().split(HOLE).map(escaped).join('.*')).test(one));
    const composed = suggesting.filter((sentence) => suggestionsIn(sentence).some(({ code }) => code.includes(HOLE)));
    assert.deepEqual(
      composed.filter((template) => !isSaid(template)),
      [],
    );

    const raised = await Promise.all(MISTAKEN_CELLS.map(async (cell) => (await run(cell)).problem?.code));
    // The hostile cells have these.
    const ofLimits = ['too-deep', 'cell-too-long'];
    assert.deepEqual(
      source.codes.filter((code) => ![...raised, ...ofLimits].includes(code)),
      [],
    );
  });

  it('mends each cell by each of its quick fixes, and by the code in its message', async () => {
    const failing = [];
    for (const cell of MISTAKEN_CELLS) {
      for (const finding of findings(ABOVE, cell)) {
        assert.deepEqual(workingFixes([ABOVE, cell].map(parseCell), finding), finding.fixes, cell);
        for (const mended of finding.fixes.map((fix) => withFurtherFixes(applyFix(cell, fix)))) {
          if (!(await anyRuns([mended]))) failing.push(`${cell} → ${mended}`);
        }
      }
      for (const { code, isExample } of (await sentencesOf(cell)).flatMap(suggestionsIn)) {
        const works = isExample ? await runsSomewhere(code) : await anyRuns(waysToApply(cell, code));
        if (!works) failing.push(`${cell} → ${code}`);
      }
    }
    assert.deepEqual(failing, []);
  });

  it('offers no quick fix that ends in a mistake without one', () => {
    for (const cell of ['rule = 3\nworst', 's = 1, -2', 'worst 0', 'm = 3\nrule = qmo\nworst']) {
      const [finding] = findings(cell);
      assert.ok(finding.fixes.length > 0, cell);
      assert.deepEqual(workingFixes([parseCell(cell)], finding), [], cell);
    }
  });
});
