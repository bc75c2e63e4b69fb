// Takes turns between contenders, and reports the median of each.

const pause = () => new Promise((done) => setTimeout(done, 4));

export const text = async (url) => (await fetch(url)).text();

export const box = () =>
  document.body.appendChild(Object.assign(document.createElement('div'), { style: 'contain: paint; width: 800px' }));

/** Times a task, which returns the way to undo it. */
export async function timed(task) {
  const start = performance.now();
  const undo = await task();
  const time = performance.now() - start;
  undo();
  return time;
}

/** Runs each entry once a round, starting from another each time. The first rounds only warm up. */
export async function medians(rounds, entries) {
  const times = Object.entries(entries).map(([name, run]) => ({ name, run, all: [] }));
  for (let round = -Math.ceil(rounds / 3); round < rounds; round++) {
    for (const i of times.keys()) {
      const { run, all } = times.at((i + round) % times.length);
      await pause();
      const time = await run();
      if (round >= 0) all.push(time);
    }
  }
  return Object.fromEntries(times.map(({ name, all }) => [name, all.sort((a, b) => a - b)[all.length >> 1]]));
}

export const figures = (times) =>
  Object.entries(times).map(
    ([name, time], i, [[, first]]) => `${name} ${time.toPrecision(3)} ms${i ? ` (${(time / first).toPrecision(3)}×)` : ''}`,
  );

export const race = async (rounds, entries) => figures(await medians(rounds, entries));

/** Gives a row for each name, and one for the geometric means of the contenders that ran them all. */
export function group(title, target, names, measure) {
  const all = new Map();
  const row = (name) => async () => figures(all.set(name, await measure(name)).get(name));
  const summary = () => {
    const rows = [...all.values()];
    const everywhere = Object.keys(rows[0]).filter((contender) => rows.every((times) => contender in times));
    const mean = (contender) => Math.exp(rows.reduce((sum, times) => sum + Math.log(times[contender]), 0) / rows.length);
    const worst = (contender) => Math.max(...rows.map((times) => times[contender] / times[everywhere[0]])).toPrecision(3);
    const means = figures(Object.fromEntries(everywhere.map((contender) => [contender, mean(contender)])));
    return means.map((figure, i) => (i ? `${figure}, at worst ${worst(everywhere[i])}×` : figure));
  };
  return [...names.map((name) => [`${title}: ${name}`, '', row(name)]), [`${title}: geometric mean`, target, summary]];
}
