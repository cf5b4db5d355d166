import assert from 'node:assert/strict';
import { reads, refusalOf, refuses } from './reader';

describe('what a console prints', () => {
  const printouts = {
    "R's vector": '> x\n[1]  2 12\n[3]  7\n',
    "R's vector with a missing value": '[1]  2 NA 12  7\r\n',
    "MATLAB's row": '>> p\n\np =\n\n  Columns 1 through 2\n\n     2    12\n\n  Column 3\n\n     7\n',
    "MATLAB's short row": '>> p\n\np =\n\n     2    12     7\n',
    "Julia's vector": '3-element Vector{Int64}:\n  2\n 12\n  7\n',
    "NumPy's scalars": '[np.float64(2.0), np.int64(12), np.float32(7.0)]',
    "NumPy's array": 'array([ 2., 12.,  7.], dtype=float32)',
    "pandas' series": '0     2\n1    12\n2     7\nName: time, dtype: int64\n',
    "pandas' frame": '   due  time\n0   40     2\n1   90    12\n2   10     7\n\n[3 rows x 2 columns]',
    'a tibble': '# A tibble: 3 × 2\n   time   due\n  <dbl> <int>\n1     2    40\n2    12    90\n3     7    10\n',
    'a table in a box':
      '┌─────┬──────┐\n│ due ┆ time │\n│ i64 ┆ i64  │\n╞═════╪══════╡\n│ 40  ┆ 2    │\n│ 90  ┆ 12   │\n│ 10  ┆ 7    │\n└─────┴──────┘\n',
    "pandas' series, out of order": '3     2\n1    12\n8     7\ndtype: int64\n',
    "MATLAB's table":
      'T =\n\n  3×2 table\n\n    Time    Due\n    ____    ___\n\n      2     40\n     12     90\n      7     10\n',
    "Julia's row": '1×3 Matrix{Int64}:\n 2  12  7\n',
    "Julia's frame":
      '3×2 DataFrame\n Row │ time   due\n     │ Int64  Int64\n─────┼──────────────\n   1 │     2     40\n   2 │    12     90\n   3 │     7     10\n',
    "the shell's time": [2, 12, 7].map((real) => `\nreal\t0m${real}.000s\nuser\t0m1.000s\nsys\t0m0.100s\n`).join(''),
    'names and times around colons': 'spec/a.rb:2\nb::c:0:00:12\nd e:7s\n',
  };
  for (const [title, text] of Object.entries(printouts)) reads(title, 'a.txt', text, '2 12 7');

  refuses('a frame with rows left out', 'a.txt', '    time\n0      2\n..   ...\n99     7\n', 'partial-printout:3');
  refuses(
    'a tibble with rows left out',
    'a.txt',
    '   time\n1     2\n2     7\n# ℹ 90 more rows\n',
    'partial-printout:4',
  );
  refuses('a frame with columns left out', 'a.txt', '  job  ...  due\n0   a  ...   40\n', 'partial-printout:1');
  refuses('an array with numbers left out', 'a.txt', 'array([12,  7, ...,  9, 11])\n', 'partial-printout:1');
  refuses('a common factor', 'a.txt', 'p =\n\n   1.0e+03 *\n\n    1.5000    0.0080\n', 'partial-printout:3');
});

describe('a format that is not read', () => {
  const files: [name: string, path: string, content: string | Uint8Array][] = [
    ['XML', 'a.txt', '<?xml version="1.0"?>\n<runs>\n<run time="2"/>\n</runs>'],
    ['XML', 'a.xml', '<runs count="1"><run>2</run></runs>'],
    ['HTML', 'a.csv', '<table><tr><td>2</td></tr></table>'],
    ['YAML', 'a.txt', 'jobs:\n  - name: a\n    time: 2\n'],
    ['LaTeX', 'a.txt', '\\begin{tabular}{lr}\na & 2 \\\\\n\\end{tabular}\n'],
    ['modelling language', 'a.dat', 'param p :=\n1 5\n2 4;\n'],
    ['ARFF', 'a.txt', '@relation jobs\n@attribute time numeric\n@data\n2\n'],
    ['matrix', 'a.txt', '[[ 1 12]\n [ 2  7]]\n'],
    ['Parquet', 'a.parquet', 'PAR1\x15\x04'],
    ['NumPy', 'a.npy', Buffer.from('\x93NUMPY\x01\x00', 'latin1')],
    ['MAT-file', 'a.mat', 'MATLAB 5.0 MAT-file, Platform'],
  ];
  for (const [name, path, content] of files) {
    it(`is named, with what to export: ${name} in ${path}`, () => {
      assert.match(refusalOf(path, content).message, new RegExp(`^The file is .*${name}.* Export`));
    });
  }
  reads('YAML that is a job list too', 'a.yaml', 'a: 2\nb: 7\n', '2 7');
});
