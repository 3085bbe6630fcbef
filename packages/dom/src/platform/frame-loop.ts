// The one frame loop. It runs all reads, then all writes, and sleeps while nothing is queued.
type Job = () => void;

const reads = /* #__PURE__ */ new Set<Job>();
const writes = /* #__PURE__ */ new Set<Job>();
let request: number | undefined;

/** Runs a user's callback, so that its error is reported and stops nothing else. */
export function isolate(job: Job): void {
  try {
    job();
  } catch (error) {
    console.error(error);
  }
}

const hasJobs = (): boolean => reads.size > 0 || writes.size > 0;

function requestFrame(): void {
  request ??= requestAnimationFrame(runFrame);
}

function cancelFrame(): void {
  if (request !== undefined) cancelAnimationFrame(request);
  request = undefined;
}

function runQueue(queue: Set<Job>): void {
  // A copy, so that a job that queues itself again waits for the next frame.
  for (const job of Array.from(queue)) {
    const stillQueued = queue.delete(job);
    if (stillQueued) isolate(job);
  }
}

function runFrame(): void {
  runQueue(reads);
  runQueue(writes);
  // A job may have ended this request and made another, and only one may be pending.
  cancelFrame();
  if (hasJobs()) requestFrame();
}

/** Runs a job once in the next frame, before any write. Queueing it twice runs it once. */
export function scheduleRead(job: Job): void {
  reads.add(job);
  requestFrame();
}

/** Runs a job once after the reads: in this frame if called from a read, else in the next. */
export function scheduleWrite(job: Job): void {
  writes.add(job);
  requestFrame();
}

const afterTask: Job[] = [];

function runAfterTask(): void {
  for (const job of afterTask.splice(0)) isolate(job);
}

/**
 * Runs a job that needs computed styles, once the running script has written all of its own. The browser then computes
 * them once, as it would have done before painting anyway.
 */
export function afterWrites(job: Job): void {
  if (afterTask.length === 0) queueMicrotask(runAfterTask);
  afterTask.push(job);
}

export function unschedule(job: Job): void {
  reads.delete(job);
  writes.delete(job);
  if (!hasJobs()) cancelFrame();
}
