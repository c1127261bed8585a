import { expect, test } from 'vitest';
import { scenarioJsonSchema } from '@/contract/scenario-file';
import { systemJsonSchema } from '@/contract/system-file';

test.each([
  ['scenario', scenarioJsonSchema],
  ['system', systemJsonSchema],
])(
  'the shipped JSON Schema of a %s is that of the code (`npm run schema` writes it anew)',
  async (kind, schemaOf) => {
    const text = `${JSON.stringify(schemaOf(), null, 2)}\n`;
    await expect(text).toMatchFileSnapshot(`../../resources/${kind}.schema.json`);
  },
);
