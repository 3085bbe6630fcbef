import type { Cleanup } from "@scrollreel/dom/internal";
import type { SlideRecord } from "./slide-record.js";

export const SLOT = "[data-deck=slot]";

/** The mounted `Slide`s. They are ordered by their place in the DOM, so that any component may render them. */
export interface SlideRegistry {
  add(record: SlideRecord): Cleanup;
  /** Says that a slide's timing or place has changed. */
  invalidate(): void;
  onInvalidate(listener: () => void): void;
  inOrder(root: HTMLElement): SlideRecord[];
  /** True for the first `useId` that asks. A server shows that slide, having no DOM to read the order from. */
  isFirstRendered(key: string): boolean;
}

export function createSlideRegistry(): SlideRegistry {
  const records = new Set<SlideRecord>();
  let notify: (() => void) | undefined;
  let firstKey: string | undefined;
  return {
    add(record) {
      records.add(record);
      notify?.();
      return () => {
        records.delete(record);
        notify?.();
      };
    },
    invalidate: () => notify?.(),
    onInvalidate(listener) {
      notify = listener;
    },
    inOrder(root) {
      const bySlot = new Map<Element | null, SlideRecord>(Array.from(records, (record) => [record.slot, record]));
      return Array.from(root.querySelectorAll(SLOT)).flatMap((slot) => bySlot.get(slot) ?? []);
    },
    isFirstRendered(key) {
      firstKey ??= key;
      return firstKey === key;
    },
  };
}
