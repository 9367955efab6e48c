/** ASCII from the hyphen up, as ESLint's natural order ranks it. Other characters rank by their code. */
const RANKED = './:;<=>?@[\\]^_`{|}~\x7F-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const FIRST_RANK = '-'.charCodeAt(0);
const NUMBER = /[1-9]\d*/y;

function rankOf(character: string): number {
  const index = RANKED.indexOf(character);
  return index < 0 ? character.charCodeAt(0) : FIRST_RANK + index;
}

function numberAt(text: string, index: number): string | undefined {
  NUMBER.lastIndex = index;
  return NUMBER.exec(text)?.[0];
}

/** The `natural` order of ESLint's own sort-keys, in which a leading zero is a character and not part of a number. */
export function compareNaturally(left: string, right: string): number {
  for (let leftIndex = 0, rightIndex = 0; ;) {
    const leftNumber = numberAt(left, leftIndex);
    const rightNumber = leftNumber && numberAt(right, rightIndex);
    if (leftNumber && rightNumber) {
      if (Number(leftNumber) !== Number(rightNumber)) return Number(leftNumber) - Number(rightNumber);
      leftIndex += leftNumber.length;
      rightIndex += rightNumber.length;
    } else {
      const leftCharacter = left[leftIndex++] ?? '\0';
      const rightCharacter = right[rightIndex++] ?? '\0';
      if (leftCharacter !== rightCharacter) return rankOf(leftCharacter) - rankOf(rightCharacter);
      if (leftCharacter === '\0') return 0;
    }
  }
}
