require('./clients.cjs')(require('oldest-mqtt'), require('oldest-ioredis5'));
