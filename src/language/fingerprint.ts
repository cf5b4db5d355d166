// A short digest of all that decides a cell's results. It is saved with them, so its recipe must not change.
import { parseCell, type ParsedCell } from './cell';
import { declarationOf, stepsOf, type Located } from './in-force';
import { machineSetting, machinesMayComeFromFile, yieldsToFile } from './job-file';
import { namesReachedFrom, namesUsedBy } from './mentions';
import { worstOfWitness } from './read-action';
import { PAPER_SETTINGS } from './settings';
import { asCall, childrenOf, type Node } from './syntax/nodes';

/** Two independent 32-bit lanes. This guards against accidents, not against anyone's design. */
type Lanes = [number, number];

function mix(lanes: Lanes, unit: number): void {
  lanes[0] = Math.imul(lanes[0] ^ unit, 0x01000193);
  lanes[1] = Math.imul((lanes[1] ^ (lanes[1] >>> 15)) + unit + 1, 0x2c1b3c6d);
}

function mixText(lanes: Lanes, text: string): void {
  mix(lanes, text.length);
  for (let at = 0; at < text.length; at++) mix(lanes, text.charCodeAt(at));
}

function hex(lanes: Lanes): string {
  return lanes.map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
}

function mixNode(lanes: Lanes, node: Node): void {
  const children = childrenOf(node);
  mixText(lanes, node.kind);
  mix(lanes, children.length);
  if ('text' in node) mixText(lanes, node.text);
  if ('name' in node) mixText(lanes, node.name.text);
  if (node.kind === 'chain') mixText(lanes, node.operators.join(''));
  if (node.kind === 'call') for (const { name } of node.args) mixText(lanes, name?.text ?? '');
  for (const child of children) mixNode(lanes, child);
}

/** Changes with the declarations in force and the last cell's actions; not with comments, spacing or what is shadowed. */
export function fingerprint(sources: string[]): string {
  return fingerprintOf((sources.length > 0 ? sources : ['']).map(parseCell));
}

/** As far as the text shows. */
function ignoresJobs(action: Located | undefined): boolean {
  const call = action?.statement.kind === 'action' ? asCall(action.statement.value) : undefined;
  const swept = call?.args.find(({ name }) => name?.text === 'of')?.value;
  const measure = swept ? asCall(swept) : call;
  return measure !== undefined && ['bound', 'worst', 'best'].includes(measure.name.text);
}

export function fingerprintOf(cells: ParsedCell[]): string {
  const digests = new Map<Located['statement'], string>();
  const digestOf = (statement: Located['statement'] | undefined): string => {
    if (!statement) return '';
    if (!digests.has(statement)) {
      const own: Lanes = [1, 1];
      if (statement.kind === 'broken') for (const { text } of statement.tokens) mixText(own, text);
      else mixNode(own, statement.asWords ?? statement.value);
      digests.set(statement, hex(own));
    }
    return digests.get(statement)!;
  };
  const lanes: Lanes = [1, 1];
  for (const { action, inForce } of stepsOf(cells)) {
    const seen = [action, worstOfWitness(inForce), ...PAPER_SETTINGS.map((name) => inForce[name])];
    for (const located of seen) mixText(lanes, digestOf(located?.statement));
    for (const name of ['s', 'p'] as const) mix(lanes, Number(yieldsToFile(inForce, name)));
    // Only where declared, so that the outputs saved before these settings existed stay fresh.
    const machines = machineSetting(inForce);
    if (machines) {
      mixText(lanes, machines + digestOf(inForce[machines]!.statement));
      mix(lanes, Number(machinesMayComeFromFile(inForce)));
    }
    // Likewise, a variable counts only where it is used.
    const users = [...seen, machines && inForce[machines]].filter(
      (user) => user !== inForce.jobs || !ignoresJobs(action),
    );
    for (const name of namesReachedFrom(
      inForce,
      users.flatMap((located) => [...namesUsedBy(inForce, located)]),
    )) {
      const declared = name === 's' || name === 'p' ? undefined : declarationOf(inForce, name);
      if (declared) mixText(lanes, name + digestOf(declared.statement));
    }
  }
  const { statements } = cells.at(-1)!;
  mix(lanes, Number(statements.length > 0));
  for (const statement of statements) if (statement.kind === 'broken') mixText(lanes, digestOf(statement));
  return hex(lanes);
}
