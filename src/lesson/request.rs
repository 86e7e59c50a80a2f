//! What is asked for, and the same once it is checked.

use std::{collections::BTreeMap, sync::Arc};

use serde::{Deserialize, Serialize};

use super::{
    Kind, LESSONS, Lesson,
    documents::{COLUMN, TOPIC},
    example,
    option::{Accepts, COMMON, LANG, STEP, SYMBOLS, Spec, TEXT},
    question::Choice,
};
use crate::{
    codec::{deflate::gzip, file},
    error::{Code, Error, Result},
    message::{Lang, msg},
    text::{
        check_size,
        file::FileText,
        glyph::excerpt,
        symbols::{Text, Unit},
        table,
    },
};

/// A lesson, its input and its options, named as in a link to the page.
///
/// Nothing is checked until it is given to [`run`](crate::run) or [`svg`](crate::svg).
///
/// ```
/// let request = bitwalk::Request::new("lz77").text("abab").option("window", 0);
/// let error = bitwalk::run(&request).unwrap_err();
/// assert_eq!(error.code(), "bad-option");
/// assert!(error.to_string().contains("window"));
/// ```
#[derive(Clone, Debug)]
pub struct Request {
    /// Every option that was given, `lesson` and `text` among them.
    pub(crate) options: BTreeMap<String, Arc<str>>,
    pub(crate) file: Option<File>,
}

/// A [`Request`] on its way to a worker. It is a type of its own so that its encoding is no public promise.
#[derive(Debug, Serialize, Deserialize)]
pub struct Inquiry {
    pub options: BTreeMap<String, Arc<str>>,
    pub file: Option<File>,
}

impl From<&Request> for Inquiry {
    fn from(Request { options, file }: &Request) -> Self {
        Self { options: options.clone(), file: file.clone() }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    pub bytes: Arc<[u8]>,
}

/// The page compares requests at every step, and a book that two of them share need not be read for that.
fn is_same<T: PartialEq + ?Sized>(a: &Arc<T>, b: &Arc<T>) -> bool {
    Arc::ptr_eq(a, b) || a == b
}

impl File {
    pub fn is_compressed(&self) -> bool {
        file::is_ours(&self.bytes) || gzip::is_gzip(&self.bytes)
    }
}

impl PartialEq for File {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && is_same(&self.bytes, &other.bytes)
    }
}

impl PartialEq for Request {
    fn eq(&self, other: &Self) -> bool {
        let mut pairs = self.options.iter().zip(&other.options);
        self.options.len() == other.options.len()
            && pairs.all(|(a, b)| a.0 == b.0 && is_same(a.1, b.1))
            && self.file == other.file
    }
}

impl Request {
    /// Asks for a lesson, such as `huffman`. Until it is given an input, it runs on its first example.
    pub fn new(lesson: &str) -> Self {
        Self::blank().option("lesson", lesson)
    }

    /// Sets the text, which is used exactly as given.
    #[must_use]
    pub fn text(self, text: &str) -> Self {
        self.option(TEXT.name, text)
    }

    /// Sets a file to read in place of the text. Its encoding is detected and its line ends become LF,
    /// unless `symbols` is `bytes`.
    #[must_use]
    pub fn file(self, name: &str, bytes: &[u8]) -> Self {
        Self { file: Some(File { name: name.to_owned(), bytes: bytes.into() }), ..self }
    }

    /// Sets several files as one table, with a `file` column that is taken for the true topics.
    pub(crate) fn files(self, files: &[File]) -> Result<Self> {
        check_size(files.iter().map(|file| file.bytes.len()).sum())?;
        let read = |File { name, bytes }: &File| Ok((name.clone(), FileText::read(name, bytes)?.text));
        let joined = table::join(&files.iter().map(read).collect::<Result<Vec<_>>>()?);
        let mut request = Self { file: None, ..self }.text(&joined);
        if request.kind().is_ok_and(|kind| kind.option(TOPIC.name).is_some()) {
            request.options.entry(TOPIC.name.to_owned()).or_insert(table::FILE_COLUMN.into());
        }
        request.options.entry(COLUMN.name.to_owned()).or_insert_with(|| table::text_column(&joined).into());
        Ok(request)
    }

