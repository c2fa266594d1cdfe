<script lang="ts">
  let { value, caption }: { value: string; caption: string } = $props();
</script>

<p><strong>{value}</strong> <span class="muted">{caption}</span></p>

<style>
  strong {
    font-size: 22px;
    font-weight: 600;
  }
</style>
