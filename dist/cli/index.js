#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 4006:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const pico = __nccwpck_require__(8016);
const utils = __nccwpck_require__(4059);

function picomatch(glob, options, returnState = false) {
  // default to os.platform()
  if (options && (options.windows === null || options.windows === undefined)) {
    // don't mutate the original options object
    options = { ...options, windows: utils.isWindows() };
  }

  return pico(glob, options, returnState);
}

Object.assign(picomatch, pico);
module.exports = picomatch;


/***/ }),

/***/ 5595:
/***/ ((module) => {



const WIN_SLASH = '\\\\/';
const WIN_NO_SLASH = `[^${WIN_SLASH}]`;

const DEFAULT_MAX_EXTGLOB_RECURSION = 0;

/**
 * Posix glob regex
 */

const DOT_LITERAL = '\\.';
const PLUS_LITERAL = '\\+';
const QMARK_LITERAL = '\\?';
const SLASH_LITERAL = '\\/';
const ONE_CHAR = '(?=.)';
const QMARK = '[^/]';
const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT = `(?!${DOT_LITERAL})`;
const NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
const QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
const STAR = `${QMARK}*?`;
const SEP = '/';

const POSIX_CHARS = {
  DOT_LITERAL,
  PLUS_LITERAL,
  QMARK_LITERAL,
  SLASH_LITERAL,
  ONE_CHAR,
  QMARK,
  END_ANCHOR,
  DOTS_SLASH,
  NO_DOT,
  NO_DOTS,
  NO_DOT_SLASH,
  NO_DOTS_SLASH,
  QMARK_NO_DOT,
  STAR,
  START_ANCHOR,
  SEP
};

/**
 * Windows glob regex
 */

const WINDOWS_CHARS = {
  ...POSIX_CHARS,

  SLASH_LITERAL: `[${WIN_SLASH}]`,
  QMARK: WIN_NO_SLASH,
  STAR: `${WIN_NO_SLASH}*?`,
  DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
  NO_DOT: `(?!${DOT_LITERAL})`,
  NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
  NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
  START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
  SEP: '\\'
};

/**
 * POSIX Bracket Regex
 */

const POSIX_REGEX_SOURCE = {
  __proto__: null,
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7F',
  blank: ' \\t',
  cntrl: '\\x00-\\x1F\\x7F',
  digit: '0-9',
  graph: '\\x21-\\x7E',
  lower: 'a-z',
  print: '\\x20-\\x7E ',
  punct: '\\-!"#$%&\'()\\*+,./:;<=>?@[\\]^_`{|}~',
  space: ' \\t\\r\\n\\v\\f',
  upper: 'A-Z',
  word: 'A-Za-z0-9_',
  xdigit: 'A-Fa-f0-9'
};

module.exports = {
  DEFAULT_MAX_EXTGLOB_RECURSION,
  MAX_LENGTH: 1024 * 64,
  POSIX_REGEX_SOURCE,

  // regular expressions
  REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
  REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
  REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
  REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
  REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
  REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,

  // Replace globs with equivalent patterns to reduce parsing time.
  REPLACEMENTS: {
    __proto__: null,
    '***': '*',
    '**/**': '**',
    '**/**/**': '**'
  },

  // Digits
  CHAR_0: 48, /* 0 */
  CHAR_9: 57, /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 65, /* A */
  CHAR_LOWERCASE_A: 97, /* a */
  CHAR_UPPERCASE_Z: 90, /* Z */
  CHAR_LOWERCASE_Z: 122, /* z */

  CHAR_LEFT_PARENTHESES: 40, /* ( */
  CHAR_RIGHT_PARENTHESES: 41, /* ) */

  CHAR_ASTERISK: 42, /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: 38, /* & */
  CHAR_AT: 64, /* @ */
  CHAR_BACKWARD_SLASH: 92, /* \ */
  CHAR_CARRIAGE_RETURN: 13, /* \r */
  CHAR_CIRCUMFLEX_ACCENT: 94, /* ^ */
  CHAR_COLON: 58, /* : */
  CHAR_COMMA: 44, /* , */
  CHAR_DOT: 46, /* . */
  CHAR_DOUBLE_QUOTE: 34, /* " */
  CHAR_EQUAL: 61, /* = */
  CHAR_EXCLAMATION_MARK: 33, /* ! */
  CHAR_FORM_FEED: 12, /* \f */
  CHAR_FORWARD_SLASH: 47, /* / */
  CHAR_GRAVE_ACCENT: 96, /* ` */
  CHAR_HASH: 35, /* # */
  CHAR_HYPHEN_MINUS: 45, /* - */
  CHAR_LEFT_ANGLE_BRACKET: 60, /* < */
  CHAR_LEFT_CURLY_BRACE: 123, /* { */
  CHAR_LEFT_SQUARE_BRACKET: 91, /* [ */
  CHAR_LINE_FEED: 10, /* \n */
  CHAR_NO_BREAK_SPACE: 160, /* \u00A0 */
  CHAR_PERCENT: 37, /* % */
  CHAR_PLUS: 43, /* + */
  CHAR_QUESTION_MARK: 63, /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: 62, /* > */
  CHAR_RIGHT_CURLY_BRACE: 125, /* } */
  CHAR_RIGHT_SQUARE_BRACKET: 93, /* ] */
  CHAR_SEMICOLON: 59, /* ; */
  CHAR_SINGLE_QUOTE: 39, /* ' */
  CHAR_SPACE: 32, /*   */
  CHAR_TAB: 9, /* \t */
  CHAR_UNDERSCORE: 95, /* _ */
  CHAR_VERTICAL_LINE: 124, /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279, /* \uFEFF */

  /**
   * Create EXTGLOB_CHARS
   */

  extglobChars(chars) {
    return {
      '!': { type: 'negate', open: '(?:(?!(?:', close: `))${chars.STAR})` },
      '?': { type: 'qmark', open: '(?:', close: ')?' },
      '+': { type: 'plus', open: '(?:', close: ')+' },
      '*': { type: 'star', open: '(?:', close: ')*' },
      '@': { type: 'at', open: '(?:', close: ')' }
    };
  },

  /**
   * Create GLOB_CHARS
   */

  globChars(win32) {
    return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
  }
};


/***/ }),

/***/ 8265:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const constants = __nccwpck_require__(5595);
const utils = __nccwpck_require__(4059);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  POSIX_REGEX_SOURCE,
  REGEX_NON_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_BACKREF,
  REPLACEMENTS
} = constants;

/**
 * Helpers
 */

const expandRange = (args, options) => {
  if (typeof options.expandRange === 'function') {
    return options.expandRange(...args, options);
  }

  args.sort();
  const value = `[${args.join('-')}]`;

  try {
    /* eslint-disable-next-line no-new */
    new RegExp(value);
  } catch (ex) {
    return args.map(v => utils.escapeRegex(v)).join('..');
  }

  return value;
};

/**
 * Create the message for a syntax error
 */

const syntaxError = (type, char) => {
  return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
};

const splitTopLevel = input => {
  const parts = [];
  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let value = '';
  let escaped = false;

  for (const ch of input) {
    if (escaped === true) {
      value += ch;
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      value += ch;
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      value += ch;
      continue;
    }

    if (quote === 0) {
      if (ch === '[') {
        bracket++;
      } else if (ch === ']' && bracket > 0) {
        bracket--;
      } else if (bracket === 0) {
        if (ch === '(') {
          paren++;
        } else if (ch === ')' && paren > 0) {
          paren--;
        } else if (ch === '|' && paren === 0) {
          parts.push(value);
          value = '';
          continue;
        }
      }
    }

    value += ch;
  }

  parts.push(value);
  return parts;
};

const isPlainBranch = branch => {
  let escaped = false;

  for (const ch of branch) {
    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (/[?*+@!()[\]{}]/.test(ch)) {
      return false;
    }
  }

  return true;
};

const normalizeSimpleBranch = branch => {
  let value = branch.trim();
  let changed = true;

  while (changed === true) {
    changed = false;

    if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
      value = value.slice(2, -1);
      changed = true;
    }
  }

  if (!isPlainBranch(value)) {
    return;
  }

  return value.replace(/\\(.)/g, '$1');
};

const hasRepeatedCharPrefixOverlap = branches => {
  const values = branches.map(normalizeSimpleBranch).filter(Boolean);

  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length; j++) {
      const a = values[i];
      const b = values[j];
      const char = a[0];

      if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
        continue;
      }

      if (a === b || a.startsWith(b) || b.startsWith(a)) {
        return true;
      }
    }
  }

  return false;
};

const parseRepeatedExtglob = (pattern, requireEnd = true) => {
  if ((pattern[0] !== '+' && pattern[0] !== '*') || pattern[1] !== '(') {
    return;
  }

  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let escaped = false;

  for (let i = 1; i < pattern.length; i++) {
    const ch = pattern[i];

    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      continue;
    }

    if (quote === 1) {
      continue;
    }

    if (ch === '[') {
      bracket++;
      continue;
    }

    if (ch === ']' && bracket > 0) {
      bracket--;
      continue;
    }

    if (bracket > 0) {
      continue;
    }

    if (ch === '(') {
      paren++;
      continue;
    }

    if (ch === ')') {
      paren--;

      if (paren === 0) {
        if (requireEnd === true && i !== pattern.length - 1) {
          return;
        }

        return {
          type: pattern[0],
          body: pattern.slice(2, i),
          end: i
        };
      }
    }
  }
};

const buildCharClassStar = chars => {
  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
};

const getStarExtglobSequenceChars = pattern => {
  let index = 0;
  const chars = [];

  while (index < pattern.length) {
    const match = parseRepeatedExtglob(pattern.slice(index), false);

    if (!match || match.type !== '*') {
      return;
    }

    const branches = splitTopLevel(match.body).map(branch => branch.trim());
    if (branches.length !== 1) {
      return;
    }

    const branch = normalizeSimpleBranch(branches[0]);
    if (!branch || branch.length !== 1) {
      return;
    }

    chars.push(branch);
    index += match.end + 1;
  }

  if (chars.length < 1) {
    return;
  }

  return chars;
};

const repeatedExtglobRecursion = pattern => {
  let depth = 0;
  let value = pattern.trim();
  let match = parseRepeatedExtglob(value);

  while (match) {
    depth++;
    value = match.body.trim();
    match = parseRepeatedExtglob(value);
  }

  return depth;
};

const analyzeRepeatedExtglob = (body, options) => {
  if (options.maxExtglobRecursion === false) {
    return { risky: false };
  }

  const max =
    typeof options.maxExtglobRecursion === 'number'
      ? options.maxExtglobRecursion
      : constants.DEFAULT_MAX_EXTGLOB_RECURSION;

  const branches = splitTopLevel(body).map(branch => branch.trim());

  if (branches.length > 1) {
    if (
      branches.some(branch => branch === '') ||
      branches.some(branch => /^[*?]+$/.test(branch)) ||
      hasRepeatedCharPrefixOverlap(branches)
    ) {
      return { risky: true };
    }
  }

  // A repeated extglob is "risky" (prone to catastrophic backtracking) when a
  // branch is itself a `*(...)` sequence, since that nests an unbounded quantifier
  // inside the outer `+(...)`/`*(...)`. When *every* branch reduces to single
  // characters we can emit one flat, ReDoS-safe character class that preserves the
  // meaning of ALL branches (e.g. `+(*(a)|*(b))` -> `[ab]*`), rather than dropping
  // every branch but the first.
  const safeChars = [];
  let sawStarSequence = false;
  let combinable = true;

  for (const branch of branches) {
    const chars = getStarExtglobSequenceChars(branch);
    if (chars) {
      sawStarSequence = true;
      safeChars.push(...chars);
      continue;
    }

    const literal = normalizeSimpleBranch(branch);
    if (literal && literal.length === 1) {
      safeChars.push(literal);
      continue;
    }

    combinable = false;

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
  }

  if (sawStarSequence) {
    return combinable
      ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) }
      : { risky: true };
  }

  return { risky: false };
};

/**
 * Parse the given input string.
 * @param {String} input
 * @param {Object} options
 * @return {Object}
 */

const parse = (input, options) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  input = REPLACEMENTS[input] || input;

  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;

  let len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  const bos = { type: 'bos', value: '', output: opts.prepend || '' };
  const tokens = [bos];

  const capture = opts.capture ? '' : '?:';

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(opts.windows);
  const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);

  const {
    DOT_LITERAL,
    PLUS_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOT_SLASH,
    NO_DOTS_SLASH,
    QMARK,
    QMARK_NO_DOT,
    STAR,
    START_ANCHOR
  } = PLATFORM_CHARS;

  const globstar = opts => {
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const nodot = opts.dot ? '' : NO_DOT;
  const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
  let star = opts.bash === true ? globstar(opts) : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  // minimatch options support
  if (typeof opts.noext === 'boolean') {
    opts.noextglob = opts.noext;
  }

  const state = {
    input,
    index: -1,
    start: 0,
    dot: opts.dot === true,
    consumed: '',
    output: '',
    prefix: '',
    backtrack: false,
    negated: false,
    brackets: 0,
    braces: 0,
    parens: 0,
    quotes: 0,
    globstar: false,
    tokens
  };

  input = utils.removePrefix(input, state);
  len = input.length;

  const extglobs = [];
  const braces = [];
  const stack = [];
  let prev = bos;
  let value;

  /**
   * Tokenizing helpers
   */

  const eos = () => state.index === len - 1;
  const peek = state.peek = (n = 1) => input[state.index + n];
  const advance = state.advance = () => input[++state.index] || '';
  const remaining = () => input.slice(state.index + 1);
  const consume = (value = '', num = 0) => {
    state.consumed += value;
    state.index += num;
  };

  const append = token => {
    state.output += token.output != null ? token.output : token.value;
    consume(token.value);
  };

  const negate = () => {
    let count = 1;

    while (peek() === '!' && (peek(2) !== '(' || peek(3) === '?')) {
      advance();
      state.start++;
      count++;
    }

    if (count % 2 === 0) {
      return false;
    }

    state.negated = true;
    state.start++;
    return true;
  };

  const increment = type => {
    state[type]++;
    stack.push(type);
  };

  const decrement = type => {
    state[type]--;
    stack.pop();
  };

  /**
   * Push tokens onto the tokens array. This helper speeds up
   * tokenizing by 1) helping us avoid backtracking as much as possible,
   * and 2) helping us avoid creating extra tokens when consecutive
   * characters are plain text. This improves performance and simplifies
   * lookbehinds.
   */

  const push = tok => {
    if (prev.type === 'globstar') {
      const isBrace = state.braces > 0 && (tok.type === 'comma' || tok.type === 'brace');
      const isExtglob = tok.extglob === true || (extglobs.length && (tok.type === 'pipe' || tok.type === 'paren'));

      if (tok.type !== 'slash' && tok.type !== 'paren' && !isBrace && !isExtglob) {
        state.output = state.output.slice(0, -prev.output.length);
        prev.type = 'star';
        prev.value = '*';
        prev.output = star;
        state.output += prev.output;
      }
    }

    if (extglobs.length && tok.type !== 'paren') {
      extglobs[extglobs.length - 1].inner += tok.value;
    }

    if (tok.value || tok.output) append(tok);
    if (prev && prev.type === 'text' && tok.type === 'text') {
      prev.output = (prev.output || prev.value) + tok.value;
      prev.value += tok.value;
      return;
    }

    tok.prev = prev;
    tokens.push(tok);
    prev = tok;
  };

  const extglobOpen = (type, value) => {
    const token = { ...EXTGLOB_CHARS[value], conditions: 1, inner: '' };

    token.prev = prev;
    token.parens = state.parens;
    token.output = state.output;
    token.startIndex = state.index;
    token.tokensIndex = tokens.length;
    const output = (opts.capture ? '(' : '') + token.open;

    increment('parens');
    push({ type, value, output: state.output ? '' : ONE_CHAR });
    push({ type: 'paren', extglob: true, value: advance(), output });
    extglobs.push(token);
  };

  const extglobClose = token => {
    const literal = input.slice(token.startIndex, state.index + 1);
    const body = input.slice(token.startIndex + 2, state.index);
    const analysis = analyzeRepeatedExtglob(body, opts);

    if ((token.type === 'plus' || token.type === 'star') && analysis.risky) {
      const safeOutput = analysis.safeOutput
        ? (token.output ? '' : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput)
        : undefined;
      const open = tokens[token.tokensIndex];

      open.type = 'text';
      open.value = literal;
      open.output = safeOutput || utils.escapeRegex(literal);

      for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
        tokens[i].value = '';
        tokens[i].output = '';
        delete tokens[i].suffix;
      }

      state.output = token.output + open.output;
      state.backtrack = true;

      push({ type: 'paren', extglob: true, value, output: '' });
      decrement('parens');
      return;
    }

    let output = token.close + (opts.capture ? ')' : '');
    let rest;

    if (token.type === 'negate') {
      let extglobStar = star;

      if (token.inner && token.inner.length > 1 && token.inner.includes('/')) {
        extglobStar = globstar(opts);
      }

      if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
        output = token.close = `)$))${extglobStar}`;
      }

      if (token.inner.includes('*') && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
        // Any non-magical string (`.ts`) or even nested expression (`.{ts,tsx}`) can follow after the closing parenthesis.
        // In this case, we need to parse the string and use it in the output of the original pattern.
        // Suitable patterns: `/!(*.d).ts`, `/!(*.d).{ts,tsx}`, `**/!(*-dbg).@(js)`.
        //
        // Disabling the `fastpaths` option due to a problem with parsing strings as `.ts` in the pattern like `**/!(*.d).ts`.
        const expression = parse(rest, { ...options, fastpaths: false }).output;

        output = token.close = `)${expression})${extglobStar})`;
      }

      if (token.prev.type === 'bos') {
        state.negatedExtglob = true;
      }
    }

    push({ type: 'paren', extglob: true, value, output });
    decrement('parens');
  };

  /**
   * Fast paths
   */

  if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
    let backslashes = false;

    let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
      if (first === '\\') {
        backslashes = true;
        return m;
      }

      if (first === '?') {
        if (esc) {
          return esc + first + (rest ? QMARK.repeat(rest.length) : '');
        }
        if (index === 0) {
          return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : '');
        }
        return QMARK.repeat(chars.length);
      }

      if (first === '.') {
        return DOT_LITERAL.repeat(chars.length);
      }

      if (first === '*') {
        if (esc) {
          return esc + first + (rest ? star : '');
        }
        return star;
      }
      return esc ? m : `\\${m}`;
    });

    if (backslashes === true) {
      if (opts.unescape === true) {
        output = output.replace(/\\/g, '');
      } else {
        output = output.replace(/\\+/g, m => {
          return m.length % 2 === 0 ? '\\\\' : (m ? '\\' : '');
        });
      }
    }

    if (output === input && opts.contains === true) {
      state.output = input;
      return state;
    }

    state.output = utils.wrapOutput(output, state, options);
    return state;
  }

  /**
   * Tokenize input until we reach end-of-string
   */

  while (!eos()) {
    value = advance();

    if (value === '\u0000') {
      continue;
    }

    /**
     * Escaped characters
     */

    if (value === '\\') {
      const next = peek();

      if (next === '/' && opts.bash !== true) {
        continue;
      }

      if (next === '.' || next === ';') {
        continue;
      }

      if (!next) {
        value += '\\';
        push({ type: 'text', value });
        continue;
      }

      // collapse slashes to reduce potential for exploits
      const match = /^\\+/.exec(remaining());
      let slashes = 0;

      if (match && match[0].length > 2) {
        slashes = match[0].length;
        state.index += slashes;
        if (slashes % 2 !== 0) {
          value += '\\';
        }
      }

      if (opts.unescape === true) {
        value = advance();
      } else {
        value += advance();
      }

      if (state.brackets === 0) {
        push({ type: 'text', value });
        continue;
      }
    }

    /**
     * If we're inside a regex character class, continue
     * until we reach the closing bracket.
     */

    if (state.brackets > 0 && (value !== ']' || prev.value === '[' || prev.value === '[^')) {
      if (opts.posix !== false && value === ':') {
        const inner = prev.value.slice(1);
        if (inner.includes('[')) {
          prev.posix = true;

          if (inner.includes(':')) {
            const idx = prev.value.lastIndexOf('[');
            const pre = prev.value.slice(0, idx);
            const rest = prev.value.slice(idx + 2);
            const posix = POSIX_REGEX_SOURCE[rest];
            if (posix) {
              prev.value = pre + posix;
              state.backtrack = true;
              advance();

              if (!bos.output && tokens.indexOf(prev) === 1) {
                bos.output = ONE_CHAR;
              }
              continue;
            }
          }
        }
      }

      if ((value === '[' && peek() !== ':') || (value === '-' && peek() === ']')) {
        value = `\\${value}`;
      }

      if (value === ']' && (prev.value === '[' || prev.value === '[^')) {
        value = `\\${value}`;
      }

      if (opts.posix === true && value === '!' && prev.value === '[') {
        value = '^';
      }

      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * If we're inside a quoted string, continue
     * until we reach the closing double quote.
     */

    if (state.quotes === 1 && value !== '"') {
      value = utils.escapeRegex(value);
      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * Double quotes
     */

    if (value === '"') {
      state.quotes = state.quotes === 1 ? 0 : 1;
      if (opts.keepQuotes === true) {
        push({ type: 'text', value });
      }
      continue;
    }

    /**
     * Parentheses
     */

    if (value === '(') {
      increment('parens');
      push({ type: 'paren', value });
      continue;
    }

    if (value === ')') {
      if (state.parens === 0 && opts.strictBrackets === true) {
        throw new SyntaxError(syntaxError('opening', '('));
      }

      const extglob = extglobs[extglobs.length - 1];
      if (extglob && state.parens === extglob.parens + 1) {
        extglobClose(extglobs.pop());
        continue;
      }

      push({ type: 'paren', value, output: state.parens ? ')' : '\\)' });
      decrement('parens');
      continue;
    }

    /**
     * Square brackets
     */

    if (value === '[') {
      if (opts.nobracket === true || !remaining().includes(']')) {
        if (opts.nobracket !== true && opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('closing', ']'));
        }

        value = `\\${value}`;
      } else {
        increment('brackets');
      }

      push({ type: 'bracket', value });
      continue;
    }

    if (value === ']') {
      if (opts.nobracket === true || (prev && prev.type === 'bracket' && prev.value.length === 1)) {
        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      if (state.brackets === 0) {
        if (opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('opening', '['));
        }

        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      decrement('brackets');

      const prevValue = prev.value.slice(1);
      if (prev.posix !== true && prevValue[0] === '^' && !prevValue.includes('/')) {
        value = `/${value}`;
      }

      prev.value += value;
      append({ value });

      // when literal brackets are explicitly disabled
      // assume we should match with a regex character class
      if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
        continue;
      }

      const escaped = utils.escapeRegex(prev.value);
      state.output = state.output.slice(0, -prev.value.length);

      // when literal brackets are explicitly enabled
      // assume we should escape the brackets to match literal characters
      if (opts.literalBrackets === true) {
        state.output += escaped;
        prev.value = escaped;
        continue;
      }

      // when the user specifies nothing, try to match both
      prev.value = `(${capture}${escaped}|${prev.value})`;
      state.output += prev.value;
      continue;
    }

    /**
     * Braces
     */

    if (value === '{' && opts.nobrace !== true) {
      increment('braces');

      const open = {
        type: 'brace',
        value,
        output: '(',
        outputIndex: state.output.length,
        tokensIndex: state.tokens.length
      };

      braces.push(open);
      push(open);
      continue;
    }

    if (value === '}') {
      const brace = braces[braces.length - 1];

      if (opts.nobrace === true || !brace) {
        push({ type: 'text', value, output: value });
        continue;
      }

      let output = ')';

      if (brace.dots === true) {
        const arr = tokens.slice();
        const range = [];

        for (let i = arr.length - 1; i >= 0; i--) {
          tokens.pop();
          if (arr[i].type === 'brace') {
            break;
          }
          if (arr[i].type !== 'dots') {
            range.unshift(arr[i].value);
          }
        }

        output = expandRange(range, opts);
        state.backtrack = true;
      }

      if (brace.comma !== true && brace.dots !== true) {
        const out = state.output.slice(0, brace.outputIndex);
        const toks = state.tokens.slice(brace.tokensIndex);
        brace.value = brace.output = '\\{';
        value = output = '\\}';
        state.output = out;
        for (const t of toks) {
          state.output += (t.output || t.value);
        }
      }

      push({ type: 'brace', value, output });
      decrement('braces');
      braces.pop();
      continue;
    }

    /**
     * Pipes
     */

    if (value === '|') {
      if (extglobs.length > 0) {
        extglobs[extglobs.length - 1].conditions++;
      }
      push({ type: 'text', value });
      continue;
    }

    /**
     * Commas
     */

    if (value === ',') {
      let output = value;

      const brace = braces[braces.length - 1];
      if (brace && stack[stack.length - 1] === 'braces') {
        brace.comma = true;
        output = '|';
      }

      push({ type: 'comma', value, output });
      continue;
    }

    /**
     * Slashes
     */

    if (value === '/') {
      // if the beginning of the glob is "./", advance the start
      // to the current index, and don't add the "./" characters
      // to the state. This greatly simplifies lookbehinds when
      // checking for BOS characters like "!" and "." (not "./")
      if (prev.type === 'dot' && state.index === state.start + 1) {
        state.start = state.index + 1;
        state.consumed = '';
        state.output = '';
        tokens.pop();
        prev = bos; // reset "prev" to the first token
        continue;
      }

      push({ type: 'slash', value, output: SLASH_LITERAL });
      continue;
    }

    /**
     * Dots
     */

    if (value === '.') {
      if (state.braces > 0 && prev.type === 'dot') {
        if (prev.value === '.') prev.output = DOT_LITERAL;
        const brace = braces[braces.length - 1];
        prev.type = 'dots';
        prev.output += value;
        prev.value += value;
        brace.dots = true;
        continue;
      }

      if ((state.braces + state.parens) === 0 && prev.type !== 'bos' && prev.type !== 'slash') {
        push({ type: 'text', value, output: DOT_LITERAL });
        continue;
      }

      push({ type: 'dot', value, output: DOT_LITERAL });
      continue;
    }

    /**
     * Question marks
     */

    if (value === '?') {
      const isGroup = prev && prev.value === '(';
      if (!isGroup && opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('qmark', value);
        continue;
      }

      if (prev && prev.type === 'paren') {
        const next = peek();
        let output = value;

        if ((prev.value === '(' && !/[!=<:]/.test(next)) || (next === '<' && !/<([!=]|\w+>)/.test(remaining()))) {
          output = `\\${value}`;
        }

        push({ type: 'text', value, output });
        continue;
      }

      if (opts.dot !== true && (prev.type === 'slash' || prev.type === 'bos')) {
        push({ type: 'qmark', value, output: QMARK_NO_DOT });
        continue;
      }

      push({ type: 'qmark', value, output: QMARK });
      continue;
    }

    /**
     * Exclamation
     */

    if (value === '!') {
      if (opts.noextglob !== true && peek() === '(') {
        if (peek(2) !== '?' || !/[!=<:]/.test(peek(3))) {
          extglobOpen('negate', value);
          continue;
        }
      }

      if (opts.nonegate !== true && state.index === 0) {
        negate();
        continue;
      }
    }

    /**
     * Plus
     */

    if (value === '+') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('plus', value);
        continue;
      }

      if ((prev && prev.value === '(') || opts.regex === false) {
        push({ type: 'plus', value, output: PLUS_LITERAL });
        continue;
      }

      if ((prev && (prev.type === 'bracket' || prev.type === 'paren' || prev.type === 'brace')) || state.parens > 0) {
        push({ type: 'plus', value });
        continue;
      }

      push({ type: 'plus', value: PLUS_LITERAL });
      continue;
    }

    /**
     * Plain text
     */

    if (value === '@') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        push({ type: 'at', extglob: true, value, output: '' });
        continue;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Plain text
     */

    if (value !== '*') {
      if (value === '$' || value === '^') {
        value = `\\${value}`;
      }

      const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
      if (match) {
        value += match[0];
        state.index += match[0].length;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Stars
     */

    if (prev && (prev.type === 'globstar' || prev.star === true)) {
      prev.type = 'star';
      prev.star = true;
      prev.value += value;
      prev.output = star;
      state.backtrack = true;
      state.globstar = true;
      consume(value);
      continue;
    }

    let rest = remaining();
    if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
      extglobOpen('star', value);
      continue;
    }

    if (prev.type === 'star') {
      if (opts.noglobstar === true) {
        consume(value);
        continue;
      }

      const prior = prev.prev;
      const before = prior.prev;
      const isStart = prior.type === 'slash' || prior.type === 'bos';
      const afterStar = before && (before.type === 'star' || before.type === 'globstar');

      if (opts.bash === true && (!isStart || (rest[0] && rest[0] !== '/'))) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      const isBrace = state.braces > 0 && (prior.type === 'comma' || prior.type === 'brace');
      const isExtglob = extglobs.length && (prior.type === 'pipe' || prior.type === 'paren');
      if (!isStart && prior.type !== 'paren' && !isBrace && !isExtglob) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      // strip consecutive `/**/`
      while (rest.slice(0, 3) === '/**') {
        const after = input[state.index + 4];
        if (after && after !== '/') {
          break;
        }
        rest = rest.slice(3);
        consume('/**', 3);
      }

      // A globstar followed only by balanced closing parens is at the logical end of patterns like
      // `test(/utils/**)` and `test?(/utils/**)`. Treat it as EOS so the trailing `/**` can match its
      // parent path, except in negated extglobs where that would change the exclusion semantics.
      const isEnd = eos() || (
        state.parens > 0
        && rest === ')'.repeat(state.parens)
        && !extglobs.some(extglob => extglob.type === 'negate')
      );

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && isEnd) {
        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = globstar(opts) + (opts.strictSlashes ? ')' : '|$)');
        prev.value += value;
        state.globstar = true;
        state.output += prior.output + prev.output;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && rest[0] === '/') {
        const end = rest[1] !== void 0 ? '|$' : '';

        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
        prev.value += value;

        state.output += prior.output + prev.output;
        state.globstar = true;

        consume(value + advance());

        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      if (prior.type === 'bos' && rest[0] === '/') {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
        state.output = prev.output;
        state.globstar = true;
        consume(value + advance());
        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      // remove single star from output
      state.output = state.output.slice(0, -prev.output.length);

      // reset previous token to globstar
      prev.type = 'globstar';
      prev.output = globstar(opts);
      prev.value += value;

      // reset output with globstar
      state.output += prev.output;
      state.globstar = true;
      consume(value);
      continue;
    }

    const token = { type: 'star', value, output: star };

    if (opts.bash === true) {
      token.output = '.*?';
      if (prev.type === 'bos' || prev.type === 'slash') {
        token.output = nodot + token.output;
      }
      push(token);
      continue;
    }

    if (prev && (prev.type === 'bracket' || prev.type === 'paren') && opts.regex === true) {
      token.output = value;
      push(token);
      continue;
    }

    if (state.index === state.start || prev.type === 'slash' || prev.type === 'dot') {
      if (prev.type === 'dot') {
        state.output += NO_DOT_SLASH;
        prev.output += NO_DOT_SLASH;

      } else if (opts.dot === true) {
        state.output += NO_DOTS_SLASH;
        prev.output += NO_DOTS_SLASH;

      } else {
        state.output += nodot;
        prev.output += nodot;
      }

      if (peek() !== '*') {
        state.output += ONE_CHAR;
        prev.output += ONE_CHAR;
      }
    }

    push(token);
  }

  while (state.brackets > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ']'));
    state.output = utils.escapeLast(state.output, '[');
    decrement('brackets');
  }

  while (state.parens > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ')'));
    state.output = utils.escapeLast(state.output, '(');
    decrement('parens');
  }

  while (state.braces > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', '}'));
    state.output = utils.escapeLast(state.output, '{');
    decrement('braces');
  }

  if (opts.strictSlashes !== true && (prev.type === 'star' || prev.type === 'bracket')) {
    push({ type: 'maybe_slash', value: '', output: `${SLASH_LITERAL}?` });
  }

  // rebuild the output if we had to backtrack at any point
  if (state.backtrack === true) {
    state.output = '';

    for (const token of state.tokens) {
      state.output += token.output != null ? token.output : token.value;

      if (token.suffix) {
        state.output += token.suffix;
      }
    }
  }

  return state;
};

/**
 * Fast paths for creating regular expressions for common glob patterns.
 * This can significantly speed up processing and has very little downside
 * impact when none of the fast paths match.
 */

parse.fastpaths = (input, options) => {
  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  const len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  input = REPLACEMENTS[input] || input;

  // create constants based on platform, for windows or posix
  const {
    DOT_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOTS,
    NO_DOTS_SLASH,
    STAR,
    START_ANCHOR
  } = constants.globChars(opts.windows);

  const nodot = opts.dot ? NO_DOTS : NO_DOT;
  const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
  const capture = opts.capture ? '' : '?:';
  const state = { negated: false, prefix: '' };
  let star = opts.bash === true ? '.*?' : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  const globstar = opts => {
    if (opts.noglobstar === true) return star;
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const create = str => {
    switch (str) {
      case '*':
        return `${nodot}${ONE_CHAR}${star}`;

      case '.*':
        return `${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*.*':
        return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*/*':
        return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;

      case '**':
        return nodot + globstar(opts);

      case '**/*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;

      case '**/*.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '**/.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;

      default: {
        const match = /^(.*?)\.(\w+)$/.exec(str);
        if (!match) return;

        const source = create(match[1]);
        if (!source) return;

        return source + DOT_LITERAL + match[2];
      }
    }
  };

  const output = utils.removePrefix(input, state);
  let source = create(output);

  if (source && opts.strictSlashes !== true) {
    source += `${SLASH_LITERAL}?`;
  }

  return source;
};

module.exports = parse;


/***/ }),

/***/ 8016:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const scan = __nccwpck_require__(1781);
const parse = __nccwpck_require__(8265);
const utils = __nccwpck_require__(4059);
const constants = __nccwpck_require__(5595);
const isObject = val => val && typeof val === 'object' && !Array.isArray(val);

/**
 * Creates a matcher function from one or more glob patterns. The
 * returned function takes a string to match as its first argument,
 * and returns true if the string is a match. The returned matcher
 * function also takes a boolean as the second argument that, when true,
 * returns an object with additional information.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch(glob[, options]);
 *
 * const isMatch = picomatch('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 *
 * // For environments without `node.js`, `picomatch/posix` provides you a dependency-free matcher, without automatic OS detection.
 * const picomatch = require('picomatch/posix');
 * // the same API, defaulting to posix paths
 * const isMatch = picomatch('a/*');
 * console.log(isMatch('a\\b')); //=> false
 * console.log(isMatch('a/b')); //=> true
 *
 * // you can still configure the matcher function to accept windows paths
 * const isMatch = picomatch('a/*', { options: windows });
 * console.log(isMatch('a\\b')); //=> true
 * console.log(isMatch('a/b')); //=> true
 * ```
 * @name picomatch
 * @param {String|Array} `globs` One or more glob patterns.
 * @param {Object=} `options`
 * @return {Function=} Returns a matcher function.
 * @api public
 */

const picomatch = (glob, options, returnState = false) => {
  if (Array.isArray(glob)) {
    const fns = glob.map(input => picomatch(input, options, returnState));
    const arrayMatcher = str => {
      for (const isMatch of fns) {
        const state = isMatch(str);
        if (state) return state;
      }
      return false;
    };
    return arrayMatcher;
  }

  const isState = isObject(glob) && glob.tokens && glob.input;

  if (glob === '' || (typeof glob !== 'string' && !isState)) {
    throw new TypeError('Expected pattern to be a non-empty string');
  }

  const opts = options || {};
  const posix = opts.windows;
  const regex = isState
    ? picomatch.compileRe(glob, options)
    : picomatch.makeRe(glob, options, false, true);

  const state = regex.state;
  delete regex.state;

  let isIgnored = () => false;
  if (opts.ignore) {
    const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
    isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
  }

  const matcher = (input, returnObject = false) => {
    const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix });
    const result = { glob, state, regex, posix, input, output, match, isMatch };

    if (typeof opts.onResult === 'function') {
      opts.onResult(result);
    }

    if (isMatch === false) {
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (isIgnored(input)) {
      if (typeof opts.onIgnore === 'function') {
        opts.onIgnore(result);
      }
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (typeof opts.onMatch === 'function') {
      opts.onMatch(result);
    }
    return returnObject ? result : true;
  };

  if (returnState) {
    matcher.state = state;
  }

  return matcher;
};

/**
 * Test `input` with the given `regex`. This is used by the main
 * `picomatch()` function to test the input string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.test(input, regex[, options]);
 *
 * console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
 * // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp} `regex`
 * @return {Object} Returns an object with matching info.
 * @api public
 */

picomatch.test = (input, regex, options, { glob, posix } = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected input to be a string');
  }

  if (input === '') {
    return { isMatch: false, output: '' };
  }

  const opts = options || {};
  const format = opts.format || (posix ? utils.toPosixSlashes : null);
  let match = input === glob;
  let output = (match && format) ? format(input) : input;

  if (match === false) {
    output = format ? format(input) : input;
    match = output === glob;
  }

  if (match === false || opts.capture === true) {
    if (opts.matchBase === true || opts.basename === true) {
      match = picomatch.matchBase(input, regex, options, posix);
    } else {
      match = regex.exec(output);
    }
  }

  return { isMatch: Boolean(match), match, output };
};

/**
 * Match the basename of a filepath.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.matchBase(input, glob[, options]);
 * console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
 * @return {Boolean}
 * @api public
 */

picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(utils.basename(input, { windows: posix }));
};

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.isMatch(string, patterns[, options]);
 *
 * console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String|Array} str The string to test.
 * @param {String|Array} patterns One or more glob patterns to use for matching.
 * @param {Object} [options] See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const result = picomatch.parse(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as a regex source string.
 * @api public
 */

picomatch.parse = (pattern, options) => {
  if (Array.isArray(pattern)) return pattern.map(p => picomatch.parse(p, options));
  return parse(pattern, { ...options, fastpaths: false });
};

/**
 * Scan a glob pattern to separate the pattern into segments.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.scan(input[, options]);
 *
 * const result = picomatch.scan('!./foo/*.js');
 * console.log(result);
 * { prefix: '!./',
 *   input: '!./foo/*.js',
 *   start: 3,
 *   base: 'foo',
 *   glob: '*.js',
 *   isBrace: false,
 *   isBracket: false,
 *   isGlob: true,
 *   isExtglob: false,
 *   isGlobstar: false,
 *   negated: true }
 * ```
 * @param {String} `input` Glob pattern to scan.
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

picomatch.scan = (input, options) => scan(input, options);

/**
 * Compile a regular expression from the `state` object returned by the
 * [parse()](#parse) method.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {Object} `state`
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
 * @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
 * @return {RegExp}
 * @api public
 */

picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
  if (returnOutput === true) {
    return state.output;
  }

  const opts = options || {};
  const prepend = opts.contains ? '' : '^';
  const append = opts.contains ? '' : '$';

  let source = `${prepend}(?:${state.output})${append}`;
  if (state && state.negated === true) {
    source = `^(?!${source}).*$`;
  }

  const regex = picomatch.toRegex(source, options);
  if (returnState === true) {
    regex.state = state;
  }

  return regex;
};

/**
 * Create a regular expression from a parsed glob pattern.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.makeRe(state[, options]);
 *
 * const result = picomatch.makeRe('*.js');
 * console.log(result);
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `state` The object returned from the `.parse` method.
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
 * @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
  if (!input || typeof input !== 'string') {
    throw new TypeError('Expected a non-empty string');
  }

  let parsed = { negated: false, fastpaths: true };

  if (options.fastpaths !== false && (input[0] === '.' || input[0] === '*')) {
    parsed.output = parse.fastpaths(input, options);
  }

  if (!parsed.output) {
    parsed = parse(input, options);
  }

  return picomatch.compileRe(parsed, options, returnOutput, returnState);
};

/**
 * Create a regular expression from the given regex source string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.toRegex(source[, options]);
 *
 * const { output } = picomatch.parse('*.js');
 * console.log(picomatch.toRegex(output));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `source` Regular expression source string.
 * @param {Object} `options`
 * @return {RegExp}
 * @api public
 */

picomatch.toRegex = (source, options) => {
  try {
    const opts = options || {};
    return new RegExp(source, opts.flags || (opts.nocase ? 'i' : ''));
  } catch (err) {
    if (options && options.debug === true) throw err;
    return /$^/;
  }
};

/**
 * Picomatch constants.
 * @return {Object}
 */

picomatch.constants = constants;

/**
 * Expose "picomatch"
 */

module.exports = picomatch;


/***/ }),

/***/ 1781:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const utils = __nccwpck_require__(4059);
const {
  CHAR_ASTERISK,             /* * */
  CHAR_AT,                   /* @ */
  CHAR_BACKWARD_SLASH,       /* \ */
  CHAR_COMMA,                /* , */
  CHAR_DOT,                  /* . */
  CHAR_EXCLAMATION_MARK,     /* ! */
  CHAR_FORWARD_SLASH,        /* / */
  CHAR_LEFT_CURLY_BRACE,     /* { */
  CHAR_LEFT_PARENTHESES,     /* ( */
  CHAR_LEFT_SQUARE_BRACKET,  /* [ */
  CHAR_PLUS,                 /* + */
  CHAR_QUESTION_MARK,        /* ? */
  CHAR_RIGHT_CURLY_BRACE,    /* } */
  CHAR_RIGHT_PARENTHESES,    /* ) */
  CHAR_RIGHT_SQUARE_BRACKET  /* ] */
} = __nccwpck_require__(5595);

const isPathSeparator = code => {
  return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
};

const depth = token => {
  if (token.isPrefix !== true) {
    token.depth = token.isGlobstar ? Infinity : 1;
  }
};

/**
 * Quickly scans a glob pattern and returns an object with a handful of
 * useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
 * `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
 * with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
 *
 * ```js
 * const pm = require('picomatch');
 * console.log(pm.scan('foo/bar/*.js'));
 * { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {Object} Returns an object with tokens and regex source string.
 * @api public
 */

const scan = (input, options) => {
  const opts = options || {};

  const length = input.length - 1;
  const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
  const slashes = [];
  const tokens = [];
  const parts = [];

  let str = input;
  let index = -1;
  let start = 0;
  let lastIndex = 0;
  let isBrace = false;
  let isBracket = false;
  let isGlob = false;
  let isExtglob = false;
  let isGlobstar = false;
  let braceEscaped = false;
  let backslashes = false;
  let negated = false;
  let negatedExtglob = false;
  let finished = false;
  let braces = 0;
  let prev;
  let code;
  let token = { value: '', depth: 0, isGlob: false };

  const eos = () => index >= length;
  const peek = () => str.charCodeAt(index + 1);
  const advance = () => {
    prev = code;
    return str.charCodeAt(++index);
  };

  while (index < length) {
    code = advance();
    let next;

    if (code === CHAR_BACKWARD_SLASH) {
      backslashes = token.backslashes = true;
      code = advance();

      if (code === CHAR_LEFT_CURLY_BRACE) {
        braceEscaped = true;
      }
      continue;
    }

    if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
      braces++;

      while (eos() !== true && (code = advance())) {
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          continue;
        }

        if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (braceEscaped !== true && code === CHAR_COMMA) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (code === CHAR_RIGHT_CURLY_BRACE) {
          braces--;

          if (braces === 0) {
            braceEscaped = false;
            isBrace = token.isBrace = true;
            finished = true;
            break;
          }
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (code === CHAR_FORWARD_SLASH) {
      slashes.push(index);
      tokens.push(token);
      token = { value: '', depth: 0, isGlob: false };

      if (finished === true) continue;
      if (prev === CHAR_DOT && index === (start + 1)) {
        start += 2;
        continue;
      }

      lastIndex = index + 1;
      continue;
    }

    if (opts.noext !== true) {
      const isExtglobChar = code === CHAR_PLUS
        || code === CHAR_AT
        || code === CHAR_ASTERISK
        || code === CHAR_QUESTION_MARK
        || code === CHAR_EXCLAMATION_MARK;

      if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
        isGlob = token.isGlob = true;
        isExtglob = token.isExtglob = true;
        finished = true;
        if (code === CHAR_EXCLAMATION_MARK && index === start) {
          negatedExtglob = true;
        }

        if (scanToEnd === true) {
          let parens = 0;

          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }

            if (code === CHAR_LEFT_PARENTHESES) {
              parens++;
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
              finished = true;
              break;
            }
          }
          continue;
        }
        break;
      }
    }

    if (code === CHAR_ASTERISK) {
      if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_QUESTION_MARK) {
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_LEFT_SQUARE_BRACKET) {
      while (eos() !== true && (next = advance())) {
        if (next === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          isBracket = token.isBracket = true;
          isGlob = token.isGlob = true;
          finished = true;
          break;
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
      negated = token.negated = true;
      start++;
      continue;
    }

    if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
      isGlob = token.isGlob = true;

      if (scanToEnd === true) {
        let parens = 1;

        while (eos() !== true && (code = advance())) {
          if (code === CHAR_BACKWARD_SLASH) {
            backslashes = token.backslashes = true;
            advance();
            continue;
          }

          if (code === CHAR_LEFT_PARENTHESES) {
            parens++;
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
            finished = true;
            break;
          }
        }
        continue;
      }
      break;
    }

    if (isGlob === true) {
      finished = true;

      if (scanToEnd === true) {
        continue;
      }

      break;
    }
  }

  if (opts.noext === true) {
    isExtglob = false;
    isGlob = false;
  }

  let base = str;
  let prefix = '';
  let glob = '';

  if (start > 0) {
    prefix = str.slice(0, start);
    str = str.slice(start);
    lastIndex -= start;
  }

  if (base && isGlob === true && lastIndex > 0) {
    base = str.slice(0, lastIndex);
    glob = str.slice(lastIndex);
  } else if (isGlob === true) {
    base = '';
    glob = str;
  } else {
    base = str;
  }

  if (base && base !== '' && base !== '/' && base !== str) {
    if (isPathSeparator(base.charCodeAt(base.length - 1))) {
      base = base.slice(0, -1);
    }
  }

  if (opts.unescape === true) {
    if (glob) glob = utils.removeBackslashes(glob);

    if (base && backslashes === true) {
      base = utils.removeBackslashes(base);
    }
  }

  const state = {
    prefix,
    input,
    start,
    base,
    glob,
    isBrace,
    isBracket,
    isGlob,
    isExtglob,
    isGlobstar,
    negated,
    negatedExtglob
  };

  if (opts.tokens === true) {
    state.maxDepth = 0;
    if (!isPathSeparator(code)) {
      tokens.push(token);
    }
    state.tokens = tokens;
  }

  if (opts.parts === true || opts.tokens === true) {
    let prevIndex;

    for (let idx = 0; idx < slashes.length; idx++) {
      const n = prevIndex !== undefined ? prevIndex + 1 : start;
      const i = slashes[idx];
      const value = input.slice(n, i);
      if (opts.tokens) {
        if (idx === 0 && start !== 0) {
          tokens[idx].isPrefix = true;
          tokens[idx].value = prefix;
        } else {
          tokens[idx].value = value;
        }
        depth(tokens[idx]);
        state.maxDepth += tokens[idx].depth;
      }
      if (i >= start) {
        parts.push(value);
        prevIndex = i;
      }
    }

    const n = prevIndex !== undefined ? prevIndex + 1 : start;
    const value = input.slice(n);
    parts.push(value);

    if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
      tokens[tokens.length - 1].value = value;
      depth(tokens[tokens.length - 1]);
      state.maxDepth += tokens[tokens.length - 1].depth;
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 4059:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

/*global navigator*/


const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(5595);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.isWindows = () => {
  if (typeof navigator !== 'undefined' && navigator.platform) {
    const platform = navigator.platform.toLowerCase();
    return platform === 'win32' || platform === 'windows';
  }

  if (typeof process !== 'undefined' && process.platform) {
    return process.platform === 'win32';
  }

  return false;
};

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.escapeLast = (input, char, lastIdx) => {
  const idx = input.lastIndexOf(char, lastIdx);
  if (idx === -1) return input;
  if (input[idx - 1] === '\\') return exports.escapeLast(input, char, idx - 1);
  return `${input.slice(0, idx)}\\${input.slice(idx)}`;
};

exports.removePrefix = (input, state = {}) => {
  let output = input;
  if (output.startsWith('./')) {
    output = output.slice(2);
    state.prefix = './';
  }
  return output;
};

exports.wrapOutput = (input, state = {}, options = {}) => {
  const prepend = options.contains ? '' : '^';
  const append = options.contains ? '' : '$';

  let output = `${prepend}(?:${input})${append}`;
  if (state.negated === true) {
    output = `(?:^(?!${output}).*$)`;
  }
  return output;
};

exports.basename = (path, { windows } = {}) => {
  const segs = path.split(windows ? /[\\/]/ : '/');
  const last = segs[segs.length - 1];

  if (last === '') {
    return segs[segs.length - 2];
  }

  return last;
};


/***/ }),

/***/ 9379:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const ANY = Symbol('SemVer ANY')
// hoisted class for cyclic dependency
class Comparator {
  static get ANY () {
    return ANY
  }

  constructor (comp, options) {
    options = parseOptions(options)

    if (comp instanceof Comparator) {
      if (comp.loose === !!options.loose) {
        return comp
      } else {
        comp = comp.value
      }
    }

    comp = comp.trim().split(/\s+/).join(' ')
    debug('comparator', comp, options)
    this.options = options
    this.loose = !!options.loose
    this.parse(comp)

    if (this.semver === ANY) {
      this.value = ''
    } else {
      this.value = this.operator + this.semver.version
    }

    debug('comp', this)
  }

  parse (comp) {
    const r = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR]
    const m = comp.match(r)

    if (!m) {
      throw new TypeError(`Invalid comparator: ${comp}`)
    }

    this.operator = m[1] !== undefined ? m[1] : ''
    if (this.operator === '=') {
      this.operator = ''
    }

    // if it literally is just '>' or '' then allow anything.
    if (!m[2]) {
      this.semver = ANY
    } else {
      this.semver = new SemVer(m[2], this.options.loose)
    }
  }

  toString () {
    return this.value
  }

  test (version) {
    debug('Comparator.test', version, this.options.loose)

    if (this.semver === ANY || version === ANY) {
      return true
    }

    if (typeof version === 'string') {
      try {
        version = new SemVer(version, this.options)
      } catch (er) {
        return false
      }
    }

    return cmp(version, this.operator, this.semver, this.options)
  }

  intersects (comp, options) {
    if (!(comp instanceof Comparator)) {
      throw new TypeError('a Comparator is required')
    }

    if (this.operator === '') {
      if (this.value === '') {
        return true
      }
      return new Range(comp.value, options).test(this.value)
    } else if (comp.operator === '') {
      if (comp.value === '') {
        return true
      }
      return new Range(this.value, options).test(comp.semver)
    }

    options = parseOptions(options)

    // Special cases where nothing can possibly be lower
    if (options.includePrerelease &&
      (this.value === '<0.0.0-0' || comp.value === '<0.0.0-0')) {
      return false
    }
    if (!options.includePrerelease &&
      (this.value.startsWith('<0.0.0') || comp.value.startsWith('<0.0.0'))) {
      return false
    }

    // Same direction increasing (> or >=)
    if (this.operator.startsWith('>') && comp.operator.startsWith('>')) {
      return true
    }
    // Same direction decreasing (< or <=)
    if (this.operator.startsWith('<') && comp.operator.startsWith('<')) {
      return true
    }
    // same SemVer and both sides are inclusive (<= or >=)
    if (
      (this.semver.version === comp.semver.version) &&
      this.operator.includes('=') && comp.operator.includes('=')) {
      return true
    }
    // opposite directions less than
    if (cmp(this.semver, '<', comp.semver, options) &&
      this.operator.startsWith('>') && comp.operator.startsWith('<')) {
      return true
    }
    // opposite directions greater than
    if (cmp(this.semver, '>', comp.semver, options) &&
      this.operator.startsWith('<') && comp.operator.startsWith('>')) {
      return true
    }
    return false
  }
}

module.exports = Comparator

const parseOptions = __nccwpck_require__(356)
const { safeRe: re, t } = __nccwpck_require__(5471)
const cmp = __nccwpck_require__(8646)
const debug = __nccwpck_require__(1159)
const SemVer = __nccwpck_require__(7163)
const Range = __nccwpck_require__(6782)


/***/ }),

/***/ 6782:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const SPACE_CHARACTERS = /\s+/g

// hoisted class for cyclic dependency
class Range {
  constructor (range, options) {
    options = parseOptions(options)

    if (range instanceof Range) {
      if (
        range.loose === !!options.loose &&
        range.includePrerelease === !!options.includePrerelease
      ) {
        return range
      } else {
        return new Range(range.raw, options)
      }
    }

    if (range instanceof Comparator) {
      // just put it in the set and return
      this.raw = range.value
      this.set = [[range]]
      this.formatted = undefined
      return this
    }

    this.options = options
    this.loose = !!options.loose
    this.includePrerelease = !!options.includePrerelease

    // First reduce all whitespace as much as possible so we do not have to rely
    // on potentially slow regexes like \s*. This is then stored and used for
    // future error messages as well.
    this.raw = range.trim().replace(SPACE_CHARACTERS, ' ')

    // First, split on ||
    this.set = this.raw
      .split('||')
      // map the range to a 2d array of comparators
      .map(r => this.parseRange(r.trim()))
      // throw out any comparator lists that are empty
      // this generally means that it was not a valid range, which is allowed
      // in loose mode, but will still throw if the WHOLE range is invalid.
      .filter(c => c.length)

    if (!this.set.length) {
      throw new TypeError(`Invalid SemVer Range: ${this.raw}`)
    }

    // if we have any that are not the null set, throw out null sets.
    if (this.set.length > 1) {
      // keep the first one, in case they're all null sets
      const first = this.set[0]
      this.set = this.set.filter(c => !isNullSet(c[0]))
      if (this.set.length === 0) {
        this.set = [first]
      } else if (this.set.length > 1) {
        // if we have any that are *, then the range is just *
        for (const c of this.set) {
          if (c.length === 1 && isAny(c[0])) {
            this.set = [c]
            break
          }
        }
      }
    }

    this.formatted = undefined
  }

  get range () {
    if (this.formatted === undefined) {
      this.formatted = ''
      for (let i = 0; i < this.set.length; i++) {
        if (i > 0) {
          this.formatted += '||'
        }
        const comps = this.set[i]
        for (let k = 0; k < comps.length; k++) {
          if (k > 0) {
            this.formatted += ' '
          }
          this.formatted += comps[k].toString().trim()
        }
      }
    }
    return this.formatted
  }

  format () {
    return this.range
  }

  toString () {
    return this.range
  }

  parseRange (range) {
    // strip build metadata so it can't bleed into the version
    range = range.replace(BUILDSTRIPRE, '')

    // memoize range parsing for performance.
    // this is a very hot path, and fully deterministic.
    const memoOpts =
      (this.options.includePrerelease && FLAG_INCLUDE_PRERELEASE) |
      (this.options.loose && FLAG_LOOSE)
    const memoKey = memoOpts + ':' + range
    const cached = cache.get(memoKey)
    if (cached) {
      return cached
    }

    const loose = this.options.loose
    // `1.2.3 - 1.2.4` => `>=1.2.3 <=1.2.4`
    const hr = loose ? re[t.HYPHENRANGELOOSE] : re[t.HYPHENRANGE]
    range = range.replace(hr, hyphenReplace(this.options.includePrerelease))
    debug('hyphen replace', range)

    // `> 1.2.3 < 1.2.5` => `>1.2.3 <1.2.5`
    range = trimComparatorWhitespace(range)
    debug('comparator trim', range)

    // `~ 1.2.3` => `~1.2.3`
    range = range.replace(re[t.TILDETRIM], tildeTrimReplace)
    debug('tilde trim', range)

    // `^ 1.2.3` => `^1.2.3`
    range = range.replace(re[t.CARETTRIM], caretTrimReplace)
    debug('caret trim', range)

    // At this point, the range is completely trimmed and
    // ready to be split into comparators.

    let rangeList = range
      .split(' ')
      .map(comp => parseComparator(comp, this.options))
      .join(' ')
      .split(/\s+/)
      // >=0.0.0 is equivalent to *
      .map(comp => replaceGTE0(comp, this.options))

    if (loose) {
      // in loose mode, throw out any that are not valid comparators
      rangeList = rangeList.filter(comp => {
        debug('loose invalid filter', comp, this.options)
        return !!comp.match(re[t.COMPARATORLOOSE])
      })
    }
    debug('range list', rangeList)

    // if any comparators are the null set, then replace with JUST null set
    // if more than one comparator, remove any * comparators
    // also, don't include the same comparator more than once
    const rangeMap = new Map()
    const comparators = rangeList.map(comp => new Comparator(comp, this.options))
    for (const comp of comparators) {
      if (isNullSet(comp)) {
        return [comp]
      }
      rangeMap.set(comp.value, comp)
    }
    if (rangeMap.size > 1 && rangeMap.has('')) {
      rangeMap.delete('')
    }

    const result = [...rangeMap.values()]
    cache.set(memoKey, result)
    return result
  }

  intersects (range, options) {
    if (!(range instanceof Range)) {
      throw new TypeError('a Range is required')
    }

    return this.set.some((thisComparators) => {
      return (
        isSatisfiable(thisComparators, options) &&
        range.set.some((rangeComparators) => {
          return (
            isSatisfiable(rangeComparators, options) &&
            thisComparators.every((thisComparator) => {
              return rangeComparators.every((rangeComparator) => {
                return thisComparator.intersects(rangeComparator, options)
              })
            })
          )
        })
      )
    })
  }

  // if ANY of the sets match ALL of its comparators, then pass
  test (version) {
    if (!version) {
      return false
    }

    if (typeof version === 'string') {
      try {
        version = new SemVer(version, this.options)
      } catch (er) {
        return false
      }
    }

    for (let i = 0; i < this.set.length; i++) {
      if (testSet(this.set[i], version, this.options)) {
        return true
      }
    }
    return false
  }
}

module.exports = Range

const LRU = __nccwpck_require__(1383)
const cache = new LRU()

const parseOptions = __nccwpck_require__(356)
const Comparator = __nccwpck_require__(9379)
const debug = __nccwpck_require__(1159)
const SemVer = __nccwpck_require__(7163)
const trimComparatorWhitespace = __nccwpck_require__(9737)
const {
  safeRe: re,
  src,
  t,
  tildeTrimReplace,
  caretTrimReplace,
} = __nccwpck_require__(5471)
const { FLAG_INCLUDE_PRERELEASE, FLAG_LOOSE } = __nccwpck_require__(5101)

// unbounded global build-metadata stripper used by parseRange
const BUILDSTRIPRE = new RegExp(src[t.BUILD], 'g')

const isNullSet = c => c.value === '<0.0.0-0'
const isAny = c => c.value === ''

// take a set of comparators and determine whether there
// exists a version which can satisfy it
const isSatisfiable = (comparators, options) => {
  let result = true
  const remainingComparators = comparators.slice()
  let testComparator = remainingComparators.pop()

  while (result && remainingComparators.length) {
    result = remainingComparators.every((otherComparator) => {
      return testComparator.intersects(otherComparator, options)
    })

    testComparator = remainingComparators.pop()
  }

  return result
}

// comprised of xranges, tildes, stars, and gtlt's at this point.
// already replaced the hyphen ranges
// turn into a set of JUST comparators.
const parseComparator = (comp, options) => {
  comp = comp.replace(re[t.BUILD], '')
  debug('comp', comp, options)
  comp = replaceCarets(comp, options)
  debug('caret', comp)
  comp = replaceTildes(comp, options)
  debug('tildes', comp)
  comp = replaceXRanges(comp, options)
  debug('xrange', comp)
  comp = replaceStars(comp, options)
  debug('stars', comp)
  return comp
}

const isX = id => !id || id.toLowerCase() === 'x' || id === '*'

const invalidXRangeOrder = (M, m, p) => (
  (isX(M) && !isX(m)) ||
  (isX(m) && p && !isX(p))
)

// ~, ~> --> * (any, kinda silly)
// ~2, ~2.x, ~2.x.x, ~>2, ~>2.x ~>2.x.x --> >=2.0.0 <3.0.0-0
// ~2.0, ~2.0.x, ~>2.0, ~>2.0.x --> >=2.0.0 <2.1.0-0
// ~1.2, ~1.2.x, ~>1.2, ~>1.2.x --> >=1.2.0 <1.3.0-0
// ~1.2.3, ~>1.2.3 --> >=1.2.3 <1.3.0-0
// ~1.2.0, ~>1.2.0 --> >=1.2.0 <1.3.0-0
// ~0.0.1 --> >=0.0.1 <0.1.0-0
const replaceTildes = (comp, options) => {
  return comp
    .trim()
    .split(/\s+/)
    .map((c) => replaceTilde(c, options))
    .join(' ')
}

const replaceTilde = (comp, options) => {
  const r = options.loose ? re[t.TILDELOOSE] : re[t.TILDE]
  // if we're including prereleases in the match, then the lower bound is
  // -0, the lowest possible prerelease value, just like x-ranges and carets.
  // this keeps `~1.2` equivalent to the `1.2.x` x-range it's documented as.
  const z = options.includePrerelease ? '-0' : ''
  return comp.replace(r, (_, M, m, p, pr) => {
    debug('tilde', comp, _, M, m, p, pr)
    let ret

    if (isX(M)) {
      ret = ''
    } else if (isX(m)) {
      ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`
    } else if (isX(p)) {
      // ~1.2 == >=1.2.0 <1.3.0-0
      ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`
    } else if (pr) {
      debug('replaceTilde pr', pr)
      ret = `>=${M}.${m}.${p}-${pr
      } <${M}.${+m + 1}.0-0`
    } else {
      // ~1.2.3 == >=1.2.3 <1.3.0-0
      ret = `>=${M}.${m}.${p
      } <${M}.${+m + 1}.0-0`
    }

    debug('tilde return', ret)
    return ret
  })
}

// ^ --> * (any, kinda silly)
// ^2, ^2.x, ^2.x.x --> >=2.0.0 <3.0.0-0
// ^2.0, ^2.0.x --> >=2.0.0 <3.0.0-0
// ^1.2, ^1.2.x --> >=1.2.0 <2.0.0-0
// ^1.2.3 --> >=1.2.3 <2.0.0-0
// ^1.2.0 --> >=1.2.0 <2.0.0-0
// ^0.0.1 --> >=0.0.1 <0.0.2-0
// ^0.1.0 --> >=0.1.0 <0.2.0-0
const replaceCarets = (comp, options) => {
  return comp
    .trim()
    .split(/\s+/)
    .map((c) => replaceCaret(c, options))
    .join(' ')
}

const replaceCaret = (comp, options) => {
  debug('caret', comp, options)
  const r = options.loose ? re[t.CARETLOOSE] : re[t.CARET]
  const z = options.includePrerelease ? '-0' : ''
  return comp.replace(r, (_, M, m, p, pr) => {
    debug('caret', comp, _, M, m, p, pr)
    let ret

    if (isX(M)) {
      ret = ''
    } else if (isX(m)) {
      ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`
    } else if (isX(p)) {
      if (M === '0') {
        ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`
      } else {
        ret = `>=${M}.${m}.0${z} <${+M + 1}.0.0-0`
      }
    } else if (pr) {
      debug('replaceCaret pr', pr)
      if (M === '0') {
        if (m === '0') {
          ret = `>=${M}.${m}.${p}-${pr
          } <${M}.${m}.${+p + 1}-0`
        } else {
          ret = `>=${M}.${m}.${p}-${pr
          } <${M}.${+m + 1}.0-0`
        }
      } else {
        ret = `>=${M}.${m}.${p}-${pr
        } <${+M + 1}.0.0-0`
      }
    } else {
      debug('no pr')
      if (M === '0') {
        if (m === '0') {
          ret = `>=${M}.${m}.${p
          } <${M}.${m}.${+p + 1}-0`
        } else {
          ret = `>=${M}.${m}.${p
          } <${M}.${+m + 1}.0-0`
        }
      } else {
        ret = `>=${M}.${m}.${p
        } <${+M + 1}.0.0-0`
      }
    }

    debug('caret return', ret)
    return ret
  })
}

const replaceXRanges = (comp, options) => {
  debug('replaceXRanges', comp, options)
  return comp
    .split(/\s+/)
    .map((c) => replaceXRange(c, options))
    .join(' ')
}

const replaceXRange = (comp, options) => {
  comp = comp.trim()
  const r = options.loose ? re[t.XRANGELOOSE] : re[t.XRANGE]
  return comp.replace(r, (ret, gtlt, M, m, p, pr) => {
    debug('xRange', comp, ret, gtlt, M, m, p, pr)
    if (invalidXRangeOrder(M, m, p)) {
      return comp
    }

    const xM = isX(M)
    const xm = xM || isX(m)
    const xp = xm || isX(p)
    const anyX = xp

    if (gtlt === '=' && anyX) {
      gtlt = ''
    }

    // if we're including prereleases in the match, then we need
    // to fix this to -0, the lowest possible prerelease value
    pr = options.includePrerelease ? '-0' : ''

    if (xM) {
      if (gtlt === '>' || gtlt === '<') {
        // nothing is allowed
        ret = '<0.0.0-0'
      } else {
        // nothing is forbidden
        ret = '*'
      }
    } else if (gtlt && anyX) {
      // we know patch is an x, because we have any x at all.
      // replace X with 0
      if (xm) {
        m = 0
      }
      p = 0

      if (gtlt === '>') {
        // >1 => >=2.0.0
        // >1.2 => >=1.3.0
        gtlt = '>='
        if (xm) {
          M = +M + 1
          m = 0
          p = 0
        } else {
          m = +m + 1
          p = 0
        }
      } else if (gtlt === '<=') {
        // <=0.7.x is actually <0.8.0, since any 0.7.x should
        // pass.  Similarly, <=7.x is actually <8.0.0, etc.
        gtlt = '<'
        if (xm) {
          M = +M + 1
        } else {
          m = +m + 1
        }
      }

      if (gtlt === '<') {
        pr = '-0'
      }

      ret = `${gtlt + M}.${m}.${p}${pr}`
    } else if (xm) {
      ret = `>=${M}.0.0${pr} <${+M + 1}.0.0-0`
    } else if (xp) {
      ret = `>=${M}.${m}.0${pr
      } <${M}.${+m + 1}.0-0`
    }

    debug('xRange return', ret)

    return ret
  })
}

// Because * is AND-ed with everything else in the comparator,
// and '' means "any version", just remove the *s entirely.
const replaceStars = (comp, options) => {
  debug('replaceStars', comp, options)
  // Looseness is ignored here.  star is always as loose as it gets!
  return comp
    .trim()
    .replace(re[t.STAR], '')
}

const replaceGTE0 = (comp, options) => {
  debug('replaceGTE0', comp, options)
  return comp
    .trim()
    .replace(re[options.includePrerelease ? t.GTE0PRE : t.GTE0], '')
}

// This function is passed to string.replace(re[t.HYPHENRANGE])
// M, m, patch, prerelease, build
// 1.2 - 3.4.5 => >=1.2.0 <=3.4.5
// 1.2.3 - 3.4 => >=1.2.0 <3.5.0-0 Any 3.4.x will do
// 1.2 - 3.4 => >=1.2.0 <3.5.0-0
// TODO build?
const hyphenReplace = incPr => ($0,
  from, fM, fm, fp, fpr, fb,
  to, tM, tm, tp, tpr) => {
  if (isX(fM)) {
    from = ''
  } else if (isX(fm)) {
    from = `>=${fM}.0.0${incPr ? '-0' : ''}`
  } else if (isX(fp)) {
    from = `>=${fM}.${fm}.0${incPr ? '-0' : ''}`
  } else if (fpr) {
    from = `>=${from}`
  } else {
    from = `>=${from}${incPr ? '-0' : ''}`
  }

  if (isX(tM)) {
    to = ''
  } else if (isX(tm)) {
    to = `<${+tM + 1}.0.0-0`
  } else if (isX(tp)) {
    to = `<${tM}.${+tm + 1}.0-0`
  } else if (tpr) {
    to = `<=${tM}.${tm}.${tp}-${tpr}`
  } else if (incPr) {
    to = `<${tM}.${tm}.${+tp + 1}-0`
  } else {
    to = `<=${to}`
  }

  return `${from} ${to}`.trim()
}

const testSet = (set, version, options) => {
  for (let i = 0; i < set.length; i++) {
    if (!set[i].test(version)) {
      return false
    }
  }

  if (version.prerelease.length && !options.includePrerelease) {
    // Find the set of versions that are allowed to have prereleases
    // For example, ^1.2.3-pr.1 desugars to >=1.2.3-pr.1 <2.0.0
    // That should allow `1.2.3-pr.2` to pass.
    // However, `1.2.4-alpha.notready` should NOT be allowed,
    // even though it's within the range set by the comparators.
    for (let i = 0; i < set.length; i++) {
      debug(set[i].semver)
      if (set[i].semver === Comparator.ANY) {
        continue
      }

      if (set[i].semver.prerelease.length > 0) {
        const allowed = set[i].semver
        if (allowed.major === version.major &&
            allowed.minor === version.minor &&
            allowed.patch === version.patch) {
          return true
        }
      }
    }

    // Version has a -pre, but it's not one of the ones we like.
    return false
  }

  return true
}


/***/ }),

/***/ 7163:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const debug = __nccwpck_require__(1159)
const { MAX_LENGTH, MAX_SAFE_INTEGER } = __nccwpck_require__(5101)
const { safeRe: re, t } = __nccwpck_require__(5471)

const parseOptions = __nccwpck_require__(356)
const { compareIdentifiers } = __nccwpck_require__(3348)

const isPrereleaseIdentifier = (prerelease, identifier) => {
  const identifiers = identifier.split('.')
  if (identifiers.length > prerelease.length) {
    return false
  }

  for (let i = 0; i < identifiers.length; i++) {
    if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) {
      return false
    }
  }

  return true
}

class SemVer {
  constructor (version, options) {
    options = parseOptions(options)

    if (version instanceof SemVer) {
      if (version.loose === !!options.loose &&
        version.includePrerelease === !!options.includePrerelease) {
        return version
      } else {
        version = version.version
      }
    } else if (typeof version !== 'string') {
      throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`)
    }

    if (version.length > MAX_LENGTH) {
      throw new TypeError(
        `version is longer than ${MAX_LENGTH} characters`
      )
    }

    debug('SemVer', version, options)
    this.options = options
    this.loose = !!options.loose
    // this isn't actually relevant for versions, but keep it so that we
    // don't run into trouble passing this.options around.
    this.includePrerelease = !!options.includePrerelease

    const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL])

    if (!m) {
      throw new TypeError(`Invalid Version: ${version}`)
    }

    this.raw = version

    // these are actually numbers
    this.major = +m[1]
    this.minor = +m[2]
    this.patch = +m[3]

    if (this.major > MAX_SAFE_INTEGER || this.major < 0) {
      throw new TypeError('Invalid major version')
    }

    if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) {
      throw new TypeError('Invalid minor version')
    }

    if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) {
      throw new TypeError('Invalid patch version')
    }

    // numberify any prerelease numeric ids
    if (!m[4]) {
      this.prerelease = []
    } else {
      this.prerelease = m[4].split('.').map((id) => {
        if (/^[0-9]+$/.test(id)) {
          const num = +id
          if (num >= 0 && num < MAX_SAFE_INTEGER) {
            return num
          }
        }
        return id
      })
    }

    this.build = m[5] ? m[5].split('.') : []
    this.format()
  }

  format () {
    this.version = `${this.major}.${this.minor}.${this.patch}`
    if (this.prerelease.length) {
      this.version += `-${this.prerelease.join('.')}`
    }
    return this.version
  }

  toString () {
    return this.version
  }

  compare (other) {
    debug('SemVer.compare', this.version, this.options, other)
    if (!(other instanceof SemVer)) {
      if (typeof other === 'string' && other === this.version) {
        return 0
      }
      other = new SemVer(other, this.options)
    }

    if (other.version === this.version) {
      return 0
    }

    return this.compareMain(other) || this.comparePre(other)
  }

  compareMain (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    if (this.major < other.major) {
      return -1
    }
    if (this.major > other.major) {
      return 1
    }
    if (this.minor < other.minor) {
      return -1
    }
    if (this.minor > other.minor) {
      return 1
    }
    if (this.patch < other.patch) {
      return -1
    }
    if (this.patch > other.patch) {
      return 1
    }
    return 0
  }

  comparePre (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    // NOT having a prerelease is > having one
    if (this.prerelease.length && !other.prerelease.length) {
      return -1
    } else if (!this.prerelease.length && other.prerelease.length) {
      return 1
    } else if (!this.prerelease.length && !other.prerelease.length) {
      return 0
    }

    let i = 0
    do {
      const a = this.prerelease[i]
      const b = other.prerelease[i]
      debug('prerelease compare', i, a, b)
      if (a === undefined && b === undefined) {
        return 0
      } else if (b === undefined) {
        return 1
      } else if (a === undefined) {
        return -1
      } else if (a === b) {
        continue
      } else {
        return compareIdentifiers(a, b)
      }
    } while (++i)
  }

  compareBuild (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    let i = 0
    do {
      const a = this.build[i]
      const b = other.build[i]
      debug('build compare', i, a, b)
      if (a === undefined && b === undefined) {
        return 0
      } else if (b === undefined) {
        return 1
      } else if (a === undefined) {
        return -1
      } else if (a === b) {
        continue
      } else {
        return compareIdentifiers(a, b)
      }
    } while (++i)
  }

  // preminor will bump the version up to the next minor release, and immediately
  // down to pre-release. premajor and prepatch work the same way.
  inc (release, identifier, identifierBase) {
    if (release.startsWith('pre')) {
      if (!identifier && identifierBase === false) {
        throw new Error('invalid increment argument: identifier is empty')
      }
      // Avoid an invalid semver results
      if (identifier) {
        const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE])
        if (!match || match[1] !== identifier) {
          throw new Error(`invalid identifier: ${identifier}`)
        }
      }
    }

    switch (release) {
      case 'premajor':
        this.prerelease.length = 0
        this.patch = 0
        this.minor = 0
        this.major++
        this.inc('pre', identifier, identifierBase)
        break
      case 'preminor':
        this.prerelease.length = 0
        this.patch = 0
        this.minor++
        this.inc('pre', identifier, identifierBase)
        break
      case 'prepatch':
        // If this is already a prerelease, it will bump to the next version
        // drop any prereleases that might already exist, since they are not
        // relevant at this point.
        this.prerelease.length = 0
        this.inc('patch', identifier, identifierBase)
        this.inc('pre', identifier, identifierBase)
        break
      // If the input is a non-prerelease version, this acts the same as
      // prepatch.
      case 'prerelease':
        if (this.prerelease.length === 0) {
          this.inc('patch', identifier, identifierBase)
        }
        this.inc('pre', identifier, identifierBase)
        break
      case 'release':
        if (this.prerelease.length === 0) {
          throw new Error(`version ${this.raw} is not a prerelease`)
        }
        this.prerelease.length = 0
        break

      case 'major':
        // If this is a pre-major version, bump up to the same major version.
        // Otherwise increment major.
        // 1.0.0-5 bumps to 1.0.0
        // 1.1.0 bumps to 2.0.0
        if (
          this.minor !== 0 ||
          this.patch !== 0 ||
          this.prerelease.length === 0
        ) {
          this.major++
        }
        this.minor = 0
        this.patch = 0
        this.prerelease = []
        break
      case 'minor':
        // If this is a pre-minor version, bump up to the same minor version.
        // Otherwise increment minor.
        // 1.2.0-5 bumps to 1.2.0
        // 1.2.1 bumps to 1.3.0
        if (this.patch !== 0 || this.prerelease.length === 0) {
          this.minor++
        }
        this.patch = 0
        this.prerelease = []
        break
      case 'patch':
        // If this is not a pre-release version, it will increment the patch.
        // If it is a pre-release it will bump up to the same patch version.
        // 1.2.0-5 patches to 1.2.0
        // 1.2.0 patches to 1.2.1
        if (this.prerelease.length === 0) {
          this.patch++
        }
        this.prerelease = []
        break
      // This probably shouldn't be used publicly.
      // 1.0.0 'pre' would become 1.0.0-0 which is the wrong direction.
      case 'pre': {
        const base = Number(identifierBase) ? 1 : 0

        if (this.prerelease.length === 0) {
          this.prerelease = [base]
        } else {
          let i = this.prerelease.length
          while (--i >= 0) {
            if (typeof this.prerelease[i] === 'number') {
              this.prerelease[i]++
              i = -2
            }
          }
          if (i === -1) {
            // didn't increment anything
            if (identifier === this.prerelease.join('.') && identifierBase === false) {
              throw new Error('invalid increment argument: identifier already exists')
            }
            this.prerelease.push(base)
          }
        }
        if (identifier) {
          // 1.2.0-beta.1 bumps to 1.2.0-beta.2,
          // 1.2.0-beta.fooblz or 1.2.0-beta bumps to 1.2.0-beta.0
          let prerelease = [identifier, base]
          if (identifierBase === false) {
            prerelease = [identifier]
          }
          if (isPrereleaseIdentifier(this.prerelease, identifier)) {
            const prereleaseBase = this.prerelease[identifier.split('.').length]
            if (isNaN(prereleaseBase)) {
              this.prerelease = prerelease
            }
          } else {
            this.prerelease = prerelease
          }
        }
        break
      }
      default:
        throw new Error(`invalid increment argument: ${release}`)
    }
    this.raw = this.format()
    if (this.build.length) {
      this.raw += `+${this.build.join('.')}`
    }
    return this
  }
}

module.exports = SemVer


/***/ }),

/***/ 8646:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const eq = __nccwpck_require__(5082)
const neq = __nccwpck_require__(4974)
const gt = __nccwpck_require__(6599)
const gte = __nccwpck_require__(1236)
const lt = __nccwpck_require__(3872)
const lte = __nccwpck_require__(6717)

const cmp = (a, op, b, loose) => {
  switch (op) {
    case '===':
      if (typeof a === 'object') {
        a = a.version
      }
      if (typeof b === 'object') {
        b = b.version
      }
      return a === b

    case '!==':
      if (typeof a === 'object') {
        a = a.version
      }
      if (typeof b === 'object') {
        b = b.version
      }
      return a !== b

    case '':
    case '=':
    case '==':
      return eq(a, b, loose)

    case '!=':
      return neq(a, b, loose)

    case '>':
      return gt(a, b, loose)

    case '>=':
      return gte(a, b, loose)

    case '<':
      return lt(a, b, loose)

    case '<=':
      return lte(a, b, loose)

    default:
      throw new TypeError(`Invalid operator: ${op}`)
  }
}
module.exports = cmp


/***/ }),

/***/ 8469:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const SemVer = __nccwpck_require__(7163)
const compare = (a, b, loose) =>
  new SemVer(a, loose).compare(new SemVer(b, loose))

module.exports = compare


/***/ }),

/***/ 5082:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const compare = __nccwpck_require__(8469)
const eq = (a, b, loose) => compare(a, b, loose) === 0
module.exports = eq


/***/ }),

/***/ 6599:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const compare = __nccwpck_require__(8469)
const gt = (a, b, loose) => compare(a, b, loose) > 0
module.exports = gt


/***/ }),

/***/ 1236:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const compare = __nccwpck_require__(8469)
const gte = (a, b, loose) => compare(a, b, loose) >= 0
module.exports = gte


/***/ }),

/***/ 3872:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const compare = __nccwpck_require__(8469)
const lt = (a, b, loose) => compare(a, b, loose) < 0
module.exports = lt


/***/ }),

/***/ 6717:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const compare = __nccwpck_require__(8469)
const lte = (a, b, loose) => compare(a, b, loose) <= 0
module.exports = lte


/***/ }),

/***/ 4974:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const compare = __nccwpck_require__(8469)
const neq = (a, b, loose) => compare(a, b, loose) !== 0
module.exports = neq


/***/ }),

/***/ 8011:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const Range = __nccwpck_require__(6782)
const satisfies = (version, range, options) => {
  try {
    range = new Range(range, options)
  } catch (er) {
    return false
  }
  return range.test(version)
}
module.exports = satisfies


/***/ }),

/***/ 5101:
/***/ ((module) => {



// Note: this is the semver.org version of the spec that it implements
// Not necessarily the package version of this code.
const SEMVER_SPEC_VERSION = '2.0.0'

const MAX_LENGTH = 256
const MAX_SAFE_INTEGER = Number.MAX_SAFE_INTEGER ||
/* istanbul ignore next */ 9007199254740991

// Max safe segment length for coercion.
const MAX_SAFE_COMPONENT_LENGTH = 16

// Max safe length for a build identifier. The max length minus 6 characters for
// the shortest version with a build 0.0.0+BUILD.
const MAX_SAFE_BUILD_LENGTH = MAX_LENGTH - 6

// ECMAScript whitespace and line terminators matched by \s.
const WHITESPACE_CHARACTERS = [
  '\t',
  '\n',
  '\v',
  '\f',
  '\r',
  ' ',
  '\u00a0',
  '\u1680',
  '\u2000',
  '\u2001',
  '\u2002',
  '\u2003',
  '\u2004',
  '\u2005',
  '\u2006',
  '\u2007',
  '\u2008',
  '\u2009',
  '\u200a',
  '\u2028',
  '\u2029',
  '\u202f',
  '\u205f',
  '\u3000',
  '\ufeff',
]

const RELEASE_TYPES = [
  'major',
  'premajor',
  'minor',
  'preminor',
  'patch',
  'prepatch',
  'prerelease',
]

module.exports = {
  MAX_LENGTH,
  MAX_SAFE_COMPONENT_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  MAX_SAFE_INTEGER,
  WHITESPACE_CHARACTERS,
  RELEASE_TYPES,
  SEMVER_SPEC_VERSION,
  FLAG_INCLUDE_PRERELEASE: 0b001,
  FLAG_LOOSE: 0b010,
}


/***/ }),

/***/ 1159:
/***/ ((module) => {



const debug = (
  typeof process === 'object' &&
  process.env &&
  process.env.NODE_DEBUG &&
  /\bsemver\b/i.test(process.env.NODE_DEBUG)
) ? (...args) => console.error('SEMVER', ...args)
  : () => {}

module.exports = debug


/***/ }),

/***/ 3348:
/***/ ((module) => {



const numeric = /^[0-9]+$/
const compareIdentifiers = (a, b) => {
  if (typeof a === 'number' && typeof b === 'number') {
    return a === b ? 0 : a < b ? -1 : 1
  }

  const anum = numeric.test(a)
  const bnum = numeric.test(b)

  if (anum && bnum) {
    a = +a
    b = +b
  }

  return a === b ? 0
    : (anum && !bnum) ? -1
    : (bnum && !anum) ? 1
    : a < b ? -1
    : 1
}

const rcompareIdentifiers = (a, b) => compareIdentifiers(b, a)

module.exports = {
  compareIdentifiers,
  rcompareIdentifiers,
}


/***/ }),

/***/ 1383:
/***/ ((module) => {



class LRUCache {
  constructor () {
    this.max = 1000
    this.map = new Map()
  }

  get (key) {
    const value = this.map.get(key)
    if (value === undefined) {
      return undefined
    } else {
      // Remove the key from the map and add it to the end
      this.map.delete(key)
      this.map.set(key, value)
      return value
    }
  }

  delete (key) {
    return this.map.delete(key)
  }

  set (key, value) {
    const deleted = this.delete(key)

    if (!deleted && value !== undefined) {
      // If cache is full, delete the least recently used item
      if (this.map.size >= this.max) {
        const firstKey = this.map.keys().next().value
        this.delete(firstKey)
      }

      this.map.set(key, value)
    }

    return this
  }
}

module.exports = LRUCache


/***/ }),

/***/ 356:
/***/ ((module) => {



// parse out just the options we care about
const looseOption = Object.freeze({ loose: true })
const emptyOpts = Object.freeze({ })
const parseOptions = options => {
  if (!options) {
    return emptyOpts
  }

  if (typeof options !== 'object') {
    return looseOption
  }

  return options
}
module.exports = parseOptions


/***/ }),

/***/ 5471:
/***/ ((module, exports, __nccwpck_require__) => {



const {
  MAX_SAFE_COMPONENT_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  MAX_LENGTH,
} = __nccwpck_require__(5101)
const debug = __nccwpck_require__(1159)
exports = module.exports = {}

// The actual regexps go on exports.re
const re = exports.re = []
const safeRe = exports.safeRe = []
const src = exports.src = []
const safeSrc = exports.safeSrc = []
const t = exports.t = {}
let R = 0

const LETTERDASHNUMBER = '[a-zA-Z0-9-]'

// Replace some greedy regex tokens to prevent regex dos issues. These regex are
// used internally via the safeRe object since all inputs in this library get
// normalized first to trim and collapse all extra whitespace. The original
// regexes are exported for userland consumption and lower level usage. A
// future breaking change could export the safer regex only with a note that
// all input should have extra whitespace removed.
const safeRegexReplacements = [
  ['\\s', 1],
  ['\\d', MAX_LENGTH],
  [LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH],
]

const makeSafeRegex = (value) => {
  for (const [token, max] of safeRegexReplacements) {
    value = value
      .split(`${token}*`).join(`${token}{0,${max}}`)
      .split(`${token}+`).join(`${token}{1,${max}}`)
  }
  return value
}

const createToken = (name, value, isGlobal) => {
  const safe = makeSafeRegex(value)
  const index = R++
  debug(name, index, value)
  t[name] = index
  src[index] = value
  safeSrc[index] = safe
  re[index] = new RegExp(value, isGlobal ? 'g' : undefined)
  safeRe[index] = new RegExp(safe, isGlobal ? 'g' : undefined)
}

// The following Regular Expressions can be used for tokenizing,
// validating, and parsing SemVer version strings.

// ## Numeric Identifier
// A single `0`, or a non-zero digit followed by zero or more digits.

createToken('NUMERICIDENTIFIER', '0|[1-9]\\d*')
createToken('NUMERICIDENTIFIERLOOSE', '\\d+')

// ## Non-numeric Identifier
// Zero or more digits, followed by a letter or hyphen, and then zero or
// more letters, digits, or hyphens.

createToken('NONNUMERICIDENTIFIER', `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`)

// ## Main Version
// Three dot-separated numeric identifiers.

createToken('MAINVERSION', `(${src[t.NUMERICIDENTIFIER]})\\.` +
                   `(${src[t.NUMERICIDENTIFIER]})\\.` +
                   `(${src[t.NUMERICIDENTIFIER]})`)

createToken('MAINVERSIONLOOSE', `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.` +
                        `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.` +
                        `(${src[t.NUMERICIDENTIFIERLOOSE]})`)

// ## Pre-release Version Identifier
// A numeric identifier, or a non-numeric identifier.
// Non-numeric identifiers include numeric identifiers but can be longer.
// Therefore non-numeric identifiers must go first.

createToken('PRERELEASEIDENTIFIER', `(?:${src[t.NONNUMERICIDENTIFIER]
}|${src[t.NUMERICIDENTIFIER]})`)

createToken('PRERELEASEIDENTIFIERLOOSE', `(?:${src[t.NONNUMERICIDENTIFIER]
}|${src[t.NUMERICIDENTIFIERLOOSE]})`)

// ## Pre-release Version
// Hyphen, followed by one or more dot-separated pre-release version
// identifiers.

createToken('PRERELEASE', `(?:-(${src[t.PRERELEASEIDENTIFIER]
}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`)

createToken('PRERELEASELOOSE', `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]
}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`)

// ## Build Metadata Identifier
// Any combination of digits, letters, or hyphens.

createToken('BUILDIDENTIFIER', `${LETTERDASHNUMBER}+`)

// ## Build Metadata
// Plus sign, followed by one or more period-separated build metadata
// identifiers.

createToken('BUILD', `(?:\\+(${src[t.BUILDIDENTIFIER]
}(?:\\.${src[t.BUILDIDENTIFIER]})*))`)

// ## Full Version String
// A main version, followed optionally by a pre-release version and
// build metadata.

// Note that the only major, minor, patch, and pre-release sections of
// the version string are capturing groups.  The build metadata is not a
// capturing group, because it should not ever be used in version
// comparison.

createToken('FULLPLAIN', `v?${src[t.MAINVERSION]
}${src[t.PRERELEASE]}?${
  src[t.BUILD]}?`)

createToken('FULL', `^${src[t.FULLPLAIN]}$`)

// like full, but allows v1.2.3 and =1.2.3, which people do sometimes.
// also, 1.0.0alpha1 (prerelease without the hyphen) which is pretty
// common in the npm registry.
createToken('LOOSEPLAIN', `[v=\\s]*${src[t.MAINVERSIONLOOSE]
}${src[t.PRERELEASELOOSE]}?${
  src[t.BUILD]}?`)

createToken('LOOSE', `^${src[t.LOOSEPLAIN]}$`)

createToken('GTLT', '((?:<|>)?=?)')

// Something like "2.*" or "1.2.x".
// Note that "x.x" is a valid xRange identifier, meaning "any version"
// Only the first item is strictly required.
createToken('XRANGEIDENTIFIERLOOSE', `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`)
createToken('XRANGEIDENTIFIER', `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`)

createToken('XRANGEPLAIN', `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:\\.(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:\\.(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:${src[t.PRERELEASE]})?${
                     src[t.BUILD]}?` +
                   `)?)?`)

createToken('XRANGEPLAINLOOSE', `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:${src[t.PRERELEASELOOSE]})?${
                          src[t.BUILD]}?` +
                        `)?)?`)

createToken('XRANGE', `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`)
createToken('XRANGELOOSE', `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`)

// Coercion.
// Extract anything that could conceivably be a part of a valid semver
createToken('COERCEPLAIN', `${'(^|[^\\d])' +
              '(\\d{1,'}${MAX_SAFE_COMPONENT_LENGTH}})` +
              `(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?` +
              `(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`)
createToken('COERCE', `${src[t.COERCEPLAIN]}(?:$|[^\\d])`)
createToken('COERCEFULL', src[t.COERCEPLAIN] +
              `(?:${src[t.PRERELEASE]})?` +
              `(?:${src[t.BUILD]})?` +
              `(?:$|[^\\d])`)
createToken('COERCERTL', src[t.COERCE], true)
createToken('COERCERTLFULL', src[t.COERCEFULL], true)

// Tilde ranges.
// Meaning is "reasonably at or greater than"
createToken('LONETILDE', '(?:~>?)')

createToken('TILDETRIM', `(\\s*)${src[t.LONETILDE]}\\s+`, true)
exports.tildeTrimReplace = '$1~'

createToken('TILDE', `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`)
createToken('TILDELOOSE', `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`)

// Caret ranges.
// Meaning is "at least and backwards compatible with"
createToken('LONECARET', '(?:\\^)')

createToken('CARETTRIM', `(\\s*)${src[t.LONECARET]}\\s+`, true)
exports.caretTrimReplace = '$1^'

createToken('CARET', `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`)
createToken('CARETLOOSE', `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`)

// A simple gt/lt/eq thing, or just "" to indicate "any version"
createToken('COMPARATORLOOSE', `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`)
createToken('COMPARATOR', `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`)

// An expression to strip any whitespace between the gtlt and the thing
// it modifies, so that `> 1.2.3` ==> `>1.2.3`
createToken('COMPARATORTRIM', `(\\s*)${src[t.GTLT]
}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true)
exports.comparatorTrimReplace = '$1$2$3'

// Something like `1.2.3 - 1.2.4`
// Note that these all use the loose form, because they'll be
// checked against either the strict or loose comparator form
// later.
createToken('HYPHENRANGE', `^\\s*(${src[t.XRANGEPLAIN]})` +
                   `\\s+-\\s+` +
                   `(${src[t.XRANGEPLAIN]})` +
                   `\\s*$`)

createToken('HYPHENRANGELOOSE', `^\\s*(${src[t.XRANGEPLAINLOOSE]})` +
                        `\\s+-\\s+` +
                        `(${src[t.XRANGEPLAINLOOSE]})` +
                        `\\s*$`)

// Star ranges basically just allow anything at all.
createToken('STAR', '(<|>)?=?\\s*\\*')
// >=0.0.0 is like a star
createToken('GTE0', '^\\s*>=\\s*0\\.0\\.0\\s*$')
createToken('GTE0PRE', '^\\s*>=\\s*0\\.0\\.0-0\\s*$')


/***/ }),

/***/ 9737:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

// @ts-check


// Reproduce safeRe[COMPARATORTRIM] replacement boundaries, not version
// validation. Each end-index finder returns an exclusive end, or its start
// on no match.
// Positions count from zero. An end of 3 means characters 0, 1, and 2 were read;
// range.slice(start, end) gives the matched text, not a converted number.
const {
  MAX_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  WHITESPACE_CHARACTERS,
} = __nccwpck_require__(5101)

/**
 * Remembers the last two rows of digits so their characters need not be reread.
 * Positions start at -1 until a row has been found.
 *
 * @typedef {object} DigitRunCache
 * @property {number} start The first character of the most recently found row.
 * @property {number} end The position after that row's last character.
 * @property {number} previousStart The first character of the previous row.
 * @property {number} previousEnd The position after the previous row.
 */

// One entry per UTF-16 code unit keeps membership checks constant-time.
const whitespace = new Uint8Array(0x10000)
for (const char of WHITESPACE_CHARACTERS) {
  whitespace[char.charCodeAt(0)] = 1
}

/**
 * Checks whether a character is whitespace, like a space, tab, or newline.
 * Looking past the end of the string returns false.
 *
 * @param {string|undefined} char One character, or undefined past the string's end.
 * @returns {boolean} Whether the character is whitespace.
 * @example isWhitespace(' ') // true
 * @example isWhitespace('1') // false
 */
const isWhitespace = char =>
  char !== undefined && whitespace[char.charCodeAt(0)] === 1

/**
 * Checks for v, =, or whitespace before the version number.
 * These are historical version prefixes, not range operators:
 * < and > are handled separately, as are tilde and caret ranges.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character can belong to a version prefix.
 * @example isVersionPrefix('=') // true
 * @example isVersionPrefix('>') // false
 */
const isVersionPrefix = char =>
  char === 'v' ||
  char === '=' ||
  isWhitespace(char)

/**
 * Checks whether a character is one of the digits 0 through 9.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character is an ASCII digit.
 * @example isDigit('7') // true
 * @example isDigit('.') // false
 */
const isDigit = char => char !== undefined && char >= '0' && char <= '9'

/**
 * Checks whether a character is an English letter, uppercase or lowercase.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character is an ASCII letter.
 * @example isLetter('b') // true
 * @example isLetter('7') // false
 */
const isLetter = char =>
  char !== undefined && (
    (char >= 'a' && char <= 'z') ||
    (char >= 'A' && char <= 'Z')
  )

/**
 * Checks for a letter, digit, or hyphen: the characters allowed inside
 * prerelease and build names such as beta-1.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character can be part of an identifier.
 * @example isIdentifierCharacter('-') // true
 * @example isIdentifierCharacter('.') // false; dots separate identifiers
 */
const isIdentifierCharacter = char => isDigit(char) || isLetter(char) || char === '-'

/**
 * Checks whether a version component can begin here: with a digit or
 * a wildcard such as x, X, or *.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether a number or wildcard can start with this character.
 * @example isVersionStart('x') // true
 * @example isVersionStart('v') // false; v belongs to the prefix
 */
const isVersionStart = char =>
  isDigit(char) ||
  char === 'x' ||
  char === 'X' ||
  char === '*'

/**
 * Finds the end of a row of digits, but returns no more than limit digits.
 * Remembers the last two rows so looking at them again does not reread them.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of the first character to check.
 * @param {number} limit The most digit characters the returned match can include.
 * @param {DigitRunCache} digitRuns Shared cache of digit-run positions, updated in place.
 * @returns {number} The position after the matched digits, or start if none match.
 * @example findDigitsEndIndex('123abc', 0, 10, digitRuns) // 3, pointing at a
 * @example findDigitsEndIndex('123abc', 0, 2, digitRuns) // 2, pointing at the unread 3
 */
const findDigitsEndIndex = (range, start, limit, digitRuns) => {
  if (!isDigit(range[start])) {
    return start
  }
  if (start >= digitRuns.start && start < digitRuns.end) {
    return Math.min(start + limit, digitRuns.end)
  }
  if (start >= digitRuns.previousStart && start < digitRuns.previousEnd) {
    return Math.min(start + limit, digitRuns.previousEnd)
  }
  let end = start + 1
  while (isDigit(range[end])) {
    end++
  }
  // A failed full version can rewind from its second run to its first.
  digitRuns.previousStart = digitRuns.start
  digitRuns.previousEnd = digitRuns.end
  digitRuns.start = start
  digitRuns.end = end
  return Math.min(start + limit, end)
}

/**
 * Reads a number using the old regex's length and leading-zero rules.
 * Strict mode reads just the first zero in 012; loose mode can read all three.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the number should begin.
 * @param {boolean} loose Whether to allow leading zeros.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the matched digits, not their numeric value.
 * @example findVersionNumberEndIndex('012', 0, false, digitRuns) // 1
 * @example findVersionNumberEndIndex('012', 0, true, digitRuns) // 3
 */
const findVersionNumberEndIndex = (range, start, loose, digitRuns) => {
  if (!loose && range[start] === '0') {
    return start + 1
  }
  // Strict syntax allows an initial nonzero digit plus MAX_LENGTH digits.
  return findDigitsEndIndex(range, start, loose ? MAX_LENGTH : MAX_LENGTH + 1, digitRuns)
}

/**
 * Reads one piece of a prerelease name, such as beta or 1 in beta.1.
 * Tries the letter-or-hyphen form first, then the number-only form.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the identifier should begin.
 * @param {boolean} loose Whether numeric identifiers may have leading zeros.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the identifier, or start if none matches.
 * @example findPrereleaseIdentifierEndIndex('beta.1', 0, false, digitRuns) // 4, at the dot
 * @example findPrereleaseIdentifierEndIndex('001beta', 0, false, digitRuns) // 7
 */
const findPrereleaseIdentifierEndIndex = (range, start, loose, digitRuns) => {
  const digitsEnd = findDigitsEndIndex(range, start, MAX_LENGTH, digitRuns)
  // The legacy regex tries a nonnumeric identifier before a numeric one.
  if (isLetter(range[digitsEnd]) || range[digitsEnd] === '-') {
    let end = digitsEnd + 1
    const limit = end + MAX_SAFE_BUILD_LENGTH
    while (end < limit && isIdentifierCharacter(range[end])) {
      end++
    }
    return end
  }
  return findVersionNumberEndIndex(range, start, loose, digitRuns)
}

/**
 * Reads a prerelease suffix such as -beta.1, one dot-separated piece at a time.
 * Loose mode also allows the name without its opening hyphen.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the suffix should begin, including -.
 * @param {boolean} loose Whether the opening hyphen is optional and zeros allowed.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the matched suffix, or start if absent.
 * @example findPrereleaseEndIndex('-beta.1+sha', 0, false, digitRuns) // 7, at the plus
 * @example findPrereleaseEndIndex('beta', 0, false, digitRuns) // 0; no opening hyphen
 */
const findPrereleaseEndIndex = (range, start, loose, digitRuns) => {
  const hyphen = range[start] === '-'
  if (!loose && !hyphen) {
    return start
  }
  const identifierStart = start + (hyphen ? 1 : 0)
  let end = findPrereleaseIdentifierEndIndex(range, identifierStart, loose, digitRuns)
  if (end === identifierStart) {
    if (!loose || !hyphen) {
      return start
    }
    // In loose syntax, a lone hyphen can itself be the identifier.
    end = findPrereleaseIdentifierEndIndex(range, start, loose, digitRuns)
  }
  while (range[end] === '.') {
    const next = findPrereleaseIdentifierEndIndex(range, end + 1, loose, digitRuns)
    if (next === end + 1) {
      break
    }
    end = next
  }
  return end
}

/**
 * Reads one build-name piece, such as sha or 123 in +sha.123.
 * Stops at a disallowed character or the old regex's length limit.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the identifier should begin.
 * @returns {number} The position after the identifier, or start if none matches.
 * @example findBuildIdentifierEndIndex('sha.123', 0) // 3, at the dot
 * @example findBuildIdentifierEndIndex('001', 0) // 3; leading zeros are allowed
 */
const findBuildIdentifierEndIndex = (range, start) => {
  let end = start
  while (end - start < MAX_SAFE_BUILD_LENGTH && isIdentifierCharacter(range[end])) {
    end++
  }
  return end
}

/**
 * Reads optional build metadata such as +sha.123.
 * Leaves the position unchanged if there is no plus sign followed by a name.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the opening + should be.
 * @returns {number} The position after the matched metadata, or start if absent.
 * @example findBuildEndIndex('+sha.123 <2', 0) // 8, at the space
 * @example findBuildEndIndex('+', 0) // 0; a plus sign alone is not a match
 */
const findBuildEndIndex = (range, start) => {
  if (range[start] !== '+') {
    return start
  }
  let end = findBuildIdentifierEndIndex(range, start + 1)
  if (end === start + 1) {
    return start
  }
  while (range[end] === '.') {
    const next = findBuildIdentifierEndIndex(range, end + 1)
    if (next === end + 1) {
      break
    }
    end = next
  }
  return end
}

/**
 * Reads three numbers separated by dots, then any prerelease and build suffixes.
 * Uses loose rules, so forms such as 01.02.03beta can match here.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of the first number, after any prefix.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the version match, or start if none matches.
 * @example findLooseFullVersionEndIndex('1.2.3-beta+sha <2', 0, digitRuns) // 14
 * @example findLooseFullVersionEndIndex('1.2', 0, digitRuns) // 0; needs three numbers
 */
const findLooseFullVersionEndIndex = (range, start, digitRuns) => {
  let end = start
  for (let component = 0; component < 3; component++) {
    const next = findVersionNumberEndIndex(range, end, true, digitRuns)
    if (next === end) {
      return start
    }
    end = next
    if (component < 2) {
      if (range[end] !== '.') {
        return start
      }
      end++
    }
  }
  const prereleaseEnd = findPrereleaseEndIndex(range, end, true, digitRuns)
  return findBuildEndIndex(range, prereleaseEnd)
}

/**
 * Reads one component of a partial or wildcard version, such as 2 or x in 2.x.
 * Numbers use strict leading-zero rules; wildcards take up one character.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the component should begin.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the component, or start if none matches.
 * @example findPartialVersionComponentEndIndex('2.x', 0, digitRuns) // 1, at the dot
 * @example findPartialVersionComponentEndIndex('2.x', 2, digitRuns) // 3, after x
 */
const findPartialVersionComponentEndIndex = (range, start, digitRuns) => {
  if (isDigit(range[start])) {
    return findVersionNumberEndIndex(range, start, false, digitRuns)
  }
  return isVersionStart(range[start]) ? start + 1 : start
}

/**
 * Reads up to three components, allowing forms such as 1, 1.2, or 1.x.
 * After the third component, also reads any strict prerelease and build suffixes.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of a number or wildcard, after any prefix.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the matched version text.
 * @example findPartialVersionEndIndex('1.x <2', 0, digitRuns) // 3, at the space
 * @example findPartialVersionEndIndex('1.', 0, digitRuns) // 1; the trailing dot is unread
 */
const findPartialVersionEndIndex = (range, start, digitRuns) => {
  let end = findPartialVersionComponentEndIndex(range, start, digitRuns)
  for (let component = 0; component < 2; component++) {
    if (range[end] !== '.') {
      return end
    }
    const next = findPartialVersionComponentEndIndex(range, end + 1, digitRuns)
    if (next === end + 1) {
      return end
    }
    end = next
  }
  const prereleaseEnd = findPrereleaseEndIndex(range, end, false, digitRuns)
  return findBuildEndIndex(range, prereleaseEnd)
}

/**
 * Finds where a version match ends, without deciding whether the range is valid.
 * Tries a loose full version first, then a partial or wildcard version, just
 * like the old regex's LOOSEPLAIN and XRANGEPLAIN alternatives.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of a number or wildcard, after any prefix.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position where scanning the next candidate can resume.
 * @example findVersionEndIndex('1.2.3 <2', 0, digitRuns) // 5, at the space
 * @example findVersionEndIndex('1.x <2', 0, digitRuns) // 3, at the space
 */
const findVersionEndIndex = (range, start, digitRuns) => {
  const fullVersionEnd = findLooseFullVersionEndIndex(range, start, digitRuns)
  return fullVersionEnd !== start
    ? fullVersionEnd
    : findPartialVersionEndIndex(range, start, digitRuns)
}

/**
 * Finds the one whitespace character the old replacement would remove.
 * Keeps leading whitespace, skips an optional operator, and checks immediately
 * after it. Returns -1 if there is nothing to remove.
 *
 * @param {string} range The text containing a candidate already found by the caller.
 * @param {number} matchStart The candidate's position, including leading whitespace.
 * @returns {number} The position of the removable whitespace, or -1 if absent.
 * @example findRemovableWhitespaceIndex(' > 1', 0) // 2; keep the space at position 0
 * @example findRemovableWhitespaceIndex('>1', 0) // -1
 */
const findRemovableWhitespaceIndex = (range, matchStart) => {
  let position = matchStart
  if (isWhitespace(range[position])) {
    position++
  }
  if (range[position] === '<' || range[position] === '>') {
    position++
  }
  if (range[position] === '=') {
    position++
  }
  return isWhitespace(range[position]) ? position : -1
}

/**
 * Joins an operator to its version, turning > 1.2.3 into >1.2.3.
 * Copies everything else according to the old regex's matching rules.
 * Moves forward through prefixes and whole versions to avoid repeatedly
 * searching the same characters on long inputs.
 *
 * @param {string} range The range text to process; the original string is unchanged.
 * @returns {string} The range with matched operator whitespace removed.
 * @example trimComparatorWhitespace('> 1.2.3 < 2') // '>1.2.3 <2'
 * @example trimComparatorWhitespace('> invalid') // '> invalid'
 */
const trimComparatorWhitespace = range => {
  let result = ''
  let copyFrom = 0
  let cursor = 0
  const digitRuns = { start: -1, end: -1, previousStart: -1, previousEnd: -1 }

  while (cursor < range.length) {
    const matchStart = cursor
    if (range[cursor] === '<' || range[cursor] === '>') {
      cursor++
    } else if (!isVersionPrefix(range[cursor]) && !isVersionStart(range[cursor])) {
      cursor++
      continue
    }

    // Consume a v/=/whitespace run once, even when no version follows it.
    while (cursor < range.length && isVersionPrefix(range[cursor])) {
      cursor++
    }
    if (!isVersionStart(range[cursor])) {
      continue
    }

    const whitespacePosition = findRemovableWhitespaceIndex(range, matchStart)
    if (whitespacePosition !== -1) {
      result += range.slice(copyFrom, whitespacePosition)
      copyFrom = whitespacePosition + 1
    }

    // Skip the entire match, so a prerelease's trailing v cannot be
    // reconsidered as the prefix of another version.
    cursor = findVersionEndIndex(range, cursor, digitRuns)
  }

  return result + range.slice(copyFrom)
}

module.exports = trimComparatorWhitespace


/***/ }),

/***/ 4737:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const Range = __nccwpck_require__(6782)
const validRange = (range, options) => {
  try {
    // Return '*' instead of '' so that truthiness works.
    // This will throw if it's invalid anyway
    return new Range(range, options).range || '*'
  } catch (er) {
    return null
  }
}
module.exports = validRange


/***/ }),

/***/ 770:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

module.exports = __nccwpck_require__(218);


/***/ }),

/***/ 218:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

var __webpack_unused_export__;


var net = __nccwpck_require__(9278);
var tls = __nccwpck_require__(4756);
var http = __nccwpck_require__(8611);
var https = __nccwpck_require__(5692);
var events = __nccwpck_require__(4434);
var assert = __nccwpck_require__(2613);
var util = __nccwpck_require__(9023);


exports.httpOverHttp = httpOverHttp;
exports.httpsOverHttp = httpsOverHttp;
exports.httpOverHttps = httpOverHttps;
exports.httpsOverHttps = httpsOverHttps;


function httpOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  return agent;
}

function httpsOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}

function httpOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  return agent;
}

function httpsOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}


function TunnelingAgent(options) {
  var self = this;
  self.options = options || {};
  self.proxyOptions = self.options.proxy || {};
  self.maxSockets = self.options.maxSockets || http.Agent.defaultMaxSockets;
  self.requests = [];
  self.sockets = [];

  self.on('free', function onFree(socket, host, port, localAddress) {
    var options = toOptions(host, port, localAddress);
    for (var i = 0, len = self.requests.length; i < len; ++i) {
      var pending = self.requests[i];
      if (pending.host === options.host && pending.port === options.port) {
        // Detect the request to connect same origin server,
        // reuse the connection.
        self.requests.splice(i, 1);
        pending.request.onSocket(socket);
        return;
      }
    }
    socket.destroy();
    self.removeSocket(socket);
  });
}
util.inherits(TunnelingAgent, events.EventEmitter);

TunnelingAgent.prototype.addRequest = function addRequest(req, host, port, localAddress) {
  var self = this;
  var options = mergeOptions({request: req}, self.options, toOptions(host, port, localAddress));

  if (self.sockets.length >= this.maxSockets) {
    // We are over limit so we'll add it to the queue.
    self.requests.push(options);
    return;
  }

  // If we are under maxSockets create a new one.
  self.createSocket(options, function(socket) {
    socket.on('free', onFree);
    socket.on('close', onCloseOrRemove);
    socket.on('agentRemove', onCloseOrRemove);
    req.onSocket(socket);

    function onFree() {
      self.emit('free', socket, options);
    }

    function onCloseOrRemove(err) {
      self.removeSocket(socket);
      socket.removeListener('free', onFree);
      socket.removeListener('close', onCloseOrRemove);
      socket.removeListener('agentRemove', onCloseOrRemove);
    }
  });
};

TunnelingAgent.prototype.createSocket = function createSocket(options, cb) {
  var self = this;
  var placeholder = {};
  self.sockets.push(placeholder);

  var connectOptions = mergeOptions({}, self.proxyOptions, {
    method: 'CONNECT',
    path: options.host + ':' + options.port,
    agent: false,
    headers: {
      host: options.host + ':' + options.port
    }
  });
  if (options.localAddress) {
    connectOptions.localAddress = options.localAddress;
  }
  if (connectOptions.proxyAuth) {
    connectOptions.headers = connectOptions.headers || {};
    connectOptions.headers['Proxy-Authorization'] = 'Basic ' +
        new Buffer(connectOptions.proxyAuth).toString('base64');
  }

  debug('making CONNECT request');
  var connectReq = self.request(connectOptions);
  connectReq.useChunkedEncodingByDefault = false; // for v0.6
  connectReq.once('response', onResponse); // for v0.6
  connectReq.once('upgrade', onUpgrade);   // for v0.6
  connectReq.once('connect', onConnect);   // for v0.7 or later
  connectReq.once('error', onError);
  connectReq.end();

  function onResponse(res) {
    // Very hacky. This is necessary to avoid http-parser leaks.
    res.upgrade = true;
  }

  function onUpgrade(res, socket, head) {
    // Hacky.
    process.nextTick(function() {
      onConnect(res, socket, head);
    });
  }

  function onConnect(res, socket, head) {
    connectReq.removeAllListeners();
    socket.removeAllListeners();

    if (res.statusCode !== 200) {
      debug('tunneling socket could not be established, statusCode=%d',
        res.statusCode);
      socket.destroy();
      var error = new Error('tunneling socket could not be established, ' +
        'statusCode=' + res.statusCode);
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    if (head.length > 0) {
      debug('got illegal response body from proxy');
      socket.destroy();
      var error = new Error('got illegal response body from proxy');
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    debug('tunneling connection has established');
    self.sockets[self.sockets.indexOf(placeholder)] = socket;
    return cb(socket);
  }

  function onError(cause) {
    connectReq.removeAllListeners();

    debug('tunneling socket could not be established, cause=%s\n',
          cause.message, cause.stack);
    var error = new Error('tunneling socket could not be established, ' +
                          'cause=' + cause.message);
    error.code = 'ECONNRESET';
    options.request.emit('error', error);
    self.removeSocket(placeholder);
  }
};

TunnelingAgent.prototype.removeSocket = function removeSocket(socket) {
  var pos = this.sockets.indexOf(socket)
  if (pos === -1) {
    return;
  }
  this.sockets.splice(pos, 1);

  var pending = this.requests.shift();
  if (pending) {
    // If we have pending requests and a socket gets closed a new one
    // needs to be created to take over in the pool for the one that closed.
    this.createSocket(pending, function(socket) {
      pending.request.onSocket(socket);
    });
  }
};

function createSecureSocket(options, cb) {
  var self = this;
  TunnelingAgent.prototype.createSocket.call(self, options, function(socket) {
    var hostHeader = options.request.getHeader('host');
    var tlsOptions = mergeOptions({}, self.options, {
      socket: socket,
      servername: hostHeader ? hostHeader.replace(/:.*$/, '') : options.host
    });

    // 0 is dummy port for v0.6
    var secureSocket = tls.connect(0, tlsOptions);
    self.sockets[self.sockets.indexOf(socket)] = secureSocket;
    cb(secureSocket);
  });
}


function toOptions(host, port, localAddress) {
  if (typeof host === 'string') { // since v0.10
    return {
      host: host,
      port: port,
      localAddress: localAddress
    };
  }
  return host; // for v0.11 or later
}

function mergeOptions(target) {
  for (var i = 1, len = arguments.length; i < len; ++i) {
    var overrides = arguments[i];
    if (typeof overrides === 'object') {
      var keys = Object.keys(overrides);
      for (var j = 0, keyLen = keys.length; j < keyLen; ++j) {
        var k = keys[j];
        if (overrides[k] !== undefined) {
          target[k] = overrides[k];
        }
      }
    }
  }
  return target;
}


var debug;
if (process.env.NODE_DEBUG && /\btunnel\b/.test(process.env.NODE_DEBUG)) {
  debug = function() {
    var args = Array.prototype.slice.call(arguments);
    if (typeof args[0] === 'string') {
      args[0] = 'TUNNEL: ' + args[0];
    } else {
      args.unshift('TUNNEL:');
    }
    console.error.apply(console, args);
  }
} else {
  debug = function() {};
}
__webpack_unused_export__ = debug; // for test


/***/ }),

/***/ 3156:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Bj: () => (/* binding */ memoize),
/* harmony export */   El: () => (/* binding */ binarySearch),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   hJ: () => (/* binding */ counter),
/* harmony export */   z4: () => (/* binding */ byText)
/* harmony export */ });
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
/** The distinct items, in order of first appearance. */
function unique(items) {
    return [...new Set(items)];
}
/** Returns a function that says how often it has been given a key: 1 the first time. */
function counter() {
    const counts = new Map();
    return (key) => {
        const count = (counts.get(key) ?? 0) + 1;
        counts.set(key, count);
        return count;
    };
}
/** Orders strings the same way in every locale. */
function byText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
/** Remembers what `compute` gave for each key. */
function memoize(compute) {
    const known = new Map();
    return (key) => {
        if (!known.has(key))
            known.set(key, compute(key));
        return known.get(key);
    };
}
/** Remembers what `compute` gave, having put it off until it was first needed. */
function once(compute) {
    const remembered = memoize(compute);
    return () => remembered(undefined);
}
/** The first index at which `test` holds, given that it holds from there on; else the length. */
function binarySearch(sorted, test) {
    let [low, high] = [0, sorted.length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (test(sorted[middle]))
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}


/***/ }),

/***/ 1040:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ firstRows),
/* harmony export */   F4: () => (/* binding */ codes),
/* harmony export */   Ji: () => (/* binding */ someCodes),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   wh: () => (/* binding */ plainText)
/* harmony export */ });
// A small document model, so that one layout serves a job summary and a terminal.
/** Marks text as code. */
function code(text) {
    return { code: text };
}
/** Text that links to a URL. */
function link(text, url) {
    return { link: url, text };
}
/** Names as code, between commas. */
function codes(names) {
    return names.flatMap((name, i) => (i > 0 ? [', ', code(name)] : [code(name)]));
}
/** The first few names as code, and how many more there are. */
function someCodes(names, limit) {
    const rest = names.length - limit;
    return [...codes(names.slice(0, limit)), ...(rest > 0 ? [` and ${rest} more`] : [])];
}
/** Text on one line, for a terminal or a log. A link keeps only its text. */
function plainText(text) {
    const spanText = (span) => typeof span === 'string' ? span : 'code' in span ? span.code : span.text;
    return [text].flat().map(spanText).join('').replace(/\s+/g, ' ');
}
/** The first rows of a table, and a last row that says how many more there are. */
function firstRows(rows, limit) {
    if (rows.length <= limit)
        return rows;
    return [...rows.slice(0, limit), [`… and ${rows.length - limit} more`]];
}


/***/ }),

/***/ 9039:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   kH: () => (/* binding */ noteOf),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/** A failure that the user can fix. Its message says what, where and how; it needs no stack. */
class UserError extends Error {
    place;
    constructor(message, place = {}) {
        super(message);
        this.place = place;
    }
}
/** The code of a system error, such as ENOENT. */
function codeOf(error) {
    const code = error?.code;
    return typeof code === 'string' ? code : '';
}
const REMEDIES = {
    ENOSPC: 'The disk is full: free some space and run again.',
    EDQUOT: 'The disk quota is used up: free some space and run again.',
    EACCES: 'Give this user access to that path.',
    EPERM: 'Give this user access to that path.',
    EROFS: 'That path must be on a writable volume.',
};
/** One message for anything thrown, with the remedy where it is a well-known system error. */
function messageOf(error) {
    const message = error instanceof Error ? error.message : String(error);
    const remedy = REMEDIES[codeOf(error)];
    return remedy ? `${message}. ${remedy}` : message;
}
/** Turns anything thrown into a note. Only a bug in this program keeps its stack. */
function noteOf(error, level = 'error') {
    if (error instanceof UserError)
        return { level, message: error.message, ...error.place };
    if (codeOf(error) || !(error instanceof Error))
        return { level, message: messageOf(error) };
    return { level, message: `Internal error; please report it.\n${error.stack ?? error.message}` };
}


/***/ }),

/***/ 8369:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ exitWhenFlushed)
/* harmony export */ });
// Ending this process.
/** How long the process gets to end by itself. It does so at once, unless something is left open. */
const GRACE_MS = 50;
/**
 * Ends the process once its output is written, whatever sockets, timers or children remain.
 *
 * `process.exit` is only the last resort. It waits for V8's background threads, and hangs for ever
 * if one of them is waiting for this thread to collect garbage (nodejs/node#54918), which is most
 * likely just after a large allocation. A process that ends by itself releases those threads first.
 */
function exitWhenFlushed() {
    const exitSoon = () => setTimeout(() => process.exit(), GRACE_MS).unref();
    process.stdout.write('', () => process.stderr.write('', exitSoon));
}


/***/ }),

/***/ 6774:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $w: () => (/* binding */ rename),
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   EC: () => (/* binding */ decodeUnicode),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   V8: () => (/* binding */ relative),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   ZF: () => (/* binding */ sniff),
/* harmony export */   dJ: () => (/* binding */ findUp),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   io: () => (/* binding */ readBytes),
/* harmony export */   ux: () => (/* binding */ within),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   vf: () => (/* binding */ discard),
/* harmony export */   w6: () => (/* binding */ stat)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9039);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6496);
// Reading and writing the user's files.





/** The go command's limit for a go.mod file. It applies to every text file that we read. */
const MAX_TEXT_BYTES = 16 << 20;
/** What is at a path, following links; nothing if it is absent or cannot be read. */
function stat(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(file, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
/**
 * The one spelling of a path: absolute, with links resolved, and in the case that the disk has.
 * Paths go through this where they enter, so that they can be compared as strings. The part of a
 * path that does not exist is kept as it is given.
 */
function realPath(file, native = (node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync).native) {
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(file);
    try {
        return native(absolute);
    }
    catch {
        // Either the path does not exist, or it is on a Windows RAM disk, whose driver cannot answer.
    }
    try {
        return spellAsOnDisk(node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync(absolute));
    }
    catch {
        const parent = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(absolute);
        if (parent === absolute)
            return absolute;
        return node_path__WEBPACK_IMPORTED_MODULE_2___default().join(realPath(parent, native), node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(absolute));
    }
}
/** Turns r:\Src into R:\src, by looking each name up in its directory. */
function spellAsOnDisk(file) {
    const parent = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file);
    if (parent === file)
        return file.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
    const given = node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(file);
    const names = entriesOf(parent).map(({ name }) => name);
    const other = names.find((name) => name.toLowerCase() === given.toLowerCase());
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().join(spellAsOnDisk(parent), names.includes(given) ? given : (other ?? given));
}
/** Whether a regular file is at this path. */
function isFile(file) {
    return stat(file)?.isFile() ?? false;
}
/** A directory's entries; none if it is absent or cannot be read. */
function entriesOf(dir) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(dir, { withFileTypes: true });
    }
    catch {
        return [];
    }
}
/** Reads a regular file of bounded size. `name` is what messages call it. */
function readBytes(file, name) {
    const info = stat(file);
    if (!info)
        throw new _error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${name} does not exist. Check the path and the checkout.`);
    if (!info.isFile())
        throw new _error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${name} is not a regular file. Name a file instead.`);
    if (info.size > MAX_TEXT_BYTES) {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${name} is larger than the limit of 16 MiB. Is it the right file?`);
    }
    // Files under /proc claim to be empty, so a link to one cannot put the environment in a message.
    return info.size === 0 ? Buffer.alloc(0) : node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file);
}
/** The encoding that a file's first bytes show, when it is not plain UTF-8. */
function sniff(bytes) {
    const [a, b, c] = bytes;
    if (a === 0xef && b === 0xbb && c === 0xbf)
        return 'utf-8-bom';
    if ((a === 0xff && b === 0xfe) || (a && b === 0))
        return 'utf-16le';
    if ((a === 0xfe && b === 0xff) || (a === 0 && b))
        return 'utf-16be';
    return undefined;
}
/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. */
function decodeUnicode(bytes) {
    const encoding = sniff(bytes);
    return new TextDecoder(encoding?.startsWith('utf-16') ? encoding : 'utf-8').decode(bytes);
}
/** Decodes text as editors and shells save it, and makes every line end LF. */
function decode(bytes) {
    return decodeUnicode(bytes).replace(/\r\n?/g, '\n');
}
/** The waits between tries double from 50 ms up to this, which makes about 25 s in all. */
const MAX_RENAME_DELAY_MS = 15_000;
/**
 * Use this in place of `fs.renameSync`. Windows refuses to rename what a virus scanner has open,
 * and a scanner opens every new file, so there a refusal is tried again.
 */
function rename(from, to, platform = process.platform, attempt = (node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync)) {
    for (let delay = 50;; delay *= 2) {
        try {
            return attempt(from, to);
        }
        catch (error) {
            // Windows also says EPERM when the target is a directory, which no wait will change.
            const inUse = /^(EPERM|EACCES|EBUSY)$/.test((0,_error_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error)) && !stat(to)?.isDirectory();
            if (platform !== 'win32' || !inUse || delay > MAX_RENAME_DELAY_MS)
                throw error;
            (0,_time_js__WEBPACK_IMPORTED_MODULE_4__/* .sleepSync */ .P)((0,_time_js__WEBPACK_IMPORTED_MODULE_4__/* .scaled */ .v)(delay));
        }
    }
}
/** Replaces a file so that a reader sees the old text or the new, and keeps its mode. */
function writeAtomically(file, text) {
    const old = stat(file);
    const target = realPath(file);
    const temporary = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.tmp`);
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), { recursive: true });
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(temporary, text, { flush: true });
        if (old)
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().chmodSync(temporary, old.mode);
        rename(temporary, target);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(temporary, { force: true });
    }
}
/** Removes a scratch tree. A failure is ignored. */
function discard(dir) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
    }
    catch {
        // Left for the runner's clean-up, or for ours on a later run.
    }
}
/** `file` as seen from `root`, with forward slashes. */
function relative(root, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().relative(root, file).split((node_path__WEBPACK_IMPORTED_MODULE_2___default().sep)).join('/') || '.';
}
/** Whether `file` is `dir` or lies below it. Both are absolute and clean. */
function within(dir, file) {
    return file === dir || file.startsWith(dir.endsWith((node_path__WEBPACK_IMPORTED_MODULE_2___default().sep)) ? dir : dir + (node_path__WEBPACK_IMPORTED_MODULE_2___default().sep));
}
/** The nearest path called `name`, in `dir` or above it, that passes the test. */
function findUp(dir, name, test = isFile) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(dir, name);
    if (test(file))
        return file;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(dir);
    return parent === dir ? undefined : findUp(parent, name, test);
}


/***/ }),

/***/ 2497:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ hashOf),
/* harmony export */   s: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** The first `digits` hexadecimal digits of the SHA-256 of a text, or of a list of values. */
function hashOf(content, digits = 64) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    if (typeof content === 'string')
        hash.update(content);
    else
        for (const part of content)
            hash.update(part).update('\0');
    return hash.digest('hex').slice(0, digits);
}
/** The SHA-256 of the parts, one after another, for formats that define their own hashes. */
function sha256(...parts) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const part of parts)
        hash.update(part);
    return hash.digest();
}


/***/ }),

/***/ 3659:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ textsOf),
/* harmony export */   M$: () => (/* binding */ recordsOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
// Reading JSON and TOML values, whose shape nothing guarantees.
/** `JSON.parse`, with a result that has to be checked before it is used. */
function parseJson(text) {
    return JSON.parse(text);
}
/** Whether a value is an object with keys. */
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** A field that should be a string. */
function textOf(value) {
    return typeof value === 'string' ? value : '';
}
/** A field that should be a list of strings. */
function textsOf(value) {
    return Array.isArray(value) ? value.map(textOf) : [];
}
/** A field that should be a list of objects. */
function recordsOf(value) {
    return Array.isArray(value) ? value.filter(isRecord) : [];
}


/***/ }),

/***/ 9876:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  YF: () => (/* binding */ applyChanges),
  Pp: () => (/* binding */ diffLines),
  Ab: () => (/* binding */ originalLine),
  uz: () => (/* binding */ splitLines)
});

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

;// CONCATENATED MODULE: ./src/base/lines.ts
// Text as lines, and changes to them.

/** Splits text into lines that keep their line ends. */
function splitLines(text) {
    return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
/** Comparing takes time by the square of the differences. Past this, one change stands for all. */
const MAX_DIFFERENCES = 4000;
/** The changes that turn one list of lines into another. */
function diffLines(file, before, after) {
    const parts = diffArrays(before, after, { maxEditLength: MAX_DIFFERENCES });
    if (!parts)
        return [{ file, start: 0, end: before.length, removed: before, added: after }];
    const changes = [];
    let position = 0;
    for (const { added, removed, value } of parts) {
        if (added || removed) {
            let change = changes.at(-1);
            if (change?.end !== position) {
                changes.push((change = { file, start: position, end: position, removed: [], added: [] }));
            }
            if (added)
                change.added = value;
            else
                Object.assign(change, { removed: value, end: position + value.length });
        }
        if (!added)
            position += value.length;
    }
    return changes;
}
/** Applies changes, which are in order and do not overlap. */
function applyChanges(lines, changes) {
    const pieces = changes.flatMap(({ start, added }, i) => [
        lines.slice(changes[i - 1]?.end ?? 0, start),
        added,
    ]);
    return [...pieces, lines.slice(changes.at(-1)?.end ?? 0)].flat();
}
/** Where a line of the changed text was before the changes. An added line goes by its change. */
function originalLine(changes, line) {
    let shift = 0;
    for (const { start, end, added } of changes) {
        if (line < start + shift)
            break;
        if (line < start + shift + added.length) {
            return Math.max(start, Math.min(line - shift, end - 1));
        }
        shift += added.length - (end - start);
    }
    return line - shift;
}


/***/ }),

/***/ 3179:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ printable),
/* harmony export */   t: () => (/* binding */ inert)
/* harmony export */ });
/** Escapes control characters, which could move a terminal's cursor or end a log line. */
function printable(text) {
    return text
        .replaceAll('\r\n', '\n')
        .replace(/(?![\t\n])[\p{Cc}\u2028\u2029]/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/**
 * Adds a space wherever GitHub's runner would take text for a command or a Go problem matcher would
 * take it for an error. Pausing commands would not do, since matchers keep running.
 */
function inert(text) {
    return printable(text)
        .replaceAll('##[', '## [')
        .replace(/^([^\S\n]*:):/gm, '$1 :')
        .replace(/\.go(?=:(\d+:\d+:)? )/g, '.go ');
}


/***/ }),

/***/ 703:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  H: () => (/* binding */ inParallel)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_);
;// CONCATENATED MODULE: ./node_modules/p-map/index.js
function pMap(iterable, mapper, options) {
	return mapConcurrently(iterable, mapper, options, false);
}

function pMapSettled(iterable, mapper, options) {
	return mapConcurrently(iterable, mapper, options, true);
}

function pMapKeyed(input, mapper, options) {
	return mapKeyed(input, mapper, options, false);
}

function pMapSettledKeyed(input, mapper, options) {
	return mapKeyed(input, mapper, options, true);
}

// Like `Promise.allKeyed` and `Promise.allSettledKeyed`, with a mapper, and for a `Map` too. Each value travels with its key, so a skipped key, which leaves no slot in the result, cannot shift the keys after it.
async function mapKeyed(input, mapper, options, isSettled) {
	const entries = getKeyedEntries(input);

	// After the values have their handlers, like the other argument errors, which `mapConcurrently` checks. It cannot check this one, as it gets the wrapper below as its mapper.
	if (typeof mapper !== 'function') {
		throw new TypeError('Mapper function is required');
	}

	const mappedEntries = await mapConcurrently(entries, async ([key, inputResult]) => {
		try {
			if (inputResult.status === 'rejected') {
				throw inputResult.reason;
			}

			const result = await mapper(inputResult.value, key);

			if (result === pMapSkip || result === pMapStop) {
				return result;
			}

			return [key, isSettled ? {status: 'fulfilled', value: result} : result];
		} catch (error) {
			if (!isSettled) {
				throw error;
			}

			return [key, {status: 'rejected', reason: error}];
		}
	}, options, false);

	if (input instanceof Map) {
		return new Map(mappedEntries);
	}

	// A null prototype, like `Promise.allKeyed`, so a key like `__proto__` or `toString` is an own property like any other.
	return Object.setPrototypeOf(Object.fromEntries(mappedEntries), null);
}

// The engine behind all the functions, except `pMapIterable`. With `isSettled`, an element or a mapper that rejects gives a `{status: 'rejected'}` result instead of an error, like `Promise.allSettled`, so `stopOnError` does not apply.
async function mapConcurrently(
	iterable,
	mapper,
	{
		concurrency = Number.POSITIVE_INFINITY,
		stopOnError = true,
		signal,
	} = {},
	isSettled,
) {
	return new Promise((resolve_, reject_) => {
		validateOptions(iterable, mapper, concurrency);

		const result = [];
		// Stage the errors by index, like `result`, so they are reported in input order.
		const errors = [];
		let skippedCount = 0;
		let isResolved = false;
		let isIterableDone = false;
		let doneIndex = Number.POSITIVE_INFINITY;
		let currentIndex = 0;
		// The number of elements at the start that have finished. An element below `doneIndex` has finished once its value is in `result` or its error is in `errors`, so this only moves up.
		let finishedCount = 0;
		const iterator = getIterator(iterable);

		const signalListener = () => {
			reject(signal.reason);
		};

		const cleanup = () => {
			signal?.removeEventListener('abort', signalListener);
		};

		const resolve = value => {
			resolve_(value);
			cleanup();
		};

		const reject = reason => {
			if (isResolved) {
				return;
			}

			isResolved = true;
			reject_(reason);
			cleanup();

			if (!isIterableDone) {
				closeIterator(iterator);
			}
		};

		if (signal) {
			if (signal.aborted) {
				reject(signal.reason);
				return;
			}

			signal.addEventListener('abort', signalListener, {once: true});
		}

		const pull = createPuller(iterator);

		// Settle only once the source is done, or a mapper stopped, and every earlier pull and mapper has finished. A pull before the `done` or the stop can still produce an element, while pulls after it do not affect the result.
		const settleIfFinished = () => {
			if (isResolved || doneIndex === Number.POSITIVE_INFINITY) {
				return;
			}

			while (finishedCount < doneIndex && (Object.hasOwn(result, finishedCount) || Object.hasOwn(errors, finishedCount))) {
				finishedCount++;
			}

			if (finishedCount < doneIndex) {
				return;
			}

			if (!stopOnError) {
				const collectedErrors = [];

				for (let index = 0; index < Math.min(doneIndex, errors.length); index++) {
					if (Object.hasOwn(errors, index)) {
						collectedErrors.push(errors[index]);
					}
				}

				if (collectedErrors.length > 0) {
					reject(new AggregateError(collectedErrors)); // eslint-disable-line unicorn/error-message
					return;
				}
			}

			isResolved = true;

			// A stop ended the result before the source did, so close it, like `for await` does on a `break`. Not at the stop itself, as a source that settles its `next()` calls out of call order may still owe an earlier element, and closing could drop it.
			if (!isIterableDone) {
				closeIterator(iterator);
			}

			// `done` is final, like `for await`, so a `done` that lands between two elements ends
			// the result there and everything the source produced past it is dropped. A stop cuts it the same way.
			const lastIndex = Math.min(doneIndex, result.length);

			// Every index below `lastIndex` has a value: an index only goes unassigned when its pull reported `done` or its mapper returned `pMapStop`, and the lowest such index is `doneIndex`. So the array is dense below `lastIndex`, and the fast path can hand it over untouched.
			if (lastIndex === result.length && skippedCount === 0) {
				resolve(result);
				return;
			}

			// Otherwise this drops the skipped results and whatever the `done` or the stop cut off.
			resolve(result.slice(0, lastIndex).filter(value => value !== pMapSkip));
		};

		const next = async () => {
			// After a `done` or a stop, a pull would take an item nobody is going to map, which a one-shot source, like a queue, would lose.
			if (isResolved || currentIndex >= doneIndex) {
				return;
			}

			// Take the index when the pull starts, not when it resolves, so a source that settles
			// its `next()` calls out of call order still gets the right position.
			const index = currentIndex++;

			let nextItem;
			try {
				nextItem = await pull();
			} catch (error) {
				if (index < doneIndex) {
					throw error;
				}

				settleIfFinished();
				return;
			}

			if (nextItem.done) {
				doneIndex = Math.min(doneIndex, index);
				isIterableDone = true;
				settleIfFinished();
				return;
			}

			// Intentionally detached
			const runner = (async () => {
				try {
					const element = await nextItem.value;

					if (isResolved || index >= doneIndex) {
						return;
					}

					const value = await mapper(element, index);

					// Ignore an item produced after an earlier pull reported `done` or an earlier mapper returned `pMapStop`.
					if (index >= doneIndex) {
						return;
					}

					// A stop ends the result here, like a `done` from the source, so settling waits only for the earlier elements.
					if (value === pMapStop) {
						doneIndex = index;
						return;
					}

					if (value === pMapSkip) {
						skippedCount++;
					}

					result[index] = isSettled && value !== pMapSkip ? {status: 'fulfilled', value} : value;
				} catch (error) {
					if (index >= doneIndex) {
						return;
					}

					if (isSettled) {
						result[index] = {status: 'rejected', reason: error};
					} else if (stopOnError) {
						reject(error);
						return;
					} else {
						errors[index] = error;
					}
				} finally {
					settleIfFinished();
				}

				// If the iterable throws we can't really continue regardless of `stopOnError` state
				// since an iterable is likely to continue throwing after it throws once.
				// If we continue calling `next()` indefinitely we will likely end up
				// in an infinite loop of failed iteration.
				try {
					await next();
				} catch (error) {
					reject(error);
				}
			})();

			// Link the runner to the returned promise, so the async stack trace of a mapper error reaches the caller. Nothing awaits the runner, so the trace would stop there, but V8 follows a reaction that resolves another promise. The link never settles, so it never resolves the returned promise. It is a new promise for each runner, as a shared one would keep a reaction for every element.
			runner.then(() => new Promise(() => {})).then(resolve_);
		};

		// Create the concurrent runners in a detached (non-awaited)
		// promise. We need this so we can await the `next()` calls
		// to stop creating runners before hitting the concurrency limit
		// if the iterable has already been marked as done or a mapper stopped.
		// NOTE: We *must* do this for async iterators otherwise we'll spin up
		// infinite `next()` calls by default and never start the event loop.
		(async () => {
			for (let index = 0; index < concurrency; index++) {
				try {
					// eslint-disable-next-line no-await-in-loop
					await next();
				} catch (error) {
					reject(error);
					break;
				}

				if (isResolved || currentIndex >= doneIndex) {
					break;
				}
			}
		})();
	});
}

function pMapIterable(
	iterable,
	mapper,
	{
		concurrency = Number.POSITIVE_INFINITY,
		backpressure = concurrency,
		preserveOrder = true,
	} = {},
) {
	validateOptions(iterable, mapper, concurrency);

	if (!isLimit(backpressure, concurrency)) {
		throw new TypeError(`Expected \`backpressure\` to be an integer from \`concurrency\` (${concurrency}) and up or \`Infinity\`, got \`${backpressure}\` (${typeof backpressure})`);
	}

	return {
		[Symbol.asyncIterator]() {
			// `isDone` lives outside the generator so the wrapper below can set it the moment the
			// consumer asks to stop. The generator is suspended on a pending `next()` at that point,
			// so its `finally` would not run until much later and workers finishing in the meantime
			// would keep pulling and mapping input for nobody.
			let isDone = false;

			const generator = (async function * () {
				const iterator = getIterator(iterable);

				// Results are consumed from the front with a moving `headIndex` instead of `shift()`.
				// `shift()` moves every remaining entry, which is O(n) per element and made the whole
				// run O(n²) whenever `backpressure` let the array grow, which is the default.
				let promises = [];
				let headIndex = 0;
				let isIterableDone = false;

				// The lowest index whose pull reported `done`. Without `preserveOrder`, the pulls after it have their slots given back, so their errors are dropped.
				let doneIndex = Number.POSITIVE_INFINITY;

				// An element that is being read, or is waiting for a mapper, does not hold a mapper slot, so the next element can be read while the mappers run. Those elements have their own cap of `concurrency`, so the source never sees more than `concurrency` overlapping `next()` calls, even with `backpressure: Infinity`. `backpressure` caps everything in flight together.
				let readingCount = 0;
				let runningMappersCount = 0;

				// The workers waiting for a mapper slot, in the order they started waiting. A finished mapper hands its slot to the oldest one.
				const mapperWaiters = new Map();
				let mapperWaiterCount = 0;
				let wokenMapperWaiterCount = 0;

				const releaseMapperSlot = () => {
					if (wokenMapperWaiterCount === mapperWaiterCount) {
						runningMappersCount--;
						return;
					}

					mapperWaiters.get(wokenMapperWaiterCount)();
					mapperWaiters.delete(wokenMapperWaiterCount++);
				};

				let index = 0;

				// The lowest index whose mapper returned `pMapStop`, or, with `preserveOrder`, whose pull, element, or mapper threw. The stream ends there, like a `break` or a `throw` in a loop. Once it is set, nothing past it is pulled, and no pending element past it is mapped, while the earlier elements still finish and are yielded first. `isDone` cannot do this, as it would drop the values of the earlier elements too.
				let stopIndex = Number.POSITIVE_INFINITY;

				// Without `preserveOrder`, each spawn still takes a slot in `promises`, so `backpressure` counts the same, but the slots are filled in the order the workers settle rather than the order they were spawned in, so the consumer gets whichever result is ready first. A worker always fills the oldest empty slot, at `fillIndex`. An empty slot is `undefined`, and a filled one holds the result itself rather than a promise, so a result costs a promise only when the consumer has to wait for it, through `wake`.
				let fillIndex = 0;
				let wake;

				// The indexes of the pulls whose worker has not filled a slot yet, without `preserveOrder`.
				const unfilledIndexes = new Set();

				// The consumer waits only when the head is empty, and then the oldest empty slot is the head, so the first fill wakes it.
				const fillSlot = result => {
					promises[fillIndex++] = result;
					wake?.(result);
					wake = undefined;
				};

				const pull = createPuller(iterator);

				function trySpawn() {
					// Do not spawn once the consumer is gone, the source is done, or the stream ends at an earlier element. The pull would be wasted work, and for a one-shot source, like a queue, it takes an item nobody is going to ask for.
					if (isDone || isIterableDone || index > stopIndex || readingCount >= concurrency || promises.length - headIndex >= backpressure) {
						return;
					}

					readingCount++;

					// Take the index when the pull starts, not when it resolves, so a source that
					// settles its `next()` calls out of call order still gets the right position.
					const currentIndex = index++;

					// Errors must be returned as a value instead of rejecting, otherwise a promise that
					// the consumer abandons after an earlier error becomes an unhandled rejection.
					const promise = (async () => {
						try {
							let element;
							try {
								const {done, value} = await pull();

								if (done) {
									isIterableDone = true;
									doneIndex = Math.min(doneIndex, currentIndex);
									return {done: true};
								}

								// Spawn if still below the reading and backpressure limits
								trySpawn();

								element = await value;

								if (runningMappersCount < concurrency) {
									runningMappersCount++;
								} else {
									// `releaseMapperSlot` hands the slot over without decrementing `runningMappersCount`, so it is already counted.
									await new Promise(resolve => {
										mapperWaiters.set(mapperWaiterCount++, resolve);
									});
								}
							} finally {
								readingCount--;
							}

							// Spawn now that this element is no longer waiting for a mapper, so the next one is read while this one is mapped
							trySpawn();

							let returnValue;
							try {
								// The consumer stopped iterating, or the stream ends before this element, while this element was being read or waiting for a mapper, so drop it instead of doing work nobody will consume.
								if (isDone || currentIndex > stopIndex) {
									return {done: false, value: pMapSkip};
								}

								returnValue = await mapper(element, currentIndex);
							} finally {
								releaseMapperSlot();
							}

							if (returnValue === pMapStop) {
								stopIndex = Math.min(stopIndex, currentIndex);
							}

							return {done: false, value: returnValue};
						} catch (error) {
							// With `preserveOrder`, the error is thrown at its own position, after the results before it, so those still finish. Without it, the error is thrown as soon as it settles, so nothing still pending can be yielded anymore.
							// An error from a pull after the end of the source is dropped, as `done` is final, so it must have no effect. `doneIndex` is set before the worker that saw `done` settles, so its slot hand-back runs before the delivery check of any error that sees it here, and the two always agree.
							if (preserveOrder) {
								stopIndex = Math.min(stopIndex, currentIndex);
							} else if (currentIndex < doneIndex) {
								isDone = true;
							}

							return {error};
						}
					})();

					if (preserveOrder) {
						promises.push(promise);
						return;
					}

					promises.push(undefined);

					unfilledIndexes.add(currentIndex);

					// The worker never rejects, as errors are returned as a value.
					// The slot is filled here, a tick after the worker settles, rather than by the worker itself, for the same reason the consumer awaits a filled slot: so the consumer never runs, and pulls, earlier.
					promise.then(result => {
						// The slot was already given back, as the pull came after the end of the source.
						if (!unfilledIndexes.delete(currentIndex)) {
							return;
						}

						if (result.done) {
							// The pulls made after this one came after the end of the source, and a source like a queue may never answer them, so give their slots back now instead of waiting on them.
							for (const unfilledIndex of unfilledIndexes) {
								if (unfilledIndex > currentIndex) {
									unfilledIndexes.delete(unfilledIndex);
									fillSlot({done: true});
								}
							}
						}

						fillSlot(result);
					});
				}

				trySpawn();

				try {
					while (headIndex < promises.length) {
						// Without `preserveOrder`, a filled slot holds the result itself, and it is still awaited. That takes one tick, like awaiting a settled promise, so the consumer, and its `trySpawn()`, never run earlier than with a promise in the slot. Taking a ready result without the tick can make the consumer pull before it sees a stop or the end of the source, and a one-shot source, like a queue, would lose that item.
						// eslint-disable-next-line no-await-in-loop
						const result = await (promises[headIndex] ?? new Promise(resolve => {
							wake = resolve;
						}));
						const {done, value} = result;

						// Release the entry instead of leaving it for a `shift()` to move, and drop the
						// consumed prefix once it is at least half the array. That keeps the backing
						// store proportional to the results still in flight rather than to the total
						// ever spawned, which matters for an endless source, while costing one copy per
						// half of the array, so it stays O(1) per element.
						promises[headIndex] = undefined;
						headIndex++;

						if (headIndex * 2 >= promises.length) {
							promises = promises.slice(headIndex);
							fillIndex -= headIndex;
							headIndex = 0;
						}

						if (Object.hasOwn(result, 'error')) {
							throw result.error;
						}

						if (done) {
							// Without `preserveOrder`, the `done` can arrive while other workers are still running.
							if (preserveOrder) {
								return;
							}

							continue;
						}

						// The stream ends where the stop would have been yielded: after the earlier elements with `preserveOrder`, and after the results that were ready before it without.
						if (value === pMapStop) {
							return;
						}

						// Spawn if just dropped below the backpressure limit and still below the reading limit
						trySpawn();

						// A `pMapSkip` result stays in `promises` and is stepped over here. Splicing it out
						// in the worker instead would make every skip an O(n) scan and move, so a run of
						// skips would be O(n²).
						if (value === pMapSkip) {
							continue;
						}

						yield value;
					}
				} finally {
					// Stop pulling input once the consumer stops iterating, otherwise pending skipped mappers keep spawning work.
					isDone = true;

					if (!isIterableDone) {
						closeIterator(iterator);
					}
				}
			})();

			// Override `return()` and `throw()` on the generator itself instead of wrapping it, so it
			// keeps what it inherits, like `Symbol.asyncDispose` for `await using`, and `next()` stays
			// the native one. Plain functions, not `async`: the generator already returns a promise,
			// and an `async` function would wrap it in two more promises and two more microtask hops.
			const {return: generatorReturn, throw: generatorThrow} = generator;

			generator.return = value => {
				isDone = true;
				return generatorReturn.call(generator, value);
			};

			generator.throw = error => {
				isDone = true;
				return generatorThrow.call(generator, error);
			};

			return generator;
		},
	};
}

const pMapSkip = Symbol('skip');

const pMapStop = Symbol('stop');

// The checks `pMap` and `pMapIterable` share, so both reject the same input the same way.
// `mapConcurrently` runs this inside its promise, so a bad argument rejects rather than throws.
function validateOptions(iterable, mapper, concurrency) {
	// Optional chaining, so a nullish input gets this message rather than Node's internal
	// "null is not iterable".
	if (iterable?.[Symbol.iterator] === undefined && iterable?.[Symbol.asyncIterator] === undefined) {
		throw new TypeError(`Expected \`input\` to be either an \`Iterable\` or \`AsyncIterable\`, got (${typeof iterable})`);
	}

	if (typeof mapper !== 'function') {
		throw new TypeError('Mapper function is required');
	}

	if (!isLimit(concurrency, 1)) {
		throw new TypeError(`Expected \`concurrency\` to be an integer from 1 and up or \`Infinity\`, got \`${concurrency}\` (${typeof concurrency})`);
	}
}

// Whether the value is an integer from `minimum` and up, or `Infinity`, as `concurrency` and `backpressure` must be.
function isLimit(value, minimum) {
	return (Number.isSafeInteger(value) && value >= minimum) || value === Number.POSITIVE_INFINITY;
}

// Read the entries of a `Map`, or else the own enumerable keys, strings and symbols, in the order and the way `Promise.allKeyed` does, all up front. Each value gets a handler right away, also like `Promise.allKeyed`, so a value that rejects before a mapper slot reaches it is not an unhandled rejection.
function getKeyedEntries(input) {
	if (input === null || (typeof input !== 'object' && typeof input !== 'function')) {
		throw new TypeError(`Expected \`input\` to be an object, got (${input === null ? 'null' : typeof input})`);
	}

	const entries = [];

	const addEntry = (key, value) => {
		// Resolve the whole entry, so the engine checks termination after the value settles and before the mapper runs.
		entries.push(Promise.resolve(value).then(
			value => [key, {status: 'fulfilled', value}],
			error => [key, {status: 'rejected', reason: error}],
		));
	};

	if (input instanceof Map) {
		for (const [key, value] of input) {
			addEntry(key, value);
		}
	} else {
		for (const key of Reflect.ownKeys(input)) {
			if (Object.getOwnPropertyDescriptor(input, key)?.enumerable) {
				addEntry(key, input[key]);
			}
		}
	}

	return entries;
}

// Take the async iterator when the input has both, like `for await` does.
function getIterator(iterable) {
	return iterable[Symbol.asyncIterator] === undefined ? iterable[Symbol.iterator]() : iterable[Symbol.asyncIterator]();
}

// Close the source so it can release its resources, like `for await` does.
// Callers must not await this so a source that is blocked in `next()` cannot block them.
async function closeIterator(iterator) {
	try {
		await iterator.return?.();
	} catch {}
}

// Pull the next item, and stop pulling once the source has reported `done`: a source like a queue
// may block in `next()` after it is exhausted, which would hang the caller. `done` is final, like
// `for await`, so anything the source produces after it is dropped.
function createPuller(iterator) {
	let isSourceDone = false;

	// A sync iterable, like an array, answers right away, so `done` can be seen here. An async
	// iterable is seen in the `then` below, as soon as its pull settles.
	const markDone = item => {
		if (item?.done) {
			isSourceDone = true;
		}
	};

	return () => {
		if (isSourceDone) {
			return {done: true};
		}

		const result = iterator.next();
		markDone(result);

		// A sync iterable, like an array, answers right away, so `done` has been read already and
		// the result can go back untouched.
		if (typeof result?.then !== 'function') {
			return result;
		}

		// An async iterable settles later, so `done` is read off the pull once it does. That is a
		// branch of its own, which leaves the caller awaiting the pull itself rather than a promise
		// derived from it, so an async source does not pay an extra microtask per element. The
		// rejection is handled here as well as by the caller, so a pull cannot escape as an
		// unhandled rejection. A thenable that is not a promise is turned into one first, so it is
		// subscribed to once, like `for await` does, while a native promise is returned as is.
		const promise = Promise.resolve(result);
		promise.then(markDone, () => {});

		return promise;
	};
}

;// CONCATENATED MODULE: ./src/base/parallel.ts


/** Each task may start a go command that uses every core itself, so more would only cost memory. */
const MAX_TASKS = 8;
/** Maps items side by side, as far as the cores allow. Tasks start in order, and results keep it. */
function inParallel(items, task) {
    return pMap(items, task, { concurrency: Math.min(external_node_os_default().availableParallelism(), MAX_TASKS) });
}


/***/ }),

/***/ 8544:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  gf: () => (/* binding */ childEnv),
  YU: () => (/* binding */ inCheckout),
  ls: () => (/* binding */ lookPath),
  eF: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
;// CONCATENATED MODULE: external "string_decoder"
const external_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");
;// CONCATENATED MODULE: external "os"
const external_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");
// EXTERNAL MODULE: external "events"
var external_events_ = __nccwpck_require__(4434);
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");
// EXTERNAL MODULE: external "assert"
var external_assert_ = __nccwpck_require__(2613);
;// CONCATENATED MODULE: external "fs"
const external_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_namespaceObject.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_namespaceObject.constants.O_RDONLY;
function exists(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return __awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return __awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_namespaceObject.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_namespaceObject.dirname(filePath);
                        const upperName = external_path_namespaceObject.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_namespaceObject.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_namespaceObject.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_namespaceObject.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_namespaceObject.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_namespaceObject.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_namespaceObject.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_namespaceObject.EOL.length);
                n = s.indexOf(external_os_namespaceObject.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_namespaceObject.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_namespaceObject.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new StringDecoder('utf8');
        const stderrDecoder = new StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map
// EXTERNAL MODULE: ./src/base/error.ts
var error = __nccwpck_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
;// CONCATENATED MODULE: ./src/base/process.ts
// Running other programs.






const MAX_OUTPUT_BYTES = 256 << 20;
/**
 * Runs a program, without a shell, and collects what it prints. `program` is an absolute path, or a
 * name to find on the PATH of `env`.
 */
async function run(program, args, { cwd, env, input }) {
    const file = external_node_path_default().isAbsolute(program) ? program : lookPath(program, env);
    if (!file)
        throw new error/* UserError */.yo(`${program} is not on PATH. Install it.`);
    const stdout = [];
    const stderr = [];
    const status = await new Promise((resolve, reject) => {
        let bytes = 0;
        // exec has no way to stop a program. It gets a broken pipe when this process ends.
        const into = (chunks) => (chunk) => {
            // After this listener, exec adds the chunk's text to its last line and searches all of that
            // again. That takes quadratic time on a long line, and on Windows, where it looks for CRLF,
            // all of Go's output is one line. We need no lines, so it gets no text.
            chunk.toString = () => '';
            if ((bytes += chunk.length) <= MAX_OUTPUT_BYTES)
                return void chunks.push(chunk);
            const command = `${external_node_path_default().basename(program)} ${args[0] ?? ''}`;
            reject(new error/* UserError */.yo(`${command} printed more than 256 MiB. Check fewer packages at a time.`));
        };
        // exec splits its first argument at spaces unless it is quoted.
        exec(`"${file.replaceAll('"', '\\"')}"`, args, {
            cwd,
            env: { ...env, PWD: cwd },
            // Only for a program that reads it: writing to one that has exited is a fatal EPIPE.
            input: input === undefined ? undefined : Buffer.from(input),
            silent: true,
            ignoreReturnCode: true,
            listeners: { stdout: into(stdout), stderr: into(stderr) },
        }).then(resolve, reject);
    });
    return {
        status,
        stdout: Buffer.concat(stdout).toString(),
        stderr: Buffer.concat(stderr).toString(),
    };
}
/** Finds a program on PATH. As in Go, relative entries do not count. */
function lookPath(name, env) {
    const file = process.platform === 'win32' ? name.replace(/(\.exe)?$/i, '.exe') : name;
    return absoluteEntries(env.PATH, process.platform === 'win32')
        .map((dir) => external_node_path_default().join(dir, file))
        .find((candidate) => {
        const info = (0,files/* stat */.w6)(candidate);
        return info?.isFile() && (process.platform === 'win32' || info.mode & (external_node_fs_default()).constants.S_IXUSR);
    });
}
/** The directories of a PATH, less those that depend on the current one, such as "." and "". */
function absoluteEntries(list, windows) {
    const paths = windows ? (external_node_path_default()).win32 : (external_node_path_default()).posix;
    return (list ?? '')
        .split(paths.delimiter)
        .map((dir) => (windows ? dir.replaceAll('"', '') : dir))
        .filter((dir) => paths.isAbsolute(dir));
}
/**
 * Returns a test for whether a path is in the checkout, where anyone who opens a pull request can
 * put a program. That is the job's workspace, and the git repository around `dir`.
 */
function inCheckout(env, dir) {
    const git = (0,files/* findUp */.dJ)(dir, '.git', files/* stat */.w6);
    const repository = git && external_node_path_default().dirname(git);
    // A home directory that is kept in git is not a checkout: ~/go/bin is the user's own.
    const isHome = repository && (0,files/* within */.ux)(repository, (0,files/* realPath */.Ye)(env.HOME || external_node_os_default().homedir()));
    const roots = [env.GITHUB_WORKSPACE, isHome ? undefined : repository].flatMap((root) => root ? [external_node_path_default().resolve(root), (0,files/* realPath */.Ye)(root)] : []);
    return (file) => {
        // A link may lead into the checkout, and a link in the checkout may lead anywhere.
        const spellings = [external_node_path_default().resolve(file), (0,files/* realPath */.Ye)(file)];
        return roots.some((root) => spellings.some((spelling) => (0,files/* within */.ux)(root, spelling)));
    };
}
const PRIVATE = /^(INPUT_|STATE_|ACTIONS_(RUNTIME|ID_TOKEN)_|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$)/;
/**
 * The environment for every child process. It has no inputs, no tokens and no way to command the
 * runner. Under it, neither the child nor what the child starts (go starts git, tar starts zstd)
 * finds a program in the current directory, or in the checkout around `dir`.
 */
function childEnv(env, secrets, goos, dir = process.cwd()) {
    const windows = goos === 'windows';
    const kept = Object.fromEntries(Object.entries(env)
        // Windows ignores case in names, but a plain object does not.
        .map(([name, value]) => [windows ? name.toUpperCase() : name, value])
        .filter(([name, value]) => !PRIVATE.test(name) && !(value && secrets.includes(value))));
    const isInCheckout = inCheckout(kept, dir);
    const dirs = absoluteEntries(kept.PATH, windows).filter((entry) => !isInCheckout(entry));
    return {
        ...kept,
        // An empty PATH would mean the current directory.
        PATH: dirs.join(windows ? ';' : ':') || undefined,
        // Windows looks in the current directory before PATH, unless this is set.
        ...(windows && { NODEFAULTCURRENTDIRECTORYINEXEPATH: '1' }),
    };
}


/***/ }),

/***/ 3027:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cc: () => (/* binding */ withScratchDir),
/* harmony export */   We: () => (/* binding */ deferSignals),
/* harmony export */   yS: () => (/* binding */ thenDiscard)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3156);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6774);
// Temporary directories that do not outlive the process, even if it is interrupted.





const inUse = new Set();
/**
 * From now on, a signal ends the process only between two turns of the event loop, so synchronous
 * code always runs to its end.
 */
const deferSignals = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.once(signal, () => {
            inUse.forEach(_files_js__WEBPACK_IMPORTED_MODULE_3__/* .discard */ .vf);
            process.kill(process.pid, signal);
        });
    }
});
/** Gives `use` an empty directory, and removes it afterwards. */
function withScratchDir(prefix, use) {
    return thenDiscard((0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir(), prefix))), use);
}
/** The same for a directory that has just been made. */
async function thenDiscard(dir, use) {
    deferSignals();
    inUse.add(dir);
    try {
        return await use(dir);
    }
    finally {
        (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .discard */ .vf)(dir);
        inUse.delete(dir);
    }
}


/***/ }),

/***/ 4907:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ commandLine)
/* harmony export */ });
// Commands as a person types them: for PowerShell on Windows, and for a POSIX shell elsewhere.
function posixWord(word) {
    return /^[\w@%+=:,./-][\w@%+=:,./#-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
/** PowerShell takes curly quotes for quotes too. */
function powerShellString(text) {
    return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}
/** PowerShell splits a bare word at a comma, and one that starts with "-" at a dot as well. */
function powerShellWord(word) {
    return /^(-[\w=/-]+|[\w./][\w=:./-]*)$/.test(word) ? word : powerShellString(word);
}
/** A line that the shell of `goos` splits back into these words, run with these variables. */
function commandLine(words, goos, env = {}) {
    const variables = Object.entries(env);
    if (goos !== 'windows') {
        const settings = variables.map(([name, value]) => `${name}=${posixWord(value)}`);
        return [...settings, ...words.map(posixWord)].join(' ');
    }
    // In PowerShell a variable outlasts its line, so GOOS or GOWORK would sway the next command too.
    const set = variables.map(([name, value]) => `$env:${name}=${powerShellString(value)}`);
    const unset = variables.map(([name]) => `$env:${name}=`).join('');
    return [...set, words.map(powerShellWord).join(' '), ...(unset ? [`${unset}$null`] : [])].join('; ');
}


/***/ }),

/***/ 6496:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ sleepSync),
/* harmony export */   v: () => (/* binding */ scaled)
/* harmony export */ });
// Deadlines and delays. Each one goes through `scaled`, so that no test has to wait for a real one.
/**
 * `ms`, unless a test has set SETUP_GOTOOLCHAIN_TEST_TIME_SCALE to a number between 0 and 1: with
 * 0.1, a 15 s deadline passes after 1.5 s. This is for contributors, and is not a setting.
 */
function scaled(ms) {
    const scale = Number(process.env.SETUP_GOTOOLCHAIN_TEST_TIME_SCALE);
    return scale > 0 && scale < 1 ? Math.ceil(ms * scale) : ms;
}
/** Blocks this thread. For short waits in code that cannot be asynchronous. */
function sleepSync(ms) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}


/***/ }),

/***/ 7184:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Ej: () => (/* binding */ size),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   XP: () => (/* binding */ since),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   pg: () => (/* binding */ shortList),
/* harmony export */   rX: () => (/* binding */ withCommas)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);
// How values are spelled in messages.

/** "12,345". The first call of toLocaleString would cost the step 20 ms or more. */
function withCommas(n) {
    return `${n}`.replace(/\B(?=(\d{3})+$)/g, ',');
}
/** "1 file", "2 files". */
function plural(n, one, many = `${one}s`) {
    return `${withCommas(n)} ${n === 1 ? one : many}`;
}
/** Cuts text to at most `limit` characters. */
function clip(text, limit) {
    return text.length > limit ? `${text.slice(0, limit - 1)}…` : text;
}
/** A user's value, quoted and short enough for a message. */
function quote(value) {
    return JSON.stringify(clip(value, 80));
}
/** "a, b, c and 4 more". */
function shortList(items, limit = 5) {
    const rest = items.length - limit;
    return items.slice(0, limit).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
/** A sentence that offers the nearest candidate, or nothing if none is near. */
function didYouMean(word, candidates) {
    if (candidates.length === 0)
        return '';
    const nearest = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(word, candidates);
    return (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word, nearest) <= Math.max(2, word.length / 2) ? ` Did you mean ${nearest}?` : '';
}
/** "75.8 MB". */
function size(bytes) {
    return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
/** The time since a reading of `performance.now()`, as "1.2 s". */
function since(start) {
    return `${((performance.now() - start) / 1000).toFixed(1)} s`;
}


/***/ }),

/***/ 5581:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8179);
/* harmony import */ var _cli_commands_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2004);
/* harmony import */ var _cli_fix_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6058);
/* harmony import */ var _cli_invocation_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9431);
/* harmony import */ var _cli_staged_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4660);
/* harmony import */ var _cli_terminal_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(1028);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(9039);
/* harmony import */ var _base_exit_js__WEBPACK_IMPORTED_MODULE_13__ = __nccwpck_require__(8369);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(6774);
/* harmony import */ var _base_log_js__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(3179);
/* harmony import */ var _config_names_js__WEBPACK_IMPORTED_MODULE_12__ = __nccwpck_require__(6234);
/* harmony import */ var _github_settings_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(9518);
// The gotoolchain command. Its flags are the action's inputs.














// In a workflow, the runner reads what we print.
const defuse = process.env.GITHUB_ACTIONS ? _base_log_js__WEBPACK_IMPORTED_MODULE_11__/* .inert */ .t : _base_log_js__WEBPACK_IMPORTED_MODULE_11__/* .printable */ .g;
const log = (0,_cli_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .createTerminalLog */ .$)(process.stderr, defuse);
const program = new commander__WEBPACK_IMPORTED_MODULE_2__/* .Command */ .uB('gotoolchain')
    .description('Get the Go toolchain that go.mod selects, and check code with go fix.')
    .addHelpText('after', '\nExit status: 0 clean or only warned, 1 findings, 2 any other failure.')
    .version(packageVersion())
    .enablePositionalOptions() // Otherwise `fix --version 1.26` would print that and exit 0.
    .showHelpAfterError("Add --help for the flags. They have the names of the action's inputs.")
    .exitOverride();
function packageVersion() {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(import.meta.dirname, '..', '..', 'package.json');
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_9__/* .isFile */ .fo)(file)
        ? JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8')).version
        : 'unknown';
}
/** A flag that may be repeated. Lines separate the items of every kind of list. */
const more = (value, previous) => (previous ? `${previous}\n${value}` : value);
function command(name, description, run) {
    return program
        .command(name)
        .description(description)
        .option('-C, --working-directory <dir>', 'where the module is')
        .option('--json', 'print the outputs as one JSON object')
        .option('--go-version <version>', 'a release, a range, stable, oldstable, minimum or module')
        .option('--go-version-file <file>', 'a module file, .go-version, .tool-versions or mise.toml')
        .option('--gotoolchain <setting>', 'as GOTOOLCHAIN: auto, local, path, goX, goX+auto')
        .option('--check-latest', 'take the newest match of a range, or patch of a go line')
        .option('--outdated <level>', 'off, warn or fail when the toolchain is not current')
        .option('--architecture <name>', "the toolchain's architecture")
        .option('--go-download-base-url <url>', 'a mirror laid out as go.dev/dl')
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$('--token <token>', "the mirror's token").env('GO_DOWNLOAD_TOKEN'))
        .action(async function () {
        const flags = this.opts();
        if (this.args.length > 0) {
            flags.packages = [flags.packages ?? [], this.args].flat().join('\n');
        }
        const flag = (name) => this.options.find(({ long }) => long === name);
        const read = (input) => {
            // Under `fix`, flags drop that prefix, unless the rest is another input's name.
            const option = flag(`--${input}`) ?? flag((0,_config_names_js__WEBPACK_IMPORTED_MODULE_12__/* .flagOf */ .i)(input));
            return option && flags[option.attributeName()]?.toString();
        };
        const { text, json, status = 0 } = await run(await (0,_cli_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .prepare */ .i)(read, log), flags);
        const output = flags.json
            ? JSON.stringify(json, null, 2).replaceAll('##[', '##\\u005b')
            : defuse(text);
        if (output)
            process.stdout.write(`${output}\n`);
        process.exitCode = status;
    });
}
function fix(invocation, flags) {
    if (!flags.staged)
        return (0,_cli_fix_js__WEBPACK_IMPORTED_MODULE_4__/* .fixCommand */ .V)(invocation, flags);
    if (flags.write || flags.updateBaseline) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo('--staged only checks. Run the command without it, then "git add" the result.');
    }
    return (0,_cli_staged_js__WEBPACK_IMPORTED_MODULE_6__/* .onStaged */ .m)(invocation, (staged) => (0,_cli_fix_js__WEBPACK_IMPORTED_MODULE_4__/* .fixCommand */ .V)(staged, flags));
}
async function report(invocation, flags) {
    const { options, context } = invocation;
    const given = { options: options.fix, context };
    const settled = await (0,_github_settings_js__WEBPACK_IMPORTED_MODULE_10__/* .withSettings */ .G)(given, options.githubToken, _github_settings_js__WEBPACK_IMPORTED_MODULE_10__/* .REPORT_SETTINGS */ .$);
    return (0,_cli_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .reportCommand */ .EF)({ ...invocation, options: { ...options, fix: settled.options } }, flags);
}
command('select', "print the toolchain's name, and on stderr the reason", _cli_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .selectCommand */ ._h);
command('install', 'fetch and verify the toolchain, and print its GOROOT', _cli_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .installCommand */ .Je)
    .option('--tools <package>', 'also go install this, such as pkg@version; may be repeated', more)
    .option('--download-modules', "also download the modules' dependencies, with retries");
command('fix', 'check that go fix has nothing to change', fix)
    .addHelpText('after', '\nSettings are also read from .github/gotoolchain.yml. A flag wins over that file.')
    .argument('[packages...]', 'the same as --packages')
    .option('--check <level>', 'fail, or warn to exit 0 whatever is found', 'fail')
    .option('--packages <patterns>', 'patterns, or changed (default: every module here and below)', more)
    .option('--targets <list>', 'GOOS/GOARCH pairs, or auto to cover every file', more)
    .option('--tags <list>', 'build tags, besides those in GOFLAGS', more)
    .option('--analyzers <list>', 'NAME runs only those named; -NAME runs all others', more)
    .option('--exclude <glob>', 'paths to leave out; may be repeated', more)
    .option('--only-new', 'count only findings on changed lines')
    .option('--no-only-new', 'count all findings, whatever the settings file says')
    .option('--staged', 'check the staged packages, as they would be committed')
    .option('--base <rev>', 'what --only-new and changed compare with (default: origin/HEAD)')
    .option('--baseline <file>', 'a JSON file of tolerated counts')
    .option('--tool <program>', 'your own analyzers: an executable, a main package or a tool')
    .option('--fix-go-version <version>', 'the Go that runs go fix')
    .option('--suggest', "post fixes as a review, in a pull request's workflow")
    .addOption(new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$('--github-token <token>', "for GitHub's API").env('GITHUB_TOKEN'))
    .option('--unsafe', 'count every fix that compiles, even one that the Go team has corrected')
    .option('--no-unsafe', 'leave those out, whatever the settings file says')
    .option('--write', 'apply fixes until nothing changes')
    .option('--commit', 'with --write, make one commit for each analyzer')
    .addOption(new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$('--update-baseline', "write today's counts to --baseline").conflicts('write'));
command('report', 'show what the go line means, and what raising it would change', report)
    .option('--base <rev>', 'also explain changes to go, toolchain and godebug lines since <rev>')
    .addOption(new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$('--github-token <token>', "for GitHub's API").env('GITHUB_TOKEN'))
    .option('--fix-tags <list>', 'build tags, besides those in GOFLAGS', more)
    .option('--fix-go-version <version>', 'the Go that counts fixes');
// A reader such as `head` may leave early.
process.stdout.on('error', () => undefined);
process.exitCode = 2;
try {
    await program.parseAsync();
}
catch (error) {
    if (!(error instanceof commander__WEBPACK_IMPORTED_MODULE_2__/* .CommanderError */ .b7))
        log.note((0,_base_error_js__WEBPACK_IMPORTED_MODULE_8__/* .noteOf */ .kH)(error));
    else if (error.exitCode === 0)
        process.exitCode = 0;
}
(0,_base_exit_js__WEBPACK_IMPORTED_MODULE_13__/* .exitWhenFlushed */ .K)();

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 2004:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Je: () => (/* binding */ installCommand),
  EF: () => (/* binding */ reportCommand),
  _h: () => (/* binding */ selectCommand)
});

// EXTERNAL MODULE: ./src/git/repository.ts
var repository = __nccwpck_require__(5986);
// EXTERNAL MODULE: ./src/github/changes.ts + 1 modules
var changes = __nccwpck_require__(286);
// EXTERNAL MODULE: ./src/go/settings.ts
var go_settings = __nccwpck_require__(2465);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/go/modules.ts
var go_modules = __nccwpck_require__(43);
;// CONCATENATED MODULE: ./src/config/outputs.ts
// The outputs, by their documented names. The action sets them; the command line prints them.



/** What was chosen, and why. */
function selectionOutputs({ name }, { reason, language }) {
    return {
        'go-version': name.slice('go'.length),
        toolchain: name,
        reason,
        'language-version': language.text,
    };
}
/** The modules' directories. One whose go.mod is invalid is listed too, so that its job fails. */
function moduleOutputs(context) {
    const { modules, broken } = (0,go_modules/* findModules */.th)(context);
    const dirs = [...modules.map(({ file }) => file.path), ...broken.map((module) => module.path)]
        .filter((file) => external_node_path_default().basename(file) === 'go.mod' && (0,files/* isFile */.fo)(file))
        .map((file) => (0,files/* relative */.V8)(context.workspace, external_node_path_default().dirname(file)));
    return { modules: dirs.sort() };
}
/** Where things are. */
function pathOutputs(goroot, { gopath, gomodcache, gocache }) {
    return { goroot, gopath, gomodcache, gocache };
}

;// CONCATENATED MODULE: ./src/install/finish.ts
// What is installed once the job has its Go. A run loads only what it asks for.
/** Downloads the modules and installs the tools, as far as the options ask for that. */
async function finishSetup(options, setup, cache) {
    if (options.downloadModules) {
        const { downloadModules } = await __nccwpck_require__.e(/* import() */ 990).then(__nccwpck_require__.bind(__nccwpck_require__, 990));
        await downloadModules(setup);
    }
    if (options.tools.length > 0) {
        const { installTools } = await __nccwpck_require__.e(/* import() */ 550).then(__nccwpck_require__.bind(__nccwpck_require__, 2550));
        await installTools(options.tools, setup, cache);
    }
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/document.ts
var base_document = __nccwpck_require__(1040);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __nccwpck_require__(7184);
// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __nccwpck_require__(259);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __nccwpck_require__(9039);
// EXTERNAL MODULE: ./src/install/failure.ts
var failure = __nccwpck_require__(8217);
;// CONCATENATED MODULE: ./src/report/part.ts


/** Whether a part was worked out. */
function isKnown(part) {
    return !('unknown' in part);
}
/** Works a part out. One that fails does not take the rest of the report with it. */
async function attempt(step) {
    try {
        return await step();
    }
    catch (error) {
        if (error instanceof failure/* VerificationError */.mk)
            throw error;
        return { unknown: (0,base_error/* messageOf */.bD)(error) };
    }
}

// EXTERNAL MODULE: ./src/go/version.ts
var version = __nccwpck_require__(2054);
;// CONCATENATED MODULE: ./src/report/layout/shared.ts
// Pieces that several parts of the report use.




/** Tables stop here. `--json` has every row. */
const MAX_ROWS = 50;
/** A sentence names this many settings, and counts the rest. */
const MAX_NAMES = 5;
/** Stands in for a part that could not be worked out. */
function whyUnknown({ unknown }) {
    return `not known (${(0,words/* clip */.$Q)(unknown, 500)})`;
}
/** A part's text, or why it is not known. */
function shown(part, show) {
    return isKnown(part) ? show(part) : [whyUnknown(part)];
}
/** The programs, and perhaps the library, that a setting applies to. */
function audience(programs, library) {
    const names = (0,base_document/* someCodes */.Ji)(programs, 3);
    return library ? [...names, `${names.length > 0 ? ', and ' : ''}the library's tests`] : names;
}
/** A program as `go build` takes it in its module: ./cmd/api for example.com/shop/cmd/api. */
function shortName(importPath, modulePath) {
    const isBelow = modulePath && importPath.startsWith(`${modulePath}/`);
    return isBelow ? `.${importPath.slice(modulePath.length)}` : importPath;
}
/** The settings that change for a package that the code uses. */
function applyingNames(flips) {
    return (0,collections/* unique */.Am)(flips.filter(({ applies }) => applies).map(({ name }) => name));
}
/** A table of the settings that apply, and the others folded away under their count. */
function settingTables(rows, more) {
    const applying = rows.filter(({ applies }) => applies);
    const others = rows.filter(({ applies }) => !applies);
    const blocks = applying.length > 0 ? [settingTable(applying, more)] : [];
    if (others.length === 0)
        return blocks;
    const settings = (0,words/* plural */.LS)(others.length, applying.length > 0 ? 'other setting' : 'setting');
    const details = `${settings}, for packages that the code does not use`;
    return [...blocks, { details, blocks: [settingTable(others, more)], minor: true }];
}
function settingTable(settings, more) {
    const hasAudience = settings.some(({ applies, appliesTo }) => applies && appliesTo);
    const audienceColumn = hasAudience ? ['Applies to'] : [];
    const rows = settings.map((row) => [
        (0,base_document/* code */.aY)(row.label),
        row.package ? (0,base_document/* code */.aY)(row.package) : '',
        ...row.cells,
        ...(hasAudience ? [row.appliesTo ?? ''] : []),
        releaseLink(row.changedIn),
    ]);
    return {
        columns: ['GODEBUG setting', 'Package', ...more, ...audienceColumn, 'Changed in'],
        rows: (0,base_document/* firstRows */.C)(rows, MAX_ROWS),
    };
}
/** Go's page says what each setting does, in a section for each release. */
function releaseLink(version) {
    const page = 'https://go.dev/doc/godebug';
    if (!version)
        return (0,base_document/* link */.nf)('not changed', `${page}#history`);
    return (0,base_document/* link */.nf)(`Go ${version}`, `${page}#go-${version.replace('.', '')}`);
}
/** Such as "2 new fixes (5 in all)". */
function gainText(fixes) {
    const [before, after] = [totalFixes(fixes, 'before'), totalFixes(fixes, 'after')];
    if (after === before)
        return 'no new fixes';
    const gain = after > before
        ? (0,words/* plural */.LS)(after - before, 'new fix', 'new fixes')
        : (0,words/* plural */.LS)(before - after, 'fix fewer', 'fixes fewer');
    return before === 0 ? gain : `${gain} (${after} in all)`;
}
function totalFixes(counts, at) {
    return counts.reduce((sum, row) => sum + row[at], 0);
}
/** A table of the analyzers whose count differs, if any does. */
function fixTable(counts, before, after) {
    const rows = counts
        .filter((n) => n.before !== n.after)
        .map((n) => [(0,base_document/* code */.aY)(n.analyzer), `${n.before}`, `${n.after}`]);
    return rows.length > 0 ? [{ columns: ['go fix analyzer', before, after], rows }] : [];
}

;// CONCATENATED MODULE: ./src/report/layout/change.ts
// How a changed go, toolchain or godebug line is explained: in the summary, and in a notice.






const MAX_PINS = 30;
/** Such as "raises the go line from 1.21.0 to 1.24.0". */
function lineText({ directive, from, to }) {
    if (!from)
        return `adds "${directive} ${to ?? ''}"`;
    if (!to)
        return `removes "${directive} ${from}"`;
    const [before, after] = [from, to].map((text) => (0,version/* parseVersion */.ot)(text.replace(/^go/, '')));
    const order = before && after ? (0,version/* compare */.UD)(before, after) : 0;
    if (order === 0)
        return `replaces "${directive} ${from}" with "${directive} ${to}"`;
    return `${order < 0 ? 'raises' : 'lowers'} the ${directive} line from ${from} to ${to}`;
}
/** The first changed line, which is the go line if that changed. */
function headline({ file, lines: [first] }) {
    return `${file}: this change ${first ? lineText(first) : ''}`;
}
/** One sentence for each effect. */
function effects(change) {
    const { lines, toolchain, removedSettings, language } = change;
    const others = lines.slice(1).map(lineText);
    // A changed toolchain line has already said which toolchain is selected.
    const isNews = toolchain && !lines.some((l) => l.from === toolchain.from && l.to === toolchain.to);
    return [
        others.length > 0 && [`It also ${new Intl.ListFormat('en').format(others)}.`],
        isNews && [`The file now selects ${toolchain.to} instead of ${toolchain.from}.`],
        language && [loopsText(language)],
        removedSettings.length > 0 && [
            'The new toolchain has removed ',
            ...(0,base_document/* codes */.F4)(removedSettings),
            '. If the earlier lines kept the old behavior of one of these GODEBUG settings, that behavior ends now.',
        ],
        flipsText(change),
        language && fixesText(language),
        language && [importersText(language)],
        pinsText(change),
    ].filter((sentence) => Array.isArray(sentence));
}
function loopsText({ loopVariables }) {
    if (!loopVariables)
        return 'Loop variables keep their meaning.';
    return loopVariables === 'shared'
        ? 'Loop variables change meaning: all iterations share one variable again. Check closures and pointers that outlive an iteration.'
        : 'Loop variables change meaning: each iteration gets its own.';
}
function flipsText({ godebug, removedSettings, module }) {
    if (!godebug)
        return ['GODEBUG defaults do not change: in a workspace, go.work decides them.'];
    if (!isKnown(godebug))
        return [`GODEBUG defaults: ${whyUnknown(godebug)}.`];
    const noun = `${removedSettings.length > 0 ? 'other ' : ''}GODEBUG default`;
    const names = applyingNames(godebug);
    if (names.length === 0)
        return [`No ${noun} changes for a package that the code uses.`];
    return [
        `${(0,words/* plural */.LS)(names.length, `${noun} changes`, `${noun}s change`)}: `,
        ...(0,base_document/* someCodes */.Ji)(names, MAX_NAMES),
        '. This affects ',
        ...affectedBy(godebug, module),
        '.',
    ];
}
function affectedBy(flips, module) {
    const programs = (0,collections/* unique */.Am)(flips.flatMap(({ affectedPrograms }) => affectedPrograms));
    return audience(programs.map((program) => shortName(program, module)), flips.some(({ affectsLibrary }) => affectsLibrary));
}
function fixesText({ fixes }) {
    if (!fixes) {
        return [(0,base_document/* code */.aY)('go fix'), ' offers no new fixes, since the language version is the same.'];
    }
    if (!isKnown(fixes)) {
        return ['New fixes from ', (0,base_document/* code */.aY)('go fix'), `: ${whyUnknown(fixes)}.`];
    }
    return [(0,base_document/* code */.aY)('go fix'), ` offers ${gainText(fixes)}.`];
}
function importersText({ importersNeed }) {
    return importersNeed
        ? `Modules that import this one now need Go ${importersNeed} or later.`
        : 'Modules that import this one may use an older Go, since a go line below 1.21 is not enforced.';
}
function pinsText({ oldPins }) {
    if (oldPins && !isKnown(oldPins))
        return [`Other pins of Go: ${whyUnknown(oldPins)}.`];
    if (!oldPins?.length)
        return undefined;
    const places = oldPins.map(({ file, line, version }) => `${file}:${line} (${version})`);
    const count = (0,words/* plural */.LS)(places.length, 'other pin of Go is', 'other pins of Go are');
    return [`${count} now too old: `, ...(0,base_document/* someCodes */.Ji)(places, MAX_PINS), '.'];
}
/** The effects of a change, and the tables behind them. */
function changeBlocks(change) {
    const { godebug, language } = change;
    const flips = godebug && isKnown(godebug) ? godebug : [];
    const fixes = language?.fixes && isKnown(language.fixes) ? language.fixes : [];
    const audiences = flips.map((flip) => affectedBy([flip], change.module));
    const differ = (0,collections/* unique */.Am)(audiences.map(base_document/* plainText */.wh).filter(Boolean)).length > 1;
    const rows = flips.map((flip, i) => ({
        ...flip,
        label: flip.name,
        cells: [flip.from, flip.to].map((value) => (value === undefined ? 'default' : (0,base_document/* code */.aY)(value))),
        appliesTo: differ ? audiences[i] : undefined,
    }));
    return [
        { list: effects(change) },
        ...settingTables(rows, ['Before', 'After']),
        ...fixTable(fixes, 'Fixes before', 'Fixes after'),
    ];
}
/** A change as the title and message of a notice. */
function changeInBrief(change) {
    const sentences = [`${headline(change)}.`, ...effects(change).map(plainText)];
    return { title: 'Go compatibility', message: sentences.join('\n') };
}

;// CONCATENATED MODULE: ./src/report/layout/report.ts
// How the report reads: changed lines first, then one module in full or a table of many.







/** Further changed files are folded away. */
const OPEN_CHANGES = 3;
/** Lays the report out. */
function layOut({ changes = [], modules, targets, unreadable }) {
    const changed = isKnown(changes) ? changes : [];
    const notes = [
        ...(isKnown(changes) ? [] : [`Cannot tell whether a go line changed: ${changes.unknown}`]),
        ...unreadable.map((why) => `A module file was left out, since it cannot be read: ${why}`),
    ].map((paragraph) => ({ paragraph }));
    const title = { heading: 'Go compatibility', level: 2 };
    const [only, second] = modules;
    const isSingle = only && !second;
    const state = isSingle ? moduleBlocks(only) : overview(modules, targets);
    if (changed.length === 0)
        return [title, ...notes, ...state];
    const explained = changed.flatMap((change, i) => i < OPEN_CHANGES
        ? [{ heading: headline(change), level: 3 }, ...changeBlocks(change)]
        : [{ details: headline(change), blocks: changeBlocks(change) }]);
    // One module's tables would bury the change. Those of several are folded already.
    const after = isSingle
        ? [{ details: 'The module after this change', blocks: state }]
        : [{ heading: 'The modules after this change', level: 3 }, ...state];
    return [title, ...explained, ...notes, ...after];
}
function overview(modules, targets) {
    const columns = ['Module', 'go line', 'Toolchain', 'Dependencies need', 'Raising the go line'];
    const rows = modules.map((module) => [
        (0,base_document/* code */.aY)(module.path),
        module.goLine ?? 'none',
        module.toolchain,
        isKnown(module.floor) ? (module.floor.go ?? 'any go line') : 'unknown',
        module.raise ? raiseInBrief(module.raise) : 'already as high as the toolchain',
    ]);
    return [
        ...(rows.length > 0 ? [{ columns, rows }] : []),
        { paragraph: ['Targets that cover every file: ', ...shown(targets, targetNames)] },
        ...modules.map((module) => ({ details: (0,base_document/* code */.aY)(module.path), blocks: moduleBlocks(module) })),
    ];
}
function targetNames(targets) {
    return (0,base_document/* codes */.F4)(targets.map(platform/* platformName */.$r));
}
function raiseInBrief({ to, godebug, fixes, loopVariablesChange }) {
    const flipped = isKnown(godebug) ? applyingNames(godebug).length : undefined;
    const gained = isKnown(fixes) ? fixes.reduce((sum, n) => sum + n.raised - n.now, 0) : undefined;
    const effects = [
        loopVariablesChange && 'loop variables change',
        flipped === undefined
            ? 'GODEBUG unknown'
            : flipped > 0 && (0,words/* plural */.LS)(flipped, 'GODEBUG default changes', 'GODEBUG defaults change'),
        gained === undefined ? 'fixes unknown' : gained > 0 && (0,words/* plural */.LS)(gained, 'new fix', 'new fixes'),
    ].filter(Boolean);
    return `to ${to}: ${effects.join(', ') || 'no effect found'}`;
}
function floorText({ go, setBy }) {
    return go ? [`go ${go}, for `, ...(0,base_document/* someCodes */.Ji)(setBy, 3)] : ['no particular go line'];
}
function moduleBlocks(module) {
    const { goLine, toolchainLine, language, toolchain, reason, files, raise } = module;
    const exceptions = files.length > 0 ? `except in ${(0,words/* plural */.LS)(files.length, 'file')}` : 'in every file';
    const facts = [
        ['go line', goLine ?? 'none'],
        ['toolchain line', toolchainLine ?? 'none'],
        ['Language version', `${language}, ${exceptions}`],
        ['Toolchain', `${toolchain}, because ${reason}`],
        ['Dependencies need', shown(module.floor, floorText)],
        ['Targets that cover every file', shown(module.targets, targetNames)],
    ];
    return [
        { columns: [module.file, module.path], rows: facts },
        ...(raise ? raiseBlocks(raise) : []),
        { heading: 'GODEBUG defaults', level: 4 },
        ...godebugBlocks(module),
        ...(files.length > 0 ? fileBlocks(module) : []),
    ];
}
function raiseBlocks({ to, loopVariablesChange, godebug, fixes }) {
    const loops = loopVariablesChange
        ? 'would change meaning: each iteration would get its own.'
        : 'would keep their meaning.';
    const counts = (isKnown(fixes) ? fixes : []).map((n) => ({
        ...n,
        before: n.now,
        after: n.raised,
    }));
    const offered = shown(fixes, () => [`would offer ${gainText(counts)}.`]);
    return [
        { heading: `Raising the go line to ${to}`, level: 4 },
        {
            list: [
                `Loop variables ${loops}`,
                raisedDefaultsText(godebug),
                [(0,base_document/* code */.aY)('go fix'), isKnown(fixes) ? ' ' : ': ', ...offered],
            ],
        },
        ...fixTable(counts, 'Fixes now', `Fixes at ${to}`),
    ];
}
function raisedDefaultsText(godebug) {
    if (!isKnown(godebug))
        return [`GODEBUG defaults: ${whyUnknown(godebug)}.`];
    const names = applyingNames(godebug);
    if (names.length === 0) {
        return ['No GODEBUG default would change for a package that the code uses.'];
    }
    return [
        `${(0,words/* plural */.LS)(names.length, 'GODEBUG default')} would change: `,
        ...(0,base_document/* someCodes */.Ji)(names, MAX_NAMES),
        '.',
    ];
}
/** One row for each setting, value and source, however many programs share it. */
function godebugBlocks({ programs, library, path, toolchain }) {
    if (!isKnown(programs))
        return [{ paragraph: `They are ${whyUnknown(programs)}.` }];
    const names = programs.map(({ importPath }) => shortName(importPath, path));
    const binaries = [...programs, ...(library ? [library] : [])];
    const all = binaries.flatMap(({ defaults }, i) => defaults.map((d) => ({ ...d, user: names[i] })));
    const groups = (0,collections/* groupBy */.$z)(all, ({ name, value, source }) => `${name}=${value} ${source}`);
    const rows = Array.from(groups.values(), (group) => {
        const users = group.filter(({ applies }) => applies).map(({ user }) => user);
        const affected = audience(users.filter((user) => user !== undefined), users.includes(undefined));
        const [{ name, value, source, origin }] = group;
        return {
            ...group[0],
            label: `${name}=${value}`,
            applies: users.length > 0,
            cells: [origin === 'environment' ? source : `${origin} at ${source}`],
            appliesTo: binaries.length === 1 ? undefined : users.length === binaries.length ? 'all' : affected,
        };
    }).sort((a, b) => (0,collections/* byText */.z4)(a.name, b.name));
    if (rows.length === 0) {
        return [{ paragraph: `None is set, so everything behaves as is usual for ${toolchain}.` }];
    }
    const intro = programs.length > 0
        ? ['These settings are built into ', ...audience(names, library !== undefined), '. ']
        : [
            'This module has no main package, but its tests get these defaults. A program that imports it gets the defaults of its own go.mod instead. ',
        ];
    const meaning = rows.some(({ applies }) => applies)
        ? 'A setting that comes from the go line keeps an old behavior of Go. The link in its row says what changed.'
        : 'No setting is for a package that the code uses.';
    return [{ paragraph: [...intro, meaning] }, ...settingTables(rows, ['Set by'])];
}
function fileBlocks({ files, toolchain }) {
    const rows = files.map((odd) => [
        (0,base_document/* code */.aY)(odd.file),
        (0,base_document/* code */.aY)(odd.constraint),
        [
            odd.language,
            odd.loopVariables && `loop variables are ${odd.loopVariables}`,
            odd.neverBuilt && `never built by ${toolchain}`,
        ]
            .filter(Boolean)
            .join('; '),
    ]);
    return [
        { heading: 'Files with their own language version', level: 4 },
        { columns: ['File', '//go:build', 'Language version'], rows: (0,base_document/* firstRows */.C)(rows, MAX_ROWS) },
    ];
}

// EXTERNAL MODULE: ./src/go/modfile.ts
var modfile = __nccwpck_require__(4380);
// EXTERNAL MODULE: ./src/select/lines.ts
var lines = __nccwpck_require__(3059);
// EXTERNAL MODULE: ./src/go/constraint.ts
var constraint = __nccwpck_require__(6811);
;// CONCATENATED MODULE: ./src/report/files.ts
// Files whose `//go:build` line gives them a language version of their own.



/** From this version on, each iteration of a loop has its own variables. */
const LOOP_VARIABLES = (0,version/* version */.rE)('1.22');
/** Whether loop variables are per-iteration in a language version. */
function perIteration(v) {
    return !(0,version/* older */.$L)(v, LOOP_VARIABLES);
}
/** The version that a file's own constraint gives it, as in `types.Info.FileVersions`. */
function fileVersion({ goBuild }) {
    const release = goBuild?.expr ? (0,constraint/* impliedRelease */.eo)(goBuild.expr) : -1;
    // A file may go below its module's version, but not below 1.21, where this rule began.
    return release < 0 || release > 1e9 ? undefined : (0,version/* version */.rE)(`1.${Math.max(release, 21)}`);
}
/** With more free tags than this, a file is taken to be buildable. */
const MAX_FREE_TAGS = 12;
function satisfiable(expr, toolchain) {
    const free = (0,collections/* unique */.Am)((0,constraint/* tagsOf */.Fg)(expr)).filter((tag) => (0,constraint/* releaseOf */.l7)(tag) === undefined);
    if (free.length > MAX_FREE_TAGS)
        return true;
    return Array.from({ length: 2 ** free.length }, (_, bits) => bits).some((bits) => (0,constraint/* holds */.v9)(expr, (tag) => {
        const release = (0,constraint/* releaseOf */.l7)(tag);
        if (release === undefined)
            return ((bits >> free.indexOf(tag)) & 1) === 1;
        return release >= 1 && release <= Number(toolchain.minor);
    }));
}
/** The files that differ from their module's language version, across all targets. */
function oddFiles(headers, module, toolchain) {
    return headers.flatMap((header) => {
        const declared = fileVersion(header);
        const { goBuild } = header;
        if (!declared || !goBuild?.expr || (0,version/* sameLanguage */.zf)(declared, module))
            return [];
        const loops = perIteration(declared) ? 'per-iteration' : 'shared';
        return [
            {
                file: header.path,
                constraint: goBuild.text,
                language: (0,version/* language */.BH)(declared).text,
                loopVariables: perIteration(declared) === perIteration(module) ? undefined : loops,
                neverBuilt: !satisfiable(goBuild.expr, toolchain),
            },
        ];
    });
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __nccwpck_require__(3027);
// EXTERNAL MODULE: ./src/fix/plan/packages.ts
var plan_packages = __nccwpck_require__(2734);
// EXTERNAL MODULE: ./src/fix/run/findings.ts + 2 modules
var run_findings = __nccwpck_require__(9457);
// EXTERNAL MODULE: ./src/fix/run/gofix.ts + 1 modules
var gofix = __nccwpck_require__(5828);
// EXTERNAL MODULE: ./src/fix/run/sources.ts
var sources = __nccwpck_require__(4435);
;// CONCATENATED MODULE: ./src/fix/run/count.ts





/** What the analyzers find in a whole module for one target, with no filter and no patch. */
async function listFindings(cmd, target) {
    const files = new Set(cmd.module.files);
    const listing = await (0,plan_packages/* listPackages */.Ad)(cmd, target, files);
    const { results, errors } = await (0,gofix/* goFix */.W)(listing, listing.packages, []);
    if (errors[0])
        throw new base_error/* UserError */.yo(errors[0].text);
    const { findings } = (0,run_findings/* readFindings */.R)(results, listing, listing.packages, (0,sources/* openSources */.Hv)());
    return findings.filter(({ file }) => files.has(file));
}

;// CONCATENATED MODULE: ./src/report/fixes.ts
// The fixes that `go fix` offers at another go line, counted with a copy of the module file.









/** The analyzer's name for each fix on offer. */
async function listFixes(cmd, target) {
    return (await listFindings(cmd, target)).map(({ analyzer }) => analyzer);
}
/** The same with another go line, and with `goMod` in place of the go.mod if it is given. */
async function listFixesAt(cmd, target, go, goMod = external_node_fs_default().readFileSync(cmd.module.file.path, 'utf8')) {
    const { file, work } = cmd.module;
    return (0,scratch/* withScratchDir */.Cc)('gotoolchain-report-', async (dir) => {
        const write = (name, content) => {
            external_node_fs_default().writeFileSync(external_node_path_default().join(dir, name), content);
            return external_node_path_default().join(dir, name);
        };
        const copy = write('go.mod', withGoLine(goMod, file.name, go));
        let flags;
        let raised = cmd;
        if (work) {
            // A workspace takes no -modfile, and its go line must be at least that of each member.
            const Replace = { [cmd.toGoPath(file.path)]: copy };
            if ((0,version/* older */.$L)((0,modfile/* goVersionOf */.aS)(work), go)) {
                const text = withGoLine(external_node_fs_default().readFileSync(work.path, 'utf8'), work.name, go);
                raised = cmd.withWork(text);
                Replace[work.path] = write('go.work', text); // A vendored workspace uses no copy.
            }
            flags = [`-overlay=${write('overlay.json', JSON.stringify({ Replace }))}`];
        }
        else {
            // Another go line may call for more requirements, which -mod=mod adds to the copy.
            const sum = external_node_path_default().join(file.dir, 'go.sum');
            if ((0,files/* isFile */.fo)(sum))
                write('go.sum', external_node_fs_default().readFileSync(sum));
            const vendored = (0,files/* isFile */.fo)(external_node_path_default().join(file.dir, 'vendor', 'modules.txt'));
            flags = [`-modfile=${copy}`, ...(vendored ? [] : ['-mod=mod'])];
        }
        const run = (to, verb, ...args) => raised.run(to, verb, ...flags, ...args);
        const fixes = await listFixes({ ...cmd, run }, target);
        // -mod=mod also raises the go line to that of a dependency, which would give a wrong count.
        const used = (0,modfile/* goVersionOf */.aS)((0,modfile/* parseModuleFile */.sU)(external_node_fs_default().readFileSync(copy), copy, file.name));
        if ((0,version/* sameLanguage */.zf)(used, go))
            return fixes;
        throw new base_error/* UserError */.yo(`a dependency needs go ${used.text}`);
    });
}
/** A module file's text with another go line, and without a toolchain line that might not fit it. */
function withGoLine(text, name, go) {
    const file = (0,modfile/* parseModuleFile */.sU)(Buffer.from(text), name, name);
    const lines = text.split('\n');
    if (file.toolchain)
        lines[file.toolchain.line - 1] = '';
    lines[file.go ? file.go.line - 1 : lines.length] = `go ${go.text}`;
    return `${lines.join('\n')}\n`;
}
/** Counts two lists of fixes by analyzer, with the most fixes afterwards first. */
function countFixes(before, after) {
    const tally = (list, name) => list.filter((other) => other === name).length;
    return (0,collections/* unique */.Am)([...before, ...after])
        .map((name) => ({ analyzer: name, before: tally(before, name), after: tally(after, name) }))
        .sort((a, b) => b.after - a.after || (0,collections/* byText */.z4)(a.analyzer, b.analyzer));
}

;// CONCATENATED MODULE: ./src/report/godebug.ts
// GODEBUG defaults: which a program gets, where each comes from, and which would change.






/** Reads the table from the toolchain's source, since no command prints it. */
function readGodebugTable(goroot) {
    const file = external_node_path_default().join(goroot, 'src', 'internal', 'godebugs', 'table.go');
    const table = parseGodebugTable((0,files/* readBytes */.io)(file, file).toString());
    if (table.settings.size === 0)
        throw new base_error/* UserError */.yo(`${file} lists no GODEBUG settings.`);
    return table;
}
/** Parses lines such as `{Name: "panicnil", Package: "runtime", Changed: 21, Old: "1"},`. */
function parseGodebugTable(source) {
    const table = { settings: new Map(), removed: new Map() };
    for (const [, name = '', rest = ''] of source.matchAll(/^\s*\{Name: +"(\w+)",(.*)/gm)) {
        const fields = rest.replace(/\/\/.*/, '').matchAll(/(\w+): +"?([^",}]*)/g);
        const field = new Map(Array.from(fields, ([, key, value]) => [key, value]));
        const [pkg, removed] = [field.get('Package'), field.get('Removed')];
        if (removed)
            table.removed.set(name, Number(removed));
        if (!pkg)
            continue;
        const [changed, old] = [Number(field.get('Changed') ?? 0), field.get('Old') ?? ''];
        table.settings.set(name, { package: pkg, changed, old });
    }
    return table;
}
function settingOf(name, binary, table) {
    const info = table.settings.get(name);
    return {
        name,
        package: info?.package,
        changedIn: info?.changed ? `1.${info.changed}` : undefined,
        applies: !info || binary.links(info.package),
    };
}
/** The lines that name a setting or "default". A `//go:debug` line wins over the module file. */
function linesFor({ directives }, file) {
    const lines = [
        ...Array.from(file.godebug, ([key, line]) => ({
            key,
            ...line,
            file: file.name,
            origin: 'godebug line',
        })),
        ...directives.map((line) => ({ ...line, origin: '//go:debug' })),
    ];
    return new Map(lines.map((line) => [line.key, line]));
}
/**
 * Works defaults out by the go command's rule: each setting that changed after the go line's
 * version keeps its old value. The go command itself can tell only for a main package, and only
 * with the module file as it is now.
 */
function valuesOf(binary, file, table) {
    const lines = linesFor(binary, file);
    const named = (0,version/* parseVersion */.ot)(lines.get('default')?.value.replace(/^go/, '') ?? '');
    const go = named ?? (0,modfile/* goVersionOf */.aS)(file);
    // The go command cannot read a prerelease such as 1.24rc1 here, and then keeps no old value.
    const minor = go.kind ? Infinity : Number(go.minor);
    const values = new Map();
    for (const [name, { changed, old }] of table.settings)
        if (minor < changed)
            values.set(name, old);
    for (const [name, { value }] of lines)
        if (name !== 'default')
            values.set(name, value);
    return new Map([...values].sort(([a], [b]) => (0,collections/* byText */.z4)(a, b)));
}
/** A binary's defaults. `file` is the go.work that lists its module, or else its go.mod. */
function defaultsOf(binary, file, table) {
    const lines = linesFor(binary, file);
    const listed = binary.listed
        ?.split(',')
        .filter(Boolean)
        .map((pair) => pair.split('='));
    return (listed ?? [...valuesOf(binary, file, table)]).map(([name = '', value = '']) => {
        const setting = { ...settingOf(name, binary, table), value };
        if (name === 'fips140' && !lines.has(name)) {
            return { ...setting, origin: 'environment', source: 'GOFIPS140' };
        }
        const line = lines.get(name) ?? lines.get('default');
        if (!line) {
            const place = file.go ? `${file.name}:${file.go.line}` : file.name;
            return { ...setting, origin: 'go line', source: `${place} (go ${(0,modfile/* goVersionOf */.aS)(file).text})` };
        }
        const note = line.key === 'default' ? ` (default=${line.value})` : '';
        return { ...setting, origin: line.origin, source: `${line.file}:${line.line}${note}` };
    });
}
/** The defaults that differ between two versions of a module file. */
function flips(binaries, before, after, table) {
    const hasPrograms = binaries.some(({ importPath }) => importPath);
    const all = binaries.flatMap((binary) => {
        const [from, to] = [valuesOf(binary, before, table), valuesOf(binary, after, table)];
        return ((0,collections/* unique */.Am)([...from.keys(), ...to.keys()])
            .filter((name) => from.get(name) !== to.get(name))
            .map((name) => ({
            program: binary.importPath,
            flip: { ...settingOf(name, binary, table), from: from.get(name), to: to.get(name) },
        }))
            // Beside programs, a library adds only the settings that apply to it.
            .filter(({ program, flip }) => program ?? (flip.applies || !hasPrograms)));
    });
    const groups = (0,collections/* groupBy */.$z)(all, ({ flip }) => JSON.stringify([flip.name, flip.from, flip.to]));
    return Array.from(groups.values(), (group) => {
        const affected = group.filter(({ flip }) => flip.applies);
        return {
            ...group[0].flip,
            applies: affected.length > 0,
            programs: group.flatMap(({ program }) => program ?? []),
            affectedPrograms: affected.flatMap(({ program }) => program ?? []),
            affectsLibrary: affected.some(({ program }) => !program),
        };
    }).sort((a, b) => (0,collections/* byText */.z4)(a.name, b.name));
}

;// CONCATENATED MODULE: ./src/report/change.ts
// What a change to a go, toolchain or godebug line does.









/** Compares the lines of two versions of a module file. */
function changedLines(before, after) {
    const [from, to] = [linesOf(before), linesOf(after)];
    return (0,collections/* unique */.Am)([...to.keys(), ...from.keys()]).flatMap((key) => {
        const [old, now] = [from.get(key), to.get(key)];
        const directive = key === 'go' || key === 'toolchain' ? key : 'godebug';
        if (old?.value === now?.value)
            return [];
        return { directive, from: old?.value, to: now?.value, line: now?.line };
    });
}
function linesOf({ go, toolchain, godebug }) {
    const lines = new Map();
    if (go)
        lines.set('go', { ...go, value: go.value.text });
    if (toolchain) {
        const { value, line } = toolchain;
        lines.set('toolchain', { value: value === 'default' ? value : value.name, line });
    }
    for (const [key, { value, line }] of godebug) {
        lines.set(`godebug ${key}`, { value: `${key}=${value}`, line });
    }
    return lines;
}
/** Explains each module file whose lines changed. A new file has nothing to be compared with. */
async function explainChanges(views, changes, context) {
    const touched = changes.files && new Set(changes.files);
    const uses = views.flatMap((view) => [view.work ?? [], view.file].flat().map((file) => ({ file, view })));
    const explained = [];
    for (const [name, users] of (0,collections/* groupBy */.$z)(uses, ({ file }) => file.path)) {
        const text = !touched || touched.has(name) ? await changes.before(name) : undefined;
        if (text === undefined)
            continue;
        const [{ file: after, view }] = users;
        const governed = users.map((user) => user.view);
        const before = (0,modfile/* parseModuleFile */.sU)(Buffer.from(text), name, `the earlier ${after.name}`);
        const lines = changedLines(before, after);
        if (lines.length === 0)
            continue;
        const decides = after.kind === 'work' || !view.work;
        const movesGoLine = after.kind === 'mod' && lines[0]?.directive === 'go';
        const raisesGoLine = (0,version/* older */.$L)((0,modfile/* goVersionOf */.aS)(before), (0,modfile/* goVersionOf */.aS)(after));
        explained.push({
            file: after.name,
            module: after.kind === 'mod' ? after.modulePath : undefined,
            line: lines.find(({ line }) => line)?.line ?? after.go?.line ?? 1,
            lines,
            removedSettings: [],
            ...(decides && (await buildEffects(before, after, view, governed))),
            language: movesGoLine ? await languageEffects(before, text, view) : undefined,
            oldPins: raisesGoLine ? await findOldPins(after, context) : undefined,
        });
    }
    return explained;
}
/** The parsers of YAML and TOML are loaded only here. */
async function findOldPins(file, context) {
    const { oldPins } = await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(292), __nccwpck_require__.e(965)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7965));
    return attempt(() => oldPins(file, context));
}
/** The effects of the file that decides the toolchain and GODEBUG for the modules in `views`. */
async function buildEffects(before, after, first, views) {
    const [from, to] = [(0,lines/* moduleToolchain */.my)(before).toolchain, (0,lines/* moduleToolchain */.my)(after).toolchain];
    let removedSettings = [];
    const godebug = await attempt(async () => {
        const binaries = [];
        for (const view of views)
            binaries.push(await view.binaries());
        const table = await first.godebugTable((0,modfile/* goVersionOf */.aS)(before));
        removedSettings = [...table.removed]
            .filter(([, minor]) => Number(from.version.minor) < minor && minor <= Number(to.version.minor))
            // A setting that Go 1.27 removed had changed by 1.26, so a go line of 1.26 did not set it.
            .filter(([name, minor]) => Number((0,modfile/* goVersionOf */.aS)(before).minor) < minor - 1 || before.godebug.has(name))
            .map(([name]) => name);
        return flips(binaries.flat(), before, after, table);
    });
    const toolchain = from.name === to.name ? undefined : { from: from.name, to: to.name };
    return { toolchain, godebug, removedSettings };
}
async function languageEffects(before, textBefore, view) {
    const [from, to] = [(0,modfile/* goVersionOf */.aS)(before), (0,modfile/* goVersionOf */.aS)(view.file)];
    const loops = perIteration(to) ? 'per-iteration' : 'shared';
    const compareFixes = async () => {
        const { now, atLine } = await view.fixes(from);
        // A higher go line only adds fixes. This also spares code that already uses the new language.
        if (now.length === 0 && (0,version/* older */.$L)(from, to))
            return [];
        // If a dependency forced the go line up, only the earlier requirements allow the earlier line.
        const floor = view.work ? undefined : (await view.floor()).go;
        const forced = floor !== undefined && (0,version/* older */.$L)(from, (0,version/* version */.rE)(floor));
        const earlier = await attempt(() => atLine(forced ? textBefore : undefined));
        if (isKnown(earlier))
            return countFixes(earlier, now);
        const total = (0,words/* plural */.LS)(now.length, 'fix', 'fixes');
        const unknown = `it offers ${total} in all, but cannot run at go ${from.text}: ${earlier.unknown}`;
        return { unknown };
    };
    return {
        loopVariables: perIteration(from) === perIteration(to) ? undefined : loops,
        fixes: (0,version/* sameLanguage */.zf)(from, to) ? undefined : await attempt(compareFixes),
        importersNeed: (0,version/* older */.$L)(to, version/* GO_1_21 */.Ni) ? undefined : to.text,
    };
}

// EXTERNAL MODULE: ./src/fix/plan/toolchain.ts
var plan_toolchain = __nccwpck_require__(2200);
// EXTERNAL MODULE: ./src/go/command.ts
var command = __nccwpck_require__(5619);
// EXTERNAL MODULE: ./src/go/ports.ts
var ports = __nccwpck_require__(1710);
// EXTERNAL MODULE: ./src/go/source.ts
var source = __nccwpck_require__(6401);
// EXTERNAL MODULE: ./src/select/decide.ts
var decide = __nccwpck_require__(5182);
// EXTERNAL MODULE: ./src/go/list.ts
var list = __nccwpck_require__(2784);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __nccwpck_require__(3659);
;// CONCATENATED MODULE: ./src/report/floor.ts
// How low a go line could go, as far as dependencies are concerned.




/** Windows limits the length of a command line. */
const PATHS_PER_COMMAND = 200;
/** Asks for the required modules by name, which works for vendored builds too, unlike "all". */
async function dependencyFloor(cmd, target) {
    const requires = cmd.module.file.requires.filter((modulePath) => /^\w/.test(modulePath));
    const binding = [];
    for (let i = 0; i < requires.length; i += PATHS_PER_COMMAND) {
        const paths = requires.slice(i, i + PATHS_PER_COMMAND);
        const fields = '-json=Path,Version,GoVersion,Error';
        const listed = await (0,list/* goList */.b0)(cmd, target, '-m', fields, ...paths);
        for (const { Path, Version, GoVersion, Error } of listed) {
            const go = (0,version/* parseVersion */.ot)((0,json/* textOf */.b6)(GoVersion));
            if (!go && (0,json/* isRecord */.u4)(Error))
                throw new base_error/* UserError */.yo((0,json/* textOf */.b6)(Error.Err));
            const name = [Path, Version].map(json/* textOf */.b6).filter(Boolean).join('@');
            if (go && !(0,version/* older */.$L)(go, version/* GO_1_21 */.Ni))
                binding.push({ go, name });
        }
    }
    const [highest] = binding.sort((a, b) => (0,version/* compare */.UD)(b.go, a.go));
    const setBy = binding.filter(({ go }) => go.text === highest?.go.text).map(({ name }) => name);
    return { go: highest?.go.text, setBy };
}

;// CONCATENATED MODULE: ./src/report/programs.ts
// A module's programs and library packages, and the packages that each of them links.





const FIELDS = '-json=ImportPath,Name,Dir,GoFiles,CgoFiles,DefaultGODEBUG';
/** Lists the programs that any of the targets builds, and then the library, if there is one. */
async function listBinaries(cmd, targets, workspace) {
    // The pattern also matches code that git ignores, such as Go files in node_modules.
    const moduleDirs = new Set(cmd.module.files.map((file) => external_node_path_default().dirname(file)));
    const packages = new Map();
    for (const target of targets) {
        // Without its dependencies, the go command can still list the module's own packages.
        const listed = await (0,list/* goList */.b0)(cmd, target, `${FIELDS},Deps,DepsErrors`, './...').catch(async () => (await (0,list/* goList */.b0)(cmd, target, '-find', FIELDS, './...')).map((pkg) => ({
            ...pkg,
            DepsErrors: [],
        })));
        for (const first of listed) {
            const [importPath, dir] = [(0,json/* textOf */.b6)(first.ImportPath), cmd.fromGoPath((0,json/* textOf */.b6)(first.Dir))];
            if (!moduleDirs.has(dir))
                continue;
            const pkg = packages.get(importPath) ?? {
                dir,
                first,
                deps: new Set(['runtime']),
                incomplete: false,
            };
            for (const dep of (0,json/* textsOf */.CB)(first.Deps))
                pkg.deps.add(dep);
            pkg.incomplete ||= 'DepsErrors' in first;
            packages.set(importPath, pkg);
        }
    }
    const linksOf = (roots) => (importPath) => roots.some(({ deps, incomplete }) => incomplete || deps.has(importPath));
    const mains = [...packages].filter(([, { first }]) => first.Name === 'main');
    const programs = mains.map(([importPath, pkg]) => ({
        importPath,
        listed: (0,json/* textOf */.b6)(pkg.first.DefaultGODEBUG),
        directives: directivesOf(pkg, workspace),
        links: linksOf([pkg]),
    }));
    const library = [...packages]
        .filter(([name, { first }]) => first.Name !== 'main' && !mains.some(([, m]) => m.deps.has(name)))
        .map(([, pkg]) => pkg);
    return library.length > 0 ? [...programs, { directives: [], links: linksOf(library) }] : programs;
}
function directivesOf({ dir, first }, workspace) {
    return [first.GoFiles, first.CgoFiles]
        .flatMap(json/* textsOf */.CB)
        .sort()
        .map((name) => external_node_path_default().join(dir, name))
        .flatMap((file) => (0,source/* readHeader */.ay)(file).debug.map((d) => ({ ...d, file: (0,files/* relative */.V8)(workspace, file) })));
}

;// CONCATENATED MODULE: ./src/report/module.ts
// What the report asks about one module. Each question is put to the go command once, if at all.













/** The job's toolchain, unless the module asks for a newer one. */
function toolchainOf({ file, work }, selection) {
    const decides = work ?? file;
    // Unless something else chose the job's toolchain, the go command would switch for this module.
    const held = selection.explicit || selection.setting || decides.path === selection.file?.path;
    const { toolchain } = selection;
    const suffices = held ? (0,decide/* builds */.GW)(toolchain.version, decides) : !(0,lines/* switchFrom */.XV)(toolchain, decides);
    return suffices ? selection : (0,lines/* moduleToolchain */.my)(decides);
}
/** Prepares the questions. Nothing is installed or run until one is asked. */
function viewModule(module, config) {
    const { context, installer, selection, options } = config;
    const { pathOnly } = selection;
    const chosen = toolchainOf(module, selection);
    const { toolchain, reason } = chosen;
    const native = (0,command/* defaultTarget */.z)(context, installer.platform);
    const commandFor = async (wanted) => (0,command/* goCommandFor */.P)(module, await installer.install(wanted), options.tags, context);
    const cmd = (0,collections/* once */.Oo)(() => commandFor({ ...chosen, pathOnly }));
    /** The gate's Go, unless that is too old for the go line `go`. */
    const fixCommand = async (go) => {
        const fixer = await (0,plan_toolchain/* fixToolchain */.D)(module, options.goVersion, selection, installer, context.log);
        if (!(0,version/* older */.$L)(fixer.toolchain.version, go))
            return commandFor(fixer);
        return (0,version/* older */.$L)(toolchain.version, go) ? commandFor({ toolchain: (0,version/* release */._r)(go), pathOnly }) : cmd();
    };
    const fixesNow = new Map();
    const headers = module.files.map(source/* readHeader */.ay);
    const cover = async (files) => {
        const command = await cmd();
        return (0,ports/* coveringPorts */.Gy)(command.build(native), await (0,ports/* listPorts */.jW)(command.go, context.env), files);
    };
    const targets = (0,collections/* once */.Oo)(() => cover(headers));
    const tableAt = (0,collections/* memoize */.Bj)(readGodebugTable);
    return {
        ...module,
        toolchain,
        reason,
        headers,
        /** The targets that cover the given files. */
        cover,
        targets,
        floor: (0,collections/* once */.Oo)(async () => dependencyFloor(await cmd(), native)),
        binaries: (0,collections/* once */.Oo)(async () => {
            if ((0,version/* older */.$L)(toolchain.version, version/* GO_1_21 */.Ni)) {
                throw new base_error/* UserError */.yo(`GODEBUG defaults need Go 1.21 or later, and this is ${toolchain.name}`);
            }
            return listBinaries(await cmd(), await targets().catch(() => [native]), context.workspace);
        }),
        /** The table of a toolchain that knows every setting up to the go line `go`. */
        async godebugTable(go = toolchain.version) {
            const command = (0,version/* older */.$L)(toolchain.version, (0,version/* language */.BH)(go)) ? fixCommand(go) : cmd();
            return tableAt((await command).go.goroot);
        },
        /** The fixes on offer now, and a way to list those at the go line `go` with the same Go. */
        async fixes(go) {
            const command = await fixCommand(go);
            const now = fixesNow.get(command.go.goroot) ?? listFixes(command, native);
            fixesNow.set(command.go.goroot, now);
            return {
                now: await now,
                atLine: (goMod) => listFixesAt(command, native, go, goMod),
            };
        },
    };
}

;// CONCATENATED MODULE: ./src/report/report.ts
// The compatibility report: what the go line means for each module, and what changing it does.











/** Builds the report. It changes nothing in the checkout. */
async function buildReport(config, findChanges) {
    const { context } = config;
    const { modules, broken } = (0,go_modules/* findModules */.th)(context);
    const views = modules.map((module) => viewModule(module, config));
    const reports = [];
    for (const view of views) {
        context.log.info(`Reporting on ${view.file.name}`);
        reports.push(await describe(view, context.workspace));
    }
    return {
        changes: findChanges &&
            (await attempt(async () => explainChanges(views, await findChanges(), context))),
        modules: reports,
        targets: await attempt(async () => {
            const [first] = views;
            if (!first)
                throw new base_error/* UserError */.yo('there is no go.mod at or below the working directory');
            return views.length === 1 ? first.targets() : first.cover(views.flatMap((v) => v.headers));
        }),
        unreadable: broken.map(({ error }) => error.message),
    };
}
async function describe(view, workspace) {
    const { file, work, toolchain } = view;
    const current = (0,version/* language */.BH)((0,modfile/* goVersionOf */.aS)(file));
    const family = (0,version/* language */.BH)(toolchain.version);
    // A release candidate cannot build a module that asks for its family's first release.
    const raised = toolchain.version.kind ? toolchain.version : (0,version/* release */._r)(family).version;
    const named = file.toolchain?.value;
    const binaries = await attempt(async () => {
        const [list, table] = [await view.binaries(), await view.godebugTable()];
        return list.map((b) => ({ name: b.importPath, defaults: defaultsOf(b, work ?? file, table) }));
    });
    const library = isKnown(binaries) ? binaries.find(({ name }) => !name) : undefined;
    return {
        path: file.modulePath,
        file: file.name,
        goLine: file.go?.value.text,
        toolchainLine: typeof named === 'object' ? named.name : named,
        language: current.text,
        toolchain: toolchain.name,
        reason: view.reason,
        files: oddFiles(view.headers, current, toolchain.version).map((odd) => ({
            ...odd,
            file: (0,files/* relative */.V8)(workspace, odd.file),
        })),
        programs: isKnown(binaries)
            ? binaries.flatMap(({ name, defaults }) => (name ? { importPath: name, defaults } : []))
            : binaries,
        library: library && { defaults: library.defaults },
        floor: await attempt(view.floor),
        targets: await attempt(view.targets),
        raise: (0,version/* older */.$L)(current, family) ? await raise(view, raised) : undefined,
    };
}
async function raise(view, to) {
    const now = view.work ?? view.file;
    const raised = (0,version/* older */.$L)((0,modfile/* goVersionOf */.aS)(now), to) ? { ...now, go: { value: to, line: 0 } } : now;
    return {
        to: to.text,
        loopVariablesChange: perIteration(to) !== perIteration((0,modfile/* goVersionOf */.aS)(view.file)),
        godebug: await attempt(async () => flips(await view.binaries(), now, raised, await view.godebugTable())),
        fixes: await attempt(async () => {
            const fixes = await view.fixes(to);
            const counts = countFixes(fixes.now, await fixes.atLine());
            return counts.map(({ analyzer, before, after }) => ({
                analyzer,
                now: before,
                raised: after,
            }));
        }),
    };
}

// EXTERNAL MODULE: ./src/select/select.ts + 2 modules
var select_select = __nccwpck_require__(1146);
;// CONCATENATED MODULE: ./src/cli/text.ts
// Documents as plain text.


const WIDTH = 100;
/** Wraps text after `lead`, with each further line indented by its width. */
function hang(lead, text) {
    const room = Math.max(40, WIDTH - lead.length);
    const lines = text.match(new RegExp(`\\S(.{0,${room - 2}}\\S)?(?= |$)|\\S+`, 'g')) ?? [];
    return (lead + lines.join(`\n${' '.repeat(lead.length)}`)).trimEnd();
}
function table(rows, columns) {
    const widths = Array.from({ length: columns - 1 }, (_, i) => rows.reduce((width, row) => Math.max(width, row[i]?.length ?? 0), 0));
    const line = (row) => hang(`  ${widths.map((w, i) => (row[i] ?? '').padEnd(w + 2)).join('')}`, row[columns - 1] ?? '');
    return rows.map(line).join('\n');
}
/** A table's links, each once, to go below it: a URL is too wide for a cell. */
function linkLines(texts) {
    const links = texts.flat().filter((span) => typeof span === 'object' && 'link' in span);
    return (0,collections/* unique */.Am)(links.map(({ text, link }) => `  ${text}: ${link}`)).sort();
}
function render(block) {
    if ('heading' in block) {
        const title = (0,base_document/* plainText */.wh)(block.heading);
        return block.level === 2 ? `${title}\n${'='.repeat(title.length)}` : title;
    }
    if ('paragraph' in block)
        return hang('  ', (0,base_document/* plainText */.wh)(block.paragraph));
    if ('list' in block)
        return block.list.map((item) => hang('  - ', (0,base_document/* plainText */.wh)(item))).join('\n');
    if ('fenced' in block)
        return block.fenced;
    if ('details' in block) {
        if (block.minor)
            return hang('  ', `${(0,base_document/* plainText */.wh)(block.details)} (see --json)`);
        return toText([{ heading: block.details, level: 2 }, ...block.blocks]);
    }
    const rows = [block.columns, ...block.rows.map((row) => row.map(base_document/* plainText */.wh))];
    const links = linkLines(block.rows.flat());
    return [table(rows, block.columns.length), ...(links.length > 0 ? ['', ...links] : [])].join('\n');
}
/** Renders a document for a terminal. */
function toText(blocks) {
    return blocks.map(render).join('\n\n');
}

;// CONCATENATED MODULE: ./src/cli/commands.ts
// The commands select, install and report.










function choose({ options, context, installer }) {
    return (0,select_select/* select */.L)(options.select, context, installer);
}
/** Prints the toolchain's name. */
async function selectCommand(invocation) {
    const selection = await choose(invocation);
    return { text: selection.toolchain.name, json: selectionOutputs(selection.toolchain, selection) };
}
/** Installs the toolchain, and any modules and tools, and prints its GOROOT. */
async function installCommand(invocation, { json }) {
    const { options, context, installer } = invocation;
    const { settings, env, host } = context;
    const selection = await choose(invocation);
    const go = await installer.install(selection);
    await finishSetup(options, { context, installer, go, pathOnly: selection.pathOnly });
    const { toolchain, goroot } = go;
    const paths = pathOutputs(goroot, (0,go_settings/* goDirs */.NF)(settings, env, host));
    return {
        text: goroot,
        json: {
            ...selectionOutputs(toolchain, selection),
            ...paths,
            ...(json && moduleOutputs(context)),
        },
    };
}
/** Prints the compatibility report. */
async function reportCommand(invocation, { base }) {
    const { options, context, installer } = invocation;
    // A --base that cannot be used ends the command, before any work is done.
    const sinceBase = base ? await (0,repository/* localChanges */.Pl)(context, base) : undefined;
    const event = (0,changes/* openChanges */.e)(context, options.githubToken);
    const findChanges = sinceBase
        ? () => Promise.resolve(sinceBase)
        : event.base
            ? event.find
            : undefined;
    const selection = await choose(invocation);
    const config = { options: options.fix, context, installer, selection };
    const report = await buildReport(config, findChanges);
    const targets = isKnown(report.targets) ? report.targets : [];
    return {
        text: toText(layOut(report)),
        json: { ...selectionOutputs(selection.toolchain, selection), ...report, targets },
    };
}


/***/ }),

/***/ 6058:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  V: () => (/* binding */ fixCommand)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __nccwpck_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __nccwpck_require__(7184);
// EXTERNAL MODULE: ./src/config/names.ts
var config_names = __nccwpck_require__(6234);
// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __nccwpck_require__(259);
// EXTERNAL MODULE: ./src/go/goroot.ts
var go_goroot = __nccwpck_require__(7030);
// EXTERNAL MODULE: ./src/base/json.ts
var base_json = __nccwpck_require__(3659);
;// CONCATENATED MODULE: ./src/fix/plan/analyzers.ts
// What is known of the analyzers, and turning fix-analyzers into flags that a toolchain takes.





/** One analyzer under two names: that of Go 1.26 and that of later releases. */
const RENAMES = [['waitgroup', 'waitgroupgo']];
/** The analyzers that the Go team has taken out of `go fix` since a release that has them. */
const WITHDRAWN = ['fmtappendf', 'omitzero'];
/** Names that only some releases have. One list can then serve every toolchain of a matrix. */
const NOT_IN_EVERY_RELEASE = [
    ...WITHDRAWN,
    ...['atomictypes', 'embedlit', 'errorsastype', 'slicesbackward', 'unsafefuncs'],
];
function isWithdrawn(analyzer) {
    return WITHDRAWN.includes(analyzer);
}
function editsOnlyComments(analyzer) {
    return analyzer === 'buildtag' || analyzer === 'plusbuild';
}
/** Whether a fix that compiles could still change what the program does. */
function mayChangeBehavior(analyzer) {
    return !editsOnlyComments(analyzer) && analyzer !== 'any' && analyzer !== 'forvar';
}
/** The name that does not change with the toolchain, for a baseline. */
function canonicalName(analyzer) {
    return RENAMES.find((names) => names.includes(analyzer))?.at(-1) ?? analyzer;
}
/** The analyzers among the flags that a fix tool prints for `-flags`. */
function parseAnalyzers(json) {
    return (0,base_json/* recordsOf */.M$)((0,base_json/* parseJson */.qF)(json))
        .filter(({ Name, Usage }) => (0,base_json/* textOf */.b6)(Usage).replaceAll('"', '') === `enable ${(0,base_json/* textOf */.b6)(Name)} analysis`)
        .map(({ Name }) => (0,base_json/* textOf */.b6)(Name));
}
/** Asks a toolchain for its analyzers. */
async function listAnalyzers({ goroot, toolchain }, env) {
    const args = ['tool', 'fix', '-flags'];
    const { status, stdout, stderr } = await (0,go_goroot/* runGo */.aC)(goroot, args, goroot, (0,go_goroot/* plain */.pj)(env));
    if (status !== 0)
        throw new base_error/* UserError */.yo(`${toolchain.name} cannot list its analyzers: ${stderr}`);
    return parseAnalyzers(stdout);
}
/** Applies `option`, a list like "any rangeint" or "-omitzero", to the analyzers that `owner` has. */
function chooseAnalyzers(list, known, owner, option) {
    const notes = [];
    const resolve = (name, mayLack = false) => {
        const found = known.find((candidate) => canonicalName(candidate.toLowerCase()) === canonicalName(name));
        if (found)
            return [found];
        const inOtherReleases = NOT_IN_EVERY_RELEASE.includes(name);
        const lacks = `${option}: ${owner} has no analyzer ${(0,words/* quote */.hD)(name)}`;
        const hint = inOtherReleases ? '' : (0,words/* didYouMean */.au)(name, known);
        if (!mayLack && !inOtherReleases) {
            throw new base_error/* UserError */.yo(`${lacks}.${hint} Write NAME to run one or -NAME to skip it, of: ${known.join(', ')}.`);
        }
        notes.push({ level: 'notice', message: `${lacks}; skipped.${hint}` });
        return [];
    };
    const wanted = list.filter((name) => !name.startsWith('-') && name !== 'all');
    // What is turned off need not be there, as long as it looks like a name.
    const off = (0,collections/* unique */.Am)(list
        .filter((name) => name.startsWith('-'))
        .flatMap((n) => resolve(n.slice(1), /^-\w+$/.test(n))));
    const named = (0,collections/* unique */.Am)(wanted.flatMap((name) => resolve(name)));
    const onlyNamed = wanted.length > 0 && !list.includes('all');
    const enabled = (onlyNamed ? named : known).filter((name) => !off.includes(name)).sort();
    if (enabled.length === 0) {
        throw new base_error/* UserError */.yo(`${option} leaves ${owner} nothing to run. Name an analyzer it has.`);
    }
    const flags = onlyNamed
        ? enabled.map((name) => `-${name}`)
        : off.sort().map((n) => `-${n}=false`);
    return { flags, enabled, notes };
}

;// CONCATENATED MODULE: ./src/fix/output/analyzers.ts
// What a reviewer should know about each analyzer's fixes.




const NOTHING = 'This does not change behavior.';
const LOOK_OUT_FOR = {
    any: NOTHING,
    atomictypes: 'Check that no value with such a field is copied or encoded.',
    buildtag: NOTHING,
    embedlit: 'Check that every field keeps its value.',
    errorsastype: 'Check that the error variable is not needed after the if.',
    fmtappendf: 'An empty result becomes nil.',
    forvar: NOTHING,
    hostport: 'A host that already has brackets, such as [::1], gets a second pair.',
    inline: 'Check that arguments run in the same order, and that no embedded field is renamed.',
    mapsloop: 'Check that no caller tells a nil map from an empty one.',
    minmax: 'Each operand is now evaluated once, which matters if it is a call.',
    newexpr: 'Check the type of each new pointer, and delete helpers that are no longer used.',
    omitzero: 'Schema generators and other encoders may read the omitempty that is removed.',
    plusbuild: 'Go 1.16 and older read only the lines that are removed.',
    rangeint: 'A loop variable that is read after the loop ends one lower.',
    reflecttypefor: 'The operand is no longer evaluated, and its type may differ between systems.',
    slicesbackward: 'Check loops that change the slice, or whose index is read afterwards.',
    slicescontains: 'The value to find is now evaluated once, and comments in the loop are lost.',
    slicessort: 'The slice is now evaluated once, which matters if it is a call.',
    stditerators: 'Check loops that change what they iterate over.',
    stringsbuilder: 'Check that every use of the string comes after the last addition to it.',
    stringscut: 'Check what happens when the separator is absent, and that no new name is shadowed.',
    stringscutprefix: 'Check that the new variables hide no others.',
    stringsseq: 'The parts are now made one at a time, so a loop must not change the bytes it splits.',
    testingcontext: 'The context now ends after the deferred calls, so none may wait for it.',
    unsafefuncs: 'Check that each pointer stays within its object.',
    waitgroupgo: 'Done is now called however the function returns.',
};
const PASSES = 'https://pkg.go.dev/golang.org/x/tools/go/analysis/passes';
/** One sentence and the upstream documentation, for an analyzer of `go fix`. */
function guideTo(analyzer) {
    const name = canonicalName(analyzer);
    const advice = Object.hasOwn(LOOK_OUT_FOR, name) ? LOOK_OUT_FOR[name] : undefined;
    const hasOwnPage = ['buildtag', 'hostport', 'inline'].includes(name);
    const url = `${PASSES}/${hasOwnPage ? name : `modernize#hdr-Analyzer_${name}`}`;
    return advice === undefined ? undefined : { advice, url };
}
/** "a.go:3" for each fix that removes a comment. */
function commentPlaces(fixes, root) {
    const removing = fixes.filter(({ removesComment }) => removesComment);
    return removing.map(({ file, line }) => `${(0,base_files/* relative */.V8)(root, file)}:${line}`);
}
/** The message of a commit with these fixes of one analyzer. */
function commitMessage(analyzer, fixes, root) {
    const files = (0,words/* plural */.LS)((0,collections/* unique */.Am)(fixes.map(({ file }) => file)).length, 'file');
    const guide = guideTo(analyzer);
    const comments = (0,words/* shortList */.pg)(commentPlaces(fixes, root), 20);
    return [
        `go fix: apply ${analyzer} (${(0,words/* plural */.LS)(fixes.length, 'fix', 'fixes')} in ${files})`,
        guide && `${guide.advice}\n${guide.url}`,
        comments && `Comments were removed at ${comments}.`,
    ]
        .filter(Boolean)
        .join('\n\n');
}

;// CONCATENATED MODULE: ./src/fix/output/describe.ts
// The verdict in words, for logs, annotations and summaries alike.






/** "2 files". */
function filesWith(findings) {
    return (0,words/* plural */.LS)((0,collections/* unique */.Am)(findings.map(({ file }) => file)).length, 'file');
}
/** "3 findings in 2 files". `applied` are the fixes that a command has just made. */
function outcome(verdict, applied = []) {
    const { result, findings, patch, packages, written } = verdict;
    const nothing = applied.length > 0 ? 'nothing more to change' : 'nothing to change';
    const broken = patch.withheld.filter(({ reason }) => reason === 'compile').length;
    const dropped = patch.withheld.length - broken;
    return [
        applied.length > 0 &&
            `applied ${(0,words/* plural */.LS)(applied.length, 'fix', 'fixes')} in ${filesWith(applied)}`,
        result === 'error' && 'could not check everything',
        result === 'clean' && (packages?.changed === 0 ? 'no Go package changed' : nothing),
        findings.length > 0 && `${(0,words/* plural */.LS)(findings.length, 'finding')} in ${filesWith(findings)}`,
        written && 'the fixes are applied',
        broken > 0 && `${(0,words/* plural */.LS)(broken, 'fix', 'fixes')} withheld for not compiling`,
        dropped > 0 && `${(0,words/* plural */.LS)(dropped, 'fix', 'fixes')} withheld that the Go team no longer makes`,
    ]
        .filter(Boolean)
        .join('; ');
}
/** What was checked, and what did not count. */
function extent(verdict) {
    const { result, modules, packages, targets, skipped, toolchains } = verdict;
    const { tolerated, onOldLines, ignored } = verdict;
    const verb = result === 'error' ? 'Tried' : 'Checked';
    const what = packages
        ? `${(0,words/* withCommas */.rX)(packages.changed)} of ${(0,words/* plural */.LS)(packages.total, 'package')}`
        : (0,words/* plural */.LS)(modules, 'module');
    const names = (list) => list.map(platform/* platformName */.$r).join(', ');
    return [
        targets.length > 0
            ? `${verb} ${what} for ${names(targets)} with ${toolchains.join(', ')}.`
            : packages && `${what} changed.`,
        skipped.length > 0 && `Skipped ${names(skipped)}: no packages.`,
        tolerated > 0 && `The baseline tolerates ${(0,words/* plural */.LS)(tolerated, 'finding')}.`,
        onOldLines > 0 && `Left out ${(0,words/* plural */.LS)(onOldLines, 'finding')} on unchanged lines.`,
        ignored > 0 && `Comments ignore ${(0,words/* plural */.LS)(ignored, 'finding')}.`,
    ]
        .filter(Boolean)
        .join(' ');
}
/** A finding's message, with its targets where there is more than one to choose from. */
function findingText({ message, targets, objectors }, verdict) {
    if (verdict.targets.length === 1)
        return message;
    const objection = objectors.length > 0 ? `; not reported for ${objectors.join(', ')}` : '';
    return `${message} (${targets.join(', ')}${objection})`;
}
/** One line for each finding. */
function findingLines(verdict, workspace) {
    return verdict.findings.map((f) => `${(0,base_files/* relative */.V8)(workspace, f.file)}:${f.line} [${f.analyzer}] ${findingText(f, verdict)}`);
}
/** The findings of each analyzer, the busiest first. */
function byAnalyzer(findings) {
    return [...(0,collections/* groupBy */.$z)(findings, ({ analyzer }) => analyzer)].sort(([a, x], [b, y]) => y.length - x.length || (0,collections/* byText */.z4)(a, b));
}
/** Each analyzer's count, what to look out for, and its documentation. */
function analyzerLines(findings) {
    return byAnalyzer(findings).flatMap(([analyzer, group]) => {
        const guide = guideTo(analyzer);
        const count = `${(0,words/* withCommas */.rX)(group.length).padStart(5)} ${analyzer}`;
        return guide ? [`${count}: ${guide.advice}`, `      ${guide.url}`] : count;
    });
}
/** What to do after a write. */
function appliedLines(applied, workspace) {
    const places = commentPlaces(applied, workspace);
    return [
        ...(places.length > 0 ? [`Fixes removed comments at ${places.join(', ')}.`] : []),
        `Changed ${filesWith(applied)}. Run the tests: a fix can change behavior.`,
    ];
}
/** The withheld fixes that get a warning each. Those of withdrawn analyzers share one notice. */
function withheldToWarnOf({ patch }) {
    return patch.withheld.filter(({ reason }) => reason !== 'withdrawn');
}
/** Why a fix is withheld, and the ways out. */
function withheldText({ finding, reason, target, error }, context) {
    const { file, line, analyzer, message } = finding;
    return [
        `${(0,base_files/* relative */.V8)(context.workspace, file)}:${line} [${analyzer}] ${message}`,
        reason === 'compile'
            ? `This fix does not compile for ${target}, so it does not count:\n${error}`
            : "The Go team's current analyzers no longer make this fix, so it does not count.",
        `Change the code by hand, or put "//lint:ignore ${analyzer} REASON" above it,`,
        `or add -${analyzer} to ${(0,config_names/* optionName */.f)(context, 'fix-analyzers')}. Plain go fix would apply it.`,
    ].join('\n');
}
/** A problem's message, with its targets. */
function problemText({ message, targets }) {
    return targets.length > 0 ? `${targets.join(', ')}: ${message}` : message;
}
/** Why a file was not looked at, and what would cover it. */
function uncheckedText({ why, remedy }) {
    return remedy ? `${why}; ${remedy}` : why;
}
/** One line for each file that was not looked at. */
function uncheckedLines({ unchecked }, workspace) {
    return unchecked.map((one) => `${relative(workspace, one.file)} (${uncheckedText(one)})`);
}

// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __nccwpck_require__(3027);
// EXTERNAL MODULE: ./src/config/settingsfile.ts
var settingsfile = __nccwpck_require__(6763);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __nccwpck_require__(4006);
var picomatch_default = /*#__PURE__*/__nccwpck_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/fix/judge/ignore.ts
// Comments that turn findings off: golangci-lint's //nolint and Staticcheck's //lint:ignore.


/** golangci-lint runs these under govet. Its modernize has the others. */
const IN_GOVET = ['buildtag', 'hostport', 'inline'];
/** Whether a file is worth parsing for such comments. */
function mayIgnore(source) {
    return source.includes('nolint') || source.includes('//lint:');
}
/** Whether a comment is a //nolint for every linter, or for one that has this analyzer. */
function isNolint(comment, analyzer) {
    const text = comment.replace(/^[/ ]+/, '');
    if (/^nolint(?: |$|:all)/.test(text))
        return true;
    if (!text.startsWith('nolint:'))
        return false;
    const [list = ''] = text.slice('nolint:'.length).split('//');
    const linters = ['all', 'modernize', ...(IN_GOVET.includes(analyzer) ? ['govet'] : [])];
    return list.split(',').some((name) => linters.includes(name.trim().toLowerCase()));
}
function nolintLines(comments, analyzer) {
    let furthest = 0;
    const ranges = comments
        .filter(({ text }) => isNolint(text, analyzer))
        // Ranges nest. Carrying the furthest end along lets one binary search answer for them all.
        .map(({ firstLine, lastLine }) => ({
        firstLine,
        to: (furthest = Math.max(furthest, lastLine)),
    }));
    return (line) => line <= (ranges[(0,collections/* binarySearch */.El)(ranges, (r) => r.firstLine > line) - 1]?.to ?? 0);
}
/**
 * Whether a comment is a //lint:COMMAND, with a reason, for an analyzer. A name may be in any case.
 * A glob may not, since `ST*` is written for Staticcheck's style checks and not for stringsbuilder.
 */
function isLint(comment, command, analyzer) {
    const [, found, list = ''] = /^\/\/lint:(\S+) (\S+) +\S/.exec(comment) ?? [];
    const matches = (pattern) => pattern.toLowerCase() === analyzer.toLowerCase() ||
        (/^[\w*?[\]^-]{1,100}$/.test(pattern) && picomatch_default().isMatch(analyzer, pattern));
    return found === command && list.split(',').some(matches);
}
/** Returns a test of whether a file's comments turn off an analyzer at a line, counted from 1. */
function ignoredBy(comments) {
    const above = (0,collections/* groupBy */.$z)(comments, ({ nodeLine }) => nodeLine);
    const nolint = (0,collections/* memoize */.Bj)((analyzer) => nolintLines(comments, analyzer));
    const inWholeFile = (0,collections/* memoize */.Bj)((analyzer) => comments.some(({ text }) => isLint(text, 'file-ignore', analyzer)));
    return (line, analyzer) => nolint(analyzer)(line) ||
        inWholeFile(analyzer) ||
        (above.get(line) ?? []).some(({ text }) => isLint(text, 'ignore', analyzer));
}

;// CONCATENATED MODULE: ./src/fix/run/model.ts
// What the gate finds, and the runs that find it. Paths are absolute.

/** The files that the fixes of some findings change. */
function editedBy(findings) {
    return (0,collections/* unique */.Am)(findings.flatMap(({ edits }) => edits.map(({ file }) => file)));
}
/** The files that a run checked. After a problem, none can be relied on. */
function checkedBy({ plan, packages, problems }) {
    if (problems.length > 0)
        return [];
    return packages.flatMap(({ files }) => files).filter((file) => plan.files.has(file));
}
/** Whether a run had anything to work on. */
function hadWork({ packages, problems }) {
    return packages.length + problems.length > 0;
}

;// CONCATENATED MODULE: ./src/fix/judge/merge.ts
// Putting the targets' results together.


/** Counts each finding once, with the targets that report it and those that do not. */
function mergeFindings(runs) {
    const reports = (0,collections/* groupBy */.$z)(runs.flatMap(({ findings }) => findings), ({ key }) => key);
    // A target that could not check everything is silent, not opposed.
    const checkers = (0,collections/* groupBy */.$z)(runs.flatMap((run) => checkedBy(run).map((file) => ({ file, target: run.targetName }))), ({ file }) => file);
    return Array.from(reports.values(), (same) => {
        const [first] = same;
        const variants = (0,collections/* groupBy */.$z)(same, ({ edits }) => JSON.stringify(edits)).values();
        const alternatives = Array.from(variants, ([{ edits }]) => edits).slice(1);
        const targets = (0,collections/* unique */.Am)(same.flatMap((finding) => finding.targets));
        const others = (0,collections/* unique */.Am)((checkers.get(first.file) ?? []).map(({ target }) => target));
        const objectors = others.filter((target) => !targets.includes(target));
        return { ...first, alternatives, targets, objectors };
    }).sort((a, b) => (0,collections/* byText */.z4)(a.file, b.file) || a.line - b.line || (0,collections/* byText */.z4)(a.key, b.key));
}
/** Counts each problem once, with the targets that have it. */
function mergeProblems(problems) {
    return Array.from((0,collections/* groupBy */.$z)(problems, ({ message }) => message).values(), (same) => ({
        ...same[0],
        targets: (0,collections/* unique */.Am)(same.flatMap(({ targets }) => targets)),
    })).sort((a, b) => (0,collections/* byText */.z4)(a.message, b.message));
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./node_modules/strip-json-comments/index.js
const singleComment = Symbol('singleComment');
const multiComment = Symbol('multiComment');

const stripWithoutWhitespace = () => '';

// Replace all characters except ASCII spaces, tabs and line endings with regular spaces to ensure valid JSON output.
const stripWithWhitespace = (string, start, end) => string.slice(start, end).replace(/[^ \t\r\n]/g, ' ');

const isEscaped = (jsonString, quotePosition) => {
	let index = quotePosition - 1;
	let backslashCount = 0;

	while (jsonString[index] === '\\') {
		index -= 1;
		backslashCount += 1;
	}

	return Boolean(backslashCount % 2);
};

function stripJsonComments(jsonString, {whitespace = true, trailingCommas = false} = {}) {
	if (typeof jsonString !== 'string') {
		throw new TypeError(`Expected argument \`jsonString\` to be a \`string\`, got \`${typeof jsonString}\``);
	}

	const strip = whitespace ? stripWithWhitespace : stripWithoutWhitespace;

	let isInsideString = false;
	let isInsideComment = false;
	let offset = 0;
	let buffer = '';
	let result = '';
	let commaIndex = -1;

	for (let index = 0; index < jsonString.length; index++) {
		const currentCharacter = jsonString[index];
		const nextCharacter = jsonString[index + 1];

		if (!isInsideComment && currentCharacter === '"') {
			// Enter or exit string
			const escaped = isEscaped(jsonString, index);
			if (!escaped) {
				isInsideString = !isInsideString;
			}
		}

		if (isInsideString) {
			continue;
		}

		if (!isInsideComment && currentCharacter + nextCharacter === '//') {
			// Enter single-line comment
			buffer += jsonString.slice(offset, index);
			offset = index;
			isInsideComment = singleComment;
			index++;
		} else if (isInsideComment === singleComment && currentCharacter + nextCharacter === '\r\n') {
			// Exit single-line comment via \r\n
			index++;
			isInsideComment = false;
			buffer += strip(jsonString, offset, index);
			offset = index;
			continue;
		} else if (isInsideComment === singleComment && currentCharacter === '\n') {
			// Exit single-line comment via \n
			isInsideComment = false;
			buffer += strip(jsonString, offset, index);
			offset = index;
		} else if (!isInsideComment && currentCharacter + nextCharacter === '/*') {
			// Enter multiline comment
			buffer += jsonString.slice(offset, index);
			offset = index;
			isInsideComment = multiComment;
			index++;
			continue;
		} else if (isInsideComment === multiComment && currentCharacter + nextCharacter === '*/') {
			// Exit multiline comment
			index++;
			isInsideComment = false;
			buffer += strip(jsonString, offset, index + 1);
			offset = index + 1;
			continue;
		} else if (trailingCommas && !isInsideComment) {
			if (commaIndex !== -1) {
				if (currentCharacter === '}' || currentCharacter === ']') {
					// Strip trailing comma
					buffer += jsonString.slice(offset, index);
					result += strip(buffer, 0, 1) + buffer.slice(1);
					buffer = '';
					offset = index;
					commaIndex = -1;
				} else if (currentCharacter !== ' ' && currentCharacter !== '\t' && currentCharacter !== '\r' && currentCharacter !== '\n') {
					// Hit non-whitespace following a comma; comma is not trailing
					buffer += jsonString.slice(offset, index);
					offset = index;
					commaIndex = -1;
				}
			} else if (currentCharacter === ',') {
				// Flush buffer prior to this point, and save new comma index
				result += buffer + jsonString.slice(offset, index);
				buffer = '';
				offset = index;
				commaIndex = index;
			}
		}
	}

	const remaining = (isInsideComment === singleComment)
		? strip(jsonString, offset)
		: jsonString.slice(offset);

	return result + buffer + remaining;
}

;// CONCATENATED MODULE: ./src/fix/judge/baseline.ts
// The baseline file: how many findings are tolerated, per file and analyzer. It has no line numbers, so
// edits elsewhere in a file do not disturb it.







const VERSION = 1;
/** What identifies a count. */
function keyOf({ file, analyzer }) {
    return `${file}\0${canonicalName(analyzer)}`;
}
/** Moves counts from old names to new ones. A count that the new name already has stays. */
function followRenames(allowances, renames) {
    const present = new Set(allowances.map(keyOf));
    return allowances.map((entry) => {
        const moved = { ...entry, file: renames.get(entry.file) ?? entry.file };
        return present.has(keyOf(moved)) ? entry : moved;
    });
}
/** Parses a baseline file. `name` is what messages call it. */
function parseBaseline(bytes, name) {
    const damaged = (cause) => new base_error/* UserError */.yo(`The baseline ${name} is damaged: ${cause}. Restore it from git, or delete it and write it anew.`);
    const text = (0,base_files/* decode */.D4)(bytes);
    let json;
    try {
        json = (0,base_json/* parseJson */.qF)(stripJsonComments(text, { trailingCommas: true }));
    }
    catch (error) {
        if (/^<{7} /m.test(text))
            throw damaged('it has merge conflict markers');
        throw damaged(text.trim() ? `it is not JSON (${(0,base_error/* messageOf */.bD)(error)})` : 'it is empty');
    }
    if ((0,base_json/* isRecord */.u4)(json) && typeof json.version === 'number' && json.version > VERSION) {
        throw new base_error/* UserError */.yo(`The baseline ${name} has version ${json.version}. Update this action.`);
    }
    if (!(0,base_json/* isRecord */.u4)(json) || json.version !== VERSION || !(0,base_json/* isRecord */.u4)(json.findings)) {
        throw damaged(`it needs "version": ${VERSION} and an object "findings"`);
    }
    // The first release wrote no targets, and skips them when it reads.
    const field = (value, key) => (0,base_json/* isRecord */.u4)(value) && Object.hasOwn(value, key) ? value[key] : undefined;
    const [usual, exceptions] = [field(json.targets, 'default'), field(json.targets, 'files')];
    return Object.entries(json.findings).flatMap(([file, counts]) => {
        if (!(0,base_json/* isRecord */.u4)(counts))
            throw damaged(`${(0,words/* quote */.hD)(file)} needs an object of counts`);
        return Object.entries(counts).map(([analyzer, count]) => {
            if (typeof count === 'number' && Number.isSafeInteger(count) && count >= 0) {
                const seenBy = (0,base_json/* textsOf */.CB)(field(field(exceptions, file), analyzer) ?? usual).filter(Boolean);
                return { file, analyzer, count, seenBy };
            }
            throw damaged(`the count of ${(0,words/* quote */.hD)(analyzer)} in ${(0,words/* quote */.hD)(file)} is not a whole number`);
        });
    });
}
/** The text of a baseline, sorted so that it changes only where the counts do. */
function formatBaseline(allowances) {
    const sorted = allowances.toSorted((a, b) => (0,collections/* byText */.z4)(keyOf(a), keyOf(b)));
    const table = (entries, value) => Object.fromEntries(Array.from((0,collections/* groupBy */.$z)(entries, ({ file }) => file), ([file, group]) => [
        file,
        Object.fromEntries(group.map((e) => [canonicalName(e.analyzer), value(e)])),
    ]));
    const alike = [...(0,collections/* groupBy */.$z)(sorted, ({ seenBy }) => seenBy.join()).values()];
    const usual = alike.sort((a, b) => b.length - a.length)[0]?.[0].seenBy ?? [];
    const exceptions = sorted.filter(({ seenBy }) => seenBy.join() !== usual.join());
    const files = exceptions.length > 0 ? table(exceptions, ({ seenBy }) => seenBy) : undefined;
    const targets = usual.length > 0 || files ? { default: usual, files } : undefined;
    const findings = table(sorted, ({ count }) => count);
    return `${JSON.stringify({ version: VERSION, findings, targets }, null, 2)}\n`;
}

;// CONCATENATED MODULE: ./src/fix/judge/compare.ts
// Comparing a run's findings with the baseline.




/** What the first release called findings in a package whose //line directives it could not follow. */
const UNNAMED = 'fix';
/** The counts that one baseline raises above those of another. */
function raisedCounts(before, after) {
    const counts = new Map(before.map((entry) => [keyOf(entry), entry.count]));
    return after
        .map((entry) => ({ ...entry, count: counts.get(keyOf(entry)) ?? 0, now: entry.count }))
        .filter(({ count, now }) => now > count);
}
/** Compares a run's findings with a baseline. */
function compareWithBaseline(findings, { allowances, root, coverageOf }) {
    const allowed = new Map(allowances.map((entry) => [keyOf(entry), entry]));
    const placeOf = (finding) => {
        const file = (0,base_files/* relative */.V8)(root, finding.file);
        const analyzer = allowed.has(keyOf({ file, analyzer: UNNAMED })) ? UNNAMED : finding.analyzer;
        return { file, analyzer };
    };
    const groups = (0,collections/* groupBy */.$z)(findings, (finding) => keyOf(placeOf(finding)));
    for (const [key, [first]] of groups) {
        if (!allowed.has(key))
            allowed.set(key, { ...placeOf(first), count: 0, seenBy: [] });
    }
    const result = { excess: [], rose: [], fell: [], unconfirmed: [], updated: [] };
    for (const [key, entry] of allowed) {
        const found = groups.get(key) ?? [];
        const change = { ...entry, now: found.length };
        const coverage = coverageOf(external_node_path_default().join(root, entry.file), entry.analyzer);
        const seesAll = entry.count === 0 || seesAllOf(entry, change.now, coverage);
        if (change.now > entry.count)
            result.rose.push(change);
        else if (change.now < entry.count && seesAll)
            result.fell.push(change);
        else if (change.now < entry.count && coverage !== 'removed' && coverage.targets.length > 0) {
            result.unconfirmed.push(change);
        }
        const count = seesAll ? change.now : Math.max(change.now, entry.count);
        const seenBy = seesAll ? reportingTargets(found) : together(entry.seenBy, found);
        if (count > 0)
            result.updated.push({ ...entry, count, seenBy });
    }
    const risen = new Set(result.rose.flatMap((entry) => groups.get(keyOf(entry)) ?? []));
    result.excess = findings.filter((finding) => risen.has(finding));
    return result;
}
/** Whether a run would have seen every finding that an entry counts. */
function seesAllOf({ count, seenBy }, now, coverage) {
    if (coverage === 'removed')
        return true;
    const { targets, wholePackage } = coverage;
    if (seenBy.length === 0)
        return targets.length > 0 && (wholePackage || now >= count);
    return seenBy.some((item) => item.split(' ').every((target) => targets.includes(target)));
}
/** The targets that report all of these findings, or if none does, all that report any. */
function reportingTargets(findings) {
    const all = (0,collections/* unique */.Am)(findings.flatMap(({ targets }) => targets)).sort();
    const alone = all.filter((target) => findings.every(({ targets }) => targets.includes(target)));
    return alone.length > 0 ? alone : [all.join(' ')];
}
/** Another target's findings may be other ones, so from now on it takes both to lower the count. */
function together(seenBy, found) {
    const [also] = found.length > 0 ? reportingTargets(found) : [];
    if (!also)
        return seenBy;
    return (0,collections/* unique */.Am)(seenBy.map((item) => (0,collections/* unique */.Am)(`${item} ${also}`.split(' ')).sort().join(' ')));
}

;// CONCATENATED MODULE: ./src/fix/judge/filter.ts
// Which findings count: those beyond the baseline and, under fix-only-new, on changed lines.


/**
 * Sorts findings. None that is dropped counts. A baseline leaves out fixes that do not compile, but
 * has those that upstream's word withholds, so it means the same with and without fix-unsafe.
 */
function applyRules(all, rules, { withheld, noOps } = { withheld: [], noOps: [] }) {
    const without = (findings, gone) => {
        const keys = new Set(gone.map(({ key }) => key));
        return findings.filter(({ key }) => !keys.has(key));
    };
    const broken = withheld.filter(({ reason }) => reason === 'compile').map((one) => one.finding);
    const real = without(all, noOps.concat(broken));
    const baseline = rules.baseline && compareWithBaseline(real, rules.baseline);
    const offered = (findings) => without(findings, withheld.map(({ finding }) => finding));
    const excess = offered(baseline?.excess ?? real);
    const findings = excess.filter((f) => rules.onlyNew?.isNew(f.file, f.line, f.endLine) ?? true);
    const tolerated = offered(real).length - excess.length;
    return { findings, tolerated, onOldLines: excess.length - findings.length, baseline };
}
/** The findings on old lines that help to raise a count above the baseline, for one on a new line. */
function sharingCounts({ findings, baseline }) {
    const [keys, counts] = [new Set(findings.map(({ key }) => key)), new Set(findings.map(keyOf))];
    return (baseline?.excess ?? []).filter((one) => !keys.has(one.key) && counts.has(keyOf(one)));
}

;// CONCATENATED MODULE: ./src/fix/patch/edits.ts
// Putting the edits of several fixes together. When two fixes overlap, `go fix` changes nothing in
// their package, however often it is run. This applies the fixes that fit together.

/** Takes each fix in turn unless it overlaps an earlier one. `clashes` are those pairs' analyzers. */
function mergeFixes(findings) {
    const merged = new Map();
    const clashes = [];
    const skipped = new Set();
    const place = (edit) => {
        const list = merged.get(edit.file) ?? [];
        merged.set(edit.file, list);
        const at = (0,collections/* binarySearch */.El)(list, (other) => other.end > edit.start);
        let twin = list[at];
        // Several fixes may insert the same import at one point, perhaps among other insertions.
        for (let i = at - 1; !same(twin, edit) && list[i]?.end === edit.start; i--)
            twin = list[i];
        const next = list[at];
        const isNew = !same(twin, edit);
        return { list, at, isNew, blocker: isNew && next && next.start < edit.end ? next : undefined };
    };
    for (const finding of findings) {
        const { analyzer, edits } = finding;
        const blocker = edits.map((edit) => place(edit).blocker).find(Boolean);
        if (blocker) {
            clashes.push([blocker.analyzer, analyzer]);
            skipped.add(finding);
            continue;
        }
        for (const edit of edits) {
            const { list, at, isNew } = place(edit);
            if (isNew)
                list.splice(at, 0, { ...edit, analyzer });
        }
    }
    return { merged, clashes, skipped };
}
function same(a, b) {
    return a?.start === b.start && a.end === b.end && a.text === b.text;
}
/** A file's text after some edits, which are in order and do not overlap. */
function applyEdits(bytes, edits) {
    const kept = (from = 0, to) => bytes.toString('utf8', from, to);
    const pieces = edits.map((edit, i) => kept(edits[i - 1]?.end, edit.start) + edit.text);
    return pieces.join('') + kept(edits.at(-1)?.end);
}

// EXTERNAL MODULE: ./src/fix/run/sources.ts
var run_sources = __nccwpck_require__(4435);
;// CONCATENATED MODULE: ./src/fix/patch/link.ts
// Which lines of a patch belong to which finding. A finding's edits come before imports are tidied
// and the file is formatted, so they do not say this directly.


/** Union-find, without recursion. */
class DisjointSets {
    #parent = new Map();
    root(item) {
        const path = [];
        for (let up; (up = this.#parent.get(item)) !== undefined; item = up)
            path.push(item);
        for (const below of path)
            this.#parent.set(below, item);
        return item;
    }
    join(a, b) {
        const [x, y] = [this.root(a), this.root(b)];
        if (x !== y)
            this.#parent.set(x, y);
    }
}
/** The changes on the lines of an edit, or, for inserted lines, right beside them. */
function touching(edit, changes, { lineAt }) {
    const first = lineAt(edit.start);
    const last = lineAt(Math.max(edit.start, edit.end - 1));
    const from = (0,collections/* binarySearch */.El)(changes, ({ start, end }) => end > first || start >= first);
    const to = (0,collections/* binarySearch */.El)(changes, ({ start, end }) => start > last + (start === end ? 1 : 0));
    return changes.slice(from, to);
}
function onlySpacing({ removed, added }) {
    return removed.join('').replace(/\s/g, '') === added.join('').replace(/\s/g, '');
}
/** Gives each finding its changes, and groups the changes so that each group can be applied alone. */
function link_link(findings, rewrites, sources, outlineOf) {
    const sets = new DisjointSets();
    const owned = new Set();
    const shown = new Map(findings.map(({ key }) => [key, new Set()]));
    const edits = findings.flatMap((finding) => finding.edits.map((edit) => ({ finding, edit })));
    const editsByFile = (0,collections/* groupBy */.$z)(edits, ({ edit }) => edit.file);
    const assign = (finding, change) => {
        sets.join(finding, change);
        owned.add(change);
    };
    for (const { file, changes, dropped } of rewrites) {
        const source = sources(file);
        const here = (editsByFile.get(file) ?? []).toSorted((a, b) => a.edit.start - b.edit.start);
        const { packageLine, declOffsets } = outlineOf(file);
        const [body = source.bytes.length] = declOffsets;
        // Imports are sorted after the edits, so all changes between the package clause and the first
        // other declaration go together.
        const isAtTop = (line) => packageLine <= line && line <= source.lineAt(body);
        const top = changes.filter(({ start, end }) => isAtTop(start) && isAtTop(end));
        const code = changes.filter((change) => !top.includes(change));
        for (const { finding, edit } of here) {
            const editsTop = edit.end <= body && isAtTop(source.lineAt(edit.start));
            const replaced = (0,run_sources/* replacedBy */._0)(edit, sources);
            if (editsTop || dropped.some((name) => replaced.includes(name))) {
                for (const change of top)
                    assign(finding, change);
            }
            for (const change of editsTop ? [] : touching(edit, code, source)) {
                assign(finding, change);
                shown.get(finding.key)?.add(change);
            }
        }
        // A diff may slide a change off its edit's lines, as when one of two "}" goes. Nobody can
        // tell whose it is, so it ties the edits on both sides of it together.
        for (const change of changes.filter((c) => !owned.has(c) && !onlySpacing(c))) {
            const at = (0,collections/* binarySearch */.El)(here, ({ edit }) => source.lineAt(edit.start) >= change.start);
            const near = top.includes(change) ? here : here.slice(Math.max(0, at - 1), at + 1);
            for (const { finding } of near)
                assign(finding, change);
        }
    }
    const findingsIn = (0,collections/* groupBy */.$z)(findings, (finding) => sets.root(finding));
    const inOrder = rewrites.flatMap(({ changes }) => changes).filter((change) => owned.has(change));
    const changesIn = (0,collections/* groupBy */.$z)(inOrder, (change) => sets.root(change));
    return {
        changesOf: new Map(Array.from(shown, ([key, changes]) => [key, [...changes]])),
        groups: Array.from(findingsIn, ([root, group]) => ({
            keys: group.map(({ key }) => key),
            changes: changesIn.get(root) ?? [],
        })).filter(({ changes }) => changes.length > 0),
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/base/hash.ts
var base_hash = __nccwpck_require__(2497);
// EXTERNAL MODULE: ./src/base/lines.ts + 2 modules
var base_lines = __nccwpck_require__(9876);
;// CONCATENATED MODULE: ./src/fix/patch/rewrite.ts
// What files look like after some fixes: edited, with imports tidied, and formatted.





/** Prepares to rewrite files into `temp`. The same edits to a file are worked out only once. */
function createRewriter(syntax, sources, temp) {
    const byCopy = new Map();
    async function rewrite(drafts) {
        const outlineOf = await syntax.outline(drafts.map(({ file }) => file));
        const tidied = await syntax.tidy(new Map(drafts.map(({ file, text }) => [file, text])));
        return drafts.flatMap(({ file, copy }) => {
            const after = tidied.get(file);
            if (!after)
                return [];
            external_node_fs_default().writeFileSync(copy, after.text);
            const { lines, lineAt } = sources(file);
            const [body] = outlineOf(file).declOffsets;
            const cut = body && after.bodyLine ? [lineAt(body), after.bodyLine - 1] : [0, 0];
            return [{ ...patchTo(file, lines, after.text, cut), copy, dropped: after.dropped }];
        });
    }
    return async (findings) => {
        const wanted = Array.from(mergeFixes(findings).merged, ([file, edits]) => {
            return { file, edits, copy: external_node_path_default().join(temp, `${(0,base_hash/* hashOf */.q)(JSON.stringify(edits), 20)}.go`) };
        }).filter(({ edits }) => edits.length > 0);
        const drafts = wanted
            .filter(({ copy }) => !byCopy.has(copy))
            .map(({ file, edits, copy }) => ({
            file,
            copy,
            text: applyEdits(sources(file).bytes, edits),
        }));
        const batch = rewrite(drafts);
        for (const { copy } of drafts) {
            byCopy.set(copy, batch.then((all) => all.filter((one) => one.copy === copy)));
        }
        return (await Promise.all(wanted.flatMap(({ copy }) => byCopy.get(copy) ?? []))).flat();
    };
}
/**
 * The patch that turns a file into `text`, except that it keeps the file's line ends. With a cut
 * below the imports, a new import is never shown as the replacement of a line of code.
 */
function patchTo(file, lines, text, cut = [0, 0]) {
    const withLF = (line) => line.replace(/\r\n$/, '\n');
    const ending = lines[0]?.endsWith('\r\n') ? '\r\n' : '\n';
    const [before, after] = [lines.map(withLF), (0,base_lines/* splitLines */.uz)(text).map(withLF)];
    const [i, j] = cut;
    const changes = [
        ...(0,base_lines/* diffLines */.Pp)(file, before.slice(0, i), after.slice(0, j)),
        ...(0,base_lines/* diffLines */.Pp)(file, before.slice(i), after.slice(j)).map((change) => ({
            ...change,
            start: change.start + i,
            end: change.end + i,
        })),
    ].map((change) => ({
        ...change,
        removed: lines.slice(change.start, change.end),
        added: change.added.map((line) => line.replace(/\n$/, ending)),
    }));
    return { file, lines, changes };
}

// EXTERNAL MODULE: ./src/go/list.ts
var go_list = __nccwpck_require__(2784);
// EXTERNAL MODULE: ./src/fix/plan/packages.ts
var plan_packages = __nccwpck_require__(2734);
// EXTERNAL MODULE: ./src/fix/run/cachekey.ts
var cachekey = __nccwpck_require__(6192);
// EXTERNAL MODULE: ./src/base/process.ts + 10 modules
var process = __nccwpck_require__(8544);
// EXTERNAL MODULE: ./src/go/retry.ts
var retry = __nccwpck_require__(6616);
// EXTERNAL MODULE: ./src/go/settings.ts
var go_settings = __nccwpck_require__(2465);
;// CONCATENATED MODULE: ./src/fix/patch/programs.ts
// Building the Go programs in programs/, and keeping them in Go's build cache.












const SOURCES = external_node_path_default().join(import.meta.dirname, '..', '..', 'programs');
/** The job's settings are for its own code. An empty value would let the `go env -w` file in. */
const PLAIN_BUILD = {
    ...{ GOFLAGS: '-buildvcs=false -modcacherw', GOWORK: 'off', GO111MODULE: 'on' },
    ...{ CGO_ENABLED: '0', GOEXPERIMENT: ',', GOFIPS140: 'off', GOAMD64: 'v1', GOARM64: 'v8.0' },
};
/** The path of a program's executable. It is built in `temp` unless an earlier run has kept it. */
async function buildProgram(name, go, { env, host, settings, dir, log }, temp) {
    const sources = external_node_fs_default().readdirSync(external_node_path_default().join(SOURCES, name))
        .filter((file) => !file.endsWith('_test.go'))
        .sort(collections/* byText */.z4)
        .map((file) => [file, external_node_fs_default().readFileSync(external_node_path_default().join(SOURCES, name, file))]);
    const id = (0,base_hash/* hashOf */.q)([go.toolchain.name, (0,platform/* platformName */.$r)(host), ...sources.flat()]);
    // A cache in the checkout may have been committed, and would then decide what runs.
    const { gocache, gomodcache } = (0,go_settings/* goDirs */.NF)(settings, env, host);
    const trusted = (cache, instead) => (0,process/* inCheckout */.YU)(env, dir)(cache) ? external_node_path_default().join(temp, instead) : cache;
    const caches = { GOCACHE: trusted(gocache, 'cache'), GOMODCACHE: trusted(gomodcache, 'mod') };
    const filename = (0,platform/* executable */.FC)(name, host);
    const kept = findInCache(caches.GOCACHE, id, filename);
    if (kept)
        return kept;
    const module = external_node_fs_default().mkdtempSync(external_node_path_default().join(temp, name));
    for (const [file, bytes] of sources)
        external_node_fs_default().writeFileSync(external_node_path_default().join(module, file), bytes);
    const args = ['build', '-o', filename, `-ldflags=-s -X main.buildID=${id}`];
    const buildEnv = { ...env, ...PLAIN_BUILD, ...caches, GOOS: host.goos, GOARCH: host.goarch };
    const result = await (0,retry/* withRetries */.LH)(log, () => (0,go_goroot/* runGo */.aC)(go.goroot, args, module, buildEnv));
    if (result.status !== 0)
        throw new base_error/* UserError */.yo((0,retry/* explainFailure */.SP)(result));
    addToCache(caches.GOCACHE, id, external_node_path_default().join(module, filename));
    return external_node_path_default().join(module, filename);
}
/** Runs a program that takes JSON and gives a JSON list. */
async function askProgram(program, args, request, env) {
    const options = { cwd: external_node_path_default().dirname(program), env, input: JSON.stringify(request) };
    const { status, stdout, stderr } = await (0,process/* run */.eF)(program, args, options);
    if (status === 0)
        return JSON.parse(stdout);
    throw new base_error/* UserError */.yo(`${external_node_path_default().basename(program)} failed: ${(0,words/* clip */.$Q)(stderr, 1000)}`);
}
// `go run` caches executables too, but needs their modules to find one again. These functions write
// the same kind of entry under an ID of ours. So Go trims it, and the job's build cache carries it.
const entryOf = (gocache, id, kind) => external_node_path_default().join(gocache, id.slice(0, 2), `${id}-${kind}`);
function findInCache(gocache, id, filename) {
    const action = entryOf(gocache, id, 'a');
    try {
        const [, , outputId = '', size] = external_node_fs_default().readFileSync(action, 'utf8').split(/ +/);
        const output = entryOf(gocache, outputId, 'd');
        const program = external_node_path_default().join(output, filename);
        if ((0,base_files/* stat */.w6)(program)?.size !== Number(size))
            return undefined;
        external_node_fs_default().accessSync(program, (external_node_fs_default()).constants.X_OK);
        for (const used of [action, output])
            external_node_fs_default().utimesSync(used, new Date(), new Date());
        return program;
    }
    catch {
        return undefined;
    }
}
function addToCache(gocache, id, program) {
    const bytes = external_node_fs_default().readFileSync(program);
    const outputId = (0,base_hash/* sha256 */.s)(bytes).toString('hex');
    const numbers = [`${bytes.length}`, `${Date.now()}000000`].map((n) => n.padStart(20));
    try {
        const copy = external_node_path_default().join(entryOf(gocache, outputId, 'd'), external_node_path_default().basename(program));
        (0,base_files/* writeAtomically */.vK)(copy, bytes);
        external_node_fs_default().chmodSync(copy, 0o755);
        (0,base_files/* writeAtomically */.vK)(entryOf(gocache, id, 'a'), `v1 ${id} ${outputId} ${numbers.join(' ')}\n`);
    }
    catch {
        // The next run builds it again.
    }
}

;// CONCATENATED MODULE: ./src/fix/patch/build.ts
// Putting patched packages to the type checker in programs/typecheck, or to the compiler.







const FIELDS = 'ImportPath,Name,Dir,GoFiles,CgoFiles,Imports,ImportMap,DepOnly,Module,Error';
/** Returns a function that gives a task's packages with their errors, as `go list -export` does. */
function createBuilder(context, temp) {
    const typeCheckerOf = (0,collections/* memoize */.Bj)((go) => buildProgram('typecheck', go, context, temp));
    return async (task, { Replace, overlay }) => {
        const { plan, target, dirs, run } = task;
        const { cmd } = plan;
        const list = (flags, patterns) => (0,go_list/* goListAll */.Cz)(cmd, target, [`-overlay=${overlay}`, ...flags], patterns);
        const patterns = dirs.map((dir) => `./${(0,base_files/* relative */.V8)(cmd.module.root, dir)}`);
        const asCompiled = run
            ? ['-export', ...run.listing.buildFlags, ...(0,cachekey/* reuseFlags */.c)(run.listing)]
            : [];
        if (needsCompiler(task)) {
            const fields = '-json=ImportPath,Dir,Error,DepsErrors';
            return list([...asCompiled, `-gcflags=${plan_packages/* QUICK_BUILD */.ZJ}`, '-test', '-deps', fields], patterns);
        }
        const Packages = await list(['-pgo=off', '-test', '-deps', `-json=${FIELDS}`], patterns);
        const imports = run ? unaffectedImports(Packages) : [];
        const exported = await list([...asCompiled, '-deps', '-json=ImportPath,Dir,Export,Error', '--'], imports);
        const Exports = Object.fromEntries(exported.map((p) => [(0,base_json/* textOf */.b6)(p.ImportPath), (0,base_json/* textOf */.b6)(p.Export)]));
        const request = { GOARCH: target.goarch, Replace, Packages, Exports };
        const failed = await askProgram(await typeCheckerOf(cmd.go), [], request, context.env);
        return exported.concat(failed);
    };
}
/**
 * The standard fixes change only what the type checker sees. But it does not know C's types, and a
 * fix-tool may change anything, such as a compiler directive.
 */
function needsCompiler({ plan, dirs, run }) {
    const hasCgo = run?.packages.some(({ dir, cgoFiles }) => cgoFiles[0] && dirs.includes(dir));
    return hasCgo === true || (run !== undefined && plan.toolFlags.length > 0);
}
/** What the named packages import without its importing any of them in turn. It is as it was. */
function unaffectedImports(packages) {
    const byPath = new Map(packages.map((pkg) => [(0,base_json/* textOf */.b6)(pkg.ImportPath), pkg]));
    const importsOf = (name) => (0,base_json/* textsOf */.CB)(byPath.get(name)?.Imports).filter((p) => byPath.has(p));
    const affected = new Map();
    const isAffected = (name) => {
        if (!affected.has(name)) {
            affected.set(name, true); // A fix may have made a cycle.
            const { DepOnly, Error } = byPath.get(name) ?? {};
            affected.set(name, !DepOnly || Boolean(Error) || importsOf(name).some(isAffected));
        }
        return affected.get(name) === true;
    };
    // The main package of a test is not checked, and go fix has not compiled its imports.
    const isTestMain = (name) => name.endsWith('.test') && byPath.get(name)?.Name === 'main';
    const fromSource = [...byPath.keys()].filter((name) => !isTestMain(name) && isAffected(name));
    return (0,collections/* unique */.Am)(fromSource.flatMap(importsOf)).filter((name) => !isAffected(name));
}

;// CONCATENATED MODULE: ./src/fix/patch/compile.ts
// Whether patched packages and their tests compile. The patch goes through -overlay, so the checkout
// is not touched, and nothing is linked or run.










/** An error that says nothing about the code. */
const MACHINE_FAULT = /\bsignal: |no space left|out of memory|cannot allocate/;
const POSITION = /^([ \t]*)(\S.*?\.go):(\d+)(?::\d+)?: (.*)/gm;
/** Prepares to compile. The same question is put to the go command only once. */
function createCompiler(rewrite, context, temp) {
    const answers = new Map();
    const build = createBuilder(context, temp);
    async function compile(task, rewrites, overlay) {
        const { cmd } = task.plan;
        const Replace = Object.fromEntries(rewrites.map((one) => [cmd.toGoPath(one.file), one.copy]));
        external_node_fs_default().writeFileSync(overlay, JSON.stringify({ Replace }));
        const failed = await failedPackages(build(task, { overlay, Replace }), cmd);
        const errors = failed
            .filter(({ text }) => text)
            .map((error) => ({ ...error, ...onRealFiles(error.text, cmd, rewrites, context.workspace) }));
        const fault = errors.find(({ text, places }) => MACHINE_FAULT.test(text) && !places[0]);
        if (fault)
            throw new base_error/* UserError */.yo(fault.text);
        return { errors, failedDirs: (0,collections/* unique */.Am)(failed.map(({ dir }) => dir)) };
    }
    return async (task, findings) => {
        // For another system, fixes in other packages are left out, so that its answer is seldom redone.
        const inTask = ({ file }) => task.dirs.includes(external_node_path_default().dirname(file));
        const rewrites = await rewrite(task.run ? findings : findings.filter(inTask));
        const id = (0,base_hash/* hashOf */.q)(JSON.stringify([task.target, task.dirs, rewrites.map((r) => r.copy)]), 20);
        const answer = answers.get(id) ?? compile(task, rewrites, external_node_path_default().join(temp, `${id}.json`));
        answers.set(id, answer);
        return answer;
    };
}
/** The packages that do not compile. One that fails only through an import has no `text`. */
async function failedPackages(listed, cmd) {
    try {
        return (await listed)
            .filter(({ Error, DepsErrors }) => Error ?? DepsErrors)
            .map(({ ImportPath, Dir, Error }) => ({
            packageId: (0,base_json/* textOf */.b6)(ImportPath),
            dir: cmd.fromGoPath((0,base_json/* textOf */.b6)(Dir)),
            text: (0,go_list/* listedError */.y7)(Error)
                .replace(/^# .*\n/gm, '')
                .trim(),
        }));
    }
    catch (error) {
        // A fix may import a package of a module that go.mod does not list.
        if (!(error instanceof base_error/* UserError */.yo) || !error.message.includes('updates to go.mod'))
            throw error;
        return [{ packageId: '', dir: cmd.module.root, text: error.message }];
    }
}
/** The compiler names the scratch copies, and counts their lines. */
function onRealFiles(text, cmd, rewrites, workspace) {
    const places = [];
    const real = text.replace(POSITION, (_, indent, name, n, message) => {
        const named = cmd.fromGoPath(name);
        const patched = rewrites.find(({ copy }) => copy === named);
        const file = patched?.file ?? named;
        const line = (0,base_lines/* originalLine */.Ab)(patched?.changes ?? [], Number(n) - 1) + 1;
        places.push({ file, line });
        return `${indent}${(0,base_files/* relative */.V8)(workspace, file)}:${line}: ${message}`;
    });
    return { text: (0,collections/* unique */.Am)(real.split('\n')).join('\n'), places };
}

;// CONCATENATED MODULE: ./src/fix/patch/withheld.ts
/** Withholds a finding on the Go team's word. */
function withheldUpstream(finding, reason) {
    return { finding, reason, target: finding.targets[0] ?? '', error: '' };
}

;// CONCATENATED MODULE: ./src/fix/patch/corrections.ts
// Comparing the fixes of `go fix` with those of the Go team's current analyzers.




/** Withholds the fixes that the current analyzers do not make, and takes those that they improve. */
function applyCorrections(findings, { asked, current, notes }, sources, outlineOf) {
    const matches = matchPlaces(asked, current);
    // An analyzer chooses new names for a whole function at once, so old and new fixes are not mixed.
    const declOf = ({ file, line, analyzer }) => {
        const lineEnd = sources(file).startOf(line);
        const index = (0,collections/* binarySearch */.El)(outlineOf(file).declOffsets, (offset) => offset >= lineEnd);
        return `${file} ${analyzer} ${index}`;
    };
    const rewritten = new Set([...matches]
        .filter(([old, now]) => !sameButForNumbering(old, now, sources))
        .map(([old]) => declOf(old)));
    /** For each finding: other edits to offer, or 'same', or nothing if neither fix can be trusted. */
    const answers = new Map(asked.map((old) => {
        const now = matches.get(old);
        if (!now || !rewritten.has(declOf(old)))
            return [old.key, now && 'same'];
        return [old.key, missesClash(old, now) ? undefined : now.edits];
    }));
    const isGone = ({ key }) => answers.has(key) && !answers.get(key);
    return {
        kept: findings
            .filter((finding) => !isGone(finding))
            .map((finding) => {
            const edits = answers.get(finding.key);
            return typeof edits === 'object' ? { ...finding, edits, alternatives: [] } : finding;
        }),
        withheld: findings.filter(isGone).map((finding) => withheldUpstream(finding, 'corrected')),
        notes,
    };
}
/** Pairs findings of the same analyzer: first those with the same range, then those that overlap. */
function matchPlaces(findings, current) {
    const matches = new Map();
    const taken = new Set();
    const inFile = ({ file, analyzer }) => `${file} ${canonicalName(analyzer)}`;
    const whole = (one) => `${inFile(one)} ${one.line}:${one.column}-${one.endLine}:${one.endColumn}`;
    const startsBeforeEnd = (a, b) => a.line < b.endLine || (a.line === b.endLine && a.column < b.endColumn);
    for (const keyOf of [whole, inFile]) {
        // Several targets may have reported the same one.
        const candidates = (0,collections/* groupBy */.$z)(new Map(current.map((one) => [whole(one), one])).values(), keyOf);
        for (const old of findings.filter((finding) => !matches.has(finding))) {
            const now = candidates
                .get(keyOf(old))
                ?.find((one) => !taken.has(one) && startsBeforeEnd(old, one) && startsBeforeEnd(one, old));
            if (!now)
                continue;
            matches.set(old, now);
            taken.add(now);
        }
    }
    return matches;
}
/**
 * Whether the old fix has a name such as `ok0` where the new one has `ok`. It has then seen a clash
 * with another `ok`, which in the new code would compile and mean the wrong variable.
 */
function missesClash(old, now) {
    const namesIn = ({ edits }) => edits.flatMap(({ text }) => text.match(/\w+/g) ?? []);
    const names = new Set(namesIn(now));
    return namesIn(old).some((name) => !names.has(name) && names.has(unnumbered(name)));
}
/** Whether two fixes give the same code, however their edits are split, but for such numbers. */
function sameButForNumbering(old, now, sources) {
    if (JSON.stringify(old.edits) === JSON.stringify(now.edits))
        return true;
    const files = (0,collections/* groupBy */.$z)([...old.edits, ...now.edits], ({ file }) => file).keys();
    return [...files].every((file) => {
        const wordsAfter = (edits) => {
            const inOrder = mergeFixes([{ analyzer: '', edits }]).merged.get(file) ?? [];
            return applyEdits(sources(file).bytes, inOrder).match(/\w+|\S/g) ?? [];
        };
        const [a, b] = [wordsAfter(old.edits), wordsAfter(now.edits)];
        return (a.length === b.length && a.every((word, i) => [word, unnumbered(word)].includes(b[i] ?? '')));
    });
}
function unnumbered(word) {
    return word.replace(/^([a-z_]+)\d$/i, '$1');
}

// EXTERNAL MODULE: ./src/base/parallel.ts + 1 modules
var parallel = __nccwpck_require__(703);
// EXTERNAL MODULE: ./src/go/ports.ts
var go_ports = __nccwpck_require__(1710);
// EXTERNAL MODULE: ./src/go/source.ts
var source = __nccwpck_require__(6401);
;// CONCATENATED MODULE: ./src/fix/plan/targets.ts
// Which GOOS/GOARCH pairs to check.






/** Looks a pair up among a toolchain's ports. */
function parseTarget(text, ports, origin) {
    const found = ports.find((port) => (0,platform/* platformName */.$r)(port) === text);
    if (found)
        return found;
    // People write the runner's names for things, and other separators.
    const guess = text
        .replace(/^mac(os)?/, 'darwin')
        .replace(/x64|x86_64/, 'amd64')
        .replace('aarch64', 'arm64')
        .replace(/^\w+$/, '$&/amd64');
    throw new base_error/* UserError */.yo(`${origin}: ${(0,words/* quote */.hD)(text)} is not a GOOS/GOARCH pair.${(0,words/* didYouMean */.au)(guess, ports.map(platform/* platformName */.$r))} \`go tool dist list\` shows them all.`);
}
/** The targets that must build whole: those in fix-targets, where `auto` stands for the default. */
function namedTargets(list, fallback, ports, option) {
    return (0,collections/* unique */.Am)((list.length > 0 ? list : ['auto']).map((text) => text === 'auto'
        ? parseTarget((0,platform/* platformName */.$r)(fallback), ports, 'GOOS and GOARCH')
        : parseTarget(text, ports, option)));
}
/** Loading costs milliseconds, but each attempt to compile may have to build the standard library. */
const MAX_COMPILE_FAILURES = 3;
/** The ports to try next for a file. What fails on one port of a system mostly fails on its others. */
function worthTrying(ports, failed) {
    if (failed.filter(({ loaded = true }) => loaded).length >= MAX_COMPILE_FAILURES)
        return [];
    return ports.filter(({ goos }) => !failed.some(({ target }) => target.goos === goos));
}
/**
 * Gives each file one of its ports. Each port costs a build of the standard library, so this takes
 * the fewest in all, and prefers those that are `inUse`. Then it takes the fewest for each package.
 */
function assignPorts(files, ports, inUse) {
    const narrow = (list, wanted) => list.map(({ file, ports: possible }) => {
        const fitting = possible.filter((port) => wanted.has(port));
        return { file, ports: fitting.length > 0 ? fitting : possible };
    });
    const fewest = (list) => narrow(list, new Set((0,go_ports/* fewestPorts */.np)(ports, list.map((one) => one.ports))));
    const packages = (0,collections/* groupBy */.$z)(fewest(narrow(files, inUse)), ({ file }) => external_node_path_default().dirname(file));
    const byPort = (0,collections/* groupBy */.$z)([...packages.values()].flatMap(fewest), (one) => one.ports[0]);
    return new Map(ports
        .filter((port) => byPort.has(port))
        .map((port) => [port, (byPort.get(port) ?? []).map(({ file }) => file)]));
}

;// CONCATENATED MODULE: ./src/fix/patch/bisect.ts
// Finding the fixes that do not compile, so that the gate never demands them.





/** Keeps the findings whose fixes compile together for every task, and withholds the others. */
async function withholdBroken(findings, tasks, compile) {
    /** The order of fixes decides which of two that overlap is applied, and a Map keeps it. */
    const kept = new Map(findings.map((finding) => [finding.key, finding]));
    const withheld = [];
    const notes = [];
    const keptIn = (test) => [...kept.values()].filter(({ file }) => test(file));
    const inModule = ({ plan }) => keptIn((file) => plan.files.has(file));
    /** What does not compile even without fixes. A broken test does not excuse its package. */
    const brokenBefore = new Set();
    const nameOf = ({ target }, { dir, packageId }) => `${(0,platform/* platformName */.$r)(target)} ${dir} ${packageId}`;
    const newErrors = async (task, fixes) => (await compile(task, fixes)).errors.filter((error) => !brokenBefore.has(nameOf(task, error)));
    /** Explains the errors in `dir` by some of `suspects`. Returns false if they cause none there. */
    async function bisect(task, dir, suspects) {
        const errorsWith = async (fixes) => (await newErrors(task, fixes)).filter((error) => error.dir === dir);
        const good = new Set();
        /** Adds a group to the good ones if it compiles with them, or else each of its halves. */
        async function admit(group) {
            const trying = new Set([...good, ...group.map(({ key }) => key)]);
            const [error] = await errorsWith([...kept.values()].filter(({ key }) => trying.has(key)));
            const [only, second] = group;
            const [edits, ...alternatives] = only?.alternatives ?? [];
            if (!error || !only) {
                for (const { key } of group)
                    good.add(key);
            }
            else if (second) {
                for (const part of split(group, error))
                    await admit(part);
            }
            else if (edits) {
                const other = { ...only, edits, alternatives };
                kept.set(only.key, other);
                await admit([other]);
            }
            else {
                kept.delete(only.key);
                const target = (0,platform/* platformName */.$r)(task.target);
                withheld.push({ finding: only, reason: 'compile', target, error: (0,words/* clip */.$Q)(error.text, 1000) });
            }
        }
        if ((await errorsWith(suspects)).length === 0)
            return false;
        const before = await errorsWith([]);
        for (const error of before)
            brokenBefore.add(nameOf(task, error));
        if (!before[0])
            await admit(suspects);
        else if (task.run?.problems.length === 0) {
            // Only the compiler finds some errors, such as a function without a body.
            const message = `Fixes were not checked for ${(0,platform/* platformName */.$r)(task.target)} in a package that does not compile without them either: ${(0,words/* clip */.$Q)(before[0].text, 1000)}`;
            notes.push({ level: 'notice', message });
        }
        return true;
    }
    // One error can hide others, so this goes on until there is none.
    for (;;) {
        const errors = await (0,parallel/* inParallel */.H)(tasks, async (task) => (await newErrors(task, inModule(task))).map(({ dir }) => ({ task, dir })));
        const failures = Array.from((0,collections/* groupBy */.$z)(errors.flat(), ({ dir }) => dir).values(), ([one]) => one);
        const [first] = failures;
        if (!first)
            return { kept: [...kept.values()], withheld, notes };
        // Nearly always the fault is in the package's own fixes. If not, one in a dependency did it.
        const explained = await (0,parallel/* inParallel */.H)(failures, async ({ task, dir }) => {
            const own = keptIn((file) => external_node_path_default().dirname(file) === dir);
            return task.dirs.includes(dir) && bisect({ ...task, dirs: [dir] }, dir, own);
        });
        if (!explained.includes(true))
            await bisect(first.task, first.dir, inModule(first.task));
    }
}
/** The findings away from the error and those at it, or else two halves. */
function split(group, { places }) {
    const isAtError = ({ file, line, endLine }) => places.some((at) => at.file === file && line <= at.line && at.line <= endLine);
    const atError = group.filter(isAtError);
    if (atError.length > 0 && atError.length < group.length) {
        return [group.filter((finding) => !isAtError(finding)), atError];
    }
    const half = Math.ceil(group.length / 2);
    return [group.slice(0, half), group.slice(half)];
}

;// CONCATENATED MODULE: ./src/fix/patch/systems.ts
// The targets for which fixes have to compile: those that were checked, and every other system that
// their packages have files for. Otherwise one leg of a matrix could demand what breaks another.










/** Keeps the findings whose fixes compile for every system that compiled without them. */
async function checkCompiles(findings, analysis, compile) {
    const dirs = new Set(findings.map(({ file }) => external_node_path_default().dirname(file)));
    let tasks = analysis.runs
        .map((run) => {
        const patched = run.packages.map(({ dir }) => dir).filter((dir) => dirs.has(dir));
        return { plan: run.plan, target: run.listing.target, dirs: patched, run };
    })
        .filter((task) => task.dirs.length > 0);
    const cross = (0,go_ports/* crossPorts */.nl)(analysis.plan.ports);
    // Checking types needs no C compiler, so a file that uses cgo can be included for any system.
    const withCgo = cross.map((port) => ({ ...port, cgo: true }));
    const ports = (0,collections/* unique */.Am)([...cross, ...tasks.map(({ target }) => target), ...withCgo]);
    const failedDirs = new Map();
    const moreTasks = (fixes) => otherSystems(fixes, analysis.runs, ports, (dir) => tasks
        .filter((task) => task.dirs.includes(dir))
        .map((task) => ({ target: task.target, failed: !!failedDirs.get(task)?.includes(dir) })));
    let result = { kept: findings, withheld: [], notes: [] };
    let added = moreTasks(findings);
    do {
        tasks = tasks.concat(added);
        const { kept, withheld, notes } = await withholdBroken(result.kept, tasks, compile);
        result = { kept, withheld: result.withheld.concat(withheld), notes };
        // What still fails did so before. Another system may build the same files.
        await (0,parallel/* inParallel */.H)(added, async (task) => {
            const inModule = kept.filter(({ file }) => task.plan.files.has(file));
            failedDirs.set(task, (await compile(task, inModule)).failedDirs);
        });
        added = moreTasks(kept);
    } while (added.length > 0);
    return result;
}
/** The tasks that the packages of some findings need, besides the attempts that they have had. */
function otherSystems(findings, runs, ports, attemptsOf) {
    const edited = editedBy(findings.filter(({ analyzer }) => !editsOnlyComments(analyzer)));
    const planOf = new Map();
    const pending = [...(0,collections/* groupBy */.$z)(edited, (file) => external_node_path_default().dirname(file))].flatMap(([dir, files]) => {
        const run = runs.find(({ packages }) => packages.some((pkg) => pkg.dir === dir));
        const pkg = run?.packages.find((other) => other.dir === dir);
        const leftOut = pkg?.ignored.filter((file) => file.endsWith('.go')) ?? [];
        if (!run || !pkg || leftOut.length === 0)
            return [];
        planOf.set(dir, run.plan);
        const withPorts = (file) => {
            const header = (0,source/* readHeader */.ay)(file);
            return { file, ports: ports.filter((port) => (0,source/* includes */.mK)(run.plan.cmd.build(port), header)) };
        };
        const all = [...pkg.files, ...leftOut].map(withPorts);
        return notCompiledWith(files.map(withPorts), all, attemptsOf(dir));
    });
    return [...assignPorts(pending, ports, new Set())].flatMap(([target, files]) => {
        const dirsOfPlan = (0,collections/* groupBy */.$z)((0,plan_packages/* dirsOf */.__)(files), (dir) => planOf.get(dir));
        return [...dirsOfPlan].flatMap(([plan, dirs]) => (plan ? { plan, target, dirs } : []));
    });
}
/**
 * A fix in one file can break any other file that is built with it. For each such pair in a package
 * that has not been compiled together, this gives the other file and the ports that build both.
 */
function notCompiledWith(edited, all, attempts) {
    const distinct = (files) => Array.from((0,collections/* groupBy */.$z)(files, ({ ports }) => JSON.stringify(ports)).values(), ([first]) => first);
    const pairs = distinct(edited).flatMap((one) => distinct(all).map(({ file, ports }) => ({
        file,
        ports: ports.filter((port) => one.ports.includes(port)),
    })));
    return distinct(pairs).flatMap(({ file, ports }) => {
        const tried = attempts.filter(({ target }) => ports.includes(target));
        const left = tried.every(({ failed }) => failed) ? worthTrying(ports, tried) : [];
        return left.length > 0 ? { file, ports: left } : [];
    });
}

// EXTERNAL MODULE: ./src/go/version.ts
var version = __nccwpck_require__(2054);
// EXTERNAL MODULE: ./src/fix/run/findings.ts + 2 modules
var run_findings = __nccwpck_require__(9457);
// EXTERNAL MODULE: ./src/fix/run/gofix.ts + 1 modules
var gofix = __nccwpck_require__(5828);
;// CONCATENATED MODULE: ./src/fix/patch/upstream.ts
// Asking the Go team's current analyzers, in programs/suite, about the fixes that `go fix` makes.
// They correct a fix that changes behavior months before a release of Go has the correction.










/** From this release on, `go fix` has later analyzers than those that programs/suite pins. */
const NEWER_THAN_SUITE = (0,version/* version */.rE)('1.28');
/** Prepares to ask. Nothing is downloaded or built until some finding needs it. */
function openUpstream({ runs, sources }, context, temp) {
    const suiteOf = (0,collections/* memoize */.Bj)((go) => buildProgram('suite', go, context, temp));
    async function askFor({ plan, listing, packages }, findings) {
        const dirs = new Set(findings.map(({ file }) => external_node_path_default().dirname(file)));
        const chosen = packages.filter(({ dir }) => dirs.has(dir));
        try {
            const suite = await suiteOf(plan.cmd.go);
            const { results, errors, analyzed } = await (0,gofix/* goFixWithSuite */.K)(listing, chosen, suite);
            const { findings: current, problems } = (0,run_findings/* readFindings */.R)(results, listing, chosen, sources);
            if (problems[0])
                throw new base_error/* UserError */.yo(problems[0].message);
            const asked = findings.filter(({ file }) => analyzed.has(file));
            const why = errors[0]?.text ?? 'they gave no result';
            return { asked, current, failures: asked.length < findings.length ? [why] : [] };
        }
        catch (error) {
            if (!(error instanceof base_error/* UserError */.yo))
                throw error;
            return { asked: [], current: [], failures: [error.message] };
        }
    }
    return async (findings) => {
        const risky = findings.filter(({ analyzer }) => mayChangeBehavior(analyzer) && !isWithdrawn(analyzer));
        // One target that reports a finding is enough to ask.
        const reporters = (0,collections/* groupBy */.$z)(runs.flatMap((run) => run.findings.map(({ key }) => ({ key, run }))), ({ key }) => key);
        const tasks = (0,collections/* groupBy */.$z)(risky, ({ key }) => reporters.get(key)?.[0].run);
        const answers = await (0,parallel/* inParallel */.H)(tasks, async ([run, group]) => run && (0,version/* older */.$L)(run.plan.cmd.go.toolchain.version, NEWER_THAN_SUITE) ? askFor(run, group) : []).then((all) => all.flat());
        return {
            asked: answers.flatMap(({ asked }) => asked),
            current: answers.flatMap(({ current }) => current),
            notes: (0,collections/* unique */.Am)(answers.flatMap(({ failures }) => failures))
                .slice(0, 1)
                .map((why) => ({
                level: 'notice',
                message: `Some fixes count without a check by the Go team's current analyzers, so read them with care. The check failed: ${(0,words/* clip */.$Q)(why, 1000)}`,
            })),
        };
    };
}

;// CONCATENATED MODULE: ./src/fix/patch/screen.ts
// The checks that a fix must pass: the compiler's, and that of the Go team's current analyzers.







/** Prepares the checks: `all` that the options ask for, or only whether a fix `compiles`. */
function createScreen(rewrite, { analysis, syntax, config, temp }) {
    const { options, context } = config;
    const compile = createCompiler(rewrite, context, temp);
    const compiles = (findings) => checkCompiles(findings, analysis, compile);
    const askUpstream = openUpstream(analysis, context, temp);
    const isUnwanted = ({ analyzer }) => isWithdrawn(analyzer) && !options.analyzers.includes(analyzer);
    async function all(candidates) {
        if (options.unsafe || options.tool)
            return compiles(candidates);
        const findings = candidates.filter((finding) => !isUnwanted(finding));
        // What does not compile is withheld whatever upstream says, as it is with fix-unsafe.
        const [compiling, asking] = [compiles(findings), askUpstream(findings)];
        await Promise.allSettled([compiling, asking]); // If one fails, the other must not run on.
        const first = await compiling;
        const outlineOf = await syntax.outline(editedBy(first.kept));
        const corrected = applyCorrections(first.kept, await asking, analysis.sources, outlineOf);
        const last = await compiles(corrected.kept);
        return {
            kept: last.kept,
            withheld: [
                ...candidates.filter(isUnwanted).map((finding) => withheldUpstream(finding, 'withdrawn')),
                ...[first, corrected, last].flatMap(({ withheld }) => withheld),
            ],
            notes: [...corrected.notes, ...last.notes],
        };
    }
    return { all, compiles };
}

;// CONCATENATED MODULE: ./src/fix/patch/patch.ts
// From the findings that count to a patch, less the fixes that should not be applied.










const NO_PATCH = {
    fixes: [],
    files: [],
    groups: [],
    conflicts: [],
    withheld: [],
    noOps: [],
    unpatchable: [],
    notes: [],
};
/** Makes the patch for the findings that count, or throws a `UserError` if it cannot be checked. */
async function makePatch(all, rules, choose, context) {
    const { analysis, syntax, config, temp } = context;
    const { plan, sources } = analysis;
    const rewrite = createRewriter(syntax, sources, temp);
    const screen = createScreen(rewrite, context);
    // A link is no file to patch, and could lead a write out of the checkout.
    const isPatchable = (0,collections/* memoize */.Bj)((file) => plan.modulePlans.some(({ files }) => files.has(file)) && (0,base_files/* realPath */.Ye)(file) === file);
    const patchable = (findings) => findings.filter((finding) => editedBy([finding]).every(isPatchable));
    let { withheld } = await screen.compiles(patchable(sharingCounts(applyRules(all, rules))));
    let noOps = [];
    let screened = { kept: [], withheld: [], notes: [] };
    const counted = () => applyRules(all, rules, { withheld, noOps }).findings;
    // Without what is dropped, a count may be within the baseline again, so the rules apply anew.
    for (;;) {
        const candidates = choose(patchable(counted()));
        if (sameKeys(candidates, screened.kept))
            break;
        const idle = await findNoOps(candidates, rewrite);
        noOps = noOps.concat(idle);
        if (idle.length > 0)
            continue;
        screened = await screen.all(candidates);
        withheld = withheld.concat(screened.withheld);
    }
    const { kept, notes } = screened;
    const rewrites = (await rewrite(kept))
        .filter(({ changes }) => changes.length > 0)
        .sort((a, b) => (0,collections/* byText */.z4)(a.file, b.file));
    const outlineOf = await syntax.outline(editedBy(kept));
    const { changesOf, groups } = link_link(kept, rewrites, sources, outlineOf);
    return {
        fixes: kept.map((finding) => ({
            ...finding,
            changes: changesOf.get(finding.key) ?? [],
            removesComment: removesComment(finding, outlineOf),
        })),
        files: rewrites,
        groups,
        conflicts: findConflicts(kept, config.context.workspace),
        withheld: withheld.sort((a, b) => (0,collections/* byText */.z4)(a.finding.key, b.finding.key)),
        noOps,
        unpatchable: editedBy(counted()).filter((file) => !isPatchable(file)),
        notes: notes.toSorted((a, b) => (0,collections/* byText */.z4)(a.message, b.message)),
    };
}
/** The findings whose files stay as they are. */
async function findNoOps(findings, rewrite) {
    const rewrites = await rewrite(findings);
    const same = new Set(rewrites.filter((one) => one.changes.length === 0).map(({ file }) => file));
    return findings.filter(({ edits }) => edits.every(({ file }) => same.has(file)));
}
function sameKeys(a, b) {
    return a.length === b.length && a.every(({ key }, i) => key === b[i]?.key);
}
/** Whether a fix deletes a comment, other than one that it is about. */
function removesComment({ analyzer, edits }, outlineOf) {
    const isPutBack = (comment) => edits.some(({ text }) => text.includes(comment));
    return (!editsOnlyComments(analyzer) &&
        edits.some(({ file, start, end }) => {
            const { comments } = outlineOf(file);
            const indexOf = (at) => (0,collections/* binarySearch */.El)(comments, ({ offset }) => offset >= at);
            return comments.slice(indexOf(start), indexOf(end)).some(({ text }) => !isPutBack(text));
        }));
}
function findConflicts(findings, workspace) {
    return [...(0,collections/* groupBy */.$z)(findings, ({ file }) => external_node_path_default().dirname(file))]
        .map(([dir, group]) => ({
        dir: (0,base_files/* relative */.V8)(workspace, dir),
        analyzers: (0,collections/* unique */.Am)(mergeFixes(group).clashes.flat()),
    }))
        .filter(({ analyzers }) => analyzers.length > 0);
}

;// CONCATENATED MODULE: ./src/fix/patch/syntax.ts
// Questions about Go source, which programs/syntax answers with go/parser and go/format.




/** Prepares to ask. Each file is read by the Go that checked it, and nothing is built until then. */
function openSyntax({ runs, sources }, context, temp) {
    const runOf = (0,collections/* memoize */.Bj)((file) => runs.find(({ plan }) => plan.files.has(file)));
    const programOf = (0,collections/* memoize */.Bj)((go) => buildProgram('syntax', go, context, temp));
    async function ask(verb, files, request) {
        const answers = new Map();
        for (const [go, group] of (0,collections/* groupBy */.$z)(files, (file) => runOf(file)?.plan.cmd.go)) {
            if (!go)
                continue;
            const list = await askProgram(await programOf(go), [verb], group.map(request), context.env);
            for (const [i, file] of group.entries())
                answers.set(file, list[i]);
        }
        return answers;
    }
    /** The names of some packages that a file imports, asked for the targets that build the file. */
    async function packageNames(importsOf) {
        const names = {};
        const builderOf = (file) => runs.find(({ packages }) => packages.some(({ files }) => files.includes(file)));
        for (const [builder, group] of (0,collections/* groupBy */.$z)(importsOf, ([file]) => builderOf(file))) {
            if (!builder)
                continue;
            const { cmd, target } = builder.listing;
            const paths = (0,collections/* unique */.Am)(group.flatMap(([, list]) => list));
            const flags = ['-find', '-json=ImportPath,Name', '--'];
            for (const { ImportPath, Name } of await (0,go_list/* goListAll */.Cz)(cmd, target, flags, paths)) {
                names[(0,base_json/* textOf */.b6)(ImportPath)] = (0,base_json/* textOf */.b6)(Name);
            }
        }
        return names;
    }
    const outlines = new Map();
    return {
        async outline(files) {
            const missing = (0,collections/* unique */.Am)(files).filter((file) => !outlines.has(file));
            const answers = await ask('outline', missing, (file) => sources(file).text);
            for (const [file, outline] of answers)
                outlines.set(file, outline);
            return (file) => outlines.get(file) ?? { packageLine: 1, declOffsets: [], comments: [] };
        },
        async tidy(edited) {
            const tidy = (files, names = {}) => ask('tidy', files, (file) => ({
                before: sources(file).text,
                after: edited.get(file),
                names,
            }));
            const first = await tidy([...edited.keys()]);
            const unsure = [...first].filter(([, { unnamed }]) => unnamed.length > 0);
            const importsOf = new Map(unsure.map(([file, { unnamed }]) => [file, unnamed]));
            return new Map([
                ...first,
                ...(await tidy([...importsOf.keys()], await packageNames(importsOf))),
            ]);
        },
    };
}

// EXTERNAL MODULE: ./src/git/changes.ts
var git_changes = __nccwpck_require__(977);
// EXTERNAL MODULE: ./src/go/modfile.ts
var modfile = __nccwpck_require__(4380);
;// CONCATENATED MODULE: ./src/fix/plan/changed.ts
// `fix-packages: changed`. A package's findings do not depend on its importers, so a package that
// nobody touched has no finding on a changed line.






/** The files that the go command compiles into a package. */
const SOURCE = /\.(go|s|S|sx|c|cc|cpp|cxx|m|h|hh|hpp|hxx|f|F|for|f90|swig|swigcxx|syso)$/;
/** A diff only says that a git submodule changed, so all of its files count as changed and new. */
function withSubmodules(changes, { submodules, goFiles }) {
    const changed = submodules.filter((dir) => changes.files?.includes(dir) ?? true);
    if (changed.length === 0)
        return changes;
    const isInside = (file) => changed.some((dir) => (0,base_files/* within */.ux)(dir, file));
    return {
        ...changes,
        files: changes.files?.concat([...goFiles.values()].flat().filter(isInside)),
        isNew: (file, line, endLine) => isInside(file) || changes.isNew(file, line, endLine),
    };
}
/** Works out what `changes` touch in these modules, or throws `UnknownChanges`. */
async function findTouched(modules, changes) {
    const { files } = changes;
    if (!files) {
        throw new git_changes/* UnknownChanges */.S('more files changed than GitHub lists. Check out with "fetch-depth: 0", so that git can tell.');
    }
    const changed = new Set(files);
    const dirs = new Set(files.filter((file) => SOURCE.test(file)).map((file) => external_node_path_default().dirname(file)));
    // The packages of a removed module now belong to the module around it.
    const adopted = files
        .filter((file) => external_node_path_default().basename(file) === 'go.mod' && !(0,base_files/* isFile */.fo)(file))
        .map((file) => external_node_path_default().dirname(file));
    const changesGo = (0,collections/* memoize */.Bj)(async (now) => {
        if (!now || !changed.has(now.path))
            return false;
        const text = await changes.before(now.path);
        return text === undefined || goLines(now) !== goLines(parseEarlier(text, now));
    });
    const whole = new Set();
    for (const module of modules) {
        if ((await changesGo(module.file)) || (await changesGo(module.work)))
            whole.add(module);
    }
    return {
        package: (module, dir) => whole.has(module) ||
            dirs.has(dir) ||
            adopted.some((top) => (0,base_files/* within */.ux)(module.file.dir, top) && (0,base_files/* within */.ux)(top, dir)),
        below: (dir) => files.some((file) => (0,base_files/* within */.ux)(dir, file)),
    };
}
function goLines(file) {
    return JSON.stringify(file && [file.go?.value, file.toolchain?.value]);
}
function parseEarlier(text, now) {
    try {
        return (0,modfile/* parseModuleFile */.sU)(Buffer.from(text), now.path, now.name);
    }
    catch (error) {
        if (error instanceof base_error/* UserError */.yo)
            return undefined;
        throw error;
    }
}

// EXTERNAL MODULE: ./src/go/command.ts
var command = __nccwpck_require__(5619);
// EXTERNAL MODULE: ./src/install/failure.ts
var failure = __nccwpck_require__(8217);
// EXTERNAL MODULE: ./src/select/resolve.ts
var resolve = __nccwpck_require__(4048);
// EXTERNAL MODULE: ./src/go/modules.ts
var go_modules = __nccwpck_require__(43);
;// CONCATENATED MODULE: ./src/fix/plan/problem.ts
/** An error that holds for every target. */
function problemOf({ message, place }) {
    return { message, ...place, targets: [] };
}

;// CONCATENATED MODULE: ./src/fix/plan/scope.ts
// What fix-packages and fix-exclude leave to be checked.







const MAX_WILDCARDS = 8;
/** Compiles a package pattern, in which "..." stands for any text and "x/..." also matches x. */
function packagePattern(pattern, option) {
    const parts = pattern.split('...').map((part) => part.replace(/[^\w/]/g, '\\$&'));
    if (parts.length > MAX_WILDCARDS) {
        throw new base_error/* UserError */.yo(`${option}: ${(0,words/* quote */.hD)(pattern)} has too many "...". Simplify it.`);
    }
    return new RegExp(`^${parts.join('.*').replace(/\/\.\*$/, '(/.*)?')}$`, 's');
}
/** As in .gitignore, a glob without a slash matches at any depth, and a directory's contents. */
function pathGlob(glob, option) {
    const trimmed = glob.replace(/\/$/, '').replace(/\/\.\.\.$/, '/**');
    const rooted = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
    if (!trimmed || !rooted || glob.startsWith('!') || glob.length > 1024) {
        throw new base_error/* UserError */.yo(`${option}: ${(0,words/* quote */.hD)(glob)} is not a glob of paths to leave out.`);
    }
    const test = picomatch_default()([rooted, `${rooted}/**`], { dot: true, noextglob: true });
    // "**" does not match "..", with which a file above the current directory starts.
    return (name) => test(trimmed.includes('/') ? name : name.replace(/^(\.\.\/)+/, ''));
}
/** Compiles the filters. Relative package patterns reach into nested modules, unlike Go's own. */
function createScope(options, context) {
    const { dir: base, workspace, repository, host } = context;
    const packagesName = (0,config_names/* optionName */.f)(context, 'fix-packages');
    const inFile = (name) => options.file?.lines.has(name);
    const globRoot = inFile('fix-exclude') ? repository : workspace;
    const withSlashes = (text) => host.goos === 'windows' ? text.replaceAll('\\', '/') : text;
    const patterns = options.packages
        .filter((text) => text !== 'changed')
        .map((text) => {
        if (text.startsWith('-')) {
            throw new base_error/* UserError */.yo(`${packagesName}: ${(0,words/* quote */.hD)(text)} is a flag. Give patterns such as ./cmd/...`);
        }
        let source = text === 'all' || text === 'work' ? '...' : withSlashes(text);
        const isPath = /^\.\.?(\/|$)/.test(source);
        if (isPath)
            source = external_node_path_default().posix.join(slashed(base), source).replace(/\/$/, '');
        return { text, isPath, source, used: false, regexp: packagePattern(source, packagesName) };
    });
    const globs = options.exclude.map((text) => ({
        text,
        used: false,
        test: pathGlob(withSlashes(text), (0,config_names/* optionName */.f)(context, 'fix-exclude')),
    }));
    const mark = (matched) => {
        for (const pattern of matched)
            pattern.used = true;
        return matched.length > 0;
    };
    // The file's patterns are for the whole repository, so they need not match in a part of it.
    const unused = (name, list) => inFile(name) && base !== repository
        ? []
        : list.filter(({ used }) => !used).map(({ text }) => text);
    return {
        onlyChanged: options.packages.includes('changed'),
        selects({ file }, dir) {
            const submodule = context.tree(base).submodules.findLast((other) => (0,base_files/* within */.ux)(other, dir));
            if (patterns.length === 0)
                return !submodule;
            const matched = patterns.filter(({ isPath, source, regexp }) => {
                const spell = (name) => isPath
                    ? slashed(name)
                    : external_node_path_default().posix.join(file.modulePath, (0,base_files/* within */.ux)(file.dir, name) ? (0,base_files/* relative */.V8)(file.dir, name) : '');
                // A wildcard does not lead into a git submodule. The pattern has to name it.
                return regexp.test(spell(dir)) && (!submodule || source.startsWith(spell(submodule)));
            });
            return mark(matched);
        },
        excludes: (0,collections/* memoize */.Bj)((file) => mark(globs.filter(({ test }) => test((0,base_files/* relative */.V8)(globRoot, file))))),
        unused: () => ({
            packages: unused('fix-packages', patterns),
            exclude: unused('fix-exclude', globs),
        }),
    };
}
function slashed(file) {
    return file.split((external_node_path_default()).sep).join('/');
}

;// CONCATENATED MODULE: ./src/fix/plan/files.ts
// Which files of which modules to check. This runs no Go.










/** Chooses the files. A bad input throws. */
async function chooseFiles({ options, context, findChanges, }) {
    const scope = createScope(options, context);
    // The scope decides about submodules, since fix-packages may point into one.
    const { modules, broken } = (0,go_modules/* findModules */.th)(context, () => false);
    const choice = { scope, modules: [], problems: [], notes: [] };
    const warn = (message) => choice.notes.push({ level: 'warning', message });
    const option = (0,config_names/* optionName */.f)(context, 'fix-packages');
    choice.gitFailure = context.tree(context.dir).gitFailure;
    if (choice.gitFailure) {
        warn(`Ignored files are checked too, since git cannot say which files it ignores: ${choice.gitFailure}`);
    }
    try {
        if (scope.onlyChanged)
            choice.touched = await findTouched(modules, await findChanges());
    }
    catch (error) {
        if (!(error instanceof git_changes/* UnknownChanges */.S))
            throw error;
        choice.unknownChanges = error;
        warn(`${option}: every package is checked, since the changes are unknown: ${error.message}`);
    }
    const { touched } = choice;
    choice.modules = modules.map((module) => {
        const selects = (0,collections/* memoize */.Bj)((dir) => scope.selects(module, dir));
        const inScope = module.files.filter((file) => selects(external_node_path_default().dirname(file)) && !scope.excludes(file));
        const files = inScope.filter((file) => touched?.package(module, external_node_path_default().dirname(file)) ?? true);
        return { module, inScope: new Set(inScope), files: new Set(files) };
    });
    const matters = (file) => !scope.excludes(file) &&
        !(0,go_modules/* inSubmodule */.wj)(context)(file) &&
        (touched?.below(external_node_path_default().dirname(file)) ?? true);
    const errors = broken.filter((file) => matters(file.path)).map(({ error }) => error);
    if (modules.length + broken.length === 0) {
        const remedy = `Set ${(0,config_names/* optionName */.f)(context, 'working-directory')}, and check the code out first.`;
        errors.push(new base_error/* UserError */.yo(`There is no go.mod to check. ${remedy}`));
    }
    for (const text of errors.length > 0 ? [] : scope.unused().packages) {
        const remedy = 'Give an import path, or a directory that starts with ./';
        errors.push(new base_error/* UserError */.yo(`${option}: ${(0,words/* quote */.hD)(text)} matches no package of the modules here. ${remedy}`));
    }
    choice.problems = errors.map(problemOf);
    return choice;
}

// EXTERNAL MODULE: ./src/config/context.ts + 1 modules
var config_context = __nccwpck_require__(6460);
// EXTERNAL MODULE: ./src/config/events.ts
var events = __nccwpck_require__(8401);
;// CONCATENATED MODULE: ./src/fix/plan/tool.ts
// fix-tool: a project's own analyzers, for `go fix -fixtool`.











/** The context in which the checkout's own code may run: one without tokens. */
function contextForTool(context) {
    const event = context.env.GITHUB_EVENT_NAME ?? '';
    if (events/* PRIVILEGED_EVENTS */.w.includes(event)) {
        throw new base_error/* UserError */.yo(`${(0,config_names/* optionName */.f)(context, 'fix-tool')} runs code from the checkout, which is not safe on ${event}. Run it on pull_request.`);
    }
    const tokens = Object.keys(context.env).filter((name) => /^(GITHUB|GH)_(\w+_)?TOKEN$/.test(name));
    const env = Object.entries(context.env).filter(([name]) => !tokens.includes(name));
    return (0,config_context/* withEnv */.E)({ ...context, env: Object.fromEntries(env) }, {});
}
/** Finds the tool, building it in `temp` if it is a package, and asks it for its analyzers. */
async function prepareTool(name, modules, commandFor, context, temp) {
    const { dir, host, env } = context;
    const given = external_node_path_default().resolve(dir, name);
    let program = [given, (0,platform/* executable */.FC)(given, host)].find(base_files/* isFile */.fo);
    if (!program) {
        const { module, pkg } = findPackage(name, modules, context);
        const cmd = await commandFor(module);
        program = external_node_path_default().join(temp, (0,platform/* executable */.FC)('fix', host));
        const args = ['-o', program, pkg];
        const { status, stderr } = await cmd.run(host, 'build', ...args);
        if (status !== 0) {
            throw new base_error/* UserError */.yo(`${(0,config_names/* optionName */.f)(context, 'fix-tool')}: cannot build ${(0,words/* quote */.hD)(name)}:\n${(0,words/* clip */.$Q)(stderr.trim(), 3000)}`);
        }
    }
    try {
        const { status, stdout, stderr } = await (0,process/* run */.eF)(external_node_fs_default().realpathSync(program), ['-flags'], {
            cwd: dir,
            env,
        });
        if (status !== 0)
            throw new Error(stderr.trim() || `exit status ${String(status)}`);
        const analyzers = parseAnalyzers(stdout);
        if (analyzers.length === 0)
            throw new Error('it lists none');
        return { program, analyzers };
    }
    catch (error) {
        throw new base_error/* UserError */.yo(`${(0,config_names/* optionName */.f)(context, 'fix-tool')}: ${(0,words/* quote */.hD)(name)} does not list its analyzers for -flags: ${(0,words/* clip */.$Q)((0,base_error/* messageOf */.bD)(error), 500)}\nIt must be a main package that calls unitchecker.Main, or an executable built from one.`);
    }
}
/** `name` is a tool of a go.mod, as `go tool` takes it, or a directory, or an import path. */
function findPackage(name, modules, context) {
    const shortName = (tool) => external_node_path_default().posix.basename(tool.replace(/\/v\d+$/, ''));
    for (const module of modules) {
        const pkg = module.file.tools.find((tool) => tool === name || shortName(tool) === name);
        if (pkg)
            return { module, pkg };
    }
    const asDir = (0,base_files/* realPath */.Ye)(external_node_path_default().resolve(context.dir, name));
    const isDir = (0,base_files/* stat */.w6)(asDir)?.isDirectory();
    const isImportPath = /^\w[\w.-]*\/[\w./~+-]+$/.test(name) && !name.includes('...');
    // Nested modules come after those around them, so the last match is the nearest.
    const module = isDir
        ? modules.findLast(({ file }) => (0,base_files/* within */.ux)(file.dir, asDir))
        : (modules.findLast(({ file }) => `${name}/`.startsWith(`${file.modulePath}/`)) ?? modules[0]);
    if (module && isDir)
        return { module, pkg: `./${(0,base_files/* relative */.V8)(module.root, asDir)}` };
    if (module && isImportPath)
        return { module, pkg: name };
    throw new base_error/* UserError */.yo(`${(0,config_names/* optionName */.f)(context, 'fix-tool')}: ${(0,words/* quote */.hD)(name)} is not an executable, a package of a module here, or a tool in go.mod. Paths start at the working directory.`);
}

// EXTERNAL MODULE: ./src/fix/plan/toolchain.ts
var toolchain = __nccwpck_require__(2200);
;// CONCATENATED MODULE: ./src/fix/plan/plan.ts
// What to run: for each module with files to check, a Go and its analyzers; and the targets.














/** Some code cannot be checked, though no input is wrong. */
class CannotCheck extends base_error/* UserError */.yo {
}
/** Makes the plan, fetching the toolchains that it needs. A bad input throws. */
async function makePlan(config, temp) {
    const { options, installer, selection } = config;
    const context = options.tool ? contextForTool(config.context) : config.context;
    const badTag = options.tags.find((tag) => !/^[\p{L}\p{Nd}_.]+$/u.test(tag));
    if (badTag) {
        const option = (0,config_names/* optionName */.f)(context, 'fix-tags');
        throw new base_error/* UserError */.yo(`${option}: ${(0,words/* quote */.hD)(badTag)} is not a build tag. List bare names.`);
    }
    const plan = { ...(await chooseFiles(config)), modulePlans: [], targets: [], ports: [] };
    const wanted = plan.modules.filter(({ files }) => files.size > 0);
    if (wanted.length === 0)
        return plan;
    const commandFor = async (module) => {
        const chosen = await (0,toolchain/* fixToolchain */.D)(module, options.goVersion, selection, installer, context.log, (0,config_names/* optionName */.f)(context, 'fix-go-version')).catch((error) => cannotCheck(error, error instanceof resolve/* NoReleaseList */.JP));
        const go = await installer.install(chosen).catch(cannotCheck);
        return (0,command/* goCommandFor */.P)(module, go, options.tags, context);
    };
    const orProblem = (error) => {
        if (!(error instanceof CannotCheck))
            throw error;
        return void plan.problems.push(problemOf(error));
    };
    let tool;
    if (options.tool) {
        const modules = plan.modules.map(({ module }) => module);
        tool = await prepareTool(options.tool, modules, commandFor, context, temp)
            .catch(cannotCheck)
            .catch(orProblem);
        if (!tool)
            return plan;
    }
    const analyzersOf = (0,collections/* memoize */.Bj)(async (go) => {
        const known = tool?.analyzers ?? (await listAnalyzers(go, context.env));
        const choice = chooseAnalyzers(options.analyzers, known, tool ? options.tool : go.toolchain.name, (0,config_names/* optionName */.f)(context, 'fix-analyzers'));
        plan.notes = plan.notes.concat(choice.notes);
        return choice;
    });
    for (const files of wanted) {
        const cmd = await commandFor(files.module).catch(orProblem);
        if (!cmd)
            continue;
        const chosen = options.analyzers.length > 0 ? (await analyzersOf(cmd.go)).flags : [];
        const toolFlags = tool ? [`-fixtool=${tool.program}`] : [];
        const analyzers = async () => (await analyzersOf(cmd.go)).enabled;
        plan.modulePlans.push({
            ...files,
            cmd,
            flags: [...toolFlags, ...chosen],
            toolFlags,
            analyzers,
        });
    }
    const [first] = plan.modulePlans;
    if (!first)
        return plan;
    plan.ports = await (0,go_ports/* listPorts */.jW)(first.cmd.go, context.env);
    plan.targets = namedTargets(options.targets, (0,command/* defaultTarget */.z)(context, installer.platform), plan.ports, (0,config_names/* optionName */.f)(context, 'fix-targets'));
    plan.notes = plan.notes.concat(experimentNotes(plan.modulePlans));
    return plan;
}
/** A failed verification always ends the step. */
function cannotCheck(error, applies = true) {
    if (!applies || !(error instanceof base_error/* UserError */.yo) || error instanceof failure/* VerificationError */.mk)
        throw error;
    throw new CannotCheck(error.message, error.place);
}
function experimentNotes(checks) {
    const messages = checks
        .filter(({ cmd }) => cmd.unknownExperiments.length > 0)
        .map(({ cmd }) => `GOEXPERIMENT: ${cmd.go.toolchain.name}, which runs go fix, has no ${cmd.unknownExperiments.join(', ')}. The gate runs without it.`);
    return (0,collections/* unique */.Am)(messages).map((message) => ({ level: 'notice', message }));
}

// EXTERNAL MODULE: ./src/git/repository.ts
var repository = __nccwpck_require__(5986);
;// CONCATENATED MODULE: ./src/fix/judge/coverage.ts
// Which counts of a baseline a run can speak for.







/** One leg of a matrix sees only some files, targets and analyzers, and may not speak for the rest. */
function findCoverage({ plan, runs }, analyzersOf) {
    const hasRun = (run, file, analyzer) => {
        const isThis = (name) => canonicalName(name) === canonicalName(analyzer);
        return (analyzersOf.get(run.plan)?.some(isThis) &&
            !run.crashes.some((one) => isThis(one.analyzer) && one.dirs.includes(external_node_path_default().dirname(file))));
    };
    const checks = (0,collections/* groupBy */.$z)(runs.flatMap((run) => checkedBy(run).map((file) => ({ file, run }))), ({ file }) => file);
    const missed = (0,collections/* groupBy */.$z)(plan.modulePlans.flatMap(({ module }) => module.files).filter((file) => !checks.has(file)), (file) => external_node_path_default().dirname(file));
    const isNeverChecked = ({ generated, cgo, goBuild }) => generated || cgo || goBuild?.text === 'ignore';
    return (file, analyzer) => {
        // Outside the run's scope, a file may be absent only because the checkout is sparse.
        const isInScope = () => plan.modules.some(({ module }) => (0,base_files/* within */.ux)(module.root, file) && plan.scope.selects(module, external_node_path_default().dirname(file)));
        if (!(0,base_files/* stat */.w6)(file) && !plan.scope.excludes(file) && isInScope())
            return 'removed';
        const ran = (checks.get(file) ?? []).filter(({ run }) => analyzer === UNNAMED || hasRun(run, file, analyzer));
        return {
            targets: ran.map(({ run }) => run.targetName),
            wholePackage: (missed.get(external_node_path_default().dirname(file)) ?? []).map(source/* readHeader */.ay).every(isNeverChecked),
        };
    };
}

// EXTERNAL MODULE: ./src/config/command.ts
var config_command = __nccwpck_require__(4447);
// EXTERNAL MODULE: ./src/config/options.ts
var config_options = __nccwpck_require__(6856);
// EXTERNAL MODULE: ./src/go/flags.ts
var flags = __nccwpck_require__(2853);
// EXTERNAL MODULE: ./src/go/patterns.ts
var patterns = __nccwpck_require__(1615);
;// CONCATENATED MODULE: ./src/fix/output/command.ts
// Commands that do what a run did, and no more.










/** This program's `fix` command with the run's scope. It leaves out what the settings file says. */
function gateCommand(config, action) {
    const { options, context, installer, selection, base } = config;
    const { cwd, workspace, repository, dir, settings } = context;
    const unasked = options.file?.values ?? (0,config_options/* parseOptions */.A)(() => '').fix;
    const flag = (name, value, implied = '') => value === implied ? [] : [`--${name}=${value}`];
    const list = (name, values, implied) => flag(name, values.join(','), implied.join(','));
    const toggle = (name, value, implied) => value === implied ? [] : [value ? `--${name}` : `--no-${name}`];
    const fileName = (name) => name && (0,base_files/* relative */.V8)(cwd, external_node_path_default().resolve(workspace, name));
    const target = (0,command/* defaultTarget */.z)(context, installer.platform);
    const ownTarget = needsTarget(config, target);
    const targets = options.targets.length > 0 || !ownTarget ? options.targets : [(0,platform/* platformName */.$r)(target)];
    const tags = (0,collections/* unique */.Am)([...(0,flags/* splitGoflags */.M3)(settings.get('GOFLAGS')).tags, ...options.tags]);
    const isUpdate = action === '--update-baseline';
    const usesBase = (options.onlyNew && !isUpdate) || options.packages.includes('changed');
    const chosenGo = selection && (0,toolchain/* settingChoseGo */.J5)(selection) ? selection.toolchain.name : '';
    const fromDir = [
        ...flag('packages', options.packages.join(',') || 'all', unasked.packages.join(',') || 'all'),
        ...flag('tool', options.tool),
    ];
    const start = options.file && fromDir.length === 0 && (0,base_files/* within */.ux)(repository, cwd) ? repository : cwd;
    const sameExclude = options.exclude.join('\n') === unasked.exclude.join('\n');
    const args = [
        ...['fix', ...(action ? [action] : [])],
        ...(dir === start ? [] : ['-C', (0,base_files/* relative */.V8)(cwd, dir)]),
        ...fromDir,
        ...(isUpdate ? [] : toggle('only-new', options.onlyNew, unasked.onlyNew)),
        ...(usesBase ? flag('base', base) : []),
        ...list('targets', targets, unasked.targets),
        ...list('tags', tags, unasked.tags),
        ...list('analyzers', options.analyzers, unasked.analyzers),
        ...(sameExclude ? [] : options.exclude.flatMap((glob) => flag('exclude', glob))),
        ...flag('baseline', fileName(options.baseline), fileName(unasked.baseline)),
        ...flag('fix-go-version', options.goVersion || chosenGo, unasked.goVersion),
        ...toggle('unsafe', options.unsafe, unasked.unsafe),
    ];
    return (0,config_command/* selfCommand */.e)(context, args, {
        ...(settings.get('GOWORK') === 'off' && { GOWORK: 'off' }),
        ...(settings.get('CGO_ENABLED') && { CGO_ENABLED: settings.get('CGO_ENABLED') }),
        ...(settings.get('GOEXPERIMENT') && { GOEXPERIMENT: settings.get('GOEXPERIMENT') }),
        // `auto` starts from this target.
        ...(ownTarget && targets.includes('auto') && { GOOS: target.goos, GOARCH: target.goarch }),
    });
}
/**
 * Whether a command has to name the default target. With a settings file it does so only where the
 * run chose one, by GOOS, GOARCH or a runner other than Linux.
 */
function needsTarget({ options, context }, { goos }) {
    const { settings, frontend } = context;
    const isChosen = Boolean(settings.get('GOOS') || settings.get('GOARCH'));
    return !options.file || isChosen || (frontend === 'action' && goos !== 'linux');
}
/** The plain go commands that show what a run found. */
function goCommands({ plan, listing, packages }) {
    return (0,patterns/* inBatches */.o)(listing.patterns(packages)).map((patterns) => plan.cmd.command(listing.target, 'fix', '-diff', ...plan.flags, ...patterns));
}

;// CONCATENATED MODULE: ./src/fix/rules.ts
// Looking up what the judge needs to know. Git or GitHub is asked only if the answer can matter.











function baselineFile({ options, context }) {
    return external_node_path_default().resolve(context.workspace, options.baseline);
}
/** Reads the baseline that the options name, if they name one. */
function readBaseline(config) {
    const { options, context } = config;
    if (!options.baseline)
        return undefined;
    const file = baselineFile(config);
    const name = (0,base_files/* relative */.V8)(context.workspace, file);
    if ((0,base_files/* stat */.w6)(file))
        return parseBaseline((0,base_files/* readBytes */.io)(file, name), name);
    const packages = options.packages.filter((pattern) => pattern !== 'changed');
    const command = gateCommand({ ...config, options: { ...options, packages } }, '--update-baseline');
    throw new base_error/* UserError */.yo(`The baseline ${name} does not exist. To write it, run: ${command}`);
}
/** Finds the rules for these findings. */
async function findRules(findings, stored, analysis, config) {
    const { options, context } = config;
    const root = context.repository;
    const notes = [];
    let { unknownChanges } = analysis.plan;
    const findChanges = () => config.findChanges().catch((error) => {
        if (error instanceof git_changes/* UnknownChanges */.S)
            return error;
        throw error;
    });
    let rules = {};
    let [renamed, raised] = [[], []];
    if (stored) {
        const isGone = ({ file }) => !(0,base_files/* stat */.w6)(external_node_path_default().join(root, file));
        const renames = new Map();
        if (findings.length > 0 && stored.some(isGone)) {
            const changes = await findChanges();
            if (changes instanceof git_changes/* UnknownChanges */.S)
                unknownChanges ??= onlyIfTemporary(changes);
            const reported = changes instanceof git_changes/* UnknownChanges */.S ? [] : changes.renames;
            for (const [to, from] of [
                ...(await (0,repository/* renamesSince */.qD)(context, baselineFile(config))),
                ...reported,
            ]) {
                if (!(0,base_files/* stat */.w6)(from))
                    renames.set((0,base_files/* relative */.V8)(root, from), (0,base_files/* relative */.V8)(root, to));
            }
        }
        renamed = [...renames].filter(([from]) => stored.some(({ file }) => file === from));
        const allowances = followRenames(stored, renames);
        const analyzersOf = new Map();
        for (const plan of analysis.plan.modulePlans)
            analyzersOf.set(plan, await plan.analyzers());
        rules = { baseline: { allowances, root, coverageOf: findCoverage(analysis, analyzersOf) } };
        if (config.base)
            raised = await raisedSinceBase(stored, await findChanges(), config);
    }
    if (options.onlyNew && applyRules(findings, rules).findings.length > 0) {
        const changes = await findChanges();
        if (changes instanceof git_changes/* UnknownChanges */.S) {
            unknownChanges = changes;
            const message = `${(0,config_names/* optionName */.f)(context, 'fix-only-new')}: every finding counts, since the changes are unknown: ${changes.message}`;
            notes.push({ level: 'warning', message });
        }
        else
            rules = { ...rules, onlyNew: changes };
    }
    return { ...rules, renamed, raised, unknownChanges, notes };
}
/** Without a base there are no renames to follow, which is no fault. */
function onlyIfTemporary(error) {
    return error instanceof git_changes/* RateLimited */.J ? error : undefined;
}
/** The counts that a change raises in the baseline itself. A new file gives none. */
async function raisedSinceBase(now, changes, config) {
    const file = baselineFile(config);
    if (changes instanceof git_changes/* UnknownChanges */.S || changes.files?.includes(file) === false)
        return [];
    const name = (absolute) => (0,base_files/* relative */.V8)(config.context.repository, absolute);
    const renames = new Map(Array.from(changes.renames, ([to, from]) => [name(from), name(to)]));
    try {
        const text = await changes.before(file);
        if (text === undefined)
            return [];
        const before = parseBaseline(Buffer.from(text), name(file));
        return raisedCounts(followRenames(before, renames), followRenames(now, renames));
    }
    catch (error) {
        if (error instanceof base_error/* UserError */.yo)
            return [];
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/fix/run/problems.ts
// Saying why code could not be checked, and what to do about it.



/** Says that an analyzer was left out for a package. */
function crashWarning(crash, { cmd }, context) {
    const { analyzer, packageId, panic } = crash;
    const off = (0,config_names/* optionName */.f)(context, 'fix-analyzers', `-${analyzer}`);
    const message = `The ${analyzer} analyzer of ${cmd.go.toolchain.name} crashed on ${packageId}, so that package is checked without it: ${panic}\nTo end this warning, use \`${off}\` or a later Go.`;
    return { level: 'warning', message };
}
/** What an error of the go command means for the user. */
function explain({ packageId, kind, text }, where, context) {
    const { cmd, target } = where;
    const targets = [(0,platform/* platformName */.$r)(target)];
    if (kind === 'crash') {
        const remedy = `No one analyzer causes this. Try a later ${(0,config_names/* optionName */.f)(context, 'fix-go-version')}.`;
        return { targets, message: `go fix crashed on ${packageId}: ${text}\n${remedy}` };
    }
    const [, name, line] = /^(\S[^\n]*?\.go):(\d+)(?::\d+)?: /m.exec(text) ?? [];
    const file = name === undefined ? undefined : cmd.fromGoPath(name);
    const place = file && (0,base_files/* isFile */.fo)(file) ? { file, line: Number(line) } : {};
    const what = packageId && name
        ? `${packageId} does not compile`
        : `Cannot check ${packageId || cmd.module.file.name}`;
    const remedy = remedies(context).find(([cause]) => cause.test(text))?.[1] ?? buildRemedy(text, where, context);
    return { ...place, targets, message: `${what}:\n${text}\n${remedy}`.trimEnd() };
}
const remedies = (context) => [
    [/requires go >=/, `Set ${(0,config_names/* optionName */.f)(context, 'fix-go-version')} to a Go that is new enough.`],
    [
        /pattern .+: (no matching files found|cannot embed directory)/,
        'A //go:embed line needs this file. Build it, or put a stub in its place, before this step.',
    ],
    [
        /parsing buildID from \S+ .+ -V=full/,
        'Go cannot run a fix tool from a path with a space. Move it. If it is built here, set TMPDIR (TEMP on Windows).',
    ],
    [/build cache (at|is required)/, 'Set GOCACHE to a directory that this user can write.'],
    [
        /could not create module cache|module cache not found/,
        'Set GOMODCACHE to a directory that this user can write.',
    ],
    [
        /C compiler .+ not found/,
        'Install a C compiler, or set CGO_ENABLED=0 if the code builds without cgo.',
    ],
    [
        /cgo is not enabled/,
        'Leave this target out, or set CGO_ENABLED=1 and CC to a C compiler for it.',
    ],
    [/go\.sum|no required module|updates to go\.mod/, 'Run go mod tidy.'],
    [
        /module lookup disabled|reading https?:|terminal prompts disabled|dial tcp/,
        'Check GOPROXY. For a private module, set GOPRIVATE and credentials before this step.',
    ],
];
/** Code that builds elsewhere fails here if it needs cgo, or if it is not meant for this target. */
function buildRemedy(text, { cmd, target }, context) {
    const { host, settings } = context;
    if (!/undefined|build constraints exclude/.test(text))
        return '';
    const name = (0,platform/* platformName */.$r)(target);
    const isNative = name === (0,platform/* platformName */.$r)(host);
    const elsewhere = isNative
        ? ''
        : ` If the package is not meant for ${name}, give it a build constraint, or leave it out with ${(0,config_names/* optionName */.f)(context, 'fix-exclude')}.`;
    if (cmd.build(target).cgo)
        return elsewhere.trim();
    if (settings.get('CGO_ENABLED')) {
        return `Cgo is off, since CGO_ENABLED is 0. If the code needs cgo, set it to 1.${elsewhere}`;
    }
    return isNative
        ? 'Cgo is off, since there is no C compiler on PATH. If the code needs cgo, install gcc or clang.'
        : `Cgo is off for this target. If the code needs cgo, set CGO_ENABLED=1 and CC to a C compiler for it.${elsewhere}`;
}

;// CONCATENATED MODULE: ./src/fix/run/crash.ts
// An analyzer that panics takes the others down with it, on code that its author cannot correct.



/** With more than this, the fault is not the analyzers'. */
const MAX_CRASHING = 3;
/** Runs `go fix`, and where it crashes, again without the analyzers that do. */
async function goFixPastCrashes(plan, listing, chosen) {
    const first = await (0,gofix/* goFix */.W)(listing, chosen, plan.flags);
    let { results, errors } = first;
    let crashes = [];
    const only = (analyzers, packages) => (0,gofix/* goFix */.W)(listing, packages, [...plan.toolFlags, ...analyzers.map((name) => `-${name}`)]);
    const crashed = first.errors.filter(({ kind }) => kind === 'crash');
    for (const [packageId, [{ text, hint }]] of (0,collections/* groupBy */.$z)(crashed, (error) => error.packageId)) {
        const all = await plan.analyzers();
        const own = (0,plan_packages/* packagesById */._s)(chosen)(packageId);
        const isThisCrash = (error) => error.kind === 'crash' && error.packageId === packageId;
        const culprits = await findCrashing(all, hint, async (analyzers) => (await only(analyzers, own.length > 0 ? own : chosen)).errors.some(isThisCrash));
        if (culprits.length === 0)
            continue;
        // The package's importers were analyzed without its facts, so they are run again too.
        const others = all.filter((name) => !culprits.includes(name));
        const again = others.length > 0 ? await only(others, chosen) : { results: [], errors };
        const remains = ({ packageId: id }) => again.errors.some((e) => e.packageId === id);
        results = results.concat(again.results);
        errors = errors.filter((error) => !isThisCrash(error) && remains(error));
        const dirs = own.map(({ dir }) => dir);
        crashes = crashes.concat(culprits.map((analyzer) => ({ analyzer, packageId, dirs, panic: text })));
    }
    return { results, errors, crashes };
}
/**
 * The analyzers without which the others do not crash; none if that cannot be told. `hint` is a
 * source file in the stack, which often has the analyzer's name, and saves halving the list.
 */
async function findCrashing(all, hint, crashes) {
    const found = [];
    async function search(names) {
        if (names.length === 0 || found.length > MAX_CRASHING || !(await crashes(names)))
            return;
        const half = Math.ceil(names.length / 2);
        if (names.length === 1)
            return void found.push(names.join());
        await search(names.slice(0, half));
        await search(names.slice(half));
    }
    const likely = all.filter((name) => hint && name.startsWith(hint)).slice(0, 1);
    await search(likely);
    await search(all.filter((name) => !likely.includes(name)));
    return found.length > MAX_CRASHING ? [] : found;
}

;// CONCATENATED MODULE: ./src/fix/run/target.ts
// Checking one module for one target.







/** Checks a module for a target that must build whole. */
function checkTarget(plan, target, runner) {
    return withListing(plan, target, plan.inScope, runner, async (listing) => {
        const dirs = new Set((0,plan_packages/* dirsOf */.__)(plan.files));
        const packages = listing.packages.filter(({ dir }) => dirs.has(dir));
        const result = await checkPackages(plan, listing, packages, runner);
        if (result.problems.length === 0 || result.findings.length > 0)
            return result;
        // A package that does not load hides the findings of all others.
        const broken = await (0,plan_packages/* loadErrors */.Gn)(listing, packages).catch(() => new Map());
        const healthy = packages.filter(({ dir }) => !broken.has(dir));
        if (healthy.length === packages.length)
            return result;
        const rest = await checkPackages(plan, listing, healthy, runner);
        return { ...rest, packages, problems: result.problems.concat(rest.problems) };
    });
}
/** Lists the packages of some files and checks them. What the go command refuses is a problem. */
async function withListing(plan, target, files, { context }, check) {
    const { settings, env, host } = context;
    const gocache = settings.get('GOCACHEPROG') ? '' : (0,go_settings/* goDirs */.NF)(settings, env, host).gocache;
    try {
        return await check(await (0,plan_packages/* listPackages */.Ad)(plan.cmd, target, files, gocache));
    }
    catch (error) {
        const listing = {
            cmd: plan.cmd,
            target,
            packages: [],
            buildFlags: [],
            gocache,
            patterns: () => [],
        };
        return { ...emptyResult(plan, listing, []), problems: [problemFor(error, listing, context)] };
    }
}
/** Runs `go fix` on some of a listing's packages. */
async function checkPackages(plan, listing, packages, { context, sources }) {
    const result = emptyResult(plan, listing, packages);
    if (packages.length === 0)
        return result;
    try {
        const { results, errors, crashes } = await goFixPastCrashes(plan, listing, packages);
        const { findings, problems } = (0,run_findings/* readFindings */.R)(results, listing, packages, sources);
        return {
            ...result,
            findings: findings.filter(({ file }) => plan.files.has(file)),
            problems: problems.concat(errors.map((error) => explain(error, listing, context))),
            crashes,
            notes: crashes.map((crash) => crashWarning(crash, listing, context)),
        };
    }
    catch (error) {
        return { ...result, problems: [problemFor(error, listing, context)] };
    }
}
function emptyResult(plan, listing, packages) {
    const targetName = (0,platform/* platformName */.$r)(listing.target);
    return {
        plan,
        targetName,
        listing,
        packages,
        findings: [],
        problems: [],
        crashes: [],
        notes: [],
    };
}
function problemFor(error, listing, context) {
    if (!(error instanceof base_error/* UserError */.yo))
        throw error;
    return explain({ packageId: '', kind: 'error', text: error.message }, listing, context);
}

;// CONCATENATED MODULE: ./src/fix/run/auto.ts
// `fix-targets: auto`. A target that the user did not name owes nothing to the rest of the module.
// It checks only the packages that have a file for it, and if one does not build, another is tried.







/** Checks the files that the `named` runs do not build. `unbuilt` are those that it could not. */
async function checkOtherTargets({ modulePlans, ports: allPorts }, named, runner, checkEach) {
    const ports = (0,go_ports/* crossPorts */.nl)(allPorts);
    const builtBy = (runs) => new Set(runs.flatMap(({ packages }) => packages.flatMap(({ files }) => files)));
    const built = builtBy(named);
    let pending = modulePlans
        .filter((plan) => named.some((run) => run.plan === plan && !isRefused(run)))
        .flatMap((plan) => [...plan.files]
        .filter((file) => !built.has(file))
        .map(source/* readHeader */.ay)
        .filter(({ generated, cgo }) => !generated && !cgo)
        .map((header) => ({
        plan,
        file: header.path,
        ports: ports.filter((port) => (0,source/* includes */.mK)(plan.cmd.build(port), header)),
    })));
    const left = pending;
    let runs = [];
    const failures = [];
    while ((pending = pending.filter((file) => file.ports.length > 0)).length > 0) {
        const inUse = new Set([...named, ...runs].map(({ listing }) => listing.target));
        const assigned = assignPorts(pending, ports, inUse);
        const portOf = new Map([...assigned].flatMap(([port, files]) => files.map((f) => [f, port])));
        const tasks = [...(0,collections/* groupBy */.$z)(pending, ({ plan }) => plan)].flatMap(([plan, inModule]) => [...assigned.keys()]
            .map((target) => ({
            plan,
            target,
            files: inModule.map(({ file }) => file).filter((file) => portOf.get(file) === target),
        }))
            .filter(({ files }) => files.length > 0));
        const failed = new Map();
        runs = runs.concat(await checkEach(tasks, (task) => checkAdded(task, runner, (all) => failed.set(task, all))));
        for (const task of tasks)
            for (const one of failed.get(task) ?? [])
                failures.push(one);
        const done = builtBy(runs);
        pending = pending
            .filter(({ file }) => !done.has(file))
            .map((one) => {
            const tried = failures.filter(({ pkg }) => pkg.files.includes(one.file));
            const others = one.ports.filter((port) => port !== portOf.get(one.file));
            const failed = tried.map(({ listing, loaded }) => ({ target: listing.target, loaded }));
            return { ...one, ports: worthTrying(others, failed) };
        });
    }
    const checked = builtBy([...named, ...runs]);
    const unbuilt = new Map();
    for (const { file } of left.filter((one) => !checked.has(one.file))) {
        const tried = failures.filter(({ pkg }) => pkg.files.includes(file));
        const failure = tried.find((one) => isAtFault(one, checked)) ?? tried[0];
        if (failure)
            unbuilt.set(file, failure);
    }
    return { runs, unbuilt };
}
/** Whether the go command would not even list the module, as it will not for any other target. */
function isRefused({ packages, problems }) {
    return packages.length === 0 && problems.length > 0;
}
/** Checks the packages of `files`. Those that do not build go to `report`, not into the result. */
function checkAdded({ plan, target, files }, runner, report) {
    return withListing(plan, target, new Set(files), runner, async (listed) => {
        // No other step builds for this target, so its standard library may as well be a quick build.
        const buildFlags = [...listed.buildFlags, `-gcflags=all=${plan_packages/* QUICK_BUILD */.ZJ}`];
        const listing = { ...listed, buildFlags };
        const { packages } = listing;
        const whole = await checkPackages(plan, listing, packages, runner);
        if (whole.problems.length === 0)
            return whole;
        const errors = await (0,plan_packages/* loadErrors */.Gn)(listing, packages);
        const results = [];
        const failures = [];
        for (const pkg of packages) {
            const text = errors.get(pkg.dir);
            const alone = text !== undefined || packages.length === 1
                ? whole
                : await checkPackages(plan, listing, [pkg], runner);
            const problems = text === undefined
                ? alone.problems
                : [explain({ packageId: pkg.importPath, kind: 'error', text }, listing, runner.context)];
            if (problems.length === 0)
                results.push(alone);
            else {
                failures.push({
                    ...whole,
                    packages: [pkg],
                    findings: [],
                    pkg,
                    problems,
                    loaded: text === undefined,
                });
            }
        }
        report(failures);
        return {
            ...whole,
            packages: results.flatMap((result) => result.packages),
            findings: results.flatMap((result) => result.findings),
            problems: [],
        };
    });
}
/**
 * Whether a failure is the code's fault, and not just a sign that the package is not meant for the
 * target. It is not if the error lies in code that builds elsewhere, or if cgo would be needed.
 */
function isAtFault({ pkg, problems, listing }, checked) {
    const withCgo = { ...listing.cmd.build(listing.target), cgo: true };
    const needsCgo = pkg.ignored.map(source/* readHeader */.ay).some((file) => file.cgo && (0,source/* includes */.mK)(withCgo, file));
    return problems.some(({ file, message }) => {
        if (/build constraints exclude|cgo is not enabled/.test(message))
            return false;
        return file === undefined || (pkg.files.includes(file) && !checked.has(file) && !needsCgo);
    });
}

;// CONCATENATED MODULE: ./src/fix/run/analyze.ts
// Running `go fix` over every module and target.





/** Carries out a plan. Code that cannot be checked gives problems, and does not throw. */
async function analyze(plan, auto, context) {
    const savedSinceStart = (0,run_sources/* watchFiles */.NT)(plan.modulePlans.flatMap(({ files }) => [...files]));
    const runner = { context, sources: (0,run_sources/* openSources */.Hv)() };
    const firstRuns = new Map();
    const checkEach = (tasks, check) => (0,parallel/* inParallel */.H)(tasks, async (task) => {
        const { go, module } = task.plan.cmd;
        const what = `${(0,platform/* platformName */.$r)(task.target)} with ${go.toolchain.name}`;
        context.log.info(`Checking ${module.file.name} for ${what}`);
        // The first run for a target builds the standard library. Another beside it would do so too.
        const first = firstRuns.get(what);
        if (first)
            return first.then(() => check(task));
        const result = check(task);
        firstRuns.set(what, result);
        return result;
    });
    const tasks = plan.modulePlans.flatMap((one) => plan.targets.map((target) => ({ plan: one, target })));
    const named = await checkEach(tasks, (task) => checkTarget(task.plan, task.target, runner));
    const { runs, unbuilt } = auto
        ? await checkOtherTargets(plan, named, runner, checkEach)
        : { runs: [], unbuilt: new Map() };
    return { plan, runs: named.concat(runs), unbuilt, sources: runner.sources, savedSinceStart };
}

// EXTERNAL MODULE: ./src/go/constraint.ts
var constraint = __nccwpck_require__(6811);
;// CONCATENATED MODULE: ./src/fix/judge/remedy.ts
// The smallest change of inputs that would check a file which build constraints leave out.






/** Every combination of tags is tried, so there is a limit. */
const MAX_TAGS = 6;
/** For example "add integration to fix-tags". With `auto`, any port is as good as already there. */
function wayToCheck(header, cmd, { targets, ports }, auto, context) {
    const option = (input) => (0,config_names/* optionName */.f)(context, input);
    const expr = header.goBuild?.expr;
    const mentioned = expr ? (0,constraint/* tagsOf */.Fg)(expr) : header.plusBuild.flatMap((line) => line.split(/[\s,!]+/));
    const tags = (0,collections/* unique */.Am)(mentioned).filter((tag) => tag && tag !== 'ignore' && (0,constraint/* isUserTag */.Kx)(tag));
    const builds = [...targets, ...(0,go_ports/* crossPorts */.nl)(ports)].map((target) => cmd.build(target));
    for (const toggled of subsets(tags.slice(0, MAX_TAGS))) {
        for (const [i, build] of builds.entries()) {
            const added = toggled.filter((tag) => !build.tags.includes(tag));
            const removed = toggled.filter((tag) => build.tags.includes(tag));
            const release = Math.max(build.release, expr ? (0,constraint/* impliedRelease */.eo)(expr) : 0);
            const changed = {
                ...build,
                release,
                tags: [...build.tags.filter((tag) => !removed.includes(tag)), ...added],
            };
            if (!(0,source/* includes */.mK)(changed, header))
                continue;
            const steps = [
                added.length > 0 && `add ${added.join(' ')} to ${option('fix-tags')}`,
                removed.length > 0 && `run once without the tag ${removed.join(' ')}`,
                i >= targets.length && !auto && `add ${(0,platform/* platformName */.$r)(build)} to ${option('fix-targets')}`,
                release > build.release && `set ${option('fix-go-version')} to 1.${release}`,
            ].filter(Boolean);
            const needsTarget = i >= targets.length && !auto && steps.length === 1;
            return { remedy: steps.join(', and ') || undefined, needsTarget };
        }
    }
    const needsCgo = builds
        .slice(0, targets.length)
        .some((b) => (0,source/* includes */.mK)({ ...b, cgo: true }, header));
    return needsCgo ? { remedy: 'turn cgo on, with CGO_ENABLED=1 and a C compiler' } : {};
}
/** All subsets, the smallest first. */
function subsets(items) {
    return items
        .reduce((all, item) => all.flatMap((set) => [set, [...set, item]]), [[]])
        .sort((a, b) => a.length - b.length);
}

;// CONCATENATED MODULE: ./src/fix/judge/unchecked.ts
// What an analysis did not look at. Green means checked, so this has to be said.












/** A gate that looked at nothing must not pass, unless nothing changed that it could look at. */
function nothingChecked({ plan, runs }, context) {
    if (plan.touched || runs.some(hadWork))
        return [];
    const where = plan.targets.length > 0 ? ` for ${plan.targets.map(platform/* platformName */.$r).join(', ')}` : '';
    const options = ['fix-targets', 'fix-tags', 'fix-exclude'].map((one) => (0,config_names/* optionName */.f)(context, one));
    const message = `There are no packages to check${where}. Look at ${options.join(', ')}.`;
    return [{ message, targets: [] }];
}
/** What `auto` could not build: the code's own faults as problems, and the rest as notices. */
function unbuiltPackages({ runs, unbuilt }, context) {
    const checked = new Set(runs.flatMap(checkedBy));
    const all = (0,collections/* unique */.Am)(unbuilt.values());
    const atFault = all.filter((failure) => isAtFault(failure, checked));
    const others = all.filter((failure) => !atFault.includes(failure));
    const notes = Array.from((0,collections/* groupBy */.$z)(others, ({ pkg }) => pkg.dir), ([dir, group]) => {
        const [, cause = ''] = group[0].problems[0]?.message.split('\n') ?? [];
        const targets = group.map(({ targetName }) => targetName).join(', ');
        const message = `${(0,config_names/* optionName */.f)(context, 'fix-targets')}: ${(0,base_files/* relative */.V8)(context.workspace, dir)} does not build for ${targets}, so its files for that are not checked: ${(0,words/* clip */.$Q)(cause, 300)}`;
        return { level: 'notice', message };
    });
    return { atFault, problems: atFault.flatMap(({ problems }) => problems), notes };
}
/** The Go files that no target built, and in which no analyzer has found something all the same. */
function uncheckedFiles({ plan, runs, unbuilt }, findings, options, context) {
    const checked = new Set(runs.flatMap(checkedBy).concat(findings.map(({ file }) => file)));
    const auto = options.targets.includes('auto');
    return plan.modulePlans.flatMap(({ cmd, files }) => [...files]
        .filter((file) => !checked.has(file))
        .map(source/* readHeader */.ay)
        .filter(({ generated }) => !generated)
        .map((header) => {
        const { path: file, cgo, goBuild } = header;
        const failure = unbuilt.get(file);
        if (failure)
            return { file, why: `its package does not build for ${failure.targetName}` };
        if (cgo && goBuild?.text !== 'ignore')
            return { file, why: 'uses cgo, which go fix skips' };
        const why = goBuild ? `//go:build ${goBuild.text}` : 'for another target';
        if (goBuild?.text === 'ignore' || isToolList(header)) {
            return { file, why, neverBuilt: true };
        }
        return { file, why, ...wayToCheck(header, cmd, plan, auto, context) };
    }));
}
/** A tools.go has a tag and only imports. They are of programs, so it does not build with that tag. */
function isToolList({ path: file, goBuild }) {
    if (!goBuild || !/^\w+$/.test(goBuild.text) || !(0,constraint/* isUserTag */.Kx)(goBuild.text))
        return false;
    const code = (0,source/* codeOnly */.KX)(external_node_fs_default().readFileSync(file, 'utf8'));
    return code.slice((0,source/* endOfImports */.Rn)(code)).trim() === '';
}
/** The git submodules and hidden modules below the working directory. */
function uncheckedModules({ plan }, context) {
    const { dir, tree } = context;
    const { scope, modules, touched } = plan;
    const { hiddenModules, submodules } = tree(dir);
    const matters = (name) => !scope.excludes(name) && (touched?.below(name) ?? true);
    const hasGo = (top) => modules.some(({ module }) => module.files.some((file) => (0,base_files/* within */.ux)(top, file)));
    return [
        ...hiddenModules
            .filter((file) => !modules.some(({ module }) => module.file.path === file))
            .filter((file) => !submodules.some((top) => (0,base_files/* within */.ux)(top, file)))
            .filter((file) => !scope.excludes(file) && matters(external_node_path_default().dirname(file)))
            .map((file) => ({
            file,
            why: 'a hidden module',
            remedy: `check it with ${(0,config_names/* optionName */.f)(context, 'working-directory')}, or list it in go.work`,
        })),
        ...submodules
            .filter((top) => matters(top) && hasGo(top))
            .map((file) => ({
            file,
            why: 'a git submodule',
            remedy: `add ./${(0,base_files/* relative */.V8)(dir, file)}/... to ${(0,config_names/* optionName */.f)(context, 'fix-packages')}`,
        })),
    ];
}
/** The ports for which a file is built. */
function portsOf(file, { modulePlans, ports }) {
    const header = (0,source/* readHeader */.ay)(file);
    const cmd = modulePlans.find(({ files }) => files.has(file))?.cmd;
    return ports.filter((port) => cmd && (0,source/* includes */.mK)(cmd.build(port), header));
}

;// CONCATENATED MODULE: ./src/fix/verdict.ts
// What the gate concludes from its stages. Everything in output/ describes this.











/** Puts the stages' results together. */
function conclude(stages, { options, context }) {
    const { analysis, notIgnored, ignored, rules } = stages;
    const { plan, runs, sources } = analysis;
    // The edits are for the bytes that go fix read, and the compiler must have read the same.
    const saved = notIgnored.length > 0 ? analysis.savedSinceStart() : [];
    const patch = saved.length + stages.problems.length > 0 ? NO_PATCH : stages.patch;
    const filtered = applyRules(notIgnored, rules, patch);
    const fixes = new Map(patch.fixes.map((fix) => [fix.key, fix]));
    const findings = filtered.findings.map((finding) => fixes.get(finding.key) ?? finding);
    const unbuilt = unbuiltPackages(analysis, context);
    let problems = mergeProblems([
        ...[plan, ...runs, unbuilt, stages].flatMap((stage) => stage.problems),
        ...savedProblems(saved, context),
        ...(findings.length > 0 ? rateLimitProblems(rules) : []),
    ]);
    // After an error, a list of files that were not checked would only repeat it.
    const files = problems.length > 0 ? [] : uncheckedFiles(analysis, findings, options, context);
    const everything = options.packages.every((pattern) => pattern === 'changed');
    if (problems.length === 0)
        problems = nothingChecked(analysis, context);
    const targets = (0,collections/* unique */.Am)(runs.filter(hadWork).map(({ listing }) => listing.target));
    const countDirs = (key) => plan.modules.reduce((sum, module) => sum + (0,plan_packages/* dirsOf */.__)(module[key]).length, 0);
    const notes = [plan, ...runs, rules, patch, unbuilt].flatMap((stage) => stage.notes);
    return {
        ...filtered,
        result: problems.length > 0 ? 'error' : findings.length > 0 ? 'findings' : 'clean',
        findings,
        problems,
        notes: distinctNotes(notes.concat(unusedExcludes(plan, context))),
        patch,
        written: false,
        whyNoWrite: whyNoWrite(plan, rules, findings, context),
        ignored,
        renamed: rules.renamed,
        raised: rules.raised,
        unchecked: files.concat(everything ? uncheckedModules(analysis, context) : []),
        targets: (0,collections/* unique */.Am)([...plan.targets.filter((target) => targets.includes(target)), ...targets]),
        skipped: plan.targets.filter((target) => !targets.includes(target)),
        modules: plan.modulePlans.length,
        packages: plan.touched && { changed: countDirs('files'), total: countDirs('inScope') },
        toolchains: (0,collections/* unique */.Am)(plan.modulePlans.map(({ cmd }) => cmd.go.toolchain.name)),
        runsToReproduce: runsWithResults(runs, findings).concat(unbuilt.atFault),
        sources,
        portCount: (file) => portsOf(file, plan).length,
    };
}
/** Several targets or passes may give the same note. */
function distinctNotes(notes) {
    return [...new Map(notes.map((note) => [note.message, note])).values()];
}
function savedProblems(files, { workspace }) {
    const names = (0,words/* shortList */.pg)(files.map((file) => (0,base_files/* relative */.V8)(workspace, file)));
    return names
        ? [{ message: `${names} changed while it was being checked. Run again.`, targets: [] }]
        : [];
}
/** The findings may all be old ones, which are not the fault of this change. */
function rateLimitProblems({ unknownChanges }) {
    if (!(unknownChanges instanceof git_changes/* RateLimited */.J))
        return [];
    return [
        { message: `Cannot tell which findings are new: ${unknownChanges.message}`, targets: [] },
    ];
}
function whyNoWrite(plan, rules, findings, { workspace }) {
    if (plan.gitFailure)
        return `git cannot say which files it ignores: ${plan.gitFailure}`;
    if (rules.unknownChanges)
        return `the changes are unknown: ${rules.unknownChanges.message}`;
    const guessed = findings.find(({ file }) => rules.onlyNew?.isGuess(file));
    return (guessed &&
        `GitHub gives no diff of ${(0,base_files/* relative */.V8)(workspace, guessed.file)}. Check out with "fetch-depth: 0".`);
}
function unusedExcludes({ scope, modules }, context) {
    // A glob is no mistake if it matches only files that fix-packages leaves out, so try those too.
    for (const { module } of modules)
        for (const file of module.files)
            scope.excludes(file);
    return scope.unused().exclude.map((glob) => ({
        level: 'warning',
        message: `${(0,config_names/* optionName */.f)(context, 'fix-exclude')}: ${(0,words/* quote */.hD)(glob)} matches no Go file. Give one glob on each line, starting at the workspace. vendor and testdata need none.`,
    }));
}
function runsWithResults(runs, findings) {
    const keys = new Set(findings.map(({ key }) => key));
    return runs.filter((run) => run.problems.length > 0 || run.findings.some(({ key }) => keys.has(key)));
}

;// CONCATENATED MODULE: ./src/fix/check.ts
// The gate: plan what to check, run `go fix`, judge which findings count, and make their patch.
// github/fix.ts and cli/fix.ts call it, and show the verdict.













/** Runs the gate. It changes nothing in the checkout. `choose` may leave findings out of the patch. */
async function runGate(given, { baseline = readBaseline(given), choose = (all) => all, } = {}) {
    const { context } = given;
    const findChanges = (0,collections/* once */.Oo)(async () => withSubmodules(await given.findChanges(), context.tree(context.dir)));
    const config = { ...given, findChanges };
    return (0,scratch/* withScratchDir */.Cc)('gotoolchain-fix-', async (temp) => {
        const plan = await makePlan(config, temp).catch((error) => {
            throw (0,settingsfile/* locateSetting */.tY)(error, config.options);
        });
        const analysis = await analyze(plan, config.options.targets.includes('auto'), context);
        const found = mergeFindings(analysis.runs);
        // If one of our own programs fails, the findings still show, but the result is an error.
        const syntax = openSyntax(analysis, context, temp);
        const notIgnored = await orProblem(withoutIgnored(found, analysis.sources, syntax), found);
        const rules = await findRules(notIgnored.value, baseline, analysis, config);
        const patching = makePatch(notIgnored.value, rules, choose, { analysis, syntax, config, temp });
        const patch = await orProblem(patching, NO_PATCH);
        const ignored = found.length - notIgnored.value.length;
        const problems = [...notIgnored.problems, ...patch.problems];
        return conclude({ analysis, notIgnored: notIgnored.value, ignored, rules, patch: patch.value, problems }, config);
    });
}
async function orProblem(work, fallback) {
    try {
        return { value: await work, problems: [] };
    }
    catch (error) {
        if (!(error instanceof base_error/* UserError */.yo))
            throw error;
        const message = `Cannot check the fixes, so there is no patch:\n${error.message}`;
        return { value: fallback, problems: [{ message, targets: [] }] };
    }
}
async function withoutIgnored(findings, sources, syntax) {
    const files = new Set(findings.map(({ file }) => file));
    const outlineOf = await syntax.outline([...files].filter((f) => mayIgnore(sources(f).text)));
    const testOf = (0,collections/* memoize */.Bj)((file) => ignoredBy(outlineOf(file).comments));
    return findings.filter(({ file, line, analyzer }) => !testOf(file)(line, analyzer));
}

;// CONCATENATED MODULE: ./src/base/overwrite.ts
// Changing the user's source files: all of them or none, and only if they are as we last saw them.




/** Throws a `UserError` unless a file still holds these bytes. */
function requireUnchanged(file, bytes, root) {
    if ((0,base_files/* isFile */.fo)(file) && external_node_fs_default().readFileSync(file).equals(bytes))
        return;
    const message = `${(0,base_files/* relative */.V8)(root, file)} changed while it was being checked. Run again.`;
    throw new base_error/* UserError */.yo(message, { file });
}
/** Writes the files, or throws a `UserError` that names the one at fault by its path from `root`. */
function overwriteAll(all, root) {
    const fail = (file, why) => new base_error/* UserError */.yo(`${(0,base_files/* relative */.V8)(root, file)} ${why}`, { file });
    for (const { file, from } of all) {
        requireUnchanged(file, from, root);
        if (!(external_node_fs_default().statSync(file).mode & 0o222))
            throw fail(file, 'is read-only. Make it writable.');
    }
    (0,scratch/* deferSignals */.We)();
    const opened = [];
    for (const one of all) {
        try {
            writeInPlace(one.file, one.to, () => opened.push(one));
        }
        catch (error) {
            for (const { file, from } of opened)
                writeInPlace(file, from);
            throw fail(one.file, `cannot be written: ${(0,base_error/* messageOf */.bD)(error)}`);
        }
    }
}
/**
 * As `go fix` does, this keeps the file's owner, mode and links. It shortens the file last, so that
 * on a full disk there is still room for the old text.
 */
function writeInPlace(file, bytes, onOpen) {
    const fd = external_node_fs_default().openSync(file, 'r+');
    try {
        onOpen?.();
        external_node_fs_default().writeFileSync(fd, bytes);
        external_node_fs_default().ftruncateSync(fd, bytes.length);
    }
    finally {
        external_node_fs_default().closeSync(fd);
    }
}

// EXTERNAL MODULE: ./src/git/run.ts
var run = __nccwpck_require__(3073);
;// CONCATENATED MODULE: ./src/fix/commit.ts
// Committing fixes, one analyzer at a time, so that each commit is quick to review.









const GITHUB_BOT = [
    ...['-c', 'user.name=github-actions[bot]'],
    ...['-c', 'user.email=41898282+github-actions[bot]@users.noreply.github.com'],
];
/** Prepares to commit, or throws a `UserError` if the checkout is not ready for that. */
async function openCommitter(context) {
    const { repository, log } = context;
    const option = context.frontend === 'action' ? (0,config_names/* optionName */.f)(context, 'fix-write', 'commit') : '--commit';
    const git = (...args) => (0,run/* runGit */.EO)(context, ...args).catch((error) => {
        throw error instanceof run/* GitError */.XS ? new base_error/* UserError */.yo(`${option}: ${error.message}`) : error;
    });
    // An untracked Go file is checked and may be fixed, and a commit may need it to compile.
    const status = ['status', '--porcelain', '-z', '--no-renames'];
    const dirty = [
        await git(...status, '--untracked-files=no'),
        await git(...status, '--untracked-files=all', '--', '*.go'),
    ].flatMap((text) => text.split('\0').filter(Boolean));
    if (dirty.length > 0) {
        const names = (0,words/* shortList */.pg)([...new Set(dirty)].map((entry) => entry.slice(3)));
        throw new base_error/* UserError */.yo(`${option} needs a clean tree. Commit or stash the changes to ${names}.`);
    }
    const identity = await findIdentity(context, git);
    let current;
    let fixes = [];
    let files = new Map();
    async function commit() {
        const [done, written] = [fixes, files];
        [fixes, files] = [[], new Map()];
        if (!current || done.length === 0)
            return;
        for (const [file, bytes] of written)
            requireUnchanged(file, bytes, repository);
        const paths = [...written.keys()].map((file) => `:(literal)${(0,base_files/* relative */.V8)(repository, file)}`);
        for (const batch of (0,patterns/* inBatches */.o)(paths))
            await git('add', '--', ...batch);
        await git(...identity, 'commit', '--quiet', '-m', commitMessage(current, done, repository));
        log.info(`Committed ${(0,words/* plural */.LS)(done.length, 'fix', 'fixes')} of ${current}`);
    }
    return {
        choose(findings) {
            const groups = byAnalyzer(findings);
            return (groups.find(([name]) => name === current) ?? groups[0])?.[1] ?? [];
        },
        async turnTo(analyzer) {
            if (analyzer !== current)
                await commit();
            current = analyzer;
        },
        add(more, written) {
            fixes = fixes.concat(more);
            for (const { file, to } of written)
                files.set(file, to);
        },
        commit,
    };
}
/** The flags that give git an author, if it has none and this is a job. */
async function findIdentity({ env, frontend }, git) {
    const isJob = frontend === 'action' || Boolean(env.GITHUB_ACTIONS);
    try {
        // In a job, the name that git would guess from the machine is of no use.
        await git(...(isJob ? ['-c', 'user.useConfigOnly=true'] : []), 'var', 'GIT_AUTHOR_IDENT');
        return [];
    }
    catch (error) {
        if (isJob)
            return GITHUB_BOT;
        throw error;
    }
}

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __nccwpck_require__(8522);
;// CONCATENATED MODULE: ./src/fix/output/advice.ts
// How to get from a red gate to a green one.


/** A shell script that applies the fixes, and shows the findings locally. */
function advice(verdict, config) {
    if (verdict.result === 'clean' || verdict.runsToReproduce.length === 0 || verdict.written) {
        return [];
    }
    const { options } = config;
    const { tolerated, onOldLines, ignored, patch } = verdict;
    const apply = patch.files.length > 0
        ? ['# To apply the fixes:', gateCommand(config, '--write'), '# Then run the tests.']
        : [];
    // Plain go fix has no copy of a tool that was built here, and prints nothing where fixes overlap.
    if (options.tool || patch.conflicts.length > 0) {
        return [...apply, '# To reproduce:', gateCommand(config)];
    }
    const caveat = ignored + patch.withheld.length > 0
        ? ' (it would also apply the fixes that are withheld or ignored)'
        : tolerated + onOldLines + options.exclude.length > 0
            ? ' (it has no filters, so it shows more)'
            : '';
    const heading = `# To reproduce with plain go fix${caveat}:`;
    return [...apply, heading, ...verdict.runsToReproduce.flatMap(goCommands)];
}
/** Past this, a command is too long to copy from a page. */
const MAX_COMMAND = 60_000;
/**
 * A shell script that applies a patch with git alone. The patch is encoded, since a log changes
 * some text and a terminal takes a pasted tab for a key.
 */
function applyWithGit(patch) {
    const encoded = gzipSync(patch, { level: 9 }).toString('base64');
    if (encoded.length > MAX_COMMAND) {
        return [
            '# The patch is too large to print. Upload fix-patch-file as an artifact, and use git apply.',
        ];
    }
    return [
        '# Paste this in your clone (on Windows, in Git Bash), and then run the tests:',
        `echo ${encoded} | base64 -d | gunzip | git -C "$(git rev-parse --show-toplevel)" apply`,
    ];
}

;// CONCATENATED MODULE: ./src/git/eol.ts


/** The Go files that have CRLF line ends in the checkout only because git converts them. */
async function convertedFiles(checkout) {
    try {
        const args = ['ls-files', '-z', '--eol', '--cached', '--others', '--exclude-standard', '*.go'];
        const listed = await (0,run/* runGit */.EO)(checkout, ...args);
        const autocrlf = await (0,run/* askGit */.gG)(checkout, 'config', '--type=bool-or-str', 'core.autocrlf');
        const converts = (attribute) => attribute ? attribute !== '-text' : autocrlf === 'true' || autocrlf === 'input';
        // For example: "i/lf    w/crlf  attr/text=auto \tmain.go". A new file has only "i/".
        const rows = listed.matchAll(/(?:^|\0)i\/(?:lf)? +w\/(?:crlf|mixed) +attr\/(\S*)[^\t]*\t([^\0]+)/g);
        return new Set(Array.from(rows)
            .filter(([, attribute = '']) => converts(attribute))
            .map(([, , name = '']) => external_node_path_default().resolve(checkout.repository, name)));
    }
    catch (error) {
        if (error instanceof run/* GitError */.XS)
            return new Set();
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/fix/output/diff.ts
// Patches that `git apply` takes.

const CONTEXT = 3;
function marked(sign, lines) {
    const end = (line) => (line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n');
    return lines.map((line) => sign + line + end(line)).join('');
}
/** A change as the lines of a diff, without context. */
function formatChange({ removed, added }) {
    return marked('-', removed) + marked('+', added);
}
/** A file's hunks. */
function formatHunks({ lines, changes }) {
    const hunks = [];
    for (const [i, change] of changes.entries()) {
        const near = change.start - (changes[i - 1]?.end ?? -Infinity) <= 2 * CONTEXT;
        if (near)
            hunks.at(-1)?.push(change);
        else
            hunks.push([change]);
    }
    let shift = 0;
    const range = (start, length) => `${length > 0 ? start + 1 : start},${length}`;
    const format = (hunk) => {
        const start = Math.max(0, hunk[0].start - CONTEXT);
        let [position, growth, body] = [start, 0, ''];
        for (const change of hunk) {
            body += marked(' ', lines.slice(position, change.start)) + formatChange(change);
            position = change.end;
            growth += change.added.length - change.removed.length;
        }
        const end = Math.min(lines.length, position + CONTEXT);
        const header = `@@ -${range(start, end - start)} +${range(start + shift, end - start + growth)} @@`;
        shift += growth;
        return `${header}\n${body}${marked(' ', lines.slice(position, end))}`;
    };
    return hunks.map(format).join('');
}
/** Git quotes a name as C does if it has to, and ends one that has a space with a tab. */
function gitName(name) {
    const escaped = name.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, (c) => {
        return Array.from(Buffer.from(c), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
    });
    return escaped === name ? name : `"${escaped}"`;
}
/**
 * A patch with paths from `root`. It has LF line ends for the files whose CRLF is only git's doing,
 * so that it applies in this checkout and in one without the conversion.
 */
function formatPatch(patches, root, converted = new Set()) {
    const format = (patch) => {
        const name = (0,base_files/* relative */.V8)(root, patch.file);
        const [a, b] = [gitName(`a/${name}`), gitName(`b/${name}`)];
        const tab = name.includes(' ') ? '\t' : '';
        const hunks = formatHunks(patch);
        const body = converted.has(patch.file) ? hunks.replaceAll('\r\n', '\n') : hunks;
        return `diff --git ${a} ${b}\n--- ${a}${tab}\n+++ ${b}${tab}\n${body}`;
    };
    return patches.map(format).join('');
}

;// CONCATENATED MODULE: ./src/fix/output/linehash.ts
// The fingerprint by which GitHub code scanning follows an alert from commit to commit.

/** A line's hash covers this many characters from its start, running on into later lines. */
const WINDOW = 100;
const BASE = 37;
const END_OF_FILE = '\uffff';
/** The window's UTF-16 units as the digits of a number in BASE, modulo 2^64, in hexadecimal. */
function hashAt(text, start) {
    // Two 32-bit halves, since BigInt arithmetic for each character is many times slower.
    let [high, low] = [0, 0];
    for (let at = start; at < start + WINDOW; at++) {
        const sum = low * BASE + (at < text.length ? text.charCodeAt(at) : 0);
        high = (high * BASE + Math.floor(sum / 2 ** 32)) >>> 0;
        low = sum >>> 0;
    }
    return ((BigInt(high) << 32n) | BigInt(low)).toString(16);
}
/**
 * Each line's `primaryLocationLineHash`, as github/codeql-action's upload-sarif computes it; it
 * warns about any other value. Index 0 is line 1, and the empty line after a last line end has
 * one too. Pass the file decoded as UTF-8, with its byte order mark if it has one.
 */
function lineHashes(text) {
    const dense = text.replace(/\r\n?/g, '\n').replace(/[ \t]+/g, '') + END_OF_FILE;
    const occurrence = (0,collections/* counter */.hJ)();
    let start = 0;
    return dense.split('\n').map((line) => {
        const hash = hashAt(dense, start);
        start += line.length + 1;
        return `${hash}:${occurrence(hash)}`;
    });
}

;// CONCATENATED MODULE: ./src/fix/output/sarif.ts
// The verdict as a SARIF 2.1.0 log.






/** Code scanning rejects a log with more results. */
const MAX_SARIF_RESULTS = 25_000;
/** In SARIF text, brackets make links and braces make placeholders. */
function plain(text) {
    return { text: text.replace(/[[\]\\]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}
/** Formats the log, with paths from the repository's root. */
function formatSarif(verdict, root, level) {
    const analyzers = (0,collections/* unique */.Am)(verdict.findings.map(({ analyzer }) => analyzer)).sort();
    const artifactLocation = (file) => ({
        uri: (0,base_files/* relative */.V8)(root, file).split('/').map(encodeURIComponent).join('/'),
        uriBaseId: '%SRCROOT%',
    });
    // Free of line numbers, so that an alert survives edits above it.
    const ordinalOf = (0,collections/* counter */.hJ)();
    const fingerprint = ({ file, analyzer, edits }) => {
        const identity = JSON.stringify([(0,base_files/* relative */.V8)(root, file), analyzer, edits.map((e) => e.text)]);
        const hash = (0,base_hash/* hashOf */.q)(identity, 32);
        return `${hash}:${ordinalOf(hash)}`;
    };
    const hashesOf = (0,collections/* memoize */.Bj)((file) => lineHashes(verdict.sources(file).text));
    const result = (finding) => ({
        ruleId: finding.analyzer,
        ruleIndex: analyzers.indexOf(finding.analyzer),
        level,
        message: plain(findingText(finding, verdict)),
        locations: [
            {
                physicalLocation: {
                    artifactLocation: artifactLocation(finding.file),
                    region: {
                        startLine: finding.line,
                        startColumn: finding.column,
                        endLine: finding.endLine,
                        endColumn: finding.endColumn,
                    },
                },
            },
        ],
        partialFingerprints: {
            // GitHub's code scanning reads only this one.
            primaryLocationLineHash: hashesOf(finding.file)[finding.line - 1],
            'gotoolchain/v1': fingerprint(finding),
        },
        fixes: [
            {
                artifactChanges: Array.from((0,collections/* groupBy */.$z)(finding.edits, (e) => e.file), ([file, edits]) => ({
                    artifactLocation: artifactLocation(file),
                    replacements: edits.map(({ start, end, text }) => ({
                        deletedRegion: { byteOffset: start, byteLength: end - start },
                        insertedContent: { text },
                    })),
                })),
            },
        ],
        properties: { targets: finding.targets },
    });
    const rules = analyzers.map((id) => ({
        id,
        shortDescription: { text: `go fix: ${id}` },
        fullDescription: { text: `Code that the ${id} analyzer of go fix would change.` },
        help: { text: `For what this analyzer changes, run: go tool fix help ${id}` },
        helpUri: guideTo(id)?.url,
    }));
    const invocation = {
        // Code scanning rejects a log that says false. The notifications tell what was not checked.
        executionSuccessful: true,
        toolExecutionNotifications: verdict.problems.map((problem) => ({
            level: 'error',
            message: plain(problemText(problem)),
        })),
    };
    return JSON.stringify({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'go fix', informationUri: 'https://go.dev/blog/gofix', rules } },
                columnKind: 'utf16CodeUnits',
                invocations: [invocation],
                results: verdict.findings.slice(0, MAX_SARIF_RESULTS).map(result),
            },
        ],
    });
}

;// CONCATENATED MODULE: ./src/fix/output/outputs.ts







/** Writes the patch and the SARIF log to a new directory under `temp`, and returns the outputs. */
async function gateOutputs(verdict, { options, context }, temp) {
    const { repository, workspace } = context;
    const dir = external_node_fs_default().mkdtempSync(external_node_path_default().join(temp, 'go-fix-'));
    const write = (name, text) => {
        external_node_fs_default().writeFileSync(external_node_path_default().join(dir, name), text);
        return external_node_path_default().join(dir, name);
    };
    const level = options.check === 'fail' ? 'error' : 'warning';
    const { findings, patch } = verdict;
    const files = (0,collections/* unique */.Am)([...findings, ...patch.files].map(({ file }) => file));
    return {
        'fix-result': verdict.result,
        'fix-count': findings.length,
        'fix-files': files.map((file) => (0,base_files/* relative */.V8)(workspace, file)),
        'fix-patch-file': write('go-fix.patch', await patchText(verdict, context)),
        'fix-sarif-file': write('go-fix.sarif', formatSarif(verdict, repository, level)),
        targets: verdict.targets,
    };
}
/** The patch, as `git apply` takes it in any clone. */
async function patchText({ patch: { files } }, context) {
    const hasCRLF = files.some(({ lines }) => lines.some((line) => line.endsWith('\r\n')));
    return formatPatch(files, context.repository, hasCRLF ? await convertedFiles(context) : undefined);
}

;// CONCATENATED MODULE: ./src/fix/output/remarks.ts
// What the user should know besides findings and problems.







/** Notes on a verdict. A command comes last in its message, after "run: ". */
function remarks(verdict, config) {
    const notices = [conflicts, unpatchable, withdrawn, baseline, sarifLimit, unchecked]
        .flatMap((messagesOn) => messagesOn(verdict, config))
        .map((message) => ({ level: 'notice', message }));
    const raised = `This change raises the baseline, so it accepts new findings: ${listCounts(verdict.raised)}.`;
    return [
        ...verdict.notes,
        ...(verdict.raised.length > 0 ? [{ level: 'warning', message: raised }] : []),
        ...notices,
    ];
}
/** "a.go any 2 → 1". */
function listCounts(changes) {
    return (0,words/* shortList */.pg)(changes.map(({ file, analyzer, count, now }) => `${file} ${analyzer} ${count} → ${now}`));
}
function conflicts({ patch, written }, config) {
    if (patch.conflicts.length === 0 || written)
        return [];
    const places = patch.conflicts.map(({ dir, analyzers }) => `${dir === '.' ? 'the top package' : dir} (${analyzers.join(', ')})`);
    return [
        `Fixes overlap in ${(0,words/* shortList */.pg)(places)}, so plain go fix changes nothing there. Run: ${gateCommand(config, '--write')}`,
    ];
}
function unpatchable({ patch }, { context }) {
    if (patch.unpatchable.length === 0)
        return [];
    const names = (0,words/* shortList */.pg)(patch.unpatchable.map((file) => (0,base_files/* relative */.V8)(context.workspace, file)));
    return [
        `Fixes that change ${names} have to be made by hand. The gate does not patch a symbolic link, or a file that is left out of the check.`,
    ];
}
function withdrawn({ patch }, { context }) {
    const findings = patch.withheld.flatMap((one) => (one.reason === 'withdrawn' ? one.finding : []));
    if (findings.length === 0)
        return [];
    const names = byAnalyzer(findings).map(([name]) => name);
    const option = (0,config_names/* optionName */.f)(context, 'fix-analyzers', ['all', ...names].join(','));
    return [
        `The Go team has withdrawn ${names.join(' and ')}, so the gate leaves out ${(0,words/* plural */.LS)(findings.length, 'finding')}. To count them, use \`${option}\`.`,
    ];
}
function baseline(verdict, config) {
    const { findings, renamed, result } = verdict;
    const { rose = [], fell = [] } = verdict.baseline ?? {};
    // An update accepts every finding of today, so it is offered only if none is new.
    const update = (lead) => rose.length === 0 && result !== 'error'
        ? ` ${lead}, run: ${gateCommand(config, '--update-baseline')}`
        : '';
    const which = config.options.onlyNew ? 'those on changed lines' : 'all of their findings';
    const withheld = verdict.patch.withheld.some(({ reason }) => reason === 'corrected')
        ? ' A withheld fix that compiles is part of its count.'
        : '';
    const moves = (0,words/* shortList */.pg)(renamed.map((names) => names.join(' → ')));
    return [
        rose.length > 0 &&
            findings.length > 0 &&
            `Counts rose above the baseline, so ${which} show: ${listCounts(rose)}.${withheld}`,
        fell.length > 0 &&
            `Counts fell below the baseline: ${listCounts(fell)}.${update('To lower it')}`,
        renamed.length > 0 &&
            `The baseline's counts follow a rename, which a later run may not see: ${moves}.${update('To move them')}`,
    ].filter((message) => message !== false);
}
function sarifLimit({ findings }) {
    const message = `The SARIF log has only the first ${(0,words/* withCommas */.rX)(MAX_SARIF_RESULTS)} findings, since code scanning takes no more.`;
    return findings.length > MAX_SARIF_RESULTS ? [message] : [];
}
function unchecked(verdict, { options, context }) {
    // A workflow that sets the target has other legs for the other systems.
    const isLeg = context.frontend === 'action' &&
        options.targets.length === 0 &&
        ['GOOS', 'GOARCH'].some((name) => context.settings.get(name));
    const auto = `for other systems; use ${(0,config_names/* optionName */.f)(context, 'fix-targets', 'auto')}`;
    const missed = verdict.unchecked.filter((one) => !one.neverBuilt && !(isLeg && one.needsTarget));
    const groups = Array.from((0,collections/* groupBy */.$z)(missed, ({ why, remedy, needsTarget }) => (needsTarget ? auto : (remedy ?? why))), ([text, group]) => {
        const names = group.map(({ file }) => (0,base_files/* relative */.V8)(context.workspace, file));
        return `${(0,words/* shortList */.pg)(names, 2)} (${text})`;
    }).sort((a, b) => Number(b.includes(auto)) - Number(a.includes(auto)));
    const rest = groups.length > 2 ? '; and more' : '';
    return groups.length > 0 ? [`Not checked: ${groups.slice(0, 2).join('; ')}${rest}.`] : [];
}

;// CONCATENATED MODULE: ./src/fix/update.ts
// Writing the baseline.









/** Makes the baseline tolerate today's findings, unless it is unclear what they are. */
async function updateBaseline(config) {
    const { options, context } = config;
    if (!options.baseline)
        throw new base_error/* UserError */.yo('--update-baseline needs --baseline FILE.');
    const file = external_node_path_default().resolve(context.workspace, options.baseline);
    const existing = (0,base_files/* stat */.w6)(file) && readBaseline(config);
    // A baseline has every fix that compiles, so upstream need not be asked.
    const verdict = await runGate({ ...config, options: { ...options, onlyNew: false, unsafe: true } }, { baseline: existing ?? [] });
    const notes = [...verdict.notes];
    const note = (level, message) => notes.push({ level, message });
    if (verdict.result === 'error' || !verdict.baseline) {
        note('notice', `${options.baseline} is left as it was, since not everything was checked.`);
        return { ...verdict, notes };
    }
    if (verdict.whyNoWrite) {
        const problem = { message: `Nothing is written, since ${verdict.whyNoWrite}`, targets: [] };
        return { ...verdict, result: 'error', problems: [problem] };
    }
    const { updated, rose, unconfirmed } = verdict.baseline;
    (0,base_files/* writeAtomically */.vK)(file, formatBaseline(updated));
    const total = updated.reduce((sum, entry) => sum + entry.count, 0);
    context.log.info(`Wrote ${options.baseline}, which tolerates ${(0,words/* plural */.LS)(total, 'finding')}`);
    if (existing && rose.length > 0)
        note('warning', `The baseline rose: ${listCounts(rose)}.`);
    if (unconfirmed.length > 0) {
        const entries = unconfirmed.map((one) => `${one.file} ${one.analyzer} (${one.seenBy[0] ?? 'auto'})`);
        note('notice', `Kept counts that another target may still have. To lower one, add its targets to --targets: ${(0,words/* shortList */.pg)(entries)}.`);
    }
    return {
        ...verdict,
        result: 'clean',
        findings: [],
        baseline: undefined,
        renamed: [],
        raised: [],
        notes,
        patch: { ...NO_PATCH, withheld: verdict.patch.withheld },
        tolerated: verdict.tolerated + verdict.findings.length,
    };
}

;// CONCATENATED MODULE: ./src/fix/write.ts
// Applying fixes to the checkout.













const MAX_PASSES = 100;
/** Applies the fixes of a verdict, and then again until there are none, since one can expose another. */
async function writeFixes(config, first, committer) {
    const { context } = config;
    const { log, workspace } = context;
    const check = () => runGate(config, { choose: committer?.choose });
    const changed = new Map();
    const states = new Set();
    let applied = [];
    let { findings } = first;
    let notes = first.patch.notes;
    let last = committer && first.patch.files.length > 0 ? await check() : first;
    /** Applies the last verdict's patch whole, or throws a `UserError` and leaves the files alone. */
    async function applyPass(pass) {
        const { patch, sources, whyNoWrite } = last;
        if (whyNoWrite)
            throw new base_error/* UserError */.yo(whyNoWrite);
        const writes = patch.files.map(({ file, lines, changes }) => ({
            file,
            from: sources(file).bytes,
            to: Buffer.from((0,base_lines/* applyChanges */.YF)(lines, changes).join('')),
        }));
        const names = (0,words/* shortList */.pg)(writes.map(({ file }) => (0,base_files/* relative */.V8)(workspace, file)));
        const state = (0,base_hash/* hashOf */.q)(writes.flatMap(({ file, to }) => [file, to]));
        if (states.has(state) || pass > MAX_PASSES) {
            const off = (0,config_names/* optionName */.f)(context, 'fix-analyzers', '-NAME');
            throw new base_error/* UserError */.yo(`the fixes to ${names} never settle. Turn one off with \`${off}\`.`);
        }
        states.add(state);
        overwriteAll(writes, workspace);
        const undo = () => {
            const reversed = writes.map(({ file, from, to }) => ({ file, from: to, to: from }));
            try {
                overwriteAll(reversed, workspace);
            }
            catch (error) {
                throw error instanceof base_error/* UserError */.yo ? new NotUndone(names, error) : error;
            }
        };
        const next = await check().catch((error) => {
            undo();
            throw error;
        });
        // The compile check covers the patched packages. This catches a change that breaks an importer.
        if (next.problems.length > last.problems.length) {
            undo();
            const known = new Set(last.problems.map(({ message }) => message));
            const cause = next.problems.find(({ message }) => !known.has(message))?.message ?? '';
            throw new base_error/* UserError */.yo(`the check fails after the fixes to ${names}, so they are undone:\n${cause}`);
        }
        log.info(`Pass ${pass}: changed ${(0,words/* plural */.LS)(writes.length, 'file')}`);
        for (const { file, to } of writes) {
            const original = changed.get(file)?.original ?? sources(file);
            changed.set(file, { original, text: to.toString() });
        }
        // Findings in a file that has changed have lines that the patch does not know.
        const known = new Set(findings.map(({ key }) => key));
        findings = findings.concat(next.findings.filter((f) => !changed.has(f.file) && !known.has(f.key)));
        const { skipped } = mergeFixes(patch.fixes);
        const fixes = patch.fixes.filter((fix) => !skipped.has(fix));
        applied = applied.concat(fixes);
        committer?.add(fixes, writes);
        notes = notes.concat(patch.notes);
        last = next;
    }
    let failure = '';
    try {
        try {
            for (let pass = 1; last.patch.files.length > 0; pass++) {
                await committer?.turnTo(last.patch.fixes[0]?.analyzer);
                await applyPass(pass);
            }
        }
        finally {
            await committer?.commit();
        }
    }
    catch (error) {
        if (!(error instanceof base_error/* UserError */.yo))
            throw error;
        const nothing = `Nothing ${changed.size > 0 ? 'more ' : ''}is written, since `;
        failure = error instanceof NotUndone ? error.message : nothing + error.message;
    }
    if (applied.length > 0)
        log.info(appliedLines(applied, workspace).join('\n'));
    const problems = last.problems.concat(failure ? { message: failure, targets: [] } : []);
    // A note may be about fixes that are now written, such as that they got no check upstream.
    const withProblems = (verdict) => ({
        ...verdict,
        ...(problems.length > 0 && { problems, result: 'error' }),
        notes: distinctNotes(verdict.notes.concat(notes)),
    });
    const found = changed.size > 0 ? { ...wholeWrite(first, last, changed), findings } : first;
    return { found: withProblems(found), remaining: withProblems(last), applied };
}
/** A pass went wrong, and undoing it would overwrite what someone has saved since. */
class NotUndone extends base_error/* UserError */.yo {
    constructor(names, cause) {
        super(`The fixes to ${names} are written, but could not be checked again: ${cause.message}`);
    }
}
/** The first verdict, with a patch from the files as they first were to what they are now. */
function wholeWrite(first, last, changed) {
    const files = Array.from(changed, ([file, { original, text }]) => patchTo(file, original.lines, text))
        .filter(({ changes }) => changes.length > 0)
        .sort((a, b) => (0,collections/* byText */.z4)(a.file, b.file));
    // A fix that clashed with another may have compiled in a later pass.
    const withheld = first.patch.withheld.filter(({ finding: { file, message } }) => last.patch.withheld.some(({ finding }) => finding.file === file && finding.message === message));
    return {
        ...first,
        patch: { ...first.patch, files, withheld },
        sources: (file) => changed.get(file)?.original ?? last.sources(file),
        written: true,
    };
}

// EXTERNAL MODULE: ./src/github/changes.ts + 1 modules
var github_changes = __nccwpck_require__(286);
// EXTERNAL MODULE: ./src/net/unavailable.ts
var unavailable = __nccwpck_require__(7841);
// EXTERNAL MODULE: ./src/github/api.ts
var github_api = __nccwpck_require__(8943);
;// CONCATENATED MODULE: ./src/github/markdown.ts
// Documents as GitHub Flavored Markdown.
function backticks(text, least) {
    const runs = text.match(/`+/g) ?? [];
    return '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), least));
}
/** A code block that its contents cannot close. */
function fence(text, language) {
    const ticks = backticks(text, 3);
    return `${ticks}${language}\n${text}${text === '' || text.endsWith('\n') ? '' : '\n'}${ticks}`;
}
function entities(text, special) {
    return text.replace(special, (c) => `&#${c.charCodeAt(0)};`).replace(/\p{Cc}+/gu, ' ');
}
/** Escapes with character references, since a backslash does not work inside an HTML tag. */
function span(part) {
    const special = /[&<>"\\`*_~[\]|$#@]|:(?=\S)|(?<=www)\./g;
    if (typeof part === 'string')
        return entities(part, special);
    if ('code' in part)
        return `<code>${entities(part.code, special)}</code>`;
    return `<a href="${entities(part.link, /[&<>"|]/g)}">${entities(part.text, special)}</a>`;
}
/** A line of text. */
function inline(text) {
    return [text].flat().map(span).join('');
}
/** One block, without the blank line that has to follow it. */
function markdown(block) {
    if ('heading' in block)
        return `${'#'.repeat(block.level)} ${inline(block.heading)}`;
    if ('paragraph' in block)
        return inline(block.paragraph);
    if ('list' in block)
        return block.list.map((item) => `- ${inline(item)}`).join('\n');
    if ('fenced' in block)
        return fence(block.fenced, block.language);
    if ('details' in block) {
        const summary = `<details><summary>${inline(block.details)}</summary>`;
        return [summary, ...block.blocks.map(markdown), '</details>'].join('\n\n');
    }
    const row = (cells) => `| ${cells.join(' | ')} |`;
    return [
        row(block.columns.map(inline)),
        row(block.columns.map(() => ':--')), // GitHub would center the headings over left-aligned cells.
        ...block.rows.map((cells) => row(cells.map(inline))),
    ].join('\n');
}

;// CONCATENATED MODULE: ./src/github/review.ts
// Fixes as review suggestions on a pull request.










/** GitHub throttles larger reviews, and takes 65,536 characters in a comment. */
const MAX_COMMENTS = 30;
const MAX_BODY = 60_000;
const MARK = /<!-- gotoolchain:(\w+) -->/;
/** Posts one review. A failure gives a notice, and does not change the verdict. */
async function suggest(verdict, changes, context) {
    const { api, event } = changes;
    const { log } = context;
    if (verdict.patch.groups.length === 0)
        return;
    if (!event?.pull) {
        return log.info('fix-suggest: this is not a pull request, so there is no review.');
    }
    try {
        const pull = `pulls/${event.pull.number}`;
        const possible = suggestions(verdict, await changes.onGitHub(), context.repository);
        const earlier = possible.length > 0 ? await api.list(`${pull}/comments`) : [];
        const posted = new Set(earlier.map(markOf));
        let comments = [];
        for (const parts of possible) {
            const fresh = parts.filter((comment) => !posted.has(markOf(comment)));
            if (comments.length + fresh.length <= MAX_COMMENTS)
                comments = comments.concat(fresh);
        }
        let duplicates = 0;
        if (comments.length > 0) {
            // GitHub lists the files of the latest push. If that is not our commit, the lines may differ.
            const now = await api.get(pull).catch(() => undefined);
            if ((0,base_json/* isRecord */.u4)(now) && (0,base_json/* isRecord */.u4)(now.head) && now.head.sha !== event.head) {
                return log.info('fix-suggest: the pull request has a newer commit, so the run for that one will review it.');
            }
            const review = await api.post(`${pull}/reviews`, {
                commit_id: event.head,
                event: 'COMMENT',
                // No count, since some of the comments may be removed as duplicates.
                body: "`go fix` has suggestions. The job's summary has all findings.",
                comments,
            });
            duplicates = await removeDuplicates(api, pull, review, log);
        }
        const outside = verdict.patch.groups.length - possible.length;
        const rest = outside > 0 ? `; ${(0,words/* plural */.LS)(outside, 'fix reaches', 'fixes reach')} outside the diff` : '';
        log.info(`fix-suggest: posted ${(0,words/* plural */.LS)(comments.length - duplicates, 'new suggestion')}${rest}`);
    }
    catch (error) {
        if (!(error instanceof unavailable/* Unavailable */.$))
            throw error;
        const message = `fix-suggest: no review was posted: ${(0,github_api/* sentence */.em)(error)}${adviceFor(error)}`;
        log.note({ level: 'notice', message });
    }
}
function adviceFor(error) {
    if ((0,github_api/* lacksPermission */.kQ)(error)) {
        return ' The token needs "pull-requests: write", which a pull request from a fork does not get.';
    }
    return error.detail.status === 422 ? " The pull request's next run will try again." : '';
}
function markOf({ body }) {
    return MARK.exec((0,base_json/* textOf */.b6)(body))?.[1];
}
/**
 * Matrix legs that run at once all find no earlier comment, and all post. So each looks again, and
 * removes those of its own comments that another review made first. Returns how many it removed.
 */
async function removeDuplicates(api, pull, review, log) {
    let removed = 0;
    if (!(0,base_json/* isRecord */.u4)(review) || typeof review.id !== 'number')
        return removed;
    try {
        const all = (await api.list(`${pull}/comments`)).sort((a, b) => Number(a.id) - Number(b.id));
        for (const [, ...later] of (0,collections/* groupBy */.$z)(all, (comment) => markOf(comment)).values()) {
            for (const { id, pull_request_review_id: owner } of later) {
                if (owner !== review.id)
                    continue;
                await api.delete(`pulls/comments/${Number(id)}`);
                removed++;
            }
        }
    }
    catch (error) {
        if (!(error instanceof unavailable/* Unavailable */.$))
            throw error;
        log.info(`fix-suggest: another job may have posted the same suggestions: ${error.message}`);
    }
    return removed;
}
/** The comments for each fix that lies wholly within the pull request's diff. */
function suggestions({ patch, findings }, diffOf, root) {
    const byKey = new Map(findings.map((finding) => [finding.key, finding]));
    const linesOf = (0,collections/* memoize */.Bj)((file) => (0,base_lines/* splitLines */.uz)(external_node_fs_default().readFileSync(file, 'utf8')));
    const ordinalOf = (0,collections/* counter */.hJ)();
    const comment = (change, heading) => {
        const diff = diffOf(change.file);
        const [first, last] = [change.start + 1, change.end];
        const span = typeof diff === 'object' && diff.spans.find((s) => s.first <= first && last <= s.last);
        if (!span)
            return undefined;
        // The mark leaves out line numbers and CRs, so that neither a later push nor a job with a CRLF
        // checkout repeats the suggestion.
        const path = (0,base_files/* relative */.V8)(root, change.file);
        const [removed, added] = [withoutCRs(change.removed), withoutCRs(change.added)];
        const identity = JSON.stringify([path, removed, added]);
        const mark = `<!-- gotoolchain:${(0,base_hash/* hashOf */.q)(`${identity}${ordinalOf(identity)}`, 24)} -->`;
        const body = `${mark}\n${heading}\n\n${fence(added.join(''), 'suggestion')}`;
        const range = first < last ? { start_line: first + span.shift, start_side: 'RIGHT' } : {};
        return body.length > MAX_BODY
            ? undefined
            : { path, body, line: last + span.shift, side: 'RIGHT', ...range };
    };
    return patch.groups.flatMap(({ keys, changes }) => {
        const parts = anchored(changes, linesOf);
        const heading = headingOf(keys.flatMap((key) => byKey.get(key) ?? []), parts.length);
        const comments = parts.map((change) => comment(change, heading));
        return comments.length > 0 && comments.every((c) => c !== undefined) ? [comments] : [];
    });
}
function withoutCRs(lines) {
    return lines.map((line) => line.replace(/\r\n$/, '\n'));
}
function headingOf(findings, parts) {
    const lines = (0,collections/* unique */.Am)(findings.map(({ analyzer, message }) => `${analyzer}: ${message}`));
    const together = parts > 1 ? `\n\nThis fix has ${parts} parts: apply them together.` : '';
    return `**go fix** ${lines
        .slice(0, 5)
        .map((line) => inline({ code: line }))
        .join('<br>')}${together}`;
}
/** A suggestion replaces at least one line, so an insertion includes the line beside it. */
function anchored(changes, linesOf) {
    const parts = [];
    for (const change of changes) {
        const { file } = change;
        const isInsertion = change.start === change.end;
        let start = isInsertion ? Math.max(0, change.start - 1) : change.start;
        const end = Math.max(change.end, start + 1);
        const inner = [change];
        const previous = parts.at(-1);
        if (previous?.file === file && previous.end > start) {
            parts.pop();
            inner.unshift(previous);
            start = previous.start;
        }
        const removed = linesOf(file).slice(start, end);
        const shifted = inner.map((c) => ({ ...c, start: c.start - start, end: c.end - start }));
        parts.push({ file, start, end, removed, added: (0,base_lines/* applyChanges */.YF)(removed, shifted) });
    }
    return parts;
}

// EXTERNAL MODULE: ./src/github/settings.ts
var settings = __nccwpck_require__(9518);
// EXTERNAL MODULE: ./src/select/select.ts + 2 modules
var select_select = __nccwpck_require__(1146);
;// CONCATENATED MODULE: ./src/cli/gate.ts
// What the fix command checks, and against which changes.





/** Applies the settings file, selects Go, and says where the changes come from. */
async function gateConfig(invocation, flags, changes) {
    const { installer } = invocation;
    const { fix, githubToken } = invocation.options;
    const context = { ...invocation.context, dir: startingDir(invocation, flags) };
    let { options } = await (0,settings/* withSettings */.G)({ options: fix, context }, githubToken);
    if (flags.staged)
        options = { ...options, packages: (0,collections/* unique */.Am)([...options.packages, 'changed']) };
    if (flags.base &&
        !options.onlyNew &&
        !options.baseline &&
        !options.packages.includes('changed')) {
        const message = '--base does nothing without --only-new or --packages=changed. Add one.';
        context.log.note({ level: 'warning', message });
    }
    const selection = options.goVersion
        ? undefined
        : await (0,select_select/* select */.L)(invocation.options.select, context, installer);
    return { options, context, installer, selection, ...(await compare(context, flags, changes)) };
}
/**
 * With a settings file the command checks what CI does, which starts at the root of the repository.
 * But -C chooses for itself, and the paths in --packages and --tool start at the current directory.
 */
function startingDir({ options, context }, flags) {
    const { dir, repository } = context;
    const { packages, tool } = options.fix;
    const isChosen = flags.workingDirectory !== undefined || packages.length > 0 || tool !== '';
    const hasFile = (0,settingsfile/* findSettingsFiles */.Gt)(repository).length > 0;
    return hasFile && !isChosen ? repository : dir;
}
/** The changes since --base; else the staged ones, the workflow's event's, or the branch's. */
async function compare(context, { base, staged, commit }, changes) {
    if (!base && staged) {
        const head = await (0,repository/* headOrEmpty */.Ly)(context);
        return { findChanges: () => (0,repository/* changesSince */.sR)(context, head), base: head === 'HEAD' ? head : '' };
    }
    if (!base && changes.event)
        return { findChanges: changes.find, base: changes.base };
    // --commit moves HEAD, and with it a base such as HEAD~1.
    const fixed = base && commit ? await (0,repository/* findCommit */.fq)(context, base).catch(() => undefined) : undefined;
    return { findChanges: () => (0,repository/* localChanges */.Pl)(context, fixed ?? base), base: base ?? '' };
}

;// CONCATENATED MODULE: ./src/cli/fix.ts
// The fix command.















/** Runs the gate, applies its fixes or writes its baseline. */
async function fixCommand(invocation, flags) {
    const { log } = invocation.context;
    const options = invocation.options.fix;
    if (options.check === 'off') {
        log.info('Nothing is checked or changed, since --check is off.');
        return { text: '', json: { 'fix-result': '' } };
    }
    if (flags.commit && !flags.write)
        throw new base_error/* UserError */.yo('--commit needs --write. Add it.');
    const changes = (0,github_changes/* openChanges */.e)(invocation.context, invocation.options.githubToken);
    const config = await gateConfig(invocation, flags, changes);
    const { context } = config;
    const { workspace, repository } = context;
    const committer = flags.commit ? await openCommitter(context) : undefined;
    const first = await (flags.updateBaseline ? updateBaseline(config) : runGate(config));
    if (first.result !== 'clean' && config.base === changes.base) {
        config.base = await changes.sharedBase();
    }
    const { remaining: verdict, applied } = flags.write
        ? await writeFixes(config, first, committer)
        : { remaining: first, applied: [] };
    if (config.options.suggest)
        await suggest(verdict, changes, context);
    for (const note of remarks(verdict, config))
        log.note(note);
    for (const one of withheldToWarnOf(verdict)) {
        log.note({ level: 'warning', message: withheldText(one, context) });
    }
    for (const problem of verdict.problems) {
        log.note({ level: 'error', message: problemText(problem) });
    }
    const conclusion = [
        `go fix: ${outcome(verdict, applied)}. ${extent(verdict)}`,
        ...analyzerLines(verdict.findings.length > 0 ? verdict.findings : applied),
    ];
    const parts = [
        findingLines(verdict, workspace).join('\n'),
        formatPatch(verdict.patch.files, repository).trimEnd(),
        advice(verdict, config).join('\n'),
        conclusion.join('\n'),
    ];
    return {
        text: parts.filter(Boolean).join('\n\n'),
        json: flags.json
            ? { ...(await gateOutputs(verdict, config, external_node_os_default().tmpdir())), ...details(verdict, workspace) }
            : {},
        status: options.check === 'warn' ? 0 : { clean: 0, findings: 1, error: 2 }[verdict.result],
    };
}
function details(verdict, workspace) {
    const { findings, ignored, problems, unchecked, packages } = verdict;
    const { withheld } = verdict.patch;
    const placeOf = ({ file, line, endLine, analyzer, message }) => ({
        file: (0,base_files/* relative */.V8)(workspace, file),
        ...{ line, endLine, analyzer, message },
    });
    return {
        findings: findings.map((one) => ({
            ...placeOf(one),
            targets: one.targets,
            objectors: one.objectors,
        })),
        'withheld-count': withheld.length,
        withheld: withheld.map(({ finding, reason, target, error }) => ({
            ...placeOf(finding),
            reason,
            target,
            error,
        })),
        'ignored-count': ignored,
        errors: problems.map(({ message, targets }) => ({ message, targets })),
        unchecked: unchecked.map(({ file, why, remedy }) => ({
            file: (0,base_files/* relative */.V8)(workspace, file),
            why,
            remedy,
        })),
        packages,
    };
}


/***/ }),

/***/ 9431:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  i: () => (/* binding */ prepare)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/config/context.ts + 1 modules
var config_context = __nccwpck_require__(6460);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/go/settings.ts
var go_settings = __nccwpck_require__(2465);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __nccwpck_require__(9039);
// EXTERNAL MODULE: ./src/go/goroot.ts
var go_goroot = __nccwpck_require__(7030);
// EXTERNAL MODULE: ./src/go/platform.ts
var go_platform = __nccwpck_require__(259);
// EXTERNAL MODULE: ./src/go/version.ts
var version = __nccwpck_require__(2054);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __nccwpck_require__(7184);
// EXTERNAL MODULE: ./src/base/hash.ts
var hash = __nccwpck_require__(2497);
;// CONCATENATED MODULE: ./src/install/mirror.ts
// A mirror of go.dev/dl, as the inputs name it.


/** The mirror that the input or the environment names, if any. */
function parseMirror(options, env) {
    const text = options.mirror || env.GO_DOWNLOAD_BASE_URL?.trim();
    if (!text)
        return undefined;
    if (!/^(https?:|file:\/\/)\//i.test(text) || !URL.canParse(text)) {
        throw new base_error/* UserError */.yo('go-download-base-url is not a URL. Write it like https://host/path.');
    }
    return { url: new URL(text), token: options.mirrorToken };
}
/**
 * Go's name in the tool cache. A mirror has its own, since it may serve other builds under the same
 * versions, and setup-go's copies of them are unverified.
 */
function toolName(mirror) {
    if (!mirror)
        return 'go';
    return `go-mirror-${(0,hash/* hashOf */.q)(mirror.url.origin + mirror.url.pathname.replace(/\/+$/, ''), 12)}`;
}

// EXTERNAL MODULE: ./src/base/process.ts + 10 modules
var base_process = __nccwpck_require__(8544);
// EXTERNAL MODULE: ./src/install/module.ts
var install_module = __nccwpck_require__(3839);
;// CONCATENATED MODULE: ./src/install/present.ts
// The toolchains that need no download.









const at = (where) => (go) => ({ ...go, where });
const onPath = at('on PATH');
/** The toolchains on this machine, in order of preference. */
function listPresent({ context, store, platform, mirror }) {
    const { local, host, env, settings, dir } = context;
    const cached = store.finders
        .flatMap((find) => find(toolName(mirror), (0,go_platform/* toolCacheArch */.Tm)(platform)))
        .flatMap((goroot) => {
        const toolchain = (0,version/* fromSemver */.pe)(external_node_path_default().basename(external_node_path_default().dirname(goroot)));
        return toolchain && (0,base_files/* isFile */.fo)((0,go_goroot/* program */.DM)(goroot)) ? { toolchain, goroot } : [];
    })
        .map(at('in the tool cache'));
    if (mirror)
        return cached;
    // With GOPATH in the workspace, a pull request could add its own "toolchain" to the module cache.
    const modules = (0,install_module/* inModuleCache */.sP)((0,go_settings/* goDirs */.NF)(settings, env, host).gomodcache, platform).filter(({ goroot }) => !(0,base_process/* inCheckout */.YU)(env, dir)(goroot));
    return [
        ...cached,
        ...(local && platform.goarch === host.goarch ? [onPath(local)] : []),
        ...modules.map(at('in the module cache')),
    ];
}
/** Finds one toolchain; with `pathOnly`, on PATH alone. */
async function findPresent(search, { toolchain, local: chosen }, pathOnly) {
    if (chosen)
        return onPath(chosen);
    const { local, host, env } = search.context;
    const candidates = pathOnly ? [local && onPath(local)] : listPresent(search);
    const known = candidates.find((go) => go?.toolchain.name === toolchain.name);
    if (known || (search.mirror && !pathOnly) || search.platform.goarch !== host.goarch)
        return known;
    // The go command looks for a program with the toolchain's name, as golang.org/dl installs.
    const named = await (0,go_goroot/* findOnPath */.aY)(toolchain.name, env, host);
    return named && onPath(named);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
;// CONCATENATED MODULE: ./src/install/store.ts
// Where toolchains are kept. The layout is the tool cache's: TOOL/VERSION/ARCH is a GOROOT, and
// is used only once there is an empty file ARCH.complete beside it.







const STAGING = '.staging-';
/** Older staging directories were left by a killed step. Younger ones may be another job's. */
const ABANDONED_MS = 60 * 60 * 1000;
function isComplete(goroot) {
    return (0,base_files/* isFile */.fo)(`${goroot}.complete`) && (0,base_files/* isFile */.fo)((0,go_goroot/* program */.DM)(goroot));
}
/** Finds toolchains in a directory with this layout. */
function inDirectory(root) {
    return (tool, arch) => (0,base_files/* entriesOf */.Mc)(external_node_path_default().join(root, tool))
        .map(({ name }) => external_node_path_default().join(root, tool, name, arch))
        .filter(isComplete);
}
/** A name in `dir` that nothing else has, and that a later run removes if this one is killed. */
function temporaryIn(dir) {
    return external_node_path_default().join(dir, STAGING + (0,external_node_crypto_.randomUUID)());
}
/**
 * Whether toolchains can be added under this root, which is created if need be. It has to be tried,
 * since `fs.access` ignores Windows' access control lists.
 */
function isWritable(root) {
    try {
        for (const probe of [root, external_node_path_default().join(root, 'go')].map(temporaryIn)) {
            external_node_fs_default().mkdirSync(probe, { recursive: true });
            (0,base_files/* discard */.vf)(probe);
        }
        return true;
    }
    catch {
        return false;
    }
}
/** Whether a directory can hold a junction, which only a local NTFS or ReFS volume can. */
function canLink(target, dir, link) {
    const probe = temporaryIn(dir);
    try {
        for (const each of [target, dir])
            external_node_fs_default().mkdirSync(each, { recursive: true });
        link(target, probe, 'junction');
        external_node_fs_default().unlinkSync(probe);
        return true;
    }
    catch {
        return false;
    }
}
/** A path to unpack at. It is on the volume where the files will stay, so a rename publishes it. */
function stagingPath({ root, fastRoot }, tool, link = (external_node_fs_default()).symlinkSync) {
    const useFast = fastRoot !== undefined && canLink(fastRoot, external_node_path_default().join(root, tool), link);
    const parent = external_node_path_default().join(useFast ? fastRoot : root, tool);
    external_node_fs_default().mkdirSync(parent, { recursive: true });
    for (const { name } of (0,base_files/* entriesOf */.Mc)(parent)) {
        const old = external_node_path_default().join(parent, name);
        const age = Date.now() - ((0,base_files/* stat */.w6)(old)?.mtimeMs ?? Date.now());
        if (name.startsWith(STAGING) && age > ABANDONED_MS)
            (0,base_files/* discard */.vf)(old);
    }
    return temporaryIn(parent);
}
/** Moves a verified tree to `goroot`, unless another job has just put the same one there. */
async function publish(staged, goroot) {
    const toolDir = external_node_path_default().dirname(external_node_path_default().dirname(goroot));
    const marker = `${goroot}.complete`;
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(goroot), { recursive: true });
    let source = staged;
    if (external_node_path_default().dirname(staged) !== toolDir) {
        // The files stay on the fast volume, and a link to them is published.
        const files = external_node_path_default().join(external_node_path_default().dirname(staged), (0,external_node_crypto_.randomUUID)());
        (0,base_files/* rename */.$w)(staged, files);
        source = temporaryIn(toolDir);
        external_node_fs_default().symlinkSync(files, source, 'junction');
    }
    for (let waits = 0; !isComplete(goroot);) {
        try {
            if (!external_node_fs_default().lstatSync(goroot, { throwIfNoEntry: false })) {
                (0,base_files/* rename */.$w)(source, goroot);
                external_node_fs_default().writeFileSync(marker, '');
                return;
            }
            // Another job writes its marker right after its rename. If none comes, that job was killed.
            if (++waits <= 10) {
                await (0,promises_.setTimeout)(100);
                continue;
            }
            waits = 0;
            const leftover = temporaryIn(toolDir);
            external_node_fs_default().rmSync(marker, { force: true });
            (0,base_files/* rename */.$w)(goroot, leftover);
            (0,base_files/* discard */.vf)(leftover);
        }
        catch (error) {
            const lostRace = /^(ENOTEMPTY|EEXIST|ENOENT|EPERM)$/.test((0,base_error/* codeOf */.$N)(error)) && (0,base_files/* stat */.w6)(source);
            if (!lostRace || ++waits > 10)
                throw error;
        }
    }
    (0,base_files/* discard */.vf)(source);
}

;// CONCATENATED MODULE: ./src/install/installer.ts
// Getting a toolchain: from this machine if it is here, else from the Actions cache, else from
// its source.











/** Creates the installer for a run. */
function createInstaller(options, context, store, archiveCache) {
    const { host, env, log } = context;
    const platform = (0,go_platform/* withArchitecture */.mD)(host, options.architecture);
    const mirror = parseMirror(options, env);
    const search = { context, store, platform, mirror };
    const tool = toolName(mirror);
    const archives = mirror ? undefined : archiveCache;
    const remote = (0,collections/* once */.Oo)(async () => (await __nccwpck_require__.e(/* import() */ 245).then(__nccwpck_require__.bind(__nccwpck_require__, 4245))).openRemote(context, platform, mirror));
    const installs = new Map();
    async function fetch(request) {
        const name = `${request.toolchain.name}-${platform.goos}-${platform.goarch}`;
        const [sources, archive] = await Promise.all([remote(), archives?.(name)]);
        const saved = archive?.saved;
        if (saved) {
            try {
                return { ...(await sources.reuse({ ...request, saved })), from: 'the Actions cache' };
            }
            catch (error) {
                const message = `Dropped the cached ${request.toolchain.name}, which could not be verified: ${(0,base_error/* messageOf */.bD)(error)}.`;
                log.note({ level: 'warning', message });
            }
            finally {
                (0,base_files/* discard */.vf)(saved);
            }
        }
        const slot = archive?.reserve();
        const result = await sources.download({ ...request, keep: slot?.dir });
        if (result.kept)
            slot?.commit();
        return result;
    }
    async function download({ toolchain, spelling }) {
        if (!/^[\w.+-]{1,100}$/.test(toolchain.name)) {
            throw new base_error/* UserError */.yo(`${(0,words/* quote */.hD)(toolchain.name)} is not on PATH, and cannot be downloaded under that name.`);
        }
        const start = performance.now();
        const dir = stagingPath(store, tool);
        try {
            const { from, bytes, verified } = await fetch({ toolchain, spelling, dir, log });
            const actual = toolchainIn(dir, toolchain, from);
            const goroot = external_node_path_default().join(store.root, tool, version/* toSemver */.Ud(actual), (0,go_platform/* toolCacheArch */.Tm)(platform));
            await publish(dir, goroot);
            log.info(`Fetched ${actual.name} from ${from} (${(0,words/* size */.Ej)(bytes)}, ${(0,words/* since */.XP)(start)})`);
            const message = `${actual.name} is not verified: GOPROXY is a directory, and the checksum database is turned off.`;
            if (verified)
                log.info(`Verified ${verified}`);
            else
                log.note({ level: 'warning', message });
            return goroot;
        }
        finally {
            (0,base_files/* discard */.vf)(dir);
        }
    }
    async function install(wanted, pathOnly) {
        const { name } = wanted.toolchain;
        const found = await findPresent(search, wanted, pathOnly);
        if (!found && pathOnly) {
            throw new base_error/* UserError */.yo(`cannot find "${name}" in PATH, and the path setting forbids a download. Install it, or use auto.`);
        }
        if (found)
            log.info(`Found ${name} ${found.where}: ${found.goroot}`);
        const goroot = found?.goroot ?? (await download(wanted));
        const seen = await (0,go_goroot/* identify */.ls)(goroot, env, host, platform);
        if (!provides(seen.toolchain, wanted.toolchain)) {
            throw new base_error/* UserError */.yo(`${goroot} should hold ${name} for ${(0,go_platform/* platformName */.$r)(platform)}, but runs as ${seen.toolchain.name} for ${seen.platform}. Delete it.`);
        }
        return { toolchain: seen.toolchain, goroot };
    }
    return {
        platform,
        tool,
        takesSpelling: mirror !== undefined,
        installed: () => listPresent(search)
            .map(({ toolchain }) => toolchain)
            .filter((toolchain) => !version/* suffixOf */.jT(toolchain)),
        releases: async (enough) => (await remote()).releases(enough),
        install(wanted) {
            const { name } = wanted.toolchain;
            const result = installs.get(name) ?? install(wanted, wanted.pathOnly ?? false);
            installs.set(name, result);
            return result;
        },
    };
}
/** Whether `actual` is the version wanted, or of its family where only a family was named. */
function provides({ version: actual }, { version: wanted }) {
    const onlyFamily = wanted.text === version/* language */.BH(wanted).text;
    return onlyFamily ? version/* sameLanguage */.zf(actual, wanted) : version/* compare */.UD(actual, wanted) === 0;
}
/** The name to file an unpacked tree under, having checked that it is the toolchain wanted. */
function toolchainIn(dir, wanted, from) {
    const declared = (0,go_goroot/* readVersionFile */.fb)(dir) ?? wanted;
    if (!(0,base_files/* isFile */.fo)((0,go_goroot/* program */.DM)(dir)) || !provides(declared, wanted)) {
        const holds = (0,base_files/* isFile */.fo)((0,go_goroot/* program */.DM)(dir)) ? declared.name : 'no go command';
        throw new base_error/* UserError */.yo(`The archive of ${wanted.name} from ${from} holds ${holds}. Replace it.`);
    }
    return version/* suffixOf */.jT(wanted) ? wanted : version/* release */._r(declared.version);
}

// EXTERNAL MODULE: ./src/config/options.ts
var config_options = __nccwpck_require__(6856);
;// CONCATENATED MODULE: ./src/cli/invocation.ts
// What every command starts with.







/** A runner's tool cache where there is one, else the user's cache directory. */
function localStore({ env, host }) {
    const userCache = external_node_path_default().join((0,go_settings/* userDirs */.Ai)(env, host).cache, 'gotoolchain');
    const shared = env.RUNNER_TOOL_CACHE;
    if (!shared)
        return { finders: [inDirectory(userCache)], root: userCache };
    return {
        finders: [shared, userCache].map(inDirectory),
        root: isWritable(shared) ? shared : userCache,
    };
}
/** Prepares a command. `read` gives a flag's value by the name of the action's input. */
async function prepare(read, log) {
    const options = (0,config_options/* parseOptions */.A)(read, 'command');
    // The current directory plays the workspace, unless -C leads out of it.
    const cwd = (0,base_files/* realPath */.Ye)('.');
    const dir = external_node_path_default().resolve(options.workingDirectory);
    const workspace = (0,base_files/* stat */.w6)(dir)?.isDirectory() && !(0,base_files/* within */.ux)(cwd, (0,base_files/* realPath */.Ye)(dir)) ? dir : cwd;
    if (workspace !== cwd) {
        options.fix.baseline &&= external_node_path_default().resolve(options.fix.baseline);
        options.select.goVersionFile &&= external_node_path_default().resolve(options.select.goVersionFile);
    }
    const secrets = [options.githubToken, options.source.mirrorToken].filter(Boolean);
    const context = await (0,config_context/* createContext */.q)({
        workspace,
        dir,
        env: process.env,
        secrets,
        frontend: 'command',
        log,
    });
    return {
        options,
        context,
        installer: createInstaller(options.source, context, localStore(context)),
    };
}


/***/ }),

/***/ 4660:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  m: () => (/* binding */ onStaged)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __nccwpck_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/base/hash.ts
var hash = __nccwpck_require__(2497);
// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __nccwpck_require__(3027);
// EXTERNAL MODULE: ./src/config/context.ts + 1 modules
var config_context = __nccwpck_require__(6460);
// EXTERNAL MODULE: ./src/git/ignored.ts
var git_ignored = __nccwpck_require__(5074);
// EXTERNAL MODULE: ./src/git/run.ts
var run = __nccwpck_require__(3073);
;// CONCATENATED MODULE: ./src/git/staged.ts
// The index as a checkout of its own: what `git commit` would commit.




const names = (listed) => listed.split('\0').filter(Boolean);
/** Whether the working tree holds just what is staged, apart from ignored files and submodules. */
async function isAllStaged(checkout) {
    const flags = ['--no-renames', '--untracked-files=normal', '--ignore-submodules=all'];
    const rows = names(await (0,run/* runGit */.EO)(checkout, 'status', '--porcelain', '-z', ...flags));
    // The second column compares the working tree with the index.
    return rows.every((row) => row[1] === ' ');
}
/** The paths of the submodules. */
async function listSubmodules(checkout) {
    return names(await (0,run/* runGit */.EO)(checkout, 'ls-files', '-z', '--stage'))
        .filter((row) => row.startsWith('160000 '))
        .map((row) => external_node_path_default().resolve(checkout.repository, row.slice(row.indexOf('\t') + 1)));
}
/**
 * Writes the staged files to `dir`, and makes that a second working tree of the repository. It gets
 * a copy of the index, at `index`, so that nothing done there changes the real one.
 */
async function checkOutIndex(from, dir, index) {
    const [gitDir, realIndex, unwritten] = await Promise.all([
        (0,run/* runGit */.EO)(from, 'rev-parse', '--absolute-git-dir'),
        // During `git commit -a`, this is the temporary index in GIT_INDEX_FILE.
        (0,run/* runGit */.EO)(from, 'rev-parse', '--git-path', 'index'),
        // After `git add -N` the index lists a file, but a commit leaves it out.
        (0,run/* runGit */.EO)(from, 'diff-files', '-z', '--name-only', '--ita-invisible-in-index', '--diff-filter=A'),
    ]);
    external_node_fs_default().mkdirSync(dir, { recursive: true });
    external_node_fs_default().writeFileSync(external_node_path_default().join(dir, '.git'), `gitdir: ${gitDir}`);
    const source = external_node_path_default().resolve(from.repository, realIndex.trimEnd());
    if ((0,files/* isFile */.fo)(source))
        external_node_fs_default().copyFileSync(source, index);
    const env = { ...(0,run/* withoutRepository */.tZ)(from.env), GIT_INDEX_FILE: index, GIT_LFS_SKIP_SMUDGE: '1' };
    const copy = { repository: dir, env };
    await (0,run/* runGit */.EO)(copy, '-c', 'core.splitIndex=false', 'checkout-index', '--all', '--index');
    for (const name of names(unwritten))
        external_node_fs_default().rmSync(external_node_path_default().join(dir, name), { force: true });
    return copy;
}

// EXTERNAL MODULE: ./src/go/modules.ts
var modules = __nccwpck_require__(43);
// EXTERNAL MODULE: ./src/go/settings.ts
var settings = __nccwpck_require__(2465);
;// CONCATENATED MODULE: ./src/cli/staged.ts
// --staged: running a command on what is about to be committed.
//
// Unless everything is staged, the command runs in a copy. The copy of /src/app is ROOT/src/app, so
// relative paths read the same in both, even those that lead out of the repository.













/** An ignored path that is larger than this, such as node_modules, is linked and not copied. */
const MAX_COPIED_FILES = 2000;
const MAX_COPIED_BYTES = 32 << 20;
/** Runs a command where the files are as the index has them. It changes neither. */
async function onStaged(invocation, command) {
    const { context } = invocation;
    const inPlace = await isAllStaged(context).catch((error) => {
        throw error instanceof run/* GitError */.XS ? new base_error/* UserError */.yo(`--staged: ${error.message}`) : error;
    });
    const output = await (inPlace ? command(invocation) : inCopy(invocation, command));
    if (output.status !== 1)
        return output;
    const advice = 'This is about the staged files. After you fix them, "git add" them again.';
    return { ...output, text: `${output.text}\n\n${advice}` };
}
function inCopy(invocation, command) {
    return (0,scratch/* thenDiscard */.yS)(makeRoot(invocation.context), async (root) => {
        try {
            const context = await copyStaged(invocation.context, root);
            const output = await command({ ...invocation, context });
            return { ...output, text: withRealPaths(output.text, root) };
        }
        catch (error) {
            throw error instanceof base_error/* UserError */.yo ? new base_error/* UserError */.yo(withRealPaths(error.message, root)) : error;
        }
    });
}
/** Go's build cache goes by path, so a repository gets the same directory whenever that is free. */
function makeRoot({ env, host, repository }) {
    const parent = external_node_path_default().join((0,settings/* userDirs */.Ai)(env, host).cache, 'gotoolchain', 'staged');
    const usual = external_node_path_default().join((0,files/* realPath */.Ye)(parent), (0,hash/* hashOf */.q)([repository]).slice(0, 8));
    external_node_fs_default().mkdirSync(parent, { recursive: true });
    try {
        external_node_fs_default().mkdirSync(usual, { mode: 0o700 });
        return usual;
    }
    catch {
        return external_node_fs_default().mkdtempSync(usual);
    }
}
function withRealPaths(text, root) {
    // On Windows, the directory below the root is the drive.
    return text.replaceAll((external_node_path_default()).sep === '/' ? root : root + (external_node_path_default()).sep, '');
}
/** Fills `root`, and returns the context for it. */
async function copyStaged(real, root) {
    const { repository, settings, log } = real;
    const copyOf = (file) => external_node_path_default().join(root, file.replace(/^(\w):/, '$1'));
    const { env } = await checkOutIndex(real, copyOf(repository), external_node_path_default().join(root, 'index'));
    // The build may need what no commit holds: generated files, submodules, and modules next door.
    const inSubmodules = (await listSubmodules(real)).flatMap((dir) => (0,files/* entriesOf */.Mc)(dir).flatMap(({ name }) => (name === '.git' ? [] : external_node_path_default().join(dir, name))));
    const ignored = (0,git_ignored/* listIgnored */.r)(repository, real.env).paths;
    for (const file of [...ignored, ...inSubmodules, ...outsideModules(real)]) {
        // A link is quicker, but go:embed takes none, and on Windows only a directory can have one.
        bring(file, copyOf(file), ((0,files/* isFile */.fo)(file) || ignored.includes(file)) && isSmall(file));
    }
    external_node_fs_default().mkdirSync(copyOf(real.dir), { recursive: true });
    const gowork = settings.get('GOWORK');
    const clean = (text) => withRealPaths(text, root);
    const copyLog = {
        ...log,
        info: (text) => log.info(clean(text)),
        detail: (title, text) => log.detail(title, clean(text)),
        note: (note) => log.note({ ...note, message: clean(note.message) }),
    };
    const context = await (0,config_context/* createContext */.q)({
        workspace: copyOf(real.workspace),
        dir: copyOf(real.dir),
        env: external_node_path_default().isAbsolute(gowork) ? { ...env, GOWORK: copyOf((0,files/* realPath */.Ye)(gowork)) } : env,
        secrets: [],
        frontend: real.frontend,
        log: copyLog,
    });
    return { ...context, cwd: copyOf(real.cwd) };
}
/** What the modules' use and replace lines name outside the repository, outermost first. */
function outsideModules(context) {
    const { repository } = context;
    const named = (0,modules/* findModules */.th)({ ...context, dir: repository }).modules.flatMap(({ file, work }) => [
        ...file.replacements,
        ...(work ? [work.path, `${work.path}.sum`, ...work.uses, ...work.replacements] : []),
    ]);
    const isOutside = (file) => !(0,files/* within */.ux)(repository, file) && !(0,files/* within */.ux)(file, repository);
    return (0,collections/* unique */.Am)(named).filter(isOutside).sort();
}
/** Copies or links a path, unless something is in its place already. */
function bring(from, to, copy) {
    if (!(0,files/* stat */.w6)(from) || external_node_fs_default().lstatSync(to, { throwIfNoEntry: false }))
        return;
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(to), { recursive: true });
    try {
        if (copy)
            external_node_fs_default().cpSync(from, to, { recursive: true });
        else
            external_node_fs_default().symlinkSync(from, to, 'junction');
    }
    catch {
        // It may be another user's, such as a container's data. If the build needs it, go says so.
    }
}
/** Whether a path holds only a few files, all of them ordinary ones. */
function isSmall(top) {
    const paths = [top];
    let bytes = 0;
    for (const file of paths) {
        const info = external_node_fs_default().lstatSync(file, { throwIfNoEntry: false });
        if (!info?.isDirectory() && !info?.isFile())
            return false;
        for (const { name } of (0,files/* entriesOf */.Mc)(file))
            paths.push(external_node_path_default().join(file, name));
        if ((bytes += info.size) > MAX_COPIED_BYTES || paths.length > MAX_COPIED_FILES)
            return false;
    }
    return true;
}


/***/ }),

/***/ 1028:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ createTerminalLog)
/* harmony export */ });
/* unused harmony export progressBar */
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7184);
// The terminal as a log. Everything goes to stderr, which leaves stdout to a command's result.

const BAR_WIDTH = 30;
const REDRAW_MS = 80;
/** One line that shows how far a download has come. */
function progressBar(received, total) {
    if (!total)
        return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .size */ .Ej)(received);
    const share = Math.min(1, received / total);
    const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
    return `[${bar}] ${`${Math.floor(share * 100)}`.padStart(3)}% of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .size */ .Ej)(total)}`;
}
/** Creates a log on a stream, with a progress bar if that is a terminal. */
function createTerminalLog(stream, defuse) {
    const say = (text) => stream.write(`${defuse(text).trimEnd()}\n`);
    let drawn = -Infinity;
    return {
        info: say,
        detail: (title, text) => say(`${title}:\n${text.replace(/^(?=.)/gm, '  ')}`),
        note: ({ level, message }) => say(`${level}: ${message}`),
        progress(received, total) {
            if (!stream.isTTY || (received && performance.now() - drawn < REDRAW_MS))
                return;
            drawn = performance.now();
            stream.write(`\r\x1b[K${received ? progressBar(received, total) : ''}`);
        },
    };
}


/***/ }),

/***/ 4447:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ findSelf),
/* harmony export */   e: () => (/* binding */ selfCommand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6774);
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8544);
/* harmony import */ var _base_shell_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4907);
// Commands of this program that a message tells its reader to run.




/**
 * The shortest way to start the command line that works for the reader. Someone who reads a job's
 * log has installed nothing, so npx fetches the same version of the action for them.
 */
function findSelf(env, cwd) {
    const script = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .realPath */ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(import.meta.dirname, '..', 'cli', 'index.js'));
    const started = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .realPath */ .Ye)(process.argv[1] ?? '');
    const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: ref } = env;
    if (started !== script && action && ref) {
        const server = env.GITHUB_SERVER_URL ?? 'https://github.com';
        const source = server === 'https://github.com' ? `github:${action}` : `git+${server}/${action}`;
        return ['npx', `${source}#${ref}`];
    }
    // npx puts the command on PATH only while it runs.
    const installed = env.npm_command === 'exec' ? undefined : (0,_base_process_js__WEBPACK_IMPORTED_MODULE_2__/* .lookPath */ .ls)('gotoolchain', env);
    if (installed && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .realPath */ .Ye)(installed) === script)
        return ['gotoolchain'];
    return ['node', (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(cwd, script) ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relative */ .V8)(cwd, script) : script];
}
/** A command of this program, such as `report --base=main`, ready to paste into a shell. */
function selfCommand(context, args, env = {}) {
    return (0,_base_shell_js__WEBPACK_IMPORTED_MODULE_3__/* .commandLine */ .a)([...context.self, ...args], context.host.goos, env);
}


/***/ }),

/***/ 6460:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  q: () => (/* binding */ createContext),
  E: () => (/* binding */ withEnv)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/git/ignored.ts
var ignored = __nccwpck_require__(5074);
// EXTERNAL MODULE: ./src/git/run.ts
var run = __nccwpck_require__(3073);
;// CONCATENATED MODULE: ./src/go/tree.ts
// One walk over a checkout, which finds its module files and Go files and leaves out the code that
// is not the repository's own.





const HIDDEN = /^[._]/;
/** A module in a module cache, wherever that is. No import path can have this form. */
const CACHED_MODULE = /@v\d+\.\d+\.\d+/;
/** How far below a hidden directory to look: .github/actions/x is as deep as such modules lie. */
const HIDDEN_DEPTH = 2;
/** A large directory, such as node_modules, is not worth searching. */
const MAX_SEARCHED_DIRS = 50;
function mayHoldGo(top) {
    const dirs = [top];
    for (const dir of dirs) {
        for (const entry of (0,base_files/* entriesOf */.Mc)(dir)) {
            if (entry.name.endsWith('.go'))
                return true;
            if (entry.isDirectory())
                dirs.push(external_node_path_default().join(dir, entry.name));
        }
        if (dirs.length > MAX_SEARCHED_DIRS)
            return true;
    }
    return false;
}
/** Walks `root`. `foreign` are directories with other people's code, such as the module cache. */
function walkTree(root, env, foreign) {
    const tree = {
        moduleFiles: [],
        goFiles: new Map(),
        hiddenModules: [],
        submodules: [],
        leftOut: [],
    };
    const notOurs = new Set(foreign.map((dir) => (0,base_files/* realPath */.Ye)(dir)));
    const isOurs = (dir, name) => name !== 'node_modules' && !CACHED_MODULE.test(name) && !notOurs.has(external_node_path_default().join(dir, name));
    function askGit(dir) {
        const { paths, failure } = (0,ignored/* listIgnored */.r)(dir, dir === root ? env : (0,run/* withoutRepository */.tZ)(env));
        tree.gitFailure ??= failure;
        for (const ignored of paths)
            notOurs.add(ignored);
    }
    function findHiddenModules(dir, depth) {
        if ((0,base_files/* isFile */.fo)(external_node_path_default().join(dir, 'go.mod'))) {
            return void tree.hiddenModules.push(external_node_path_default().join(dir, 'go.mod'));
        }
        for (const entry of depth > 0 ? (0,base_files/* entriesOf */.Mc)(dir) : []) {
            const { name } = entry;
            if (!entry.isDirectory() || name === 'vendor' || name === 'testdata')
                continue;
            if (isOurs(dir, name))
                findHiddenModules(external_node_path_default().join(dir, name), depth - 1);
        }
    }
    function walk(dir, moduleDir, inRepository) {
        const entries = (0,base_files/* entriesOf */.Mc)(dir).sort((a, b) => (0,collections/* byText */.z4)(a.name, b.name));
        if (dir !== root && entries.some(({ name }) => name === '.git')) {
            // Repositories side by side in a workspace that is none are all the user's own.
            if (inRepository)
                tree.submodules.push(dir);
            inRepository = true;
            askGit(dir);
        }
        const files = entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
        // A package may be called vendor, but a module there and all that lies below it are vendored.
        const isVendor = dir !== root && external_node_path_default().basename(dir) === 'vendor';
        if (isVendor && files.includes('go.mod'))
            return;
        // go.work is often ignored, and the go command reads it all the same.
        for (const name of ['go.work', 'go.mod']) {
            if (files.includes(name))
                tree.moduleFiles.push(external_node_path_default().join(dir, name));
        }
        if (files.includes('go.mod'))
            moduleDir = dir;
        const goFiles = tree.goFiles.get(moduleDir) ?? [];
        tree.goFiles.set(moduleDir, goFiles);
        for (const name of files) {
            if (!name.endsWith('.go') || HIDDEN.test(name))
                continue;
            if (isOurs(dir, name))
                goFiles.push(external_node_path_default().join(dir, name));
        }
        if (isVendor)
            return;
        for (const entry of entries) {
            const { name } = entry;
            if (!entry.isDirectory() || name === 'testdata' || name === '.git')
                continue;
            const below = external_node_path_default().join(dir, name);
            if (HIDDEN.test(name)) {
                if (isOurs(dir, name))
                    findHiddenModules(below, HIDDEN_DEPTH);
            }
            else if (isOurs(dir, name))
                walk(below, moduleDir, inRepository);
            else if (mayHoldGo(below))
                tree.leftOut.push(below);
        }
    }
    const inRepository = (0,run/* findRepository */.W1)(root) !== undefined;
    if (inRepository)
        askGit(root);
    walk(root, root, inRepository);
    return tree;
}

// EXTERNAL MODULE: ./src/base/error.ts
var error = __nccwpck_require__(9039);
// EXTERNAL MODULE: ./src/go/goroot.ts
var goroot = __nccwpck_require__(7030);
// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __nccwpck_require__(259);
// EXTERNAL MODULE: ./src/go/settings.ts
var go_settings = __nccwpck_require__(2465);
// EXTERNAL MODULE: ./src/base/process.ts + 10 modules
var process = __nccwpck_require__(8544);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __nccwpck_require__(7184);
// EXTERNAL MODULE: ./src/config/command.ts
var command = __nccwpck_require__(4447);
;// CONCATENATED MODULE: ./src/config/context.ts












/** Looks around once, so that nothing later has to read `process.env`. */
async function createContext(given) {
    const asked = external_node_path_default().resolve(given.workspace, given.dir);
    if (!(0,base_files/* stat */.w6)(asked)?.isDirectory()) {
        const fault = (0,base_files/* stat */.w6)(asked)
            ? `is a file. Name its directory, ${(0,words/* quote */.hD)(external_node_path_default().dirname(given.dir))}.`
            : 'does not exist. Check the path, and that the repository is checked out first.';
        throw new error/* UserError */.yo(`The working directory ${(0,words/* quote */.hD)(given.dir)} ${fault}`);
    }
    const workspace = (0,base_files/* realPath */.Ye)(given.workspace);
    const dir = (0,base_files/* realPath */.Ye)(asked);
    const host = (0,platform/* hostPlatform */.ol)();
    const env = (0,process/* childEnv */.gf)(given.env, given.secrets, host.goos, dir);
    const local = await (0,goroot/* findOnPath */.aY)('go', env, host);
    const settings = (0,go_settings/* loadSettings */.M5)(env, host, local?.goroot);
    const cwd = (0,base_files/* realPath */.Ye)('.');
    const foreign = foreignDirs(settings, env, host, local);
    return {
        workspace,
        dir,
        repository: (0,run/* findRepository */.W1)(dir) ?? workspace,
        cwd,
        host,
        env,
        settings,
        tree: (0,collections/* memoize */.Bj)((root) => walkTree(root, env, foreign)),
        local,
        self: (0,command/* findSelf */.c)(env, cwd),
        frontend: given.frontend,
        log: given.log,
    };
}
/** Where Go and the runner keep other people's code. A workflow may put these in the workspace. */
function foreignDirs(settings, env, host, local) {
    const { gopath, gomodcache, gocache } = (0,go_settings/* goDirs */.NF)(settings, env, host);
    const caches = gopath.split((external_node_path_default()).delimiter).map((dir) => external_node_path_default().join(dir, 'pkg', 'mod'));
    return [...caches, gomodcache, gocache, local?.goroot, env.RUNNER_TOOL_CACHE, env.RUNNER_TEMP]
        .filter((dir) => dir !== undefined)
        .filter((dir) => external_node_path_default().isAbsolute(dir));
}
/** The context with some of Go's settings changed. */
function withEnv(context, changes) {
    const env = { ...context.env, ...changes };
    return { ...context, env, settings: (0,go_settings/* loadSettings */.M5)(env, context.host, context.local?.goroot) };
}


/***/ }),

/***/ 8401:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ PRIVILEGED_EVENTS)
/* harmony export */ });
/** On these events a job has the repository's secrets, and may have checked out a stranger's code. */
const PRIVILEGED_EVENTS = ['pull_request_target', 'workflow_run'];


/***/ }),

/***/ 6234:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ optionName),
/* harmony export */   i: () => (/* binding */ flagOf)
/* harmony export */ });
// An option has two names: the action's input and the command's flag. Advice uses the reader's.
/** The flag of `gotoolchain fix` for an input. --go-version is taken, so that one keeps "fix-". */
function flagOf(input) {
    return `--${input === 'fix-go-version' ? input : input.replace(/^fix-/, '')}`;
}
/** "fix-tags" or "--tags"; with a value, "fix-tags: e2e" or "--tags=e2e". */
function optionName({ frontend }, input, value = '') {
    if (frontend === 'action')
        return value ? `${input}: ${value}` : input;
    return value ? `${flagOf(input)}=${value}` : flagOf(input);
}


/***/ }),

/***/ 6856:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ parseOptions),
/* harmony export */   y: () => (/* binding */ SETTINGS)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9039);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7184);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6234);
// The inputs, typed. The action and the command line both come through here.



/** The inputs that the settings file may hold, and the option that each one sets. */
const SETTINGS = {
    'fix-packages': 'packages',
    'fix-targets': 'targets',
    'fix-tags': 'tags',
    'fix-analyzers': 'analyzers',
    'fix-exclude': 'exclude',
    'fix-baseline': 'baseline',
    'fix-only-new': 'onlyNew',
    'fix-go-version': 'goVersion',
    'fix-unsafe': 'unsafe',
};
const MAX_INPUT = 64 << 10;
/** The inputs that only the gate reads. */
const GATE_ONLY = 'packages targets analyzers exclude only-new baseline suggest write tool unsafe'
    .split(' ')
    .map((name) => `fix-${name}`);
/** Parses and checks the inputs. `read` gives an input's text by name; empty means the default. */
function parseOptions(read, frontend = 'action') {
    const named = (name) => (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .optionName */ .f)({ frontend }, name);
    const text = (name) => {
        const value = (read(name) ?? '').trim();
        if (value.length <= MAX_INPUT)
            return value;
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${named(name)} has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(value.length, 'character')}; the limit is 65,536.`);
    };
    const split = (value, separator) => value
        .split(separator)
        .map((item) => item.trim())
        .filter(Boolean);
    // An input is text, but people write YAML lists in it.
    const undashed = (name) => text(name).replace(/^[ \t]*- +/gm, '');
    const list = (name) => split(undashed(name), /[\s,]/);
    const lines = (name) => split(undashed(name), /[\r\n]/);
    /** The first choice is the default. */
    const keyword = (name, choices, value = text(name)) => {
        const choice = value ? choices.find((c) => c === value.toLowerCase()) : choices[0];
        if (choice)
            return choice;
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${named(name)} is ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(value)}. Use one of: ${choices.join(', ')}.`);
    };
    const flag = (name, fallback = false) => text(name) ? keyword(name, ['true', 'false']) === 'true' : fallback;
    const level = (name) => {
        const value = text(name)
            .replace(/^true$/i, 'fail')
            .replace(/^false$/i, 'off');
        return keyword(name, ['off', 'warn', 'fail'], value);
    };
    const githubToken = text('github-token');
    return {
        workingDirectory: text('working-directory') || '.',
        githubToken,
        problemMatcher: flag('problem-matcher', true),
        report: flag('report'),
        tools: lines('tools'),
        downloadModules: flag('download-modules'),
        select: {
            goVersion: text('go-version'),
            goVersionFile: text('go-version-file'),
            gotoolchain: text('gotoolchain'),
            checkLatest: flag('check-latest'),
            outdated: level('outdated'),
        },
        source: {
            architecture: text('architecture'),
            mirror: text('go-download-base-url'),
            // Workflows written for setup-go pass the job's token here. No mirror should see it.
            mirrorToken: text('token') === githubToken ? '' : text('token'),
        },
        cache: {
            mode: keyword('cache', ['auto', 'true', 'read-only', 'false']),
            dependencyPaths: lines('cache-dependency-path'),
            scope: text('cache-scope'),
            tests: flag('cache-tests'),
        },
        fix: {
            check: level('fix-check'),
            packages: list('fix-packages'),
            targets: list('fix-targets').map((target) => target.toLowerCase()),
            tags: list('fix-tags'),
            // Here a dash has a meaning of its own.
            analyzers: split(text('fix-analyzers').toLowerCase(), /[\s,]/),
            exclude: lines('fix-exclude'),
            onlyNew: flag('fix-only-new'),
            baseline: text('fix-baseline'),
            suggest: flag('fix-suggest'),
            write: keyword('fix-write', ['false', 'true', 'commit']),
            unsafe: flag('fix-unsafe'),
            tool: text('fix-tool'),
            goVersion: text('fix-go-version'),
            given: Object.keys(SETTINGS).filter(text),
        },
        unusedInputs: text('fix-check')
            ? []
            : GATE_ONLY.filter((name) => !/^(false)?$/i.test(text(name))),
    };
}


/***/ }),

/***/ 6763:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ER: () => (/* binding */ SETTINGS_FILES),
/* harmony export */   Gt: () => (/* binding */ findSettingsFiles),
/* harmony export */   iN: () => (/* binding */ applySettings),
/* harmony export */   tY: () => (/* binding */ locateSetting),
/* harmony export */   ur: () => (/* binding */ readSettingsFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6774);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7184);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6234);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6856);
// .github/gotoolchain.yml holds the gate's settings, so that a laptop and CI use the same ones.







/** The file's names, from the root of the repository. */
const SETTINGS_FILES = ['.github/gotoolchain.yml', '.github/gotoolchain.yaml'];
/** Those of the file's names that the checkout has. */
function findSettingsFiles(repository) {
    return SETTINGS_FILES.filter((name) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository, name)));
}
/** Reads one of them. */
function readSettingsFile(repository, name) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository, name);
    // An error quotes the file, and a link could lead to one with secrets.
    if ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(file) && !isCommittable(repository, file)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${name} is a link that leads out of the checkout. Make it a file.`);
    }
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(file, name);
}
function isCommittable(repository, file) {
    const real = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(file);
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(repository, real) && !/(^|\/)\.git(\/|$)/i.test((0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .relative */ .V8)(repository, real));
}
/** Takes each of `wanted` that no input or flag gave from the file, whose paths start at the root. */
function applySettings(options, file, wanted, { repository, dir }) {
    const { packages, baseline } = file.values;
    const values = {
        ...file.values,
        packages: packages.map((pattern) => fromDir((0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .relative */ .V8)(dir, repository), pattern)),
        baseline: baseline && node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(repository, baseline),
    };
    const lines = new Map([...file.lines].filter(([name]) => wanted.includes(name) && !options.given.includes(name)));
    const line = lines.get('fix-baseline');
    // --update-baseline writes to it.
    if (line && !isCommittable(repository, values.baseline)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${file.name}:${line}: fix-baseline is ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(baseline)}, which is outside the checkout. Give a path from the root of the repository.`, { file: file.path, line });
    }
    const taken = Array.from(lines.keys(), (name) => [_options_js__WEBPACK_IMPORTED_MODULE_5__/* .SETTINGS */ .y[name], values[_options_js__WEBPACK_IMPORTED_MODULE_5__/* .SETTINGS */ .y[name]]]);
    return { ...options, ...Object.fromEntries(taken), file: { ...file, values, lines } };
}
/** With the root at "..", the pattern "./cmd/..." is ".././cmd/...". An import path stays. */
function fromDir(root, pattern) {
    return root !== '.' && /^\.\.?([/\\]|$)/.test(pattern) ? `${root}/${pattern}` : pattern;
}
/** Adds the file and line to an error that starts with the name of a setting from the file. */
function locateSetting(error, { file }) {
    if (!file || !(error instanceof _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo))
        return error;
    const [first = ''] = error.message.split(/[: ]/);
    const [name, line] = [...file.lines].find(([key]) => [key, (0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .flagOf */ .i)(key)].includes(first)) ?? [];
    if (!name || !line)
        return error;
    const message = `${file.name}:${line}: ${name}${error.message.slice(first.length)}`;
    return new _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(message, { file: file.path, line });
}


/***/ }),

/***/ 2734:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ad: () => (/* binding */ listPackages),
/* harmony export */   Gn: () => (/* binding */ loadErrors),
/* harmony export */   ZJ: () => (/* binding */ QUICK_BUILD),
/* harmony export */   __: () => (/* binding */ dirsOf),
/* harmony export */   _s: () => (/* binding */ packagesById)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9039);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3659);
/* harmony import */ var _go_list_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2784);
/* harmony import */ var _go_patterns_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1615);
// A module's packages for one target.






/** Compiler flags for code that is thrown away: no optimizing, and no debugging data. */
const QUICK_BUILD = '-N -l -dwarf=false';
const FIELDS = 'Dir,ImportPath,GoFiles,TestGoFiles,XTestGoFiles,CgoFiles,SwigFiles,SwigCXXFiles,IgnoredGoFiles,IgnoredOtherFiles,Error';
/** The distinct directories of some files. */
function dirsOf(files) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(Array.from(files, (file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file)));
}
/** Lists the packages that build any of `files`. This reads no dependency, and takes milliseconds. */
async function listPackages(cmd, target, files, gocache = '') {
    const { root, foreignDirs } = cmd.module;
    const dirs = new Set(dirsOf(files));
    const otherDirs = foreignDirs.concat(dirsOf(cmd.module.files).filter((dir) => !dirs.has(dir)));
    const patterns = (0,_go_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .patternsFor */ .n)(root, [...dirs], otherDirs);
    const listed = (await (0,_go_list_js__WEBPACK_IMPORTED_MODULE_2__/* .goListAll */ .Cz)(cmd, target, ['-find', `-json=${FIELDS}`], patterns))
        .filter(({ Error }) => !(0,_go_list_js__WEBPACK_IMPORTED_MODULE_2__/* .listedError */ .y7)(Error).includes('build constraints exclude all Go files'))
        .map((fields) => toPackage(fields, cmd));
    // A package whose files cannot be parsed may list none. It stays, so that go fix reports it.
    const isWanted = (names) => names.length === 0 || names.some((file) => files.has(file));
    return {
        cmd,
        target,
        packages: listed.filter((pkg) => dirs.has(pkg.dir) && isWanted([...pkg.files, ...pkg.cgoFiles])),
        // Otherwise each program with a default.pgo gets its own build of all that it imports.
        buildFlags: ['-pgo=off'],
        gocache,
        patterns(chosen) {
            const wanted = new Set(chosen.map(({ dir }) => dir));
            const rest = listed.map(({ dir }) => dir).filter((dir) => !wanted.has(dir));
            return (0,_go_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .patternsFor */ .n)(root, [...wanted], otherDirs.concat(rest));
        },
    };
}
function toPackage(listed, cmd) {
    const importPath = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(listed.ImportPath);
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(listed.Dir)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo((0,_go_list_js__WEBPACK_IMPORTED_MODULE_2__/* .listedError */ .y7)(listed.Error) || `cannot list ${importPath}`);
    }
    const dir = cmd.fromGoPath((0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(listed.Dir));
    const files = (...fields) => fields.flatMap((field) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textsOf */ .CB)(listed[field])).map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(dir, name));
    return {
        dir,
        importPath,
        files: files('GoFiles', 'TestGoFiles', 'XTestGoFiles'),
        cgoFiles: files('CgoFiles', 'SwigFiles', 'SwigCXXFiles'),
        ignored: files('IgnoredGoFiles', 'IgnoredOtherFiles'),
        hasInternalTests: files('TestGoFiles').length > 0,
        units: [
            { id: importPath, files: files('GoFiles', 'CgoFiles', 'TestGoFiles') },
            { id: `${importPath}_test`, files: files('XTestGoFiles') },
        ].filter((unit) => unit.files.length > 0),
    };
}
/**
 * Looks packages up by the go command's names for them and their tests, such as "p_test [p.test]".
 * There may be two: "m/p_test" is both the external tests of m/p, and a directory called p_test.
 */
function packagesById(packages) {
    const byImportPath = new Map(packages.map((pkg) => [pkg.importPath, pkg]));
    return (id) => {
        const [name = ''] = id.split(' ');
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([name, name.replace(/_test$/, '')]).flatMap((one) => byImportPath.get(one) ?? []);
    };
}
/**
 * Why packages cannot be loaded, by their directories. One missing import or embedded file stops
 * `go fix` before it analyzes any package.
 */
async function loadErrors(listing, chosen) {
    const { cmd, target } = listing;
    // Unless it is asked for them, go list does not look for embedded files.
    const fields = '-json=Dir,Error,DepsErrors,EmbedFiles,TestEmbedFiles,XTestEmbedFiles';
    const listed = await (0,_go_list_js__WEBPACK_IMPORTED_MODULE_2__/* .goListAll */ .Cz)(cmd, target, ['-test', fields], listing.patterns(chosen));
    return new Map(listed
        .map(({ Dir, Error, DepsErrors }) => ({ Dir, error: Error ?? [DepsErrors].flat()[0] }))
        .filter(({ error }) => error)
        .map(({ Dir, error }) => [cmd.fromGoPath((0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(Dir)), (0,_go_list_js__WEBPACK_IMPORTED_MODULE_2__/* .listedError */ .y7)(error)]));
}


/***/ }),

/***/ 2200:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ fixToolchain),
/* harmony export */   J5: () => (/* binding */ settingChoseGo)
/* harmony export */ });
/* unused harmony export defaultFixToolchain */
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9039);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2054);
/* harmony import */ var _select_decide_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5182);
/* harmony import */ var _select_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3059);
/* harmony import */ var _select_pinned_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5120);
/* harmony import */ var _select_resolve_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4048);
/* harmony import */ var _select_spec_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9065);
// Which Go runs `go fix`.







/** The first Go whose `go fix` has analyzers. */
const FIRST_WITH_FIX = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .version */ .rE)('1.26');
/**
 * The module's toolchain, raised to the pinned release of its family, since `go fix` had its worst
 * faults in first releases. It never floats: a new analyzer must not fail an unrelated pull request.
 */
function defaultFixToolchain(selected) {
    const pinned = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .older */ .$L)(selected.version, FIRST_WITH_FIX)
        ? _select_pinned_js__WEBPACK_IMPORTED_MODULE_4__/* .BASE_RELEASE */ .Y
        : (0,_select_pinned_js__WEBPACK_IMPORTED_MODULE_4__/* .pinnedRelease */ .u)(selected.version);
    return pinned && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .older */ .$L)(selected.version, pinned.version) ? pinned : selected;
}
/** Whether GOTOOLCHAIN chose the go on PATH, which the gate then uses too. */
function settingChoseGo({ setting, explicit, local, pathOnly }) {
    return Boolean(setting && !explicit && (local ?? pathOnly));
}
/** The Go that checks a module, by fix-go-version or by default. */
async function fixToolchain(module, goVersion, selection, catalog, log, option = 'fix-go-version') {
    const file = module.work ?? module.file;
    let chosen = { toolchain: defaultFixToolchain((0,_select_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleToolchain */ .my)(file).toolchain) };
    if (goVersion) {
        const { want } = (0,_select_decide_js__WEBPACK_IMPORTED_MODULE_2__/* .decide */ .LD)({
            version: { spec: (0,_select_spec_js__WEBPACK_IMPORTED_MODULE_6__/* .parseSpecInput */ .d)(goVersion, option), reason: option },
            project: { file, warnings: [] },
            named: false,
            hint: '',
        });
        chosen = await (0,_select_resolve_js__WEBPACK_IMPORTED_MODULE_5__/* .resolve */ .hd)(want, false, catalog, log);
    }
    else if (selection && settingChoseGo(selection)) {
        chosen = selection;
    }
    if ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .older */ .$L)(chosen.toolchain.version, FIRST_WITH_FIX)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The go fix of ${chosen.toolchain.name} modernizes nothing. Set ${option} to ${_select_pinned_js__WEBPACK_IMPORTED_MODULE_4__/* .BASE_RELEASE */ .Y.version.text} or later; the job's own Go stays as it is.`);
    }
    return chosen;
}


/***/ }),

/***/ 6192:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ reuseFlags),
/* harmony export */   p: () => (/* binding */ keysToTry)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6774);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2497);
// Keeping a warm GOCACHE from giving wrong answers.
//
// The go command's key for an analysis leaves out three things:
//
// - whether a package was checked or only seen as a dependency (through 1.26.8 at least), so that
//   checking an importer first makes the package pass;
// - files that build constraints exclude, which some analyzers read;
// - under -trimpath, which checkout the result is about.
//
// A package's -gcflags are part of its key, and an include path that nothing uses does not change
// its code. So the checked packages get one that is derived from those three things. Dependencies
// and the standard library get none, and share their analysis with every other module.





const keys = new WeakMap();
/** The compiler flag for the packages of a listing. */
function cacheKey(listing) {
    const key = keys.get(listing) ?? `-I=gotoolchain-${(0,_base_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .hashOf */ .q)(keyParts(listing), 32)}`;
    keys.set(listing, key);
    return key;
}
function* keyParts({ cmd, packages }) {
    yield cmd.module.root;
    for (const { importPath, hasInternalTests, ignored } of packages) {
        // Such a package is checked as its test variant, and is itself only a dependency.
        if (hasInternalTests)
            yield importPath;
        for (const file of ignored.filter(_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo))
            yield* [file, node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file)];
    }
}
const MAX_FLAGS = 50;
/** Flags with which a command on a few packages reuses what checking all of them has cached. */
function reuseFlags(listing) {
    const patterns = listing.patterns(listing.packages);
    return (patterns.length > MAX_FLAGS ? ['./...'] : patterns).map((pattern) => `-gcflags=${pattern}=${cacheKey(listing)}`);
}
/**
 * The flags to analyze the `chosen` packages with, and those to try if an answer is missing.
 *
 * The go command takes a cached analysis whose output is missing for one that found nothing. The
 * output is missing after Go has trimmed its cache, or if the package was seen as a dependency.
 * Even a clean package prints {}, so counting shows this, and another key makes Go analyze again.
 * The second key is fixed, so that its results can be used next time.
 *
 * In a run on only some of the packages, their dependencies may print their cached output too, which
 * spoils the count. So those packages get a key for which no output can be missing: one that holds
 * only for this choice of packages, and until the next trim.
 */
function keysToTry(listing, chosen) {
    const flag = (suffix) => `-gcflags=${cacheKey(listing)}${suffix}`;
    const fresh = flag(`-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
    if (chosen.length === listing.packages.length)
        return [[flag('')], [flag('-again')], [fresh]];
    const stamp = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(listing.gocache, 'trim.txt');
    const parts = listing.gocache &&
        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(stamp) && [node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(stamp), ...chosen.map(({ dir }) => dir)];
    const keys = parts ? [flag(`-${(0,_base_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .hashOf */ .q)(parts, 32)}`), fresh] : [fresh];
    return keys.map((key) => [...reuseFlags(listing), key]);
}


/***/ }),

/***/ 9457:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  R: () => (/* binding */ readFindings)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __nccwpck_require__(259);
// EXTERNAL MODULE: ./src/fix/plan/packages.ts
var plan_packages = __nccwpck_require__(2734);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __nccwpck_require__(3659);
;// CONCATENATED MODULE: ./src/fix/run/diagnostics.ts
// Reading what `go fix -json` prints: objects of packages, of analyzers, of diagnostics or an error.

/** Parses the objects. Diagnostics without a fix are left out. `realPath` resolves file names. */
function parseDiagnostics(results, realPath) {
    const diagnostics = [];
    const errors = [];
    const fileOf = (name) => name && realPath(name);
    const positionOf = (text) => {
        const [suffix = '', line = 0, column = 0] = /:(\d+)(?::(\d+))?$/.exec(text) ?? [];
        const file = fileOf(text.slice(0, text.length - suffix.length));
        return { file, line: Number(line), column: Number(column) };
    };
    for (const [packageId, analyzers] of results.flatMap((result) => Object.entries(result))) {
        const fail = (who, why) => errors.push({ packageId, message: `${who} failed on ${packageId}: ${why}` });
        if (!(0,json/* isRecord */.u4)(analyzers))
            fail('The fix tool', 'its output is not an object of analyzers');
        for (const [analyzer, list] of Object.entries((0,json/* isRecord */.u4)(analyzers) ? analyzers : {})) {
            const who = `The ${analyzer} analyzer`;
            if (!Array.isArray(list) || !list.every(json/* isRecord */.u4)) {
                fail(who, ((0,json/* isRecord */.u4)(list) && (0,json/* textOf */.b6)(list.error)) || 'its output is not a list of diagnostics');
                continue;
            }
            for (const { message, posn, end, suggested_fixes: fixes } of list) {
                const edits = (0,json/* recordsOf */.M$)((0,json/* recordsOf */.M$)(fixes)[0]?.edits).map((edit) => ({
                    file: fileOf((0,json/* textOf */.b6)(edit.filename)),
                    start: Number(edit.start),
                    end: Number(edit.end),
                    text: (0,json/* textOf */.b6)(edit.new),
                }));
                if (!edits.every(isRange))
                    fail(who, 'one of its edits has no valid offsets');
                else if (edits.length > 0) {
                    const place = { start: positionOf((0,json/* textOf */.b6)(posn)), end: positionOf((0,json/* textOf */.b6)(end)) };
                    diagnostics.push({ packageId, analyzer, message: (0,json/* textOf */.b6)(message), ...place, edits });
                }
            }
        }
    }
    return { diagnostics, errors };
}
function isRange({ start, end }) {
    return Number.isInteger(start) && Number.isInteger(end) && 0 <= start && start <= end;
}

// EXTERNAL MODULE: ./src/go/source.ts
var source = __nccwpck_require__(6401);
;// CONCATENATED MODULE: ./src/fix/run/directives.ts
// //line directives. After `//line gram.y:100`, go fix names gram.y as the file to edit, although
// its offsets are still those of the Go file.



const DIRECTIVE = /^\/\/line (.*?):(\d+)(:\d+)?\r?\n|\/\*line (.*?):(\d+)(:\d+)?\*\//gm;
/** The directives of a file, in order. */
function lineDirectives({ text, header }) {
    if (!/\/[/*]line /.test(text))
        return [];
    const code = (0,source/* codeOnly */.KX)(text, (piece) => /^\/[/*]line /.test(piece));
    const directives = [];
    let [index, offset] = [0, 0];
    for (const match of text.matchAll(DIRECTIVE)) {
        if (!code.startsWith(match[0], match.index))
            continue;
        const [name = match[4], line = match[5], column = match[6]] = match.slice(1);
        const end = match.index + match[0].length;
        offset += Buffer.byteLength(text.slice(index, end));
        index = end;
        // Without a name, the file stays the same if there is a column, and is unknown otherwise.
        const unnamed = column ? (directives.at(-1)?.file ?? header.path) : '';
        const file = name ? external_node_path_default().resolve(external_node_path_default().dirname(header.path), name) : unnamed;
        directives.push({ offset, file, line: Number(line) });
    }
    return directives;
}
/** The files that a diagnostic's edits can be meant for. With more than one, its line decides. */
function filesMeant({ edits, start, end }, files) {
    const claim = ({ source, directives }, offset) => {
        const last = directives[(0,collections/* binarySearch */.El)(directives, (other) => other.offset > offset) - 1];
        const from = last ?? { offset: 0, file: source.header.path, line: 1 };
        return {
            file: from.file,
            line: from.line + source.lineAt(offset) - source.lineAt(from.offset),
        };
    };
    const named = files.filter((file) => edits.every((e) => e.end <= file.source.bytes.length && claim(file, e.start).file === e.file));
    const onItsLines = named.filter((file) => edits
        .map((edit) => claim(file, edit.start).line)
        .some((line) => start.line <= line && line <= Math.max(start.line, end.line)));
    return (onItsLines.length > 0 ? onItsLines : named).map(({ source }) => source.header.path);
}

// EXTERNAL MODULE: ./src/fix/run/sources.ts
var run_sources = __nccwpck_require__(4435);
;// CONCATENATED MODULE: ./src/fix/run/findings.ts
// From diagnostics to findings. `go fix -json` also reports what `go fix` would not change:
// generated files, files that use cgo, and cgo's own output.







/** The findings in the `chosen` packages. A warm cache may replay those of others too. */
function readFindings(results, listing, chosen, sources) {
    const { diagnostics, errors } = parseDiagnostics(results, listing.cmd.fromGoPath);
    const targets = [(0,platform/* platformName */.$r)(listing.target)];
    const listedAs = (0,plan_packages/* packagesById */._s)(listing.packages);
    const chosenDirs = new Set(chosen.map(({ dir }) => dir));
    const isReplay = (id) => listedAs(id).length > 0 && !listedAs(id).some(({ dir }) => chosenDirs.has(dir));
    const messages = errors.filter(({ packageId }) => !isReplay(packageId)).map((e) => e.message);
    const place = createPlacer(listing.packages, sources);
    const findings = new Map();
    for (const diagnostic of diagnostics.filter(({ packageId }) => !isReplay(packageId))) {
        const placement = place(diagnostic);
        if (!placement)
            continue;
        if ('problem' in placement) {
            messages.push(placement.problem);
            continue;
        }
        const { edits, hasRealPosition } = placement;
        const last = edits.findLast((edit) => (0,run_sources/* replacedBy */._0)(edit, sources) !== edit.text);
        if (!last || !chosenDirs.has(external_node_path_default().dirname(last.file)))
            continue;
        // A finding is where its diagnostic says, if that can be trusted, and else at its last edit.
        const { analyzer, message, start, end } = diagnostic;
        const file = hasRealPosition ? start.file : last.file;
        const offsetOf = ({ line, column }) => sources(file).startOf(line - 1) + Math.max(0, column - 1);
        const [from, to] = hasRealPosition ? [offsetOf(start), offsetOf(end)] : [last.start, last.end];
        const key = [file, `${from}`.padStart(10, '0'), analyzer, message].join('\0'); // Sorts as text.
        findings.set(key, {
            key,
            file,
            ...spanOf(sources(file), from, to),
            analyzer,
            message,
            edits,
            alternatives: [],
            targets,
            objectors: [],
        });
    }
    return {
        findings: [...findings.values()],
        problems: messages.map((message) => ({ message, targets })),
    };
}
/** Returns a function that matches a diagnostic's edits with the files of these packages. */
function createPlacer(packages, sources) {
    const byId = (0,plan_packages/* packagesById */._s)(packages);
    const listed = new Set(packages.flatMap(({ files, ignored }) => files.concat(ignored)));
    const withDirectives = (0,collections/* memoize */.Bj)((pkg) => pkg.files.map(sources).map((source) => ({ source, directives: lineDirectives(source) })));
    const isEditable = (file) => !sources(file).header.generated && !sources(file).header.cgo;
    return (diagnostic) => {
        const { packageId, analyzer, start } = diagnostic;
        const owners = byId(packageId);
        const files = owners.flatMap(withDirectives);
        const isRedirected = ({ file: name }) => files.some(({ source, directives }) => directives.some(({ file }) => file === name || source.header.path === name));
        let { edits } = diagnostic;
        const redirected = edits.some(isRedirected);
        if (redirected) {
            const meant = filesMeant(diagnostic, files);
            const [file] = meant;
            if (file && !meant.some(isEditable))
                return undefined;
            if (!file || meant.length > 1) {
                return {
                    problem: `The //line directives of ${packageId} hide which file ${analyzer} would change. Give each file a name of its own in them.`,
                };
            }
            edits = edits.map((edit) => ({ ...edit, file }));
        }
        const stray = edits.find(({ file }) => !listed.has(file));
        if (stray && owners.some(({ cgoFiles }) => cgoFiles.length > 0))
            return undefined;
        if (stray) {
            return {
                problem: `The ${analyzer} analyzer would change ${stray.file}, which is not a Go file of ${packageId}. Make that change by hand, or turn the analyzer off.`,
            };
        }
        if (!edits.every(({ file }) => isEditable(file)))
            return undefined;
        if (edits.some(({ file, end }) => end > sources(file).bytes.length)) {
            return { problem: `The ${analyzer} analyzer edits past the end of a file of ${packageId}.` };
        }
        return { edits, hasRealPosition: !redirected && start.line > 0 && listed.has(start.file) };
    };
}
function spanOf({ bytes, lineAt, startOf }, from, to) {
    const end = Math.max(from, to);
    const columnAt = (offset) => bytes.toString('utf8', startOf(lineAt(offset)), offset).length + 1;
    return {
        line: lineAt(from) + 1,
        endLine: lineAt(end) + 1,
        column: columnAt(from),
        endColumn: columnAt(end) + (end === from ? 1 : 0),
    };
}


/***/ }),

/***/ 5828:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  W: () => (/* binding */ goFix),
  K: () => (/* binding */ goFixWithSuite)
});

// EXTERNAL MODULE: ./src/base/error.ts
var error = __nccwpck_require__(9039);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __nccwpck_require__(7184);
// EXTERNAL MODULE: ./src/go/json.ts
var json = __nccwpck_require__(7106);
// EXTERNAL MODULE: ./src/go/patterns.ts
var go_patterns = __nccwpck_require__(1615);
// EXTERNAL MODULE: ./src/fix/run/cachekey.ts
var cachekey = __nccwpck_require__(6192);
;// CONCATENATED MODULE: ./src/fix/run/stderr.ts
// What `go fix` says on stderr: notes, crashes and errors, under "# package" headings.

const NOTE = /^(go: (downloading|finding|found|extracting|warning:) |\s*$)/;
/** Sorts stderr into errors. Notes are dropped. */
function parseStderr(stderr) {
    let section = { packageId: '', lines: [] };
    const sections = [section];
    for (const line of stderr.split(/\r?\n/)) {
        const packageId = /^# \[?([^\s\]]+)/.exec(line)?.[1];
        if (packageId)
            sections.push((section = { packageId, lines: [] }));
        else if (!NOTE.test(line))
            section.lines.push(line);
    }
    return sections
        .filter(({ lines }) => lines.length > 0)
        .map(({ packageId, lines }) => {
        const panic = lines.find((line) => /^(panic|fatal error): /.test(line));
        if (panic) {
            const hint = /\/analysis\/passes\/\w+\/(\w+)\.go:/.exec(lines.join('\n'))?.[1];
            return { packageId, kind: 'crash', text: (0,words/* clip */.$Q)(panic, 300), hint };
        }
        // The tool signs its lines with its file's name.
        const text = lines
            .map((line) => line.replace(/^(?!go:)[\w-]+(\.exe)?: (?=.*\.go:\d)/, ''))
            .join('\n');
        return { packageId, kind: 'error', text: (0,words/* clip */.$Q)(text, 3000) };
    });
}

;// CONCATENATED MODULE: ./src/fix/run/gofix.ts
// Running `go fix -json`. Unlike -diff, it names the analyzers, and it still answers for a package
// in which two fixes overlap.






/** Analyzes some of a listing's packages. */
async function goFix(listing, chosen, flags) {
    const expected = chosen.reduce((sum, pkg) => sum + pkg.units.length, 0);
    let said = '';
    for (const key of (0,cachekey/* keysToTry */.p)(listing, chosen)) {
        const { stderr, ...output } = await runOnce(listing, chosen, flags, key);
        if (output.errors.length > 0 || output.results.length >= expected)
            return output;
        said = (0,words/* clip */.$Q)(stderr.trim(), 1000);
    }
    throw new error/* UserError */.yo(`go fix gave no result for some packages. ${said}`.trim());
}
/**
 * The same with programs/suite, which names every package in its answers. That shows which files it
 * has `analyzed`, so it can share the key of the whole listing, and what was compiled under it.
 */
async function goFixWithSuite(listing, chosen, suite) {
    const units = chosen.flatMap((pkg) => pkg.units);
    let last = { results: [], errors: [] };
    let answered = [];
    for (const key of [(0,cachekey/* reuseFlags */.c)(listing), ...(0,cachekey/* keysToTry */.p)(listing, chosen)]) {
        last = await runOnce(listing, chosen, [`-fixtool=${suite}`], key);
        const ids = last.results.flatMap((result) => Object.keys(result));
        const names = new Set(ids.map((id) => id.split(' ')[0]));
        answered = units.filter(({ id }) => names.has(id));
        if (last.errors.length > 0 || answered.length === units.length)
            break;
    }
    return { ...last, analyzed: new Set(answered.flatMap(({ files }) => files)) };
}
async function runOnce(listing, chosen, flags, key) {
    const allFlags = [...flags, ...listing.buildFlags, ...key];
    const { status, stdout, stderr } = await runInBatches(listing, chosen, allFlags);
    const errors = status === 0 ? [] : parseStderr(stderr);
    if (status !== 0 && errors.length === 0) {
        throw new error/* UserError */.yo(`go fix exited with status ${String(status)}. ${stderr}`.trim());
    }
    return { results: [...(0,json/* jsonObjects */.T)(stdout)], errors, stderr };
}
async function runInBatches(listing, chosen, flags) {
    const total = { status: 0, stdout: '', stderr: '' };
    for (const patterns of (0,go_patterns/* inBatches */.o)(listing.patterns(chosen))) {
        const part = await listing.cmd.run(listing.target, 'fix', '-json', ...flags, ...patterns);
        if (part.status === null) {
            throw new error/* UserError */.yo('go fix was killed. It may have run out of memory.');
        }
        total.status ||= part.status;
        total.stdout += part.stdout;
        total.stderr += part.stderr;
    }
    return total;
}


/***/ }),

/***/ 4435:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hv: () => (/* binding */ openSources),
/* harmony export */   NT: () => (/* binding */ watchFiles),
/* harmony export */   _0: () => (/* binding */ replacedBy)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _go_source_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6401);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9876);






/** Reads each file once, however many findings and targets concern it. */
function openSources() {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((file) => {
        if (!(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .w6)(file)) {
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${file} was removed while it was being checked. Run again.`);
        }
        const bytes = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file);
        const text = bytes.toString();
        const ends = [];
        for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1))
            ends.push(at);
        return {
            bytes,
            text,
            lines: (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .splitLines */ .uz)(text),
            header: (0,_go_source_js__WEBPACK_IMPORTED_MODULE_3__/* .parseHeader */ .RW)(file, text),
            lineAt: (offset) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .binarySearch */ .El)(ends, (end) => end >= offset),
            startOf: (line) => (line > ends.length ? bytes.length : (ends[line - 1] ?? -1) + 1),
        };
    });
}
/** The text that an edit takes away. */
function replacedBy({ file, start, end }, sources) {
    return sources(file).bytes.toString('utf8', start, end);
}
/** Returns a function that lists which of these files have been saved since this call. */
function watchFiles(files) {
    const stampOf = (file) => {
        const info = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .w6)(file);
        return info && `${info.ino} ${info.size} ${info.mtimeMs} ${info.ctimeMs}`;
    };
    const stamps = files.map(stampOf);
    return () => files.filter((file, i) => stampOf(file) !== stamps[i]);
}


/***/ }),

/***/ 977:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ RateLimited),
/* harmony export */   S: () => (/* binding */ UnknownChanges)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9039);
// What a pull request, a push or a working tree changes.

/** The changes cannot be determined. The message is the cause, then what to do, with a full stop. */
class UnknownChanges extends _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
/** GitHub's API would have the changes, but is limiting requests. A later run may get them. */
class RateLimited extends UnknownChanges {
}


/***/ }),

/***/ 7033:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  u4: () => (/* binding */ addedLines),
  X8: () => (/* binding */ hasAny),
  Lw: () => (/* binding */ overlay),
  FR: () => (/* binding */ parseDiff)
});

// UNUSED EXPORTS: headLine

;// CONCATENATED MODULE: ./node_modules/diff/libesm/patch/parse.js
/**
 * Parses a unified diff format patch into a structured patch object.
 *
 * `parsePatch` has some understanding of Git's particular dialect of unified diff format.
 * When parsing a Git patch, each index in the result may contain additional
 * fields (`isRename`, `isBinary`, etc) not included in the data structure returned by
 * `structuredPatch`; see the `StructuredPatch` interface for a full list.
 *
 * @return a JSON object representation of the patch, suitable for use with the `applyPatch`
 * method. This parses to the same structure returned by `structuredPatch`, except that
 * `oldFileName` and `newFileName` may be `undefined` if the patch doesn't contain enough
 * information to determine them (e.g. a hunk-only patch with no file headers).
 */
function parsePatch(uniDiff) {
    const diffstr = uniDiff.split(/\n/), list = [];
    let i = 0;
    // These helper functions identify line types that can appear between files
    // in a multi-file patch. Keeping them in one place avoids subtle
    // inconsistencies from having the same regexes duplicated in multiple places.
    // Matches `diff --git ...` lines specifically.
    function isGitDiffHeader(line) {
        return (/^diff --git /).test(line);
    }
    // Matches lines that denote the start of a new diff's section in a
    // multi-file patch: `diff --git ...`, `Index: ...`, or `diff -r ...`.
    function isDiffHeader(line) {
        return isGitDiffHeader(line)
            || (/^Index:\s/).test(line)
            || (/^diff(?: -r \w+)+\s/).test(line);
    }
    // Matches `--- ...` and `+++ ...` file header lines.
    function isFileHeader(line) {
        return (/^(---|\+\+\+)\s/).test(line);
    }
    // Matches `@@ ...` hunk header lines.
    function isHunkHeader(line) {
        return (/^@@\s/).test(line);
    }
    function parseIndex() {
        var _a;
        const index = {};
        index.hunks = [];
        list.push(index);
        // Parse diff metadata
        let seenDiffHeader = false;
        while (i < diffstr.length) {
            const line = diffstr[i];
            // File header (---, +++) or hunk header (@@) found; end parsing diff metadata
            if (isFileHeader(line) || isHunkHeader(line)) {
                break;
            }
            // The next two branches handle recognized diff headers. Note that
            // isDiffHeader deliberately does NOT match arbitrary `diff`
            // commands like `diff -u -p -r1.1 -r1.2`, because in some
            // formats (e.g. CVS diffs) such lines appear as metadata within
            // a single file's header section, after an `Index:` line. See the
            // diffx documentation (https://diffx.org) for examples.
            //
            // In both branches: if we've already seen a diff header for *this*
            // file and now we encounter another one, it must belong to the
            // next file, so break.
            if (isGitDiffHeader(line)) {
                if (seenDiffHeader) {
                    return;
                }
                seenDiffHeader = true;
                index.isGit = true;
                // Parse the old and new filenames from the `diff --git` header and
                // tentatively set oldFileName and newFileName from them. These may
                // be overridden below by `rename from` / `rename to` or `copy from` /
                // `copy to` extended headers, or by --- and +++ lines. But for Git
                // diffs that lack all of those (e.g. mode-only changes, binary
                // file changes without rename), these are the only filenames we
                // get.
                // parseGitDiffHeader returns null if the header can't be parsed
                // (e.g. unterminated quoted filename, or unexpected format). In
                // that case we skip setting filenames here; they may still be
                // set from --- / +++ or rename from / rename to lines below.
                const paths = parseGitDiffHeader(line);
                if (paths) {
                    index.oldFileName = paths.oldFileName;
                    index.newFileName = paths.newFileName;
                }
                // Consume Git extended headers (`old mode`, `new mode`, `rename from`,
                // `rename to`, `similarity index`, `index`, `Binary files ... differ`,
                // etc.)
                i++;
                while (i < diffstr.length) {
                    const extLine = diffstr[i];
                    // Stop consuming extended headers if we hit a file header,
                    // hunk header, or another diff header.
                    if (isFileHeader(extLine) || isHunkHeader(extLine) || isDiffHeader(extLine)) {
                        break;
                    }
                    // Parse `rename from` / `rename to` lines - these give us
                    // unambiguous filenames. These lines don't include the
                    // a/ and b/ prefixes that appear in the `diff --git` header
                    // and --- / +++ lines, so we add them for consistency.
                    // Git C-style quotes filenames containing special characters
                    // (tabs, newlines, backslashes, double quotes), so we must
                    // unquote them when present.
                    const renameFromMatch = (/^rename from (.*)/).exec(extLine);
                    if (renameFromMatch) {
                        index.oldFileName = 'a/' + unquoteIfQuoted(renameFromMatch[1]);
                        index.isRename = true;
                    }
                    const renameToMatch = (/^rename to (.*)/).exec(extLine);
                    if (renameToMatch) {
                        index.newFileName = 'b/' + unquoteIfQuoted(renameToMatch[1]);
                        index.isRename = true;
                    }
                    // Parse copy from / copy to lines similarly
                    const copyFromMatch = (/^copy from (.*)/).exec(extLine);
                    if (copyFromMatch) {
                        index.oldFileName = 'a/' + unquoteIfQuoted(copyFromMatch[1]);
                        index.isCopy = true;
                    }
                    const copyToMatch = (/^copy to (.*)/).exec(extLine);
                    if (copyToMatch) {
                        index.newFileName = 'b/' + unquoteIfQuoted(copyToMatch[1]);
                        index.isCopy = true;
                    }
                    const newFileModeMatch = (/^new file mode (\d+)/).exec(extLine);
                    if (newFileModeMatch) {
                        index.isCreate = true;
                        index.newMode = newFileModeMatch[1];
                    }
                    const deletedFileModeMatch = (/^deleted file mode (\d+)/).exec(extLine);
                    if (deletedFileModeMatch) {
                        index.isDelete = true;
                        index.oldMode = deletedFileModeMatch[1];
                    }
                    const oldModeMatch = (/^old mode (\d+)/).exec(extLine);
                    if (oldModeMatch) {
                        index.oldMode = oldModeMatch[1];
                    }
                    const newModeMatch = (/^new mode (\d+)/).exec(extLine);
                    if (newModeMatch) {
                        index.newMode = newModeMatch[1];
                    }
                    if ((/^Binary files /).test(extLine)) {
                        index.isBinary = true;
                    }
                    i++;
                }
                continue;
            }
            else if (isDiffHeader(line)) {
                if (seenDiffHeader) {
                    return;
                }
                seenDiffHeader = true;
                // For Mercurial-style headers like
                //     diff -r 9117c6561b0b -r 273ce12ad8f1 .hgignore
                // or Index: headers like
                //     Index: something with multiple words
                // we extract the trailing filename as the index.
                //
                // TODO: It seems awkward that we indiscriminately trim off
                //       trailing whitespace here. Theoretically, couldn't that
                //       be meaningful - e.g. if the patch represents a diff of a
                //       file whose name ends with a space? Seems wrong to nuke
                //       it. But this behaviour has been around since v2.2.1 in
                //       2015, so if it's going to change, it should be done
                //       cautiously and in a new major release, for
                //       backwards-compat reasons.
                //       -- ExplodingCabbage
                const headerMatch = (/^(?:Index:|diff(?: -r \w+)+)\s+/).exec(line);
                if (headerMatch) {
                    index.index = line.substring(headerMatch[0].length).trim();
                }
            }
            i++;
        }
        // Parse file headers if they are defined. Unified diff requires them, but
        // there's no technical issues to have an isolated hunk without file header
        parseFileHeader(index);
        parseFileHeader(index);
        // If we got one file header but not the other, that's a malformed patch.
        if ((index.oldFileName === undefined) !== (index.newFileName === undefined)) {
            throw new Error('Missing ' + (index.oldFileName !== undefined ? '"+++ ..."' : '"--- ..."')
                + ' file header for ' + ((_a = index.oldFileName) !== null && _a !== void 0 ? _a : index.newFileName));
        }
        while (i < diffstr.length) {
            const line = diffstr[i];
            if (isDiffHeader(line) || isFileHeader(line) || (/^===================================================================/).test(line)) {
                break;
            }
            else if (isHunkHeader(line)) {
                index.hunks.push(parseHunk());
            }
            else {
                // Skip blank lines and any other unrecognized content between
                // or after hunks. Real-world examples of such content include:
                //   - `Only in <dir>: <file>` from GNU `diff -r`
                //   - `Property changes on:` sections from `svn diff`
                //   - Trailing prose or commentary in email patches
                // GNU `patch` tolerates all of these, and so do we.
                i++;
            }
        }
    }
    /**
     * Parses the old and new filenames from a `diff --git` header line.
     *
     * The format is:
     *     diff --git a/<old-path> b/<new-path>
     *
     * When filenames contain special characters (including newlines, tabs,
     * backslashes, or double quotes), Git quotes them with C-style escaping:
     *     diff --git "a/file\twith\ttabs.txt" "b/file\twith\ttabs.txt"
     *
     * When filenames don't contain special characters and the old and new names
     * are the same, we can unambiguously split on ` b/` by finding where the
     * two halves (including their a/ and b/ prefixes) yield matching bare names.
     *
     * A pathological case exists in which we cannot reliably determine the paths
     * from the `diff --git` header. This case is when the following are true:
     * - the old and new file paths differ
     * - they are both unquoted (i.e. contain no special characters)
     * - at least one of the underlying file paths includes the substring ` b/`
     * In this scenario, we do not know which occurrence of ` b/` indicates the
     * start of the new file path, so the header is inherently ambiguous. We thus
     * select a possible interpretation arbitrarily and return that.
     *
     * Fortunately, this ambiguity should never matter, because in any patch
     * genuinely output by Git in which this pathological scenario occurs, there
     * must also be `rename from`/`rename to` or `copy from`/`copy to` extended
     * headers present below the `diff --git` header. `parseIndex` will parse
     * THOSE headers, from which we CAN unambiguously determine the filenames,
     * and will discard the result returned by this function.
     *
     * Returns null if the header can't be parsed at all — e.g. a quoted filename
     * has an unterminated quote, or if the unquoted header doesn't match the
     * expected `a/... b/...` format. In that case, the caller (parseIndex)
     * skips setting oldFileName/newFileName from this header, but they may
     * still be set later from `---`/`+++` lines or `rename from`/`rename to`
     * extended headers; if none of those are present either, they'll remain
     * undefined in the output.
     */
    function parseGitDiffHeader(line) {
        // Strip the "diff --git " prefix
        const rest = line.substring('diff --git '.length);
        // Handle quoted paths: "a/path" "b/path"
        // Git quotes paths when they contain characters like newlines, tabs,
        // backslashes, or double quotes (but notably not spaces).
        if (rest.startsWith('"')) {
            const oldPath = parseQuotedFileName(rest);
            if (oldPath === null) {
                return null;
            }
            const afterOld = rest.substring(oldPath.rawLength + 1); // +1 for space
            let newFileName;
            if (afterOld.startsWith('"')) {
                const newPath = parseQuotedFileName(afterOld);
                if (newPath === null) {
                    return null;
                }
                newFileName = newPath.fileName;
            }
            else {
                newFileName = afterOld;
            }
            return {
                oldFileName: oldPath.fileName,
                newFileName
            };
        }
        // Check if the second path is quoted
        // e.g. diff --git a/simple "b/renamed\nnewline.txt"
        const quoteIdx = rest.indexOf('"');
        if (quoteIdx > 0) {
            const oldFileName = rest.substring(0, quoteIdx - 1);
            const newPath = parseQuotedFileName(rest.substring(quoteIdx));
            if (newPath === null) {
                return null;
            }
            return {
                oldFileName,
                newFileName: newPath.fileName
            };
        }
        // Unquoted paths. Try to find the split point.
        // The format is: a/<old-path> b/<new-path>
        //
        // Note the potential ambiguity caused by the possibility of the file paths
        // themselves containing the substring ` b/`, plus the pathological case
        // described in the comment above.
        //
        // Strategy: find all occurrences of " b/" and split on the middle
        // one. When old and new names are the same (which is the only case where
        // we can't rely on extended headers later in the patch so HAVE to get
        // this right), this will always be the correct split.
        if (rest.startsWith('a/')) {
            const splits = [];
            let idx = 0;
            while (true) {
                idx = rest.indexOf(' b/', idx + 1);
                if (idx === -1) {
                    break;
                }
                splits.push(idx);
            }
            if (splits.length > 0) {
                const mid = splits[Math.floor(splits.length / 2)];
                return {
                    oldFileName: rest.substring(0, mid),
                    newFileName: rest.substring(mid + 1)
                };
            }
        }
        // Fallback: can't parse, return null
        return null;
    }
    /**
     * If `s` starts with a double quote, unquotes it using C-style escape
     * rules (as used by Git). Otherwise returns `s` as-is.
     */
    function unquoteIfQuoted(s) {
        if (s.startsWith('"')) {
            const parsed = parseQuotedFileName(s);
            if (parsed) {
                return parsed.fileName;
            }
        }
        return s;
    }
    /**
     * Parses a C-style quoted filename as used by Git or GNU `diff -u`.
     * Returns the unescaped filename and the raw length consumed (including quotes).
     */
    function parseQuotedFileName(s) {
        if (!s.startsWith('"')) {
            return null;
        }
        let result = '';
        let j = 1; // skip opening quote
        while (j < s.length) {
            if (s[j] === '"') {
                return { fileName: result, rawLength: j + 1 };
            }
            if (s[j] === '\\' && j + 1 < s.length) {
                j++;
                switch (s[j]) {
                    case 'a':
                        result += '\x07';
                        break;
                    case 'b':
                        result += '\b';
                        break;
                    case 'f':
                        result += '\f';
                        break;
                    case 'n':
                        result += '\n';
                        break;
                    case 'r':
                        result += '\r';
                        break;
                    case 't':
                        result += '\t';
                        break;
                    case 'v':
                        result += '\v';
                        break;
                    case '\\':
                        result += '\\';
                        break;
                    case '"':
                        result += '"';
                        break;
                    case '0':
                    case '1':
                    case '2':
                    case '3':
                    case '4':
                    case '5':
                    case '6':
                    case '7': {
                        // C-style octal escapes represent raw bytes. Collect
                        // consecutive octal-escaped bytes and decode as UTF-8.
                        // Validate that we have a full 3-digit octal escape
                        if (j + 2 >= s.length || s[j + 1] < '0' || s[j + 1] > '7' || s[j + 2] < '0' || s[j + 2] > '7') {
                            return null;
                        }
                        const bytes = [parseInt(s.substring(j, j + 3), 8)];
                        j += 3;
                        while (s[j] === '\\' && s[j + 1] >= '0' && s[j + 1] <= '7') {
                            if (j + 3 >= s.length || s[j + 2] < '0' || s[j + 2] > '7' || s[j + 3] < '0' || s[j + 3] > '7') {
                                return null;
                            }
                            bytes.push(parseInt(s.substring(j + 1, j + 4), 8));
                            j += 4;
                        }
                        result += new TextDecoder('utf-8').decode(new Uint8Array(bytes));
                        continue; // j already points at the next character
                    }
                    // Note that in C, there are also three kinds of hex escape sequences:
                    // - \xhh
                    // - \uhhhh
                    // - \Uhhhhhhhh
                    // We do not bother to parse them here because, so far as we know,
                    // they are never emitted by any tools that generate unified diff
                    // format diffs, and so for now jsdiff does not consider them legal.
                    default: return null;
                }
            }
            else {
                result += s[j];
            }
            j++;
        }
        // Unterminated quote
        return null;
    }
    // Parses the --- and +++ headers, if none are found, no lines
    // are consumed.
    function parseFileHeader(index) {
        const fileHeaderMatch = (/^(---|\+\+\+)\s+/).exec(diffstr[i]);
        if (fileHeaderMatch) {
            const prefix = fileHeaderMatch[1], data = diffstr[i].substring(3).trim().split('\t', 2), header = (data[1] || '').trim();
            let fileName = data[0];
            if (fileName.startsWith('"')) {
                fileName = unquoteIfQuoted(fileName);
            }
            else {
                fileName = fileName.replace(/\\\\/g, '\\');
            }
            if (prefix === '---') {
                index.oldFileName = fileName;
                index.oldHeader = header;
            }
            else {
                index.newFileName = fileName;
                index.newHeader = header;
            }
            i++;
        }
    }
    // Parses a hunk
    // This assumes that we are at the start of a hunk.
    function parseHunk() {
        var _a;
        const chunkHeaderIndex = i, chunkHeaderLine = diffstr[i++], chunkHeader = chunkHeaderLine.split(/@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/);
        const hunk = {
            oldStart: +chunkHeader[1],
            oldLines: typeof chunkHeader[2] === 'undefined' ? 1 : +chunkHeader[2],
            newStart: +chunkHeader[3],
            newLines: typeof chunkHeader[4] === 'undefined' ? 1 : +chunkHeader[4],
            lines: []
        };
        // Unified Diff Format quirk: If the chunk size is 0,
        // the first number is one lower than one would expect.
        // https://www.artima.com/weblogs/viewpost.jsp?thread=164293
        if (hunk.oldLines === 0) {
            hunk.oldStart += 1;
        }
        if (hunk.newLines === 0) {
            hunk.newStart += 1;
        }
        let addCount = 0, removeCount = 0;
        for (; i < diffstr.length && (removeCount < hunk.oldLines || addCount < hunk.newLines || ((_a = diffstr[i]) === null || _a === void 0 ? void 0 : _a.startsWith('\\'))); i++) {
            const operation = (diffstr[i].length == 0 && i != (diffstr.length - 1)) ? ' ' : diffstr[i][0];
            if (operation === '+' || operation === '-' || operation === ' ' || operation === '\\') {
                hunk.lines.push(diffstr[i]);
                if (operation === '+') {
                    addCount++;
                }
                else if (operation === '-') {
                    removeCount++;
                }
                else if (operation === ' ') {
                    addCount++;
                    removeCount++;
                }
            }
            else {
                throw new Error(`Hunk at line ${chunkHeaderIndex + 1} contained invalid line ${diffstr[i]}`);
            }
        }
        // Handle the empty block count case
        if (!addCount && hunk.newLines === 1) {
            hunk.newLines = 0;
        }
        if (!removeCount && hunk.oldLines === 1) {
            hunk.oldLines = 0;
        }
        // Perform sanity checking
        if (addCount !== hunk.newLines) {
            throw new Error('Added line count did not match for hunk at line ' + (chunkHeaderIndex + 1));
        }
        if (removeCount !== hunk.oldLines) {
            throw new Error('Removed line count did not match for hunk at line ' + (chunkHeaderIndex + 1));
        }
        // Check for extra hunk-body-like lines after the declared line counts
        // were exhausted. If the very next line starts with ' ', '+', or '-',
        // the hunk's line counts were probably wrong — unless it's a file
        // header (--- or +++), which legitimately appears immediately after a
        // hunk in multi-file diffs without Index lines.
        if (i < diffstr.length && diffstr[i] && (/^[+ -]/).test(diffstr[i])
            && !isFileHeader(diffstr[i])) {
            throw new Error('Hunk at line ' + (chunkHeaderIndex + 1)
                + ' has more lines than expected (expected '
                + hunk.oldLines + ' old lines and ' + hunk.newLines + ' new lines)');
        }
        return hunk;
    }
    while (i < diffstr.length) {
        parseIndex();
    }
    return list;
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
;// CONCATENATED MODULE: ./src/git/hunks.ts
// Unified diffs, from git and from GitHub's API.


const bare = (line) => line.replace(/\r?\n?$/, '');
/**
 * Parses git's diff of several files, or the `patch` of one file in GitHub's API, which has no
 * header and so no name. Returns nothing if the text is malformed.
 */
function parseDiff(text) {
    let files;
    try {
        files = parsePatch(text);
    }
    catch {
        return undefined;
    }
    return files.map(({ newFileName = '', hunks }) => ({
        name: newFileName.replace(/^b\//, ''),
        hunks: hunks
            .map(({ newStart, lines }) => ({
            start: newStart,
            lines: lines
                .filter((line) => !/^[-\\]/.test(line))
                .map((line) => ({ text: bare(line.slice(1)), added: line.startsWith('+') })),
        }))
            .filter(({ lines }) => lines.length > 0),
    }));
}
/** The numbers of the lines that hunks add. */
function addedLines(hunks) {
    return new Set(hunks.flatMap(({ start, lines }) => lines.flatMap(({ added }, i) => (added ? start + i : []))));
}
/** Whether any line from `first` to `last` is among `lines`. */
function hasAny(lines, first, last) {
    for (let line = first; lines && line <= last; line++)
        if (lines.has(line))
            return true;
    return false;
}
/**
 * Finds each of GitHub's hunks in the checkout, by its text. GitHub counts lines in the head commit,
 * but a pull request is checked out merged into its base: if the base gained three lines at the top
 * of the file, GitHub's line 21 is the checkout's line 24. Of several matches, the nearest wins.
 */
function overlay(hunks, checkout) {
    const lines = checkout.map(bare);
    const places = (0,collections/* groupBy */.$z)(lines.keys(), (i) => lines[i]);
    const result = { changed: new Set(), spans: [] };
    let [shift, end] = [0, 0];
    for (const hunk of hunks) {
        const expected = hunk.start - 1 - shift;
        const fits = (at) => at >= end && hunk.lines.every((l, i) => lines[at + i] === l.text);
        const at = fits(expected)
            ? expected
            : (places.get(hunk.lines[0]?.text) ?? [])
                .filter(fits)
                .sort((a, b) => Math.abs(a - expected) - Math.abs(b - expected))[0];
        for (const [i, { text, added }] of hunk.lines.entries()) {
            // If the base changed the hunk's context too, any line that reads like a new one is new.
            const indexes = at === undefined ? (places.get(text) ?? []) : [at + i];
            if (added)
                for (const index of indexes)
                    result.changed.add(index + 1);
        }
        if (at === undefined)
            continue;
        [shift, end] = [hunk.start - 1 - at, at + hunk.lines.length];
        result.spans.push({ first: at + 1, last: end, shift });
    }
    return result;
}
/** A checkout's line in the head commit: exact within a hunk, and by the nearest one elsewhere. */
function headLine({ spans }, line) {
    const nearest = spans.findLast(({ first }) => first <= line) ?? spans[0];
    return Math.max(1, line + (nearest?.shift ?? 0));
}


/***/ }),

/***/ 5074:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ listIgnored)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6774);
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8544);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3073);
// The paths that .gitignore and its relatives keep out of the repository.




const LIST = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
/**
 * Lists the ignored files and directories below `dir`. A directory stands for all that it holds.
 * If `dir` itself is ignored, the user has chosen it on purpose, so nothing is listed.
 */
function listIgnored(dir, env) {
    const repository = (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .findRepository */ .W1)(dir);
    if (!repository || !(0,_base_process_js__WEBPACK_IMPORTED_MODULE_2__/* .lookPath */ .ls)('git', env))
        return { paths: [] };
    const checkout = { repository, env };
    const name = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relative */ .V8)(repository, dir);
    try {
        const names = (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .runGitSync */ .bJ)(checkout, ...LIST, '--', `:(literal)${name}/`).split('\0');
        const paths = names.filter(Boolean).map((other) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(repository, other));
        return { paths: paths.some((ignored) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(ignored, dir)) ? [] : paths };
    }
    catch (error) {
        if (!(error instanceof _run_js__WEBPACK_IMPORTED_MODULE_3__/* .GitError */ .XS))
            throw error;
        // Some versions of git refuse to list what is in an ignored directory.
        return isIgnored(checkout, name) ? { paths: [] } : { paths: [], failure: error.message };
    }
}
function isIgnored(checkout, name) {
    try {
        (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .runGitSync */ .bJ)(checkout, 'check-ignore', '-q', `./${name}`);
        return true;
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 5986:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $1: () => (/* binding */ parentsOfHead),
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Ly: () => (/* binding */ headOrEmpty),
/* harmony export */   Pl: () => (/* binding */ localChanges),
/* harmony export */   fq: () => (/* binding */ findCommit),
/* harmony export */   qD: () => (/* binding */ renamesSince),
/* harmony export */   sR: () => (/* binding */ changesSince),
/* harmony export */   tw: () => (/* binding */ forkPoint)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7184);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(977);
/* harmony import */ var _hunks_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(7033);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3073);
// Changes as the local repository shows them. Functions throw `GitError` unless they say otherwise.







/** The parents that HEAD's commit names. A shallow clone may lack them. */
async function parentsOfHead(checkout) {
    const [header = ''] = (await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .runGit */ .EO)(checkout, 'cat-file', 'commit', 'HEAD')).split('\n\n');
    return Array.from(header.matchAll(/^parent (\w+)$/gm), ([, id = '']) => id);
}
/** The commit that a name, an ID or a tag object stands for, if the repository has it. */
function findCommit(checkout, rev) {
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .askGit */ .gG)(checkout, 'rev-parse', '--quiet', '--verify', `${rev}^{commit}`);
}
/** The last commit that `commit` and HEAD share, if history reaches that far. */
async function forkPoint(checkout, commit, parents) {
    // In a shallow clone, git does not connect HEAD with a parent that was fetched separately.
    return parents.includes(commit) ? commit : (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .askGit */ .gG)(checkout, 'merge-base', commit, 'HEAD');
}
/** Flags that keep the user's configuration from changing what a diff says. */
const DIFF = [
    ...['-c', 'diff.autoRefreshIndex=true', 'diff'],
    ...['--no-color', '--no-ext-diff', '--no-textconv', '--no-relative'],
];
const NAMES = [...DIFF, '-z', '--name-only', '--no-renames', '--ignore-submodules=none'];
const LINES = [
    ...DIFF,
    ...['--text', '-U0', '--find-renames', '--ignore-cr-at-eol', '--ignore-submodules=all'],
    ...['--src-prefix=a/', '--dst-prefix=b/'],
];
const RENAMES = [...DIFF, '-z', '--name-status', '--find-renames', '--diff-filter=R'];
/** How the working tree differs from the commit `base`. */
async function changesSince(checkout, base) {
    const absolute = (name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(checkout.repository, name);
    const list = async (...args) => (await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .runGit */ .EO)(checkout, ...args)).split('\0').filter(Boolean).map(absolute);
    // ls-files comes first: where git refuses the repository, diff only prints its usage.
    const [others, names] = await Promise.allSettled([
        list('ls-files', '-z', '--others', '--exclude-standard'),
        list(...NAMES, base, '--'),
    ]);
    if (others.status === 'rejected')
        throw others.reason;
    if (names.status === 'rejected')
        throw names.reason;
    const untracked = new Set(others.value);
    const hasGo = names.value.some((file) => file.endsWith('.go'));
    const [diffs, renames] = await Promise.all([
        hasGo ? (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .runGit */ .EO)(checkout, ...LINES, base, '--', '*.go').then(_hunks_js__WEBPACK_IMPORTED_MODULE_6__/* .parseDiff */ .FR) : [],
        hasGo ? renamesFrom(checkout, base) : new Map(),
    ]);
    if (!diffs)
        throw new _run_js__WEBPACK_IMPORTED_MODULE_5__/* .GitError */ .XS('git printed a diff that cannot be read.');
    const added = new Map(diffs.map(({ name, hunks }) => [absolute(name), (0,_hunks_js__WEBPACK_IMPORTED_MODULE_6__/* .addedLines */ .u4)(hunks)]));
    return {
        files: [...new Set([...names.value, ...untracked])],
        renames,
        isNew: (file, line, endLine) => untracked.has(file) || (0,_hunks_js__WEBPACK_IMPORTED_MODULE_6__/* .hasAny */ .X8)(added.get(file), line, endLine),
        isGuess: () => false,
        before: (file) => textAt(checkout, base, file).catch(asUnknown),
    };
}
async function renamesFrom(checkout, commit) {
    const absolute = (name = '') => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(checkout.repository, name);
    const listed = await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .runGit */ .EO)(checkout, ...RENAMES, commit, '--', '*.go');
    const rows = listed.matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0/g);
    return new Map(Array.from(rows, ([, from, to]) => [absolute(to), absolute(from)]));
}
/**
 * The Go files that were renamed after the last commit that changed `file`: each one's earlier path,
 * by its new path. Empty if git cannot tell.
 */
async function renamesSince(checkout, file) {
    const name = `:(literal)${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relative */ .V8)(checkout.repository, file)}`;
    try {
        const commit = await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .askGit */ .gG)(checkout, 'rev-list', '--max-count=1', 'HEAD', '--', name);
        if (commit)
            return await renamesFrom(checkout, commit);
    }
    catch (error) {
        if (!(error instanceof _run_js__WEBPACK_IMPORTED_MODULE_5__/* .GitError */ .XS))
            throw error;
    }
    return new Map();
}
/** A file's text in a commit; nothing if it is not there. */
async function textAt(checkout, commit, file) {
    const name = `${commit}:${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relative */ .V8)(checkout.repository, file)}`;
    if (name.startsWith(`${commit}:../`))
        return undefined;
    const blob = await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .askGit */ .gG)(checkout, 'rev-parse', '--quiet', '--verify', name);
    return blob && (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .runGit */ .EO)(checkout, 'cat-file', 'blob', blob);
}
function asUnknown(error) {
    throw error instanceof _run_js__WEBPACK_IMPORTED_MODULE_5__/* .GitError */ .XS ? new _changes_js__WEBPACK_IMPORTED_MODULE_4__/* .UnknownChanges */ .S(error.message) : error;
}
/**
 * The changes since the branch left `base`, or else the default branch or its upstream. A `base`
 * that cannot be used is the user's mistake; without one, a failure is `UnknownChanges`.
 */
async function localChanges(checkout, base) {
    try {
        const parents = await parentsOfHead(checkout);
        const [name, commit] = base
            ? [base, await namedBase(checkout, base)]
            : await usualBase(checkout);
        const fork = await forkPoint(checkout, commit, parents);
        if (fork)
            return await changesSince(checkout, fork);
        const isShallow = await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .askGit */ .gG)(checkout, 'rev-parse', '--is-shallow-repository');
        const remedy = isShallow === 'true'
            ? 'The clone is shallow: run "git fetch --unshallow" first.'
            : 'Name a related commit with --base.';
        throw new _run_js__WEBPACK_IMPORTED_MODULE_5__/* .GitError */ .XS(`git finds no commit that ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)} and HEAD share. ${remedy}`);
    }
    catch (error) {
        if (base && error instanceof _run_js__WEBPACK_IMPORTED_MODULE_5__/* .GitError */ .XS)
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`--base: ${error.message}`);
        return asUnknown(error);
    }
}
/** What the next commit is compared with: HEAD, or before the first commit the empty tree. */
async function headOrEmpty(checkout) {
    if (await findCommit(checkout, 'HEAD'))
        return 'HEAD';
    return (await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .runGit */ .EO)(checkout, 'hash-object', '-t', 'tree', '/dev/null')).trim();
}
async function namedBase(checkout, base) {
    const commit = base.startsWith('-') ? undefined : await findCommit(checkout, base);
    if (commit)
        return commit;
    throw new _run_js__WEBPACK_IMPORTED_MODULE_5__/* .GitError */ .XS(`git knows no commit ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(base)}. Check the name, or fetch it first.`);
}
async function usualBase(checkout) {
    const trunk = await findCommit(checkout, 'origin/HEAD');
    if (trunk)
        return ['origin/HEAD', trunk];
    // git counts a branch without an upstream as a fatal error.
    const upstream = await findCommit(checkout, '@{upstream}').catch(() => undefined);
    if (upstream)
        return ['@{upstream}', upstream];
    throw new _run_js__WEBPACK_IMPORTED_MODULE_5__/* .GitError */ .XS('there is no base to compare with. Name one with --base.');
}


/***/ }),

/***/ 3073:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EO: () => (/* binding */ runGit),
/* harmony export */   W1: () => (/* binding */ findRepository),
/* harmony export */   XS: () => (/* binding */ GitError),
/* harmony export */   bJ: () => (/* binding */ runGitSync),
/* harmony export */   gG: () => (/* binding */ askGit),
/* harmony export */   tZ: () => (/* binding */ withoutRepository)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6774);
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8544);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7184);
// The one place that starts git. Nothing here fetches, and no committed file can choose the
// repository or a program.






/** git could not do its work. The message quotes git, which often names the remedy itself. */
class GitError extends _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo {
    status;
    constructor(message, status) {
        super(message);
        this.status = status;
    }
}
const VARIABLES = {
    GIT_OPTIONAL_LOCKS: '0',
    GIT_NO_LAZY_FETCH: '1',
    // With either of these set, "*.go" would match nothing.
    GIT_LITERAL_PATHSPECS: '0',
    GIT_NOGLOB_PATHSPECS: '0',
};
const FLAGS = [
    '--work-tree=.',
    ...['-c', 'safe.bareRepository=explicit'],
    // The user's own settings may point these at committed scripts, as husky does. Even `git diff`
    // runs both. Old git would take "false" for the name of a program.
    ...['-c', 'core.hooksPath=/dev/null', '-c', 'core.fsmonitor='],
];
/** The root of the repository that `dir` is in, if any. */
function findRepository(dir) {
    const git = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findUp */ .dJ)(dir, '.git', _base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .stat */ .w6);
    return git && node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(git);
}
/** An environment for another repository than the one that a hook's variables describe. */
function withoutRepository(env) {
    const entries = Object.entries(env);
    return Object.fromEntries(entries.filter(([name]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE)$/.test(name)));
}
/**
 * git takes any directory with HEAD, objects and refs for a repository and obeys its config, and all
 * of those can be committed. So git is started only beside a `.git`, which it looks for first, and
 * which cannot be committed.
 */
function prepare({ repository, env }, args) {
    const program = (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .lookPath */ .ls)('git', env);
    if (!program)
        throw new GitError('git cannot be run: it is not on PATH. Install it.');
    if (!env.GIT_DIR && !(0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .stat */ .w6)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository, '.git'))) {
        throw new GitError(`${repository} is not a git repository.`);
    }
    const options = { cwd: repository, env: { ...env, ...VARIABLES } };
    return [program, FLAGS.concat(args), options];
}
function cannotRun(error) {
    throw new GitError(`git cannot be run: ${(0,_base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`.replace(/\.?$/, '.'));
}
function outputOf({ status, stdout, stderr }) {
    if (status === 0)
        return stdout;
    const words = stderr
        .trim()
        .replace(/([^\s.:])\s*\n/g, '$1. ')
        .replace(/\s+/g, ' ');
    const ending = status === null ? 'was killed' : `exited with status ${status}`;
    throw new GitError(words ? `git says "${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(words, 1000)}".` : `git ${ending}.`, status);
}
/** What a git command prints. Any exit status but 0 is a `GitError`. No hook is run. */
async function runGit(checkout, ...args) {
    return outputOf(await (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(...prepare(checkout, args)).catch(cannotRun));
}
/** The same, for code that cannot wait. */
function runGitSync(checkout, ...args) {
    const [program, all, options] = prepare(checkout, args);
    const result = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(program, all, { ...options, encoding: 'utf8', maxBuffer: 256 << 20 });
    return result.error ? cannotRun(result.error) : outputOf(result);
}
/** The same for a question to which git answers "no" with exit status 1. */
async function askGit(checkout, ...args) {
    try {
        return (await runGit(checkout, ...args)).trim();
    }
    catch (error) {
        if (error instanceof GitError && error.status === 1)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 8943:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   em: () => (/* binding */ sentence),
/* harmony export */   kQ: () => (/* binding */ lacksPermission),
/* harmony export */   r0: () => (/* binding */ readContents),
/* harmony export */   xP: () => (/* binding */ createApi)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3659);
/* harmony import */ var _net_http_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8497);
/* harmony import */ var _net_response_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3640);
/* harmony import */ var _net_unavailable_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7841);
/* harmony import */ var _net_url_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(486);
// The part of GitHub's REST API that we use.





const MAX_PAGES = 100;
/** A secondary rate limit usually asks for 60 seconds. */
const MAX_WAIT_MS = 65_000;
/** Creates a client that sends the token to GITHUB_API_URL and nowhere else. */
function createApi(env, token) {
    const urlOf = (path, query = {}) => {
        const { GITHUB_API_URL: base = '', GITHUB_REPOSITORY: repository } = env;
        if (!URL.canParse(base) || !repository) {
            throw new _net_unavailable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unavailable */ .$("GitHub's API needs GITHUB_API_URL and GITHUB_REPOSITORY");
        }
        const url = (0,_net_url_js__WEBPACK_IMPORTED_MODULE_3__/* .join */ .f)(new URL(base), `repos/${repository}/${path}`);
        url.search = new URLSearchParams(query).toString();
        return url;
    };
    const call = (url, options = {}) => (0,_net_http_js__WEBPACK_IMPORTED_MODULE_0__/* .request */ .E)(url, {
        authorize: ({ origin }) => token && origin === urlOf('').origin ? `Bearer ${token}` : undefined,
        headers: { accept: 'application/vnd.github+json', 'content-type': 'application/json' },
        maxWaitMs: MAX_WAIT_MS,
        ...options,
    }, async (response) => ({
        data: await (0,_net_response_js__WEBPACK_IMPORTED_MODULE_1__/* .readAll */ .yw)(response),
        next: /<([^>]+)>;\s*rel="next"/.exec(String(response.headers.link))?.[1],
    }));
    const ask = async (url, options) => (0,_net_response_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJsonAnswer */ .oV)(url, (await call(url, options)).data);
    return {
        get: async (path, query) => ask(urlOf(path, query)),
        post: async (path, body) => ask(urlOf(path), { body: JSON.stringify(body) }),
        delete: async (path) => call(urlOf(path), { method: 'DELETE' }),
        async list(path) {
            const pages = [];
            let total = 0;
            let url = urlOf(path, { per_page: '100' });
            while (pages.length < MAX_PAGES) {
                const { data, next } = await call(url);
                // The pages count as one answer, since whoever can comment on a pull request adds to them.
                if ((total += data.length) > _net_response_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_ANSWER_BYTES */ .gB) {
                    throw new _net_unavailable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unavailable */ .$(`GitHub's list exceeds the limit of ${_net_response_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_ANSWER_BYTES */ .gB >> 20} MiB`);
                }
                const json = (0,_net_response_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJsonAnswer */ .oV)(url, data);
                if (!Array.isArray(json))
                    throw new _net_unavailable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unavailable */ .$("GitHub's answer is not a list");
                pages.push((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .recordsOf */ .M$)(json));
                if (!next)
                    return pages.flat();
                if (!URL.canParse(next, url.href))
                    throw new _net_unavailable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unavailable */ .$("GitHub's next page has no URL");
                url = new URL(next, url);
            }
            throw new _net_unavailable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unavailable */ .$(`GitHub's list has more than ${MAX_PAGES} pages`);
        },
    };
}
/** A file in the commit `ref`. `name` starts at the root of the repository. */
async function readContents(api, name, ref) {
    const encoded = name.split('/').map(encodeURIComponent).join('/');
    const answer = await api.get(`contents/${encoded}`, { ref });
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(answer) || answer.encoding !== 'base64') {
        throw new _net_unavailable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unavailable */ .$(`GitHub does not give the earlier text of ${name}`);
    }
    return Buffer.from((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(answer.content), 'base64');
}
/**
 * Whether GitHub refused the token. It answers 404 for a private thing that a token may not see, and
 * 403 for a rate limit too.
 */
function lacksPermission(error) {
    if (!(error instanceof _net_unavailable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unavailable */ .$))
        return false;
    const { status, limited } = error.detail;
    return status === 401 || status === 404 || (status === 403 && !limited);
}
/** A failure's message with one full stop, whether or not GitHub's own words end in one. */
function sentence({ message }) {
    return message.replace(/\.?$/, '.');
}


/***/ }),

/***/ 286:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  e: () => (/* binding */ openChanges)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/git/changes.ts
var git_changes = __nccwpck_require__(977);
// EXTERNAL MODULE: ./src/git/hunks.ts + 1 modules
var hunks = __nccwpck_require__(7033);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __nccwpck_require__(5986);
// EXTERNAL MODULE: ./src/git/run.ts
var run = __nccwpck_require__(3073);
// EXTERNAL MODULE: ./src/net/unavailable.ts
var unavailable = __nccwpck_require__(7841);
// EXTERNAL MODULE: ./src/github/api.ts
var github_api = __nccwpck_require__(8943);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __nccwpck_require__(3659);
// EXTERNAL MODULE: ./src/base/lines.ts + 2 modules
var lines = __nccwpck_require__(9876);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __nccwpck_require__(5015);
;// CONCATENATED MODULE: ./src/github/comparison.ts
// An event's changes as GitHub's API lists them. Every failure is an `Unavailable`.










/** The API lists no more files than this. */
const MAX_PULL_FILES = 3000;
const MAX_COMPARE_FILES = 300;
/** Asks GitHub for the changes of an event that has a base. */
async function compare(api, event, repository) {
    const range = `${encodeURIComponent(event.base)}...${event.head}`;
    const commits = (0,collections/* once */.Oo)(async () => {
        // The first page has all the files, however few commits it holds.
        const answer = await api.get(`compare/${range}`, { per_page: '1' });
        if ((0,json/* isRecord */.u4)(answer) && Array.isArray(answer.files))
            return answer;
        throw new unavailable/* Unavailable */.$("GitHub's comparison lists no files");
    });
    const fromCommits = async () => {
        const listed = (0,json/* recordsOf */.M$)((await commits()).files);
        return { listed, complete: listed.length < MAX_COMPARE_FILES };
    };
    const fromPull = async ({ number, changedFiles }) => {
        try {
            const listed = await api.list(`pulls/${number}/files`);
            // That list is of the latest commit. After another push, it is not this run's.
            const now = await api.get(`pulls/${number}`);
            if ((0,json/* isRecord */.u4)(now) && (0,json/* isRecord */.u4)(now.head) && now.head.sha !== event.head) {
                return await fromCommits();
            }
            return { listed, complete: listed.length < MAX_PULL_FILES || listed.length === changedFiles };
        }
        catch (error) {
            // A private repository's token may have only `contents: read`, which is enough to compare.
            if ((0,github_api/* lacksPermission */.kQ)(error))
                return fromCommits();
            throw error;
        }
    };
    const { listed, complete } = await (event.pull ? fromPull(event.pull) : fromCommits());
    const absolute = (name) => external_node_path_default().join(repository, (0,json/* textOf */.b6)(name));
    const entries = new Map(listed.map((entry) => [absolute(entry.filename), entry]));
    const renames = [...entries]
        .filter(([, { status }]) => status === 'renamed')
        .map(([file, entry]) => [file, absolute(entry.previous_filename)]);
    const files = new Set([...entries.keys(), ...renames.map(([, from]) => from)]);
    // Paths that match nothing would make every line look old.
    const kept = [...entries].filter(([file, e]) => file.endsWith('.go') && e.status !== 'removed');
    if (kept.length > 0 && !kept.some(([file]) => (0,base_files/* isFile */.fo)(file))) {
        throw new unavailable/* Unavailable */.$('none of the Go files that GitHub lists as changed is in the checkout');
    }
    function diffOf(file) {
        const entry = entries.get(file);
        if (!entry)
            return complete ? undefined : 'all';
        if (entry.status === 'renamed' && entry.changes === 0)
            return undefined;
        const [diff] = (typeof entry.patch === 'string' && (0,hunks/* parseDiff */.FR)(entry.patch)) || [];
        if (!diff || !(0,base_files/* isFile */.fo)(file))
            return 'all';
        return (0,hunks/* overlay */.Lw)(diff.hunks, (0,lines/* splitLines */.uz)(external_node_fs_default().readFileSync(file, 'utf8')));
    }
    async function mergeBase() {
        const { merge_base_commit: commit } = await commits();
        const id = (0,json/* isRecord */.u4)(commit) && (0,github_event/* commitId */.x)(commit.sha);
        if (id)
            return id;
        throw new unavailable/* Unavailable */.$("GitHub's comparison names no merge base");
    }
    return {
        files: complete ? [...files] : undefined,
        renames: new Map(renames.filter((names) => names.every((name) => name.endsWith('.go')))),
        diffs: () => (0,collections/* memoize */.Bj)(diffOf),
        mergeBase,
        mayDiffer: (file) => !complete || files.has(file),
        async before(file, commit) {
            const name = (0,base_files/* relative */.V8)(repository, file);
            const status = entries.get(file)?.status;
            if (status === 'added' || name.startsWith('../'))
                return undefined;
            return (0,github_api/* readContents */.r0)(api, name, commit ?? (await mergeBase())).then(String, (error) => {
                // A modified file was there, so for that one a 404 means that the token may not read it.
                if (status === 'modified' || !(error instanceof unavailable/* Unavailable */.$ && error.notFound)) {
                    throw error;
                }
                return undefined;
            });
        },
    };
}

;// CONCATENATED MODULE: ./src/github/changes.ts
// What a pull request or push changed: from git where the base is there, else from the API.











/** Prepares to look changes up. Nothing is asked until it is needed. */
function openChanges(context, token) {
    const { env, log, repository } = context;
    const api = (0,github_api/* createApi */.xP)(env, token);
    const event = (0,github_event/* readEvent */.j)(env);
    const noBase = event
        ? 'this is the first push of the default branch, so there is no base to compare with'
        : `only a pull request, a merge group or a push has a base to compare with`;
    const comparison = (0,collections/* once */.Oo)(async () => {
        if (!event?.base)
            throw new unavailable/* Unavailable */.$(noBase);
        return compare(api, event, repository);
    });
    const sayNoDiff = (0,collections/* memoize */.Bj)((file) => log.info(`GitHub gives no diff of ${(0,base_files/* relative */.V8)(repository, file)}, so all of it counts as new.`));
    /** GitHub knows the commits. Only git knows what earlier steps did to the checkout. */
    async function fromGitHub(base, gitFailure) {
        const unknown = (error) => {
            throw error instanceof unavailable/* Unavailable */.$ ? explain(error, gitFailure) : error;
        };
        const [listed, local] = await Promise.all([
            comparison().catch(unknown),
            (0,git_repository/* changesSince */.sR)(context, 'HEAD').catch(asValue),
        ]);
        if (local instanceof run/* GitError */.XS) {
            log.info(`The changes come from GitHub's API, without uncommitted ones: ${local.message}`);
        }
        const uncommitted = local instanceof run/* GitError */.XS ? undefined : local;
        const diffOf = listed.diffs();
        return {
            files: listed.files && (0,collections/* unique */.Am)([...listed.files, ...(uncommitted?.files ?? [])]),
            renames: chain(listed.renames, uncommitted?.renames),
            isNew(file, line, endLine) {
                if (uncommitted?.isNew(file, line, endLine))
                    return true;
                const diff = diffOf(file);
                if (diff === 'all')
                    sayNoDiff(file);
                return diff === 'all' || (0,hunks/* hasAny */.X8)(diff?.changed, line, endLine);
            },
            isGuess: (file) => diffOf(file) === 'all',
            async before(file) {
                if (listed.mayDiffer(file))
                    return listed.before(file, base.commit).catch(unknown);
                if (uncommitted)
                    return uncommitted.before(file);
                return (0,base_files/* isFile */.fo)(file) ? external_node_fs_default().readFileSync(file, 'utf8') : undefined;
            },
        };
    }
    let isUsed = false;
    async function find() {
        isUsed = true;
        if (!event?.base)
            throw new git_changes/* UnknownChanges */.S(`${noBase}.`);
        const base = await findBase(context, event).catch(asValue);
        if (base instanceof run/* GitError */.XS)
            return fromGitHub({ present: false }, base);
        if (!base.present)
            return fromGitHub(base, undefined);
        const changes = await (0,git_repository/* changesSince */.sR)(context, base.commit).catch(asValue);
        return changes instanceof run/* GitError */.XS ? fromGitHub(base, changes) : changes;
    }
    const base = event?.base ? baseName(event) : '';
    async function sharedBase() {
        if (!event?.base || !isUsed)
            return base;
        const fromGit = await (0,run/* askGit */.gG)(context, 'merge-base', base, event.head).catch(asValue);
        if (typeof fromGit === 'string')
            return fromGit;
        try {
            return await (await comparison()).mergeBase();
        }
        catch (error) {
            if (error instanceof unavailable/* Unavailable */.$)
                return base;
            throw error;
        }
    }
    const onGitHub = async () => (await comparison()).diffs();
    return { api, event, base, sharedBase, onGitHub, find };
}
function baseName({ base }) {
    return (0,github_event/* commitId */.x)(base) || `origin/${base}`;
}
/** Joins two rounds of renames: a.go to b.go, and then b.go to c.go, is a.go to c.go. */
function chain(first, second = new Map()) {
    const both = new Map(first);
    for (const [to, from] of second) {
        both.delete(from);
        both.set(to, first.get(from) ?? from);
    }
    return both;
}
function asValue(error) {
    if (error instanceof run/* GitError */.XS)
        return error;
    throw error;
}
/** Says why neither source had the changes, and offers only the remedies that would work. */
function explain(failure, gitFailure) {
    const token = (0,github_api/* lacksPermission */.kQ)(failure) ? ' Give the token "contents: read".' : '';
    const git = gitFailure?.message ??
        `git cannot find the base commit; it can if you check out with "fetch-depth: 0".`;
    return failure.detail.limited
        ? new git_changes/* RateLimited */.J(`${(0,github_api/* sentence */.em)(failure)} Run the job again later. Also, ${git}`)
        : new git_changes/* UnknownChanges */.S(`${(0,github_api/* sentence */.em)(failure)}${token} Also, ${git}`);
}
async function findBase(context, event) {
    const parents = await (0,git_repository/* parentsOfHead */.$1)(context);
    const [first, second] = parents;
    if (event.pull && first && second === event.head) {
        // The checkout is a merge into the base branch as it is now, which may be newer than the event.
        return { commit: first, present: (await (0,git_repository/* findCommit */.fq)(context, first)) !== undefined };
    }
    const [base, head] = await Promise.all([
        (0,git_repository/* findCommit */.fq)(context, baseName(event)),
        event.head && (0,git_repository/* findCommit */.fq)(context, event.head),
    ]);
    if (!base || !head)
        return { present: false };
    const [commit, shared] = await Promise.all([
        (0,git_repository/* forkPoint */.tw)(context, base, parents),
        (0,git_repository/* forkPoint */.tw)(context, head, parents),
    ]);
    // If the event's head is not what is checked out, a diff of the checkout says nothing about it.
    return commit && shared === head ? { commit, present: true } : { present: false };
}


/***/ }),

/***/ 5015:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readEvent),
/* harmony export */   x: () => (/* binding */ commitId)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3659);
// The event that started the workflow, as far as it says what changed.


/** A commit's ID, or "" for anything else. GitHub writes zeros for a commit that does not exist. */
function commitId(value) {
    return /^(?!0+$)[\da-f]{7,64}$/.exec((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(value))?.[0] ?? '';
}
/** Reads a pull request, merge group or push. Other events have no changes. */
function readEvent(env) {
    let payload;
    try {
        payload = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(env.GITHUB_EVENT_PATH ?? '', 'utf8'));
    }
    catch {
        return undefined;
    }
    const at = (path) => path.split('.').reduce((value, key) => ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value) ? value[key] : undefined), payload);
    const commit = (path) => commitId(at(path));
    switch (env.GITHUB_EVENT_NAME) {
        case 'pull_request':
        case 'pull_request_target':
            return {
                base: commit('pull_request.base.sha'),
                head: commit('pull_request.head.sha'),
                pull: {
                    number: Number(at('pull_request.number') ?? at('number')),
                    changedFiles: Number(at('pull_request.changed_files') ?? 0),
                },
            };
        case 'merge_group':
            return { base: commit('merge_group.base_sha'), head: commit('merge_group.head_sha') };
        case 'push': {
            // The first push of the default branch itself has nothing to be compared with.
            const trunk = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(at('repository.default_branch'));
            const base = commit('before') || (at('ref') === `refs/heads/${trunk}` ? '' : trunk);
            // For an annotated tag, "after" is the tag object and not the commit.
            const isTag = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(at('ref')).startsWith('refs/tags/');
            const tagged = isTag && (commit('head_commit.id') || commitId(env.GITHUB_SHA));
            return { base, head: tagged || commit('after') };
        }
        default:
            return undefined;
    }
}


/***/ }),

/***/ 9518:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ REPORT_SETTINGS),
/* harmony export */   G: () => (/* binding */ withSettings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9039);
/* harmony import */ var _config_events_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(8401);
/* harmony import */ var _config_options_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6856);
/* harmony import */ var _config_settingsfile_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6763);
/* harmony import */ var _git_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5986);
/* harmony import */ var _net_unavailable_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7841);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(8943);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5015);
// Which copy of the settings file counts: the checkout's, or that of the workflow's own commit.









/** The settings that the report uses. */
const REPORT_SETTINGS = ['fix-tags', 'fix-go-version'];
/** Fills in the options from the settings file, if there is one, and says which. */
async function withSettings(config, token, wanted = Object.keys(_config_options_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .y)) {
    const { context } = config;
    const { repository, env, log } = context;
    const isPrivileged = _config_events_js__WEBPACK_IMPORTED_MODULE_8__/* .PRIVILEGED_EVENTS */ .w.includes(env.GITHUB_EVENT_NAME ?? '');
    const [found, other] = isPrivileged
        ? await readTrusted(context, token)
        : (0,_config_settingsfile_js__WEBPACK_IMPORTED_MODULE_3__/* .findSettingsFiles */ .Gt)(repository).map((name) => ({
            name,
            bytes: (0,_config_settingsfile_js__WEBPACK_IMPORTED_MODULE_3__/* .readSettingsFile */ .ur)(repository, name),
        }));
    if (!found)
        return config;
    if (other)
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`There are both ${found.name} and ${other.name}. Keep one.`);
    const { parseSettings } = await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(498)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7498));
    const file = parseSettings(found.bytes, repository, found.name);
    const options = (0,_config_settingsfile_js__WEBPACK_IMPORTED_MODULE_3__/* .applySettings */ .iN)(config.options, file, wanted, context);
    const has = [...file.lines.keys()].filter((name) => wanted.includes(name));
    const taken = has.filter((name) => !options.given.includes(name));
    const overridden = has.filter((name) => options.given.includes(name));
    if (has.length > 0) {
        const source = isPrivileged ? `${file.name} in the workflow's own commit` : file.name;
        const rest = overridden.length > 0 ? ` (overridden: ${overridden.join(', ')})` : '';
        log.info(`Settings from ${source}: ${taken.join(', ') || 'none'}${rest}`);
    }
    return { ...config, options };
}
/** The file as the workflow's commit has it, so that a pull request cannot loosen its own gate. */
async function readTrusted(context, token) {
    const { repository, env, log } = context;
    const [unused] = (0,_config_settingsfile_js__WEBPACK_IMPORTED_MODULE_3__/* .findSettingsFiles */ .Gt)(repository);
    const why = `On ${env.GITHUB_EVENT_NAME ?? ''}, the settings file is read from the workflow's own commit`;
    try {
        const read = await readerOf((0,_event_js__WEBPACK_IMPORTED_MODULE_7__/* .commitId */ .x)(env.GITHUB_SHA), context, token);
        const files = await Promise.all(_config_settingsfile_js__WEBPACK_IMPORTED_MODULE_3__/* .SETTINGS_FILES */ .ER.map(async (name) => ({ name, bytes: await read(name) })));
        const found = files.flatMap(({ name, bytes }) => (bytes ? { name, bytes } : []));
        if (unused && found.length === 0)
            log.info(`${why}, which has none. ${unused} is not used.`);
        return found;
    }
    catch (error) {
        if (!(error instanceof _net_unavailable_js__WEBPACK_IMPORTED_MODULE_5__/* .Unavailable */ .$))
            throw error;
        const message = `${why}, but ${(0,_api_js__WEBPACK_IMPORTED_MODULE_6__/* .sentence */ .em)(error)} Give the token "contents: read", or check out with "fetch-depth: 0".`;
        if (unused)
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(message);
        // Most likely the repository has no such file, and its job should not fail for one.
        log.note({ level: 'warning', message: `${message} Only the inputs are used.` });
        return [];
    }
}
/** Reads a commit's files with git, or else from GitHub. An absent file gives nothing. */
async function readerOf(commit, context, token) {
    if (!commit)
        throw new _net_unavailable_js__WEBPACK_IMPORTED_MODULE_5__/* .Unavailable */ .$('GITHUB_SHA does not name it');
    if (await (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .findCommit */ .fq)(context, commit).catch(() => undefined)) {
        return async (name) => {
            const text = await (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(context, commit, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(context.repository, name));
            return text === undefined ? undefined : Buffer.from(text);
        };
    }
    const api = (0,_api_js__WEBPACK_IMPORTED_MODULE_6__/* .createApi */ .xP)(context.env, token);
    return (name) => (0,_api_js__WEBPACK_IMPORTED_MODULE_6__/* .readContents */ .r0)(api, name, commit).catch((error) => {
        if (error instanceof _net_unavailable_js__WEBPACK_IMPORTED_MODULE_5__/* .Unavailable */ .$ && error.notFound)
            return undefined;
        throw error;
    });
}


/***/ }),

/***/ 5619:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ goCommandFor),
/* harmony export */   z: () => (/* binding */ defaultTarget)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6774);
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8544);
/* harmony import */ var _base_shell_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(4907);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2853);
/* harmony import */ var _goroot_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7030);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(259);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6616);
/* harmony import */ var _worksum_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(1082);
// Running the go command on one module without changing the checkout.










/** Prepares to run `go` on a module, with these build tags besides those in GOFLAGS. */
function goCommandFor(module, go, extraTags, context, workText) {
    const { env, host, settings, cwd, log } = context;
    const { file, work, root, leftOut } = module;
    const goflags = (0,_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .splitGoflags */ .M3)(settings.get('GOFLAGS'));
    const experiments = (0,_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .splitExperiments */ .$5)(settings.get('GOEXPERIMENT'), go.goroot);
    // A -tags flag replaces the one in GOFLAGS instead of adding to it.
    const tags = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([...goflags.tags, ...extraTags]);
    const tagFlags = tags.length > 0 ? [`-tags=${tags.join(',')}`] : [];
    const spelled = work?.spellings.get(file.dir) ?? file.dir;
    const respell = (from, to) => (name) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(from, name) ? to + name.slice(from.length) : name;
    const toGoPath = respell(file.dir, spelled);
    const respellBack = respell(spelled, file.dir);
    const dir = toGoPath(root);
    /** The settings that decide what is built. An empty value would let the `go env -w` file in. */
    const variables = ({ goos, goarch, cgo }) => ({
        ...(settings.get('CGO_ENABLED') && { CGO_ENABLED: settings.get('CGO_ENABLED') }),
        ...(cgo && { CGO_ENABLED: '1' }),
        ...(settings.get('GOEXPERIMENT') && { GOEXPERIMENT: experiments.known.join(',') || ',' }),
        GOOS: goos,
        GOARCH: goarch,
    });
    // Without a C compiler, the go command turns cgo off by itself.
    const hasCompiler = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .once */ .Oo)(() => Boolean(settings.get('CC')) || ['gcc', 'clang'].some((name) => (0,_base_process_js__WEBPACK_IMPORTED_MODULE_2__/* .lookPath */ .ls)(name, env)));
    return {
        module,
        go,
        unknownExperiments: experiments.unknown,
        toGoPath,
        fromGoPath: (name) => respellBack(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(dir, name)),
        run(target, verb, ...args) {
            const command = (gowork) => (0,_retry_js__WEBPACK_IMPORTED_MODULE_6__/* .withRetries */ .LH)(log, () => (0,_goroot_js__WEBPACK_IMPORTED_MODULE_4__/* .runGo */ .aC)(go.goroot, [verb, ...tagFlags, ...args], dir, {
                ...env,
                ...variables(target),
                GOWORK: gowork,
                GOFLAGS: [...goflags.rest, ...(0,_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .noStamp */ .Ru)(go.toolchain)].join(' ') || ' ',
            }));
            if (!work)
                return command('off');
            // `go mod` does not use a vendor directory.
            const usesVendor = verb !== 'mod' && (0,_worksum_js__WEBPACK_IMPORTED_MODULE_7__/* .isVendored */ .Ee)(work, goflags.mod);
            return usesVendor ? command(work.path) : (0,_worksum_js__WEBPACK_IMPORTED_MODULE_7__/* .withWorkCopy */ .lO)(work, command, workText);
        },
        withWork: (text) => goCommandFor(module, go, extraTags, context, text),
        command(target, verb, ...args) {
            const chdir = dir === cwd ? [] : ['-C', (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relative */ .V8)(cwd, dir)];
            return (0,_base_shell_js__WEBPACK_IMPORTED_MODULE_9__/* .commandLine */ .a)(['go', ...chdir, verb, ...tagFlags, ...args], host.goos, {
                GOTOOLCHAIN: go.toolchain.name,
                ...((leftOut || settings.get('GOWORK')) && { GOWORK: work?.path ?? 'off' }),
                ...variables(target),
            });
        },
        build(target) {
            const setting = settings.get('CGO_ENABLED');
            const native = (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(target) === (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(host);
            const cgo = target.cgo ?? (setting ? setting === '1' : native && hasCompiler());
            return { ...target, release: Number(go.toolchain.version.minor), cgo, tags };
        },
    };
}
/** The target that the environment asks for, else the toolchain's own. */
function defaultTarget({ settings }, native) {
    return {
        goos: settings.get('GOOS') || native.goos,
        goarch: settings.get('GOARCH') || native.goarch,
    };
}


/***/ }),

/***/ 6811:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FJ: () => (/* binding */ parseConstraint),
/* harmony export */   Fg: () => (/* binding */ tagsOf),
/* harmony export */   Kx: () => (/* binding */ isUserTag),
/* harmony export */   eo: () => (/* binding */ impliedRelease),
/* harmony export */   fK: () => (/* binding */ nameTags),
/* harmony export */   l7: () => (/* binding */ releaseOf),
/* harmony export */   ti: () => (/* binding */ hasTag),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
// Build constraints, as packages go/build and go/build/constraint have them.
/** Go's own limit on the size of an expression, which also bounds the recursion here. */
const MAX_OPERANDS = 1000;
/** Parses the text after `//go:build`; nothing if the go command would refuse it. */
function parseConstraint(text) {
    const pattern = /[ \t]*(&&|\|\||[()!]|[\p{L}\p{Nd}_.]+|$|[^])/uy;
    let token = '';
    let operands = 0;
    const advance = () => {
        const taken = token;
        token = pattern.exec(text)?.[1] ?? '';
        return taken;
    };
    const chain = (op, symbol, operand) => {
        let x = operand();
        while (x && token === symbol) {
            advance();
            const y = operand();
            x = y && { op, x, y };
        }
        return x;
    };
    const or = () => chain('or', '||', () => chain('and', '&&', not));
    const not = () => {
        if (++operands > MAX_OPERANDS)
            return undefined;
        if (token !== '!')
            return atom();
        advance();
        const x = atom();
        return x && { op: 'not', x };
    };
    const atom = () => {
        const first = advance();
        if (first !== '(') {
            return /^[\p{L}\p{Nd}_.]/u.test(first) ? { op: 'tag', tag: first } : undefined;
        }
        const inner = or();
        return advance() === ')' ? inner : undefined;
    };
    advance();
    const expr = or();
    return token === '' ? expr : undefined;
}
/** Whether an expression holds, given which tags do. */
function holds(expr, has) {
    switch (expr.op) {
        case 'tag':
            return has(expr.tag);
        case 'not':
            return !holds(expr.x, has);
        case 'and':
            return holds(expr.x, has) && holds(expr.y, has);
        case 'or':
            return holds(expr.x, has) || holds(expr.y, has);
    }
}
/** The N of a release tag go1.N. */
function releaseOf(tag) {
    const digits = /^go1\.(\d+)$/.exec(tag)?.[1];
    return digits === undefined ? undefined : Number(digits);
}
/** The least N such that the expression implies go1.N, or -1: `constraint.GoVersion`. */
function impliedRelease(expr, negated = false) {
    if (expr.op === 'tag') {
        // Like Go, this finds a release at the end of any tag.
        const release = expr.tag === 'go1' ? 0 : releaseOf(expr.tag.replace(/^.*?(?=go1\.)/, ''));
        return negated ? -1 : (release ?? -1);
    }
    if (expr.op === 'not')
        return impliedRelease(expr.x, !negated);
    const combine = (expr.op === 'and') !== negated ? Math.max : Math.min;
    return combine(impliedRelease(expr.x, negated), impliedRelease(expr.y, negated));
}
/** The tags that an expression mentions. */
function tagsOf(expr) {
    if (expr.op === 'tag')
        return [expr.tag];
    return expr.op === 'not' ? tagsOf(expr.x) : tagsOf(expr.x).concat(tagsOf(expr.y));
}
const words = (text) => new Set(text.split(' '));
const UNIX = words('aix android darwin dragonfly freebsd hurd illumos ios linux netbsd openbsd solaris');
const KNOWN_OS = new Set([...UNIX, ...words('js nacl plan9 wasip1 windows zos')]);
const KNOWN_ARCH = words('386 amd64 amd64p32 arm armbe arm64 arm64be loong64 mips mipsle mips64 mips64le mips64p32 ' +
    'mips64p32le ppc ppc64 ppc64le riscv riscv64 s390 s390x sparc sparc64 wasm');
const ALSO_MATCHES = {
    android: 'linux',
    illumos: 'solaris',
    ios: 'darwin',
};
/** The tags that a name like x_linux_arm64_test.go requires. */
function nameTags(filename) {
    const [, ...parts] = (filename.split('.')[0] ?? '').split('_');
    if (parts.at(-1) === 'test')
        parts.pop();
    const [last = '', before = ''] = parts.reverse();
    if (KNOWN_OS.has(before) && KNOWN_ARCH.has(last))
        return [before, last];
    return KNOWN_OS.has(last) || KNOWN_ARCH.has(last) ? [last] : [];
}
/** Whether a tag is one that people set with -tags, and not one that the go command sets. */
function isUserTag(tag) {
    const builtIn = /^(unix|cgo|gc|gccgo|race|msan|asan|boringcrypto)$|\./.test(tag);
    return !builtIn && !KNOWN_OS.has(tag) && !KNOWN_ARCH.has(tag);
}
/** Whether a build has a tag. Experiments and feature levels such as amd64.v3 count as unset. */
function hasTag(build, tag) {
    const release = releaseOf(tag);
    return ([build.goos, build.goarch, ALSO_MATCHES[build.goos], 'gc'].includes(tag) ||
        (tag === 'unix' && UNIX.has(build.goos)) ||
        (tag === 'cgo' && build.cgo) ||
        (release !== undefined && release >= 1 && release <= build.release) ||
        build.tags.includes(tag));
}


/***/ }),

/***/ 827:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ findGoMod),
/* harmony export */   p: () => (/* binding */ findGoWork)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6774);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7184);
// The go.work and go.mod that the go command would use in a directory.





/** The go.work that governs `dir`, given the GOWORK setting. */
function findGoWork(dir, gowork) {
    if (gowork === 'off')
        return undefined;
    if (gowork === '' || gowork === 'auto')
        return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findUp */ .dJ)(dir, 'go.work');
    if (!node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(gowork)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`GOWORK is ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(gowork)}. It must be an absolute path, or off.`);
    }
    // It may name a file that `go work init` has yet to write.
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(gowork)
        ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(gowork)), node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(gowork))
        : undefined;
}
/** The go.mod that governs `dir`. Like the go command, this ignores a stray one in /tmp. */
function findGoMod(dir) {
    const file = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findUp */ .dJ)(dir, 'go.mod');
    return file && node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file) !== (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir()) ? file : undefined;
}


/***/ }),

/***/ 2853:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $5: () => (/* binding */ splitExperiments),
/* harmony export */   M3: () => (/* binding */ splitGoflags),
/* harmony export */   Ru: () => (/* binding */ noStamp)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2054);
// The job's GOFLAGS and GOEXPERIMENT, made fit for the go commands that this action runs.





/** From this release on, the go command runs a version control tool to stamp a program. */
const STAMPS_VCS = (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .version */ .rE)('1.18beta1');
/** The flag against that. A committed .hg or .svn would choose the tool, and its configuration. */
function noStamp(toolchain) {
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(toolchain.version, STAMPS_VCS) ? [] : ['-buildvcs=false'];
}
/** Separates GOFLAGS into its build tags and the flags that may stay. `mod` is the value of -mod. */
function splitGoflags(goflags) {
    let tags = [];
    let mod = '';
    const rest = [];
    for (const word of goflags.match(/'[^']*'|"[^"]*"|\S+/g) ?? []) {
        const [, name, value = ''] = /^['"]?--?([\w-]+)(?:=(.*?))?['"]?$/.exec(word) ?? [];
        if (name === 'mod')
            mod = value;
        if (name === 'tags')
            tags = value.split(/[ ,]/).filter(Boolean);
        // -mod=mod would let the go command edit go.mod, and -json or -diff change what we read.
        else if (name === 'mod' && value === 'mod')
            rest.push('-mod=readonly');
        else if (name !== 'json' && name !== 'diff')
            rest.push(word);
    }
    return { tags, mod, rest };
}
/** The experiments of a toolchain are the fields of a struct in its source. */
const experimentsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((goroot) => {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(goroot, 'src', 'internal', 'goexperiment', 'flags.go');
    if (!(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file))
        return undefined;
    const fields = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8').matchAll(/^\t(\w+) +bool\b/gm);
    return new Set(['none', 'regabi', ...Array.from(fields, ([, name = '']) => name.toLowerCase())]);
});
/** Separates GOEXPERIMENT into the names that a toolchain has, and those that it would refuse. */
function splitExperiments(goexperiment, goroot) {
    const names = goexperiment.split(',').filter(Boolean);
    const has = (name) => {
        const all = experimentsOf(goroot);
        return !all || all.has(name) || all.has(name.replace(/^no/, ''));
    };
    return { known: names.filter(has), unknown: names.filter((name) => !has(name)) };
}


/***/ }),

/***/ 7030:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DM: () => (/* binding */ program),
/* harmony export */   aC: () => (/* binding */ runGo),
/* harmony export */   aY: () => (/* binding */ findOnPath),
/* harmony export */   fb: () => (/* binding */ readVersionFile),
/* harmony export */   ls: () => (/* binding */ identify),
/* harmony export */   pj: () => (/* binding */ plain)
/* harmony export */ });
/* unused harmony export parseVersionLine */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6774);
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8544);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(259);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2054);
// Toolchains that are on this machine.







/** The path of one of a toolchain's programs. */
function program(goroot, name = 'go') {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(goroot, 'bin', (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .executable */ .FC)(name, (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPlatform */ .ol)()));
}
/** Runs exactly this toolchain's go command, which will not switch to another. */
function runGo(goroot, args, cwd, env) {
    return (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(program(goroot), args, { cwd, env: { ...env, GOROOT: goroot, GOTOOLCHAIN: 'local' } });
}
/** An environment for asking a toolchain about itself. The job's settings may be for another Go. */
function plain(env) {
    return { ...env, GOENV: 'off', GOFLAGS: '', GOEXPERIMENT: '', GOOS: '', GOARCH: '' };
}
/** The toolchain in a VERSION file or in what `go version` prints, less any experiments. */
function parseVersionLine(text) {
    const name = /^(?:go version )?(?:devel )?(go\S+)/.exec(text)?.[1];
    return name === undefined ? undefined : (0,_version_js__WEBPACK_IMPORTED_MODULE_6__/* .parseToolchain */ .HC)(name.replace(/-X:.*/, ''));
}
/** The toolchain that a GOROOT says it holds. */
function readVersionFile(goroot) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(goroot, 'VERSION');
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(file) ? parseVersionLine(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8')) : undefined;
}
/** The toolchain behind a program on PATH, such as "go" or "go1.24.3". */
async function findOnPath(name, env, host) {
    const file = (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .lookPath */ .ls)((0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .executable */ .FC)(name, host), env);
    if (!file)
        return undefined;
    const real = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(file);
    const beside = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(real));
    const declared = real === program(beside) && readVersionFile(beside);
    if (declared)
        return { toolchain: declared, goroot: beside };
    // A shim or a wrapper has to be asked. One that does not work is as good as none. It is
    // asked outside the checkout, where a .tool-versions could send it to a committed program.
    const options = {
        cwd: node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file),
        env: { ...plain(env), GOROOT: '', GOTOOLCHAIN: 'local' },
    };
    const ask = (...args) => (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(file, args, options).then(({ status, stdout }) => (status === 0 ? stdout.trim() : ''), () => '');
    const [line, goroot] = await Promise.all([ask('version'), ask('env', 'GOROOT')]);
    const toolchain = parseVersionLine(line);
    return toolchain && node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(goroot) ? { toolchain, goroot } : undefined;
}
/** Runs `go version`, and explains a go command that does not start. */
async function identify(goroot, env, host, wanted) {
    const { stdout, stderr, status } = await runGo(goroot, ['version'], goroot, plain(env)).catch((error) => ({ stdout: '', stderr: (0,_base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error), status: null }));
    const toolchain = status === 0 && parseVersionLine(stdout);
    if (toolchain)
        return { toolchain, platform: stdout.trim().split(' ').at(-1) ?? '' };
    let remedy = `Delete ${goroot} to have it installed again.`;
    if (wanted.goarch !== host.goarch) {
        remedy = `It is for ${(0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(wanted)}, and this machine is ${(0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(host)}. To cross-compile, leave architecture out and set GOARCH.`;
    }
    else if (stderr.includes('ENOENT')) {
        remedy = `Its C library is missing: before 1.21, Go needs glibc. On Alpine, add gcompat or use a newer Go.`;
    }
    else if (/EACCES|Unable to locate/.test(stderr)) {
        remedy = `Check that its volume is not mounted noexec. Otherwise delete ${goroot}.`;
    }
    const cause = (stderr || stdout).trim() || `exit status ${String(status)}`;
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${program(goroot)} does not run: ${cause}\n${remedy}`);
}


/***/ }),

/***/ 7106:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ jsonObjects)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9039);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3659);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7184);



/** Parses what `go list -json` and `go fix -json` print: indented objects, one after another. */
function* jsonObjects(text) {
    // Strings hold no raw newline, so a brace in the first column is always the outermost one.
    const end = /^(?:\{\}|\})/gm;
    const unreadable = (rest) => new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The go command printed JSON that cannot be read: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(rest.trim())}`);
    let start = 0;
    for (; end.test(text); start = end.lastIndex) {
        const piece = text.slice(start, end.lastIndex);
        let value;
        try {
            value = JSON.parse(piece);
        }
        catch {
            throw unreadable(piece);
        }
        if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value))
            yield value;
    }
    if (text.slice(start).trim())
        throw unreadable(text.slice(start));
}


/***/ }),

/***/ 2784:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cz: () => (/* binding */ goListAll),
/* harmony export */   b0: () => (/* binding */ goList),
/* harmony export */   y7: () => (/* binding */ listedError)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9039);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3659);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7106);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1615);




/** Runs `go list -e` and returns its objects. */
async function goList(cmd, target, ...args) {
    const { status, stdout, stderr } = await cmd.run(target, 'list', '-e', ...args);
    if (status === 0)
        return [...(0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonObjects */ .T)(stdout)];
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(stderr.replace(/^go: downloading .*\n/gm, '').trim() || 'go list failed');
}
/** The same, for any number of patterns. */
async function goListAll(cmd, target, flags, patterns) {
    const lists = [];
    for (const batch of (0,_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .inBatches */ .o)(patterns)) {
        lists.push(await goList(cmd, target, ...flags, ...batch));
    }
    return lists.flat();
}
/** The text of one of go list's errors, with its position; empty if there is none. */
function listedError(error) {
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(error))
        return '';
    return [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(error.Pos), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(error.Err)].filter(Boolean).join(': ');
}


/***/ }),

/***/ 4380:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LI: () => (/* binding */ readModuleFile),
/* harmony export */   aS: () => (/* binding */ goVersionOf),
/* harmony export */   sU: () => (/* binding */ parseModuleFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7184);
/* harmony import */ var _modsyntax_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4833);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2054);
// What a go.mod or go.work file says. Directives that we do not need are skipped, known or not,
// since a newer Go may define more.






/** The version that the go line gives, or that the go command assumes without one. */
function goVersionOf(file) {
    return file.go?.value ?? (0,_version_js__WEBPACK_IMPORTED_MODULE_5__/* .version */ .rE)(file.kind === 'work' ? '1.18' : '1.16');
}
/** Reads and parses a module file. */
function readModuleFile(file, workspace) {
    const name = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relative */ .V8)(workspace, file);
    const parsed = parseModuleFile((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)(file, name), file, name);
    const members = parsed.uses.map((use) => [(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(use), use]);
    return {
        ...parsed,
        uses: members.map(([real]) => real),
        spellings: new Map(members.filter(([real, use]) => real !== use)),
        replacements: parsed.replacements.map((dir) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(dir)),
    };
}
/** Parses a module file, refusing the go and toolchain lines that the go command refuses. */
function parseModuleFile(bytes, file, name) {
    const fail = (line, message) => {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name}:${line}: ${message}`, { file, line });
    };
    const directives = (0,_modsyntax_js__WEBPACK_IMPORTED_MODULE_4__/* .parseDirectives */ .M)(plainText(bytes, fail), fail);
    const all = (verb) => directives.filter((d) => d.verb === verb);
    const firstArgs = (verb) => all(verb).map((d) => (0,_modsyntax_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._)(d.args[0] ?? ''));
    const dir = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file);
    const go = single(all('go'), 'go 1.24.0', fail);
    const toolchain = single(all('toolchain'), 'toolchain go1.24.0', fail);
    for (const { verb, line } of directives) {
        // No later Go will define these, and skipping one could select the wrong toolchain.
        if (/^(<{7}|go\d|(Go|GO|Toolchain|TOOLCHAIN)$)/.test(verb)) {
            const remedy = verb.startsWith('<') ? 'Finish the merge.' : 'Write it like "go 1.24.0".';
            fail(line, `unknown directive ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(verb)}. ${remedy}`);
        }
    }
    return {
        kind: /\.work$/i.test(file) ? 'work' : 'mod',
        path: file,
        dir,
        name,
        modulePath: firstArgs('module')[0] ?? '',
        go: go && { ...go, value: parseGoLine(go, fail) },
        toolchain: toolchain && { ...toolchain, value: parseToolchainLine(toolchain, fail) },
        uses: firstArgs('use').map((use) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(dir, use)),
        spellings: new Map(),
        replacements: all('replace')
            .filter(({ args }) => args.at(-2) === '=>')
            .map(({ args }) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(dir, (0,_modsyntax_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._)(args.at(-1) ?? ''))),
        requires: firstArgs('require'),
        ignores: firstArgs('ignore'),
        tools: firstArgs('tool'),
        godebug: new Map(all('godebug').map(({ args, line }) => {
            const [key = '', value = ''] = args.join('').split('=');
            return [key, { value, line }];
        })),
    };
}
function plainText(bytes, fail) {
    const encoding = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .sniff */ .ZF)(bytes);
    if (encoding) {
        const cause = encoding === 'utf-8-bom' ? 'starts with a byte-order mark' : 'is UTF-16';
        fail(1, `the file ${cause}, which the go command refuses. Save it as UTF-8 without a mark.`);
    }
    const text = bytes.toString();
    if (!text.includes('\n') && text.trim().includes('\r')) {
        fail(1, 'lines end in a bare CR, which the go command refuses. Save it with LF or CRLF.');
    }
    return text;
}
function single(found, example, fail) {
    const [first, second] = found;
    if (!first)
        return undefined;
    const { verb, args, line, inBlock } = first;
    if (second)
        fail(second.line, `a second ${verb} line; the first is line ${line}. Keep one.`);
    if (inBlock || args.length !== 1) {
        fail(line, `the ${verb} line takes exactly one version. Write it like "${example}".`);
    }
    return { value: args.join(''), line };
}
function parseGoLine({ value, line }, fail) {
    // A go line is stricter than a version: it needs a minor number, and a number after "rc".
    const parsed = /^[1-9]\d*\..*\d$/.test(value) ? (0,_version_js__WEBPACK_IMPORTED_MODULE_5__/* .parseVersion */ .ot)(value) : undefined;
    return (parsed ??
        fail(line, `invalid go version ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(value)}. Write it like 1.24.0 or 1.25rc1, unquoted.`));
}
function parseToolchainLine({ value, line }, fail) {
    if (value === 'default')
        return value;
    const remedy = value === 'local'
        ? 'Remove the line; the setting `gotoolchain: local` uses the go on PATH.'
        : 'Write it like go1.24.0, or remove the line.';
    const parsed = /^go1($|\.)/.test(value) ? (0,_version_js__WEBPACK_IMPORTED_MODULE_5__/* .parseToolchain */ .HC)(value) : undefined;
    return parsed ?? fail(line, `invalid toolchain ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(value)}. ${remedy}`);
}


/***/ }),

/***/ 4833:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseDirectives),
/* harmony export */   _: () => (/* binding */ unquote)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7184);
// The syntax that go.mod and go.work share: lines of tokens, some of them factored into blocks.

const TOKEN = /[ \t\r]+|\/\/.*|[()[\]{},]|"(?:[^"\\]|\\.)*"|`[^`]*`|(?!["`])(?:(?!\/[/*])[^\p{C}\p{Z}()[\]{},])+/suy;
/** Longer lines are refused, which also bounds what the pattern above has to remember. */
const MAX_LINE = 64 << 10;
function tokenize(text, line, fail) {
    if (text.length > MAX_LINE)
        fail(line, 'the line is longer than the limit of 64 KiB.');
    const tokens = [];
    for (let at = 0; at < text.length; at = TOKEN.lastIndex) {
        TOKEN.lastIndex = at;
        const token = TOKEN.exec(text)?.[0] ?? fail(line, unexpected(text.slice(at)));
        if (token.startsWith('//'))
            break;
        if (token.trim())
            tokens.push(token);
    }
    return tokens;
}
function unexpected(rest) {
    if (rest.startsWith('/*'))
        return 'module files have no /* */ comments. Use // instead.';
    if (/^["`]/.test(rest))
        return `the string ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(rest)} is not closed. Add the closing quote.`;
    const code = (rest.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    return `the go command refuses the invisible character U+${code}. Retype the line without it.`;
}
/** Splits a module file into its directives. */
function parseDirectives(text, fail) {
    const directives = [];
    let block;
    for (const [index, source] of text.split('\n').entries()) {
        const line = index + 1;
        const [first, ...rest] = tokenize(source, line, fail);
        if (first === undefined)
            continue;
        if (block && first === ')') {
            if (rest.length > 0)
                fail(line, 'nothing may follow ")". Start a new line.');
            block = undefined;
        }
        else if (block) {
            directives.push({ verb: block.verb, args: [first, ...rest], line, inBlock: true });
        }
        else if (rest.at(-1) === '(') {
            block = { verb: first, line };
        }
        else if (rest.at(-2) !== '(' || rest.at(-1) !== ')') {
            directives.push({ verb: first, args: rest, line, inBlock: false });
        }
    }
    if (block)
        fail(block.line, 'this block is never closed. Add ")" on a line of its own.');
    return directives;
}
const ESCAPES = { n: '\n', r: '\r', t: '\t' };
/** The value of a token that may be a Go string literal. */
function unquote(token) {
    if (!token.startsWith('"'))
        return token;
    return token
        .slice(1, -1)
        .replace(/\\(?:u([\da-f]{4})|x([0-7][\da-f])|(.))/gi, (_, u, x, c) => c === undefined ? String.fromCharCode(parseInt(u ?? x ?? '', 16)) : (ESCAPES[c] ?? c));
}


/***/ }),

/***/ 43:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   mF: () => (/* binding */ ownModuleFiles),
/* harmony export */   th: () => (/* binding */ findModules),
/* harmony export */   wj: () => (/* binding */ inSubmodule)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _modfile_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4380);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(827);
// The modules that a working directory holds, each with the workspace that it is built in.






/** Returns a test for whether a path below the working directory is in one of its git submodules. */
function inSubmodule({ dir, tree }) {
    return (file) => tree(dir).submodules.some((submodule) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(submodule, file));
}
/** The go.mod and go.work files below the working directory; those of submodules if it has none. */
function ownModuleFiles(context) {
    const all = context.tree(context.dir).moduleFiles;
    const outside = all.filter((file) => !inSubmodule(context)(file));
    return outside.length > 0 ? outside : all;
}
/**
 * Finds the module that encloses the working directory and all those below it, less the paths that
 * `skips` holds for.
 */
function findModules(context, skips = inSubmodule(context)) {
    const { dir, workspace, settings } = context;
    const tree = context.tree(dir);
    const read = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((file) => (0,_modfile_js__WEBPACK_IMPORTED_MODULE_3__/* .readModuleFile */ .LI)(file, workspace));
    const workOf = (from) => {
        const file = (0,_find_js__WEBPACK_IMPORTED_MODULE_4__/* .findGoWork */ .p)(from, settings.get('GOWORK'));
        return file === undefined ? undefined : read(file);
    };
    const modules = [];
    const broken = [];
    const attempt = (file, step) => {
        try {
            step();
        }
        catch (error) {
            if (!(error instanceof _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
                throw error;
            broken.push({ path: file, error });
        }
    };
    const below = tree.moduleFiles.filter((file) => !skips(file));
    const paths = [(0,_find_js__WEBPACK_IMPORTED_MODULE_4__/* .findGoMod */ .I)(dir) ?? [], below.filter((file) => file.endsWith('go.mod'))].flat();
    // A workspace may list a member in a directory that the search skips, such as _tools.
    for (const work of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([(0,_find_js__WEBPACK_IMPORTED_MODULE_4__/* .findGoWork */ .p)(dir, settings.get('GOWORK')), ...below])) {
        if (work === undefined || node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(work) === 'go.mod')
            continue;
        attempt(work, () => {
            const members = workOf(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(work))?.uses.filter((use) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(dir, use) && !skips(use)) ?? [];
            for (const member of members)
                paths.push(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(member, 'go.mod'));
        });
    }
    for (const goMod of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(paths)) {
        attempt(goMod, () => {
            const file = read(goMod);
            const work = workOf(file.dir);
            const leftOut = work !== undefined && !work.uses.includes(file.dir);
            const root = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(dir, file.dir) ? file.dir : dir;
            const below = tree.goFiles.get(root) ?? context.tree(root).goFiles.get(root) ?? [];
            const files = below.filter((name) => !skips(name) && !isIgnored(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(name), file));
            const foreignDirs = tree.leftOut
                .concat(tree.submodules.filter(skips))
                .filter((other) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(root, other));
            modules.push({ file, work: leftOut ? undefined : work, leftOut, root, files, foreignDirs });
        });
    }
    return { modules, broken };
}
/** An ignore directive names one directory ("./x") or those of that name at any depth ("x"). */
function isIgnored(dir, module) {
    return module.ignores.some((ignore) => ignore.startsWith('./')
        ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(module.dir, ignore), dir)
        : `/${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relative */ .V8)(module.dir, dir)}/`.includes(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join('/', ignore, '/')));
}


/***/ }),

/***/ 1615:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ patternsFor),
/* harmony export */   o: () => (/* binding */ inBatches)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6774);
// Naming directories on the go command's line.



/**
 * Few patterns, from `root`, that match every `wanted` directory and no `unwanted` one. For a, a/b
 * and c/d without c, they are ./a/... and ./c/d.
 */
function patternsFor(root, wanted, unwanted) {
    const mixed = new Set();
    for (let dir of unwanted) {
        for (; (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(root, dir) && !mixed.has(dir); dir = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(dir))
            mixed.add(dir);
    }
    const topOf = (dir) => dir === root || mixed.has(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(dir)) ? dir : topOf(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(dir));
    const name = (dir) => (dir === root ? '.' : `./${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relative */ .V8)(root, dir)}`);
    if (mixed.size === 0)
        return wanted.length > 0 ? ['./...'] : [];
    return Array.from((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(wanted, topOf), ([top, dirs]) => dirs.length > 1 ? `${name(top)}/...` : name(dirs[0]));
}
/** Windows allows a command line 32,767 characters. The rest is left for flags. */
const MAX_ARGUMENT_CHARS = 20_000;
/** Splits patterns among as few command lines as will hold them. */
function inBatches(patterns) {
    const batches = [];
    let room = 0;
    for (const pattern of patterns) {
        if ((room -= pattern.length + 3) < 0) {
            batches.push([]);
            room = MAX_ARGUMENT_CHARS;
        }
        batches.at(-1)?.push(pattern);
    }
    return batches;
}


/***/ }),

/***/ 259:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ platformName),
/* harmony export */   FC: () => (/* binding */ executable),
/* harmony export */   Tm: () => (/* binding */ toolCacheArch),
/* harmony export */   mD: () => (/* binding */ withArchitecture),
/* harmony export */   ol: () => (/* binding */ hostPlatform)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9039);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7184);
// Operating systems and architectures, by Go's names and by everyone else's.



/** "linux/amd64". */
function platformName({ goos, goarch }) {
    return `${goos}/${goarch}`;
}
/** The architectures that toolchains are published for. */
const ARCHITECTURES = '386 amd64 arm arm64 loong64 mips mips64 mips64le mipsle ppc64 ppc64le riscv64 s390x'.split(' ');
const ALIASES = new Map([
    ['x64', 'amd64'],
    ['x86_64', 'amd64'],
    ['x86', '386'],
    ['x32', '386'],
    ['ia32', '386'],
    ['i386', '386'],
    ['i686', '386'],
    ['aarch64', 'arm64'],
    ['armv6l', 'arm'],
    ['armv7l', 'arm'],
    ['loongarch64', 'loong64'],
    ['mipsel', 'mipsle'],
    ['mips64el', 'mips64le'],
]);
/** The platform that a Node process runs on. Node calls both byte orders of POWER "ppc64". */
function hostPlatform(platform = process.platform, arch = process.arch, endianness = node_os__WEBPACK_IMPORTED_MODULE_0___default().endianness()) {
    return {
        goos: { win32: 'windows', sunos: 'solaris' }[platform] ?? platform,
        goarch: arch === 'ppc64' && endianness === 'LE' ? 'ppc64le' : (ALIASES.get(arch) ?? arch),
    };
}
/** The platform to install for, given an architecture by Node's, the runner's or Go's name. */
function withArchitecture(host, architecture) {
    const name = architecture.toLowerCase();
    if (name === '' || (name === 'ppc64' && host.goarch === 'ppc64le'))
        return host;
    const goarch = ALIASES.get(name) ?? name;
    if (name.includes('/')) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`architecture is the toolchain's own, not a target like ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(architecture)}. To cross-compile, set GOOS and GOARCH; for the gate, fix-targets.`);
    }
    if (!ARCHITECTURES.includes(goarch)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`architecture: Go ships no toolchain for ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(architecture)}.` +
            `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(name, [...ARCHITECTURES, ...ALIASES.keys()])} ` +
            `It has ${ARCHITECTURES.join(', ')}.`);
    }
    return { goos: host.goos, goarch };
}
/** The architecture's directory in a tool cache, as hosted images name it. */
function toolCacheArch({ goarch }) {
    return { amd64: 'x64', 386: 'x86' }[goarch] ?? goarch;
}
/** A program's file name. */
function executable(name, { goos }) {
    return goos === 'windows' ? `${name}.exe` : name;
}


/***/ }),

/***/ 1710:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gy: () => (/* binding */ coveringPorts),
/* harmony export */   jW: () => (/* binding */ listPorts),
/* harmony export */   nl: () => (/* binding */ crossPorts),
/* harmony export */   np: () => (/* binding */ fewestPorts)
/* harmony export */ });
/* unused harmony export smallestCover */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6774);
/* harmony import */ var _goroot_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7030);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(259);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6401);
// The GOOS/GOARCH pairs that a toolchain builds for, and the fewest that cover a set of files.








/** Asks a toolchain for its ports. */
async function listPorts({ goroot }, env) {
    // `go tool dist` has to be compiled first, which takes seconds. Its table can be read at once.
    const table = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(goroot, 'src', 'internal', 'platform', 'zosarch.go');
    const source = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(table) ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(table, 'utf8') : '';
    let rows = [...source.matchAll(/^\t\{"(\w+)", "(\w+)"\}: +\{(?!.*Broken)/gm)];
    if (rows.length === 0) {
        const { stdout, stderr } = await (0,_goroot_js__WEBPACK_IMPORTED_MODULE_4__/* .runGo */ .aC)(goroot, ['tool', 'dist', 'list'], goroot, (0,_goroot_js__WEBPACK_IMPORTED_MODULE_4__/* .plain */ .pj)(env));
        rows = [...stdout.matchAll(/^(\w+)\/(\w+)/gm)];
        if (rows.length === 0)
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`go tool dist list failed: ${stderr.trim()}`);
    }
    return rows.map(([, goos = '', goarch = '']) => ({ goos, goarch }));
}
/** Among equals, the ports that most code is meant for come first. */
const OS_ORDER = 'linux windows darwin freebsd openbsd netbsd dragonfly solaris js wasip1'.split(' ');
const ARCH_ORDER = 'amd64 arm64 386 arm'.split(' ');
function rank({ goos, goarch }) {
    const place = (order, name) => order.includes(name) ? order.indexOf(name) : order.length;
    return 10 * place(OS_ORDER, goos) + place(ARCH_ORDER, goos === 'darwin' ? flip(goarch) : goarch);
}
/** Macs are mostly ARM. */
function flip(goarch) {
    return goarch === 'arm64' ? 'amd64' : 'arm64';
}
/** These link through cgo, which cross-compiling turns off, so the go command refuses them. */
function needsCgo({ goos, goarch }) {
    return goos === 'ios' || (goos === 'android' && goarch !== 'arm64');
}
/** The ports that any machine can build for, the most common first. */
function crossPorts(ports) {
    return ports.filter((port) => !needsCgo(port)).sort((a, b) => rank(a) - rank(b));
}
/** `first`, and the fewest other ports that build every file that some port builds. */
function coveringPorts(first, ports, files) {
    const candidates = crossPorts(ports).filter((port) => (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(port) !== (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(first));
    const needs = files
        .filter((file) => !(0,_source_js__WEBPACK_IMPORTED_MODULE_6__/* .includes */ .mK)(first, file))
        .map((file) => candidates.filter((port) => (0,_source_js__WEBPACK_IMPORTED_MODULE_6__/* .includes */ .mK)({ ...first, ...port, cgo: false }, file)));
    return [{ goos: first.goos, goarch: first.goarch }, ...fewestPorts(candidates, needs)];
}
/** The fewest of `ports` that include one from each list that is not empty. */
function fewestPorts(ports, lists) {
    const sets = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(lists.map((list) => list.map((port) => ports.indexOf(port)).join()));
    const cover = smallestCover(sets.filter(Boolean).map((set) => set.split(',').map(Number)));
    return ports.filter((_, i) => cover.includes(i));
}
/** The search is exact up to this many steps. Past it, the best cover found so far stands. */
const MAX_STEPS = 50_000;
/** The fewest numbers that include one from each set, by branch and bound. */
function smallestCover(sets) {
    let best;
    let steps = 0;
    const extend = (chosen, open) => {
        const [scarcest] = open;
        if (!scarcest) {
            best = chosen;
            return;
        }
        // Trying the most useful first makes the first cover found the greedy one.
        const options = scarcest
            .map((pick) => ({ pick, rest: open.filter((set) => !set.includes(pick)) }))
            .sort((a, b) => a.rest.length - b.rest.length);
        for (const { pick, rest } of options) {
            const least = chosen.length + (rest.length > 0 ? 2 : 1);
            if (best && (least >= best.length || ++steps > MAX_STEPS))
                return;
            extend([...chosen, pick], rest);
        }
    };
    extend([], sets.toSorted((a, b) => a.length - b.length));
    return best ?? [];
}


/***/ }),

/***/ 6616:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LH: () => (/* binding */ withRetries),
/* harmony export */   SP: () => (/* binding */ explainFailure),
/* harmony export */   VR: () => (/* binding */ downloadFault)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6496);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7184);
// The go command gives up at the first download that fails. It keeps what it has
// fetched, so the whole command can be run again.



const PAUSES_MS = [1000, 2000, 4000, 8000, 16_000];
/** No try starts later than this after the first failure. */
const DEADLINE_MS = 120_000;
/** What go and git print. The first kind that matches counts, since one lasting fault is enough. */
const FAULTS = [
    {
        kind: 'checksum',
        signs: [/^.*verifying .*: checksum mismatch/m, /^SECURITY ERROR$/m],
        advice: 'A checksum does not match, so this was not tried again. Find out why the module differs from go.sum or the checksum database.',
    },
    {
        kind: 'missing',
        signs: [
            /reading \S+: (404|410|no such file)\b/,
            /: (unknown revision|no matching versions for query) /,
            /^\s*(remote|fatal|ERROR): repository .*not found/im,
        ],
        advice: 'A module or version is missing, so this was not tried again. Check its name, and GOPRIVATE if it is private.',
    },
    {
        kind: 'login',
        signs: [
            /(reading \S+|returned error): 40[137]\b/,
            /fatal: (could not read (Username|Password)|Authentication failed)/,
            /: Permission denied \(publickey/,
        ],
        advice: 'A login was refused, so this was not tried again. Check the credentials in .netrc, GOAUTH or git.',
    },
    {
        kind: 'network',
        signs: [
            /(reading \S+|returned error): (408|429|5\d\d)\b.*/,
            /\b(Get|read) "https?:\S+": .*(EOF|timeout|broken|closed|GOAWAY|Bad Gateway|Unavailable).*/,
            /\b(dial|read|write) (tcp|udp)\b.*(reset|refused|closed|broken|time(d )?out|misbehaving).*/,
            /stream error: stream ID .*/,
            /fatal: unable to access .*(reset|timed out|Failed to connect|Empty reply).*/,
            /(error: RPC failed|fatal: early EOF).*/,
        ],
        advice: 'The network or the server kept failing. Run this again later, or check GOPROXY.',
    },
];
/** The failed download in what a go command printed, if there is one. */
function downloadFault({ status, stdout, stderr }) {
    // `go list -e` succeeds, and has its errors in its JSON.
    const listed = stdout.matchAll(/^\t+"Err": (".*"),?$/gm);
    const errors = Array.from(listed, ([, text = '']) => JSON.parse(text));
    const text = errors.concat(status === 0 ? [] : stderr).join('\n');
    for (const { kind, signs, advice } of FAULTS) {
        const words = signs.map((sign) => sign.exec(text)?.[0]).find(Boolean);
        if (words)
            return { kind, words, advice };
    }
    return undefined;
}
/** The runs, by their logs, in which a command has given up. Their other commands do not wait. */
const gaveUp = new WeakSet();
/** Runs a go command, and again after a dropped connection, a 429 or a 5xx. Returns its last result. */
async function withRetries(log, command) {
    let deadline;
    for (let tries = 0;; tries++) {
        const result = await command();
        const fault = downloadFault(result);
        if (fault?.kind !== 'network' || gaveUp.has(log))
            return result;
        deadline ??= performance.now() + (0,_base_time_js__WEBPACK_IMPORTED_MODULE_2__/* .scaled */ .v)(DEADLINE_MS);
        const pause = PAUSES_MS[tries];
        if (pause === undefined || performance.now() + (0,_base_time_js__WEBPACK_IMPORTED_MODULE_2__/* .scaled */ .v)(pause) > deadline) {
            gaveUp.add(log);
            return result;
        }
        log.info(`A download failed; trying again in ${pause / 1000} s: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(fault.words, 300)}`);
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)((0,_base_time_js__WEBPACK_IMPORTED_MODULE_2__/* .scaled */ .v)(pause));
    }
}
/** Go's reason for a failure, less its progress lines, and what to do if a download caused it. */
function explainFailure(result) {
    const reason = result.stderr.replace(/^go: downloading .*\n/gm, '').trim();
    const advice = downloadFault(result)?.advice;
    return ((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(reason || `exit status ${String(result.status)}`, 2000) + (advice ? `\n${advice}` : ''));
}


/***/ }),

/***/ 2465:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ai: () => (/* binding */ userDirs),
/* harmony export */   M5: () => (/* binding */ loadSettings),
/* harmony export */   NF: () => (/* binding */ goDirs)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
// Go's settings and directories, worked out as the go command does but without running it, so
// that they are known before there is a toolchain.



/** The user's home, configuration and cache directories, as Go's package os has them. */
function userDirs(env, { goos }) {
    const paths = pathsOf(goos);
    const home = (goos === 'windows' ? env.USERPROFILE : env.HOME) || node_os__WEBPACK_IMPORTED_MODULE_0___default().homedir();
    const dir = (given, ...fallback) => given || paths.join(home, ...fallback);
    switch (goos) {
        case 'windows':
            return {
                home,
                config: dir(env.APPDATA, 'AppData', 'Roaming'),
                cache: dir(env.LOCALAPPDATA, 'AppData', 'Local'),
            };
        case 'darwin':
            return {
                home,
                config: paths.join(home, 'Library', 'Application Support'),
                cache: paths.join(home, 'Library', 'Caches'),
            };
        default:
            return {
                home,
                config: dir(env.XDG_CONFIG_HOME, '.config'),
                cache: dir(env.XDG_CACHE_HOME, '.cache'),
            };
    }
}
function pathsOf(goos) {
    return goos === 'windows' ? (node_path__WEBPACK_IMPORTED_MODULE_1___default().win32) : (node_path__WEBPACK_IMPORTED_MODULE_1___default().posix);
}
function readEnvFile(file) {
    const text = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file) ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)(file, file).toString() : '';
    const lines = text.matchAll(/^([A-Z][^=\n]*)=(.*)$/gm);
    return new Map(Array.from(lines, ([, name = '', value = '']) => [name, value]));
}
/** Reads the settings. `goroot` is that of the go on PATH, if there is one. */
function loadSettings(env, host, goroot) {
    const none = new Map();
    const userFile = env.GOENV || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(userDirs(env, host).config, 'go', 'env');
    const user = userFile === 'off' ? none : readEnvFile(userFile);
    const bundled = goroot ? readEnvFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(goroot, 'go.env')) : none;
    const chosen = (name) => env[name] || user.get(name) || '';
    return { chosen, get: (name) => chosen(name) || bundled.get(name) || '' };
}
/** The directories that `go env` would print, with GOBIN's default filled in. */
function goDirs(settings, env, host) {
    const paths = pathsOf(host.goos);
    const { home, cache } = userDirs(env, host);
    const gopath = settings.get('GOPATH') || paths.join(home, 'go');
    const first = gopath.split(paths.delimiter).find(Boolean) ?? gopath;
    return {
        gopath,
        gobin: settings.get('GOBIN') || paths.join(first, 'bin'),
        gomodcache: settings.get('GOMODCACHE') || paths.join(first, 'pkg', 'mod'),
        gocache: settings.get('GOCACHE') || paths.join(cache, 'go-build'),
    };
}


/***/ }),

/***/ 6401:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KX: () => (/* binding */ codeOnly),
/* harmony export */   RW: () => (/* binding */ parseHeader),
/* harmony export */   Rn: () => (/* binding */ endOfImports),
/* harmony export */   ay: () => (/* binding */ readHeader),
/* harmony export */   mK: () => (/* binding */ includes)
/* harmony export */ });
/* unused harmony export endOf */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _constraint_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6811);
// What the top of a Go file says: its constraints, its directives, and whether it is generated.




/** Comments and imports come first in a file. Past this, they are not looked for. */
const HEADER_BYTES = 1 << 20;
/** Where the comment or literal that `opener` starts at `from` ends. */
function endOf(source, opener, from) {
    if (opener === '"' || opener === "'") {
        let at = from;
        while (at < source.length && source[at] !== opener && source[at] !== '\n') {
            at += source[at] === '\\' ? 2 : 1;
        }
        return Math.min(at + 1, source.length);
    }
    const closer = { '//': '\n', '/*': '*/' }[opener] ?? opener;
    const at = source.indexOf(closer, from);
    return at < 0 ? source.length : at + closer.length;
}
/** Blanks comments and literals, keeping every offset. Strings that pass `keep` stay. */
function codeOnly(source, keep) {
    // A pattern for whole literals would overflow the stack on those that generators write.
    const opening = /\/[/*]|["'`]/g;
    let [code, end] = ['', 0];
    for (let match; (match = opening.exec(source)); opening.lastIndex = end) {
        code += source.slice(end, match.index);
        end = endOf(source, match[0], opening.lastIndex);
        const text = source.slice(match.index, end);
        code += keep?.(text) ? text : ' '.repeat(text.length);
    }
    return code + source.slice(end);
}
/** The offset at which the first declaration after the imports starts. */
function endOfImports(code) {
    return /\b(?:func|type|var|const)\b/.exec(code)?.index ?? code.length;
}
/** Parses the start of a Go file. */
function parseHeader(file, source) {
    const header = { path: file, plusBuild: [], debug: [], generated: false, cgo: false };
    const text = source.replace(/^\uFEFF/, '');
    const piece = /\s+|\/\/.*|\/\*[^]*?\*\//y;
    let pending = [];
    let onlyLineComments = true;
    let [line, end, startsLine] = [1, 0, true];
    for (let match; (match = piece.exec(text)); end = piece.lastIndex) {
        const [token] = match;
        const breaks = token.split('\n').length - 1;
        const [, directive, rest = ''] = /^\/\/(go:build|go:debug|\s*\+build)(\s.*)?$/.exec(token) ?? [];
        if (directive === 'go:build' && startsLine) {
            header.goBuild ??= { text: rest.trim(), expr: (0,_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .parseConstraint */ .FJ)(rest.trim()) };
        }
        else if (directive === 'go:debug') {
            const [key = '', value = ''] = rest.trim().split('=');
            header.debug.push({ key, value, line });
        }
        else if (directive?.endsWith('+build') && onlyLineComments) {
            pending.push(rest.trim());
        }
        else if (token.startsWith('/*')) {
            onlyLineComments = false;
        }
        else if (breaks > 1 && onlyLineComments) {
            // A +build line counts only if a blank line follows it before the package clause.
            for (const constraint of pending)
                header.plusBuild.push(constraint);
            pending = [];
        }
        header.generated ||= /^\/\/ Code generated .* DO NOT EDIT\.$/m.test(token);
        startsLine = !token.startsWith('/') && (breaks > 0 || startsLine);
        line += breaks;
    }
    if (text.includes('"C"', end)) {
        const code = codeOnly(text.slice(end), (literal) => literal === '"C"');
        header.cgo = code.slice(0, endOfImports(code)).includes('"C"');
    }
    return header;
}
const scratch = Buffer.allocUnsafe(HEADER_BYTES);
/** Reads the start of a Go file. Anything but a regular file reads as empty. */
function readHeader(file) {
    if (!(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file))
        return parseHeader(file, '');
    const fd = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, 'r');
    try {
        return parseHeader(file, scratch.toString('utf8', 0, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(fd, scratch)));
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(fd);
    }
}
/** Whether a file's name and constraints hold, given which tags do. */
function matches({ path: file, goBuild, plusBuild }, has) {
    if (!(0,_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .nameTags */ .fK)(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file)).every(has))
        return false;
    if (goBuild)
        return goBuild.expr !== undefined && (0,_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .holds */ .v9)(goBuild.expr, has);
    const term = (text) => (text.startsWith('!') ? !has(text.slice(1)) : has(text));
    return plusBuild.every((line) => line.split(/\s+/).some((all) => all.split(',').every(term)));
}
/** Whether a build includes a file. */
function includes(build, header) {
    return (build.cgo || !header.cgo) && matches(header, (tag) => (0,_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .hasTag */ .ti)(build, tag));
}


/***/ }),

/***/ 2054:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ older),
/* harmony export */   BH: () => (/* binding */ language),
/* harmony export */   BP: () => (/* binding */ newest),
/* harmony export */   H3: () => (/* binding */ published),
/* harmony export */   HC: () => (/* binding */ parseToolchain),
/* harmony export */   Ni: () => (/* binding */ GO_1_21),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   Ud: () => (/* binding */ toSemver),
/* harmony export */   _r: () => (/* binding */ release),
/* harmony export */   jT: () => (/* binding */ suffixOf),
/* harmony export */   lX: () => (/* binding */ isLanguage),
/* harmony export */   ot: () => (/* binding */ parseVersion),
/* harmony export */   pe: () => (/* binding */ fromSemver),
/* harmony export */   rE: () => (/* binding */ version),
/* harmony export */   zf: () => (/* binding */ sameLanguage)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3156);
// Go's version grammar and order, as package go/version has them. This is not semver:
// 1.21 < 1.21rc1 < 1.21.0, but 1.20rc1 < 1.20 = 1.20.0.

const NUMBER = '(0|[1-9][0-9]*)';
const VERSION = new RegExp(`^${NUMBER}(?:\\.${NUMBER}(?:\\.${NUMBER}|([a-z]+)${NUMBER}?)?)?$`);
function compareNumbers(a, b) {
    return Math.sign(a.length - b.length) || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .byText */ .z4)(a, b);
}
/** Parses "1.24.3", "1.24" or "1.25rc1". */
function parseVersion(text) {
    const [, major, minor = '0', patch = '', kind = '', pre = ''] = VERSION.exec(text) ?? [];
    if (major === undefined)
        return undefined;
    const impliedZero = !patch && !kind && compareNumbers(minor, '21') < 0;
    return { text, major, minor, patch: impliedZero ? '0' : patch, kind, pre };
}
/** Parses a version that is known to be valid. */
function version(text) {
    const parsed = parseVersion(text);
    if (!parsed)
        throw new Error(`invalid Go version ${text}`);
    return parsed;
}
/** Returns -1, 0 or 1 as `a` is older than, the same as, or newer than `b`. */
function compare(a, b) {
    return (compareNumbers(a.major, b.major) ||
        compareNumbers(a.minor, b.minor) ||
        compareNumbers(a.patch, b.patch) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .byText */ .z4)(a.kind, b.kind) ||
        compareNumbers(a.pre, b.pre));
}
/** Whether `a` precedes `b`. */
function older(a, b) {
    return compare(a, b) < 0;
}
/** The release from which the go line is a requirement and toolchains can be switched. */
const GO_1_21 = version('1.21');
/** The language version, which also names a family of releases: 1.24 for 1.24.3. */
function language(v) {
    return version(`${v.major}.${v.minor}`);
}
/** Whether two versions are of one family. */
function sameLanguage(a, b) {
    return a.major === b.major && a.minor === b.minor;
}
/** Whether this names a language and no release, as 1.24 does and 1.20 does not. */
function isLanguage(v) {
    return !v.patch && !v.kind;
}
/** Parses "go1.24.3" or "go1.24.3-corp". */
function parseToolchain(name) {
    const text = /^go([^-\s/\\]+)(?:[- \t][^/\\]*)?$/.exec(name)?.[1];
    const parsed = text === undefined ? undefined : parseVersion(text);
    return parsed && { name, version: parsed };
}
/** What follows the version in a toolchain's name, such as "-corp". */
function suffixOf(toolchain) {
    return toolchain.name.slice(`go${toolchain.version.text}`.length);
}
/** The first release that is at least `v`, by its published name: go1.24.0, but go1.20. */
function release(v) {
    const family = language(v);
    let text = v.text;
    if (isLanguage(v))
        text = `${family.text}.0`;
    else if (compare(v, family) === 0)
        text = family.text;
    return { name: `go${text}`, version: version(text) };
}
/** The toolchain that a name stands for: go1.24 for go1.24.0. A custom name stands for itself. */
function published(toolchain) {
    return suffixOf(toolchain) ? toolchain : release(toolchain.version);
}
/** The newest of some toolchains; the first, of equals. */
function newest(toolchains) {
    return toolchains.toSorted((a, b) => compare(b.version, a.version))[0];
}
/** The spelling in tool caches and in ranges: 1.20.0, 1.25.0-rc.1. */
function toSemver(toolchain) {
    const { major, minor, patch, kind, pre } = toolchain.version;
    return `${major}.${minor}.${patch || 0}${kind && `-${kind}.${pre || 0}`}${suffixOf(toolchain)}`;
}
/** The inverse of `toSemver`. */
function fromSemver(text) {
    if (!/^\d+\.\d+\.\d+(-|$)/.test(text))
        return undefined;
    const toolchain = parseToolchain(`go${text.replace(/\.0-(alpha|beta|rc)\.?(\d+)/, '$1$2')}`);
    return toolchain && published(toolchain);
}


/***/ }),

/***/ 1082:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ee: () => (/* binding */ isVendored),
/* harmony export */   lO: () => (/* binding */ withWorkCopy)
/* harmony export */ });
/* unused harmony export withAbsolutePaths */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6774);
/* harmony import */ var _base_scratch_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3027);
/* harmony import */ var _modsyntax_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4833);
// Even in read-only mode, the go command adds to the go.work.sum beside its go.work. So it gets
// copies of both, and the checkout's are never written.






/** A go.work that means the same in any directory. Each directive stays on its line. */
function withAbsolutePaths(text, dir) {
    const lines = text.split('\n');
    const directives = (0,_modsyntax_js__WEBPACK_IMPORTED_MODULE_5__/* .parseDirectives */ .M)(text, (line, message) => {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`go.work:${line}: ${message}`);
    });
    for (const { verb, args, line, inBlock } of directives) {
        const last = (0,_modsyntax_js__WEBPACK_IMPORTED_MODULE_5__/* .unquote */ ._)(args.at(-1) ?? '');
        const isReplacement = verb === 'replace' && /^\.\.?([/\\]|$)/.test(last);
        if (!isReplacement && !(verb === 'use' && last))
            continue;
        const words = args.with(-1, JSON.stringify(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(dir, last)));
        lines[line - 1] = (inBlock ? words : [verb, ...words]).join(' ');
    }
    return lines.join('\n');
}
/** Runs a go command that takes the path of a copy of `work` for its GOWORK, or of `text`. */
async function withWorkCopy(work, command, text = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(work.path, work.name).toString()) {
    return (0,_base_scratch_js__WEBPACK_IMPORTED_MODULE_4__/* .withScratchDir */ .Cc)('gowork', async (temp) => {
        const copy = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(temp, 'go.work');
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(copy, withAbsolutePaths(text, work.dir));
        const sums = `${work.path}.sum`;
        if ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(sums))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(`${copy}.sum`, (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(sums, `${work.name}.sum`));
        const result = await command(copy);
        const mention = new RegExp(`\\S*${node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(temp)}.go\\.work`, 'g');
        return { ...result, stderr: result.stderr.replace(mention, () => work.path) };
    });
}
/**
 * Whether the go command builds from the workspace's vendor directory. It then needs the real
 * go.work to find that, and adds no sums. `mod` is the value of its -mod flag.
 */
function isVendored(work, mod) {
    if (mod)
        return mod === 'vendor';
    const list = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(work.dir, 'vendor', 'modules.txt');
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(list) && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(list, list).toString().startsWith('## workspace');
}


/***/ }),

/***/ 8217:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ writeFailure),
/* harmony export */   k3: () => (/* binding */ pastLimit),
/* harmony export */   mk: () => (/* binding */ VerificationError)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9039);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7184);


/** What arrived is not what was published. Unlike an unavailable source, this ends the step. */
class VerificationError extends _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
/** The error for an archive that is too large. */
function pastLimit(limit) {
    return new VerificationError(`the archive is past the limit of ${limit}`);
}
/** Errors in writing a file that are caused by the archive, not by this machine. */
const ARCHIVE_FAULTS = /^(|Z_.*|ERR_BUFFER_TOO_LARGE|EEXIST|EISDIR|ENOTDIR|ENAMETOOLONG)$/;
/** The error for an entry that could not be written. */
function writeFailure(name, cause) {
    const { code = '', message } = cause;
    if (!ARCHIVE_FAULTS.test(code))
        return Object.assign(new Error(message), { code });
    const why = code === 'EEXIST' ? 'its name is used twice' : message;
    return new VerificationError(`the archive's entry ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is damaged: ${why}`);
}


/***/ }),

/***/ 3839:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L7: () => (/* binding */ MODULE),
/* harmony export */   bX: () => (/* binding */ toolchainOf),
/* harmony export */   cM: () => (/* binding */ escapeModule),
/* harmony export */   jM: () => (/* binding */ moduleVersion),
/* harmony export */   sP: () => (/* binding */ inModuleCache)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6774);
/* harmony import */ var _go_goroot_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7030);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2054);
// Toolchains as modules.




/** The module under which Go publishes toolchains. */
const MODULE = 'golang.org/toolchain';
/** Capitals are escaped in URLs and file names, since some file systems ignore case. */
function escapeModule(text) {
    return text.replace(/[A-Z]/g, (capital) => `!${capital.toLowerCase()}`);
}
/** "v0.0.1-go1.24.3.linux-amd64". */
function moduleVersion({ name }, { goos, goarch }) {
    return `v0.0.1-${name}.${goos}-${goarch}`;
}
/** The toolchain that a module version holds, if it is one for this platform. */
function toolchainOf(version, { goos, goarch }) {
    const [, name, platform] = /^v0\.0\.1-(.+)\.([^.]+)$/.exec(version) ?? [];
    return name && platform === `${goos}-${goarch}` ? (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseToolchain */ .HC)(name) : undefined;
}
/** The toolchains that a go command has downloaded, verified and made ready to run. */
function inModuleCache(gomodcache, platform) {
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(gomodcache, 'golang.org')).flatMap(({ name }) => {
        const toolchain = toolchainOf(name.replace(/^toolchain@/, ''), platform);
        const goroot = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(gomodcache, 'golang.org', name);
        // Writing src/go.mod is the last thing that the go command does to a download.
        const ready = toolchain && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isFile */ .fo)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(goroot, 'src', 'go.mod')) && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .stat */ .w6)((0,_go_goroot_js__WEBPACK_IMPORTED_MODULE_2__/* .program */ .DM)(goroot));
        return ready ? [{ toolchain, goroot }] : [];
    });
}


/***/ }),

/***/ 8497:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  c: () => (/* binding */ fetchBytes),
  E: () => (/* binding */ request)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
;// CONCATENATED MODULE: external "node:http"
const external_node_http_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");
var external_node_http_default = /*#__PURE__*/__nccwpck_require__.n(external_node_http_namespaceObject);
;// CONCATENATED MODULE: external "node:https"
const external_node_https_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");
var external_node_https_default = /*#__PURE__*/__nccwpck_require__.n(external_node_https_namespaceObject);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __nccwpck_require__(3136);
// EXTERNAL MODULE: external "http"
var external_http_ = __nccwpck_require__(8611);
var external_http_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_http_, 2);
// EXTERNAL MODULE: external "https"
var external_https_ = __nccwpck_require__(5692);
var external_https_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_https_, 2);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/proxy.js
function getProxyUrl(reqUrl) {
    const usingSsl = reqUrl.protocol === 'https:';
    if (checkBypass(reqUrl)) {
        return undefined;
    }
    const proxyVar = (() => {
        if (usingSsl) {
            return process.env['https_proxy'] || process.env['HTTPS_PROXY'];
        }
        else {
            return process.env['http_proxy'] || process.env['HTTP_PROXY'];
        }
    })();
    if (proxyVar) {
        try {
            return new DecodedURL(proxyVar);
        }
        catch (_a) {
            if (!proxyVar.startsWith('http://') && !proxyVar.startsWith('https://'))
                return new DecodedURL(`http://${proxyVar}`);
        }
    }
    else {
        return undefined;
    }
}
function checkBypass(reqUrl) {
    if (!reqUrl.hostname) {
        return false;
    }
    const reqHost = reqUrl.hostname;
    if (isLoopbackAddress(reqHost)) {
        return true;
    }
    const noProxy = process.env['no_proxy'] || process.env['NO_PROXY'] || '';
    if (!noProxy) {
        return false;
    }
    // Determine the request port
    let reqPort;
    if (reqUrl.port) {
        reqPort = Number(reqUrl.port);
    }
    else if (reqUrl.protocol === 'http:') {
        reqPort = 80;
    }
    else if (reqUrl.protocol === 'https:') {
        reqPort = 443;
    }
    // Format the request hostname and hostname with port
    const upperReqHosts = [reqUrl.hostname.toUpperCase()];
    if (typeof reqPort === 'number') {
        upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
    }
    // Compare request host against noproxy
    for (const upperNoProxyItem of noProxy
        .split(',')
        .map(x => x.trim().toUpperCase())
        .filter(x => x)) {
        if (upperNoProxyItem === '*' ||
            upperReqHosts.some(x => x === upperNoProxyItem ||
                x.endsWith(`.${upperNoProxyItem}`) ||
                (upperNoProxyItem.startsWith('.') &&
                    x.endsWith(`${upperNoProxyItem}`)))) {
            return true;
        }
    }
    return false;
}
function isLoopbackAddress(host) {
    const hostLower = host.toLowerCase();
    return (hostLower === 'localhost' ||
        hostLower.startsWith('127.') ||
        hostLower.startsWith('[::1]') ||
        hostLower.startsWith('[0:0:0:0:0:0:0:1]'));
}
class DecodedURL extends URL {
    constructor(url, base) {
        super(url, base);
        this._decodedUsername = decodeURIComponent(super.username);
        this._decodedPassword = decodeURIComponent(super.password);
    }
    get username() {
        return this._decodedUsername;
    }
    get password() {
        return this._decodedPassword;
    }
}
//# sourceMappingURL=proxy.js.map
// EXTERNAL MODULE: ./node_modules/tunnel/index.js
var tunnel = __nccwpck_require__(770);
;// CONCATENATED MODULE: ./scripts/no-undici.js
// Stands in for undici in the bundles; see "paths" in tsconfig.json. @actions/http-client imports it
// for getAgentDispatcher alone, which nothing here calls, and loading it slows every step's start.

class ProxyAgent {
  constructor() {
    throw new Error('undici is not bundled');
  }
}

;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/index.js
/* eslint-disable @typescript-eslint/no-explicit-any */
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};





var HttpCodes;
(function (HttpCodes) {
    HttpCodes[HttpCodes["OK"] = 200] = "OK";
    HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
    HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
    HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
    HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
    HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
    HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
    HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
    HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
    HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
    HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
    HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
    HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
    HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
    HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
    HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
    HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
    HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
    HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
    HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
    HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
    HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
    HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
    HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
    HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
    HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
    HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (HttpCodes = {}));
var Headers;
(function (Headers) {
    Headers["Accept"] = "accept";
    Headers["ContentType"] = "content-type";
})(Headers || (Headers = {}));
var MediaTypes;
(function (MediaTypes) {
    MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (MediaTypes = {}));
/**
 * Returns the proxy URL, depending upon the supplied url and proxy environment variables.
 * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
 */
function lib_getProxyUrl(serverUrl) {
    const proxyUrl = pm.getProxyUrl(new URL(serverUrl));
    return proxyUrl ? proxyUrl.href : '';
}
const HttpRedirectCodes = [
    HttpCodes.MovedPermanently,
    HttpCodes.ResourceMoved,
    HttpCodes.SeeOther,
    HttpCodes.TemporaryRedirect,
    HttpCodes.PermanentRedirect
];
const HttpResponseRetryCodes = [
    HttpCodes.BadGateway,
    HttpCodes.ServiceUnavailable,
    HttpCodes.GatewayTimeout
];
const RetryableHttpVerbs = ['OPTIONS', 'GET', 'DELETE', 'HEAD'];
const ExponentialBackoffCeiling = 10;
const ExponentialBackoffTimeSlice = 5;
class HttpClientError extends Error {
    constructor(message, statusCode) {
        super(message);
        this.name = 'HttpClientError';
        this.statusCode = statusCode;
        Object.setPrototypeOf(this, HttpClientError.prototype);
    }
}
class HttpClientResponse {
    constructor(message) {
        this.message = message;
    }
    readBody() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                let output = Buffer.alloc(0);
                this.message.on('data', (chunk) => {
                    output = Buffer.concat([output, chunk]);
                });
                this.message.on('end', () => {
                    resolve(output.toString());
                });
            }));
        });
    }
    readBodyBuffer() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                const chunks = [];
                this.message.on('data', (chunk) => {
                    chunks.push(chunk);
                });
                this.message.on('end', () => {
                    resolve(Buffer.concat(chunks));
                });
            }));
        });
    }
}
function isHttps(requestUrl) {
    const parsedUrl = new URL(requestUrl);
    return parsedUrl.protocol === 'https:';
}
class HttpClient {
    constructor(userAgent, handlers, requestOptions) {
        this._ignoreSslError = false;
        this._allowRedirects = true;
        this._allowRedirectDowngrade = false;
        this._maxRedirects = 50;
        this._allowRetries = false;
        this._maxRetries = 1;
        this._keepAlive = false;
        this._disposed = false;
        this.userAgent = this._getUserAgentWithOrchestrationId(userAgent);
        this.handlers = handlers || [];
        this.requestOptions = requestOptions;
        if (requestOptions) {
            if (requestOptions.ignoreSslError != null) {
                this._ignoreSslError = requestOptions.ignoreSslError;
            }
            this._socketTimeout = requestOptions.socketTimeout;
            if (requestOptions.allowRedirects != null) {
                this._allowRedirects = requestOptions.allowRedirects;
            }
            if (requestOptions.allowRedirectDowngrade != null) {
                this._allowRedirectDowngrade = requestOptions.allowRedirectDowngrade;
            }
            if (requestOptions.maxRedirects != null) {
                this._maxRedirects = Math.max(requestOptions.maxRedirects, 0);
            }
            if (requestOptions.keepAlive != null) {
                this._keepAlive = requestOptions.keepAlive;
            }
            if (requestOptions.allowRetries != null) {
                this._allowRetries = requestOptions.allowRetries;
            }
            if (requestOptions.maxRetries != null) {
                this._maxRetries = requestOptions.maxRetries;
            }
        }
    }
    options(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('OPTIONS', requestUrl, null, additionalHeaders || {});
        });
    }
    get(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('GET', requestUrl, null, additionalHeaders || {});
        });
    }
    del(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('DELETE', requestUrl, null, additionalHeaders || {});
        });
    }
    post(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('POST', requestUrl, data, additionalHeaders || {});
        });
    }
    patch(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PATCH', requestUrl, data, additionalHeaders || {});
        });
    }
    put(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PUT', requestUrl, data, additionalHeaders || {});
        });
    }
    head(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('HEAD', requestUrl, null, additionalHeaders || {});
        });
    }
    sendStream(verb, requestUrl, stream, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request(verb, requestUrl, stream, additionalHeaders);
        });
    }
    /**
     * Gets a typed object from an endpoint
     * Be aware that not found returns a null.  Other errors (4xx, 5xx) reject the promise
     */
    getJson(requestUrl_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, additionalHeaders = {}) {
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            const res = yield this.get(requestUrl, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    postJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.post(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    putJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.put(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    patchJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.patch(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    /**
     * Makes a raw http request.
     * All other methods such as get, post, patch, and request ultimately call this.
     * Prefer get, del, post and patch
     */
    request(verb, requestUrl, data, headers) {
        return __awaiter(this, void 0, void 0, function* () {
            if (this._disposed) {
                throw new Error('Client has already been disposed.');
            }
            const parsedUrl = new URL(requestUrl);
            let info = this._prepareRequest(verb, parsedUrl, headers);
            // Only perform retries on reads since writes may not be idempotent.
            const maxTries = this._allowRetries && RetryableHttpVerbs.includes(verb)
                ? this._maxRetries + 1
                : 1;
            let numTries = 0;
            let response;
            do {
                response = yield this.requestRaw(info, data);
                // Check if it's an authentication challenge
                if (response &&
                    response.message &&
                    response.message.statusCode === HttpCodes.Unauthorized) {
                    let authenticationHandler;
                    for (const handler of this.handlers) {
                        if (handler.canHandleAuthentication(response)) {
                            authenticationHandler = handler;
                            break;
                        }
                    }
                    if (authenticationHandler) {
                        return authenticationHandler.handleAuthentication(this, info, data);
                    }
                    else {
                        // We have received an unauthorized response but have no handlers to handle it.
                        // Let the response return to the caller.
                        return response;
                    }
                }
                let redirectsRemaining = this._maxRedirects;
                while (response.message.statusCode &&
                    HttpRedirectCodes.includes(response.message.statusCode) &&
                    this._allowRedirects &&
                    redirectsRemaining > 0) {
                    const redirectUrl = response.message.headers['location'];
                    if (!redirectUrl) {
                        // if there's no location to redirect to, we won't
                        break;
                    }
                    const parsedRedirectUrl = new URL(redirectUrl);
                    if (parsedUrl.protocol === 'https:' &&
                        parsedUrl.protocol !== parsedRedirectUrl.protocol &&
                        !this._allowRedirectDowngrade) {
                        throw new Error('Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.');
                    }
                    // we need to finish reading the response before reassigning response
                    // which will leak the open socket.
                    yield response.readBody();
                    // strip authorization header if redirected to a different hostname
                    if (parsedRedirectUrl.hostname !== parsedUrl.hostname) {
                        for (const header in headers) {
                            // header names are case insensitive
                            if (header.toLowerCase() === 'authorization') {
                                delete headers[header];
                            }
                        }
                    }
                    // let's make the request with the new redirectUrl
                    info = this._prepareRequest(verb, parsedRedirectUrl, headers);
                    response = yield this.requestRaw(info, data);
                    redirectsRemaining--;
                }
                if (!response.message.statusCode ||
                    !HttpResponseRetryCodes.includes(response.message.statusCode)) {
                    // If not a retry code, return immediately instead of retrying
                    return response;
                }
                numTries += 1;
                if (numTries < maxTries) {
                    yield response.readBody();
                    yield this._performExponentialBackoff(numTries);
                }
            } while (numTries < maxTries);
            return response;
        });
    }
    /**
     * Needs to be called if keepAlive is set to true in request options.
     */
    dispose() {
        if (this._agent) {
            this._agent.destroy();
        }
        this._disposed = true;
    }
    /**
     * Raw request.
     * @param info
     * @param data
     */
    requestRaw(info, data) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => {
                function callbackForResult(err, res) {
                    if (err) {
                        reject(err);
                    }
                    else if (!res) {
                        // If `err` is not passed, then `res` must be passed.
                        reject(new Error('Unknown error'));
                    }
                    else {
                        resolve(res);
                    }
                }
                this.requestRawWithCallback(info, data, callbackForResult);
            });
        });
    }
    /**
     * Raw request with callback.
     * @param info
     * @param data
     * @param onResult
     */
    requestRawWithCallback(info, data, onResult) {
        if (typeof data === 'string') {
            if (!info.options.headers) {
                info.options.headers = {};
            }
            info.options.headers['Content-Length'] = Buffer.byteLength(data, 'utf8');
        }
        let callbackCalled = false;
        function handleResult(err, res) {
            if (!callbackCalled) {
                callbackCalled = true;
                onResult(err, res);
            }
        }
        const req = info.httpModule.request(info.options, (msg) => {
            const res = new HttpClientResponse(msg);
            handleResult(undefined, res);
        });
        let socket;
        req.on('socket', sock => {
            socket = sock;
        });
        // If we ever get disconnected, we want the socket to timeout eventually
        req.setTimeout(this._socketTimeout || 3 * 60000, () => {
            if (socket) {
                socket.end();
            }
            handleResult(new Error(`Request timeout: ${info.options.path}`));
        });
        req.on('error', function (err) {
            // err has statusCode property
            // res should have headers
            handleResult(err);
        });
        if (data && typeof data === 'string') {
            req.write(data, 'utf8');
        }
        if (data && typeof data !== 'string') {
            data.on('close', function () {
                req.end();
            });
            data.pipe(req);
        }
        else {
            req.end();
        }
    }
    /**
     * Gets an http agent. This function is useful when you need an http agent that handles
     * routing through a proxy server - depending upon the url and proxy environment variables.
     * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
     */
    getAgent(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        return this._getAgent(parsedUrl);
    }
    getAgentDispatcher(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (!useProxy) {
            return;
        }
        return this._getProxyAgentDispatcher(parsedUrl, proxyUrl);
    }
    _prepareRequest(method, requestUrl, headers) {
        const info = {};
        info.parsedUrl = requestUrl;
        const usingSsl = info.parsedUrl.protocol === 'https:';
        info.httpModule = usingSsl ? external_https_namespaceObject : external_http_namespaceObject;
        const defaultPort = usingSsl ? 443 : 80;
        info.options = {};
        info.options.host = info.parsedUrl.hostname;
        info.options.port = info.parsedUrl.port
            ? parseInt(info.parsedUrl.port)
            : defaultPort;
        info.options.path =
            (info.parsedUrl.pathname || '') + (info.parsedUrl.search || '');
        info.options.method = method;
        info.options.headers = this._mergeHeaders(headers);
        if (this.userAgent != null) {
            info.options.headers['user-agent'] = this.userAgent;
        }
        info.options.agent = this._getAgent(info.parsedUrl);
        // gives handlers an opportunity to participate
        if (this.handlers) {
            for (const handler of this.handlers) {
                handler.prepareRequest(info.options);
            }
        }
        return info;
    }
    _mergeHeaders(headers) {
        if (this.requestOptions && this.requestOptions.headers) {
            return Object.assign({}, lowercaseKeys(this.requestOptions.headers), lowercaseKeys(headers || {}));
        }
        return lowercaseKeys(headers || {});
    }
    /**
     * Gets an existing header value or returns a default.
     * Handles converting number header values to strings since HTTP headers must be strings.
     * Note: This returns string | string[] since some headers can have multiple values.
     * For headers that must always be a single string (like Content-Type), use the
     * specialized _getExistingOrDefaultContentTypeHeader method instead.
     */
    _getExistingOrDefaultHeader(additionalHeaders, header, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[header];
            if (headerValue) {
                clientHeader =
                    typeof headerValue === 'number' ? headerValue.toString() : headerValue;
            }
        }
        const additionalValue = additionalHeaders[header];
        if (additionalValue !== undefined) {
            return typeof additionalValue === 'number'
                ? additionalValue.toString()
                : additionalValue;
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    /**
     * Specialized version of _getExistingOrDefaultHeader for Content-Type header.
     * Always returns a single string (not an array) since Content-Type should be a single value.
     * Converts arrays to comma-separated strings and numbers to strings to ensure type safety.
     * This was split from _getExistingOrDefaultHeader to provide stricter typing for callers
     * that assign the result to places expecting a string (e.g., additionalHeaders[Headers.ContentType]).
     */
    _getExistingOrDefaultContentTypeHeader(additionalHeaders, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[Headers.ContentType];
            if (headerValue) {
                if (typeof headerValue === 'number') {
                    clientHeader = String(headerValue);
                }
                else if (Array.isArray(headerValue)) {
                    clientHeader = headerValue.join(', ');
                }
                else {
                    clientHeader = headerValue;
                }
            }
        }
        const additionalValue = additionalHeaders[Headers.ContentType];
        // Return the first non-undefined value, converting numbers or arrays to strings if necessary
        if (additionalValue !== undefined) {
            if (typeof additionalValue === 'number') {
                return String(additionalValue);
            }
            else if (Array.isArray(additionalValue)) {
                return additionalValue.join(', ');
            }
            else {
                return additionalValue;
            }
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    _getAgent(parsedUrl) {
        let agent;
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (this._keepAlive && useProxy) {
            agent = this._proxyAgent;
        }
        if (!useProxy) {
            agent = this._agent;
        }
        // if agent is already assigned use that agent.
        if (agent) {
            return agent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        let maxSockets = 100;
        if (this.requestOptions) {
            maxSockets = this.requestOptions.maxSockets || external_http_.globalAgent.maxSockets;
        }
        // This is `useProxy` again, but we need to check `proxyURl` directly for TypeScripts's flow analysis.
        if (proxyUrl && proxyUrl.hostname) {
            const agentOptions = {
                maxSockets,
                keepAlive: this._keepAlive,
                proxy: Object.assign(Object.assign({}, ((proxyUrl.username || proxyUrl.password) && {
                    proxyAuth: `${proxyUrl.username}:${proxyUrl.password}`
                })), { host: proxyUrl.hostname, port: proxyUrl.port })
            };
            let tunnelAgent;
            const overHttps = proxyUrl.protocol === 'https:';
            if (usingSsl) {
                tunnelAgent = overHttps ? tunnel.httpsOverHttps : tunnel.httpsOverHttp;
            }
            else {
                tunnelAgent = overHttps ? tunnel.httpOverHttps : tunnel.httpOverHttp;
            }
            agent = tunnelAgent(agentOptions);
            this._proxyAgent = agent;
        }
        // if tunneling agent isn't assigned create a new agent
        if (!agent) {
            const options = { keepAlive: this._keepAlive, maxSockets };
            agent = usingSsl ? new external_https_.Agent(options) : new external_http_.Agent(options);
            this._agent = agent;
        }
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            agent.options = Object.assign(agent.options || {}, {
                rejectUnauthorized: false
            });
        }
        return agent;
    }
    _getProxyAgentDispatcher(parsedUrl, proxyUrl) {
        let proxyAgent;
        if (this._keepAlive) {
            proxyAgent = this._proxyAgentDispatcher;
        }
        // if agent is already assigned use that agent.
        if (proxyAgent) {
            return proxyAgent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        proxyAgent = new ProxyAgent(Object.assign({ uri: proxyUrl.href, pipelining: !this._keepAlive ? 0 : 1 }, ((proxyUrl.username || proxyUrl.password) && {
            token: `Basic ${Buffer.from(`${proxyUrl.username}:${proxyUrl.password}`).toString('base64')}`
        })));
        this._proxyAgentDispatcher = proxyAgent;
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            proxyAgent.options = Object.assign(proxyAgent.options.requestTls || {}, {
                rejectUnauthorized: false
            });
        }
        return proxyAgent;
    }
    _getUserAgentWithOrchestrationId(userAgent) {
        const baseUserAgent = userAgent || 'actions/http-client';
        const orchId = process.env['ACTIONS_ORCHESTRATION_ID'];
        if (orchId) {
            // Sanitize the orchestration ID to ensure it contains only valid characters
            // Valid characters: 0-9, a-z, _, -, .
            const sanitizedId = orchId.replace(/[^a-z0-9_.-]/gi, '_');
            return `${baseUserAgent} actions_orchestration_id/${sanitizedId}`;
        }
        return baseUserAgent;
    }
    _performExponentialBackoff(retryNumber) {
        return __awaiter(this, void 0, void 0, function* () {
            retryNumber = Math.min(ExponentialBackoffCeiling, retryNumber);
            const ms = ExponentialBackoffTimeSlice * Math.pow(2, retryNumber);
            return new Promise(resolve => setTimeout(() => resolve(), ms));
        });
    }
    _processResponse(res, options) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => __awaiter(this, void 0, void 0, function* () {
                const statusCode = res.message.statusCode || 0;
                const response = {
                    statusCode,
                    result: null,
                    headers: {}
                };
                // not found leads to null obj returned
                if (statusCode === HttpCodes.NotFound) {
                    resolve(response);
                }
                // get the result from the body
                function dateTimeDeserializer(key, value) {
                    if (typeof value === 'string') {
                        const a = new Date(value);
                        if (!isNaN(a.valueOf())) {
                            return a;
                        }
                    }
                    return value;
                }
                let obj;
                let contents;
                try {
                    contents = yield res.readBody();
                    if (contents && contents.length > 0) {
                        if (options && options.deserializeDates) {
                            obj = JSON.parse(contents, dateTimeDeserializer);
                        }
                        else {
                            obj = JSON.parse(contents);
                        }
                        response.result = obj;
                    }
                    response.headers = res.message.headers;
                }
                catch (err) {
                    // Invalid resource (contents not json);  leaving result obj null
                }
                // note that 3xx redirects are handled by the http layer.
                if (statusCode > 299) {
                    let msg;
                    // if exception/error in body, attempt to get better error
                    if (obj && obj.message) {
                        msg = obj.message;
                    }
                    else if (contents && contents.length > 0) {
                        // it may be the case that the exception is in the body message as string
                        msg = contents;
                    }
                    else {
                        msg = `Failed request: (${statusCode})`;
                    }
                    const err = new HttpClientError(msg, statusCode);
                    err.result = response.result;
                    reject(err);
                }
                else {
                    resolve(response);
                }
            }));
        });
    }
}
const lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => ((c[k.toLowerCase()] = obj[k]), c), {});
//# sourceMappingURL=index.js.map
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/base/time.ts
var time = __nccwpck_require__(6496);
// EXTERNAL MODULE: ./src/base/json.ts
var base_json = __nccwpck_require__(3659);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __nccwpck_require__(7184);
// EXTERNAL MODULE: ./src/net/response.ts
var net_response = __nccwpck_require__(3640);
// EXTERNAL MODULE: ./src/net/unavailable.ts
var unavailable = __nccwpck_require__(7841);
// EXTERNAL MODULE: ./src/net/url.ts
var net_url = __nccwpck_require__(486);
;// CONCATENATED MODULE: ./src/net/refusal.ts
// An answer that is not a success: what the server says, and whether to try again.






/** A refusal's reason is worth only a short wait, and a short read. */
const REASON_MS = 2000;
const MAX_REASON_BYTES = 64 << 10;
/** The error for an answer that is not a success. */
async function refusal(url, response, sentCredentials) {
    const { statusCode: status = 0, headers } = response;
    const reason = await reasonOf(url, response);
    const wait = waitOf(headers);
    // GitHub's rate limits may be a 403, which only a wait or the reason tells from a refusal.
    const isBusy = status === 429 || (status === 403 && (wait > 0 || 'retry-after' in headers));
    const limited = isBusy || (status === 403 && /rate limit/i.test(reason ?? ''));
    const answer = `${(0,net_url/* redact */.E)(url)} answered ${status} ${(external_node_http_default()).STATUS_CODES[status] ?? ''}`.trim();
    const hint = status === 401 && !sentCredentials ? ' (no credentials were sent)' : '';
    return new unavailable/* Unavailable */.$(`${answer}${reason ? `: ${reason}` : ''}${hint}`, {
        status,
        reason,
        limited,
        transient: isBusy || status >= 500 || status === 408,
        unsent: limited && wait > 0,
        wait,
    });
}
/** The milliseconds until the server will answer again, if it says. */
function waitOf(headers) {
    const asked = 1000 * Number(headers['retry-after']) || 0;
    if (asked > 0 || headers['x-ratelimit-remaining'] !== '0')
        return Math.max(0, asked);
    const now = Date.parse(headers.date ?? '') || Date.now();
    return Math.max(0, 1000 * Number(headers['x-ratelimit-reset']) - now) || 0;
}
/** A refusal's plain text, as module proxies give it, or its JSON message, as GitHub gives it. */
async function reasonOf(url, response) {
    const { headers } = response;
    const [, type] = /^(?:text\/|application\/.*)(plain|json)/.exec(headers['content-type'] ?? '') ?? [];
    try {
        if (!type)
            return undefined;
        const reading = (0,net_response/* readAll */.yw)({ url, body: response, headers }, MAX_REASON_BYTES);
        const body = await (0,net_response/* inTime */.RN)(url, reading, REASON_MS);
        const text = type === 'json' ? jsonMessage((0,net_response/* parseJsonAnswer */.oV)(url, body)) : body.toString();
        // A server may repeat the address that it was asked for, whose query may hold a credential.
        return (0,words/* clip */.$Q)(text.replace(/\?\S+/g, '').replace(/\s+/g, ' ').trim(), 300) || undefined;
    }
    catch {
        return undefined; // The status says enough.
    }
    finally {
        response.destroy();
    }
}
/** `message`, followed by the details under `errors`, each of which may be a string or an object. */
function jsonMessage(json) {
    if (!(0,base_json/* isRecord */.u4)(json))
        return '';
    return [json, json.errors]
        .flat()
        .map((part) => (0,base_json/* textOf */.b6)((0,base_json/* isRecord */.u4)(part) ? part.message : part))
        .filter(Boolean)
        .join(': ');
}

;// CONCATENATED MODULE: ./src/net/http.ts
// HTTP for small answers and large downloads alike. The toolkit supplies the runner's proxy
// settings; its own client is not used, since it waits 10 s between tries and 3 minutes on a stall.













const RETRY_DELAYS_MS = [250, 1000, 2000];
const MAX_WAIT_MS = 5000;
const MAX_REDIRECTS = 10;
/** Hands an answer to `consume`, and starts again after a transient fault, even one in the body. */
async function request(url, options, consume) {
    if (url.protocol === 'file:')
        return consume(openFile(url));
    let stalls = 0;
    let waitLeft = options.maxWaitMs ?? MAX_WAIT_MS;
    for (let attempt = 0;; attempt++) {
        const done = new AbortController();
        try {
            return await consume(await follow(url, options, done));
        }
        catch (error) {
            if (!(error instanceof unavailable/* Unavailable */.$))
                throw error;
            const { transient, stalled, unsent, wait = 0 } = error.detail;
            const delay = RETRY_DELAYS_MS[attempt];
            const giveUp = !transient || (waitLeft -= wait) < 0 || (stalled && ++stalls > 1);
            const repeatable = options.body === undefined || unsent;
            if (giveUp || !delay || !repeatable || options.signal?.aborted)
                throw error;
            await (0,promises_.setTimeout)((0,time/* scaled */.v)(Math.max(delay, wait)));
        }
        finally {
            done.abort();
        }
    }
}
/** Fetches a small answer. */
function fetchBytes(url, options, limit) {
    return request(url, options, (response) => (0,net_response/* readAll */.yw)(response, limit));
}
function openFile(url) {
    const file = (0,external_node_url_.fileURLToPath)(url);
    const info = (0,files/* stat */.w6)(file);
    if (!info?.isFile())
        throw new unavailable/* Unavailable */.$(`${(0,net_url/* redact */.E)(url)}: no such file`, { status: 404 });
    const body = external_node_fs_default().createReadStream(file, { highWaterMark: 1 << 20 });
    return { url, body, length: info.size, headers: {} };
}
function methodOf({ method, body }) {
    return method ?? (body === undefined ? 'GET' : 'POST');
}
async function follow(start, options, done) {
    const isGet = methodOf(options) === 'GET';
    for (let url = start, hops = 0; hops <= MAX_REDIRECTS; hops++) {
        const response = await (0,net_response/* inTime */.RN)(url, send(url, options, done), options.patienceMs);
        const { statusCode: status = 0, headers } = response;
        if (status === 200 || (!isGet && status > 200 && status < 300)) {
            const length = Number(headers['content-length']) || undefined;
            return { url, body: (0,net_response/* watch */.wB)(url, response), length, headers };
        }
        const redirected = [301, 302, 303, 307, 308].includes(status) && isGet;
        if (!redirected || !headers.location || !URL.canParse(headers.location, url.href)) {
            throw await refusal(url, response, options.authorize?.(url) !== undefined);
        }
        response.destroy();
        const next = new URL(headers.location, url);
        if (next.protocol !== 'https:' && next.protocol !== url.protocol) {
            throw new unavailable/* Unavailable */.$(`${(0,net_url/* redact */.E)(url)} redirects to the insecure ${(0,net_url/* redact */.E)(next)}`);
        }
        url = next;
    }
    throw new unavailable/* Unavailable */.$(`${(0,net_url/* redact */.E)(start)} redirects more than ${MAX_REDIRECTS} times`);
}
/** A client keeps the first agent that it makes, which serves only one protocol. */
const clientFor = (0,collections/* memoize */.Bj)(() => new HttpClient('setup-gotoolchain', [], { keepAlive: true }));
function send(url, options, done) {
    return new Promise((resolve, reject) => {
        const authorization = options.authorize?.(url);
        const bare = Object.assign(new URL(url), { username: '', password: '' });
        const outgoing = (url.protocol === 'https:' ? (external_node_https_default()) : (external_node_http_default())).request(bare, {
            method: methodOf(options),
            agent: clientFor(url.protocol).getAgent(bare.href),
            headers: {
                'user-agent': 'setup-gotoolchain',
                ...options.headers,
                ...(authorization && { authorization }),
            },
            signal: options.signal,
        });
        // A request that has finished counts as destroyed, so this leaves its connection for reuse.
        done.signal.addEventListener('abort', () => outgoing.destroy());
        outgoing.on('error', (error) => {
            // Without a socket nothing was sent: a proxy's tunnel failed, or Node 24 would not take it.
            reject(outgoing.socket ? error : (0,unavailable/* networkError */.x)(url, error, true));
        });
        outgoing.on('response', resolve).end(options.body);
    });
}


/***/ }),

/***/ 3640:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RN: () => (/* binding */ inTime),
/* harmony export */   gB: () => (/* binding */ MAX_ANSWER_BYTES),
/* harmony export */   oV: () => (/* binding */ parseJsonAnswer),
/* harmony export */   wB: () => (/* binding */ watch),
/* harmony export */   yw: () => (/* binding */ readAll)
/* harmony export */ });
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6774);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3659);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6496);
/* harmony import */ var _unavailable_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7841);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(486);
// Reading an answer, within limits of size and time.





const STALL_MS = 15_000;
/** The most that an answer held in memory may be. */
const MAX_ANSWER_BYTES = 64 << 20;
/** Reads a whole body of bounded size. */
async function readAll({ url, body }, limit = MAX_ANSWER_BYTES) {
    const chunks = [];
    let bytes = 0;
    for await (const chunk of body) {
        if ((bytes += chunk.length) > limit) {
            throw new _unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$(`the answer of ${(0,_url_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)(url)} exceeds the limit of ${limit >> 20} MiB`);
        }
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
/** Parses the body of an answer from `url`. All JSON from the network goes through this. */
function parseJsonAnswer(url, body) {
    try {
        return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)((0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeUnicode */ .EC)(body));
    }
    catch {
        throw new _unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$(`the answer of ${(0,_url_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)(url)} is not JSON`);
    }
}
/** Times only the waits for the network, so that a slow consumer is not taken for a stall. */
async function* watch(url, response) {
    const chunks = response[Symbol.asyncIterator]();
    for (;;) {
        const { done, value } = await inTime(url, chunks.next());
        if (done)
            return;
        yield value;
    }
}
/** Waits for one step of a request, and fails if that takes longer than the limit. */
async function inTime(url, step, limitMs = STALL_MS) {
    let timer;
    const stall = new Promise((_, reject) => {
        timer = setTimeout(() => {
            const message = `${(0,_url_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)(url)} sent nothing for ${limitMs / 1000} s`;
            reject(new _unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$(message, { transient: true, stalled: true }));
        }, (0,_base_time_js__WEBPACK_IMPORTED_MODULE_4__/* .scaled */ .v)(limitMs));
    });
    try {
        return await Promise.race([step, stall]);
    }
    catch (error) {
        throw error instanceof _unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$ ? error : (0,_unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .networkError */ .x)(url, error);
    }
    finally {
        clearTimeout(timer);
    }
}


/***/ }),

/***/ 7841:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ Unavailable),
/* harmony export */   x: () => (/* binding */ networkError)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9039);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(486);
// The error for anything that a server or the network fails to deliver.


/** A source did not deliver. This is never a failed verification, so another source may be tried. */
class Unavailable extends _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    detail;
    constructor(message, detail = {}) {
        super(message);
        this.detail = detail;
    }
    /** Whether the source answered that it has no such thing. */
    get notFound() {
        return this.detail.status === 404 || this.detail.status === 410;
    }
}
/** The error for a connection that failed. */
function networkError(url, error, unsent = false) {
    const code = (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error);
    const untrusted = /CERT|SIGNATURE/.test(code);
    const hint = untrusted ? ' (name a private CA in NODE_EXTRA_CA_CERTS)' : '';
    return new Unavailable(`${(0,_url_js__WEBPACK_IMPORTED_MODULE_1__/* .redact */ .E)(url)}: ${(0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error) || code}${hint}`, {
        transient: !untrusted && code !== 'ENOTFOUND' && !code.startsWith('ERR_'),
        unsent,
    });
}


/***/ }),

/***/ 486:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ redact),
/* harmony export */   f: () => (/* binding */ join)
/* harmony export */ });
// URLs that may hold credentials.
/** A URL without the parts that may hold a credential. */
function redact(url) {
    return `${url.protocol}//${url.host}${url.pathname}`.replace(/\/$/, '');
}
/** Adds to a URL's path, keeping its credentials and query. */
function join(base, rest) {
    const url = new URL(base);
    url.pathname = `${base.pathname.replace(/\/+$/, '')}/${rest}`;
    return url;
}


/***/ }),

/***/ 5182:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ builds),
/* harmony export */   LD: () => (/* binding */ decide),
/* harmony export */   rE: () => (/* binding */ tooOldWarnings)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9039);
/* harmony import */ var _go_modfile_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4380);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2054);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3059);
// The rules of selection: from the facts to a request for a toolchain. Nothing here does I/O.




/** Applies the rules. */
function decide(facts) {
    const { version, project } = facts;
    if (project.fault && !version)
        throw project.fault;
    const decision = version ? byVersion(version, facts) : bySetting(facts);
    return { ...decision, notes: [...project.warnings, ...decision.notes] };
}
function fromChoice({ toolchain, floor, reason, notes }) {
    return { want: { kind: floor ? 'floor' : 'exact', toolchain }, reason, notes };
}
function byLines(file, { disagreement }) {
    const decision = fromChoice((0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleToolchain */ .my)(file));
    return disagreement ? { ...decision, notes: [disagreement, ...decision.notes] } : decision;
}
function byGoLine(file, because) {
    const go = (0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_1__/* .goVersionOf */ .aS)(file);
    const says = file.go
        ? (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .lineSays */ .JT)(file, file.go.line, `go ${go.text}`)
        : `${file.name} has no go line, which means ${go.text}`;
    const want = { kind: 'floor', toolchain: (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .release */ ._r)(go) };
    return { want, reason: `${because}, and ${says}`, notes: [] };
}
function byPath(local, because) {
    if (local)
        return { want: { kind: 'local', go: local }, reason: because, notes: [] };
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${because}, but PATH has no working go. Install one first, or use \`gotoolchain: auto\` without a version.`);
}
function byVersion({ spec, reason }, facts) {
    const { setting, project } = facts;
    const notes = [];
    if (typeof setting?.start === 'object') {
        const clash = `${reason}, but ${setting.label} names a version too.`;
        if (setting.fromInput)
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${clash} Remove one of them.`);
        notes.push({ level: 'warning', message: `${clash} The setting is ignored.` });
    }
    let decision;
    if (spec.kind === 'minimum' || spec.kind === 'module') {
        const { file, fault } = project;
        if (fault)
            throw fault;
        if (!file)
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${reason}, but there is no go.mod or go.work. ${facts.hint}`);
        if (spec.kind === 'minimum') {
            decision = byGoLine(file, reason);
        }
        else {
            decision = byLines(file, project);
            decision.reason = `${reason}, and ${decision.reason}`;
        }
    }
    else {
        if (project.fault)
            notes.push((0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .noteOf */ .kH)(project.fault, 'warning'));
        decision =
            spec.kind === 'system' ? byPath(facts.local, reason) : { want: spec, reason, notes: [] };
    }
    return { ...decision, notes: [...notes, ...decision.notes] };
}
function bySetting({ setting, project, named, local, hint }) {
    const { file } = project;
    if (!setting?.start) {
        if (file)
            return byLines(file, project);
        const missing = 'no go.mod or go.work was found';
        if (!local)
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Cannot choose a Go: ${missing}, nor a go on PATH. ${hint}`);
        const message = `Using ${local.toolchain.name} from PATH, since ${missing}. ${hint}`;
        const decision = byPath(local, `it is the go on PATH, and ${missing}`);
        return { ...decision, notes: [{ level: 'warning', message }] };
    }
    const { start, switching, label } = setting;
    const isLocal = start === 'local' && !switching;
    if (isLocal && named && file) {
        return noticeIfOther(byGoLine(file, `${label} is set`), file, label);
    }
    const atStart = start === 'local'
        ? byPath(local, `${label} asks for the go on PATH`)
        : { want: { kind: 'exact', toolchain: (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .published */ .H3)(start) }, reason: label, notes: [] };
    const from = start === 'local' ? byPath(local, label).want.go.toolchain : start;
    const switched = switching && (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .switchFrom */ .XV)(from, file);
    if (switched) {
        return fromChoice({ ...switched, reason: `${switched.reason}, which ${label} allows` });
    }
    const running = start === 'local' ? from : (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .published */ .H3)(from);
    if (file?.go && !builds(running.version, file)) {
        const why = switching ? `; ${file.name} sets toolchain default` : '';
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${file.name} requires go >= ${file.go.value.text} (running go ${running.version.text}; GOTOOLCHAIN=${setting.text}${why}). Use \`gotoolchain: auto\` to get the module's toolchain.`, { file: file.path, line: file.go.line });
    }
    return isLocal && file ? noticeIfOther(atStart, file, label) : atStart;
}
/** Whether a go command of this version accepts the file's go line. */
function builds(toolchain, file) {
    return !file.go || !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(toolchain, file.go.value);
}
/** Warnings for the module files whose go line the selected toolchain does not meet. */
function tooOldWarnings(toolchain, facts) {
    const { version, setting, project } = facts;
    const isTooOld = (file) => !builds(toolchain.version, file) &&
        // A mirror that is asked for "1.25" gives its latest patch, which is not known yet.
        !((0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isLanguage */ .lX)(toolchain.version) && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .sameLanguage */ .zf)(toolchain.version, (0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_1__/* .goVersionOf */ .aS)(file)));
    const fileDecided = version ? /^(minimum|module)$/.test(version.spec.kind) : !setting?.start;
    return [project.file ?? [], project.overriding ?? []]
        .flat()
        .filter(isTooOld)
        .map((file) => {
        const orOff = file.kind === 'work' ? ', or set GOWORK=off' : '';
        const advice = fileDecided
            ? `The go command reads ${file.name}, whatever go-version-file says. Set go-version-file to ${file.name}${orOff}.`
            : 'If this job should build it, ask for a newer version, or for minimum.';
        const message = `${file.name} requires go >= ${(0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_1__/* .goVersionOf */ .aS)(file).text}, so ${toolchain.name} cannot build it. ${advice}`;
        return { level: 'warning', message, file: file.path, line: file.go?.line };
    });
}
/** Docker's golang images and setup-go both set GOTOOLCHAIN=local, often unknown to the user. */
function noticeIfOther(decision, file, label) {
    const { want } = decision;
    const got = 'go' in want ? want.go.toolchain : 'toolchain' in want ? want.toolchain : undefined;
    const fromModule = (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleToolchain */ .my)(file).toolchain;
    if (!got || got.name === fromModule.name)
        return decision;
    const verb = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)((0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_1__/* .goVersionOf */ .aS)(file), _go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .GO_1_21 */ .Ni) ? 'gets' : 'selects';
    const message = `${label} gives ${got.name}, while ${file.name} ${verb} ${fromModule.name}. For that one, set \`gotoolchain: auto\`.`;
    return { ...decision, notes: [{ level: 'notice', message }] };
}


/***/ }),

/***/ 3059:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F0: () => (/* binding */ pinCommand),
/* harmony export */   JT: () => (/* binding */ lineSays),
/* harmony export */   Qd: () => (/* binding */ commandBeside),
/* harmony export */   XV: () => (/* binding */ switchFrom),
/* harmony export */   my: () => (/* binding */ moduleToolchain)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_shell_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4907);
/* harmony import */ var _go_platform_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(259);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2054);
/* harmony import */ var _pinned_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5120);
// What a module file's go and toolchain lines select. See go.dev/doc/toolchain.





/** A go command to run beside a module file, as it would be typed in the workspace. */
function commandBeside(file, args) {
    const dir = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file.name);
    return (0,_base_shell_js__WEBPACK_IMPORTED_MODULE_4__/* .commandLine */ .a)(['go', ...(dir === '.' ? [] : ['-C', dir]), ...args], (0,_go_platform_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPlatform */ .ol)().goos);
}
/** The command that sets a module file's toolchain line. */
function pinCommand(file, name) {
    const base = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file.name);
    const isUsual = base === `go.${file.kind}`;
    return commandBeside(file, file.kind === 'work'
        ? ['work', 'edit', `-toolchain=${name}`, ...(isUsual ? [] : [base])]
        : ['get', ...(isUsual ? [] : [`-modfile=${base}`]), `toolchain@${name}`]);
}
/** The reason that one of a module file's lines gives. */
function lineSays(file, line, text) {
    return `${file.name}:${line} says "${text}"`;
}
/** The module's toolchain: what its own lines select, whatever is installed. */
function moduleToolchain(file) {
    const notes = [];
    const note = (level, line, message, more = {}) => notes.push({ level, file: file.path, line, message: `${file.name}: ${message}`, ...more });
    const { go } = file;
    if (file.toolchain) {
        const { value, line } = file.toolchain;
        if (value === 'default' || (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(value.version, _go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .GO_1_21 */ .Ni)) {
            const name = value === 'default' ? value : value.name;
            note('warning', line, `"toolchain ${name}" selects nothing, and go mod tidy removes it.`);
        }
        else if (go && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(value.version, go.value)) {
            const lines = `"toolchain ${value.name}" is older than "go ${go.value.text}"`;
            note('warning', line, `${lines}, so the go line decides. Raise or remove the line.`);
        }
        else {
            const toolchain = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .published */ .H3)(value);
            if ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isLanguage */ .lX)(value.version) && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .suffixOf */ .jT)(value)) {
                const fault = `${value.name} is not a release, so an older go command cannot download it`;
                note('warning', line, `${fault}. Write "toolchain ${toolchain.name}" or a later patch.`);
            }
            const reason = lineSays(file, line, `toolchain ${value.name}`);
            return { toolchain, reason, floor: false, notes };
        }
    }
    if (!go || (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(go.value, _go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .GO_1_21 */ .Ni)) {
        const toolchain = _pinned_js__WEBPACK_IMPORTED_MODULE_3__/* .BASE_RELEASE */ .Y;
        const says = go ? `"go ${go.value.text}" only sets the language` : 'there is no go line';
        const used = `this action's default, Go ${(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .language */ .BH)(toolchain.version).text}, is used`;
        const oldest = go
            ? `To test with Go ${go.value.text} itself, set \`go-version: minimum\`. `
            : '';
        const pin = `To choose a toolchain, run: ${pinCommand(file, toolchain.name)}`;
        note('notice', go?.line, `${says}, so ${used}. ${oldest}${pin}`);
        const where = go ? `${file.name}:${go.line}` : file.name;
        const reason = `${where}: ${says}, and ${toolchain.name} is the pinned release`;
        return { toolchain, reason, floor: true, notes };
    }
    const toolchain = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .release */ ._r)(go.value);
    if ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isLanguage */ .lX)(go.value)) {
        const says = `"go ${go.value.text}" selects ${toolchain.name}, not the latest patch`;
        const later = pinCommand(file, `go${go.value.text}${file.kind === 'work' ? '.N' : ''}`);
        note('notice', go.line, `${says}. To pin a later one, run: ${later}`, { aboutPatch: true });
    }
    const reason = lineSays(file, go.line, `go ${go.value.text}`);
    return { toolchain, reason, floor: true, notes };
}
/**
 * What a go command that starts as `start` switches to under GOTOOLCHAIN=auto, if it switches.
 * It only ever switches to a newer Go, and never under `toolchain default`.
 */
function switchFrom(start, file) {
    if (!file)
        return undefined;
    const { go, toolchain: named } = file;
    let choice;
    let minimum = start.version;
    if (named) {
        const { value, line } = named;
        if (value === 'default')
            return undefined;
        if ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(minimum, value.version)) {
            minimum = value.version;
            const reason = lineSays(file, line, `toolchain ${value.name}`);
            choice = { toolchain: (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .published */ .H3)(value), reason, floor: false, notes: [] };
        }
    }
    if (go && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(minimum, go.value)) {
        const reason = lineSays(file, go.line, `go ${go.value.text}`);
        choice = { toolchain: (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .release */ ._r)(go.value), reason, floor: true, notes: [] };
    }
    return choice;
}


/***/ }),

/***/ 5120:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ BASE_RELEASE),
/* harmony export */   u: () => (/* binding */ pinnedRelease)
/* harmony export */ });
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2054);

/** The release that stands in where a module names none. */
const BASE_RELEASE = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .release */ ._r)((0,_go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .version */ .rE)('1.26.8'));
/** One release of each family. Being fixed, they keep a job's toolchain independent of the date. */
const PINNED = [BASE_RELEASE, (0,_go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .release */ ._r)((0,_go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .version */ .rE)('1.27.3'))];
/** The pinned release of a version's family, if there is one. */
function pinnedRelease(v) {
    return PINNED.find((pinned) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .sameLanguage */ .zf)(pinned.version, v));
}


/***/ }),

/***/ 4048:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JP: () => (/* binding */ NoReleaseList),
/* harmony export */   L8: () => (/* binding */ whatExists),
/* harmony export */   Nf: () => (/* binding */ latestByFamily),
/* harmony export */   hd: () => (/* binding */ resolve)
/* harmony export */ });
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8011);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9039);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2054);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7184);
// From a request to one toolchain, by what is installed and what has been released.





/** No source gave a list of releases. */
class NoReleaseList extends _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
}
/** The newest stable release of each family, newest first. */
function latestByFamily(releases) {
    const stable = releases
        .filter((t) => !t.version.kind && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .suffixOf */ .jT)(t))
        .sort((a, b) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .compare */ .UD)(b.version, a.version));
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(stable, (t) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .language */ .BH)(t.version).text).values()].map(([first]) => first);
}
/** A sentence that lists releases, for an error about a version that does not exist. */
function whatExists(releases) {
    const names = latestByFamily(releases).map(({ name }) => name);
    return names.length > 0
        ? `The newest release of each family is: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shortList */ .pg)(names, 8)}.`
        : 'No stable release is listed for this platform.';
}
/** Resolves a request. Only ranges, keywords and check-latest need the release list. */
async function resolve(want, checkLatest, catalog, log) {
    /** Applies check-latest. There is a toolchain to use already, so a failure is only a warning. */
    const checkForLater = async (have, pick) => {
        if (!checkLatest)
            return have;
        try {
            const latest = pick(await catalog.releases(hasBestMatch(pick)));
            if (!latest || !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(have.toolchain.version, latest.version)) {
                return { ...have, listed: true };
            }
            return { toolchain: latest, how: 'check-latest found this later release', listed: true };
        }
        catch (error) {
            if (!(error instanceof NoReleaseList))
                throw error;
            const message = `check-latest: staying with ${have.toolchain.name}. ${error.message}`;
            log.note({ level: 'warning', message });
            return have;
        }
    };
    const released = async (pick, what, how) => {
        const list = await catalog.releases(hasBestMatch(pick));
        const toolchain = pick(list);
        if (toolchain)
            return { toolchain, how, listed: true };
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`No release of Go for this platform matches ${what}. ${whatExists(list)}`);
    };
    switch (want.kind) {
        case 'local':
            return { toolchain: want.go.toolchain, local: want.go };
        case 'exact':
            return { toolchain: want.toolchain, spelling: want.spelling };
        case 'floor': {
            const { toolchain } = want;
            const inFamily = (t) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .sameLanguage */ .zf)(t.version, toolchain.version) && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .suffixOf */ .jT)(t);
            return checkForLater({ toolchain }, (list) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .newest */ .BP)(list.filter(inFamily)));
        }
        case 'unreleased': {
            const exists = await catalog.releases().then(whatExists, () => 'Ask for one, or for stable.');
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`Only releases can be installed, and ${want.name} is not one. ${exists}`);
        }
        case 'stable':
        case 'oldstable': {
            const pick = (list) => latestByFamily(list)[want.kind === 'stable' ? 0 : 1];
            return released(pick, want.kind, `this is the ${want.kind} release in the release list`);
        }
        case 'range': {
            const { range, spelling } = want;
            const pick = (list) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .newest */ .BP)(list.filter((t) => semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default()((0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .toSemver */ .Ud)(t), range)));
            const installed = pick(catalog.installed());
            if (installed) {
                return checkForLater({ toolchain: installed, how: 'this is the newest match installed' }, pick);
            }
            try {
                return await released(pick, range, 'this is the newest match released');
            }
            catch (error) {
                const family = spelling && catalog.takesSpelling && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .parseToolchain */ .HC)(`go${spelling}`);
                if (!(error instanceof NoReleaseList) || !family)
                    throw error;
                return { toolchain: family, spelling, how: 'the mirror decides which patch that is' };
            }
        }
    }
}
/** A module proxy lacks some releases before 1.21, so a match among those may not be the best. */
function hasBestMatch(pick) {
    return (list) => {
        const best = pick(list);
        return best !== undefined && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(best.version, _go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .GO_1_21 */ .Ni);
    };
}


/***/ }),

/***/ 1146:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  L: () => (/* binding */ select_select)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __nccwpck_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/go/modfile.ts
var modfile = __nccwpck_require__(4380);
// EXTERNAL MODULE: ./src/go/version.ts
var go_version = __nccwpck_require__(2054);
// EXTERNAL MODULE: ./src/config/names.ts
var names = __nccwpck_require__(6234);
// EXTERNAL MODULE: ./src/select/decide.ts
var decide = __nccwpck_require__(5182);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/go/find.ts
var find = __nccwpck_require__(827);
// EXTERNAL MODULE: ./src/go/modules.ts
var modules = __nccwpck_require__(43);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __nccwpck_require__(7184);
// EXTERNAL MODULE: ./src/select/lines.ts
var lines = __nccwpck_require__(3059);
;// CONCATENATED MODULE: ./src/select/project.ts
// Finding the module file that decides the toolchain.










/** Reads the module file that go-version-file names, else the one above, else those below. */
function readProject(context, named) {
    const { dir, workspace, settings } = context;
    const read = (0,collections/* memoize */.Bj)((file) => {
        try {
            return (0,modfile/* readModuleFile */.LI)(file, workspace);
        }
        catch (error) {
            if (error instanceof base_error/* UserError */.yo)
                return error;
            throw error;
        }
    });
    const gowork = settings.get('GOWORK');
    const above = (0,find/* findGoWork */.p)(dir, gowork) ?? (0,find/* findGoMod */.I)(dir);
    const governing = above === undefined ? undefined : read(above);
    const direct = named === undefined ? governing : read(named);
    const found = direct === undefined
        ? searchBelow(context, read)
        : { ...(direct instanceof base_error/* UserError */.yo ? { fault: direct } : { file: direct }), warnings: [] };
    const { file } = found;
    // The go command ignores go-version-file, in the working directory and beside that file alike.
    const others = (named === undefined ? [] : (0,collections/* unique */.Am)([above, (0,find/* findGoWork */.p)(external_node_path_default().dirname(named), gowork)])).flatMap((other) => (other === undefined || other === named ? [] : read(other)));
    const overriding = others.filter((other) => !(other instanceof base_error/* UserError */.yo));
    return {
        ...found,
        governing: governing instanceof base_error/* UserError */.yo ? 'invalid' : governing,
        overriding,
        module: (file?.kind === 'work' && memberAt(dir, file, read)) || file,
        warnings: [
            ...found.warnings,
            ...others.filter((other) => other instanceof base_error/* UserError */.yo).map((e) => (0,base_error/* noteOf */.kH)(e, 'warning')),
            ...[file ?? [], overriding].flat().flatMap((each) => needsNewerGo(each, read)),
        ],
    };
}
/** The member of a workspace that `dir` is in. */
function memberAt(dir, work, read) {
    const goMod = (0,find/* findGoMod */.I)(dir);
    const member = goMod === undefined ? undefined : read(goMod);
    if (!member || member instanceof base_error/* UserError */.yo)
        return undefined;
    return work.uses.includes(member.dir) || (0,files/* within */.ux)(work.dir, member.dir) ? member : undefined;
}
function searchBelow(context, read) {
    const results = (0,modules/* ownModuleFiles */.mF)(context)
        .filter((file) => context.settings.get('GOWORK') !== 'off' || file.endsWith('.mod'))
        .map(read);
    const warnings = results
        .filter((result) => result instanceof base_error/* UserError */.yo)
        .map((error) => ({ ...(0,base_error/* noteOf */.kH)(error, 'warning'), message: `Skipping ${error.message}` }));
    const files = results.filter((result) => !(result instanceof base_error/* UserError */.yo));
    const members = new Set(files.flatMap((file) => file.uses));
    const candidates = files
        .filter((file) => file.kind === 'work' || !members.has(file.dir))
        .map((file) => ({ file, toolchain: (0,lines/* moduleToolchain */.my)(file).toolchain }));
    // A file whose lines name a toolchain outranks one that merely gets the pinned release.
    const named = candidates.filter(({ file }) => selectsForItself(file));
    const ranked = (named.length > 0 ? named : candidates).toSorted((a, b) => (0,go_version/* compare */.UD)(b.toolchain.version, a.toolchain.version));
    const project = { file: ranked[0]?.file, warnings };
    if ((0,collections/* unique */.Am)(ranked.map(({ toolchain }) => toolchain.name)).length > 1) {
        const list = ranked.map(({ file, toolchain }) => `${file.name} (${toolchain.name})`);
        project.disagreement = {
            level: 'notice',
            message: `These files select different toolchains, so the newest is used: ${(0,words/* shortList */.pg)(list, 10)}. Set working-directory to choose one.`,
        };
    }
    return project;
}
function selectsForItself(file) {
    return !(0,lines/* moduleToolchain */.my)(file).floor || !(0,go_version/* older */.$L)((0,modfile/* goVersionOf */.aS)(file), go_version/* GO_1_21 */.Ni);
}
/** The go command refuses to build while a member or replacement needs a newer Go. */
function needsNewerGo(file, read) {
    const declared = (0,modfile/* goVersionOf */.aS)(file);
    return (0,collections/* unique */.Am)([...file.uses, ...file.replacements]).flatMap((dir) => {
        const goMod = external_node_path_default().join(dir, 'go.mod');
        const other = (0,files/* isFile */.fo)(goMod) ? read(goMod) : undefined;
        if (other instanceof base_error/* UserError */.yo)
            return [(0,base_error/* noteOf */.kH)(other, 'warning')];
        if (!other?.go || (0,go_version/* older */.$L)(other.go.value, go_version/* GO_1_21 */.Ni) || !(0,go_version/* older */.$L)(declared, other.go.value))
            return [];
        const needs = other.go.value.text;
        const command = file.uses.includes(dir)
            ? ['work', 'use', (0,files/* relative */.V8)(file.dir, dir)]
            : [file.kind, 'edit', `-go=${needs}`, external_node_path_default().basename(file.path)];
        const message = `${other.name} needs go ${needs}, but ${file.name} has go ${declared.text}. Run: ${(0,lines/* commandBeside */.Qd)(file, command)}`;
        return [{ level: 'warning', message, file: other.path, line: other.go.line }];
    });
}

// EXTERNAL MODULE: ./src/select/resolve.ts
var resolve = __nccwpck_require__(4048);
;// CONCATENATED MODULE: ./src/select/setting.ts
// The GOTOOLCHAIN setting: reading the user's, and deciding what later steps get.




/** Parses the `gotoolchain` input if there is one, else the value that Go's own settings have. */
function parseSetting(input, inherited) {
    const given = input || inherited;
    if (!given)
        return undefined;
    const text = given.replace(/(?<=^|\+)(auto|path|local)(?=$|\+)/gi, (word) => word.toLowerCase());
    const label = input ? `gotoolchain: ${text}` : `GOTOOLCHAIN=${text}`;
    const setting = { text, label, fromInput: input !== '' };
    if (text === 'auto')
        return { ...setting, switching: 'auto' };
    if (text === 'path')
        return { ...setting, start: 'local', switching: 'path' };
    const [first = '', switching, ...rest] = text.split('+');
    const start = first === 'local' ? first : (0,go_version/* parseToolchain */.HC)(first);
    const known = switching === undefined || switching === 'auto' || switching === 'path';
    if (!start || !known || rest.length > 0 || /\s/.test(text)) {
        throw new base_error/* UserError */.yo(`${input ? 'gotoolchain' : 'GOTOOLCHAIN'} is ${(0,words/* quote */.hD)(given)}. Use auto, path, local or a name like go1.24.3; the last two may end in +auto or +path.`);
    }
    return { ...setting, start, switching };
}
/**
 * The GOTOOLCHAIN that makes later steps run `toolchain`. There is none if Go's default does that
 * already, so that `go install tool@latest` can still switch to the newer Go that a tool needs.
 */
function settingToExport(toolchain, selection) {
    const { setting, explicit, governing } = selection;
    if (governing === 'invalid' || switchFrom(toolchain, governing))
        return 'local';
    if (!setting && !explicit)
        return undefined;
    return setting?.switching ?? 'local';
}

// EXTERNAL MODULE: ./src/select/spec.ts
var spec = __nccwpck_require__(9065);
;// CONCATENATED MODULE: ./src/select/select.ts
// Selection from end to end: gather the facts, decide, resolve.











/** Selects the toolchain and says why. It may ask for the release list, but downloads no toolchain. */
async function select_select(options, context, catalog) {
    const { log } = context;
    const facts = await gather(options, context);
    const { version, setting, project } = facts;
    const { want, notes, ...decision } = (0,decide/* decide */.LD)(facts);
    const pathOnly = !version && setting?.switching === 'path';
    const resolved = await (0,resolve/* resolve */.hd)(want, options.checkLatest && !pathOnly, catalog, log);
    const { toolchain, how } = resolved;
    const { file, governing, module } = project;
    // Advice on getting a later patch is of no use when check-latest has just found one.
    const raised = want.kind === 'floor' && how !== undefined;
    for (const note of notes)
        if (!(raised && note.aboutPatch))
            log.note(note);
    for (const note of (0,decide/* tooOldWarnings */.rE)(toolchain, facts))
        log.note(note);
    if (options.outdated !== 'off') {
        const { checkOutdated } = await __nccwpck_require__.e(/* import() */ 114).then(__nccwpck_require__.bind(__nccwpck_require__, 2114));
        const byLines = version ? version.spec.kind === 'module' : !setting?.start;
        await checkOutdated(toolchain, byLines ? file : undefined, options.outdated, catalog, context);
    }
    const reason = `${decision.reason}${how ? `; ${how}` : ''}`.replace(/\p{Cc}/gu, ' ');
    log.info(`Selected ${toolchain.name}: ${reason}${patchRemark(want, resolved, options, context)}`);
    return {
        ...resolved,
        reason,
        language: (0,go_version/* language */.BH)(module ? (0,modfile/* goVersionOf */.aS)(module) : toolchain.version),
        explicit: version !== undefined,
        pathOnly,
        setting,
        file,
        governing,
    };
}
/** Says that a toolchain is a .0 release, unless the release list has just shown no later patch. */
function patchRemark({ kind }, { toolchain, listed }, { checkLatest }, context) {
    if (toolchain.version.patch !== '0' || (0,go_version/* suffixOf */.jT)(toolchain) || listed)
        return '';
    const option = (0,names/* optionName */.f)(context, 'check-latest', context.frontend === 'action' ? 'true' : '');
    const helps = !checkLatest && (kind === 'floor' || kind === 'range');
    return `. This first release lacks any later security patches${helps ? `; for those, set ${option}` : ''}.`;
}
const MODULE_FILE = /\.(mod|work)$/i;
/** A go-version that names a file. */
const FILE_NAME = /\.(mod|work|go-version|tool-versions|toml)$/i;
async function gather(options, context) {
    const { workspace, dir, settings, local, log } = context;
    const isFileName = FILE_NAME.test(options.goVersion);
    const goVersion = isFileName ? '' : options.goVersion;
    const goVersionFile = isFileName ? options.goVersion : options.goVersionFile;
    const warnOfBoth = () => {
        const message = 'Both go-version and go-version-file are set. go-version decides.';
        log.note({ level: 'warning', message });
    };
    if (isFileName && options.goVersionFile)
        warnOfBoth();
    let version;
    let named;
    if (goVersion) {
        version = {
            spec: (0,spec/* parseSpecInput */.d)(goVersion, 'go-version'),
            reason: `go-version is ${goVersion}`,
        };
        // With minimum and module, a module file says which go line is meant.
        const needsFile = version.spec.kind === 'minimum' || version.spec.kind === 'module';
        if (goVersionFile && !(needsFile && MODULE_FILE.test(goVersionFile)))
            warnOfBoth();
    }
    if (goVersionFile) {
        const from = context.frontend === 'command' ? context.cwd : workspace;
        const file = locate(external_node_path_default().resolve(from, goVersionFile));
        const input = isFileName ? 'go-version' : 'go-version-file';
        if (!version)
            checkVersionFile(file, goVersionFile, input, context);
        if (MODULE_FILE.test(file)) {
            named = file;
        }
        else if (!version) {
            const name = (0,files/* relative */.V8)(workspace, file);
            const { parseVersionFile } = await Promise.all(/* import() */[__nccwpck_require__.e(292), __nccwpck_require__.e(38)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5038));
            const { text, spec } = parseVersionFile((0,files/* readBytes */.io)(file, name), name);
            version = { spec, reason: `${name} says ${text}` };
        }
    }
    return {
        version,
        setting: parseSetting(options.gotoolchain, settings.chosen('GOTOOLCHAIN')),
        project: readProject(context, named),
        named: named !== undefined,
        local,
        hint: (0,files/* entriesOf */.Mc)(dir).length === 0
            ? 'The directory is empty: run actions/checkout before this step.'
            : 'Set working-directory to the module, or set go-version.',
    };
}
/**
 * A file's path, spelled as the workspace's is. A file that is itself a link keeps its own name and
 * directory: the name tells its format, and the go command reads its relative paths from there.
 */
function locate(file) {
    const inRealDir = external_node_path_default().join((0,files/* realPath */.Ye)(external_node_path_default().dirname(file)), external_node_path_default().basename(file));
    const real = (0,files/* realPath */.Ye)(inRealDir);
    return real.toLowerCase() === inRealDir.toLowerCase() ? real : inRealDir;
}
/** Explains the usual ways for go-version-file to name no file. */
function checkVersionFile(file, given, input, { workspace, dir }) {
    if ((0,files/* stat */.w6)(file))
        return;
    const below = external_node_path_default().resolve(dir, given);
    let remedy = 'Check the path, and that the repository is checked out first.';
    if (/^(go|v)?\d+\.\d/.test(given))
        remedy = 'Give a version as go-version.';
    if ((0,files/* stat */.w6)(below)) {
        remedy = `The path does not start at working-directory: write ${(0,files/* relative */.V8)(workspace, below)}.`;
    }
    throw new base_error/* UserError */.yo(`${input}: ${(0,files/* relative */.V8)(workspace, file)} does not exist. ${remedy}`);
}


/***/ }),

/***/ 9065:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parseSpec),
/* harmony export */   d: () => (/* binding */ parseSpecInput)
/* harmony export */ });
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4737);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9039);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2054);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7184);
// The forms that go-version takes.




const MAX_SPEC = 256;
/** Parses a version, a range or a keyword. `origin` is the input or file that it came from. */
function parseSpec(text, origin) {
    const keyword = text.toLowerCase();
    if (keyword === 'stable' || keyword === 'latest')
        return { kind: 'stable' };
    if (keyword === 'oldstable' || keyword === 'minimum' || keyword === 'module') {
        return { kind: keyword };
    }
    if (text.length <= MAX_SPEC && !/[\r\n]/.test(text)) {
        const bare = text.replace(/^=?\s*v?/, '');
        const toolchain = /^[\w.+-]+$/.test(bare) ? exactly(bare) : undefined;
        if (toolchain)
            return { kind: 'exact', toolchain, spelling: bare.replace(/^go/, '') };
        if (text && semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0___default()(text)) {
            return { kind: 'range', range: text, spelling: /^\d+\.\d+$/.exec(bare)?.[0] };
        }
    }
    if (/^(go)?tip$|^master$/.test(keyword))
        return { kind: 'unreleased', name: text };
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${origin}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(text)} is not a Go version. ${remedyFor(keyword)}`);
}
function remedyFor(text) {
    if (/\.(mod|work)$/.test(text))
        return 'Name a file with go-version-file, or use module.';
    if (text.startsWith('$'))
        return 'No shell reads this. In a workflow, write ${{ env.NAME }}.';
    if (/^\[|^array$|,/.test(text))
        return 'Give one version. For several, use a matrix.';
    return 'Use a release (1.25.3, 1.26rc1), a range (1.25, ^1.24), stable, oldstable, minimum or module.';
}
function exactly(text) {
    const isGoName = text.startsWith('go') || /^\d+\.\d+(alpha|beta|rc)\d/.test(text);
    if (!isGoName)
        return (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .fromSemver */ .pe)(text);
    const toolchain = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .parseToolchain */ .HC)(`go${text.replace(/^go/, '')}`);
    return toolchain && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .published */ .H3)(toolchain);
}
/** Parses a workflow's input, where YAML may have read an unquoted 1.20 as the number 1.2. */
function parseSpecInput(text, input) {
    if (/^1\.[123]$/.test(text)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${input} is ${text}, which is how YAML reads an unquoted ${text}0. Quote it: '${text}0'. For Go ${text} itself, write ${text}.x.`);
    }
    return parseSpec(text, input);
}


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 6466:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");

/***/ }),

/***/ 6193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:string_decoder");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 3106:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("zlib");

/***/ }),

/***/ 8909:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { Argument } = __nccwpck_require__(9154);
const { Command } = __nccwpck_require__(4348);
const { CommanderError, InvalidArgumentError } = __nccwpck_require__(1135);
const { Help } = __nccwpck_require__(9754);
const { Option } = __nccwpck_require__(5240);

exports.DM = new Command();

exports.gu = (name) => new Command(name);
exports.Ww = (flags, description) => new Option(flags, description);
exports.er = (name, description) => new Argument(name, description);

/**
 * Expose classes
 */

exports.uB = Command;
exports.c$ = Option;
exports.ef = Argument;
exports._V = Help;

exports.b7 = CommanderError;
exports.Di = InvalidArgumentError;
exports.a2 = InvalidArgumentError; // Deprecated


/***/ }),

/***/ 9154:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { InvalidArgumentError } = __nccwpck_require__(1135);

class Argument {
  /**
   * Initialize a new command argument with the given name and description.
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @param {string} name
   * @param {string} [description]
   */

  constructor(name, description) {
    this.description = description || '';
    this.variadic = false;
    this.parseArg = undefined;
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.argChoices = undefined;

    switch (name[0]) {
      case '<': // e.g. <required>
        this.required = true;
        this._name = name.slice(1, -1);
        break;
      case '[': // e.g. [optional]
        this.required = false;
        this._name = name.slice(1, -1);
        break;
      default:
        this.required = true;
        this._name = name;
        break;
    }

    if (this._name.endsWith('...')) {
      this.variadic = true;
      this._name = this._name.slice(0, -3);
    }
  }

  /**
   * Return argument name.
   *
   * @return {string}
   */

  name() {
    return this._name;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Argument}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Set the custom handler for processing CLI command arguments into argument values.
   *
   * @param {Function} [fn]
   * @return {Argument}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Only allow argument value to be one of choices.
   *
   * @param {string[]} values
   * @return {Argument}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Make argument required.
   *
   * @returns {Argument}
   */
  argRequired() {
    this.required = true;
    return this;
  }

  /**
   * Make argument optional.
   *
   * @returns {Argument}
   */
  argOptional() {
    this.required = false;
    return this;
  }
}

/**
 * Takes an argument and returns its human readable equivalent for help usage.
 *
 * @param {Argument} arg
 * @return {string}
 * @private
 */

function humanReadableArgName(arg) {
  const nameOutput = arg.name() + (arg.variadic === true ? '...' : '');

  return arg.required ? '<' + nameOutput + '>' : '[' + nameOutput + ']';
}

exports.Argument = Argument;
exports.humanReadableArgName = humanReadableArgName;


/***/ }),

/***/ 4348:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const EventEmitter = (__nccwpck_require__(8474).EventEmitter);
const childProcess = __nccwpck_require__(1421);
const path = __nccwpck_require__(6760);
const fs = __nccwpck_require__(3024);
const process = __nccwpck_require__(1708);

const { Argument, humanReadableArgName } = __nccwpck_require__(9154);
const { CommanderError } = __nccwpck_require__(1135);
const { Help, stripColor } = __nccwpck_require__(9754);
const { Option, DualOptions } = __nccwpck_require__(5240);
const { suggestSimilar } = __nccwpck_require__(5030);

class Command extends EventEmitter {
  /**
   * Initialize a new `Command`.
   *
   * @param {string} [name]
   */

  constructor(name) {
    super();
    /** @type {Command[]} */
    this.commands = [];
    /** @type {Option[]} */
    this.options = [];
    this.parent = null;
    this._allowUnknownOption = false;
    this._allowExcessArguments = false;
    /** @type {Argument[]} */
    this.registeredArguments = [];
    this._args = this.registeredArguments; // deprecated old name
    /** @type {string[]} */
    this.args = []; // cli args with options removed
    this.rawArgs = [];
    this.processedArgs = []; // like .args but after custom processing and collecting variadic
    this._scriptPath = null;
    this._name = name || '';
    this._optionValues = {};
    this._optionValueSources = {}; // default, env, cli etc
    this._storeOptionsAsProperties = false;
    this._actionHandler = null;
    this._executableHandler = false;
    this._executableFile = null; // custom name for executable
    this._executableDir = null; // custom search directory for subcommands
    this._defaultCommandName = null;
    this._exitCallback = null;
    this._aliases = [];
    this._combineFlagAndOptionalValue = true;
    this._description = '';
    this._summary = '';
    this._argsDescription = undefined; // legacy
    this._enablePositionalOptions = false;
    this._passThroughOptions = false;
    this._lifeCycleHooks = {}; // a hash of arrays
    /** @type {(boolean | string)} */
    this._showHelpAfterError = false;
    this._showSuggestionAfterError = true;
    this._savedState = null; // used in save/restoreStateBeforeParse

    // see configureOutput() for docs
    this._outputConfiguration = {
      writeOut: (str) => process.stdout.write(str),
      writeErr: (str) => process.stderr.write(str),
      outputError: (str, write) => write(str),
      getOutHelpWidth: () =>
        process.stdout.isTTY ? process.stdout.columns : undefined,
      getErrHelpWidth: () =>
        process.stderr.isTTY ? process.stderr.columns : undefined,
      getOutHasColors: () =>
        useColor() ?? (process.stdout.isTTY && process.stdout.hasColors?.()),
      getErrHasColors: () =>
        useColor() ?? (process.stderr.isTTY && process.stderr.hasColors?.()),
      stripColor: (str) => stripColor(str),
    };

    this._hidden = false;
    /** @type {(Option | null | undefined)} */
    this._helpOption = undefined; // Lazy created on demand. May be null if help option is disabled.
    this._addImplicitHelpCommand = undefined; // undecided whether true or false yet, not inherited
    /** @type {Command} */
    this._helpCommand = undefined; // lazy initialised, inherited
    this._helpConfiguration = {};
    /** @type {string | undefined} */
    this._helpGroupHeading = undefined; // soft initialised when added to parent
    /** @type {string | undefined} */
    this._defaultCommandGroup = undefined;
    /** @type {string | undefined} */
    this._defaultOptionGroup = undefined;
  }

  /**
   * Copy settings that are useful to have in common across root command and subcommands.
   *
   * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
   *
   * @param {Command} sourceCommand
   * @return {Command} `this` command for chaining
   */
  copyInheritedSettings(sourceCommand) {
    this._outputConfiguration = sourceCommand._outputConfiguration;
    this._helpOption = sourceCommand._helpOption;
    this._helpCommand = sourceCommand._helpCommand;
    this._helpConfiguration = sourceCommand._helpConfiguration;
    this._exitCallback = sourceCommand._exitCallback;
    this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
    this._combineFlagAndOptionalValue =
      sourceCommand._combineFlagAndOptionalValue;
    this._allowExcessArguments = sourceCommand._allowExcessArguments;
    this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
    this._showHelpAfterError = sourceCommand._showHelpAfterError;
    this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;

    return this;
  }

  /**
   * @returns {Command[]}
   * @private
   */

  _getCommandAndAncestors() {
    const result = [];
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let command = this; command; command = command.parent) {
      result.push(command);
    }
    return result;
  }

  /**
   * Define a command.
   *
   * There are two styles of command: pay attention to where to put the description.
   *
   * @example
   * // Command implemented using action handler (description is supplied separately to `.command`)
   * program
   *   .command('clone <source> [destination]')
   *   .description('clone a repository into a newly created directory')
   *   .action((source, destination) => {
   *     console.log('clone command called');
   *   });
   *
   * // Command implemented using separate executable file (description is second parameter to `.command`)
   * program
   *   .command('start <service>', 'start named service')
   *   .command('stop [service]', 'stop named service, or all if no name supplied');
   *
   * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
   * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
   * @param {object} [execOpts] - configuration options (for executable)
   * @return {Command} returns new command for action handler, or `this` for executable command
   */

  command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
    let desc = actionOptsOrExecDesc;
    let opts = execOpts;
    if (typeof desc === 'object' && desc !== null) {
      opts = desc;
      desc = null;
    }
    opts = opts || {};
    const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);

    const cmd = this.createCommand(name);
    if (desc) {
      cmd.description(desc);
      cmd._executableHandler = true;
    }
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    cmd._hidden = !!(opts.noHelp || opts.hidden); // noHelp is deprecated old name for hidden
    cmd._executableFile = opts.executableFile || null; // Custom name for executable file, set missing to null to match constructor
    if (args) cmd.arguments(args);
    this._registerCommand(cmd);
    cmd.parent = this;
    cmd.copyInheritedSettings(this);

    if (desc) return this;
    return cmd;
  }

  /**
   * Factory routine to create a new unattached command.
   *
   * See .command() for creating an attached subcommand, which uses this routine to
   * create the command. You can override createCommand to customise subcommands.
   *
   * @param {string} [name]
   * @return {Command} new command
   */

  createCommand(name) {
    return new Command(name);
  }

  /**
   * You can customise the help with a subclass of Help by overriding createHelp,
   * or by overriding Help properties using configureHelp().
   *
   * @return {Help}
   */

  createHelp() {
    return Object.assign(new Help(), this.configureHelp());
  }

  /**
   * You can customise the help by overriding Help properties using configureHelp(),
   * or with a subclass of Help by overriding createHelp().
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureHelp(configuration) {
    if (configuration === undefined) return this._helpConfiguration;

    this._helpConfiguration = configuration;
    return this;
  }

  /**
   * The default output goes to stdout and stderr. You can customise this for special
   * applications. You can also customise the display of errors by overriding outputError.
   *
   * The configuration properties are all functions:
   *
   *     // change how output being written, defaults to stdout and stderr
   *     writeOut(str)
   *     writeErr(str)
   *     // change how output being written for errors, defaults to writeErr
   *     outputError(str, write) // used for displaying errors and not used for displaying help
   *     // specify width for wrapping help
   *     getOutHelpWidth()
   *     getErrHelpWidth()
   *     // color support, currently only used with Help
   *     getOutHasColors()
   *     getErrHasColors()
   *     stripColor() // used to remove ANSI escape codes if output does not have colors
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureOutput(configuration) {
    if (configuration === undefined) return this._outputConfiguration;

    this._outputConfiguration = {
      ...this._outputConfiguration,
      ...configuration,
    };
    return this;
  }

  /**
   * Display the help or a custom message after an error occurs.
   *
   * @param {(boolean|string)} [displayHelp]
   * @return {Command} `this` command for chaining
   */
  showHelpAfterError(displayHelp = true) {
    if (typeof displayHelp !== 'string') displayHelp = !!displayHelp;
    this._showHelpAfterError = displayHelp;
    return this;
  }

  /**
   * Display suggestion of similar commands for unknown commands, or options for unknown options.
   *
   * @param {boolean} [displaySuggestion]
   * @return {Command} `this` command for chaining
   */
  showSuggestionAfterError(displaySuggestion = true) {
    this._showSuggestionAfterError = !!displaySuggestion;
    return this;
  }

  /**
   * Add a prepared subcommand.
   *
   * See .command() for creating an attached subcommand which inherits settings from its parent.
   *
   * @param {Command} cmd - new subcommand
   * @param {object} [opts] - configuration options
   * @return {Command} `this` command for chaining
   */

  addCommand(cmd, opts) {
    if (!cmd._name) {
      throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
    }

    opts = opts || {};
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    if (opts.noHelp || opts.hidden) cmd._hidden = true; // modifying passed command due to existing implementation

    this._registerCommand(cmd);
    cmd.parent = this;
    cmd._checkForBrokenPassThrough();

    return this;
  }

  /**
   * Factory routine to create a new unattached argument.
   *
   * See .argument() for creating an attached argument, which uses this routine to
   * create the argument. You can override createArgument to return a custom argument.
   *
   * @param {string} name
   * @param {string} [description]
   * @return {Argument} new argument
   */

  createArgument(name, description) {
    return new Argument(name, description);
  }

  /**
   * Define argument syntax for command.
   *
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @example
   * program.argument('<input-file>');
   * program.argument('[output-file]');
   *
   * @param {string} name
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom argument processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */
  argument(name, description, parseArg, defaultValue) {
    const argument = this.createArgument(name, description);
    if (typeof parseArg === 'function') {
      argument.default(defaultValue).argParser(parseArg);
    } else {
      argument.default(parseArg);
    }
    this.addArgument(argument);
    return this;
  }

  /**
   * Define argument syntax for command, adding multiple at once (without descriptions).
   *
   * See also .argument().
   *
   * @example
   * program.arguments('<cmd> [env]');
   *
   * @param {string} names
   * @return {Command} `this` command for chaining
   */

  arguments(names) {
    names
      .trim()
      .split(/ +/)
      .forEach((detail) => {
        this.argument(detail);
      });
    return this;
  }

  /**
   * Define argument syntax for command, adding a prepared argument.
   *
   * @param {Argument} argument
   * @return {Command} `this` command for chaining
   */
  addArgument(argument) {
    const previousArgument = this.registeredArguments.slice(-1)[0];
    if (previousArgument?.variadic) {
      throw new Error(
        `only the last argument can be variadic '${previousArgument.name()}'`,
      );
    }
    if (
      argument.required &&
      argument.defaultValue !== undefined &&
      argument.parseArg === undefined
    ) {
      throw new Error(
        `a default value for a required argument is never used: '${argument.name()}'`,
      );
    }
    this.registeredArguments.push(argument);
    return this;
  }

  /**
   * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
   *
   * @example
   *    program.helpCommand('help [cmd]');
   *    program.helpCommand('help [cmd]', 'show help');
   *    program.helpCommand(false); // suppress default help command
   *    program.helpCommand(true); // add help command even if no subcommands
   *
   * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
   * @param {string} [description] - custom description
   * @return {Command} `this` command for chaining
   */

  helpCommand(enableOrNameAndArgs, description) {
    if (typeof enableOrNameAndArgs === 'boolean') {
      this._addImplicitHelpCommand = enableOrNameAndArgs;
      if (enableOrNameAndArgs && this._defaultCommandGroup) {
        // make the command to store the group
        this._initCommandGroup(this._getHelpCommand());
      }
      return this;
    }

    const nameAndArgs = enableOrNameAndArgs ?? 'help [command]';
    const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
    const helpDescription = description ?? 'display help for command';

    const helpCommand = this.createCommand(helpName);
    helpCommand.helpOption(false);
    if (helpArgs) helpCommand.arguments(helpArgs);
    if (helpDescription) helpCommand.description(helpDescription);

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    // init group unless lazy create
    if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);

    return this;
  }

  /**
   * Add prepared custom help command.
   *
   * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
   * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
   * @return {Command} `this` command for chaining
   */
  addHelpCommand(helpCommand, deprecatedDescription) {
    // If not passed an object, call through to helpCommand for backwards compatibility,
    // as addHelpCommand was originally used like helpCommand is now.
    if (typeof helpCommand !== 'object') {
      this.helpCommand(helpCommand, deprecatedDescription);
      return this;
    }

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    this._initCommandGroup(helpCommand);
    return this;
  }

  /**
   * Lazy create help command.
   *
   * @return {(Command|null)}
   * @package
   */
  _getHelpCommand() {
    const hasImplicitHelpCommand =
      this._addImplicitHelpCommand ??
      (this.commands.length &&
        !this._actionHandler &&
        !this._findCommand('help'));

    if (hasImplicitHelpCommand) {
      if (this._helpCommand === undefined) {
        this.helpCommand(undefined, undefined); // use default name and description
      }
      return this._helpCommand;
    }
    return null;
  }

  /**
   * Add hook for life cycle event.
   *
   * @param {string} event
   * @param {Function} listener
   * @return {Command} `this` command for chaining
   */

  hook(event, listener) {
    const allowedValues = ['preSubcommand', 'preAction', 'postAction'];
    if (!allowedValues.includes(event)) {
      throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
    }
    if (this._lifeCycleHooks[event]) {
      this._lifeCycleHooks[event].push(listener);
    } else {
      this._lifeCycleHooks[event] = [listener];
    }
    return this;
  }

  /**
   * Register callback to use as replacement for calling process.exit.
   *
   * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
   * @return {Command} `this` command for chaining
   */

  exitOverride(fn) {
    if (fn) {
      this._exitCallback = fn;
    } else {
      this._exitCallback = (err) => {
        if (err.code !== 'commander.executeSubCommandAsync') {
          throw err;
        } else {
          // Async callback from spawn events, not useful to throw.
        }
      };
    }
    return this;
  }

  /**
   * Call process.exit, and _exitCallback if defined.
   *
   * @param {number} exitCode exit code for using with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   * @return never
   * @private
   */

  _exit(exitCode, code, message) {
    if (this._exitCallback) {
      this._exitCallback(new CommanderError(exitCode, code, message));
      // Expecting this line is not reached.
    }
    process.exit(exitCode);
  }

  /**
   * Register callback `fn` for the command.
   *
   * @example
   * program
   *   .command('serve')
   *   .description('start service')
   *   .action(function() {
   *      // do work here
   *   });
   *
   * @param {Function} fn
   * @return {Command} `this` command for chaining
   */

  action(fn) {
    const listener = (args) => {
      // The .action callback takes an extra parameter which is the command or options.
      const expectedArgsCount = this.registeredArguments.length;
      const actionArgs = args.slice(0, expectedArgsCount);
      if (this._storeOptionsAsProperties) {
        actionArgs[expectedArgsCount] = this; // backwards compatible "options"
      } else {
        actionArgs[expectedArgsCount] = this.opts();
      }
      actionArgs.push(this);

      return fn.apply(this, actionArgs);
    };
    this._actionHandler = listener;
    return this;
  }

  /**
   * Factory routine to create a new unattached option.
   *
   * See .option() for creating an attached option, which uses this routine to
   * create the option. You can override createOption to return a custom option.
   *
   * @param {string} flags
   * @param {string} [description]
   * @return {Option} new option
   */

  createOption(flags, description) {
    return new Option(flags, description);
  }

  /**
   * Wrap parseArgs to catch 'commander.invalidArgument'.
   *
   * @param {(Option | Argument)} target
   * @param {string} value
   * @param {*} previous
   * @param {string} invalidArgumentMessage
   * @private
   */

  _callParseArg(target, value, previous, invalidArgumentMessage) {
    try {
      return target.parseArg(value, previous);
    } catch (err) {
      if (err.code === 'commander.invalidArgument') {
        const message = `${invalidArgumentMessage} ${err.message}`;
        this.error(message, { exitCode: err.exitCode, code: err.code });
      }
      throw err;
    }
  }

  /**
   * Check for option flag conflicts.
   * Register option if no conflicts found, or throw on conflict.
   *
   * @param {Option} option
   * @private
   */

  _registerOption(option) {
    const matchingOption =
      (option.short && this._findOption(option.short)) ||
      (option.long && this._findOption(option.long));
    if (matchingOption) {
      const matchingFlag =
        option.long && this._findOption(option.long)
          ? option.long
          : option.short;
      throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
    }

    this._initOptionGroup(option);
    this.options.push(option);
  }

  /**
   * Check for command name and alias conflicts with existing commands.
   * Register command if no conflicts found, or throw on conflict.
   *
   * @param {Command} command
   * @private
   */

  _registerCommand(command) {
    const knownBy = (cmd) => {
      return [cmd.name()].concat(cmd.aliases());
    };

    const alreadyUsed = knownBy(command).find((name) =>
      this._findCommand(name),
    );
    if (alreadyUsed) {
      const existingCmd = knownBy(this._findCommand(alreadyUsed)).join('|');
      const newCmd = knownBy(command).join('|');
      throw new Error(
        `cannot add command '${newCmd}' as already have command '${existingCmd}'`,
      );
    }

    this._initCommandGroup(command);
    this.commands.push(command);
  }

  /**
   * Add an option.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addOption(option) {
    this._registerOption(option);

    const oname = option.name();
    const name = option.attributeName();

    // store default value
    if (option.negate) {
      // --no-foo is special and defaults foo to true, unless a --foo option is already defined
      const positiveLongFlag = option.long.replace(/^--no-/, '--');
      if (!this._findOption(positiveLongFlag)) {
        this.setOptionValueWithSource(
          name,
          option.defaultValue === undefined ? true : option.defaultValue,
          'default',
        );
      }
    } else if (option.defaultValue !== undefined) {
      this.setOptionValueWithSource(name, option.defaultValue, 'default');
    }

    // handler for cli and env supplied values
    const handleOptionValue = (val, invalidValueMessage, valueSource) => {
      // val is null for optional option used without an optional-argument.
      // val is undefined for boolean and negated option.
      if (val == null && option.presetArg !== undefined) {
        val = option.presetArg;
      }

      // custom processing
      const oldValue = this.getOptionValue(name);
      if (val !== null && option.parseArg) {
        val = this._callParseArg(option, val, oldValue, invalidValueMessage);
      } else if (val !== null && option.variadic) {
        val = option._collectValue(val, oldValue);
      }

      // Fill-in appropriate missing values. Long winded but easy to follow.
      if (val == null) {
        if (option.negate) {
          val = false;
        } else if (option.isBoolean() || option.optional) {
          val = true;
        } else {
          val = ''; // not normal, parseArg might have failed or be a mock function for testing
        }
      }
      this.setOptionValueWithSource(name, val, valueSource);
    };

    this.on('option:' + oname, (val) => {
      const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
      handleOptionValue(val, invalidValueMessage, 'cli');
    });

    if (option.envVar) {
      this.on('optionEnv:' + oname, (val) => {
        const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
        handleOptionValue(val, invalidValueMessage, 'env');
      });
    }

    return this;
  }

  /**
   * Internal implementation shared by .option() and .requiredOption()
   *
   * @return {Command} `this` command for chaining
   * @private
   */
  _optionEx(config, flags, description, fn, defaultValue) {
    if (typeof flags === 'object' && flags instanceof Option) {
      throw new Error(
        'To add an Option object use addOption() instead of option() or requiredOption()',
      );
    }
    const option = this.createOption(flags, description);
    option.makeOptionMandatory(!!config.mandatory);
    if (typeof fn === 'function') {
      option.default(defaultValue).argParser(fn);
    } else if (fn instanceof RegExp) {
      // deprecated
      const regex = fn;
      fn = (val, def) => {
        const m = regex.exec(val);
        return m ? m[0] : def;
      };
      option.default(defaultValue).argParser(fn);
    } else {
      option.default(fn);
    }

    return this.addOption(option);
  }

  /**
   * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
   * option-argument is indicated by `<>` and an optional option-argument by `[]`.
   *
   * See the README for more details, and see also addOption() and requiredOption().
   *
   * @example
   * program
   *     .option('-p, --pepper', 'add pepper')
   *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
   *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
   *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  option(flags, description, parseArg, defaultValue) {
    return this._optionEx({}, flags, description, parseArg, defaultValue);
  }

  /**
   * Add a required option which must have a value after parsing. This usually means
   * the option must be specified on the command line. (Otherwise the same as .option().)
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  requiredOption(flags, description, parseArg, defaultValue) {
    return this._optionEx(
      { mandatory: true },
      flags,
      description,
      parseArg,
      defaultValue,
    );
  }

  /**
   * Alter parsing of short flags with optional values.
   *
   * @example
   * // for `.option('-f,--flag [value]'):
   * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
   * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
   *
   * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
   * @return {Command} `this` command for chaining
   */
  combineFlagAndOptionalValue(combine = true) {
    this._combineFlagAndOptionalValue = !!combine;
    return this;
  }

  /**
   * Allow unknown options on the command line.
   *
   * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
   * @return {Command} `this` command for chaining
   */
  allowUnknownOption(allowUnknown = true) {
    this._allowUnknownOption = !!allowUnknown;
    return this;
  }

  /**
   * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
   *
   * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
   * @return {Command} `this` command for chaining
   */
  allowExcessArguments(allowExcess = true) {
    this._allowExcessArguments = !!allowExcess;
    return this;
  }

  /**
   * Enable positional options. Positional means global options are specified before subcommands which lets
   * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
   * The default behaviour is non-positional and global options may appear anywhere on the command line.
   *
   * @param {boolean} [positional]
   * @return {Command} `this` command for chaining
   */
  enablePositionalOptions(positional = true) {
    this._enablePositionalOptions = !!positional;
    return this;
  }

  /**
   * Pass through options that come after command-arguments rather than treat them as command-options,
   * so actual command-options come before command-arguments. Turning this on for a subcommand requires
   * positional options to have been enabled on the program (parent commands).
   * The default behaviour is non-positional and options may appear before or after command-arguments.
   *
   * @param {boolean} [passThrough] for unknown options.
   * @return {Command} `this` command for chaining
   */
  passThroughOptions(passThrough = true) {
    this._passThroughOptions = !!passThrough;
    this._checkForBrokenPassThrough();
    return this;
  }

  /**
   * @private
   */

  _checkForBrokenPassThrough() {
    if (
      this.parent &&
      this._passThroughOptions &&
      !this.parent._enablePositionalOptions
    ) {
      throw new Error(
        `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`,
      );
    }
  }

  /**
   * Whether to store option values as properties on command object,
   * or store separately (specify false). In both cases the option values can be accessed using .opts().
   *
   * @param {boolean} [storeAsProperties=true]
   * @return {Command} `this` command for chaining
   */

  storeOptionsAsProperties(storeAsProperties = true) {
    if (this.options.length) {
      throw new Error('call .storeOptionsAsProperties() before adding options');
    }
    if (Object.keys(this._optionValues).length) {
      throw new Error(
        'call .storeOptionsAsProperties() before setting option values',
      );
    }
    this._storeOptionsAsProperties = !!storeAsProperties;
    return this;
  }

  /**
   * Retrieve option value.
   *
   * @param {string} key
   * @return {object} value
   */

  getOptionValue(key) {
    if (this._storeOptionsAsProperties) {
      return this[key];
    }
    return this._optionValues[key];
  }

  /**
   * Store option value.
   *
   * @param {string} key
   * @param {object} value
   * @return {Command} `this` command for chaining
   */

  setOptionValue(key, value) {
    return this.setOptionValueWithSource(key, value, undefined);
  }

  /**
   * Store option value and where the value came from.
   *
   * @param {string} key
   * @param {object} value
   * @param {string} source - expected values are default/config/env/cli/implied
   * @return {Command} `this` command for chaining
   */

  setOptionValueWithSource(key, value, source) {
    if (this._storeOptionsAsProperties) {
      this[key] = value;
    } else {
      this._optionValues[key] = value;
    }
    this._optionValueSources[key] = source;
    return this;
  }

  /**
   * Get source of option value.
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSource(key) {
    return this._optionValueSources[key];
  }

  /**
   * Get source of option value. See also .optsWithGlobals().
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSourceWithGlobals(key) {
    // global overwrites local, like optsWithGlobals
    let source;
    this._getCommandAndAncestors().forEach((cmd) => {
      if (cmd.getOptionValueSource(key) !== undefined) {
        source = cmd.getOptionValueSource(key);
      }
    });
    return source;
  }

  /**
   * Get user arguments from implied or explicit arguments.
   * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
   *
   * @private
   */

  _prepareUserArgs(argv, parseOptions) {
    if (argv !== undefined && !Array.isArray(argv)) {
      throw new Error('first parameter to parse must be array or undefined');
    }
    parseOptions = parseOptions || {};

    // auto-detect argument conventions if nothing supplied
    if (argv === undefined && parseOptions.from === undefined) {
      if (process.versions?.electron) {
        parseOptions.from = 'electron';
      }
      // check node specific options for scenarios where user CLI args follow executable without scriptname
      const execArgv = process.execArgv ?? [];
      if (
        execArgv.includes('-e') ||
        execArgv.includes('--eval') ||
        execArgv.includes('-p') ||
        execArgv.includes('--print')
      ) {
        parseOptions.from = 'eval'; // internal usage, not documented
      }
    }

    // default to using process.argv
    if (argv === undefined) {
      argv = process.argv;
    }
    this.rawArgs = argv.slice();

    // extract the user args and scriptPath
    let userArgs;
    switch (parseOptions.from) {
      case undefined:
      case 'node':
        this._scriptPath = argv[1];
        userArgs = argv.slice(2);
        break;
      case 'electron':
        // @ts-ignore: because defaultApp is an unknown property
        if (process.defaultApp) {
          this._scriptPath = argv[1];
          userArgs = argv.slice(2);
        } else {
          userArgs = argv.slice(1);
        }
        break;
      case 'user':
        userArgs = argv.slice(0);
        break;
      case 'eval':
        userArgs = argv.slice(1);
        break;
      default:
        throw new Error(
          `unexpected parse option { from: '${parseOptions.from}' }`,
        );
    }

    // Find default name for program from arguments.
    if (!this._name && this._scriptPath)
      this.nameFromFilename(this._scriptPath);
    this._name = this._name || 'program';

    return userArgs;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Use parseAsync instead of parse if any of your action handlers are async.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * program.parse(); // parse process.argv and auto-detect electron and special node flags
   * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
   * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv] - optional, defaults to process.argv
   * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
   * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
   * @return {Command} `this` command for chaining
   */

  parse(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    this._parseCommand([], userArgs);

    return this;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
   * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
   * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv]
   * @param {object} [parseOptions]
   * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
   * @return {Promise}
   */

  async parseAsync(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    await this._parseCommand([], userArgs);

    return this;
  }

  _prepareForParse() {
    if (this._savedState === null) {
      this.saveStateBeforeParse();
    } else {
      this.restoreStateBeforeParse();
    }
  }

  /**
   * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state saved.
   */
  saveStateBeforeParse() {
    this._savedState = {
      // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
      _name: this._name,
      // option values before parse have default values (including false for negated options)
      // shallow clones
      _optionValues: { ...this._optionValues },
      _optionValueSources: { ...this._optionValueSources },
    };
  }

  /**
   * Restore state before parse for calls after the first.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state restored.
   */
  restoreStateBeforeParse() {
    if (this._storeOptionsAsProperties)
      throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);

    // clear state from _prepareUserArgs
    this._name = this._savedState._name;
    this._scriptPath = null;
    this.rawArgs = [];
    // clear state from setOptionValueWithSource
    this._optionValues = { ...this._savedState._optionValues };
    this._optionValueSources = { ...this._savedState._optionValueSources };
    // clear state from _parseCommand
    this.args = [];
    // clear state from _processArguments
    this.processedArgs = [];
  }

  /**
   * Throw if expected executable is missing. Add lots of help for author.
   *
   * @param {string} executableFile
   * @param {string} executableDir
   * @param {string} subcommandName
   */
  _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
    if (fs.existsSync(executableFile)) return;

    const executableDirMessage = executableDir
      ? `searched for local subcommand relative to directory '${executableDir}'`
      : 'no directory for search for local subcommand, use .executableDir() to supply a custom directory';
    const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
    throw new Error(executableMissing);
  }

  /**
   * Execute a sub-command executable.
   *
   * @private
   */

  _executeSubCommand(subcommand, args) {
    args = args.slice();
    let launchWithNode = false; // Use node for source targets so do not need to get permissions correct, and on Windows.
    const sourceExt = ['.js', '.ts', '.tsx', '.mjs', '.cjs'];

    function findFile(baseDir, baseName) {
      // Look for specified file
      const localBin = path.resolve(baseDir, baseName);
      if (fs.existsSync(localBin)) return localBin;

      // Stop looking if candidate already has an expected extension.
      if (sourceExt.includes(path.extname(baseName))) return undefined;

      // Try all the extensions.
      const foundExt = sourceExt.find((ext) =>
        fs.existsSync(`${localBin}${ext}`),
      );
      if (foundExt) return `${localBin}${foundExt}`;

      return undefined;
    }

    // Not checking for help first. Unlikely to have mandatory and executable, and can't robustly test for help flags in external command.
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // executableFile and executableDir might be full path, or just a name
    let executableFile =
      subcommand._executableFile || `${this._name}-${subcommand._name}`;
    let executableDir = this._executableDir || '';
    if (this._scriptPath) {
      let resolvedScriptPath; // resolve possible symlink for installed npm binary
      try {
        resolvedScriptPath = fs.realpathSync(this._scriptPath);
      } catch {
        resolvedScriptPath = this._scriptPath;
      }
      executableDir = path.resolve(
        path.dirname(resolvedScriptPath),
        executableDir,
      );
    }

    // Look for a local file in preference to a command in PATH.
    if (executableDir) {
      let localFile = findFile(executableDir, executableFile);

      // Legacy search using prefix of script name instead of command name
      if (!localFile && !subcommand._executableFile && this._scriptPath) {
        const legacyName = path.basename(
          this._scriptPath,
          path.extname(this._scriptPath),
        );
        if (legacyName !== this._name) {
          localFile = findFile(
            executableDir,
            `${legacyName}-${subcommand._name}`,
          );
        }
      }
      executableFile = localFile || executableFile;
    }

    launchWithNode = sourceExt.includes(path.extname(executableFile));

    let proc;
    if (process.platform !== 'win32') {
      if (launchWithNode) {
        args.unshift(executableFile);
        // add executable arguments to spawn
        args = incrementNodeInspectorPort(process.execArgv).concat(args);

        proc = childProcess.spawn(process.argv[0], args, { stdio: 'inherit' });
      } else {
        proc = childProcess.spawn(executableFile, args, { stdio: 'inherit' });
      }
    } else {
      this._checkForMissingExecutable(
        executableFile,
        executableDir,
        subcommand._name,
      );
      args.unshift(executableFile);
      // add executable arguments to spawn
      args = incrementNodeInspectorPort(process.execArgv).concat(args);
      proc = childProcess.spawn(process.execPath, args, { stdio: 'inherit' });
    }

    if (!proc.killed) {
      // testing mainly to avoid leak warnings during unit tests with mocked spawn
      const signals = ['SIGUSR1', 'SIGUSR2', 'SIGTERM', 'SIGINT', 'SIGHUP'];
      signals.forEach((signal) => {
        process.on(signal, () => {
          if (proc.killed === false && proc.exitCode === null) {
            // @ts-ignore because signals not typed to known strings
            proc.kill(signal);
          }
        });
      });
    }

    // By default terminate process when spawned process terminates.
    const exitCallback = this._exitCallback;
    proc.on('close', (code) => {
      code = code ?? 1; // code is null if spawned process terminated due to a signal
      if (!exitCallback) {
        process.exit(code);
      } else {
        exitCallback(
          new CommanderError(
            code,
            'commander.executeSubCommandAsync',
            '(close)',
          ),
        );
      }
    });
    proc.on('error', (err) => {
      // @ts-ignore: because err.code is an unknown property
      if (err.code === 'ENOENT') {
        this._checkForMissingExecutable(
          executableFile,
          executableDir,
          subcommand._name,
        );
        // @ts-ignore: because err.code is an unknown property
      } else if (err.code === 'EACCES') {
        throw new Error(`'${executableFile}' not executable`);
      }
      if (!exitCallback) {
        process.exit(1);
      } else {
        const wrappedError = new CommanderError(
          1,
          'commander.executeSubCommandAsync',
          '(error)',
        );
        wrappedError.nestedError = err;
        exitCallback(wrappedError);
      }
    });

    // Store the reference to the child process
    this.runningCommand = proc;
  }

  /**
   * @private
   */

  _dispatchSubcommand(commandName, operands, unknown) {
    const subCommand = this._findCommand(commandName);
    if (!subCommand) this.help({ error: true });

    subCommand._prepareForParse();
    let promiseChain;
    promiseChain = this._chainOrCallSubCommandHook(
      promiseChain,
      subCommand,
      'preSubcommand',
    );
    promiseChain = this._chainOrCall(promiseChain, () => {
      if (subCommand._executableHandler) {
        this._executeSubCommand(subCommand, operands.concat(unknown));
      } else {
        return subCommand._parseCommand(operands, unknown);
      }
    });
    return promiseChain;
  }

  /**
   * Invoke help directly if possible, or dispatch if necessary.
   * e.g. help foo
   *
   * @private
   */

  _dispatchHelpCommand(subcommandName) {
    if (!subcommandName) {
      this.help();
    }
    const subCommand = this._findCommand(subcommandName);
    if (subCommand && !subCommand._executableHandler) {
      subCommand.help();
    }

    // Fallback to parsing the help flag to invoke the help.
    return this._dispatchSubcommand(
      subcommandName,
      [],
      [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? '--help'],
    );
  }

  /**
   * Check this.args against expected this.registeredArguments.
   *
   * @private
   */

  _checkNumberOfArguments() {
    // too few
    this.registeredArguments.forEach((arg, i) => {
      if (arg.required && this.args[i] == null) {
        this.missingArgument(arg.name());
      }
    });
    // too many
    if (
      this.registeredArguments.length > 0 &&
      this.registeredArguments[this.registeredArguments.length - 1].variadic
    ) {
      return;
    }
    if (this.args.length > this.registeredArguments.length) {
      this._excessArguments(this.args);
    }
  }

  /**
   * Process this.args using this.registeredArguments and save as this.processedArgs!
   *
   * @private
   */

  _processArguments() {
    const myParseArg = (argument, value, previous) => {
      // Extra processing for nice error message on parsing failure.
      let parsedValue = value;
      if (value !== null && argument.parseArg) {
        const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
        parsedValue = this._callParseArg(
          argument,
          value,
          previous,
          invalidValueMessage,
        );
      }
      return parsedValue;
    };

    this._checkNumberOfArguments();

    const processedArgs = [];
    this.registeredArguments.forEach((declaredArg, index) => {
      let value = declaredArg.defaultValue;
      if (declaredArg.variadic) {
        // Collect together remaining arguments for passing together as an array.
        if (index < this.args.length) {
          value = this.args.slice(index);
          if (declaredArg.parseArg) {
            value = value.reduce((processed, v) => {
              return myParseArg(declaredArg, v, processed);
            }, declaredArg.defaultValue);
          }
        } else if (value === undefined) {
          value = [];
        }
      } else if (index < this.args.length) {
        value = this.args[index];
        if (declaredArg.parseArg) {
          value = myParseArg(declaredArg, value, declaredArg.defaultValue);
        }
      }
      processedArgs[index] = value;
    });
    this.processedArgs = processedArgs;
  }

  /**
   * Once we have a promise we chain, but call synchronously until then.
   *
   * @param {(Promise|undefined)} promise
   * @param {Function} fn
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCall(promise, fn) {
    // thenable
    if (promise?.then && typeof promise.then === 'function') {
      // already have a promise, chain callback
      return promise.then(() => fn());
    }
    // callback might return a promise
    return fn();
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallHooks(promise, event) {
    let result = promise;
    const hooks = [];
    this._getCommandAndAncestors()
      .reverse()
      .filter((cmd) => cmd._lifeCycleHooks[event] !== undefined)
      .forEach((hookedCommand) => {
        hookedCommand._lifeCycleHooks[event].forEach((callback) => {
          hooks.push({ hookedCommand, callback });
        });
      });
    if (event === 'postAction') {
      hooks.reverse();
    }

    hooks.forEach((hookDetail) => {
      result = this._chainOrCall(result, () => {
        return hookDetail.callback(hookDetail.hookedCommand, this);
      });
    });
    return result;
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {Command} subCommand
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallSubCommandHook(promise, subCommand, event) {
    let result = promise;
    if (this._lifeCycleHooks[event] !== undefined) {
      this._lifeCycleHooks[event].forEach((hook) => {
        result = this._chainOrCall(result, () => {
          return hook(this, subCommand);
        });
      });
    }
    return result;
  }

  /**
   * Process arguments in context of this command.
   * Returns action result, in case it is a promise.
   *
   * @private
   */

  _parseCommand(operands, unknown) {
    const parsed = this.parseOptions(unknown);
    this._parseOptionsEnv(); // after cli, so parseArg not called on both cli and env
    this._parseOptionsImplied();
    operands = operands.concat(parsed.operands);
    unknown = parsed.unknown;
    this.args = operands.concat(unknown);

    if (operands && this._findCommand(operands[0])) {
      return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
    }
    if (
      this._getHelpCommand() &&
      operands[0] === this._getHelpCommand().name()
    ) {
      return this._dispatchHelpCommand(operands[1]);
    }
    if (this._defaultCommandName) {
      this._outputHelpIfRequested(unknown); // Run the help for default command from parent rather than passing to default command
      return this._dispatchSubcommand(
        this._defaultCommandName,
        operands,
        unknown,
      );
    }
    if (
      this.commands.length &&
      this.args.length === 0 &&
      !this._actionHandler &&
      !this._defaultCommandName
    ) {
      // probably missing subcommand and no handler, user needs help (and exit)
      this.help({ error: true });
    }

    this._outputHelpIfRequested(parsed.unknown);
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // We do not always call this check to avoid masking a "better" error, like unknown command.
    const checkForUnknownOptions = () => {
      if (parsed.unknown.length > 0) {
        this.unknownOption(parsed.unknown[0]);
      }
    };

    const commandEvent = `command:${this.name()}`;
    if (this._actionHandler) {
      checkForUnknownOptions();
      this._processArguments();

      let promiseChain;
      promiseChain = this._chainOrCallHooks(promiseChain, 'preAction');
      promiseChain = this._chainOrCall(promiseChain, () =>
        this._actionHandler(this.processedArgs),
      );
      if (this.parent) {
        promiseChain = this._chainOrCall(promiseChain, () => {
          this.parent.emit(commandEvent, operands, unknown); // legacy
        });
      }
      promiseChain = this._chainOrCallHooks(promiseChain, 'postAction');
      return promiseChain;
    }
    if (this.parent?.listenerCount(commandEvent)) {
      checkForUnknownOptions();
      this._processArguments();
      this.parent.emit(commandEvent, operands, unknown); // legacy
    } else if (operands.length) {
      if (this._findCommand('*')) {
        // legacy default command
        return this._dispatchSubcommand('*', operands, unknown);
      }
      if (this.listenerCount('command:*')) {
        // skip option check, emit event for possible misspelling suggestion
        this.emit('command:*', operands, unknown);
      } else if (this.commands.length) {
        this.unknownCommand();
      } else {
        checkForUnknownOptions();
        this._processArguments();
      }
    } else if (this.commands.length) {
      checkForUnknownOptions();
      // This command has subcommands and nothing hooked up at this level, so display help (and exit).
      this.help({ error: true });
    } else {
      checkForUnknownOptions();
      this._processArguments();
      // fall through for caller to handle after calling .parse()
    }
  }

  /**
   * Find matching command.
   *
   * @private
   * @return {Command | undefined}
   */
  _findCommand(name) {
    if (!name) return undefined;
    return this.commands.find(
      (cmd) => cmd._name === name || cmd._aliases.includes(name),
    );
  }

  /**
   * Return an option matching `arg` if any.
   *
   * @param {string} arg
   * @return {Option}
   * @package
   */

  _findOption(arg) {
    return this.options.find((option) => option.is(arg));
  }

  /**
   * Display an error message if a mandatory option does not have a value.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */

  _checkForMissingMandatoryOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd.options.forEach((anOption) => {
        if (
          anOption.mandatory &&
          cmd.getOptionValue(anOption.attributeName()) === undefined
        ) {
          cmd.missingMandatoryOptionValue(anOption);
        }
      });
    });
  }

  /**
   * Display an error message if conflicting options are used together in this.
   *
   * @private
   */
  _checkForConflictingLocalOptions() {
    const definedNonDefaultOptions = this.options.filter((option) => {
      const optionKey = option.attributeName();
      if (this.getOptionValue(optionKey) === undefined) {
        return false;
      }
      return this.getOptionValueSource(optionKey) !== 'default';
    });

    const optionsWithConflicting = definedNonDefaultOptions.filter(
      (option) => option.conflictsWith.length > 0,
    );

    optionsWithConflicting.forEach((option) => {
      const conflictingAndDefined = definedNonDefaultOptions.find((defined) =>
        option.conflictsWith.includes(defined.attributeName()),
      );
      if (conflictingAndDefined) {
        this._conflictingOption(option, conflictingAndDefined);
      }
    });
  }

  /**
   * Display an error message if conflicting options are used together.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */
  _checkForConflictingOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd._checkForConflictingLocalOptions();
    });
  }

  /**
   * Parse options from `argv` removing known options,
   * and return argv split into operands and unknown arguments.
   *
   * Side effects: modifies command by storing options. Does not reset state if called again.
   *
   * Examples:
   *
   *     argv => operands, unknown
   *     --known kkk op => [op], []
   *     op --known kkk => [op], []
   *     sub --unknown uuu op => [sub], [--unknown uuu op]
   *     sub -- --unknown uuu op => [sub --unknown uuu op], []
   *
   * @param {string[]} args
   * @return {{operands: string[], unknown: string[]}}
   */

  parseOptions(args) {
    const operands = []; // operands, not options or values
    const unknown = []; // first unknown option and remaining unknown args
    let dest = operands;

    function maybeOption(arg) {
      return arg.length > 1 && arg[0] === '-';
    }

    const negativeNumberArg = (arg) => {
      // return false if not a negative number
      if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
      // negative number is ok unless digit used as an option in command hierarchy
      return !this._getCommandAndAncestors().some((cmd) =>
        cmd.options
          .map((opt) => opt.short)
          .some((short) => /^-\d$/.test(short)),
      );
    };

    // parse options
    let activeVariadicOption = null;
    let activeGroup = null; // working through group of short options, like -abc
    let i = 0;
    while (i < args.length || activeGroup) {
      const arg = activeGroup ?? args[i++];
      activeGroup = null;

      // literal
      if (arg === '--') {
        if (dest === unknown) dest.push(arg);
        dest.push(...args.slice(i));
        break;
      }

      if (
        activeVariadicOption &&
        (!maybeOption(arg) || negativeNumberArg(arg))
      ) {
        this.emit(`option:${activeVariadicOption.name()}`, arg);
        continue;
      }
      activeVariadicOption = null;

      if (maybeOption(arg)) {
        const option = this._findOption(arg);
        // recognised option, call listener to assign value with possible custom processing
        if (option) {
          if (option.required) {
            const value = args[i++];
            if (value === undefined) this.optionMissingArgument(option);
            this.emit(`option:${option.name()}`, value);
          } else if (option.optional) {
            let value = null;
            // historical behaviour is optional value is following arg unless an option
            if (
              i < args.length &&
              (!maybeOption(args[i]) || negativeNumberArg(args[i]))
            ) {
              value = args[i++];
            }
            this.emit(`option:${option.name()}`, value);
          } else {
            // boolean flag
            this.emit(`option:${option.name()}`);
          }
          activeVariadicOption = option.variadic ? option : null;
          continue;
        }
      }

      // Look for combo options following single dash, eat first one if known.
      if (arg.length > 2 && arg[0] === '-' && arg[1] !== '-') {
        const option = this._findOption(`-${arg[1]}`);
        if (option) {
          if (
            option.required ||
            (option.optional && this._combineFlagAndOptionalValue)
          ) {
            // option with value following in same argument
            this.emit(`option:${option.name()}`, arg.slice(2));
          } else {
            // boolean option
            this.emit(`option:${option.name()}`);
            // remove the processed option and keep processing group
            activeGroup = `-${arg.slice(2)}`;
          }
          continue;
        }
      }

      // Look for known long flag with value, like --foo=bar
      if (/^--[^=]+=/.test(arg)) {
        const index = arg.indexOf('=');
        const option = this._findOption(arg.slice(0, index));
        if (option && (option.required || option.optional)) {
          this.emit(`option:${option.name()}`, arg.slice(index + 1));
          continue;
        }
      }

      // Not a recognised option by this command.
      // Might be a command-argument, or subcommand option, or unknown option, or help command or option.

      // An unknown option means further arguments also classified as unknown so can be reprocessed by subcommands.
      // A negative number in a leaf command is not an unknown option.
      if (
        dest === operands &&
        maybeOption(arg) &&
        !(this.commands.length === 0 && negativeNumberArg(arg))
      ) {
        dest = unknown;
      }

      // If using positionalOptions, stop processing our options at subcommand.
      if (
        (this._enablePositionalOptions || this._passThroughOptions) &&
        operands.length === 0 &&
        unknown.length === 0
      ) {
        if (this._findCommand(arg)) {
          operands.push(arg);
          unknown.push(...args.slice(i));
          break;
        } else if (
          this._getHelpCommand() &&
          arg === this._getHelpCommand().name()
        ) {
          operands.push(arg, ...args.slice(i));
          break;
        } else if (this._defaultCommandName) {
          unknown.push(arg, ...args.slice(i));
          break;
        }
      }

      // If using passThroughOptions, stop processing options at first command-argument.
      if (this._passThroughOptions) {
        dest.push(arg, ...args.slice(i));
        break;
      }

      // add arg
      dest.push(arg);
    }

    return { operands, unknown };
  }

  /**
   * Return an object containing local option values as key-value pairs.
   *
   * @return {object}
   */
  opts() {
    if (this._storeOptionsAsProperties) {
      // Preserve original behaviour so backwards compatible when still using properties
      const result = {};
      const len = this.options.length;

      for (let i = 0; i < len; i++) {
        const key = this.options[i].attributeName();
        result[key] =
          key === this._versionOptionName ? this._version : this[key];
      }
      return result;
    }

    return this._optionValues;
  }

  /**
   * Return an object containing merged local and global option values as key-value pairs.
   *
   * @return {object}
   */
  optsWithGlobals() {
    // globals overwrite locals
    return this._getCommandAndAncestors().reduce(
      (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
      {},
    );
  }

  /**
   * Display error message and exit (or call exitOverride).
   *
   * @param {string} message
   * @param {object} [errorOptions]
   * @param {string} [errorOptions.code] - an id string representing the error
   * @param {number} [errorOptions.exitCode] - used with process.exit
   */
  error(message, errorOptions) {
    // output handling
    this._outputConfiguration.outputError(
      `${message}\n`,
      this._outputConfiguration.writeErr,
    );
    if (typeof this._showHelpAfterError === 'string') {
      this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`);
    } else if (this._showHelpAfterError) {
      this._outputConfiguration.writeErr('\n');
      this.outputHelp({ error: true });
    }

    // exit handling
    const config = errorOptions || {};
    const exitCode = config.exitCode || 1;
    const code = config.code || 'commander.error';
    this._exit(exitCode, code, message);
  }

  /**
   * Apply any option related environment variables, if option does
   * not have a value from cli or client code.
   *
   * @private
   */
  _parseOptionsEnv() {
    this.options.forEach((option) => {
      if (option.envVar && option.envVar in process.env) {
        const optionKey = option.attributeName();
        // Priority check. Do not overwrite cli or options from unknown source (client-code).
        if (
          this.getOptionValue(optionKey) === undefined ||
          ['default', 'config', 'env'].includes(
            this.getOptionValueSource(optionKey),
          )
        ) {
          if (option.required || option.optional) {
            // option can take a value
            // keep very simple, optional always takes value
            this.emit(`optionEnv:${option.name()}`, process.env[option.envVar]);
          } else {
            // boolean
            // keep very simple, only care that envVar defined and not the value
            this.emit(`optionEnv:${option.name()}`);
          }
        }
      }
    });
  }

  /**
   * Apply any implied option values, if option is undefined or default value.
   *
   * @private
   */
  _parseOptionsImplied() {
    const dualHelper = new DualOptions(this.options);
    const hasCustomOptionValue = (optionKey) => {
      return (
        this.getOptionValue(optionKey) !== undefined &&
        !['default', 'implied'].includes(this.getOptionValueSource(optionKey))
      );
    };
    this.options
      .filter(
        (option) =>
          option.implied !== undefined &&
          hasCustomOptionValue(option.attributeName()) &&
          dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option,
          ),
      )
      .forEach((option) => {
        Object.keys(option.implied)
          .filter((impliedKey) => !hasCustomOptionValue(impliedKey))
          .forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              'implied',
            );
          });
      });
  }

  /**
   * Argument `name` is missing.
   *
   * @param {string} name
   * @private
   */

  missingArgument(name) {
    const message = `error: missing required argument '${name}'`;
    this.error(message, { code: 'commander.missingArgument' });
  }

  /**
   * `Option` is missing an argument.
   *
   * @param {Option} option
   * @private
   */

  optionMissingArgument(option) {
    const message = `error: option '${option.flags}' argument missing`;
    this.error(message, { code: 'commander.optionMissingArgument' });
  }

  /**
   * `Option` does not have a value, and is a mandatory option.
   *
   * @param {Option} option
   * @private
   */

  missingMandatoryOptionValue(option) {
    const message = `error: required option '${option.flags}' not specified`;
    this.error(message, { code: 'commander.missingMandatoryOptionValue' });
  }

  /**
   * `Option` conflicts with another option.
   *
   * @param {Option} option
   * @param {Option} conflictingOption
   * @private
   */
  _conflictingOption(option, conflictingOption) {
    // The calling code does not know whether a negated option is the source of the
    // value, so do some work to take an educated guess.
    const findBestOptionFromValue = (option) => {
      const optionKey = option.attributeName();
      const optionValue = this.getOptionValue(optionKey);
      const negativeOption = this.options.find(
        (target) => target.negate && optionKey === target.attributeName(),
      );
      const positiveOption = this.options.find(
        (target) => !target.negate && optionKey === target.attributeName(),
      );
      if (
        negativeOption &&
        ((negativeOption.presetArg === undefined && optionValue === false) ||
          (negativeOption.presetArg !== undefined &&
            optionValue === negativeOption.presetArg))
      ) {
        return negativeOption;
      }
      return positiveOption || option;
    };

    const getErrorMessage = (option) => {
      const bestOption = findBestOptionFromValue(option);
      const optionKey = bestOption.attributeName();
      const source = this.getOptionValueSource(optionKey);
      if (source === 'env') {
        return `environment variable '${bestOption.envVar}'`;
      }
      return `option '${bestOption.flags}'`;
    };

    const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
    this.error(message, { code: 'commander.conflictingOption' });
  }

  /**
   * Unknown option `flag`.
   *
   * @param {string} flag
   * @private
   */

  unknownOption(flag) {
    if (this._allowUnknownOption) return;
    let suggestion = '';

    if (flag.startsWith('--') && this._showSuggestionAfterError) {
      // Looping to pick up the global options too
      let candidateFlags = [];
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      let command = this;
      do {
        const moreFlags = command
          .createHelp()
          .visibleOptions(command)
          .filter((option) => option.long)
          .map((option) => option.long);
        candidateFlags = candidateFlags.concat(moreFlags);
        command = command.parent;
      } while (command && !command._enablePositionalOptions);
      suggestion = suggestSimilar(flag, candidateFlags);
    }

    const message = `error: unknown option '${flag}'${suggestion}`;
    this.error(message, { code: 'commander.unknownOption' });
  }

  /**
   * Excess arguments, more than expected.
   *
   * @param {string[]} receivedArgs
   * @private
   */

  _excessArguments(receivedArgs) {
    if (this._allowExcessArguments) return;

    const expected = this.registeredArguments.length;
    const s = expected === 1 ? '' : 's';
    const forSubcommand = this.parent ? ` for '${this.name()}'` : '';
    const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
    this.error(message, { code: 'commander.excessArguments' });
  }

  /**
   * Unknown command.
   *
   * @private
   */

  unknownCommand() {
    const unknownName = this.args[0];
    let suggestion = '';

    if (this._showSuggestionAfterError) {
      const candidateNames = [];
      this.createHelp()
        .visibleCommands(this)
        .forEach((command) => {
          candidateNames.push(command.name());
          // just visible alias
          if (command.alias()) candidateNames.push(command.alias());
        });
      suggestion = suggestSimilar(unknownName, candidateNames);
    }

    const message = `error: unknown command '${unknownName}'${suggestion}`;
    this.error(message, { code: 'commander.unknownCommand' });
  }

  /**
   * Get or set the program version.
   *
   * This method auto-registers the "-V, --version" option which will print the version number.
   *
   * You can optionally supply the flags and description to override the defaults.
   *
   * @param {string} [str]
   * @param {string} [flags]
   * @param {string} [description]
   * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
   */

  version(str, flags, description) {
    if (str === undefined) return this._version;
    this._version = str;
    flags = flags || '-V, --version';
    description = description || 'output the version number';
    const versionOption = this.createOption(flags, description);
    this._versionOptionName = versionOption.attributeName();
    this._registerOption(versionOption);

    this.on('option:' + versionOption.name(), () => {
      this._outputConfiguration.writeOut(`${str}\n`);
      this._exit(0, 'commander.version', str);
    });
    return this;
  }

  /**
   * Set the description.
   *
   * @param {string} [str]
   * @param {object} [argsDescription]
   * @return {(string|Command)}
   */
  description(str, argsDescription) {
    if (str === undefined && argsDescription === undefined)
      return this._description;
    this._description = str;
    if (argsDescription) {
      this._argsDescription = argsDescription;
    }
    return this;
  }

  /**
   * Set the summary. Used when listed as subcommand of parent.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */
  summary(str) {
    if (str === undefined) return this._summary;
    this._summary = str;
    return this;
  }

  /**
   * Set an alias for the command.
   *
   * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
   *
   * @param {string} [alias]
   * @return {(string|Command)}
   */

  alias(alias) {
    if (alias === undefined) return this._aliases[0]; // just return first, for backwards compatibility

    /** @type {Command} */
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    let command = this;
    if (
      this.commands.length !== 0 &&
      this.commands[this.commands.length - 1]._executableHandler
    ) {
      // assume adding alias for last added executable subcommand, rather than this
      command = this.commands[this.commands.length - 1];
    }

    if (alias === command._name)
      throw new Error("Command alias can't be the same as its name");
    const matchingCommand = this.parent?._findCommand(alias);
    if (matchingCommand) {
      // c.f. _registerCommand
      const existingCmd = [matchingCommand.name()]
        .concat(matchingCommand.aliases())
        .join('|');
      throw new Error(
        `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`,
      );
    }

    command._aliases.push(alias);
    return this;
  }

  /**
   * Set aliases for the command.
   *
   * Only the first alias is shown in the auto-generated help.
   *
   * @param {string[]} [aliases]
   * @return {(string[]|Command)}
   */

  aliases(aliases) {
    // Getter for the array of aliases is the main reason for having aliases() in addition to alias().
    if (aliases === undefined) return this._aliases;

    aliases.forEach((alias) => this.alias(alias));
    return this;
  }

  /**
   * Set / get the command usage `str`.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  usage(str) {
    if (str === undefined) {
      if (this._usage) return this._usage;

      const args = this.registeredArguments.map((arg) => {
        return humanReadableArgName(arg);
      });
      return []
        .concat(
          this.options.length || this._helpOption !== null ? '[options]' : [],
          this.commands.length ? '[command]' : [],
          this.registeredArguments.length ? args : [],
        )
        .join(' ');
    }

    this._usage = str;
    return this;
  }

  /**
   * Get or set the name of the command.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  name(str) {
    if (str === undefined) return this._name;
    this._name = str;
    return this;
  }

  /**
   * Set/get the help group heading for this subcommand in parent command's help.
   *
   * @param {string} [heading]
   * @return {Command | string}
   */

  helpGroup(heading) {
    if (heading === undefined) return this._helpGroupHeading ?? '';
    this._helpGroupHeading = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for subcommands added to this command.
   * (This does not override a group set directly on the subcommand using .helpGroup().)
   *
   * @example
   * program.commandsGroup('Development Commands:);
   * program.command('watch')...
   * program.command('lint')...
   * ...
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  commandsGroup(heading) {
    if (heading === undefined) return this._defaultCommandGroup ?? '';
    this._defaultCommandGroup = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for options added to this command.
   * (This does not override a group set directly on the option using .helpGroup().)
   *
   * @example
   * program
   *   .optionsGroup('Development Options:')
   *   .option('-d, --debug', 'output extra debugging')
   *   .option('-p, --profile', 'output profiling information')
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  optionsGroup(heading) {
    if (heading === undefined) return this._defaultOptionGroup ?? '';
    this._defaultOptionGroup = heading;
    return this;
  }

  /**
   * @param {Option} option
   * @private
   */
  _initOptionGroup(option) {
    if (this._defaultOptionGroup && !option.helpGroupHeading)
      option.helpGroup(this._defaultOptionGroup);
  }

  /**
   * @param {Command} cmd
   * @private
   */
  _initCommandGroup(cmd) {
    if (this._defaultCommandGroup && !cmd.helpGroup())
      cmd.helpGroup(this._defaultCommandGroup);
  }

  /**
   * Set the name of the command from script filename, such as process.argv[1],
   * or require.main.filename, or __filename.
   *
   * (Used internally and public although not documented in README.)
   *
   * @example
   * program.nameFromFilename(require.main.filename);
   *
   * @param {string} filename
   * @return {Command}
   */

  nameFromFilename(filename) {
    this._name = path.basename(filename, path.extname(filename));

    return this;
  }

  /**
   * Get or set the directory for searching for executable subcommands of this command.
   *
   * @example
   * program.executableDir(__dirname);
   * // or
   * program.executableDir('subcommands');
   *
   * @param {string} [path]
   * @return {(string|null|Command)}
   */

  executableDir(path) {
    if (path === undefined) return this._executableDir;
    this._executableDir = path;
    return this;
  }

  /**
   * Return program help documentation.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
   * @return {string}
   */

  helpInformation(contextOptions) {
    const helper = this.createHelp();
    const context = this._getOutputContext(contextOptions);
    helper.prepareContext({
      error: context.error,
      helpWidth: context.helpWidth,
      outputHasColors: context.hasColors,
    });
    const text = helper.formatHelp(this, helper);
    if (context.hasColors) return text;
    return this._outputConfiguration.stripColor(text);
  }

  /**
   * @typedef HelpContext
   * @type {object}
   * @property {boolean} error
   * @property {number} helpWidth
   * @property {boolean} hasColors
   * @property {function} write - includes stripColor if needed
   *
   * @returns {HelpContext}
   * @private
   */

  _getOutputContext(contextOptions) {
    contextOptions = contextOptions || {};
    const error = !!contextOptions.error;
    let baseWrite;
    let hasColors;
    let helpWidth;
    if (error) {
      baseWrite = (str) => this._outputConfiguration.writeErr(str);
      hasColors = this._outputConfiguration.getErrHasColors();
      helpWidth = this._outputConfiguration.getErrHelpWidth();
    } else {
      baseWrite = (str) => this._outputConfiguration.writeOut(str);
      hasColors = this._outputConfiguration.getOutHasColors();
      helpWidth = this._outputConfiguration.getOutHelpWidth();
    }
    const write = (str) => {
      if (!hasColors) str = this._outputConfiguration.stripColor(str);
      return baseWrite(str);
    };
    return { error, write, hasColors, helpWidth };
  }

  /**
   * Output help information for this command.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  outputHelp(contextOptions) {
    let deprecatedCallback;
    if (typeof contextOptions === 'function') {
      deprecatedCallback = contextOptions;
      contextOptions = undefined;
    }

    const outputContext = this._getOutputContext(contextOptions);
    /** @type {HelpTextEventContext} */
    const eventContext = {
      error: outputContext.error,
      write: outputContext.write,
      command: this,
    };

    this._getCommandAndAncestors()
      .reverse()
      .forEach((command) => command.emit('beforeAllHelp', eventContext));
    this.emit('beforeHelp', eventContext);

    let helpInformation = this.helpInformation({ error: outputContext.error });
    if (deprecatedCallback) {
      helpInformation = deprecatedCallback(helpInformation);
      if (
        typeof helpInformation !== 'string' &&
        !Buffer.isBuffer(helpInformation)
      ) {
        throw new Error('outputHelp callback must return a string or a Buffer');
      }
    }
    outputContext.write(helpInformation);

    if (this._getHelpOption()?.long) {
      this.emit(this._getHelpOption().long); // deprecated
    }
    this.emit('afterHelp', eventContext);
    this._getCommandAndAncestors().forEach((command) =>
      command.emit('afterAllHelp', eventContext),
    );
  }

  /**
   * You can pass in flags and a description to customise the built-in help option.
   * Pass in false to disable the built-in help option.
   *
   * @example
   * program.helpOption('-?, --help' 'show help'); // customise
   * program.helpOption(false); // disable
   *
   * @param {(string | boolean)} flags
   * @param {string} [description]
   * @return {Command} `this` command for chaining
   */

  helpOption(flags, description) {
    // Support enabling/disabling built-in help option.
    if (typeof flags === 'boolean') {
      if (flags) {
        if (this._helpOption === null) this._helpOption = undefined; // reenable
        if (this._defaultOptionGroup) {
          // make the option to store the group
          this._initOptionGroup(this._getHelpOption());
        }
      } else {
        this._helpOption = null; // disable
      }
      return this;
    }

    // Customise flags and description.
    this._helpOption = this.createOption(
      flags ?? '-h, --help',
      description ?? 'display help for command',
    );
    // init group unless lazy create
    if (flags || description) this._initOptionGroup(this._helpOption);

    return this;
  }

  /**
   * Lazy create help option.
   * Returns null if has been disabled with .helpOption(false).
   *
   * @returns {(Option | null)} the help option
   * @package
   */
  _getHelpOption() {
    // Lazy create help option on demand.
    if (this._helpOption === undefined) {
      this.helpOption(undefined, undefined);
    }
    return this._helpOption;
  }

  /**
   * Supply your own option to use for the built-in help option.
   * This is an alternative to using helpOption() to customise the flags and description etc.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addHelpOption(option) {
    this._helpOption = option;
    this._initOptionGroup(option);
    return this;
  }

  /**
   * Output help information and exit.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  help(contextOptions) {
    this.outputHelp(contextOptions);
    let exitCode = Number(process.exitCode ?? 0); // process.exitCode does allow a string or an integer, but we prefer just a number
    if (
      exitCode === 0 &&
      contextOptions &&
      typeof contextOptions !== 'function' &&
      contextOptions.error
    ) {
      exitCode = 1;
    }
    // message: do not have all displayed text available so only passing placeholder.
    this._exit(exitCode, 'commander.help', '(outputHelp)');
  }

  /**
   * // Do a little typing to coordinate emit and listener for the help text events.
   * @typedef HelpTextEventContext
   * @type {object}
   * @property {boolean} error
   * @property {Command} command
   * @property {function} write
   */

  /**
   * Add additional text to be displayed with the built-in help.
   *
   * Position is 'before' or 'after' to affect just this command,
   * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
   *
   * @param {string} position - before or after built-in help
   * @param {(string | Function)} text - string to add, or a function returning a string
   * @return {Command} `this` command for chaining
   */

  addHelpText(position, text) {
    const allowedValues = ['beforeAll', 'before', 'after', 'afterAll'];
    if (!allowedValues.includes(position)) {
      throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
    }

    const helpEvent = `${position}Help`;
    this.on(helpEvent, (/** @type {HelpTextEventContext} */ context) => {
      let helpStr;
      if (typeof text === 'function') {
        helpStr = text({ error: context.error, command: context.command });
      } else {
        helpStr = text;
      }
      // Ignore falsy value when nothing to output.
      if (helpStr) {
        context.write(`${helpStr}\n`);
      }
    });
    return this;
  }

  /**
   * Output help information if help flags specified
   *
   * @param {Array} args - array of options to search for help flags
   * @private
   */

  _outputHelpIfRequested(args) {
    const helpOption = this._getHelpOption();
    const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
    if (helpRequested) {
      this.outputHelp();
      // (Do not have all displayed text available so only passing placeholder.)
      this._exit(0, 'commander.helpDisplayed', '(outputHelp)');
    }
  }
}

/**
 * Scan arguments and increment port number for inspect calls (to avoid conflicts when spawning new command).
 *
 * @param {string[]} args - array of arguments from node.execArgv
 * @returns {string[]}
 * @private
 */

function incrementNodeInspectorPort(args) {
  // Testing for these options:
  //  --inspect[=[host:]port]
  //  --inspect-brk[=[host:]port]
  //  --inspect-port=[host:]port
  return args.map((arg) => {
    if (!arg.startsWith('--inspect')) {
      return arg;
    }
    let debugOption;
    let debugHost = '127.0.0.1';
    let debugPort = '9229';
    let match;
    if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
      // e.g. --inspect
      debugOption = match[1];
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null
    ) {
      debugOption = match[1];
      if (/^\d+$/.test(match[3])) {
        // e.g. --inspect=1234
        debugPort = match[3];
      } else {
        // e.g. --inspect=localhost
        debugHost = match[3];
      }
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null
    ) {
      // e.g. --inspect=localhost:1234
      debugOption = match[1];
      debugHost = match[3];
      debugPort = match[4];
    }

    if (debugOption && debugPort !== '0') {
      return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
    }
    return arg;
  });
}

/**
 * @returns {boolean | undefined}
 * @package
 */
function useColor() {
  // Test for common conventions.
  // NB: the observed behaviour is in combination with how author adds color! For example:
  //   - we do not test NODE_DISABLE_COLORS, but util:styletext does
  //   - we do test NO_COLOR, but Chalk does not
  //
  // References:
  // https://no-color.org
  // https://bixense.com/clicolors/
  // https://github.com/nodejs/node/blob/0a00217a5f67ef4a22384cfc80eb6dd9a917fdc1/lib/internal/tty.js#L109
  // https://github.com/chalk/supports-color/blob/c214314a14bcb174b12b3014b2b0a8de375029ae/index.js#L33
  // (https://force-color.org recent web page from 2023, does not match major javascript implementations)

  if (
    process.env.NO_COLOR ||
    process.env.FORCE_COLOR === '0' ||
    process.env.FORCE_COLOR === 'false'
  )
    return false;
  if (process.env.FORCE_COLOR || process.env.CLICOLOR_FORCE !== undefined)
    return true;
  return undefined;
}

exports.Command = Command;
exports.useColor = useColor; // exporting for tests


/***/ }),

/***/ 1135:
/***/ ((__unused_webpack_module, exports) => {

/**
 * CommanderError class
 */
class CommanderError extends Error {
  /**
   * Constructs the CommanderError class
   * @param {number} exitCode suggested exit code which could be used with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   */
  constructor(exitCode, code, message) {
    super(message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
    this.code = code;
    this.exitCode = exitCode;
    this.nestedError = undefined;
  }
}

/**
 * InvalidArgumentError class
 */
class InvalidArgumentError extends CommanderError {
  /**
   * Constructs the InvalidArgumentError class
   * @param {string} [message] explanation of why argument is invalid
   */
  constructor(message) {
    super(1, 'commander.invalidArgument', message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
  }
}

exports.CommanderError = CommanderError;
exports.InvalidArgumentError = InvalidArgumentError;


/***/ }),

/***/ 9754:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { humanReadableArgName } = __nccwpck_require__(9154);

/**
 * TypeScript import types for JSDoc, used by Visual Studio Code IntelliSense and `npm run typescript-checkJS`
 * https://www.typescriptlang.org/docs/handbook/jsdoc-supported-types.html#import-types
 * @typedef { import("./argument.js").Argument } Argument
 * @typedef { import("./command.js").Command } Command
 * @typedef { import("./option.js").Option } Option
 */

// Although this is a class, methods are static in style to allow override using subclass or just functions.
class Help {
  constructor() {
    this.helpWidth = undefined;
    this.minWidthToWrap = 40;
    this.sortSubcommands = false;
    this.sortOptions = false;
    this.showGlobalOptions = false;
  }

  /**
   * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
   * and just before calling `formatHelp()`.
   *
   * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
   *
   * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
   */
  prepareContext(contextOptions) {
    this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
  }

  /**
   * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
   *
   * @param {Command} cmd
   * @returns {Command[]}
   */

  visibleCommands(cmd) {
    const visibleCommands = cmd.commands.filter((cmd) => !cmd._hidden);
    const helpCommand = cmd._getHelpCommand();
    if (helpCommand && !helpCommand._hidden) {
      visibleCommands.push(helpCommand);
    }
    if (this.sortSubcommands) {
      visibleCommands.sort((a, b) => {
        // @ts-ignore: because overloaded return type
        return a.name().localeCompare(b.name());
      });
    }
    return visibleCommands;
  }

  /**
   * Compare options for sort.
   *
   * @param {Option} a
   * @param {Option} b
   * @returns {number}
   */
  compareOptions(a, b) {
    const getSortKey = (option) => {
      // WYSIWYG for order displayed in help. Short used for comparison if present. No special handling for negated.
      return option.short
        ? option.short.replace(/^-/, '')
        : option.long.replace(/^--/, '');
    };
    return getSortKey(a).localeCompare(getSortKey(b));
  }

  /**
   * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleOptions(cmd) {
    const visibleOptions = cmd.options.filter((option) => !option.hidden);
    // Built-in help option.
    const helpOption = cmd._getHelpOption();
    if (helpOption && !helpOption.hidden) {
      // Automatically hide conflicting flags. Bit dubious but a historical behaviour that is convenient for single-command programs.
      const removeShort = helpOption.short && cmd._findOption(helpOption.short);
      const removeLong = helpOption.long && cmd._findOption(helpOption.long);
      if (!removeShort && !removeLong) {
        visibleOptions.push(helpOption); // no changes needed
      } else if (helpOption.long && !removeLong) {
        visibleOptions.push(
          cmd.createOption(helpOption.long, helpOption.description),
        );
      } else if (helpOption.short && !removeShort) {
        visibleOptions.push(
          cmd.createOption(helpOption.short, helpOption.description),
        );
      }
    }
    if (this.sortOptions) {
      visibleOptions.sort(this.compareOptions);
    }
    return visibleOptions;
  }

  /**
   * Get an array of the visible global options. (Not including help.)
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleGlobalOptions(cmd) {
    if (!this.showGlobalOptions) return [];

    const globalOptions = [];
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      const visibleOptions = ancestorCmd.options.filter(
        (option) => !option.hidden,
      );
      globalOptions.push(...visibleOptions);
    }
    if (this.sortOptions) {
      globalOptions.sort(this.compareOptions);
    }
    return globalOptions;
  }

  /**
   * Get an array of the arguments if any have a description.
   *
   * @param {Command} cmd
   * @returns {Argument[]}
   */

  visibleArguments(cmd) {
    // Side effect! Apply the legacy descriptions before the arguments are displayed.
    if (cmd._argsDescription) {
      cmd.registeredArguments.forEach((argument) => {
        argument.description =
          argument.description || cmd._argsDescription[argument.name()] || '';
      });
    }

    // If there are any arguments with a description then return all the arguments.
    if (cmd.registeredArguments.find((argument) => argument.description)) {
      return cmd.registeredArguments;
    }
    return [];
  }

  /**
   * Get the command term to show in the list of subcommands.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandTerm(cmd) {
    // Legacy. Ignores custom usage string, and nested commands.
    const args = cmd.registeredArguments
      .map((arg) => humanReadableArgName(arg))
      .join(' ');
    return (
      cmd._name +
      (cmd._aliases[0] ? '|' + cmd._aliases[0] : '') +
      (cmd.options.length ? ' [options]' : '') + // simplistic check for non-help option
      (args ? ' ' + args : '')
    );
  }

  /**
   * Get the option term to show in the list of options.
   *
   * @param {Option} option
   * @returns {string}
   */

  optionTerm(option) {
    return option.flags;
  }

  /**
   * Get the argument term to show in the list of arguments.
   *
   * @param {Argument} argument
   * @returns {string}
   */

  argumentTerm(argument) {
    return argument.name();
  }

  /**
   * Get the longest command term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestSubcommandTermLength(cmd, helper) {
    return helper.visibleCommands(cmd).reduce((max, command) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleSubcommandTerm(helper.subcommandTerm(command)),
        ),
      );
    }, 0);
  }

  /**
   * Get the longest option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestOptionTermLength(cmd, helper) {
    return helper.visibleOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest global option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestGlobalOptionTermLength(cmd, helper) {
    return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest argument term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestArgumentTermLength(cmd, helper) {
    return helper.visibleArguments(cmd).reduce((max, argument) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleArgumentTerm(helper.argumentTerm(argument)),
        ),
      );
    }, 0);
  }

  /**
   * Get the command usage to be displayed at the top of the built-in help.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandUsage(cmd) {
    // Usage
    let cmdName = cmd._name;
    if (cmd._aliases[0]) {
      cmdName = cmdName + '|' + cmd._aliases[0];
    }
    let ancestorCmdNames = '';
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      ancestorCmdNames = ancestorCmd.name() + ' ' + ancestorCmdNames;
    }
    return ancestorCmdNames + cmdName + ' ' + cmd.usage();
  }

  /**
   * Get the description for the command.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.description();
  }

  /**
   * Get the subcommand summary to show in the list of subcommands.
   * (Fallback to description for backwards compatibility.)
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.summary() || cmd.description();
  }

  /**
   * Get the option description to show in the list of options.
   *
   * @param {Option} option
   * @return {string}
   */

  optionDescription(option) {
    const extraInfo = [];

    if (option.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (option.defaultValue !== undefined) {
      // default for boolean and negated more for programmer than end user,
      // but show true/false for boolean option as may be for hand-rolled env or config processing.
      const showDefault =
        option.required ||
        option.optional ||
        (option.isBoolean() && typeof option.defaultValue === 'boolean');
      if (showDefault) {
        extraInfo.push(
          `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`,
        );
      }
    }
    // preset for boolean and negated are more for programmer than end user
    if (option.presetArg !== undefined && option.optional) {
      extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
    }
    if (option.envVar !== undefined) {
      extraInfo.push(`env: ${option.envVar}`);
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (option.description) {
        return `${option.description} ${extraDescription}`;
      }
      return extraDescription;
    }

    return option.description;
  }

  /**
   * Get the argument description to show in the list of arguments.
   *
   * @param {Argument} argument
   * @return {string}
   */

  argumentDescription(argument) {
    const extraInfo = [];
    if (argument.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (argument.defaultValue !== undefined) {
      extraInfo.push(
        `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`,
      );
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (argument.description) {
        return `${argument.description} ${extraDescription}`;
      }
      return extraDescription;
    }
    return argument.description;
  }

  /**
   * Format a list of items, given a heading and an array of formatted items.
   *
   * @param {string} heading
   * @param {string[]} items
   * @param {Help} helper
   * @returns string[]
   */
  formatItemList(heading, items, helper) {
    if (items.length === 0) return [];

    return [helper.styleTitle(heading), ...items, ''];
  }

  /**
   * Group items by their help group heading.
   *
   * @param {Command[] | Option[]} unsortedItems
   * @param {Command[] | Option[]} visibleItems
   * @param {Function} getGroup
   * @returns {Map<string, Command[] | Option[]>}
   */
  groupItems(unsortedItems, visibleItems, getGroup) {
    const result = new Map();
    // Add groups in order of appearance in unsortedItems.
    unsortedItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) result.set(group, []);
    });
    // Add items in order of appearance in visibleItems.
    visibleItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) {
        result.set(group, []);
      }
      result.get(group).push(item);
    });
    return result;
  }

  /**
   * Generate the built-in help text.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {string}
   */

  formatHelp(cmd, helper) {
    const termWidth = helper.padWidth(cmd, helper);
    const helpWidth = helper.helpWidth ?? 80; // in case prepareContext() was not called

    function callFormatItem(term, description) {
      return helper.formatItem(term, termWidth, description, helper);
    }

    // Usage
    let output = [
      `${helper.styleTitle('Usage:')} ${helper.styleUsage(helper.commandUsage(cmd))}`,
      '',
    ];

    // Description
    const commandDescription = helper.commandDescription(cmd);
    if (commandDescription.length > 0) {
      output = output.concat([
        helper.boxWrap(
          helper.styleCommandDescription(commandDescription),
          helpWidth,
        ),
        '',
      ]);
    }

    // Arguments
    const argumentList = helper.visibleArguments(cmd).map((argument) => {
      return callFormatItem(
        helper.styleArgumentTerm(helper.argumentTerm(argument)),
        helper.styleArgumentDescription(helper.argumentDescription(argument)),
      );
    });
    output = output.concat(
      this.formatItemList('Arguments:', argumentList, helper),
    );

    // Options
    const optionGroups = this.groupItems(
      cmd.options,
      helper.visibleOptions(cmd),
      (option) => option.helpGroupHeading ?? 'Options:',
    );
    optionGroups.forEach((options, group) => {
      const optionList = options.map((option) => {
        return callFormatItem(
          helper.styleOptionTerm(helper.optionTerm(option)),
          helper.styleOptionDescription(helper.optionDescription(option)),
        );
      });
      output = output.concat(this.formatItemList(group, optionList, helper));
    });

    if (helper.showGlobalOptions) {
      const globalOptionList = helper
        .visibleGlobalOptions(cmd)
        .map((option) => {
          return callFormatItem(
            helper.styleOptionTerm(helper.optionTerm(option)),
            helper.styleOptionDescription(helper.optionDescription(option)),
          );
        });
      output = output.concat(
        this.formatItemList('Global Options:', globalOptionList, helper),
      );
    }

    // Commands
    const commandGroups = this.groupItems(
      cmd.commands,
      helper.visibleCommands(cmd),
      (sub) => sub.helpGroup() || 'Commands:',
    );
    commandGroups.forEach((commands, group) => {
      const commandList = commands.map((sub) => {
        return callFormatItem(
          helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
          helper.styleSubcommandDescription(helper.subcommandDescription(sub)),
        );
      });
      output = output.concat(this.formatItemList(group, commandList, helper));
    });

    return output.join('\n');
  }

  /**
   * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
   *
   * @param {string} str
   * @returns {number}
   */
  displayWidth(str) {
    return stripColor(str).length;
  }

  /**
   * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
   *
   * @param {string} str
   * @returns {string}
   */
  styleTitle(str) {
    return str;
  }

  styleUsage(str) {
    // Usage has lots of parts the user might like to color separately! Assume default usage string which is formed like:
    //    command subcommand [options] [command] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word === '[command]') return this.styleSubcommandText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleCommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleCommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleOptionDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleSubcommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleArgumentDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleDescriptionText(str) {
    return str;
  }
  styleOptionTerm(str) {
    return this.styleOptionText(str);
  }
  styleSubcommandTerm(str) {
    // This is very like usage with lots of parts! Assume default string which is formed like:
    //    subcommand [options] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleSubcommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleArgumentTerm(str) {
    return this.styleArgumentText(str);
  }
  styleOptionText(str) {
    return str;
  }
  styleArgumentText(str) {
    return str;
  }
  styleSubcommandText(str) {
    return str;
  }
  styleCommandText(str) {
    return str;
  }

  /**
   * Calculate the pad width from the maximum term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  padWidth(cmd, helper) {
    return Math.max(
      helper.longestOptionTermLength(cmd, helper),
      helper.longestGlobalOptionTermLength(cmd, helper),
      helper.longestSubcommandTermLength(cmd, helper),
      helper.longestArgumentTermLength(cmd, helper),
    );
  }

  /**
   * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
   *
   * @param {string} str
   * @returns {boolean}
   */
  preformatted(str) {
    return /\n[^\S\r\n]/.test(str);
  }

  /**
   * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
   *
   * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
   *   TTT  DDD DDDD
   *        DD DDD
   *
   * @param {string} term
   * @param {number} termWidth
   * @param {string} description
   * @param {Help} helper
   * @returns {string}
   */
  formatItem(term, termWidth, description, helper) {
    const itemIndent = 2;
    const itemIndentStr = ' '.repeat(itemIndent);
    if (!description) return itemIndentStr + term;

    // Pad the term out to a consistent width, so descriptions are aligned.
    const paddedTerm = term.padEnd(
      termWidth + term.length - helper.displayWidth(term),
    );

    // Format the description.
    const spacerWidth = 2; // between term and description
    const helpWidth = this.helpWidth ?? 80; // in case prepareContext() was not called
    const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
    let formattedDescription;
    if (
      remainingWidth < this.minWidthToWrap ||
      helper.preformatted(description)
    ) {
      formattedDescription = description;
    } else {
      const wrappedDescription = helper.boxWrap(description, remainingWidth);
      formattedDescription = wrappedDescription.replace(
        /\n/g,
        '\n' + ' '.repeat(termWidth + spacerWidth),
      );
    }

    // Construct and overall indent.
    return (
      itemIndentStr +
      paddedTerm +
      ' '.repeat(spacerWidth) +
      formattedDescription.replace(/\n/g, `\n${itemIndentStr}`)
    );
  }

  /**
   * Wrap a string at whitespace, preserving existing line breaks.
   * Wrapping is skipped if the width is less than `minWidthToWrap`.
   *
   * @param {string} str
   * @param {number} width
   * @returns {string}
   */
  boxWrap(str, width) {
    if (width < this.minWidthToWrap) return str;

    const rawLines = str.split(/\r\n|\n/);
    // split up text by whitespace
    const chunkPattern = /[\s]*[^\s]+/g;
    const wrappedLines = [];
    rawLines.forEach((line) => {
      const chunks = line.match(chunkPattern);
      if (chunks === null) {
        wrappedLines.push('');
        return;
      }

      let sumChunks = [chunks.shift()];
      let sumWidth = this.displayWidth(sumChunks[0]);
      chunks.forEach((chunk) => {
        const visibleWidth = this.displayWidth(chunk);
        // Accumulate chunks while they fit into width.
        if (sumWidth + visibleWidth <= width) {
          sumChunks.push(chunk);
          sumWidth += visibleWidth;
          return;
        }
        wrappedLines.push(sumChunks.join(''));

        const nextChunk = chunk.trimStart(); // trim space at line break
        sumChunks = [nextChunk];
        sumWidth = this.displayWidth(nextChunk);
      });
      wrappedLines.push(sumChunks.join(''));
    });

    return wrappedLines.join('\n');
  }
}

/**
 * Strip style ANSI escape sequences from the string. In particular, SGR (Select Graphic Rendition) codes.
 *
 * @param {string} str
 * @returns {string}
 * @package
 */

function stripColor(str) {
  // eslint-disable-next-line no-control-regex
  const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
  return str.replace(sgrPattern, '');
}

exports.Help = Help;
exports.stripColor = stripColor;


/***/ }),

/***/ 5240:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { InvalidArgumentError } = __nccwpck_require__(1135);

class Option {
  /**
   * Initialize a new `Option` with the given `flags` and `description`.
   *
   * @param {string} flags
   * @param {string} [description]
   */

  constructor(flags, description) {
    this.flags = flags;
    this.description = description || '';

    this.required = flags.includes('<'); // A value must be supplied when the option is specified.
    this.optional = flags.includes('['); // A value is optional when the option is specified.
    // variadic test ignores <value,...> et al which might be used to describe custom splitting of single argument
    this.variadic = /\w\.\.\.[>\]]$/.test(flags); // The option can take multiple values.
    this.mandatory = false; // The option must have a value after parsing, which usually means it must be specified on command line.
    const optionFlags = splitOptionFlags(flags);
    this.short = optionFlags.shortFlag; // May be a short flag, undefined, or even a long flag (if option has two long flags).
    this.long = optionFlags.longFlag;
    this.negate = false;
    if (this.long) {
      this.negate = this.long.startsWith('--no-');
    }
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.presetArg = undefined;
    this.envVar = undefined;
    this.parseArg = undefined;
    this.hidden = false;
    this.argChoices = undefined;
    this.conflictsWith = [];
    this.implied = undefined;
    this.helpGroupHeading = undefined; // soft initialised when option added to command
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Option}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Preset to use when option used without option-argument, especially optional but also boolean and negated.
   * The custom processing (parseArg) is called.
   *
   * @example
   * new Option('--color').default('GREYSCALE').preset('RGB');
   * new Option('--donate [amount]').preset('20').argParser(parseFloat);
   *
   * @param {*} arg
   * @return {Option}
   */

  preset(arg) {
    this.presetArg = arg;
    return this;
  }

  /**
   * Add option name(s) that conflict with this option.
   * An error will be displayed if conflicting options are found during parsing.
   *
   * @example
   * new Option('--rgb').conflicts('cmyk');
   * new Option('--js').conflicts(['ts', 'jsx']);
   *
   * @param {(string | string[])} names
   * @return {Option}
   */

  conflicts(names) {
    this.conflictsWith = this.conflictsWith.concat(names);
    return this;
  }

  /**
   * Specify implied option values for when this option is set and the implied options are not.
   *
   * The custom processing (parseArg) is not called on the implied values.
   *
   * @example
   * program
   *   .addOption(new Option('--log', 'write logging information to file'))
   *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
   *
   * @param {object} impliedOptionValues
   * @return {Option}
   */
  implies(impliedOptionValues) {
    let newImplied = impliedOptionValues;
    if (typeof impliedOptionValues === 'string') {
      // string is not documented, but easy mistake and we can do what user probably intended.
      newImplied = { [impliedOptionValues]: true };
    }
    this.implied = Object.assign(this.implied || {}, newImplied);
    return this;
  }

  /**
   * Set environment variable to check for option value.
   *
   * An environment variable is only used if when processed the current option value is
   * undefined, or the source of the current value is 'default' or 'config' or 'env'.
   *
   * @param {string} name
   * @return {Option}
   */

  env(name) {
    this.envVar = name;
    return this;
  }

  /**
   * Set the custom handler for processing CLI option arguments into option values.
   *
   * @param {Function} [fn]
   * @return {Option}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Whether the option is mandatory and must have a value after parsing.
   *
   * @param {boolean} [mandatory=true]
   * @return {Option}
   */

  makeOptionMandatory(mandatory = true) {
    this.mandatory = !!mandatory;
    return this;
  }

  /**
   * Hide option in help.
   *
   * @param {boolean} [hide=true]
   * @return {Option}
   */

  hideHelp(hide = true) {
    this.hidden = !!hide;
    return this;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Only allow option value to be one of choices.
   *
   * @param {string[]} values
   * @return {Option}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Return option name.
   *
   * @return {string}
   */

  name() {
    if (this.long) {
      return this.long.replace(/^--/, '');
    }
    return this.short.replace(/^-/, '');
  }

  /**
   * Return option name, in a camelcase format that can be used
   * as an object attribute key.
   *
   * @return {string}
   */

  attributeName() {
    if (this.negate) {
      return camelcase(this.name().replace(/^no-/, ''));
    }
    return camelcase(this.name());
  }

  /**
   * Set the help group heading.
   *
   * @param {string} heading
   * @return {Option}
   */
  helpGroup(heading) {
    this.helpGroupHeading = heading;
    return this;
  }

  /**
   * Check if `arg` matches the short or long flag.
   *
   * @param {string} arg
   * @return {boolean}
   * @package
   */

  is(arg) {
    return this.short === arg || this.long === arg;
  }

  /**
   * Return whether a boolean option.
   *
   * Options are one of boolean, negated, required argument, or optional argument.
   *
   * @return {boolean}
   * @package
   */

  isBoolean() {
    return !this.required && !this.optional && !this.negate;
  }
}

/**
 * This class is to make it easier to work with dual options, without changing the existing
 * implementation. We support separate dual options for separate positive and negative options,
 * like `--build` and `--no-build`, which share a single option value. This works nicely for some
 * use cases, but is tricky for others where we want separate behaviours despite
 * the single shared option value.
 */
class DualOptions {
  /**
   * @param {Option[]} options
   */
  constructor(options) {
    this.positiveOptions = new Map();
    this.negativeOptions = new Map();
    this.dualOptions = new Set();
    options.forEach((option) => {
      if (option.negate) {
        this.negativeOptions.set(option.attributeName(), option);
      } else {
        this.positiveOptions.set(option.attributeName(), option);
      }
    });
    this.negativeOptions.forEach((value, key) => {
      if (this.positiveOptions.has(key)) {
        this.dualOptions.add(key);
      }
    });
  }

  /**
   * Did the value come from the option, and not from possible matching dual option?
   *
   * @param {*} value
   * @param {Option} option
   * @returns {boolean}
   */
  valueFromOption(value, option) {
    const optionKey = option.attributeName();
    if (!this.dualOptions.has(optionKey)) return true;

    // Use the value to deduce if (probably) came from the option.
    const preset = this.negativeOptions.get(optionKey).presetArg;
    const negativeValue = preset !== undefined ? preset : false;
    return option.negate === (negativeValue === value);
  }
}

/**
 * Convert string from kebab-case to camelCase.
 *
 * @param {string} str
 * @return {string}
 * @private
 */

function camelcase(str) {
  return str.split('-').reduce((str, word) => {
    return str + word[0].toUpperCase() + word.slice(1);
  });
}

/**
 * Split the short and long flag out of something like '-m,--mixed <value>'
 *
 * @private
 */

function splitOptionFlags(flags) {
  let shortFlag;
  let longFlag;
  // short flag, single dash and single character
  const shortFlagExp = /^-[^-]$/;
  // long flag, double dash and at least one character
  const longFlagExp = /^--[^-]/;

  const flagParts = flags.split(/[ |,]+/).concat('guard');
  // Normal is short and/or long.
  if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
  if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
  // Long then short. Rarely used but fine.
  if (!shortFlag && shortFlagExp.test(flagParts[0]))
    shortFlag = flagParts.shift();
  // Allow two long flags, like '--ws, --workspace'
  // This is the supported way to have a shortish option flag.
  if (!shortFlag && longFlagExp.test(flagParts[0])) {
    shortFlag = longFlag;
    longFlag = flagParts.shift();
  }

  // Check for unprocessed flag. Fail noisily rather than silently ignore.
  if (flagParts[0].startsWith('-')) {
    const unsupportedFlag = flagParts[0];
    const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
    if (/^-[^-][^-]/.test(unsupportedFlag))
      throw new Error(
        `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`,
      );
    if (shortFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many short flags`);
    if (longFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many long flags`);

    throw new Error(`${baseError}
- unrecognised flag format`);
  }
  if (shortFlag === undefined && longFlag === undefined)
    throw new Error(
      `option creation failed due to no flags found in '${flags}'.`,
    );

  return { shortFlag, longFlag };
}

exports.Option = Option;
exports.DualOptions = DualOptions;


/***/ }),

/***/ 5030:
/***/ ((__unused_webpack_module, exports) => {

const maxDistance = 3;

function editDistance(a, b) {
  // https://en.wikipedia.org/wiki/Damerau–Levenshtein_distance
  // Calculating optimal string alignment distance, no substring is edited more than once.
  // (Simple implementation.)

  // Quick early exit, return worst case.
  if (Math.abs(a.length - b.length) > maxDistance)
    return Math.max(a.length, b.length);

  // distance between prefix substrings of a and b
  const d = [];

  // pure deletions turn a into empty string
  for (let i = 0; i <= a.length; i++) {
    d[i] = [i];
  }
  // pure insertions turn empty string into b
  for (let j = 0; j <= b.length; j++) {
    d[0][j] = j;
  }

  // fill matrix
  for (let j = 1; j <= b.length; j++) {
    for (let i = 1; i <= a.length; i++) {
      let cost = 1;
      if (a[i - 1] === b[j - 1]) {
        cost = 0;
      } else {
        cost = 1;
      }
      d[i][j] = Math.min(
        d[i - 1][j] + 1, // deletion
        d[i][j - 1] + 1, // insertion
        d[i - 1][j - 1] + cost, // substitution
      );
      // transposition
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }

  return d[a.length][b.length];
}

/**
 * Find close matches, restricted to same number of edits.
 *
 * @param {string} word
 * @param {string[]} candidates
 * @returns {string}
 */

function suggestSimilar(word, candidates) {
  if (!candidates || candidates.length === 0) return '';
  // remove possible duplicates
  candidates = Array.from(new Set(candidates));

  const searchingOptions = word.startsWith('--');
  if (searchingOptions) {
    word = word.slice(2);
    candidates = candidates.map((candidate) => candidate.slice(2));
  }

  let similar = [];
  let bestDistance = maxDistance;
  const minSimilarity = 0.4;
  candidates.forEach((candidate) => {
    if (candidate.length <= 1) return; // no one character guesses

    const distance = editDistance(word, candidate);
    const length = Math.max(word.length, candidate.length);
    const similarity = (length - distance) / length;
    if (similarity > minSimilarity) {
      if (distance < bestDistance) {
        // better edit distance, throw away previous worse matches
        bestDistance = distance;
        similar = [candidate];
      } else if (distance === bestDistance) {
        similar.push(candidate);
      }
    }
  });

  similar.sort((a, b) => a.localeCompare(b));
  if (searchingOptions) {
    similar = similar.map((candidate) => `--${candidate}`);
  }

  if (similar.length > 1) {
    return `\n(Did you mean one of ${similar.join(', ')}?)`;
  }
  if (similar.length === 1) {
    return `\n(Did you mean ${similar[0]}?)`;
  }
  return '';
}

exports.suggestSimilar = suggestSimilar;


/***/ }),

/***/ 8179:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b7: () => (/* binding */ CommanderError),
/* harmony export */   c$: () => (/* binding */ Option),
/* harmony export */   uB: () => (/* binding */ Command)
/* harmony export */ });
/* unused harmony exports program, createCommand, createArgument, createOption, InvalidArgumentError, InvalidOptionArgumentError, Argument, Help */
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8909);


// wrapper to provide named exports for ESM.
const {
  /* program */ "DM": program,
  /* createCommand */ "gu": createCommand,
  /* createArgument */ "er": createArgument,
  /* createOption */ "Ww": createOption,
  /* CommanderError */ "b7": CommanderError,
  /* InvalidArgumentError */ "Di": InvalidArgumentError,
  /* InvalidOptionArgumentError */ "a2": InvalidOptionArgumentError, // deprecated old name
  /* Command */ "uB": Command,
  /* Argument */ "ef": Argument,
  /* Option */ "c$": Option,
  /* Help */ "_V": Help,
} = _index_js__WEBPACK_IMPORTED_MODULE_0__;


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(5581);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
