const RUNS = 3;

/** The least processor time of a few runs in milliseconds, which others' use of the machine does not change, and the result. */
export async function timed(work) {
  let [least, result] = [Infinity];
  for (let run = 0; run < RUNS; run++) {
    const start = process.cpuUsage();
    result = await work();
    const { user, system } = process.cpuUsage(start);
    least = Math.min(least, (user + system) / 1000);
  }
  return [least, result];
}
