import type { Command } from 'commander';
import type { Io } from './io.js';

/** Adds one subcommand. */
export type Verb = (program: Command, io: Io) => void;
