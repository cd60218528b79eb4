import type { Verb } from '../verb.js';
import { addOrder } from './order.js';

export const verbs: Verb[] = [addOrder];
