/** Props that take an element from focus and from screen readers. React 18 needs a string for `inert`, and 19 takes one. */
export function inertIf(hidden: boolean): object | undefined {
  return hidden ? { inert: "inert", "aria-hidden": true } : undefined;
}
