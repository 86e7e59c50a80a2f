// Offers files for download.

/** @type {Record<string, string>} */
const TYPES = { svg: "image/svg+xml", png: "image/png", csv: "text/csv", tex: "application/x-tex", html: "text/html" };

/** A PNG has this many pixels for each of the SVG's, which is sharp on a slide. */
const PNG_SCALE = 2;

/**
 * @param {string} name
 * @param {BlobPart} content
 */
export async function save(name, content) {
  const type = TYPES[name.slice(name.lastIndexOf(".") + 1)] ?? "application/octet-stream";
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {string} name
 * @param {Uint8Array} svg
 */
export async function savePng(name, svg) {
  await save(name, await rasterize(new TextDecoder().decode(svg)));
}

/** @param {string} svg */
async function rasterize(svg) {
  const image = Object.assign(new Image(), { src: `data:${TYPES.svg},${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
