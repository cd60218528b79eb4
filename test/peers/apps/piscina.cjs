const { isMainThread } = require('node:worker_threads');

module.exports = (number) => 2 * number;

if (isMainThread) {
  const { Piscina } = require(process.argv[2]);
  const pool = new Piscina({ filename: __filename, minThreads: 1, maxThreads: 1 });
  Promise.all([pool.run(1), pool.run(2)]).then((results) => {
    console.log(results.join());
    return pool.destroy();
  });
}
