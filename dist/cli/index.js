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

/***/ 5581:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8179);
/* harmony import */ var _cli_commands_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4797);
/* harmony import */ var _cli_fix_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(491);
/* harmony import */ var _cli_invocation_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(928);
/* harmony import */ var _cli_terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1028);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(1557);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(9148);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(5625);
// The gotoolchain command. Its flags are the action's inputs.










// In a workflow, the runner reads what we print.
const defuse = process.env.GITHUB_ACTIONS ? _log_js__WEBPACK_IMPORTED_MODULE_9__/* .inert */ .t : _log_js__WEBPACK_IMPORTED_MODULE_9__/* .printable */ .g;
const log = (0,_cli_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .createTerminalLog */ .$)(process.stderr, defuse);
const program = new commander__WEBPACK_IMPORTED_MODULE_2__/* .Command */ .uB('gotoolchain')
    .description('Get the Go toolchain that go.mod selects, and check code with go fix.')
    .addHelpText('after', '\nExit status: 0 clean or only warned, 1 findings, 2 any other failure.')
    .version(packageVersion())
    .enablePositionalOptions() // Otherwise `fix --version 1.26` would print that and exit 0.
    .showHelpAfterError("Add --help for the flags. They have the names of the action's inputs.")
    .exitOverride();
function packageVersion() {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(import.meta.dirname, '..', '..', 'package.json');
    return (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .isFile */ .fo)(file)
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
        const flag = (name) => this.options.find(({ long }) => long === `--${name}`);
        const read = (input) => {
            // Under `fix`, flags drop that prefix, unless the rest is another input's name.
            const short = input === 'fix-go-version' ? input : input.replace(/^fix-/, '');
            const option = flag(input) ?? flag(short);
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
command('select', "print the toolchain's name, and on stderr the reason", _cli_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .selectCommand */ ._h);
command('install', 'fetch and verify the toolchain, and print its GOROOT', _cli_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .installCommand */ .Je);
command('fix', 'check that go fix has nothing to change', _cli_fix_js__WEBPACK_IMPORTED_MODULE_4__/* .fixCommand */ .V)
    .argument('[packages...]', 'the same as --packages')
    .option('--check <level>', 'fail, or warn to exit 0 whatever is found', 'fail')
    .option('--packages <patterns>', 'packages to check (default: every module here and below)', more)
    .option('--targets <list>', 'GOOS/GOARCH pairs, or auto to cover every file', more)
    .option('--tags <list>', 'build tags, besides those in GOFLAGS', more)
    .option('--analyzers <list>', 'NAME runs only those named; -NAME runs all others', more)
    .option('--exclude <glob>', 'paths to leave out; may be repeated', more)
    .option('--only-new', 'count only findings on changed lines')
    .option('--base <rev>', 'what --only-new compares with (default: origin/HEAD)')
    .option('--baseline <file>', 'a JSON file of tolerated counts')
    .option('--fix-go-version <version>', 'the Go that runs go fix')
    .option('--suggest', "post fixes as a review, in a pull request's workflow")
    .addOption(new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$('--github-token <token>', "for GitHub's API").env('GITHUB_TOKEN'))
    .option('--write', 'apply fixes until nothing changes')
    .addOption(new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$('--update-baseline', "write today's counts to --baseline").conflicts('write'));
command('report', 'show what the go line means, and what raising it would change', _cli_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .reportCommand */ .EF)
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
        log.note((0,_error_js__WEBPACK_IMPORTED_MODULE_7__/* .noteOf */ .kH)(error));
    else if (error.exitCode === 0)
        process.exitCode = 0;
}
process.stdout.write('', () => process.stderr.write('', () => process.exit()));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 4797:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Je: () => (/* binding */ installCommand),
  EF: () => (/* binding */ reportCommand),
  _h: () => (/* binding */ selectCommand)
});

// EXTERNAL MODULE: ./src/go/settings.ts
var go_settings = __nccwpck_require__(2465);
;// CONCATENATED MODULE: ./src/outputs.ts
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
/** Where things are. */
function pathOutputs(goroot, { gopath, gomodcache, gocache }) {
    return { goroot, gopath, gomodcache, gocache };
}

// EXTERNAL MODULE: ./src/collections.ts
var collections = __nccwpck_require__(2122);
;// CONCATENATED MODULE: ./src/document.ts
// A small document model, so that one layout serves a job summary and a terminal.
/** Marks text as code. */
function code(text) {
    return { code: text };
}
/** Names as code, between commas. */
function codes(names) {
    return names.flatMap((name, i) => (i > 0 ? [', ', code(name)] : [code(name)]));
}
/** The first rows of a table, and a last row that says how many more there are. */
function firstRows(rows, limit) {
    if (rows.length <= limit)
        return rows;
    return [...rows.slice(0, limit), [`… and ${rows.length - limit} more`]];
}

// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __nccwpck_require__(259);
// EXTERNAL MODULE: ./src/words.ts
var words = __nccwpck_require__(5846);
// EXTERNAL MODULE: ./src/error.ts
var src_error = __nccwpck_require__(1557);
// EXTERNAL MODULE: ./src/files.ts
var src_files = __nccwpck_require__(9148);
// EXTERNAL MODULE: ./src/fix/toolchain.ts
var fix_toolchain = __nccwpck_require__(2376);
// EXTERNAL MODULE: ./src/go/modfile.ts + 1 modules
var modfile = __nccwpck_require__(1228);
// EXTERNAL MODULE: ./src/go/modules.ts
var go_modules = __nccwpck_require__(43);
// EXTERNAL MODULE: ./src/go/ports.ts
var ports = __nccwpck_require__(1710);
// EXTERNAL MODULE: ./src/go/source.ts
var source = __nccwpck_require__(6401);
// EXTERNAL MODULE: ./src/go/tree.ts
var tree = __nccwpck_require__(212);
// EXTERNAL MODULE: ./src/go/unit.ts
var go_unit = __nccwpck_require__(5974);
// EXTERNAL MODULE: ./src/go/version.ts
var version = __nccwpck_require__(2054);
// EXTERNAL MODULE: ./src/install/failure.ts
var failure = __nccwpck_require__(8217);
// EXTERNAL MODULE: ./src/select/decide.ts
var decide = __nccwpck_require__(5182);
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
        const own = fileVersion(header);
        const { goBuild } = header;
        if (!own || !goBuild?.expr || (0,version/* sameLanguage */.zf)(own, module))
            return [];
        const loops = perIteration(own) ? 'per-iteration' : 'shared';
        return [
            {
                file: header.path,
                constraint: goBuild.text,
                language: (0,version/* language */.BH)(own).text,
                loopVariables: perIteration(own) === perIteration(module) ? undefined : loops,
                neverBuilt: !satisfiable(goBuild.expr, toolchain),
            },
        ];
    });
}

// EXTERNAL MODULE: ./src/go/list.ts
var list = __nccwpck_require__(2784);
// EXTERNAL MODULE: ./src/json.ts
var json = __nccwpck_require__(8301);
;// CONCATENATED MODULE: ./src/report/floor.ts
// How low a go line could go, as far as dependencies are concerned.




