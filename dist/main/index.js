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

/***/ 1799:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const parse = __nccwpck_require__(6353)
const clean = (version, options) => {
  const s = parse(version.trim().replace(/^[=v]+/, ''), options)
  return s ? s.version : null
}
module.exports = clean


/***/ }),

/***/ 8646:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const eq = __nccwpck_require__(5082)
const neq = __nccwpck_require__(4974)
const gt = __nccwpck_require__(8980)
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

/***/ 8980:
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

/***/ 6353:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const SemVer = __nccwpck_require__(7163)
const parse = (version, options, throwErrors = false) => {
  if (version instanceof SemVer) {
    return version
  }
  try {
    return new SemVer(version, options)
  } catch (er) {
    if (!throwErrors) {
      return null
    }
    throw er
  }
}

module.exports = parse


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

/***/ 8780:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const parse = __nccwpck_require__(6353)
const valid = (version, options) => {
  const v = parse(version, options)
  return v ? v.version : null
}
module.exports = valid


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
/** Returns a function that calls `compute` on first use, and then returns the same value. */
function once(compute) {
    const remembered = memoize(compute);
    return () => remembered(undefined);
}
/**
 * The first index at which `test` is true, or the length if there is none. As with Go's
 * `sort.Search`, `test` must be false for a prefix of the list and true for the rest.
 */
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
/* harmony export */   QS: () => (/* binding */ firstNamesAsCode),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   c_: () => (/* binding */ namesAsCode),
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
function namesAsCode(names) {
    return names.flatMap((name, i) => (i > 0 ? [', ', code(name)] : [code(name)]));
}
/** The first few names as code, and how many more there are. */
function firstNamesAsCode(names, limit) {
    const rest = names.length - limit;
    return [...namesAsCode(names.slice(0, limit)), ...(rest > 0 ? [` and ${rest} more`] : [])];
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
/* harmony export */   iL: () => (/* binding */ emptyOnUserError),
/* harmony export */   kH: () => (/* binding */ noteOf),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
// Errors, and how they are shown to the user.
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
/**
 * Returns the result of `read`. If `read` throws a `UserError`, as it does for a malformed go.mod,
 * this passes the error to `onFault` and returns an empty list.
 */
function emptyOnUserError(read, onFault) {
    try {
        return read();
    }
    catch (error) {
        if (!(error instanceof UserError))
            throw error;
        onFault?.(error);
        return [];
    }
}


/***/ }),

/***/ 8369:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ exitWhenFlushed)
/* harmony export */ });
// Ending this process.
/** How long to wait for a normal exit. That is immediate unless a socket or timer is still open. */
const GRACE_MS = 50;
/**
 * Ends the process once its output is written, whatever sockets, timers or children remain.
 *
 * `process.exit` is only the last resort, because of nodejs/node#54918: it waits for V8's
 * background threads, and hangs forever if one of them is waiting for the main thread to collect
 * garbage. That is most likely just after a large allocation. A normal exit releases those threads.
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
/* harmony export */   DR: () => (/* binding */ filesBelow),
/* harmony export */   EC: () => (/* binding */ decodeUnicode),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   V8: () => (/* binding */ relative),
/* harmony export */   X0: () => (/* binding */ detectEncoding),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   dJ: () => (/* binding */ findUp),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   io: () => (/* binding */ readBytes),
/* harmony export */   ux: () => (/* binding */ within),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   vf: () => (/* binding */ discard),
/* harmony export */   w6: () => (/* binding */ stat)
/* harmony export */ });
/* unused harmony export dirsAbove */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9039);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6496);
// Reading and writing the user's files.





/** The go command's limit for a go.mod file. `readBytes` applies it to any file. */
const MAX_TEXT_BYTES = 16 << 20;
/** Like `fs.statSync`, but returns undefined if the path is absent or cannot be read. */
function stat(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(file, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
/**
 * The canonical form of a path: absolute, with links resolved, and in the letter case that it has
 * on disk. Every path from outside the program goes through this, so that paths can be compared as
 * strings. Any part of the path that does not exist is kept as given.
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
    // Files under /proc report a size of 0. Not reading them means that a committed link to
    // /proc/self/environ cannot leak the environment into an error message.
    return info.size === 0 ? Buffer.alloc(0) : node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file);
}
/** The encoding that a file's first bytes show, when it is not plain UTF-8. */
function detectEncoding(bytes) {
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
    const encoding = detectEncoding(bytes);
    return new TextDecoder(encoding?.startsWith('utf-16') ? encoding : 'utf-8').decode(bytes);
}
/** Decodes text as editors and shells save it, and makes every line end LF. */
function decode(bytes) {
    return decodeUnicode(bytes).replace(/\r\n?/g, '\n');
}
/** The waits between tries double from 50 ms up to this, which makes about 25 s in all. */
const MAX_RENAME_DELAY_MS = 15_000;
/**
 * Use this in place of `fs.renameSync`. Windows cannot rename a file that a virus scanner has open,
 * and scanners open every new file. So on Windows, a rename that is denied is retried.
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
        // The runner will clean the directory up, or a later run of this program will.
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
/** The parent directories of `files`, their parents, and so on up to and including `root`. */
function dirsAbove(files, root) {
    const dirs = new Set();
    for (const file of files) {
        let dir = path.dirname(file);
        for (; within(root, dir) && !dirs.has(dir); dir = path.dirname(dir))
            dirs.add(dir);
    }
    return [...dirs];
}
/** The nearest path called `name`, in `dir` or above it, that passes the test. */
function findUp(dir, name, test = isFile) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(dir, name);
    if (test(file))
        return file;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(dir);
    return parent === dir ? undefined : findUp(parent, name, test);
}
/** Every file below a directory. Links to directories are not followed. */
function filesBelow(dir) {
    return entriesOf(dir).flatMap((entry) => {
        const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(dir, entry.name);
        return entry.isDirectory() ? filesBelow(file) : file;
    });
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
/**
 * The SHA-256 of the concatenated parts. Unlike `hashOf`, this adds no separators, so it suits
 * formats that specify their own hashes, such as Go's build cache.
 */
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
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
// Reading JSON and TOML values, whose shape nothing guarantees.
/** Whether a value is an object with keys. */
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** The value if it is a string, and otherwise "". */
function textOf(value) {
    return typeof value === 'string' ? value : '';
}
/** The items of a list, each as `textOf` returns it. Empty if the value is not a list. */
function textsOf(value) {
    return Array.isArray(value) ? value.map(textOf) : [];
}
/** The objects in a list. Empty if the value is not a list. */
function recordsOf(value) {
    return Array.isArray(value) ? value.filter(isRecord) : [];
}


/***/ }),

/***/ 609:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ packageFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
// Where this program's own files are.

/**
 * The path of a file that ships with this program, such as programs/syntax. This works both from
 * source and from a bundle, since src/base/ and dist/NAME/ are both two levels below the root.
 */
function packageFile(...names) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(import.meta.dirname, '..', '..', ...names);
}


/***/ }),

/***/ 1524:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G5: () => (/* binding */ repositoryVariables),
/* harmony export */   YU: () => (/* binding */ inCheckout),
/* harmony export */   _p: () => (/* binding */ checkStarts),
/* harmony export */   eF: () => (/* binding */ run),
/* harmony export */   gf: () => (/* binding */ childEnv),
/* harmony export */   ls: () => (/* binding */ lookPath)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5781);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9039);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6774);
// Running other programs.







const MAX_OUTPUT_BYTES = 256 << 20;
/**
 * Runs a program, without a shell, and collects what it prints. `program` is an absolute path, or a
 * name to find on the PATH of `env`.
 */
async function run(program, args, { cwd, env, input }) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_3___default().isAbsolute(program) ? program : lookPath(program, env);
    if (!file)
        throw new _error_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${program} is not on PATH. Install it.`);
    const stdout = [];
    const stderr = [];
    const status = await new Promise((resolve, reject) => {
        let bytes = 0;
        // `exec` has no way to kill a program that prints too much. The program gets a broken pipe when
        // this process ends.
        const into = (chunks) => (chunk) => {
            // After calling this listener, `exec` appends the chunk's text to its unfinished line and
            // searches that whole line again for a line end. This takes quadratic time on a long line. On
            // Windows, where `exec` looks for CRLF, all of Go's output is one line. We do not use its
            // lines, so we make the chunk's text empty.
            chunk.toString = () => '';
            if ((bytes += chunk.length) <= MAX_OUTPUT_BYTES)
                return void chunks.push(chunk);
            const command = `${node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(program)} ${args[0] ?? ''}`;
            reject(new _error_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${command} printed more than 256 MiB. Check fewer packages at a time.`));
        };
        // exec splits its first argument at spaces unless it is quoted.
        (0,_actions_exec__WEBPACK_IMPORTED_MODULE_4__/* .exec */ .m)(`"${file.replaceAll('"', '\\"')}"`, args, {
            cwd,
            env: { ...env, PWD: cwd },
            // Pass input only to a program that reads it. Writing to a program that has exited is a fatal
            // EPIPE.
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
/**
 * Throws if the system refuses to start `file`, as Windows does for a file that is not in its
 * format for programs. Call this before giving `run` a file that a user supplied: `exec` loses such
 * an error, and never returns.
 */
function checkStarts(file, args, options) {
    // `exec` hands batch files to cmd.exe.
    if (/\.(bat|cmd)$/i.test(file))
        return;
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(file, args, { ...options, stdio: 'ignore' });
    // `run` reports the errors that arrive as an event.
    child.on('error', () => undefined);
    if (child.pid)
        child.kill('SIGKILL');
}
/** Finds a program on PATH. As in Go, relative entries do not count. */
function lookPath(name, env) {
    const file = process.platform === 'win32' ? name.replace(/(\.exe)?$/i, '.exe') : name;
    return absoluteEntries(env.PATH, process.platform === 'win32')
        .map((dir) => node_path__WEBPACK_IMPORTED_MODULE_3___default().join(dir, file))
        .find((candidate) => {
        const info = (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .stat */ .w6)(candidate);
        return info?.isFile() && (process.platform === 'win32' || info.mode & (node_fs__WEBPACK_IMPORTED_MODULE_1___default().constants).S_IXUSR);
    });
}
/** The directories of a PATH, without relative entries such as "." and "". */
function absoluteEntries(list, windows) {
    const paths = windows ? (node_path__WEBPACK_IMPORTED_MODULE_3___default().win32) : (node_path__WEBPACK_IMPORTED_MODULE_3___default().posix);
    return (list ?? '')
        .split(paths.delimiter)
        .map((dir) => (windows ? dir.replaceAll('"', '') : dir))
        .filter((dir) => paths.isAbsolute(dir));
}
/**
 * Returns a test for whether a path is in the checkout: the job's workspace, or the git repository
 * that contains `dir`. A program there is not trusted, since anyone who opens a pull request can
 * put one there.
 */
function inCheckout(env, dir) {
    const git = (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .findUp */ .dJ)(dir, '.git', _files_js__WEBPACK_IMPORTED_MODULE_6__/* .stat */ .w6);
    const repository = git && node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(git);
    // A home directory that is kept in git is not a checkout: ~/go/bin is the user's own.
    const isHome = repository && (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .within */ .ux)(repository, (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(env.HOME || node_os__WEBPACK_IMPORTED_MODULE_2___default().homedir()));
    const roots = [env.GITHUB_WORKSPACE, isHome ? undefined : repository].flatMap((root) => root ? [node_path__WEBPACK_IMPORTED_MODULE_3___default().resolve(root), (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(root)] : []);
    return (file) => {
        // A link may lead into the checkout, and a link in the checkout may lead anywhere.
        const spellings = [node_path__WEBPACK_IMPORTED_MODULE_3___default().resolve(file), (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(file)];
        return roots.some((root) => spellings.some((spelling) => (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .within */ .ux)(root, spelling)));
    };
}
/**
 * The variables that hold the action's inputs, state and tokens, or that name the files through
 * which a step commands the runner.
 */
const ACTION_VARIABLES = /^(INPUT_|STATE_|ACTIONS_(RUNTIME|ID_TOKEN)_|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$)/;
/**
 * The variables by which git tells a hook about its repository: `git rev-parse --local-env-vars`.
 * Any git command that inherited them would work on that repository too, even the `git init --bare`
 * that the go command runs to fetch a module.
 *
 * GIT_CONFIG_COUNT and GIT_CONFIG_PARAMETERS are deliberately not listed. They often hold the
 * credentials for private modules, and git itself passes them on to a submodule.
 */
const REPOSITORY_VARIABLES = /^GIT_((COMMON_)?DIR|(IMPLICIT_)?WORK_TREE|(INDEX|GRAFT|SHALLOW)_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|NO_REPLACE_OBJECTS|REPLACE_REF_BASE|(INTERNAL_SUPER_)?PREFIX|CONFIG|NAMESPACE|QUARANTINE_PATH)$/;
/**
 * The `REPOSITORY_VARIABLES` in `env`. Pass them only to our own git commands on that repository.
 */
function repositoryVariables(env) {
    return Object.fromEntries(Object.entries(env).filter(([name]) => REPOSITORY_VARIABLES.test(name)));
}
/**
 * The environment for every child process: `env` without `ACTION_VARIABLES`, `REPOSITORY_VARIABLES`
 * and any variable whose value is one of `secrets`.
 *
 * PATH is filtered too. So neither the child nor its own children (go starts git, tar starts zstd)
 * can find a program in the current directory, or in the checkout that contains `dir`.
 */
function childEnv(env, secrets, goos, dir = process.cwd()) {
    const windows = goos === 'windows';
    const kept = Object.fromEntries(Object.entries(env)
        // Windows ignores case in names, but a plain object does not.
        .map(([name, value]) => [windows ? name.toUpperCase() : name, value])
        .filter(([name]) => !ACTION_VARIABLES.test(name) && !REPOSITORY_VARIABLES.test(name))
        .filter(([, value]) => !(value && secrets.includes(value))));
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

/***/ 4907:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ commandLine)
/* harmony export */ });
// Commands as a person types them: for PowerShell on Windows, and for a POSIX shell elsewhere.
function posixWord(word) {
    return /^[\w@%+=:,./-][\w@%+=:,./#-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
/** Quotes a string for PowerShell, which also treats curly single quotes as quotes. */
function powerShellString(text) {
    return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}
/**
 * Quotes a word if needed. PowerShell splits an unquoted word at a comma, and also at a dot if the
 * word starts with "-", as in -go=1.24.
 */
function powerShellWord(word) {
    return /^(-[\w=/-]+|[\w./][\w=:./-]*)$/.test(word) ? word : powerShellString(word);
}
/** Formats a command and its environment variables as one line, quoted for the shell of `goos`. */
function commandLine(words, goos, env = {}) {
    const variables = Object.entries(env);
    if (goos !== 'windows') {
        const settings = variables.map(([name, value]) => `${name}=${posixWord(value)}`);
        return [...settings, ...words.map(posixWord)].join(' ');
    }
    // In PowerShell a variable stays set after the command, so GOOS or GOWORK would affect the user's
    // next command too. The line therefore ends by unsetting them: `$env:GOOS=$env:GOARCH=$null`.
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
// Deadlines and delays. The long ones go through `scaled`, so that tests can shorten them.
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

/***/ 4798:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   OZ: () => (/* binding */ isHosted),
/* harmony export */   dx: () => (/* binding */ cachePolicy)
/* harmony export */ });
/* unused harmony export hasCacheService */
// Whether this run may restore and save.
/** Events whose results are shipped, or that run with more trust than the code they check. */
const SENSITIVE = ['release', 'pull_request_target', 'workflow_run'];
/** The rule of `isFeatureAvailable` in @actions/cache, which is too slow to load for this. */
function hasCacheService(env) {
    const server = env.GITHUB_SERVER_URL || 'https://github.com';
    const host = URL.canParse(server) ? new URL(server).hostname : '';
    const v2 = env.ACTIONS_CACHE_SERVICE_V2 && /^github\.com$|\.(ghe\.com|localhost)$/.test(host);
    return Boolean(v2 ? env.ACTIONS_RESULTS_URL : env.ACTIONS_CACHE_URL);
}
/** Whether the runner is one of GitHub's, which is new for every job. */
function isHosted(env) {
    return env.RUNNER_ENVIRONMENT === 'github-hosted';
}
/** The policy for a value of the input `cache`, or the reason why caching is off. */
function cachePolicy(mode, env) {
    const event = env.GITHUB_EVENT_NAME ?? '';
    const auto = mode === 'auto';
    if (mode === 'false')
        return { off: 'cache is false' };
    if (auto && (SENSITIVE.includes(event) || env.GITHUB_REF?.startsWith('refs/tags/'))) {
        const what = SENSITIVE.includes(event) ? `${event} events` : 'tags';
        return { off: `cache entries are unsigned, so auto does not use them for ${what}` };
    }
    if (!hasCacheService(env))
        return { off: 'this runner has no cache service' };
    // GitHub's own `cache-mode` setting for the job.
    const granted = env.ACTIONS_CACHE_MODE?.trim().toLowerCase() ?? '';
    // A merge queue runs on a temporary branch, whose entries no later run can read.
    const readOnly = mode === 'read-only' || (auto && event === 'merge_group');
    const restore = granted !== 'none' && granted !== 'write-only';
    const save = granted !== 'none' && granted !== 'read' && !readOnly;
    if (!restore && !save)
        return { off: `the job's cache-mode is ${granted}` };
    return { restore, save, pullRequest: auto && event === 'pull_request' };
}


/***/ }),

/***/ 4919:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ setUpCaches)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6058);
/* harmony import */ var _config_context_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6460);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4798);
// Sets up caching for the main step. The rest of this folder is loaded only if caching is on.
//
// There are four caches: toolchain downloads, modules, builds and tools. The files of this folder
// work together in this order:
//
// 1. policy.ts says whether this run may restore and save.
// 2. restore/caches.ts restores each cache in the main step, under a key from keys.ts.
// 3. The main step leaves a save plan (plan.ts) for the post step.
// 4. save/caches.ts saves in the post step. modules.ts and build.ts choose the files to keep, and
//    layers.ts divides them among entries.
//
// transport/ moves entries to and from the cache service. For the terms "base", "recent entry",
// "index" and "borrow", read the example at the top of layers.ts.



/**
 * Opens the caches. GOCACHE and GOMODCACHE may move to a faster volume, so the caller must use the
 * returned context from then on.
 */
async function setUpCaches(options, given, step) {
    const policy = step.jobState.cacheDown
        ? { off: 'the cache was unavailable earlier in this job' }
        : (0,_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .cachePolicy */ .dx)(options.cache.mode, process.env);
    if ('off' in policy) {
        const restore = () => {
            if (options.cache.mode !== 'false')
                given.log.info(`No caching: ${policy.off}`);
            return Promise.resolve(false);
        };
        return { caches: { restore, savePlan() { } }, context: given };
    }
    const { fasterCaches } = await __nccwpck_require__.e(/* import() */ 585).then(__nccwpck_require__.bind(__nccwpck_require__, 4585));
    const moves = fasterCaches(given, step.temp);
    for (const [name, dir] of Object.entries(moves))
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.exportVariable(name, dir);
    const context = (0,_config_context_js__WEBPACK_IMPORTED_MODULE_1__/* .withEnv */ .Eh)(given, moves);
    const { openCaches } = await __nccwpck_require__.e(/* import() */ 205).then(__nccwpck_require__.bind(__nccwpck_require__, 205));
    return { caches: openCaches(policy, options, context, step), context };
}


/***/ }),

/***/ 4447:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ct: () => (/* binding */ findSelf),
/* harmony export */   ee: () => (/* binding */ selfCommand),
/* harmony export */   jT: () => (/* binding */ gateFlags)
/* harmony export */ });
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6774);
/* harmony import */ var _base_package_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(609);
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1524);
/* harmony import */ var _base_shell_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4907);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6234);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6599);
// Commands of this program that a message tells its reader to run.






/**
 * The shortest way to start the command line that works for the reader. Someone who reads a job's
 * log has installed nothing, so npx fetches the same version of the action for them.
 */
function findSelf(env, cwd) {
    const script = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .realPath */ .Ye)((0,_base_package_js__WEBPACK_IMPORTED_MODULE_1__/* .packageFile */ .n)('dist', 'cli', 'index.js'));
    const started = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .realPath */ .Ye)(process.argv[1] ?? '');
    const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: ref } = env;
    if (started !== script && action && ref) {
        const server = env.GITHUB_SERVER_URL ?? 'https://github.com';
        const source = server === 'https://github.com' ? `github:${action}` : `git+${server}/${action}`;
        // npm 10's npx fails on github:OWNER/NAME#HASH. HASH~0 is the same commit, and unlike a short
        // hash it cannot be a tag's name. npm 12 refuses to fetch from git without --allow-git.
        const commit = /^[\da-f]{40}$/.test(ref) ? `${ref}~0` : ref;
        return ['npx', '--allow-git=root', `${source}#${commit}`];
    }
    // npx puts the command on PATH only while it runs.
    const installed = env.npm_command === 'exec' ? undefined : (0,_base_process_js__WEBPACK_IMPORTED_MODULE_2__/* .lookPath */ .ls)('gotoolchain', env);
    if (installed && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .realPath */ .Ye)(installed) === script)
        return ['gotoolchain'];
    return ['node', (0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(cwd, script) ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .relative */ .V8)(cwd, script) : script];
}
/** A command of this program, such as `report --base=main`, ready to paste into a shell. */
function selfCommand(context, args, env = {}) {
    return (0,_base_shell_js__WEBPACK_IMPORTED_MODULE_4__/* .commandLine */ .a)([...context.self, ...args], context.host.goos, env);
}
/**
 * For each of the gate's options, the flags that give `command` the value in `wanted`. An option
 * needs no flag if its value is the one in `implied`, which the command has without any flags.
 */
