/** Rules that lose to any unlayered ones, in a layer between the resets and the utilities of CSS frameworks. */
export const layered = (css: string): string => `@layer reset,theme,base;@layer components.scrollreel{${css}}`;
