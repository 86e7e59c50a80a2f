/**
 * The whole product as one HTML document.
 * @param {{ script: string, wasmBase64: string, link?: string }} parts `link` is the lesson that it opens on.
 */
export function offlinePage({ script, wasmBase64, link = "" }) {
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
${open} type="application/octet-stream" data-bitwalk-wasm>${wasmBase64}${close}
${open}>${script}${close}
</html>
`;
}