/** Windows limits the length of a command line. */
const PATHS_PER_COMMAND = 200;
/** Asks for the required modules by name, which works for vendored builds too, unlike "all". */
async function dependencyFloor(unit, target) {
    const requires = unit.module.file.requires.filter((modulePath) => /^\w/.test(modulePath));
    const binding = [];
    for (let i = 0; i < requires.length; i += PATHS_PER_COMMAND) {
        const paths = requires.slice(i, i + PATHS_PER_COMMAND);
        const fields = '-json=Path,Version,GoVersion,Error';
        const listed = await (0,list/* goList */.b)(unit, target, '-m', fields, ...paths);
        for (const { Path, Version, GoVersion, Error } of listed) {
            const go = (0,version/* parseVersion */.ot)((0,json/* textOf */.b6)(GoVersion));
            if (!go && (0,json/* isRecord */.u4)(Error))
                throw new src_error/* UserError */.yo((0,json/* textOf */.b6)(Error.Err));
            const name = [Path, Version].map(json/* textOf */.b6).filter(Boolean).join('@');
            if (go && !(0,version/* older */.$L)(go, version/* GO_1_21 */.Ni))
                binding.push({ go, name });
        }
    }
    const [highest] = binding.sort((a, b) => (0,version/* compare */.UD)(b.go, a.go));
    const setBy = binding.filter(({ go }) => go.text === highest?.go.text).map(({ name }) => name);
    return { go: highest?.go.text, setBy };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/report/godebug.ts
// The GODEBUG defaults of main packages. Values come from the go command; we only add origins.






/** Lists the main packages that any of the targets builds, each as the first of them has it. */
async function listPrograms(unit, targets, workspace) {
    const programs = new Map();
    for (const target of targets) {
        const fields = '-json=ImportPath,Name,Dir,GoFiles,CgoFiles,DefaultGODEBUG';
        for (const pkg of await (0,list/* goList */.b)(unit, target, '-find', fields, './...')) {
            const importPath = (0,json/* textOf */.b6)(pkg.ImportPath);
            if (pkg.Name !== 'main' || programs.has(importPath))
                continue;
            const files = [pkg.GoFiles, pkg.CgoFiles].flatMap(json/* textsOf */.CB).sort();
            const explain = origins(unit, files.map((f) => external_node_path_default().join((0,json/* textOf */.b6)(pkg.Dir), f)), workspace);
            const pairs = (0,json/* textOf */.b6)(pkg.DefaultGODEBUG).split(',').filter(Boolean);
            const defaults = pairs.map((pair) => {
                const [name = '', value = ''] = pair.split('=');
                return { name, value, ...explain(name) };
            });
            programs.set(importPath, { importPath, defaults });
        }
    }
    return [...programs.values()];
}
/** A setting's own line wins over a "default" line, and //go:debug over the module file. */
function origins({ module }, files, workspace) {
    const file = module.work ?? module.file;
    const lines = new Map();
    const add = (origin, name, key, value, line) => lines.set(key, {
        origin,
        source: `${name}:${line}${key === 'default' ? ` (default=${value})` : ''}`,
    });
    for (const [key, { value, line }] of file.godebug) {
        add('godebug line', file.name, key, value, line);
    }
    for (const header of files.map(source/* readHeader */.ay)) {
        for (const { key, value, line } of header.debug) {
            add('//go:debug', (0,src_files/* relative */.V8)(workspace, header.path), key, value, line);
        }
    }
    const where = file.go ? `${file.name}:${file.go.line}` : file.name;
    const goLine = { origin: 'go line', source: `${where} (go ${(0,modfile/* goVersionOf */.aS)(file).text})` };
    return (name) => lines.get(name) ?? lines.get('default') ?? goLine;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/fix/diagnostics.ts
var fix_diagnostics = __nccwpck_require__(2767);
// EXTERNAL MODULE: ./src/fix/gofix.ts
var gofix = __nccwpck_require__(5230);
// EXTERNAL MODULE: ./src/fix/packages.ts
var fix_packages = __nccwpck_require__(8926);
// EXTERNAL MODULE: ./src/fix/sources.ts
var fix_sources = __nccwpck_require__(6705);
// EXTERNAL MODULE: ./src/fix/stderr.ts
var fix_stderr = __nccwpck_require__(4419);
;// CONCATENATED MODULE: ./src/report/raise.ts
// What raising the go line would do, worked out on a copy of the module file.














/** A module file's text with another go line. The toolchain line goes, lest it be redundant. */
function withGoLine(text, file, go) {
    const lines = text.split('\n');
    if (file.toolchain)
        lines[file.toolchain.line - 1] = '';
    lines[file.go ? file.go.line - 1 : lines.length] = `go ${go.text}`;
    return `${lines.join('\n')}\n`;
}
/** Calls `step` with a function that makes a unit see its module with the go line raised. */
async function whileRaised({ file, work }, go, step) {
    const dir = external_node_fs_default().mkdtempSync(external_node_path_default().join(external_node_os_default().tmpdir(), 'gotoolchain-report-'));
    const copy = (original) => {
        const to = external_node_path_default().join(dir, `go.${original.kind}`);
        const line = (0,version/* older */.$L)((0,modfile/* goVersionOf */.aS)(original), go) ? go : (0,modfile/* goVersionOf */.aS)(original);
        external_node_fs_default().writeFileSync(to, withGoLine(external_node_fs_default().readFileSync(original.path, 'utf8'), original, line));
        return to;
    };
    try {
        let flags;
        if (work) {
            // A workspace takes no -modfile, and its own go line has to keep up with its members'.
            const overlay = external_node_path_default().join(dir, 'overlay.json');
            const Replace = { [file.path]: copy(file), [work.path]: copy(work) };
            external_node_fs_default().writeFileSync(overlay, JSON.stringify({ Replace }));
            flags = [`-overlay=${overlay}`];
        }
        else {
            // Raising an old go line calls for more requirements, which the go command adds to the copy.
            const sum = external_node_path_default().join(file.dir, 'go.sum');
            if ((0,src_files/* isFile */.fo)(sum))
                external_node_fs_default().writeFileSync(external_node_path_default().join(dir, 'go.sum'), external_node_fs_default().readFileSync(sum));
            const vendored = (0,src_files/* stat */.w6)(external_node_path_default().join(file.dir, 'vendor', 'modules.txt'));
            flags = [`-modfile=${copy(file)}`, ...(vendored ? [] : ['-mod=mod'])];
        }
        return await step((unit) => ({
            ...unit,
            run: (target, verb, ...args) => unit.run(target, verb, ...flags, ...args),
        }));
    }
    finally {
        (0,src_files/* discard */.vf)(dir);
    }
}
/** Compares programs' defaults before and after. */
function flips(before, after) {
    const later = new Map(after.map(({ importPath, defaults }) => [importPath, defaults]));
    const changed = before.flatMap(({ importPath, defaults }) => defaults.flatMap(({ name, value: from }) => {
        const to = later.get(importPath)?.find((other) => other.name === name)?.value;
        return to === from ? [] : { name, from, to, importPath };
    }));
    return Array.from((0,collections/* groupBy */.$z)(changed, ({ name, from, to }) => [name, from, to].join()).values(), (same) => {
        const { name, from, to } = same[0];
        return { name, from, to, programs: same.map(({ importPath }) => importPath) };
    });
}
/** Counts the fixes on offer for one target. */
async function countFixes(now, raised, target) {
    const sources = (0,fix_sources/* openSources */.H)();
    const analyzersOf = async (unit) => {
        const all = await (0,fix_packages/* listPackages */.Ad)(unit, target);
        if (all.length === 0)
            return [];
        const { status, stdout, stderr } = await (0,gofix/* goFixFor */.jv)(unit, target, [], all)('-json', all);
        if (status !== 0) {
            throw new src_error/* UserError */.yo((0,fix_stderr/* parseStderr */.q)(stderr).complaints[0]?.text ?? 'go fix failed');
        }
        const { diagnostics } = (0,fix_diagnostics/* parseDiagnostics */.y)(stdout);
        return (0,fix_diagnostics/* toFindings */.S)(diagnostics, all, (0,platform/* platformName */.$r)(target), sources).map((f) => f.analyzer);
    };
    const [before, after] = [await analyzersOf(now), await analyzersOf(raised)];
    const tally = (list, name) => list.filter((other) => other === name).length;
    return (0,collections/* unique */.Am)([...before, ...after])
        .map((analyzer) => ({ analyzer, now: tally(before, analyzer), raised: tally(after, analyzer) }))
        .sort((a, b) => b.raised - a.raised || (0,collections/* byText */.z4)(a.analyzer, b.analyzer));
}

;// CONCATENATED MODULE: ./src/report/report.ts
// The compatibility report: what the go line means for each module, and what raising it would do.


















/** Whether a part was worked out. */
function isKnown(part) {
    return !('unknown' in part);
}
async function attempt(step) {
    try {
        return await step();
    }
    catch (error) {
        if (error instanceof failure/* VerificationError */.mk)
            throw error;
        return { unknown: (0,src_error/* messageOf */.bD)(error) };
    }
}
/** Builds the report. It changes nothing in the checkout. */
async function buildReport(reporter) {
    const { modules, broken } = (0,go_modules/* findModules */.t)(reporter.context);
    const headersOf = (0,collections/* memoize */.Bj)((module) => (0,tree/* sourceFilesBelow */.Mj)(module.root, module.file).map(source/* readHeader */.ay));
    const reports = [];
    for (const module of modules)
        reports.push(await describe(module, headersOf(module), reporter));
    const targets = await attempt(async () => {
        const [first] = modules;
        if (!first)
            throw new src_error/* UserError */.yo('there is no go.mod at or below the working directory');
        return cover(await unitOf(first, reporter), modules.flatMap(headersOf), reporter);
    });
    return { modules: reports, targets, unreadable: broken.map(({ error }) => error.message) };
}
/** The job's toolchain, unless the module asks for a newer one. */
function toolchainOf({ file, work }, selection) {
    const decides = work ?? file;
    // Unless something else chose the job's toolchain, the go command would switch for this module.
    const held = selection.explicit || selection.setting || decides.path === selection.file?.path;
    const { toolchain } = selection;
    const suffices = held ? (0,decide/* builds */.G)(toolchain.version, decides) : !(0,lines/* switchFrom */.XV)(toolchain, decides);
    return suffices ? selection : (0,lines/* moduleToolchain */.my)(decides);
}
async function unitOf(module, { selection, installer, options, context }) {
    const go = await installer.install({
        ...toolchainOf(module, selection),
        pathOnly: selection.pathOnly,
    });
    return (0,go_unit/* openUnit */.Tk)(module, go, options.tags, context);
}
async function cover(unit, headers, { context, installer }) {
    const first = unit.build((0,go_unit/* defaultTarget */.zo)(context, installer.platform));
    return (0,ports/* coveringPorts */.Gy)(first, await (0,ports/* listPorts */.jW)(unit.go, context.env), headers);
}
async function describe(module, headers, reporter) {
    const { context, installer, selection, options } = reporter;
    const { workspace, log } = context;
    const { file } = module;
    log.info(`Reporting on ${file.name}`);
    const { toolchain, reason } = toolchainOf(module, selection);
    const own = (0,version/* language */.BH)((0,modfile/* goVersionOf */.aS)(file));
    const native = (0,go_unit/* defaultTarget */.zo)(context, installer.platform);
    const unit = () => unitOf(module, reporter);
    const targets = await attempt(async () => cover(await unit(), headers, reporter));
    const programsOf = (of) => {
        if ((0,version/* older */.$L)(toolchain.version, version/* GO_1_21 */.Ni)) {
            throw new src_error/* UserError */.yo('GODEBUG defaults came with Go 1.21');
        }
        return listPrograms(of, isKnown(targets) ? targets : [native], workspace);
    };
    const programs = await attempt(async () => programsOf(await unit()));
    const raise = (to) => whileRaised(module, to, async (raised) => ({
        to: to.text,
        loopVariablesChange: perIteration(to) !== perIteration(own),
        godebug: isKnown(programs)
            ? await attempt(async () => flips(programs, await programsOf(raised(await unit()))))
            : programs,
        fixes: await attempt(async () => {
            let fixer = await (0,fix_toolchain/* fixToolchain */.D)(module, options.goVersion, selection, installer, log);
            if ((0,version/* older */.$L)(fixer.toolchain.version, to))
                fixer = { toolchain };
            const checking = (0,go_unit/* openUnit */.Tk)(module, await installer.install(fixer), options.tags, context);
            return countFixes(checking, raised(checking), native);
        }),
    }));
    const family = (0,version/* language */.BH)(toolchain.version);
    // A release candidate cannot build a module that asks for its family's first release.
    const line = toolchain.version.kind ? toolchain.version : (0,version/* release */._r)(family).version;
    const named = file.toolchain?.value;
    return {
        path: file.modulePath,
        file: file.name,
        goLine: file.go?.value.text,
        toolchainLine: typeof named === 'object' ? named.name : named,
        language: own.text,
        toolchain: toolchain.name,
        reason,
        files: oddFiles(headers, own, toolchain.version).map((odd) => ({
            ...odd,
            file: (0,src_files/* relative */.V8)(workspace, odd.file),
        })),
        programs,
        floor: await attempt(async () => dependencyFloor(await unit(), native)),
        targets,
        raise: (0,version/* older */.$L)(own, family) ? await attempt(() => raise(line)) : undefined,
    };
}

;// CONCATENATED MODULE: ./src/report/layout.ts
// How the report reads: one module in full, or a table of many with the details folded away.





const MAX_ROWS = 50;
/** Lays the report out. */
function layOut({ modules, targets, unreadable }) {
    const blocks = [{ heading: 'Go compatibility', level: 2 }];
    const [only] = modules;
    if (unreadable.length > 0)
        blocks.push({ list: unreadable.map((why) => `Not read: ${why}`) });
    if (only && modules.length === 1)
        return [...blocks, ...moduleBlocks(only)];
    const columns = ['Module', 'go line', 'Toolchain', 'Dependencies need', 'Raising the go line'];
    const rows = modules.map((module) => [
        code(module.path),
        module.goLine ?? 'none',
        module.toolchain,
        isKnown(module.floor) ? (module.floor.go ?? 'any') : 'unknown',
        raiseInBrief(module.raise),
    ]);
    return [
        ...blocks,
        ...(only ? [{ columns, rows }] : []),
        { paragraph: ['Targets that cover every file: ', ...shown(targets, targetNames)] },
        ...modules.map((module) => ({ details: code(module.path), blocks: moduleBlocks(module) })),
    ];
}
function shown(part, show) {
    return isKnown(part) ? show(part) : [`not known (${(0,words/* clip */.$Q)(part.unknown, 500)})`];
}
function targetNames(targets) {
    return codes(targets.map(platform/* platformName */.$r));
}
function raiseInBrief(raise) {
    if (!raise)
        return 'already there';
    if (!isKnown(raise))
        return 'unknown';
    const { to, godebug, fixes, loopVariablesChange } = raise;
    const gained = isKnown(fixes) ? fixes.reduce((sum, n) => sum + n.raised - n.now, 0) : undefined;
    const effects = [
        loopVariablesChange && 'loop variables',
        isKnown(godebug)
            ? godebug.length > 0 && (0,words/* count */.U9)(godebug.length, 'GODEBUG flip')
            : 'GODEBUG unknown',
        gained === undefined ? 'fixes unknown' : gained > 0 && (0,words/* count */.U9)(gained, 'more fix', 'more fixes'),
    ].filter(Boolean);
    return `to ${to}: ${effects.join(', ') || 'no effect found'}`;
}
function floorText({ go, setBy }) {
    if (!go)
        return ['any: no dependency sets a floor'];
    const rest = setBy.length > 3 ? [` and ${setBy.length - 3} more`] : [];
    return [`${go}, for `, ...codes(setBy.slice(0, 3)), ...rest];
}
function moduleBlocks(module) {
    const { goLine, toolchainLine, language, toolchain, reason, files, programs, raise } = module;
    const facts = [
        ['go line', goLine ?? 'none'],
        ['toolchain line', toolchainLine ?? 'none'],
        ['Language version', language],
        ['Toolchain', `${toolchain}, since ${reason}`],
        ['Lowest go line', shown(module.floor, floorText)],
        ['Targets that cover every file', shown(module.targets, targetNames)],
    ];
    return [
        { columns: [module.file, module.path], rows: facts },
        ...raiseBlocks(raise, toolchain),
        ...fileBlocks(files, module),
        { heading: 'GODEBUG defaults', level: 4 },
        ...(isKnown(programs)
            ? programBlocks(programs, module)
            : [{ paragraph: shown(programs, () => []) }]),
    ];
}
function fileBlocks(files, { language, toolchain }) {
    const heading = { heading: 'Files with their own language version', level: 4 };
    if (files.length === 0)
        return [heading, { paragraph: `None: every file is Go ${language}.` }];
    const rows = files.map((odd) => [
        code(odd.file),
        odd.language,
        code(odd.constraint),
        [
            odd.loopVariables && `loop variables are ${odd.loopVariables}`,
            odd.neverBuilt && `never built by ${toolchain}`,
        ]
            .filter(Boolean)
            .join('; '),
    ]);
    return [
        heading,
        { columns: ['File', 'Language', '//go:build', 'Note'], rows: firstRows(rows, MAX_ROWS) },
    ];
}
/** Programs with the same defaults share a table, and defaults with the same origin share a row. */
function programBlocks(programs, { path, toolchain }) {
    if (programs.length === 0) {
        return [{ paragraph: 'No main package: the programs that import this module set their own.' }];
    }
    const alike = (0,collections/* groupBy */.$z)(programs, ({ defaults }) => JSON.stringify(defaults));
    return [...alike.values()].flatMap((group) => {
        const names = code((0,words/* some */.zN)(group.map(({ importPath }) => importPath.replace(`${path}/`, './'))));
        const origins = (0,collections/* groupBy */.$z)(group[0].defaults, ({ origin, source }) => `${origin}, ${source}`);
        if (origins.size === 0)
            return [{ paragraph: [names, `: all as ${toolchain} has them.`] }];
        const rows = Array.from(origins, ([origin, defaults]) => [
            origin,
            codes(defaults.map(({ name, value }) => `${name}=${value}`)),
        ]);
        return [{ paragraph: names }, { columns: ['Origin', 'Settings'], rows }];
    });
}
function raiseBlocks(raise, toolchain) {
    const heading = (to = '') => ({ heading: `Raising the go line${to}`, level: 4 });
    if (!raise)
        return [heading(), { paragraph: `It is already at the language of ${toolchain}.` }];
    if (!isKnown(raise))
        return [heading(), { paragraph: shown(raise, () => []) }];
    const { to, loopVariablesChange, godebug, fixes } = raise;
    const loops = loopVariablesChange
        ? 'change meaning: each iteration gets its own.'
        : 'keep their meaning.';
    const flipped = shown(godebug, (list) => list.length === 0
        ? ['no default changes.']
        : [
            `${(0,words/* count */.U9)(list.length, 'default')} would no longer hold: `,
            ...codes(list.map(({ name, from, to }) => `${name}=${from}${to ? ` → ${to}` : ''}`)),
        ]);
    const offered = shown(fixes, (list) => {
        const total = (key) => list.reduce((sum, row) => sum + row[key], 0);
        return [`${(0,words/* count */.U9)(total('raised'), 'fix', 'fixes')} on offer, against ${total('now')} now.`];
    });
    const rows = isKnown(fixes)
        ? fixes.map((n) => [code(n.analyzer), `${n.now}`, `${n.raised}`])
        : [];
    return [
        heading(` to ${to}`),
        {
            list: [
                `Loop variables ${loops}`,
                ['GODEBUG: ', ...flipped],
                [code('go fix'), ': ', ...offered],
            ],
        },
        ...(rows.length > 0 ? [{ columns: ['Analyzer', 'Fixes now', `At ${to}`], rows }] : []),
    ];
}

// EXTERNAL MODULE: ./src/select/select.ts + 3 modules
var select_select = __nccwpck_require__(6247);
;// CONCATENATED MODULE: ./src/cli/text.ts
// Documents as plain text.
const WIDTH = 100;
function plain(text) {
    return [text]
        .flat()
        .map((span) => (typeof span === 'string' ? span : span.code))
        .join('')
        .replace(/\s+/g, ' ');
}
/** Starts with `lead`, and folds the rest under it. */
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
function render(block) {
    if ('heading' in block) {
        const title = plain(block.heading);
        return block.level === 2 ? `${title}\n${'='.repeat(title.length)}` : title;
    }
    if ('paragraph' in block)
        return hang('  ', plain(block.paragraph));
    if ('list' in block)
        return block.list.map((item) => hang('  - ', plain(item))).join('\n');
    if ('fenced' in block)
        return block.fenced;
    if ('details' in block)
        return toText([{ heading: block.details, level: 2 }, ...block.blocks]);
    return table([block.columns, ...block.rows.map((row) => row.map(plain))], block.columns.length);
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
/** Installs the toolchain and prints its GOROOT. */
async function installCommand(invocation) {
    const { settings, env, host } = invocation.context;
    const selection = await choose(invocation);
    const { toolchain, goroot } = await invocation.installer.install(selection);
    const paths = pathOutputs(goroot, (0,go_settings/* goDirs */.NF)(settings, env, host));
    return { text: goroot, json: { ...selectionOutputs(toolchain, selection), ...paths } };
}
/** Prints the compatibility report. */
async function reportCommand(invocation) {
    const selection = await choose(invocation);
    const report = await buildReport({ ...invocation, options: invocation.options.fix, selection });
    const targets = isKnown(report.targets) ? report.targets : [];
    return {
        text: toText(layOut(report)),
        json: { ...selectionOutputs(selection.toolchain, selection), ...report, targets },
    };
}


/***/ }),

/***/ 491:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  V: () => (/* binding */ fixCommand)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/error.ts
var src_error = __nccwpck_require__(1557);
// EXTERNAL MODULE: ./src/files.ts
var src_files = __nccwpck_require__(9148);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __nccwpck_require__(2122);
// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __nccwpck_require__(259);
// EXTERNAL MODULE: ./src/words.ts
var words = __nccwpck_require__(5846);
;// CONCATENATED MODULE: ./src/fix/command.ts


/** The `gotoolchain fix` command that checks what this run checked, from the workspace. */
function cliCommand(options, context, action) {
    const { workspace, dir, settings, host } = context;
    const [goos, goarch] = [settings.get('GOOS'), settings.get('GOARCH')];
    const inherited = goos || goarch ? [`${goos || host.goos}/${goarch || host.goarch}`] : [];
    const flag = (name, ...values) => values.some(Boolean) ? [`--${name}=${values.join(',')}`] : [];
    return (0,words/* shellLine */.Tg)([
        'gotoolchain',
        'fix',
        action,
        ...(options.onlyNew && action === '--write' ? ['--only-new'] : []),
        ...(dir === workspace ? [] : ['-C', (0,src_files/* relative */.V8)(workspace, dir)]),
        ...flag('packages', ...options.packages),
        ...flag('targets', ...(options.targets.length > 0 ? options.targets : inherited)),
        ...flag('tags', ...options.tags),
        ...flag('analyzers', ...options.analyzers),
        ...options.exclude.flatMap((glob) => flag('exclude', glob)),
        ...flag('baseline', options.baseline),
        ...flag('fix-go-version', options.goVersion),
    ]);
}

;// CONCATENATED MODULE: ./src/fix/describe.ts
// The verdict in words, for logs, annotations and summaries alike.





/** "3 findings in 2 files". */
function outcome({ result, findings }) {
    const files = (0,words/* count */.U9)((0,collections/* unique */.Am)(findings.map(({ file }) => file)).length, 'file');
    const found = `${(0,words/* count */.U9)(findings.length, 'finding')} in ${files}`;
    if (result !== 'error')
        return result === 'clean' ? 'nothing to change' : found;
    return `could not check everything${findings.length > 0 ? `; ${found}` : ''}`;
}
/** What was checked, and what did not count. */
function extent(verdict) {
    const { result, modules, targets, skipped, toolchains, tolerated, old } = verdict;
    const verb = result === 'error' ? 'Tried' : 'Checked';
    const names = (list) => list.map(platform/* platformName */.$r).join(', ');
    return [
        targets.length > 0 &&
            `${verb} ${(0,words/* count */.U9)(modules, 'module')} for ${names(targets)} with ${toolchains.join(', ')}.`,
        skipped.length > 0 && `Skipped ${names(skipped)}: no packages.`,
        tolerated > 0 && `The baseline tolerates ${(0,words/* count */.U9)(tolerated, 'finding')}.`,
        old > 0 && `Left out ${(0,words/* count */.U9)(old, 'finding')} on unchanged lines.`,
    ]
        .filter(Boolean)
        .join(' ');
}
/** A finding's message, with its targets where there is more than one to choose from. */
function findingText({ message, targets, objectors }, verdict) {
    if (verdict.targets.length === 1)
        return message;
    const objection = objectors.length > 0 ? `; not so for ${objectors.join(', ')}` : '';
    return `${message} (${targets.join(', ')}${objection})`;
}
/** One line for each finding. */
function findingLines(verdict, workspace) {
    return verdict.findings.map((f) => `${(0,src_files/* relative */.V8)(workspace, f.file)}:${f.line} [${f.analyzer}] ${findingText(f, verdict)}`);
}
/** A problem's message, with its targets. */
function problemText({ message, targets }) {
    return targets.length > 0 ? `${targets.join(', ')}: ${message}` : message;
}
/** What the user should know besides findings and problems. */
function remarks(verdict, options, context) {
    const { workspace } = context;
    const notes = [...verdict.notes];
    const add = (level, message) => notes.push({ level, message });
    const disputed = verdict.findings.filter(({ objectors }) => objectors.length > 0);
    const disputes = Array.from((0,collections/* groupBy */.$z)(disputed, ({ file }) => file), ([file, [first]]) => {
        const sides = `wanted by ${first.targets.join(', ')}, not by ${first.objectors.join(', ')}`;
        return `${(0,src_files/* relative */.V8)(workspace, file)} (${sides})`;
    });
    if (disputes.length > 0) {
        add('warning', `Targets disagree about ${(0,words/* some */.zN)(disputes)}. Such a fix may break the other targets, so the patch leaves it out. Make the change by hand, or tolerate it with fix-baseline.`);
    }
    for (const { dir, analyzers, command } of verdict.conflicts) {
        add('notice', `Fixes by ${analyzers.join(' and ')} overlap in ${dir === '.' ? 'the top package' : dir}, so plain go fix changes nothing there. Run: ${command ?? cliCommand(options, context, '--write')}`);
    }
    const moves = (list) => (0,words/* some */.zN)(list.map((e) => `${e.file} ${e.analyzer} ${e.count} → ${e.now}`));
    const { rose = [], fell = [] } = verdict.baseline ?? {};
    if (rose.length > 0 && verdict.findings.length > 0) {
        add('notice', `Counts rose above the baseline, so all of their findings show: ${moves(rose)}.`);
    }
    if (fell.length > 0) {
        const command = cliCommand(options, context, '--update-baseline');
        add('notice', `Counts fell below the baseline: ${moves(fell)}. To lower it, run: ${command}`);
    }
    // Files that are never built, such as generators, are listed but need no annotation.
    const missed = verdict.unchecked.filter(({ why }) => why !== '//go:build ignore');
    if (missed.length > 0) {
        const names = (0,words/* some */.zN)(missed.map(({ file }) => (0,src_files/* relative */.V8)(workspace, file)));
        add('notice', `Not checked: ${names}. fix-targets: auto and fix-tags may cover more.`);
    }
    return notes;
}
/** How to see the findings locally and how to mend them. */
function advice(verdict, options, context) {
    if (verdict.result === 'clean' || verdict.commands.length === 0)
        return [];
    const lines = ['# To reproduce:', ...verdict.commands];
    if (verdict.findings.length === 0)
        return lines;
    const filtered = options.exclude.length > 0 || options.baseline || options.onlyNew;
    return [
        ...lines,
        `# To apply, drop -diff and repeat until clean${filtered ? ' (go fix knows no filters)' : ''}, or:`,
        cliCommand(options, context, '--write'),
    ];
}
/** One line for each file that was not looked at. */
function uncheckedLines({ unchecked }, workspace) {
    return unchecked.map(({ file, why }) => `${(0,src_files/* relative */.V8)(workspace, file)} (${why})`);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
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

// EXTERNAL MODULE: ./src/json.ts
var src_json = __nccwpck_require__(8301);
// EXTERNAL MODULE: ./src/go/goroot.ts
var go_goroot = __nccwpck_require__(7030);
;// CONCATENATED MODULE: ./src/fix/analyzers.ts
// Turning fix-analyzers into flags that a given toolchain takes.





/** One analyzer under two names: that of Go 1.26 and that of later releases. */
const RENAMES = [['waitgroup', 'waitgroupgo']];
/** Names that only some releases have. One list can then serve every toolchain of a matrix. */
const NOT_IN_EVERY_RELEASE = new Set([
    'fmtappendf',
    'atomictypes',
    'embedlit',
    'errorsastype',
    'slicesbackward',
    'unsafefuncs',
]);
/** The name that does not change with the toolchain, for a baseline. */
function canonicalName(analyzer) {
    return RENAMES.find((names) => names.includes(analyzer))?.at(-1) ?? analyzer;
}
/** Asks a toolchain for its analyzers. */
async function listAnalyzers({ goroot, toolchain }, env) {
    const { status, stdout, stderr } = await (0,go_goroot/* runGo */.aC)(goroot, ['tool', 'fix', '-flags'], goroot, (0,go_goroot/* plain */.pj)(env));
    if (status !== 0)
        throw new src_error/* UserError */.yo(`${toolchain.name} cannot list its analyzers: ${stderr}`);
    return (0,src_json/* recordsOf */.M$)(JSON.parse(stdout))
        .filter(({ Name, Usage }) => (0,src_json/* textOf */.b6)(Usage).replaceAll('"', '') === `enable ${(0,src_json/* textOf */.b6)(Name)} analysis`)
        .map(({ Name }) => (0,src_json/* textOf */.b6)(Name));
}
/** Applies a list like "any rangeint" or "-omitzero" to the analyzers that a toolchain has. */
function chooseAnalyzers(list, known, toolchain) {
    const notes = [];
    const resolve = (name) => {
        const found = known.find((candidate) => canonicalName(candidate) === canonicalName(name));
        if (found)
            return [found];
        if (!NOT_IN_EVERY_RELEASE.has(name)) {
            throw new src_error/* UserError */.yo(`fix-analyzers: ${toolchain} has no analyzer ${(0,words/* quote */.hD)(name)}.${(0,words/* didYouMean */.au)(name, known)} Write NAME to run one or -NAME to skip it, of: ${known.join(', ')}.`);
        }
        notes.push({
            level: 'notice',
            message: `fix-analyzers: ${toolchain} has no ${name}; skipped.`,
        });
        return [];
    };
    const wanted = list.filter((name) => !name.startsWith('-') && name !== 'all');
    const off = (0,collections/* unique */.Am)(list.filter((name) => name.startsWith('-')).flatMap((n) => resolve(n.slice(1))));
    const on = wanted.length > 0 ? (0,collections/* unique */.Am)(wanted.flatMap(resolve)) : known;
    const enabled = on.filter((name) => !off.includes(name)).sort();
    if (enabled.length === 0) {
        throw new src_error/* UserError */.yo(`fix-analyzers leaves ${toolchain} nothing to run. Name an analyzer it has.`);
    }
    const flags = wanted.length > 0 ? enabled.map((name) => `-${name}`) : off.sort().map((n) => `-${n}=false`);
    return { flags, enabled, notes };
}

;// CONCATENATED MODULE: ./src/fix/baseline.ts
// The baseline: how many findings are tolerated, per file and analyzer. It has no line numbers, so
// edits elsewhere in a file do not disturb it.








const VERSION = 1;
function keyOf({ file, analyzer }) {
    return `${file}\0${canonicalName(analyzer)}`;
}
/** Parses a baseline file. `name` is what messages call it. */
function parseBaseline(bytes, name) {
    const damaged = (cause) => new src_error/* UserError */.yo(`The baseline ${name} is damaged: ${cause}. Restore it from git, or delete it and write it anew.`);
    const text = (0,src_files/* decode */.D4)(bytes);
    let json;
    try {
        json = (0,src_json/* parseJson */.qF)(stripJsonComments(text, { trailingCommas: true }));
    }
    catch (error) {
        if (/^<{7} /m.test(text))
            throw damaged('it has merge conflict markers');
        throw damaged(text.trim() ? `it is not JSON (${(0,src_error/* messageOf */.bD)(error)})` : 'it is empty');
    }
    if ((0,src_json/* isRecord */.u4)(json) && typeof json.version === 'number' && json.version > VERSION) {
        throw new src_error/* UserError */.yo(`The baseline ${name} has version ${json.version}. Update this action.`);
    }
    if (!(0,src_json/* isRecord */.u4)(json) || json.version !== VERSION || !(0,src_json/* isRecord */.u4)(json.findings)) {
        throw damaged(`it needs "version": ${VERSION} and an object "findings"`);
    }
    return Object.entries(json.findings).flatMap(([file, counts]) => {
        if (!(0,src_json/* isRecord */.u4)(counts))
            throw damaged(`${(0,words/* quote */.hD)(file)} needs an object of counts`);
        return Object.entries(counts).map(([analyzer, count]) => {
            if (typeof count === 'number' && Number.isSafeInteger(count) && count >= 0) {
                return { file, analyzer, count };
            }
            throw damaged(`the count of ${(0,words/* quote */.hD)(analyzer)} in ${(0,words/* quote */.hD)(file)} is not a whole number`);
        });
    });
}
/** The text of a baseline, sorted so that it changes only where the counts do. */
function formatBaseline(allowances) {
    const sorted = allowances.toSorted((a, b) => (0,collections/* byText */.z4)(keyOf(a), keyOf(b)));
    const findings = Object.fromEntries(Array.from((0,collections/* groupBy */.$z)(sorted, ({ file }) => file), ([file, entries]) => [
        file,
        Object.fromEntries(entries.map(({ analyzer, count }) => [canonicalName(analyzer), count])),
    ]));
    return `${JSON.stringify({ version: VERSION, findings }, null, 2)}\n`;
}
/** Compares. `looked` tells whether this run could have seen a file's findings for an analyzer. */
function compareWithBaseline(findings, baseline, root, looked) {
    const allowed = new Map(baseline.map((entry) => [keyOf(entry), entry.count]));
    const groups = (0,collections/* groupBy */.$z)(findings, (f) => keyOf({ ...f, file: (0,src_files/* relative */.V8)(root, f.file) }));
    const result = { excess: [], rose: [], fell: [], current: [] };
    for (const [key, group] of groups) {
        const entry = { file: (0,src_files/* relative */.V8)(root, group[0].file), analyzer: group[0].analyzer };
        const [count, now] = [allowed.get(key) ?? 0, group.length];
        result.current.push({ ...entry, count: now });
        if (now < count)
            result.fell.push({ ...entry, count, now });
        if (now > count)
            result.rose.push({ ...entry, count, now });
    }
    const risen = new Set(result.rose.flatMap((entry) => groups.get(keyOf(entry)) ?? []));
    result.excess = findings.filter((finding) => risen.has(finding));
    for (const entry of baseline.filter((e) => e.count > 0 && !groups.has(keyOf(e)))) {
        if (looked(external_node_path_default().join(root, entry.file), canonicalName(entry.analyzer))) {
            result.fell.push({ ...entry, now: 0 });
        }
        else {
            result.current.push(entry);
        }
    }
    return result;
}

// EXTERNAL MODULE: ./src/go/source.ts
var go_source = __nccwpck_require__(6401);
// EXTERNAL MODULE: ./src/go/tree.ts
var tree = __nccwpck_require__(212);
;// CONCATENATED MODULE: ./src/fix/coverage.ts
// What a survey did not look at. Green means checked, so this has to be said.







/** The files that a run checked. One that met a problem can vouch for none. */
function checkedBy({ packages, problems }) {
    return problems.length > 0 ? [] : packages.flatMap(({ files }) => files);
}
/** Whether a run had anything to work on. */
function hadWork({ packages, problems }) {
    return packages.length + problems.length > 0;
}
/** A gate that looked at nothing must not pass. */
function nothingChecked({ scope, targets, runs }) {
    const messages = scope
        .unused()
        .packages.map((text) => `fix-packages: ${(0,words/* quote */.hD)(text)} matches no package of the modules here. Give an import path, or a directory that starts with ./`);
    if (messages.length === 0 && !runs.some(hadWork)) {
        const where = targets.length > 0 ? ` for ${targets.map(platform/* platformName */.$r).join(', ')}` : '';
        messages.push(`There are no packages to check${where}. Look at fix-targets, fix-tags and fix-exclude.`);
    }
    return messages.map((message) => ({ message, targets: [] }));
}
/** The Go files that no target built. */
function uncheckedFiles({ files, runs, problems }) {
    // After an error, a list of files would only repeat it.
    if (problems.length > 0 || runs.some((run) => run.problems.length > 0))
        return [];
    const checked = new Set(runs.flatMap(checkedBy));
    return files
        .filter((file) => !checked.has(file))
        .map(go_source/* readHeader */.ay)
        .filter(({ generated }) => !generated)
        .map(({ path: file, cgo, goBuild }) => {
        const constraint = goBuild ? `//go:build ${goBuild.text}` : 'for another target';
        return { file, why: cgo ? 'uses cgo, which go fix skips' : constraint };
    });
}
/** The modules below `dir` that the search for modules passed over. */
function uncheckedModules({ scope, units }, dir) {
    return (0,tree/* hiddenModulesBelow */.FB)(dir)
        .filter((file) => !scope.excludes(file) && !units.some((u) => u.module.file.path === file))
        .map((file) => ({ file, why: 'a hidden module; check it by working-directory or go.work' }));
}
/** One leg of a matrix sees only some files and analyzers, and may not speak for the others. */
async function lookedAt({ runs, units, ran }, allowances) {
    const checked = new Set(runs.flatMap(checkedBy));
    const ranOn = new Map();
    for (const analyzer of (0,collections/* unique */.Am)(allowances.map((entry) => canonicalName(entry.analyzer)))) {
        const roots = [];
        for (const { go, module } of units)
            if (await ran(go, analyzer))
                roots.push(module.root);
        ranOn.set(analyzer, roots);
    }
    return (file, analyzer) => checked.has(file)
        ? (ranOn.get(analyzer) ?? []).some((root) => (0,src_files/* within */.ux)(root, file))
        : !(0,src_files/* stat */.w6)(file);
}

;// CONCATENATED MODULE: ./src/fix/merge.ts
// Putting the targets' results together.


/** Counts each finding once, with the targets that want it and those that do not. */
function mergeFindings(runs) {
    const reports = (0,collections/* groupBy */.$z)(runs.flatMap(({ findings }) => findings), ({ key }) => key);
    // A target that could not check everything is silent, not opposed.
    const checkers = (0,collections/* groupBy */.$z)(runs.flatMap((run) => checkedBy(run).map((file) => ({ file, target: run.target }))), ({ file }) => file);
    return Array.from(reports.values(), (same) => {
        const [first] = same;
        const wish = JSON.stringify(first.edits);
        const agreeing = same.filter((other) => other === first || JSON.stringify(other.edits) === wish);
        const targets = agreeing.flatMap((finding) => finding.targets);
        const others = (checkers.get(first.file) ?? []).map(({ target }) => target);
        return { ...first, targets, objectors: others.filter((target) => !targets.includes(target)) };
    }).sort((a, b) => (0,collections/* byText */.z4)(a.file, b.file) || a.line - b.line || (0,collections/* byText */.z4)(a.key, b.key));
}
/** Counts each problem once, with the targets that have it. */
function mergeProblems(problems) {
    return Array.from((0,collections/* groupBy */.$z)(problems, ({ message }) => message).values(), (same) => ({
        ...same[0],
        targets: (0,collections/* unique */.Am)(same.flatMap(({ targets }) => targets)),
    })).sort((a, b) => (0,collections/* byText */.z4)(a.message, b.message));
}
/**
 * The patch that mends the findings that count. A fix is left out if a target objects to it, since
 * it may break that target's build, or if it reaches into a file that must not change.
 */
function planPatch(runs, all, counted, offLimits) {
    const wanted = new Set(counted.map(({ key }) => key));
    const disputed = new Set(all.filter((f) => f.objectors.length > 0).map(({ key }) => key));
    const rewrites = runs.flatMap((run) => run.rewrites);
    const acceptable = new Set((0,collections/* unique */.Am)(rewrites.flatMap(({ fixes }) => fixes)).filter(({ keys, changes }) => keys.some((key) => wanted.has(key)) &&
        !keys.some((key) => disputed.has(key)) &&
        !changes.some(({ file }) => offLimits(file))));
    const usable = ({ fixes }) => fixes.filter((fix) => acceptable.has(fix));
    const worth = (rewrite) => usable(rewrite).reduce((n, fix) => n + fix.keys.length, 0);
    const patches = [];
    const fixes = new Set();
    for (const [file, versions] of (0,collections/* groupBy */.$z)(rewrites, (rewrite) => rewrite.file)) {
        const best = versions.reduce((a, b) => (worth(b) > worth(a) ? b : a));
        const chosen = usable(best);
        const changes = chosen.length === best.fixes.length
            ? best.whole
            : chosen
                .flatMap((fix) => fix.changes.filter((change) => change.file === file))
                .sort((a, b) => a.start - b.start);
        if (chosen.length === 0 || changes.length === 0 || offLimits(file))
            continue;
        patches.push({ file, lines: best.lines, changes });
        for (const fix of chosen)
            fixes.add(fix);
    }
    return { patches: patches.sort((a, b) => (0,collections/* byText */.z4)(a.file, b.file)), fixes: [...fixes] };
}

// EXTERNAL MODULE: ./src/go/modules.ts
var go_modules = __nccwpck_require__(43);
// EXTERNAL MODULE: ./src/go/ports.ts
var go_ports = __nccwpck_require__(1710);
// EXTERNAL MODULE: ./src/go/unit.ts
var unit = __nccwpck_require__(5974);
// EXTERNAL MODULE: ./src/install/failure.ts
var failure = __nccwpck_require__(8217);
// EXTERNAL MODULE: ./src/select/resolve.ts
var resolve = __nccwpck_require__(4048);
// EXTERNAL MODULE: ./src/process.ts + 10 modules
var process = __nccwpck_require__(4695);
// EXTERNAL MODULE: ./src/fix/diff.ts + 2 modules
var diff = __nccwpck_require__(8291);
;// CONCATENATED MODULE: ./src/fix/conflicts.ts
// When two fixes overlap, `go fix` prints no diff for their package and changes nothing in it,
// however often it is run. This does what it meant to do: apply the fixes that fit together.





/** Takes each fix in turn unless it overlaps an earlier one. Returns the pairs that clashed. */
function mergeFixes(findings) {
    const merged = new Map();
    const clashes = [];
    const place = (edit) => {
        const list = merged.get(edit.file) ?? [];
        merged.set(edit.file, list);
        const at = (0,collections/* search */.$P)(list, (other) => other.end > edit.start);
        let twin = list[at];
        // Several fixes may insert the same import at one point, perhaps among other insertions.
        for (let i = at - 1; !same(twin, edit) && list[i]?.end === edit.start; i--)
            twin = list[i];
        const next = list[at];
        const isNew = !same(twin, edit);
        return { list, at, isNew, blocker: isNew && next && next.start < edit.end ? next : undefined };
    };
    for (const { analyzer, edits } of findings) {
        const blocker = edits.map((edit) => place(edit).blocker).find(Boolean);
        if (blocker) {
            clashes.push([blocker.analyzer, analyzer]);
            continue;
        }
        for (const edit of edits) {
            const { list, at, isNew } = place(edit);
            if (isNew)
                list.splice(at, 0, { ...edit, analyzer });
        }
    }
    return { merged, clashes };
}
function same(a, b) {
    return a?.start === b.start && a.end === b.end && a.text === b.text;
}
/** The name by which code refers to an import, going by convention where it has no explicit one. */
function importName(spec) {
    const [, explicit, importPath] = /^\s*(?:import\s+)?(?:([\p{L}\d_.]+)\s+)?"([^"]+)"/u.exec(spec) ?? [];
    return (explicit ??
        importPath
            ?.replace(/[/.]v\d+$/, '')
            .split(/[/-]/)
            .at(-1));
}
/** Removes the imports that the code used before the fixes and no longer does. */
function dropUnusedImports(before, after) {
    const qualifiers = (code) => new Set(code.replaceAll('...', ' ').match(/(?<![\p{L}\d_.])[\p{L}\d_]+(?=\.)/gu));
    const code = (0,go_source/* codeOnly */.KX)(after);
    const [was, is] = [qualifiers((0,go_source/* codeOnly */.KX)(before)), qualifiers(code)];
    const end = (0,go_source/* endOfImports */.Rn)(code);
    const imports = (0,diff/* splitLines */.uz)(after.slice(0, end)).filter((line) => {
        const name = importName(line);
        return name === undefined || !was.has(name) || is.has(name);
    });
    return imports.join('').replace(/^import \(\s*\)\n/m, '') + after.slice(end);
}
/** The changes that some edits make to a file, once imports are tidied and it is formatted. */
async function rewrite(file, edits, sources, goroot, env) {
    const { bytes, text, lines } = sources(file);
    const kept = (from, to) => bytes.toString('utf8', from, to);
    const edited = edits.map((edit, i) => kept(edits[i - 1]?.end ?? 0, edit.start) + edit.text).join('') +
        kept(edits.at(-1)?.end ?? 0);
    // Formatting first gives each import a line of its own.
    const format = async (input) => {
        const { status, stdout } = await (0,process/* run */.eF)((0,go_goroot/* program */.DM)(goroot, 'gofmt'), [], { cwd: goroot, env, input });
        return status === 0 ? stdout : input;
    };
    const formatted = await format(edited);
    const tidied = dropUnusedImports(text, formatted);
    return (0,diff/* diffLines */.Pp)(file, lines, (0,diff/* splitLines */.uz)(tidied === formatted ? tidied : await format(tidied)));
}

