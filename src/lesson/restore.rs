//! From a compressed file back to the request whose lesson writes it.

use super::{
    Kind, Request, adaptive, huffman, lz77, lz78, lzw, markov, messages,
    option::{Accepts, SYMBOLS},
};
use crate::{
    codec::{Method, file::Restored},
    text::symbols::Symbol,
};

/// The lesson and its options, with no input. Options at their defaults are left out.
pub fn request(Restored { method, text, .. }: &Restored) -> (&'static Kind, Request) {
    let (kind, parameters) = match method {
        Method::Huffman(_) => (&huffman::KIND, huffman::IN_FILE),
        Method::Lz77(_) => (&lz77::KIND, lz77::IN_FILE),
        Method::Lz78 { .. } => (&lz78::KIND, lz78::IN_FILE),
        Method::Lzw { .. } => (&lzw::KIND, lzw::IN_FILE),
        Method::Adaptive => (&adaptive::KIND, &[][..]),
        Method::Markov(_) => (&markov::KIND, markov::IN_FILE),
        Method::Predefined => return (&messages::KIND, Request::new(messages::KIND.name)),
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
    (kind, request)
}