    /// Sets an option, such as `window` to `7`.
    #[must_use]
    pub fn option(mut self, name: &str, value: impl ToString) -> Self {
        self.options.insert(name.to_owned(), value.to_string().into());
        self
    }

    /// Whether the page's own module can run it, and soon enough.
    pub(crate) fn is_light(&self) -> bool {
        /// More than any link that the page writes can hold.
        const LONGEST: usize = 1 << 20;
        self.get("lesson") == Some(LESSONS[0].name)
            && self.file.as_ref().is_none_or(|file| file.bytes.len() <= LONGEST && !file.is_compressed())
            && self.options.values().all(|value| value.len() <= LONGEST)
    }

    pub(crate) fn blank() -> Self {
        Self { options: BTreeMap::new(), file: None }
    }

    pub(crate) fn get(&self, name: &str) -> Option<&str> {
        self.options.get(name).map(|value| &**value)
    }

    #[must_use]
    pub(crate) fn without(mut self, name: &str) -> Self {
        self.options.remove(name);
        self
    }

    pub(crate) fn lang(&self) -> Option<Lang> {
        self.get(LANG.name).and_then(Lang::from_tag)
    }

    pub(crate) fn kind(&self) -> Result<&'static Kind> {
        let name = self.get("lesson").unwrap_or_default();
        Kind::named(name).ok_or_else(|| {
            let lessons = LESSONS.map(|kind| kind.name).join(", ");
            Error::new(Code::UnknownLesson, msg!("error.lesson", value = excerpt(name, 24), lessons = lessons))
        })
    }

    /// Each option that this lesson does not take or whose value it does not accept, with the reason.
    pub(crate) fn faults(&self, kind: &Kind) -> Vec<(String, Error)> {
        let check = |name: &str, value: &str| match kind.option(name) {
            Some(spec) => spec.check(value),
            None => {
                let common = COMMON.iter().filter(|spec| kind.options.iter().all(|own| own.name != spec.name));
                let options = kind.options.iter().chain(common).map(|spec| spec.name).collect::<Vec<_>>().join(", ");
                let message = msg!("error.option", option = excerpt(name, 24), lesson = kind.name, options = options);
                Err(Error::new(Code::UnknownOption, message))
            }
        };
        let options = self.options.iter().filter(|(name, _)| *name != "lesson");
        options.filter_map(|(name, value)| Some((name.clone(), check(name, value).err()?))).collect()
    }

    /// The request, on the lesson's first example if it has no input of its own.
    #[must_use]
    pub(crate) fn or_example(mut self, kind: &Kind) -> Self {
        let has_input =
            self.file.is_some() || kind.alternative.into_iter().chain([TEXT.name]).any(|name| self.get(name).is_some());
        if let Some(example) = example::all(kind).into_iter().next().filter(|_| !has_input) {
            for (name, value) in example.request.options {
                self.options.entry(name).or_insert(value);
            }
        }
        self
    }
}

/// A request whose lesson exists and whose options are all accepted.
pub struct Settings {
    pub kind: &'static Kind,
    request: Request,
    /// How a student has settled ties, in practice.
    pub choices: Vec<Choice>,
}

impl Settings {
    pub fn check(request: &Request) -> Result<Self> {
        let kind = request.kind()?;
        if let Some((_, error)) = request.faults(kind).into_iter().next() {
            return Err(error);
        }
        if request.file.is_some() && request.get(TEXT.name).is_some() {
            return Err(Error::new(Code::BadRequest, msg!("error.text-and-file")));
        }
        let sizes = request.options.values().map(|value| value.len());
        sizes.chain(request.file.iter().map(|file| file.bytes.len())).try_for_each(check_size)?;
        Ok(Self { kind, request: request.clone().or_example(kind), choices: Vec::new() })
    }

