/** A failure that the user can cure. The message names the cause and the cure, and is printed without a stack. */
export class UserError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
