import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { Command, InvalidArgumentError } from "commander";
import type { PackOptions } from "../options.js";

const examples = `
Examples:
  A video, for a page that scrubs it:
    scrollreel-pack hero.mp4 --out public/hero --layout video --widths 640,1280,1920

  The same as an image sequence, at 24 frames a second:
    scrollreel-pack hero.mp4 --out public/hero --fps 24 --widths 640,1280,1920

  Seconds 2 to 6 of it:
    scrollreel-pack hero.mp4 --out public/hero --start 2 --end 0:06

  Folders of frames, as the clips "idle" and "run" of one sprite:
    scrollreel-pack art/idle art/run --out public/knight --fps 12

  An animated GIF, with TexturePacker JSON for Pixi:
    scrollreel-pack spinner.gif --out public/spinner --texture-packer`;

function number(text: string): number {
  if (!/^-?(\d+\.?\d*|\.\d+)$/.test(text.trim())) throw new InvalidArgumentError("Use a number.");
  return Number(text);
}

function rate(text: string): number {
  const [, frames = text, seconds = "1"] = /^(.*)\/(.*)$/.exec(text) ?? [];
  return number(frames) / number(seconds);
}

function time(text: string): number {
  if (!/^(\d+:){0,2}(\d+\.?\d*|\.\d+)s?$/.test(text)) throw new InvalidArgumentError("Use seconds, m:ss or h:mm:ss.");
  return text.split(":").reduce((seconds, part) => seconds * 60 + parseFloat(part), 0);
}

function widths(text: string, earlier: number[] = []): number[] {
  const entries = text.trim().split(/[,\s]+/);
  return [...earlier, ...entries.map(number)];
}

function createCommand(): Command {
  const { version } = createRequire(import.meta.url)("../../package.json") as { version: string };
  return new Command("scrollreel-pack")
    .description("Packs frames into a reel.json and its files, for <Sprite>, <ImageSequence> or <VideoSequence>.")
    .usage("<input...> --out <dir> [options]")
    .argument("<input...>", "folders (each becomes a clip), images, animated GIF, PNG or WebP, or videos")
    .requiredOption("-o, --out <dir>", "the folder to write to")
    .option("--layout <name>", "sheet, sequence or video (default: sheet or sequence, by the frames' size and number)")
    .option("--format <name>", "png, webp, avif or jpeg (default: png for sheets, else webp)", (name) =>
      name.toLowerCase().replace("jpg", "jpeg"),
    )
    .option("--quality <1-100>", "100 is lossless for webp and avif (default: 80, or 50 for avif)", number)
    .option("--background <colour>", "lay transparent frames on this colour (default: white, for jpeg only)")
    .option("--fps <rate>", "frames a second to take from a video, or to play stills at", rate)
    .option("--quiet", "print warnings and errors only")
    .version(version)
    .helpOption("-h, --help", "show this help")
    .optionsGroup("Video input:")
    .option("--start <time>", "where to start, as seconds or m:ss", time)
    .option("--end <time>", "where to stop, from the video's beginning", time)
    .option("--ffmpeg <path>", "the ffmpeg program (default: $FFMPEG_PATH, or ffmpeg)")
    .optionsGroup("Sequence and video layouts:")
    .option("--widths <list>", "widths to store, such as 640,1280 (default: the frames' own)", widths)
    .option("--poster <frame>", "the frame for the poster, from 0 (default: 0)", number)
    .optionsGroup("Sheet layout:")
    .option("--max-size <px>", "the greatest width and height of a sheet (default: 4096)", number)
    .option("--padding <px>", "empty pixels between frames (default: 2)", number)
    .option("--extrude <px>", "repeat each frame's edge outwards (default: 1)", number)
    .option("--no-trim", "keep transparent margins")
    .option("--texture-packer", "also write TexturePacker JSON, as atlas.json")
    .addHelpText("after", examples)
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, "scrollreel:")) })
    .showHelpAfterError("Run scrollreel-pack --help for the options and examples.");
}

/** Reads the command line. Exits for `--help` and for a mistake. */
export function parseArguments(args: readonly string[]): PackOptions & { quiet?: boolean } {
  const command = createCommand();
  if (!args.length) command.help({ error: true });
  const flags = new Set(["--", "-h", "--help", ...command.options.flatMap(({ short, long }) => [short, long])]);
  // `*.png` can expand to "-1.png", and the user has no chance to put "--" before it.
  const isFile = (arg: string): boolean => arg.startsWith("-") && !flags.has(arg) && existsSync(arg);
  command.parse(
    args.map((arg) => (isFile(arg) ? `./${arg}` : arg)),
    { from: "user" },
  );
  return { ...command.opts<PackOptions>(), inputs: command.args };
}
