/** A study's flags, made from the schema of its request. */
import { InvalidArgumentError, Option, type Command, type OptionValues } from 'commander';
import { z } from 'zod';
import { toFailure } from '@/contract/errors';
import type { Flag, Study } from '@/studies/study';
import { numberArgument, numberListArgument } from './io';

const RECORD_FIELDS = ['inflow', 'demand'];

function bare(schema: z.ZodType): z.ZodType {
  const wrapped = schema instanceof z.ZodOptional || schema instanceof z.ZodDefault;
  return wrapped ? bare(schema.unwrap() as z.ZodType) : schema;
}

function parserOf(type: z.ZodType, read: Flag['read']): (text: string, earlier: unknown) => unknown {
  const isList = type instanceof z.ZodArray;
  if (!read) return isList ? numberListArgument : type instanceof z.ZodNumber ? numberArgument : String;
  return (text, earlier = []) => {
    try {
      return isList ? [...(earlier as unknown[]), read(text)] : read(text);
    } catch (error) {
      throw new InvalidArgumentError(toFailure(error).message);
    }
  };
}

function optionOf(field: string, schema: z.ZodType, flag: Flag = {}): Option {
  const type = bare(schema);
  const name = `--${flag.name ?? field.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
  const { success: optional, data: usual } = schema.safeParse(undefined);
  const help = schema.description ?? '';
  if (type instanceof z.ZodBoolean) return new Option(name, help);
  if (type instanceof z.ZodEnum) {
    const option = new Option(`${name} <${flag.value ?? 'name'}>`, help).choices(type.options.map(String));
    return option.default(usual).makeOptionMandatory(!optional);
  }
  const value = flag.value ?? (type instanceof z.ZodArray ? 'a,b,…' : 'number');
  return new Option(`${name} <${value}>`, typeof usual === 'number' ? `${help} (default: ${usual})` : help)
    .argParser(parserOf(type, flag.read))
    .makeOptionMandatory(!optional);
}

/** Adds the flags, and gives the function that turns their values into the request. */
export function addRequestOptions(command: Command, study: Study): (flags: OptionValues) => object {
  const { flags: named, takesRecords } = study.command ?? {};
  const readers = Object.entries<z.ZodType>(study.request.shape)
    .filter(([field]) => !takesRecords || !RECORD_FIELDS.includes(field))
    .map(([field, schema]) => {
      const option = optionOf(field, schema, named?.[field]);
      command.addOption(option);
      return (flags: OptionValues): [string, unknown] => {
        const given = flags[option.attributeName()];
        return [field, given === true ? !schema.parse(undefined) : given];
      };
    });
  return (flags) => Object.fromEntries(readers.map((read) => read(flags)));
}
