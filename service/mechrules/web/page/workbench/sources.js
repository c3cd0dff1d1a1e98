// @ts-nocheck
// What a chart is captured from. A source has an `origin`, and gives the pixels of any box.

import { request } from "./api.js";
import { ask, post, session } from "./session.js";

const LARGEST_PDF = 256 * 2 ** 20;

export async function openPdf(file) {
  if (file.size > LARGEST_PDF) throw new Error(`${file.name} is over 256 MiB; split it`);
  const headers = { "Content-Type": "application/pdf", "X-File-Name": encodeURIComponent(file.name) };
  const pdf = await (await request("workbench/pdf", { method: "POST", body: file, headers })).json();
  session.pdfs = [...session.pdfs.filter(({ sha256 }) => sha256 !== pdf.sha256), pdf];
  return pdf;
}

export async function pdfPage({ name, sha256, pages }, page, figure) {
  const { size, caption } = await ask("page", { sha256, page, ...figure });
  return {
    origin: { file: name, sha256, page, size },
    pages,
    caption,
    propose: (box) => ask("propose", { sha256, page, box, ...figure }),
    async pixels(box, width, height) {
      const response = await post("picture", { sha256, page, box, width, height });
      return new ImageData(new Uint8ClampedArray(await response.arrayBuffer()), width, height);
    },
  };
}

function pictureSource(origin, bitmap) {
  return {
    origin,
    propose: async () => ({}),
    async pixels([left, top, right, bottom], width, height) {
      const context = new OffscreenCanvas(width, height).getContext("2d");
      context.fillStyle = "white";
      context.fillRect(0, 0, width, height);
      if (bitmap) context.drawImage(bitmap, left, top, right - left, bottom - top, 0, 0, width, height);
      return context.getImageData(0, 0, width, height);
    },
  };
}

export async function screenshot(file) {
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new Error(`${file.name} is damaged, or is no picture`);
  });
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await file.arrayBuffer()));
  const sha256 = [...digest].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  return pictureSource({ file: file.name.slice(0, 200) || "screenshot", sha256, page: 1, size: [bitmap.width, bitmap.height] }, bitmap);
}

// For a saved capture whose file is not open.
export const blankPage = (origin) => pictureSource(origin, null);
