type Parts = Map<string, { key: string; value: unknown }>;
const latest = new WeakMap<object, Parts>();

/** What `compute` gave last time for this part of its owner, unless the key has changed since. */
export function reuse<Value>(
  owner: object,
  part: string,
  key: string,
  compute: () => Value,
): Value {
  const parts: Parts = latest.get(owner) ?? new Map();
  latest.set(owner, parts);
  if (parts.get(part)?.key !== key) parts.set(part, { key, value: compute() });
  return parts.get(part)!.value as Value;
}
