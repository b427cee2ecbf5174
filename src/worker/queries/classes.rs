//! Questions about single orbits as members of their class groups.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Outcome, Query};
use crate::forms::Form;
#[cfg(feature = "ui")]
use crate::geometry::drawing::palette;
use crate::orbits::limits::MAX_LISTED_N;
use crate::orbits::{Landing, Layer, ListedN, Radicand, Signature, ZeroPair};
use crate::worker::engine::Engine;
use crate::worker::route::{Lane, Route};

/// The largest group that gets a table.
const MOST_TABULATED: u16 = 12;

/// An orbit with c > 0, as a member of its layer.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct OrbitClass {
    /// The leader of its y-orbit or pair.
    pub base: Signature,
    /// `None` above [`MAX_LISTED_N`].
    pub numbering: Option<Numbering>,
    /// Reduced and primitive.
    pub form: [i128; 3],
    pub discriminant: i128,
    pub order: u64,
}

/// Where an orbit stands, counting from 0: the y-orbits come first, and then the norm-zero pairs.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Numbering {
    Triangle { index: usize },
    Pair { index: usize, among_pairs: usize },
}

#[cfg(feature = "ui")]
impl Numbering {
    pub fn index(self) -> usize {
        let (Self::Triangle { index } | Self::Pair { index, .. }) = self;
        index
    }

    pub fn colour(self) -> usize {
        match self {
            Self::Triangle { index } => palette::of_y_orbit(index),
            Self::Pair { among_pairs, .. } => palette::of_pair_at(among_pairs),
        }
    }
}

/// Numbering the orbits needs the list. An n with no list needs only the layers, which the count's
/// worker has already.
fn route_for(n: u64) -> Route {
    let lane = if n <= MAX_LISTED_N {
        Lane::List
    } else {
        Lane::Count
    };
    Route::for_n(lane, n)
}

/// The orbit of an element, or of its mirror if c < 0.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct ClassOf {
    pub element: Signature,
}

impl Query for ClassOf {
    type Answer = OrbitClass;

    fn route(self) -> Route {
        route_for(self.element.n())
    }

    fn answer(self, engine: &mut Engine) -> Outcome<OrbitClass> {
        Orbits::new(self.element.n(), engine)?.describe(self.element.class())
    }
}

/// Up to `size` of the orbits with c > 0, from the index `first`.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct ClassesOf {
    pub n: ListedN,
    pub first: usize,
    pub size: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ClassPage {
    pub classes: Vec<OrbitClass>,
    pub total: usize,
}

impl Query for ClassesOf {
    type Answer = ClassPage;

    fn route(self) -> Route {
        Route::for_n(Lane::List, self.n.get())
    }

    fn answer(self, engine: &mut Engine) -> Outcome<ClassPage> {
        let triangles = engine.list(self.n.get())?.len();
        let mut orbits = Orbits::new(self.n.get(), engine)?;
        let mut classes = Vec::new();
        let total = triangles + orbits.pairs.len();
        for index in self.first..total.min(self.first.saturating_add(self.size)) {
            orbits.engine.progress()(classes.len() as f64 / self.size as f64);
            let base = match orbits.engine.list(self.n.get())?.get(index) {
                Some(triangle) => triangle.leader(),
                None => orbits.pairs[index - triangles].leader(),
            };
            classes.push(orbits.describe(base.class())?);
        }
        Ok(ClassPage { classes, total })
    }
}

