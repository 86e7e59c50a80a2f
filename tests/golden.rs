//! Files that were written once and must open for ever. Add to `tests/golden`, and never change what is there.
//!
//! A file's name is its lesson and options, as in `lz77,tokens=either.bwk`. Each holds the text `original`.

use std::{fs, path::Path};

use bitwalk::Request;

#[test]
fn every_golden_file_opens_and_is_still_what_its_request_writes() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/golden");
    let original = fs::read_to_string(folder.join("original")).unwrap();
    let mut lessons = Vec::new();
    for entry in fs::read_dir(&folder).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        let Some(mut fields) = name.strip_suffix(".bwk").map(|stem| stem.split(',')) else { continue };
        let file = fs::read(folder.join(&name)).unwrap();
        assert_eq!(bitwalk::decompress(&file).unwrap(), original.as_bytes(), "{name}");

        let lesson = fields.next().unwrap();
        let options = fields.map(|field| field.split_once('=').unwrap());
        let request =
            options.fold(Request::new(lesson).text(&original), |request, (name, value)| request.option(name, value));
        let request = if lesson == "messages" { request.option("message", &original) } else { request };
        assert_eq!(bitwalk::compress(&request).unwrap(), file, "{name}");
        lessons.push(lesson.to_owned());
    }
    assert!(
        ["huffman", "lz77", "lz78", "lzw", "adaptive", "messages", "markov", "arithmetic"]
            .iter()
            .all(|codec| lessons.contains(&codec.to_string()))
    );
}

#[test]
fn the_worked_example_in_the_docs_is_a_real_file() {
    let line = include_str!("../docs/format.md").lines().find(|line| line.starts_with("    89 42")).unwrap();
    let bytes: Vec<u8> = line.split([' ', '|']).filter_map(|hex| u8::from_str_radix(hex, 16).ok()).collect();
    assert_eq!(bitwalk::compress(&Request::new("huffman").text("aab")).unwrap(), bytes);
}
