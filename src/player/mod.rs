//! The workings of the page that need no browser.

pub mod desk;
pub mod engine;
pub mod glossary;
pub mod looks;
pub mod track;
