// One small building in each format: two rooms of 10 by 6 m in all, with a door between them.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import * as cad from '@node-projects/acad-ts';
import { PDFDocument, PDFName, PDFString, StandardFonts, degrees } from 'pdf-lib';
import { answerRead, loadSource, type StartReader } from '../../core/index.ts';
import { at, dxf, line, polyline, record, rectangle, type Pairs } from '../support/dxf.ts';

/** In metres, as x0, y0, x1, y1. The partition has a doorway from y = 2 to 2.9. */
const [OUTSIDE, INSIDE] = [
  [-0.2, -0.2, 10.2, 6.2],
  [0, 0, 10, 6],
];
const PARTITION = [
  [6, 0, 6.15, 2],
  [6, 2.9, 6.15, 6],
];
export const AREA = 60 - 0.15 * 5.1;

const files = { locate: (path) => resolve('node_modules', path), read: (path) => readFile(files.locate(path)) };

export const inThisThread: StartReader = (request, hear) => {
  void answerRead(request, files, hear);
  return () => {};
};

export const load = (bytes: Uint8Array, choice = {}) => loadSource({ name: 'plan', bytes, ...choice }, inThisThread);

export const outline = ([x0, y0, x1, y1]: number[], fields = {}) =>
  polyline(rectangle([x0, y0], [x1, y1]), { 8: 'A-WALL', 70: 1, ...fields });

export const shell = (fields = {}): Pairs[] => [outline(OUTSIDE, fields), outline(INSIDE, fields)];
export const partition = (fields = {}): Pairs[] => PARTITION.map((box) => outline(box, fields));
export const door = (): Pairs[] => [
  record('ARC', { 8: 'A-DOOR', 40: 0.9, 50: 0, 51: 90 }, at([6.15, 2])),
  line([6.15, 2], [7.05, 2], { 8: 'A-DOOR' }),
];

export const madeDxf = (entities = [...shell(), ...partition(), ...door()], more = {}) =>
  dxf({ header: { $ACADVER: [1, 'AC1015'], $INSUNITS: [70, 6] }, entities, ...more });

/** The building, and a wall across it on a frozen layer whose name a DXF table may not hold. */
export function madeDwg(version = cad.ACadVersion.AC1018, [east, north] = [0, 0]) {
  const document = new cad.CadDocument(version);
  document.header.insUnits = 6;
  const [walls, doors, old] = ['A-WALL', 'A-DOOR', '\\U+5899 old'].map((name) => new cad.Layer(name));
  old.layerFlags = 1;
  for (const layer of [walls, doors, old]) document.layers.add(layer);
  const point = ([x, y]) => new cad.XYZ(x + east, y + north, 0);
  const add = (entity, fields) => document.entities.add(Object.assign(entity, fields));
  const addLine = (from, to, layer) => add(new cad.Line(), { startPoint: point(from), endPoint: point(to), layer });
  for (const [x0, y0, x1, y1] of [OUTSIDE, INSIDE, ...PARTITION]) {
    rectangle([x0, y0], [x1, y1]).forEach((corner, index, all) => addLine(corner, all[(index + 1) % 4], walls));
  }
  addLine([3, 0], [3, 6], old);
  addLine([6.15, 2], [7.05, 2], doors);
  // The library's writer turns this normal's 7.2e-20 into 7.2e-2 unless it is given a precision.
  const normal = new cad.XYZ(7.2e-20, 0, 1);
  add(new cad.Arc(), {
    center: point([6.15, 2]),
    radius: 0.9,
    startAngle: 0,
    endAngle: Math.PI / 2,
    normal,
    layer: doors,
  });
  return cad.DwgWriter.writeToBuffer(document);
}

/** Points in a metre at 1:100, and where the building's origin lies on the page. */
export const [POINTS, LEFT, BOTTOM] = [720 / 25.4, 200, 200];
export const onPage = (x: number, y: number) => [LEFT + x * POINTS, BOTTOM + y * POINTS];
export const box = ([x0, y0, x1, y1]: number[]) =>
  `${onPage(x0, y0).join(' ')} ${(x1 - x0) * POINTS} ${(y1 - y0) * POINTS} re`;
export const stroke = (from: number[], to: number[]) => `${onPage(...from).join(' ')} m ${onPage(...to).join(' ')} l S`;
export const text = (words: string, [x, y]: number[], size = 8) => `BT /F ${size} Tf ${x} ${y} Td (${words}) Tj ET`;

const swing = Array.from({ length: 9 }, (_, step) => [
  6.15 + 0.9 * Math.cos((step * Math.PI) / 16),
  2 + 0.9 * Math.sin((step * Math.PI) / 16),
]);
export const PDF_WALLS = `1 w ${[OUTSIDE, INSIDE, ...PARTITION].map((each) => `${box(each)} S`).join(' ')}`;
/** Its swing is short strokes, as a printer driver leaves it. */
export const PDF_DOOR = `0.3 w ${[[6.15, 2], ...swing].map((from, index) => (swing[index] ? stroke(from, swing[index]) : '')).join(' ')}`;
export const PDF_PLAN = `${PDF_WALLS} ${PDF_DOOR} ${text('Office', onPage(2, 3))}`;
export const PDF_SCAN = 'q 700 0 0 500 70 50 cm /Scan Do Q';

