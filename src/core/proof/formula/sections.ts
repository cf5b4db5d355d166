// Both bounds of one piece or gap, at every s in it.
import { field, readList, readPerMachine } from '../fields';
import { cutShort, malformed, refuted } from '../refusals';
import { layOutRule, readRuleText, type WrittenRule } from '../rule';
import { leavesOf } from '../upper';
import { chargesFor, weightsFit } from '../weights';
import { checkAgainstAllRules, checkLinearWitness } from './attacks';
import { classesOn, ratioOfWork, type FormulaClaim, type Section } from './claim';
import { isNeverNegative, orderOf, readPointText, type Stretch } from './points';
import { addTerms, differenceOf, isNothing, scaleTerms, subtractTerms } from './terms';

export function readSectionRules({ speeds, n }: FormulaClaim, { name, rules }: Section): WrittenRule[] {
  return rules.map((text) => {
    const rule = readRuleText(text, speeds.length);
    if (rule.period.length === 0 && n > rule.prefix.length)
      throw refuted(`${name}: the rule does not place all of the jobs.`);
    return rule;
  });
}

export function checkSection(claim: FormulaClaim, section: Section): void {
  const proof = field(section.saved, 'proof');
  if (proof === undefined) throw cutShort(`${section.name} was saved without its proof.`);
  const rules = readSectionRules(claim, section);
  checkLowEnd(claim, section, rules, proof);
  checkHighEnd(claim, section, rules, readList(field(proof, 'upper'), `${section.name}: the upper proof`));
}

/** The entries of a list, each with its own stretch. They follow one another from the section's start to its end. */
function partsOf(list: unknown[], section: Section): { saved: unknown; stretch: Stretch }[] {
  let from = section.from;
  return list.map((saved, at) => {
    const upTo = field(saved, 'upTo');
    const isLast = at === list.length - 1;
    if (isLast && upTo !== undefined) throw refuted(`${section.name}: its proof stops before its end.`);
    const stretch = { from, to: isLast ? section.to : readPointText(upTo, `${section.name}: the end of a part`) };
    if (orderOf(stretch.from, stretch.to) > 0)
      throw refuted(`${section.name}: the parts of its proof are out of order.`);
    from = stretch.to;
    return { saved, stretch };
  });
}

function checkLowEnd(claim: FormulaClaim, section: Section, rules: WrittenRule[], proof: unknown): void {
  const { name, low } = section;
  const witnesses = readList(field(proof, 'witnesses'), `${name}: the witnesses`);
  const lower = readList(field(proof, 'lower'), `${name}: the lower proof`);
  const needsProof = !isNeverNegative(subtractTerms(low.bottom, low.top), section);
  const needsWitness = needsProof && (claim.of === 'worst' || !section.isGap);
  if (needsWitness && (witnesses.length === 0 || rules.length === 0)) throw refuted(`${name} has no witness.`);
  if (needsProof && claim.of === 'best' && lower.length === 0)
    throw refuted(`${name} has no proof that no rule is better.`);

  for (const { saved, stretch } of partsOf(witnesses, section))
    checkLinearWitness(saved, rules, { ...stretch, claim, low, name });
  for (const { saved, stretch } of partsOf(lower, section))
    checkAgainstAllRules(saved, { ...stretch, claim, low, name });
  if (section.isGap) return;

  const jobsOf = (witness: unknown): string =>
    [field(witness, 'jobs'), field(witness, 'dust') && 'dust'].filter(Boolean).join(', ');
  const instance = field(section.saved, 'instance');
  if (instance !== witnesses.map(jobsOf).join('; then '))
    throw malformed(`${name}: the instance`, "its witnesses' jobs", instance);
}

function checkHighEnd(claim: FormulaClaim, section: Section, rules: WrittenRule[], upper: unknown[]): void {
  const optimumIsZero = claim.objective === 'cover' && claim.n < claim.speeds.length;
  if (isNothing(section.high.bottom) || optimumIsZero) return;
  if (upper.length === 0) throw refuted(`${section.name} has no proof of its upper bound.`);
  if (!section.isGap) {
    for (const { saved, stretch } of partsOf(upper, section))
      checkWeights(claim, { ...section, ...stretch }, rules[0], saved);
    return;
  }
  if (upper.length !== rules.length)
    throw refuted(`${section.name} does not have an upper proof for each of its rules.`);
  for (const [at, rule] of rules.entries()) checkWeights(claim, section, rule, upper[at]);
}

/** Whether weights fit does not depend on the speeds. Only the ratio that they allow does. */
function checkWeights(claim: FormulaClaim, part: Section, rule: WrittenRule, saved: unknown): void {
  const { objective, speeds, clock } = claim;
  const layout = layOutRule(rule, claim.n);
  const classes = classesOn(claim, part);
  const relation = objective === 'cover' ? 'atMost' : 'atLeast';
  const trees = readPerMachine(field(saved, 'cases'), speeds.length, `${part.name}: the upper proof`);
  for (const [machine, tree] of trees.entries()) {
    const charges = chargesFor(machine, speeds.length);
    for (const { name, table, weights } of leavesOf(tree, machine, classes, clock)) {
      const work = weights.map((weight, other) => scaleTerms(speeds[other], weight)).reduce(addTerms);
      if (!isNeverNegative(differenceOf(part.high, ratioOfWork(claim, machine, work)), part)) {
        throw refuted(`${part.name}. ${name}: its weights allow a ratio that is somewhere above the claimed one.`);
      }
      if (!weightsFit(table, { weights, charges, relation }, layout, clock)) {
        throw refuted(`${part.name}. ${name}: its weights do not fit the jobs that the rule gives M${machine + 1}.`);
      }
    }
  }
}
