import { METHOD_INFO, missingCosts, MODEL_INFO, pairingFault } from '@/contract/catalogue';
import { formatList } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import { METHODS, type MethodName, type ModelName } from '@/contract/solution';
import { FIELDS } from './fields';

const METHOD_NAMES = new RegExp(`(?<![\\w-])(?:${METHODS.join('|')})(?![\\w-])`, 'g');

/** `pairingFault` with the window's labels in place of the keys of files and the command line. */
export function faultInWords(scenario: Scenario, model: ModelName, method?: MethodName): string | null {
  const { label } = MODEL_INFO[model];
  const missing = missingCosts(scenario, model);
  if (missing.length) {
    const prices = formatList(missing.map((key) => `a ${FIELDS[`costs.${key}`].label.toLowerCase()}`));
    return `The model “${label}” needs ${prices}. Give ${missing.length > 1 ? 'them' : 'it'} under Costs in the editor, or choose another model.`;
  }
  const fault = pairingFault(scenario, model, method);
  return fault && fault.replace(METHOD_NAMES, (name) => `“${METHOD_INFO[name as MethodName].label}”`);
}
