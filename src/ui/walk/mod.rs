//! The Walk view: push one element around its orbit, bring it down, and compare it with another.

mod coset;
mod descent;
mod same_orbit;

use yew::prelude::*;

use super::address::{Address, View};
use super::hooks::use_keys;
use super::jobs::use_job;
use super::model::{Model, ModelProps};
use super::state::{Action, Problem, Spot};
use super::widgets::*;
use crate::orbits::limits::{MAX_COORDINATE, MAX_TRAIL_STEPS};
use crate::orbits::trail::{Blocked, Step, follow};
use crate::orbits::{Descent, Landing, Matrix, Move, Path, Signature, example_element, scrambled_element};
use crate::text::write::{self, formula, grouped, round_limit};
use crate::worker::queries::IndexOf;

/// The walk as it stands, and what each control would make of it.
#[derive(Clone)]
struct Walk {
    model: Model,
    path: Path,
}

impl Walk {
    fn steps(&self) -> &[Step] {
        &self.model.address().steps
    }

    /// Quick keys may outrun the drawing, so `edit` gets the steps as they are when it acts.
    fn on_edit<Event>(&self, edit: impl Fn(&mut Vec<Step>) + 'static) -> Callback<Event> {
        let alpha = self.path.start();
        self.model.on(Action::Decide(Callback::from(move |mut address: Address| {
            edit(&mut address.steps);
            match follow(alpha, &address.steps) {
                Ok(_) => Address { alpha: Some(alpha), ..address }.into(),
                Err(blocked) => Action::Refuse(Problem::new(Spot::Moves, why_blocked(blocked))),
            }
        })))
    }

    fn on<Event>(&self, more: Vec<Step>) -> Callback<Event> {
        self.on_edit(move |steps| steps.extend(&more))
    }

    fn on_undo<Event>(&self) -> Callback<Event> {
        self.on_edit(|steps| steps.truncate(steps.len().saturating_sub(1)))
    }

    fn press(&self, key: &str) -> bool {
        let press: Callback<()> = match key {
            "x" => self.on(vec![Step::Move(Move::X)]),
            "y" => self.on(vec![Step::Move(Move::Y)]),
            "z" => self.on(vec![Step::Move(Move::YSquared)]),
            "d" => self.on(vec![Step::Down]),
            "u" | "backspace" => self.on_undo(),
            _ => return false,
        };
        press.emit(());
        true
    }
}

fn why_blocked(blocked: Blocked) -> String {
    match blocked {
        Blocked::PastLimit(step) => {
            let (name, limit) = (write::generator(step), round_limit(MAX_COORDINATE));
            format!("{name} would take |a| or |c| past the limit of {limit}, so that move is not made.")
        }
        Blocked::AlreadyLanded => "This is the landing place already: there is no further down.".to_owned(),
        Blocked::TooManySteps => {
            format!("A walk holds up to {MAX_TRAIL_STEPS} steps. Undo some, or enter this element as α.")
        }
    }
}

#[component]
pub fn WalkView(ModelProps { model }: &ModelProps) -> Html {
    let address = model.address();
    let alpha = address.alpha.unwrap_or_else(|| example_element(&model.radicand));
    let walk = Walk { model: model.clone(), path: follow(alpha, &address.steps).unwrap_or(Path::at(alpha)) };
    let descent = Descent::from(walk.path.end());
    let listed = match descent.landing() {
        Landing::Triple(orbit) => model.listed_n().map(|_| IndexOf { orbit }),
        Landing::Pair(_) => None,
    };
    let index = use_job(listed);
    let colour = match descent.landing() {
        Landing::Triple(_) => index.current().map(|&index| palette::of_y_orbit(index)),
        Landing::Pair(pair) => Some(palette::of_pair(&model.zero_pairs, pair)),
    };
    use_keys(model.state.letter_keys, {
        let walk = walk.clone();
        Callback::from(move |key: String| walk.press(&key.to_ascii_lowercase()))
    });
    let walker = html! { <>{ entry(model, alpha) }{ controls(&walk, &descent) }{ current(walk.path) }</> };
    html! {
        <div class={classes!("panels", "walk", colour.map(palette::class))}>
            { panel("walker", "Move an element", walker) }
            { panel("coset", "The coset diagram around it", coset::diagram(&walk)) }
            { panel("descent", "The way down (Lemma 3.10)", descent::table(&walk)) }
            { panel("same-orbit", "Same orbit?", same_orbit::comparison(model, alpha)) }
        </div>
    }
}

