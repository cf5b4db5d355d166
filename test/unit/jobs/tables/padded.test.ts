import { asks, reads, refuses } from '../reader';

const lines = (...rows: string[]) => `${rows.join('\n')}\n`;
const ORDERS = lines('Order   Run time   Due date', 'cut     12         40', 'weld    7          90');

describe('padded tables', () => {
  const forms = {
    'headers of two words': ORDERS,
    'a commented header': lines('# Order   Run time   Due', '  cut     12         40', '  weld    7          90'),
    'wide gaps without alignment': lines('Order   Run time   Due date', 'cut   12   40', 'weld   7   90'),
    'a blank cell': lines('name   due   time', 'cut            12', 'weld    90      7'),
    'a rule across': lines('name  Run time  Due', '===================', 'cut   12        40', 'weld  7'),
    'tabs as padding': lines('name\t\tRun time\tDue', 'cut\t\t12\t\t40', 'weld\t\t7\t\t90'),
    'a total and a remark': `${ORDERS}Total   19\n\nSource: the shop floor\n`,
    "R's frame": lines('  name Run time due', '1  cut       12  40', '2 weld        7  90'),
    "pandas' frame without headers": lines('      0   1', '0   cut  12', '1  weld   7'),
  };
  for (const [title, content] of Object.entries(forms))
    reads(title, 'a.txt', content, '12 7', { names: ['cut', 'weld'] });

  reads('a column by its two words', 'a.txt', ORDERS, '40 90', { column: 'due date' });
  reads(
    'names that end in numbers',
    'a.txt',
    lines('Name    Duration   Due date', 'Job 1   12         40', 'Job 2   7          90'),
    '12 7',
    {
      names: ['Job 1', 'Job 2'],
    },
  );
  reads(
    'sizes of several words',
    'a.txt',
    lines('Job #   Run time     Due', '1       1 h 30 min   40', '2       7 min        90'),
    '5400 420',
  );
  reads('past a blank size', 'a.txt', lines('name   time   due', 'cut           40', 'weld   7      90'), '7', {
    notes: [/line 2\): no size/],
  });
  reads('names with spaces and no header', 'a.txt', lines('12   cut to size', ' 7   weld'), '12 7', {
    names: ['cut to size', 'weld'],
  });
  reads(
    'rows far down that are blank, or push the others aside',
    'a.txt',
    `name   due   time\n${'cut    40    1\n'.repeat(300)}a b          2\nthe_last_weld 90 3\nx 1 4\n`,
    `${'1 '.repeat(300)}2 3 4`,
  );
  reads('units below the headers', 'a.txt', lines('Job  Time   Due', '     (min)  (day)', 'A    12     40'), '12');
  reads('names and sizes between uneven tabs', 'a.txt', lines('cut to size\t12', 'weld\t\t7', 'a\t\t9'), '12 7 9');
  reads('such lines below a title', 'a.txt', lines('Job sizes', 'cut\t12', 'weld\t\t7', 'a\t\t9'), '12 7 9');
  reads('one tab among spaces', 'a.txt', lines('id  name  time  cpus', '1   cut 12   24', '2   weld 7\t45'), '12 7');
  reads('a short first name', 'a.txt', lines('a            12 s', 'size check   7 s', 'unit tests   9 s'), '12 7 9');
  reads(
    'a list below a sentence of as many words',
    'a.txt',
    lines('Run times of 2024', '12 7 9 4', '8 5 3 6'),
    '12 7 9 4 8 5 3 6',
  );
  reads('names below such a sentence', 'a.txt', lines('Run times of 2024', 'Run 2   12', 'weld    7'), '12 7', {
    names: ['Run 2', 'weld'],
  });
  reads('ids whose first size counts the other numbers', 'a.txt', lines('1 6', '2 97', '3 9', '4 76'), '6 97 9 76');
  reads(
    'cells that are mostly blank',
    'a.txt',
    lines('Nightly times', 'due   note   time', '40           12', '             7', '             9'),
    '12 7 9',
  );
  reads(
    'tab stops that give each row as many tabs',
    'a.txt',
    lines('Job\t\tp\tNumber of cores\tnote\t\tdue', 'unit tests\t12\t8\t\tok\t\t40', 'a\t\t7\t3\t\ttimed out\t90'),
    '12 7',
  );
  reads(
    'rows with as many words as the header, in other columns',
    'a.txt',
    lines('Wait time  p   Test case     note', '40         12  shard 2 of 3', '90         7   shard 2 of 3  S'),
    '12 7',
  );
  reads(
    'a header and cells with their spaces in one place',
    'a.txt',
    lines('Final state  Job    p   Due date', 'timed out    Job 7  12', 'timed out    x1     7'),
    '12 7',
  );
  reads('two headers that could be one', 'a.txt', lines('due time', '40 12', '90 7', '30 9'), '12 7 9');
  reads('one line of tabs below a title', 'a.txt', lines('My job sizes', '12.5\t74.2'), '12.5 74.2');
  reads('a first job that is named like a header', 'a.txt', lines('name time w', 'test   5 73', 'docs 2   31'), '5 2');
  reads('two columns below a title of two words', 'a.txt', lines('Processing times', '12 7', '9 4'), '12 7 9 4');
  asks('columns that stand close', 'a.txt', lines('name cost   due', 'a 12        40', 'b 7         90'), 'column', {
    cost: '12 7',
    due: '40 90',
  });
  reads(
    'names with numbers below two capitals',
    'a.txt',
    lines('Work Order   Time   Due', 'WO 17        12', 'WO 29        7      90'),
    '12 7',
  );
  refuses(
    'a blank column one space from the sizes',
    'a.txt',
    lines('Wait time Duration Job ID', '40        12', '90        7'),
    'wrong-field-count:1',
  );
  reads('a table on its side', 'a.txt', lines('Job               1  2  3', 'Processing time  12  7  9'), '12 7 9');
  reads('a padded list below its title', 'a.txt', lines('Job sizes', '   12    7    4', '    9'), '12 7 4 9');
  reads("R's named vector", 'a.txt', lines(' a  b  c ', '12  7  9 '), '12 7 9');
  asks(
    'headers that end in numbers',
    'a.txt',
    lines('Job   Run 1   Run 2', 'A     12      40', 'B     7       90'),
    'column',
    {
      'Run 1': '12 7',
      'Run 2': '40 90',
    },
  );
  refuses(
    'a short row that stands under no header',
    'a.txt',
    lines('name  due  time', 'cut  40  12', 'long_weld  7', 'a  1  2'),
    'wrong-field-count:3',
  );
});

