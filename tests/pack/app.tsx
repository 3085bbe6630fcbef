import { createRoot } from "react-dom/client";
import { ImageSequence, loadAssets, Sprite } from "scrollreel";

const root = createRoot(document.getElementById("root"));

/** Shows one of the components for each frame, in a column. */
window.show = ({ component, count, width, height, ...props }) => {
  const Component = { Sprite, ImageSequence }[component];
  root.render(
    Array.from({ length: count }, (_, index) => (
      <div key={JSON.stringify([index, component, props])} style={{ width, height, display: "flex" }}>
        <Component {...props} progress={(index + 0.5) / count} alt="" />
      </div>
    )),
  );
};

/** What each player says of a file that it cannot show. */
window.refusals = async (src) => {
  const errors = [await loadAssets({ film: src }).catch((error) => error)];
  for (const Component of [Sprite, ImageSequence]) {
    errors.push(await new Promise((onError) => root.render(<Component src={src} alt="" onError={onError} />)));
  }
  return errors.map(({ message }) => message);
};
