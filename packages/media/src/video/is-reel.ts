const VIDEO_ENDINGS = [".mp4", ".m4v", ".mov", ".webm", ".mkv"];

async function startsLikeJson(url: string, signal: AbortSignal): Promise<boolean> {
  const response = await fetch(url, { signal, headers: { range: "bytes=0-63" } });
  const reader = response.body?.getReader();
  const first = await reader?.read();
  await reader?.cancel();
  const start = new TextDecoder().decode(first?.value?.subarray(0, 64));
  return response.ok && start.trimStart().startsWith("{");
}

/** Whether an address is that of a reel, and not of a video. Where its ending does not tell, the first bytes do. */
export async function isReel(url: string, signal: AbortSignal): Promise<boolean> {
  const path = url.replace(/[?#].*/, "").toLowerCase();
  if (path.endsWith(".json")) return true;
  if (VIDEO_ENDINGS.some((ending) => path.endsWith(ending))) return false;
  // Loading it as a video then fails too, with a message that names the cause.
  return startsLikeJson(url, signal).catch(() => false);
}
