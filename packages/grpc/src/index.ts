export { createClientInterceptor } from './client.js';
export { createServerInterceptor } from './server.js';
