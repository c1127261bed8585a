/** Why each table differs from the paper's. The figures named here are the paper's own; ours stand in the tables. */

const ONE_OF_MANY =
  'The storage goals alone fix the capacity, so many release plans are optimal and the paper shows arbitrary ones. Headpond returns the most reliable of them, which is the same at every level.';

export const REASONS = {
  table1: [
    'The capacity is slightly larger than the published 494.88 because the paper rounds the quantiles of inflow.',
    ONE_OF_MANY,
  ],
  table2: [
    'Every published design falls short of its level, and all but the last by more than the noise of 10,000 draws.',
    ONE_OF_MANY,
  ],
  table3: [
    'Gamma demands have a heavier upper tail than normal ones. The designs of the last two rows do not reach their levels, and no other design does.',
    'Several gamma distributions fit these moments exactly. The choice among them can move the fourth decimal of a reliability.',
  ],
  table4: [
    "Our matched points follow the properties that the paper states, since it gives no recipe, and our random years are not the paper's. Compare how far each method ends above the optimum, not its releases.",
    "The paper's random programs of 125 and 343 points give designs that fail in about half of all years. A sample of the stated demands would all but never favour them, and ours do not.",
    'The first design releases 2 Mm³ more than the storage goals allow: 39.96 is probably a misprint of 37.96.',
    'The published designs use rounded quantiles, so their cost can lie a few hundredths below the true optimum.',
  ],
  table5: [
    "Our run follows the paper's step sizes and probe widths on other drawn years. They were chosen by hand while that one run was watched.",
    'At steps 20 and 30 the published cost is below the capacity, which is impossible. At step 14 the third release, 18.36, is probably a misprint of 48.36.',
  ],
  table6: [
    'The drawn years differ, so the paths do. The paper does not say how often it tests the step size; we do so every 20 steps.',
    'The cost at step 200, 792.70, is a misprint: the design is all but that of step 140.',
  ],
  table7: ['The settings are those of Table 6, on other drawn years.'],
  table9: [
    'Designs A to D of the paper are end points of quasigradient runs, near the optimum but not on it. Ours are proven optima.',
    'The published C costs less than the optimum only because it releases 0.05 Mm³ more than its summer minimum allows, by a rounded quantile.',
    "In D and E many release plans are almost equally good. The recreation pool is no constraint, so it is met or missed by the plan that is taken. The paper counts E's 0.79 as meeting 0.8; we do not.",
    "B meets the freeboard that it asks for. The paper marks it as missed because 10 Mm³ is too little. B's recreation figure starts the year from 131 Mm³, although the paper's text says 57.",
  ],
} as const;
