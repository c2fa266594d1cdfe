import { PDFDocument, PDFHexString, PDFName, type PDFContext, type PDFImage, type PDFRef } from 'pdf-lib';
import { centreOf, sizeOf } from '../../../geometry/boxes.ts';
import type { Box } from '../../../geometry/point.ts';
import type { Flow } from './flow.ts';
import { embedLogo } from './logo.ts';

/** Binds the pages into a file, with links and bookmarks. It carries no date. */
export async function pdfFile(
  { sheets, sections, type }: Flow,
  title: string,
  logoBytes?: Uint8Array,
): Promise<Uint8Array> {
  const file = await PDFDocument.create({ updateMetadata: false });
  const { context, catalog } = file;
  file.setTitle(title, { showInWindowTitleBar: true });
  file.setCreator('Searchlight');
  file.setLanguage('en');
  const fonts = type.faces.filter(({ isUsed }) => isUsed).map((face) => [face.key, face.embed(context)] as const);
  const logo = logoBytes ? await embedLogo(file, logoBytes) : null;
  const resources = context.register(
    context.obj({ Font: Object.fromEntries(fonts), XObject: logo ? { Logo: logo.ref } : {} }),
  );
  const pages = sheets.map(({ width, height }) => file.addPage([width, height]));
  sheets.forEach(({ content, links, logos, height }, page) => {
    const annotations = links.flatMap(({ box, to }) => {
      const target = to();
      if (!target) return [];
      const Rect = [box.minX, height - box.maxY, box.maxX, height - box.minY].map(Math.round);
      const Dest = [pages[sheets.indexOf(target)].ref, 'Fit'];
      return context.register(context.obj({ Type: 'Annot', Subtype: 'Link', Rect, Border: [0, 0, 0], Dest }));
    });
    const { node } = pages[page];
    node.set(PDFName.of('Resources'), resources);
    const operators = [content, ...(logo ? logos.map((box) => showLogo(logo, box, height)) : [])];
    node.set(PDFName.of('Contents'), context.register(context.flateStream(operators.join('\n'))));
    node.set(PDFName.of('Annots'), context.obj(annotations));
  });
  const marks = sections.map(({ title, storey, page }) => ({
    title: storey ? `${storey}: ${title}` : title,
    page: pages[page].ref,
  }));
  catalog.set(PDFName.of('Outlines'), bookmarks(context, marks));
  return file.save({ objectsPerTick: Infinity });
}

/** As large as fits, in the middle of the box. */
function showLogo(logo: PDFImage, box: Box, pageHeight: number): string {
  const { width, height } = logo.scaleToFit(...sizeOf(box));
  const [x, y] = centreOf(box);
  const matrix = [width, 0, 0, height, x - width / 2, pageHeight - y - height / 2];
  return `q ${matrix.map((value) => value.toFixed(2)).join(' ')} cm /Logo Do Q`;
}

function bookmarks(context: PDFContext, marks: readonly { title: string; page: PDFRef }[]): PDFRef {
  const root = context.nextRef();
  const refs = marks.map(() => context.nextRef());
  marks.forEach(({ title, page }, index) => {
    const links = { Parent: root, Prev: refs[index - 1], Next: refs[index + 1] };
    context.assign(refs[index], context.obj({ Title: PDFHexString.fromText(title), Dest: [page, 'Fit'], ...links }));
  });
  context.assign(root, context.obj({ Type: 'Outlines', First: refs[0], Last: refs.at(-1), Count: refs.length }));
  return root;
}
