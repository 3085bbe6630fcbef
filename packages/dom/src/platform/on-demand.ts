/** A module that is fetched when it is first needed. Whoever needs it must leave the content readable without it. */
export interface OnDemand<Module> {
  /** Starts to load it, and gives it once it is there. */
  get(): Module | undefined;
  /** Calls back with it: at once if it is there, and with nothing if it cannot be loaded. */
  use(callback: (module: Module | undefined) => void): void;
}

export function onDemand<Module>(load: () => Promise<Module>, onLoad?: () => void): OnDemand<Module> {
  let loaded: Module | undefined;
  let loading: Promise<void> | undefined;

  function keep(module: Module): void {
    loaded = module;
    onLoad?.();
  }

  function request(): Promise<void> {
    loading ??= load().then(keep, console.error);
    return loading;
  }

  return {
    get() {
      request();
      return loaded;
    },
    use(callback) {
      if (loaded) callback(loaded);
      else request().then(() => callback(loaded));
    },
  };
}
