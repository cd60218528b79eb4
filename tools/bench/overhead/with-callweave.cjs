require('callweave/register');

const tracer = require('callweave').createTracer();
globalThis.flushTracer = () => tracer.flush();
