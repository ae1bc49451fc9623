/** The author's programs. Each is a name or a path, and empty where it is to be looked for. */
export interface Tools {
  readonly python: string;
  readonly t3make: string;
  readonly frob: string;
  /** Seconds for one turn. */
  readonly timeLimit: number;
}
