/** Remembers a result for as long as its immutable argument lives. */
export function memoByIdentity<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const result = compute(key);
    results.set(key, result);
    return result;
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

  forget(key: Key): void {
    this.entries.delete(key);
  }
}

/** Enough to compare what is saved with what is shown, beside one other version. */
const RECENT_VERSIONS = 3;

/** For large results. The undo history keeps old versions of a thing alive, so only those last asked for keep theirs. */
export class RecentResults<Version extends object, Result> {
  private readonly results = new ResultCache<Version, Result>();
  private readonly recent = new Map<string, WeakRef<Version>[]>();

  /** `thing` is the same for all versions, as a document's id is. */
  get(thing: string, version: Version, inputs: readonly unknown[], compute: () => Result): Result {
    const known = this.recent.get(thing) ?? [];
    if (known[0]?.deref() !== version) {
      const versions = [new WeakRef(version), ...known.filter((each) => each.deref() !== version)];
      const oldest = versions.splice(RECENT_VERSIONS)[0]?.deref();
      if (oldest) this.results.forget(oldest);
      this.recent.set(thing, versions);
    }
    return this.results.get(version, inputs, compute);
  }
}

/** As `memoByIdentity`, for large results: see `RecentResults`. Without `thingOf`, all are versions of one thing. */
export function memoOfRecent<Version extends object, Result>(
  compute: (version: Version) => Result,
  thingOf: (version: Version) => string = () => '',
): (version: Version) => Result {
  const results = new RecentResults<Version, Result>();
  return (version) => results.get(thingOf(version), version, [], () => compute(version));
}
