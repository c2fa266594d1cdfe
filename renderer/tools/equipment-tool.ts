import { markEquipmentRoom } from '../actions/job-actions.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { tools } from '../stores/ui/tools.svelte.ts';
import type { Tool } from './tool.ts';

/** One click marks where a storey's cables run to, and puts the tool down. */
export const equipmentTool: Tool = {
  hint: 'Click where the cables end: the rack, or the riser on another storey. Escape: leave it.',
  cursor: 'crosshair',
  preview: {
    highlight(pen) {
      if (doc.storey.equipmentRoom) pen.cross(doc.storey.equipmentRoom, 45, 9, 3);
    },
  },
  click({ at }) {
    if (markEquipmentRoom(at)) tools.choose(null);
  },
};
