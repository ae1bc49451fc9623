import { wordsOf } from "../vocabulary";
import { functions } from "./builtins";

// Python's own library, from 3.10 to 3.14.

/** Modules whose every name is listed. */
export const STANDARD_STUBS: Readonly<Record<string, string>> = {
  random: functions(`
    randint(a, b) int; randrange(start, stop=None, step=1) int; random() float; uniform(a, b) float; choice(seq) item;
    choices(population, weights=None, *, cum_weights=None, k=1) list[item]; shuffle(x, random=None) None;
    sample(population, k, *, counts=None) list[item]; seed(a=None, version=2) None; gauss(mu=0, sigma=1) float;
    triangular(low=0, high=1, mode=None) float; getrandbits(k) int; Random; SystemRandom; betavariate; binomialvariate;
    expovariate; gammavariate; getstate; lognormvariate; normalvariate; paretovariate; randbytes; setstate;
    vonmisesvariate; weibullvariate`),
  math: `${functions(`
    floor(x) int; ceil(x) int; trunc(x) int; sqrt(x) float; pow(x, y) float; exp(x) float; log(x, base=e) float;
    fabs(x) float; sin(x) float; cos(x) float; tan(x) float; acos; acosh; asin; asinh; atan; atan2; atanh; cbrt; comb;
    copysign; cosh; degrees; dist; erf; erfc; exp2; expm1; factorial; fma; fmod; frexp; fsum; gamma; gcd; hypot;
    isclose; isfinite; isinf; isnan; isqrt; lcm; ldexp; lgamma; log10; log1p; log2; modf; nextafter; perm; prod;
    radians; remainder; sinh; sumprod; tanh; ulp`)}\npi: float\ne: float\ntau: float\ninf: float\nnan: float`,
};

const ANY = "*args, **kwargs";

/** Modules that may have more than this. */
export const PARTIAL_STUBS: Readonly<Record<string, string>> = {
  pathlib: `class Path(PurePath):\n${functions(
    `open(${ANY}) file; read_text(${ANY}) str; iterdir() generator; glob(${ANY}) generator; rglob(${ANY}) generator`,
    "self",
  )}`,
  enum: `class Enum:\n  name: str\n${functions("value; _name_; _value_; _member_map_; _member_names_; _value2member_map_", "self")}`,
  csv: functions(`reader(${ANY}) resource; DictReader(${ANY}) resource; writer(${ANY}) resource`),
  re: functions(`finditer(${ANY}) generator`),
  sqlite3: functions(`connect(${ANY}) resource`),
  threading: functions("Lock() resource; RLock() resource"),
  types: "class SimpleNamespace:\n  def __init__(self, *args, **kwargs): ...",
  io: functions("open(file, *args, **kwargs) file"),
  os: `import posixpath as path\n${functions(`walk(${ANY}) generator; scandir(${ANY}) resource`)}`,
};

/** The commonest names of other modules, for telling a slip. */
export const STANDARD_NAMES: Readonly<Record<string, string>> = {
  collections: `
  ChainMap Counter OrderedDict UserDict UserList UserString defaultdict deque namedtuple`,
  copy: `
  Error copy deepcopy`,
  dataclasses: `
  Field FrozenInstanceError InitVar KW_ONLY MISSING asdict astuple dataclass field fields is_dataclass make_dataclass
  replace`,
  datetime: `
  MAXYEAR MINYEAR UTC date datetime time timedelta timezone tzinfo`,
  enum: `
  CONFORM CONTINUOUS EJECT Enum EnumCheck EnumMeta EnumType Flag FlagBoundary IntEnum IntFlag KEEP NAMED_FLAGS
  ReprEnum STRICT StrEnum UNIQUE auto global_enum global_enum_repr global_flag_repr global_str member nonmember
  pickle_by_enum_name pickle_by_global_name property unique verify`,
  functools: `
  WRAPPER_ASSIGNMENTS WRAPPER_UPDATES cache cached_property cmp_to_key lru_cache partial partialmethod reduce
  singledispatch singledispatchmethod total_ordering update_wrapper wraps`,
  itertools: `
  accumulate chain combinations combinations_with_replacement compress count cycle dropwhile filterfalse groupby
  islice pairwise permutations product repeat starmap takewhile tee zip_longest`,
  json: `
  JSONDecodeError JSONDecoder JSONEncoder dump dumps load loads`,
  statistics: `
  NormalDist StatisticsError correlation covariance fmean geometric_mean harmonic_mean linear_regression mean median
  median_grouped median_high median_low mode multimode pstdev pvariance quantiles stdev variance`,
  string: `
  Formatter Template ascii_letters ascii_lowercase ascii_uppercase capwords digits hexdigits octdigits printable
  punctuation whitespace`,
  textwrap: `
  TextWrapper dedent fill indent shorten wrap`,
  time: `
  altzone asctime clock_getres clock_gettime clock_gettime_ns clock_settime clock_settime_ns ctime daylight
  get_clock_info gmtime localtime mktime monotonic monotonic_ns perf_counter perf_counter_ns process_time
  process_time_ns pthread_getcpuclockid sleep strftime strptime struct_time thread_time thread_time_ns time time_ns
  timezone tzname tzset`,
};

/** Modules inside other modules, which look like any other name in a `from … import`. */
export const STANDARD_SUBMODULES = wordsOf(`
  collections.abc importlib.resources importlib.util json.decoder json.encoder urllib.parse urllib.request`);

export const ALL_STANDARD_MODULES = wordsOf(`
  abc aifc annotationlib antigravity argparse array ast asynchat asyncio asyncore atexit audioop base64 bdb binascii
  bisect builtins bz2 cProfile calendar cgi cgitb chunk cmath cmd code codecs codeop collections colorsys compileall
  compression concurrent configparser contextlib contextvars copy copyreg crypt csv ctypes curses dataclasses datetime
  dbm decimal difflib dis distutils doctest email encodings ensurepip enum errno faulthandler fcntl filecmp fileinput
  fnmatch fractions ftplib functools gc genericpath getopt getpass gettext glob graphlib grp gzip hashlib heapq hmac
  html http idlelib imaplib imghdr imp importlib inspect io ipaddress itertools json keyword lib2to3 linecache locale
  logging lzma mailbox mailcap marshal math mimetypes mmap modulefinder msilib msvcrt multiprocessing netrc nis
  nntplib nt ntpath nturl2path numbers opcode operator optparse os ossaudiodev pathlib pdb pickle pickletools pipes
  pkgutil platform plistlib poplib posix posixpath pprint profile pstats pty pwd py_compile pyclbr pydoc pydoc_data
  pyexpat queue quopri random re readline reprlib resource rlcompleter runpy sched secrets select selectors shelve
  shlex shutil signal site smtpd smtplib sndhdr socket socketserver spwd sqlite3 sre_compile sre_constants sre_parse
  ssl stat statistics string stringprep struct subprocess sunau symtable sys sysconfig syslog tabnanny tarfile
  telnetlib tempfile termios textwrap this threading time timeit tkinter token tokenize tomllib trace traceback
  tracemalloc tty turtle turtledemo types typing unicodedata unittest urllib uu uuid venv warnings wave weakref
  webbrowser winreg winsound wsgiref xdrlib xml xmlrpc zipapp zipfile zipimport zlib zoneinfo`);
