// The command's one question about the machines. It asks for s, and takes m and speeds as other answers.
import * as vscode from 'vscode';
import { InputError } from '../../core/errors';
import type { FileFacts } from '../../kernel/submission';
import { compile } from '../../language/program';
import { scan } from '../../language/syntax/scanner';
import { parseSpeed } from '../../language/values';
import { formatCount } from '../../views/words/numbers';
import { machinesToOffer } from '../job-files/stated-machines';
import { EVALUATE_TITLE } from './command-id';
import { draftOfCells, type Draft, type Formulas } from './draft';
import { ask, type InputQuestion } from './questions';

const SPEED_PROMPT = 'The speed s of the faster machine: at least 1, such as 1.3, 13/10 or b(2).';

/** What the draft still lacks of s, m and speeds. */
export async function askMachines(draft: Draft, facts: FileFacts, memory: vscode.Memento): Promise<Formulas> {
  const { s, m, speeds = 'none' } = draft.settings;
  if (s || facts.declared.includes('s')) return {};
  if (scan(speeds).some(({ text }) => text === 's')) {
    const prompt = 'The speed s that the speeds mention: at least 1.';
    return { s: await ask({ name: 's', key: 'speed', prompt, first: '1', check: parseSpeed }, memory) };
  }
  if (m || speeds !== 'none' || facts.declared.includes('m') || facts.declared.includes('speeds')) return {};

  const stated = machinesToOffer(facts.statedMachines);
  if (stated && (await wantsStated(stated))) return { m: 'file' };
  const question: InputQuestion = {
    name: 's',
    prompt: `${SPEED_PROMPT} For other machines, write m = 4 or speeds = 1, 2, 3.`,
    first: '1',
    check: (text) => machinesOfAnswer(text, facts),
  };
  return machinesOfAnswer(await ask(question, memory), facts);
}

async function wantsStated(count: number): Promise<boolean> {
  const items = [
    { label: `${formatCount(count)} identical machines`, description: 'as the file states', isStated: true },
    { label: 'Two machines, or others…', description: 'asks for the speed', isStated: false },
  ];
  const picked = await vscode.window.showQuickPick(items, {
    title: `${EVALUATE_TITLE}: machines`,
    ignoreFocusOut: true,
  });
  if (!picked) throw new vscode.CancellationError();
  return picked.isStated;
}

/** A speed, or declarations such as `m = 4; s = 2`. */
function machinesOfAnswer(answer: string, { statedMachines }: FileFacts): Formulas {
  if (!answer.includes('=')) {
    parseSpeed(answer);
    return { s: answer };
  }
  const { statements } = compile([answer]).cells[0];
  if (!statements.every(({ tokens }) => ['s', 'm', 'speeds'].includes(tokens[0].text))) {
    throw new InputError('bad-argument', 'Only s, m and speeds can be declared here, as in m = 4; s = 2.');
  }
  // The jobs are not at hand, so a file that is never read stands in for one that states its machines.
  const jobs = statedMachines === undefined ? 'jobs = none' : 'jobs = file("jobs")';
  const { s, m, speeds } = draftOfCells([`${jobs}\n${answer}`]).settings;
  return { s, m, speeds };
}
