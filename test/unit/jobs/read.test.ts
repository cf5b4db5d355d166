import assert from 'node:assert/strict';
import { LIMITS } from '../../../src/core/limits';
import { jobAt, scanJobs } from '../../../src/jobs/read';
import { read, reads, refusalOf, refuses, sizesText } from './reader';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('a job file as people save it', () => {
  const files = {
    'a.jobs': 's = 1.5\ncafé 12.5\nb 3\n',
    'a.csv': 'name,size\ncafé,12.5\nb,3\n',
    'a.json': '{\n"café": 12.5,\n"b": 3\n}\n',
    'plain.txt': '12.5\n3\n',
    'pcmax.txt': 'p p_cmax 2 2\n12.5 3 0\n',
    'a.swf': `; Note: é\n1 0 0 12.5${' -1'.repeat(14)}\n2 0 0 3${' -1'.repeat(14)}\n`,
  };
  const ways: Record<string, (text: string) => string | Uint8Array> = {
    'a byte-order mark': (text) => `\ufeff${text}`,
    'UTF-16LE': (text) => utf16(`\ufeff${text}`),
    'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
    'UTF-16LE without a mark': utf16,
    'UTF-16BE without a mark': (text) => utf16(text).swap16(),
    'Windows-1252': (text) => Buffer.from(text, 'latin1'),
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'CR CR LF': (text) => text.replaceAll('\n', '\r\r\n'),
    'blank lines and padding': (text) => `\n${text.replaceAll('\n', '  \n\n')}`,
    'no last line end': (text) => text.trimEnd(),
    'a closing Ctrl+Z': (text) => `${text}\x1a`,
    'a Markdown fence': (text) => `\`\`\`text\n${text}\`\`\`\n`,
    'colour codes': (text) => text.replace('12.5', '\x1b[1;32m12.5\x1b[0m'),
  };
  for (const [way, save] of Object.entries(ways)) {
    it(`reads the same with ${way}`, () => {
      for (const [path, text] of Object.entries(files)) {
        const [file, clean] = [read(path.toUpperCase(), save(text)), read(path, text)];
        assert.equal(sizesText(file), '12.5 3', path);
        assert.deepEqual([file.names, file.s], [clean.names, clean.s], path);
      }
    });
  }
  reads("Windows-1252's own characters", 'a.jobs', Uint8Array.of(0x80, 0x93, 0x20, 0x35), '5', {
    names: ['€“'],
    notes: [/Windows-1252/],
  });
  reads(
    'UTF-8 with one stray byte',
    'a.jobs',
    Buffer.concat([Buffer.from('éè 5\n'), Uint8Array.of(0xe9, 0x20, 0x34)]),
    '5 4',
    {
      names: ['éè', '\ufffd'],
      notes: [/not UTF-8/],
    },
  );
});

describe('a damaged job file', () => {
  refuses('an empty file', 'a.txt', '', 'no-jobs:1');
  refuses('blank lines', 'a.json', ' \n\n', 'no-jobs:1');
  refuses('zeros where a crash left them', 'a.txt', '5\n4\n\0\0\0\0\0\0\0\0', 'damaged-file:3');
  refuses('UTF-16 cut within a character', 'a.txt', utf16('\ufeff5\n4').subarray(0, -1), 'damaged-file:1');
  refuses('a workbook', 'a.xlsx', 'PK\x03\x04', 'not-text:1');
  refuses('gzip', 'a.swf.gz', Uint8Array.of(0x1f, 0x8b, 8), 'not-text:1');
  refuses('an unknown format', 'a.txt', '5', 'unknown-format:1', { format: 'xml' });
  refuses('an unknown decimal mark', 'a.txt', '5', 'unknown-decimal:1', { decimal: 'dot' });

  it('is refused past the limits', () => {
    assert.equal(refusalOf('a.txt', new Uint8Array(LIMITS.fileBytes + 1)).code, 'file-too-large');
    assert.equal(refusalOf('a.txt', '1\n'.repeat(LIMITS.jobs + 1), { format: 'plain' }).code, 'too-many-jobs');
    assert.equal(refusalOf('a.txt', `1e-999\n${'1\n'.repeat(700_000)}`, { format: 'plain' }).code, 'sizes-too-long');
  });

  it('names the first bad value, its place, and the other bad lines', () => {
    const { message, place } = refusalOf('a.jobs', 'a 1\r\nb  2x\r\nc -3\r\ns = 0\r\n');
    assert.match(message, /^"2x" is not a size\..* See also lines 3 and 4\.$/);
    assert.deepEqual(place, { file: 'a.jobs', line: 2, column: 4, endLine: 2, endColumn: 6 });
  });
});

describe('scanJobs', () => {
  it('finds every bad line, in order', () => {
    const { file, problems } = scanJobs('a x\ns = 0\n5 4 3\nb 2\nc -1', 'a.jobs');
    assert.equal(file, undefined);
    assert.deepEqual(
      problems.map(({ code, place }) => `${code}:${place?.line}`),
      ['bad-size:1', 'bad-s:2', 'several-sizes:3', 'negative-size:5'],
    );
  });

  it('stops after a thousand problems, and says so', () => {
    const { problems } = scanJobs('x\n'.repeat(5000), 'a.jobs');
    assert.deepEqual([problems.length, problems[1000].code], [1001, 'too-many-problems']);
  });

  it('knows where the settings are', () => {
    const text = '5\r\n s = 1.3 # fast\r\np=none';
    const { s, p } = scanJobs(text, 'a.jobs').settings;
    assert.deepEqual([text.slice(s?.start, s?.end), text.slice(p?.start, p?.end)], ['s = 1.3', 'p=none']);
    assert.deepEqual([s?.formula, p?.formula], ['13/10', 'none']);
  });

  const texts = {
    'a.jobs': '# NONE\none 11\ntwo 22 # NONE',
    'a.csv': 'name,NONE,size\none,x,11\nskipped,NONE,\ntwo,y,22\n',
    'a.json': '{"NONE": 1, "jobs": [{"name": "one",\n"size": 11}, {"name": "two", "size": 22}]}',
    'a.txt': '# NONE\n11 22',
  };
  for (const [path, text] of Object.entries(texts)) {
    it(`knows where the jobs of ${path} are`, () => {
      const file = read(path, text);
      for (const { 0: word, index } of text.matchAll(/NONE|one|11|two|22/g)) {
        assert.equal(jobAt(file, index + 1), { one: 0, 11: 0, two: 1, 22: 1 }[word], word);
      }
    });
  }
});
