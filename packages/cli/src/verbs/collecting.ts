import type { Verb } from '../verb.js';
import { addCollect } from './collect.js';
import { addLogs } from './logs.js';
import { addSummarize } from './summarize.js';

export const verbs: Verb[] = [addCollect, addLogs, addSummarize];
