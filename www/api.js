// The global `bitwalk`.

import { connect } from "./channel.js";

/** @type {import("./channel.js").Channel | undefined} */
let shared;

/**
 * @param {import("./worker.js").Call} name
 * @param {unknown} request
 */
async function call(name, request) {
  const channel = (shared ??= connect("engine"));
  try {
    return await channel.call(name, request);
  } catch (error) {
    if (error instanceof DOMException) throw Object.assign(new Error(error.message), { code: "bad-request" });
    if (shared === channel && ["stopped", "not-loaded"].includes(Object(error).code)) {
      shared = undefined;
      channel.close();
    }
    throw error;
  }
}

export const publicApi = Object.freeze({
  run: (/** @type {unknown} */ request) => call("run", request),
  svg: (/** @type {unknown} */ request) => call("svg", request),
  compress: (/** @type {unknown} */ request) => call("compress", request),
  decompress: (/** @type {unknown} */ file) => call("decompress", file),
});
