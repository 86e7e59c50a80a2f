//! Why a request was refused.

use std::fmt;

use crate::message::{Lang, Message};

/// A refused request. It displays as a sentence that names the cause and what is accepted.
#[derive(Clone, Debug, PartialEq)]
pub struct Error {
    code: Code,
    pub(crate) message: Message,
    lang: Lang,
}

/// The kinds of refusal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Code {
    BadRequest,
    UnknownLesson,
    UnknownOption,
    BadOption,
    EmptyInput,
    TooFewDocuments,
    NoTerms,
    NotText,
    TooLarge,
    ForeignFile,
    TruncatedFile,
    AlteredFile,
    NewerFile,
}

impl Error {
    pub(crate) fn new(code: Code, message: Message) -> Self {
        Self { code, message, lang: Lang::En }
    }

    pub(crate) fn bad_option(message: Message) -> Self {
        Self::new(Code::BadOption, message)
    }

    pub(crate) fn is(&self, code: Code) -> bool {
        self.code == code
    }

    pub(crate) fn in_language(self, lang: Lang) -> Self {
        Self { lang, ..self }
    }

    /// A name for the kind of refusal, such as `bad-option`, that stays the same in every release.
    pub fn code(&self) -> &'static str {
        match self.code {
            Code::BadRequest => "bad-request",
            Code::UnknownLesson => "unknown-lesson",
            Code::UnknownOption => "unknown-option",
            Code::BadOption => "bad-option",
            Code::EmptyInput => "empty-input",
            Code::TooFewDocuments => "too-few-documents",
            Code::NoTerms => "no-terms",
            Code::NotText => "not-text",
            Code::TooLarge => "too-large",
            Code::ForeignFile => "foreign-file",
            Code::TruncatedFile => "truncated-file",
            Code::AlteredFile => "altered-file",
            Code::NewerFile => "newer-file",
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.lang.say(&self.message))
    }
}

impl std::error::Error for Error {}

pub type Result<T> = std::result::Result<T, Error>;
