"use client";
import {
  createElement,
  forwardRef,
  useRef,
  useState,
  type ForwardRefExoticComponent,
  type ImgHTMLAttributes,
  type ReactElement,
  type Ref,
  type RefAttributes,
} from "react";
import { fail } from "@scrollreel/core/internal";
import { DefaultStyles, useElementRef } from "@scrollreel/react/internal";
import { framageCss } from "./elements.js";
import { fallbackSize, movedView, slicesOf } from "./geometry.js";
import type { FramageProps, FramageView } from "./types.js";
import { useFramageAnimation } from "./use-framage-animation.js";
import { useFramageImage } from "./use-framage-image.js";

interface CropProps {
  tag: string;
  attributes: object;
  view: Required<FramageView>;
  image: ImgHTMLAttributes<HTMLImageElement>;
  imageRef?: Ref<HTMLImageElement>;
  children?: ReactElement;
}

/** A wrapper that shows one rectangle of an image. */
function Crop({ tag, attributes, view, image, imageRef, children }: CropProps): ReactElement {
  const wrapper = useRef<HTMLElement>(null);
  const ref = useElementRef(imageRef);
  useFramageImage(wrapper, ref, { view });
  // Right at the image's own size, which is all that a server can know. The hook takes over once it has loaded.
  const [start] = useState({ transform: `translate(${-view.left}px, ${-view.top}px)` });
  const Tag = tag as "span";
  return (
    <Tag {...attributes} ref={wrapper}>
      <img {...image} ref={ref} style={{ ...image.style, ...start }} />
      {children}
    </Tag>
  );
}

/** The middle one of the nine slices. */
const CENTRE = 4;

/** Shows a rectangle of an image, which may step along it, and may stretch as a nine-slice. */
export const Framage: ForwardRefExoticComponent<FramageProps & RefAttributes<HTMLImageElement>> =
  /* #__PURE__ */ forwardRef(function Framage({ view, animation, nineslice, ...image }, ref) {
    const [frame, steps, destroyed] = useFramageAnimation(animation);
    if (!view) fail("Framage has no view. Pass view={{ width, height }}, in pixels of the image.");
    if (destroyed) return null;
    const moved = movedView(view, animation, steps);
    const attributes = {
      style: fallbackSize(view.width, view.height, nineslice || undefined),
      ...(animation && { frame, steps }),
    };
    const styles = <DefaultStyles css={framageCss} />;
    if (!nineslice) {
      return (
        <Crop tag="react-framage" attributes={attributes} view={moved} image={image} imageRef={ref}>
          {styles}
        </Crop>
      );
    }
    // What must be unique on a page, or happen once, goes to the centre alone.
    const { id: _id, tabIndex: _tabIndex, onLoad: _onLoad, onError: _onError, ...shared } = image;
    const slices = slicesOf(moved, nineslice).map((part, at) => (
      <Crop
        key={at}
        tag="react-framage-slice"
        view={part}
        {...(at === CENTRE
          ? { attributes: {}, image, imageRef: ref }
          : { attributes: { "aria-hidden": "true" }, image: shared })}
      />
    ));
    return createElement("react-framage", { ...attributes, ninesliced: true }, slices, styles);
  });
