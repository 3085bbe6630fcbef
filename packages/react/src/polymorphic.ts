import type { ComponentPropsWithRef, ElementType, ReactElement } from "react";

// The condition always holds. Without it, TypeScript 5.0 cannot infer the parameters of event handlers.
type ElementProps<Tag extends ElementType, Own> = Tag extends unknown
  ? Omit<ComponentPropsWithRef<Tag>, keyof Own | "as">
  : never;

/** A component's own props, and those of the element that `as` names. */
export type PropsAs<Tag extends ElementType, Own> = Own & {
  /** The element to render, or a component that passes `ref` and `style` on to one. Default: "div". */
  as?: Tag;
} & ElementProps<Tag, Own>;

export type Polymorphic<Own> = <Tag extends ElementType = "div">(props: PropsAs<Tag, Own>) => ReactElement;
