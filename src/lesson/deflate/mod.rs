//! The deflate lesson: LZ77's tokens go through two Huffman codes into a real gzip file, which is then read back.
//!
//! Writing and reading are both shown from one reading of the finished file, so anyone's file is shown alike.

mod blocks;
mod fields;
mod matches;
mod quiz;
mod tokens;
mod trace;

use super::{
    Kind, Lesson, Outcome, Phases, Settings, api,
    coded::Totals,
    intro,
    option::Spec,
    phases::{Runs, spread},
    pricing::Pricing,
    question::Quiz,
    sizes::Sizes,
};
use crate::{
    codec::{
        deflate::{
            BlockKind, gzip,
            matching::{self, Parse},
            write,
        },
        method,
    },
    error::Result,
    message::{Lang, Message, Role, msg},
    scene::{
        Canvas, Item, Panel, Pseudocode, Scene, Table, View,
        figure::{bars::Bar, tape::Tape},
    },
    text::symbols::Text,
};
use trace::{Piece, Trace};

const BLOCKS: Spec = Spec::choice("blocks", &["auto", "stored", "fixed", "dynamic"]).prominent();
const LAZY: Spec = Spec::choice("lazy", &["true", "false"]);

pub const KIND: Kind = Kind {
    name: "deflate",
    options: &[BLOCKS, LAZY],
    examples: include_str!("../../../static/examples/deflate.txt"),
    start,
    write: Some(|settings| match settings.gzip_file() {
        Some(file) => Ok(Trace::read(file.to_vec())?.file),
        None => Ok(Encoder::run(&settings.bytes()?, settings).1),
    }),
    ..Kind::USUAL
};

/// What only a file of our own has.
struct Encoder {
    parse: Parse,
    /// The bytes of each token.
    cuts: Runs,
    is_forced: bool,
}

impl Encoder {
    /// Also gives the file.
    fn run(bytes: &[u8], settings: &Settings) -> (Self, Vec<u8>) {
        let parse = matching::tokenize(&Text::of_bytes(bytes), settings.pick(&LAZY, &method::YES_NO));
        let forced =
            settings.pick(&BLOCKS, &[None, Some(BlockKind::Stored), Some(BlockKind::Fixed), Some(BlockKind::Dynamic)]);
        let file = gzip::wrap(bytes, &write::deflate(bytes, &parse.tokens, forced));
        let cuts = Runs::new(0, parse.tokens.iter().map(|token| token.covers()));
        (Self { parse, cuts, is_forced: forced.is_some() }, file)
    }
}

struct Deflate {
    trace: Trace,
    encoder: Option<Encoder>,
    phases: Phases,
}

fn start(settings: &Settings) -> Result<Box<dyn Lesson>> {
    let (encoder, file) = match settings.gzip_file() {
        Some(file) => (None, file.to_vec()),
        None => {
            let (encoder, file) = Encoder::run(&settings.bytes()?, settings);
            (Some(encoder), file)
        }
    };
    let trace = Trace::read(file)?;
    let phases = match &encoder {
        Some(_) if trace.text.len() == 0 => Phases::new(&[("match", 1)]),
        Some(encoder) => Phases::new(&[
            ("match", 1 + encoder.parse.tokens.len()),
            ("encode", trace.pieces()),
            ("file", 1),
            ("decode", trace.pieces()),
        ]),
        None => Phases::new(&[("decode", 1 + trace.pieces()), ("file", 1)]),
    };
    Ok(Box::new(Deflate { trace, encoder, phases }))
}

impl Lesson for Deflate {
    fn phases(&self) -> &Phases {
        &self.phases
    }

    fn scene(&self, step: usize, view: &View) -> Scene {
        match (self.phases.locate(step), &self.encoder) {
            _ if step == 0 => self.introduce(view),
            (("match", offset), Some(encoder)) => self.find_match(encoder, offset - 1, view),
            (("file", _), _) => self.lay_out_file(view),
            ((phase, _), _) => {
                let decoding = phase == "decode";
                match self.trace.piece(step - self.first_step(decoding)) {
                    Piece::Field(field) => self.show_field(field, decoding, view),
                    Piece::Block(block, part) => self.show_block(block, part, decoding, view),
                    Piece::Token(block, token) => self.show_token(block, token, decoding, view),
                }
            }
        }
    }

