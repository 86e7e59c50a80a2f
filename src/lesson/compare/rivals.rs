//! Every codec and variant, run through its own lesson on the text and on shorter starts of it.

use std::{cell::RefCell, rc::Rc};

use crate::{
    error::Result,
    lesson::{Lesson, Request, Settings, coded::Totals},
    meter::Progress,
};

/// A name, and the lesson and options that it stands for. Its title is the message `option.codec.` and the name.
pub const RIVALS: [(&str, &[(&str, &str)]); 13] = [
    ("huffman", &[("lesson", "huffman")]),
    ("canonical", &[("lesson", "huffman"), ("canonical", "short-first")]),
    ("huffword", &[("lesson", "huffman"), ("symbols", "words")]),
    ("spaceless", &[("lesson", "huffman"), ("symbols", "spaceless"), ("canonical", "short-first")]),
    ("adaptive", &[("lesson", "adaptive")]),
    ("arithmetic", &[("lesson", "arithmetic")]),
    ("markov", &[("lesson", "markov")]),
    ("lz77", &[("lesson", "lz77")]),
    ("lzss", &[("lesson", "lz77"), ("tokens", "either"), ("minmatch", "3")]),
    ("wlz77", &[("lesson", "lz77"), ("symbols", "words"), ("tokens", "either")]),
    ("lz78", &[("lesson", "lz78")]),
    ("lzw", &[("lesson", "lzw")]),
    ("deflate", &[("lesson", "deflate")]),
];

pub const NAMES: [&str; RIVALS.len()] = {
    let (mut names, mut rival) = ([""; RIVALS.len()], 0);
    while rival < names.len() {
        names[rival] = RIVALS[rival].0;
        rival += 1;
    }
    names
};

/// `input` has only a text or a file, and perhaps `symbols`.
pub fn open(input: &Request, rival: usize) -> Result<Box<dyn Lesson>> {
    let request = RIVALS[rival].1.iter().fold(input.clone(), |request, (name, value)| request.option(name, value));
    let settings = Settings::check(&request)?;
    (settings.kind.start)(&settings)
}

/// The sizes for one text, by rival. One has none if the text is past its limits, or is not text and it needs words.
pub struct Race {
    pub bytes: usize,
    pub sizes: Vec<Option<Totals>>,
}

impl Race {
    /// The rivals among the first `count` that have a size, the smallest first.
    pub fn ranking(&self, count: usize) -> Vec<(usize, &Totals)> {
        let mut ranked: Vec<_> =
            self.sizes[..count].iter().enumerate().filter_map(|(rival, size)| Some((rival, size.as_ref()?))).collect();
        ranked.sort_by_key(|(_, size)| size.file_bytes);
        ranked
    }
}

/// Ever longer starts of the input, and then all of it.
fn starts(input: &Request, bytes: &[u8]) -> Vec<(usize, Request)> {
    let factor = if bytes.len() > 100_000 {
        6
    } else if bytes.len() > 2000 {
        4
    } else {
        2
    };
    let lengths = std::iter::successors(Some(bytes.len() / factor), |length| Some(length / factor));
    let start = |length: usize| match str::from_utf8(bytes) {
        Ok(text) => {
            let length = (0..=length).rfind(|&length| text.is_char_boundary(length)).unwrap_or(0);
            (length, Request { file: None, ..input.clone() }.text(&text[..length]))
        }
        Err(_) => (length, input.clone().file("", &bytes[..length])),
    };
    let mut starts: Vec<_> = lengths.take_while(|&length| length >= 8).take(6).map(start).collect();
    starts.reverse();
    starts.push((bytes.len(), input.clone()));
    starts
}

thread_local! {
    /// Choosing another codec to look at changes no size, so the last run is kept.
    static LAST_RUN: RefCell<Option<(Request, Rc<[Race]>)>> = const { RefCell::new(None) };
}

/// The last race is on the whole input, whose bytes these are.
pub fn races(input: &Request, bytes: &[u8]) -> Rc<[Race]> {
    let run = || {
        let starts = starts(input, bytes);
        let mut progress = Progress::new(RIVALS.len() * starts.iter().map(|start| start.0 + 1).sum::<usize>());
        let race = |(bytes, start): (usize, Request)| {
            let size = |rival: usize| {
                let size = open(&start, rival).ok().and_then(|lesson| Some(lesson.pricing()?.totals));
                progress.advance(bytes + 1);
                size
            };
            Race { bytes, sizes: (0..RIVALS.len()).map(size).collect() }
        };
        starts.into_iter().map(race).collect()
    };
    let races = LAST_RUN.take().filter(|(earlier, _)| earlier == input).map_or_else(run, |(_, races)| races);
    LAST_RUN.set(Some((input.clone(), races.clone())));
    races
}
