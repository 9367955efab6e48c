// Proofs about how the installed type-fest defines the target.
import { isAtLeast } from '../../basics/versions.js';
import { identicalIf } from '../../fixes/verdict.js';
import { installedPackage } from '../../source/packages.js';
import { typeFestDefinition } from '../reading/definitions.js';
import { expandsTo, isHole, parseSnippet } from '../reading/shapes.js';
import { subtermsOf } from '../reading/terms.js';
import { argumentsOf, targetOf, type Proof, type TypeSite } from '../type-rewrite.js';
import { typeParameter } from './argument.js';
import { allOf, either } from './logic.js';
import { knownKeys } from './object.js';

function differsInInstalledVersion({ file, to }: TypeSite): string {
  return `type-fest ${installedPackage(file, 'type-fest')?.version} defines \`${targetOf(to)}\` in another way`;
}

/** The installed major version is one of those in which the target gives the results that the rule relies on. */
export function inMajors(...majors: number[]): Proof {
  return (site) => {
    const version = installedPackage(site.file, 'type-fest')?.version ?? '0';
    const isListed = majors.some((major) => isAtLeast(version, `${major}`) && !isAtLeast(version, `${major + 1}`));
    return identicalIf(isListed, differsInInstalledVersion(site));
  };
}

/** The installed type-fest defines the target as exactly this shape. */
export function definedAs(shape: string): Proof {
  return (site) => {
    const definition = typeFestDefinition(site.file, targetOf(site.to)!);
    const isSame = definition !== undefined && expandsTo(site.file, definition, argumentsOf(site.to)!, shape);
    return identicalIf(isSame, differsInInstalledVersion(site));
  };
}

/** The holes that a shape would distribute over or map member by member, if they were type parameters. */
function distributingHoles(shape: string): string[] {
  return subtermsOf(parseSnippet(shape).body).flatMap(({ head, parts: [first, second] }) => {
    const mappedOver = head.startsWith('mapped') && second?.head === 'keyof' ? second.parts[0] : undefined;
    const subject = head === 'conditional' ? first : mappedOver;
    return subject && isHole(subject) ? subject.name! : [];
  });
}

/** The installed type-fest defines the target as the very shape that was found, so both are one type. */
export const sameDefinition: Proof = (site) =>
  allOf(
    definedAs(site.from!),
    ...distributingHoles(site.from!).map((name) => either(knownKeys(name), typeParameter(name))),
  )(site);
