import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { gridAtlas, loadAtlas } from "scrollreel/core";
import { createPlayer } from "scrollreel/dom";
import { resolveEasing } from "@scrollreel/core";

const grid = (count, more = {}) =>
  gridAtlas({ image: "a.png", frameWidth: 8, frameHeight: 8, columns: count, ...more });
const knight = grid(7, { clips: { idle: { count: 2 }, hit: { from: 2, count: 3, repeat: 1 }, run: { from: 5 } } });

/** A manual player at 10 frames a second. `drawn` lists the names of the frames that it has drawn. */
function setUp(atlas, options = {}) {
  const drawn = [];
  const log = [];
  const renderer = { render: (frame) => drawn.push(frame.name), dispose: vi.fn() };
  const player = createPlayer(atlas, { manual: true, fps: 10, renderer, ...options });
  for (const name of ["frame", "clip", "sheet", "pass", "end", "play", "pause"])
    player.on(name, (value) => log.push(value === undefined ? name : `${name} ${value}`));
  const run = (ticks, ms = 100) => {
    while (ticks--) player.tick(ms);
    return drawn.join("");
  };
  return { player, drawn, log, run, renderer };
}

function source(value = 0) {
  const listeners = new Set();
  return {
    listeners,
    get: () => value,
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    set: (next) => ((value = next), listeners.forEach((listener) => listener())),
  };
}

describe("order and timing", () => {
  test.each([
    [{}, "012012012"],
    [{ loop: false }, "012"],
    [{ loop: 2 }, "012012"],
    [{ reverse: true }, "210210210"],
    [{ yoyo: true }, "012101210"],
    [{ yoyo: true, loop: false }, "01210"],
    [{ yoyo: true, loop: 3 }, "0121012"],
    [{ yoyo: true, reverse: true, loop: false }, "21012"],
    [{ rate: 0.5 }, "01201"],
    [{ rate: 0 }, "0"],
    [{ duration: 600 }, "01201"],
    [{ delay: 200 }, "012012".slice(0, 5)],
    [{ playing: false }, "0"],
    [{ fps: 0 }, "0"],
    [{ frame: 2 }, "2"],
    [{ clip: "1" }, "1"],
    [{ fps: undefined, clip: { frames: [2, "0"], durations: [300, 100] } }, "20202"],
  ])("%j plays %s", (options, order) => expect(setUp(grid(3), options).run(8)).toBe(order));

  test.each([60, 120, 144])("25 fps gives 25 frames a second on a %i Hz display", (hertz) => {
    const { run, drawn } = setUp(grid(7), { fps: 25 });
    run(hertz * 20, 1000 / hertz);
    expect(drawn.length - 1).toBe(500);
  });

  test("Aseprite tags play in the order and with the timing that the editor shows", async () => {
    const frames = [100, 200, 300].map((duration, at) => ({
      filename: `${at}`,
      duration,
      frame: { x: at, y: 0, w: 1, h: 1 },
    }));
    const tag = (name, direction, repeat, from = 0, to = 2) => ({ name, direction, repeat, from, to });
    const frameTags = [
      tag("back", "reverse"),
      tag("swing", "pingpong", "3"),
      tag("gniws", "pingpong_reverse", "2"),
      tag("twice", "forward", "2"),
      tag("still", "pingpong", "2", 1, 1),
    ];
    const atlas = await loadAtlas({ frames, meta: { app: "https://www.aseprite.org/", frameTags } }, "a.json");
    const sample = (clip) => {
      const { player, drawn } = setUp(atlas, { clip, fps: undefined });
      let seen = "";
      for (; seen.length < 14 && !player.getState().ended; player.tick(100)) seen += drawn.at(-1);
      return seen;
    };
    expect(frameTags.map(({ name }) => sample(name))).toEqual([
      "22211022211022",
      "01122211011222",
      "22211011222",
      "011222011222",
      "1111",
    ]);
  });

  test("frames f_1 to f_120 play in numeric order", async () => {
    const names = Array.from({ length: 120 }, (_, at) => `f_${at + 1}.png`);
    const frames = Object.fromEntries(names.toSorted().map((name) => [name, { frame: { x: 0, y: 0, w: 1, h: 1 } }]));
    const { run, drawn } = setUp(await loadAtlas({ frames, meta: { image: "a.png" } }, "a.json"));
    run(119);
    expect(drawn).toEqual(names);
  });

  test("an easing gives floor(N × ease(t)), clamped, under the clock and under progress", () => {
    const easings = [
      "easeInQuad",
      "easeOutSine",
      "easeInOutBack",
      "easeOutElastic",
      "easeOutBounce",
      "steps(3)",
      "ease",
    ];
    const times = fc.integer({ min: 1, max: 998 }).map((ms) => ms + 0.137);
    fc.assert(
      fc.property(fc.constantFrom(...easings), fc.integer({ min: 1, max: 40 }), times, (easing, count, time) => {
        const expected = Math.max(0, Math.min(count - 1, Math.floor(count * resolveEasing(easing)(time / 1000))));
        const timed = setUp(grid(count), { easing, duration: 1000 }).player;
        timed.tick(time);
        const scrubbed = setUp(grid(count), { easing, progress: time / 1000 }).player;
        expect([timed.getState().frame, scrubbed.getState().frame]).toEqual([expected, expected]);
      }),
    );
  });

  test("an easing that never settles is refused", () => {
    expect(() => setUp(grid(1000), { easing: (p) => Math.abs(Math.sin(p * 1e12)) })).toThrow(/pure, smooth curve/);
  });

  test("an eased pass keeps its length and ends on the last frame", () => {
    for (const easing of ["easeOutBack", "easeInElastic", "steps(2)"]) {
      const { player } = setUp(grid(10), { easing, loop: false });
      player.tick(999);
      expect(player.getState().ended).toBe(false);
      player.tick(1);
      expect(player.getState()).toMatchObject({ ended: true, frame: 9 });
    }
  });
});

