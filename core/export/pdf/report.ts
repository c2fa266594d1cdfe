import type { Schedule } from '../../schedule/schedule.ts';
import { pdfFile } from './file.ts';
import { Flow } from './flow.ts';
import type { PdfOptions, PdfReport } from './index.ts';
import { table } from './table.ts';
import { Typesetter } from './typesetter.ts';

export async function writeReport(schedule: Schedule, { paper, title, fonts }: PdfOptions): Promise<PdfReport> {
  const flow = new Flow(paper, new Typesetter(fonts));
  flow.newPage();
  flow.section('Device schedule');
  table(
    flow,
    [{ title: 'Device' }, { title: 'x (m)', align: 'right' }, { title: 'y (m)', align: 'right' }],
    schedule.devices.map(({ id, x, y }) => [id, x.toFixed(2), y.toFixed(2)]),
  );
  flow.footers(title);
  return { bytes: await pdfFile(flow, title), notes: flow.type.notes() };
}
