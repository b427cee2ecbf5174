//! The lesson as notes to take home: all its words, and each figure once, finished.

use super::{Click, Scene};

/// Clicks whose words run on, and the figure that goes with them.
#[derive(Clone, Debug, PartialEq)]
pub struct Passage {
    pub clicks: Vec<Click>,
    /// That of the last click, unless it is left out.
    pub figure: Option<Scene>,
}

pub fn passages(clicks: &[Click]) -> Vec<Passage> {
    let mut passages: Vec<Passage> = Vec::new();
    let mut waiting = Vec::new();
    for (place, &click) in clicks.iter().enumerate() {
        let scene = click.scene;
        let later = &clicks[place + 1..];
        let mut later_in_chapter = later
            .iter()
            .take_while(|next| next.chapter() == click.chapter());
        waiting.push(click);
        if later_in_chapter
            .clone()
            .next()
            .is_some_and(|next| next.scene.completes(scene))
        {
            continue;
        }
        let is_drawn_already = passages.iter().any(|earlier| earlier.figure == Some(scene));
        let is_drawn = match scene {
            Scene::Written => true,
            Scene::Onward => false,
            _ => !is_drawn_already && !later_in_chapter.any(|next| next.scene.completes(scene)),
        };
        passages.push(Passage {
            clicks: std::mem::take(&mut waiting),
            figure: is_drawn.then_some(scene),
        });
    }
    passages
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::Radicand;
    use crate::teaching::Audience;
    use crate::teaching::lesson::clicks;

    fn lesson(n: u64, audience: Audience) -> Vec<Click> {
        clicks(&Radicand::new(n).unwrap(), None, audience)
    }

    #[test]
    fn the_notes_have_each_click_in_order_and_no_figure_that_the_slides_lack() {
        for n in (1..60).chain([2026]) {
            for audience in [Audience::Reading, Audience::Practising] {
                let clicks = lesson(n, audience);
                let passages = passages(&clicks);
                assert!(passages.iter().flat_map(|one| &one.clicks).eq(&clicks));
                for Passage { clicks, figure } in passages {
                    assert!(figure.is_none_or(|scene| scene == clicks[clicks.len() - 1].scene));
                }
            }
        }
    }

    #[test]
    fn a_figure_that_builds_comes_once_and_a_question_comes_with_its_answer() {
        let names = |passage: Passage| {
            let names: Vec<String> = passage
                .clicks
                .iter()
                .map(|one| one.name().to_string())
                .collect();
            names.join(" ")
        };
        let passages = passages(&lesson(11, Audience::Reading));
        let passages: Vec<String> = passages.into_iter().map(names).collect();
        for expected in [
            "start flip-1 turn-2 flip-3 turn-4 flip-5 base",
            "one-base way-out outwards rings",
            "ask-4 term-4",
        ] {
            assert!(passages.iter().any(|names| names == expected), "{expected}");
        }
    }

    #[test]
    fn a_student_who_is_practising_gets_the_plane_once() {
        let passages = passages(&lesson(11, Audience::Practising));
        let planes = passages
            .iter()
            .filter(|one| one.figure == Some(Scene::Points));
        assert_eq!(planes.count(), 1);
    }
}
