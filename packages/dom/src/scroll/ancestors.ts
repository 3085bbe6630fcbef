/** An element and all that it is laid out within, innermost first, through slots and shadow roots. */
export function lineage(element: Element | null | undefined): Element[] {
  const line: Element[] = [];
  for (let at = element; at; at = at.assignedSlot ?? at.parentElement ?? (at.parentNode as ShadowRoot | null)?.host)
    line.push(at);
  return line;
}
