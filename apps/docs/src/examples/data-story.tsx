import type { ReactElement } from "react";
import { Animator, Draw, retime, ScrollStep, ScrollSteps, type ActiveStep } from "scrollreel";
import { curve, daylight, places, year } from "./daylight.js";
import "./data-story.css";

const x = (day: number): number => 54 + (day / 364) * 496;
const y = (hours: number): number => 410 - (hours / 24) * 380;
const clock = (hours: number): string => {
  const minutes = Math.round(hours * 60);
  return `${Math.floor(minutes / 60)} h ${String(minutes % 60).padStart(2, "0")}`;
};

const words: Record<(typeof places)[number]["name"], { title: string; text: string }> = {
  Quito: { title: "On the equator, nothing happens", text: "Every day of the year is half light and half dark." },
  Cairo: {
    title: "Go north, and the line bends",
    text: "The Earth leans towards the sun in June, and away in December.",
  },
  London: { title: "Summer has twice the light", text: "The bend grows faster than the latitude does." },
  Tromsø: {
    title: "Then the chart runs out",
    text: "Inside the Arctic Circle the sun stays up for weeks, and later stays down.",
  },
  Hobart: {
    title: "The south is a mirror",
    text: "All five lines cross at the equinoxes, when everyone gets twelve hours.",
  },
};

// Each line is complete by the time its text reaches the middle of the screen.
const draw = retime(Draw(), { range: [0, 0.45], easing: "easeInOutSine" });

function stateOf(line: number, step: number): "past" | "active" | "future" {
  if (line === step) return "active";
  return line < step ? "past" : "future";
}

function Chart({ index, progress }: ActiveStep): ReactElement {
  return (
    <svg viewBox="0 0 560 450" role="img" aria-label="Hours of daylight through the year, with a line for each city">
      {[0, 6, 12, 18, 24].map((hours) => (
        <g key={hours}>
          <line x1={x(0)} x2={x(364)} y1={y(hours)} y2={y(hours)} />
          <text x={x(0) - 8} y={y(hours) + 4} textAnchor="end">
            {hours} h
          </text>
        </g>
      ))}
      {["Jan", "Mar", "May", "Jul", "Sep", "Nov"].map((month, at) => (
        <text key={month} x={x(at * 60.8)} y={438}>
          {month}
        </text>
      ))}
      {places.slice(Math.max(0, index)).map(({ name, latitude }) => (
        <path key={name} className="daylight-ghost" d={curve(latitude, x, y)} />
      ))}
      {places.map(({ name, latitude, color }, at) => (
        <g key={name} style={{ color }} data-state={stateOf(at, index)}>
          <Animator
            as="path"
            d={curve(latitude, x, y)}
            animation={draw}
            progress={{ past: 1, active: progress, future: 0 }[stateOf(at, index)]}
          />
          <text x={x(172)} y={y(daylight(latitude, 172)) - 9} textAnchor="middle">
            {name}
          </text>
        </g>
      ))}
    </svg>
  );
}

export function DataStory(): ReactElement {
  return (
    <article className="daylight">
      <header>
        <h1>How long is a day?</h1>
        <p>Everyone gets about the same daylight in a year. Where you live decides when it comes.</p>
      </header>
      <ScrollSteps graphic={(step) => <Chart {...step} />} trigger="80%">
        {places.map(({ name, latitude, color }) => (
          <ScrollStep key={name} className="daylight-step">
            <section>
              <p style={{ color }}>
                {name}, {Math.abs(latitude)}° {latitude < 0 ? "S" : "N"}
              </p>
              <h2>{words[name].title}</h2>
              <p>{words[name].text}</p>
              <dl>
                <dt>Longest day</dt>
                <dd>{clock(Math.max(...year(latitude)))}</dd>
                <dt>Shortest day</dt>
                <dd>{clock(Math.min(...year(latitude)))}</dd>
              </dl>
            </section>
          </ScrollStep>
        ))}
      </ScrollSteps>
      <footer>
        Computed in your browser from latitude and the tilt of the Earth. The air bends sunlight, so real days are
        somewhat longer.
      </footer>
    </article>
  );
}
