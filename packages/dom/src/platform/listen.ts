/** Adds a passive listener for each space-separated event name, and returns their removal. */
export function listen<Type extends Event = Event>(
  target: EventTarget,
  names: string,
  listener: (event: Type) => void,
  options: AddEventListenerOptions = { passive: true },
): () => void {
  const each = (method: "addEventListener" | "removeEventListener"): void =>
    names.split(" ").forEach((name) => target[method](name, listener as EventListener, options));
  each("addEventListener");
  return () => each("removeEventListener");
}
