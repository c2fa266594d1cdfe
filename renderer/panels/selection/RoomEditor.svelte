<script lang="ts">
  import { ROOM_RULES, totalArea } from '../../../core/index.ts';
  import { setRoomRule } from '../../actions/site-actions.ts';
  import Facts from '../../controls/Facts.svelte';
  import RadioList from '../../controls/RadioList.svelte';
  import { project } from '../../stores/document/project.svelte.ts';
  import type { SiteRoom } from '../../stores/plan/site.svelte.ts';
  import { formatArea } from '../../text/format.ts';
  import { RULE_HINTS, RULE_NAMES } from '../../text/names.ts';

  let { room }: { room: SiteRoom } = $props();
</script>

<Facts facts={{ Area: formatArea(totalArea([room.outline])) }} />
<RadioList
  label="Rule of the room"
  choices={ROOM_RULES}
  nameOf={(rule) => RULE_NAMES[rule]}
  hint={project.honoursSite ? RULE_HINTS[room.rule] : 'This method knows no rules for rooms.'}
  disabled={!project.honoursSite}
  value={room.rule}
  onchoose={(rule) => setRoomRule(room, rule)}
/>
