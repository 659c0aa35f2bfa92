/** A list that holds each item once, so that rows with the same kinematics share the work. */
export class Distinct<Item> {
  readonly items: Item[] = [];
  private readonly positions = new Map<string, number>();

  /** The position of the item with this key, which is made if it is new. */
  add(key: string, make: () => Item): number {
    let position = this.positions.get(key);
    if (position === undefined) {
      position = this.items.push(make()) - 1;
      this.positions.set(key, position);
    }
    return position;
  }

  /** The same, but gives the item. */
  item(key: string, make: () => Item): Item {
    return this.items[this.add(key, make)];
  }
}
