import type { ComponentPropsWithRef, ElementType, ReactElement } from "react";

/** A component's own props, and those of the element that `as` names. */
export type PropsAs<Tag extends ElementType, Own> = Own & {
  /** The element to render, or a component that passes `ref` and `style` on to one. Default: "div". */
  as?: Tag;
} & Omit<ComponentPropsWithRef<Tag>, keyof Own | "as">;

export type Polymorphic<Own> = <Tag extends ElementType = "div">(props: PropsAs<Tag, Own>) => ReactElement;
