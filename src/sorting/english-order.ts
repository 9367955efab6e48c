/** Printable ASCII as the English collation ranks it. A capital ranks with its small letter. */
const RANKED = ' _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz';
const RANKS = Array.from({ length: 127 }, (_, code) => RANKED.indexOf(String.fromCharCode(code).toLowerCase()));

export const PRINTABLE_ASCII = /^[ -~]*$/;

/** What `Intl.Collator` answers for English and printable ASCII, without the time that it takes to load its tables. */
export function compareEnglishAscii(left: string, right: string): number {
  let caseDifference = 0;
  for (let index = 0; index < left.length && index < right.length; index++) {
    const leftCode = left.charCodeAt(index);
    const rightCode = right.charCodeAt(index);
    if (RANKS[leftCode] !== RANKS[rightCode]) return RANKS[leftCode]! - RANKS[rightCode]!;
    caseDifference ||= rightCode - leftCode;
  }
  return left.length - right.length || caseDifference;
}
