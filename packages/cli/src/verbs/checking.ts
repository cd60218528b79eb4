import type { Verb } from '../verb.js';
import { addCheck } from './check.js';

export const verbs: Verb[] = [addCheck];