describe("controls", () => {
  test("events of a run, and a replay after the end", () => {
    const { player, log, run } = setUp(grid(2, { image: ["a.png", "b.png"], columns: 1 }), { loop: 2 });
    run(9);
    expect(log.join()).toBe("sheet 1,frame 1,pass 0,sheet 0,frame 0,sheet 1,frame 1,pause,pass 1,end");
    player.play();
    expect(player.getState()).toMatchObject({ frame: 0, playing: true, ended: false });
  });

  test("toggle keeps the direction, a reversed loop shows frame 0, and stop faces forward", () => {
    const { player, run } = setUp(grid(3));
    player.reverse();
    player.toggle();
    run(2);
    player.toggle();
    expect(run(4)).toBe("02102");
    player.stop();
    player.play();
    expect(run(1)).toBe("0210201");
  });

  test("a single pass reversed before it starts plays from its last frame", () => {
    const { player, run } = setUp(grid(3), { loop: false, playing: false });
    player.reverse();
    player.play();
    expect(run(5)).toBe("0210");
  });

  test("playTo tells whether it arrived, and play then goes forward", async () => {
    const { player, run } = setUp(grid(6));
    player.goTo(4);
    const back = player.playTo(2);
    expect(run(5)).toBe("0432");
    expect(await back).toBe(true);
    player.play();
    expect(run(1)).toBe("04323");
    for (const interrupt of [() => player.pause(), () => player.playTo(0), () => player.set({ progress: 0 })]) {
      const trip = player.playTo(5);
      interrupt();
      expect(await trip).toBe(false);
    }
  });

  test("settings that change nothing, such as a fresh inline easing, interrupt nothing", async () => {
    const fresh = () => ({ easing: (p) => p * p, clip: { frames: [0, 1, 2] } });
    const { player, run } = setUp(grid(6), fresh());
    const trip = player.playTo(2);
    player.set(fresh());
    expect(run(9)).toBe("012");
    expect(await trip).toBe(true);
  });

  test("waits follow the player's clock, and stop cancels them", async () => {
    const { player } = setUp(grid(3), { playing: false });
    const done = vi.fn();
    void player.wait(250).then(done);
    const long = player.wait(5000);
    player.tick(249);
    await new Promise((resolve) => setTimeout(resolve));
    expect(done).not.toHaveBeenCalled();
    player.tick(1);
    await vi.waitFor(() => expect(done).toHaveBeenCalledWith(true));
    const none = player.wait(0);
    player.tick(0);
    player.stop();
    expect([await long, await none]).toEqual([false, true]);
  });

  test("queued clips follow without a stray frame", () => {
    const { player, run, log } = setUp(knight, { clip: "idle" });
    player.queue("hit");
    player.queue("run");
    expect(run(9)).toBe("0123456565");
    expect(log.filter((line) => /^(clip|end)/.test(line))).toEqual(["clip hit", "end hit", "clip run"]);
    expect(log).not.toContain("pause");
  });

  test("however time is cut into ticks, a queue reaches the same frame", () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 1, max: 450 }), { maxLength: 12 }), (ticks) => {
        const { player, drawn } = setUp(knight, { clip: "idle" });
        player.queue("hit");
        player.queue("run");
        ticks.forEach(player.tick);
        const step = Math.floor(ticks.reduce((sum, ms) => sum + ms, 0) / 100);
        expect(+drawn.at(-1)).toBe(step < 5 ? step : 6 - (step % 2));
      }),
    );
  });

  test("a still gives way to the queue at once, and within the queue lasts one frame", () => {
    const { player, run } = setUp(knight, { clip: "6" });
    player.queue("hit");
    player.queue("6");
    player.queue("idle");
    expect(run(5)).toBe("6234601");
  });

  test("a clip started from the end event keeps the leftover time", () => {
    const { player, drawn } = setUp(knight, { clip: "hit" });
    player.on("end", () => player.play("run"));
    player.tick(450);
    expect(drawn.at(-1)).toBe("6");
  });

  test("a switch starts the clip at its first frame, and a paused player stays paused", () => {
    const { player, run } = setUp(knight, { clip: "hit" });
    run(9);
    player.set({ clip: "run" });
    expect(run(1)).toBe("23456");
    player.pause();
    player.set({ clip: "idle" });
    expect(run(3)).toBe("234560");
  });

  test("turning `reverse` on and off plays back from the frame on show", () => {
    const { player, run } = setUp(grid(4), { loop: false });
    run(9);
    player.set({ reverse: true });
    run(2);
    player.set({ reverse: false });
    expect(run(9)).toBe("01232123");
  });

  test("a new fps applies at once, and does not replay what has ended", () => {
    const { player, run } = setUp(grid(4), { loop: false });
    run(1);
    player.set({ fps: 5 });
    expect(run(2)).toBe("012");
    run(9);
    player.set({ fps: 20 });
    expect(run(9)).toBe("0123");
  });

  test("a listener that throws or gives commands disturbs no other", () => {
    const error = vi.spyOn(console, "error").mockImplementation(() => {});
    const { player, run } = setUp(grid(5));
    const heard = [];
    player.on("frame", () => JSON.parse("{"), { once: true });
    player.on("frame", (frame) => frame === 2 && player.goTo(4));
    player.on("frame", (frame) => heard.push(frame));
    run(3);
    expect(heard).toEqual([1, 2, 4, 0]);
    expect(error).toHaveBeenCalledOnce();
    error.mockRestore();
  });
});

