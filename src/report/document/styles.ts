import type { PaperSize } from '@/contract/report';
import { cssString } from './html';

/** These faces share their metrics, so widths can be reckoned without a browser. */
const FONT_FAMILY = 'Arial, Helvetica, Liberation Sans, sans-serif';

/** In CSS pixels: the 174 mm that A4 leaves between the margins. Letter gets wider margins to match. */
export const TEXT_WIDTH = 657;
export const TABLE_FONT_SIZE = 11;
export const CELL_PADDING = 5;
export const PANEL_GAP = 16;

const SHEETS: Readonly<Record<PaperSize, { width: string; side: string }>> = {
  a4: { width: '210mm', side: '18mm' },
  letter: { width: '8.5in', side: '20.95mm' },
};

const BODY = `
* { box-sizing: border-box; }
html { color: #16202a; font: 13px/1.45 ${FONT_FAMILY}; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { margin: 0; overflow-wrap: anywhere; }
a { color: inherit; text-decoration: none; }
p, ul { margin: 0 0 8px; orphans: 3; widows: 3; text-wrap: pretty; }
ul { padding-left: 18px; }
li { margin-bottom: 3px; }
h1, h2, h3, h4 { color: #123f63; line-height: 1.2; break-after: avoid; break-inside: avoid; }
h1 { margin: 6px 0 14px; font-size: 28px; }
h2 { margin: 28px 0 10px; padding-bottom: 4px; border-bottom: 1.5px solid; font-size: 18px; }
h3 { margin: 20px 0 6px; font-size: 14.5px; }
h4 { margin: 14px 0 4px; color: inherit; font-size: 13px; }
.number { margin-right: 0.6em; }
header { padding-top: 12px; border-top: 5px solid #123f63; }
.kind { margin: 0; color: #4a5560; font-size: 11px; letter-spacing: 0.08em; text-transform: uppercase; }
header dl { display: grid; grid-template-columns: repeat(3, 1fr); margin: 0 0 14px; border: solid #9aa4ad; border-width: 1px 0 0 1px; }
header dl div { padding: 5px 8px; border: solid #9aa4ad; border-width: 0 1px 1px 0; }
header dt { color: #4a5560; font-size: 10px; }
header dd { min-height: 1.45em; margin: 0; }
section.opening { break-after: page; font-size: 12.5px; line-height: 1.38; }
section.appendix { break-before: page; }
.opening h2 { margin-top: 14px; }
.opening h3 { margin: 11px 0 3px; font-size: 13.5px; }
.opening :is(p, ul) { margin-bottom: 5px; }
.opening li { margin-bottom: 1px; }
.opening .table { margin: 4px 0 0; }
.opening .caution { padding-block: 4px; font-size: 11px; }
.tiles { display: grid; grid-auto-columns: 1fr; grid-auto-flow: column; gap: 8px; margin: 8px 0; break-inside: avoid; }
.tiles div { padding: 6px 10px; border: 1px solid #9aa4ad; }
.tiles div:first-child { border-color: #123f63; background: #e9eef2; }
.tiles dt { color: #4a5560; font-size: 11px; }
.tiles dd { margin: 0; }
.tiles b { color: #123f63; font-size: 22px; line-height: 1.25; }
.opening + nav { padding-top: 12px; }
nav { color: #4a5560; font-size: 11.5px; }
nav a { display: inline-block; margin-right: 14px; }
nav .number { margin-right: 0.4em; font-weight: bold; }
.text { white-space: pre-line; }
.lead { font-size: 14.5px; font-weight: bold; }
.caution { padding: 6px 10px; border: 1px solid #16202a; border-left-width: 5px; background: #fdf6e3; break-inside: avoid; }
.facts div { display: grid; grid-template-columns: 170px 1fr; gap: 12px; margin-bottom: 2px; }
.facts { margin: 0 0 10px; font-size: 12px; break-inside: avoid; }
.facts dt { color: #4a5560; }
.facts dd { margin: 0; }
.command { font-size: 12px; break-inside: avoid; }
pre { margin: 2px 0 8px; padding: 6px 8px; background: #f1f3f5; font: 10.5px/1.4 Consolas, Menlo, Liberation Mono, monospace; white-space: pre-wrap; }
pre span { display: inline-block; }
.table { margin: 12px 0 14px; }
.short, figure, tr, li { break-inside: avoid; }
.panels { display: grid; grid-auto-columns: 1fr; grid-auto-flow: column; gap: ${PANEL_GAP}px; align-items: start; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; font-size: ${TABLE_FONT_SIZE}px; line-height: 1.3; }
th, td { padding: 2.5px ${CELL_PADDING}px; border-bottom: 0.5px solid #c9cfd4; font-weight: normal; text-align: left; vertical-align: top; }
thead th { border-bottom: 1px solid #16202a; background: #e9eef2; font-weight: bold; vertical-align: bottom; }
thead td, figcaption, .title { margin: 0; padding: 0 0 4px; border: 0; font-size: 11.5px; }
.right { text-align: right; }
small { display: block; color: #4a5560; font-size: 10px; font-weight: normal; }
.met { color: #17603a; }
.missed, .warning { color: #9c1c1c; font-weight: bold; }
.attachment a { color: #123f63; font-size: 12px; text-decoration: underline; }
.group, tbody.long tr:is(:first-child, :nth-last-child(2), :nth-last-child(3)) { break-after: avoid; }
.group th { padding-top: 7px; border-bottom-color: #6b7680; font-weight: bold; }
.note { margin: 4px 0 0; color: #4a5560; font-size: 10.5px; break-before: avoid; }
figure { margin: 14px 0; }
figure svg { display: block; width: 100%; height: auto; }
`;

export function styles(paper: PaperSize, running: { title: string; footer: string }): string {
  const { width, side } = SHEETS[paper];
  const margin = `color: #4a5560; font: 10px ${FONT_FAMILY};`;
  return `${BODY}
@page {
  size: ${paper};
  margin: 20mm ${side} 18mm;
  @top-left { content: ${cssString(running.title)}; ${margin} }
  @bottom-left { content: ${cssString(running.footer)}; ${margin} }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); white-space: nowrap; ${margin} }
}
@page :first { @top-left { content: ""; } }
@media print { .attachment { display: none; } }
@media screen {
  html { background: rgb(90 110 130 / 20%); }
  .opening + nav { margin-top: 24px; border-top: 1px dashed #9aa4ad; }
  body { width: ${width}; margin: 16px auto; padding: 18mm ${side}; background: #fff; box-shadow: 0 1px 4px #0004; }
}`;
}
