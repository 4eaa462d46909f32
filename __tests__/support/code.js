// Go code for the gate to find things in. It imports as little as it can, to keep analysis quick.

/** One finding by the any analyzer, on line 3. */
export const old = (pkg, name = 'X') => `package ${pkg}\n\nvar ${name} interface{}\n`;

export const modern = (pkg, name = 'X') => `package ${pkg}\n\nvar ${name} any\n`;

/** One finding by rangeint, on line 4. */
export const loop = (pkg) =>
  `package ${pkg}\n\nfunc Loop(n int) {\n\tfor i := 0; i < n; i++ {\n\t\tprintln(i)\n\t}\n}\n`;

/** A search loop, which slicescontains replaces with a call that needs an import. */
export const searching = (name, needle = 'x') =>
  `func ${name}(s []any, x any) bool {\n\tfor _, v := range s {\n\t\tif v == ${needle} {\n\t\t\treturn true\n\t\t}\n\t}\n\treturn false\n}\n`;

/** Fixes by any and slicescontains that overlap. */
export const conflicting = (pkg) => `package ${pkg}\n\n${searching('Has', 'interface{}(1)')}`;

export const constrained = (constraint, code) => `//go:build ${constraint}\n\n${code}`;

/** A loop for which the stringsbuilder of Go 1.26 offers a fix that does not compile. */
export const doubling =
  'func Double(words []string) string {\n\ts := "a"\n\tfor range words {\n\t\ts += s\n\t}\n\treturn s\n}\n';

/** A call on its line 4, whose inlining repeats a key. No release has a fix for it that compiles. */
export const clashing =
  '//go:fix inline\nfunc zero() int { return 0 }\n\nvar Keys = map[int]int{0: 2, zero(): 1}\n';

export const crlf = (text) => text.replaceAll('\n', '\r\n');

/** A loop, at line 4, whose variable outlives its iteration. */
export const ESCAPING_LOOP =
  'package m\n\nfunc Pointers() (p []*int) {\n\tfor i := 0; i < 3; i++ {\n\t\tp = append(p, &i)\n\t}\n\treturn\n}\n';
