//! The `kernel` question for an `equations` model.

use std::rc::Rc;

use leeway_core::kernel::{Kernel, Pilot, Problem, Proof};
use leeway_core::monotone::FREE;

use super::{closed_form, kernel_words, steering};
use crate::engine::{Context, key};
use crate::format::{self, DisturbanceSets, EquationsModel};
use crate::report::{Area, Curve, KernelReport, KernelStart, ObservedState, Proved, Region};
use crate::{Error, Report, Scenario};

/// The cells along each axis in a first look.
pub(super) const FIRST_CELLS: usize = 24;
/// The most steps in a first look at a kernel.
const FIRST_STEPS: usize = 300;

/// An `equations` scenario, ready for the grid solvers.
pub(super) struct Setting<'a> {
    pub scenario: &'a Scenario,
    pub model: &'a EquationsModel,
    pub sets: DisturbanceSets,
    pub problem: Problem,
}

impl<'a> Setting<'a> {
    pub fn new(
        scenario: &'a Scenario,
        model: &'a EquationsModel,
        grid: usize,
        horizon: Option<usize>,
    ) -> Result<Self, Error> {
        let floor = |indicator: &format::Indicator| {
            scenario
                .thresholds
                .get(&indicator.name)
                .map_or(FREE, |level| level * scenario.quantity(&indicator.name).sign())
        };
        let sets = model.disturbance_sets()?;
        let mut problem =
            Problem::new(model.system()?, model.indicators.iter().map(floor).collect(), sets.later.clone());
        (problem.early, problem.horizon, problem.cells) = (sets.early.clone(), horizon, grid);
        Ok(Self { scenario, model, sets, problem })
    }

    /// Refuses disturbances that differ from step to step, for the questions that cannot take them.
    pub fn stationary(self) -> Result<Self, Error> {
        crate::error::require(self.sets.early.is_empty(), "model.disturbances.steps", || {
            "apply only to kernels and probabilities".into()
        })?;
        Ok(self)
    }

    /// What the results for a variation of the problem depend on.
    pub fn key(&self, problem: &Problem) -> String {
        let Problem { floors, early, later, horizon, cells, .. } = problem;
        let mut equations = self.model.clone();
        equations.disturbances = None;
        key(&(equations, self.model.disturbance_names(), horizon, cells, format!("{floors:?}{early:?}{later:?}")))
    }

    pub async fn solve(&self, problem: Problem, context: &Context) -> Rc<Kernel> {
        context.remember(self.key(&problem), problem.solve(&context.pace)).await
    }

    /// Whether a first look is wanted, before a result of type `T` that is not remembered.
    pub fn wants_look<T: 'static>(&self, context: &Context) -> bool {
        context.drafts
            && self.problem.cells > 2 * FIRST_CELLS
            && context.recall::<T>(&self.key(&self.problem)).is_none()
    }

    /// The problem on other cells.
    pub fn on(&self, cells: usize) -> Problem {
        let mut problem = self.problem.clone();
        problem.cells = cells;
        problem
    }

    pub fn is_disturbed(&self) -> bool {
        self.sets.early.iter().chain([&self.sets.later]).any(|set| set.bounds().0 != set.bounds().1)
    }

    /// A report with only the states' axes and ranges.
    pub fn blank_picture(&self) -> KernelReport {
        let states = &self.model.states;
        KernelReport {
            axes: states.iter().map(|state| self.scenario.quantity(&state.name)).collect(),
            window: states.iter().map(|state| [state.min, state.max]).collect(),
            ..KernelReport::default()
        }
    }

    /// `3 years`, for a number of steps.
    pub fn duration(&self, steps: usize) -> String {
        let time = crate::text::rounded(steps as f64 * self.model.step.unwrap_or(1.0), 4);
        let default = if self.model.step.is_some() { "time unit" } else { "step" };
        let unit = self.scenario.units.get("time").map_or(default, String::as_str);
        format!("{time} {unit}{}", if time == "1" { "" } else { "s" })
    }
}

pub(super) async fn kernel(
    scenario: &Scenario,
    model: &EquationsModel,
    question: &format::Kernel,
    context: &Context,
) -> Result<Report, Error> {
    let setting = Setting::new(scenario, model, question.grid, question.horizon)?;
    let mut overlays = setting.sets.alternatives.clone();
    overlays.retain(|(label, _)| scenario.view.overlays.contains(label));
    let variation = |cells: usize, most_steps: Option<usize>, disturbances: Option<&_>| {
        let mut problem = setting.on(cells);
        problem.horizon = question.horizon.into_iter().chain(most_steps).min();
        if let Some(disturbances) = disturbances {
            (problem.early, problem.later) = (vec![], Clone::clone(disturbances));
        }
        problem
    };
    let is_known = |problem: &Problem| context.recall::<Kernel>(&setting.key(problem)).is_some();
    let mut first_looks = vec![];
    if setting.wants_look::<Kernel>(context) {
        let look = variation(FIRST_CELLS, Some(FIRST_STEPS), None).solve(&context.pace).await;
        let mut draft = describe(&setting, &look, None, context).await;
        for (label, disturbances) in &overlays {
            let look = variation(FIRST_CELLS, Some(FIRST_STEPS), Some(disturbances)).solve(&context.pace).await;
            first_looks.push(Region::new(label, look.set()));
        }
        draft.overlays = first_looks.clone();
        context.show(Report::Kernel(Box::new(draft))).await;
    }
    context.pace.begin_part(0, 1 + overlays.len());
    let kernel = setting.solve(setting.problem.clone(), context).await;
    let mut report = describe(&setting, &kernel, None, context).await;
    for (index, (label, disturbances)) in overlays.iter().enumerate() {
        let problem = variation(question.grid, None, Some(disturbances));
        if context.drafts && !is_known(&problem) {
            let mut draft = report.clone();
            draft.overlays.extend(first_looks.iter().skip(index).cloned());
            context.show(Report::Kernel(Box::new(draft))).await;
        }
        context.pace.begin_part(1 + index, 1 + overlays.len());
        report.overlays.push(Region::new(label, setting.solve(problem, context).await.set()));
    }
    if question.prove {
        // Coarser proofs come first, and each is true by itself.
        let is_proved = context.recall::<Proof>(&setting.key(&setting.problem)).is_some();
        let coarser = [question.grid / 8, question.grid / 3]
            .into_iter()
            .filter(|&cells| cells >= 48 && context.drafts && !is_proved);
        for cells in coarser.chain([question.grid]) {
            if context.drafts && !is_proved {
                context.show(Report::Kernel(Box::new(report.clone()))).await;
            }
            let problem = variation(cells, None, None);
            let proof = context
                .remember(setting.key(&problem), async {
                    setting.solve(problem, context).await.prove(&context.pace).await
                })
                .await;
            report =
                KernelReport { overlays: report.overlays, ..describe(&setting, &kernel, Some(&proof), context).await };
        }
    }
    Ok(Report::Kernel(Box::new(report)))
}

