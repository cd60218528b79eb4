import { sendCustomers } from './customers.js';

await sendCustomers(process.argv[2], 12);
