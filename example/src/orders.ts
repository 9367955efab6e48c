const SIZES = ['small', 'large'] as const;
type Size = (typeof SIZES)[number];

const stock = { large: 0, small: 12 };

export function inStock(): Size[] {
  return (Object.keys(stock) as Size[]).filter((size) => stock[size] > 0);
}

export function parseSize(text: string): Size | undefined {
  return SIZES.includes(text as Size) ? (text as Size) : undefined;
}

/** @pattern ^#[0-9a-f]{6}$ */
type Hex = string;

export const badge: { color: Hex; label: string } = { label: 'New', color: '#FF00AA' };

// A repair would be a guess, so this is only reported.
export const border: Hex = '#ff00a';
