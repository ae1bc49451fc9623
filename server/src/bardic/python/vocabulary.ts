export const wordsOf = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

export const KEYWORDS = wordsOf(`
  False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`);

/** The only built-ins that Bardic's engine offers to a story. */
export const ENGINE_BUILTINS = wordsOf(`
  len str int float bool list dict tuple set range enumerate zip sum min max abs round sorted reversed any all type
  isinstance print hasattr getattr map filter __import__`);

/** The variables that the engine itself sets. */
export const ENGINE_NAMES = wordsOf("_state _local _inputs _visits _turns");

/** Python's other built-ins. */
export const WITHHELD_BUILTINS = wordsOf(`
  aiter anext ascii bin breakpoint bytearray bytes callable chr classmethod compile complex delattr dir divmod eval exec
  format frozenset globals hash help hex id input issubclass iter locals memoryview next object oct open ord pow
  property repr setattr slice staticmethod super vars NotImplemented Ellipsis ArithmeticError AssertionError
  AttributeError BaseException Exception FileNotFoundError ImportError IndexError KeyError LookupError
  ModuleNotFoundError NameError NotImplementedError OSError OverflowError RecursionError RuntimeError StopIteration
  SyntaxError TypeError ValueError ZeroDivisionError`);

/** Modules of Python's own library that stories use. */
export const STANDARD_MODULES = wordsOf(`
  abc collections copy dataclasses datetime decimal enum fractions functools itertools json math operator os pathlib
  random re statistics string sys textwrap time typing uuid`);

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text) || /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(text);
}