    fn outcome(&self) -> Outcome {
        Outcome::new(self.phases.steps(), api::Findings::Totals(self.totals()))
    }

    fn quiz(&self) -> Option<&dyn Quiz> {
        Some(self)
    }

    fn key_steps(&self) -> Vec<usize> {
        let first = self.first_step(self.encoder.is_none());
        let matches =
            self.encoder.iter().flat_map(|encoder| spread(encoder.parse.tokens.len(), 2)).map(|token| 1 + token);
        let pieces = (0..self.trace.pieces().min(5)).chain(spread(self.trace.pieces(), 5).filter(|&piece| piece >= 5));
        matches.chain(pieces.map(|piece| first + piece)).chain([self.phases.start("file")]).collect()
    }

    fn file(&self) -> Option<&[u8]> {
        Some(&self.trace.file)
    }

    fn pricing(&self) -> Option<Pricing<'_>> {
        let price = Box::new(|position| {
            let token = self.trace.cuts.locate(position).map_or(0, |(token, _)| token);
            let bits = self.trace.bits_of(token).len() as f64 / self.trace.tokens[token].covers() as f64;
            (bits, self.step_of(token, self.encoder.is_none()))
        });
        Some(Pricing { text: &self.trace.text, totals: self.totals(), price })
    }
}

impl Deflate {
    /// The step that writes, or reads, the first thing in the file.
    fn first_step(&self, decoding: bool) -> usize {
        self.phases.start(if decoding { "decode" } else { "encode" }).max(1)
    }

    fn step_of(&self, token: usize, decoding: bool) -> usize {
        self.first_step(decoding) + self.trace.piece_of(token)
    }

    /// The model is the blocks' headers, with the codes that they describe.
    fn totals(&self) -> Totals {
        let (model_bits, payload_bits) = self.trace.sizes;
        Totals {
            input_bytes: self.trace.text.len(),
            payload_bits: payload_bits as f64,
            model_bits,
            file_bytes: self.trace.file.len(),
        }
    }

    fn sizes(&self, lang: Lang) -> Sizes {
        let (original, (model, payload)) = (8 * self.trace.text.len(), self.trace.sizes);
        let bars = vec![
            Bar::new(lang.word("size.original"), original as f64, Role::Quiet, lang.whole(original)),
            Sizes::bar(lang, "deflate.name", (payload, model)),
        ];
        Sizes { title: "size.title", bars }
    }

    fn finish(&self, canvas: Canvas, narration: &Message, decoding: bool, line: usize, table: Table) -> Scene {
        let view = canvas.view;
        let pseudocode =
            Pseudocode::new(view.lang, if decoding { "deflate.decode.code" } else { "deflate.code" }, line);
        Scene::new(canvas, narration, pseudocode, vec![Panel::Table(table), self.sizes(view.lang).panel(&view)])
    }

    fn introduce(&self, view: &View) -> Scene {
        let (trace, mut canvas, is_foreign) = (&self.trace, Canvas::new(view), self.encoder.is_none());
        let mut area = canvas.area();
        if !is_foreign {
            Tape::on_top(&canvas, &mut area, &trace.text, 0)
                .draw(&mut canvas, trace.text.len(), &|place| Item::plain(trace.text.glyph_at(place), Role::Plain));
        }
        intro::draw(&mut canvas, area, KIND.name);
        let key = if is_foreign { "deflate.opening.file" } else { "deflate.opening" };
        let opening = msg!(
            key,
            bytes = trace.text.len(),
            file = trace.file.len(),
            blocks = trace.blocks.len(),
            members = trace.members()
        );
        self.finish(canvas, &opening.then(msg!("begin")), is_foreign, 0, self.blocks_table(view, None))
    }
}
