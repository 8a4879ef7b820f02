export interface Cell {
  readonly lines: readonly string[];
  readonly span: number;
  readonly alignEnd: boolean;
}

export interface Row {
  readonly cells: readonly Cell[];
  readonly heading: boolean;
}

const GAP = '  ';
/** Wider tables wrap in most mail windows, where padding only scatters them. */
const MAX_WIDTH = 78;
const NOT_NARROW = /[\u0300-\uffff]/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu;
const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\uffe0-\uffe6]/g;

/** Columns in a fixed-width font. An emoji counts as two by its two code units. */
function widthOf(text: string): number {
  if (!NOT_NARROW.test(text)) return text.length;
  return text.replace(ZERO_WIDTH, '').replace(DOUBLE_WIDTH, '..').length;
}

const widest = ({ lines }: Cell) => lines.reduce((width, line) => Math.max(width, widthOf(line)), 0);

/** The room of each column with its gap, or nothing when the table is too wide. An empty column takes none. */
function measure(rows: readonly Row[]): number[] | undefined {
  const widths: number[] = [];
  // Cells that span columns come second, and only widen what is still too narrow.
  for (const spanning of [false, true]) {
    for (const { cells } of rows) {
      let column = 0;
      for (const cell of cells) {
        const end = column + cell.span;
        if (end > MAX_WIDTH) return undefined;
        while (widths.length < end) widths.push(0);
        if (cell.span > 1 === spanning && cell.lines.length > 0) {
          const lack = widest(cell) + GAP.length - sum(widths, column, end);
          if (lack > 0) widths[column] = (widths[column] as number) + lack;
        }
        column = end;
      }
    }
  }
  return sum(widths, 0, widths.length) - GAP.length > MAX_WIDTH ? undefined : widths;
}

function sum(widths: readonly number[], from: number, to: number): number {
  let total = 0;
  for (let column = from; column < to; column++) total += widths[column] as number;
  return total;
}

function alignLine(cells: readonly Cell[], index: number, widths: readonly number[]): string {
  let line = '';
  let column = 0;
  for (const { lines, span, alignEnd } of cells) {
    const room = sum(widths, column, column + span);
    column += span;
    if (room === 0) continue;
    const text = lines[index] ?? '';
    const padding = ' '.repeat(room - GAP.length - widthOf(text));
    line += (alignEnd ? padding + text : text + padding) + GAP;
  }
  return line.trimEnd();
}

/** Lays rows out in aligned columns; those of a table too wide for that are set off by bars. */
export function layOutColumns(rows: readonly Row[]): string[] {
  const widths = measure(rows);
  if (!widths)
    return rows.map(({ cells }) =>
      cells
        .map(({ lines }) => lines.join(', '))
        .join(' | ')
        .trim(),
    );
  const lines: string[] = [];
  for (const { cells, heading } of rows) {
    const height = cells.reduce((most, cell) => Math.max(most, cell.lines.length), 0);
    for (let index = 0; index < height; index++) lines.push(alignLine(cells, index, widths));
    if (heading && rows.length > 1) lines.push('-'.repeat(sum(widths, 0, widths.length) - GAP.length));
  }
  return lines;
}
