/** All that the script may load. */
export const FILES = ["bitwalk-page.wasm", "bitwalk-engine.wasm", "bitwalk-en.txt", "bitwalk-pt.txt", "bitwalk-es.txt"];

/**
 * The whole product as one HTML document.
 * @param {{ script: string, files: string[], link?: string }} parts `files` has each of FILES in base64. `link` is the lesson that it opens on.
 */
export function offlinePage({ script, files, link = "" }) {
  // Spelled apart, since this source itself ends up inside a script element.
  const close = ["<", "/script>"].join("");
  const open = ["<", "script"].join("");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>bitwalk</title>
<div data-bitwalk-page="${link.replaceAll("&", "&amp;")}"></div>
${FILES.map((name, index) => `${open} type="application/octet-stream" data-bitwalk-file="${name}">${files[index]}${close}`).join("\n")}
${open}>${script}${close}
</html>
`;
}
