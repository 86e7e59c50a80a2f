// What the benchmark's parts share.

export const CODECS = ["huffman", "lz77", "lz78", "lzw", "adaptive", "arithmetic", "deflate", "markov"];
export const OF_DOCUMENTS = ["kmeans", "partition", "messages"];
export const LESSONS = [...CODECS, "entropy", "search", "compare", ...OF_DOCUMENTS];

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @param {number} bytes */
export const megabytes = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;

/**
 * The memory of the page's largest worker. WebAssembly's memory never shrinks, so this is its peak.
 * @param {import("@playwright/test").Page} page
 */
export async function peakMemory(page) {
  const sizes = page.workers().map((worker) => worker.evaluate(() => Object(self).memory.buffer.byteLength).catch(() => 0));
  return Math.max(...(await Promise.all(sizes)));
}
