import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { root } from "../../scripts/run.mjs";
import { expect, test } from "./site-test.js";

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

// `site` is asked for so that the artwork is not drawn twice at once.
test("npm start serves the site on the port given, with no warning from development React", async ({
  page,
  problems,
  site: _,
}) => {
  test.slow();
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const server = spawn(
    process.execPath,
    [join(root, "scripts/start.mjs"), "--host", "127.0.0.1", "--port", `${port}`],
    { cwd: root },
  );
  try {
    await expect
      .poll(
        () =>
          fetch(url).then(
            ({ status }) => status,
            () => 0,
          ),
        { timeout: 120_000 },
      )
      .toBe(200);
    await page.goto(url);
    await expect(page.getByTestId("hero-frame")).toHaveText(/Frame 01 \/ [1-9]/, { timeout: 60_000 });
    await page.goto(`${url}/scrubber`);
    await expect(page.getByTestId("position")).toHaveText("1 / 24", { timeout: 60_000 });
    expect(problems).toEqual([]);
    expect(await (await fetch(`${url}/docs/pack/`)).text()).toContain("<title>scrollreel-pack");
    expect((await fetch(`${url}/no/such/page/`)).status).toBe(404);
  } finally {
    server.kill();
  }
});
