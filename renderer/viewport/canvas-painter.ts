import { Color, Mesh, Sprite, type Container, type MeshGeometry } from 'pixi.js';

/** Draws the scene on a 2D canvas, for a machine that has no WebGL. Pixi's own canvas renderer draws no meshes. */
export function paintOnCanvas(
  context: CanvasRenderingContext2D,
  world: Container,
  { width, height }: { width: number; height: number },
): void {
  // Setting the size also clears the canvas, and resets its transform.
  context.canvas.width = Math.round(width * devicePixelRatio);
  context.canvas.height = Math.round(height * devicePixelRatio);
  context.scale(devicePixelRatio, devicePixelRatio);
  place(context, world);
  world.sortChildren();
  for (const child of world.children.filter(({ visible }) => visible)) {
    context.save();
    place(context, child);
    context.globalAlpha = child.alpha;
    if (child instanceof Sprite) context.drawImage(child.texture.source.resource, 0, 0);
    if (child instanceof Mesh) paintMesh(context, child.geometry, new Color(child.tint).toHex());
    context.restore();
  }
}

function place(context: CanvasRenderingContext2D, { position, scale }: Container): void {
  context.transform(scale.x, 0, 0, scale.y, position.x, position.y);
}

/** As one path, so that no seams show between its triangles. */
function paintMesh(context: CanvasRenderingContext2D, { positions: at, topology }: MeshGeometry, colour: string): void {
  context.beginPath();
  if (topology === 'line-list') {
    for (let start = 0; start + 4 <= at.length; start += 4) {
      context.moveTo(at[start], at[start + 1]);
      context.lineTo(at[start + 2], at[start + 3]);
    }
    // WebGL's lines are one pixel wide at any zoom.
    context.resetTransform();
    context.strokeStyle = colour;
    context.stroke();
    return;
  }
  for (let start = 0; start + 6 <= at.length; start += 6) {
    const [ax, ay, bx, by, cx, cy] = at.subarray(start, start + 6);
    // Triangles that overlap must all wind one way, or they would cancel each other.
    const [second, third] = (bx - ax) * (cy - ay) > (by - ay) * (cx - ax) ? [2, 4] : [4, 2];
    context.moveTo(ax, ay);
    context.lineTo(at[start + second], at[start + second + 1]);
    context.lineTo(at[start + third], at[start + third + 1]);
  }
  context.fillStyle = colour;
  context.fill();
}
