//! What the dictionary coders' lessons share: a text cut into tokens, with a strip for them and one for their bits.

use super::{
    Phases,
    coded::{Coded, PHRASE},
    intro,
    phases::{Runs, spread},
    pricing::Pricing,
    sizes::Sizes,
};
use crate::{
    message::{Message, Role, Span, msg, plain_text},
    scene::{
        Canvas, Entry, Item, Link, Panel, Point, Pseudocode, Rect, Row, Scene, Table, Topic, View,
        figure::{strip::Strip, tape::Tape},
    },
};

/// The most bits of a field that are shown.
const MOST_BITS: usize = 64;

/// One field of a token: how it is written, its width in bits, and its role while the token is current.
pub struct Field {
    /// Empty for a field that only the bits have.
    pub text: String,
    /// `None` for a symbol, which takes the rest of the token's bits.
    pub width: Option<usize>,
    pub role: Role,
}

/// The steps of both phases. Each has one step to open and one to close, with each token's between them.
pub struct Course {
    pub coded: Coded,
    /// The symbols of each token.
    pub cuts: Runs,
    pub encoding: Runs,
    pub decoding: Runs,
    pub phases: Phases,
}

/// What a step is about.
pub enum Beat {
    Introduce,
    /// A token, and how far into its steps.
    Encode(usize, usize),
    SumUp,
    Receive,
    Decode(usize, usize),
    Close,
    /// A step that is the same in every codec's lesson.
    Shared(Box<Scene>),
}

impl Course {
    /// Takes each token's number of steps in encoding and in decoding.
    pub fn new(
        coded: Coded,
        cuts: Runs,
        encoding: &mut dyn Iterator<Item = usize>,
        decoding: &mut dyn Iterator<Item = usize>,
    ) -> Self {
        Self::after(&[], coded, cuts, encoding, decoding)
    }

