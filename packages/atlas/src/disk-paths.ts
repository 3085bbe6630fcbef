// Exporters can write an image's path on the artist's own disk. That cannot be fetched, but the image usually travels
// beside its data.

/** Starts that no address on a site has. */
const diskRoots = [
  /^[a-z]:[\\/]/i,
  /^file:/i,
  // A Windows share, and its long form `\\?\C:\`.
  /^\\\\/,
  /^~[\\/]/,
  /^\/(Users|Volumes)\//,
];

/** Starts that are nearly always on a disk, though a site could use them. */
const likelyDiskRoots = [
  /^\/(users|home|mnt)\/[^/]+\//i,
  /^\/(root|tmp|cygdrive|run\/media|(private\/)?var\/folders|private\/tmp)\//,
  // A share with its slashes turned. A host on the web has a dot or a port.
  /^\/\/(?!localhost\/)[^/.:]+\//i,
];

function fileName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1).replace(/^file:/i, "");
}

/** The file's name alone if the path is certainly on a disk, or else the path as it is. */
export function withoutDiskFolder(path: string): string {
  return diskRoots.some((root) => root.test(path)) ? fileName(path) : path;
}

/** The same for a path from an exporter, where likely is enough, unless the data is itself served from that root. */
export function withoutExportFolder(path: string, dataUrl: string): string {
  for (const root of likelyDiskRoots) {
    if (!root.test(path)) continue;
    const topFolder = path.slice(0, path.indexOf("/", 2) + 1);
    const dataPath = path.startsWith("//") ? dataUrl.replace(/^\w+:/, "") : dataUrl.replace(/^(\w+:)?\/\/[^/]*/, "");
    return dataPath.startsWith(topFolder) ? path : fileName(path);
  }
  return withoutDiskFolder(path);
}
