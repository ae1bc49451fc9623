interface Visit<T> {
  readonly item: T;
  readonly order: number;
  /** The earliest open item that it leads back to. */
  low: number;
  open: boolean;
  readonly onward: readonly T[];
  at: number;
}

/**
 * The groups of items that all lead to one another, among those that `next` leads to from `starts`. An item that is in
 * no cycle is a group of one. This is Tarjan's algorithm, without recursion.
 */
export function stronglyConnected<T>(starts: Iterable<T>, next: (item: T) => readonly T[]): T[][] {
  const visits = new Map<T, Visit<T>>();
  const groups: T[][] = [];
  const open: Visit<T>[] = [];
  const path: Visit<T>[] = [];
  const enter = (item: T): void => {
    const visit = { item, order: visits.size, low: visits.size, open: true, onward: next(item), at: 0 };
    visits.set(item, visit);
    open.push(visit);
    path.push(visit);
  };
  for (const start of starts) {
    if (!visits.has(start)) enter(start);
    for (let visit; (visit = path[path.length - 1]);) {
      const item = visit.onward[visit.at++];
      if (item !== undefined) {
        const known = visits.get(item);
        if (!known) enter(item);
        else if (known.open && known.order < visit.low) visit.low = known.order;
        continue;
      }
      path.pop();
      const parent = path[path.length - 1];
      if (parent && visit.low < parent.low) parent.low = visit.low;
      if (visit.low < visit.order) continue;
      const members = open.splice(open.lastIndexOf(visit));
      for (const member of members) member.open = false;
      groups.push(members.map((member) => member.item));
    }
  }
  return groups;
}
