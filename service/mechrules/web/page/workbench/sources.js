// What a chart is captured from: a PDF's page, a screenshot, or a saved capture's crop.

import { fetchJson } from "./api.js";
import { t } from "./language.js";
import { ask, askForBytes, session } from "./session.js";

/** @import { Message } from "./api.js" */
/** @import { Box } from "./geometry.js" */
/** @import { Pdf } from "./session.js" */

/**
 * @typedef {object} Source
 * @property {{ file: string, sha256: string, page: number, size: number[] }} origin
 * @property {(box: Box) => Promise<Message>} propose What the server reads in a box.
 * @property {(box: Box, width: number, height: number) => Promise<ImageData>} pixels
 * @property {number} [pages]
 * @property {Box} [caption]
 * @property {boolean} [isBlank]
 */

const LARGEST_PDF = 256 * 2 ** 20;
// Enough to read the smallest label.
const CROP_PIXELS = 1200;

/**
 * @param {File} file
 * @returns {Promise<Pdf>}
 */
export async function openPdf(file) {
  if (file.size > LARGEST_PDF) throw new Error(t("{file} is over 256 MiB; split it", { file: file.name }));
  const headers = { "Content-Type": "application/pdf", "X-File-Name": encodeURIComponent(file.name) };
  const pdf = await fetchJson("workbench/pdf", { method: "POST", body: file, headers });
  session.pdfs = [...session.pdfs.filter(({ sha256 }) => sha256 !== pdf.sha256), pdf];
  return pdf;
}

/**
 * @param {Pdf} pdf
 * @param {number} page
 * @param {{ family: string, section: string }} figure
 * @returns {Promise<Source>}
 */
export async function pdfPage({ name, sha256, pages }, page, figure) {
  const { size, caption } = await ask("page", { sha256, page, ...figure });
  return {
    origin: { file: name, sha256, page, size },
    pages,
    caption,
    propose: (box) => ask("propose", { sha256, page, box, ...figure }),
    async pixels(box, width, height) {
      const bytes = await askForBytes("picture", { sha256, page, box, width, height });
      return new ImageData(new Uint8ClampedArray(bytes), width, height);
    },
  };
}

/** @param {number} width @param {number} height */
function blankCanvas(width, height) {
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (
    new OffscreenCanvas(width, height).getContext("2d")
  );
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  return context;
}

/**
 * @param {Source["origin"]} origin
 * @param {ImageBitmap | null} bitmap
 * @param {Box} shown The part of the page that the bitmap shows.
 * @returns {Source}
 */
function pictureSource(origin, bitmap, shown) {
  return {
    origin,
    isBlank: !bitmap,
    propose: async () => ({}),
    async pixels([left, top, right, bottom], width, height) {
      const context = blankCanvas(width, height);
      context.scale(width / (right - left), height / (bottom - top));
      if (bitmap) context.drawImage(bitmap, shown[0] - left, shown[1] - top, shown[2] - shown[0], shown[3] - shown[1]);
      return context.getImageData(0, 0, width, height);
    },
  };
}

/** @param {File} file */
export async function screenshot(file) {
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new Error(t("{file} is damaged, or is no picture", { file: file.name }));
  });
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await file.arrayBuffer()));
  const sha256 = [...digest].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  const size = [bitmap.width, bitmap.height];
  return pictureSource({ file: file.name.slice(0, 200) || "screenshot", sha256, page: 1, size }, bitmap, [
    0,
    0,
    ...size,
  ]);
}

/** @param {Message} capture A saved one, whose PDF is not open. */
export async function savedCrop({ path, origin, box }) {
  const bytes = await askForBytes("crop", { path });
  return pictureSource(origin, bytes.byteLength ? await createImageBitmap(new Blob([bytes])) : null, box);
}

/**
 * A PNG of the box, in base64.
 * @param {Source} source
 * @param {Box} box
 */
export async function cropOf(source, box) {
  if (source.isBlank)
    throw new Error(t("Open {file} first, so that a picture of the chart is kept.", { file: source.origin.file }));
  const sides = [box[2] - box[0], box[3] - box[1]];
  const [width, height] = sides.map((side) => Math.max(1, Math.round((side * CROP_PIXELS) / Math.max(...sides))));
  const context = blankCanvas(width, height);
  context.putImageData(await source.pixels(box, width, height), 0, 0);
  const png = new Uint8Array(await (await context.canvas.convertToBlob()).arrayBuffer());
  return btoa(Array.from(png, (byte) => String.fromCharCode(byte)).join(""));
}
