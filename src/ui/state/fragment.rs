//! The keys and values after `#`. Values are read by the same code as typed ones.

use super::mangling;
use super::problem::{Input, Problem};
use crate::orbits::Signature;
use crate::text::{Refusal, write};

/// The values of a key, each with its name in an address. The first is the default.
pub type Choices<T> = [(T, &'static str)];

const FLAG: [(bool, &str); 2] = [(false, "0"), (true, "1")];
/// An unknown value is quoted up to this length.
const QUOTED_CHARS: usize = 40;

pub fn name_of<T: PartialEq>(value: T, choices: &Choices<T>) -> Option<&'static str> {
    choices
        .iter()
        .find(|(choice, _)| *choice == value)
        .map(|&(_, name)| name)
}

pub fn named<T: Copy>(typed: &str, choices: &Choices<T>) -> Option<T> {
    choices
        .iter()
        .find(|(_, name)| name.eq_ignore_ascii_case(typed))
        .map(|&(choice, _)| choice)
}

/// Leaves out every value that is absent or the default.
#[derive(Default)]
pub struct Writer(Vec<String>);

impl Writer {
    pub fn text(&mut self, key: &str, value: Option<&str>) {
        if let Some(value) = value {
            self.0.push(format!("{key}={value}"));
        }
    }

    pub fn number(&mut self, key: &str, value: Option<u64>) {
        self.text(key, value.map(|value| value.to_string()).as_deref());
    }

    pub fn element(&mut self, key: &str, value: Option<Signature>) {
        self.text(
            key,
            value
                .map(|element| write::digits(&[element.a(), element.c()]))
                .as_deref(),
        );
    }

    pub fn choice<T: PartialEq>(&mut self, key: &str, value: T, choices: &Choices<T>) {
        self.text(key, name_of(value, &choices[1..]));
    }

    pub fn flag(&mut self, key: &str, is_on: bool) {
        self.choice(key, is_on, &FLAG);
    }

    pub fn finish(self) -> String {
        format!("#{}", self.0.join("&"))
    }
}

/// The decoded keys of a fragment, and the first problem met in reading them.
pub struct Reader {
    entries: Vec<(String, String)>,
    /// The fragment, until one of its keys proves to be known.
    unread: Option<String>,
    problem: Option<Problem>,
}

impl Reader {
    /// `tail` is what follows the path.
    pub fn new(tail: &str) -> Self {
        let (_, fragment) = tail.split_once('#').unwrap_or_default();
        Self {
            entries: mangling::entries(tail),
            unread: (!fragment.is_empty()).then(|| fragment.to_owned()),
            problem: None,
        }
    }

    pub fn get(&mut self, key: &str) -> Option<String> {
        let (_, value) = self.entries.iter().rfind(|(known, _)| known == key)?;
        self.unread = None;
        Some(value.clone())
    }

    /// The value, or `None` with the refusal noted.
    pub fn accept<T>(&mut self, reading: Result<T, Refusal<T>>) -> Option<T> {
        if let Err(refusal) = &reading {
            self.problem
                .get_or_insert(Problem::new(Input::Address, refusal.message.clone()));
        }
        reading.ok()
    }

    pub fn value<T>(
        &mut self,
        key: &str,
        read: impl FnOnce(&str) -> Result<T, Refusal<T>>,
    ) -> Option<T> {
        let typed = self.get(key)?;
        self.accept(read(&typed))
    }

    pub fn choice<T: Copy>(&mut self, key: &str, choices: &Choices<T>) -> T {
        let unknown = |typed: &str| {
            let names = write::listed(choices.iter().map(|&(_, name)| name.to_owned()));
            let quoted: String = typed.chars().take(QUOTED_CHARS).collect();
            Refusal::new(format!(
                "The {key} “{quoted}” is unknown. There are {names}."
            ))
        };
        self.value(key, |typed| {
            named(typed, choices).ok_or_else(|| unknown(typed))
        })
        .unwrap_or(choices[0].0)
    }

    pub fn flag(&mut self, key: &str) -> bool {
        self.choice(key, &FLAG)
    }

    /// The first value that was refused.
    pub fn refusal(self) -> Option<Problem> {
        self.problem
    }

    /// The same, or else a complaint if no key at all was known.
    pub fn first_problem(self) -> Option<Problem> {
        self.problem.or(self.unread.map(|fragment| {
            let quoted: String = fragment.chars().take(QUOTED_CHARS).collect();
            let message = format!(
                "Nothing in this link’s “#{quoted}” can be read, so the page \
                opens as it would without it. A link to n = 71 ends in #n=71."
            );
            Problem::new(Input::Address, message)
        }))
    }
}
