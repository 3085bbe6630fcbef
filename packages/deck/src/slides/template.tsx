"use client";
import { createContext, useContext, type Context, type ReactElement, type ReactNode } from "react";
import { Content } from "./content.js";

/** Apart from the deck's own context, since inline JSX is new on every render and only mounted slides need it. */
export const TemplateContext: Context<ReactNode> = /* #__PURE__ */ createContext<ReactNode>(null);

export function Template(): ReactElement | null {
  const template = useContext(TemplateContext);
  if (!template) return null;
  return (
    <div data-deck="template">
      <Content>{template}</Content>
    </div>
  );
}
