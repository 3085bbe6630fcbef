import { createElement, Fragment, isValidElement, useEffect, type ComponentType, type ReactElement } from "react";
import { Animator, ScrollContainer, ScrollPage, type Animation } from "scrollreel";
import type { Setting } from "../../content/samples.js";

type Exports = Record<string, unknown>;

const isAnimation = (value: unknown): value is Animation =>
  typeof value === "object" && value !== null && !isValidElement(value);

/** An element as it is, a component without props, and an animation on a tile that bears its name. */
function show(name: string, value: unknown): ReactElement {
  if (isValidElement(value)) return value;
  if (typeof value === "function") return createElement(value as ComponentType);
  if (!isAnimation(value)) throw new Error(`A live sample exports ${name}, which is nothing that can be shown.`);
  return (
    <Animator className="demo-tile" animation={value}>
      {name}
    </Animator>
  );
}

/** The screen above a sample. The demo opens `skip` screens down, so that the reader sees the sample at once. */
function SpaceAbove({ skip }: { skip: number }): ReactElement {
  useEffect(() => {
    scrollTo(0, innerHeight * skip);
  }, [skip]);
  return <p className="demo-space">Scroll down ↓</p>;
}

const spaceBelow = <p className="demo-space">Scroll up ↑</p>;

/** What a sample exports, in the setting that its code block asks for. */
export function SampleView({ exports, setting }: { exports: Exports; setting: Setting }): ReactElement {
  const shown = Object.entries("default" in exports ? { default: exports.default } : exports);
  const content = shown.map(([name, value]) => <Fragment key={name}>{show(name, value)}</Fragment>);
  if (setting === "hold" || shown.some(([, value]) => isAnimation(value))) {
    return (
      <ScrollContainer>
        <SpaceAbove skip={1.4} />
        <ScrollPage hold={1} className="demo-center">
          {content}
        </ScrollPage>
        {spaceBelow}
      </ScrollContainer>
    );
  }
  if (setting === "center") return <div className="demo-center">{content}</div>;
  if (setting === "page") return <>{content}</>;
  return (
    <>
      <SpaceAbove skip={0.75} />
      <div className="demo-block">{content}</div>
      {spaceBelow}
    </>
  );
}
