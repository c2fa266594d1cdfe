import { z } from 'zod';
import { scheduleSchema, serializeSchedule } from '../schedule/format.ts';
import { InputError, NoPlanError } from '../support/errors.ts';
import { bytesOf, zipOf, type Content } from './encode/zip.ts';
import { figureNotes, figureOf, type Figure } from './figure/figure.ts';
import { planSvg } from './figure/plan-svg.ts';
import type { Exported, ExportFormat, ExportOptions } from './formats.ts';
import { briefingOf, gathered, verdictOf } from './installation/briefing.ts';
import { buildingOf, type Building, type InstalledStorey, type StoreyToExport } from './installation/building.ts';
import { onvifFiles, onvifXml } from './onvif/onvif.ts';
import { inFolder, numberedName, packReadme, timelineFiles } from './pack.ts';
import { reportPdf } from './pdf/index.ts';
import { csvNotes, csvOf } from './tables/csv.ts';
import { STOREY_TABLES, tableOf, type Table, type TableName } from './tables/tables.ts';
import { workbookOf } from './tables/xlsx.ts';

const EXTENSIONS: Partial<Record<ExportFormat, string>> = { onvif: 'xml', pack: 'zip' };

/** For schedules that are proved. */
export async function write(
  storeys: StoreyToExport[],
  format: ExportFormat,
  options: ExportOptions,
): Promise<Exported> {
  const writers = new Writers(buildingOf(storeys, options), options);
  const bytes = bytesOf(await writers[format]());
  return { bytes, extension: EXTENSIONS[format] ?? format, notes: [...writers.warnings, ...writers.notes] };
}

/** A method a format. The files of a pack share what is worked out for any of them. */
class Writers {
  /** For the designer. */
  readonly warnings: string[];
  /** What could not be written as given. */
  readonly notes = new Set<string>();
  private readonly building: Building;
  private readonly options: ExportOptions;
  private readonly figures = new Map<InstalledStorey, Figure>();

  constructor(building: Building, options: ExportOptions) {
    this.building = building;
    this.options = options;
    this.warnings = [
      ...building.unplanned.map(({ name, reason }) => `${name} is not covered: ${reason}.`),
      ...gathered(building, ({ installation }) => installation.warnings),
    ];
  }

  csv(table: Table = tableOf(this.options.table ?? 'timelines', this.building)): string {
    this.note(csvNotes(table));
    return csvOf(table);
  }

  xlsx(): Uint8Array {
    const { building } = this;
    const names: TableName[] = ['devices', 'timelines', 'materials', 'doors'];
    const tables = names.map((name) => tableOf(name, building)).filter(({ rows }) => rows.length > 0);
    const briefing = briefingOf(building).flatMap(([topic, sentences]) =>
      sentences.map((sentence) => [topic, sentence]),
    );
    const columns = [
      { key: 'topic', heading: 'Topic' },
      { key: 'note', heading: 'Note' },
    ];
    return workbookOf([...tables, { title: 'Notes', columns, rows: [['Title', building.title], ...briefing] }]);
  }

  async dxf(storey = this.onlyStorey('An overlay')): Promise<string> {
    const { overlayDxf } = await import('./figure/overlay-dxf.ts');
    return overlayDxf(this.figure(storey), storey.installation, storey.schedule.source.metresPerUnit);
  }

  svg(storey = this.onlyStorey('A picture')): string {
    const { name, schedule, installation } = storey;
    const { doubts, cautions } = installation;
    const { title, hasStoreys } = this.building;
    const verdict = `${verdictOf(schedule, installation)} This rests on the assumptions in the report.`;
    const doubted = doubts.length > 0 ? [`Open doubts about the floor, listed in the report: ${doubts.length}.`] : [];
    const heading = hasStoreys ? `${title}, ${name}` : title;
    return planSvg(this.figure(storey), installation, heading, [verdict, ...doubted, ...cautions]);
  }

  async pdf(): Promise<Uint8Array> {
    const { paper = 'A4', loadFonts } = this.options;
    if (!loadFonts) throw new TypeError('A PDF needs fonts: pass the option loadFonts.');
    const { bytes, notes } = await reportPdf(this.building, { paper, fonts: await loadFonts() });
    this.note(notes);
    return bytes;
  }

  onvif(): string {
    return onvifXml(this.onlyStorey('A step list').schedule, this.options.generic);
  }

  json(storey = this.onlyStorey('A schedule')): string {
    return serializeSchedule(storey.schedule);
  }

  async pack(): Promise<Uint8Array> {
    const { building } = this;
    const { title, storeys, hasStoreys } = building;
    const files: Record<string, Content> = {
      'report.pdf': await this.pdf(),
      'tables.xlsx': this.xlsx(),
      'materials.csv': this.csv(tableOf('materials', building)),
    };
    const folders = storeys.map(({ name }, index) =>
      hasStoreys ? `${numberedName(name, index, storeys.length)}/` : '',
    );
    for (const [index, storey] of storeys.entries()) {
      Object.assign(files, inFolder(folders[index], await this.storeyFiles(storey)));
    }
    files['schedule.schema.json'] = `${JSON.stringify(z.toJSONSchema(scheduleSchema, { io: 'input' }), null, 2)}\n`;
    const readme = packReadme(title, Object.keys(files), folders, [
      ...briefingOf(building),
      ['Notes', [...this.notes]],
    ]);
    return zipOf({ 'README.txt': readme, ...files });
  }

  private async storeyFiles(storey: InstalledStorey): Promise<Record<string, Content>> {
    const { installation } = storey;
    return {
      'plan.svg': this.svg(storey),
      'overlay.dxf': await this.dxf(storey),
      'devices.csv': this.csv(STOREY_TABLES.devices(installation)),
      ...(installation.doors.length > 0 && { 'doors.csv': this.csv(STOREY_TABLES.doors(installation)) }),
      'timelines.csv': this.csv(STOREY_TABLES.timelines(installation)),
      ...timelineFiles(installation),
      ...this.onvifFolder(storey),
      'schedule.json': this.json(storey),
    };
  }

  /** A step list can be refused for a schedule that is proved, and the rest of the pack is still of use. */
  private onvifFolder({ name, schedule }: InstalledStorey): Record<string, Content> {
    try {
      return inFolder('onvif/', onvifFiles(schedule));
    } catch (error) {
      if (!(error instanceof InputError || error instanceof NoPlanError)) throw error;
      this.note([`The pack has no ONVIF files${this.building.hasStoreys ? ` for ${name}` : ''}. ${error.message}`]);
      return {};
    }
  }

  private onlyStorey(subject: string): InstalledStorey {
    if (this.building.hasStoreys) throw new InputError(`${subject} is of one storey: choose one, or export the pack.`);
    return this.building.storeys[0];
  }

  private figure(storey: InstalledStorey): Figure {
    const figure = this.figures.get(storey) ?? figureOf(storey.schedule, storey.installation);
    this.figures.set(storey, figure);
    this.note(figureNotes(figure));
    return figure;
  }

  private note(sentences: string[]): void {
    for (const sentence of sentences) this.notes.add(sentence);
  }
}
