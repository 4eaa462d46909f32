// The rules of selection: from the facts to a request for a toolchain. Nothing here does I/O.

import { noteOf, UserError } from '../base/error.js';
import type { Go } from '../go/goroot.js';
import { goVersionOf, type ModuleFile } from '../go/modfile.js';
import {
  GO_1_21,
  type GoVersion,
  isLanguage,
  older,
  published,
  release,
  sameLanguage,
  type Toolchain,
} from '../go/version.js';
import type { Note } from '../base/log.js';
import { type Choice, lineSays, moduleToolchain, type SelectionNote, switchFrom } from './lines.js';
import type { Project } from './project.js';
import type { ToolchainSetting } from './setting.js';
import type { ReleaseSpec, Spec } from './spec.js';

/** Everything that selection depends on. */
export interface SelectionFacts {
  /** What go-version asks for, or else a version file such as .go-version (but not go.mod). */
  version?: { spec: Spec; reason: string };
  setting?: ToolchainSetting;
  project: Project;
  /** Whether go-version-file named the module file. */
  named: boolean;
  /** The go on PATH. */
  local?: Go;
  /**
   * Advice to add to a message if there is no module file, such as to run actions/checkout first.
   */
  hint: string;
}

/** What to look for. A `floor` is a minimum, which check-latest may raise to a later patch. */
export type ToolchainRequest =
  ReleaseSpec | { kind: 'floor'; toolchain: Choice['toolchain'] } | { kind: 'local'; go: Go };

/** A request and why it was made. */
export interface Decision {
  want: ToolchainRequest;
  reason: string;
  /**
   * Whether the module file's go and toolchain lines made the choice. If so, advice on getting a
   * newer Go tells the user to edit that file.
   */
  byLines?: boolean;
  notes: SelectionNote[];
}

/**
 * Decides which toolchain to ask for. The first of these that is present decides: go-version or a
 * version file, a GOTOOLCHAIN setting other than plain `auto`, and the module file's lines.
 */
export function decide(facts: SelectionFacts): Decision {
  const { version, project } = facts;
  if (project.fault && !version) throw project.fault;
  const decision = version ? byVersion(version, facts) : bySetting(facts);
  return { ...decision, notes: [...project.warnings, ...decision.notes] };
}

function fromChoice({ toolchain, floor, reason, notes }: Choice): Decision {
  return { want: { kind: floor ? 'floor' : 'exact', toolchain }, reason, byLines: true, notes };
}

/** Decides by the module file's go and toolchain lines. */
function byLines(file: ModuleFile, { disagreement }: Project): Decision {
  const decision = fromChoice(moduleToolchain(file));
  return disagreement ? { ...decision, notes: [disagreement, ...decision.notes] } : decision;
}

/** Decides by the go line alone, as for `go-version: minimum`. The toolchain line is ignored. */
function byGoLine(file: ModuleFile, because: string): Decision {
  const go = goVersionOf(file);
  const says = file.go
    ? lineSays(file, file.go.line, `go ${go.text}`)
    : `${file.name} has no go line, which means ${go.text}`;
  const want = { kind: 'floor', toolchain: release(go) } as const;
  return { want, reason: `${because}, and ${says}`, notes: [] };
}

/** Chooses the go on PATH, or throws if there is none. */
function byPath(local: Go | undefined, because: string): Decision & { want: { go: Go } } {
  if (local) return { want: { kind: 'local', go: local }, reason: because, notes: [] };
  throw new UserError(
    `${because}, but PATH has no working go. Install one first, or use \`gotoolchain: auto\` without a version.`,
  );
}

/** Decides when go-version or a version file asks for something. */
function byVersion(
  { spec, reason }: NonNullable<SelectionFacts['version']>,
  facts: SelectionFacts,
): Decision {
  const { setting, project } = facts;
  const notes: Note[] = [];
  if (typeof setting?.start === 'object') {
    const clash = `${reason}, but ${setting.label} names a version too.`;
    if (setting.fromInput) throw new UserError(`${clash} Remove one of them.`);
    notes.push({ level: 'warning', message: `${clash} The setting is ignored.` });
  }

  let decision: Decision;
  if (spec.kind === 'minimum' || spec.kind === 'module') {
    const { file, fault } = project;
    if (fault) throw fault;
    if (!file) throw new UserError(`${reason}, but there is no go.mod or go.work. ${facts.hint}`);
    if (spec.kind === 'minimum') {
      decision = byGoLine(file, reason);
    } else {
      decision = byLines(file, project);
      decision.reason = `${reason}, and ${decision.reason}`;
    }
  } else {
    if (project.fault) notes.push(noteOf(project.fault, 'warning'));
    decision =
      spec.kind === 'system' ? byPath(facts.local, reason) : { want: spec, reason, notes: [] };
  }
  return { ...decision, notes: [...notes, ...decision.notes] };
}