    /// Starts the lesson in order to show it, for which it needs some input.
    pub fn open(&self) -> Result<Box<dyn Lesson>> {
        let lesson = (self.kind.start)(self)?;
        if lesson.phases().steps() == 1 {
            return Err(Error::new(Code::EmptyInput, msg!("empty.text")));
        }
        lesson.prepare();
        Ok(lesson)
    }

    pub fn given(&self, spec: &Spec) -> Option<&str> {
        self.request.get(spec.name)
    }

    /// The meaning of a choice. `meanings` follows the order of the option's choices.
    pub fn pick<T: Copy>(&self, spec: &Spec, meanings: &[T]) -> T {
        let Accepts::Choice(choices) = spec.accepts else { unreachable!("{} is a choice", spec.name) };
        meanings[choices.iter().position(|&choice| Some(choice) == self.given(spec)).unwrap_or(0)]
    }

    /// A number as given, or else its default, or else `suited`.
    pub fn whole_or(&self, spec: &Spec, suited: usize) -> usize {
        let Accepts::Whole { default, .. } = spec.accepts else { unreachable!("{} is a number", spec.name) };
        self.given(spec).and_then(|value| value.trim().parse().ok()).or(default).unwrap_or(suited)
    }

    /// A number that has a default.
    pub fn whole(&self, spec: &Spec) -> usize {
        self.whole_or(spec, 0)
    }

    /// The step that was asked for, which must be one of the lesson's.
    pub fn step(&self, lesson: &dyn Lesson) -> Result<usize> {
        let step = self.whole(&STEP);
        Spec::whole(STEP.name, 0, lesson.phases().steps() - 1, None).check(&step.to_string()).map(|()| step)
    }

    pub fn file_name(&self) -> Option<&str> {
        self.request.file.as_ref().map(|file| file.name.as_str())
    }

    pub fn text(&self) -> Result<Arc<str>> {
        match &self.request.file {
            Some(file) if crate::HAS_ALL_LESSONS && file.is_compressed() => {
                let original = super::decompress(&file.bytes)?;
                Ok(String::from_utf8(original).map_err(|_| Error::new(Code::NotText, msg!("error.bwk.binary")))?.into())
            }
            Some(file) => Ok(FileText::read(&file.name, &file.bytes)?.text.into()),
            None => Ok(self.request.options.get(TEXT.name).cloned().unwrap_or_default()),
        }
    }

    /// The text or file, and `symbols`, as a request with no lesson.
    pub fn input(&self) -> Request {
        let mut input = self.request.clone();
        input.options.retain(|name, _| [TEXT.name, SYMBOLS.name].contains(&name.as_str()));
        input
    }

    /// The file, if it is gzip's and is not to be taken as mere bytes.
    pub fn gzip_file(&self) -> Option<&[u8]> {
        let bytes = self.request.file.as_ref().map(|file| &*file.bytes);
        bytes.filter(|bytes| gzip::is_gzip(bytes) && self.given(&SYMBOLS) != Some("bytes"))
    }

    /// The text as UTF-8, or else the exact bytes of a file that is not read as text.
    pub fn bytes(&self) -> Result<Vec<u8>> {
        let exact = self.request.file.as_ref().map(|file| file.bytes.to_vec());
        match (self.given(&SYMBOLS), exact) {
            (Some("bytes"), Some(exact)) => Ok(exact),
            (_, exact) => self
                .text()
                .map(|text| text.as_bytes().to_vec())
                .or_else(|error| exact.filter(|_| error.is(Code::NotText)).ok_or(error)),
        }
    }

    /// The text, split as `symbols` says.
    pub fn symbols(&self) -> Result<Text> {
        Ok(match (self.pick(&SYMBOLS, &Unit::ALL), &self.request.file) {
            (Unit::Bytes, Some(file)) => Text::of_bytes(&file.bytes),
            (unit, _) => Text::of(&self.text()?, unit),
        })
    }
}
