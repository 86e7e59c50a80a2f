//! What the lessons on codecs share: a text, its real bits, what those decode to, and their sizes.

use serde::Serialize;

use crate::{
    codec::Encoded,
    message::{Lang, Message, Role, Value, msg},
    model::entropy,
    scene::{
        Canvas, Panel, Rect, View,
        figure::bars::{self, Bar},
    },
    text::symbols::Text,
};

/// The most symbols of a phrase that a sentence or a table spells out.
pub const PHRASE: usize = 12;

pub struct Coded {
    pub text: Text,
    pub encoded: Encoded,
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
}

impl Coded {
    const STRIDE: usize = 1024;

    pub fn new(text: Text, encoded: Encoded, decode: &dyn Fn(&Encoded, &Text) -> Option<Text>) -> Self {
        let decoded = decode(&encoded, &text).expect("a codec decodes its own bits");
        let mut bytes_before = vec![0];
        for stride in text.symbols.chunks(Self::STRIDE) {
            bytes_before.push(bytes_before[bytes_before.len() - 1] + text.alphabet.bytes_in(stride));
        }
        Self { entropy: entropy(&text.counts()), text, encoded, decoded, bytes_before }
    }

    fn bytes_in_first(&self, symbols: usize) -> usize {
        let strides = symbols / Self::STRIDE;
        self.bytes_before[strides] + self.text.alphabet.bytes_in(&self.text.symbols[strides * Self::STRIDE..symbols])
    }

    pub fn totals(&self) -> Totals {
        Totals {
            input_bytes: self.bytes_in_first(self.text.len()),
            payload_bits: self.encoded.payload.len() as f64,
            model_bits: self.encoded.model.len(),
        }
    }

    /// The sizes once this many symbols have become this many codes or tokens.
    pub fn sizes_after(&self, lang: Lang, codec: &str, symbols: usize, tokens: usize) -> Sizes {
        let (original, entropy) = (8 * self.bytes_in_first(symbols), self.entropy * symbols as f64);
        let (payload, table) = (self.encoded.offset(tokens), self.encoded.model.len());
        let figure =
            msg!(if table == 0 { "size.no-table" } else { "size.with-table" }, payload = payload, table = table);
        let bars = vec![
            Bar::new(lang.word("size.original"), original as f64, Role::Quiet, lang.whole(original)),
            Bar {
                label: lang.word(&format!("{codec}.name")).to_owned(),
                parts: vec![(payload as f64, Role::Source), (table as f64, Role::Model)],
                figure: lang.say(&figure),
            },
            Bar::new(lang.word("size.entropy"), entropy, Role::Plain, lang.value(&Value::measure(entropy))),
        ];
        Sizes { title: if symbols < self.text.len() { "size.so-far" } else { "size.title" }, bars }
    }

    pub fn sizes(&self, lang: Lang, codec: &str) -> Sizes {
        self.sizes_after(lang, codec, self.text.len(), self.encoded.offsets.len() - 1)
    }

    /// Says what the text is, before anything is done to it.
    pub fn opening(&self) -> Message {
        let bits = 8 * self.totals().input_bytes;
        msg!("coded.opening", symbols = self.text.len(), different = self.text.alphabet.len(), bits = bits)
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

/// Sizes to be set side by side.
pub struct Sizes {
    /// The key of their title.
    pub title: &'static str,
    pub bars: Vec<Bar>,
}

impl Sizes {
    pub fn panel(&self, view: &View) -> Panel {
        let mut canvas = Canvas::new(&View { width: Panel::WIDTH, height: 22.0 * self.bars.len() as f64, ..*view });
        let whole = canvas.whole();
        bars::draw(&mut canvas, whole, &self.bars);
        Panel::Picture { title: view.lang.word(self.title).to_owned(), picture: canvas.finish() }
    }

    /// Draws them large, in the middle of `area`.
    pub fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let mut block =
            Rect::around(area.centre(), area.width().min(760.0), area.height().min(canvas.sized(170.0, 230.0)));
        canvas.caption("sizes", block.take_top(26.0), canvas.lang.word(self.title));
        bars::draw(canvas, block, &self.bars);
    }
}
