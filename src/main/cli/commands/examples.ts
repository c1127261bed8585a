import { Argument, type Command } from 'commander';
import { badInput } from '@/contract/errors';
import { formatList } from '@/contract/format';
import { scenarioJsonSchema } from '@/contract/scenario-file';
import { systemJsonSchema } from '@/contract/system-file';
import { emit, say, table } from '../io';

const files = import.meta.glob<string>('@resources/{scenarios,systems}/*.json', {
  query: '?raw',
  import: 'default',
});
const examples = new Map(
  Object.entries(files).map(([path, load]) => [
    path.replace(/^.*\/|\.json$/g, '') + (/systems\/[^/]*$/.test(path) ? '-system' : ''),
    load,
  ]),
);

export function register(program: Command): void {
  program
    .command('example')
    .description('list the example scenarios and systems, or print one')
    .argument('[name]', 'as in `headpond example bodrog-a > a.json`')
    .action(async (name: string | undefined) => {
      if (name === undefined) {
        const rows = await Promise.all(
          [...examples].map(async ([key, load]) => [
            key,
            (JSON.parse(await load()) as { name: string }).name,
          ]),
        );
        return say(table(['Example', 'Name'], rows, 2));
      }
      const load = examples.get(name);
      if (!load)
        throw badInput(
          `There is no example "${name}". The examples are ${formatList([...examples.keys()])}.`,
        );
      emit(await load());
    });

  program
    .command('schema')
    .description('print the JSON Schema of a scenario file, or of a system file')
    .addArgument(new Argument('[kind]').choices(['scenario', 'system']).default('scenario'))
    .action((kind: string) =>
      say(JSON.stringify(kind === 'system' ? systemJsonSchema() : scenarioJsonSchema(), null, 2)),
    );
}
