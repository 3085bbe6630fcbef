import { expect, test, vi } from "vitest";
import { createPacketSender } from "../../src/video/decode/packet-sender.js";

/** Ten packets, each with its place for its time. Those from `late` on wait until they are let in. */
function rig(late = Infinity) {
  const batches = [];
  let letIn;
  const arrival = new Promise((resolve) => {
    letIn = resolve;
  });
  async function* packetsFrom(first) {
    for (let time = first; time < 10; time++) {
      if (time >= late) await arrival;
      yield { time };
    }
  }
  const record = ({ packets, ...rest }) => batches.push({ ...rest, times: packets.map(({ time }) => time) });
  return { batches, letIn, send: createPacketSender({ packetsFrom }, record, new AbortController().signal) };
}

test("packets at hand go in one batch, and the last batch says so", async () => {
  const { batches, send } = rig();
  await send(5, 8);
  await send(8, 12);
  expect(batches).toEqual([
    { start: 5, times: [5, 6, 7], isLast: false },
    { start: 8, times: [8, 9], isLast: true },
  ]);
});

test("what has arrived does not wait for the rest, and a request that was given up sends no more", async () => {
  const { batches, letIn, send } = rig(6);
  const first = send(4, 8);
  await vi.waitFor(() => expect(batches).toHaveLength(1));
  await send(0, 2);
  letIn();
  await first;
  expect(batches.map(({ times }) => times)).toEqual([
    [4, 5],
    [0, 1],
  ]);
});
