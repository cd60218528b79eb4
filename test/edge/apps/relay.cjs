// A plain Express relay that knows nothing of Callweave: it calls each URL that it is given.
const axios = require('axios');
const express = require('express');

const app = express().use(express.json());
app.post('/relay', async (request, response) => {
  const seen = [];
  for (const url of request.body) seen.push(await (await fetch(url)).json());
  response.json(seen);
});
app.post('/axios', async (request, response) => {
  const { url, ...config } = request.body;
  const reply = await axios.get(url, { proxy: false, validateStatus: null, ...config });
  response.json(reply.data);
});
const server = app.listen(0, '127.0.0.1', () => console.log(server.address().port));
