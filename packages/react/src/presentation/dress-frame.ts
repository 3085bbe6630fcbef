import { cloneElement, isValidElement, type ReactNode } from "react";
import type { PresentationProps } from "./types.js";

/** A frame's element with the presentation's props on it. A new `key` mounts it afresh, so CSS entrances replay. */
export function dressFrame(element: ReactNode, key: string, props: PresentationProps): ReactNode {
  if (!isValidElement<PresentationProps>(element)) return element;
  // A fragment takes no props.
  if (typeof element.type === "symbol") return cloneElement(element, { key });
  const own = element.props;
  const given = props.children != null;
  return cloneElement(element, {
    ...props,
    key,
    className: [own.className, props.className, "animation-frame", given && "with-children"].filter(Boolean).join(" "),
    style: props.style ? { ...own.style, ...props.style } : own.style,
    children: given ? props.children : own.children,
  });
}
