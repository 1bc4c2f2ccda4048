import {
  BASELINE,
  HALO,
  placeFormula,
  PLAIN_FONT,
  SPARE_FONT,
} from '../../figure/export/lettering';
import { hasRoundEnds, pathData, shapesOf, type Shape } from '../../figure/export/shapes';
import { GLYPH_UNITS } from '../../figure/export/typeset';
import type { Figure, Label, Size } from '../../figure/marks';
import type { Palette } from '../../figure/palette';

type Context = CanvasRenderingContext2D;

/** Paints figures one under another, scaled to the canvas's width. */
export function paint(
  canvas: HTMLCanvasElement,
  figures: readonly Figure[],
  palette: Palette,
): void {
  // This keeps the canvas off the GPU: every frame is read back, and a weak GPU is far slower.
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  const scale = canvas.width / figures[0].width;
  let top = 0;
  for (const { height, marks, labels } of figures) {
    context.save();
    context.fillStyle = palette.paper;
    context.fillRect(0, top, canvas.width, canvas.height);
    context.setTransform(scale, 0, 0, scale, 0, top);
    context.lineJoin = 'round';
    for (const shape of shapesOf(marks)) paintShape(context, shape, palette);
    context.setLineDash([]);
    for (const label of labels) paintLabel(context, label, palette);
    context.restore();
    top += height * scale;
  }
}

function paintShape(context: Context, shape: Shape, palette: Palette): void {
  context.globalAlpha = shape.opacity ?? 1;
  context.fillStyle = context.strokeStyle = palette[shape.color];
  if (shape.kind === 'area') context.fill(new Path2D(pathData(shape)));
  else if (shape.kind === 'disc') {
    context.beginPath();
    context.arc(shape.at.x, shape.at.y, shape.radius, 0, 2 * Math.PI);
    context.fill();
  } else {
    context.lineWidth = shape.width;
    context.lineCap = hasRoundEnds(shape) ? 'round' : 'butt';
    context.setLineDash(shape.dash ?? []);
    context.stroke(new Path2D(pathData(shape)));
  }
}

function paintLabel(context: Context, label: Label, palette: Palette): void {
  const { at, text, fontSize } = label;
  const outlines = new Path2D();
  const texts: { text: string; x: number; y: number; font: string }[] = [];
  if (label.isMath) {
    for (const { character, outline, x, y, size } of placeFormula(label)) {
      const scale = size / GLYPH_UNITS;
      if (outline) outlines.addPath(new Path2D(outline), { a: scale, d: scale, e: x, f: y });
      else texts.push({ text: character, x, y, font: `${size}px ${SPARE_FONT}` });
    }
  } else {
    const y = at.y + fontSize * BASELINE.plain;
    texts.push({ text, x: at.x, y, font: `${fontSize}px ${PLAIN_FONT}` });
  }

  context.textAlign = label.isMath ? 'left' : 'center';
  context.strokeStyle = palette.paper;
  context.fillStyle = palette[label.color];
  context.lineWidth = HALO.width;
  for (const way of ['stroke', 'fill'] as const) {
    context.globalAlpha = way === 'stroke' ? HALO.opacity : 1;
    context[way](outlines);
    for (const { text, x, y, font } of texts) {
      context.font = font;
      context[`${way}Text`](text, x, y);
    }
  }
}

export const newCanvas = ({ width, height }: Size): HTMLCanvasElement =>
  Object.assign(document.createElement('canvas'), { width, height });

export const pngOf = (canvas: HTMLCanvasElement): Promise<Blob> =>
  new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('This browser cannot make an image so large.')),
    ),
  );
