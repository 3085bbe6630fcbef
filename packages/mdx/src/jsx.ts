import type { AssignmentProperty, Expression, Identifier, Program } from "estree";
import { valueToEstree } from "estree-util-value-to-estree";
import type { Nodes, RootContent } from "mdast";
import type { MdxJsxAttribute, MdxJsxExpressionAttribute, MdxJsxFlowElement, MdxJsxTextElement } from "mdast-util-mdx";

export type Tag = MdxJsxFlowElement | MdxJsxTextElement;
export type Attribute = MdxJsxAttribute | MdxJsxExpressionAttribute;

export function isTag(node: Nodes): node is Tag {
  return node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement";
}

/** A JSX element, or a fragment if `name` is null. */
export function element(name: string | null, attributes: Attribute[], children: RootContent[] = []): MdxJsxFlowElement {
  // JSX may hold any content, though the type allows only blocks.
  return { type: "mdxJsxFlowElement", name, attributes, children: children as MdxJsxFlowElement["children"] };
}

function programOf(expression: Expression): Program {
  return { type: "Program", sourceType: "module", body: [{ type: "ExpressionStatement", expression }] };
}

/** `name={value}`, for any plain data. The value is never printed and parsed again, so text in it stays text. */
export function attribute(name: string, value: unknown): MdxJsxAttribute {
  const estree = programOf(valueToEstree(value));
  return {
    type: "mdxJsxAttribute",
    name,
    value: { type: "mdxJsxAttributeValueExpression", value: "", data: { estree } },
  };
}

function identifier(name: string): Identifier {
  return { type: "Identifier", name };
}

/** `{...(({ a, b, ...rest }) => rest)(props)}`: the props of the compiled component, but for some names. */
export function spreadPropsExcept(names: readonly string[]): MdxJsxExpressionAttribute {
  const omitted = names.map(identifier).map((key): AssignmentProperty => {
    return { type: "Property", kind: "init", key, value: key, shorthand: true, computed: false, method: false };
  });
  const rest = identifier("rest");
  const omit: Expression = {
    type: "ArrowFunctionExpression",
    params: [{ type: "ObjectPattern", properties: [...omitted, { type: "RestElement", argument: rest }] }],
    body: rest,
    expression: true,
  };
  const argument: Expression = {
    type: "CallExpression",
    callee: omit,
    arguments: [identifier("props")],
    optional: false,
  };
  const estree = programOf({ type: "ObjectExpression", properties: [{ type: "SpreadElement", argument }] });
  return { type: "mdxJsxExpressionAttribute", value: "", data: { estree } };
}

/** An attribute's value if it can be told without running the file, and otherwise undefined. */
export function literalValue({ value }: MdxJsxAttribute): unknown {
  if (typeof value === "string") return value;
  if (!value) return true;
  const statement = value.data?.estree?.body[0];
  if (statement?.type !== "ExpressionStatement" || statement.expression.type !== "Literal") return undefined;
  return statement.expression.value ?? undefined;
}

/** Whether a node shows nothing: white space, a comment, an import or a link's definition. */
export function isBlank(node: RootContent): boolean {
  switch (node.type) {
    case "text":
      return node.value.trim() === "";
    case "mdxFlowExpression":
    case "mdxTextExpression":
      return node.data?.estree?.body.length === 0;
    default:
      return node.type === "mdxjsEsm" || node.type === "definition";
  }
}