function gateFlags(command, wanted, implied) {
    const entries = _table_js__WEBPACK_IMPORTED_MODULE_3__/* .GATE_ROWS */ .Wj.map(({ field, input, type, flag, notPrinted }) => {
        const value = wanted[field];
        const isImplied = JSON.stringify(value) === JSON.stringify(implied[field]);
        if (isImplied || notPrinted || !flag?.commands.includes(command))
            return [field, []];
        const name = (0,_names_js__WEBPACK_IMPORTED_MODULE_5__/* .flagOf */ .i)(input, command);
        if (typeof value === 'boolean')
            return [field, [value ? name : name.replace('--', '--no-')]];
        const items = [value].flat();
        const texts = type.form === 'lines' ? items : [items.join(',')];
        return [field, texts.map((text) => `${name}=${text}`)];
    });
    return Object.fromEntries(entries);
}


/***/ }),

/***/ 6460:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  q6: () => (/* binding */ createContext),
  o5: () => (/* binding */ isJob),
  Eh: () => (/* binding */ withEnv),
  rs: () => (/* binding */ withOverlay)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/git/ignored.ts
var ignored = __nccwpck_require__(5074);
// EXTERNAL MODULE: ./src/git/run.ts
var run = __nccwpck_require__(3073);
// EXTERNAL MODULE: ./src/go/overlay.ts
var go_overlay = __nccwpck_require__(6946);
;// CONCATENATED MODULE: ./src/go/tree.ts
// One walk over a checkout, which finds its module files and Go files and leaves out the code that
// is not the repository's own.






const HIDDEN = /^[._]/;
/**
 * Matches the directory of a module in a module cache, such as text@v0.14.0, wherever that cache
 * is. No import path can have this form.
 */
const CACHED_MODULE = /@v\d+\.\d+\.\d+/;
/** How many levels below a hidden directory to look for a go.mod: enough for .github/actions/x. */
const HIDDEN_DEPTH = 2;
/**
 * `mayHoldGo` stops after this many directories, and assumes that there are Go files. A large tree,
 * such as node_modules, is not worth searching.
 */
const MAX_SEARCHED_DIRS = 50;
function mayHoldGo(top) {
    const dirs = [top];
    for (const dir of dirs) {
        for (const entry of (0,files/* entriesOf */.Mc)(dir)) {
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
function walkTree(root, checkout, foreign, overlay) {
    const entriesIn = (0,go_overlay/* entriesUnder */.X2)(overlay);
    const tree = {
        moduleFiles: [],
        goFiles: new Map(),
        hiddenModules: [],
        submodules: [],
        skippedDirs: [],
    };
    const notOurs = new Set(foreign.map((dir) => (0,files/* realPath */.Ye)(dir)));
    const isOurs = (dir, name) => name !== 'node_modules' && !CACHED_MODULE.test(name) && !notOurs.has(external_node_path_default().join(dir, name));
    function excludeGitIgnored(dir) {
        const { paths, failure } = (0,ignored/* listIgnored */.r)(dir, checkout);
        tree.gitFailure ??= failure;
        for (const ignored of paths)
            notOurs.add(ignored);
    }
    function findHiddenModules(dir, depth) {
        if ((0,files/* isFile */.fo)((0,go_overlay/* contentPath */.nX)(external_node_path_default().join(dir, 'go.mod'), overlay))) {
            return void tree.hiddenModules.push(external_node_path_default().join(dir, 'go.mod'));
        }
        for (const entry of depth > 0 ? (0,files/* entriesOf */.Mc)(dir) : []) {
            const { name } = entry;
            if (!entry.isDirectory() || name === 'vendor' || name === 'testdata')
                continue;
            if (isOurs(dir, name))
                findHiddenModules(external_node_path_default().join(dir, name), depth - 1);
        }
    }
    function walk(dir, moduleDir, inRepository) {
        const entries = entriesIn(dir).sort((a, b) => (0,collections/* byText */.z4)(a.name, b.name));
        if (dir !== root && entries.some(({ name }) => name === '.git')) {
            // A repository counts as a submodule only if it is inside another repository. Several
            // repositories that are checked out side by side in a plain directory are all the user's own.
            if (inRepository)
                tree.submodules.push(dir);
            inRepository = true;
            excludeGitIgnored(dir);
        }
        const files = entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
        // A directory called vendor may be an ordinary package, so its own Go files count. But its
        // subdirectories are vendored code, and so is the directory itself if it has a go.mod.
        const isVendor = dir !== root && external_node_path_default().basename(dir) === 'vendor';
        if (isVendor && files.includes('go.mod'))
            return;
        // List module files even if git ignores them. go.work is often ignored, but Go still reads it.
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
                tree.skippedDirs.push(below);
        }
    }
    const inRepository = (0,run/* findRepository */.W1)(root) !== undefined;
    if (inRepository)
        excludeGitIgnored(root);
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
// EXTERNAL MODULE: ./src/base/process.ts
var process = __nccwpck_require__(1524);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __nccwpck_require__(7184);
// EXTERNAL MODULE: ./src/config/command.ts
var command = __nccwpck_require__(4447);
;// CONCATENATED MODULE: ./src/config/context.ts












/** Finds the repository, and captures the environment in which Go and git are run. */
async function createContext(given) {
    const asked = external_node_path_default().resolve(given.workspace, given.dir);
    if (!(0,files/* stat */.w6)(asked)?.isDirectory()) {
        const fault = (0,files/* stat */.w6)(asked)
            ? `is a file. Name its directory, ${(0,words/* quote */.hD)(external_node_path_default().dirname(given.dir))}.`
            : 'does not exist. Check the path, and that the repository is checked out first.';
        throw new error/* UserError */.yo(`The working directory ${(0,words/* quote */.hD)(given.dir)} ${fault}`);
    }
    const workspace = (0,files/* realPath */.Ye)(given.workspace);
    const dir = (0,files/* realPath */.Ye)(asked);
    const host = (0,platform/* hostPlatform */.ol)();
    const env = (0,process/* childEnv */.gf)(given.env, given.secrets, host.goos, dir);
    const local = await (0,goroot/* findOnPath */.aY)('go', env, host);
    const settings = (0,go_settings/* loadSettings */.M5)(env, host, local?.goroot);
    const repository = (0,run/* findRepository */.W1)(dir) ?? workspace;
    const started = (0,files/* realPath */.Ye)(given.cwd ?? workspace);
    const checkout = { repository, env, gitVariables: (0,run/* gitVariablesFor */.nQ)(dir, started, given.env) };
    // git starts a hook at the root of the repository. GIT_PREFIX is the directory that the user was in.
    const prefix = checkout.gitVariables.GIT_PREFIX;
    const cwd = prefix === undefined ? started : (0,files/* realPath */.Ye)(external_node_path_default().resolve(repository, prefix));
    return withOverlay({
        ...checkout,
        workspace,
        dir,
        cwd,
        host,
        settings,
        local,
        self: (0,command/* findSelf */.ct)(env, cwd),
        frontend: given.frontend,
        log: given.log,
    });
}
/** A context that reads the checkout afresh: through an overlay, or without one as it is on disk. */
function withOverlay(context, overlay) {
    const foreign = foreignDirs(context);
    return {
        ...context,
        overlay,
        tree: (0,collections/* memoize */.Bj)((root) => walkTree(root, context, foreign, overlay)),
    };
}
/**
 * The directories in which Go and the runner keep other people's code. A workflow may put them in
 * the workspace, and the search for modules must then skip them.
 */
function foreignDirs({ settings, env, host, local }) {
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
/** Whether this runs in a workflow, as the action or as the command. */
function isJob({ frontend, env }) {
    return frontend === 'action' || Boolean(env.GITHUB_ACTIONS);
}


/***/ }),

/***/ 8401:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ isForRelease),
/* harmony export */   w: () => (/* binding */ PRIVILEGED_EVENTS)
/* harmony export */ });
/** On these events a job has the repository's secrets, and may have checked out a stranger's code. */
const PRIVILEGED_EVENTS = ['pull_request_target', 'workflow_run'];
/** Whether a job runs for a tag or a release, and so may build what is shipped. */
function isForRelease({ GITHUB_EVENT_NAME: event, GITHUB_REF: ref = '' }) {
    return event === 'release' || ref.startsWith('refs/tags/');
}


/***/ }),

/***/ 6234:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ optionName),
/* harmony export */   i: () => (/* binding */ flagOf)
/* harmony export */ });
// An option has two names: the action's input and the command's flag. A message uses the name that
// its reader would type.
/**
 * An input's flag. A command's own name is dropped: fix-tags is `fix --tags`, but
 * `report --fix-tags`. fix-go-version keeps its whole name, since --go-version is another option.
 */
function flagOf(input, command) {
    const prefix = new RegExp(`^(${command ?? 'fix|upgrade'})-`);
    return `--${input === 'fix-go-version' ? input : input.replace(prefix, '')}`;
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
/* harmony export */   t: () => (/* binding */ defaultGateValues)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9039);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7184);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6234);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6599);
// Parsing the options of table.ts. The action's inputs and the command's flags both come here.




