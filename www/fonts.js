// Atkinson Hyperlegible, under names of our own so that it changes nothing in a host page.

import mono from "@fontsource-variable/atkinson-hyperlegible-mono/files/atkinson-hyperlegible-mono-latin-wght-normal.woff2";
import sans from "@fontsource-variable/atkinson-hyperlegible-next/files/atkinson-hyperlegible-next-latin-wght-normal.woff2";

export const FONTS = Object.entries({ "Bitwalk Sans": sans, "Bitwalk Mono": mono });
export const WEIGHTS = "400 700";

/** CSS that embeds the fonts in an exported file. */
export function fontFaces() {
  const faces = FONTS.map(
    ([family, base64]) =>
      `@font-face{font-family:"${family}";font-weight:${WEIGHTS};src:url(data:font/woff2;base64,${base64})}`,
  );
  return faces.join("");
}
