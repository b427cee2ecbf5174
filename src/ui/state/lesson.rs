//! The lesson's part of the address and of the reducer.

use super::fragment::{Reader, Writer};
use super::{Address, Listed, View, count};
use crate::orbits::{Radicand, last_term};
use crate::teaching::Audience;
use crate::teaching::lesson::{Chapter, Click, SlideName, clicks, position_of};
use crate::teaching::walking::walk::Step;
use crate::text::Refusal;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Place {
    pub chapter: Chapter,
    /// `None` is the chapter's first. If this n lacks the slide, the nearest is shown.
    pub slide: Option<SlideName>,
    /// A term to work in full, which the lesson would otherwise skip.
    pub term: Option<u64>,
    /// Whether this is the ten-minute talk.
    pub is_short: bool,
    /// The view that the reader came from.
    pub back: View,
}

/// The part of the lesson's state that is not in the address.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Screen {
    /// The moves that have been made on this slide.
    pub tried: Vec<Step>,
    pub is_blank: bool,
    /// Where the lesson was left, and so where it goes on.
    pub bookmark: Place,
    /// Whether it was left by Escape. F5 then comes back, as a clicker sends the two in turn.
    pub is_paused: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Step(isize),
    Open(Chapter),
    Show(SlideName),
    SetShort(bool),
    ToggleBlank,
    Leave,
    /// Leaves, by Escape.
    LeaveForNow,
    Resume,
}

impl Place {
    pub fn position_in(self, clicks: &[Click]) -> usize {
        position_of(self.chapter, self.slide, clicks)
    }

    fn move_to(&mut self, position: usize, clicks: &[Click]) {
        if let Some(click) = clicks.get(position).or(clicks.last()) {
            self.chapter = click.chapter();
            self.slide = Some(click.name());
        }
    }

    /// Has the slide's term worked, if the lesson would otherwise skip the slide.
    fn with_term_of_slide(self, radicand: &Radicand, audience: Audience) -> Self {
        let term = self.slide.and_then(SlideName::term);
        let is_skipped = || {
            let clicks = clicks(radicand, self.term, audience);
            clicks.iter().all(|click| Some(click.name()) != self.slide)
        };
        match term {
            Some(i) if i <= last_term(radicand.n()) && is_skipped() => Self { term, ..self },
            _ => self,
        }
    }

    /// The same slide for another n, if that one can be `listed`.
    pub(super) fn for_new_n(self, listed: Option<Listed>, audience: Audience) -> Self {
        let place = Self { term: None, ..self };
        listed.map_or(place, |listed| {
            place.with_term_of_slide(&listed.radicand, audience)
        })
    }

    pub(super) fn read(keys: &mut Reader, radicand: &Radicand, audience: Audience) -> Self {
        let chapter = keys.choice("chapter", &Chapter::KEYS);
        let term = keys.value("term", |typed| count::term_index(radicand.n()).read(typed));
        let slide = keys.value("slide", read_slide);
        let place = Self {
            chapter: slide.map_or(chapter, SlideName::chapter),
            slide,
            term,
            is_short: keys.flag("short"),
            back: keys.choice("back", &View::choices(View::tabs())),
        };
        place.with_term_of_slide(radicand, audience)
    }

    /// The chapter goes with the slide, for the day that the script no longer has that slide.
    pub(super) fn write(self, keys: &mut Writer) {
        keys.choice("chapter", self.chapter, &Chapter::KEYS);
        keys.text("slide", self.slide.map(|name| name.to_string()).as_deref());
        keys.number("term", self.term);
        keys.flag("short", self.is_short);
        keys.choice("back", self.back, &View::choices(View::tabs()));
    }
}

fn read_slide(typed: &str) -> Result<SlideName, Refusal<SlideName>> {
    SlideName::read(typed).ok_or_else(|| {
        let message = "The lesson has no slide of that name, so it opens where the chapter starts.";
        Refusal::new(message.to_owned())
    })
}

impl Screen {
    pub(super) fn apply(&mut self, address: &mut Address, action: Action, audience: Audience) {
        let radicand = address.subject.radicand();
        let was_blank = std::mem::take(&mut self.is_blank);
        let place = &mut address.lesson;
        match action {
            // The first press only brings the slide back.
            Action::Step(_) if was_blank => {}
            Action::Step(by) => {
                let Some(radicand) = radicand else { return };
                let clicks = clicks(&radicand, place.term, audience);
                place.move_to(
                    place.position_in(&clicks).saturating_add_signed(by),
                    &clicks,
                );
            }
            Action::Open(chapter) => {
                place.chapter = chapter;
                place.slide = None;
            }
            Action::Show(slide) => {
                place.chapter = slide.chapter();
                place.slide = Some(slide);
            }
            Action::SetShort(is_short) => place.is_short = is_short,
            Action::ToggleBlank => self.is_blank = !was_blank,
            Action::Leave | Action::LeaveForNow if address.view == View::Lesson => {
                self.is_paused = action == Action::LeaveForNow;
                address.view = std::mem::take(place).back;
            }
            Action::Resume if self.is_paused => address.enter_lesson(self.bookmark),
            Action::Leave | Action::LeaveForNow | Action::Resume => {}
        }
    }

    /// Drops what belonged to the old address.
    pub(super) fn follow(&mut self, old: &Address, new: &Address) {
        if old != new {
            self.is_blank = false;
            self.tried.clear();
        }
        if new.view == View::Lesson {
            self.bookmark = new.lesson;
        } else if old.n() != new.n() {
            self.bookmark = self
                .bookmark
                .for_new_n(new.subject.listed(), new.audience());
        }
        self.is_paused &= old.n() == new.n() && new.view != View::Lesson;
    }
}

#[cfg(test)]
mod tests {
    use super::Action;
    use crate::ui::state::tests::{opened, shown};
    use crate::ui::state::{Action as AnyAction, Input, Links, Problem};

    #[test]
    fn a_new_n_keeps_the_slide_or_shows_the_nearest() {
        for (slide, n, expected) in [
            ("rings", 58, "rings"),
            ("term-5", 2026, "term-5"),
            ("term-5", 5, "term-2"),
            ("disk", 58, "region"),
        ] {
            let mut state = opened(&format!("n=11&slide={slide}"));
            state.apply(AnyAction::SetN(n));
            assert_eq!(shown(&state), expected);
            state.apply(AnyAction::SetN(11));
            assert_eq!(shown(&state), slide);
        }
    }

    #[test]
    fn the_lesson_goes_on_where_it_was_left_but_without_a_refused_n() {
        let mut state = opened("view=lesson&n=11&slide=start&short=1");
        state.apply(AnyAction::Refuse(Problem::new(Input::N, "No.".to_owned())));
        state.apply(Action::Step(1).into());
        assert_eq!(state.problems(), []);
        state.apply(Action::Leave.into());
        let href = Links::from(&state.address).to_lesson(state.screen.bookmark);
        assert_eq!(href, "#view=lesson&n=11&chapter=descent&slide=base&short=1");
    }

    #[test]
    fn an_unknown_slide_opens_its_chapter_and_says_so() {
        for slide in ["gone", "term-0", "term-99999999999999999999"] {
            let state = opened(&format!("chapter=tree&slide={slide}"));
            assert_eq!(state.address.href(), "#view=lesson&n=11&chapter=tree");
            assert!(state.problem.unwrap().message.contains("no slide"));
        }
    }
}
