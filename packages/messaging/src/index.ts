export * from './brokers.js';
export * from './channels.js';
