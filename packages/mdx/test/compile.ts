import { compile, type CompileOptions } from "@mdx-js/mdx";
import { Window } from "happy-dom";
import { createElement } from "react";
import * as runtime from "react/jsx-runtime";
import { renderToString } from "react-dom/server";
import * as scrollreel from "scrollreel";
import * as deck from "scrollreel/deck";
import slides from "scrollreel/mdx";

const modules = { scrollreel, "scrollreel/deck": deck };

export function compileTalk(value: string, { remarkPlugins, ...options }: CompileOptions = {}) {
  return compile({ path: "talk.mdx", value }, { remarkPlugins: [slides, ...(remarkPlugins ?? [])], ...options });
}

/** The compiled file's default export. Its imports are the library's source. */
export async function loadTalk(source: string, options: CompileOptions = {}) {
  const body = String(await compileTalk(source, { ...options, outputFormat: "function-body" }));
  const linked = body.replaceAll(/await import\(_resolveDynamicMdxSpecifier\((".*?")\)\)/g, "arguments[1][$1]");
  return new Function(linked)({ ...runtime, baseUrl: import.meta.url }, modules).default;
}

export function toDom(element) {
  const { document } = new Window();
  document.body.innerHTML = renderToString(element).replaceAll(/<!--.*?-->|<style.*?<\/style>/gs, "");
  return document.body;
}

/** Each slide's element, as a server prints the deck. */
export async function slidesOf(source: string, options?: CompileOptions) {
  const Talk = await loadTalk(source, options);
  return [...toDom(createElement(Talk, { mode: "print" })).querySelectorAll("[data-deck=slide]")];
}

export async function htmlOf(source: string, options?: CompileOptions) {
  return (await slidesOf(source, options)).map((slide) => slide.innerHTML.replaceAll("\n", ""));
}

/** The props that the file gives `Deck`, and those of each `Slide`. */
export async function propsOf(source: string, given = {}, options?: CompileOptions) {
  const { children, ...deckProps } = (await loadTalk(source, options))(given).props;
  const toSlide = (child) => (child.type === deck.Slide ? child : child.type(child.props));
  return { deck: deckProps, slides: [children ?? []].flat().map((child) => toSlide(child).props) };
}