/** A4 pages from their operators. Each of `layers` is /L0, /L1 and so on, and is off if its name ends in "off". */
export async function madePdf(
  pages = [`${PDF_PLAN} ${text('Scale 1:100', [200, 100])}`],
  { layers = [], turn = 0 } = {},
) {
  const pdf = await PDFDocument.create();
  const { context } = pdf;
  const font = await pdf.embedFont(StandardFonts.Helvetica);
  const groups = layers.map((name) => context.register(context.obj({ Type: 'OCG', Name: PDFString.of(name) })));
  const OFF = groups.filter((_, index) => layers[index].endsWith('off'));
  if (layers.length > 0) pdf.catalog.set(PDFName.of('OCProperties'), context.obj({ OCGs: groups, D: { OFF } }));
  const image = { Subtype: 'Image', Width: 2, Height: 2, ColorSpace: 'DeviceGray', BitsPerComponent: 8 };
  const Scan = context.register(context.stream(Uint8Array.of(0, 255, 255, 0), image));
  const Properties = Object.fromEntries(groups.map((group, index) => [`L${index}`, group]));
  for (const operators of pages) {
    const page = pdf.addPage([842, 595]);
    page.setRotation(degrees(turn));
    page.node.set(PDFName.of('Resources'), context.obj({ Font: { F: font.ref }, XObject: { Scan }, Properties }));
    page.node.set(PDFName.of('Contents'), context.register(context.stream(operators)));
  }
  return pdf.save();
}

/** In millimetres, with the upper storey listed first. Only the ground floor has the partition, its door and a space. */
export function madeIfc({ storeyShift = 0, hasEntrance = false } = {}) {
  const lines = [];
  const add = (entity: string) => `#${lines.push(`#${lines.length + 1}=${entity};`)}`;
  const real = (metres: number) => (1000 * metres).toFixed(1);
  const root = (name: string) => `'${String(lines.length).padStart(22, '0')}',$,'${name}',$`;
  const axes = (z = 0) => add(`IFCAXIS2PLACEMENT3D(${add(`IFCCARTESIANPOINT((0.,0.,${real(z)}))`)},$,$)`);
  const place = (z: number) => add(`IFCLOCALPLACEMENT($,${axes(z)})`);
  const context = add(`IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,${axes()},$)`);
  const units = add(`IFCUNITASSIGNMENT((${add('IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)')}))`);
  const project = add(`IFCPROJECT(${root('Project')},$,$,$,(${context}),${units})`);
  const product = (type, name, [x0, y0, x1, y1], z, height, rest) => {
    const corners = rectangle([x0, y0], [x1, y1]).map(([x, y]) => add(`IFCCARTESIANPOINT((${real(x)},${real(y)}))`));
    const profile = add(`IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,${add(`IFCPOLYLINE((${[...corners, corners[0]]}))`)})`);
    const solid = add(`IFCEXTRUDEDAREASOLID(${profile},${axes()},${add('IFCDIRECTION((0.,0.,1.))')},${real(height)})`);
    const body = add(`IFCSHAPEREPRESENTATION(${context},'Body','SweptSolid',(${solid}))`);
    const [placement, shape] = [place(z), add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${body}))`)];
    return add(`${type}(${root(name)},$,${placement},${shape},${rest})`);
  };
  const wall = (plan, z) => product('IFCWALL', 'Wall', plan, z, 3, '$,$');
  const storeys = [3.2, 0].map((z) => {
    const placement = place(z + storeyShift);
    const storey = add(`IFCBUILDINGSTOREY(${root(z ? 'Loft' : 'Ground')},$,${placement},$,$,.ELEMENT.,${real(z)})`);
    const sides = [
      [-0.2, -0.2, 10.2, 0],
      [-0.2, 6, 10.2, 6.2],
      [-0.2, 0, 0, 6],
      [10, 0, 10.2, 6],
    ];
    const elements = sides.map((side) => wall(side, z));
    if (z === 0) {
      const doorway = [6, 2, 6.15, 2.9];
      const host = wall([6, 0, 6.15, 6], z);
      const opening = product('IFCOPENINGELEMENT', 'Opening', [5.9, 2, 6.25, 2.9], z, 2.1, '$,$');
      add(`IFCRELVOIDSELEMENT(${root('')},${host},${opening})`);
      elements.push(host, product('IFCDOOR', 'Door', doorway.with(2, 6.04), z, 2.1, '$,$,$,$,$,$'));
      if (hasEntrance) {
        const gap = product('IFCOPENINGELEMENT', 'Opening', [2, -0.3, 2.9, 0.1], z, 2.1, '$,$');
        add(`IFCRELVOIDSELEMENT(${root('')},${elements[0]},${gap})`);
        elements.push(product('IFCDOOR', 'Entrance', [2, -0.2, 2.9, -0.15], z, 2.1, '$,$,$,$,$,$'));
      }
      const space = product('IFCSPACE', '101', [0, 0, 6, 6], z, 3, "'B\\X2\\00FC\\X0\\ro',.ELEMENT.,$,$");
      add(`IFCRELAGGREGATES(${root('')},${storey},(${space}))`);
    }
    add(`IFCRELCONTAINEDINSPATIALSTRUCTURE(${root('')},(${elements}),${storey})`);
    return storey;
  });
  add(`IFCRELAGGREGATES(${root('')},${project},(${storeys}))`);
  const header = "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('IFC4'));";
  return Buffer.from(
    `ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${lines.join('\n')}\nENDSEC;\nEND-ISO-10303-21;\n`,
  );
}
