//! Reads a lesson's examples from its file in `static/examples`.
//!
//! An example opens with a line such as `== overlap | window=7`: its name, then its options. The lines
//! after it are its text. Its title is the message `example.`, the lesson, a dot and the name.
//! With `like=first`, it has the text of the first. In an option, `\n` is a line end.

use super::{Kind, Request};

pub struct Example {
    /// The key of its title.
    pub title: String,
    pub request: Request,
}

pub fn all(kind: &Kind) -> Vec<Example> {
    let read = |entry: &str| {
        let (heading, text) = entry.trim_end().split_once('\n').unwrap_or((entry.trim_end(), ""));
        let mut fields = heading.split(" | ");
        let title = format!("example.{}.{}", kind.name, fields.next().unwrap_or_default());
        let request = if text.is_empty() { Request::new(kind.name) } else { Request::new(kind.name).text(text) };
        let options = fields.filter_map(|field| field.split_once('='));
        Example {
            title,
            request: options.fold(request, |request, (name, value)| request.option(name, value.replace("\\n", "\n"))),
        }
    };
    let mut examples: Vec<Example> = kind.examples.split("\n== ").skip(1).map(read).collect();
    let text = examples[0].request.get("text").unwrap_or_default().to_owned();
    for example in examples.iter_mut().filter(|example| example.request.get("like").is_some()) {
        example.request = example.request.clone().without("like").text(&text);
    }
    examples
}
