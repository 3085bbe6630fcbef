import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/run.mjs";

export interface Scratch {
  folder: string;
  /** Writes files, by their paths within the folder. */
  write(files: Record<string, string | Uint8Array>): void;
  /** Runs a command there, with the folder's own tools on PATH. Gives its stdout, or rejects with all it printed. */
  run(command: string, args: string[], env?: Record<string, string>): Promise<string>;
  /** `npm install`, as a user runs it. */
  install(...packages: string[]): Promise<string>;
  remove(): void;
}

const folders = new Set<string>();
const remove = (folder: string) => {
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  folders.delete(folder);
};
process.on("exit", () => folders.forEach(remove));

/** The environment of a user's shell: without the checkout's tools, and what `npm test` or a git hook adds. */
export function environmentFor(folder: string): NodeJS.ProcessEnv {
  const inherited = /^(npm_(package|lifecycle|config_local_prefix)|NODE_(ENV|PATH)$|FORCE_COLOR$|GIT_(DIR|INDEX|WORK))/;
  const path = process.env.PATH!.split(delimiter).filter((entry) => !entry.startsWith(root));
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name))),
    PATH: [join(folder, "node_modules/.bin"), ...path].join(delimiter),
  };
}

function runIn(cwd: string, command: string, args: string[], env = {}): Promise<string> {
  const options = { cwd, env: { ...environmentFor(cwd), ...env }, maxBuffer: 2 ** 26 };
  return new Promise((resolve, reject) =>
    execFile(command, args, options, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    ),
  );
}

/** A folder outside the checkout, removed at the latest when this process ends. `template` is copied into it. */
export function scratchFolder(template?: string): Scratch {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "scrollreel-scratch-")));
  folders.add(folder);
  const filter = (path: string) => !/[\\/](node_modules|\.next|package-lock\.json)$/.test(path);
  if (template) cpSync(join(root, template), folder, { recursive: true, filter });
  const run: Scratch["run"] = (command, args, env) => runIn(folder, command, args, env);
  return {
    folder,
    run,
    write(files) {
      for (const [path, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        writeFileSync(join(folder, path), content);
      }
    },
    install: (...packages) => run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...packages]),
    remove: () => remove(folder),
  };
}

/** An npm project in a scratch folder: a copy of `template`, named from the project's root, or an empty one. */
export function scratchApp(template?: string): Scratch {
  const app = scratchFolder(template);
  const manifest = JSON.stringify({ name: "scratch", private: true, type: "module" });
  if (!existsSync(join(app.folder, "package.json"))) app.write({ "package.json": manifest });
  return app;
}

/** `name@version` for each package, as the workspace has it, so that a new release cannot break a test. */
export function pinned(...names: string[]): string[] {
  const members = ["", "tests", ...readdirSync(join(root, "packages")).map((name) => `packages/${name}`)];
  return names.map((name) => {
    const manifest = members.map((member) => join(root, member, "node_modules", name, "package.json")).find(existsSync);
    if (!manifest) throw new Error(`No member of the workspace has installed ${name}.`);
    return `${name}@${JSON.parse(readFileSync(manifest, "utf8")).version}`;
  });
}

async function pack(): Promise<string> {
  if (!existsSync(join(root, "dist"))) await runIn(root, process.execPath, ["scripts/build.mjs"]);
  // Some npm versions run `prepare` even under --ignore-scripts, which would empty dist/ under another test.
  const stage = scratchFolder();
  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  for (const name of [...manifest.files, "LICENSE", "README.md"].filter((file) => existsSync(join(root, file)))) {
    cpSync(join(root, name), join(stage.folder, name), { recursive: true });
  }
  stage.write({ "package.json": JSON.stringify({ ...manifest, scripts: {} }) });
  await stage.run("npm", ["pack"]);
  return join(stage.folder, `${manifest.name}-${manifest.version}.tgz`);
}

let packed: Promise<string> | undefined;

/** The path of the `scrollreel` tarball, packed once for each process from dist/, which `npm test` builds first. */
export function tarball(): Promise<string> {
  return (packed ??= pack());
}

/** A `git+file://` URL of the files as they are now. It needs no branch or history of the checkout. */
export async function gitUrl(): Promise<string> {
  const repository = scratchFolder();
  const listed = await runIn(root, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of listed.split("\0").filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(repository.folder, file));
  }
  const settings = ["user.name=Test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], ["commit", "--message=Snapshot"]]) {
    await repository.run("git", [...settings.flatMap((setting) => ["-c", setting]), ...args]);
  }
  return `git+${pathToFileURL(repository.folder)}`;
}
