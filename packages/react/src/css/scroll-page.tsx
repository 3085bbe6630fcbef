import type { ElementType, ReactElement } from "react";
import { SCENE } from "@scrollreel/dom/internal";
import type { Polymorphic, PropsAs } from "../polymorphic.js";
import { checkHold, holdAttributes, pageAttributes, type PageLayoutProps } from "../story/markup.js";
import { elementProps } from "./props.js";

export type ScrollPageProps<Tag extends ElementType = "div"> = PropsAs<Tag, PageLayoutProps>;

const asScene = { [SCENE]: "page" };

function PageView(props: ScrollPageProps): ReactElement {
  const { as: Tag = "div", hold: givenHold, grow, debugBorder, page: _, style, ...rest } = props;
  const hold = checkHold(givenHold);
  const attributes = {
    ...elementProps("ScrollPage", rest),
    ...pageAttributes({ axis: "y", grow, debugBorder, style }),
  };
  if (hold === undefined) return <Tag {...attributes} {...asScene} />;
  // The page itself stands still, so it is the spacer that travels through the viewport.
  return (
    <div {...holdAttributes(hold)} {...asScene}>
      <Tag {...attributes} />
    </div>
  );
}

/** One screen of a story that needs no script. */
export const ScrollPage = PageView as Polymorphic<PageLayoutProps>;
