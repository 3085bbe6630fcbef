/** Each frame of an animated image, on a brown ground, as RGB. */
window.animationFrames = async (url) => {
  const decoder = new ImageDecoder({ data: await (await fetch(url)).arrayBuffer(), type: "image/png" });
  await decoder.tracks.ready;
  const frames = [];
  for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
    const { image } = await decoder.decode({ frameIndex });
    const { displayWidth: width, displayHeight: height } = image;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.fillStyle = "#804020";
    context.fillRect(0, 0, width, height);
    context.drawImage(image, 0, 0);
    image.close();
    frames.push([...context.getImageData(0, 0, width, height).data].filter((_, index) => index % 4 < 3));
  }
  return frames;
};

/** The colour in the middle of each quarter of a video's first frame, as RGB. */
window.videoPatches = async (src) => {
  const video = Object.assign(document.createElement("video"), { src, muted: true });
  document.getElementById("root").replaceChildren(video);
  await new Promise((resolve, reject) => {
    video.requestVideoFrameCallback(resolve);
    video.onerror = () => reject(new Error(video.error.message));
  });
  const context = new OffscreenCanvas(12, 1).getContext("2d");
  context.drawImage(video, 0, 0, 12, 1);
  return [1, 4, 7, 10].flatMap((x) => [...context.getImageData(x, 0, 1, 1).data.subarray(0, 3)]);
};
