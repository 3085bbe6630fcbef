// Scenes are measured together, in one pass, so what they share is read only once: most have the same ancestors.
let pass = 0;

/** Forgets all that was read before. */
export function startPass(): void {
  pass++;
}

/** A reader that remembers its answer for each element until the next pass. */
export function oncePerPass<Value>(read: (element: Element) => Value): (element: Element) => Value {
  const answers = new WeakMap<Element, { pass: number; value: Value }>();
  return (element) => {
    const known = answers.get(element);
    if (known?.pass === pass) return known.value;
    const value = read(element);
    answers.set(element, { pass, value });
    return value;
  };
}
