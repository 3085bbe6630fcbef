import { readReel, type Atlas } from "@scrollreel/core";
import { loadReel } from "../../assets/load-reel.js";

/** A module of its own, so that a bundler can leave the reader and its checks out until a reel is needed. */
export const loadImageReel = (src: string, signal: AbortSignal): Promise<Atlas> => loadReel(src, signal, readReel);
