//! An [`Address`] as the text after `#`. Values are read by the same code as typed ones.

use super::{Address, View};
use crate::orbits::limits::MAX_LISTED_N;
use crate::orbits::table::{Column, Selection};
use crate::orbits::trail::{Step, follow};
use crate::orbits::{Move, Radicand, Range, Signature, example_element};
use crate::text::{Quantity, Refusal, read_element, read_range, write};
use crate::ui::state::{Problem, Spot};
use crate::ui::teach::TOUR_STEPS;

const STEP_NAMES: [(Step, &str); 4] = [
    (Step::Move(Move::X), "x"),
    (Step::Move(Move::Y), "y"),
    (Step::Move(Move::YSquared), "y2"),
    (Step::Down, "d"),
];

impl Address {
    /// With its `#`. Defaults are left out, but for the keys of the view on show.
    pub fn href(&self) -> String {
        let element =
            |element: Option<Signature>| element.map(|element| write::digits(&[element.a(), element.c()]));
        let number = |value: Option<u64>| value.map(|value| value.to_string());
        let flag = |on: bool| on.then(|| "1".to_owned());
        let name_of = |step: &Step| STEP_NAMES.iter().find(|(named, _)| named == step).map(|&(_, name)| name);
        let steps: Vec<&str> = self.steps.iter().filter_map(name_of).collect();
        let table = self.table;
        let range = Some(table.range).filter(|&range| self.view == View::Table || range != Range::TABLE_2);
        let entries = [
            ("view", (self.view != View::Count).then(|| self.view.name().to_ascii_lowercase())),
            ("n", number(Some(self.n).filter(|&n| self.view != View::Table || n != Self::default().n))),
            (
                "i",
                number(Some(self.i).filter(|&i| i > 1 || matches!(self.view, View::Count | View::Present))),
            ),
            ("pick", element(self.pick)),
            ("page", number(self.page)),
            ("practice", flag(self.practice)),
            ("disk", flag(self.disk)),
            ("alpha", element(self.alpha)),
            ("beta", element(self.beta)),
            ("moves", (!steps.is_empty()).then(|| steps.join(","))),
            ("from", number(range.map(Range::first))),
            ("to", number(range.map(Range::last))),
            ("all", flag(table.all)),
            ("orbits", number(table.orbits)),
            ("empty", flag(table.only_empty_a_plus)),
            ("sort", (table.sort != Column::N).then(|| table.sort.key().to_owned())),
            ("desc", flag(table.descending)),
            ("tour", number(self.tour)),
        ];
        let written: Vec<String> =
            entries.into_iter().filter_map(|(key, value)| Some(format!("{key}={}", value?))).collect();
        format!("#{}", written.join("&"))
    }

    /// What `fragment` says, with its first bad value. A bad n or range leaves that of `last_good`.
    pub fn read(fragment: &str, last_good: &Self) -> (Self, Option<Problem>) {
        let mut keys = Keys::new(fragment);
        let view = keys
            .choice("view", View::TABS.into_iter().chain([View::Present]), View::name)
            .unwrap_or(View::Count);
        let n = match keys.get("n").map(|typed| Quantity::N.read(typed)) {
            None => Self::default().n,
            Some(Ok(n)) => n,
            Some(Err(refusal)) => return (last_good.with_view(view), Some(Problem::about_n(refusal))),
        };
        let alpha = keys.value("alpha", |typed| read_element(typed, n));
        let address = Self {
            view,
            n,
            i: keys.value("i", |typed| Quantity::term_index(n).read(typed)).unwrap_or(1),
            pick: keys.value("pick", |typed| read_element(typed, n)),
            page: keys.value("page", |typed| Quantity::counting("the page", MAX_LISTED_N).read(typed)),
            practice: keys.flag("practice"),
            disk: keys.flag("disk"),
            alpha,
            beta: keys.value("beta", |typed| read_element(typed, n)),
            steps: keys.value("moves", |typed| read_steps(typed, alpha, n)).unwrap_or_default(),
            table: keys.selection(last_good.table.range),
            tour: keys.value("tour", |typed| Quantity::counting("the tour’s step", TOUR_STEPS).read(typed)),
        };
        (address, keys.problem)
    }
}

