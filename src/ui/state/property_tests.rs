//! Random visits, in a model of the browser's history.

use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::orbits::{Move, Range};
use crate::teaching::lesson::Chapter;
use crate::teaching::meanings::Meaning;
use crate::teaching::practice as marking;
use crate::teaching::walking::random_start::random_start;
use crate::teaching::walking::walk::Step;
use crate::text::export::Column;

const OPENINGS: [&str; 7] = [
    "",
    "?n=71",
    "?view=walk&n=19&theme=light",
    "#n=26&i=4&practice=1",
    "#view=lesson&n=2026&slide=term-700",
    "#view=classes&n=47&left=1,3",
    "#view=table&from=5&to=50",
];
const SOME_N: [u128; 9] = [
    1,
    3,
    11,
    12,
    58,
    479,
    1_000_003,
    10_u128.pow(13),
    10_u128.pow(20),
];

/// The page, with the entries of the history up to the current one.
struct Tab {
    state: State,
    query: String,
    fragments: Vec<String>,
    /// The n and the view of each earlier entry when it was left.
    left: Vec<String>,
}

impl Tab {
    fn open(tail: &str) -> Self {
        let (query, fragment) = tail.split_at(tail.find('#').unwrap_or(tail.len()));
        Self {
            state: State::opened_at(tail.to_owned()),
            query: query.to_owned(),
            fragments: vec![fragment.to_owned()],
            left: Vec::new(),
        }
    }

    fn tail(&self) -> String {
        format!("{}{}", self.query, self.fragments.last().unwrap())
    }

    fn send(&mut self, action: Action) {
        let topic = self.state.address.topic();
        self.state.apply(action);
        if let Some(write) = self.state.location().write_after(&topic) {
            if write.adds_entry {
                self.left.push(topic);
            } else {
                self.fragments.pop();
            }
            self.fragments.push(write.href);
        }
    }

    fn arrive(&mut self, is_revisit: bool) {
        let tail = self.tail();
        self.send(Action::Arrive(Arrival { tail, is_revisit }));
    }

    fn follow(&mut self, href: String) {
        self.left.push(self.state.address.topic());
        self.fragments.push(href);
        self.arrive(false);
    }

    fn go_back(&mut self) {
        if let Some(topic) = self.left.pop() {
            self.fragments.pop();
            let entries = self.fragments.len();
            self.arrive(true);
            assert_eq!(self.state.address.topic(), topic);
            assert_eq!(self.fragments.len(), entries, "Back added an entry");
        }
    }

    /// Does the thing numbered `choice`, of those that can be done now. `size` gives its details.
    fn act(&mut self, choice: usize, size: usize) {
        let links = Links::from(&self.state.address);
        let view = View::all().nth(size % View::all().count()).unwrap();
        let element = some_element(&self.state, size);
        match (choice % 10, element) {
            (0, _) => self.go_back(),
            (1, _) if view == View::Lesson => self.follow(links.to_lesson(lesson::Place {
                chapter: Chapter::Tree,
                ..lesson::Place::default()
            })),
            (1, _) => self.follow(links.to_view(view)),
            (2, Some(element)) => self.follow(links.showing(View::Picture, element)),
            _ => {
                let mut actions = actions_on_show(&self.state, size);
                self.send(actions.swap_remove(choice / 10 % actions.len()));
            }
        }
    }
}

fn some_element(state: &State, size: usize) -> Option<Signature> {
    let radicand = state.address.subject.radicand()?;
    random_start(radicand.n(), |below| size % below, |_| true)
}

/// What the controls of the current view can send.
fn actions_on_show(state: &State, size: usize) -> Vec<Action> {
    let is_on = size.is_multiple_of(2);
    let mut actions = vec![
        Action::SetN(SOME_N[size % SOME_N.len()]),
        Action::SetTheme(if is_on { Theme::Dark } else { Theme::Light }),
    ];
    let element = some_element(state, size);
    let work = state.address.work.as_ref();
    let take = |step| practice::Action::Take(work.map_or(0, |work| work.question()), step).into();
    actions.extend(match (state.content(), element) {
        (Content::Count(_), Some(element)) => vec![
            count::Action::Step(size as i64 % 5 - 1).into(),
            count::Action::SetPage(size as u64 + 1).into(),
            count::Action::SetPractice(true).into(),
            count::Action::HideAnswer(is_on).into(),
            explaining::Action::Open(Meaning::of_signature(element)).into(),
            explaining::Action::Close.into(),
            Action::Find(element),
        ],
        (Content::Practice(_), _) => vec![
            take(marking::StudentAction::CheckNumber(size as u64)),
            take(marking::StudentAction::GiveUp),
            take(marking::StudentAction::GoOn { skipped: 0 }),
            take(marking::StudentAction::Finish),
            practice::Action::StartAgain.into(),
            count::Action::SetPractice(false).into(),
        ],
        (Content::Picture(_), Some(element)) => vec![
            picture::Action::SetDisk(is_on).into(),
            picture::Action::ShowDomain(is_on).into(),
            Action::Find(element),
            Action::Unchoose,
        ],
        (Content::Walk(_), Some(element)) => vec![
            walk::Action::StartAt(element).into(),
            walk::Action::CompareWith(Some(element)).into(),
            walk::Action::Take(vec![Step::Move(Move::X)]).into(),
            walk::Action::Take(vec![Step::Down]).into(),
            walk::Action::Undo.into(),
            Action::Unchoose,
        ],
        (Content::Classes, Some(element)) => vec![
            classes::Action::Choose(element).into(),
            classes::Action::SetLeft(element).into(),
            classes::Action::SetRight(element).into(),
        ],
        (Content::Table, _) => vec![
            table::Action::SetRange(Range::new(1, size as u64 + 1).unwrap()).into(),
            table::Action::Sort(Column::Orbits).into(),
            table::Action::SetOrbits(is_on.then_some(8)).into(),
            Action::Open(size as u64 + 1),
        ],
        (Content::Lesson(_), _) => vec![
            lesson::Action::Step(size as isize % 30 - 5).into(),
            lesson::Action::Open(Chapter::Terms).into(),
            lesson::Action::LeaveForNow.into(),
        ],
        _ => vec![lesson::Action::Resume.into()],
    });
    actions
}

proptest! {
    #![proptest_config(crate::seeded::config(300, 20))]

    #[test]
    fn a_reload_gives_the_same_page_and_each_back_the_n_and_view_before(
        opening in select(&OPENINGS[..]),
        choices in prop::collection::vec((0..10_000_usize, 0..100_usize), 1..40),
    ) {
        let mut tab = Tab::open(opening);
        for (choice, size) in choices {
            tab.act(choice, size);
            let reloaded = State::new(tab.tail(), tab.state.notebook.clone());
            prop_assert_eq!(&reloaded.problem, &None);
            prop_assert_eq!(reloaded.address.href(), tab.state.address.href());
            prop_assert_eq!(reloaded.content(), tab.state.content());
            prop_assert_eq!(&reloaded.address.walk, &tab.state.address.walk);
        }
        while !tab.left.is_empty() {
            tab.go_back();
        }
    }
}
