/** Marks the section being read in a page's table of contents, and brings the page's own link into the sidebar's view. */
export function followHeadings(): void {
  const current = document.querySelector<HTMLElement>(".sidebar [aria-current]");
  const sidebar = current?.closest(".sidebar");
  if (current && sidebar && current.offsetTop > sidebar.clientHeight * 0.85) {
    sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
  }

  const links = [...document.querySelectorAll<HTMLAnchorElement>(".contents a")];
  const headings = links.map((link) => document.getElementById(decodeURIComponent(link.hash.slice(1))));
  // The observed area is everything above a line near the top, so that even a jump past a heading is noticed.
  const passed = new Map<Element, boolean>();
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) passed.set(target, isIntersecting);
      const active = headings.findLastIndex((heading) => heading && passed.get(heading));
      for (const [at, link] of links.entries()) link.ariaCurrent = at === active ? "location" : null;
    },
    { rootMargin: "100000% 0px -75% 0px" },
  );
  for (const heading of headings) if (heading) observer.observe(heading);
}
