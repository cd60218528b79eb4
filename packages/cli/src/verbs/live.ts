import type { Verb } from '../verb.js';
import { addAlarms } from './alarms.js';
import { addControl } from './control.js';
import { addDoctor } from './doctor.js';
import { addSubscriptions } from './subscriptions.js';
import { addTail } from './tail.js';

export const verbs: Verb[] = [addTail, addSubscriptions, addControl, addAlarms, addDoctor];
