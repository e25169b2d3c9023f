//! Recruits that arrive some years after spawning, against a plain simulation with a delay.

use std::collections::VecDeque;

use leeway_core::age::{Fishery, Measure, ModelError, Precaution, Recruitment, Stock};
use leeway_core::monotone::{FREE, Solver};
use leeway_core::{Pace, Random, finish};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::fisheries::{YIELD, assert_near, random_fishery, random_state, random_stock, system};

/// Stocks followed one age at a time, with a queue of the classes that are spawned.
#[derive(Clone)]
struct Plain<'a> {
    stocks: &'a [Stock],
    /// The next to arrive is at the back.
    queues: Vec<VecDeque<f64>>,
    numbers: Vec<Vec<f64>>,
}

impl<'a> Plain<'a> {
    fn new(stocks: &'a [Stock], state: &[f64]) -> Self {
        let mut rest = state.iter().copied();
        let mut queues = vec![];
        let mut numbers = vec![];
        for stock in stocks {
            queues.push(rest.by_ref().take(stock.recruit_lag.max(1) - 1).collect());
            numbers.push(rest.by_ref().take(stock.ages()).collect());
        }
        assert_eq!(rest.next(), None);
        Self {
            stocks,
            queues,
            numbers,
        }
    }

    fn state(&self) -> Vec<f64> {
        let parts = self.queues.iter().zip(&self.numbers);
        parts
            .flat_map(|(queue, ages)| queue.iter().chain(ages))
            .copied()
            .collect()
    }

    fn ssb_of(&self, index: usize, effort: f64) -> f64 {
        let stock = &self.stocks[index];
        let mut ssb = 0.0;
        for (age, number) in self.numbers[index].iter().enumerate() {
            let before = stock.f_before_spawning * effort * stock.exploitation[age]
                + stock.m_before_spawning * stock.natural_mortality[age];
            ssb += number * stock.maturity[age] * stock.weight[age] * f64::exp(-before);
        }
        ssb
    }

    fn ssb(&self, effort: f64) -> f64 {
        (0..self.stocks.len())
            .map(|index| self.ssb_of(index, effort))
            .sum()
    }

    fn catch(&self, effort: f64) -> f64 {
        let mut catch = 0.0;
        for (stock, numbers) in self.stocks.iter().zip(&self.numbers) {
            for (age, number) in numbers.iter().enumerate() {
                let fishing = effort * stock.exploitation[age];
                let total = fishing + stock.natural_mortality[age];
                catch += number * stock.catch_weight[age] * fishing / total * -f64::exp_m1(-total);
            }
        }
        catch
    }

    fn spawned(&self, effort: f64) -> Vec<f64> {
        let mut recruits = vec![];
        for (index, stock) in self.stocks.iter().enumerate() {
            let ssb = self.ssb_of(stock.spawners.unwrap_or(index), effort);
            recruits.push(stock.recruitment.recruits(ssb));
        }
        recruits
    }

    fn step(&mut self, effort: f64, factor: f64) {
        let spawned = self.spawned(effort);
        for (index, stock) in self.stocks.iter().enumerate() {
            let mut older = vec![0.0];
            for (age, number) in self.numbers[index].iter().enumerate() {
                let total = effort * stock.exploitation[age] + stock.natural_mortality[age];
                older.push(number * f64::exp(-total));
            }
            let oldest = older.pop().unwrap();
            if stock.plus_group {
                older[stock.ages() - 1] += oldest;
            }
            if stock.recruit_lag > 0 {
                self.queues[index].push_front(spawned[index]);
                older[0] += factor * self.queues[index].pop_back().unwrap();
            }
            self.numbers[index] = older;
        }
        for (index, recruits) in self.spawned(effort).into_iter().enumerate() {
            if self.stocks[index].recruit_lag == 0 {
                self.numbers[index][0] += factor * recruits;
            }
        }
    }

    /// Whether the least effort that takes a catch keeps a floor for so many years.
    fn lasts(mut self, efforts: (f64, f64), [floor, catch]: [f64; 2], years: usize) -> bool {
        for _ in 0..years {
            let (mut low, mut effort) = efforts;
            for _ in 0..25 {
                let middle = low.midpoint(effort);
                if self.catch(middle) >= catch {
                    effort = middle;
                } else {
                    low = middle;
                }
            }
            if self.catch(effort) < catch || self.ssb(effort) < floor {
                return false;
            }
            self.step(effort, 1.0);
        }
        true
    }
}

