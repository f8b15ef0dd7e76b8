/** Remembers a result for as long as its immutable argument lives. */
export function memoByIdentity<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}

const MOST_TEXTS = 200_000;

/** Remembers results by text. Typing makes a new text with every key, so a full memory starts again. */
export function memoByText<Result extends object>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size >= MOST_TEXTS) results.clear();
      result = compute(text);
      results.set(text, result);
    }
    return result;
  };
}

/** Remembers one result for each key, until one of the other things that it was made from is replaced. */
export class ResultCache<Key extends object, Result> {
  private readonly entries = new WeakMap<Key, { inputs: readonly unknown[]; result: Result }>();

  get(key: Key, inputs: readonly unknown[], compute: () => Result): Result {
    const known = this.entries.get(key);
    if (known?.inputs.length === inputs.length && known.inputs.every((input, index) => input === inputs[index])) {
      return known.result;
    }
    const result = compute();
    this.entries.set(key, { inputs, result });
    return result;
  }
}
