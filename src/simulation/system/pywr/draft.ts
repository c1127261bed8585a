/** A Pywr model as it is put together, and the parameters that turn our monthly volumes into its daily rates. */
import type { Monthly, System } from '@/contract/system';
import { volumeFactor } from '@/contract/units';

export type Parameter = string | Readonly<Record<string, unknown>>;
export type Fields = Readonly<Record<string, unknown>>;

export const PER_DAY = 'One over the days of the month';

export const constant = (value: number): Parameter => ({ type: 'constant', value });
export const negative = (parameter: Parameter): Parameter => ({ type: 'negative', parameter });

export function combined(how: 'sum' | 'product' | 'min' | 'max', ...parameters: Parameter[]): Parameter {
  return parameters.length === 1 ? parameters[0] : { type: 'aggregated', agg_func: how, parameters };
}

export const daily = (...factors: Parameter[]): Parameter => combined('product', ...factors, PER_DAY);

export class Draft {
  readonly nodes: Fields[] = [];
  readonly edges: [string, string][] = [];
  readonly parameters: Record<string, Parameter> = {};
  readonly recorders: Record<string, Fields> = {};
  /** From the system's unit to Mm³. */
  readonly factor: number;
  readonly #taken: Set<string>;

  constructor({ nodes, unit }: System) {
    this.factor = volumeFactor(unit, 'Mm3');
    this.#taken = new Set([PER_DAY, ...nodes.map(({ name }) => name)]);
  }

  /** Adds a node that the system does not have, and returns its name. */
  helper(wish: string, type: string, fields: Fields = {}): string {
    const name = this.#free(wish);
    this.nodes.push({ name, type, ...fields });
    return name;
  }

  /** Names a parameter, so that several others can use it. */
  named(wish: string, parameter: Parameter): string {
    if (typeof parameter === 'string') return parameter;
    const name = this.#free(wish);
    this.parameters[name] = parameter;
    return name;
  }

  record(node: string, what: 'storage' | 'flow'): void {
    const type = what === 'storage' ? 'numpyarraystoragerecorder' : 'numpyarraynoderecorder';
    this.recorders[this.#free(`${node}: ${what}`)] = { type, node };
  }

  chain(...names: string[]): void {
    for (let i = 1; i < names.length; i++) this.edges.push([names[i - 1], names[i]]);
  }

  /** In Mm³, unless another factor is given. */
  volume(value: Monthly, factor = this.factor): Parameter {
    if (!Array.isArray(value)) return constant(factor * value);
    return { type: 'monthlyprofile', values: value.map((own) => factor * own) };
  }

  #free(wish: string): string {
    let name = wish;
    for (let count = 2; this.#taken.has(name); count++) name = `${wish} (${count})`;
    this.#taken.add(name);
    return name;
  }
}
