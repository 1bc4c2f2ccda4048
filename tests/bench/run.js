// `npm run bench [-- NAME…]` bundles each NAME.bench.ts here as the product is bundled, and runs it
// in a process of its own, so that one benchmark cannot warm up or slow down another.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { runBundled } from '../support/runBundled.js';

const SUFFIX = '.bench.ts';
const known = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

// In a virtual machine, first touching memory can cost five times the work being timed, or nothing.
// These make glibc reuse what was freed, for the engine and its reference alike.
Object.assign(process.env, { MALLOC_MMAP_MAX_: '0', MALLOC_TRIM_THRESHOLD_: '4000000000' });

console.log(`Node ${process.version}, ${cpus()[0]?.model}`);
for (const name of names) {
  console.log(`\n${name}`);
  await runBundled(join(import.meta.dirname, name + SUFFIX), ['--expose-gc']);
}
