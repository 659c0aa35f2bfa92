/** Every way to take one value from each list, the last list varying fastest. */
export function combinations<Value>(lists: readonly (readonly Value[])[]): Value[][] {
  return lists.reduce<Value[][]>(
    (starts, list) => starts.flatMap((start) => list.map((last) => [...start, last])),
    [[]],
  );
}
