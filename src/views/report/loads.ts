// The machines' loads under each schedule, as tables.
import type { Common } from '../../results/common';
import { machineCountOf } from '../../results/machines';
import type { MachineSchedule, Schedule } from '../../results/parts';
import type { Quantity } from '../../results/quantity';
import { decidingWords } from '../words/machines';
import { formatAmount, formatBoth, formatCount, formatQuantity } from '../words/numbers';
import { tableOf, type Column, type Table } from './types';

/** Null stands for an offline schedule that is not known yet. */
export type NamedSchedule = [name: string, schedule: Schedule | null];

type KnownSchedule = Schedule & { name: string };

/** The machines that a short form lists, where there are too many to draw. */
const FIRST_MACHINES = 10;

/** The deciding machines, if there are many, and then every machine that is saved. */
export function loadTables(result: Common & { loads?: Quantity[] }, schedules: NamedSchedule[]): Table[] {
  const known = schedules.flatMap(([name, schedule]) => (schedule ? [{ name, ...schedule }] : []));
  const count = machineCountOf(result);
  if (count === 2) return [tableBySchedule(known)];
  if (!known.some(({ overview }) => overview)) return [tableByMachine(result, known)];

  const deciding = decidingTable(result, known);
  const isWhole = known.every(({ machines }) => machines.length === count) && result.speeds.length === count;
  if (isWhole) return [deciding, { ...tableByMachine(result, known), brief: FIRST_MACHINES }];
  return result.loads ? [deciding, { ...ruleLoadTable(result, result.loads), brief: FIRST_MACHINES }] : [deciding];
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
    length: machineCountOf(result),
    row,
  };
}

/** What is left of the machines in an evaluation that is cut. */
function ruleLoadTable(result: Common, loads: Quantity[]): Table {
  return {
    caption: 'Loads under the rule',
    columns: [
      ['Machine', 'text'],
      ['Speed', 'number'],
      ['Load', 'number'],
    ],
    length: Math.min(loads.length, result.speeds.length),
    total: machineCountOf(result),
    row: (index) => [`M${index + 1}`, formatQuantity(result.speeds[index]), formatBoth(loads[index], formatAmount)],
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