/** Decides when no version is asked for: by GOTOOLCHAIN if it has a `start`, else by the module. */
function bySetting({ setting, project, named, local, hint }: SelectionFacts): Decision {
  const { file } = project;
  if (!setting?.start) {
    if (file) return byLines(file, project);
    const missing = 'no go.mod or go.work was found';
    if (!local) throw new UserError(`Cannot choose a Go: ${missing}, nor a go on PATH. ${hint}`);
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

  const atStart =
    start === 'local'
      ? byPath(local, `${label} asks for the go on PATH`)
      : { want: { kind: 'exact', toolchain: published(start) } as const, reason: label, notes: [] };
  const from = start === 'local' ? byPath(local, label).want.go.toolchain : start;
  const switched = switching && switchFrom(from, file);
  if (switched) {
    return fromChoice({ ...switched, reason: `${switched.reason}, which ${label} allows` });
  }
  const running = start === 'local' ? from : published(from);
  if (file?.go && !builds(running.version, file)) {
    const why = switching ? `; ${file.name} sets toolchain default` : '';
    throw new UserError(
      `${file.name} requires go >= ${file.go.value.text} (running go ${running.version.text}; GOTOOLCHAIN=${setting.text}${why}). Use \`gotoolchain: auto\` to get the module's toolchain.`,
      { file: file.path, line: file.go.line },
    );
  }
  return isLocal && file ? noticeIfNotModuleToolchain(atStart, file, label) : atStart;
}

/** Whether a go command of this version accepts the file's go line. */
export function builds(toolchain: GoVersion, file: ModuleFile): boolean {
  return !file.go || !older(toolchain, file.go.value);
}

/** Warnings for the module files whose go line the selected toolchain does not meet. */
export function tooOldWarnings(toolchain: Toolchain, facts: SelectionFacts): Note[] {
  const { version, setting, project } = facts;
  const isTooOld = (file: ModuleFile) =>
    !builds(toolchain.version, file) &&
    // A version such as "1.25" is left for a mirror to resolve. The mirror serves its latest patch,
    // which is not known yet and may well be new enough.
    !(isLanguage(toolchain.version) && sameLanguage(toolchain.version, goVersionOf(file)));
  const fileDecided = version ? /^(minimum|module)$/.test(version.spec.kind) : !setting?.start;

  return [project.file ?? [], project.overriding ?? []]
    .flat()
    .filter(isTooOld)
    .map((file) => {
      const orOff = file.kind === 'work' ? ', or set GOWORK=off' : '';
      const advice = fileDecided
        ? `The go command reads ${file.name}, whatever go-version-file says. Set go-version-file to ${file.name}${orOff}.`
        : 'If this job should build it, ask for a newer version, or for minimum.';
      const message = `${file.name} requires go >= ${goVersionOf(file).text}, so ${toolchain.name} cannot build it. ${advice}`;
      return { level: 'warning', message, file: file.path, line: file.go?.line };
    });
}

/**
 * Adds a notice if GOTOOLCHAIN=local gives another toolchain than the module's. Docker's golang
 * images and setup-go both set that variable, often without the user knowing.
 */
function noticeIfNotModuleToolchain(decision: Decision, file: ModuleFile, label: string): Decision {
  const { want } = decision;
  const got = 'go' in want ? want.go.toolchain : 'toolchain' in want ? want.toolchain : undefined;
  const fromModule = moduleToolchain(file).toolchain;
  if (!got || got.name === fromModule.name) return decision;
  const verb = older(goVersionOf(file), GO_1_21) ? 'gets' : 'selects';
  const message = `${label} gives ${got.name}, while ${file.name} ${verb} ${fromModule.name}. For that one, set \`gotoolchain: auto\`.`;
  return { ...decision, notes: [{ level: 'notice', message }] };
}
