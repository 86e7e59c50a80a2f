//! What the lessons on codecs share: a text, its real bits, what those decode to, and their sizes.

use serde::Serialize;

use super::{Phases, bytes, pricing::Pricing, sizes::Sizes, words::Words};
use crate::{
    codec::{
        Encoded, Method,
        file::{self, File},
    },
    message::{Lang, Message, Role, Value, msg},
    model::entropy_in_groups,
    scene::{Scene, View, figure::bars::Bar},
    text::symbols::{Symbol, Text},
};

/// The most symbols of a phrase that a sentence or a table spells out.
pub const PHRASE: usize = 12;

pub struct Coded {
    /// The lesson's name.
    pub name: &'static str,
    pub text: Text,
    pub method: Method,
    pub encoded: Encoded,
    pub file: File,
    words: Option<Words>,
    /// What the decoder made of the bits. The steps of decoding show this, and not the text.
    pub decoded: Text,
    /// In bits a symbol.
    pub entropy: f64,
    /// The bytes before every [`Coded::STRIDE`]th symbol.
    bytes_before: Vec<usize>,
}

/// The fields that every codec's result has.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Totals {
    pub input_bytes: usize,
    pub payload_bits: f64,
    pub model_bits: usize,
    pub file_bytes: usize,
}

impl Coded {
    const STRIDE: usize = 1024;

    pub fn new(name: &'static str, text: Text, method: Method, encoded: Encoded) -> Self {
        let decoded = method.decode(&encoded, text.alphabet.unit, text.len()).expect("a codec decodes its own bits");
        let mut bytes_before = vec![0];
        for stride in 0..text.len() / Self::STRIDE {
            bytes_before.push(bytes_before[stride] + text.bytes_in(stride * Self::STRIDE..(stride + 1) * Self::STRIDE));
        }
        let (file, words) = (file::write(method, &text, &encoded), Words::of(&text, method));
        let entropy = entropy_in_groups(&text.counts(), &text.alphabet.groups());
        Self { name, text, method, encoded, file, words, decoded, entropy, bytes_before }
    }

    /// The phase about words, with the introduction. It has no steps for other symbols.
    pub fn opening_phase(&self) -> (&'static str, usize) {
        ("vocabulary", self.words.as_ref().map_or(0, |_| 1 + Words::STEPS))
    }

    pub const FILE_PHASE: (&'static str, usize) = ("file", bytes::PARTS.len());

    /// A step of one of those two phases, which are the same in every codec's lesson.
    pub fn shared_scene(&self, phases: &Phases, step: usize, view: &View) -> Option<Scene> {
        match phases.locate(step) {
            ("vocabulary", offset) => Some(self.words.as_ref()?.scene(self, offset.checked_sub(1)?, view)),
            ("file", part) => Some(bytes::scene(self, part, view)),
            _ => None,
        }
    }

    /// A long word is whole in a table that is exported.
    pub fn glyph_in_table(&self, symbol: Symbol, view: &View) -> String {
        let alphabet = &self.text.alphabet;
        if view.whole_tables { alphabet.glyph_within(symbol, usize::MAX) } else { alphabet.glyph(symbol) }
    }

    fn bytes_in_first(&self, symbols: usize) -> usize {
        let strides = symbols / Self::STRIDE;
        self.bytes_before[strides] + self.text.bytes_in(strides * Self::STRIDE..symbols)
    }

    pub fn totals(&self) -> Totals {
        Totals {
            input_bytes: self.bytes_in_first(self.text.len()),
            payload_bits: self.encoded.payload.len() as f64,
            model_bits: self.encoded.model.len(),
            file_bytes: self.file.bytes.len(),
        }
    }

    pub fn pricing<'a>(&'a self, price: impl Fn(usize) -> (f64, usize) + 'a) -> Pricing<'a> {
        Pricing { text: &self.text, totals: self.totals(), price: Box::new(price) }
    }

    /// How many bits a code or token takes.
    pub fn bits_of(&self, token: usize) -> f64 {
        (self.encoded.offset(token + 1) - self.encoded.offset(token)) as f64
    }

    /// The sizes once this many symbols have become this many codes or tokens.
    pub fn sizes_after(&self, lang: Lang, symbols: usize, tokens: usize) -> Sizes {
        let (original, entropy) = (8 * self.bytes_in_first(symbols), self.entropy * symbols as f64);
        let bars = vec![
            Bar::new(lang.word("size.original"), original as f64, Role::Quiet, lang.whole(original)),
            Sizes::bar(lang, &format!("{}.name", self.name), (self.encoded.offset(tokens), self.encoded.model.len())),
            Bar::new(lang.word("size.entropy"), entropy, Role::Plain, lang.value(&Value::measure(entropy))),
        ];
        Sizes { title: if symbols < self.text.len() { "size.so-far" } else { "size.title" }, bars }
    }

    pub fn sizes(&self, lang: Lang) -> Sizes {
        self.sizes_after(lang, self.text.len(), self.encoded.offsets.len() - 1)
    }

    /// Says what the text is, before anything is done to it.
    pub fn opening(&self) -> Message {
        let bits = 8 * self.totals().input_bytes;
        let different = self.text.counts().into_iter().filter(|&count| count > 0).count();
        msg!("coded.opening", symbols = self.text.len(), different = different, bits = bits)
    }

    /// Says whether the text shrank. `why_it_grew` follows if it did not.
    pub fn verdict(&self, why_it_grew: Message) -> Message {
        let (payload, table) = (self.encoded.payload.len(), self.encoded.model.len());
        let (original, total) = (8 * self.totals().input_bytes, payload + table);
        let sum = msg!(
            if table == 0 { "coded.payload" } else { "coded.sum" },
            payload = payload,
            table = table,
            total = total
        );
        if total < original {
            sum.then(msg!("coded.shrank", original = original, share = Value::percent(total as f64 / original as f64)))
        } else {
            sum.then(msg!(if total == original { "coded.same" } else { "coded.grew" }, original = original))
                .then(why_it_grew)
        }
    }

    /// Says that the text is back.
    pub fn closing(&self) -> Message {
        msg!("coded.closing", symbols = self.decoded.len(), bits = self.encoded.payload.len())
    }
}