describe('a comment above a table', () => {
  reads('a column by its header', 'a.txt', lines('#id cost due', '8 12 40', '3 7 90'), '12 7', { column: 'cost' });
  reads("NumPy's header of two columns", 'a.txt', lines('# time due', '1.2e+01 4.0e+01', '7.0e+00 9.0e+01'), '12 7');
  reads('a title of as many words', 'a.txt', lines('# nightly build time', '12 7 9', '4 8 5'), '12 7 9 4 8 5');
  reads('jobs with and without names', 'a.txt', lines('# name   time', 'cut      12', '9', 'weld     7'), '12 9 7');
  reads('numbers where it has names', 'a.txt', lines('# name   time', '12       7', '9        4'), '12 7 9 4');
});

describe('a header with another number of fields than the rows', () => {
  const rowNames = { notes: [/first column has row names/] };
  reads('quoted row names', 'a.txt', lines('"time" "due"', '"cut" 12 40', '"weld" 7 90'), '12 7', rowNames);
  reads('numbered rows', 'a.txt', lines('time due', '1 12 40', '2 7 90'), '12 7', rowNames);
  reads("R's vector", 'a.txt', lines('"x"', '"1" 12', '"2" 7'), '12 7', { column: 'x' });
  reads("R's vector as CSV", 'a.csv', lines('"","x"', '"1",12', '"2",7'), '12 7', { column: 'x' });
  reads('such a file below a title', 'a.csv', lines('Exported,', '"","x"', '"1",12', '"2",7'), '12 7', { column: 'x' });
  asks('row names after the sizes', 'a.csv', lines('x,', '12,1', '7,2'), 'format', {
    lines: '12.1 7.2',
    csv: null,
    plain: '12 1 7 2',
  });
  reads('headers of two words', 'a.txt', lines('Task ID Run time Due date', '4 12 40', '9 7 90'), '12 7', {
    notes: [/several words/],
  });
  reads('rows without their last field', 'a.csv', lines('name,time,note', 'cut,12', 'weld,7'), '12 7', {
    notes: [/leave out the header's last/],
  });
  reads('such rows with other numbers', 'a.csv', lines('name,cpus,time,note', 'cut,4,12', 'weld,2,7'), '12 7', {
    notes: [/leave out the header's last/],
  });
  refuses(
    'such rows between spaces',
    'a.txt',
    lines('name cpus time note', 'cut 4 12', 'weld 2 7'),
    'wrong-field-count:1',
  );
  reads(
    'row names beside a blank column',
    'a.txt',
    lines('time\tnote\tdue', '1\t12\t\t40', '2\t7\t\t90'),
    '12 7',
    rowNames,
  );
  reads('a delimiter after each row', 'a.csv', lines('name,time', 'cut,12,', 'weld,7,'), '12 7', {
    notes: [/rows end in a delimiter/],
  });
  refuses(
    'rows that either their numbers or their tabs could explain',
    'a.txt',
    lines('Job ID\tSize\tWait time\tnote', '1\t20462\t12\t\tok', '2\t14583\t7\t\tok'),
    'wrong-field-count:2',
  );
  refuses(
    'a word for sizes that begins another header',
    'a.txt',
    lines('Time limit Test case note p', '40 cut ok 12', '90 weld ok 7'),
    'wrong-field-count:1',
  );
  asks(
    'columns beside a header that is a number',
    'a.csv',
    lines('name,cpus, 2,time,b', 'cut,2,12', 'weld,5,7'),
    'column',
    {
      3: '12 7',
    },
  );
  reads('names with spaces', 'a.txt', lines('Name Duration', 'cut to size 12', 'weld 7'), '12 7');
  refuses('ids and unquoted decimal commas', 'a.csv', lines('id,size', '1,12,5', '2,7,25'), 'wrong-field-count:2');
  refuses('a field more, for no reason', 'a.txt', lines('time due', '8 12 40', '3 7 90'), 'wrong-field-count:2');
  refuses('a header that lost its last field', 'a.txt', lines('Job Time', '1 12 40', '2 7 90'), 'wrong-field-count:2');
  refuses(
    'a comma in a header',
    'a.csv',
    lines('Name, short,Time,Due', 'cut,12,40', 'weld,7,90'),
    'wrong-field-count:1',
  );
  reads('such a file by number', 'a.csv', lines('Name, short,Time,Due', 'cut,12,40', 'weld,7,90'), '12 7', {
    column: '2',
  });
});

describe('columns that look like sizes', () => {
  asks('times of day', 'a.csv', lines('task,time,effort', 'a,16:00,2', 'b,08:30,5'), 'column', {
    time: '960 510',
    effort: '2 5',
  });
  reads('dates', 'a.csv', lines('time,effort', '2024-03-01 16:00,2', '2024-03-02 08:30,5'), '2 5');
  reads('short durations', 'a.csv', lines('task,time,cpus', 'a,01:30,2', 'b,00:45,8'), '90 45');
  asks('processor time beside wall time', 'a.tsv', lines('s\tmax_rss\tcpu_time', '12\t80\t11', '7\t90\t3'), 'column', {
    s: '12 7',
    cpu_time: '11 3',
  });
  refuses(
    'wall time beside a blank processor time',
    'a.tsv',
    lines('s\tcpu_time', '12\t-', '7\t-'),
    'ambiguous-column:1',
  );
  asks("CTest's counter", 'a.log', lines('1/2 Test #1: a Passed 12 sec', '2/2 Test #2: b Passed 7 sec'), 'column', {
    1: '0.5 1',
    6: '12 7',
  });
  reads('machines below the jobs, with a remark', 'a.txt', lines('a: 12', 'b: 7', 'machines: 2'), '12 7 2', {
    notes: [/line 3 is named like a setting/],
  });
  reads('past NaN', 'a.csv', lines('name,time', 'a,12', 'b,nan', 'c,<NA>', 'd,7'), '12 7', { notes: [/2 rows/] });
  reads('past NaN in one column', 'a.csv', lines('time', '12', 'NaN', '7'), '12 7', { notes: [/line 3\): no size/] });
  reads("past pandas' numbers for headers", 'a.csv', lines('0,1', 'a,12', 'b,7'), '12 7');
  reads('a first row that has no name and counts the rest', 'a.csv', lines('name,time', ',2', 'a,12', 'b,7'), '2 12 7');
});

describe("Slurm's accounting", () => {
  const steps = { notes: [/a step of the Slurm job above/] };
  reads(
    'past steps',
    'a.txt',
    lines('JobID|Elapsed', '7|00:00:09', '7.batch|00:00:09', '7.0|00:00:08', '8|00:01:00'),
    '9 60',
    steps,
  );
  reads(
    'no header',
    'a.txt',
    lines('70|cut|4|1-00:00:00|', '70.batch|batch|4|1-00:00:00|', '93|weld|8|00:01:00|'),
    '86400 60',
    steps,
  );
  reads(
    'arrays, blank cells and ids that are cut',
    'a.txt',
    lines(
      'JobID         MaxRSS    Elapsed ',
      '------------ ------- ---------- ',
      '700123_1               00:00:09 ',
      '700123_1.ba+    148K   00:00:09 ',
      '700123_2               00:01:00 ',
    ),
    '9 60',
    steps,
  );
  reads(
    'steps without their jobs as jobs',
    'a.txt',
    lines('JobID|Elapsed', '7.batch|00:00:09', '8.batch|00:01:00'),
    '9 60',
  );
  reads(
    "squeue's minutes",
    'a.txt',
    lines('JOBID   TIME  NODES', '   70  12:00      1', '   93  17:00      2'),
    '720 1020',
  );
  asks('a listing without times', 'a.txt', lines('JobID|AllocCPUS|State', '70|4|FAILED', '93|8|FAILED'), 'column', {
    AllocCPUS: '4 8',
  });
  reads('numbered subtasks as jobs', 'a.csv', lines('id,time', '1,5', '1.1,3'), '5 3');
});