const MAX_INPUT = 64 << 10;
/** Parses and checks the inputs. `read` gives an input's text by name; empty means the default. */
function parseOptions(read, frontend = 'action') {
    const nameOf = (input) => (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .optionName */ .f)({ frontend }, input);
    const textOf = (input) => {
        const text = (read(input) ?? '').trim();
        if (text.length <= MAX_INPUT)
            return text;
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${nameOf(input)} has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(text.length, 'character')}; the limit is 65,536.`);
    };
    const parse = (rows) => Object.fromEntries(Object.entries(rows).map(([field, { input, type }]) => [
        field,
        type.parse(textOf(input), nameOf(input)),
    ]));
    const general = parse(_table_js__WEBPACK_IMPORTED_MODULE_2__/* .GENERAL */ .zm);
    const source = parse(_table_js__WEBPACK_IMPORTED_MODULE_2__/* .SOURCE */ .u2);
    // Workflows written for setup-go pass the job's token as `token`. No mirror should see it.
    if (source.mirrorToken === general.githubToken)
        source.mirrorToken = '';
    return {
        ...general,
        downloadModules: general.downloadModules || general.modulesToken !== '',
        select: parse(_table_js__WEBPACK_IMPORTED_MODULE_2__/* .SELECT */ .Th),
        source,
        cache: parse(_table_js__WEBPACK_IMPORTED_MODULE_2__/* .CACHE */ .fV),
        fix: { ...parse(_table_js__WEBPACK_IMPORTED_MODULE_2__/* .GATE */ .k6), given: _table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .yy.map(({ input }) => input).filter(textOf) },
        unusedInputs: textOf(_table_js__WEBPACK_IMPORTED_MODULE_2__/* .GATE */ .k6.check.input) ? [] : givenForTheGate(textOf, general.upgrade !== ''),
    };
}
/** The gate's options when no input is given. */
function defaultGateValues() {
    return parseOptions(() => '').fix;
}
/** The inputs that are set, and that only the gate would read. */
function givenForTheGate(textOf, isUpgrade) {
    const readElsewhere = (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .settingsOf */ .f5)(isUpgrade ? 'upgrade' : 'report');
    return _table_js__WEBPACK_IMPORTED_MODULE_2__/* .GATE_ROWS */ .Wj.map(({ input }) => input).filter((input) => !readElsewhere.includes(input) && !/^(false)?$/i.test(textOf(input)));
}


/***/ }),

/***/ 416:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ moduleOutputs),
/* harmony export */   ak: () => (/* binding */ pathOutputs),
/* harmony export */   hS: () => (/* binding */ selectionOutputs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6774);
/* harmony import */ var _go_modules_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(43);
// The outputs, by their documented names. The action sets them; the command line prints them.



/** The toolchain that was selected, and why. */
function selectionOutputs({ name }, { reason, language }) {
    return {
        'go-version': name.slice('go'.length),
        toolchain: name,
        reason,
        'language-version': language.text,
    };
}
/** The modules' directories. A module with an invalid go.mod is listed too, so that its job fails. */
function moduleOutputs(context) {
    const { modules, broken } = (0,_go_modules_js__WEBPACK_IMPORTED_MODULE_2__/* .findModules */ .th)(context);
    const dirs = [...modules.map(({ file }) => file.path), ...broken.map((module) => module.path)]
        .filter((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file) === 'go.mod' && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isFile */ .fo)(file))
        .map((file) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relative */ .V8)(context.workspace, node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file)));
    return { modules: dirs.sort() };
}
/** Go's directories. */
function pathOutputs(goroot, { gopath, gomodcache, gocache }) {
    return { goroot, gopath, gomodcache, gocache };
}


/***/ }),

/***/ 6599:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  fV: () => (/* binding */ CACHE),
  k6: () => (/* binding */ GATE),
  Wj: () => (/* binding */ GATE_ROWS),
  zm: () => (/* binding */ GENERAL),
  Ir: () => (/* binding */ ROWS),
  Th: () => (/* binding */ SELECT),
  yy: () => (/* binding */ SETTINGS),
  u2: () => (/* binding */ SOURCE),
  f5: () => (/* binding */ settingsOf)
});

// EXTERNAL MODULE: ./src/base/error.ts
var error = __nccwpck_require__(9039);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __nccwpck_require__(7184);
;// CONCATENATED MODULE: ./src/config/values.ts
// The types of value that an option can have, and how each is parsed from an input's text.


/** Any text, after an optional change to its spelling. */
function values_text(normalize = (value) => value) {
    return { form: 'text', parse: normalize };
}
/** One of some words, in any case. The first word is the default. */
function keyword(...choices) {
    return {
        form: 'text',
        parse(value, option) {
            const choice = value ? choices.find((c) => c === value.toLowerCase()) : choices[0];
            if (choice)
                return choice;
            throw new error/* UserError */.yo(`${option} is ${(0,words/* quote */.hD)(value)}. Use one of: ${choices.join(', ')}.`);
        },
    };
}
/** `true` or `false`. */
function values_boolean(byDefault = false) {
    const { parse } = keyword('true', 'false');
    return {
        form: 'switch',
        parse: (value, option) => (value ? parse(value, option) === 'true' : byDefault),
    };
}
/** `off`, `warn` or `fail`. `true` means `fail`, and `false` means `off`. */
function level() {
    const { parse } = keyword('off', 'warn', 'fail');
    return {
        form: 'text',
        parse: (value, option) => parse(value.replace(/^true$/i, 'fail').replace(/^false$/i, 'off'), option),
    };
}
/** An input is only text, but people write YAML lists in it, with "- " before each item. */
function withoutDashes(value) {
    return value.replace(/^[ \t]*- +/gm, '');
}
/** Items between spaces, commas or line breaks. */
function list(normalize = withoutDashes) {
    return { form: 'list', parse: (value) => split(normalize(value), /[\s,]/) };
}
/** One item on each line. */
function lines() {
    return { form: 'lines', parse: (value) => split(withoutDashes(value), /[\r\n]/) };
}
function split(value, separator) {
    return value
        .split(separator)
        .map((item) => item.trim())
        .filter(Boolean);
}

;// CONCATENATED MODULE: ./src/config/table.ts
// Every option has one row here. The row gives the option its input, its flag, its place in the
// settings file, its place in the commands that we print, and its typed field in `Options`.
//
// To add an option, add a row, use the field, and describe the option in action.yml and
// docs/reference.md. A setting also goes in gotoolchain.schema.json and docs/settings.md, and has
// no default in action.yml, which would always win over the settings file. Tests check all this.

const COMMANDS = ['select', 'install', 'fix', 'report', 'upgrade'];
/** The options that belong to no group below. */
const GENERAL = {
    workingDirectory: {
        input: 'working-directory',
        type: values_text((dir) => dir || '.'),
        flag: { commands: COMMANDS, value: 'dir', help: 'where the module is', short: 'C' },
    },
    githubToken: {
        input: 'github-token',
        type: values_text(),
        flag: {
            commands: ['fix', 'report'],
            value: 'token',
            help: "for GitHub's API",
            env: 'GITHUB_TOKEN',
        },
    },
    problemMatcher: { input: 'problem-matcher', type: values_boolean(true) },
    report: { input: 'report', type: values_boolean() },
    /** What to upgrade to. Empty if there is to be no upgrade. */
    upgrade: {
        input: 'upgrade',
        type: values_text((to) => to.replace(/^true$/i, 'toolchain').replace(/^(false|off)$/i, '')),
    },
    upgradeToolchain: {
        input: 'upgrade-toolchain',
        type: keyword('patch', 'stable', 'none'),
        flag: {
            commands: ['upgrade'],
            value: 'rule',
            help: 'patch (the default), stable, or none to add no toolchain line',
        },
    },
    /** Each line has the arguments of one `go install`. */
    tools: {
        input: 'tools',
        type: lines(),
        flag: {
            commands: ['install'],
            value: 'package',
            help: 'also go install this, such as pkg@version; may be repeated',
        },
    },
    downloadModules: {
        input: 'download-modules',
        type: values_boolean(),
        flag: { commands: ['install'], help: "also download the modules' dependencies, with retries" },
    },
    modulesToken: { input: 'modules-token', type: values_text() },
};
/** Which toolchain to select. */
const SELECT = {
    goVersion: {
        input: 'go-version',
        type: values_text(),
        flag: {
            commands: COMMANDS,
            value: 'version',
            help: 'a release, a range, stable, oldstable, next, minimum or module',
        },
    },
    goVersionFile: {
        input: 'go-version-file',
        type: values_text(),
        flag: {
            commands: COMMANDS,
            value: 'file',
            help: 'a module file, .go-version, .tool-versions or mise.toml',
        },
    },
    gotoolchain: {
        input: 'gotoolchain',
        type: values_text(),
        flag: {
            commands: COMMANDS,
            value: 'setting',
            help: 'as GOTOOLCHAIN: auto, local, path, goX, goX+auto',
        },
    },
    checkLatest: {
        input: 'check-latest',
        type: values_boolean(),
        flag: { commands: COMMANDS, help: 'take the newest match of a range, or patch of a go line' },
    },
    outdated: {
        input: 'outdated',
        type: level(),
        flag: {
            commands: COMMANDS,
            value: 'level',
            help: 'off, warn or fail when the toolchain is not current',
        },
    },
};
/** Where to get the toolchain. */
const SOURCE = {
    architecture: {
        input: 'architecture',
        type: values_text(),
        flag: { commands: COMMANDS, value: 'name', help: "the toolchain's architecture" },
    },
    mirror: {
        input: 'go-download-base-url',
        type: values_text(),
        flag: { commands: COMMANDS, value: 'url', help: 'a mirror laid out as go.dev/dl' },
    },
    mirrorToken: {
        input: 'token',
        type: values_text(),
        flag: {
            commands: COMMANDS,
            value: 'token',
            help: "the mirror's token",
            env: 'GO_DOWNLOAD_TOKEN',
        },
    },
};
/** What the Actions cache is used for. */
const CACHE = {
    mode: { input: 'cache', type: keyword('auto', 'true', 'read-only', 'false') },
    dependencyPaths: { input: 'cache-dependency-path', type: lines() },
    scope: { input: 'cache-scope', type: values_text() },
    tests: { input: 'cache-tests', type: values_boolean() },
};
/** The gate. A command that we print has its flags in this order. */
const GATE = {
    check: {
        input: 'fix-check',
        type: level(),
        flag: {
            commands: ['fix'],
            value: 'level',
            help: 'fail, or warn to exit 0 whatever is found',
            default: 'fail',
        },
        notPrinted: true,
    },
    packages: {
        input: 'fix-packages',
        type: list(),
        flag: {
            commands: ['fix'],
            value: 'patterns',
            help: 'patterns, or changed (default: every module here and below)',
        },
        setting: ['fix'],
    },
    tool: {
        input: 'fix-tool',
        type: values_text(),
        flag: {
            commands: ['fix'],
            value: 'program',
            help: 'your own analyzers: an executable, a main package or a tool',
        },
    },
    onlyNew: {
        input: 'fix-only-new',
        type: values_boolean(),
        flag: { commands: ['fix'], help: 'count only findings on changed lines' },
        setting: ['fix'],
    },
    targets: {
        input: 'fix-targets',
        type: list((targets) => withoutDashes(targets).toLowerCase()),
        flag: {
            commands: ['fix'],
            value: 'list',
            help: 'GOOS/GOARCH pairs, or auto to cover every file',
        },
        setting: ['fix', 'upgrade'],
    },
    tags: {
        input: 'fix-tags',
        type: list(),
        flag: {
            commands: ['fix', 'report'],
            value: 'list',
            help: 'build tags, besides those in GOFLAGS',
        },
        setting: ['fix', 'report', 'upgrade'],
    },
    analyzers: {
        input: 'fix-analyzers',
        // Dashes stay, since "-any" turns that analyzer off.
        type: list((names) => names.toLowerCase()),
        flag: {
            commands: ['fix'],
            value: 'list',
            help: 'NAME runs only those named; -NAME runs all others',
        },
        setting: ['fix'],
    },
    exclude: {
        input: 'fix-exclude',
        type: lines(),
        flag: { commands: ['fix'], value: 'glob', help: 'paths to leave out; may be repeated' },
        setting: ['fix', 'upgrade'],
    },
    baseline: {
        input: 'fix-baseline',
        // "false" means no baseline. An empty input cannot say that, since the settings file then wins.
        type: values_text((file) => file.replace(/^false$/i, '')),
        flag: { commands: ['fix'], value: 'file', help: 'a JSON file of tolerated counts' },
        setting: ['fix'],
    },
    goVersion: {
        input: 'fix-go-version',
        type: values_text(),
        flag: { commands: ['fix', 'report'], value: 'version', help: 'the Go that runs go fix' },
        setting: ['fix', 'report', 'upgrade'],
    },
    unsafe: {
        input: 'fix-unsafe',
        type: values_boolean(),
        flag: {
            commands: ['fix'],
            help: 'count every fix that compiles, even one that the Go team has corrected',
        },
        setting: ['fix'],
    },
    suggest: {
        input: 'fix-suggest',
        type: values_boolean(),
        flag: { commands: ['fix'], help: "post fixes as a review, in a pull request's workflow" },
        notPrinted: true,
    },
    write: {
        input: 'fix-write',
        type: keyword('false', 'true', 'commit'),
        flag: { commands: ['fix'], help: 'apply fixes until nothing changes' },
        notPrinted: true,
    },
};
/** Every row. */
const ROWS = [GENERAL, SELECT, SOURCE, CACHE, GATE].flatMap((rows) => Object.values(rows));
/** The gate's rows, each with the name of its field. */
const GATE_ROWS = Object.entries(GATE).map(([field, row]) => ({
    ...row,
    field: field,
}));
/** The rows of those inputs. */
const SETTINGS = GATE_ROWS.filter(({ setting }) => setting).map((row) => ({
    ...row,
    input: row.input,
}));
/** The settings that a command, or the same feature of the action, reads from the file. */
function settingsOf(command) {
    return SETTINGS.filter(({ setting }) => setting?.includes(command)).map(({ input }) => input);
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
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1524);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3073);
// The paths that git ignores, because of .gitignore or another exclude file.




const LIST = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
/**
 * Lists the ignored files and directories below `dir`. The contents of an ignored directory are not
 * listed separately. If `dir` itself is ignored, the user has chosen it on purpose, so nothing is
 * listed. `dir` may be in another repository than `mainCheckout`, such as a submodule.
 */
function listIgnored(dir, mainCheckout) {
    const { env } = mainCheckout;
    const repository = (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .findRepository */ .W1)(dir);
    if (!repository || !(0,_base_process_js__WEBPACK_IMPORTED_MODULE_2__/* .lookPath */ .ls)('git', env))
        return { paths: [] };
    const checkout = repository === mainCheckout.repository ? mainCheckout : { repository, env };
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

/***/ 3073:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ listGit),
/* harmony export */   EO: () => (/* binding */ runGit),
/* harmony export */   El: () => (/* binding */ isCommittable),
/* harmony export */   W1: () => (/* binding */ findRepository),
/* harmony export */   XS: () => (/* binding */ GitError),
/* harmony export */   bJ: () => (/* binding */ runGitSync),
/* harmony export */   e$: () => (/* binding */ runGitWithInput),
/* harmony export */   gG: () => (/* binding */ askGit),
/* harmony export */   nQ: () => (/* binding */ gitVariablesFor),
/* harmony export */   r9: () => (/* binding */ gitVersion)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6774);
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1524);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7184);
// The only place that starts git. Start reading this folder here. Nothing here fetches, and no
// committed file can make git use another repository or run a program, apart from a filter that the
// user has configured, such as LFS. Only commit.ts writes to the repository, so it is the only code
// that could trigger a hook.
//
// The other files build on this one:
// - changes.ts defines what a branch changes. repository.ts gets that from git, and hunks.ts parses
//   the diffs.
// - staged.ts compares the index with HEAD and with the working tree, for --staged.
// - files.ts, ignored.ts and eol.ts list files.
// - commit.ts makes commits.






/** git could not do its work. The message quotes git, which often names the remedy itself. */
class GitError extends _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo {
    status;
    constructor(message, status) {
        super(message);
        this.status = status;
    }
}
/** An older git rejects some of our flags, with exit status 129. */
const OLDEST_GIT = '2.26';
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
    // Turn off hooks and the file system monitor, since the user's configuration may point them at
    // committed scripts, as husky does.
    // - hooksPath is a regular file (Node's executable), so no hook can exist below it. The usual
    //   /dev/null is unsafe on Windows, where it is a directory that any user can create.
    // - fsmonitor is empty, since an old git would take "false" for the name of a program.
    ...['-c', `core.hooksPath=${process.execPath}`, '-c', 'core.fsmonitor='],
];
/** The version of the git on PATH, such as 2.39.5, if there is one that works. */
async function gitVersion(env) {
    const program = (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .lookPath */ .ls)('git', env);
    if (!program)
        return undefined;
    const { stdout } = await (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(program, ['version'], { cwd: node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(program), env });
    return /^git version (\d+(\.\d+)+)/.exec(stdout)?.[1];
}
/** The root of the repository that `dir` is in, if any. */
function findRepository(dir) {
    const git = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findUp */ .dJ)(dir, '.git', _base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .stat */ .w6);
    return git && node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(git);
}
/** Whether a path, with its links followed, is inside the repository and outside any .git. */
function isCommittable(repository, file) {
    const real = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(file);
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(repository, real) && !/(^|\/)\.git(\/|$)/i.test((0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .relative */ .V8)(repository, real));
}
/**
 * The variables in `env`, such as GIT_INDEX_FILE, that git set for a hook, if they apply to `dir`.
 * git starts a hook in the repository that they describe, so `cwd` identifies that repository. The
 * result is empty if `dir` is in another repository, such as a submodule.
 */
function gitVariablesFor(dir, cwd, env) {
    return findRepository(dir) === findRepository(cwd) ? (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .repositoryVariables */ .G5)(env) : {};
}
/**
 * Returns the program, arguments and options for a git command.
 *
 * git treats any directory that has HEAD, objects and refs as a repository, and obeys its config
 * file. A pull request could commit all of those. So git is started only in a directory that has a
 * `.git`, which git looks for first, and which cannot be committed.
 */
function prepare({ repository, env, gitVariables }, args) {
    const program = (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .lookPath */ .ls)('git', env);
    if (!program)
        throw new GitError('git cannot be run: it is not on PATH. Install it.');
    if (!gitVariables?.GIT_DIR && !(0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .stat */ .w6)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository, '.git'))) {
        throw new GitError(`${repository} is not a git repository.`);
    }
    const options = { cwd: repository, env: { ...env, ...gitVariables, ...VARIABLES } };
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
    if (status === 129) {
        const cause = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(stderr.split('\n')[0] ?? '', 200);
        throw new GitError(`git says "${cause}". This needs git ${OLDEST_GIT} or later.`, status);
    }
    const ending = status === null ? 'was killed' : `exited with status ${status}`;
    throw new GitError(words ? `git says "${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(words, 1000)}".` : `git ${ending}.`, status);
}
/** Runs git and returns its standard output. Any exit status but 0 is a `GitError`. */
function runGit(checkout, ...args) {
    return runGitWithInput(checkout, undefined, ...args);
}
/** Like `runGit`, for a command that reads standard input. */
async function runGitWithInput(checkout, input, ...args) {
    const [program, all, options] = prepare(checkout, args);
    return outputOf(await (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(program, all, { ...options, input }).catch(cannotRun));
}
/** Runs a git command that has the -z flag, and returns the NUL-separated items that it prints. */
async function listGit(checkout, ...args) {
    return (await runGit(checkout, ...args)).split('\0').filter(Boolean);
}
/** Like `runGit`, but synchronous. */
function runGitSync(checkout, ...args) {
    const [program, all, options] = prepare(checkout, args);
    const result = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(program, all, { ...options, encoding: 'utf8', maxBuffer: 256 << 20 });
    return result.error ? cannotRun(result.error) : outputOf(result);
}
/**
 * Like `runGit`, for a query such as `git config KEY` where exit status 1 means "not found".
 * Returns undefined in that case, and otherwise the trimmed output.
 */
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

/***/ 790:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Us: () => (/* binding */ exportToolchain),
/* harmony export */   be: () => (/* binding */ addProblemMatcher),
/* harmony export */   n0: () => (/* binding */ setOutputs),
/* harmony export */   nW: () => (/* binding */ stepHasNoId)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6058);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2054);
/* harmony import */ var _select_setting_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1500);
// Sets what later steps of the job see: PATH, variables, outputs and the problem matcher.






/** Before this release, the go command could not find its own GOROOT. */
const FINDS_GOROOT = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_4__/* .version */ .rE)('1.9');
/** Makes `go` mean this toolchain from now on, and records the changes in `jobState`. */
function exportToolchain({ toolchain, goroot }, selection, gobin, { env, settings }, jobState) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(gobin, { recursive: true });
    }
    catch {
        // Only `go install` needs this directory, and it reports the error itself.
    }
    // addPath prepends, so GOROOT/bin ends up before GOBIN on PATH.
    for (const dir of [gobin, node_path__WEBPACK_IMPORTED_MODULE_2___default().join(goroot, 'bin')]) {
        jobState.path[dir] ??= (env.PATH ?? '').split((node_path__WEBPACK_IMPORTED_MODULE_2___default().delimiter)).includes(dir);
        _actions_core__WEBPACK_IMPORTED_MODULE_3__.addPath(dir);
    }
    const inherited = settings.chosen('GOROOT');
    if (inherited ? inherited !== goroot : (0,_go_version_js__WEBPACK_IMPORTED_MODULE_4__/* .older */ .$L)(toolchain.version, FINDS_GOROOT)) {
        _actions_core__WEBPACK_IMPORTED_MODULE_3__.exportVariable('GOROOT', goroot);
    }
    // A step cannot unset a variable. If an earlier use of this action exported GOTOOLCHAIN and this
    // use has no value for it, export an empty value, which Go treats as unset.
    const exported = (0,_select_setting_js__WEBPACK_IMPORTED_MODULE_5__/* .settingToExport */ .e)(toolchain, selection) ?? (jobState.gotoolchain && '');
    if (exported !== undefined) {
        _actions_core__WEBPACK_IMPORTED_MODULE_3__.exportVariable('GOTOOLCHAIN', exported);
        jobState.gotoolchain = { exported, replaced: env.GOTOOLCHAIN ?? '' };
    }
}
/**
 * Whether this step has no `id`, so that nothing can read its outputs. The runner then makes up an
 * id, such as __owner_repo or __owner_repo_2.
 */
function stepHasNoId({ GITHUB_ACTION: id, GITHUB_ACTION_REPOSITORY: action }) {
    return id?.replace(/_\d+$/, '') === `__${action?.replace('/', '_') ?? ''}`;
}
function setOutputs(outputs) {
    for (const [name, value] of Object.entries(outputs))
        _actions_core__WEBPACK_IMPORTED_MODULE_3__.setOutput(name, value);
}
/**
 * Turns compiler and vet errors into annotations. The matcher has the same owner as setup-go's,
 * "go", since golangci-lint-action relies on that name. Unlike setup-go's matcher, it requires a
 * line and a column.
 */
function addProblemMatcher({ dir, workspace }, temp) {
    const regexp = String.raw `^\s*(?:vet(?:\.exe)?: )?(\S.*?\.go):(\d+):(\d+): (.*)`;
    const matcher = {
        owner: 'go',
        // The runner resolves relative paths from the directory of this file name.
        ...(dir !== workspace && { fromPath: node_path__WEBPACK_IMPORTED_MODULE_2___default().join(dir, 'go.mod') }),
        pattern: [{ regexp, file: 1, line: 2, column: 3, message: 4 }],
    };
    const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(temp, `go-matcher-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.json`);
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(file, JSON.stringify({ problemMatcher: [matcher] }));
    _actions_core__WEBPACK_IMPORTED_MODULE_3__.info(`::add-matcher::${file.replaceAll('%', '%25')}`);
}


/***/ }),

/***/ 6015:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $1: () => (/* binding */ readJobState),
/* harmony export */   EW: () => (/* binding */ JOB_STATE),
/* harmony export */   Xv: () => (/* binding */ originalEnv)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3659);
// A job can use this action more than once. Each use records what it did in an environment
// variable, so that the next use can select Go as if it were the first, and leave alone the caches
// that are already restored.


/** The environment variable that carries the state, as JSON. */
const JOB_STATE = 'SETUP_GOTOOLCHAIN_JOB';
/** Reads the state. Anything unreadable counts as none. */
function readJobState(env) {
    try {
        const jobState = JSON.parse(env[JOB_STATE] ?? '');
        if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(jobState) && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(jobState.path) && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(jobState.caches)) {
            return jobState;
        }
    }
    catch {
        // The first use in this job.
    }
    return { path: {}, caches: {} };
}
/** The environment without the changes that earlier uses made to PATH and GOTOOLCHAIN. */
function originalEnv(env, jobState) {
    const dirs = (env.PATH ?? '').split((node_path__WEBPACK_IMPORTED_MODULE_0___default().delimiter));
    for (const [dir, wasThere] of Object.entries(jobState.path)) {
        const first = dirs.indexOf(dir);
        if (first >= 0 && (!wasThere || dirs.lastIndexOf(dir) > first))
            dirs.splice(first, 1);
    }
    const { exported, replaced } = jobState.gotoolchain ?? {};
    const others = Object.entries(env).filter(([name]) => name.toUpperCase() !== 'PATH');
    return {
        ...Object.fromEntries(others),
        PATH: dirs.join((node_path__WEBPACK_IMPORTED_MODULE_0___default().delimiter)),
        GOTOOLCHAIN: (env.GOTOOLCHAIN ?? '') === exported ? replaced : env.GOTOOLCHAIN,
    };
}


/***/ }),

/***/ 6532:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  o: () => (/* binding */ createJobLog)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 8 modules
var core = __nccwpck_require__(6058);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
;// CONCATENATED MODULE: ./src/base/log.ts
// The interface through which all other code talks to the user.
/** Escapes control characters, which could move a terminal's cursor or end a log line. */
function printable(text) {
    return text
        .replaceAll('\r\n', '\n')
        .replace(/(?![\t\n])[\p{Cc}\u2028\u2029]/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/**
 * Makes untrusted text safe for a job's log. It adds a space wherever GitHub's runner would see a
 * workflow command ("::error" becomes ": :error"), or a Go problem matcher would see an error
 * ("a.go:1:2: x" becomes "a.go :1:2: x"). `::stop-commands::` would not be enough, since it does
 * not stop problem matchers.
 */
function escapeForRunner(text) {
    return printable(text)
        .replaceAll('##[', '## [')
        .replace(/^([^\S\n]*:):/gm, '$1 :')
        .replace(/\.go(?=:(\d+:\d+:)? )/g, '.go ');
}

// EXTERNAL MODULE: ./src/base/words.ts
var words = __nccwpck_require__(7184);
// EXTERNAL MODULE: ./src/github/summary.ts
var summary = __nccwpck_require__(2935);
;// CONCATENATED MODULE: ./src/github/log.ts
// The job's log.





/** GitHub shows this many annotations of each level for a step. */
const ANNOTATIONS_PER_LEVEL = 10;
/** GitHub cuts an annotation at 4,096 characters. */
const MAX_MESSAGE = 4000;
const MAX_GROUP = 1 << 20;
/** Creates the log for a step. */
function createJobLog(root) {
    const used = { notice: 0, warning: 0, error: 0 };
    return {
        root,
        room: (level) => Math.max(0, ANNOTATIONS_PER_LEVEL - used[level]),
        info: (text) => core.info(escapeForRunner(text)),
        summary: (blocks) => (0,summary/* addToSummary */.Dg)(blocks, ''),
        detail(title, text) {
            core.startGroup(printable(title));
            const cut = text.length > MAX_GROUP ? '\n(cut at 1 MiB)' : '';
            core.info(escapeForRunner(text.slice(0, MAX_GROUP).trimEnd()) + cut);
            core.endGroup();
        },
        note({ level, message, title, file, line, endLine }) {
            used[level]++;
            const place = file !== undefined && (0,files/* within */.ux)(this.root, file)
                ? { file: (0,files/* relative */.V8)(this.root, file), startLine: line, endLine }
                : {};
            // An undefined title would make the toolkit print "::error ::text", which act does not read.
            core[level]((0,words/* clip */.$Q)(printable(message), MAX_MESSAGE), { ...(title && { title }), ...place });
        },
    };
}


/***/ }),

/***/ 5566:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   OA: () => (/* binding */ backticks),
/* harmony export */   mG: () => (/* binding */ inline),
/* harmony export */   wD: () => (/* binding */ markdown)
/* harmony export */ });
// Documents as GitHub Flavored Markdown.
/** A run of backticks that is longer than any in a text. */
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
/** Renders one line of text, escaped. */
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
        // Without ":--", GitHub would center the headings over left-aligned cells.
        row(block.columns.map(() => ':--')),
        ...block.rows.map((cells) => row(cells.map(inline))),
    ].join('\n');
}


/***/ }),

/***/ 1185:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readStep)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6058);
/* harmony import */ var _jobstate_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6015);
// What the runner gives a step when it starts, for main.ts and post.ts.



function readStep() {
    const { env } = process;
    return {
        workspace: env.GITHUB_WORKSPACE || process.cwd(),
        temp: env.RUNNER_TEMP || node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir(),
        secrets: ['token', 'github-token', 'modules-token']
            .map((name) => _actions_core__WEBPACK_IMPORTED_MODULE_1__.getInput(name))
            .filter(Boolean),
        jobState: (0,_jobstate_js__WEBPACK_IMPORTED_MODULE_2__/* .readJobState */ .$1)(env),
    };
}


/***/ }),

/***/ 2935:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dg: () => (/* binding */ addToSummary),
/* harmony export */   Q0: () => (/* binding */ MAX_SUMMARY_BYTES)
/* harmony export */ });
/* unused harmony export addToPostSummary */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6058);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7184);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5566);
// The job summary.





/**
 * Past 1 MiB the runner drops a step's whole summary. This limit leaves a margin, since masking
 * secrets can make the text longer.
 */
const MAX_SUMMARY_BYTES = 1_000_000;
/** The name of the step's state that says whether it wrote a summary. */
const WRITTEN = 'summary';
/** Renders the blocks that fit, and says how many did not and where else to look. */
function fit(blocks, budget, elsewhere) {
    let room = budget - 300;
    const texts = [];
    for (const text of blocks.map((block) => `${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .markdown */ .wD)(block)}\n\n`)) {
        const bytes = Buffer.byteLength(text);
        if (bytes > room)
            continue;
        room -= bytes;
        texts.push(text);
    }
    const cut = blocks.length - texts.length;
    const notice = `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(cut, 'section')} left out to stay under GitHub's 1 MiB. ${elsewhere}\n\n`;
    return texts.join('') + (cut > 0 ? notice : '');
}
/**
 * Adds to the step's summary, leaving `reserve` bytes for what comes later. If blocks have to be
 * left out, the sentence `elsewhere` tells the reader where to find them.
 */
function addToSummary(blocks, elsewhere, reserve = 0) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    if (!file || blocks.length === 0)
        return;
    const budget = MAX_SUMMARY_BYTES - reserve - ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .w6)(file)?.size ?? 0);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(file, fit(blocks, budget, elsewhere));
    _actions_core__WEBPACK_IMPORTED_MODULE_1__.saveState(WRITTEN, true);
}
/**
 * Adds to the post step's summary, unless the main step wrote a summary. In a composite action the
 * runner stores both under one ID, so the post step's summary would replace the main step's.
 */
function addToPostSummary(blocks, elsewhere) {
    if (!core.getState(WRITTEN))
        addToSummary(blocks, elsewhere);
}


/***/ }),

/***/ 5380:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  c: () => (/* binding */ runnerStore)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 8 modules
var lib_core = __nccwpck_require__(6058);
// EXTERNAL MODULE: ./node_modules/@actions/io/lib/io.js
var lib_io = __nccwpck_require__(8701);
// EXTERNAL MODULE: external "crypto"
var external_crypto_ = __nccwpck_require__(6982);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
// EXTERNAL MODULE: ./node_modules/semver/functions/clean.js
var clean = __nccwpck_require__(1799);
// EXTERNAL MODULE: ./node_modules/semver/functions/gt.js
var gt = __nccwpck_require__(8980);
// EXTERNAL MODULE: ./node_modules/semver/functions/satisfies.js
var satisfies = __nccwpck_require__(8011);
// EXTERNAL MODULE: ./node_modules/semver/functions/valid.js
var functions_valid = __nccwpck_require__(8780);
;// CONCATENATED MODULE: ./scripts/small-semver.js
// Stands in for semver's index in the bundles; see "paths" in tsconfig.json. The toolkit calls only
// these functions, and loading the other forty files slows every step's start.






// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
// EXTERNAL MODULE: external "child_process"
var external_child_process_ = __nccwpck_require__(5317);
;// CONCATENATED MODULE: ./node_modules/@actions/tool-cache/lib/manifest.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};





// Internal object for testability (allows mocking in ESM)
const _internal = {
    readLinuxVersionFile() {
        const lsbReleaseFile = '/etc/lsb-release';
        const osReleaseFile = '/etc/os-release';
        let contents = '';
        if (external_fs_.existsSync(lsbReleaseFile)) {
            contents = external_fs_.readFileSync(lsbReleaseFile).toString();
        }
        else if (external_fs_.existsSync(osReleaseFile)) {
            contents = external_fs_.readFileSync(osReleaseFile).toString();
        }
        return contents;
    }
};
function _findMatch(versionSpec, stable, candidates, archFilter) {
    return __awaiter(this, void 0, void 0, function* () {
        const platFilter = os.platform();
        let result;
        let match;
        let file;
        for (const candidate of candidates) {
            const version = candidate.version;
            debug(`check ${version} satisfies ${versionSpec}`);
            if (semver.satisfies(version, versionSpec) &&
                (!stable || candidate.stable === stable)) {
                file = candidate.files.find(item => {
                    debug(`${item.arch}===${archFilter} && ${item.platform}===${platFilter}`);
                    let chk = item.arch === archFilter && item.platform === platFilter;
                    if (chk && item.platform_version) {
                        const osVersion = _getOsVersion();
                        if (osVersion === item.platform_version) {
                            chk = true;
                        }
                        else {
                            chk = semver.satisfies(osVersion, item.platform_version);
                        }
                    }
                    return chk;
                });
                if (file) {
                    debug(`matched ${candidate.version}`);
                    match = candidate;
                    break;
                }
            }
        }
        if (match && file) {
            // clone since we're mutating the file list to be only the file that matches
            result = Object.assign({}, match);
            result.files = [file];
        }
        return result;
    });
}
function _getOsVersion() {
    // TODO: add windows and other linux, arm variants
    // right now filtering on version is only an ubuntu and macos scenario for tools we build for hosted (python)
    const plat = os.platform();
    let version = '';
    if (plat === 'darwin') {
        version = cp.execSync('sw_vers -productVersion').toString();
    }
    else if (plat === 'linux') {
        // lsb_release process not in some containers, readfile
        // Run cat /etc/lsb-release
        // DISTRIB_ID=Ubuntu
        // DISTRIB_RELEASE=18.04
        // DISTRIB_CODENAME=bionic
        // DISTRIB_DESCRIPTION="Ubuntu 18.04.4 LTS"
        const lsbContents = _internal.readLinuxVersionFile();
        if (lsbContents) {
            const lines = lsbContents.split('\n');
            for (const line of lines) {
                const parts = line.split('=');
                if (parts.length === 2 &&
                    (parts[0].trim() === 'VERSION_ID' ||
                        parts[0].trim() === 'DISTRIB_RELEASE')) {
                    version = parts[1].trim().replace(/^"/, '').replace(/"$/, '');
                    break;
                }
            }
        }
    }
    return version;
}
// Alias for backwards compatibility
function _readLinuxVersionFile() {
    return _internal.readLinuxVersionFile();
}
//# sourceMappingURL=manifest.js.map
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(6928);
// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/index.js + 2 modules
var lib = __nccwpck_require__(7061);
// EXTERNAL MODULE: external "stream"
var external_stream_ = __nccwpck_require__(2203);
// EXTERNAL MODULE: external "util"
var external_util_ = __nccwpck_require__(9023);
// EXTERNAL MODULE: external "assert"
var external_assert_ = __nccwpck_require__(2613);
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 3 modules
var lib_exec = __nccwpck_require__(5781);
;// CONCATENATED MODULE: ./node_modules/@actions/tool-cache/lib/retry-helper.js
var retry_helper_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};

/**
 * Internal class for retries
 */
class retry_helper_RetryHelper {
    constructor(maxAttempts, minSeconds, maxSeconds) {
        if (maxAttempts < 1) {
            throw new Error('max attempts should be greater than or equal to 1');
        }
        this.maxAttempts = maxAttempts;
        this.minSeconds = Math.floor(minSeconds);
        this.maxSeconds = Math.floor(maxSeconds);
        if (this.minSeconds > this.maxSeconds) {
            throw new Error('min seconds should be less than or equal to max seconds');
        }
    }
    execute(action, isRetryable) {
        return retry_helper_awaiter(this, void 0, void 0, function* () {
            let attempt = 1;
            while (attempt < this.maxAttempts) {
                // Try
                try {
                    return yield action();
                }
                catch (err) {
                    if (isRetryable && !isRetryable(err)) {
                        throw err;
                    }
                    core.info(err.message);
                }
                // Sleep
                const seconds = this.getSleepAmount();
                core.info(`Waiting ${seconds} seconds before trying again`);
                yield this.sleep(seconds);
                attempt++;
            }
            // Last attempt
            return yield action();
        });
    }
    getSleepAmount() {
        return (Math.floor(Math.random() * (this.maxSeconds - this.minSeconds + 1)) +
            this.minSeconds);
    }
    sleep(seconds) {
        return retry_helper_awaiter(this, void 0, void 0, function* () {
            return new Promise(resolve => setTimeout(resolve, seconds * 1000));
        });
    }
}
//# sourceMappingURL=retry-helper.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/tool-cache/lib/tool-cache.js
var tool_cache_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};














class HTTPError extends Error {
    constructor(httpStatusCode) {
        super(`Unexpected HTTP response: ${httpStatusCode}`);
        this.httpStatusCode = httpStatusCode;
        Object.setPrototypeOf(this, new.target.prototype);
    }
}
const IS_WINDOWS = process.platform === 'win32';
const IS_MAC = process.platform === 'darwin';
const userAgent = 'actions/tool-cache';
/**
 * Download a tool from an url and stream it into a file
 *
 * @param url       url of tool to download
 * @param dest      path to download tool
 * @param auth      authorization header
 * @param headers   other headers
 * @returns         path to downloaded tool
 */
function downloadTool(url, dest, auth, headers) {
    return tool_cache_awaiter(this, void 0, void 0, function* () {
        dest = dest || path.join(_getTempDirectory(), crypto.randomUUID());
        yield io.mkdirP(path.dirname(dest));
        core.debug(`Downloading ${url}`);
        core.debug(`Destination ${dest}`);
        const maxAttempts = 3;
        const minSeconds = _getGlobal('TEST_DOWNLOAD_TOOL_RETRY_MIN_SECONDS', 10);
        const maxSeconds = _getGlobal('TEST_DOWNLOAD_TOOL_RETRY_MAX_SECONDS', 20);
        const retryHelper = new RetryHelper(maxAttempts, minSeconds, maxSeconds);
        return yield retryHelper.execute(() => tool_cache_awaiter(this, void 0, void 0, function* () {
            return yield downloadToolAttempt(url, dest || '', auth, headers);
        }), (err) => {
            if (err instanceof HTTPError && err.httpStatusCode) {
                // Don't retry anything less than 500, except 408 Request Timeout and 429 Too Many Requests
                if (err.httpStatusCode < 500 &&
                    err.httpStatusCode !== 408 &&
                    err.httpStatusCode !== 429) {
                    return false;
                }
            }
            // Otherwise retry
            return true;
        });
    });
}
function downloadToolAttempt(url, dest, auth, headers) {
    return tool_cache_awaiter(this, void 0, void 0, function* () {
        if (fs.existsSync(dest)) {
            throw new Error(`Destination file path ${dest} already exists`);
        }
        // Get the response headers
        const http = new httpm.HttpClient(userAgent, [], {
            allowRetries: false
        });
        if (auth) {
            core.debug('set auth');
            if (headers === undefined) {
                headers = {};
            }
            headers.authorization = auth;
        }
        const response = yield http.get(url, headers);
        if (response.message.statusCode !== 200) {
            const err = new HTTPError(response.message.statusCode);
            core.debug(`Failed to download from "${url}". Code(${response.message.statusCode}) Message(${response.message.statusMessage})`);
            throw err;
        }
        // Download the response body
        const pipeline = util.promisify(stream.pipeline);
        const responseMessageFactory = _getGlobal('TEST_DOWNLOAD_TOOL_RESPONSE_MESSAGE_FACTORY', () => response.message);
        const readStream = responseMessageFactory();
        let succeeded = false;
        try {
            yield pipeline(readStream, fs.createWriteStream(dest));
            core.debug('download complete');
            succeeded = true;
            return dest;
        }
        finally {
            // Error, delete dest before retry
            if (!succeeded) {
                core.debug('download failed');
                try {
                    yield io.rmRF(dest);
                }
                catch (err) {
                    core.debug(`Failed to delete '${dest}'. ${err.message}`);
                }
            }
        }
    });
}
/**
 * Extract a .7z file
 *
 * @param file     path to the .7z file
 * @param dest     destination directory. Optional.
 * @param _7zPath  path to 7zr.exe. Optional, for long path support. Most .7z archives do not have this
 * problem. If your .7z archive contains very long paths, you can pass the path to 7zr.exe which will
 * gracefully handle long paths. By default 7zdec.exe is used because it is a very small program and is
 * bundled with the tool lib. However it does not support long paths. 7zr.exe is the reduced command line
 * interface, it is smaller than the full command line interface, and it does support long paths. At the
 * time of this writing, it is freely available from the LZMA SDK that is available on the 7zip website.
 * Be sure to check the current license agreement. If 7zr.exe is bundled with your action, then the path
 * to 7zr.exe can be pass to this function.
 * @returns        path to the destination directory
 */
function extract7z(file, dest, _7zPath) {
    return tool_cache_awaiter(this, void 0, void 0, function* () {
        ok(IS_WINDOWS, 'extract7z() not supported on current OS');
        ok(file, 'parameter "file" is required');
        dest = yield _createExtractFolder(dest);
        const originalCwd = process.cwd();
        process.chdir(dest);
        if (_7zPath) {
            try {
                const logLevel = core.isDebug() ? '-bb1' : '-bb0';
                const args = [
                    'x', // eXtract files with full paths
                    logLevel, // -bb[0-3] : set output log level
                    '-bd', // disable progress indicator
                    '-sccUTF-8', // set charset for for console input/output
                    file
                ];
                const options = {
                    silent: true
                };
                yield exec(`"${_7zPath}"`, args, options);
            }
            finally {
                process.chdir(originalCwd);
            }
        }
        else {
            const escapedScript = path
                .join(__dirname, '..', 'scripts', 'Invoke-7zdec.ps1')
                .replace(/'/g, "''")
                .replace(/"|\n|\r/g, ''); // double-up single quotes, remove double quotes and newlines
            const escapedFile = file.replace(/'/g, "''").replace(/"|\n|\r/g, '');
            const escapedTarget = dest.replace(/'/g, "''").replace(/"|\n|\r/g, '');
            const command = `& '${escapedScript}' -Source '${escapedFile}' -Target '${escapedTarget}'`;
            const args = [
                '-NoLogo',
                '-Sta',
                '-NoProfile',
                '-NonInteractive',
                '-ExecutionPolicy',
                'Unrestricted',
                '-Command',
                command
            ];
            const options = {
                silent: true
            };
            try {
                const powershellPath = yield io.which('powershell', true);
                yield exec(`"${powershellPath}"`, args, options);
            }
            finally {
                process.chdir(originalCwd);
            }
        }
        return dest;
    });
}
/**
 * Extract a compressed tar archive
 *
 * @param file     path to the tar
 * @param dest     destination directory. Optional.
 * @param flags    flags for the tar command to use for extraction. Defaults to 'xz' (extracting gzipped tars). Optional.
 * @returns        path to the destination directory
 */
function extractTar(file_1, dest_1) {
    return tool_cache_awaiter(this, arguments, void 0, function* (file, dest, flags = 'xz') {
        if (!file) {
            throw new Error("parameter 'file' is required");
        }
        // Create dest
        dest = yield _createExtractFolder(dest);
        // Determine whether GNU tar
        core.debug('Checking tar --version');
        let versionOutput = '';
        yield exec('tar --version', [], {
            ignoreReturnCode: true,
            silent: true,
            listeners: {
                stdout: (data) => (versionOutput += data.toString()),
                stderr: (data) => (versionOutput += data.toString())
            }
        });
        core.debug(versionOutput.trim());
        const isGnuTar = versionOutput.toUpperCase().includes('GNU TAR');
        // Initialize args
        let args;
        if (flags instanceof Array) {
            args = flags;
        }
        else {
            args = [flags];
        }
        if (core.isDebug() && !flags.includes('v')) {
            args.push('-v');
        }
        let destArg = dest;
        let fileArg = file;
        if (IS_WINDOWS && isGnuTar) {
            args.push('--force-local');
            destArg = dest.replace(/\\/g, '/');
            // Technically only the dest needs to have `/` but for aesthetic consistency
            // convert slashes in the file arg too.
            fileArg = file.replace(/\\/g, '/');
        }
        if (isGnuTar) {
            // Suppress warnings when using GNU tar to extract archives created by BSD tar
            args.push('--warning=no-unknown-keyword');
            args.push('--overwrite');
        }
        args.push('-C', destArg, '-f', fileArg);
        yield exec(`tar`, args);
        return dest;
    });
}
/**
 * Extract a xar compatible archive
 *
 * @param file     path to the archive
 * @param dest     destination directory. Optional.
 * @param flags    flags for the xar. Optional.
 * @returns        path to the destination directory
 */
function extractXar(file_1, dest_1) {
    return tool_cache_awaiter(this, arguments, void 0, function* (file, dest, flags = []) {
        ok(IS_MAC, 'extractXar() not supported on current OS');
        ok(file, 'parameter "file" is required');
        dest = yield _createExtractFolder(dest);
        let args;
        if (flags instanceof Array) {
            args = flags;
        }
        else {
            args = [flags];
        }
        args.push('-x', '-C', dest, '-f', file);
        if (core.isDebug()) {
            args.push('-v');
        }
        const xarPath = yield io.which('xar', true);
        yield exec(`"${xarPath}"`, _unique(args));
        return dest;
    });
}
/**
 * Extract a zip
 *
 * @param file     path to the zip
 * @param dest     destination directory. Optional.
 * @returns        path to the destination directory
 */
function extractZip(file, dest) {
    return tool_cache_awaiter(this, void 0, void 0, function* () {
        if (!file) {
            throw new Error("parameter 'file' is required");
        }
        dest = yield _createExtractFolder(dest);
        if (IS_WINDOWS) {
            yield extractZipWin(file, dest);
        }
        else {
            yield extractZipNix(file, dest);
        }
        return dest;
    });
}
function extractZipWin(file, dest) {
    return tool_cache_awaiter(this, void 0, void 0, function* () {
        // build the powershell command
        const escapedFile = file.replace(/'/g, "''").replace(/"|\n|\r/g, ''); // double-up single quotes, remove double quotes and newlines
        const escapedDest = dest.replace(/'/g, "''").replace(/"|\n|\r/g, '');
        const pwshPath = yield io.which('pwsh', false);
        //To match the file overwrite behavior on nix systems, we use the overwrite = true flag for ExtractToDirectory
        //and the -Force flag for Expand-Archive as a fallback
        if (pwshPath) {
            //attempt to use pwsh with ExtractToDirectory, if this fails attempt Expand-Archive
            const pwshCommand = [
                `$ErrorActionPreference = 'Stop' ;`,
                `try { Add-Type -AssemblyName System.IO.Compression.ZipFile } catch { } ;`,
                `try { [System.IO.Compression.ZipFile]::ExtractToDirectory('${escapedFile}', '${escapedDest}', $true) }`,
                `catch { if (($_.Exception.GetType().FullName -eq 'System.Management.Automation.MethodException') -or ($_.Exception.GetType().FullName -eq 'System.Management.Automation.RuntimeException') ){ Expand-Archive -LiteralPath '${escapedFile}' -DestinationPath '${escapedDest}' -Force } else { throw $_ } } ;`
            ].join(' ');
            const args = [
                '-NoLogo',
                '-NoProfile',
                '-NonInteractive',
                '-ExecutionPolicy',
                'Unrestricted',
                '-Command',
                pwshCommand
            ];
            core.debug(`Using pwsh at path: ${pwshPath}`);
            yield exec(`"${pwshPath}"`, args);
        }
        else {
            const powershellCommand = [
                `$ErrorActionPreference = 'Stop' ;`,
                `try { Add-Type -AssemblyName System.IO.Compression.FileSystem } catch { } ;`,
                `if ((Get-Command -Name Expand-Archive -Module Microsoft.PowerShell.Archive -ErrorAction Ignore)) { Expand-Archive -LiteralPath '${escapedFile}' -DestinationPath '${escapedDest}' -Force }`,
                `else {[System.IO.Compression.ZipFile]::ExtractToDirectory('${escapedFile}', '${escapedDest}', $true) }`
            ].join(' ');
            const args = [
                '-NoLogo',
                '-Sta',
                '-NoProfile',
                '-NonInteractive',
                '-ExecutionPolicy',
                'Unrestricted',
                '-Command',
                powershellCommand
            ];
            const powershellPath = yield io.which('powershell', true);
            core.debug(`Using powershell at path: ${powershellPath}`);
            yield exec(`"${powershellPath}"`, args);
        }
    });
}
function extractZipNix(file, dest) {
    return tool_cache_awaiter(this, void 0, void 0, function* () {
        const unzipPath = yield io.which('unzip', true);
        const args = [file];
        if (!core.isDebug()) {
            args.unshift('-q');
        }
        args.unshift('-o'); //overwrite with -o, otherwise a prompt is shown which freezes the run
        yield exec(`"${unzipPath}"`, args, { cwd: dest });
    });
}
/**
 * Caches a directory and installs it into the tool cacheDir
 *
 * @param sourceDir    the directory to cache into tools
 * @param tool          tool name
 * @param version       version of the tool.  semver format
 * @param arch          architecture of the tool.  Optional.  Defaults to machine architecture
 */
function cacheDir(sourceDir, tool, version, arch) {
    return tool_cache_awaiter(this, void 0, void 0, function* () {
        version = semver.clean(version) || version;
        arch = arch || os.arch();
        core.debug(`Caching tool ${tool} ${version} ${arch}`);
        core.debug(`source dir: ${sourceDir}`);
        if (!fs.statSync(sourceDir).isDirectory()) {
            throw new Error('sourceDir is not a directory');
        }
        // Create the tool dir
        const destPath = yield _createToolPath(tool, version, arch);
        // copy each child item. do not move. move can fail on Windows
        // due to anti-virus software having an open handle on a file.
        for (const itemName of fs.readdirSync(sourceDir)) {
            const s = path.join(sourceDir, itemName);
            yield io.cp(s, destPath, { recursive: true });
        }
        // write .complete
        _completeToolPath(tool, version, arch);
        return destPath;
    });
}
/**
 * Caches a downloaded file (GUID) and installs it
 * into the tool cache with a given targetName
 *
 * @param sourceFile    the file to cache into tools.  Typically a result of downloadTool which is a guid.
 * @param targetFile    the name of the file name in the tools directory
 * @param tool          tool name
 * @param version       version of the tool.  semver format
 * @param arch          architecture of the tool.  Optional.  Defaults to machine architecture
 */
function cacheFile(sourceFile, targetFile, tool, version, arch) {
    return tool_cache_awaiter(this, void 0, void 0, function* () {
        version = semver.clean(version) || version;
        arch = arch || os.arch();
        core.debug(`Caching tool ${tool} ${version} ${arch}`);
        core.debug(`source file: ${sourceFile}`);
        if (!fs.statSync(sourceFile).isFile()) {
            throw new Error('sourceFile is not a file');
        }
        // create the tool dir
        const destFolder = yield _createToolPath(tool, version, arch);
        // copy instead of move. move can fail on Windows due to
        // anti-virus software having an open handle on a file.
        const destPath = path.join(destFolder, targetFile);
        core.debug(`destination file ${destPath}`);
        yield io.cp(sourceFile, destPath);
        // write .complete
        _completeToolPath(tool, version, arch);
        return destFolder;
    });
}
/**
 * Finds the path to a tool version in the local installed tool cache
 *
 * @param toolName      name of the tool
 * @param versionSpec   version of the tool
 * @param arch          optional arch.  defaults to arch of computer
 */
function find(toolName, versionSpec, arch) {
    if (!toolName) {
        throw new Error('toolName parameter is required');
    }
    if (!versionSpec) {
        throw new Error('versionSpec parameter is required');
    }
    arch = arch || external_os_.arch();
    // attempt to resolve an explicit version
    if (!isExplicitVersion(versionSpec)) {
        const localVersions = findAllVersions(toolName, arch);
        const match = evaluateVersions(localVersions, versionSpec);
        versionSpec = match;
    }
    // check for the explicit version in the cache
    let toolPath = '';
    if (versionSpec) {
        versionSpec = clean(versionSpec) || '';
        const cachePath = external_path_.join(_getCacheDirectory(), toolName, versionSpec, arch);
        lib_core.debug(`checking cache: ${cachePath}`);
        if (external_fs_.existsSync(cachePath) && external_fs_.existsSync(`${cachePath}.complete`)) {
            lib_core.debug(`Found tool in cache ${toolName} ${versionSpec} ${arch}`);
            toolPath = cachePath;
        }
        else {
            lib_core.debug('not found');
        }
    }
    return toolPath;
}
/**
 * Finds the paths to all versions of a tool that are installed in the local tool cache
 *
 * @param toolName  name of the tool
 * @param arch      optional arch.  defaults to arch of computer
 */
function findAllVersions(toolName, arch) {
    const versions = [];
    arch = arch || external_os_.arch();
    const toolPath = external_path_.join(_getCacheDirectory(), toolName);
    if (external_fs_.existsSync(toolPath)) {
        const children = external_fs_.readdirSync(toolPath);
        for (const child of children) {
            if (isExplicitVersion(child)) {
                const fullPath = external_path_.join(toolPath, child, arch || '');
                if (external_fs_.existsSync(fullPath) && external_fs_.existsSync(`${fullPath}.complete`)) {
                    versions.push(child);
                }
            }
        }
    }
    return versions;
}
function getManifestFromRepo(owner_1, repo_1, auth_1) {
    return tool_cache_awaiter(this, arguments, void 0, function* (owner, repo, auth, branch = 'master') {
        let releases = [];
        const treeUrl = `https://api.github.com/repos/${owner}/${repo}/git/trees/${branch}`;
        const http = new httpm.HttpClient('tool-cache');
        const headers = {};
        if (auth) {
            core.debug('set auth');
            headers.authorization = auth;
        }
        const response = yield http.getJson(treeUrl, headers);
        if (!response.result) {
            return releases;
        }
        let manifestUrl = '';
        for (const item of response.result.tree) {
            if (item.path === 'versions-manifest.json') {
                manifestUrl = item.url;
                break;
            }
        }
        headers['accept'] = 'application/vnd.github.VERSION.raw';
        let versionsRaw = yield (yield http.get(manifestUrl, headers)).readBody();
        if (versionsRaw) {
            // shouldn't be needed but protects against invalid json saved with BOM
            versionsRaw = versionsRaw.replace(/^\uFEFF/, '');
            try {
                releases = JSON.parse(versionsRaw);
            }
            catch (_a) {
                core.debug('Invalid json');
            }
        }
        return releases;
    });
}
function findFromManifest(versionSpec_1, stable_1, manifest_1) {
    return tool_cache_awaiter(this, arguments, void 0, function* (versionSpec, stable, manifest, archFilter = os.arch()) {
        // wrap the internal impl
        const match = yield mm._findMatch(versionSpec, stable, manifest, archFilter);
        return match;
    });
}
function _createExtractFolder(dest) {
    return tool_cache_awaiter(this, void 0, void 0, function* () {
        if (!dest) {
            // create a temp dir
            dest = path.join(_getTempDirectory(), crypto.randomUUID());
        }
        yield io.mkdirP(dest);
        return dest;
    });
}
function _createToolPath(tool, version, arch) {
    return tool_cache_awaiter(this, void 0, void 0, function* () {
        const folderPath = path.join(_getCacheDirectory(), tool, semver.clean(version) || version, arch || '');
        core.debug(`destination ${folderPath}`);
        const markerPath = `${folderPath}.complete`;
        yield io.rmRF(folderPath);
        yield io.rmRF(markerPath);
        yield io.mkdirP(folderPath);
        return folderPath;
    });
}
function _completeToolPath(tool, version, arch) {
    const folderPath = path.join(_getCacheDirectory(), tool, semver.clean(version) || version, arch || '');
    const markerPath = `${folderPath}.complete`;
    fs.writeFileSync(markerPath, '');
    core.debug('finished caching tool');
}
/**
 * Check if version string is explicit
 *
 * @param versionSpec      version string to check
 */
function isExplicitVersion(versionSpec) {
    const c = clean(versionSpec) || '';
    lib_core.debug(`isExplicit: ${c}`);
    const valid = functions_valid(c) != null;
    lib_core.debug(`explicit? ${valid}`);
    return valid;
}
/**
 * Get the highest satisfiying semantic version in `versions` which satisfies `versionSpec`
 *
 * @param versions        array of versions to evaluate
 * @param versionSpec     semantic version spec to satisfy
 */
function evaluateVersions(versions, versionSpec) {
    let version = '';
    lib_core.debug(`evaluating ${versions.length} versions`);
    versions = versions.sort((a, b) => {
        if (gt(a, b)) {
            return 1;
        }
        return -1;
    });
    for (let i = versions.length - 1; i >= 0; i--) {
        const potential = versions[i];
        const satisfied = satisfies(potential, versionSpec);
        if (satisfied) {
            version = potential;
            break;
        }
    }
    if (version) {
        lib_core.debug(`matched: ${version}`);
    }
    else {
        lib_core.debug('match not found');
    }
    return version;
}
/**
 * Gets RUNNER_TOOL_CACHE
 */
function _getCacheDirectory() {
    const cacheDirectory = process.env['RUNNER_TOOL_CACHE'] || '';
    (0,external_assert_.ok)(cacheDirectory, 'Expected RUNNER_TOOL_CACHE to be defined');
    return cacheDirectory;
}
/**
 * Gets RUNNER_TEMP
 */
function _getTempDirectory() {
    const tempDirectory = process.env['RUNNER_TEMP'] || '';
    ok(tempDirectory, 'Expected RUNNER_TEMP to be defined');
    return tempDirectory;
}
/**
 * Gets a global variable
 */
function _getGlobal(key, defaultValue) {
    /* eslint-disable @typescript-eslint/no-explicit-any */
    const value = global[key];
    /* eslint-enable @typescript-eslint/no-explicit-any */
    return value !== undefined ? value : defaultValue;
}
/**
 * Returns an array of unique values.
 * @param values Values to make unique.
 */
function _unique(values) {
    return Array.from(new Set(values));
}
//# sourceMappingURL=tool-cache.js.map
// EXTERNAL MODULE: ./src/install/store.ts
var store = __nccwpck_require__(4802);
// EXTERNAL MODULE: ./src/github/volumes.ts
var volumes = __nccwpck_require__(4812);
;// CONCATENATED MODULE: ./src/github/toolcache.ts
// Where the action finds and stores toolchains on a runner.




const inToolCache = (tool, arch) => findAllVersions(tool, arch).map((version) => find(tool, version, arch));
/** The runner's tool cache, or a directory under `temp` if that is read-only. */
function runnerStore({ env, host }, temp) {
    const root = env.RUNNER_TOOL_CACHE;
    const fallback = external_node_path_default().join(temp, 'gotoolchain-tools');
    if (!root)
        return { finders: [(0,store/* inDirectory */.zX)(fallback)], root: fallback };
    if (!(0,store/* isWritable */.nH)(root))
        return { finders: [inToolCache, (0,store/* inDirectory */.zX)(fallback)], root: fallback };
    // The fast volume's directory is in RUNNER_TEMP, which is emptied after each job. So only a
    // hosted runner may use it, since its tool cache does not outlive the job either.
    const hosted = env.RUNNER_ENVIRONMENT === 'github-hosted';
    const fastRoot = hosted ? (0,volumes/* onFastVolume */.y)(root, 'gotoolchain-tools', temp, host) : undefined;
    return { finders: [inToolCache], root, fastRoot };
}


/***/ }),

/***/ 4812:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ onFastVolume)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
// Hosted Windows runners have a fast volume for RUNNER_TEMP and a slow one for everything else.

/**
 * A faster place for the content of `dir`: the directory `name` under `temp`. Returns undefined
 * unless the host is Windows, and `dir` is on another volume than `temp`.
 */
function onFastVolume(dir, name, temp, host) {
    const volume = (file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().win32.parse(node_path__WEBPACK_IMPORTED_MODULE_0___default().win32.normalize(file)).root.toLowerCase();
    if (host.goos !== 'windows' || volume(dir) === volume(temp))
        return undefined;
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().win32.join(temp, name);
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
/* harmony import */ var _overlay_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6946);
// The go.work and go.mod that the go command would use in a directory.






const isFileUnder = (overlay) => (file) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)((0,_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .contentPath */ .nX)(file, overlay));
/** The go.work that governs `dir`, given the GOWORK setting. */
function findGoWork(dir, gowork, overlay) {
    if (gowork === 'off')
        return undefined;
    if (gowork === '' || gowork === 'auto')
        return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findUp */ .dJ)(dir, 'go.work', isFileUnder(overlay));
    if (!node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(gowork)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`GOWORK is ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(gowork)}. It must be an absolute path, or off.`);
    }
    // GOWORK may name a file that does not exist yet, because a later step runs `go work init`.
    return isFileUnder(overlay)(gowork)
        ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(gowork)), node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(gowork))
        : undefined;
}
/** The go.mod that governs `dir`. Like the go command, this ignores a stray one in /tmp. */
function findGoMod(dir, overlay) {
    const file = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findUp */ .dJ)(dir, 'go.mod', isFileUnder(overlay));
    return file && node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file) !== (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir()) ? file : undefined;
}


