import type { Label } from '../marks';
import { moved, typeset, type Glyph } from './typeset';

export const PLAIN_FONT = 'Inter, Helvetica, Arial, sans-serif';
/** For the letters that TeX's fonts lack. */
export const SPARE_FONT = "'Times New Roman', serif";
/** The rim of paper colour that keeps a label legible over lines. */
export const HALO = { width: 3, opacity: 0.5 };

/** How far below a label's centre its baseline lies, in ems. */
export const BASELINE = { math: 0.27, plain: 0.36 };

/** A formula's glyphs, with their places and sizes in pixels. */
export function placeFormula({ text, at, fontSize }: Label): Glyph[] {
  const line = typeset(text);
  return moved(line, at.x - (fontSize * line.width) / 2, at.y + fontSize * BASELINE.math, fontSize);
}
