const presenting = "[data-deck-fullscreen][data-deck-layout=present]";

/** The deck is fixed over its page. Its ancestors lose whatever would confine it, or lift it above portals. */
export const fullscreen = `
[data-deck=root][data-deck-fullscreen]{position:fixed!important;inset:0!important;z-index:auto!important;width:100%!important;
  height:100%!important;max-width:none!important;max-height:none!important;margin:0!important;border-radius:0!important}
[data-deck-around]{z-index:auto!important;transform:none!important;translate:none!important;scale:none!important;rotate:none!important;
  perspective:none!important;filter:none!important;backdrop-filter:none!important;clip-path:none!important;mask:none!important;
  contain:none!important;content-visibility:visible!important;will-change:auto!important;opacity:1!important}
html[data-deck-around]{overflow:hidden!important;scrollbar-gutter:auto!important}
[data-deck-covered]{visibility:hidden!important;opacity:0!important;pointer-events:none!important}
${presenting}>[data-deck=bar]{position:absolute;inset:auto 0 0;transition:opacity .3s}
${presenting}[data-deck-still]>[data-deck=bar]:not(:has(:focus-visible)){opacity:0;pointer-events:none}
${presenting}[data-deck-still],${presenting}[data-deck-still] *{cursor:none!important}
`;
