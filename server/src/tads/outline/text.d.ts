/** The text of a data file. Vitest needs the `?raw`, and esbuild goes by the `.txt`. */
declare module "*.txt?raw" {
  const text: string;
  export default text;
}