/***/ }),

/***/ 7030:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DM: () => (/* binding */ program),
/* harmony export */   aC: () => (/* binding */ runGo),
/* harmony export */   aY: () => (/* binding */ findOnPath),
/* harmony export */   e0: () => (/* binding */ withoutGoSettings),
/* harmony export */   fb: () => (/* binding */ readVersionFile),
/* harmony export */   ls: () => (/* binding */ identify)
/* harmony export */ });
/* unused harmony export parseVersionLine */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6774);
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1524);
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
/**
 * An environment for commands that ask a toolchain about itself, such as `go version`. It clears
 * the job's Go settings, which may be meant for another version of Go and make this one fail.
 */
function withoutGoSettings(env) {
    return { ...env, GOENV: 'off', GOFLAGS: '', GOEXPERIMENT: '', GOOS: '', GOARCH: '' };
}
/**
 * Parses the toolchain in a VERSION file or in the output of `go version`. A suffix that lists
 * experiments, such as "-X:loopvar", is dropped.
 */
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
    // The program is a shim or a wrapper, so run it to find its toolchain. If it fails, treat it as
    // absent. Run it outside the checkout, where a .tool-versions file could make a shim start a
    // committed program.
    const options = {
        cwd: node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file),
        env: { ...withoutGoSettings(env), GOROOT: '', GOTOOLCHAIN: 'local' },
    };
    const ask = (...args) => (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(file, args, options).then(({ status, stdout }) => (status === 0 ? stdout.trim() : ''), () => '');
    const [line, goroot] = await Promise.all([ask('version'), ask('env', 'GOROOT')]);
    const toolchain = parseVersionLine(line);
    return toolchain && node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(goroot) ? { toolchain, goroot } : undefined;
}
/** Runs `go version`, and explains a go command that does not start. */
async function identify(goroot, env, host, wanted) {
    const { stdout, stderr, status } = await runGo(goroot, ['version'], goroot, withoutGoSettings(env)).catch((error) => ({ stdout: '', stderr: (0,_base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error), status: null }));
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

/***/ 4380:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hh: () => (/* binding */ PRUNED),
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
/* harmony import */ var _overlay_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6946);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2054);
// What a go.mod or go.work file says. Directives that we do not need are skipped, known or not,
// since a newer Go may define more.







