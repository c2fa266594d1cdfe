import { z } from 'zod';
import { InputError, NoPlanError } from '../support/errors.ts';
import { scheduleSchema, serializeSchedule } from '../schedule/format.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { briefingOf, verdictOf } from './installation/briefing.ts';
import { csvNotes, csvOf } from './tables/csv.ts';
import { figureNotes, figureOf, type Figure } from './figure/figure.ts';
import type { Exported, ExportFormat, ExportOptions } from './formats.ts';
import { installationOf, type Installation } from './installation/installation.ts';
import { onvifFiles, onvifXml } from './onvif/onvif.ts';
import { packReadme, timelineFiles } from './pack.ts';
import { reportPdf } from './pdf/index.ts';
import { planSvg } from './figure/plan-svg.ts';
import { tableOf, type TableName } from './tables/tables.ts';
import { workbookOf } from './tables/xlsx.ts';
import { bytesOf, zipOf, type Content } from './encode/zip.ts';

const DEFAULT_TITLE = 'Searchlight sweep plan';
const EXTENSIONS: Partial<Record<ExportFormat, string>> = { onvif: 'xml', pack: 'zip' };

/** For a schedule that is proved. */
export async function write(schedule: Schedule, format: ExportFormat, options: ExportOptions): Promise<Exported> {
  const writers = new Writers(schedule, options);
  const bytes = bytesOf(await writers[format]());
  return { bytes, extension: EXTENSIONS[format] ?? format, notes: [...writers.notes] };
}

/** A method a format. The files of a pack share what is worked out for any of them. */
class Writers {
  readonly notes = new Set<string>();
  private readonly schedule: Schedule;
  private readonly options: ExportOptions;
  private readonly title: string;
  private readonly installation: Installation;
  private laidOut?: Figure;

  constructor(schedule: Schedule, options: ExportOptions) {
    this.schedule = schedule;
    this.options = options;
    this.title = options.title?.trim() || DEFAULT_TITLE;
    this.installation = installationOf(schedule);
    this.note(this.installation.warnings);
  }

  csv(name: TableName = this.options.table ?? 'timelines'): string {
    const table = tableOf(name, this.installation);
    this.note(csvNotes(table));
    return csvOf(table);
  }

  xlsx(): Uint8Array {
    const { schedule, installation } = this;
    const tables = (['devices', 'timelines', 'materials'] as const).map((name) => tableOf(name, installation));
    const briefing = briefingOf(schedule, installation).flatMap(([topic, sentences]) =>
      sentences.map((sentence) => [topic, sentence]),
    );
    const columns = [
      { key: 'topic', heading: 'Topic' },
      { key: 'note', heading: 'Note' },
    ];
    return workbookOf([...tables, { title: 'Notes', columns, rows: [['Title', this.title], ...briefing] }]);
  }

  async dxf(): Promise<string> {
    const { overlayDxf } = await import('./figure/overlay-dxf.ts');
    return overlayDxf(this.figure(), this.schedule.source.metresPerUnit);
  }

  svg(): string {
    const { schedule, installation } = this;
    const { doubts, warnings } = installation;
    const verdict = `${verdictOf(schedule, installation)} This rests on the assumptions in the report.`;
    const doubted = doubts.length > 0 ? [`Open doubts about the floor, listed in the report: ${doubts.length}.`] : [];
    return planSvg(this.figure(), installation, this.title, [verdict, ...doubted, ...warnings]);
  }

  async pdf(): Promise<Uint8Array> {
    const { paper = 'A4', loadFonts } = this.options;
    if (!loadFonts) throw new TypeError('A PDF needs fonts: pass the option loadFonts.');
    const { bytes, notes } = await reportPdf(this.schedule, { paper, title: this.title, fonts: await loadFonts() });
    this.note(notes);
    return bytes;
  }

  onvif(): string {
    return onvifXml(this.schedule, this.options.generic);
  }

  json(): string {
    return serializeSchedule(this.schedule);
  }

  async pack(): Promise<Uint8Array> {
    const { schedule, installation } = this;
    const files = {
      'report.pdf': await this.pdf(),
      'plan.svg': this.svg(),
      'overlay.dxf': await this.dxf(),
      'tables.xlsx': this.xlsx(),
      'devices.csv': this.csv('devices'),
      'materials.csv': this.csv('materials'),
      'timelines.csv': this.csv('timelines'),
      ...timelineFiles(installation),
      ...this.onvifFolder(),
      'schedule.json': this.json(),
      'schedule.schema.json': `${JSON.stringify(z.toJSONSchema(scheduleSchema, { io: 'input' }), null, 2)}\n`,
    };
    const notes = [...this.notes].filter((note) => !installation.warnings.includes(note));
    const readme = packReadme(this.title, Object.keys(files), briefingOf(schedule, installation), notes);
    return zipOf({ 'README.txt': readme, ...files });
  }

  /** A step list can be refused for a schedule that is proved, and the rest of the pack is still of use. */
  private onvifFolder(): Record<string, Content> {
    try {
      return Object.fromEntries(Object.entries(onvifFiles(this.schedule)).map(([name, xml]) => [`onvif/${name}`, xml]));
    } catch (error) {
      if (!(error instanceof InputError || error instanceof NoPlanError)) throw error;
      this.note([`The pack has no ONVIF files. ${error.message}`]);
      return {};
    }
  }

  private figure(): Figure {
    this.laidOut ??= figureOf(this.schedule, this.installation);
    this.note(figureNotes(this.laidOut));
    return this.laidOut;
  }

  private note(sentences: string[]): void {
    for (const sentence of sentences) this.notes.add(sentence);
  }
}