// EXTERNAL MODULE: ./src/fix/diagnostics.ts
var fix_diagnostics = __nccwpck_require__(2767);
// EXTERNAL MODULE: ./src/fix/gofix.ts
var gofix = __nccwpck_require__(5230);
;// CONCATENATED MODULE: ./src/fix/link.ts
// Which lines of the diff belong to which finding. The diff is what `go fix` would write, but it is
// anonymous; a finding's edits have a name, but come before import clean-up and formatting.




/** Union-find, without recursion. */
class Groups {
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
/** `go fix` rewrites a CRLF file whole, to LF. These are the changes besides that one. */
function refine(file, { lines }, whole) {
    if (!lines[0]?.endsWith('\r\n'))
        return whole;
    const after = (0,diff/* applyChanges */.YF)(lines, whole).map((line) => line.replace(/\r?\n$/, '\r\n'));
    return (0,diff/* diffLines */.Pp)(file, lines, after);
}
/** The changes on the lines of an edit, or, for inserted lines, right beside them. */
function touching(edit, changes, { lineAt }) {
    const first = lineAt(edit.start);
    const last = lineAt(Math.max(edit.start, edit.end - 1));
    const from = (0,collections/* search */.$P)(changes, ({ start, end }) => end > first || start >= first);
    const to = (0,collections/* search */.$P)(changes, ({ start, end }) => start > last + (start === end ? 1 : 0));
    return changes.slice(from, to);
}
function onlySpacing({ removed, added }) {
    return removed.join('').replace(/\s/g, '') === added.join('').replace(/\s/g, '');
}
/** Gives each finding its changes, and groups the changes into fixes that can be applied alone. */
function link_link(findings, diff, sources) {
    const groups = new Groups();
    const owned = new Set();
    const edits = findings.flatMap((finding) => finding.edits.map((edit) => ({ finding, edit })));
    const editsByFile = (0,collections/* groupBy */.$z)(edits, ({ edit }) => edit.file);
    const own = (finding, change) => {
        groups.join(finding, change);
        owned.add(change);
    };
    const refined = Array.from(diff, ([file, whole]) => {
        const source = sources(file);
        const changes = refine(file, source, whole);
        const here = (editsByFile.get(file) ?? []).toSorted((a, b) => a.edit.start - b.edit.start);
        const importsEnd = Buffer.byteLength(source.text.slice(0, (0,go_source/* endOfImports */.Rn)((0,go_source/* codeOnly */.KX)(source.text))));
        const firstCodeLine = source.lineAt(importsEnd);
        const isImport = ({ end, removed, added }) => end <= firstCodeLine && [...removed, ...added].some((line) => /^[^/]*"/.test(line));
        const imports = changes.filter(isImport);
        const names = (side) => imports.flatMap((change) => change[side].flatMap((line) => importName(line) ?? []));
        const kept = new Set(names('added'));
        const dropped = names('removed').filter((name) => !kept.has(name));
        // Imports are sorted after the edits, so all changes to them go together.
        const [anImport] = imports;
        for (const change of imports)
            groups.join(change, anImport ?? change);
        for (const { finding, edit } of here) {
            const replaced = source.bytes.toString('utf8', edit.start, edit.end);
            const addsImport = edit.start <= importsEnd && edit.text.includes('"');
            if (anImport && (addsImport || dropped.some((name) => replaced.includes(name)))) {
                groups.join(finding, anImport);
                for (const change of owned.has(anImport) ? [] : imports)
                    owned.add(change);
            }
            for (const change of touching(edit, changes, source)) {
                own(finding, change);
                if (!addsImport && !finding.changes.includes(change))
                    finding.changes.push(change);
            }
        }
        // A diff may slide a change off its edit's lines, as when one of two "}" goes. Nobody can
        // tell whose it is, so it ties the edits on both sides of it together.
        for (const change of changes.filter((c) => !owned.has(c) && !onlySpacing(c))) {
            const at = (0,collections/* search */.$P)(here, ({ edit }) => source.lineAt(edit.start) >= change.start);
            const near = isImport(change) ? here : here.slice(Math.max(0, at - 1), at + 1);
            for (const { finding } of near)
                own(finding, change);
        }
        return { file, lines: source.lines, whole, changes, here };
    });
    const fixes = new Map();
    const fixOf = (item) => {
        const root = groups.root(item);
        const fix = fixes.get(root) ?? { keys: [], changes: [] };
        fixes.set(root, fix);
        return fix;
    };
    for (const finding of findings)
        fixOf(finding).keys.push(finding.key);
    return refined.map(({ file, lines, whole, changes, here }) => {
        for (const change of changes)
            if (owned.has(change))
                fixOf(change).changes.push(change);
        return { file, lines, whole, fixes: [...new Set(here.map(({ finding }) => fixOf(finding)))] };
    });
}
/** A finding for a change that no diagnostic accounts for, so that the diff always has its say. */
function unexplained(change, target, { lines }) {
    const { file, start, end, added } = change;
    const offset = (line) => Buffer.byteLength(lines.slice(0, line).join(''));
    return {
        key: [file, start].join('\0'),
        file,
        line: start + 1,
        endLine: Math.max(start + 1, end),
        analyzer: 'fix',
        message: 'go fix would change these lines',
        edits: [{ file, start: offset(start), end: offset(end), text: added.join('') }],
        changes: [],
        targets: [target],
        objectors: [],
    };
}

// EXTERNAL MODULE: ./src/fix/packages.ts
var fix_packages = __nccwpck_require__(8926);
// EXTERNAL MODULE: ./src/fix/stderr.ts
var stderr = __nccwpck_require__(4419);
;// CONCATENATED MODULE: ./src/fix/findings.ts
// From a diff to findings. The diff says what would change, and `go fix -json` says why.











/** Fills in a run's findings from `go fix -json`, and returns the complaints that still stand. */
async function nameFindings(job, run, diff, goFix) {
    const { sources } = job;
    const { chosen, conflicted, complaints } = diff;
    const json = await goFix('-json', chosen);
    const { diagnostics, errors } = (0,fix_diagnostics/* parseDiagnostics */.y)(json.stdout);
    const found = (0,fix_diagnostics/* toFindings */.S)(diagnostics, chosen, run.target, sources);
    const changes = ownChanges(diff.stdout, chosen, sources);
    // A package that failed for any reason has no diff, whatever there is to fix in it.
    if (conflicted.length + complaints.length > 0)
        run.conflicts = await recover(job, found, changes);
    run.findings = withChanges(found, changes, run.target, sources);
    run.rewrites = link_link(run.findings, changes, sources);
    const packageOf = (0,fix_packages/* byId */.$H)(chosen);
    const explained = new Set(found.map(({ file }) => external_node_path_default().dirname(file)));
    for (const id of conflicted.filter((id) => !explained.has(packageOf(id)?.dir ?? ''))) {
        errors.push(`Fixes conflict in ${id}, but go fix does not say which. Run one analyzer at a time.`);
    }
    for (const message of errors)
        run.problems.push({ message, targets: [run.target] });
    // This run fails only for real errors, so it tells them from a C compiler's warnings.
    if (json.status === 0)
        return complaints.filter(({ fromTool }) => fromTool);
    const standing = complaints.length > 0 ? complaints : (0,stderr/* parseStderr */.q)(json.stderr).complaints;
    if (standing.length === 0) {
        throw new src_error/* UserError */.yo(`go fix -json exited with status ${String(json.status)}.`);
    }
    return standing;
}
/** The diff's changes to the packages asked for. A warm cache may replay a dependency's too. */
function ownChanges(text, chosen, sources) {
    const dirs = new Set(chosen.map(({ dir }) => dir));
    const own = new Map([...(0,diff/* parseGoDiff */.xs)(text)].filter(([file]) => dirs.has(external_node_path_default().dirname(file))));
    for (const [file, changes] of own) {
        const { lines } = sources(file);
        if (changes.some(({ start, removed }) => removed.some((l, i) => l !== lines[start + i]))) {
            throw new src_error/* UserError */.yo(`${file} changed while it was being checked. Run again.`);
        }
        // Every line of a CRLF file changes, so there is nothing to narrow.
        if (!lines[0]?.endsWith('\r\n'))
            own.set(file, changes.flatMap(diff/* narrow */.sc));
    }
    return own;
}
/** The diff decides what is a finding; diagnostics only give it a name. */
function withChanges(found, diff, target, sources) {
    const findings = found.filter(({ edits }) => edits.some(({ file }) => diff.has(file)));
    const named = new Set(findings.flatMap(({ edits }) => edits.map(({ file }) => file)));
    const nameless = [...diff].filter(([file]) => !named.has(file)).flatMap(([, changes]) => changes);
    return findings.concat(nameless.map((c) => unexplained(c, target, sources(c.file))));
}
/**
 * Fills in the changes that conflicts hid: those of a conflicted package, and the inlining of its
 * functions elsewhere, since its facts were lost as well.
 */
async function recover(job, found, diff) {
    const { unit, target, flags, sources, context } = job;
    const conflicts = [];
    const shown = ({ analyzer, edits }) => analyzer !== 'inline' && edits.some(({ file }) => diff.has(file));
    for (const [dir, findings] of (0,collections/* groupBy */.$z)(found, ({ file }) => external_node_path_default().dirname(file))) {
        if (findings.every(shown))
            continue;
        const { merged, clashes } = mergeFixes(findings);
        for (const [file, edits] of merged) {
            if (edits.length === 0)
                continue;
            diff.set(file, await rewrite(file, edits, sources, unit.go.goroot, context.env));
        }
        if (clashes.length === 0)
            continue;
        const analyzers = (0,collections/* unique */.Am)(clashes.flat());
        const steps = [...analyzers.map((analyzer) => [`-${analyzer}`]), flags].map((only) => unit.command(target, 'fix', ...only, (0,gofix/* patternOf */.Id)(unit, dir)));
        const command = clashes.some(([a, b]) => a === b) ? undefined : steps.join(' && ');
        conflicts.push({ dir: (0,src_files/* relative */.V8)(context.workspace, dir), analyzers, command });
    }
    return conflicts;
}

;// CONCATENATED MODULE: ./src/fix/problems.ts
// Saying why code could not be checked, and what to do about it.



/** What a complaint means for the user. */
function explain({ packageId, kind, text, culprit }, unit, target, analyzers = []) {
    const targets = [(0,platform/* platformName */.$r)(target)];
    if (kind === 'crash') {
        const name = analyzers.find((a) => a === culprit) ?? analyzers.find((a) => a.startsWith(culprit ?? '?'));
        const who = name ? `The ${name} analyzer` : 'An analyzer';
        const remedy = `Turn it off with \`fix-analyzers: -${name ?? 'NAME'}\`, or try a later fix-go-version.`;
        return {
            targets,
            message: `${who} of ${unit.go.toolchain.name} crashed on ${packageId}: ${text}\n${remedy}`,
        };
    }
    const [, name, line] = /^(\S[^\n]*?\.go):(\d+)(?::\d+)?: /m.exec(text) ?? [];
    const file = name === undefined ? undefined : external_node_path_default().resolve(unit.module.root, name);
    const place = file && (0,src_files/* isFile */.fo)(file) ? { file, line: Number(line) } : {};
    const what = packageId ? `${packageId} does not compile` : `Cannot load ${unit.module.file.name}`;
    return { ...place, targets, message: `${what}:\n${text}\n${remedyFor(text, unit, target)}` };
}
function remedyFor(text, unit, target) {
    if (text.includes('requires go >='))
        return 'Set fix-go-version to a Go that is new enough.';
    if (text.includes('cgo is not enabled')) {
        return 'Leave this target out, or set CGO_ENABLED=1 and CC to a C compiler for it.';
    }
    if (/go\.sum|no required module|updates to go\.mod/.test(text))
        return 'Run go mod tidy.';
    if (/module lookup disabled|reading https?:|terminal prompts disabled|dial tcp/.test(text)) {
        return 'Check GOPROXY. For a private module, set GOPRIVATE and credentials before this step.';
    }
    const cgo = !unit.build(target).cgo && /undefined|build constraints exclude/.test(text)
        ? ' Cgo is off for this target; code that needs it also needs CGO_ENABLED=1 and a C compiler.'
        : '';
    return `Mend the error, or leave the package out with fix-exclude.${cgo}`;
}

;// CONCATENATED MODULE: ./src/fix/run.ts
// Checking one module for one target. Clean code costs one `go fix -diff`; only findings are
// worth a second run, with -json, for their names.








/** Checks a module for a target. What the go command refuses comes back as a problem. */
async function checkTarget(job) {
    const { unit, target, scope, flags } = job;
    const run = {
        target: (0,platform/* platformName */.$r)(target),
        packages: [],
        commands: [],
        findings: [],
        rewrites: [],
        conflicts: [],
        problems: [],
    };
    try {
        const all = await (0,fix_packages/* listPackages */.Ad)(unit, target);
        run.packages = all.filter(({ dir, files, cgoFiles }) => {
            const own = [...files, ...cgoFiles];
            const excluded = own.length > 0 && own.filter(scope.excludes).length === own.length;
            return scope.selects(unit.module, dir) && !excluded;
        });
        if (run.packages.length === 0)
            return run;
        run.commands = (0,gofix/* patternLists */.Iw)(unit, run.packages, all).map((patterns) => unit.command(target, 'fix', '-diff', ...flags, ...patterns));
        await analyse(job, run, (0,gofix/* goFixFor */.jv)(unit, target, flags, all));
    }
    catch (error) {
        if (!(error instanceof src_error/* UserError */.yo))
            throw error;
        run.problems.push(explain({ packageId: '', kind: 'error', text: error.message }, unit, target));
    }
    return run;
}
async function analyse(job, run, goFix) {
    const { unit, target, context } = job;
    const diffOf = async (chosen) => {
        const outcome = await goFix('-diff', chosen);
        return { chosen, ...outcome, ...(0,stderr/* parseStderr */.q)(outcome.status === 0 ? '' : outcome.stderr) };
    };
    // Go 1.26.0 exits 0 with a diff, and a conflict exits 1 without one: neither tells alone.
    const hasFixes = ({ stdout, conflicted }) => stdout !== '' || conflicted.length > 0;
    let unloadable = [];
    let diff = await diffOf(run.packages);
    // One missing import or embedded file stops the go command before it analyses any package.
    if (!hasFixes(diff) && diff.complaints.length > 0) {
        const healthy = await (0,fix_packages/* loadable */.Rq)(unit, target, diff.chosen).catch(() => []);
        if (healthy.length > 0 && healthy.length < diff.chosen.length) {
            unloadable = diff.complaints;
            diff = await diffOf(healthy);
        }
    }
    if (!hasFixes(diff) && diff.status !== 0 && diff.complaints.length === 0) {
        throw new src_error/* UserError */.yo(`go fix exited with status ${String(diff.status)}. ${diff.stderr}`);
    }
    const complaints = unloadable.concat(hasFixes(diff) ? await nameFindings(job, run, diff, goFix) : diff.complaints);
    const crashed = complaints.some(({ kind }) => kind === 'crash');
    const analyzers = crashed ? await listAnalyzers(unit.go, context.env) : [];
    for (const complaint of complaints) {
        run.problems.push(explain(complaint, unit, target, analyzers));
    }
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __nccwpck_require__(4006);
var picomatch_default = /*#__PURE__*/__nccwpck_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/fix/scope.ts
// What fix-packages and fix-exclude leave to be checked.






const MAX_WILDCARDS = 8;
/** Compiles a package pattern, in which "..." stands for any text and "x/..." also matches x. */
function packagePattern(pattern) {
    const parts = pattern.split('...').map((part) => part.replace(/[^\w/]/g, '\\$&'));
    if (parts.length > MAX_WILDCARDS) {
        throw new src_error/* UserError */.yo(`fix-packages: ${(0,words/* quote */.hD)(pattern)} has too many "...". Simplify it.`);
    }
    return new RegExp(`^${parts.join('.*').replace(/\/\.\*$/, '(/.*)?')}$`, 's');
}
/** As in .gitignore, a glob without a slash matches at any depth, and a directory's contents. */
function pathGlob(glob) {
    const trimmed = glob.replace(/\/$/, '').replace(/\/\.\.\.$/, '/**');
    const rooted = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
    if (!trimmed || !rooted || glob.startsWith('!') || glob.length > 1024) {
        throw new src_error/* UserError */.yo(`fix-exclude: ${(0,words/* quote */.hD)(glob)} is not a glob of paths to leave out.`);
    }
    const test = picomatch_default()([rooted, `${rooted}/**`], { dot: true, noextglob: true });
    return (name) => test(name);
}
/** Compiles the filters. Relative package patterns reach into nested modules, unlike Go's own. */
function createScope(options, { dir: base, workspace }) {
    const patterns = options.packages.map((text) => {
        if (text.startsWith('-')) {
            throw new src_error/* UserError */.yo(`fix-packages: ${(0,words/* quote */.hD)(text)} is a flag. Give patterns such as ./cmd/...`);
        }
        const isPath = /^\.\.?(\/|$)/.test(text);
        const everything = text === 'all' || text === 'work';
        const source = isPath ? external_node_path_default().posix.join(slashed(base), text).replace(/\/$/, '') : text;
        return { text, isPath, used: false, regexp: packagePattern(everything ? '...' : source) };
    });
    const globs = options.exclude.map((text) => ({ text, used: false, test: pathGlob(text) }));
    const mark = (matched) => {
        for (const pattern of matched)
            pattern.used = true;
        return matched.length > 0;
    };
    const unused = (list) => list.filter(({ used }) => !used).map(({ text }) => text);
    return {
        selects({ file }, dir) {
            if (patterns.length === 0)
                return true;
            const importPath = external_node_path_default().posix.join(file.modulePath, (0,src_files/* relative */.V8)(file.dir, dir));
            return mark(patterns.filter((p) => p.regexp.test(p.isPath ? slashed(dir) : importPath)));
        },
        excludes: (0,collections/* memoize */.Bj)((file) => mark(globs.filter(({ test }) => test((0,src_files/* relative */.V8)(workspace, file))))),
        unused: () => ({ packages: unused(patterns), exclude: unused(globs) }),
    };
}
function slashed(file) {
    return file.split((external_node_path_default()).sep).join('/');
}

// EXTERNAL MODULE: ./src/fix/sources.ts
var fix_sources = __nccwpck_require__(6705);
;// CONCATENATED MODULE: ./src/fix/targets.ts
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
    throw new src_error/* UserError */.yo(`${origin}: ${(0,words/* quote */.hD)(text)} is not a GOOS/GOARCH pair.${(0,words/* didYouMean */.au)(guess, ports.map(platform/* platformName */.$r))} \`go tool dist list\` shows them all.`);
}
/** The targets that fix-targets lists. `auto` adds the fewest that cover `files`. */
function chooseTargets(list, fallback, ports, unit, files) {
    const standard = () => parseTarget((0,platform/* platformName */.$r)(fallback), ports, 'GOOS and GOARCH');
    const names = list.flatMap((text) => text === 'auto'
        ? (0,go_ports/* coveringPorts */.Gy)(unit.build(standard()), ports, files.map(go_source/* readHeader */.ay)).map(platform/* platformName */.$r)
        : text);
    return list.length === 0
        ? [standard()]
        : (0,collections/* unique */.Am)(names).map((name) => parseTarget(name, ports, 'fix-targets'));
}

// EXTERNAL MODULE: ./src/fix/toolchain.ts
var toolchain = __nccwpck_require__(2376);
;// CONCATENATED MODULE: ./src/fix/survey.ts
// Running `go fix` over every module and target.

















/** Surveys the working directory. A bad input throws; code that cannot be checked does not. */
async function survey(gate) {
    const { options, context, installer } = gate;
    const badTag = options.tags.find((tag) => !/^[\p{L}\p{Nd}_.]+$/u.test(tag));
    if (badTag) {
        throw new src_error/* UserError */.yo(`fix-tags: ${(0,words/* quote */.hD)(badTag)} is not a build tag. List bare names.`);
    }
    const scope = createScope(options, context);
    const { units, files, problems } = await openUnits(gate, scope);
    const suiteOf = (0,collections/* memoize */.Bj)(async (go) => chooseAnalyzers(options.analyzers, await listAnalyzers(go, context.env), go.toolchain.name));
    const result = {
        units,
        files,
        scope,
        problems,
        targets: [],
        runs: [],
        notes: [],
        ran: async (go, analyzer) => (await suiteOf(go)).enabled.map(canonicalName).includes(analyzer),
    };
    const [first] = units;
    if (!first)
        return result;
    const ports = await (0,go_ports/* listPorts */.jW)(first.go, context.env);
    const fallback = (0,unit/* defaultTarget */.zo)(context, installer.platform);
    result.targets = chooseTargets(options.targets, fallback, ports, first, files);
    const flags = new Map();
    for (const go of options.analyzers.length > 0 ? (0,collections/* unique */.Am)(units.map((unit) => unit.go)) : []) {
        const suite = await suiteOf(go);
        flags.set(go, suite.flags);
        for (const note of suite.notes)
            result.notes.push(note);
    }
    // One at a time: the go command uses every core, and later runs reuse what earlier ones cached.
    const sources = (0,fix_sources/* openSources */.H)();
    for (const unit of units) {
        for (const target of result.targets) {
            const { name } = unit.module.file;
            context.log.info(`Checking ${name} for ${(0,platform/* platformName */.$r)(target)} with ${unit.go.toolchain.name}`);
            const job = { unit, target, flags: flags.get(unit.go) ?? [], scope, sources, context };
            result.runs.push(await checkTarget(job));
        }
    }
    return result;
}
/** Finds the modules that have something to check, and installs the Go for each. */
async function openUnits({ options, context, installer, selection }, scope) {
    const { modules, broken } = (0,go_modules/* findModules */.t)(context);
    const problem = ({ message, place }) => ({ message, ...place, targets: [] });
    const problems = broken.filter((b) => !scope.excludes(b.path)).map((b) => problem(b.error));
    const units = [];
    const files = [];
    for (const module of modules) {
        const own = (0,tree/* sourceFilesBelow */.Mj)(module.root, module.file).filter((file) => scope.selects(module, external_node_path_default().dirname(file)) && !scope.excludes(file));
        if (own.length === 0)
            continue;
        files.push(own);
        // A Go that cannot be had means that the module cannot be checked; a bad input is another matter.
        let wanted;
        try {
            wanted = await (0,toolchain/* fixToolchain */.D)(module, options.goVersion, selection, installer, context.log);
            units.push((0,unit/* openUnit */.Tk)(module, await installer.install(wanted), options.tags, context));
        }
        catch (error) {
            if (!(error instanceof src_error/* UserError */.yo) || error instanceof failure/* VerificationError */.mk)
                throw error;
            if (!wanted && !(error instanceof resolve/* NoReleaseList */.JP))
                throw error;
            problems.push(problem(error));
        }
    }
    if (modules.length + broken.length === 0) {
        const message = 'There is no go.mod to check. Set working-directory, and check the code out first.';
        problems.push({ message, targets: [] });
    }
    return { units, files: files.flat(), problems };
}

;// CONCATENATED MODULE: ./src/fix/gate.ts
// The gate's verdict: what was found, which of it counts, and what was not looked at.












/** Reads the baseline that the options name, if they name one. */
function readBaseline({ options, context }) {
    if (!options.baseline)
        return undefined;
    const file = external_node_path_default().resolve(context.workspace, options.baseline);
    const name = (0,src_files/* relative */.V8)(context.workspace, file);
    if ((0,src_files/* stat */.w6)(file))
        return parseBaseline((0,src_files/* readBytes */.io)(file, name), name);
    const command = cliCommand(options, context, '--update-baseline');
    throw new src_error/* UserError */.yo(`The baseline ${name} does not exist. To write it, run: ${command}`);
}
/** Runs the gate. `newLines` is asked only when fix-only-new has findings to judge. */
async function runGate(gate, newLines, allowances = readBaseline(gate)) {
    const { options, context } = gate;
    const seen = await survey(gate);
    const { runs, scope } = seen;
    let problems = mergeProblems([...seen.problems, ...runs.flatMap((run) => run.problems)]);
    if (problems.length === 0)
        problems = nothingChecked(seen);
    const all = mergeFindings(runs).filter(({ file }) => !scope.excludes(file));
    const baseline = allowances &&
        compareWithBaseline(all, allowances, context.repository, await lookedAt(seen, allowances));
    const excess = baseline?.excess ?? all;
    const isNew = options.onlyNew && excess.length > 0 ? await newLines() : undefined;
    const findings = isNew ? excess.filter((f) => isNew(f.file, f.line, f.endLine)) : excess;
    // A link is no file to patch, and could lead a write out of the checkout.
    const offLimits = (0,collections/* memoize */.Bj)((file) => scope.excludes(file) || external_node_fs_default().realpathSync.native(file) !== file);
    const noisy = runs.filter((run) => run.findings.length + run.problems.length > 0);
    const dirs = new Set(findings.map(({ file }) => (0,src_files/* relative */.V8)(context.workspace, external_node_path_default().dirname(file))));
    const conflicts = runs.flatMap((run) => run.conflicts).filter(({ dir }) => dirs.has(dir));
    const wasChecked = (target) => runs.some((run) => run.target === (0,platform/* platformName */.$r)(target) && hadWork(run));
    const hidden = options.packages.length > 0 ? [] : uncheckedModules(seen, context.dir);
    const stale = scope.unused().exclude.map((glob) => ({
        level: 'warning',
        message: `fix-exclude: ${(0,words/* quote */.hD)(glob)} matches no Go file. Give one glob on each line, starting at the workspace.`,
    }));
    return {
        result: problems.length > 0 ? 'error' : findings.length > 0 ? 'findings' : 'clean',
        findings,
        tolerated: all.length - excess.length,
        old: excess.length - findings.length,
        baseline,
        ...planPatch(runs, all, findings, offLimits),
        problems,
        conflicts: Array.from((0,collections/* groupBy */.$z)(conflicts, ({ dir }) => dir).values(), ([first]) => first),
        unchecked: [...uncheckedFiles(seen), ...hidden],
        targets: seen.targets.filter(wasChecked),
        skipped: seen.targets.filter((target) => !wasChecked(target)),
        modules: seen.units.length,
        toolchains: (0,collections/* unique */.Am)(seen.units.map(({ go }) => go.toolchain.name)),
        commands: noisy.flatMap((run) => run.commands),
        notes: [...seen.notes, ...stale],
    };
}

;// CONCATENATED MODULE: ./src/fix/patch.ts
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
/** A patch with paths from `root`. */
function formatPatch(patches, root) {
    const format = (patch) => {
        const name = (0,src_files/* relative */.V8)(root, patch.file);
        const [a, b] = [gitName(`a/${name}`), gitName(`b/${name}`)];
        const tab = name.includes(' ') ? '\t' : '';
        return `diff --git ${a} ${b}\n--- ${a}${tab}\n+++ ${b}${tab}\n${formatHunks(patch)}`;
    };
    return patches.map(format).join('');
}

// EXTERNAL MODULE: ./src/hash.ts
var src_hash = __nccwpck_require__(6495);
;// CONCATENATED MODULE: ./src/fix/sarif.ts
// The verdict as a SARIF 2.1.0 log.




/** In SARIF text, brackets make links and braces make placeholders. */
function plain(text) {
    return { text: text.replace(/[[\]\\]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}
/** Formats the log, with paths from the repository's root. */
function formatSarif(verdict, root, level) {
    const analyzers = (0,collections/* unique */.Am)(verdict.findings.map(({ analyzer }) => analyzer)).sort();
    const artifactLocation = (file) => ({
        uri: (0,src_files/* relative */.V8)(root, file).split('/').map(encodeURIComponent).join('/'),
        uriBaseId: '%SRCROOT%',
    });
    // Free of line numbers, so that an alert survives edits above it.
    const ordinalOf = (0,collections/* counter */.hJ)();
    const fingerprint = ({ file, analyzer, edits }) => {
        const identity = JSON.stringify([(0,src_files/* relative */.V8)(root, file), analyzer, edits.map((e) => e.text)]);
        const hash = (0,src_hash/* hashOf */.q)(identity, 32);
        return `${hash}:${ordinalOf(hash)}`;
    };
    const result = (finding) => ({
        ruleId: finding.analyzer,
        ruleIndex: analyzers.indexOf(finding.analyzer),
        level,
        message: plain(findingText(finding, verdict)),
        locations: [
            {
                physicalLocation: {
                    artifactLocation: artifactLocation(finding.file),
                    region: { startLine: finding.line, endLine: finding.endLine },
                },
            },
        ],
        partialFingerprints: { 'gotoolchain/v1': fingerprint(finding) },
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
        help: { text: `For what this analyzer changes, run: go tool fix help ${id}` },
    }));
    const invocation = {
        executionSuccessful: verdict.result !== 'error',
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
                invocations: [invocation],
                results: verdict.findings.map(result),
            },
        ],
    });
}

