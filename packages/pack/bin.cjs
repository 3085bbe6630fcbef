#!/usr/bin/env node
// sharp encodes on Node's thread pool, which has 4 threads unless this is set before its first use. Loading an ES
// module uses the pool, so this file is CommonJS.
process.env.UV_THREADPOOL_SIZE ??= String(require("node:os").availableParallelism() + 2);
import("./dist/cli/main.js");
