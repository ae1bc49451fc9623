/** Told of our own failures, which cost only the rule, story or request in which they happen. */
export type FailureLog = (during: string, error: unknown) => void;

export function describeFailure(during: string, error: unknown): string {
  return `Failed while ${during}: ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`;
}
