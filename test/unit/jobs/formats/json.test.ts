import assert from 'node:assert/strict';
import { asks, read, reads, refusalOf, refuses } from '../reader';

describe('JSON', () => {
  const forms = {
    objects: '[{"name": "a", "size": 1.5}, {"size": 3, "name": "b"}]',
    'objects with ids and more':
      '[{"id": 7, "Name": "a", "tags": [1], "Duration": "1.5"}, {"id": 9, "Name": "b", "Duration": 3}]',
    'names as keys': '{"a": 1.5, "b": 3}',
    'objects under keys': '{"a": {"secs": 1.5, "cpus": 4}, "b": {"secs": 3, "cpus": 8}}',
    pairs: '[["a", 1.5], ["b", 3]]',
    'pairs with the size first': '[[1.5, "a"], [3, "b"]]',
    'rows under a header': '[["name", "size"], ["a", 1.5], ["b", 3]]',
    'a wrapper': '{"title": "x", "jobs": {"a": 1.5, "b": 3}}',
    'a wrapper by another name': '{"m": 2, "runs": [["a", 1.5], ["b", 3]]}',
    'comments and trailing commas': '// mine\n{"a": 1.5, /* slow */ "b": 3,}',
    escapes: '{"\\u0061": 15e-1, "b": 3}',
    'one object a line': '{"name": "a", "size": 1.5}\n\n// more\n{"name": "b", "size": 3}\n',
    'a total': '{"a": 1.5, "b": 3, "total": 4.5}',
  };
  for (const [title, content] of Object.entries(forms)) reads(title, 'a.json', content, '1.5 3', { names: ['a', 'b'] });

  reads('numbers', 'a.json', '[5, 4.25, "1/3", "90"]', '5 4.25 0.(3) 90');
  reads('JSON under another extension', 'a.txt', '[5, 4]', '5 4');
  reads('every digit', 'a.json', '[0.0034076370066031814, 9007199254740993]', '0.0034076370066031814 9007199254740993');
  reads(
    'keys in the order written, twice if need be',
    'a.json',
    '{"2": 5, "1": 4, "2": 3, "__proto__": 1}',
    '5 4 3 1',
    {
      names: ['2', '1', '2', '__proto__'],
    },
  );
  reads('past a null', 'a.json', '[5,\nnull,\n4]', '5 4', { notes: [/line 2\): no size/] });
  reads('a null name as none', 'a.json', '[[null, 5], ["b", 4]]', '5 4', { names: ['', 'b'] });
  reads('one object as one job', 'a.json', '{"id": 7, "size": 5}', '5');
  reads('an empty list', 'a.json', '[]', '', { notes: [/Read 0 jobs/] });
  reads('a job named s, with a remark', 'a.json', '{"a": 5, "s": 1.3}', '5 1.3', { notes: [/"s" counts as a job/] });

  it('takes s, p and the machines from beside the jobs', () => {
    const { s, p, notes } = read('a.json', '{"S": "13/10", "jobs": [5, 4], "p": 2.5, "machines": 3, "seed": 1}');
    assert.deepEqual([String(s), String(p)], ['1.3', '2.5']);
    assert.match(notes[0], /meant for 3 machines.*Unused: "seed"/);
  });

  asks('two fields', 'a.json', '[{"a": 1, "b": 5}, {"a": 7, "b": 6}]', 'column', { a: '1 7', b: '5 6' });
  asks('two lists', 'a.json', '{"a": [1, 7], "b": [5, 6]}', 'column', { a: '1 7', b: '5 6' });
  reads('another list than the likely one', 'a.json', '{"sizes": [1, 7], "b": [5, 6]}', '5 6', { column: 'b' });

  refuses('a bad value', 'a.json', '[1,\n"two",\n3]', 'bad-size:2');
  refuses('true', 'a.json', '[1,\ntrue]', 'bad-size:2');
  refuses('a list among numbers', 'a.json', '[1,\n[2]]', 'bad-size:2');
  refuses('a number among lists', 'a.json', '[["a", 1],\n2]', 'bad-json:2');
  refuses('a missing comma', 'a.json', '[1\n2]', 'bad-json:2');
  refuses('text after the end', 'a.json', '[1, 2] 3', 'bad-json:1');
  refuses('text after a wrapper', 'a.json', '{"jobs": [1, 2]} 3', 'bad-json:1');
  refuses('a bad s', 'a.json', '{"jobs": [1],\n"s": 0.5}', 'bad-s:2');
  refuses('deep nesting', 'a.json', '['.repeat(100_000), 'too-deep:1');

  it('refuses a file that is cut anywhere', () => {
    const whole = '{"s": 1.5, "jobs": [{"name": "a", "size": 12.5}, {"name": "b", "size": 30}]}';
    for (let length = 1; length < whole.length; length++) {
      assert.equal(refusalOf('a.json', whole.slice(0, length)).code, 'truncated-file', whole.slice(0, length));
    }
  });
});
