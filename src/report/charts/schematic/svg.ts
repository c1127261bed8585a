/** The schematic as a vector figure with its legend, drawn from the editor's own layout and symbols. */
import { NODE_KINDS, type System } from '@/contract/system';
import { shorten, type ChartTheme } from '../theme';
import { isCandidate, lettering, RETURN_DASHES, sizeText } from './labels';
import { boundsOf, LABEL, linkEnds, placed, SYMBOL, type Point } from './layout';
import { LINK_WIDTH, type Readings } from './readings';
import { routes } from './routes';
import { KIND_LABELS, linkColour, symbolOf, type Shape } from './symbols';

const MARGIN = 28;
const LEGEND = { width: 128, height: 26, scale: 0.55 };
/** A letter's width as a share of its font size. */
const LETTER = 0.52;
const DETAIL_LETTERS = 24;
const NOT_XML = /[\p{Cc}\p{Surrogate}\uFFFE\uFFFF]/gu;

/** The most room that the figure may take, in pixels. A smaller drawing is not enlarged. */
export interface Room {
  readonly width: number;
  readonly height: number;
}

const escaped = (text: string): string =>
  text.replace(NOT_XML, ' ').replace(/[&<>"']/g, (letter) => `&#${letter.charCodeAt(0)};`);

function element(name: string, attributes: object, content = ''): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escaped(String(value))}"`);
  return `<${name}${written.join('')}>${content}</${name}>`;
}

const paths = (shapes: readonly Shape[]): string => shapes.map((shape) => element('path', shape)).join('');
const at = ({ x, y }: Point, scale: number, content: string): string =>
  element('g', { transform: `translate(${x} ${y}) scale(${scale})` }, content);

/** A rim of the paper's colour keeps the words clear of a link that passes behind them. */
function words(text: string, { x, y }: Point, theme: ChartTheme, style: object): string {
  const rim = {
    stroke: theme.background,
    'stroke-width': 3,
    'stroke-linejoin': 'round',
    'paint-order': 'stroke',
  };
  return element('text', { x, y, ...rim, ...style }, escaped(text));
}

/** A name on one line, or on two if it is long. */
function nameLines(name: string, size: number): string[] {
  const most = Math.floor(LABEL.width / (LETTER * size));
  const letters = [...name];
  if (letters.length <= most) return [name];
  const space = letters.lastIndexOf(' ', most);
  const cut = space > 0 ? space : most;
  return [letters.slice(0, cut).join(''), shorten(letters.slice(cut).join('').trim(), most)];
}

function drawing(
  system: System,
  points: readonly Point[],
  theme: ChartTheme,
  scale: number,
  readings?: Readings,
): string {
  const { size: font, brief } = lettering(scale);
  const ink = linkColour(theme);
  const ends = linkEnds(system);
  const courses = routes(system, points);
  const links = courses.map((route, i) => {
    if (!route) return '';
    const dashes = system.nodes[ends[i]![0]].kind === 'demand' ? RETURN_DASHES : undefined;
    const { width = LINK_WIDTH.plain, dry = false } = readings?.links[i] ?? {};
    const shapes = paths([
      { d: route.line, fill: 'none', stroke: ink, 'stroke-width': width, 'stroke-dasharray': dashes },
      { d: route.head, fill: ink },
    ]);
    return dry ? element('g', { opacity: 0.35 }, shapes) : shapes;
  });
  const flows = courses.map((route, i) => {
    const text = readings?.links[i]?.text;
    const style = { 'font-size': 11, 'text-anchor': 'middle', fill: theme.text, 'stroke-width': 5 };
    return route && text && !brief
      ? words(text, { x: route.middle.x, y: route.middle.y + 4 }, theme, style)
      : '';
  });
  const nodes = system.nodes.map((node, n) => {
    const name = { 'font-size': font, 'font-weight': 600, fill: theme.text };
    const size = shorten(sizeText(node, system), DETAIL_LETTERS);
    const reading = readings?.nodes[n];
    const result = { 'font-size': 11, fill: reading?.failing ? theme.bad : theme.text };
    const lines = [
      ...nameLines(node.name, font).map((text) => ({ text, style: name })),
      ...(size && !brief ? [{ text: size, style: { 'font-size': 11, fill: theme.muted } }] : []),
      ...(reading && !brief ? [{ text: reading.text, style: result }] : []),
    ];
    const label = lines.map(({ text, style }, i) =>
      words(
        text,
        { x: SYMBOL / 2 + LABEL.gap, y: font / 3 + (font + 1) * (i - (lines.length - 1) / 2) },
        theme,
        style,
      ),
    );
    const symbol = paths(symbolOf(node.kind, theme, { ...reading, candidate: isCandidate(node) }));
    return at(points[n], 1, symbol + label.join(''));
  });
  return [...links, ...flows, ...nodes].join('');
}

function legendEntries(
  { nodes, links }: System,
  theme: ChartTheme,
  readings?: Readings,
): [label: string, shapes: Shape[]][] {
  const entries = NODE_KINDS.filter((kind) => nodes.some((node) => node.kind === kind)).map(
    (kind): [string, Shape[]] => [KIND_LABELS[kind], symbolOf(kind, theme)],
  );
  if (readings?.nodes.some((own) => own?.failing))
    entries.push(['Short, or empty', symbolOf('demand', theme, { failing: true })]);
  if (nodes.some(isCandidate))
    entries.push(['Size to be chosen', symbolOf('reservoir', theme, { candidate: true })]);
  if (links.some(({ from }) => nodes.some(({ name, kind }) => name === from && kind === 'demand'))) {
    const pen = { fill: 'none', stroke: linkColour(theme), 'stroke-width': 3, 'stroke-dasharray': '9 7' };
    entries.push(['Return flow', [{ d: 'M-20 0H20', ...pen }]]);
  }
  return entries;
}

/** A standalone SVG document. Without `room` it has its natural size. */
export function schematicSvg(system: System, theme: ChartTheme, room?: Room, readings?: Readings): string {
  const points = placed(system);
  const box = boundsOf(points);
  const [left, top] = [box.left - MARGIN, box.top - MARGIN / 2];
  const [drawnWidth, drawnHeight] = [box.right + MARGIN - left, box.bottom + MARGIN / 2 - top];

  const entries = legendEntries(system, theme, readings);
  const width = room?.width ?? Math.max(drawnWidth, 4 * LEGEND.width);
  const columns = Math.max(1, Math.min(entries.length, Math.floor(width / LEGEND.width)));
  const legendHeight = LEGEND.height * Math.ceil(entries.length / columns);
  const scale = Math.min(1, width / drawnWidth, ((room?.height ?? Infinity) - legendHeight) / drawnHeight);
  const foot = Math.ceil(scale * drawnHeight);
  const legend = entries.map(([label, shapes], i) => {
    const x = (width - columns * LEGEND.width) / 2 + LEGEND.width * (i % columns) + 16;
    const y = foot + LEGEND.height * (Math.floor(i / columns) + 0.5);
    const style = { 'font-size': theme.fontSize, fill: theme.muted };
    return at({ x, y }, LEGEND.scale, paths(shapes)) + words(label, { x: x + 16, y: y + 4 }, theme, style);
  });

  const height = foot + legendHeight;
  const origin = { x: (width - scale * drawnWidth) / 2 - scale * left, y: -scale * top };
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      role: 'img',
      'aria-label': `Schematic of ${system.name}`,
      'font-family': theme.font,
    },
    element('rect', { width, height, fill: theme.background }) +
      at(origin, scale, drawing(system, points, theme, scale, readings)) +
      legend.join(''),
  );
}
