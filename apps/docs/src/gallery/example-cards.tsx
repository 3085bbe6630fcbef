import type { ReactElement } from "react";
import { curve, places } from "../examples/daylight.js";
import { examples, type Example } from "./examples.js";

function Cover({ name, root }: { name: Example["name"]; root: string }): ReactElement {
  if (name === "product") {
    return <img src={`${root}art/cover/poster.webp`} alt="" width={800} height={720} loading="lazy" />;
  }
  if (name === "data-story") {
    return (
      <svg viewBox="0 0 400 300" aria-hidden>
        {places.map(({ name: place, latitude, color }) => (
          <path
            key={place}
            stroke={color}
            d={curve(
              latitude,
              (day) => 20 + day,
              (hours) => 260 - hours * 9.2,
            )}
          />
        ))}
      </svg>
    );
  }
  if (name === "talk") {
    return (
      <span aria-hidden>
        Everything is <em>one number</em>
      </span>
    );
  }
  return (
    <span aria-hidden>
      How still pictures <em>move</em>
    </span>
  );
}

export function ExampleCards({ root, heading: Heading }: { root: string; heading: "h2" | "h3" }): ReactElement {
  return (
    <ul className="cards">
      {examples.map(({ name, title, summary }) => (
        <li key={name}>
          <a href={`${root}examples/${name}/`}>
            <div className={`cover cover-${name}`}>
              <Cover name={name} root={root} />
            </div>
            <Heading>{title}</Heading>
            <p>{summary}</p>
          </a>
        </li>
      ))}
    </ul>
  );
}
