import fc from "fast-check";

export const timelineOptions = fc
  .record({
    durations: fc.array(fc.oneof(fc.integer({ min: 1, max: 200 }), fc.constantFrom(0, 1000 / 30)), { minLength: 1 }),
    direction: fc.constantFrom("forward", "reverse", "pingpong", "pingpong-reverse"),
    repeat: fc.constantFrom(1, 2, 5, Infinity),
    delay: fc.constantFrom(0, 0, 70),
  })
  .map((options) => ({ ...options, frames: options.durations.length }));

export const progress = fc.double({ min: 0, max: 1, noNaN: true });
