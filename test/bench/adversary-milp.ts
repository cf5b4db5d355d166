// A rule's worst case as a mixed-integer programme, in the LP format that HiGHS reads: the question as one would put it
// to a general solver. The sizes p are scaled so that the offline value is 1; z is 1 where the offline schedule has the
// job on M1, and w = p·z.

/** The programme for the rule's load on one machine: its largest under `makespan`, and its least under `cover`. */
export function worstLoadProgramme(name: string, s: number, machines: Uint8Array, machine: number): string {
  const jobs = [...machines.keys()];
  const sum = (term: (job: number) => string) => jobs.map(term).join(' + ');
  const speed = machine === 0 ? 1 : s;
  const fits = name === 'cover' ? '>=' : '<=';
  // No job need be larger than s: alone, it fills either machine.
  const links = jobs.flatMap((k) => [
    `w${k} - ${s} z${k} <= 0`,
    `w${k} - p${k} <= 0`,
    `p${k} - w${k} + ${s} z${k} <= ${s}`,
    ...(k > 0 ? [`p${k} - p${k - 1} <= 0`] : []),
  ]);
  return [
    name === 'cover' ? 'Minimize' : 'Maximize',
    sum((k) => `${machines[k] === machine ? 1 / speed : 0} p${k}`),
    'Subject To',
    `${sum((k) => `w${k}`)} ${fits} 1`,
    `${sum((k) => `p${k} - w${k}`)} ${fits} ${s}`,
    ...links,
    'Binaries',
    ...jobs.map((k) => `z${k}`),
    'End',
  ].join('\n');
}