;// CONCATENATED MODULE: ./src/fix/outputs.ts






/** Writes the patch and the SARIF log to a new directory under `temp`, and returns the outputs. */
function gateOutputs(verdict, { options, context }, temp) {
    const { repository, workspace } = context;
    const dir = external_node_fs_default().mkdtempSync(external_node_path_default().join(temp, 'go-fix-'));
    const write = (name, text) => {
        external_node_fs_default().writeFileSync(external_node_path_default().join(dir, name), text);
        return external_node_path_default().join(dir, name);
    };
    const level = options.check === 'fail' ? 'error' : 'warning';
    const files = (0,collections/* unique */.Am)(verdict.findings.map(({ file }) => file));
    return {
        'fix-result': verdict.result,
        'fix-count': verdict.findings.length,
        'fix-files': files.map((file) => (0,src_files/* relative */.V8)(workspace, file)),
        'fix-patch-file': write('go-fix.patch', formatPatch(verdict.patches, repository)),
        'fix-sarif-file': write('go-fix.sarif', formatSarif(verdict, repository, level)),
        targets: verdict.targets,
    };
}

;// CONCATENATED MODULE: ./src/fix/write.ts
// The two things that change the checkout: applying fixes, and writing the baseline.








const MAX_PASSES = 50;
/** Applies the findings that count until there are none, since one fix can expose another. */
async function writeFixes(gate, newLines) {
    const { log, workspace } = gate.context;
    const states = new Set();
    const written = new Set();
    let verdict = await runGate(gate, newLines);
    const brokenBefore = verdict.problems.length;
    const stop = (message) => ({
        ...verdict,
        result: 'error',
        problems: [...verdict.problems, { message, targets: [] }],
    });
    for (let pass = 1; verdict.patches.length > 0; pass++) {
        const texts = verdict.patches.map(({ file, lines, changes }) => ({
            file,
            text: (0,diff/* applyChanges */.YF)(lines, changes).join(''),
        }));
        const state = (0,src_hash/* hashOf */.q)(JSON.stringify(texts));
        if (states.has(state) || pass > MAX_PASSES) {
            const names = (0,words/* some */.zN)(texts.map(({ file }) => (0,src_files/* relative */.V8)(workspace, file)));
            return stop(`The fixes to ${names} never settle. Turn one off with --analyzers=-NAME.`);
        }
        states.add(state);
        for (const { file, text } of texts) {
            (0,src_files/* writeAtomically */.vK)(file, text);
            written.add(file);
        }
        log.info(`Pass ${pass}: changed ${(0,words/* count */.U9)(texts.length, 'file')}`);
        verdict = await runGate(gate, newLines);
        if (verdict.problems.length > brokenBefore) {
            return stop('The fixed code does not build. Mend it by hand, or undo the change and turn the analyzer off with --analyzers=-NAME.');
        }
    }
    if (written.size > 0) {
        log.info(`Changed ${(0,words/* count */.U9)(written.size, 'file')}. Run the tests: a fix can change behaviour.`);
    }
    return verdict;
}
/** Makes the baseline tolerate exactly today's findings, unless some code could not be checked. */
async function updateBaseline(gate) {
    const { options, context } = gate;
    if (!options.baseline)
        throw new src_error/* UserError */.yo('--update-baseline needs --baseline FILE.');
    const file = external_node_path_default().resolve(context.workspace, options.baseline);
    const existing = (0,src_files/* stat */.w6)(file) && readBaseline(gate);
    const verdict = await runGate(gate, () => Promise.resolve(undefined), existing ?? []);
    if (verdict.result === 'error' || !verdict.baseline) {
        const message = `${options.baseline} is left as it was, since not everything was checked.`;
        return { ...verdict, notes: [...verdict.notes, { level: 'notice', message }] };
    }
    const { current, rose } = verdict.baseline;
    (0,src_files/* writeAtomically */.vK)(file, formatBaseline(current));
    const total = current.reduce((sum, entry) => sum + entry.count, 0);
    context.log.info(`Wrote ${options.baseline}, which tolerates ${(0,words/* count */.U9)(total, 'finding')}`);
    const raised = rose.map((entry) => `${entry.file} ${entry.analyzer} (${entry.count} to ${entry.now})`);
    if (existing && raised.length > 0) {
        context.log.note({ level: 'warning', message: `The baseline rose: ${(0,words/* some */.zN)(raised)}.` });
    }
    const tolerated = verdict.tolerated + verdict.findings.length;
    const none = { findings: [], patches: [], fixes: [], conflicts: [], baseline: undefined };
    return { ...verdict, ...none, result: 'clean', tolerated };
}

// EXTERNAL MODULE: ./src/net/http.ts + 5 modules
var http = __nccwpck_require__(2650);
;// CONCATENATED MODULE: ./src/github/api.ts
// The little of GitHub's REST API that we use.


const MAX_PAGES = 100;
/** Creates a client that sends the token to GITHUB_API_URL and nowhere else. */
function createApi(env, token) {
    const urlOf = (path) => {
        const { GITHUB_API_URL: base = '', GITHUB_REPOSITORY: repository } = env;
        if (!URL.canParse(base) || !repository)
            throw new http/* Unavailable */.$P('there is no GitHub API here');
        return (0,http/* join */.fj)(new URL(base), `repos/${repository}/${path}`);
    };
    const call = (url, body) => (0,http/* request */.Em)(url, {
        authorize: ({ origin }) => token && origin === urlOf('').origin ? `Bearer ${token}` : undefined,
        headers: { accept: 'application/vnd.github+json', 'content-type': 'application/json' },
        body: body === undefined ? undefined : JSON.stringify(body),
    }, async (response) => {
        const data = await (0,http/* readAll */.yw)(response);
        const next = /<([^>]+)>;\s*rel="next"/.exec(String(response.headers.link))?.[1];
        try {
            return { json: (0,src_json/* parseJson */.qF)(data.toString()), bytes: data.length, next };
        }
        catch {
            throw new http/* Unavailable */.$P("GitHub's answer is not JSON");
        }
    });
    return {
        get: async (path) => (await call(urlOf(path))).json,
        post: async (path, body) => (await call(urlOf(path), body)).json,
        async list(path) {
            const pages = [];
            let total = 0;
            let url = new URL('?per_page=100', urlOf(path));
            while (pages.length < MAX_PAGES) {
                const { json, bytes, next } = await call(url);
                if (!Array.isArray(json))
                    throw new http/* Unavailable */.$P("GitHub's answer is not a list");
                // The pages count as one answer, since whoever can comment on a pull request adds to them.
                if ((total += bytes) > http/* MAX_ANSWER_BYTES */.gB) {
                    throw new http/* Unavailable */.$P(`GitHub's list exceeds the limit of ${http/* MAX_ANSWER_BYTES */.gB >> 20} MiB`);
                }
                pages.push((0,src_json/* recordsOf */.M$)(json));
                if (!next)
                    return pages.flat();
                if (!URL.canParse(next, url.href))
                    throw new http/* Unavailable */.$P("GitHub's next page has no URL");
                url = new URL(next, url);
            }
            throw new http/* Unavailable */.$P(`GitHub's list has more than ${MAX_PAGES} pages`);
        },
    };
}

;// CONCATENATED MODULE: ./src/github/event.ts
// The event that started the workflow, as far as it says what changed.


/** Reads the event. Other events than these three, and none, have no changes. */
function readEvent(env) {
    let payload;
    try {
        payload = JSON.parse(external_node_fs_default().readFileSync(env.GITHUB_EVENT_PATH ?? '', 'utf8'));
    }
    catch {
        return undefined;
    }
    const at = (path) => path.split('.').reduce((value, key) => ((0,src_json/* isRecord */.u4)(value) ? value[key] : undefined), payload);
    const commit = (path) => /^(?!0+$)[\da-f]{7,64}$/.exec((0,src_json/* textOf */.b6)(at(path)))?.[0] ?? '';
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
            const trunk = (0,src_json/* textOf */.b6)(at('repository.default_branch'));
            const base = commit('before') || (at('ref') === `refs/heads/${trunk}` ? '' : trunk);
            return { base, head: commit('after') };
        }
        default:
            return undefined;
    }
}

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

;// CONCATENATED MODULE: ./src/github/git.ts
// Changed lines from the local repository. Nothing is fetched, so .git stays as it is.



async function git({ repository, env }, ...args) {
    const options = {
        cwd: repository,
        env: { ...env, GIT_OPTIONAL_LOCKS: '0', GIT_NO_LAZY_FETCH: '1' },
    };
    const outcome = await (0,process/* run */.eF)('git', args, options).catch(() => undefined);
    return outcome?.status === 0 ? outcome.stdout : undefined;
}
/** The commit that `rev` and HEAD both come from, if history reaches that far. */
async function forkPoint(context, rev) {
    return (await git(context, 'merge-base', '--end-of-options', rev, 'HEAD'))?.trim();
}
/** The commit that an event's changes start from, if it is in the checkout. */
async function baseOf(context, event) {
    // A pull request's checkout is a merge into the base as it is now, which the event may predate.
    const commit = (await git(context, 'cat-file', '-p', 'HEAD'))?.split('\n\n')[0] ?? '';
    const [first, second] = Array.from(commit.matchAll(/^parent (\w+)$/gm), ([, id]) => id);
    const has = async (id) => (await git(context, 'cat-file', '-e', `${id}^{commit}`)) === '';
    if (event.pull && first && second === event.head)
        return (await has(first)) ? first : undefined;
    // If the event's head is not what is checked out, a diff of the checkout says nothing about it.
    if (!event.base || (await forkPoint(context, event.head)) !== event.head)
        return undefined;
    const isCommit = /^[\da-f]{40,}$/.test(event.base);
    const fork = await forkPoint(context, isCommit ? event.base : `origin/${event.base}`);
    return fork ?? (first === event.base && (await has(first)) ? first : undefined);
}
/** The lines of the working tree that `base` lacks. */
async function changesSince(context, base) {
    const plain = ['--no-color', '--no-ext-diff', '--no-textconv', '--text', '--no-relative'];
    const shape = ['-U0', '--inter-hunk-context=0', '-M', '--src-prefix=a/', '--dst-prefix=b/'];
    const [diff, untracked] = await Promise.all([
        git(context, 'diff', ...plain, ...shape, base, '--', '*.go'),
        git(context, 'ls-files', '-z', '--others', '--', '*.go'),
    ]);
    if (diff === undefined || untracked === undefined)
        return undefined;
    const absolute = (name) => external_node_path_default().join(context.repository, name);
    const added = new Set(untracked.split('\0').map(absolute));
    const hunks = new Map(parsePatch(diff).map((file) => [absolute(file.newFileName?.slice(2) ?? ''), file.hunks]));
    return (file, line, endLine) => added.has(file) ||
        (hunks.get(file) ?? []).some(({ newStart, newLines }) => newLines > 0 && newStart <= endLine && line < newStart + newLines);
}

;// CONCATENATED MODULE: ./src/github/hunks.ts
// GitHub's diffs count lines in the head commit, but a pull request is checked out merged into its
// base. Where the base changed the same file the numbers differ, so hunks are found by their text.

const bare = (line) => line.replace(/\r?\n?$/, '');
/** Parses the `patch` of a file in GitHub's API: hunks without a file header. */
function parseHunks(patch) {
    const hunks = [];
    for (const line of patch.split('\n')) {
        const start = /^@@ -\d+(?:,\d+)? \+(\d+)/.exec(line)?.[1];
        if (start)
            hunks.push({ start: Number(start), lines: [] });
        else if (/^[ +]/.test(line)) {
            hunks.at(-1)?.lines.push({ text: bare(line.slice(1)), added: line.startsWith('+') });
        }
    }
    return hunks.filter(({ lines }) => lines.length > 0);
}
/** Finds each hunk in the checkout's lines, as near as possible to where the last one suggests. */
function overlay(hunks, checkout) {
    const lines = checkout.map(bare);
    const places = (0,collections/* groupBy */.$z)(lines.keys(), (i) => lines[i]);
    const result = { changed: new Set(), spans: [] };
    let [shift, floor] = [0, 0];
    for (const hunk of hunks) {
        const expected = hunk.start - 1 - shift;
        const fits = (at) => at >= floor && hunk.lines.every((l, i) => lines[at + i] === l.text);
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
        [shift, floor] = [hunk.start - 1 - at, at + hunk.lines.length];
        result.spans.push({ first: at + 1, last: floor, shift });
    }
    return result;
}
/** A checkout's line in the head commit: exact within a hunk, and by the nearest one elsewhere. */
function headLine({ spans }, line) {
    const nearest = spans.findLast(({ first }) => first <= line) ?? spans[0];
    return Math.max(1, line + (nearest?.shift ?? 0));
}

;// CONCATENATED MODULE: ./src/github/changes.ts
// What a pull request or push changed: from git where the base is there, else from the API.











/** The API lists no more files than this. */
const MAX_PULL_FILES = 3000;
const MAX_COMPARE_FILES = 300;
/** Prepares to look changes up. Nothing is asked until it is needed. */
function openChanges(context, token) {
    const { env, log, repository } = context;
    const api = createApi(env, token);
    const event = readEvent(env);
    const listing = (0,collections/* once */.Oo)(() => listFiles(api, event));
    async function onGitHub() {
        const { files, complete } = await listing();
        // Paths that match nothing would make every line look old.
        const kept = [...files].filter(([name, { status }]) => name.endsWith('.go') && status !== 'removed');
        if (kept.length > 0 && !kept.some(([name]) => (0,src_files/* isFile */.fo)(external_node_path_default().join(repository, name)))) {
            throw new http/* Unavailable */.$P('none of the changed files is in the checkout');
        }
        return (0,collections/* memoize */.Bj)((file) => {
            const listed = files.get((0,src_files/* relative */.V8)(repository, file));
            if (!listed)
                return complete ? undefined : 'all';
            if (typeof listed.patch !== 'string') {
                return listed.status === 'renamed' && listed.changes === 0 ? undefined : 'all';
            }
            return overlay(parseHunks(listed.patch), (0,diff/* splitLines */.uz)(external_node_fs_default().readFileSync(file, 'utf8')));
        });
    }
    async function newLines() {
        const base = event && (await baseOf(context, event));
        const local = base && (await changesSince(context, base));
        if (local)
            return local;
        try {
            const diffOf = await onGitHub();
            const warned = new Set();
            return (file, line, endLine) => {
                const diff = diffOf(file);
                if (diff === 'all' && !warned.has(file)) {
                    warned.add(file);
                    log.info(`fix-only-new: GitHub gives no diff of ${(0,src_files/* relative */.V8)(repository, file)}, so all of it counts.`);
                }
                if (typeof diff !== 'object')
                    return diff === 'all';
                while (line < endLine && !diff.changed.has(line))
                    line++;
                return diff.changed.has(line);
            };
        }
        catch (error) {
            if (!(error instanceof http/* Unavailable */.$P))
                throw error;
            const remedy = event?.base
                ? ' Check out with fetch-depth: 0, or give the token read access.'
                : '';
            const message = `fix-only-new: every finding counts, since the changes cannot be had: ${error.message}.${remedy}`;
            log.note({ level: 'warning', message });
            return undefined;
        }
    }
    return { api, event, onGitHub, newLines };
}
async function listFiles(api, event) {
    if (!event?.base)
        throw new http/* Unavailable */.$P('this event has no base to compare with');
    let listed, complete;
    if (event.pull) {
        listed = await api.list(`pulls/${event.pull.number}/files`);
        complete = listed.length < MAX_PULL_FILES || listed.length === event.pull.changedFiles;
    }
    else {
        const comparison = await api.get(`compare/${encodeURIComponent(event.base)}...${event.head}`);
        const files = (0,src_json/* isRecord */.u4)(comparison) && comparison.files;
        if (!Array.isArray(files))
            throw new http/* Unavailable */.$P("GitHub's comparison lists no files");
        listed = (0,src_json/* recordsOf */.M$)(files);
        complete = listed.length < MAX_COMPARE_FILES;
    }
    return { files: new Map(listed.map((file) => [(0,src_json/* textOf */.b6)(file.filename), file])), complete };
}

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
/** Character references mean the same in a paragraph, a table's cell and a tag. */
function span(part) {
    const special = /[&<>"\\`*_~[\]|$#@]|:(?=\S)|(?<=www)\./g;
    return typeof part === 'string'
        ? entities(part, special)
        : `<code>${entities(part.code, special)}</code>`;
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
        row(block.columns.map(() => '---')),
        ...block.rows.map((cells) => row(cells.map(inline))),
    ].join('\n');
}

