/**
 * Whether Lenis is animating a scroller. Until it has finished, it overwrites any other scroll, even after its steps
 * have become too small to see. These classes are how it says so.
 */
export function isCoasting({ classList }: Element): boolean {
  return classList.contains("lenis-scrolling") && classList.contains("lenis-smooth");
}
