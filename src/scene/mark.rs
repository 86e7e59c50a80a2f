//! The things that a picture is made of.

use serde::{Deserialize, Serialize};

use super::{Point, Rect, measure};
use crate::message::{Role, Span};

/// What a mark or a row stands for. Pointing at one lights up all with the same topic.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Topic {
    Node(usize),
    Token(usize),
    /// A start in LZ77's window, by its distance.
    Start(usize),
    Document(usize),
    /// A document and a term.
    Weight(usize, usize),
    Cluster(usize),
    /// A point of a chart.
    Reading(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Link {
    pub topic: Topic,
    /// The step that choosing it goes to.
    pub jump: Option<usize>,
}

impl Topic {
    pub fn at_step(self, step: usize) -> Link {
        Link { topic: self, jump: Some(step) }
    }

    pub fn link(self) -> Link {
        Link { topic: self, jump: None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// A mark's kind, which says what its `points` and `size` mean.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Form {
    /// All that is nearer to one centre than to the others. Points: two corners of the bounds, that centre, the others.
    Region,
    /// A tinted frame behind other marks. Points: two corners.
    Band,
    /// Points: its vertices. Size: its thickness.
    Line { dashed: bool, arrow: bool },
    /// An arrow that arches. Points: start, summit, tip. Size: its thickness.
    Arc,
    /// A line in front of boxes. Points: its vertices.
    Rule { dashed: bool },
    /// Points: two corners.
    Bar { hatched: bool },
    /// A disc behind a dot. Points: its centre. Size: its radius.
    Glow,
    /// A point of a scatter, in its role's shape. Points: its centre. Size: its radius.
    Dot { hollow: bool },
    /// A box or a pill with text in it. Points: two corners. Size: the font's.
    Cell { round: bool, dashed: bool },
    /// An outline that glides from one thing to the next. Points: two corners. Size: the corners' radius.
    Ring,
    /// Points: its anchor, at half its height. Size: the font's.
    Text { anchor: Anchor, halo: bool },
}

/// How a mark arrives when the previous scene does not have it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Entry {
    Fade,
    /// Out of this point.
    Grow(Point),
    /// At full size, from this point.
    Fly(Point),
    /// Along with the marks whose keys are the same up to the colon. It leaves with them too.
    Slide,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    /// The same in every scene that shows the same thing.
    pub key: String,
    pub form: Form,
    pub points: Vec<Point>,
    pub size: f64,
    pub role: Role,
    pub text: Vec<Span>,
    pub bold: bool,
    pub opacity: f64,
    pub entry: Entry,
    pub link: Option<Link>,
    pub lit: bool,
}

/// What a lesson tells a figure about one of its cells, nodes or chips.
#[derive(Clone, Debug, Default)]
pub struct Item {
    pub text: Vec<Span>,
    pub role: Role,
    pub link: Option<Link>,
    /// Lit even if its own topic is not the one pointed at.
    pub lit: bool,
    pub entry: Option<Entry>,
}

impl Item {
    pub fn new(text: impl Into<String>, role: Role, link: Link) -> Self {
        Self::rich(vec![Span::mono(text, role)], role, link)
    }

    /// One that stands for nothing else.
    pub fn plain(text: impl Into<String>, role: Role) -> Self {
        Self { text: vec![Span::mono(text, role)], role, ..Self::default() }
    }

    pub fn rich(text: Vec<Span>, role: Role, link: Link) -> Self {
        Self { text, role, link: Some(link), ..Self::default() }
    }
}

impl Mark {
    pub fn new(key: impl Into<String>, form: Form, points: Vec<Point>, size: f64, role: Role) -> Self {
        let (text, entry) = (Vec::new(), Entry::Fade);
        Self {
            key: key.into(),
            form,
            points,
            size,
            role,
            text,
            bold: false,
            opacity: 1.0,
            entry,
            link: None,
            lit: false,
        }
    }

    pub fn boxed(key: impl Into<String>, form: Form, rect: Rect, role: Role) -> Self {
        Self::new(key, form, vec![rect.at(0.0, 0.0), rect.at(1.0, 1.0)], 0.0, role)
    }

    pub fn bar(key: impl Into<String>, rect: Rect, role: Role) -> Self {
        Self::boxed(key, Form::Bar { hatched: role == Role::Model }, rect, role)
    }

    pub fn ring(key: impl Into<String>, rect: Rect, radius: f64, role: Role) -> Self {
        Self { size: radius, ..Self::boxed(key, Form::Ring, rect, role) }
    }

    pub fn line(key: impl Into<String>, points: Vec<Point>, thickness: f64, role: Role) -> Self {
        Self::new(key, Form::Line { dashed: false, arrow: false }, points, thickness, role)
    }

    pub fn rule(key: impl Into<String>, points: Vec<Point>, dashed: bool, role: Role) -> Self {
        Self::new(key, Form::Rule { dashed }, points, 2.5, role)
    }

    /// A box around an item, whose text is made to fit.
    pub fn cell(key: impl Into<String>, rect: Rect, size: f64, item: Item) -> Self {
        let (text, size) = measure::fit(item.text, size, rect.width() - 3.0);
        let form = Form::Cell { round: false, dashed: false };
        let entry = item.entry.unwrap_or(Entry::Fade);
        Self { text, size, link: item.link, lit: item.lit, entry, ..Self::boxed(key, form, rect, item.role) }
    }

    pub fn text(key: impl Into<String>, at: Point, anchor: Anchor, size: f64, text: Vec<Span>) -> Self {
        Self { text, ..Self::new(key, Form::Text { anchor, halo: false }, vec![at], size, Role::Plain) }
    }

    /// Words in one role.
    pub fn label(key: impl Into<String>, at: Point, anchor: Anchor, size: f64, words: &str, role: Role) -> Self {
        Self::text(key, at, anchor, size, vec![Span::prose(words, role)])
    }

    /// Shrinks or cuts a text to this width.
    #[must_use]
    pub fn within(self, width: f64) -> Self {
        let (text, size) = measure::fit(self.text, self.size, width);
        Self { text, size, ..self }
    }

    /// Makes a cell a pill.
    #[must_use]
    pub fn round(self, dashed: bool) -> Self {
        Self { form: Form::Cell { round: true, dashed }, ..self }
    }

    /// Makes a line dashed.
    #[must_use]
    pub fn dashed(self) -> Self {
        Self { form: Form::Line { dashed: true, arrow: false }, ..self }
    }

    /// Clears the lines behind a text.
    #[must_use]
    pub fn haloed(mut self) -> Self {
        if let Form::Text { halo, .. } = &mut self.form {
            *halo = true;
        }
        self
    }

    #[must_use]
    pub fn bold(self, bold: bool) -> Self {
        Self { bold, ..self }
    }

    #[must_use]
    pub fn faded(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }

    #[must_use]
    pub fn entering(self, entry: Entry) -> Self {
        Self { entry, ..self }
    }

    #[must_use]
    pub fn linked(self, link: impl Into<Option<Link>>) -> Self {
        Self { link: link.into(), ..self }
    }

    #[must_use]
    pub fn lit(self, lit: bool) -> Self {
        Self { lit, ..self }
    }

    /// The room that the mark takes, estimated in the case of a text.
    pub fn bounds(&self) -> Rect {
        let first = self.points[0];
        match self.form {
            Form::Text { anchor, .. } => {
                let width = measure::width(&self.text, self.size);
                let left = first.x - width * f64::from(anchor as u8) / 2.0;
                Rect::sized(left, first.y - self.size / 2.0, width, self.size)
            }
            Form::Dot { .. } | Form::Glow => Rect::around(first, 2.0 * self.size, 2.0 * self.size),
            _ => Rect::between(first, self.points[self.points.len() - 1]),
        }
    }

    /// Marks of a higher layer are drawn in front.
    pub fn layer(&self) -> u8 {
        match self.form {
            Form::Region => 0,
            Form::Band | Form::Glow => 1,
            Form::Line { .. } | Form::Bar { .. } => 2,
            Form::Dot { hollow: false } => 3,
            Form::Cell { .. } => 4,
            Form::Arc | Form::Ring | Form::Rule { .. } => 5,
            Form::Text { .. } => 6,
            Form::Dot { hollow: true } => 7,
        }
    }
}
