use super::count::Action::*;
use super::*;
use crate::teaching::meanings::Meaning;
use crate::text::read_n;

fn after(fragment: &str, actions: impl IntoIterator<Item = impl Into<Action>>) -> State {
    let mut state = State::opened_at(fragment.to_owned());
    for action in actions {
        state.apply(action.into());
    }
    state
}

fn read(fragment: &str) -> (Address, Option<Problem>) {
    Address::read(fragment, &Address::read("#n=71", &Address::default()).0)
}

#[test]
fn addresses_are_written_as_they_were_read() {
    let fragments = [
        "#n=11&i=3",
        "#n=11&i=5&end=1&guess=1",
        "#view=picture&n=11",
        "#view=picture&n=11&pick=1,3&domain=1",
        "#view=walk&n=19&alpha=-25,14&beta=-1,2",
        "#view=table&from=1&to=100",
        "#view=paper&n=15",
        "#view=classes&n=11&left=1,3&right=1,4",
        "#view=classes&n=1000000000000000000000000",
        "#n=11&i=2&pick=1,3&page=1&practice=1&disk=1&moves=x,y2,y,d",
        "#view=lesson&n=71&chapter=terms&slide=ask-3&term=30&back=walk&theme=dark",
        "#view=table&n=5&from=7&to=9000&all=1&orbits=4&empty=1&sort=t_plus&desc=1",
    ];
    for fragment in fragments {
        let (address, problem) = read(fragment);
        assert_eq!((address.href().as_str(), problem), (fragment, None));
    }
    assert_eq!(read("").0, Address::default());
    assert_eq!(read("#colour=red&n=10%5E6+3&&x").0.n(), 1_000_003);
}

#[test]
fn a_bad_value_gets_the_message_that_typing_it_would() {
    let (address, problem) = read("#n=-11");
    assert_eq!(
        (address.n(), problem.unwrap().message),
        (71, read_n("-11").unwrap_err().message)
    );
    for (fragment, cause) in [
        ("#n=11&i=6", "i goes up to 5"),
        ("#view=walk&alpha=1,5", "does not divide"),
        ("#view=table&from=9&to=2", "reversed"),
        ("#view=map", "unknown"),
        ("#alpha=1e18,1&moves=x", "cannot be made"),
        ("#n=%FF%", "not a number"),
    ] {
        assert!(
            read(fragment).1.unwrap().message.contains(cause),
            "{fragment}"
        );
    }
}

#[test]
fn steps_stay_within_the_sum() {
    assert_eq!(after("#n=11&i=5", [Step(1)]).address.count.i, 5);
    assert_eq!(after("#n=11&i=1", [Step(-1)]).address.count.i, 1);
    assert_eq!(after("#n=1", [Step(1)]).address.count.i, 1);
}

#[test]
fn play_closes_after_the_last_term_and_restarts_from_there() {
    let restarted = after("#n=11&i=5", [Step(1), SetPlaying(true)]);
    assert_eq!(
        (restarted.address.count.i, restarted.player.is_playing()),
        (1, true)
    );
    let State {
        address, player, ..
    } = after("#n=11&i=4", [SetPlaying(true), Advance(5), Advance(6)]);
    assert_eq!(
        (
            address.count.i,
            player.is_playing(),
            address.count.is_at_ending
        ),
        (5, false, true)
    );
    let back = after("#n=11&end=1", [Step(1), Step(-1)]);
    assert_eq!(back.address.href(), "#n=11&i=5");
}

#[test]
fn a_hidden_term_is_asked_and_then_answered_and_the_answer_stays_hidden_for_a_new_n() {
    let mut state = State::opened_at("#n=5&guess=1".to_owned());
    let mut hidden_from = Vec::new();
    for by in [-1, 1, 1, -1, 1, 1, 1, -1] {
        state.apply(Step(by).into());
        let place = state.address.count;
        hidden_from.push((place.i, state.player.hidden_from(place).unwrap_or(0)));
    }
    let expected = [
        (1, 1),
        (1, 2),
        (2, 2),
        (1, 2),
        (2, 2),
        (2, 3),
        (2, 0),
        (2, 3),
    ];
    assert_eq!(hidden_from, expected);
    state.apply(Action::StepN(1));
    assert_eq!(state.address.href(), "#n=6&i=1&guess=1");
    assert!(state.player.is_asking(state.address.count));
}

