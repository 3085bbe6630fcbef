"use client";
import { useImperativeHandle, useRef, type Ref, type RefObject } from "react";

/** A ref to a component's own element, which the user's ref gets too. */
export function useElementRef<Type>(forwarded: Ref<Type> | undefined): RefObject<Type | null> {
  const ref = useRef<Type>(null);
  useImperativeHandle(forwarded, () => ref.current!);
  return ref;
}
