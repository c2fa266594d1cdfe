import type { Tool } from '../../tools/tool.ts';

/** The tool that the viewport's events go to. */
class Tools {
  /** The one that the user picked up. */
  chosen = $state.raw<Tool | null>(null);
  private resting = $state.raw<Tool | null>(null);
  readonly active: Tool | null = $derived(this.chosen ?? this.resting);

  choose(tool: Tool | null): void {
    this.active?.cancel?.();
    this.active?.hover?.(null);
    this.chosen = tool;
  }

  toggle(tool: Tool): void {
    this.choose(this.chosen === tool ? null : tool);
  }

  /** Makes a tool the one that acts while none is chosen. Returns the way to undo that, so it suits an effect. */
  restOn(tool: Tool): () => void {
    this.resting = tool;
    return () => {
      tool.cancel?.();
      if (this.resting === tool) this.resting = null;
    };
  }

  /** Ends the gesture under way, or else puts the tool down. False if there was neither. */
  escape(): boolean {
    if (this.active?.cancel?.()) return true;
    if (!this.chosen) return false;
    this.choose(null);
    return true;
  }
}

export const tools = new Tools();
