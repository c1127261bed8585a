import { describe, expect, test } from 'vitest';
import { withField } from '@/contract/scenario-edit';
import { scaleVolumes } from '@/common/scenario-scale';
import { simulate } from '@/simulation/reservoir/simulate';
import { agreement } from '@/report/tables/agreement';
import { designFinding, verdict } from '@/report/tables/verdict';
import { example } from '../../support/scenarios';
import { solved } from './entries';

const a = { ...(await solved('bodrog-a')), need: { capacity: 346.517, excess: 12.517 } };
const b = await solved('bodrog-b');
const c = { ...(await solved('bodrog-c')), need: { capacity: 350, excess: 16 } };
const infeasible = await solved('bodrog-c', { model: 'chance' });
const everyGoal = await solved('bodrog-every-goal', { model: 'chance' }, 'Larger');
const unsolved = { name: 'Later', scenario: example('bodrog-a'), solution: null };

describe('the verdict', () => {
  test("is the paper's: storage is missing, and B passes only by giving up freeboard", () => {
    const { tone, headline, details } = verdict([a, b, c]);
    expect(tone).toBe('warning');
    expect(headline).toContain(
      'In the one-year plan, 12.52 Mm³ of storage is missing to meet every goal of Bodrog A. Operated to need, though, its 290.11 Mm³ meets every goal.',
    );
    expect(details[0]).toContain('no record confirms');
    expect(details[1]).toMatch(
      /misses the Recreation pool \(0\.64\d\d against 0\.80\).*346\.52 Mm³, 12\.52 Mm³ above/,
    );
    expect(details[2]).toContain('asks less than Bodrog A (a freeboard of 10 Mm³ instead of 70)');
    expect(details[3]).toContain('misses water supply (0.4123 against 0.85)');
  });

  test('names the alternative that lacks least when none meets every goal', () => {
    expect(verdict([c, a])).toMatchObject({
      tone: 'warning',
      headline: expect.stringContaining('12.52 Mm³ of storage is missing for Bodrog A, which comes nearest.'),
    });
  });

  test('has no reservation about the base case, and names the smallest', () => {
    expect(verdict([b, c])).toMatchObject({
      tone: 'good',
      headline: 'Bodrog B meets every goal, with a capacity of 304.11 Mm³.',
    });
    expect(verdict([everyGoal, { ...everyGoal, name: 'Twin' }]).headline).toBe(
      'Larger and Twin meet every goal; the smallest takes 346.52 Mm³.',
    );
  });

  test('says when an alternative passes by being larger than the base case allows', () => {
    expect(verdict([a, everyGoal]).details[2]).toContain('is larger than the 334 Mm³ that Bodrog A allows');
  });

  test('says when an alternative passes by dropping a pool', async () => {
    const without = await solved({ ...a.scenario, name: 'Dry', pools: [] });
    expect(verdict([a, without]).details[2]).toContain('nothing of the Recreation pool');
  });

  test('does not take another unit for other goals', async () => {
    const inAcreFeet = await solved({
      ...scaleVolumes(b.scenario, 810.7131937899125),
      unit: 'acre-ft',
      name: 'Same',
    });
    expect(verdict([b, inAcreFeet]).headline).toBe(
      'Bodrog B and Same meet every goal; the smallest takes 304.11 Mm³.',
    );
  });

  test('does not repeat its headline, nor offer a smaller capacity that nobody has operated', () => {
    expect(verdict([b]).details).toEqual([]);
    expect(verdict([{ ...b, need: { capacity: 280, excess: 0 } }]).details).toEqual([]);
  });

  test('is not good when a simulation overturns it', async () => {
    const simulation = await simulate(b.scenario, b.solution.design, { years: 500 });
    expect(verdict([{ ...b, simulation }])).toMatchObject({
      tone: 'warning',
      headline: expect.stringMatching(
        /304\.11 Mm³\. In a simulation, though, Bodrog B misses its target for freeboard/,
      ),
    });
  });

  test('tells a poor design from a small site', () => {
    const { headline, details } = verdict([{ ...a, need: { capacity: 320, excess: 0 } }]);
    expect(headline).not.toContain('storage is missing');
    expect(details[1]).toContain('takes 320.00 Mm³, within its limit');
  });

  test('claims nothing of what is not known', () => {
    expect(verdict([unsolved]).tone).toBe('neutral');
    expect(verdict([{ ...infeasible, stale: true }, unsolved])).toEqual({
      tone: 'bad',
      headline: 'No alternative solved so far is shown to meet every goal.',
      details: [
        expect.stringContaining('Bodrog C has no design in the one-year model.'),
        'Left out for want of a result: Later.',
        'Judged on an earlier version of the scenario: Bodrog C.',
      ],
    });
    expect(verdict([{ ...a, need: { capacity: null, excess: null } }]).details[1]).toContain(
      'No one-year plan meets all its goals.',
    );
  });
});

describe('the models', async () => {
  const chance = await solved('bodrog-a', { model: 'chance' }, 'Chance');

  test('agree on alternative A', () => {
    const { tone, headline, details } = agreement([chance, { ...a, name: 'Mixed' }]);
    expect([tone, headline]).toEqual([
      'warning',
      'The models agree on a capacity of 290.11 Mm³, but each design misses the Recreation pool in the plan only.',
    ]);
    expect(details[0]).toContain('the plan covers the demand with 0.9867');
  });

  test('are called good only where the goals are met as well', () => {
    expect(agreement([b, b])).toMatchObject({
      tone: 'good',
      headline: 'The models agree on a capacity of 304.11 Mm³, and each design meets every goal.',
    });
  });

  test('disagree on alternative C, where one has no design', () => {
    expect(
      agreement([
        { ...infeasible, name: 'Chance' },
        { ...c, name: 'Mixed' },
      ]).headline,
    ).toBe('The models disagree: Chance has no feasible design, while Mixed has one.');
  });

  test('disagree on capacity when the target is strict', async () => {
    const strict = await solved('bodrog-a', { model: 'chance', reliability: 0.999 });
    expect(agreement([strict, a]).headline).toContain('from 290.11 Mm³ to 304.09 Mm³ (4.8% more)');
  });

  test('are not said to agree when one misses a goal that the other meets', async () => {
    const scenario = withField(a.scenario, ['supplyReliability'], 0.9865);
    const pair = [await solved(scenario, { model: 'chance' }), await solved(scenario)];
    expect(agreement(pair)).toMatchObject({
      tone: 'warning',
      headline: expect.stringContaining('not on meeting water supply'),
    });
  });

  test('cannot be compared on one result', () => {
    expect(agreement([chance, unsolved]).tone).toBe('neutral');
    expect(agreement([infeasible, infeasible]).headline).toContain('That is their own limit');
  });
});

test('a design that holds only as given is not called good', () => {
  expect(designFinding([b]).tone).toBe('good');
  expect(designFinding([b, { ...c, name: 'Varied: gamma demand' }])).toEqual({
    tone: 'warning',
    headline: 'This design meets every goal.',
    details: [
      expect.stringContaining(
        'With gamma demand it misses water supply (0.4123 against 0.85) in the one-year plan',
      ),
    ],
  });
});