fn read_steps(typed: &str, alpha: Option<Signature>, n: u64) -> Result<Vec<Step>, Refusal<Vec<Step>>> {
    let named = |name: &str| STEP_NAMES.iter().find(|&&(_, known)| known == name).map(|&(step, _)| step);
    let start = alpha.or_else(|| Some(example_element(&Radicand::new(n).ok()?)));
    let steps = typed.split_terminator(',').map(named).collect::<Option<Vec<Step>>>();
    steps.filter(|steps| start.is_some_and(|start| follow(start, steps).is_ok())).ok_or_else(|| {
        Refusal::new(
            "The moves in this address cannot be made: list x, y, y2 or d, within the limits.".to_owned(),
        )
    })
}

/// The decoded keys of a fragment, and the first problem met in reading them.
struct Keys {
    entries: Vec<(String, String)>,
    problem: Option<Problem>,
}

impl Keys {
    fn new(fragment: &str) -> Self {
        let decode = |text: &str| percent_encoding::percent_decode_str(text).decode_utf8_lossy().into_owned();
        let entries = fragment.trim_start_matches('#').split('&').filter_map(|entry| entry.split_once('='));
        Self { entries: entries.map(|(key, value)| (decode(key), decode(value))).collect(), problem: None }
    }

    fn get(&self, key: &str) -> Option<&str> {
        self.entries.iter().rfind(|entry| entry.0 == key).map(|entry| entry.1.as_str())
    }

    fn note(&mut self, message: String) {
        self.problem.get_or_insert(Problem::new(Spot::Address, message));
    }

    fn value<T>(&mut self, key: &str, read: impl FnOnce(&str) -> Result<T, Refusal<T>>) -> Option<T> {
        read(self.get(key)?).map_err(|refusal| self.note(refusal.message)).ok()
    }

    fn choice<T: Copy>(
        &mut self,
        key: &str,
        all: impl Iterator<Item = T> + Clone,
        name: fn(T) -> &'static str,
    ) -> Option<T> {
        self.value(key, |typed| {
            all.clone().find(|&option| name(option).eq_ignore_ascii_case(typed)).ok_or_else(|| {
                let names = write::listed(all.map(|option| name(option).to_ascii_lowercase()));
                Refusal::new(format!(
                    "The {key} “{}” is unknown. There are {names}.",
                    typed.chars().take(40).collect::<String>()
                ))
            })
        })
    }

    fn flag(&mut self, key: &str) -> bool {
        self.choice(key, [true, false].into_iter(), |on| if on { "1" } else { "0" }).unwrap_or(false)
    }

    fn selection(&mut self, last_good: Range) -> Selection {
        let range = read_range(self.get("from").unwrap_or("1"), self.get("to").unwrap_or("100"));
        Selection {
            range: range.map_err(|refusal| self.note(refusal.message)).unwrap_or(last_good),
            all: self.flag("all"),
            orbits: self.value("orbits", |typed| Quantity::ORBITS.read(typed)),
            only_empty_a_plus: self.flag("empty"),
            sort: self.choice("sort", Column::ALL.into_iter(), Column::key).unwrap_or_default(),
            descending: self.flag("desc"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(fragment: &str) -> (Address, Option<Problem>) {
        Address::read(fragment, &Address::default().with_n(71))
    }

    #[test]
    fn addresses_are_written_as_they_were_read() {
        let fragments = [
            "#n=11&i=3",
            "#view=picture&n=11",
            "#view=walk&n=19&alpha=-25,14&beta=-1,2",
            "#view=table&from=1&to=100",
            "#view=paper&n=15",
            "#view=present&n=11&i=2&pick=1,3&page=1&practice=1&disk=1&moves=x,y2,y,d&tour=2",
            "#view=table&n=5&from=7&to=9000&all=1&orbits=4&empty=1&sort=t_plus&desc=1",
        ];
        for fragment in fragments {
            let (address, problem) = read(fragment);
            assert_eq!((address.href().as_str(), problem), (fragment, None));
        }
        assert_eq!(read("").0, Address::default());
        assert_eq!(read("#colour=red&n=10%5E6+3&&x").0.n, 1_000_003);
    }

    #[test]
    fn a_bad_value_gets_the_message_that_typing_it_would() {
        let (address, problem) = read("#n=-11");
        assert_eq!((address.n, problem.unwrap().message), (71, Quantity::N.read("-11").unwrap_err().message));
        for (fragment, cause) in [
            ("#n=11&i=6", "i goes up to 5"),
            ("#view=walk&alpha=1,5", "does not divide"),
            ("#view=table&from=9&to=2", "reversed"),
            ("#view=map", "unknown"),
            ("#alpha=1e18,1&moves=x", "cannot be made"),
            ("#n=%FF%", "not a number"),
        ] {
            assert!(read(fragment).1.unwrap().message.contains(cause), "{fragment}");
        }
    }
}
