// A read of computed style that follows a change to the page forces a style recalculation. Reads that can wait are
// therefore made together, once a script has made many.

/** How many reads one script makes at once. */
const ALLOWANCE = 8;

let deferred: (() => void)[] = [];
let count = 0;

/** Makes the reads that were put off. Whatever depends on one calls this first. */
export function runDeferredReads(): void {
  if (!deferred.length) return;
  const reads = deferred;
  deferred = [];
  for (const read of reads) read();
}

function endScript(): void {
  runDeferredReads();
  count = 0;
}

/** Makes a read now or, after many in one script, when it is needed or the script ends. Reads keep their order. */
export function readSoon(read: () => void): void {
  if (!count++) queueMicrotask(endScript);
  if (count > ALLOWANCE) deferred.push(read);
  else read();
}