;// CONCATENATED MODULE: ./src/github/review.ts
// Fixes as review suggestions on a pull request.









/** GitHub throttles larger reviews, and takes 65,536 characters in a comment. */
const MAX_COMMENTS = 30;
const MAX_BODY = 60_000;
const MARK = /<!-- gotoolchain:(\w+) -->/;
/** Posts one review. Whatever goes wrong costs a notice and leaves the verdict alone. */
async function suggest(verdict, changes, context) {
    const { api, event } = changes;
    const { log } = context;
    if (verdict.fixes.length === 0)
        return;
    if (!event?.pull) {
        return log.info('fix-suggest: this is not a pull request, so there is no review.');
    }
    try {
        const pull = `pulls/${event.pull.number}`;
        const possible = suggestions(verdict, await changes.onGitHub(), context.repository);
        const earlier = possible.length > 0 ? await api.list(`${pull}/comments`) : [];
        const posted = new Set(earlier.map(({ body }) => MARK.exec((0,src_json/* textOf */.b6)(body))?.[1]));
        let comments = [];
        for (const parts of possible) {
            const fresh = parts.filter(({ body }) => !posted.has(MARK.exec(body)?.[1]));
            if (comments.length + fresh.length <= MAX_COMMENTS)
                comments = comments.concat(fresh);
        }
        if (comments.length > 0) {
            // The list of files is of the pull request as it is now, whose lines may not be ours.
            const now = await api.get(pull).catch(() => undefined);
            if ((0,src_json/* isRecord */.u4)(now) && (0,src_json/* isRecord */.u4)(now.head) && now.head.sha !== event.head) {
                return log.info('fix-suggest: the pull request has moved on, so its next run will review it.');
            }
            const body = `\`go fix\` suggests ${(0,words/* count */.U9)(comments.length, 'change')}. The job's summary has all findings.`;
            await api.post(`${pull}/reviews`, {
                commit_id: event.head,
                event: 'COMMENT',
                body,
                comments,
            });
        }
        const outside = verdict.fixes.length - possible.length;
        const rest = outside > 0 ? `; ${(0,words/* count */.U9)(outside, 'fix reaches', 'fixes reach')} outside the diff` : '';
        log.info(`fix-suggest: posted ${(0,words/* count */.U9)(comments.length, 'new suggestion')}${rest}`);
    }
    catch (error) {
        if (!(error instanceof http/* Unavailable */.$P))
            throw error;
        const why = error.detail.status === 422
            ? 'The pull request may have moved on; its next run will try again.'
            : 'The token needs pull-requests: write, which forks do not get, and a rate limit to spare.';
        log.note({
            level: 'notice',
            message: `fix-suggest: no review was posted: ${error.message}. ${why}`,
        });
    }
}
/** The comments for each fix that lies wholly within the pull request's diff. */
function suggestions({ fixes, findings }, diffOf, root) {
    const byKey = new Map(findings.map((finding) => [finding.key, finding]));
    const linesOf = (0,collections/* memoize */.Bj)((file) => (0,diff/* splitLines */.uz)(external_node_fs_default().readFileSync(file, 'utf8')));
    const ordinalOf = (0,collections/* counter */.hJ)();
    const comment = (change, heading) => {
        const diff = diffOf(change.file);
        const [first, last] = [change.start + 1, change.end];
        const span = typeof diff === 'object' && diff.spans.find((s) => s.first <= first && last <= s.last);
        if (!span)
            return undefined;
        // The mark has no line number, so that later pushes do not repeat the suggestion.
        const path = (0,src_files/* relative */.V8)(root, change.file);
        const identity = JSON.stringify([path, change.removed, change.added]);
        const mark = `<!-- gotoolchain:${(0,src_hash/* hashOf */.q)(`${identity}${ordinalOf(identity)}`, 24)} -->`;
        const body = `${mark}\n${heading}\n\n${fence(change.added.join(''), 'suggestion')}`;
        const range = first < last ? { start_line: first + span.shift, start_side: 'RIGHT' } : {};
        return body.length > MAX_BODY
            ? undefined
            : { path, body, line: last + span.shift, side: 'RIGHT', ...range };
    };
    return fixes.flatMap(({ keys, changes }) => {
        const parts = anchored(changes, linesOf);
        const heading = headingOf(keys.flatMap((key) => byKey.get(key) ?? []), parts.length);
        const comments = parts.map((change) => comment(change, heading));
        return comments.length > 0 && comments.every((c) => c !== undefined) ? [comments] : [];
    });
}
function headingOf(findings, parts) {
    const lines = (0,collections/* unique */.Am)(findings.map(({ analyzer, message }) => `${analyzer}: ${message}`));
    const together = parts > 1 ? `\n\nThis fix has ${parts} parts: apply them together.` : '';
    return `**go fix** ${lines
        .slice(0, 5)
        .map((line) => inline({ code: line }))
        .join('<br>')}${together}`;
}
/** A suggestion replaces at least one line, so an insertion takes a neighbour along. */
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
        parts.push({ file, start, end, removed, added: (0,diff/* applyChanges */.YF)(removed, shifted) });
    }
    return parts;
}

// EXTERNAL MODULE: ./src/select/select.ts + 3 modules
var select_select = __nccwpck_require__(6247);
;// CONCATENATED MODULE: ./src/cli/fix.ts
// The fix command.













/** Runs the gate, applies its fixes or writes its baseline. */
async function fixCommand(invocation, flags) {
    const { context, installer } = invocation;
    const { log, workspace, repository } = context;
    const options = invocation.options.fix;
    if (options.check === 'off') {
        log.info('Nothing is checked or changed, since --check is off.');
        return { text: '', json: { 'fix-result': '' } };
    }
    if (flags.base && !options.onlyNew) {
        log.note({ level: 'warning', message: '--base does nothing without --only-new. Add that.' });
    }
    const selection = options.goVersion
        ? undefined
        : await (0,select_select/* select */.L)(invocation.options.select, context, installer);
    const gate = { options, context, installer, selection };
    const changes = openChanges(context, invocation.options.githubToken);
    const newLines = changes.event && !flags.base ? changes.newLines : () => localChanges(context, flags.base);
    let verdict;
    if (flags.updateBaseline)
        verdict = await updateBaseline(gate);
    else if (flags.write)
        verdict = await writeFixes(gate, newLines);
    else
        verdict = await runGate(gate, newLines);
    if (options.suggest)
        await suggest(verdict, changes, context);
    const unchecked = uncheckedLines(verdict, workspace);
    if (unchecked.length > 0)
        log.detail('Files not checked', unchecked.join('\n'));
    for (const note of remarks(verdict, options, context))
        log.note(note);
    for (const problem of verdict.problems) {
        log.note({ level: 'error', message: problemText(problem) });
    }
    const conclusion = [
        `go fix: ${outcome(verdict)}. ${extent(verdict)}`,
        ...advice(verdict, options, context),
    ];
    const parts = [
        findingLines(verdict, workspace).join('\n'),
        formatPatch(verdict.patches, repository).trimEnd(),
        conclusion.join('\n'),
    ];
    return {
        text: parts.filter(Boolean).join('\n\n'),
        json: flags.json
            ? { ...gateOutputs(verdict, gate, external_node_os_default().tmpdir()), ...details(verdict, workspace) }
            : {},
        status: options.check === 'warn' ? 0 : { clean: 0, findings: 1, error: 2 }[verdict.result],
    };
}
function details({ findings, problems, unchecked }, workspace) {
    return {
        findings: findings.map(({ file, line, endLine, analyzer, message, targets, objectors }) => ({
            file: (0,src_files/* relative */.V8)(workspace, file),
            ...{ line, endLine, analyzer, message, targets, objectors },
        })),
        errors: problems.map(({ message, targets }) => ({ message, targets })),
        unchecked: unchecked.map(({ file, why }) => ({ file: (0,src_files/* relative */.V8)(workspace, file), why })),
    };
}
/** Away from a pull request, new lines are those since the branch left the default one. */
async function localChanges(context, base) {
    for (const rev of base ? [base] : ['origin/HEAD', '@{upstream}']) {
        const fork = await forkPoint(context, rev);
        const isNew = fork && (await changesSince(context, fork));
        if (isNew)
            return isNew;
    }
    if (base)
        throw new src_error/* UserError */.yo(`--base: git finds no commit that ${(0,words/* quote */.hD)(base)} and HEAD share.`);
    const message = '--only-new: every finding counts, since there is no base. Name one with --base.';
    context.log.note({ level: 'warning', message });
    return undefined;
}


/***/ }),

/***/ 928:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  i: () => (/* binding */ prepare)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/error.ts
var src_error = __nccwpck_require__(1557);
// EXTERNAL MODULE: ./src/files.ts
var files = __nccwpck_require__(9148);
// EXTERNAL MODULE: ./src/go/goroot.ts
var go_goroot = __nccwpck_require__(7030);
// EXTERNAL MODULE: ./src/go/platform.ts
var go_platform = __nccwpck_require__(259);
// EXTERNAL MODULE: ./src/go/settings.ts
var go_settings = __nccwpck_require__(2465);
// EXTERNAL MODULE: ./src/process.ts + 10 modules
var src_process = __nccwpck_require__(4695);
// EXTERNAL MODULE: ./src/words.ts
var words = __nccwpck_require__(5846);
;// CONCATENATED MODULE: ./src/context.ts









/** Looks around once, so that nothing later has to read `process.env`. */
async function createContext(given) {
    const asked = external_node_path_default().resolve(given.workspace, given.dir);
    if (!(0,files/* stat */.w6)(asked)?.isDirectory()) {
        const fault = (0,files/* stat */.w6)(asked)
            ? `is a file. Name its directory, ${(0,words/* quote */.hD)(external_node_path_default().dirname(given.dir))}.`
            : 'does not exist. Check the path, and that the repository is checked out first.';
        throw new src_error/* UserError */.yo(`The working directory ${(0,words/* quote */.hD)(given.dir)} ${fault}`);
    }
    const workspace = external_node_fs_default().realpathSync.native(given.workspace);
    const dir = external_node_fs_default().realpathSync.native(asked);
    const git = (0,files/* findUp */.dJ)(dir, '.git', files/* stat */.w6);
    const host = (0,go_platform/* hostPlatform */.ol)();
    const env = (0,src_process/* childEnv */.gf)(given.env, given.secrets, host.goos);
    const local = await (0,go_goroot/* findOnPath */.aY)('go', env, host);
    return {
        workspace,
        dir,
        repository: git ? external_node_path_default().dirname(git) : workspace,
        host,
        env,
        settings: (0,go_settings/* loadSettings */.M5)(env, host, local?.goroot),
        local,
        log: given.log,
    };
}
/** The context with some of Go's settings changed. */
function withEnv(context, changes) {
    const env = { ...context.env, ...changes };
    return { ...context, env, settings: loadSettings(env, context.host, context.local?.goroot) };
}

// EXTERNAL MODULE: ./src/collections.ts
var collections = __nccwpck_require__(2122);
// EXTERNAL MODULE: ./src/go/version.ts
var version = __nccwpck_require__(2054);
// EXTERNAL MODULE: ./src/hash.ts
var hash = __nccwpck_require__(6495);
;// CONCATENATED MODULE: ./src/install/mirror.ts
// A mirror of go.dev/dl, as the inputs name it.


/** The mirror that the input or the environment names, if any. */
function parseMirror(options, env) {
    const text = options.mirror || env.GO_DOWNLOAD_BASE_URL?.trim();
    if (!text)
        return undefined;
    if (!/^(https?:|file:\/\/)\//i.test(text) || !URL.canParse(text)) {
        throw new src_error/* UserError */.yo('go-download-base-url is not a URL. Write it like https://host/path.');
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

// EXTERNAL MODULE: ./src/install/module.ts
var install_module = __nccwpck_require__(3839);
;// CONCATENATED MODULE: ./src/install/present.ts
// The toolchains that need no download.








const at = (where) => (go) => ({ ...go, where });
const onPath = at('on PATH');
/** The toolchains on this machine, in order of preference. */
function listPresent({ context, store, platform, mirror }) {
    const { local, host, env, settings } = context;
    const cached = store.finders
        .flatMap((find) => find(toolName(mirror), (0,go_platform/* toolCacheArch */.Tm)(platform)))
        .flatMap((goroot) => {
        const toolchain = (0,version/* fromSemver */.pe)(external_node_path_default().basename(external_node_path_default().dirname(goroot)));
        return toolchain && (0,files/* isFile */.fo)((0,go_goroot/* program */.DM)(goroot)) ? { toolchain, goroot } : [];
    })
        .map(at('in the tool cache'));
    if (mirror)
        return cached;
    const modules = (0,install_module/* inModuleCache */.sP)((0,go_settings/* goDirs */.NF)(settings, env, host).gomodcache, platform);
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
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
;// CONCATENATED MODULE: ./src/install/store.ts
// Where toolchains are kept. The layout is the tool cache's: TOOL/VERSION/ARCH is a GOROOT, and
// counts only once an empty ARCH.complete stands beside it.







const STAGING = '.staging-';
/** Older staging directories were left by a killed step. Younger ones may be another job's. */
const ABANDONED_MS = 60 * 60 * 1000;
function isComplete(goroot) {
    return (0,files/* isFile */.fo)(`${goroot}.complete`) && (0,files/* isFile */.fo)((0,go_goroot/* program */.DM)(goroot));
}
/** Finds toolchains in a directory with this layout. */
function inDirectory(root) {
    return (tool, arch) => (0,files/* entriesOf */.Mc)(external_node_path_default().join(root, tool))
        .map(({ name }) => external_node_path_default().join(root, tool, name, arch))
        .filter(isComplete);
}
/** Whether toolchains can be added under this root, which is created if need be. */
function isWritable(root) {
    try {
        external_node_fs_default().mkdirSync(external_node_path_default().join(root, 'go'), { recursive: true });
        for (const dir of [root, external_node_path_default().join(root, 'go')])
            external_node_fs_default().accessSync(dir, (external_node_fs_default()).constants.W_OK);
        return true;
    }
    catch {
        return false;
    }
}
/** A path to unpack at: on the final volume, so that one rename publishes it. */
function stagingPath({ root, bulk }, tool) {
    const parent = external_node_path_default().join(bulk ?? root, tool);
    external_node_fs_default().mkdirSync(parent, { recursive: true });
    for (const { name } of (0,files/* entriesOf */.Mc)(parent)) {
        const old = external_node_path_default().join(parent, name);
        const age = Date.now() - ((0,files/* stat */.w6)(old)?.mtimeMs ?? Date.now());
        if (name.startsWith(STAGING) && age > ABANDONED_MS)
            (0,files/* discard */.vf)(old);
    }
    return external_node_path_default().join(parent, STAGING + (0,external_node_crypto_.randomUUID)());
}
/** Renames, waiting out a Windows virus scanner that still has the new files open. */
async function renamePatiently(from, to, goos, rename = (external_node_fs_default()).renameSync) {
    for (let delay = 50;; delay *= 2) {
        try {
            return rename(from, to);
        }
        catch (error) {
            // Windows also says EPERM when the target exists, which no wait will change.
            const held = /^(EPERM|EACCES|EBUSY)$/.test((0,src_error/* codeOf */.$N)(error)) && !(0,files/* stat */.w6)(to);
            if (goos !== 'windows' || !held || delay > 15_000)
                throw error;
            await (0,promises_.setTimeout)(delay);
        }
    }
}
/** Moves a verified tree to `goroot`, unless another job has just put the same one there. */
async function publish(staged, goroot, store, goos) {
    const beside = () => external_node_path_default().join(external_node_path_default().dirname(goroot), '..', STAGING + (0,external_node_crypto_.randomUUID)());
    const marker = `${goroot}.complete`;
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(goroot), { recursive: true });
    let source = staged;
    if (store.bulk) {
        const files = staged.replace(STAGING, '');
        await renamePatiently(staged, files, goos);
        source = beside();
        external_node_fs_default().symlinkSync(files, source, 'junction');
    }
    for (let waits = 0; !isComplete(goroot);) {
        const occupied = () => external_node_fs_default().lstatSync(goroot, { throwIfNoEntry: false });
        try {
            if (!occupied()) {
                await renamePatiently(source, goroot, goos);
                external_node_fs_default().writeFileSync(marker, '');
                return;
            }
            // A job that has renamed writes its marker at once. Without one, this is debris.
            if (++waits <= 10) {
                await (0,promises_.setTimeout)(100);
                continue;
            }
            waits = 0;
            const debris = beside();
            external_node_fs_default().rmSync(marker, { force: true });
            await renamePatiently(goroot, debris, goos);
            (0,files/* discard */.vf)(debris);
        }
        catch (error) {
            const lostRace = /^(ENOTEMPTY|EEXIST|ENOENT|EPERM)$/.test((0,src_error/* codeOf */.$N)(error)) && (0,files/* stat */.w6)(source);
            if (!lostRace || ++waits > 10)
                throw error;
        }
    }
    (0,files/* discard */.vf)(source);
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
    const remote = (0,collections/* once */.Oo)(async () => (await __nccwpck_require__.e(/* import() */ 782).then(__nccwpck_require__.bind(__nccwpck_require__, 7782))).openRemote(context, platform, mirror));
    const installs = new Map();
    async function fetch(order) {
        const name = `${order.toolchain.name}-${platform.goos}-${platform.goarch}`;
        const [sources, archive] = await Promise.all([remote(), archives?.(name)]);
        const saved = archive?.saved;
        if (saved) {
            try {
                return { ...(await sources.reuse({ ...order, saved })), from: 'the Actions cache' };
            }
            catch (error) {
                const message = `Dropped the cached ${order.toolchain.name}, which could not be verified: ${(0,src_error/* messageOf */.bD)(error)}.`;
                log.note({ level: 'warning', message });
            }
            finally {
                (0,files/* discard */.vf)(saved);
            }
        }
        const slot = archive?.reserve();
        const delivery = await sources.download({ ...order, keep: slot?.dir });
        if (delivery.kept)
            slot?.commit();
        return delivery;
    }
    async function download({ toolchain, spelling }) {
        if (!/^[\w.+-]{1,100}$/.test(toolchain.name)) {
            throw new src_error/* UserError */.yo(`${(0,words/* quote */.hD)(toolchain.name)} is not on PATH, nor a name to download by.`);
        }
        const start = performance.now();
        const dir = stagingPath(store, tool);
        try {
            const { from, bytes, verified } = await fetch({ toolchain, spelling, dir, log });
            const actual = contents(dir, toolchain, from);
            const goroot = external_node_path_default().join(store.root, tool, version/* toSemver */.Ud(actual), (0,go_platform/* toolCacheArch */.Tm)(platform));
            await publish(dir, goroot, store, host.goos);
            log.info(`Fetched ${actual.name} from ${from} (${(0,words/* size */.Ej)(bytes)}, ${(0,words/* since */.XP)(start)})`);
            const message = `${actual.name} is not verified: GOPROXY is a directory, and the checksum database is turned off.`;
            if (verified)
                log.info(`Verified ${verified}`);
            else
                log.note({ level: 'warning', message });
            return goroot;
        }
        finally {
            (0,files/* discard */.vf)(dir);
        }
    }
    async function install(wanted, pathOnly) {
        const { name } = wanted.toolchain;
        const found = await findPresent(search, wanted, pathOnly);
        if (!found && pathOnly) {
            throw new src_error/* UserError */.yo(`cannot find "${name}" in PATH, and the path setting forbids a download. Install it, or use auto.`);
        }
        if (found)
            log.info(`Found ${name} ${found.where}: ${found.goroot}`);
        const goroot = found?.goroot ?? (await download(wanted));
        const seen = await (0,go_goroot/* identify */.ls)(goroot, env, host, platform);
        if (!provides(seen.toolchain, wanted.toolchain)) {
            throw new src_error/* UserError */.yo(`${goroot} should hold ${name} for ${(0,go_platform/* platformName */.$r)(platform)}, but runs as ${seen.toolchain.name} for ${seen.platform}. Delete it.`);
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
function contents(dir, wanted, from) {
    const declared = (0,go_goroot/* readVersionFile */.fb)(dir) ?? wanted;
    if (!(0,files/* isFile */.fo)((0,go_goroot/* program */.DM)(dir)) || !provides(declared, wanted)) {
        const holds = (0,files/* isFile */.fo)((0,go_goroot/* program */.DM)(dir)) ? declared.name : 'no go command';
        throw new src_error/* UserError */.yo(`The archive of ${wanted.name} from ${from} holds ${holds}. Replace it.`);
    }
    return version/* suffixOf */.jT(wanted) ? wanted : version/* release */._r(declared.version);
}

;// CONCATENATED MODULE: ./src/options.ts
// The inputs, typed. The action and the command line both come through here.


const MAX_INPUT = 64 << 10;
/** The inputs that only the gate reads. */
const GATE_ONLY = 'packages targets analyzers exclude only-new baseline suggest'
    .split(' ')
    .map((name) => `fix-${name}`);
/** Parses and checks the inputs. `read` gives an input's text by name; empty means the default. */
function parseOptions(read) {
    const text = (name) => {
        const value = (read(name) ?? '').trim();
        if (value.length <= MAX_INPUT)
            return value;
        throw new src_error/* UserError */.yo(`${name} has ${(0,words/* count */.U9)(value.length, 'character')}; the limit is 65,536.`);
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
        throw new src_error/* UserError */.yo(`${name} is ${(0,words/* quote */.hD)(value)}. Use one of: ${choices.join(', ')}.`);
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
            goVersion: text('fix-go-version'),
        },
        idle: text('fix-check') ? [] : GATE_ONLY.filter((name) => !/^(false)?$/i.test(text(name))),
    };
}

;// CONCATENATED MODULE: ./src/cli/invocation.ts
// What every command starts with.








/** A runner's tool cache where there is one, else the user's cache directory. */
function localStore({ env, host }) {
    const own = external_node_path_default().join((0,go_settings/* userDirs */.Ai)(env, host).cache, 'gotoolchain');
    const shared = env.RUNNER_TOOL_CACHE;
    if (!shared)
        return { finders: [inDirectory(own)], root: own };
    return { finders: [shared, own].map(inDirectory), root: isWritable(shared) ? shared : own };
}
/** Prepares a command. `read` gives a flag's value by the name of the action's input. */
async function prepare(read, log) {
    const options = parseOptions(read);
    // The current directory plays the workspace, unless -C leads out of it.
    const cwd = external_node_fs_default().realpathSync.native('.');
    const dir = external_node_path_default().resolve(options.workingDirectory);
    const workspace = (0,files/* stat */.w6)(dir)?.isDirectory() && !(0,files/* within */.ux)(cwd, external_node_fs_default().realpathSync.native(dir)) ? dir : cwd;
    if (workspace !== cwd) {
        options.fix.baseline &&= external_node_path_default().resolve(options.fix.baseline);
        options.select.goVersionFile &&= external_node_path_default().resolve(options.select.goVersionFile);
    }
    const secrets = [options.githubToken, options.source.mirrorToken].filter(Boolean);
    const context = await createContext({ workspace, dir, env: process.env, secrets, log });
    return {
        options,
        context,
        installer: createInstaller(options.source, context, localStore(context)),
    };
}


/***/ }),

/***/ 1028:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ createTerminalLog)
/* harmony export */ });
/* unused harmony export progressBar */
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5846);
// The terminal as a log. Everything goes to stderr, which leaves stdout to a command's result.