fn entry(model: &Model, alpha: Signature) -> Html {
    let address = model.address().clone();
    let read = element_reader(Spot::Alpha, model.n(), move |alpha| Some(address.walking_from(alpha).into()));
    let random = {
        let model = model.clone();
        Callback::from(move |_| {
            let below = |bound: usize| (js_sys::Math::random() * bound as f64) as usize;
            model.dispatch(model.address().walking_from(scrambled_element(&model.radicand, below)));
        })
    };
    html! {
        <>
            <div class="row">
                <Field
                    model={model.clone()}
                    spot={Spot::Alpha}
                    label={prose("Start at $α =$")}
                    value={write::element(alpha)}
                    width=16
                    submit="Go"
                    {read}
                />
                { button("", "Random", random) }
            </div>
            { problem(model, Spot::Alpha) }
            <p class="note">
                { format!("Type (a+sqrt(-{}))/c, or just a,c, or a signature (a,b,c).", model.n()) }
            </p>
        </>
    }
}

fn controls(walk: &Walk, descent: &Descent) -> Html {
    let runs = descent.runs().len();
    let apply = |step: Move| {
        button("", &format!("Apply {}", write::generator(step)), walk.on(vec![Step::Move(step)]))
    };
    html! {
        <>
            <div class="row" role="group" aria-label="Moves">
                { for Move::ALL.map(apply) }
                { button_if(!walk.steps().is_empty(), "", "Undo", walk.on_undo()) }
                { button_if(runs > 0, "primary", "Descend", walk.on(vec![Step::Down])) }
                { button_if(runs > 0, "", "All the way", walk.on(vec![Step::Down; runs])) }
            </div>
            { problem(&walk.model, Spot::Moves) }
        </>
    }
}

fn current(path: Path) -> Html {
    let element = path.end();
    let (signature, kind, norm) =
        (write::signature(element), write::kind(element.kind()), grouped(element.norm()));
    let fact = |name: &'static str, value: Html| html! { <><dt>{ name }</dt><dd>{ value }</dd></> };
    html! {
        <>
            <div class="current">
                <p class="element">{ display(&formula::element(element)) }</p>
                <dl>
                    { fact("Signature", html!({ &signature })) }
                    { fact("Kind", html!({ kind })) }
                    { fact("Norm", math(&format!("|a| = {norm}"))) }
                    { fact("Word so far", math(&formula::word(&path.matrix().word()))) }
                    { fact("Its matrix", matrix(path.matrix())) }
                    { fact("Quadratic form", math(&formula::quadratic_form(element))) }
                </dl>
            </div>
            { para("note", "The last letter of a word acts first: $y x(α) = α + 1$. The form has discriminant $−4n$.") }
            { spoken(format!("Now at {signature}: {kind}, norm {norm}.")) }
        </>
    }
}

fn matrix(matrix: Matrix) -> Html {
    let entries = matrix.entries().map(grouped);
    // Side by side, long entries would not fit a phone.
    if entries.iter().any(|entry| entry.len() > 12) {
        let [p, q, r, s] = entries;
        return html!({ format!("p = {p}; q = {q}; r = {r}; s = {s}") });
    }
    math(&format!("mat({})", entries.join("; ")))
}

/// The landing place that holds `landed`, with its sign, linked to its place in Count.
fn landing_place(model: &Model, landed: Signature) -> Html {
    let Some(landing) = Landing::at(landed) else { return Html::default() };
    let signed = |member: Signature| write::signature(if landed.c() < 0 { member.mirror() } else { member });
    let members: Vec<String> = landing.members().into_iter().map(signed).collect();
    let name = if matches!(landing, Landing::Triple(_)) {
        "the totally positive triple "
    } else {
        "the norm-zero pair "
    };
    html! {
        <>
            { name }
            { link(&format!("{{{}}}", members.join(", ")), &model.address().showing(View::Count, landed)) }
        </>
    }
}