/// The product of the orbits of two elements. One with c < 0 stands for its mirror. Without
/// `right` the left one is squared.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct ProductOf {
    pub n: u64,
    pub left: Signature,
    pub right: Option<Signature>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Product {
    /// The left factor as it was given.
    pub element: Signature,
    pub left: OrbitClass,
    pub right: OrbitClass,
    /// `None` if the factors' layers differ.
    pub product: Option<OrbitClass>,
    /// Those of the group of `left`, largest first.
    pub invariants: Vec<u64>,
    /// The layer of `left`, if it is small.
    pub group: Option<GroupTable>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GroupTable {
    /// The identity, and then the others by index.
    pub classes: Vec<OrbitClass>,
    /// The place in `classes` of each product.
    pub products: Vec<Vec<usize>>,
}

impl Query for ProductOf {
    type Answer = Product;

    fn route(self) -> Route {
        route_for(self.n)
    }

    fn answer(self, engine: &mut Engine) -> Outcome<Product> {
        if [Some(self.left), self.right]
            .iter()
            .flatten()
            .any(|factor| factor.n() != self.n)
        {
            return Err("a factor belongs to another n".into());
        }
        let mut orbits = Orbits::new(self.n, engine)?;
        let element = self.left;
        let left = element.class();
        let right = self.right.map_or(left, Signature::class);
        let product = left.compose(right).map(|class| orbits.describe(class));
        Ok(Product {
            element,
            left: orbits.describe(left)?,
            right: orbits.describe(right)?,
            product: product.transpose()?,
            invariants: orbits
                .layer(left.discriminant())?
                .group()
                .invariants()
                .to_vec(),
            group: orbits.table(left.discriminant())?,
        })
    }
}

/// What it takes to describe the orbits of one n.
struct Orbits<'a> {
    n: u64,
    pairs: Vec<ZeroPair>,
    engine: &'a mut Engine,
}

impl<'a> Orbits<'a> {
    fn new(n: u64, engine: &'a mut Engine) -> Outcome<Self> {
        Ok(Self {
            n,
            pairs: Radicand::new(n)?.zero_pairs(),
            engine,
        })
    }

    fn layer(&mut self, discriminant: i128) -> Outcome<Layer> {
        let layers = self.engine.layers(self.n.into())?.assuming_grh().each();
        Ok(*layers
            .iter()
            .find(|layer| layer.discriminant() == discriminant)
            .ok_or("a layer is missing")?)
    }

    fn landing(&self, class: Form) -> Outcome<Landing> {
        Ok(Landing::of_class(self.n, class).ok_or("a class has no orbit")?)
    }

    fn describe(&mut self, class: Form) -> Outcome<OrbitClass> {
        let landing = self.landing(class)?;
        let discriminant = class.discriminant();
        Ok(OrbitClass {
            base: landing.members()[0],
            numbering: self.numbering(landing)?,
            form: class.coefficients(),
            discriminant,
            order: class.order_dividing(self.layer(discriminant)?.class_number()),
        })
    }

    fn numbering(&mut self, landing: Landing) -> Outcome<Option<Numbering>> {
        if self.n > MAX_LISTED_N {
            return Ok(None);
        }
        let list = self.engine.list(self.n)?;
        let numbering = match landing {
            Landing::Triple(orbit) => list
                .index_of(orbit)
                .map(|index| Numbering::Triangle { index }),
            Landing::Pair(pair) => {
                let among_pairs = self.pairs.iter().position(|&other| other == pair);
                among_pairs.map(|among_pairs| Numbering::Pair {
                    index: list.len() + among_pairs,
                    among_pairs,
                })
            }
        };
        Ok(Some(numbering.ok_or("an orbit is missing from the list")?))
    }

    fn table(&mut self, discriminant: i128) -> Outcome<Option<GroupTable>> {
        let Some(members) = self.layer(discriminant)?.group().classes(MOST_TABULATED) else {
            return Ok(None);
        };
        // Landings are ordered as their indices are, even where n is too large to list.
        let mut ordered = BTreeMap::new();
        for form in members {
            ordered.insert((!form.is_identity(), self.landing(form)?), form);
        }
        let forms: Vec<Form> = ordered.into_values().collect();
        let place_of = |product: Form| forms.iter().position(|&form| form == product);
        let mut classes = Vec::new();
        let mut products = Vec::new();
        for &left in &forms {
            classes.push(self.describe(left)?);
            let row: Option<Vec<usize>> = forms
                .iter()
                .map(|&right| place_of(left.times(right)))
                .collect();
            products.push(row.ok_or("a product is missing from its group")?);
        }
        Ok(Some(GroupTable { classes, products }))
    }
}
