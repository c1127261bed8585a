/** Cubic Hermite interpolation on an even grid: a fast stand-in for a smooth function that is dear to call. */
export class CubicTable {
  private readonly from: number;
  private readonly cellsPerUnit: number;
  /** Four coefficients for each cell. */
  private readonly cubics: Float64Array;

  constructor(from: number, to: number, cells: number, at: (x: number) => [value: number, slope: number]) {
    const width = (to - from) / cells;
    this.from = from;
    this.cellsPerUnit = 1 / width;
    this.cubics = new Float64Array(4 * (cells + 1));
    let [value, slope] = at(from);
    for (let cell = 0; cell < cells; cell++) {
      const [nextValue, nextSlope] = at(from + (cell + 1) * width);
      const rise = nextValue - value;
      const square = 3 * rise - width * (2 * slope + nextSlope);
      this.cubics.set([value, width * slope, square, rise - width * slope - square], 4 * cell);
      [value, slope] = [nextValue, nextSlope];
    }
    this.cubics[4 * cells] = value;
  }

  /** x must lie within the grid. */
  value(x: number): number {
    const { cubics } = this;
    const position = (x - this.from) * this.cellsPerUnit;
    const t = position - (position | 0);
    const i = 4 * (position | 0);
    return cubics[i] + t * (cubics[i + 1] + t * (cubics[i + 2] + t * cubics[i + 3]));
  }

  /** x must lie within the grid, short of its end. */
  slope(x: number): number {
    const { cubics } = this;
    const position = (x - this.from) * this.cellsPerUnit;
    const t = position - (position | 0);
    const i = 4 * (position | 0);
    return (cubics[i + 1] + t * (2 * cubics[i + 2] + 3 * t * cubics[i + 3])) * this.cellsPerUnit;
  }
}
