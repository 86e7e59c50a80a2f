// Offers files for download.

/** @type {Record<string, string>} */
const TYPES = { svg: "image/svg+xml", csv: "text/csv", tex: "application/x-tex", html: "text/html" };

/** A PNG has this many pixels for each of the SVG's, which is sharp on a slide. */
const PNG_SCALE = 2;

/**
 * @param {string} name
 * @param {string} content SVG, if the name ends in `.png`.
 */
export async function save(name, content) {
  const extension = name.slice(name.lastIndexOf(".") + 1);
  const blob = extension === "png" ? await rasterize(content) : new Blob([content], { type: TYPES[extension] });
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {string} svg */
async function rasterize(svg) {
  const image = Object.assign(new Image(), { src: `data:${TYPES.svg},${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