#[test]
fn a_new_n_drops_what_belonged_to_the_old() {
    let actions = [
        SetPlaying(true).into(),
        AskForSum.into(),
        Action::SetN(5),
        Advance(2).into(),
    ];
    let State {
        address, player, ..
    } = after("#n=11&i=3&pick=1,3&alpha=1,2", actions);
    assert_eq!(
        (
            address.href().as_str(),
            player.is_playing(),
            player.wants_sum
        ),
        ("#n=5&i=1", false, false)
    );
}

#[test]
fn an_offer_changes_only_what_it_offers() {
    let mut state = after("#n=1000003", [refusal_at(Input::Page), Step(3).into()]);
    assert_eq!(state.problems().len(), 1);
    state.apply(Action::Withdraw(Input::Page));
    state.apply(SetPage(3).into());
    assert_eq!(
        (state.address.href().as_str(), state.problems()),
        ("#n=1000003&i=4&page=3", Vec::new())
    );
}

fn refusal_at(input: Input) -> Action {
    Action::Refuse(Problem::new(input, "too small".to_owned()))
}

#[test]
fn a_refused_value_keeps_its_message_whatever_is_done_elsewhere() {
    let actions = [
        refusal_at(Input::Alpha),
        refusal_at(Input::Beta),
        refusal_at(Input::Word),
        Action::Withdraw(Input::Beta),
        walk::Action::CompareWith(Some(of_11(1, 3))).into(),
    ];
    let problems = after("#view=walk", actions).problems();
    let inputs: Vec<Input> = problems.iter().map(|problem| problem.input).collect();
    assert_eq!(inputs, [Input::Alpha]);
}

#[test]
fn a_tab_keeps_the_orbit_that_the_view_shows() {
    for fragment in [
        "#view=walk&n=47&alpha=7,12",
        "#view=classes&n=47&left=7,12",
        "#view=walk&n=47&pick=1,2&alpha=7,12",
    ] {
        let picture = Links::from(&read(fragment).0).to_view(View::Picture);
        assert_eq!(read(&picture).0.pick, Signature::new(47, 7, 12).ok());
    }
}

#[test]
fn the_lesson_steps_across_chapters_keeps_its_slide_for_a_new_n_and_is_resumed() {
    use lesson::Action::*;
    let href = |actions: Vec<Action>| {
        after("#view=lesson&n=58&chapter=mirrors&back=walk", actions)
            .address
            .href()
    };
    assert_eq!(
        href(vec![Step(2).into()]),
        "#view=lesson&n=58&chapter=pairs&slide=pairs&back=walk"
    );
    assert_eq!(
        href(vec![Step(2).into(), Action::SetN(26)]),
        "#view=lesson&n=26&chapter=pairs&slide=pairs&back=walk"
    );
    assert_eq!(href(vec![ToggleBlank.into(), Step(1).into()]), href(vec![]));
    assert_eq!(href(vec![LeaveForNow.into(), Resume.into()]), href(vec![]));
    assert_eq!(href(vec![Leave.into(), Resume.into()]), "#view=walk&n=58");
}

#[test]
fn a_link_is_read_as_it_was_meant() {
    let pictures = [
        "#view=picture&amp;n=71",
        "#view=picture&amp;amp;n=71",
        "#view=picture%26n%3D71",
        "#view%253Dpicture%2526n%253D71",
        "#VIEW=Picture&N=71).",
        "#/?view=picture&n=71?utm_source=mail",
        "?n=71&view=picture",
        "?n=71#view=picture",
        "?n=5&view=walk#view=picture&n=71>",
        "#view=picture&n=Q(sqrt(-71))",
    ];
    for link in pictures {
        assert_eq!(
            (read(link).0.href().as_str(), read(link).1),
            ("#view=picture&n=71", None),
            "{link}"
        );
    }
    let (address, problem) = read("?utm_source=mail");
    assert_eq!((address.href(), problem), (Address::default().href(), None));
    for link in ["#71", "#colour=red", "#n:71"] {
        assert!(
            read(link).1.unwrap().message.contains("can be read"),
            "{link}"
        );
    }
}

fn of_11(a: i128, c: i128) -> Signature {
    Signature::new(11, a, c).unwrap()
}

