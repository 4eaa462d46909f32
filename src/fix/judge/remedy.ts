// The smallest change of inputs that would check a file which build constraints leave out.

import { unique } from '../../base/collections.js';
import type { Context } from '../../config/context.js';
import { optionName } from '../../config/names.js';
import type { GoCommand } from '../../go/command.js';
import { type Build, impliedRelease, isUserTag, tagsOf } from '../../go/constraint.js';
import { type Platform, platformName } from '../../go/platform.js';
import { crossPorts } from '../../go/ports.js';
import { type Header, includes } from '../../go/source.js';

/** Every combination of tags is tried, so there is a limit. */
const MAX_TAGS = 6;

/**
 * The advice for an unchecked file, such as "add integration to fix-tags". With `auto`, the advice
 * never names a target, since `auto` adds targets by itself.
 */
export function findRemedy(
  header: Header,
  cmd: Pick<GoCommand, 'build'>,
  { targets, ports }: { targets: Platform[]; ports: Platform[] },
  auto: boolean,
  context: Pick<Context, 'frontend'>,
): { remedy?: string; needsTarget?: boolean } {
  const option = (input: string) => optionName(context, input);
  const expr = header.goBuild?.expr;
  const mentioned = expr ? tagsOf(expr) : header.plusBuild.flatMap((line) => line.split(/[\s,!]+/));
  const tags = unique(mentioned).filter((tag) => tag && tag !== 'ignore' && isUserTag(tag));
  const builds = [...targets, ...crossPorts(ports)].map((target) => cmd.build(target));

  for (const toggled of subsets(tags.slice(0, MAX_TAGS))) {
    for (const [i, build] of builds.entries()) {
      const added = toggled.filter((tag) => !build.tags.includes(tag));
      const removed = toggled.filter((tag) => build.tags.includes(tag));
      const release = Math.max(build.release, expr ? impliedRelease(expr) : 0);
      const changed: Build = {
        ...build,
        release,
        tags: [...build.tags.filter((tag) => !removed.includes(tag)), ...added],
      };
      if (!includes(changed, header)) continue;
      const steps = [
        added.length > 0 && `add ${added.join(' ')} to ${option('fix-tags')}`,
        removed.length > 0 && `run once without the tag ${removed.join(' ')}`,
        i >= targets.length && !auto && `add ${platformName(build)} to ${option('fix-targets')}`,
        release > build.release && `set ${option('fix-go-version')} to 1.${release}`,
      ].filter(Boolean);
      const needsTarget = i >= targets.length && !auto && steps.length === 1;
      return { remedy: steps.join(', and ') || undefined, needsTarget };
    }
  }
  const needsCgo = builds
    .slice(0, targets.length)
    .some((b) => includes({ ...b, cgo: true }, header));
  return needsCgo ? { remedy: 'turn cgo on, with CGO_ENABLED=1 and a C compiler' } : {};
}

/** All subsets, the smallest first. */
function subsets<T>(items: T[]): T[][] {
  return items
    .reduce<T[][]>((all, item) => all.flatMap((set) => [set, [...set, item]]), [[]])
    .sort((a, b) => a.length - b.length);
}
