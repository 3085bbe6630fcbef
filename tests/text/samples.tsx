// Text that is hard to take apart, each sample with the styles of its root.
const Brand = () => <strong>a component’s text</strong>;
const star = (
  <svg viewBox="0 0 10 10" width="20" height="20">
    <path d="M5 0 8 10 0 4H10L2 10Z" fill="currentColor" />
  </svg>
);
const square =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1 1'%3E%3Cpath d='M0 0H1V1H0' fill='teal'/%3E%3C/svg%3E";

export const samples = {
  kerning: { children: "AVATAR To Wave, Yo. LTA Type PAY", style: { fontSize: 30 } },
  justified: {
    children: (
      <>
        Justified lines spread <a href="#a">the words of a long link</a> to both edges of the column.
      </>
    ),
    style: { textAlign: "justify", textIndent: 24 },
  },
  centred: {
    children: "Centred and tightly set: gjpqy ÅÉ",
    style: { textAlign: "center", fontSize: 32, lineHeight: 0.85 },
  },
  hyphens: {
    children:
      "An in\u00adcom\u00adpre\u00adhen\u00adsi\u00adbly well-known coun\u00adter\u00adrev\u00ado\u00adlu\u00adtion\u00adary",
    style: { width: 170 },
  },
  broken: { children: "Averyveryverylongwordthatmustbreak somewhere", style: { overflowWrap: "anywhere", width: 200 } },
  spaces: {
    children: (
      <>
        {"two  spaces\n\ttab"}
        <br />
        10&nbsp;km
      </>
    ),
    style: { whiteSpace: "pre-wrap" },
  },
  nested: {
    children: (
      <>
        <em>Un</em>real, <Brand />, x<sup>2</sup> and <span style={{ color: "#c00", fontSize: 28 }}>big red</span>{" "}
        <span style={{ opacity: 0.4 }}>pale</span>
      </>
    ),
  },
  panels: {
    children: (
      <>
        A <mark>marked phrase</mark> and{" "}
        <code style={{ background: "#dde", padding: 4, border: "2px solid" }}>code</code>
      </>
    ),
  },
  pictures: {
    children: (
      <>
        Star {star} and <img src={square} alt="square" width={20} height={20} /> end
        <span style={{ position: "absolute", width: 1, height: 1, overflow: "hidden", clipPath: "inset(50%)" }}>
          unseen
        </span>
      </>
    ),
  },
  blocks: {
    children: (
      <>
        <p style={{ margin: 0 }}>One block</p>
        <span style={{ display: "inline-block" }}>and another</span>
      </>
    ),
  },
  flex: {
    children: <>{star} Flex row</>,
    style: { display: "flex", gap: 20, alignItems: "center", justifyContent: "end" },
  },
  accents: { children: "Cafe\u0301 n\u0303 Viê\u0323t 😀 ❤\uFE0F" },
  capitals: { children: "each word isn’t low", style: { textTransform: "capitalize", letterSpacing: 2 } },
  arabic: { children: "مرحبا بالعالم، (أهلا) 123 وسهلا!", dir: "rtl" },
  bidi: { children: "He said שלום עולם, (then) went." },
  hebrew: { children: "שלום (עולם) big world, סוף!", dir: "rtl" },
  ink: {
    children: "Shadow and stroke",
    style: { fontSize: 28, textShadow: "2px 2px #0aa", WebkitTextStroke: "1px red" },
  },
  gradient: {
    children: "Gradient through letters",
    style: {
      fontSize: 30,
      color: "transparent",
      background: "linear-gradient(90deg, red, blue)",
      backgroundClip: "text",
    },
  },
  vertical: { children: "Lines run down the page", style: { writingMode: "vertical-rl", height: 100 } },
  scaled: { children: "Scaled by a parent, on two lines", outer: { scale: "0.8" } },
  turned: { children: "Turned by a parent", outer: { rotate: "12deg" } },
  zoomed: { children: "Zoomed by a parent", outer: { zoom: 1.25 } },
};
