import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { median } from './figures.js';

const START = '<!-- results:start -->';
const END = '<!-- results:end -->';

const number = (value) =>
  value.toLocaleString('en-US', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });

function show({ values, unit }) {
  const [least, most] = [Math.min(...values), Math.max(...values)].map(number);
  return `${number(median(values))} ${unit}${least === most ? '' : ` (${least}–${most})`}`;
}

export function table(rows) {
  const lines = rows.map(({ title, ours, beside, other, ratio, goal, met }) => [
    title,
    show(ours),
    `${beside}: ${show(other)}`,
    ratio.toFixed(2),
    goal?.text ?? '',
    goal ? (met ? 'yes' : '**no**') : '',
  ]);
  const head = ['Workload', 'Mailwright', 'Beside', 'Ratio', 'Goal', 'Met'];
  const widths = head.map((_, column) => Math.max(...[head, ...lines].map((cells) => cells[column].length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...lines]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

export function hardware(versions) {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  const machine = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()} ${process.arch}`;
  return `Measured on ${machine}, with Node ${process.versions.node}, ${versions.join(', ')}.`;
}

/** The page with new results between its two markers. */
export function withResults(page, results) {
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start)
    throw new Error(`The page needs ${START} and then ${END} around its results.`);
  return `${page.slice(0, start)}${START}\n\n${results}\n\n${page.slice(end)}`;
}
