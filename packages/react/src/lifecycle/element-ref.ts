"use client";
import { useImperativeHandle, useRef, type Ref, type RefObject } from "react";

/** A ref to a component's own element, which the user's ref gets too. `shape` changes whenever the element does. */
export function useElementRef<Type>(forwarded: Ref<Type> | undefined, shape?: unknown): RefObject<Type | null> {
  const ref = useRef<Type>(null);
  // oxlint-disable-next-line react/exhaustive-deps -- it stands for the element, which is not known while rendering
  useImperativeHandle<Type | null, Type | null>(forwarded, () => ref.current, [shape]);
  return ref;
}
