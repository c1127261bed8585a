import { init } from 'echarts';
import type { Figure } from '../charts/theme';
import type { Block } from './content';
import { TEXT_WIDTH } from './styles';

const HEIGHTS = { usual: 280, large: 400 };
const ROOM = { axes: 90, bar: 30 };
/** Text pasted from a word processor can hold these, and one of them makes the file unreadable. */
const NOT_XML = /(?!\n)[\p{Cc}\p{Surrogate}\uFFFE\uFFFF]/gu;

/** Many bars that lie on their side need more than the usual height. */
function heightOf({ yAxis }: Figure['option'], large?: boolean): number {
  const bars = yAxis && 'data' in yAxis ? (yAxis.data?.length ?? 0) : 0;
  return large ? HEIGHTS.large : Math.max(HEIGHTS.usual, ROOM.axes + ROOM.bar * bars);
}

/**
 * ECharts numbers its clip paths and classes by counters that run on through the process. They are numbered
 * afresh under `id`, so that the same report is always the same text, and the hover styles are dropped.
 */
function settled(svg: string, id: string): string {
  const names = new Map<string, string>();
  const rename = (name: string): string =>
    names.set(name, names.get(name) ?? `${id}-${names.size}`).get(name)!;
  return svg
    .replace(NOT_XML, ' ')
    .replace(/<style\b[^]*?<\/style>/, '')
    .replace(/<[^>]*>/g, (tag) =>
      tag.replace(/ (?:class|ecmeta_\w+)="[^"]*"/g, '').replace(/\bzr\d+-[a-z]+\d+/g, rename),
    );
}

export type Picture = Extract<Block, { kind: 'figure' | 'drawing' }>;

export function isPicture(block: Block): block is Picture {
  return block.kind === 'figure' || block.kind === 'drawing';
}

export function titleOf(picture: Picture): string {
  return picture.kind === 'figure' ? picture.figure.title : picture.drawing.title;
}

/** A standalone SVG document, drawn without a browser. ECharts escapes the text in it. */
export function figureSvg(picture: Picture, id: string): string {
  if (picture.kind === 'drawing') return picture.drawing.svg.replace(NOT_XML, ' ');
  const { option } = picture.figure;
  const chart = init(null, null, {
    renderer: 'svg',
    ssr: true,
    width: TEXT_WIDTH,
    height: heightOf(option, picture.large),
  });
  try {
    chart.setOption({ ...option, backgroundColor: '#ffffff' });
    return settled(chart.renderToSVGString(), id);
  } finally {
    chart.dispose();
  }
}
