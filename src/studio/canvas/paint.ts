// Draws cards as plain boxes, where there are too many, or they are too small, to be elements.
import type { Box } from '../../core/boxes.ts';
import type { Id } from '../../core/ids.ts';
import { type GraphNode, INLET, runsForward } from './graph.ts';
import type { Line } from './nearby.ts';

/** In pixels on the screen. */
const LEAST_WIDTH_FOR_NAME = 36;

export class Painter {
  private readonly pen: CanvasRenderingContext2D | null;
  private readonly style: CSSStyleDeclaration;
  /** One pixel of the screen, in the graph's units. */
  private readonly pixel: number;

  /** Clears the canvas, and makes it show `area` at `zoom`. */
  constructor(canvas: HTMLCanvasElement, area: Box, zoom: number) {
    const scale = zoom * devicePixelRatio;
    canvas.width = Math.ceil(area.width * scale);
    canvas.height = Math.ceil(area.height * scale);
    this.pen = canvas.getContext('2d');
    this.pen?.setTransform(scale, 0, 0, scale, -area.x * scale, -area.y * scale);
    this.style = getComputedStyle(canvas);
    this.pixel = 1 / zoom;
  }

  lines(lines: readonly Line[]): void {
    const { pen } = this;
    if (!pen) return;
    pen.strokeStyle = this.style.getPropertyValue('--border-strong');
    pen.lineWidth = this.pixel / 2;
    pen.beginPath();
    for (const { source, port, target } of lines) {
      if (!runsForward(source.position, source.shape.width, target.position)) continue;
      const down = source.shape.ports.find(({ id }) => id === port)?.y ?? 0;
      pen.moveTo(source.position.x + source.shape.width, source.position.y + down);
      pen.lineTo(target.position.x, target.position.y + INLET.y);
    }
    pen.stroke();
  }

  boxes(nodes: readonly GraphNode[], colour: string): void {
    const { pen, pixel } = this;
    if (!pen) return;
    pen.fillStyle = this.style.getPropertyValue(colour);
    for (const { position, shape } of nodes)
      pen.fillRect(position.x, position.y, Math.max(shape.width, pixel), Math.max(shape.height, pixel));
  }

  cards(nodes: readonly GraphNode[], selected: ReadonlySet<Id>): void {
    const { pen, pixel } = this;
    this.boxes(nodes, '--border-strong');
    this.boxes(
      nodes.filter(({ id }) => selected.has(id)),
      '--accent',
    );
    const named = nodes.filter(({ shape }) => shape.width >= LEAST_WIDTH_FOR_NAME * pixel);
    if (!pen || named.length === 0) return;
    const [paper, ink] = [this.style.getPropertyValue('--surface'), this.style.getPropertyValue('--text')];
    pen.font = `600 30px ${this.style.fontFamily}`;
    for (const { position, shape, label } of named) {
      pen.fillStyle = paper;
      pen.fillRect(position.x + pixel, position.y + pixel, shape.width - 2 * pixel, shape.height - 2 * pixel);
      pen.fillStyle = ink;
      pen.fillText(label.slice(0, 16), position.x + 14, position.y + 38, shape.width - 28);
    }
  }
}