    /// As [`Course::new`], with phases of the lesson's own before the encoding.
    pub fn after(
        own: &[(&'static str, usize)],
        coded: Coded,
        cuts: Runs,
        encoding: &mut dyn Iterator<Item = usize>,
        decoding: &mut dyn Iterator<Item = usize>,
    ) -> Self {
        let before = [&[coded.opening_phase()], own].concat();
        let opening = Phases::new(&before).steps();
        let encoding = Runs::new(opening.max(1), encoding);
        let decode = encoding.end() + 1 + Coded::FILE_PHASE.1;
        let decoding = Runs::new(decode + 1, decoding);
        let phases = match coded.text.len() {
            0 => Phases::new(&[("encode", 1)]),
            _ => {
                let coding = [
                    ("encode", encoding.end() + 1 - opening),
                    Coded::FILE_PHASE,
                    ("decode", decoding.end() + 1 - decode),
                ];
                Phases::new(&[&before[..], &coding].concat())
            }
        };
        Self { coded, cuts, encoding, decoding, phases }
    }

    pub fn tokens(&self) -> usize {
        self.coded.encoded.offsets.len() - 1
    }

    pub fn beat(&self, step: usize, view: &View) -> Beat {
        if let Some(scene) = self.coded.shared_scene(&self.phases, step, view) {
            return Beat::Shared(Box::new(scene));
        }
        match (self.encoding.locate(step), self.decoding.locate(step)) {
            (Some((token, offset)), _) => Beat::Encode(token, offset),
            (_, Some((token, offset))) => Beat::Decode(token, offset),
            _ if step == 0 => Beat::Introduce,
            _ if step == self.encoding.end() => Beat::SumUp,
            _ if step == self.decoding.end() => Beat::Close,
            _ => Beat::Receive,
        }
    }

    /// Choosing a token goes to the step that writes it, or to the first that decodes it.
    pub fn link(&self, token: usize, decoding: bool) -> Link {
        Topic::Token(token).at_step(if decoding {
            self.decoding.start(token)
        } else {
            self.encoding.start(token + 1) - 1
        })
    }

    /// A symbol of the text, or of the decoder's output, linked to its token.
    pub fn symbol(&self, position: usize, role: Role, decoding: bool) -> Item {
        let glyph = if decoding { &self.coded.decoded } else { &self.coded.text }.glyph_at(position);
        let link = self.cuts.locate(position).map(|(token, _)| self.link(token, decoding));
        Item { text: vec![Span::mono(glyph, role)], role, link, ..Item::default() }
    }

    pub fn phrase(&self, positions: std::ops::Range<usize>) -> String {
        self.coded.text.alphabet.phrase(&self.coded.text.symbols[positions], PHRASE)
    }

    /// Lays the tape out along the top of `area`, and draws it all in one role.
    fn draw_text(&self, canvas: &mut Canvas, area: &mut Rect, position: usize, role: Role) {
        let text = &self.coded.text;
        Tape::on_top(canvas, area, text, position)
            .draw(canvas, text.len(), &|position| self.symbol(position, role, false));
    }

    pub fn introduce(&self, view: &View, narration: &Message, pseudocode: Pseudocode) -> Scene {
        let lesson = self.coded.name;
        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        self.draw_text(&mut canvas, &mut area, 0, Role::Plain);
        intro::draw(&mut canvas, area, lesson);
        let table = Table::headed(view.lang, &format!("{lesson}.table"));
        Scene::new(canvas, narration, pseudocode, vec![Panel::Table(table), self.coded.sizes(view.lang).panel(view)])
    }

    /// Closes the encoding with the sizes.
    pub fn sum_up(&self, view: &View, fields: &dyn Fn(usize) -> Vec<Field>, pseudocode: Pseudocode) -> Scene {
        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        self.draw_text(&mut canvas, &mut area, self.coded.text.len() - 1, Role::Done);
        let tokens = Tokens { course: self, fields, count: self.tokens(), last_is_current: false, decoding: false };
        let bands = Tokens::bands(&canvas, &mut area);
        tokens.draw(&mut canvas, bands, None);
        let sizes = self.coded.sizes(view.lang);
        Sizes::explain(&mut canvas, &mut area);
        sizes.draw(&mut canvas, area);
        let panels = vec![Panel::Table(tokens.table(view)), sizes.panel(view)];
        Scene::new(canvas, &self.coded.verdict(msg!(format!("{}.grew", self.coded.name))), pseudocode, panels)
    }

    /// `is_written_first` says whether a token's first step writes it, and not its last.
    pub fn pricing(&self, is_written_first: bool) -> Option<Pricing<'_>> {
        Some(self.coded.pricing(move |position| {
            let Some((token, _)) = self.cuts.locate(position) else { return (0.0, 0) };
            let steps = self.encoding.range(token);
            (
                self.coded.bits_of(token) / self.cuts.range(token).len() as f64,
                if is_written_first { steps.start } else { steps.end - 1 },
            )
        }))
    }

    pub fn key_steps(&self) -> Vec<usize> {
        let written = spread(self.tokens(), 9).map(|token| self.encoding.start(token + 1) - 1);
        let decoded = spread(self.tokens(), 2).map(|token| self.decoding.start(token + 1) - 1);
        written.chain([self.encoding.end()]).chain(decoded).collect()
    }
}

/// The tokens that one step shows.
pub struct Tokens<'a> {
    pub course: &'a Course,
    pub fields: &'a dyn Fn(usize) -> Vec<Field>,
    /// How many are written or read so far.
    pub count: usize,
    /// Whether the last of them is the one being written or read.
    pub last_is_current: bool,
    pub decoding: bool,
}

