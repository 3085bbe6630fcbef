import { isValidElement, type ComponentType, type ReactNode } from "react";
import type { Beats } from "../model/schedule.js";
import { checkClaim, numberSteps, type StepClaim } from "./numbering.js";

const claimReaders = /* #__PURE__ */ new WeakMap<object, (props: never) => StepClaim>();

/** Says which steps a component takes for given props, so that they are known before its slide is mounted. */
export function withSteps<Props, Component extends ComponentType<Props>>(
  component: Component & ComponentType<Props>,
  claimOf: (props: Props) => StepClaim,
): Component {
  claimReaders.set(component, claimOf);
  return component;
}

function claimsIn(node: ReactNode): StepClaim[] {
  if (Array.isArray(node)) return node.flatMap(claimsIn);
  if (!isValidElement<{ children?: ReactNode }>(node)) return [];
  const inner = claimsIn(node.props.children);
  const claimOf = typeof node.type === "string" ? undefined : claimReaders.get(node.type);
  return claimOf ? [checkClaim(claimOf(node.props as never)), ...inner] : inner;
}

/** The durations of the steps that can be seen in JSX without rendering it. */
export function writtenSteps(children: ReactNode): Beats {
  return numberSteps(claimsIn(children)).durations;
}
