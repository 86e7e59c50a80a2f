//! Links the library's bindings into the module that draws the page.

use bitwalk as _;

fn main() {}
