//! What the targets in `fuzz` do with arbitrary bytes. None may panic. This is no part of the public interface.

use crate::{
    Request,
    codec::file,
    lesson::{Settings, phases::spread, question::Draft},
    player::desk::Desk,
    scene::View,
    share::link,
};

/// Opens a lesson, and draws some of its steps.
fn show(request: &Request) {
    let Ok(lesson) = Settings::check(request).and_then(|settings| settings.open()) else { return };
    spread(lesson.phases().steps(), 7).for_each(|step| drop(lesson.scene(step, &View::STANDARD)));
    drop(lesson.outcome());
}

fn typed(lesson: &str, option: &str, bytes: &[u8]) -> Request {
    Request::new(lesson).option(option, String::from_utf8_lossy(bytes))
}

/// The bytes as a file, and as the body of one whose length and checks are right.
pub fn file(bytes: &[u8]) {
    drop(crate::decompress(bytes));
    drop(crate::decompress(&file::seal(&[bytes])));
}

/// The bytes as a gzip file, as the blocks of one, and as a text to write one of.
pub fn gzip(bytes: &[u8]) {
    drop(crate::decompress(&crate::codec::deflate::gzip::wrap(&[], bytes)));
    let request = Request::new("deflate").file("", bytes);
    show(&request);
    let written = crate::compress(&request.option("symbols", "bytes"));
    assert_eq!(written.and_then(|file| crate::decompress(&file)).as_deref(), Ok(bytes));
}

/// The bytes as homework in each lesson that checks it, and as the answer to each question.
pub fn homework(bytes: &[u8]) {
    let typed = String::from_utf8_lossy(bytes);
    for name in ["huffman", "lz77", "lz78", "lzw"] {
        let lesson = Settings::check(&Request::new(name).text("ab 1,ab ab)é"))
            .and_then(|settings| settings.open())
            .expect("it is a text");
        drop(lesson.homework().map(|homework| homework.check(&typed)));
        let quiz = lesson.quiz().expect("it has questions");
        (0..quiz.questions()).for_each(|number| drop((quiz.question(number).mark)(&Draft::typed(&*typed))));
    }
}

/// The bytes as the part of a link after `#`.
pub fn link(bytes: &[u8]) {
    let mut desk = Desk::default();
    let (step, _) = desk.open(link::read(&String::from_utf8_lossy(bytes)));
    drop(desk.link(desk.looks, step));
    // A few digits can ask for a sample of many millions.
    if desk.get("length").is_none() {
        show(&desk.request());
    }
}

/// The bytes as typed weights.
pub fn weights(bytes: &[u8]) {
    show(&typed("huffman", "weights", bytes).option("canonical", "short-first"));
    show(&typed("entropy", "weights", bytes));
    show(&typed("entropy", "against", bytes).text("abc"));
}

/// The bytes as typed points and centres.
pub fn points(bytes: &[u8]) {
    show(&typed("kmeans", "points", bytes));
    show(&typed("kmeans", "centres", bytes).option("points", "0,0 1,5 7,2"));
}

/// The bytes as typed codewords.
pub fn code(bytes: &[u8]) {
    show(&typed("entropy", "code", bytes).text("abc"));
}

/// The bytes as a Markov source, as verse and as corrected syllables.
pub fn source(bytes: &[u8]) {
    show(&typed("markov", "source", bytes).option("length", 50));
    show(&typed("markov", "text", bytes).option("stress", "prosodic"));
    show(&typed("markov", "syllables", bytes).option("stress", "binary").text("para o mar"));
}