impl Tokens<'_> {
    fn is_current(&self, token: usize) -> bool {
        self.last_is_current && token + 1 == self.count
    }

    /// The token as textbooks write it: `(7,4,r)`.
    pub fn written(&self, token: usize) -> Vec<Span> {
        let fields = (self.fields)(token).into_iter().filter(|field| !field.text.is_empty());
        let spans = fields.flat_map(|field| {
            [
                Span::mono(",", Role::Plain),
                Span::mono(field.text, if self.is_current(token) { field.role } else { Role::Plain }),
            ]
        });
        let mut spans: Vec<Span> = spans.skip(1).collect();
        if spans.len() > 1 {
            spans.insert(0, Span::mono("(", Role::Plain));
            spans.push(Span::mono(")", Role::Plain));
        }
        spans
    }

    /// The token's real bits, field by field.
    fn bits(&self, token: usize) -> Vec<Span> {
        let encoded = &self.course.coded.encoded;
        let (mut at, end) = (encoded.offset(token), encoded.offset(token + 1));
        let mut spans = Vec::new();
        for field in (self.fields)(token).into_iter().filter(|field| field.width != Some(0)) {
            let next = field.width.map_or(end, |width| at + width);
            let digits = encoded.payload.digits(at..next.min(at + MOST_BITS))
                + if next > at + MOST_BITS { "…" } else { "" }
                + if next < end { " " } else { "" };
            spans.push(Span::mono(digits, if self.is_current(token) { field.role } else { Role::Quiet }));
            at = next;
        }
        spans
    }

    /// Cuts the bands for the tokens and for the bits off the bottom of `area`.
    pub fn bands(canvas: &Canvas, area: &mut Rect) -> [Rect; 2] {
        if canvas.is_short() && !canvas.is_narrow() {
            let mut band = Strip::band(canvas, area, true);
            return [band.take_left(0.45 * band.width()), band];
        }
        let bits = Strip::band(canvas, area, false);
        [Strip::band(canvas, area, true), bits]
    }

    /// Draws both strips, and returns where the last token is. A new token flies in from `origin`.
    /// A decoder has all the bits from the start, and its tokens come out of them.
    pub fn draw(&self, canvas: &mut Canvas, [tokens, bits]: [Rect; 2], origin: Option<Point>) -> Option<Point> {
        let current = self.count.saturating_sub(1);
        let draw_tokens = |canvas: &mut Canvas, origin| {
            let item = |token| self.item(token, self.written(token), origin);
            Strip { heading: "figure.tokens", band: tokens, boxed: true, count: self.count, current, item: &item }
                .draw(canvas)
        };
        if self.decoding {
            let origin = self.draw_bits(canvas, bits, None);
            return draw_tokens(canvas, origin).map(Rect::centre);
        }
        let place = draw_tokens(canvas, origin).map(Rect::centre);
        self.draw_bits(canvas, bits, place);
        place
    }

    /// Draws the bits alone, and returns where the last token's are.
    pub fn draw_bits(&self, canvas: &mut Canvas, band: Rect, origin: Option<Point>) -> Option<Point> {
        let (count, current) =
            (if self.decoding { self.course.tokens() } else { self.count }, self.count.saturating_sub(1));
        let item = |token| self.item(token, self.bits(token), origin);
        Strip { heading: "figure.bits", band, boxed: false, count, current, item: &item }.draw(canvas).map(Rect::centre)
    }

    fn item(&self, token: usize, text: Vec<Span>, origin: Option<Point>) -> Item {
        let role = if self.is_current(token) { Role::Now } else { Role::Plain };
        let entry = origin.filter(|_| self.is_current(token)).map(Entry::Fly);
        Item { entry, ..Item::rich(text, role, self.course.link(token, self.decoding)) }
    }

    /// A row for each token: its number, the text that it stands for, and the token.
    pub fn table(&self, view: &View) -> Table {
        Table::headed(view.lang, &format!("{}.table", self.course.coded.name)).filled(
            view,
            self.count,
            self.count.saturating_sub(1),
            &|token| {
                let cuts = self.course.cuts.range(token);
                let text = &self.course.coded.text;
                let phrase = if view.whole_tables {
                    text.alphabet.phrase(&text.symbols[cuts], usize::MAX)
                } else {
                    self.course.phrase(cuts)
                };
                let cells = vec![(token + 1).to_string(), phrase, plain_text(&self.written(token))];
                Row::new(
                    cells,
                    if self.is_current(token) { Role::Now } else { Role::Plain },
                    self.course.link(token, self.decoding),
                )
            },
        )
    }
}
