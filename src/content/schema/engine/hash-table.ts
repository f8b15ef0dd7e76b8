const FIRST_SIZE = 16;
const LOAD_FACTOR = 0.75;
const MOST_IN_BUCKET = 8;
/** From this size on, Java turns a crowded bucket into a tree, which we do not follow. */
const TREE_SIZE = 64;

/** A map of texts that lists its entries in the order of Java's HashMap, which decides the order on the wire. */
export class HashTable<Value> {
  private readonly values = new Map<string, Value>();
  /** Zero until the first entry, as in Java. */
  private buckets = 0;

  get size(): number {
    return this.values.size;
  }

  get(key: string): Value | undefined {
    return this.values.get(key);
  }

  has(key: string): boolean {
    return this.values.has(key);
  }

  delete(key: string): boolean {
    return this.values.delete(key);
  }

  set(key: string, value: Value): void {
    const isNew = !this.values.has(key);
    this.values.set(key, value);
    this.buckets ||= FIRST_SIZE;
    if (isNew && this.buckets < TREE_SIZE && this.isCrowded(key)) this.buckets *= 2;
    if (this.size > this.threshold) this.buckets *= 2;
  }

  /** Java's `putAll`, which sizes the table for what is coming. */
  setAll(other: HashTable<Value>): void {
    if (other.size === 0) return;
    if (this.buckets === 0) this.buckets = 2 ** Math.ceil(Math.log2(Math.floor(other.size / LOAD_FACTOR + 1)));
    while (this.threshold < other.size) this.buckets *= 2;
    for (const [key, value] of other.entries()) this.set(key, value);
  }

  entries(): [string, Value][] {
    return Array.from(this.values, (entry) => ({ entry, bucket: this.bucketOf(entry[0]) }))
      .sort((a, b) => a.bucket - b.bucket)
      .map(({ entry }) => entry);
  }

  private get threshold(): number {
    return Math.floor(this.buckets * LOAD_FACTOR);
  }

  private isCrowded(key: string): boolean {
    const bucket = this.bucketOf(key);
    return [...this.values.keys()].filter((other) => this.bucketOf(other) === bucket).length > MOST_IN_BUCKET;
  }

  private bucketOf(key: string): number {
    let hash = 0;
    for (let index = 0; index < key.length; index++) hash = (Math.imul(31, hash) + key.charCodeAt(index)) | 0;
    return (hash ^ (hash >>> 16)) & (this.buckets - 1);
  }
}
