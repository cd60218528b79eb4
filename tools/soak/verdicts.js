// What a soak must show. Each function returns rows for a table, with `ok` in each.

/** Over ten minutes at the default rate, a leak of 250 bytes for each order is more than this. */
const MAX_GROWTH_BYTES = 1e6;

/**
 * Sets each service's own count of halves against the probes in the records. Losses are counted
 * in records, so they can be set against calls only in `lossy`, which writes nothing but probes.
 */
export function accountForCalls(graph, services, lossy) {
  const found = probesFound(graph);
  return services.flatMap((service) => {
    const { name } = service;
    const actors = graph.actors.filter((actor) => actor.service === name);
    const lost = actors.reduce((sum, { lostRecords }) => sum + lostRecords, 0) / 2;
    // Where nothing was lost, the count of losses has not been put to the test.
    const lostAsPlanned = service === lossy ? lost > 0 : lost === 0;
    return Object.entries(service.made).map(([half, made]) => {
      // A call whose start is lost has no transport.
      const keys = service === lossy ? [...found.keys()] : [`${name} ${half}`];
      const own = keys.filter((key) => key.startsWith(`${name} `));
      const halves = own.reduce((sum, key) => sum + (found.get(key) ?? 0), 0) / 2;
      const ok = lostAsPlanned && made === halves + lost;
      return { service: name, half, made, found: halves, lost, ok };
    });
  });
}

function probesFound(graph) {
  const found = new Map();
  const add = (key, probes) => found.set(key, (found.get(key) ?? 0) + probes.length);
  const stubs = new Set();
  for (const { service, caller, parent, transport, probes, oneWay } of graph.calls()) {
    const inner = probes.filter((probe) => probe === 2 || probe === 3);
    const outer = probes.filter((probe) => !inner.includes(probe));
    if (service !== null) add(`${service} ${transport} skeleton`, inner);
    // One message is a call for each subscriber. No handler makes two stubs on one transport.
    const stub = `${parent} ${transport}`;
    if (caller === null || stubs.has(stub)) continue;
    stubs.add(stub);
    // A one-way stub has no probe 4.
    add(`${caller} ${transport} stub`, oneWay ? [...outer, ...outer] : outer);
  }
  return found;
}

/** Compares the medians of the first and the last third of each one's samples. */
export function judgeMemory(members) {
  return members.map(({ name, samples }) => {
    const third = Math.ceil(samples.length / 3);
    const [early, late] = [samples.slice(0, third), samples.slice(-third)];
    return {
      process: name,
      'live MB, early': megabytes(median(early, 'liveBytes')),
      'live MB, late': megabytes(median(late, 'liveBytes')),
      'resident MB, early': megabytes(median(early, 'rssBytes')),
      'resident MB, late': megabytes(median(late, 'rssBytes')),
      ok: median(late, 'liveBytes') - median(early, 'liveBytes') <= MAX_GROWTH_BYTES,
    };
  });
}

function median(samples, key) {
  return samples.map((sample) => sample[key]).sort((a, b) => a - b)[samples.length >> 1];
}

const megabytes = (bytes) => Number((bytes / 1e6).toFixed(2));