#[test]
fn moving_through_the_sum_keeps_the_chosen_orbit_but_puts_its_card_away() {
    let chosen = of_11(1, 3);
    let mut state = after("#n=11&pick=1,3", [Step(1)]);
    assert_eq!(state.address.pick, Some(chosen));
    assert_eq!(state.meanings.on_show(), None);
    let open = explaining::Action::Open(Meaning::of_signature(chosen));
    state.apply(open.into());
    assert_eq!(state.meanings.chosen(), Some(chosen));
    assert_eq!(state.address.count.i, 2);
    state.apply(open.into());
    assert_eq!(state.meanings.chosen(), Some(chosen));
    state.apply(explaining::Action::Close.into());
    assert_eq!(state.address.href(), "#n=11&i=2&pick=1,3&card=0");
    assert_eq!(
        State::opened_at(state.address.href()).meanings.on_show(),
        None
    );
}

#[test]
fn a_choice_starts_a_new_walk_and_drops_a_product_that_starts_from_another_orbit() {
    let fragment = "#view=picture&n=11&alpha=4,3&moves=x&left=1,4&right=1,3";
    let href = |element| after(fragment, [Action::Find(element)]).address.href();
    assert_eq!(href(of_11(1, 3)), "#view=picture&n=11&pick=1,3");
    assert_eq!(
        href(of_11(1, 4)),
        "#view=picture&n=11&pick=1,4&left=1,4&right=1,3"
    );
}

#[test]
fn every_way_onward_shows_the_chosen_orbit() {
    let chosen = of_11(1, 3);
    let links = Links::from(&read("#n=11&pick=1,3&alpha=1,2&left=1,4&right=1,4").0);
    let ways = links.onward_from(View::Count, chosen);
    let [picture, walk, classes] = [0, 1, 2].map(|way| read(&ways[way].1).0);
    assert_eq!(picture.pick, Some(chosen));
    assert_eq!(walk.walk.alpha, Some(chosen));
    assert_eq!((classes.pick, classes.classes.left), (Some(chosen), None));
}

fn arrival(tail: &str, is_revisit: bool) -> Action {
    let tail = tail.to_owned();
    Action::Arrive(Arrival { tail, is_revisit })
}

#[test]
fn an_n_in_the_query_does_not_come_back_once_it_has_been_changed() {
    let state = after("?n=71", [Action::SetN(11)]);
    let table = Links::from(&state.address).to_view(View::Table);
    assert_eq!(read(&format!("?n=71{table}")).0.n(), 11);
}

#[test]
fn chosen_colours_outlast_back_but_not_a_new_link_that_names_others() {
    let theme_at = |tail, is_revisit| {
        let actions = [Action::SetTheme(Theme::Dark), arrival(tail, is_revisit)];
        after("#n=11", actions).address.theme
    };
    assert_eq!(theme_at("#n=5", true), Some(Theme::Dark));
    assert_eq!(theme_at("#n=5&theme=light", true), Some(Theme::Dark));
    assert_eq!(theme_at("#n=5&theme=light", false), Some(Theme::Light));
}

#[test]
fn any_number_of_stray_brackets_is_dropped() {
    for stray in [")", "]", ">", ").", "%29"] {
        let state = State::opened_at(format!("#n=(71){}", stray.repeat(500_000)));
        assert_eq!((state.address.n(), state.problem), (71, None));
    }
}

/// The name of the slide on show. Panics if the address drew a complaint.
pub fn shown(state: &State) -> String {
    assert_eq!(state.problem, None);
    let place = state.address.lesson;
    let radicand = state.address.subject.radicand().unwrap();
    let clicks = crate::teaching::lesson::clicks(&radicand, place.term, state.audience());
    clicks[place.position_in(&clicks)].name().to_string()
}

pub fn opened(keys: &str) -> State {
    State::opened_at(format!("#view=lesson&{keys}"))
}

#[test]
fn a_run_of_steps_of_n_is_one_entry_in_the_history() {
    let mut state = State::opened_at("#n=11".to_owned());
    let actions = [
        Action::StepN(1),
        Action::StepN(1),
        Action::StepN(-1),
        Action::SetN(5),
        Action::StepN(1),
    ];
    let adds_entry = actions.map(|action| {
        let topic = state.address.topic();
        state.apply(action);
        state.location().write_after(&topic).unwrap().adds_entry
    });
    assert_eq!(adds_entry, [true, false, false, true, true]);
}

#[test]
fn on_a_slide_the_meanings_explain_the_slide_s_term() {
    assert_eq!(opened("i=1&slide=term-3").term_on_show(), Some(3));
}
