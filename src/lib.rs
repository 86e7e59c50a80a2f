//! Step-by-step lessons on text compression: Huffman, LZ77, LZ78 and k-means.
//!
//! This is the library behind the bitwalk page. A [`Request`] names a lesson, its text and its options,
//! in the same words as a link to the page. [`run`] gives the result, [`svg`] draws one step, and
//! [`compress`] and [`decompress`] write and read real files.
//!
//! ```
//! let request = bitwalk::Request::new("lz78").text("abab");
//!
//! let result = serde_json::to_value(bitwalk::run(&request)?)?;
//! assert_eq!(result["tokens"][2], serde_json::json!({ "index": 1, "symbol": "b" }));
//!
//! let picture = bitwalk::svg(&request.option("step", 4))?;
//! assert!(picture.starts_with("<svg"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The options and results are listed in `docs/options.md`. The features `web` and `engine` build the page's
//! two WebAssembly modules, and add nothing to this interface.

#![warn(missing_docs)]
// Much of a scene, such as its pseudocode and its links, is read only by the page, and each of its
// two modules leaves out what only the other does.
#![cfg_attr(not(all(feature = "web", feature = "engine")), allow(dead_code))]

mod cluster;
mod codec;
mod error;
mod experiment;
#[cfg(feature = "fuzzing")]
#[doc(hidden)]
pub mod fuzzing;
mod lesson;
mod message;
mod meter;
mod model;
mod player;
mod practice;
mod scene;
#[cfg(any(feature = "web", feature = "engine"))]
mod script;
mod share;
#[cfg(test)]
mod testing;
mod text;
#[cfg(feature = "web")]
mod web;

/// The page's own module runs only Huffman's lesson, so that it loads quickly. The engine's runs them all.
const HAS_ALL_LESSONS: bool = cfg!(any(feature = "engine", not(feature = "web")));

pub use error::Error;
pub use lesson::{Outcome, Request, compress, decompress, run, svg};
