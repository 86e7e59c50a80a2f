//! Links the library's bindings into the module that runs the lessons.

use bitwalk as _;

fn main() {}
