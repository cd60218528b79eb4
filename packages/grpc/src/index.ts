export { createClientInterceptor } from './client.js';
export { createServerInterceptor, declareService } from './server.js';
