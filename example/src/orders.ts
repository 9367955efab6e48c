/** @pattern ^#[0-9a-f]{6}$ */
type Hex = string;

export const badge: { color: Hex; label: string } = { label: 'New', color: '#FF00AA' };

export function newest(orders: string[]): string | undefined {
  return orders.at(-1);
}

export function tag(labels: string | string[]): string[] {
  return [labels].flat();
}

// A fix here would break the next line, so it is only suggested.
export const columns = Object.keys({ id: 1, total: 2 });
columns.push('notes');
