import type { EChartsOption, LegendComponentOption } from 'echarts';
import { legend, LEGEND_NAME_LENGTH, plotArea, type ChartTheme } from './theme';

type Item = string | (Exclude<NonNullable<LegendComponentOption['data']>[number], string> & { name: string });

const WIDTHS = [0, 380, 420, 450, 490, 550, 640, 740, 850, 960, 1200, 1500];
/** A letter's width as a share of the font size, on the generous side. */
const LETTER = 0.54;

/** A legend key without a marker, for a line that has none. */
export function lineKey(name: string): Item {
  return { name, itemStyle: { opacity: 0 } };
}

function linesAt(width: number, itemWidths: readonly number[]): number {
  let [lines, used] = [1, 0];
  for (const item of itemWidths) {
    if (used && used + item > width) [lines, used] = [lines + 1, 0];
    used += item;
  }
  return lines;
}

/** A legend that wraps, and a plot that makes room for it at any width. Spread it after `baseOption`. */
export function legendAbove(theme: ChartTheme, items: readonly Item[]): EChartsOption {
  const base = legend(theme);
  const itemWidths = items.map((item) => {
    const letters = Math.min((typeof item === 'string' ? item : item.name).length, LEGEND_NAME_LENGTH);
    return Number(base.itemWidth) + Number(base.itemGap) + 5 + letters * LETTER * theme.fontSize;
  });
  return {
    legend: { ...base, type: 'plain', data: [...items] },
    media: WIDTHS.map((minWidth) => ({
      query: { minWidth },
      option: { grid: plotArea(linesAt(Math.max(minWidth, 300), itemWidths)) },
    })),
  };
}
