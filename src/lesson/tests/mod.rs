//! Tests of all the lessons together.

mod examples;
mod messages;
mod sweep;

use super::{Lesson, Request, Settings};

fn open(request: &Request) -> Box<dyn Lesson> {
    Settings::check(request).and_then(|settings| settings.open()).unwrap()
}
