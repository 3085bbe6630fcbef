import { fail } from "@scrollreel/core/internal";
import { isolate } from "@scrollreel/dom/internal";

type Signatures<Events> = { [Name in keyof Events]: (...args: never[]) => void };

export interface Emitter<Events extends Signatures<Events>> {
  /** Listens until the returned function is called, or for one call with `once`. */
  on<Name extends keyof Events>(name: Name, listener: Events[Name], options?: { once?: boolean }): () => void;
  emit<Name extends keyof Events>(name: Name, ...args: Parameters<Events[Name]>): void;
  clear(): void;
}

/** Listeners may subscribe, unsubscribe, give commands or throw without disturbing each other. */
export function createEmitter<Events extends Signatures<Events>>(names: readonly (keyof Events)[]): Emitter<Events> {
  const listeners = new Set<{ name: keyof Events; call(...args: never[]): void; once?: boolean }>();
  return {
    on(name, call, options) {
      if (!names.includes(name)) fail(`unknown event "${String(name)}". Use one of: ${names.join(", ")}.`);
      const listener = { name, call, ...options };
      listeners.add(listener);
      return () => {
        listeners.delete(listener);
      };
    },
    emit(name, ...args) {
      for (const listener of Array.from(listeners)) {
        if (listener.name !== name || !listeners.has(listener)) continue;
        if (listener.once) listeners.delete(listener);
        isolate(() => listener.call(...args));
      }
    },
    clear: () => listeners.clear(),
  };
}
