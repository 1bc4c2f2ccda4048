import type { Figure, Label } from '../marks';
import type { Palette } from '../palette';
import { BASELINE, HALO, placeFormula, PLAIN_FONT, SPARE_FONT } from './lettering';
import { marksSvg } from './marksSvg';
import { rounded } from './shapes';
import { GLYPH_UNITS } from './typeset';

/** XML cannot hold control characters or half a surrogate pair, even escaped. */
const escaped = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The label's letters, with the given width of rim. Formulas are outlines, so they need no font. */
function lettersSvg(label: Label, rim: number): string {
  const { at, text, fontSize } = label;
  const stroke = (scale: number): string => (rim ? ` stroke-width="${rounded(rim / scale)}"` : '');
  const textSvg = (content: string, x: number, y: number, size: number, font: string): string =>
    `<text x="${rounded(x)}" y="${rounded(y)}" font-size="${rounded(size)}" ${font}${stroke(1)}>${escaped(content)}</text>`;
  if (!label.isMath) {
    const font = `font-family="${PLAIN_FONT}" text-anchor="middle"`;
    return textSvg(text, at.x, at.y + fontSize * BASELINE.plain, fontSize, font);
  }
  const letters = placeFormula(label).map(({ character, outline, x, y, size }) => {
    if (!outline) return textSvg(character, x, y, size, `font-family="${SPARE_FONT}"`);
    const scale = size / GLYPH_UNITS;
    return `<path transform="translate(${rounded(x)} ${rounded(y)}) scale(${rounded(scale, 5)})" d="${outline}"${stroke(scale)}/>`;
  });
  return letters.join('');
}

function labelSvg(label: Label, palette: Palette): string {
  const halo = `<g fill="none" stroke="${palette.paper}" stroke-linejoin="round" opacity="${HALO.opacity}">${lettersSvg(label, HALO.width)}</g>`;
  return `<g aria-label="${escaped(label.text)}" fill="${palette[label.color]}">${halo}${lettersSvg(label, 0)}</g>`;
}

/** A whole SVG file that refers to nothing outside itself. It is so many centimetres wide, if not 0. */
export function figureSvg(figure: Figure, palette: Palette, title = '', centimetres = 0): string {
  const [width, height] = [rounded(figure.width), rounded(figure.height)];
  const length = (pixels: number): string =>
    centimetres ? `${rounded((pixels * centimetres) / width, 3)}cm` : `${pixels}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${length(width)}" height="${length(height)}" viewBox="0 0 ${width} ${height}">`,
    ...(title ? [`<title>${escaped(title)}</title>`] : []),
    `<rect width="${width}" height="${height}" fill="${palette.paper}"/>`,
    marksSvg(figure.marks, palette),
    ...figure.labels.map((label) => labelSvg(label, palette)),
    '</svg>\n',
  ].join('\n');
}
