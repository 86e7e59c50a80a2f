//! The ways in which a lesson leaves the page: links, snippets, tables and handouts.

pub mod handout;
pub mod link;
pub mod qr;
pub mod snippet;
pub mod table;
