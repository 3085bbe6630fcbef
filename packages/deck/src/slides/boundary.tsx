"use client";
import { Component, type ReactElement, type ReactNode } from "react";
import { useDeckContext } from "../context.js";

interface Props {
  children: ReactNode;
  /** Wraps the message. */
  frame?(message: ReactElement): ReactNode;
}

interface State {
  tried?: ReactNode;
  failure?: { error: unknown };
}

function Failure({ error }: { error: unknown }): ReactElement {
  return (
    <div data-deck="error" role="alert">
      <strong>{useDeckContext().labels.error}</strong>
      <code>{error instanceof Error ? error.message : String(error)}</code>
    </div>
  );
}

/** Shows an error in place of children that throw, and tries again when it is given others. */
export class Boundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error } };
  }

  static getDerivedStateFromProps({ children }: Props, { tried }: State): State | null {
    return children === tried ? null : { tried: children, failure: undefined };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (!failure) return this.props.children;
    const message = <Failure error={failure.error} />;
    return this.props.frame?.(message) ?? message;
  }
}
