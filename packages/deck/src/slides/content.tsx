"use client";
import { Suspense, useState, useSyncExternalStore, version, type ReactElement, type ReactNode } from "react";
import { Boundary } from "./boundary.js";

const noSubscription = () => (): void => {};

/** Keeps what goes wrong, or is slow to load, within its slide. On a server it is Suspense that catches an error. */
export function Content({ children }: { children: ReactNode }): ReactElement {
  const hydrating = useSyncExternalStore(
    noSubscription,
    () => false,
    () => true,
  );
  // React 18 throws away a boundary's server HTML if its context changes first, as a slide's does once it is counted.
  const [bare] = useState(hydrating && version.startsWith("18."));
  const guarded = <Boundary>{children}</Boundary>;
  return bare ? guarded : <Suspense>{guarded}</Suspense>;
}