const BAR_WIDTH = 30;
const REDRAW_MS = 80;
/** One line that shows how far a download has come. */
function progressBar(received, total) {
    if (!total)
        return (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .size */ .Ej)(received);
    const share = Math.min(1, received / total);
    const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
    return `[${bar}] ${`${Math.floor(share * 100)}`.padStart(3)}% of ${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .size */ .Ej)(total)}`;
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

/***/ 2122:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ search),
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Bj: () => (/* binding */ memoize),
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
function search(sorted, test) {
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

/***/ 1557:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   kH: () => (/* binding */ noteOf),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/** A failure that the user can mend. Its message says what, where and how; it needs no stack. */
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
/** Turns anything thrown into a note. Only a fault of our own keeps its stack. */
function noteOf(error, level = 'error') {
    if (error instanceof UserError)
        return { level, message: error.message, ...error.place };
    if (codeOf(error) || !(error instanceof Error))
        return { level, message: messageOf(error) };
    return { level, message: `Internal error; please report it.\n${error.stack ?? error.message}` };
}


/***/ }),

/***/ 9148:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   V8: () => (/* binding */ relative),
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
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1557);
// Reading and writing the user's files.




/** The go command's limit for a go.mod file. It serves for every text file that we read. */
const MAX_TEXT_BYTES = 16 << 20;
/** What is at a path, following links; nothing if it is absent or out of reach. */
function stat(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(file, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
/** Whether a regular file is at this path. */
function isFile(file) {
    return stat(file)?.isFile() ?? false;
}
/** A directory's entries; none if it is absent or out of reach. */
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
/** The encoding that a file's first bytes give away, when it is not plain UTF-8. */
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
/** Decodes text as editors and shells save it: UTF-8 or UTF-16, marked or not, any line ends. */
function decode(bytes) {
    const encoding = sniff(bytes);
    return new TextDecoder(encoding?.startsWith('utf-16') ? encoding : 'utf-8')
        .decode(bytes)
        .replace(/\r\n?/g, '\n');
}
/** Replaces a file so that a reader sees the old text or the new, and keeps its mode. */
function writeAtomically(file, text) {
    const old = stat(file);
    const target = old ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync(file) : file;
    const temporary = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.tmp`);
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), { recursive: true });
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(temporary, text, { flush: true });
        if (old)
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().chmodSync(temporary, old.mode);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(temporary, target);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(temporary, { force: true });
    }
}
/** Removes a scratch tree. Failing to is never worth failing for. */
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

/***/ 2767:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ toFindings),
/* harmony export */   y: () => (/* binding */ parseDiagnostics)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2122);
/* harmony import */ var _go_json_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7106);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8301);
/* harmony import */ var _packages_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8926);
// Findings from `go fix -json`. It names analyzers, which the diff does not, but it is wider than
// the diff: it also covers generated files, cgo's output and diagnostics that have no fix.





/** Parses the output: objects of packages, of analyzers, of either diagnostics or an error. */
function parseDiagnostics(text) {
    const diagnostics = [];
    const errors = [];
    for (const tree of (0,_go_json_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonObjects */ .T)(text)) {
        for (const [packageId, analyzers] of Object.entries(tree)) {
            for (const [analyzer, results] of Object.entries((0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(analyzers) ? analyzers : {})) {
                if ((0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(results)) {
                    errors.push(`The ${analyzer} analyzer failed on ${packageId}: ${(0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(results.error)}`);
                }
                for (const { message, posn, end, suggested_fixes: fixes } of (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .recordsOf */ .M$)(results)) {
                    const edits = (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .recordsOf */ .M$)((0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .recordsOf */ .M$)(fixes)[0]?.edits).map((edit) => ({
                        file: (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(edit.filename),
                        start: Number(edit.start),
                        end: Number(edit.end),
                        text: (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(edit.new),
                    }));
                    if (edits.length === 0)
                        continue;
                    const texts = { message: (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(message), posn: (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(posn), end: (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(end) };
                    diagnostics.push({ packageId, analyzer, edits, ...texts });
                }
            }
        }
    }
    return { diagnostics, errors };
}
function parsePosition(posn) {
    const [suffix = '', line, column] = /:(\d+)(?::(\d+))?$/.exec(posn) ?? [];
    const file = posn.slice(0, posn.length - suffix.length);
    return { file, line: Number(line ?? 0), column: Number(column ?? 0) };
}
const LINE_DIRECTIVE = /(?:^\/\/|\/\*)line (.*?):\d/gm;
/** Keeps the diagnostics that `go fix` would act on, and places each in its real file. */
function toFindings(diagnostics, packages, target, sources) {
    const packageOf = (0,_packages_js__WEBPACK_IMPORTED_MODULE_2__/* .byId */ .$H)(packages);
    const own = new Set(packages.flatMap((pkg) => [...pkg.files, ...pkg.ignored]));
    const aliasesOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((pkg) => lineAliases(pkg, own, sources));
    const seen = new Set();
    return diagnostics.flatMap(({ packageId, analyzer, message, ...diagnostic }) => {
        const pkg = packageOf(packageId);
        const alias = pkg && aliasesOf(pkg);
        if (!alias)
            return [];
        const real = (file) => (own.has(file) ? file : alias.files.get(file));
        const edits = diagnostic.edits.map((edit) => ({ ...edit, file: real(edit.file) ?? '' }));
        const fixable = ({ file, end }) => {
            const source = file ? sources(file) : undefined;
            return source && !source.header.generated && !source.header.cgo && end <= source.bytes.length;
        };
        const last = edits.at(-1);
        if (!last || !edits.every(fixable))
            return [];
        // A //line directive bends positions, but not the offsets of edits.
        const start = parsePosition(diagnostic.posn);
        const straight = own.has(start.file) && !alias.bent.has(start.file);
        const { lineAt } = sources(last.file);
        const file = straight ? start.file : last.file;
        const line = straight ? start.line : lineAt(last.start) + 1;
        const endLine = Math.max(line, straight ? parsePosition(diagnostic.end).line : line);
        const column = `${straight ? start.column : last.start}`.padStart(9, '0'); // Keys sort as text.
        const key = [file, line, column, analyzer, message].join('\0');
        if (seen.has(key))
            return [];
        seen.add(key);
        const rest = { changes: [], targets: [target], objectors: [] };
        return [{ key, file, line, endLine, analyzer, message, edits, ...rest }];
    });
}
/**
 * The files with //line directives, and the real file behind each name that they claim. If a name
 * could mean two files that may be fixed, there is no telling, and only the diff can speak.
 */
function lineAliases(pkg, own, sources) {
    const bent = new Set();
    const files = new Map();
    for (const file of pkg.files) {
        const { text, header } = sources(file);
        for (const [, name = ''] of text.matchAll(LINE_DIRECTIVE)) {
            const claimed = name ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(pkg.dir, name) : file;
            const rival = own.has(claimed) ? claimed : (files.get(claimed) ?? file);
            if (rival !== file && !(header.generated && sources(rival).header.generated)) {
                return undefined;
            }
            bent.add(file);
            files.set(claimed, file);
        }
    }
    return { bent, files };
}


/***/ }),

/***/ 8291:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  YF: () => (/* binding */ applyChanges),
  Pp: () => (/* binding */ diffLines),
  sc: () => (/* binding */ narrow),
  xs: () => (/* binding */ parseGoDiff),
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

// EXTERNAL MODULE: ./src/error.ts
var error = __nccwpck_require__(1557);
// EXTERNAL MODULE: ./src/words.ts
var words = __nccwpck_require__(5846);
;// CONCATENATED MODULE: ./src/fix/diff.ts
// Line changes: reading them from `go fix -diff`, computing them, and applying them.



/** Splits text into lines that keep their line ends. */
function splitLines(text) {
    return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
/**
 * Parses the output of `go fix -diff`. Its headers are not quoted and its new-side line numbers
 * can be wrong, so this goes by the old side and by the hunks' lengths.
 */
function parseGoDiff(text) {
    const files = new Map();
    const lines = splitLines(text);
    let at = 0;
    const unreadable = () => new error/* UserError */.yo(`go fix printed a diff that cannot be read, at ${(0,words/* quote */.hD)(lines[at] ?? 'its end')}.`);
    function readHunk(file, header, changes) {
        let [oldLeft, newLeft] = [Number(header[2] ?? 1), Number(header[3] ?? 1)];
        let position = Number(header[1]) - (oldLeft > 0 ? 1 : 0);
        let open;
        while (oldLeft > 0 || newLeft > 0) {
            const line = lines[at] ?? '';
            const sign = line[0];
            if (sign !== ' ' && sign !== '-' && sign !== '+')
                throw unreadable();
            const unterminated = lines[++at]?.startsWith('\\');
            if (unterminated)
                at++;
            if (sign !== '+')
                oldLeft--;
            if (sign !== '-')
                newLeft--;
            if (sign === ' ') {
                open = undefined;
                position++;
                continue;
            }
            if (!open) {
                changes.push((open = { file, start: position, end: position, removed: [], added: [] }));
            }
            (sign === '-' ? open.removed : open.added).push(line.slice(1, unterminated ? -1 : undefined));
            if (sign === '-')
                open.end = ++position;
        }
    }
    while (at < lines.length) {
        const file = /^--- (.+) \(old\)\n$/s.exec(lines[at] ?? '')?.[1];
        if (file === undefined || lines[at + 1] !== `+++ ${file} (new)\n`)
            throw unreadable();
        at += 2;
        const changes = [];
        for (let header; (header = /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/.exec(lines[at] ?? ''));) {
            at++;
            readHunk(file, header, changes);
        }
        files.set(file, changes);
    }
    return files;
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
/** Cuts a change down to the lines that differ. Go's diff gives up early, and may span a hundred. */
function narrow({ file, start, removed, added }) {
    return diffLines(file, removed, added).map((c) => ({
        ...c,
        start: start + c.start,
        end: start + c.end,
    }));
}
/** Applies changes, which are in order and do not overlap. */
function applyChanges(lines, changes) {
    const pieces = changes.flatMap(({ start, added }, i) => [
        lines.slice(changes[i - 1]?.end ?? 0, start),
        added,
    ]);
    return [...pieces, lines.slice(changes.at(-1)?.end ?? 0)].flat();
}


/***/ }),

/***/ 5230:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Id: () => (/* binding */ patternOf),
/* harmony export */   Iw: () => (/* binding */ patternLists),
/* harmony export */   jv: () => (/* binding */ goFixFor)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1557);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9148);
// Running `go fix`, with the arguments that make it check packages soundly.




/** Prepares to run `go fix` for a target, for which the module has `all` these packages. */
function goFixFor(unit, target, flags, all) {
    const keyFlag = cacheKeyFlag(unit, all);
    return async (mode, chosen) => {
        const total = { status: 0, stdout: '', stderr: '' };
        for (const patterns of patternLists(unit, chosen, all)) {
            const part = await unit.run(target, 'fix', mode, ...flags, keyFlag, ...patterns);
            if (part.status === null) {
                throw new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('go fix was killed, perhaps for want of memory.');
            }
            total.status ||= part.status;
            total.stdout += part.stdout;
            total.stderr += part.stderr;
        }
        return total;
    };
}
/**
 * A flag that keeps a warm GOCACHE from giving wrong answers. The go command's key for an
 * analysis leaves out three things:
 *
 * - whether a package was checked or only seen as a dependency (through 1.26.8 at least), so that
 *   checking an importer first makes the package pass;
 * - files that build constraints exclude, which some analyzers read;
 * - under -trimpath, which checkout the result is about.
 *
 * -gcflags applies only to the packages named on the command line, and is part of their key. An
 * unused include path that is derived from those three things therefore mends the key, while
 * dependencies and the standard library keep sharing their analysis with every other module.
 * A package with internal tests is checked as its test variant, and is itself only a dependency.
 */
function cacheKeyFlag(unit, packages) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(unit.module.root);
    for (const { importPath, hasInternalTests, ignored } of packages) {
        if (hasInternalTests)
            hash.update(`\0${importPath}`);
        for (const file of ignored.filter(_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)) {
            hash.update(`\0${file}\0`).update(node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file));
        }
    }
    return `-gcflags=-I=gotoolchain-${hash.digest('hex').slice(0, 32)}`;
}
/** Windows allows a command line 32,767 characters. */
const MAX_ARGUMENT_CHARS = 24_000;
/** The pattern that names a package from the unit's root. */
function patternOf(unit, dir) {
    return dir === unit.module.root ? '.' : `./${(0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .relative */ .V8)(unit.module.root, dir)}`;
}
/** Names `chosen` in as few command lines as will hold them. */
function patternLists(unit, chosen, all) {
    if (chosen.length === all.length)
        return [['./...']];
    const lists = [];
    let room = 0;
    for (const pattern of chosen.map(({ dir }) => patternOf(unit, dir))) {
        if ((room -= pattern.length + 3) < 0) {
            lists.push([]);
            room = MAX_ARGUMENT_CHARS;
        }
        lists.at(-1)?.push(pattern);
    }
    return lists;
}


/***/ }),

/***/ 8926:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $H: () => (/* binding */ byId),
/* harmony export */   Ad: () => (/* binding */ listPackages),
/* harmony export */   Rq: () => (/* binding */ loadable)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1557);
/* harmony import */ var _go_list_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2784);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8301);
// A module's packages for one target.




const FIELDS = 'Dir,ImportPath,GoFiles,TestGoFiles,XTestGoFiles,CgoFiles,IgnoredGoFiles,IgnoredOtherFiles';
/** Lists the packages below the unit's root. This reads no dependency, and takes milliseconds. */
async function listPackages(unit, target) {
    const listed = await (0,_go_list_js__WEBPACK_IMPORTED_MODULE_2__/* .goList */ .b)(unit, target, '-find', `-json=${FIELDS},Error`, './...');
    return listed.flatMap((pkg) => {
        const dir = (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(pkg.Dir);
        if (!dir) {
            const { Err } = (pkg.Error ?? {});
            throw new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo((0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(Err) || `cannot list ${(0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(pkg.ImportPath)}`);
        }
        const files = (...fields) => fields.flatMap(_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textsOf */ .CB).map((f) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(dir, f));
        return {
            dir,
            importPath: (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(pkg.ImportPath),
            files: files(pkg.GoFiles, pkg.TestGoFiles, pkg.XTestGoFiles),
            cgoFiles: files(pkg.CgoFiles),
            ignored: files(pkg.IgnoredGoFiles, pkg.IgnoredOtherFiles),
            hasInternalTests: (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textsOf */ .CB)(pkg.TestGoFiles).length > 0,
        };
    });
}
/** Looks packages up by the go command's names for them and their tests, such as "p_test [p.test]". */
function byId(packages) {
    const byImportPath = new Map(packages.map((pkg) => [pkg.importPath, pkg]));
    return (id) => {
        const [name = ''] = id.split(' ');
        return byImportPath.get(name) ?? byImportPath.get(name.replace(/_test$/, ''));
    };
}
/** The packages whose files and imports can all be found. One that cannot stops the whole run. */
async function loadable(unit, target, packages) {
    // Unless it is asked for them, go list does not look for embedded files.
    const fields = '-json=Dir,Error,DepsErrors,EmbedFiles,TestEmbedFiles,XTestEmbedFiles';
    const listed = await (0,_go_list_js__WEBPACK_IMPORTED_MODULE_2__/* .goList */ .b)(unit, target, '-test', fields, './...');
    const broken = new Set(listed.filter((pkg) => pkg.Error ?? pkg.DepsErrors).map((pkg) => pkg.Dir));
    return packages.filter(({ dir }) => !broken.has(dir));
}


/***/ }),

/***/ 6705:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ openSources)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2122);
/* harmony import */ var _go_source_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6401);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8291);




/** Reads each file once, however many findings and targets concern it. */
function openSources() {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((file) => {
        const bytes = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file);
        const text = bytes.toString();
        const ends = [];
        for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1))
            ends.push(at);
        return {
            bytes,
            text,
            lines: (0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .splitLines */ .uz)(text),
            header: (0,_go_source_js__WEBPACK_IMPORTED_MODULE_1__/* .parseHeader */ .RW)(file, text),
            lineAt: (offset) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .search */ .$P)(ends, (end) => end >= offset),
        };
    });
}


/***/ }),

/***/ 4419:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseStderr)
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5846);
// What `go fix` says on stderr: notes, conflicts, crashes and errors, under "# package" headings.

const NOTE = /^(go: (downloading|finding|found|extracting|warning:) |fix: \S+: ignoring alternative fix |\s*$)/;
const CONFLICT = /^fix: \d+ of \d+ fix(es)? skipped/;
/** Sorts stderr into complaints, and lists the packages whose fixes conflicted. Notes are dropped. */
function parseStderr(stderr) {
    let section = { packageId: '', lines: [] };
    const sections = [section];
    const conflicted = [];
    // The tool signs its lines with its file's name.
    for (const line of stderr.replace(/^fix\.exe: /gm, 'fix: ').split(/\r?\n/)) {
        const packageId = /^# \[?([^\s\]]+)/.exec(line)?.[1];
        if (packageId)
            sections.push((section = { packageId, lines: [] }));
        else if (CONFLICT.test(line))
            conflicted.push(section.packageId);
        else if (!NOTE.test(line))
            section.lines.push(line);
    }
    const complaints = sections
        .filter(({ lines }) => lines.length > 0)
        .map(({ packageId, lines }) => {
        const panic = lines.find((line) => /^(panic|fatal error): /.test(line));
        if (panic) {
            const culprit = /\/analysis\/passes\/\w+\/(\w+)\.go:/.exec(lines.join('\n'))?.[1];
            return { packageId, kind: 'crash', fromTool: true, text: (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(panic, 300), culprit };
        }
        const fromTool = lines.some((line) => line.startsWith('fix: '));
        const text = lines.map((line) => line.replace(/^fix: /, '')).join('\n');
        return { packageId, kind: 'error', fromTool, text: (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(text, 3000) };
    });
    return { complaints, conflicted };
}


/***/ }),

/***/ 2376:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ fixToolchain)
/* harmony export */ });
/* unused harmony export defaultFixToolchain */
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1557);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2054);
/* harmony import */ var _select_decide_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5182);
/* harmony import */ var _select_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3059);
/* harmony import */ var _select_pinned_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5120);
/* harmony import */ var _select_resolve_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4048);
/* harmony import */ var _select_spec_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9065);
// Which Go runs `go fix`.







const FIRST_WITH_FIX = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .language */ .BH)(_select_pinned_js__WEBPACK_IMPORTED_MODULE_4__/* .BASE_RELEASE */ .Y.version);
/**
 * The module's toolchain, raised to the pinned release of its family, since `go fix` had its worst
 * faults in first releases. It never floats: a new analyzer must not fail an unrelated pull request.
 */
function defaultFixToolchain(own) {
    const pinned = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .older */ .$L)(own.version, FIRST_WITH_FIX) ? _select_pinned_js__WEBPACK_IMPORTED_MODULE_4__/* .BASE_RELEASE */ .Y : (0,_select_pinned_js__WEBPACK_IMPORTED_MODULE_4__/* .pinnedRelease */ .u)(own.version);
    return pinned && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .older */ .$L)(own.version, pinned.version) ? pinned : own;
}
/** The Go that checks a module, by fix-go-version or by default. */
async function fixToolchain(module, goVersion, selection, catalog, log) {
    const file = module.work ?? module.file;
    let chosen = { toolchain: defaultFixToolchain((0,_select_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleToolchain */ .my)(file).toolchain) };
    if (goVersion) {
        const { want } = (0,_select_decide_js__WEBPACK_IMPORTED_MODULE_2__/* .decide */ .L)({
            version: { spec: (0,_select_spec_js__WEBPACK_IMPORTED_MODULE_6__/* .parseSpecInput */ .d)(goVersion, 'fix-go-version'), reason: 'fix-go-version' },
            project: { file, warnings: [] },
            named: false,
            hint: '',
        });
        chosen = await (0,_select_resolve_js__WEBPACK_IMPORTED_MODULE_5__/* .resolve */ .hd)(want, false, catalog, log);
    }
    else if (selection?.setting && !selection.explicit && (selection.local ?? selection.pathOnly)) {
        chosen = selection;
    }
    if ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .older */ .$L)(chosen.toolchain.version, FIRST_WITH_FIX)) {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The go fix of ${chosen.toolchain.name} modernizes nothing. Set fix-go-version to ${_select_pinned_js__WEBPACK_IMPORTED_MODULE_4__/* .BASE_RELEASE */ .Y.version.text} or later; the job's own Go stays as it is.`);
    }
    return chosen;
}


/***/ }),

/***/ 6811:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FJ: () => (/* binding */ parseConstraint),
/* harmony export */   Fg: () => (/* binding */ tagsOf),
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
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1557);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9148);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4695);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(259);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2054);
// Toolchains that are on this machine.







/** The path of one of a toolchain's programs. */
function program(goroot, name = 'go') {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(goroot, 'bin', (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .executable */ .FC)(name, (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPlatform */ .ol)()));
}
/** Runs exactly this toolchain's go command, which will not switch to another. */
function runGo(goroot, args, cwd, env) {
    return (0,_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(program(goroot), args, { cwd, env: { ...env, GOROOT: goroot, GOTOOLCHAIN: 'local' } });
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
    return (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(file) ? parseVersionLine(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8')) : undefined;
}
/** The toolchain behind a program on PATH, such as "go" or "go1.24.3". */
async function findOnPath(name, env, host) {
    const file = (0,_process_js__WEBPACK_IMPORTED_MODULE_4__/* .lookPath */ .ls)((0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .executable */ .FC)(name, host), env);
    if (!file)
        return undefined;
    const real = node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(file);
    const beside = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(real));
    const declared = real === program(beside) && readVersionFile(beside);
    if (declared)
        return { toolchain: declared, goroot: beside };
    // A shim or a wrapper has to be asked. One that does not work is as good as none.
    const options = { cwd: process.cwd(), env: { ...plain(env), GOROOT: '', GOTOOLCHAIN: 'local' } };
    const ask = (...args) => (0,_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(file, args, options).then(({ status, stdout }) => (status === 0 ? stdout.trim() : ''), () => '');
    const [line, goroot] = await Promise.all([ask('version'), ask('env', 'GOROOT')]);
    const toolchain = parseVersionLine(line);
    return toolchain && node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(goroot) ? { toolchain, goroot } : undefined;
}
/** Runs `go version`, and explains a go command that does not start. */
async function identify(goroot, env, host, wanted) {
    const { stdout, stderr, status } = await runGo(goroot, ['version'], goroot, plain(env)).catch((error) => ({ stdout: '', stderr: (0,_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error), status: null }));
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
    throw new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${program(goroot)} does not run: ${cause}\n${remedy}`);
}


/***/ }),

/***/ 7106:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ jsonObjects)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1557);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8301);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5846);



/** Parses what `go list -json` and `go fix -json` print: indented objects, one after another. */
function* jsonObjects(text) {
    // Strings hold no raw newline, so a brace in the first column is always the outermost one.
    const end = /^(?:\{\}|\})/gm;
    const unreadable = (rest) => new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The go command printed JSON that cannot be read: ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(rest.trim())}`);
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
        if ((0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value))
            yield value;
    }
    if (text.slice(start).trim())
        throw unreadable(text.slice(start));
}


/***/ }),

/***/ 2784:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ goList)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1557);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7106);


/** Runs `go list -e` and returns its objects. */
async function goList(unit, target, ...args) {
    const { status, stdout, stderr } = await unit.run(target, 'list', '-e', ...args);
    if (status === 0)
        return [...(0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonObjects */ .T)(stdout)];
    throw new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(stderr.replace(/^go: downloading .*\n/gm, '').trim() || 'go list failed');
}


/***/ }),

/***/ 1228:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  aS: () => (/* binding */ goVersionOf),
  LI: () => (/* binding */ readModuleFile)
});

// UNUSED EXPORTS: parseModuleFile

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/error.ts
var error = __nccwpck_require__(1557);
// EXTERNAL MODULE: ./src/files.ts
var files = __nccwpck_require__(9148);
// EXTERNAL MODULE: ./src/words.ts
var words = __nccwpck_require__(5846);
;// CONCATENATED MODULE: ./src/go/modsyntax.ts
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
        return `the string ${(0,words/* quote */.hD)(rest)} is not closed. Add the closing quote.`;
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

