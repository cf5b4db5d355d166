import assert from 'node:assert/strict';
import { spotAfterKey, spotNear } from '../../../renderer/panel/spots';
import {
  coverSpeedStops,
  evenSpeedStops,
  exponentStops,
  speedStopsFor,
  stopAfterKey,
  stopNear,
} from '../../../renderer/sliders/stops';
import { toQuantity } from '../../../src/results/quantity';
import { parseExponent, parseSpeed } from '../../../src/language/values';
import { runCell } from '../run-cell';

const speeds = (own: string) => coverSpeedStops(toQuantity(parseSpeed(own)));

describe("a slider's stops", () => {
  it("are formulas of the language, strictly rising, with the cell's own value once among them", () => {
    for (const own of ['1', '13/10', 'b(3)', '1.234', '2 - 1e-30', '2 + 1e-30', '4', '1000', '1e400']) {
      const stops = speeds(own);
      const values = stops.map(({ formula }) => parseSpeed(formula ?? own));
      assert.equal(stops.filter(({ formula }) => formula === undefined).length, 1);
      values.slice(1).forEach((value, at) => assert.ok(value.gt(values[at]) && stops[at + 1].place >= stops[at].place));
      assert.deepEqual([stops[0].place, stops.at(-1)!.place], [0, 1]);
    }
  });

  it('run from p = 1 to ∞', () => {
    const stops = exponentStops({ exact: '1000', approx: 1000 });
    assert.deepEqual(
      stops.slice(-3).map(({ formula }) => formula),
      ['100', undefined, 'inf'],
    );
    assert.equal(stops[0].formula, '1');
    for (const { formula } of stops) assert.ok(parseExponent(formula ?? '1000'));
    assert.equal(exponentStops({ exact: 'inf', approx: null }).at(-1)!.formula, undefined);
  });

  it('have numerals that show the scale, and corners only under covering', () => {
    const numerals = (stops) =>
      stops.flatMap(({ numeral, place }) => (numeral ? [`${numeral}@${place.toFixed(2)}`] : []));
    const own = { exact: '2', approx: 2 };
    assert.deepEqual(numerals(coverSpeedStops(own)), ['1@0.00', '2@0.75', '3@0.88', '4@1.00']);
    assert.deepEqual(numerals(evenSpeedStops(own)), ['1@0.00', '2@0.33', '3@0.67', '4@1.00']);
    assert.deepEqual(numerals(exponentStops(own)), ['1@0.00', '2@0.50', '3@0.67', '∞@1.00']);
    assert.ok(evenSpeedStops(own).every(({ label }) => /^[\d.]+$/.test(label)));
  });

  it('snap to a(k) and b(k) from near by, and only then', () => {
    const stops = speeds('3');
    const at = (s: number) => stopNear(stops, 0.75 * (s - 1)).label;
    assert.deepEqual([1.24, 1.26, 1.29, 1.34, 1.47, 1.505].map(at), [
      'b(2) = 5/4',
      'b(2) = 5/4',
      '1.29',
      'a(2) = 4/3',
      'b(3) = 28/19',
      'a(3) = 3/2',
    ]);
  });

  it('step by key, to the next stop or the next corner', () => {
    const stops = speeds('1.33');
    const own = stops.find(({ formula }) => formula === undefined)!;
    const keys = ['ArrowRight', 'ArrowLeft', 'PageUp', 'PageDown', 'Home', 'End', 'Tab'];
    assert.deepEqual(
      keys.map((key) => stopAfterKey(stops, own, key)?.formula),
      ['a(2)', '1.32', 'a(2)', 'b(2)', 'a(1)', '4', undefined],
    );
    assert.equal(stopAfterKey(stops, stops[0], 'ArrowLeft'), stops[0]);
  });
});

describe("a figure's spots", () => {
  const spots = [
    { x: 0, y: 0, width: 50, height: 20, lines: [] },
    { x: 50, y: 0, width: 2, height: 20, lines: [] },
    { x: 200, y: 100, width: 0, height: 0, lines: [] },
  ];

  it('answer to a pointer inside a box, or near a point', () => {
    const found = [
      [49, 10],
      [51, 10],
      [25, 40],
      [180, 110],
      [150, 100],
    ].map(([x, y]) => spotNear(spots, x, y));
    assert.deepEqual(found, [0, 1, undefined, 2, undefined]);
  });

  it('answer to keys, and stop at the ends', () => {
    assert.deepEqual(
      [undefined, 0, 2].map((at) => spotAfterKey('ArrowRight', at, 3)),
      [0, 1, 2],
    );
    assert.deepEqual(
      ['End', 'Home', 'a'].map((key) => spotAfterKey(key, 1, 3)),
      [2, 0, undefined],
    );
    assert.equal(spotAfterKey('End', undefined, 0), undefined);
  });
});

describe('the stops of the speed slider', () => {
  it('have the corners of c(s) only where s is the second of two speeds', async () => {
    const hasCorners = [];
    for (const machines of ['', 'm = 2', 'speeds = 1, s', 'speeds = 1, 2s', 'speeds = s, 1', 'm = 3']) {
      const [result] = await runCell(`s = 3/2\n${machines}\nbound`);
      hasCorners.push(speedStopsFor(result)(toQuantity(1.5)).some(({ formula }) => formula === 'b(2)'));
    }
    assert.deepEqual(hasCorners, [true, true, true, false, false, false]);
  });

  it('place a rounded value among the others, and mark it', () => {
    const stops = exponentStops(toQuantity(Math.SQRT2));
    const own = stops.findIndex(({ formula }) => formula === undefined);
    assert.deepEqual(
      [own - 1, own, own + 1, -1].map((at) => stops.at(at).label),
      ['1.4', '≈ 1.41421', '1.45', '∞'],
    );
  });
});
