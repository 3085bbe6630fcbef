/** Adds a listener, passive by default, for each space-separated event name. Returns their removal. */
export function listen<Type extends Event = Event>(
  target: EventTarget,
  names: string,
  listener: (event: Type) => void,
  options: AddEventListenerOptions = { passive: true },
): () => void {
  const types = names.split(" ");
  for (const type of types) target.addEventListener(type, listener as EventListener, options);
  return () => {
    for (const type of types) target.removeEventListener(type, listener as EventListener, options);
  };
}
