import { PDFDocument, PDFHexString, PDFName, type PDFContext, type PDFRef } from 'pdf-lib';
import type { Flow } from './flow.ts';

/** Binds the pages into a file, with links and bookmarks. It carries no date. */
export async function pdfFile({ sheets, sections, type }: Flow, title: string): Promise<Uint8Array> {
  const file = await PDFDocument.create({ updateMetadata: false });
  const { context, catalog } = file;
  file.setTitle(title, { showInWindowTitleBar: true });
  file.setCreator('Searchlight');
  file.setLanguage('en');
  const fonts = type.faces.filter(({ isUsed }) => isUsed).map((face) => [face.key, face.embed(context)] as const);
  const resources = context.register(context.obj({ Font: Object.fromEntries(fonts) }));
  const pages = sheets.map(({ width, height }) => file.addPage([width, height]));
  sheets.forEach(({ content, links, height }, page) => {
    const annotations = links.flatMap(({ box, to }) => {
      const target = to();
      if (!target) return [];
      const Rect = [box.minX, height - box.maxY, box.maxX, height - box.minY].map(Math.round);
      const Dest = [pages[sheets.indexOf(target)].ref, 'Fit'];
      return context.register(context.obj({ Type: 'Annot', Subtype: 'Link', Rect, Border: [0, 0, 0], Dest }));
    });
    const { node } = pages[page];
    node.set(PDFName.of('Resources'), resources);
    node.set(PDFName.of('Contents'), context.register(context.flateStream(content)));
    node.set(PDFName.of('Annots'), context.obj(annotations));
  });
  const marks = sections.map(({ title, page }) => ({ title, page: pages[page].ref }));
  catalog.set(PDFName.of('Outlines'), bookmarks(context, marks));
  return file.save({ objectsPerTick: Infinity });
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
