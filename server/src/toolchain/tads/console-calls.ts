const WAITS = /(?<![\w.])(?:input(?:Line|LineTimeout|Key|Event|File|Dialog))(?=\s*\()/g;
/** A plain console has no banners, and nobody to pause for. */
const IDLES =
  /(?<![\w.])(?:morePrompt|timeDelay|banner(?:Clear|Delete|Flush|GoTo|Say|Set(?:ScreenColor|Size|TextColor)|SizeToContents))(?=\s*\()/g;

/**
 * A game may wait on the console itself, as with `inputKey()`, and would then seem to hang. Such functions are built
 * in, so the driver cannot replace them. This gives a source whose calls go to the driver's own, on the same lines.
 */
export function withDriverCalls(text: string): string {
  // The header that declares them.
  if (/^intrinsic\s+'/m.test(text)) return text;
  return text.replace(WAITS, (name) => `storylintI${name.slice(1)}`).replace(IDLES, "storylintIgnore");
}
