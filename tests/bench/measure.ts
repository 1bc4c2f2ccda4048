import { GCProfiler, getHeapStatistics } from 'node:v8';

/** Milliseconds of processor time, which other programs disturb less than they do the clock. */
export function timeOnce(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** Bytes of heap that the work asks for, whether or not it keeps them. */
export function bytesAllocated(work: () => unknown): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  work();
  const after = getHeapStatistics().used_heap_size;
  return profiler
    .stop()
    .statistics.reduce(
      (sum, { beforeGC, afterGC }) =>
        sum + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
      after - before,
    );
}

/** Bytes of heap and buffers that the work's result holds on to. */
export function bytesKept(work: () => unknown): number {
  const inUse = (): number => {
    // Buffers are freed only by the collection after the one that finds them dead.
    gc!();
    gc!();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = inUse();
  const held = [work()];
  const kept = inUse() - before;
  held.pop();
  return kept;
}

/** The least milliseconds of each job. They take turns, so a busy spell slows them all alike. */
export function timeEach(jobs: (() => unknown)[], rounds = 5): number[] {
  const times = Array.from({ length: rounds }, () => jobs.map(timeOnce));
  return jobs.map((_, job) => Math.min(...times.map((round) => round[job])));
}

/** Prints a time and its ratio to a reference from the same run, which is what carries between machines. */
export function report(name: string, milliseconds: number, reference: number): void {
  const ratio = (milliseconds / reference).toFixed(2);
  console.log(`  ${name.padEnd(50)}${milliseconds.toFixed(1).padStart(8)} ms${ratio.padStart(8)}×`);
}