// EXTERNAL MODULE: ./src/go/version.ts
var version = __nccwpck_require__(2054);
;// CONCATENATED MODULE: ./src/go/modfile.ts
// What a go.mod or go.work file says. Directives that we do not need are skipped, known or not,
// since a newer Go may define more.






/** The version that the go line gives, or that the go command assumes without one. */
function goVersionOf(file) {
    return file.go?.value ?? (0,version/* version */.rE)(file.kind === 'work' ? '1.18' : '1.16');
}
/** Reads and parses a module file. */
function readModuleFile(file, workspace) {
    const name = (0,files/* relative */.V8)(workspace, file);
    return parseModuleFile((0,files/* readBytes */.io)(file, name), file, name);
}
/** Parses a module file, refusing the go and toolchain lines that the go command refuses. */
function parseModuleFile(bytes, file, name) {
    const fail = (line, message) => {
        throw new error/* UserError */.yo(`${name}:${line}: ${message}`, { file, line });
    };
    const directives = parseDirectives(plainText(bytes, fail), fail);
    const all = (verb) => directives.filter((d) => d.verb === verb);
    const firstArgs = (verb) => all(verb).map((d) => unquote(d.args[0] ?? ''));
    const dir = external_node_path_default().dirname(file);
    const go = single(all('go'), 'go 1.24.0', fail);
    const toolchain = single(all('toolchain'), 'toolchain go1.24.0', fail);
    for (const { verb, line } of directives) {
        // No later Go will define these, and skipping one could select the wrong toolchain.
        if (/^(<{7}|go\d|(Go|GO|Toolchain|TOOLCHAIN)$)/.test(verb)) {
            const remedy = verb.startsWith('<') ? 'Finish the merge.' : 'Write it like "go 1.24.0".';
            fail(line, `unknown directive ${(0,words/* quote */.hD)(verb)}. ${remedy}`);
        }
    }
    return {
        kind: file.endsWith('.work') ? 'work' : 'mod',
        path: file,
        dir,
        name,
        modulePath: firstArgs('module')[0] ?? '',
        go: go && { ...go, value: parseGoLine(go, fail) },
        toolchain: toolchain && { ...toolchain, value: parseToolchainLine(toolchain, fail) },
        uses: firstArgs('use').map((use) => external_node_path_default().resolve(dir, use)),
        replacements: all('replace')
            .filter(({ args }) => args.at(-2) === '=>')
            .map(({ args }) => external_node_path_default().resolve(dir, unquote(args.at(-1) ?? ''))),
        requires: firstArgs('require'),
        ignores: firstArgs('ignore'),
        godebug: new Map(all('godebug').map(({ args, line }) => {
            const [key = '', value = ''] = args.join('').split('=');
            return [key, { value, line }];
        })),
    };
}
function plainText(bytes, fail) {
    const encoding = (0,files/* sniff */.ZF)(bytes);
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
    const parsed = /^[1-9]\d*\..*\d$/.test(value) ? (0,version/* parseVersion */.ot)(value) : undefined;
    return (parsed ??
        fail(line, `invalid go version ${(0,words/* quote */.hD)(value)}. Write it like 1.24.0 or 1.25rc1, unquoted.`));
}
function parseToolchainLine({ value, line }, fail) {
    if (value === 'default')
        return value;
    const remedy = value === 'local'
        ? 'Remove the line; the setting `gotoolchain: local` uses the go on PATH.'
        : 'Write it like go1.24.0, or remove the line.';
    const parsed = /^go1($|\.)/.test(value) ? (0,version/* parseToolchain */.HC)(value) : undefined;
    return parsed ?? fail(line, `invalid toolchain ${(0,words/* quote */.hD)(value)}. ${remedy}`);
}


/***/ }),

/***/ 43:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ findModules)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2122);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1557);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9148);
/* harmony import */ var _modfile_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1228);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(212);
// The modules that a working directory holds, each with the workspace that it is built in.






/** Finds the module that encloses the working directory and all those below it. */
function findModules(context) {
    const { dir, workspace, settings } = context;
    const read = (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((file) => (0,_modfile_js__WEBPACK_IMPORTED_MODULE_3__/* .readModuleFile */ .LI)(file, workspace));
    const workOf = (from) => {
        const file = (0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .findGoWork */ .pG)(from, settings.get('GOWORK'));
        return file === undefined ? undefined : read(file);
    };
    const modules = [];
    const broken = [];
    const attempt = (file, step) => {
        try {
            step();
        }
        catch (error) {
            if (!(error instanceof _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
                throw error;
            broken.push({ path: file, error });
        }
    };
    const below = (0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .moduleFilesBelow */ .Zg)(dir);
    const paths = [(0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .findGoMod */ .Il)(dir) ?? [], below.filter((file) => file.endsWith('go.mod'))].flat();
    // A workspace may list a member in a directory that the search skips, such as _tools.
    for (const work of (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([(0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .findGoWork */ .pG)(dir, settings.get('GOWORK')), ...below])) {
        if (!work?.endsWith('.work'))
            continue;
        attempt(work, () => {
            const members = workOf(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(work))?.uses.filter((use) => (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(dir, use)) ?? [];
            for (const member of members)
                paths.push(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(member, 'go.mod'));
        });
    }
    for (const goMod of (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(paths)) {
        attempt(goMod, () => {
            const file = read(goMod);
            const work = workOf(file.dir);
            const leftOut = work !== undefined && !work.uses.includes(file.dir);
            modules.push({
                file,
                work: leftOut ? undefined : work,
                leftOut,
                root: (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(dir, file.dir) ? file.dir : dir,
            });
        });
    }
    return { modules, broken };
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
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1557);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5846);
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
        throw new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`architecture is the toolchain's own, not a target like ${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(architecture)}. To cross-compile, set GOOS and GOARCH; for the gate, fix-targets.`);
    }
    if (!ARCHITECTURES.includes(goarch)) {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`architecture: Go ships no toolchain for ${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(architecture)}.` +
            `${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(name, [...ARCHITECTURES, ...ALIASES.keys()])} ` +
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
/* harmony export */   jW: () => (/* binding */ listPorts)
/* harmony export */ });
/* unused harmony export smallestCover */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(2122);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1557);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9148);
/* harmony import */ var _goroot_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7030);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(259);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6401);
// The GOOS/GOARCH pairs that a toolchain builds for, and the fewest that cover a set of files.








/** Asks a toolchain for its ports. */
async function listPorts({ goroot }, env) {
    // `go tool dist` has to be compiled first, which takes seconds; its table is here for the reading.
    const table = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(goroot, 'src', 'internal', 'platform', 'zosarch.go');
    const source = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(table) ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(table, 'utf8') : '';
    let rows = [...source.matchAll(/^\t\{"(\w+)", "(\w+)"\}: +\{(?!.*Broken)/gm)];
    if (rows.length === 0) {
        const { stdout, stderr } = await (0,_goroot_js__WEBPACK_IMPORTED_MODULE_4__/* .runGo */ .aC)(goroot, ['tool', 'dist', 'list'], goroot, (0,_goroot_js__WEBPACK_IMPORTED_MODULE_4__/* .plain */ .pj)(env));
        rows = [...stdout.matchAll(/^(\w+)\/(\w+)/gm)];
        if (rows.length === 0)
            throw new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`go tool dist list failed: ${stderr.trim()}`);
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
/** `first`, and the fewest other ports that build every file that some port builds. */
function coveringPorts(first, ports, files) {
    const candidates = ports.filter((port) => !needsCgo(port)).sort((a, b) => rank(a) - rank(b));
    const builds = candidates.map((port) => ({ ...first, ...port, cgo: false }));
    const needs = files
        .filter((file) => !(0,_source_js__WEBPACK_IMPORTED_MODULE_6__/* .includes */ .mK)(first, file))
        .map((file) => builds.flatMap((build, i) => ((0,_source_js__WEBPACK_IMPORTED_MODULE_6__/* .includes */ .mK)(build, file) ? i : [])).join())
        .filter(Boolean);
    const chosen = smallestCover((0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(needs).map((need) => need.split(',').map(Number)));
    const others = candidates.filter((_, i) => chosen.includes(i));
    return [{ goos: first.goos, goarch: first.goarch }, ...others].filter((port, i) => i === 0 || (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(port) !== (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(first));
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
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9148);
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
    const text = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file) ? (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)(file, file).toString() : '';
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
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9148);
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
    if (!(0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file))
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

/***/ 212:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FB: () => (/* binding */ hiddenModulesBelow),
/* harmony export */   Il: () => (/* binding */ findGoMod),
/* harmony export */   Mj: () => (/* binding */ sourceFilesBelow),
/* harmony export */   Zg: () => (/* binding */ moduleFilesBelow),
/* harmony export */   pG: () => (/* binding */ findGoWork)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2122);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1557);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9148);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5846);
// Finding module files and source files in a checkout.






/** The go.work that governs `dir`, given the GOWORK setting. */
function findGoWork(dir, gowork) {
    if (gowork === 'off')
        return undefined;
    if (gowork === '' || gowork === 'auto')
        return (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findUp */ .dJ)(dir, 'go.work');
    if (!node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(gowork)) {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`GOWORK is ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(gowork)}. It must be an absolute path, or off.`);
    }
    // It may name a file that `go work init` has yet to write.
    return (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(gowork) ? gowork : undefined;
}
/** The go.mod that governs `dir`. Like the go command, this ignores a stray one in /tmp. */
function findGoMod(dir) {
    const file = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findUp */ .dJ)(dir, 'go.mod');
    return file && node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file) !== node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir() ? file : undefined;
}
const HIDDEN = /^[._]/;
const SKIPPED = ['vendor', 'testdata', 'node_modules', '.git'];
function walk(dir, visit) {
    const entries = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesOf */ .Mc)(dir)
        .filter(({ name }) => !HIDDEN.test(name))
        .sort((a, b) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .byText */ .z4)(a.name, b.name));
    const files = entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
    if (!visit(dir, files))
        return;
    for (const entry of entries) {
        if (entry.isDirectory() && !SKIPPED.includes(entry.name)) {
            walk(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, entry.name), visit);
        }
    }
}
/** Every go.mod and go.work at or below `root`. */
function moduleFilesBelow(root) {
    const found = [];
    walk(root, (dir, files) => {
        for (const name of ['go.work', 'go.mod']) {
            if (files.includes(name))
                found.push(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, name));
        }
        return true;
    });
    return found;
}
/** How far below a hidden directory to look: .github/actions/x is as deep as such modules lie. */
const HIDDEN_DEPTH = 2;
/** The go.mod files that `moduleFilesBelow` passes over for a name that starts with "." or "_". */
function hiddenModulesBelow(root) {
    const found = [];
    const subdirs = (dir) => (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesOf */ .Mc)(dir).filter((entry) => entry.isDirectory() && !SKIPPED.includes(entry.name));
    const look = (dir, depth) => {
        if ((0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, 'go.mod')))
            found.push(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, 'go.mod'));
        else if (depth > 0)
            for (const { name } of subdirs(dir))
                look(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, name), depth - 1);
    };
    walk(root, (dir) => {
        for (const { name } of subdirs(dir)) {
            if (HIDDEN.test(name))
                look(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, name), HIDDEN_DEPTH);
        }
        return true;
    });
    return found;
}
/** A module's Go files at or below `root`, whatever their build constraints. */
function sourceFilesBelow(root, module) {
    const found = [];
    walk(root, (dir, files) => {
        if ((dir !== root && files.includes('go.mod')) || isIgnored(dir, module))
            return false;
        for (const name of files)
            if (name.endsWith('.go'))
                found.push(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, name));
        return true;
    });
    return found;
}
/** An ignore directive names one directory ("./x") or those of that name at any depth ("x"). */
function isIgnored(dir, module) {
    return module.ignores.some((ignore) => ignore.startsWith('./')
        ? (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(module.dir, ignore), dir)
        : `/${(0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .relative */ .V8)(module.dir, dir)}/`.includes(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join('/', ignore, '/')));
}


/***/ }),

/***/ 5974:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Tk: () => (/* binding */ openUnit),
/* harmony export */   zo: () => (/* binding */ defaultTarget)
/* harmony export */ });
/* unused harmony export splitGoflags */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2122);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1557);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9148);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5846);
/* harmony import */ var _goroot_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7030);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(259);
// Running the go command on one module without changing the checkout.







/** Separates GOFLAGS into its build tags and the flags that may stay. */
function splitGoflags(goflags) {
    let tags = [];
    const rest = [];
    for (const word of goflags.match(/'[^']*'|"[^"]*"|\S+/g) ?? []) {
        const [, name, value = ''] = /^['"]?--?([\w-]+)(?:=(.*?))?['"]?$/.exec(word) ?? [];
        if (name === 'tags')
            tags = value.split(/[ ,]/).filter(Boolean);
        // -mod=mod would let the go command edit go.mod, and -json or -diff change what we read.
        else if (name === 'mod' && value === 'mod')
            rest.push('-mod=readonly');
        else if (name !== 'json' && name !== 'diff')
            rest.push(word);
    }
    return { tags, rest };
}
/** Prepares to run `go` on a module, with these build tags besides those in GOFLAGS. */
function openUnit(module, go, extraTags, context) {
    const { env, host, settings, workspace } = context;
    const goflags = splitGoflags(settings.get('GOFLAGS'));
    // A -tags flag replaces the one in GOFLAGS instead of adding to it.
    const tags = (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...goflags.tags, ...extraTags]);
    const tagFlags = tags.length > 0 ? [`-tags=${tags.join(',')}`] : [];
    const dir = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relative */ .V8)(workspace, module.root);
    return {
        module,
        go,
        run: ({ goos, goarch }, verb, ...args) => sparing(module.work && `${module.work.path}.sum`, () => (0,_goroot_js__WEBPACK_IMPORTED_MODULE_4__/* .runGo */ .aC)(go.goroot, [verb, ...tagFlags, ...args], module.root, {
            ...env,
            GOOS: goos,
            GOARCH: goarch,
            GOWORK: module.work?.path ?? 'off',
            // An empty GOFLAGS would let the one in the `go env -w` file back in.
            GOFLAGS: goflags.rest.join(' ') || ' ',
        })),
        command: ({ goos, goarch }, verb, ...args) => (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shellLine */ .Tg)([
            `GOTOOLCHAIN=${go.toolchain.name}`,
            ...(module.leftOut ? ['GOWORK=off'] : []),
            `GOOS=${goos}`,
            `GOARCH=${goarch}`,
            'go',
            ...(dir === '.' ? [] : ['-C', dir]),
            verb,
            ...tagFlags,
            ...args,
        ]),
        build(target) {
            const native = (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(target) === (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(host);
            const cgo = settings.get('CGO_ENABLED') ? settings.get('CGO_ENABLED') === '1' : native;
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
/** Puts a file back as it was. Even in read-only mode, the go command adds to go.work.sum. */
async function sparing(file, step) {
    if (file === undefined)
        return step();
    if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${file} is a link, which the go command may write through. Make it a file.`);
    }
    const read = () => ((0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file) ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file) : undefined);
    const before = read();
    try {
        return await step();
    }
    finally {
        const after = read();
        if (after && !before)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file);
        else if (before && !after?.equals(before))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, before);
    }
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
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2122);
// Go's version grammar and order, as package go/version has them. This is not semver:
// 1.21 < 1.21rc1 < 1.21.0, but 1.20rc1 < 1.20 = 1.20.0.

const NUMBER = '(0|[1-9][0-9]*)';
const VERSION = new RegExp(`^${NUMBER}(?:\\.${NUMBER}(?:\\.${NUMBER}|([a-z]+)${NUMBER}?)?)?$`);
function compareNumbers(a, b) {
    return Math.sign(a.length - b.length) || (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .byText */ .z4)(a, b);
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
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .byText */ .z4)(a.kind, b.kind) ||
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

/***/ 6495:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ hashOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** The first `digits` hexadecimal digits of a text's SHA-256. */
function hashOf(text, digits = 64) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex').slice(0, digits);
}


/***/ }),

/***/ 8217:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ writeFailure),
/* harmony export */   k3: () => (/* binding */ pastLimit),
/* harmony export */   mk: () => (/* binding */ VerificationError)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1557);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5846);


/** What arrived is not what was published. Unlike an unavailable source, this ends the step. */
class VerificationError extends _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
/** The error for an archive that is too large. */
function pastLimit(limit) {
    return new VerificationError(`the archive is past the limit of ${limit}`);
}
/** Errors in writing a file that the archive is to blame for, rather than this machine. */
const ARCHIVE_FAULTS = /^(|Z_.*|ERR_BUFFER_TOO_LARGE|EEXIST|EISDIR|ENOTDIR|ENAMETOOLONG)$/;
/** The error for an entry that could not be written. */
function writeFailure(name, cause) {
    const { code = '', message } = cause;
    if (!ARCHIVE_FAULTS.test(code))
        return Object.assign(new Error(message), { code });
    const why = code === 'EEXIST' ? 'its name is used twice' : message;
    return new VerificationError(`the archive's entry ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is damaged: ${why}`);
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
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9148);
/* harmony import */ var _go_goroot_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7030);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2054);
// Toolchains as modules.




/** The module under which Go publishes toolchains. */
const MODULE = 'golang.org/toolchain';
/** Capitals are escaped in URLs and file names, for the sake of case-blind file systems. */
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
    return (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(gomodcache, 'golang.org')).flatMap(({ name }) => {
        const toolchain = toolchainOf(name.replace(/^toolchain@/, ''), platform);
        const goroot = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(gomodcache, 'golang.org', name);
        // Writing src/go.mod is the last thing that the go command does to a download.
        const ready = toolchain && (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isFile */ .fo)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(goroot, 'src', 'go.mod')) && (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .stat */ .w6)((0,_go_goroot_js__WEBPACK_IMPORTED_MODULE_2__/* .program */ .DM)(goroot));
        return ready ? [{ toolchain, goroot }] : [];
    });
}


/***/ }),

/***/ 8301:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ textsOf),
/* harmony export */   M$: () => (/* binding */ recordsOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
// Reading JSON and TOML values, whose shape nothing guarantees.
/** Each open bracket costs the parser about a hundred bytes. */
const MAX_DEPTH = 100;
/** `JSON.parse` for text from outside, with a limit on nesting. */
function parseJson(text) {
    let [depth, inString] = [0, false];
    for (let at = 0; at < text.length; at++) {
        const c = text[at];
        if (c === '"')
            inString = !inString;
        else if (inString)
            at += c === '\\' ? 1 : 0;
        else if (c === ']' || c === '}')
            depth--;
        else if ((c === '[' || c === '{') && ++depth > MAX_DEPTH) {
            throw new SyntaxError(`it is nested past the limit of ${MAX_DEPTH} levels`);
        }
    }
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

/***/ 5625:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ printable),
/* harmony export */   t: () => (/* binding */ inert)
/* harmony export */ });
/** Spells out control characters, which could move a terminal's cursor or end a log line. */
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

/***/ 2650:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  gB: () => (/* binding */ MAX_ANSWER_BYTES),
  $P: () => (/* binding */ Unavailable),
  ci: () => (/* binding */ fetchBytes),
  fj: () => (/* binding */ join),
  yw: () => (/* binding */ readAll),
  E$: () => (/* binding */ redact),
  Em: () => (/* binding */ request)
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
// EXTERNAL MODULE: ./src/collections.ts
var collections = __nccwpck_require__(2122);
// EXTERNAL MODULE: ./src/error.ts
var src_error = __nccwpck_require__(1557);
// EXTERNAL MODULE: ./src/files.ts
var files = __nccwpck_require__(9148);
;// CONCATENATED MODULE: ./src/net/http.ts
// HTTP for small answers and large downloads alike. The toolkit supplies the runner's proxy
// settings; its own client is not used, since it waits 10 s between tries and 3 minutes on a stall.









