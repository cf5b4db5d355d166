import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { asks, read, reads, refusalOf, refuses, sizesText } from '../reader';

const names = ['build', 'lint'];

describe('tables', () => {
  const forms = {
    commas: 'name,size\nbuild,12.5\nlint,3\n',
    tabs: 'name\tsize\nbuild\t12.5\nlint\t3\n',
    'semicolons and decimal commas': 'Name;Dauer\nbuild;12,5\nlint;3\n',
    'semicolons and no header': 'build;12,5\nlint;3,0\n',
    'commas and no header': 'build,12.5\nlint,3',
    'aligned columns': 'name    time (s)\nbuild   12.5\nlint    3\n',
    'spaces and no header': 'build 12.5\nlint 3\n',
    Markdown: '| name | size |\n|:--|--:|\n| build | 12.5 |\n| lint | 3 |\n',
    "a database's output": ' name  | size\n-------+-----\n build | 12.5\n lint  | 3\n(2 rows)\n',
    'quotes everywhere': '"name","size"\n"build","12.5"\n"lint"," 3"\n',
    'a quoted decimal comma': 'name,size\nbuild,"12,5"\nlint,3\n',
    'any letter case': 'NAME, Run Time [S]\nbuild, 12.5\nlint, 3\n',
    'the size first': 'secs,task\n12.5,build\n3,lint\n',
    'a title and blank rows': 'Nightly jobs,\n,\nname,size\n\nbuild,12.5\n,\nlint,3\n\n',
    'a title with a comma': 'Jobs, March\nname,size\nbuild,12.5\nlint,3\n',
    'a title with numbers': 'Report 7,2024\n\nname,size\nbuild,12.5\nlint,3\n',
    'a sep= line': 'sep=;\nname;size\nbuild;12.5\nlint;3\n',
    comments: '# made by hand\nname,size\nbuild,12.5\n# old,9\nlint,3\n',
    'a commented header': '# name,size\nbuild,12.5\nlint,3\n',
    'trailing delimiters': 'name,size\nbuild,12.5,\nlint,3,\n',
    'a repeated header': 'name,size\nbuild,12.5\nname,size\nlint,3\n',
    "pandas' index": ',name,x\n0,build,12.5\n1,lint,3\n',
    'an id column': 'ID,name,x\n17,build,12.5\n4,lint,3\n',
    'a # column': '#,name,x\n1,build,12.5\n2,lint,3\n',
    'other numbers': 'name,weight,duration,due\nbuild,1,12.5,40\nlint,2,3,50\n',
    'a column of times of day': 'name,start,elapsed\nbuild,10:00:00,12.5\nlint,11:00:00,3\n',
    'a size that is no number': 'name,size,time\nbuild,L,12.5\nlint,S,3\n',
    'a Total row': 'name,size\nbuild,12.5\nlint,3\nTotal,15.5\n',
    'a Total with a formula': 'name,size\nbuild,12.5\nlint,3\nGrand total:,=SUM(B2:B3)\n',
    'a Total under the ids': 'id,name,size\n1,build,12.5\n2,lint,3\nTOTAL,,15.5\n',
    'a total with no label': 'name,size\nbuild,12.5\nlint,3\n,15.5\n',
    'a sum and a mean': 'name,size\nbuild,12.5\nlint,3\nSum,15.5\nAverage,7.75\n',
    'a footer': 'name,size\nbuild,12.5\nlint,3\n\nExported by hand\n',
  };
  for (const [title, content] of Object.entries(forms)) reads(title, 'a.csv', content, '12.5 3', { names });

  reads(
    'what it did into the notes',
    'dir/a.csv',
    'Times\nid,cpus,secs\n1,4,9\n2,4,\n3,8,N/A\n4,2,7\nTotal,,16\n',
    '9 7',
    {
      names: ['1', '4'],
      notes: [
        /^Read 2 jobs from a\.csv as a table\. It has commas/,
        /column "secs", and names from the id column "id"/,
        /"cpus" are unused/,
        /1 row \(line 1\): text above/,
        /2 rows \(lines 4, 5\): no size/,
        /1 row \(line 7\): a total/,
      ],
    },
  );
  reads('a total that is not met, with a warning', 'a.csv', 'name,size\na,1\nb,2\nTotal,9\n', '1 2', {
    notes: [/"9", but the jobs add up to 3/],
  });
  reads('jobs that are named sum and max', 'a.csv', 'name,size\na,1\nb,2\nsum,7\nmax,4\n', '1 2 7 4');
  reads('ids without a header', 'a.txt', '1 50\n2 40\n3 45\n', '50 40 45', { notes: [/id column 1/] });
  reads('ids before sizes of three digits', 'a.txt', '1 500\n2 400\n3 450\n', '500 400 450');
  reads('ids in a CSV without a header', 'a.csv', '1,50\n2,40\n3,45\n', '50 40 45');
  reads('ids below a count', 'a.txt', '3\n1 50\n2 40\n3 45\n', '50 40 45', { notes: [/up to "3"/] });
  reads('a Sum among the jobs, with a remark', 'a.csv', 'a,5\nSum,5\nc,1\n', '5 5 1', {
    notes: [/line 2 is named like a summary/],
  });
  asks('one column of ids', 'a.csv', 'id\n1\n2\n3\n', 'column', { id: '1 2 3' });
  refuses('a first row with a comma in its name', 'a.csv', 'Smith, J,5\nb,4\nc,3\n', 'wrong-field-count:1');
  reads('sizes that count up', 'a.csv', 'name,x\na,1\nb,2\nc,3\n', '1 2 3');
  reads('sizes that count up, with no header', 'a.csv', 'a,1\nb,2\nc,3\n', '1 2 3');
  reads('jobs that are named like headers', 'a.csv', 'test,5\njob,4\n', '5 4');
  reads('a first row without a size as data', 'a.csv', 'a,n/a\nb,2\nc,5\n', '2 5', {
    notes: [/no header/, /line 1\): no size/],
  });
  reads('one row', 'a.csv', 'name,size\nbuild,5', '5');
  reads('grouped numbers between commas', 'a.csv', 'name,size\na,"1,234"\nb,850\n', '1234 850', {
    notes: [/commas between the fields/],
  });
  reads('three decimals between semicolons', 'a.csv', 'name;size\na;1,234\nb;850\n', '1.234 850', {
    notes: [/semicolons between the fields/],
  });
  reads('a column by number', 'a.csv', '5,6\n7,8\n', '6 8', { column: '2' });
  reads('a column in any case', 'a.csv', 'A,B\n5,6\n', '6', { column: 'b' });
  reads('tabs around commas', 'a.txt', 'a,b\t1\nc,d\t2,5\n', '1 2.5', { format: 'TSV', names: ['a,b', 'c,d'] });

  asks('two columns of sizes', 'a.csv', 'name,size,duration\na,1,5\nb,7,6\n', 'column', {
    size: '1 7',
    duration: '5 6',
  });
  asks('two unknown columns', 'a.csv', 'name,est,real\na,1,5\nb,7,6\n', 'column', { est: '1 7', real: '5 6' });
  asks('equal headers', 'a.csv', 'time,time\n1,5\n7,6\n', 'column', { 1: '1 7', 2: '5 6' });
  asks('years as headers', 'a.csv', 'name,2023,2024\na,1,5\nb,7,6\n', 'column', { 2023: '1 7', 2024: '5 6' });
  asks('a grid without a header', 'a.csv', '9,5,1\n7,6,8\n', 'column', { 1: '9 7', 2: '5 6', 3: '1 8' });
  asks('ids alone', 'a.csv', 'id,name\n7,a\n9,b\n', 'column', { id: '7 9' });
  asks('a point between semicolons', 'a.csv', 'name;size\na;1.234\nb;850\n', 'decimal', {
    point: '1.234 850',
    comma: '1234 850',
  });
  asks('a comma between tabs', 'a.tsv', 'name\tsize\na\t1,234\n', 'decimal', { point: '1234', comma: '1.234' });
  asks('commas after spaces', 'a.txt', 'build 1,5\nlint 2,25\n', 'format', { jobs: '1.5 2.25', csv: '5 25' });

  refuses('a bad value', 'a.csv', 'name,size\na,1\nb,two\nc,3\n', 'bad-size:3');
  refuses('a bad value in the first row', 'a.csv', 'name,size\na,one\nb,2\nc,3\n', 'bad-size:2');
  refuses('a bad first value with no header', 'a.csv', 'a,inf\nb,2\nc,3\n', 'bad-size:1');
  refuses('a column of bad sizes beside other numbers', 'a.csv', 'cpus,size\n4,$1\n9,$2\n', 'bad-size:2');
  refuses('unquoted decimal commas', 'a.csv', 'name,size\na,1,5\nb,2,5\n', 'wrong-field-count:2');
  refuses('a row cut short', 'a.csv', 'name,size,host\na,1,x\nb,2', 'wrong-field-count:3');
  refuses('a row cut within its name', 'a.csv', 'name,size\na,1\nb,2\nunit te', 'wrong-field-count:4');
  refuses('a row cut before its size', 'a.csv', 'name,size\na,1\nb,', 'truncated-file:3');
  refuses('a quote that never closes', 'a.csv', 'name,size\na,1\n"b,2\nc,3\n', 'unclosed-quote:3');
  refuses('a header alone', 'a.csv', 'name,size\n', 'no-jobs:1');
  refuses('a table of words', 'a.csv', 'a,b\nc,d\ne,f\n', 'no-size-column:1');

  it('lists the columns where the one asked for is not there', () => {
    const { code, choice } = refusalOf('a.csv', 'name,secs\na,1\n', { column: 'size' });
    assert.deepEqual([code, choice], ['unknown-column', { option: 'column', candidates: ['name', 'secs'] }]);
  });

  it('keeps its notes short, however many rows it skips', () => {
    const { notes } = read('a.csv', `name,size\nb,1\n${'a,\n'.repeat(5000)}`);
    assert.equal(notes[1], 'Skipped 5,000 rows (lines 3, 4, 5, 6, 7, …): no size is given.');
  });

  it('cuts cells as csv-parse does', () => {
    const name = fc.string({ unit: fc.constantFrom(...'ab ,;"\n\t|é') }).map((text) => `x${text}y`);
    const rows = fc.array(fc.tuple(name, fc.nat(1e6), fc.boolean()), { minLength: 1, maxLength: 8 });
    fc.assert(
      fc.property(rows, fc.constantFrom(',', ';', '\t'), fc.constantFrom('\n', '\r\n'), (jobs, delimiter, end) => {
        const cell = (text: string, always: boolean) =>
          always || /["\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
        const lines = jobs.map(([job, size, always]) => cell(job, always) + delimiter + cell(`${size}`, always));
        const text = [`name${delimiter}size`, ...lines, ''].join(end);
        const expected: string[][] = parse(text, { delimiter, from: 2 });
        const file = read('a.csv', text);
        assert.deepEqual(
          file.names,
          expected.map((row) => row[0]),
        );
        assert.equal(sizesText(file), expected.map((row) => row[1]).join(' '));
      }),
      { seed: 1, numRuns: 400 },
    );
  });
});
