import { findAttribute, type Tag } from '../parse/scan.js';
import type { Element, Node } from '../parse/tree.js';
import { type Cell, layOutColumns, type Row } from './columns.js';
import type { Writer } from './writer.js';

/** What a table needs from the converter that met it. */
export interface Converter {
  shows(node: Node): boolean;
  write(nodes: readonly Node[], out: Writer): void;
  linesOf(nodes: readonly Node[]): string[];
}

const ALIGNS_END = /text-align\s*:\s*(?:right|end)/i;
/** A longer line in a layout table is prose, not a value in a row. */
const MAX_VALUE_LENGTH = 60;

const isNamed = (node: Node, name: string): node is Element =>
  typeof node !== 'string' && node.tag.name === name;
const isCell = (node: Node): node is Element => isNamed(node, 'td') || isNamed(node, 'th');
const isBlank = (node: Node) => typeof node === 'string' && node.trim() === '';
const rawOf = (tag: Tag, name: string) => findAttribute(tag, name)?.raw ?? '';

function readCell(node: Node, converter: Converter): Cell {
  if (!isCell(node)) return { lines: converter.linesOf([node]), span: 1, alignEnd: false };
  const { tag, children } = node;
  return {
    lines: converter.linesOf(children),
    span: Math.max(1, Number.parseInt(rawOf(tag, 'colspan'), 10) || 1),
    alignEnd: rawOf(tag, 'align').toLowerCase() === 'right' || ALIGNS_END.test(rawOf(tag, 'style')),
  };
}

const isValue = ({ lines }: Cell) => lines.length < 2 && (lines[0] ?? '').length <= MAX_VALUE_LENGTH;
const withoutGaps = (cell: Cell) =>
  cell.lines.length < 3 ? cell : { ...cell, lines: cell.lines.filter(Boolean) };

/** Moves cells to the right of those that reach down from earlier rows, by adding empty ones. */
class RowSpans {
  readonly #lastRows = new Map<number, number>();
  #row = 0;

  place(nodes: readonly Node[], cells: readonly Cell[]): Cell[] {
    const placed: Cell[] = [];
    let column = 0;
    this.#row++;
    cells.forEach((cell, index) => {
      for (; (this.#lastRows.get(column) ?? 0) >= this.#row; column++) {
        placed.push({ lines: [], span: 1, alignEnd: false });
      }
      const node = nodes[index] as Node;
      const rows = isCell(node) ? Number(rawOf(node.tag, 'rowspan')) : 1;
      // The bound keeps the work for each row constant.
      if (rows > 1 && column < 16) this.#lastRows.set(column, this.#row + rows - 1);
      placed.push(cell);
      column += cell.span;
    });
    return placed;
  }
}

/**
 * Mail uses tables for data and for layout, often unmarked, so each row is judged by itself: short
 * values side by side, or any row under headings, go in columns; all else flows as blocks.
 */
export function writeTable(table: Element, out: Writer, converter: Converter): void {
  const forLayout = /^(?:presentation|none)$/i.test(rawOf(table.tag, 'role'));
  const shown = (nodes: readonly Node[]) => nodes.filter((node) => !isBlank(node) && converter.shows(node));
  const rowSpans = new RowSpans();
  let underHeadings = false;
  let rows: Row[] = [];
  const flush = () => {
    if (rows.length === 0) return;
    // react-email makes a table of each row; those stay together.
    const setApart = rows.length > 1 || !forLayout;
    if (setApart) out.endParagraph();
    out.writeLines(layOutColumns(rows));
    if (setApart) out.endParagraph();
    rows = [];
  };

  out.endLine();
  const children = shown(table.children);
  for (const child of children.some(isCell) ? [{ tag: { ...table.tag, name: 'tr' }, children }] : children) {
    const nodes = isNamed(child, 'tr') ? shown(child.children) : [child];
    if (nodes.length < 2 && !underHeadings && (forLayout || rows.length === 0)) {
      flush();
      converter.write(nodes, out);
      out.endLine();
      continue;
    }
    const cells = rowSpans.place(
      nodes,
      nodes.map((node) => readCell(node, converter)),
    );
    const filled = cells.filter(({ lines }) => lines.length > 0);
    if (filled.length === 0) continue;
    const values = cells.every(isValue);
    const heading = values && !forLayout && nodes.every((node) => isNamed(node, 'th'));
    underHeadings ||= heading;
    // A description beside its price is a row too, if it has no paragraphs.
    const brief = !forLayout && filled.length > 1 && cells.every(({ lines }) => lines.length < 3);
    if (underHeadings || brief || (values && (filled.length > 1 || rows.length > 0))) {
      rows.push({ cells: cells.map(withoutGaps), heading });
      continue;
    }
    flush();
    for (const { lines } of filled) {
      out.endParagraph();
      out.writeLines(lines);
      out.endParagraph();
    }
  }
  flush();
}
