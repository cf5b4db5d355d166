import { FORMATS } from '../jobs/formats';

export const EXIT = { success: 0, proofFails: 1, badInput: 2, fault: 3, interrupted: 130 } as const;

/** `value` names what an option takes. */
export const OPTIONS = {
  s: { value: 'S', doc: 'the speed of the last machine, at least 1: 1.3, 13/10, "b(2)"' },
  p: { value: 'P', doc: 'the exponent of the norm: at least 1, inf or none' },
  m: { value: 'M', doc: 'the number of machines, or file for the number that the file states' },
  speeds: { value: 'LIST', doc: 'the speed of each machine: 1,2,3 or "1 x 4, s"' },
  objective: { value: 'O', doc: 'cover, norm, makespan or auto' },
  rule: { value: 'R', doc: 'as in a cell: auto, qom, lpt, "procedure(3)"' },
  column: { value: 'C', doc: 'the column of sizes: its header, or its number from 1' },
  format: { value: 'F', doc: FORMATS.map(({ name }) => name).join(', ') },
  decimal: { value: 'D', doc: 'the decimal mark: point or comma' },
  instance: { value: 'I', doc: 'in a file of several instances: its number from 1, or its name' },
  budget: { value: 'B', doc: 'seconds for one search, or for the whole check' },
  output: { value: 'FILE', doc: 'write the executed notebook' },
  json: { value: undefined, doc: 'print one result a line, as JSON' },
  csv: { value: undefined, doc: 'print one row for each file and objective' },
  whole: { value: undefined, doc: 'cut nothing from long tables and proofs' },
} as const;

export type OptionName = keyof typeof OPTIONS;

/** The options of `evaluate` that are settings of a cell, and those that go into its `file(...)`. */
export const SETTING_OPTIONS = ['s', 'p', 'm', 'speeds', 'objective', 'rule', 'budget'] as const;
export const READING_OPTIONS = ['column', 'format', 'decimal', 'instance'] as const;

export const COMMANDS = {
  run: { doc: 'Run a .ordinal script or an .ipynb notebook.', options: ['output', 'json', 'whole'] },
  evaluate: {
    doc: "Schedule each job file, and set the rule's schedule against the optimum.",
    options: [...SETTING_OPTIONS, ...READING_OPTIONS, 'json', 'csv', 'whole'],
  },
  check: { doc: 'Verify both ends of each `worst` and `best` in a JSON file or a notebook.', options: ['budget'] },
} satisfies Record<string, { doc: string; options: OptionName[] }>;

export type CommandName = keyof typeof COMMANDS;

export function helpText(only?: CommandName): string {
  const commands = Object.entries(COMMANDS).filter(([name]) => !only || name === only);
  const sections = commands.map(([name, { doc, options }]) => {
    const lines = options.map((option) => {
      const { value = '', doc } = OPTIONS[option];
      return `    ${`--${option} ${value}`.padEnd(15)} ${doc}`;
    });
    return [
      `ordinal ${name} FILE${name === 'evaluate' ? '...' : ''}${options.length ? ' [OPTIONS]' : ''}`,
      `  ${doc}`,
      ...lines,
    ].join('\n');
  });
  return [
    'Ordinal scheduling on uniform machines.',
    ...sections,
    'FILE can be - for standard input. --help prints this text, and --version the version.\n' +
      'Exit status: 0 success, 1 a proof fails, 2 bad input, 3 an internal fault, 130 interrupted.',
  ].join('\n\n');
}