describe("progress", () => {
  test("frame i covers [i/N, (i+1)/N), and 1 is the last frame, whatever came before", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 60 }), fc.array(fc.nat(120)), (count, stops) => {
        const progress = source();
        const { player } = setUp(grid(count), { progress });
        for (const stop of stops) {
          progress.set(stop / 120);
          expect(player.getState().frame).toBe(Math.min(count - 1, Math.floor((stop * count) / 120)));
        }
      }),
    );
  });

  test("the clock takes over where progress left off, and dispose leaves nothing", () => {
    const progress = source(0.5);
    const { player, run, renderer } = setUp(grid(6), { progress });
    expect(run(3)).toBe("3");
    player.set({ progress: undefined });
    expect([run(2), progress.listeners.size]).toEqual(["345", 0]);
    player.set({ progress });
    player.dispose();
    player.dispose();
    player.play();
    expect([run(2), progress.listeners.size]).toEqual(["3453", 0]);
    expect(renderer.dispose).toHaveBeenCalledOnce();
  });

  test("a yoyo is there and back across the range", () => {
    const at = (progress) => setUp(grid(3), { yoyo: true, progress }).drawn[0];
    expect([0, 0.3, 0.5, 0.7, 1].map(at).join("")).toBe("01210");
  });
});

test("a clip's frames share one box, with their pivots on one point", () => {
  const atlas = grid(2);
  atlas.frames[0].pivot = { x: 0.5, y: 1 };
  Object.assign(atlas.frames[1], { sourceWidth: 20, pivot: { x: 0.5, y: 0.5 } });
  const frames = [];
  createPlayer(atlas, { manual: true, clip: { frames: [0, 1] }, renderer: { render: (f) => frames.push(f) } }).stepBy(
    1,
  );
  const box = { sourceWidth: 20, sourceHeight: 12, pivot: { x: 0.5, y: 8 / 12 } };
  expect(frames).toMatchObject([
    { ...box, offsetX: 6, offsetY: 0 },
    { ...box, offsetX: 0, offsetY: 4 },
  ]);
});

test.each([
  [(player) => player.play("fly"), /no clip "fly".*"idle", "hit", "run"/],
  [(player) => player.queue("run", { loop: 0 }), /loop is 0/],
  [(player) => player.queue({ frames: [] }), /no frames/],
  [(player) => player.goTo(2), /no frame 2. Use 0 to 1/],
  [(player) => player.playTo(0.5), /no frame 0.5/],
  [(player) => player.set({ fps: -1 }), /fps is -1/],
  [(player) => player.set({ rate: NaN }), /rate is NaN/],
  [(player) => player.set({ easing: "swoosh" }), /unknown easing/],
  [(player) => player.set({ clip: "run", frame: 9 }), /no frame 9/],
  [(player) => player.wait("soon"), /wait got soon/],
  [(player) => player.on("complete", () => {}), /unknown event "complete"/],
])("a mistake is named, and the player plays on: %s", (mistake, message) => {
  const { player, run } = setUp(knight, { clip: "idle" });
  expect(() => mistake(player)).toThrow(message);
  expect(run(3)).toBe("0101");
});

test("a clip is found whether its accent is one character or two", () => {
  const image = { url: "", width: 20, height: 10 };
  const atlas = gridAtlas({ image, columns: 2, rows: 1, clips: { "saut\u00E9": { row: 0 } } });
  expect(createPlayer(atlas, { clip: "saute\u0301", manual: true }).getState().clip).toBe("saut\u00E9");
});
