"use client";
import { useInsertionEffect, useRef } from "react";

/** The last committed value, for subscriptions that must outlive inline callbacks and options. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const ref = useRef(value);
  useInsertionEffect(() => {
    ref.current = value;
  });
  return ref;
}
