import assert from 'node:assert/strict';
import fc from 'fast-check';
import { INKS } from '../../../../src/views/chart/ink';
import { panelOf } from '../../../../src/views/panels/panel-of';
import { previewSvg } from '../../../../src/views/preview';
import { resultSvg } from '../../../../src/views/svg';
import { EDGES, EVERY_KIND, HOSTILE_NAMES, OTHER_MACHINES } from '../../../gallery';
import { runCell } from '../../run-cell';
import { draw, parse, textsOf } from './parse';

const SHAPES = ['svg', 'title', 'g', 'rect', 'path', 'circle', 'text', 'tspan'];

function assertClean(svg: string) {
  for (const { name, attributes } of parse(svg)) {
    assert.ok(SHAPES.includes(name), name);
    for (const [key, value] of Object.entries(attributes)) {
      assert.doesNotMatch(
        `${key}=${value}`,
        /NaN|Infinity|undefined|\d\.\d{3}|\de[+-]\d|^(on|style|id|href)|^(width|height|font-size)=-/,
      );
    }
  }
}

async function textOf(source: string) {
  return textsOf(resultSvg((await runCell(source))[0]));
}

describe('the stand-alone picture', () => {
  for (const [name, source] of Object.entries({ ...EVERY_KIND, ...EDGES, ...OTHER_MACHINES })) {
    it(`is small and well-formed, with rounded numbers, at any width: ${name}`, async () => {
      for (const result of await runCell(source)) {
        const svg = resultSvg(result);
        assertClean(svg);
        assert.ok(Buffer.byteLength(svg) <= 60_000);
        assert.doesNotMatch(textsOf(svg).join(' '), /NaN|Infinity|undefined|null/);
        const { gauge, figures } = panelOf(result);
        for (const figure of gauge ? [gauge, ...figures] : figures) {
          for (const width of [200, 1280]) {
            const drawing = draw(figure, width);
            assertClean(drawing.svg);
            for (const { x, y } of drawing.spots?.() ?? [])
              assert.ok(x >= 0 && x <= width && y >= 0 && y <= drawing.height);
          }
        }
      }
    });
  }

  it('gives the ratio, the verdict, the theorem, the loads and the settings', async () => {
    const texts = await textOf(EVERY_KIND.exceeds);
    for (const text of [
      '39/23',
      '≈ 1.6956522',
      'exceeds the bound',
      'Procedure(1)',
      'Optimum',
      '46',
      '≈ 17.692',
      '30',
    ]) {
      assert.ok(texts.includes(text), text);
    }
    assert.match(texts.join(' '), /Theorem 3\.1.*qom-printed takes Procedure\(1\).*s = 13\/10/);
  });

  it('has a text alternative, and a ground of its own for dark pages', async () => {
    const [root, title, ground] = parse(resultSvg((await runCell(EVERY_KIND.evaluation))[0]));
    assert.match(title.text, /39\/31.*within the bound.*M1 has 3 jobs and load 38/);
    assert.deepEqual(
      [ground.attributes.width, ground.attributes.height, ground.attributes.fill],
      [root.attributes.width, root.attributes.height, '#ffffff'],
    );
  });

  it('never calls an unproven schedule the optimum', async () => {
    const [result] = await runCell(EDGES.unproven);
    assert.equal(result.proven, false);
    for (const svg of [resultSvg(result), previewSvg(result, { theme: 'dark' })]) {
      assert.ok(textsOf(svg).includes('Best found'));
      assert.deepEqual(
        textsOf(svg).filter((text) => /^optim(um|al)$/i.test(text)),
        [],
      );
    }
  });

  it('leads with the digits that a narrow range shares, and still gives its ends', async () => {
    const [result] = await runCell(EVERY_KIND.evaluation);
    const headline = (last: number) => {
      const [low, high] = [1, last].map((at) => ({ exact: `${1234567890120 + at}/1000000000000`, approx: 1.23456789 }));
      const { value, aside } = panelOf({ ...result, proven: false, ratio: { low, high } }).headline!;
      return `${value} ${aside}`;
    };
    assert.match(headline(3), /^≈ 1\.2345679 from 1\.2345678901210? to 1\.2345678901230?$/);
    assert.match(headline(900_000), /^1\.234567\d+ to 1\.234568\d+ $/);
  });

  it('warns that a pattern with no period does not repeat', async () => {
    const words = async (pattern: string) => (await textOf(`rule = pattern("${pattern}")\nworst`)).join(' ');
    assert.match(
      await words('12'),
      /ends after 2 jobs\. To repeat it, write pattern\("\(12\)"\).*Rule: pattern\("12"\)\./,
    );
    assert.doesNotMatch(await words('(12)'), /ends after/);
  });

  it('says when the default rule is not made for the objective', async () => {
    assert.match((await textOf(EDGES.computedBound)).join(' '), /exceeds the tight bound.*try rule = best/);
    for (const source of [EVERY_KIND.evaluation, EVERY_KIND.norm, `rule = best\n${EDGES.computedBound}`])
      assert.doesNotMatch((await textOf(source)).join(' '), /made for covering/);
  });

  it('labels what is computed, numerical or stopped', async () => {
    assert.ok((await textOf(EDGES.computedBound)).includes('computed tight bound 4/3'));
    const [, worst, best] = await runCell(EDGES.noBound);
    for (const result of [worst, best]) {
      const texts = textsOf(resultSvg(result));
      assert.ok(texts.includes('numerical'));
      assert.doesNotMatch(texts.join(' '), /proven|Proof|Optimum/);
    }
    assert.match(textsOf(resultSvg({ ...worst, status: 'stopped' })).join(' '), /Stopped/);
  });

  it("has the paper's Table 1 as the start of a proof, and states a cut", async () => {
    const texts = await textOf(EVERY_KIND.best);
    const header = texts.indexOf('Adversary instance');
    const rows = texts.slice(header + 2, header + 14).filter((_, at) => at % 4 !== 2);
    assert.deepEqual(rows, ['∅', '{p₁, p₂}', '∞', '{p₂}', '{p₁, p₃}', '2', '{p₂, p₃, p₄}', '{p₁}', '2']);
    const [long] = await runCell(EDGES.longProof);
    assert.ok(textsOf(resultSvg(long)).includes(`16 of ${long.proofRowCount} rows are shown.`));
  });

  it('stays under 50 kB with twelve rules, or with thousands of jagged points', async () => {
    const rules = Array.from({ length: 12 }, (_, k) => `procedure(${k})`).join(', ');
    const results = await runCell(
      `jobs = uniform(n = 90, low = 40, high = 50)\ncompare(${rules})\nsweep(s = 1..3, points = 400, rules = [${rules}])`,
    );
    const jagged = Array.from({ length: 5000 }, (_, at) => 1 + ((at * 7919) % 1000) / 1000);
    const series = [{ label: 'qom', ordinal: true, values: jagged }];
    results.push({ ...results[1], series, points: jagged.map((_, at) => `${5000 + at}/5000`) });
    for (const result of results) assert.ok(Buffer.byteLength(resultSvg(result)) < 50_000, result.kind);
  });

  it('keeps hostile names as text', async () => {
    for (const name of HOSTILE_NAMES) {
      const [result] = await runCell(`jobs = ${JSON.stringify(name)}: 5, "b": 5`);
      for (const svg of [resultSvg(result), previewSvg(result, { theme: 'light' })]) {
        assertClean(svg);
        assert.ok(textsOf(svg).includes(`${name} · 5`), name);
      }
    }
  });

  it('stays well-formed whatever characters a name, a note or a setting holds', async () => {
    const [result] = await runCell('jobs = "a": 5, "b": 4');
    const unit = fc.oneof(
      fc.constantFrom(']]>', '<', '&', '"', '\ufffe', '\ud800', '\udfff', '😀', ' '),
      fc.nat(0x9f).map((code) => String.fromCharCode(code)),
    );
    const property = fc.property(fc.string({ unit, maxLength: 90, size: 'max' }), (text) => {
      const changed = structuredClone(result);
      changed.schedule.machines[0].segments[0].name = changed.rule.title = changed.settings[0].text = text;
      changed.notes = [text];
      for (const svg of [resultSvg(changed), previewSvg(changed, { theme: 'dark' })]) {
        assertClean(svg);
        assert.ok(svg.isWellFormed());
      }
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

describe('the colours', () => {
  const luminance = (hex: string) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
      const part = parseInt(hex.slice(1 + 2 * at, 3 + 2 * at), 16) / 255;
      return sum + weight * (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
    }, 0.05);

  it("meet WCAG's contrast of 4.5 on each theme's ground", () => {
    for (const { paper, text, muted, good, warning, bad, series } of Object.values(INKS)) {
      for (const colour of [text, muted, good, warning, bad, ...series]) {
        const ratio = luminance(colour) / luminance(paper);
        assert.ok(Math.max(ratio, 1 / ratio) >= 4.5, `${colour} on ${paper}`);
      }
    }
  });
});