/** From this go line on, go.mod lists every module that the build needs. */
const PRUNED = (0,_version_js__WEBPACK_IMPORTED_MODULE_6__/* .version */ .rE)('1.17');
/** The version that the go line gives, or that the go command assumes without one. */
function goVersionOf(file) {
    return file.go?.value ?? (0,_version_js__WEBPACK_IMPORTED_MODULE_6__/* .version */ .rE)(file.kind === 'work' ? '1.18' : '1.16');
}
/** Reads and parses a module file. */
function readModuleFile(file, workspace, overlay) {
    const name = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relative */ .V8)(workspace, file);
    const parsed = parseModuleFile((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)((0,_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .contentPath */ .nX)(file, overlay), name), file, name);
    const real = (dirs) => dirs.map((dir) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(dir));
    const spellings = [...parsed.replacements, ...parsed.uses].map((dir) => [(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(dir), dir]);
    return {
        ...parsed,
        uses: real(parsed.uses),
        spellings: new Map(spellings.filter(([dir, spelled]) => dir !== spelled)),
        replacements: real(parsed.replacements),
    };
}
/** Parses a module file, refusing the go and toolchain lines that the go command refuses. */
function parseModuleFile(bytes, file, name) {
    const fail = (line, message) => {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name}:${line}: ${message}`, { file, line });
    };
    const directives = (0,_modsyntax_js__WEBPACK_IMPORTED_MODULE_4__/* .parseDirectives */ .M)(decodeModuleFile(bytes, fail), fail);
    const all = (verb) => directives.filter((d) => d.verb === verb);
    const firstArgs = (verb) => all(verb).map((d) => (0,_modsyntax_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._)(d.args[0] ?? ''));
    const dir = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file);
    const byDirectory = all('replace').filter(({ args }) => args.at(-2) === '=>');
    const go = singleDirective(all('go'), 'go 1.24.0', fail);
    const toolchain = singleDirective(all('toolchain'), 'toolchain go1.24.0', fail);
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
        bytes,
        modulePath: firstArgs('module')[0] ?? '',
        go: go && { ...go, value: parseGoLine(go, fail) },
        toolchain: toolchain && { ...toolchain, value: parseToolchainLine(toolchain, fail) },
        uses: firstArgs('use').map((use) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(dir, use)),
        spellings: new Map(),
        replacements: byDirectory.map(({ args }) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(dir, (0,_modsyntax_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._)(args.at(-1) ?? ''))),
        replaced: byDirectory.map(({ args }) => (0,_modsyntax_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._)(args[0] ?? '')),
        requires: firstArgs('require'),
        ignores: firstArgs('ignore'),
        tools: firstArgs('tool'),
        godebug: new Map(all('godebug').map(({ args, line }) => {
            const [key = '', value = ''] = args.join('').split('=');
            return [key, { value, line }];
        })),
    };
}
function decodeModuleFile(bytes, fail) {
    const encoding = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .detectEncoding */ .X0)(bytes);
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
function singleDirective(found, example, fail) {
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
    const parsed = /^[1-9]\d*\..*\d$/.test(value) ? (0,_version_js__WEBPACK_IMPORTED_MODULE_6__/* .parseVersion */ .ot)(value) : undefined;
    return (parsed ??
        fail(line, `invalid go version ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(value)}. Write it like 1.24.0 or 1.25rc1, unquoted.`));
}
function parseToolchainLine({ value, line }, fail) {
    if (value === 'default')
        return value;
    const remedy = value === 'local'
        ? 'Remove the line; the setting `gotoolchain: local` uses the go on PATH.'
        : 'Write it like go1.24.0, or remove the line.';
    const parsed = /^go1($|\.)/.test(value) ? (0,_version_js__WEBPACK_IMPORTED_MODULE_6__/* .parseToolchain */ .HC)(value) : undefined;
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
/** Longer lines are refused, which also limits the memory that `TOKEN` needs for backtracking. */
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






/** Returns a test for whether a path is in a git submodule below the working directory. */
function inSubmodule({ dir, tree }) {
    return (file) => tree(dir).submodules.some((submodule) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(submodule, file));
}
/**
 * The go.mod and go.work files below the working directory. Files in git submodules are left out,
 * unless there are no others.
 */
function ownModuleFiles(context) {
    const all = context.tree(context.dir).moduleFiles;
    const outside = all.filter((file) => !inSubmodule(context)(file));
    return outside.length > 0 ? outside : all;
}
/**
 * Finds the module that contains the working directory, and all modules below that directory. Paths
 * for which `skips` returns true are left out. By default, those are the paths in git submodules.
 */
function findModules(context, skips = inSubmodule(context)) {
    const { dir, workspace, settings, overlay } = context;
    const tree = context.tree(dir);
    const read = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((file) => (0,_modfile_js__WEBPACK_IMPORTED_MODULE_3__/* .readModuleFile */ .LI)(file, workspace, overlay));
    const workOf = (from) => {
        const file = (0,_find_js__WEBPACK_IMPORTED_MODULE_4__/* .findGoWork */ .p)(from, settings.get('GOWORK'), overlay);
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
    const paths = [
        (0,_find_js__WEBPACK_IMPORTED_MODULE_4__/* .findGoMod */ .I)(dir, overlay) ?? [],
        below.filter((file) => file.endsWith('go.mod')),
    ].flat();
    // A workspace may list a member in a directory that the search skips, such as _tools.
    for (const work of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([(0,_find_js__WEBPACK_IMPORTED_MODULE_4__/* .findGoWork */ .p)(dir, settings.get('GOWORK'), overlay), ...below])) {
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
            const outsideWorkspace = work !== undefined && !work.uses.includes(file.dir);
            const root = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(dir, file.dir) ? file.dir : dir;
            const below = tree.goFiles.get(root) ?? context.tree(root).goFiles.get(root) ?? [];
            const files = below.filter((name) => !skips(name) && !isIgnored(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(name), file));
            const foreignDirs = tree.skippedDirs
                .concat(tree.submodules.filter(skips))
                .filter((other) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(root, other));
            modules.push({
                file,
                work: outsideWorkspace ? undefined : work,
                outsideWorkspace,
                root,
                files,
                foreignDirs,
            });
        });
    }
    return { modules, broken };
}
/**
 * Whether an ignore directive in go.mod covers `dir`. `ignore ./x` names one directory, and
 * `ignore x` names every directory called x, at any depth.
 */
function isIgnored(dir, module) {
    return module.ignores.some((ignore) => ignore.startsWith('./')
        ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(module.dir, ignore), dir)
        : `/${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relative */ .V8)(module.dir, dir)}/`.includes(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join('/', ignore, '/')));
}


/***/ }),

/***/ 6946:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ apparent),
/* harmony export */   Tx: () => (/* binding */ overlayFlag),
/* harmony export */   X2: () => (/* binding */ entriesUnder),
/* harmony export */   i0: () => (/* binding */ OVERLAY_PREFIX),
/* harmony export */   nX: () => (/* binding */ contentPath),
/* harmony export */   p1: () => (/* binding */ standInFor),
/* harmony export */   qI: () => (/* binding */ withApparentPaths)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2497);
// Overlays. The go command's -overlay flag makes it read other content for some files, without any
// change to the checkout. A "stand-in" is the scratch file that has the content for one such path.
// The helpers here let our own code see the same files as the go command.





/** How the name of an overlay's directory starts. */
const OVERLAY_PREFIX = 'gotoolchain-overlay-';
/** The path in an overlay's directory that stands in for another. On Windows, C: becomes C. */
function standInFor(file, dir) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, 'files', file.replace(/^(\w):/, '$1'));
}
/**
 * The path to read for a file's content: its stand-in if it has one, and otherwise the file itself.
 * For a hidden file this is "", at which no file exists.
 */
function contentPath(file, overlay) {
    return overlay?.replace.get(file) ?? file;
}
const STAND_IN = new RegExp(String.raw `[/\\]${OVERLAY_PREFIX}\w+[/\\]files[/\\](.*)`, 's');
/**
 * The inverse of `standInFor`: the path in the checkout for a stand-in. Any other path is returned
 * unchanged.
 *
 * This recognizes the stand-ins of any overlay, not only the current one. `go fix` prints the paths
 * of stand-ins, and caches its output by file content. So a later run may get a cached result that
 * names the stand-ins of an overlay that was deleted long ago.
 */
function apparent(file, paths = (node_path__WEBPACK_IMPORTED_MODULE_1___default())) {
    const [, rest] = STAND_IN.exec(file) ?? [];
    if (rest === undefined)
        return file;
    if (paths.sep === '/')
        return `/${rest}`;
    return /^\w\\/.test(rest) ? rest.replace('\\', ':\\') : `\\\\${rest}`;
}
/**
 * Rewrites the paths of stand-ins to paths in the checkout, in the error output of a go command
 * that ran in `cwd`.
 */
function withApparentPaths(text, { dir }, cwd, repository) {
    const root = standInFor(repository, dir);
    return [node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(cwd, root), root].reduce((result, spelling) => result.replaceAll(spelling, () => repository), text);
}
/** Writes a file for -overlay in `dir`, and returns the flag. */
function overlayFlag(dir, Replace) {
    const text = JSON.stringify({ Replace });
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, `${(0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .hashOf */ .q)(text, 20)}.json`);
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file))
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, text);
    return `-overlay=${file}`;
}
/** Returns a function like `entriesOf` that lists a directory as the overlay shows it. */
function entriesUnder(overlay) {
    const byDir = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(overlay?.replace ?? [], ([file]) => node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file));
    return (dir) => {
        const replaced = byDir.get(dir);
        if (!replaced)
            return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(dir);
        const shown = replaced.flatMap(([file, standIn]) => standIn ? { name: node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file), isDirectory: () => false } : []);
        const kept = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(dir).filter(({ name }) => !overlay?.replace.has(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, name)));
        return [...kept, ...shown];
    };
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

/***/ 3287:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  WW: () => (/* binding */ DEFAULT_RELEASE),
  BU: () => (/* binding */ FAMILIES),
  Ug: () => (/* binding */ OLDEST_FOR_FIX),
  Ap: () => (/* binding */ familyOf)
});

// UNUSED EXPORTS: isNewerThanTable

;// CONCATENATED MODULE: ./src/go/releases.json
const releases_namespaceObject = /*#__PURE__*/JSON.parse('{"Ay":"1.26","i4":"1.26","TJ":[{"pinned":"go1.26.8","images":["bookworm","trixie","alpine3.23","alpine3.24","nanoserver-ltsc2022","nanoserver-ltsc2025","windowsservercore-ltsc2022","windowsservercore-ltsc2025"],"golangciLint":"2.9.0","xtools":"v0.54.0","added":[],"renamed":[],"withdrawn":[]},{"pinned":"go1.27.3","images":["bookworm","trixie","alpine3.23","alpine3.24","nanoserver-ltsc2022","nanoserver-ltsc2025","windowsservercore-ltsc2022","windowsservercore-ltsc2025"],"golangciLint":"2.13.0","xtools":"v0.54.0","added":["atomictypes","embedlit","errorsastype","slicesbackward","unsafefuncs"],"renamed":[{"from":"waitgroup","to":"waitgroupgo"}],"withdrawn":["fmtappendf","omitzero"]}]}');
// EXTERNAL MODULE: ./src/go/version.ts
var version = __nccwpck_require__(2054);
;// CONCATENATED MODULE: ./src/go/releases.ts
// The releases of Go that this version of the action knows, called the "pinned releases". The table
// is fixed, so no result that uses it depends on the date. It is JSON so that tests, benchmarks and
// scripts can read it too.


/** Oldest first. */
const FAMILIES = releases_namespaceObject.TJ.map((row) => ({
    ...row,
    pinned: (0,version/* release */._r)((0,version/* version */.rE)(row.pinned.replace('go', ''))),
}));
/** The row for a version, if the table has one. */
function familyOf(v) {
    return FAMILIES.find(({ pinned }) => (0,version/* sameLanguage */.zf)(pinned.version, v));
}
/** Whether a version is of a later family than any that we know. */
function isNewerThanTable(v) {
    return !familyOf(v) && FAMILIES.every(({ pinned }) => older(pinned.version, v));
}
function pinnedFor(language) {
    const family = familyOf((0,version/* version */.rE)(language));
    if (!family)
        throw new Error(`releases.json has no row for Go ${language}`);
    return family.pinned;
}
/** The toolchain for a module whose lines select none, as with `go 1.19` and no toolchain line. */
const DEFAULT_RELEASE = pinnedFor(releases_namespaceObject.Ay);
/**
 * The toolchain that runs the gate for modules on an older Go. In earlier families, `go fix` has no
 * analyzers.
 */
const OLDEST_FOR_FIX = pinnedFor(releases_namespaceObject.i4);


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
/**
 * Whether this is a language version and not a release. 1.24 is, since its first release is 1.24.0.
 * 1.20 is not, since before 1.21 the first release had no ".0".
 */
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
/**
 * The toolchain under its published name: go1.24 gives go1.24.0, and go1.20.0 gives go1.20. A
 * custom name, such as go1.24-corp, is returned unchanged.
 */
function published(toolchain) {
    return suffixOf(toolchain) ? toolchain : release(toolchain.version);
}
/** The newest of some toolchains. If several have that version, the first in the list. */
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

/***/ 4748:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ finishSetup)
/* harmony export */ });
// The steps that follow the toolchain's install. The code of each is loaded only if it is needed.
/** Downloads the modules and installs the tools, if the options ask for them. */
async function finishSetup(options, setup, cache) {
    if (options.downloadModules) {
        const { downloadModules } = await Promise.all(/* import() */[__nccwpck_require__.e(606), __nccwpck_require__.e(976), __nccwpck_require__.e(990)]).then(__nccwpck_require__.bind(__nccwpck_require__, 990));
        await downloadModules(setup);
    }
    if (options.tools.length > 0) {
        const { installTools } = await Promise.all(/* import() */[__nccwpck_require__.e(606), __nccwpck_require__.e(976), __nccwpck_require__.e(189)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4189));
        await installTools(options.tools, setup, cache);
    }
}


/***/ }),

/***/ 2275:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  $: () => (/* binding */ createInstaller)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __nccwpck_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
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
 * Go's name in the tool cache: "go", or "go-mirror-HASH" for a mirror. A mirror may serve other
 * builds under the same versions, so it needs a name of its own. That name also differs from the
 * one that setup-go uses for the mirror, since setup-go does not verify its copies.
 */
function toolCacheName(mirror) {
    if (!mirror)
        return 'go';
    return `go-mirror-${(0,hash/* hashOf */.q)(mirror.url.origin + mirror.url.pathname.replace(/\/+$/, ''), 12)}`;
}

// EXTERNAL MODULE: ./src/base/process.ts
var process = __nccwpck_require__(1524);
// EXTERNAL MODULE: ./src/go/settings.ts
var go_settings = __nccwpck_require__(2465);
// EXTERNAL MODULE: ./src/install/module.ts
var install_module = __nccwpck_require__(3839);
;// CONCATENATED MODULE: ./src/install/present.ts
// Finds the toolchains that are on this machine: in the tool cache, on PATH or in GOMODCACHE.









const at = (where) => (go) => ({ ...go, where });
const onPath = at('on PATH');
/** The toolchains on this machine, in order of preference. */
function listPresent({ context, store, platform, mirror }) {
    const { local, host, env, settings, dir } = context;
    const cached = store.finders
        .flatMap((find) => find(toolCacheName(mirror), (0,go_platform/* toolCacheArch */.Tm)(platform)))
        .flatMap((goroot) => {
        const toolchain = (0,version/* fromSemver */.pe)(external_node_path_default().basename(external_node_path_default().dirname(goroot)));
        return toolchain && (0,files/* isFile */.fo)((0,go_goroot/* program */.DM)(goroot)) ? { toolchain, goroot } : [];
    })
        .map(at('in the tool cache'));
    if (mirror)
        return cached;
    // Skip toolchains in the checkout. If GOPATH is there, a pull request could add a fake toolchain
    // to the module cache.
    const modules = (0,install_module/* inModuleCache */.sP)((0,go_settings/* goDirs */.NF)(settings, env, host).gomodcache, platform).filter(({ goroot }) => !(0,process/* inCheckout */.YU)(env, dir)(goroot));
    return [
        ...cached,
        ...(local && platform.goarch === host.goarch ? [onPath(local)] : []),
        ...modules.map(at('in the module cache')),
    ];
}
/** Finds one toolchain on this machine. With `pathOnly`, it looks only on PATH. */
async function findPresent(search, { toolchain, local: chosen }, pathOnly) {
    if (chosen)
        return onPath(chosen);
    const { local, host, env } = search.context;
    const candidates = pathOnly ? [local && onPath(local)] : listPresent(search);
    const known = candidates.find((go) => go?.toolchain.name === toolchain.name);
    if (known || (search.mirror && !pathOnly) || search.platform.goarch !== host.goarch)
        return known;
    // Like the go command, look on PATH for a program such as go1.24.3, which golang.org/dl installs.
    const named = await (0,go_goroot/* findOnPath */.aY)(toolchain.name, env, host);
    return named && onPath(named);
}

// EXTERNAL MODULE: ./src/install/store.ts
var install_store = __nccwpck_require__(4802);
;// CONCATENATED MODULE: ./src/install/installer.ts
// Installs a toolchain. The files of this folder work together in this order:
//
// 1. present.ts looks for the toolchain on this machine. If it is there, nothing is downloaded.
// 2. sources/remote.ts gets its archive from the Actions cache, or else from a source: a module
//    proxy, go.dev/dl or a mirror.
// 3. archive/ unpacks and hashes the archive as it arrives. The source then checks the hash, for a
//    module with the checksum database (sumdb/).
// 4. store.ts moves the verified files into the tool cache.
//
// Once the job has its Go, finish.ts downloads modules and installs tools (tools/).











/** Creates the installer for a run. */
function createInstaller(options, context, store, archiveCache) {
    const { host, env, log } = context;
    const platform = (0,go_platform/* withArchitecture */.mD)(host, options.architecture);
    const mirror = parseMirror(options, env);
    const search = { context, store, platform, mirror };
    const tool = toolCacheName(mirror);
    const archives = mirror ? undefined : archiveCache;
    const remote = (0,collections/* once */.Oo)(async () => (await __nccwpck_require__.e(/* import() */ 577).then(__nccwpck_require__.bind(__nccwpck_require__, 6577))).openRemote(context, platform, mirror));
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
                (0,files/* discard */.vf)(saved);
            }
        }
        const slot = archive?.reserve();
        const result = await sources.download({ ...request, keepDir: slot?.dir });
        if (result.kept)
            slot?.commit();
        return result;
    }
    async function download({ toolchain, spelling }) {
        if (!/^[\w.+-]{1,100}$/.test(toolchain.name)) {
            throw new base_error/* UserError */.yo(`${(0,words/* quote */.hD)(toolchain.name)} is not on PATH, and cannot be downloaded under that name.`);
        }
        const start = performance.now();
        const dir = (0,install_store/* stagingPath */.Vu)(store, tool);
        try {
            const { from, bytes, verified } = await fetch({ toolchain, spelling, dir, log });
            const actual = toolchainIn(dir, toolchain, from);
            const goroot = external_node_path_default().join(store.root, tool, version/* toSemver */.Ud(actual), (0,go_platform/* toolCacheArch */.Tm)(platform));
            await (0,install_store/* publish */.mk)(dir, goroot);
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
        toolCacheName: tool,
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
/**
 * Whether a toolchain is the wanted version. If that names only a family, such as go1.24, any
 * release of the family will do.
 */
function provides({ version: actual }, { version: wanted }) {
    const onlyFamily = wanted.text === version/* language */.BH(wanted).text;
    return onlyFamily ? version/* sameLanguage */.zf(actual, wanted) : version/* compare */.UD(actual, wanted) === 0;
}
/**
 * Checks that the unpacked archive in `dir` holds the wanted toolchain, and returns the toolchain
 * under whose name it goes into the tool cache.
 */
function toolchainIn(dir, wanted, from) {
    const declared = (0,go_goroot/* readVersionFile */.fb)(dir) ?? wanted;
    if (!(0,files/* isFile */.fo)((0,go_goroot/* program */.DM)(dir)) || !provides(declared, wanted)) {
        const holds = (0,files/* isFile */.fo)((0,go_goroot/* program */.DM)(dir)) ? declared.name : 'no go command';
        throw new base_error/* UserError */.yo(`The archive of ${wanted.name} from ${from} holds ${holds}. Replace it.`);
    }
    return version/* suffixOf */.jT(wanted) ? wanted : version/* release */._r(declared.version);
}


/***/ }),

/***/ 3839:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   bX: () => (/* binding */ toolchainOf),
/* harmony export */   cM: () => (/* binding */ escapeModule),
/* harmony export */   jM: () => (/* binding */ moduleVersion),
/* harmony export */   sP: () => (/* binding */ inModuleCache),
/* harmony export */   xc: () => (/* binding */ TOOLCHAIN_MODULE)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6774);
/* harmony import */ var _go_goroot_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7030);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2054);
// Go publishes each toolchain as a version of one module. This file converts between toolchains and
// those versions, and finds the toolchains in the module cache.




/** The module under which Go publishes toolchains. */
const TOOLCHAIN_MODULE = 'golang.org/toolchain';
/** Escapes capitals as Go does in URLs and file names, where case may be ignored: "A" is "!a". */
function escapeModule(text) {
    return text.replace(/[A-Z]/g, (capital) => `!${capital.toLowerCase()}`);
}
/** A toolchain's module version, such as "v0.0.1-go1.24.3.linux-amd64". */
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

/***/ 4802:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Vu: () => (/* binding */ stagingPath),
/* harmony export */   mk: () => (/* binding */ publish),
/* harmony export */   nH: () => (/* binding */ isWritable),
/* harmony export */   zX: () => (/* binding */ inDirectory)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__nccwpck_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6774);
/* harmony import */ var _go_goroot_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(7030);
// Where toolchains are kept. The layout is the tool cache's: TOOL/VERSION/ARCH is a GOROOT, and
// is used only once there is an empty file ARCH.complete beside it.







const STAGING = '.staging-';
/** A staging directory older than this was left by a killed step. A newer one may be in use. */
const ABANDONED_MS = 60 * 60 * 1000;
function isComplete(goroot) {
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_5__/* .isFile */ .fo)(`${goroot}.complete`) && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_5__/* .isFile */ .fo)((0,_go_goroot_js__WEBPACK_IMPORTED_MODULE_6__/* .program */ .DM)(goroot));
}
/** Finds toolchains in a directory with this layout. */
function inDirectory(root) {
    return (tool, arch) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_5__/* .entriesOf */ .Mc)(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(root, tool))
        .map(({ name }) => node_path__WEBPACK_IMPORTED_MODULE_2___default().join(root, tool, name, arch))
        .filter(isComplete);
}
/** A unique path in `dir`. If this run is killed, `stagingPath` in a later run cleans it up. */
function temporaryIn(dir) {
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().join(dir, STAGING + (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)());
}
/**
 * Whether toolchains can be added under `root`, which is created if needed. This tries a real
 * write, since `fs.access` ignores Windows' access control lists.
 */
function isWritable(root) {
    try {
        for (const probe of [root, node_path__WEBPACK_IMPORTED_MODULE_2___default().join(root, 'go')].map(temporaryIn)) {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(probe, { recursive: true });
            (0,_base_files_js__WEBPACK_IMPORTED_MODULE_5__/* .discard */ .vf)(probe);
        }
        return true;
    }
    catch {
        return false;
    }
}
/** Whether `dir` can hold a junction, a Windows link. Only a local NTFS or ReFS volume can. */
function canLink(target, dir, link) {
    const probe = temporaryIn(dir);
    try {
        for (const each of [target, dir])
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(each, { recursive: true });
        link(target, probe, 'junction');
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().unlinkSync(probe);
        return true;
    }
    catch {
        return false;
    }
}
/** A path to unpack at. It is on the volume where the files will stay, so a rename moves them. */
function stagingPath({ root, fastRoot }, tool, link = (node_fs__WEBPACK_IMPORTED_MODULE_1___default().symlinkSync)) {
    const useFast = fastRoot !== undefined && canLink(fastRoot, node_path__WEBPACK_IMPORTED_MODULE_2___default().join(root, tool), link);
    const parent = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(useFast ? fastRoot : root, tool);
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(parent, { recursive: true });
    for (const { name } of (0,_base_files_js__WEBPACK_IMPORTED_MODULE_5__/* .entriesOf */ .Mc)(parent)) {
        const old = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(parent, name);
        const age = Date.now() - ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_5__/* .stat */ .w6)(old)?.mtimeMs ?? Date.now());
        if (name.startsWith(STAGING) && age > ABANDONED_MS)
            (0,_base_files_js__WEBPACK_IMPORTED_MODULE_5__/* .discard */ .vf)(old);
    }
    return temporaryIn(parent);
}
/** Moves a verified toolchain to `goroot`, unless another job on this machine has just done so. */
async function publish(staged, goroot) {
    const toolDir = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(goroot));
    const marker = `${goroot}.complete`;
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(goroot), { recursive: true });
    let source = staged;
    if (node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(staged) !== toolDir) {
        // The files stay on the fast volume, and `goroot` becomes a link to them.
        const files = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(staged), (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)());
        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_5__/* .rename */ .$w)(staged, files);
        source = temporaryIn(toolDir);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().symlinkSync(files, source, 'junction');
    }
    for (let waits = 0; !isComplete(goroot);) {
        try {
            if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().lstatSync(goroot, { throwIfNoEntry: false })) {
                (0,_base_files_js__WEBPACK_IMPORTED_MODULE_5__/* .rename */ .$w)(source, goroot);
                node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(marker, '');
                return;
            }
            // `goroot` exists, but is not complete. Another job writes the marker right after its rename,
            // so wait a second. If no marker appears, that job was killed, and its directory is replaced.
            if (++waits <= 10) {
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)(100);
                continue;
            }
            waits = 0;
            const leftover = temporaryIn(toolDir);
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(marker, { force: true });
            (0,_base_files_js__WEBPACK_IMPORTED_MODULE_5__/* .rename */ .$w)(goroot, leftover);
            (0,_base_files_js__WEBPACK_IMPORTED_MODULE_5__/* .discard */ .vf)(leftover);
        }
        catch (error) {
            const lostRace = /^(ENOTEMPTY|EEXIST|ENOENT|EPERM)$/.test((0,_base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error)) && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_5__/* .stat */ .w6)(source);
            if (!lostRace || ++waits > 10)
                throw error;
        }
    }
    (0,_base_files_js__WEBPACK_IMPORTED_MODULE_5__/* .discard */ .vf)(source);
}


/***/ }),

/***/ 1730:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6058);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9039);
/* harmony import */ var _base_exit_js__WEBPACK_IMPORTED_MODULE_15__ = __nccwpck_require__(8369);
/* harmony import */ var _cache_setup_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4919);
/* harmony import */ var _config_context_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6460);
/* harmony import */ var _config_options_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6856);
/* harmony import */ var _config_outputs_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(416);
/* harmony import */ var _github_environment_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(790);
/* harmony import */ var _github_jobstate_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(6015);
/* harmony import */ var _github_log_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(6532);
/* harmony import */ var _github_step_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(1185);
/* harmony import */ var _github_toolcache_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(5380);
/* harmony import */ var _go_settings_js__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(2465);
/* harmony import */ var _install_installer_js__WEBPACK_IMPORTED_MODULE_12__ = __nccwpck_require__(2275);
/* harmony import */ var _install_finish_js__WEBPACK_IMPORTED_MODULE_14__ = __nccwpck_require__(4748);
/* harmony import */ var _select_select_js__WEBPACK_IMPORTED_MODULE_13__ = __nccwpck_require__(645);
// The action's main step. `run` lists what it does, in order. Optional features are loaded with
// import(), so that a run without them starts quickly.
















const step = (0,_github_step_js__WEBPACK_IMPORTED_MODULE_9__/* .readStep */ .j)();
const log = (0,_github_log_js__WEBPACK_IMPORTED_MODULE_8__/* .createJobLog */ .o)(step.workspace);
/** Returns whether the step passes. */
async function run() {
    const options = readInputs();
    const { context, caches } = await (0,_cache_setup_js__WEBPACK_IMPORTED_MODULE_2__/* .setUpCaches */ .z)(options, await readContext(options), step);
    const store = (0,_github_toolcache_js__WEBPACK_IMPORTED_MODULE_10__/* .runnerStore */ .c)(context, step.temp);
    const installer = (0,_install_installer_js__WEBPACK_IMPORTED_MODULE_12__/* .createInstaller */ .$)(options.source, context, store, caches.archives);
    // The upgrade comes before anything reads go.mod, so the rest sees the new go and toolchain
    // lines.
    const afterFixes = options.upgrade
        ? await runUpgrade({ options, context, installer })
        : undefined;
    const selection = await (0,_select_select_js__WEBPACK_IMPORTED_MODULE_13__/* .select */ .L)(options.select, context, installer);
    const setup = { options, context, installer, selection };
    try {
        const go = await installGo(setup, caches);
        // Searching for modules is slow in a large repository. Skip it if the step has no id, since
        // then nothing can read its outputs.
        if (!(0,_github_environment_js__WEBPACK_IMPORTED_MODULE_6__/* .stepHasNoId */ .nW)(process.env))
            (0,_github_environment_js__WEBPACK_IMPORTED_MODULE_6__/* .setOutputs */ .n0)((0,_config_outputs_js__WEBPACK_IMPORTED_MODULE_5__/* .moduleOutputs */ .Bs)(context));
        const { pathOnly } = selection;
        await (0,_install_finish_js__WEBPACK_IMPORTED_MODULE_14__/* .finishSetup */ .L)(options, { context, installer, go, pathOnly }, caches.tools);
        if (options.problemMatcher)
            (0,_github_environment_js__WEBPACK_IMPORTED_MODULE_6__/* .addProblemMatcher */ .be)(context, step.temp);
        if (options.cache.tests)
            await setFileTimes(context);
        const passes = options.fix.check === 'off' || (await gateStep(setup, afterFixes));
        if (options.report)
            await writeReport(setup);
        return passes;
    }
    finally {
        caches.savePlan();
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.exportVariable(_github_jobstate_js__WEBPACK_IMPORTED_MODULE_7__/* .JOB_STATE */ .EW, step.jobState);
    }
}
function readInputs() {
    const options = (0,_config_options_js__WEBPACK_IMPORTED_MODULE_4__/* .parseOptions */ .A)(_actions_core__WEBPACK_IMPORTED_MODULE_0__.getInput);
    if (options.unusedInputs.length > 0) {
        const message = `The gate is off, which leaves ${options.unusedInputs.join(', ')} unused. Set fix-check to warn or fail, or to off if that is meant.`;
        log.note({ level: 'warning', message });
    }
    return options;
}
async function readContext({ workingDirectory: dir, modulesToken }) {
    const env = (0,_github_jobstate_js__WEBPACK_IMPORTED_MODULE_7__/* .originalEnv */ .Xv)(process.env, step.jobState);
    const context = await (0,_config_context_js__WEBPACK_IMPORTED_MODULE_3__/* .createContext */ .q6)({ ...step, dir, env, frontend: 'action', log });
    log.root = context.repository;
    if (!modulesToken)
        return context;
    // Tell the post step now that the caches may hold private code. This step could fail later, after
    // it has downloaded some private modules.
    step.jobState.privateCode = true;
    _actions_core__WEBPACK_IMPORTED_MODULE_0__.exportVariable(_github_jobstate_js__WEBPACK_IMPORTED_MODULE_7__/* .JOB_STATE */ .EW, step.jobState);
    const { loginFor } = await __nccwpck_require__.e(/* import() */ 421).then(__nccwpck_require__.bind(__nccwpck_require__, 9421));
    return { ...context, login: await loginFor(modulesToken, context) };
}
async function runUpgrade({ options, context, installer }) {
    const { upgradeStep } = await Promise.all(/* import() */[__nccwpck_require__.e(606), __nccwpck_require__.e(815), __nccwpck_require__.e(292), __nccwpck_require__.e(125), __nccwpck_require__.e(6), __nccwpck_require__.e(976), __nccwpck_require__.e(338), __nccwpck_require__.e(341), __nccwpck_require__.e(769), __nccwpck_require__.e(26), __nccwpck_require__.e(50)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1050));
    return upgradeStep(options, context, installer, step.temp);
}
/** Installs the toolchain while the caches are restored, and sets it up for later steps. */
async function installGo({ context, installer, selection }, caches) {
    const dirs = (0,_go_settings_js__WEBPACK_IMPORTED_MODULE_11__/* .goDirs */ .NF)(context.settings, context.env, context.host);
    const restoring = caches.restore(selection, installer);
    const go = await installer.install(selection).finally(() => restoring);
    (0,_github_environment_js__WEBPACK_IMPORTED_MODULE_6__/* .exportToolchain */ .Us)(go, selection, dirs.gobin, context, step.jobState);
    (0,_github_environment_js__WEBPACK_IMPORTED_MODULE_6__/* .setOutputs */ .n0)({
        ...(0,_config_outputs_js__WEBPACK_IMPORTED_MODULE_5__/* .selectionOutputs */ .hS)(go.toolchain, selection),
        ...(0,_config_outputs_js__WEBPACK_IMPORTED_MODULE_5__/* .pathOutputs */ .ak)(go.goroot, dirs),
        'cache-hit': await restoring,
    });
    return go;
}
async function setFileTimes(context) {
    const { stampCheckout } = await __nccwpck_require__.e(/* import() */ 986).then(__nccwpck_require__.bind(__nccwpck_require__, 6986));
    await stampCheckout(context, step.temp);
}
/** Runs the `go fix` gate, and returns whether it passes. */
async function gateStep({ options, ...setup }, afterFixes) {
    const { fixStep } = await Promise.all(/* import() */[__nccwpck_require__.e(606), __nccwpck_require__.e(125), __nccwpck_require__.e(6), __nccwpck_require__.e(976), __nccwpck_require__.e(338), __nccwpck_require__.e(26), __nccwpck_require__.e(191)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5191));
    const { jobState, temp } = step;
    const wasPartial = jobState.partial;
    // If the gate throws, `partial` stays true, so the post step keeps unused build results.
    jobState.partial = true;
    const { passes, partial, applied } = await fixStep({ ...setup, options: options.fix }, log, {
        temp,
        token: options.githubToken,
        report: options.report,
    });
    jobState.partial = wasPartial || partial;
    await afterFixes?.(applied);
    // The fixes may have changed files, which then need new times.
    if (options.cache.tests && options.fix.write !== 'false')
        await setFileTimes(setup.context);
    return passes;
}
async function writeReport({ options, ...setup }) {
    const { reportStep } = await Promise.all(/* import() */[__nccwpck_require__.e(606), __nccwpck_require__.e(125), __nccwpck_require__.e(976), __nccwpck_require__.e(338), __nccwpck_require__.e(341), __nccwpck_require__.e(176)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4176));
    await reportStep({ ...setup, options: options.fix }, options.githubToken);
}
// The step fails unless `run` ends and says that it passes.
process.exitCode = 1;
try {
    if (await run())
        process.exitCode = 0;
}
catch (error) {
    log.note((0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .noteOf */ .kH)(error));
}
(0,_base_exit_js__WEBPACK_IMPORTED_MODULE_15__/* .exitWhenFlushed */ .K)();

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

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




/**
 * Decides which toolchain to ask for. The first of these that is present decides: go-version or a
 * version file, a GOTOOLCHAIN setting other than plain `auto`, and the module file's lines.
 */
function decide(facts) {
    const { version, project } = facts;
    if (project.fault && !version)
        throw project.fault;
    const decision = version ? byVersion(version, facts) : bySetting(facts);
    return { ...decision, notes: [...project.warnings, ...decision.notes] };
}
function fromChoice({ toolchain, floor, reason, notes }) {
    return { want: { kind: floor ? 'floor' : 'exact', toolchain }, reason, byLines: true, notes };
}
/** Decides by the module file's go and toolchain lines. */
function byLines(file, { disagreement }) {
    const decision = fromChoice((0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleToolchain */ .my)(file));
    return disagreement ? { ...decision, notes: [disagreement, ...decision.notes] } : decision;
}
/** Decides by the go line alone, as for `go-version: minimum`. The toolchain line is ignored. */
function byGoLine(file, because) {
    const go = (0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_1__/* .goVersionOf */ .aS)(file);
    const says = file.go
        ? (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .lineSays */ .JT)(file, file.go.line, `go ${go.text}`)
        : `${file.name} has no go line, which means ${go.text}`;
    const want = { kind: 'floor', toolchain: (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .release */ ._r)(go) };
    return { want, reason: `${because}, and ${says}`, notes: [] };
}
/** Chooses the go on PATH, or throws if there is none. */
function byPath(local, because) {
    if (local)
        return { want: { kind: 'local', go: local }, reason: because, notes: [] };
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${because}, but PATH has no working go. Install one first, or use \`gotoolchain: auto\` without a version.`);
}
/** Decides when go-version or a version file asks for something. */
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
/** Decides when no version is asked for: by GOTOOLCHAIN if it has a `start`, else by the module. */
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
    // As in setup-go: with `go-version-file: go.mod`, `local` only means to ignore the toolchain line.
    if (isLocal && named && file) {
        return noticeIfNotModuleToolchain(byGoLine(file, `${label} is set`), file, label);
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
    return isLocal && file ? noticeIfNotModuleToolchain(atStart, file, label) : atStart;
}
/** Whether a go command of this version accepts the file's go line. */
function builds(toolchain, file) {
    return !file.go || !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(toolchain, file.go.value);
}
/** Warnings for the module files whose go line the selected toolchain does not meet. */
function tooOldWarnings(toolchain, facts) {
    const { version, setting, project } = facts;
    const isTooOld = (file) => !builds(toolchain.version, file) &&
        // A version such as "1.25" is left for a mirror to resolve. The mirror serves its latest patch,
        // which is not known yet and may well be new enough.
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
/**
 * Adds a notice if GOTOOLCHAIN=local gives another toolchain than the module's. Docker's golang
 * images and setup-go both set that variable, often without the user knowing.
 */
function noticeIfNotModuleToolchain(decision, file, label) {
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
/* harmony import */ var _go_releases_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3287);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2054);
// What a module file's go and toolchain lines select. See go.dev/doc/toolchain.





