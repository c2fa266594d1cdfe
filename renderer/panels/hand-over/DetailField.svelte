<script lang="ts">
  import type { JobDetails } from '../../../core/index.ts';
  import { setDetail } from '../../actions/job-actions.ts';
  import { doc } from '../../stores/document/document.svelte.ts';

  let { field, label }: { field: Exclude<keyof JobDetails, 'logo' | 'cableAllowance'>; label: string } = $props();
</script>

<label class="field">
  {label}
  <input
    type="text"
    maxlength="200"
    bind:value={() => doc.project.details[field], (text) => setDetail(field, field, text)}
  />
</label>
