require('./clients.cjs')(require('mqtt'), require('ioredis5'));
