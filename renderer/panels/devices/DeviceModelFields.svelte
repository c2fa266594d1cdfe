<!-- @component The kind of device, and those of its figures that the other settings leave out. -->
<script lang="ts">
  import { DEVICE_MODELS, pricesOf, type DeviceModel } from '../../../core/index.ts';
  import Disclosure from '../../controls/Disclosure.svelte';
  import LengthField from '../../controls/LengthField.svelte';
  import LimitField from '../../controls/LimitField.svelte';
  import NumberField from '../../controls/NumberField.svelte';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { project } from '../../stores/document/project.svelte.ts';

  const { options, control } = $derived(project);
  /** Presets have no prices, and leave the user's alone. */
  const priced = (model: DeviceModel): DeviceModel => ({ ...model, ...pricesOf(options) });
  const preset = $derived(
    DEVICE_MODELS.find((model) =>
      Object.entries(priced(model)).every(([key, value]) => options[key as keyof DeviceModel] === value),
    ),
  );

  function adopt(model: DeviceModel | undefined): void {
    if (model)
      doc.change('Choose the device model', ({ settings }) => ({ settings: { ...settings, ...priced(model) } }));
  }
</script>

<Disclosure label="Device model and patrol">
  <label
    class="field"
    title="Round figures for a kind of device, and no maker's product. It sets speed, range and pan limit too."
  >
    Preset
    <select bind:value={() => preset, adopt}>
      {#if !preset}<option value={undefined}>{options.modelName}, edited</option>{/if}
      {#each DEVICE_MODELS as model (model)}<option value={model}>{model.modelName}</option>{/each}
    </select>
  </label>
  <LimitField label="Acceleration (°/s²)" bind:value={options.acceleration} />
  <NumberField label="Settling time (s)" bind:value={options.settlingTime} />
  <NumberField label="Beam width (°)" bind:value={options.beamWidth} />
  <NumberField label="Pointing error (°)" bind:value={options.pointingError} />
  <NumberField label="Clock error (s)" bind:value={options.timingError} />
  {#if control === 'timetable' && options.margin < options.timingError}
    <button type="button" onclick={() => (options.margin = options.timingError)}
      >Allow for it: a margin of {options.timingError} s</button
    >
  {/if}
  <LengthField label="Height" bind:value={options.mountingHeight} />
  <label class="field" title="Sweep forth and back, to repeat without end">
    Patrol <input type="checkbox" bind:checked={options.patrol} />
  </label>
</Disclosure>

<style>
  input {
    justify-self: start;
  }
</style>
