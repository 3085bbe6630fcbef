type Job = () => void;

const reads = /* #__PURE__ */ new Set<Job>();
const writes = /* #__PURE__ */ new Set<Job>();
let request = 0;

/** Runs a user's callback, so that its error is reported and stops nothing else. */
export function isolate(job: Job): void {
  try {
    job();
  } catch (error) {
    console.error(error);
  }
}

function runFrame(): void {
  for (const queue of [reads, writes]) {
    // A copy, so that a job that queues itself again waits for the next frame.
    for (const job of Array.from(queue)) if (queue.delete(job)) isolate(job);
  }
  // A job may have ended this request and made another, and only one may be pending.
  cancelAnimationFrame(request);
  request = reads.size + writes.size && requestAnimationFrame(runFrame);
}

/** Runs a job once in the next frame, before any write. Queueing it twice runs it once. */
export function scheduleRead(job: Job): void {
  reads.add(job);
  request ||= requestAnimationFrame(runFrame);
}

/** Runs a job once after the reads: in this frame if called from a read, else in the next. */
export function scheduleWrite(job: Job): void {
  writes.add(job);
  request ||= requestAnimationFrame(runFrame);
}

export function unschedule(job: Job): void {
  reads.delete(job);
  writes.delete(job);
  if (request && !(reads.size + writes.size)) {
    cancelAnimationFrame(request);
    request = 0;
  }
}
