// It loads `register` itself, as an app that is deployed as one file has to.
import 'callweave/register';
import { execFileSync } from 'node:child_process';
import { Worker } from 'node:worker_threads';
import axios from 'axios';
import express from 'express';

const app = express().get('/words/:word', ({ params }, response) => response.send(params.word));
const server = app.listen(0, '127.0.0.1', async () => {
  const url = `http://127.0.0.1:${server.address().port}/words/hello`;
  console.log((await axios.get(url, { proxy: false })).data);
  // Neither may load this bundle, and so start the app again.
  if (!process.env.STARTED) {
    process.env.STARTED = 'yes';
    process.stdout.write(execFileSync(process.execPath, ['-p', '"child"'], { timeout: 10_000 }));
    new Worker('console.log("worker")', { eval: true });
  }
  server.close();
});