/**
 * A go command line that runs in a module file's directory when it is typed at the root of the
 * GitHub workspace, such as `go -C api get toolchain@go1.24.3`.
 */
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
/** Cites a line of a module file as the reason for a choice: go.mod:3 says "go 1.24.0". */
function lineSays(file, line, text) {
    return `${file.name}:${line} says "${text}"`;
}
/** The module's toolchain, whatever is installed: what its lines select, or else the default. */
function moduleToolchain(file) {
    const notes = [];
    const note = (level, line, message, more = {}) => notes.push({ level, file: file.path, line, message: `${file.name}: ${message}`, ...more });
    const { go } = file;
    if (file.toolchain) {
        const { value, line } = file.toolchain;
        if (value === 'default' || (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(value.version, _go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .GO_1_21 */ .Ni)) {
            const name = value === 'default' ? value : value.name;
            note('warning', line, `"toolchain ${name}" selects nothing, and go mod tidy removes it.`);
        }
        else if (go && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(value.version, go.value)) {
            const lines = `"toolchain ${value.name}" is older than "go ${go.value.text}"`;
            note('warning', line, `${lines}, so the go line decides. Raise or remove the line.`);
        }
        else {
            const toolchain = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .published */ .H3)(value);
            if ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .isLanguage */ .lX)(value.version) && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .suffixOf */ .jT)(value)) {
                const fault = `${value.name} is not a release, so an older go command cannot download it`;
                note('warning', line, `${fault}. Write "toolchain ${toolchain.name}" or a later patch.`);
            }
            const reason = lineSays(file, line, `toolchain ${value.name}`);
            return { toolchain, reason, floor: false, notes };
        }
    }
    if (!go || (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(go.value, _go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .GO_1_21 */ .Ni)) {
        const toolchain = _go_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_RELEASE */ .WW;
        const says = go ? `"go ${go.value.text}" only sets the language` : 'there is no go line';
        const used = `this action's default, Go ${(0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .language */ .BH)(toolchain.version).text}, is used`;
        const oldest = go
            ? `To test with Go ${go.value.text} itself, set \`go-version: minimum\`. `
            : '';
        const pin = `To choose a toolchain, run: ${pinCommand(file, toolchain.name)}`;
        note('notice', go?.line, `${says}, so ${used}. ${oldest}${pin}`);
        const where = go ? `${file.name}:${go.line}` : file.name;
        const reason = `${where}: ${says}, and ${toolchain.name} is the pinned release`;
        return { toolchain, reason, floor: true, notes };
    }
    const toolchain = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .release */ ._r)(go.value);
    if ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .isLanguage */ .lX)(go.value)) {
        const says = `"go ${go.value.text}" selects ${toolchain.name}, not the latest patch`;
        const later = pinCommand(file, `go${go.value.text}${file.kind === 'work' ? '.N' : ''}`);
        note('notice', go.line, `${says}. To pin a later one, run: ${later}`, { aboutPatch: true });
    }
    const reason = lineSays(file, go.line, `go ${go.value.text}`);
    return { toolchain, reason, floor: true, notes };
}
/**
 * The toolchain that the go command of `start` would switch to under GOTOOLCHAIN=auto, or undefined
 * if it would not switch. It switches only to a newer Go, and never under `toolchain default`.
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
        if ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(minimum, value.version)) {
            minimum = value.version;
            const reason = lineSays(file, line, `toolchain ${value.name}`);
            choice = { toolchain: (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .published */ .H3)(value), reason, floor: false, notes: [] };
        }
    }
    if (go && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(minimum, go.value)) {
        const reason = lineSays(file, go.line, `go ${go.value.text}`);
        choice = { toolchain: (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .release */ ._r)(go.value), reason, floor: true, notes: [] };
    }
    return choice;
}


/***/ }),

/***/ 2114:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $X: () => (/* binding */ whyOutdated),
/* harmony export */   M0: () => (/* binding */ checkOutdatedOffline),
/* harmony export */   hJ: () => (/* binding */ checkOutdated)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_document_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(1040);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9039);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7184);
/* harmony import */ var _config_command_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4447);
/* harmony import */ var _go_modfile_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4380);
/* harmony import */ var _go_releases_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3287);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2054);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(3059);
/* harmony import */ var _resolve_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(4048);
// Telling the user that the toolchain is outdated: it has a later patch, or is out of support. Go
// supports a family of releases, such as 1.24, until there are two newer families.










/** Why a toolchain is outdated, and the nearest release that is not. Undefined if it is current. */
function whyOutdated(toolchain, releases) {
    const families = (0,_resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .latestByFamily */ .Nf)(releases);
    const latest = families.find((t) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .sameLanguage */ .zf)(t.version, toolchain.version));
    const [newestFamily, secondNewest] = families.filter((t) => t !== latest && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .older */ .$L)(toolchain.version, t.version));
    // Two newer families end the support. A proxy that lists only what it has cached may show 1.26
    // but not 1.25, and 1.26 alone proves that 1.24 is out of support.
    const isFar = newestFamily && Number(newestFamily.version.minor) > Number(toolchain.version.minor) + 1;
    const oldestSupported = secondNewest ?? (isFar ? newestFamily : undefined);
    if (oldestSupported)
        return { fault: 'is out of support', update: oldestSupported };
    if (latest && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .older */ .$L)(toolchain.version, latest.version)) {
        return { fault: `has a later patch, ${latest.name}`, update: latest };
    }
    return undefined;
}
/**
 * The command that updates a module file's toolchain. That is our `upgrade` command where possible.
 * It does not handle a file such as tools.mod, or a go line before 1.21, so those get a go command.
 */
function updateCommand(file, update, context) {
    const { dir, base } = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.parse(file.name);
    return base === `go.${file.kind}` && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .older */ .$L)((0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_4__/* .goVersionOf */ .aS)(file), _go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .GO_1_21 */ .Ni)
        ? (0,_config_command_js__WEBPACK_IMPORTED_MODULE_3__/* .selfCommand */ .ee)(context, ['upgrade', ...(dir ? ['-C', dir] : [])])
        : (0,_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .pinCommand */ .F0)(file, update.name);
}
/**
 * How to update an outdated toolchain, and the line to annotate. Here and in the functions below,
 * `file` is the module file whose go or toolchain line chose the toolchain. It is undefined if
 * something else chose, such as go-version.
 */
function adviceFor(update, file, context) {
    return {
        remedy: file ? `To update ${file.name}, run:` : `Ask for ${update.version.text} instead.`,
        command: file ? [updateCommand(file, update, context)] : [],
        place: { file: file?.path, line: (file?.toolchain ?? file?.go)?.line },
    };
}
/** A warning, if the pinned releases show that a toolchain is outdated. This uses no network. */
function checkOutdatedOffline(toolchain, file, context) {
    const verdict = whyOutdated(toolchain, _go_releases_js__WEBPACK_IMPORTED_MODULE_5__/* .FAMILIES */ .BU.map(({ pinned }) => pinned));
    if (!verdict)
        return undefined;
    const { fault, update } = verdict;
    // A version such as "1.26" is left for a mirror to resolve. The mirror serves its latest patch,
    // which is not known yet and may well be current.
    if ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .isLanguage */ .lX)(toolchain.version) && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .sameLanguage */ .zf)(toolchain.version, update.version)) {
        return undefined;
    }
    const { remedy, command, place } = adviceFor(update, file, context);
    const message = [`${toolchain.name} ${fault}.`, remedy, ...command].join(' ');
    return { level: 'warning', message, ...place };
}
/**
 * Implements the `outdated` input: fetches the list of releases, and warns or fails if the
 * toolchain is outdated. Returns whether it warned.
 */
async function checkOutdated(toolchain, file, level, catalog, context) {
    const { env, log } = context;
    let releases;
    try {
        releases = await catalog.releases();
    }
    catch (error) {
        if (!(error instanceof _resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .NoReleaseList */ .JP))
            throw error;
        const message = `Cannot tell whether ${toolchain.name} is outdated. ${(0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`;
        if (level === 'fail')
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(message);
        log.info(message);
        return false;
    }
    const verdict = whyOutdated(toolchain, releases);
    if (!verdict)
        return false;
    const { update } = verdict;
    const { readAdvisories } = await __nccwpck_require__.e(/* import() */ 525).then(__nccwpck_require__.bind(__nccwpck_require__, 525));
    const advisories = await readAdvisories(toolchain, update, env).catch((error) => {
        const why = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)((0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).replace(/\s+/g, ' '), 500);
        log.info(`Cannot list the security advisories for ${toolchain.name}: ${why}`);
        return [];
    });
    const fault = `${toolchain.name} ${verdict.fault}.`;
    const { remedy, command, place } = adviceFor(update, file, context);
    let advisorySentences = [];
    if (advisories.length > 0) {
        const total = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(advisories.length, 'security advisory affects', 'security advisories affect');
        const ids = advisories.map(({ id, systems }) => id + onlyOn(systems));
        const heading = `${total} ${toolchain.name}`;
        const fixed = howManyFixed(advisories, update);
        advisorySentences = [
            `${heading}, though not necessarily your program: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shortList */ .pg)(ids, 3)}.`,
            fixed,
        ];
        log.summary?.([
            { heading, level: 2 },
            { paragraph: fixed },
            { paragraph: `${fault} ${remedy}` },
            ...command.map((fenced) => ({ fenced, language: 'sh' })),
            { paragraph: SCOPE },
            ...advisoryTables(advisories),
        ]);
    }
    const message = [fault, ...advisorySentences, remedy, ...command].join(' ');
    if (level === 'fail')
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(message, place);
    log.note({ level: 'warning', message, ...place });
    return true;
}
const SCOPE = [
    'Advisories affect the release, not necessarily your program. ',
    (0,_base_document_js__WEBPACK_IMPORTED_MODULE_9__/* .link */ .nf)('govulncheck', 'https://go.dev/doc/security/vuln/'),
    ' finds the ones that your code calls, but it does not look at the go command or the compiler.',
];
/**
 * How many advisories the job summary shows at once. The rest are collapsed, so that the list does
 * not push the gate's result off the screen.
 */
const OPEN_ROWS = 5;
const MAX_FOLDED_ROWS = 300;
/**
 * A suffix such as " (windows only)". An advisory for another system than the runner's is marked
 * and not hidden, since the job may cross-compile for that system.
 */
function onlyOn(systems) {
    return systems.length > 0 ? ` (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(systems.join('; '), 80)} only)` : '';
}
function howManyFixed(advisories, { name }) {
    const fixed = advisories.filter(({ fixedByUpdate }) => fixedByUpdate).length;
    if (advisories.length === 1)
        return `Updating to ${name} ${fixed ? 'fixes' : 'does not fix'} it.`;
    return `Updating to ${name} fixes ${fixed === advisories.length ? 'all' : fixed || 'none'} of them.`;
}
function advisoryTables(advisories) {
    const columns = ['Advisory', 'Package', 'Flaw', 'Fixed in'];
    const rows = advisories.map(({ id, packages, summary, fixedIn, systems }) => [
        // A private database may have IDs of its own, which have no public page.
        /^GO-\d+-\d+$/.test(id) ? (0,_base_document_js__WEBPACK_IMPORTED_MODULE_9__/* .link */ .nf)(id, `https://pkg.go.dev/vuln/${id}`) : id,
        (0,_base_document_js__WEBPACK_IMPORTED_MODULE_9__/* .firstNamesAsCode */ .QS)(packages.map((name) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(name, 80)), 2),
        (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(summary, 200) + onlyOn(systems),
        fixedIn ?? 'no release yet',
    ]);
    const rest = rows.slice(OPEN_ROWS);
    const folded = {
        details: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(rest.length, 'older advisory', 'older advisories'),
        blocks: [{ columns, rows: (0,_base_document_js__WEBPACK_IMPORTED_MODULE_9__/* .firstRows */ .C)(rest, MAX_FOLDED_ROWS) }],
    };
    return [{ columns, rows: rows.slice(0, OPEN_ROWS) }, ...(rest.length > 0 ? [folded] : [])];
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
        case 'next': {
            const pick = (list) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .newest */ .BP)(list.filter((t) => ['', 'rc'].includes(t.version.kind) && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .suffixOf */ .jT)(t)));
            return released(pick, 'next', 'this is the newest release or release candidate in the list');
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
/**
 * Returns the `enough` test for `Catalog.releases`: whether a list already has the best match. A
 * module proxy lacks some releases before 1.21, so for a match that old the next source is asked
 * too.
 */
function hasBestMatch(pick) {
    return (list) => {
        const best = pick(list);
        return best !== undefined && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(best.version, _go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .GO_1_21 */ .Ni);
    };
}


/***/ }),

/***/ 645:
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
// EXTERNAL MODULE: ./src/go/overlay.ts
var overlay = __nccwpck_require__(6946);
// EXTERNAL MODULE: ./src/go/version.ts
var go_version = __nccwpck_require__(2054);
// EXTERNAL MODULE: ./src/config/events.ts
var events = __nccwpck_require__(8401);
// EXTERNAL MODULE: ./src/config/names.ts
var names = __nccwpck_require__(6234);
// EXTERNAL MODULE: ./src/select/decide.ts
var decide = __nccwpck_require__(5182);
// EXTERNAL MODULE: ./src/select/outdated.ts
var outdated = __nccwpck_require__(2114);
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
// Finding the module file (a go.mod or go.work) that decides the toolchain.










