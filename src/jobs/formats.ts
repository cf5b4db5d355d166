import { bpplib } from './formats/bpplib';
import { counted, frangioni } from './formats/counted';
import { csv, tsv } from './formats/csv';
import { jobs } from './formats/jobs';
import { json } from './formats/json';
import { lines } from './formats/lines';
import { pcmax } from './formats/pcmax';
import { plain } from './formats/plain';
import { swf } from './formats/swf';
import type { Format } from './reading';

/** The values of the `format` option. */
export const FORMATS: Format[] = [jobs, plain, lines, csv, tsv, json, swf, pcmax, frangioni, bpplib, counted];
