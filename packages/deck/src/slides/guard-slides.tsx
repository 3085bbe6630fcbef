import { Children, Fragment, isValidElement, type ReactNode } from "react";
import { Boundary } from "./boundary.js";
import { Slide } from "./slide.js";

const errorSlide = (message: ReactNode): ReactNode => <Slide>{message}</Slide>;

/** A wrapper component can throw before it gets to its `Slide`. It then becomes a slide that shows the error. */
export function guardSlides(children: ReactNode): ReactNode {
  return Children.map(children, (child) => {
    if (!isValidElement<{ children?: ReactNode }>(child) || child.type === Slide) return child;
    if (child.type === Fragment) return <>{guardSlides(child.props.children)}</>;
    return <Boundary frame={errorSlide}>{child}</Boundary>;
  });
}
