//! Opens a user's file: as text, as points or weights, or as a compressed file.

use super::{Desk, reads_bytes};
use crate::{
    codec::{deflate::gzip, file},
    error::{Code, Error, Result},
    lesson::{
        File, Request, deflate,
        documents::{COLUMN, TOPIC},
        messages::{self, TRAINED},
        option::TEXT,
        restore::Restoration,
    },
    message::{Message, msg},
    text::{
        base64, check_size,
        file::FileText,
        table::{self, Sheet},
        weights::Weights,
    },
};

impl Desk {
    /// Takes a file as the input, and says how it was read. If it is refused, nothing changes.
    pub fn open_file(&mut self, name: &str, bytes: &[u8]) -> Result<Message> {
        check_size(bytes.len())?;
        self.open_file_as(name, bytes, FileText::read(name, bytes))
    }

    /// As [`Desk::open_file`], for a file that has been read in some way.
    pub fn open_file_as(&mut self, name: &str, bytes: &[u8], read: Result<FileText>) -> Result<Message> {
        if bytes.is_empty() {
            return Err(Error::new(Code::EmptyInput, msg!("error.file.empty", name = name)));
        }
        if let Some((read, typed)) = read.as_ref().ok().and_then(|read| Some((read, self.as_alternative(&read.text)?)))
        {
            self.set(self.input_name(), typed);
            return Ok(read.account(name));
        }
        let (text, account) = match read {
            _ if !self.reads_text() || (read.is_err() && self.kind.name == deflate::KIND.name) => {
                (read.ok().map(|read| read.text), msg!("file.bytes", name = name, bytes = bytes.len()))
            }
            read => read.map(|read| (read.account(name), read.text)).map(|(account, text)| (Some(text), account))?,
        };
        self.edit(TEXT.name);
        self.request = with_file(self.without_columns(), name, bytes, text.as_deref());
        // A link holds no file name, so the column is set in so many words.
        let column = text
            .filter(|_| self.takes_tables() && table::is_named_as_table(name))
            .map(|text| table::text_column(&text));
        column.iter().for_each(|column| self.set(COLUMN.name, column));
        Ok(account.and(column.map(|column| msg!("file.column", column = column))))
    }

    /// Whether a file's encoding matters.
    pub fn reads_text(&self) -> bool {
        !reads_bytes(self.kind, &self.request)
    }

    pub fn takes_tables(&self) -> bool {
        self.kind.option(COLUMN.name).is_some()
    }

    fn without_columns(&self) -> Request {
        self.request.clone().without(COLUMN.name).without(TOPIC.name)
    }

    /// Takes several files as one table.
    pub fn open_files(&mut self, files: &[File]) -> Result<Message> {
        self.edit(TEXT.name);
        self.request = self.without_columns().files(files)?;
        Ok(msg!("file.joined", files = files.len()))
    }

    /// Drops the columns that a new text does not have.
    pub(super) fn check_columns(&mut self, text: &str) {
        if [COLUMN.name, TOPIC.name].iter().any(|name| self.get(name).is_some()) {
            let sheet = Sheet::start_of(text);
            self.request.options.retain(|name, value| {
                ![COLUMN.name, TOPIC.name].contains(&name.as_str()) || sheet.find(name, value).is_ok()
            });
        }
    }

    /// A file's text as the points or weights that the text box is set to, less any line of headings.
    fn as_alternative<'a>(&self, text: &'a str) -> Option<&'a str> {
        let is_accepted = |typed: &&str| match self.input_name() {
            "points" => table::is_numeric(typed),
            "weights" => Weights::parse(typed).is_ok_and(|weights| !weights.numerators.is_empty()),
            _ => false,
        };
        [text].into_iter().chain(text.split_once('\n').map(|(_, rest)| rest)).find(is_accepted)
    }

    /// Takes what a compressed file holds, and goes to the lesson that writes it.
    pub fn open_compressed(&mut self, File { name, bytes }: &File, restored: Restoration) -> Result<Message> {
        let (name, Restoration { options, original: restored }) = (name.as_str(), restored);
        if restored.is_empty() && !gzip::is_gzip(bytes) {
            return Err(Error::new(Code::EmptyInput, msg!("error.file.empty", name = name)));
        }
        let request = Request { options, file: None };
        let kind = request.kind()?;
        let original = name.strip_suffix(file::EXTENSION).unwrap_or(name);
        if kind.name != self.kind.name {
            self.switch(kind);
        }
        if kind.name == messages::KIND.name {
            self.set(TRAINED.name, &base64::encode(bytes));
            return Ok(msg!("file.models", name = name));
        }
        // No options write someone else's gzip file again, so its lesson reads the file itself.
        let (kept_name, kept) =
            if kind.name == deflate::KIND.name { (name, &**bytes) } else { (original, &restored[..]) };
        self.request = with_file(request, kept_name, kept, str::from_utf8(&restored).ok());
        Ok(msg!("file.restored", name = name, bytes = restored.len()))
    }

    /// The input's exact bytes.
    pub fn original(&self) -> Vec<u8> {
        let request = self.request();
        request.file.as_ref().map_or(request.get(TEXT.name).unwrap_or_default().as_bytes(), |file| &file.bytes).to_vec()
    }
}

fn with_file(request: Request, name: &str, bytes: &[u8], text: Option<&str>) -> Request {
    text.into_iter().fold(request.without(TEXT.name).file(name, bytes), Request::text)
}
