import Redis from 'ioredis';
import mqtt from 'mqtt';
import run from './clients.cjs';

await run(mqtt, Redis);
