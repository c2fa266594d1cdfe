import {
  exportSchedule,
  readMountings,
  type ExportFormat,
  type ExportOptions,
  type Schedule,
} from '../../core/index.ts';
import { pdfFonts } from './pdf-fonts.ts';

export const exportTasks = {
  readMountings,
  exportSchedule: (schedule: Schedule, format: ExportFormat, options: ExportOptions, extraFonts: Uint8Array[]) =>
    exportSchedule(schedule, format, { ...options, loadFonts: () => pdfFonts(extraFonts) }),
};
