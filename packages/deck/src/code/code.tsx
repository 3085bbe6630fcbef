"use client";
import { Children, forwardRef, useMemo } from "react";
import type { ForwardRefExoticComponent, ReactNode, RefAttributes } from "react";
import { fail } from "@scrollreel/core/internal";
import { withSteps } from "../steps/written-steps.js";
import { claimOfCode, HighlightedCode, type HighlightedCodeProps } from "./highlighted-code.js";
import { trimCode } from "./lines.js";
import { useTokenizer } from "./use-tokenizer.js";

export interface CodeProps extends Omit<HighlightedCodeProps, "lines" | "lang"> {
  /** The code. Blank lines around it, and indentation that all its lines share, are dropped. */
  children: string | readonly string[];
  /** A language that Shiki has, such as "tsx" or "python". Default: "text". */
  lang?: string;
}

function textOf(children: ReactNode): string {
  const parts = Children.toArray(children);
  if (parts.some((part) => typeof part === "object")) {
    fail("Code has an element among its children. Pass the code as a string, as in <Code>{`<b>bold</b>`}</Code>.");
  }
  return parts.join("");
}

/** Code that is highlighted in the browser. It shows as plain text until Shiki has loaded. */
export const Code: ForwardRefExoticComponent<CodeProps & RefAttributes<HTMLPreElement>> = /* #__PURE__ */ withSteps(
  /* #__PURE__ */ forwardRef<HTMLPreElement, CodeProps>(function Code({ children, lang = "text", ...rest }, ref) {
    const code = textOf(children);
    const tokenize = useTokenizer(lang);
    const lines = useMemo(() => tokenize(trimCode(code)), [tokenize, code]);
    return <HighlightedCode {...rest} lines={lines} ref={ref} />;
  }),
  claimOfCode,
);
