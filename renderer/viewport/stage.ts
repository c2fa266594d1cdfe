import { Container, WebGLRenderer } from 'pixi.js';
import { createContext } from 'svelte';
import type { Point } from '../../core/index.ts';
import { paintOnCanvas } from './canvas-painter.ts';

/** The Pixi scene. It is drawn when something has changed, and rests otherwise. */
export class Stage {
  /** In metres from the storey's origin, y up. */
  readonly world = new Container({ sortableChildren: true, isRenderGroup: true });
  private readonly root = new Container({ children: [this.world] });
  private readonly renderer = new WebGLRenderer<HTMLCanvasElement>();
  /** Set where there is no WebGL. */
  private fallback: CanvasRenderingContext2D | null = null;
  private ready = false;
  private frame: number | null = null;
  private size = { width: 1, height: 1 };

  /** Rejects where the browser allows no drawing at all. */
  async start(canvas: HTMLCanvasElement): Promise<void> {
    try {
      await this.renderer.init({ canvas, antialias: true, backgroundAlpha: 0 });
    } catch (error) {
      this.fallback = canvas.getContext('2d');
      if (!this.fallback) throw error;
    }
    canvas.addEventListener('webglcontextrestored', () => this.invalidate());
    this.ready = true;
    this.invalidate();
  }

  /** Puts the origin at that pixel. */
  aim([x, y]: Point, pixelsPerMetre: number, width: number, height: number): void {
    this.world.position.set(x, y);
    this.world.scale.set(pixelsPerMetre, -pixelsPerMetre);
    this.size = { width, height };
    this.invalidate();
  }

  invalidate(): void {
    if (this.ready) this.frame ??= requestAnimationFrame(() => this.render());
  }

  private render(): void {
    const { renderer, size } = this;
    this.frame = null;
    if (this.fallback) return paintOnCanvas(this.fallback, this.world, size);
    const { width, height } = renderer.screen;
    if (width !== size.width || height !== size.height || renderer.resolution !== devicePixelRatio) {
      renderer.resize(size.width, size.height, devicePixelRatio);
    }
    renderer.render(this.root);
  }
}

export const [getStage, setStage] = createContext<Stage>();
