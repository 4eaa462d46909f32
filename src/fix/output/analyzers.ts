// What a reviewer should know about each analyzer's fixes.

import { relative } from '../../base/files.js';
import { plural, shortList } from '../../base/words.js';
import type { Fix } from '../patch/patch.js';
import { editedBy } from '../run/model.js';
import { canonicalName } from '../../go/analyzers.js';

const NO_RISK = 'This does not change behavior.';

const LOOK_OUT_FOR: Record<string, string> = {
  any: NO_RISK,
  atomictypes: 'Check that no value with such a field is copied or encoded.',
  buildtag: NO_RISK,
  embedlit: 'Check that every field keeps its value.',
  errorsastype: 'Check that the error variable is not needed after the if.',
  fmtappendf: 'An empty result becomes nil.',
  forvar: NO_RISK,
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
  stditerators:
    "Check loops that change what they iterate over. A loop over a reflect.Value's fields starts to allocate.",
  stringintconv: 'The result is still one character. If the number was meant, use strconv.Itoa.',
  stringsbuilder: 'Check that every use of the string comes after the last addition to it.',
  stringscut: 'Check what happens when the separator is absent, and that no new name is shadowed.',
  stringscutprefix:
    'With an empty prefix or suffix, a test such as rest != s now takes the other branch. Check too that the new variables hide no others.',
  stringsseq:
    'The parts are now made one at a time, so a loop must not change the bytes it splits.',
  testingcontext: 'The context now ends after the deferred calls, so none may wait for it.',
  unsafefuncs: 'Check that each pointer stays within its object.',
  waitgroupgo: 'Done is now called however the function returns.',
};

const PASSES = 'https://pkg.go.dev/golang.org/x/tools/go/analysis/passes';

const GENERAL_ADVICE =
  'There is no advice on this analyzer, so check that each fix keeps the behavior.';

/** What to look out for in an analyzer's fixes and, if we know the analyzer, its docs' URL. */
export function guideTo(analyzer: string): { advice: string; url?: string } {
  const name = canonicalName(analyzer);
  const advice = Object.hasOwn(LOOK_OUT_FOR, name) ? LOOK_OUT_FOR[name] : undefined;
  const hasOwnPage = ['buildtag', 'hostport', 'inline', 'stringintconv'].includes(name);
  const url = `${PASSES}/${hasOwnPage ? name : `modernize#hdr-Analyzer_${name}`}`;
  return advice === undefined ? { advice: GENERAL_ADVICE } : { advice, url };
}

/** "a.go:3" for each fix that removes a comment. */
export function commentPlaces(fixes: Fix[], root: string): string[] {
  const removing = fixes.filter(({ removesComment }) => removesComment);
  return removing.map(({ file, line }) => `${relative(root, file)}:${line}`);
}

/** The message of a commit with these fixes of one analyzer. */
export function commitMessage(analyzer: string, fixes: Fix[], root: string): string {
  const files = plural(editedBy(fixes).length, 'file');
  const guide = guideTo(analyzer);
  const comments = shortList(commentPlaces(fixes, root), 20);
  return [
    `go fix: apply ${analyzer} (${plural(fixes.length, 'fix', 'fixes')} in ${files})`,
    fixes.some(({ unconfirmed }) => unconfirmed) &&
      "These fixes were not checked by the Go team's current analyzers, so read them with care.",
    guide.url ? `${guide.advice}\n${guide.url}` : guide.advice,
    comments && `Comments were removed at ${comments}.`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
