import type * as vscode from 'vscode';
import { scanJobs } from '../../jobs/read';
import { spanAt } from '../../jobs/spans';
import type { ReadOptions } from '../../jobs/types';
import { callOf } from '../job-files/scan';
import { draftOfJobs, type Draft } from './draft';
import { draftOfText, refusalOf } from './from-text';

export function selectedText(document: vscode.TextDocument, ranges: vscode.Range[]): string {
  return ranges.map((range) => document.getText(range)).join('\n');
}

/** Whole rows of a job file are read as the file is, under its header. Any other selection stands for itself. */
export function draftOfPart(document: vscode.TextDocument, ranges: vscode.Range[], options: ReadOptions): Draft {
  const call = callOf(document);
  const { file, problems, settings } = scanJobs(document.getText(), call.path, { ...call.options, ...options });
  const isWhole = ({ start, end }: vscode.Range): boolean =>
    start.character === 0 && (end.character === 0 || document.lineAt(end).range.end.isEqual(end));
  if (ranges.every(isWhole)) {
    if (problems[0]?.choice) throw refusalOf(problems[0]);
    const spans = ranges.map(({ start, end }) => ({ start: document.offsetAt(start), end: document.offsetAt(end) }));
    const jobs = [...(file?.sizes.scaled.keys() ?? [])].filter((job) => {
      const place = file && spanAt(file.places, job);
      return place && spans.some(({ start, end }) => start <= place.start && place.end <= end);
    });
    if (file && jobs.length > 0) {
      return {
        ...draftOfJobs(file, jobs, settings),
        remarks: [file.notes[0], `Of these, ${jobs.length} were selected.`],
      };
    }
  }
  const declared = Object.entries(settings).flatMap(([name, { formula }]) => (formula ? [`${name} = ${formula}`] : []));
  return draftOfText(selectedText(document, ranges), options, [declared.join('\n')]);
}