pub(super) async fn describe(
    setting: &Setting<'_>,
    kernel: &Kernel,
    proof: Option<&Proof>,
    context: &Context,
) -> KernelReport {
    let (scenario, grid) = (setting.scenario, kernel.problem().grid().size());
    // A first look draws everything coarsely.
    let coarse = grid < setting.problem.cells;
    let cells = |usual: usize| if coarse { grid } else { usual };
    let mut pilot = Pilot::new(kernel);
    proof.into_iter().for_each(|proof| pilot.use_proof(proof));
    let mut starts = vec![];
    for start in &scenario.starts {
        let proved = proof.map(|proof| proof.verdict(&start.state));
        let viable = proved.flatten().unwrap_or_else(|| pilot.viable_control(&start.state, 0).is_some());
        let proof = proved.map(|proved| {
            proved.map_or(Proved::Undecided, |viable| if viable { Proved::Viable } else { Proved::NotViable })
        });
        starts.push(KernelStart { label: start.label.clone(), viable, proof });
        context.pace.spend(20_000).await;
    }
    let replay = |steps: usize| Region::new(format!("Can last {}", setting.duration(steps)), kernel.after(steps));
    let mut report = KernelReport {
        grid,
        coarse,
        area: Area {
            estimate: kernel.set().area(),
            inner: proof.map(|proof| proof.areas()[0]),
            outer: proof.map(|proof| proof.areas()[1]),
        },
        proved: proof.map(|proof| {
            [0, 1].map(|which| Region {
                area: proof.areas()[which],
                ..Region::new(["Proved viable", "Not ruled out"][which], &proof.outlines()[which])
            })
        }),
        kernel: Region::new("Kernel", kernel.set()),
        steps: kernel.steps(),
        settled: kernel.settled(),
        replay: scenario.view.replay.filter(|&steps| steps < kernel.steps()).map(replay),
        closed_form: closed_form::find(setting, cells(closed_form::CELLS), &context.pace).await,
        warnings: kernel_words::warnings(setting, kernel),
        starts,
        growth: growth(setting),
        observed: observed(setting, kernel),
        ..setting.blank_picture()
    };
    if let Some(start) = scenario.chosen_start() {
        let cells = cells(if setting.model.controls.len() == 1 { 1_024 } else { 384 });
        report.controls = steering::viable_controls(setting, &mut pilot, &start.state, cells, &context.pace).await;
        report.run = Some(steering::run(setting, &mut pilot, &start.state, &context.pace).await);
    }
    report.verdict = kernel_words::verdict(setting, kernel, &pilot, &report);
    report
}

fn observed(setting: &Setting<'_>, kernel: &Kernel) -> Vec<ObservedState> {
    let Some(observed) = &setting.scenario.observed else { return vec![] };
    let one = |(index, &year): (usize, &f64)| {
        let state =
            setting.model.states.iter().map(|state| observed.value(&state.name, index)).collect::<Option<Vec<_>>>()?;
        Some(ObservedState { year, viable: kernel.set().contains(&state), state })
    };
    observed.years.iter().enumerate().filter_map(one).collect()
}

/// For one state, its change over a step with no disturbance and the controls at each end of their ranges.
fn growth(setting: &Setting<'_>) -> Vec<Curve> {
    let ([state], system) = (setting.model.states.as_slice(), &setting.problem.system) else { return vec![] };
    let mut evaluator = system.evaluator();
    let mut curve = |end: usize| {
        let control = system.control_at([end as f64; 3]);
        let point = |index: u32| {
            let value = state.min + (state.max - state.min) * f64::from(index) / 200.0;
            [value, evaluator.evaluate(&[value], control, setting.sets.nominal).unclamped(0) - value]
        };
        let settings = setting
            .model
            .controls
            .iter()
            .zip(control)
            .map(|(c, value)| format!("{} = {}", c.name, crate::text::rounded(value, 3)));
        let label = if system.controls().is_empty() {
            "Growth".into()
        } else {
            format!("Growth at {}", settings.collect::<Vec<_>>().join(", "))
        };
        Curve { label, points: (0..=200).map(point).filter(|point| point[1].is_finite()).collect() }
    };
    (0..1 + system.controls().len().min(1)).map(&mut curve).collect()
}
