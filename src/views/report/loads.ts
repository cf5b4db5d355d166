// The machines' loads under each schedule, as tables.
import type { Common } from '../../results/common';
import { machineCountOf } from '../../results/machines';
import type { MachineSchedule, Schedule } from '../../results/parts';
import { decidingWords } from '../words/machines';
import { formatAmount, formatBoth, formatCount, formatQuantity } from '../words/numbers';
import { tableOf, type Column, type Table } from './types';

/** Null stands for an offline schedule that is not known yet. */
export type NamedSchedule = [name: string, schedule: Schedule | null];

type KnownSchedule = Schedule & { name: string };

/** The machines that a short form lists, where there are too many to draw. */
const FIRST_MACHINES = 10;

/** The deciding machines, if there are many, and then every machine that is saved. */
export function loadTables(result: Common, schedules: NamedSchedule[]): Table[] {
  const known = schedules.flatMap(([name, schedule]) => (schedule ? [{ name, ...schedule }] : []));
  if (machineCountOf(result) === 2) return [tableBySchedule(known)];
  const byMachine = tableByMachine(result, known);
  if (!known.some(({ overview }) => overview)) return [byMachine];
  return [decidingTable(result, known), { ...byMachine, brief: FIRST_MACHINES }];
}

function cellsOf({ jobCount, load }: MachineSchedule): [jobs: string, load: string] {
  return [formatCount(jobCount), formatBoth(load, formatAmount)];
}

function tableBySchedule(schedules: KnownSchedule[]): Table {
  const columns: Column[] = [
    ['Schedule', 'text'],
    ['M1 jobs', 'count'],
    ['M1 load', 'number'],
    ['M2 jobs', 'count'],
    ['M2 load', 'number'],
  ];
  return tableOf('Loads', columns, schedules, ({ name, machines }) => [name, ...machines.flatMap(cellsOf)]);
}

/** More than two schedules leave no room for their counts of jobs. */
function tableByMachine(result: Common, schedules: KnownSchedule[]): Table {
  const withCounts = schedules.length <= 2;
  const columnsOf = ({ name }: KnownSchedule): Column[] => {
    if (!withCounts) return [[name, 'number']];
    return [
      [`${name}: jobs`, 'count'],
      [`${name}: load`, 'number'],
    ];
  };
  const row = (index: number): string[] => [
    `M${index + 1}`,
    formatQuantity(result.speeds[index]),
    ...schedules.flatMap(({ machines }) => cellsOf(machines[index]).slice(withCounts ? 0 : 1)),
  ];
  return {
    caption: 'Loads',
    columns: [['Machine', 'text'], ['Speed', 'number'], ...schedules.flatMap(columnsOf)],
    length: Math.min(result.speeds.length, ...schedules.map(({ machines }) => machines.length)),
    total: machineCountOf(result),
    row,
  };
}

function decidingTable(result: Common, schedules: KnownSchedule[]): Table {
  const columns: Column[] = [
    ['Schedule', 'text'],
    ['Machine', 'text'],
    ['Speed', 'number'],
    ['Jobs', 'count'],
    ['Load', 'number'],
  ];
  const rows = schedules.flatMap(({ name, overview }) => overview?.deciding.map((lane) => ({ name, lane })) ?? []);
  return tableOf(`The ${decidingWords(result)} machines`, columns, rows, ({ name, lane }) => [
    name,
    `M${lane.machine}`,
    formatQuantity(lane.speed),
    ...cellsOf(lane),
  ]);
}