/// One stock, two sexes or two species, each with its own lag from 0 to 4.
fn lagged_fishery(random: &mut Random) -> Fishery {
    let fishery = random_fishery(random, 5);
    let mut stocks = fishery.stocks().to_vec();
    for stock in &mut stocks {
        stock.recruit_lag = random.below(5);
        if stock.recruit_lag == 0 && stock.ages() > 2 {
            stock.maturity[0] = 0.0;
        } else if stock.recruit_lag == 0 {
            stock.recruit_lag = 2;
        }
    }
    let (least, most) = fishery.efforts();
    Fishery::new(stocks, least, most).unwrap()
}

#[wasm_bindgen_test(unsupported = test)]
fn steps_and_indicators_agree_with_a_plain_delay() {
    let mut random = Random::new(1);
    for _ in 0..200 {
        let fishery = lagged_fishery(&mut random);
        let mut state = random_state(&mut random, &fishery);
        let mut plain = Plain::new(fishery.stocks(), &state);
        for _ in 0..8 {
            let effort = random.between(0.0, 1.5);
            let factor = random.between(0.2, 3.0);
            assert_near(
                fishery.measure(Measure::Ssb, &state, effort),
                plain.ssb(effort),
                1e-11,
            );
            assert_near(
                fishery.measure(Measure::Yield, &state, effort),
                plain.catch(effort),
                1e-11,
            );
            let mut biomass = 0.0;
            for (stock, numbers) in plain.stocks.iter().zip(&plain.numbers) {
                biomass += numbers
                    .iter()
                    .zip(&stock.weight)
                    .map(|(n, w)| n * w)
                    .sum::<f64>();
            }
            assert_near(
                fishery.measure(Measure::Biomass, &state, effort),
                biomass,
                1e-11,
            );

            fishery.step_disturbed(&state.clone(), effort, factor, &mut state);
            plain.step(effort, factor);
            for (&found, expected) in state.iter().zip(plain.state()) {
                assert_near(found, expected, 1e-11);
            }
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn equilibria_stay_put_and_do_not_depend_on_the_lag() {
    let mut random = Random::new(2);
    for _ in 0..100 {
        let fishery = lagged_fishery(&mut random);
        let effort = random.between(0.0, 0.5);
        let mut state = vec![0.0; fishery.dimension()];
        assert!(fishery.equilibrium(effort, &mut state));
        let mut plain = Plain::new(fishery.stocks(), &state);
        plain.step(effort, 1.0);
        for (found, &expected) in plain.state().into_iter().zip(&state) {
            assert_near(found, expected, 1e-10);
        }

        let mut stocks = fishery.stocks().to_vec();
        for stock in &mut stocks {
            stock.recruit_lag = 1;
        }
        let (least, most) = fishery.efforts();
        let usual = Fishery::new(stocks, least, most).unwrap();
        let [lagged, usual] = [&fishery, &usual].map(|fishery| fishery.ceilings().unwrap());
        assert_near(lagged.ssb, usual.ssb, 1e-12);
        assert_near(lagged.catch, usual.catch, 1e-12);
        assert_near(lagged.contraction, usual.contraction, 1e-12);
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn more_fish_and_less_effort_never_leave_fewer() {
    let mut random = Random::new(3);
    for _ in 0..300 {
        let fishery = lagged_fishery(&mut random);
        let smaller = random_state(&mut random, &fishery);
        let mut larger = smaller.clone();
        larger[random.below(smaller.len())] += random.between(0.0, 50.0);
        let effort = random.between(0.0, 2.0);
        let [mut worse, mut better] = [smaller.clone(), larger.clone()];
        fishery.step(&smaller, effort, &mut worse);
        fishery.step(&larger, effort * random.between(0.5, 1.0), &mut better);
        for (better, worse) in better.iter().zip(worse) {
            assert!(*better >= worse * (1.0 - 1e-12));
        }
    }
}

/// Whether any sequence of five levels of effort keeps both thresholds for so many years.
fn any_sequence_lasts(plain: &Plain, efforts: (f64, f64), wanted: [f64; 2], years: usize) -> bool {
    let (least, most) = efforts;
    years == 0
        || (0..5).any(|level| {
            let effort = least + (most - least) * f64::from(level * level) / 16.0;
            if plain.ssb(effort) < wanted[0] || plain.catch(effort) < wanted[1] {
                return false;
            }
            let mut next = plain.clone();
            next.step(effort, 1.0);
            any_sequence_lasts(&next, efforts, wanted, years - 1)
        })
}

#[wasm_bindgen_test(unsupported = test)]
fn a_proved_maximin_is_the_edge_of_what_a_plain_simulation_holds() {
    let mut random = Random::new(4);
    let pace = Pace::default();
    let mut compared = 0;
    let mut searched = 0;
    for _ in 0..40 {
        let fishery = lagged_fishery(&mut random);
        let efforts = fishery.efforts();
        let start = random_state(&mut random, &fishery);
        let plain = Plain::new(fishery.stocks(), &start);
        let floor = random.between(0.2, 0.7) * plain.ssb(0.0);
        let system = system(fishery.clone(), &[]);
        let solver = Solver::new(&system, &pace);
        let Some(bracket) = finish(solver.maximin(&start, &[floor, FREE], YIELD)) else {
            continue;
        };
        let Some(lower) = bracket.lower.filter(|&lower| lower > 1e-3) else {
            continue;
        };
        assert!(plain.clone().lasts(efforts, [floor, 0.999 * lower], 400));
        let greedy = [floor, 1.03 * bracket.upper];
        assert!(!plain.clone().lasts(efforts, greedy, 2_000));
        compared += 1;
        // Where the rule fails early, so must every other way to fish.
        if !plain.clone().lasts(efforts, greedy, 7) {
            assert!(!any_sequence_lasts(&plain, efforts, greedy, 7));
            searched += 1;
        }
    }
    assert!(compared > 25 && searched > 10, "{compared} {searched}");
}

#[wasm_bindgen_test(unsupported = test)]
fn no_stock_above_a_limit_does_worse_next_year_than_the_worst_case() {
    let mut random = Random::new(5);
    for _ in 0..100 {
        let fishery = lagged_fishery(&mut random);
        let (least, _) = fishery.efforts();
        let blim = random.between(10.0, 200.0);
        let test = Precaution {
            fishery: &fishery,
            stock: None,
            blim,
        };
        let worst = test.worst_case().unwrap();
        let mut plain = Plain::new(fishery.stocks(), &worst.state);
        assert_near(plain.ssb(least), blim, 1e-10);
        plain.step(least, 1.0);
        assert_near(plain.ssb(least), worst.next_ssb, 1e-10);

        for _ in 0..20 {
            let mut state = vec![0.0; fishery.dimension()];
            state.fill_with(|| random.between(0.0, 1.0).powi(8));
            let scale = blim / test.ssb(&state, least);
            let state: Vec<f64> = state.iter().map(|number| scale * number).collect();
            let mut plain = Plain::new(fishery.stocks(), &state);
            plain.step(least, 1.0);
            assert!(plain.ssb(least) >= worst.next_ssb * (1.0 - 1e-10));
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn affine_constraints_give_every_year_until_the_classes_on_their_way_are_gone() {
    let mut random = Random::new(6);
    for lag in 0..5 {
        let mut stock = random_stock(&mut random, 3);
        stock.recruitment = Recruitment::Constant { recruits: 100.0 };
        stock.plus_group = false;
        stock.maturity[0] = if lag == 0 { 0.0 } else { 0.5 };
        stock.recruit_lag = lag;
        let fishery = Fishery::new(vec![stock], 0.1, 1.0).unwrap();
        let test = Precaution {
            fishery: &fishery,
            stock: None,
            blim: 1.0,
        };
        let constraints = test.affine_constraints().unwrap();
        let state = random_state(&mut random, &fishery);
        let mut plain = Plain::new(fishery.stocks(), &state);
        for year in 0..12 {
            let affine = &constraints[year.min(constraints.len() - 1)];
            let terms = affine.weights.iter().zip(&state).map(|(w, n)| w * n);
            assert_near(affine.constant + terms.sum::<f64>(), plain.ssb(0.1), 1e-11);
            plain.step(0.1, 1.0);
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn recruits_cannot_be_their_own_parents_or_take_too_long() {
    let mut stock = random_stock(&mut Random::new(7), 3);
    for (lag, error) in [
        (0, ModelError::RecruitsSpawn { stock: 0 }),
        (31, ModelError::LongLag { stock: 0 }),
    ] {
        stock.recruit_lag = lag;
        assert_eq!(
            Fishery::new(vec![stock.clone()], 0.0, 1.0).err(),
            Some(error)
        );
    }
}
