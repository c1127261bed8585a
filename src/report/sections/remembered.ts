const MOST_KEPT = 32;

/** A preview is made anew at each change of its title block, and need not simulate again for that. */
export function remembered<Inputs extends readonly unknown[], Result>(
  compute: (...inputs: Inputs) => Result,
): (...inputs: Inputs) => Result {
  const kept = new Map<string, Result>();
  return (...inputs) => {
    const key = JSON.stringify(inputs);
    if (!kept.has(key)) {
      if (kept.size === MOST_KEPT) kept.delete(kept.keys().next().value!);
      kept.set(key, compute(...inputs));
    }
    return kept.get(key)!;
  };
}
