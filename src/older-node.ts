/** The library and the build run on their caller's Node. This is the one thing that they use and Node 20 lacks. */
function groupBy<Key, Item>(
  items: Iterable<Item>,
  keyOf: (item: Item, index: number) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  [...items].forEach((item, index) => {
    const key = keyOf(item, index);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  });
  return groups;
}

if (!Map.groupBy)
  Object.defineProperty(Map, 'groupBy', { value: groupBy, writable: true, configurable: true });