/**
 * Reads the module file that decides the toolchain. That is `named`, from go-version-file, if it is
 * given. Otherwise it is the file that the go command would use in the working directory. If there
 * is none, it is the file below the working directory that selects the newest toolchain.
 */
function readProject(context, named) {
    const { dir, workspace, settings, overlay } = context;
    const read = (0,collections/* memoize */.Bj)((file) => {
        try {
            return (0,modfile/* readModuleFile */.LI)(file, workspace, overlay);
        }
        catch (error) {
            if (error instanceof base_error/* UserError */.yo)
                return error;
            throw error;
        }
    });
    const gowork = settings.get('GOWORK');
    const above = (0,find/* findGoWork */.p)(dir, gowork, overlay) ?? (0,find/* findGoMod */.I)(dir, overlay);
    const governing = above === undefined ? undefined : read(above);
    const direct = named === undefined ? governing : read(named);
    const found = direct === undefined
        ? searchBelow(context, read)
        : { ...(direct instanceof base_error/* UserError */.yo ? { fault: direct } : { file: direct }), warnings: [] };
    const { file } = found;
    // The go command ignores go-version-file. Find the files that it would read instead: the one for
    // the working directory, and any go.work above the named file.
    const others = (named === undefined ? [] : (0,collections/* unique */.Am)([above, (0,find/* findGoWork */.p)(external_node_path_default().dirname(named), gowork, overlay)])).flatMap((other) => (other === undefined || other === named ? [] : read(other)));
    const overriding = others.filter((other) => !(other instanceof base_error/* UserError */.yo));
    return {
        ...found,
        governing: governing instanceof base_error/* UserError */.yo ? 'invalid' : governing,
        overriding,
        module: (file?.kind === 'work' && memberAt(context, file, read)) || file,
        warnings: [
            ...found.warnings,
            ...others.filter((other) => other instanceof base_error/* UserError */.yo).map((e) => (0,base_error/* noteOf */.kH)(e, 'warning')),
            ...[file ?? [], overriding].flat().flatMap((each) => newerGoWarnings(each, read)),
        ],
    };
}
/** The module that `dir` is in, if the workspace lists it or lies above it. */
function memberAt({ dir, overlay }, work, read) {
    const goMod = (0,find/* findGoMod */.I)(dir, overlay);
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
    const named = candidates.filter(({ file }) => namesToolchain(file));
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
/**
 * Whether the file's own lines select a toolchain, so that it does not get the action's default.
 */
function namesToolchain(file) {
    return !(0,lines/* moduleToolchain */.my)(file).floor || !(0,go_version/* older */.$L)((0,modfile/* goVersionOf */.aS)(file), go_version/* GO_1_21 */.Ni);
}
/**
 * Warns of each workspace member or local replacement that needs a newer Go than `file` declares.
 * The go command refuses to build in that case.
 */
function newerGoWarnings(file, read) {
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
// EXTERNAL MODULE: ./src/select/setting.ts
var setting = __nccwpck_require__(1500);
// EXTERNAL MODULE: ./src/select/spec.ts
var spec = __nccwpck_require__(9065);
;// CONCATENATED MODULE: ./src/select/select.ts
// Selects the toolchain for a run. Start reading this folder here. The steps are:
// 1. Gather the facts: go-version (spec.ts) or a version file (versionfile.ts), the GOTOOLCHAIN
//    setting (setting.ts), and go.mod or go.work (project.ts).
// 2. Decide what to ask for, such as "stable" or "at least go1.24.0" (decide.ts). lines.ts has the
//    rules for the go and toolchain lines.
// 3. Resolve that request to one toolchain (resolve.ts).
// 4. Say whether the toolchain is outdated (outdated.ts), and list its security advisories
//    (advisories.ts).
//
// newer.ts is separate: it picks a newer Go for installing a tool that needs one.














/** Selects the toolchain and logs why. This may fetch the list of releases, but not a toolchain. */
async function select_select(options, context, catalog) {
    const { log } = context;
    const facts = await gatherFacts(options, context);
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
    const decidingFile = decision.byLines ? file : undefined;
    const warned = options.outdated !== 'off' &&
        (await (0,outdated/* checkOutdated */.hJ)(toolchain, decidingFile, options.outdated, catalog, context));
    // `outdated: off` turns off only the check above, which needs the network.
    const isJob = context.frontend === 'action';
    const old = isJob && !warned ? (0,outdated/* checkOutdatedOffline */.M0)(toolchain, decidingFile, context) : undefined;
    const reason = `${decision.reason}${how ? `; ${how}` : ''}`.replace(/\p{Cc}/gu, ' ');
    const remark = old || (isJob && warned) ? '' : patchRemark(want, resolved, options, context);
    log.info(`Selected ${toolchain.name}: ${reason}${remark}`);
    // Testing with an old Go is often intended, so that gets only a line in the log. It gets a
    // warning if the job is for a tag or a release, and the module's own lines chose the old Go,
    // as they do by default and with `go-version: module`.
    if (old && decidingFile && (0,events/* isForRelease */.n)(context.env))
        log.note(old);
    else if (old)
        log.info(old.message);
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
/**
 * A remark for the log that a toolchain such as go1.24.0 lacks later security patches. It is left
 * out if the list of releases has just shown that there is no later match.
 */
function patchRemark({ kind }, { toolchain, listed }, { checkLatest }, context) {
    if (toolchain.version.patch !== '0' || (0,go_version/* suffixOf */.jT)(toolchain) || listed)
        return '';
    const option = (0,names/* optionName */.f)(context, 'check-latest', context.frontend === 'action' ? 'true' : '');
    const helps = !checkLatest && (kind === 'floor' || kind === 'range');
    return `. This first release lacks any later security patches${helps ? `; for those, set ${option}` : ''}.`;
}
const MODULE_FILE = /\.(mod|work)$/i;
/** Matches a go-version that is really a file name, such as go.mod. It acts as go-version-file. */
const FILE_NAME = /\.(mod|work|go-version|tool-versions|toml)$/i;
async function gatherFacts(options, context) {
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
            const { text, spec } = parseVersionFile((0,files/* readBytes */.io)((0,overlay/* contentPath */.nX)(file, context.overlay), name), name);
            version = { spec, reason: `${name} says ${text}` };
        }
    }
    return {
        version,
        setting: (0,setting/* parseSetting */.W)(options.gotoolchain, settings.chosen('GOTOOLCHAIN')),
        project: readProject(context, named),
        named: named !== undefined,
        local,
        hint: (0,files/* entriesOf */.Mc)(dir).length === 0
            ? 'The directory is empty: run actions/checkout before this step.'
            : 'Set working-directory to the module, or set go-version.',
    };
}
/**
 * The canonical path of a version file, comparable with the workspace's path. If the file is itself
 * a symbolic link, that link is not followed: the link's name tells the file's format, and the go
 * command resolves the file's relative paths from the link's directory.
 */
function locate(file) {
    const inRealDir = external_node_path_default().join((0,files/* realPath */.Ye)(external_node_path_default().dirname(file)), external_node_path_default().basename(file));
    const real = (0,files/* realPath */.Ye)(inRealDir);
    return real.toLowerCase() === inRealDir.toLowerCase() ? real : inRealDir;
}
/** Throws if the version file does not exist, with advice for the usual mistakes. */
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

/***/ 1500:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ parseSetting),
/* harmony export */   e: () => (/* binding */ settingToExport)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9039);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2054);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7184);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3059);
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
    const start = first === 'local' ? first : (0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseToolchain */ .HC)(first);
    const known = switching === undefined || switching === 'auto' || switching === 'path';
    if (!start || !known || rest.length > 0 || /\s/.test(text)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${input ? 'gotoolchain' : 'GOTOOLCHAIN'} is ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(given)}. Use auto, path, local or a name like go1.24.3; the last two may end in +auto or +path.`);
    }
    return { ...setting, start, switching };
}
/**
 * The value of GOTOOLCHAIN to export so that later steps run `toolchain`. Undefined if the user
 * gave no version and no setting, and Go would not switch for the module. Leaving the variable
 * alone then lets `go install tool@latest` still switch to a newer Go that a tool needs.
 */
function settingToExport(toolchain, selection) {
    const { setting, explicit, governing } = selection;
    if (governing === 'invalid' || (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .switchFrom */ .XV)(toolchain, governing))
        return 'local';
    if (!setting && !explicit)
        return undefined;
    return setting?.switching ?? 'local';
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
    const kind = ['oldstable', 'next', 'minimum', 'module'].find((one) => one === keyword);
    if (kind)
        return { kind };
    if (text.length <= MAX_SPEC && !/[\r\n]/.test(text)) {
        const bare = text.replace(/^=?\s*v?/, '');
        const toolchain = /^[\w.+-]+$/.test(bare) ? parseExactVersion(bare) : undefined;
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
    return 'Use a release (1.25.3, 1.26rc1), a range (1.25, ^1.24), stable, oldstable, next, minimum or module.';
}
function parseExactVersion(text) {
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

/***/ 5317:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");

/***/ }),

/***/ 6982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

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

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 4708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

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

/***/ 714:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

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

/***/ 6058:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  ExitCode: () => (/* binding */ ExitCode),
  addPath: () => (/* binding */ addPath),
  debug: () => (/* binding */ debug),
  endGroup: () => (/* binding */ endGroup),
  error: () => (/* binding */ error),
  exportVariable: () => (/* binding */ exportVariable),
  getBooleanInput: () => (/* binding */ getBooleanInput),
  getIDToken: () => (/* binding */ getIDToken),
  getInput: () => (/* binding */ getInput),
  getMultilineInput: () => (/* binding */ getMultilineInput),
  getState: () => (/* binding */ getState),
  group: () => (/* binding */ group),
  info: () => (/* binding */ info),
  isDebug: () => (/* binding */ isDebug),
  markdownSummary: () => (/* reexport */ markdownSummary),
  notice: () => (/* binding */ notice),
  platform: () => (/* reexport */ platform_namespaceObject),
  saveState: () => (/* binding */ saveState),
  setCommandEcho: () => (/* binding */ setCommandEcho),
  setFailed: () => (/* binding */ setFailed),
  setOutput: () => (/* binding */ setOutput),
  setSecret: () => (/* binding */ setSecret),
  startGroup: () => (/* binding */ startGroup),
  summary: () => (/* reexport */ summary),
  toPlatformPath: () => (/* reexport */ toPlatformPath),
  toPosixPath: () => (/* reexport */ toPosixPath),
  toWin32Path: () => (/* reexport */ toWin32Path),
  warning: () => (/* binding */ warning)
});

// NAMESPACE OBJECT: ./node_modules/@actions/core/lib/platform.js
var platform_namespaceObject = {};
__nccwpck_require__.r(platform_namespaceObject);
__nccwpck_require__.d(platform_namespaceObject, {
  arch: () => (arch),
  getDetails: () => (getDetails),
  isLinux: () => (isLinux),
  isMacOS: () => (isMacOS),
  isWindows: () => (isWindows),
  platform: () => (platform)
});

// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_.EOL);
}
function issue(name, message = '') {
    issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
// EXTERNAL MODULE: external "crypto"
var external_crypto_ = __nccwpck_require__(6982);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${toCommandValue(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_.randomUUID()}`;
    const convertedValue = toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_.EOL}${convertedValue}${external_os_.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(6928);
// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/index.js + 2 modules
var lib = __nccwpck_require__(7061);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/auth.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};
class BasicCredentialHandler {
    constructor(username, password) {
        this.username = username;
        this.password = password;
    }
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`${this.username}:${this.password}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class BearerCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Bearer ${this.token}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class PersonalAccessTokenCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`PAT:${this.token}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
//# sourceMappingURL=auth.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/oidc-utils.js
var oidc_utils_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



class OidcClient {
    static createHttpClient(allowRetry = true, maxRetry = 10) {
        const requestOptions = {
            allowRetries: allowRetry,
            maxRetries: maxRetry
        };
        return new lib/* HttpClient */.Qq('actions/oidc-client', [new BearerCredentialHandler(OidcClient.getRequestToken())], requestOptions);
    }
    static getRequestToken() {
        const token = process.env['ACTIONS_ID_TOKEN_REQUEST_TOKEN'];
        if (!token) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_TOKEN env variable');
        }
        return token;
    }
    static getIDTokenUrl() {
        const runtimeUrl = process.env['ACTIONS_ID_TOKEN_REQUEST_URL'];
        if (!runtimeUrl) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_URL env variable');
        }
        return runtimeUrl;
    }
    static getCall(id_token_url) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            var _a;
            const httpclient = OidcClient.createHttpClient();
            const res = yield httpclient
                .getJson(id_token_url)
                .catch(error => {
                throw new Error(`Failed to get ID Token. \n 
        Error Code : ${error.statusCode}\n 
        Error Message: ${error.message}`);
            });
            const id_token = (_a = res.result) === null || _a === void 0 ? void 0 : _a.value;
            if (!id_token) {
                throw new Error('Response json body do not have ID Token field');
            }
            return id_token;
        });
    }
    static getIDToken(audience) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            try {
                // New ID Token is requested from action service
                let id_token_url = OidcClient.getIDTokenUrl();
                if (audience) {
                    const encodedAudience = encodeURIComponent(audience);
                    id_token_url = `${id_token_url}&audience=${encodedAudience}`;
                }
                debug(`ID token url is ${id_token_url}`);
                const id_token = yield OidcClient.getCall(id_token_url);
                setSecret(id_token);
                return id_token;
            }
            catch (error) {
                throw new Error(`Error message: ${error.message}`);
            }
        });
    }
}
//# sourceMappingURL=oidc-utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/summary.js
var summary_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return summary_awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_.constants.R_OK | external_fs_.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return summary_awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return summary_awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = _summary;
const summary = _summary;
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/path-utils.js

/**
 * toPosixPath converts the given path to the posix form. On Windows, \\ will be
 * replaced with /.
 *
 * @param pth. Path to transform.
 * @return string Posix path.
 */
function toPosixPath(pth) {
    return pth.replace(/[\\]/g, '/');
}
/**
 * toWin32Path converts the given path to the win32 form. On Linux, / will be
 * replaced with \\.
 *
 * @param pth. Path to transform.
 * @return string Win32 path.
 */
function toWin32Path(pth) {
    return pth.replace(/[/]/g, '\\');
}
/**
 * toPlatformPath converts the given path to a platform-specific path. It does
 * this by replacing instances of / and \ with the platform-specific path
 * separator.
 *
 * @param pth The path to platformize.
 * @return string The platform-specific path.
 */
function toPlatformPath(pth) {
    return pth.replace(/[/\\]/g, external_path_.sep);
}
//# sourceMappingURL=path-utils.js.map
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 3 modules
var exec = __nccwpck_require__(5781);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/platform.js
var platform_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const getWindowsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout: version } = yield exec/* getExecOutput */.H('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"', undefined, {
        silent: true
    });
    const { stdout: name } = yield exec/* getExecOutput */.H('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"', undefined, {
        silent: true
    });
    return {
        name: name.trim(),
        version: version.trim()
    };
});
const getMacOsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    var _a, _b, _c, _d;
    const { stdout } = yield exec/* getExecOutput */.H('sw_vers', undefined, {
        silent: true
    });
    const version = (_b = (_a = stdout.match(/ProductVersion:\s*(.+)/)) === null || _a === void 0 ? void 0 : _a[1]) !== null && _b !== void 0 ? _b : '';
    const name = (_d = (_c = stdout.match(/ProductName:\s*(.+)/)) === null || _c === void 0 ? void 0 : _c[1]) !== null && _d !== void 0 ? _d : '';
    return {
        name,
        version
    };
});
const getLinuxInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout } = yield exec/* getExecOutput */.H('lsb_release', ['-i', '-r', '-s'], {
        silent: true
    });
    const [name, version] = stdout.trim().split('\n');
    return {
        name,
        version
    };
});
const platform = external_os_.platform();
const arch = external_os_.arch();
const isWindows = platform === 'win32';
const isMacOS = platform === 'darwin';
const isLinux = platform === 'linux';
function getDetails() {
    return platform_awaiter(this, void 0, void 0, function* () {
        return Object.assign(Object.assign({}, (yield (isWindows
            ? getWindowsInfo()
            : isMacOS
                ? getMacOsInfo()
                : getLinuxInfo()))), { platform,
            arch,
            isWindows,
            isMacOS,
            isLinux });
    });
}
//# sourceMappingURL=platform.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/core.js
var core_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function setSecret(secret) {
    issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${external_path_.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_.EOL);
    issueCommand('set-output', { name }, toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function debug(message) {
    issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    issueCommand('error', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    issueCommand('warning', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + external_os_.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return core_awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return core_awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map

/***/ }),

/***/ 5781:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  m: () => (/* binding */ exec),
  H: () => (/* binding */ getExecOutput)
});

;// CONCATENATED MODULE: external "string_decoder"
const external_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");
// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
// EXTERNAL MODULE: external "events"
var external_events_ = __nccwpck_require__(4434);
// EXTERNAL MODULE: external "child_process"
var external_child_process_ = __nccwpck_require__(5317);
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(6928);
// EXTERNAL MODULE: ./node_modules/@actions/io/lib/io.js
var io = __nccwpck_require__(8701);
// EXTERNAL MODULE: ./node_modules/@actions/io/lib/io-util.js
var io_util = __nccwpck_require__(90);
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const IS_WINDOWS = process.platform === 'win32';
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
        if (IS_WINDOWS) {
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
            let n = s.indexOf(external_os_.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_.EOL.length);
                n = s.indexOf(external_os_.EOL);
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
        if (IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (IS_WINDOWS) {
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
        return __awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!io_util/* isRooted */.Qh(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield io/* which */.K7(this.toolPath, true);
            return new Promise((resolve, reject) => __awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield io_util/* exists */.t2(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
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
        const stdoutDecoder = new external_string_decoder_namespaceObject.StringDecoder('utf8');
        const stderrDecoder = new external_string_decoder_namespaceObject.StringDecoder('utf8');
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

/***/ }),

/***/ 7061:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Qq: () => (/* binding */ HttpClient)
});

// UNUSED EXPORTS: Headers, HttpClientError, HttpClientResponse, HttpCodes, MediaTypes, getProxyUrl, isHttps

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

/***/ }),

/***/ 90:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H8: () => (/* binding */ IS_WINDOWS),
/* harmony export */   Qh: () => (/* binding */ isRooted),
/* harmony export */   t2: () => (/* binding */ exists),
/* harmony export */   vr: () => (/* binding */ tryGetExecutablePath)
/* harmony export */ });
/* unused harmony exports chmod, copyFile, lstat, mkdir, open, readdir, rename, rm, rmdir, stat, symlink, unlink, readlink, UV_FS_O_EXLOCK, READONLY, isDirectory, getCmdPath */
/* harmony import */ var fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9896);
/* harmony import */ var path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6928);
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open, readdir, rename, rm, rmdir, stat, symlink, unlink } = fs__WEBPACK_IMPORTED_MODULE_0__.promises;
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
const READONLY = fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY;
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
                const upperExt = path__WEBPACK_IMPORTED_MODULE_1__.extname(filePath).toUpperCase();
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
                        const directory = path__WEBPACK_IMPORTED_MODULE_1__.dirname(filePath);
                        const upperName = path__WEBPACK_IMPORTED_MODULE_1__.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = path__WEBPACK_IMPORTED_MODULE_1__.join(directory, actualName);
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

/***/ }),

/***/ 8701:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K7: () => (/* binding */ which)
/* harmony export */ });
/* unused harmony exports cp, mv, rmRF, mkdirP, findInPath */
/* harmony import */ var assert__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2613);
/* harmony import */ var path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6928);
/* harmony import */ var _io_util_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(90);
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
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
    return __awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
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
            yield copyFile(source, newDest, force);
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
    return __awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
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
    return __awaiter(this, void 0, void 0, function* () {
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
    return __awaiter(this, void 0, void 0, function* () {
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
    return __awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (_io_util_js__WEBPACK_IMPORTED_MODULE_2__/* .IS_WINDOWS */ .H8) {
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
    return __awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (_io_util_js__WEBPACK_IMPORTED_MODULE_2__/* .IS_WINDOWS */ .H8 && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(path__WEBPACK_IMPORTED_MODULE_1__.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (_io_util_js__WEBPACK_IMPORTED_MODULE_2__/* .isRooted */ .Qh(tool)) {
            const filePath = yield _io_util_js__WEBPACK_IMPORTED_MODULE_2__/* .tryGetExecutablePath */ .vr(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(path__WEBPACK_IMPORTED_MODULE_1__.sep)) {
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
            for (const p of process.env.PATH.split(path__WEBPACK_IMPORTED_MODULE_1__.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield _io_util_js__WEBPACK_IMPORTED_MODULE_2__/* .tryGetExecutablePath */ .vr(path__WEBPACK_IMPORTED_MODULE_1__.join(directory, tool), extensions);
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
    return __awaiter(this, void 0, void 0, function* () {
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
                yield copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function copyFile(srcFile, destFile, force) {
    return __awaiter(this, void 0, void 0, function* () {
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
/******/ var __webpack_exports__ = __nccwpck_require__(1730);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
