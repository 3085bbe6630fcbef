import { Application, Assets, Sprite } from "pixi.js";

/** Draws a clip's frames in a column, with Pixi's own loader and nothing of ours. */
window.show = async ({ src, clip, width, height }) => {
  const first = await Assets.load(src);
  const pages = [first, ...first.linkedSheets];
  const textures = pages.flatMap((page) => page.animations[clip] ?? []);
  textures.sort((a, b) => a.label.localeCompare(b.label, "en", { numeric: true }));
  const app = new Application();
  await app.init({
    width,
    height: height * textures.length,
    background: "white",
    autoStart: false,
    preserveDrawingBuffer: true,
  });
  textures.forEach((texture, index) => app.stage.addChild(new Sprite({ texture, y: index * height })));
  app.render();
  document.getElementById("root").append(app.canvas);
  return pages.length;
};
