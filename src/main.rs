//! Links the library's bindings into the page's WebAssembly module.

use bitwalk as _;

fn main() {}
