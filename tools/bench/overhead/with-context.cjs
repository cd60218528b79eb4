// The floor for any tracer: an AsyncLocalStorage that is in use, and nothing else.
const { AsyncLocalStorage } = require('node:async_hooks');

new AsyncLocalStorage().enterWith({});
