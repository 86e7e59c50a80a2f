//! From a compressed file back to the request whose lesson writes it.

use std::{collections::BTreeMap, sync::Arc};

use serde::{Deserialize, Serialize};

use super::{
    Request, adaptive, arithmetic, deflate, huffman, lz77, lz78, lzw, markov, messages,
    option::{Accepts, SYMBOLS},
};
use crate::{
    codec::{
        Method,
        deflate::gzip,
        file::{self, Restored},
    },
    error::Result,
    text::symbols::Symbol,
};

/// What a compressed file holds, on its way from the engine to the page.
#[derive(Serialize, Deserialize)]
pub struct Restoration {
    /// The lesson that writes it, and those of its options that are not at their defaults.
    pub options: BTreeMap<String, Arc<str>>,
    pub original: Vec<u8>,
}

impl Restoration {
    pub fn of(file: &[u8]) -> Result<Self> {
        if gzip::is_gzip(file) {
            return Ok(Self {
                options: Request::new(deflate::KIND.name).options,
                original: gzip::read(file, &mut |_| {})?,
            });
        }
        let restored = file::read(file)?;
        Ok(Self { options: request(&restored).options, original: restored.bytes })
    }
}

fn request(Restored { method, text, .. }: &Restored) -> Request {
    let (kind, parameters) = match method {
        Method::Huffman(_) => (&huffman::KIND, huffman::IN_FILE),
        Method::Lz77(_) => (&lz77::KIND, lz77::IN_FILE),
        Method::Lz78 { .. } => (&lz78::KIND, lz78::IN_FILE),
        Method::Lzw { .. } => (&lzw::KIND, lzw::IN_FILE),
        Method::Adaptive => (&adaptive::KIND, &[][..]),
        Method::Arithmetic => (&arithmetic::KIND, &[][..]),
        Method::Markov(_) => (&markov::KIND, markov::IN_FILE),
        Method::Predefined => return Request::new(messages::KIND.name),
    };
    let numbers = parameters.iter().zip(method.numbers().into_iter().skip(1));
    let mut request = Request::new(kind.name);
    for (spec, number) in numbers.chain([(&SYMBOLS, text.alphabet.unit as usize)]) {
        request = match spec.accepts {
            Accepts::Choice(choices) if number > 0 => request.option(spec.name, choices[number]),
            Accepts::Whole { default, .. } if default != Some(number) => request.option(spec.name, number),
            _ => request,
        };
    }

    let (alphabet, counts) = (&text.alphabet, text.counts());
    let is_usual = alphabet.sorted().is_sorted() && !counts.contains(&0);
    if matches!(method, Method::Lzw { .. }) && !is_usual {
        let spelled = (0..alphabet.len() as Symbol).flat_map(|symbol| alphabet.spelling(symbol)).copied().collect();
        request = String::from_utf8(spelled)
            .into_iter()
            .fold(request, |request, own| request.option(lzw::ALPHABET.name, own));
    }
    request
}
