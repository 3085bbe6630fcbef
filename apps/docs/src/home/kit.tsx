import type { ReactElement } from "react";
import { Animator, Draw, ImageSequence, retime, ScrollPage, ScrollTrack, Sprite, type Animation } from "scrollreel";
import { VideoSequence } from "scrollreel/video";
import type { AppProps } from "../apps.js";
import { curve, places } from "../examples/daylight.js";

const deal = (at: number): Animation => ({
  hold: {
    style: {
      transform: ["translate(0%, 0%) rotate(0deg)", `translate(${at * 13}%, ${at * -9}%) rotate(${at * 5}deg)`],
    },
  },
});
const grow = (at: number): Animation => ({
  hold: { style: { height: [`${20 + at * 9}%`, `${90 - ((at * 37) % 60)}%`] } },
});

export function Kit({ root }: AppProps): ReactElement {
  const cards = [
    {
      title: "Video",
      to: "video",
      text: "Scrub an ordinary MP4 to the exact frame, in either direction.",
      art: SITE_HAS_VIDEO ? (
        <VideoSequence
          className="kit-film"
          src={`${root}art/film/reel.json`}
          poster={`${root}art/film/poster.webp`}
          progress="through"
          alt=""
        />
      ) : (
        <p>This site was built without ffmpeg, which makes its video.</p>
      ),
    },
    {
      title: "Sprites",
      to: "sprites",
      text: "Sheets from Aseprite, TexturePacker and Animate, or a plain grid.",
      art: <Sprite src={`${root}art/sprite/reel.json`} clip="open" progress="through" easing="easeOutQuad" alt="" />,
    },
    {
      title: "Scrollytelling",
      to: "scrollytelling",
      text: "A pinned graphic, and steps of text that tell it what to show.",
      art: (
        <svg viewBox="0 0 400 300">
          {places.map(({ name, latitude, color }) => (
            <Animator
              key={name}
              as="path"
              stroke={color}
              d={curve(
                latitude,
                (day) => 20 + day,
                (hours) => 260 - hours * 9.2,
              )}
              animation={retime(Draw(), { range: [0.1, 0.55] })}
              progress="through"
            />
          ))}
        </svg>
      ),
    },
    {
      title: "Image sequences",
      to: "image-sequences",
      text: "Frames with transparency, scrubbed within a memory budget.",
      art: (
        <ImageSequence
          src={`${root}art/lamp/reel.json`}
          poster={`${root}art/lamp/poster.webp`}
          progress="through"
          alt=""
        />
      ),
    },
    {
      title: "Decks",
      to: "decks",
      text: "Slides in JSX or MDX, with stepped code and a presenter view.",
      art: [-1, 0, 1].map((at) => <Animator key={at} className="kit-slide" animation={deal(at)} />),
    },
    {
      title: "Without React",
      to: "without-react",
      text: "The same engine, for any element on any page.",
      art: (
        <div className="kit-bars">
          {[0, 1, 2, 3, 4, 5].map((at) => (
            <Animator key={at} animation={grow(at)} />
          ))}
        </div>
      ),
    },
  ];
  return (
    <ScrollPage hold={2} className="chapter kit">
      <div>
        <p className="label">04 · One timeline</p>
        <h2>Any source drives anything.</h2>
      </div>
      <ScrollTrack className="kit-track">
        {cards.map(({ title, to, text, art }) => (
          <a key={to} className="panel" href={`${root}docs/${to}/`}>
            <div className="kit-art" aria-hidden>
              {art}
            </div>
            <h3>{title}</h3>
            <p>{text}</p>
          </a>
        ))}
      </ScrollTrack>
    </ScrollPage>
  );
}
