import { cloneElement, isValidElement, type ReactNode } from "react";
import type { PresentationProps } from "./types.js";

/** A frame's element with the presentation's props on it. A new `key` mounts it afresh, so CSS entrances replay. */
export function frameWithProps(element: ReactNode, key: string, props: PresentationProps): ReactNode {
  if (!isValidElement<PresentationProps>(element)) return element;
  // A fragment takes no props.
  if (typeof element.type === "symbol") return cloneElement(element, { key });
  const own = element.props;
  const hasChildren = props.children != null;
  const classes = [own.className, props.className, "animation-frame", hasChildren && "with-children"];
  return cloneElement(element, {
    ...props,
    key,
    className: classes.filter(Boolean).join(" "),
    style: props.style ? { ...own.style, ...props.style } : own.style,
    children: hasChildren ? props.children : own.children,
  });
}