const RETRY_DELAYS_MS = [250, 1000, 2000];
const MAX_RETRY_AFTER_MS = 5000;
const STALL_MS = 15_000;
const MAX_REDIRECTS = 10;
/** The most that an answer held in memory may be. */
const MAX_ANSWER_BYTES = 64 << 20;
/** A source did not deliver. This is never a failed verification, so another source may be tried. */
class Unavailable extends src_error/* UserError */.yo {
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
/** Hands an answer to `consume`, starting afresh after a transient fault, even midway. */
async function request(url, options, consume) {
    if (url.protocol === 'file:')
        return consume(openFile(url));
    let stalls = 0;
    for (let attempt = 0;; attempt++) {
        const done = new AbortController();
        try {
            return await consume(await follow(url, options, done));
        }
        catch (error) {
            if (!(error instanceof Unavailable))
                throw error;
            const { transient, stalled, unsent, wait = 0 } = error.detail;
            const delay = RETRY_DELAYS_MS[attempt];
            const hopeless = !transient || wait > MAX_RETRY_AFTER_MS || (stalled && ++stalls > 1);
            const repeatable = options.body === undefined || unsent;
            if (hopeless || !delay || !repeatable || options.signal?.aborted)
                throw error;
            await (0,promises_.setTimeout)(Math.max(delay, wait));
        }
        finally {
            done.abort();
        }
    }
}
/** Reads a whole body of bounded size. */
async function readAll({ url, body }, limit = MAX_ANSWER_BYTES) {
    const chunks = [];
    let bytes = 0;
    for await (const chunk of body) {
        if ((bytes += chunk.length) > limit) {
            throw new Unavailable(`the answer of ${redact(url)} exceeds the limit of ${limit >> 20} MiB`);
        }
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
/** Fetches a small answer. */
function fetchBytes(url, options, limit) {
    return request(url, options, (response) => readAll(response, limit));
}
function openFile(url) {
    const file = (0,external_node_url_.fileURLToPath)(url);
    const info = (0,files/* stat */.w6)(file);
    if (!info?.isFile())
        throw new Unavailable(`${redact(url)}: no such file`, { status: 404 });
    const body = external_node_fs_default().createReadStream(file, { highWaterMark: 1 << 20 });
    return { url, body, length: info.size, headers: {} };
}
async function follow(start, options, done) {
    for (let url = start, hops = 0; hops <= MAX_REDIRECTS; hops++) {
        const response = await inTime(url, send(url, options, done), options.patienceMs);
        const { statusCode: status = 0, headers } = response;
        if (status === 200) {
            const length = Number(headers['content-length']) || undefined;
            return { url, body: watch(url, response), length, headers };
        }
        response.destroy();
        const redirected = [301, 302, 303, 307, 308].includes(status) && options.body === undefined;
        if (!redirected || !headers.location || !URL.canParse(headers.location, url.href)) {
            throw new Unavailable(`${redact(url)} answered ${status} ${(external_node_http_default()).STATUS_CODES[status] ?? ''}`, {
                status,
                transient: status >= 500 || status === 408 || status === 429,
                wait: 1000 * Number(headers['retry-after']) || 0,
            });
        }
        const next = new URL(headers.location, url);
        if (next.protocol !== 'https:' && next.protocol !== url.protocol) {
            throw new Unavailable(`${redact(url)} redirects to the insecure ${redact(next)}`);
        }
        url = next;
    }
    throw new Unavailable(`${redact(start)} redirects more than ${MAX_REDIRECTS} times`);
}
/** A client keeps the first agent that it makes, which serves only one protocol. */
const clientFor = (0,collections/* memoize */.Bj)(() => new HttpClient('setup-gotoolchain', [], { keepAlive: true }));
function send(url, options, done) {
    return new Promise((resolve, reject) => {
        const authorization = options.authorize?.(url);
        const bare = Object.assign(new URL(url), { username: '', password: '' });
        const outgoing = (url.protocol === 'https:' ? (external_node_https_default()) : (external_node_http_default())).request(bare, {
            method: options.body === undefined ? 'GET' : 'POST',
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
            reject(outgoing.socket ? error : unavailable(url, error, true));
        });
        outgoing.on('response', resolve).end(options.body);
    });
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
async function inTime(url, step, limitMs = STALL_MS) {
    let timer;
    const stall = new Promise((_, reject) => {
        timer = setTimeout(() => {
            const message = `${redact(url)} sent nothing for ${limitMs / 1000} s`;
            reject(new Unavailable(message, { transient: true, stalled: true }));
        }, limitMs);
    });
    try {
        return await Promise.race([step, stall]);
    }
    catch (error) {
        throw error instanceof Unavailable ? error : unavailable(url, error);
    }
    finally {
        clearTimeout(timer);
    }
}
function unavailable(url, error, unsent = false) {
    const code = (0,src_error/* codeOf */.$N)(error);
    const untrusted = /CERT|SIGNATURE/.test(code);
    const hint = untrusted ? ' (name a private CA in NODE_EXTRA_CA_CERTS)' : '';
    return new Unavailable(`${redact(url)}: ${(0,src_error/* messageOf */.bD)(error) || code}${hint}`, {
        transient: !untrusted && code !== 'ENOTFOUND' && !code.startsWith('ERR_'),
        unsent,
    });
}


/***/ }),

/***/ 4695:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  gf: () => (/* binding */ childEnv),
  ls: () => (/* binding */ lookPath),
  eF: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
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
// EXTERNAL MODULE: ./src/error.ts
var error = __nccwpck_require__(1557);
// EXTERNAL MODULE: ./src/files.ts
var files = __nccwpck_require__(9148);
;// CONCATENATED MODULE: ./src/process.ts
// Running other programs.





const MAX_OUTPUT_BYTES = 256 << 20;
/** Runs a program, without a shell, and collects what it prints. */
async function run(program, args, { cwd, env, input }) {
    const stdout = [];
    const stderr = [];
    const status = await new Promise((resolve, reject) => {
        let bytes = 0;
        // exec has no way to stop a program. It ends with this process, for want of a reader.
        const into = (chunks) => (chunk) => {
            if ((bytes += chunk.length) <= MAX_OUTPUT_BYTES)
                return void chunks.push(chunk);
            const command = `${external_node_path_default().basename(program)} ${args[0] ?? ''}`;
            reject(new error/* UserError */.yo(`${command} printed more than 256 MiB. Check fewer packages at a time.`));
        };
        // exec splits its first argument at spaces unless it is quoted.
        exec(`"${program.replaceAll('"', '\\"')}"`, args, {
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
    return (env.PATH ?? '')
        .split((external_node_path_default()).delimiter)
        .filter((dir) => external_node_path_default().isAbsolute(dir))
        .map((dir) => external_node_path_default().join(dir, name))
        .find((file) => {
        const info = (0,files/* stat */.w6)(file);
        return info?.isFile() && (process.platform === 'win32' || info.mode & (external_node_fs_default()).constants.S_IXUSR);
    });
}
const PRIVATE = /^(INPUT_|STATE_|ACTIONS_(RUNTIME|ID_TOKEN)_|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$)/;
/** An environment for children: no inputs, no tokens, and no way to command the runner. */
function childEnv(env, secrets, goos) {
    return Object.fromEntries(Object.entries(env)
        // Windows ignores case in names, but a plain object does not.
        .map(([name, value]) => [goos === 'windows' ? name.toUpperCase() : name, value])
        .filter(([name, value]) => !PRIVATE.test(name) && !(value && secrets.includes(value))));
}


/***/ }),

/***/ 5182:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ builds),
/* harmony export */   L: () => (/* binding */ decide)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1557);
/* harmony import */ var _go_modfile_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1228);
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
    throw new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${because}, but PATH has no working go. Install one first, or use \`gotoolchain: auto\` without a version.`);
}
function byVersion({ spec, reason }, facts) {
    const { setting, project } = facts;
    const notes = [];
    if (typeof setting?.start === 'object') {
        const clash = `${reason}, but ${setting.label} names a version too.`;
        if (setting.fromInput)
            throw new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${clash} Remove one of them.`);
        notes.push({ level: 'warning', message: `${clash} The setting is ignored.` });
    }
    let decision;
    if (spec.kind === 'minimum' || spec.kind === 'module') {
        const { file, fault } = project;
        if (fault)
            throw fault;
        if (!file)
            throw new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${reason}, but there is no go.mod or go.work. ${facts.hint}`);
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
            notes.push((0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .noteOf */ .kH)(project.fault, 'warning'));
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
            throw new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Cannot choose a Go: ${missing}, nor a go on PATH. ${hint}`);
        const message = `Using ${local.toolchain.name} from PATH, since ${missing}. ${hint}`;
        const decision = byPath(local, `it is the go on PATH, and ${missing}`);
        return { ...decision, notes: [{ level: 'warning', message }] };
    }
    const { start, switching, label } = setting;
    const isLocal = start === 'local' && !switching;
    if (isLocal && named && file) {
        return noticeIfOther(byGoLine(file, `${label} is set`), file, label);
    }
    const unmoved = start === 'local'
        ? byPath(local, `${label} asks for the go on PATH`)
        : { want: { kind: 'exact', toolchain: (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .published */ .H3)(start) }, reason: label, notes: [] };
    const from = start === 'local' ? byPath(local, label).want.go.toolchain : start;
    const moved = switching && (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .switchFrom */ .XV)(from, file);
    if (moved) {
        return fromChoice({ ...moved, reason: `${moved.reason}, which ${label} allows` });
    }
    const running = start === 'local' ? from : (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .published */ .H3)(from);
    if (file?.go && !builds(running.version, file)) {
        const held = switching ? `; ${file.name} sets toolchain default` : '';
        throw new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${file.name} requires go >= ${file.go.value.text} (running go ${running.version.text}; GOTOOLCHAIN=${setting.text}${held}). Use \`gotoolchain: auto\` to get the module's toolchain.`, { file: file.path, line: file.go.line });
    }
    return isLocal && file ? noticeIfOther(unmoved, file, label) : unmoved;
}
/** Whether a go command of this version accepts the file's go line. */
function builds(toolchain, file) {
    return !file.go || !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(toolchain, file.go.value);
}
/** Docker's golang images and setup-go both set GOTOOLCHAIN=local, often unknown to the user. */
function noticeIfOther(decision, file, label) {
    const { want } = decision;
    const got = 'go' in want ? want.go.toolchain : 'toolchain' in want ? want.toolchain : undefined;
    const own = (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleToolchain */ .my)(file).toolchain;
    if (!got || got.name === own.name)
        return decision;
    const verb = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)((0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_1__/* .goVersionOf */ .aS)(file), _go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .GO_1_21 */ .Ni) ? 'gets' : 'selects';
    const message = `${label} gives ${got.name}, while ${file.name} ${verb} ${own.name}. For that one, set \`gotoolchain: auto\`.`;
    return { ...decision, notes: [{ level: 'notice', message }] };
}


/***/ }),

/***/ 3059:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F0: () => (/* binding */ pinCommand),
/* harmony export */   JT: () => (/* binding */ lineSays),
/* harmony export */   XV: () => (/* binding */ switchFrom),
/* harmony export */   my: () => (/* binding */ moduleToolchain)
/* harmony export */ });
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2054);
/* harmony import */ var _pinned_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5120);
// What a module file's go and toolchain lines select. See go.dev/doc/toolchain.


/** The command that sets a module file's toolchain line. */
function pinCommand({ kind }, name) {
    return kind === 'work' ? `go work edit -toolchain=${name}` : `go get toolchain@${name}`;
}
/** The reason that one of a module file's lines gives. */
function lineSays(file, line, text) {
    return `${file.name}:${line} says "${text}"`;
}
/** The module's toolchain: what its own lines select, whatever is installed. */
function moduleToolchain(file) {
    const notes = [];
    const note = (level, line, message) => notes.push({ level, file: file.path, line, message: `${file.name}: ${message}` });
    const { go } = file;
    if (file.toolchain) {
        const { value, line } = file.toolchain;
        if (value === 'default' || (0,_go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .older */ .$L)(value.version, _go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .GO_1_21 */ .Ni)) {
            const name = value === 'default' ? value : value.name;
            note('warning', line, `"toolchain ${name}" selects nothing, and go mod tidy removes it.`);
        }
        else if (go && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .older */ .$L)(value.version, go.value)) {
            const lines = `"toolchain ${value.name}" is older than "go ${go.value.text}"`;
            note('warning', line, `${lines}, so the go line decides. Raise or remove the line.`);
        }
        else {
            const toolchain = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .published */ .H3)(value);
            if ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isLanguage */ .lX)(value.version) && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .suffixOf */ .jT)(value)) {
                const fault = `${value.name} is not a release, so an older go command cannot download it`;
                note('warning', line, `${fault}. Write "toolchain ${toolchain.name}" or a later patch.`);
            }
            const reason = lineSays(file, line, `toolchain ${value.name}`);
            return { toolchain, reason, floor: false, notes };
        }
    }
    if (!go || (0,_go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .older */ .$L)(go.value, _go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .GO_1_21 */ .Ni)) {
        const toolchain = _pinned_js__WEBPACK_IMPORTED_MODULE_1__/* .BASE_RELEASE */ .Y;
        const says = go ? `"go ${go.value.text}" only sets the language` : 'there is no go line';
        const advice = `To choose a toolchain, run: ${pinCommand(file, toolchain.name)}`;
        note('notice', go?.line, `${says}, so this action's ${toolchain.name} is used. ${advice}`);
        const where = go ? `${file.name}:${go.line}` : file.name;
        const reason = `${where}: ${says}, and ${toolchain.name} is the pinned release`;
        return { toolchain, reason, floor: true, notes };
    }
    const toolchain = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .release */ ._r)(go.value);
    if ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isLanguage */ .lX)(go.value)) {
        const says = `"go ${go.value.text}" selects ${toolchain.name}, not the latest patch`;
        const later = pinCommand(file, `go${go.value.text}${file.kind === 'work' ? '.N' : ''}`);
        note('notice', go.line, `${says}. To pin a later one, run: ${later}`);
    }
    const reason = lineSays(file, go.line, `go ${go.value.text}`);
    return { toolchain, reason, floor: true, notes };
}
/**
 * What a go command that starts as `start` switches to under GOTOOLCHAIN=auto, if it switches.
 * Lines only ever move it up, and `toolchain default` holds it still.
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
        if ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .older */ .$L)(minimum, value.version)) {
            minimum = value.version;
            const reason = lineSays(file, line, `toolchain ${value.name}`);
            choice = { toolchain: (0,_go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .published */ .H3)(value), reason, floor: false, notes: [] };
        }
    }
    if (go && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .older */ .$L)(minimum, go.value)) {
        const reason = lineSays(file, go.line, `go ${go.value.text}`);
        choice = { toolchain: (0,_go_version_js__WEBPACK_IMPORTED_MODULE_0__/* .release */ ._r)(go.value), reason, floor: true, notes: [] };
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

/**
 * The release that stands in where a module names none. 1.26 is also the first Go whose `go fix`
 * modernizes code.
 */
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
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2122);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1557);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2054);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5846);
// From a request to one toolchain, by what is installed and what has been released.





/** No release list could be had. */
class NoReleaseList extends _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
}
/** The newest stable release of each family, newest first. */
function latestByFamily(releases) {
    const stable = releases
        .filter((t) => !t.version.kind && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .suffixOf */ .jT)(t))
        .sort((a, b) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .compare */ .UD)(b.version, a.version));
    return [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(stable, (t) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .language */ .BH)(t.version).text).values()].map(([first]) => first);
}
/** A sentence on what can be had, for an error about what cannot. */
function whatExists(releases) {
    const names = latestByFamily(releases).map(({ name }) => name);
    return names.length > 0
        ? `The newest release of each family is: ${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .some */ .zN)(names, 8)}.`
        : 'No stable release is listed for this platform.';
}
/** Settles a request. Only ranges, keywords and check-latest need the release list. */
async function resolve(want, checkLatest, catalog, log) {
    /** Looks for something newer than what we could have anyway, so a failure is not fatal. */
    const lift = async (have, pick) => {
        if (!checkLatest)
            return have;
        try {
            const latest = pick(await catalog.releases(suffices(pick)));
            if (!latest || !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(have.toolchain.version, latest.version))
                return have;
            return { toolchain: latest, how: 'check-latest found this later release' };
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
        const list = await catalog.releases(suffices(pick));
        const toolchain = pick(list);
        if (toolchain)
            return { toolchain, how };
        throw new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`No release of Go for this platform matches ${what}. ${whatExists(list)}`);
    };
    switch (want.kind) {
        case 'local':
            return { toolchain: want.go.toolchain, local: want.go };
        case 'exact':
            return { toolchain: want.toolchain, spelling: want.spelling };
        case 'floor': {
            const { toolchain } = want;
            const inFamily = (t) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .sameLanguage */ .zf)(t.version, toolchain.version) && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .suffixOf */ .jT)(t);
            return lift({ toolchain }, (list) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .newest */ .BP)(list.filter(inFamily)));
        }
        case 'unreleased': {
            const exists = await catalog.releases().then(whatExists, () => 'Ask for one, or for stable.');
            throw new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`Only releases can be installed, and ${want.name} is none. ${exists}`);
        }
        case 'stable':
        case 'oldstable': {
            const pick = (list) => latestByFamily(list)[want.kind === 'stable' ? 0 : 1];
            return released(pick, want.kind, 'the release list has this as such');
        }
        case 'range': {
            const { range, spelling } = want;
            const pick = (list) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .newest */ .BP)(list.filter((t) => semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default()((0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .toSemver */ .Ud)(t), range)));
            const installed = pick(catalog.installed());
            if (installed) {
                return lift({ toolchain: installed, how: 'this is the newest match installed' }, pick);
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
function suffices(pick) {
    return (list) => {
        const best = pick(list);
        return best !== undefined && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(best.version, _go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .GO_1_21 */ .Ni);
    };
}


/***/ }),

/***/ 6247:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  L: () => (/* binding */ select_select)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/error.ts
var src_error = __nccwpck_require__(1557);
// EXTERNAL MODULE: ./src/files.ts
var files = __nccwpck_require__(9148);
// EXTERNAL MODULE: ./src/go/modfile.ts + 1 modules
var modfile = __nccwpck_require__(1228);
// EXTERNAL MODULE: ./src/go/version.ts
var go_version = __nccwpck_require__(2054);
// EXTERNAL MODULE: ./src/select/decide.ts
var decide = __nccwpck_require__(5182);
// EXTERNAL MODULE: ./src/select/lines.ts
var lines = __nccwpck_require__(3059);
// EXTERNAL MODULE: ./src/select/resolve.ts
var resolve = __nccwpck_require__(4048);
;// CONCATENATED MODULE: ./src/select/outdated.ts
// Go's support policy: a family is supported until there are two newer ones.




/** What is wrong with a toolchain and the oldest release that mends it; nothing if it is current. */
function assess(toolchain, releases) {
    const families = (0,resolve/* latestByFamily */.Nf)(releases);
    const own = families.find((t) => (0,go_version/* sameLanguage */.zf)(t.version, toolchain.version));
    const [, previous] = families.filter((t) => t !== own && (0,go_version/* older */.$L)(toolchain.version, t.version));
    if (previous)
        return { fault: 'is out of support', update: previous };
    if (own && (0,go_version/* older */.$L)(toolchain.version, own.version)) {
        return { fault: `has a later patch, ${own.name}`, update: own };
    }
    return undefined;
}
/** Warns or fails if the toolchain is outdated. `file` is given when its lines chose it. */
async function checkOutdated(toolchain, file, level, catalog, log) {
    let releases;
    try {
        releases = await catalog.releases();
    }
    catch (error) {
        if (!(error instanceof resolve/* NoReleaseList */.JP))
            throw error;
        const message = `Cannot tell whether ${toolchain.name} is outdated. ${(0,src_error/* messageOf */.bD)(error)}`;
        if (level === 'fail')
            throw new src_error/* UserError */.yo(message);
        log.info(message);
        return;
    }
    const verdict = assess(toolchain, releases);
    if (!verdict)
        return;
    const { name, version } = verdict.update;
    const remedy = file
        ? `To update ${file.name}, run: ${(0,lines/* pinCommand */.F0)(file, name)}`
        : `Ask for ${version.text} instead.`;
    const message = `${toolchain.name} ${verdict.fault}. ${remedy}`;
    const place = { file: file?.path, line: (file?.toolchain ?? file?.go)?.line };
    if (level === 'fail')
        throw new src_error/* UserError */.yo(message, place);
    log.note({ level: 'warning', message, ...place });
}

// EXTERNAL MODULE: ./src/collections.ts
var collections = __nccwpck_require__(2122);
// EXTERNAL MODULE: ./src/go/tree.ts
var tree = __nccwpck_require__(212);
// EXTERNAL MODULE: ./src/words.ts
var words = __nccwpck_require__(5846);
;// CONCATENATED MODULE: ./src/select/project.ts
// Finding the module file that selection goes by.









/** Reads the module file that go-version-file names, else the one above, else those below. */
function readProject(context, named) {
    const { dir, workspace, settings } = context;
    const read = (file) => {
        try {
            return (0,modfile/* readModuleFile */.LI)(file, workspace);
        }
        catch (error) {
            if (error instanceof src_error/* UserError */.yo)
                return error;
            throw error;
        }
    };
    const above = (0,tree/* findGoWork */.pG)(dir, settings.get('GOWORK')) ?? (0,tree/* findGoMod */.Il)(dir);
    const governing = above === undefined ? undefined : read(above);
    const direct = named === undefined ? governing : read(named);
    const project = direct === undefined
        ? searchBelow(context, read)
        : { ...(direct instanceof src_error/* UserError */.yo ? { fault: direct } : { file: direct }), warnings: [] };
    project.governing = governing instanceof src_error/* UserError */.yo ? 'invalid' : governing;
    if (project.file)
        project.warnings = project.warnings.concat(needsNewerGo(project.file, read));
    return project;
}
function searchBelow({ dir, settings }, read) {
    const results = (0,tree/* moduleFilesBelow */.Zg)(dir)
        .filter((file) => settings.get('GOWORK') !== 'off' || file.endsWith('.mod'))
        .map(read);
    const warnings = results
        .filter((result) => result instanceof src_error/* UserError */.yo)
        .map((error) => ({ ...(0,src_error/* noteOf */.kH)(error, 'warning'), message: `Skipping ${error.message}` }));
    const files = results.filter((result) => !(result instanceof src_error/* UserError */.yo));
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
            message: `These files select different toolchains, so the newest is used: ${(0,words/* some */.zN)(list, 10)}. Set working-directory to choose one.`,
        };
    }
    return project;
}
function selectsForItself(file) {
    return !(0,lines/* moduleToolchain */.my)(file).floor || !(0,go_version/* older */.$L)((0,modfile/* goVersionOf */.aS)(file), go_version/* GO_1_21 */.Ni);
}
/** The go command refuses to build while a member or replacement is ahead of the module file. */
function needsNewerGo(file, read) {
    const own = (0,modfile/* goVersionOf */.aS)(file);
    return (0,collections/* unique */.Am)([...file.uses, ...file.replacements]).flatMap((dir) => {
        const goMod = external_node_path_default().join(dir, 'go.mod');
        const other = (0,files/* isFile */.fo)(goMod) ? read(goMod) : undefined;
        if (other instanceof src_error/* UserError */.yo)
            return [(0,src_error/* noteOf */.kH)(other, 'warning')];
        if (!other?.go || (0,go_version/* older */.$L)(other.go.value, go_version/* GO_1_21 */.Ni) || !(0,go_version/* older */.$L)(own, other.go.value))
            return [];
        const needs = other.go.value.text;
        const command = file.uses.includes(dir)
            ? ['go', 'work', 'use', (0,files/* relative */.V8)(file.dir, dir)]
            : ['go', file.kind, 'edit', `-go=${needs}`];
        const message = `${other.name} needs go ${needs}, but ${file.name} has go ${own.text}. Beside ${file.name}, run: ${(0,words/* shellLine */.Tg)(command)}`;
        return [{ level: 'warning', message, file: other.path, line: other.go.line }];
    });
}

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
        throw new src_error/* UserError */.yo(`${input ? 'gotoolchain' : 'GOTOOLCHAIN'} is ${(0,words/* quote */.hD)(given)}. Use auto, path, local or a name like go1.24.3; the last two may end in +auto or +path.`);
    }
    return { ...setting, start, switching };
}
/**
 * The GOTOOLCHAIN under which later steps run `toolchain` and nothing else, or nothing when Go's
 * default does that and should stay free to switch for `go install tool@latest`.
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
    const { want, notes, ...decision } = (0,decide/* decide */.L)(facts);
    const pathOnly = !version && setting?.switching === 'path';
    const resolved = await (0,resolve/* resolve */.hd)(want, options.checkLatest && !pathOnly, catalog, log);
    const { toolchain, how } = resolved;
    const { file, governing } = project;
    // Advice on getting a later patch is moot when check-latest has just done that.
    const lifted = want.kind === 'floor' && how !== undefined;
    for (const note of notes)
        if (!(lifted && note.level === 'notice' && note.file))
            log.note(note);
    if (version && file)
        warnIfTooOld(toolchain, file, context);
    if (options.outdated !== 'off') {
        const byLines = version ? version.spec.kind === 'module' : !setting?.start;
        await checkOutdated(toolchain, byLines ? file : undefined, options.outdated, catalog, log);
    }
    const reason = `${decision.reason}${how ? `; ${how}` : ''}`.replace(/\p{Cc}/gu, ' ');
    log.info(`Selected ${toolchain.name}: ${reason}`);
    return {
        ...resolved,
        reason,
        language: (0,go_version/* language */.BH)(file ? (0,modfile/* goVersionOf */.aS)(file) : toolchain.version),
        explicit: version !== undefined,
        pathOnly,
        setting,
        file,
        governing,
    };
}
async function gather(options, context) {
    const { workspace, dir, settings, local, log } = context;
    const { goVersion, goVersionFile } = options;
    let version;
    let named;
    if (goVersion) {
        version = {
            spec: (0,spec/* parseSpecInput */.d)(goVersion, 'go-version'),
            reason: `go-version is ${goVersion}`,
        };
        if (goVersionFile) {
            const message = 'Both go-version and go-version-file are set. go-version decides.';
            log.note({ level: 'warning', message });
        }
    }
    if (goVersionFile) {
        const file = external_node_path_default().resolve(workspace, goVersionFile);
        if (!version)
            checkVersionFile(file, goVersionFile, context);
        if (/\.(mod|work)$/.test(file)) {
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
/** Explains the usual ways for go-version-file to name no file. */
function checkVersionFile(file, given, { workspace, dir }) {
    if ((0,files/* stat */.w6)(file))
        return;
    const below = external_node_path_default().resolve(dir, given);
    let remedy = 'Check the path, and that the repository is checked out first.';
    if (/^(go|v)?\d+\.\d/.test(given))
        remedy = 'Give a version as go-version.';
    if ((0,files/* stat */.w6)(below)) {
        remedy = `The path does not start at working-directory: write ${(0,files/* relative */.V8)(workspace, below)}.`;
    }
    throw new src_error/* UserError */.yo(`go-version-file: ${(0,files/* relative */.V8)(workspace, file)} does not exist. ${remedy}`);
}
function warnIfTooOld({ name, version }, file, { log }) {
    // A mirror that is asked for a family gives its latest patch, which is not known yet.
    if ((0,decide/* builds */.G)(version, file))
        return;
    if ((0,go_version/* isLanguage */.lX)(version) && (0,go_version/* language */.BH)((0,modfile/* goVersionOf */.aS)(file)).text === version.text)
        return;
    log.note({
        level: 'warning',
        message: `${file.name} requires go >= ${(0,modfile/* goVersionOf */.aS)(file).text}, so ${name} cannot build it. If this job should, ask for a newer version, or for minimum.`,
        file: file.path,
        line: file.go?.line,
    });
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
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1557);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2054);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5846);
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
    throw new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${origin}: ${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(text)} is not a Go version. ${remedyFor(keyword)}`);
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
        throw new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${input} is ${text}, which is how YAML reads an unquoted ${text}0. Quote it: '${text}0'. For Go ${text} itself, write ${text}.x.`);
    }
    return parseSpec(text, input);
}


/***/ }),

/***/ 5846:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Ej: () => (/* binding */ size),
/* harmony export */   Tg: () => (/* binding */ shellLine),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   XP: () => (/* binding */ since),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   zN: () => (/* binding */ some)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);
// How values are spelled in messages.

/** "1 file", "2 files". */
function count(n, singular, plural = `${singular}s`) {
    return `${n.toLocaleString('en-US')} ${n === 1 ? singular : plural}`;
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
function some(items, limit = 5) {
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
/** A command line that a POSIX shell splits back into these words. */
function shellLine(words) {
    return words
        .map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`))
        .join(' ');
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

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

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
