export type { Curve, Drawing, Insert, Label, PrintedPage } from './drawing.ts';
export { readDxf } from './dxf/read-dxf.ts';
export { libraryFormatOf, type LibraryFiles, type ListedPlan } from './formats.ts';
export { withPdf } from './pdf/document.ts';
export { formatScale, parseScale } from './pdf/scale-text.ts';
export { answerRead, type ReadMessage, type ReadRequest, type StartReader } from './read-apart.ts';
