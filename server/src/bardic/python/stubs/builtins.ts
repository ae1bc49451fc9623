// What Python's built-ins take and give. `item` stands for an item of the first argument, or of a method's owner.

/** Python for a list such as `len(value) int; pop(index=-1) item; other`. A bare name is a value of any kind. */
export function functions(list: string, self = ""): string {
  const lines = list.split(";").map((entry) => {
    const [, name, parameters, result] = /^(\w+)(?:\((.*)\) ?(.*))?$/s.exec(entry.trim()) ?? [];
    if (parameters === undefined) return `${name}: Any`;
    return `def ${name}(${[self, parameters].filter(Boolean).join(", ")})${result ? ` -> ${result}` : ""}: ...`;
  });
  return lines.map((line) => (self ? `  ${line}` : line)).join("\n");
}

const each = (names: string, rest: string): string => `${names.split(/\s+/).join(`${rest}; `)}${rest}`;

const NUMBER = `__init__(value=0, base=10); real; imag; numerator; denominator; conjugate; as_integer_ratio; bit_count;
  bit_length; from_bytes; to_bytes; is_integer() bool; hex; fromhex; from_number`;
const SEQUENCE = "count(value) int; index(value, start=0, stop=None) int";

/** The members of each built-in class. */
export const BUILTIN_CLASSES = {
  NoneType: "__init__()",
  bool: NUMBER,
  int: NUMBER,
  float: NUMBER,
  str: `__init__(object='', encoding=None, errors=None); ${each("capitalize casefold lower swapcase title upper", "() str")};
    ${each("isalnum isalpha isascii isdecimal isdigit isidentifier islower isnumeric isprintable isspace istitle isupper", "() bool")};
    ${each("strip lstrip rstrip", "(chars=None) str")}; ${each("center ljust rjust", "(width, fillchar=' ') str")};
    ${each("count find index rfind rindex", "(sub, start=0, end=None) int")};
    ${each("startswith endswith", "(text, start=0, end=None) bool")}; ${each("removeprefix removesuffix", "(text) str")};
    ${each("split rsplit", "(sep=None, maxsplit=-1) list[str]")}; ${each("partition rpartition", "(sep) tuple[str]")};
    splitlines(keepends=False) list[str]; join(items) str; replace(old, new, count=-1) str; zfill(width) str;
    format(*args, **kwargs) str; format_map; encode; expandtabs; maketrans; translate`,
  list: `__init__(items=()); ${SEQUENCE}; append(item) None; clear() None; copy() list[item]; extend(items) None;
    insert(index, item) None; pop(index=-1) item; remove(item) None; reverse() None;
    sort(*, key=None, reverse=False) None`,
  tuple: `__init__(items=()); ${SEQUENCE}`,
  range: `__init__(start, stop=None, step=1); ${SEQUENCE}; start; stop; step`,
  set: `__init__(items=()); ${each("add discard remove", "(item) None")}; clear() None; copy() set[item]; pop() item;
    ${each("difference intersection union symmetric_difference", "(*others) set")};
    ${each("update difference_update intersection_update symmetric_difference_update", "(*others) None")};
    ${each("isdisjoint issubset issuperset", "(other) bool")}`,
  dict: `__init__(items=(), **values); clear() None; copy() dict; fromkeys; get(key, default=None); items() view;
    keys() view[item]; values() view; pop(key, default=None); popitem() tuple; setdefault(key, default=None);
    update(items=(), **values) None`,
  view: "isdisjoint; mapping",
  generator: "close; send; throw",
  iterator: "__init__()",
  file: `read(size=-1) str; readline(size=-1) str; readlines(hint=-1) list[str]; close() None; __getattr__`,
  resource: "__getattr__",
};

export type BuiltinName = keyof typeof BUILTIN_CLASSES;

export const BUILTIN_FUNCTIONS = `len(value) int; abs(number) float; round(number, ndigits=None) float; sum(items, start=0);
  min(first, *others, key=None, default=None); max(first, *others, key=None, default=None); any(items) bool;
  all(items) bool; sorted(items, *, key=None, reverse=False) list[item]; reversed(items) iterator[item];
  enumerate(iterable, start=0) iterator; zip(*lists, strict=False) iterator; isinstance(value, kind) bool;
  hasattr(value, name) bool; getattr(value, name, default=None); print(*values, sep=' ', end='', file=None, flush=False) None;
  map(function, items, *others, strict=False) iterator; filter(function, items) iterator[item];
  type(value, bases=(), members=None); open(file, *args, **kwargs) file; __import__(name, *args, **kwargs)`;
