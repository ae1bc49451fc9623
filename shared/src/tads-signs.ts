// Perl and TADS 2 also use `.t`, and C uses `.h`. The server and the extension tell them apart in the same way.

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<]([^">\r\n]+)/gm;
const TADS_HEADER = /(?:^|[/\\])(?:adv3|advlite|tads|t3|en_us)\.h$/i;
const TADS_2_HEADER = /^(?:adv|std)\.t$/i;
const PERL = /^(?:#!|[ \t]*use[ \t]+(?:strict|warnings|lib|v?\d|Test\b|[A-Z]\w*::)|[ \t]*my[ \t]+[$@%(])/m;
const TADS_2 = /^[ \t]*(?:\w+[ \t]*:[ \t]*function\b|[sl]desc[ \t]*=)/m;
const DECLARATION =
  /^(?:#charset[ \t]*"|(?:\++[ \t]*|class[ \t]+)?\w+[ \t]*:[ \t]*(?:[A-Z]\w*|object)[ \t]*(?:[,;'"@{]|$)|modify[ \t]+\w+[ \t]*$)/m;

export const includesOf = (text: string): string[] => Array.from(text.matchAll(INCLUDE), (match) => match[1] ?? "");

/** Whether a text is TADS 3. `undefined` where it shows no sign either way, as an empty file or a list of macros. */
export function looksLikeTads(text: string, includes = includesOf(text)): boolean | undefined {
  if (includes.some((name) => TADS_HEADER.test(name))) return true;
  if (includes.some((name) => TADS_2_HEADER.test(name)) || PERL.test(text) || TADS_2.test(text)) return false;
  return DECLARATION.test(text) || undefined;
}
