// Makes everything that the site serves from /art. What is slow to make is kept in apps/docs/.cache.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bloom } from "./artwork/bloom.mjs";
import { artFolder } from "./artwork/cache.mjs";
import { makeFilm } from "./artwork/film.mjs";
import { makeRenders } from "./artwork/renders.mjs";
import { ridges } from "./artwork/ridges.mjs";
import { sprites } from "./artwork/sprites.mjs";
import { copyTalkFiles } from "./artwork/talk.mjs";

await makeRenders();
await makeFilm();
copyTalkFiles();

const drawings = { ...ridges(), ...(await sprites()), "bloom.json": JSON.stringify(bloom()) };
for (const [name, content] of Object.entries(drawings)) writeFileSync(join(artFolder, name), content);
