import type { Verb } from '../verb.js';
import { addExport } from './export.js';
import { addSql } from './sql.js';

export const verbs: Verb[] = [addSql, addExport];
