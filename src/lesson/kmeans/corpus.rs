//! A text as documents, their weights and their places in the plane.

use crate::{
    cluster::{
        kmeans::{self, Label},
        pca::{self, Projection},
        sparse::largest,
        tfidf::{Idf, TfIdf},
    },
    error::{Code, Error, Result},
    lesson::{Settings, documents::Documents, option::Spec},
    message::{Lang, Role, Span, msg},
    scene::{Row, Table, Topic, View},
    text::{
        glyph::excerpt,
        stopwords::StopWords,
        terms::{terms, words},
    },
};

pub const STOP_WORDS: Spec = Spec::choice("stopwords", &["auto", "none", "en", "pt", "es"]);
pub const IDF: Spec = Spec::choice("idf", &["smooth", "plain"]);

/// How many terms name a cluster.
const TOP_TERMS: usize = 8;
/// How many words tell the text's language.
const SAMPLE: usize = 2000;

pub struct Corpus {
    pub documents: Documents,
    pub stop_words: StopWords,
    pub formula: Idf,
    pub tfidf: TfIdf,
    pub projection: Projection,
}

impl Corpus {
    /// Reads the text, which must have at least `k` documents.
    pub fn read(settings: &Settings, k: usize) -> Result<Self> {
        let documents = Documents::read(settings, None)?;
        if documents.len() == 0 {
            return Err(Error::new(Code::EmptyInput, msg!("empty.documents")));
        }
        if documents.len() < k {
            let message = msg!("error.few.documents", k = k, documents = documents.len(), unit = documents.unit());
            return Err(Error::new(Code::TooFewDocuments, message));
        }
        let all_terms = || documents.all().map(terms);
        let stop_words = match settings.given(&STOP_WORDS).unwrap_or("auto") {
            "auto" => StopWords::suited_to(&all_terms().flatten().take(SAMPLE).collect::<Vec<_>>()),
            list => Lang::from_tag(list).map(StopWords::of).unwrap_or_default(),
        };
        let formula = settings.pick(&IDF, &[Idf::Smooth, Idf::Plain]);
        let tfidf = TfIdf::new(all_terms().map(|terms| terms.filter(|term| !stop_words.contains(term))), formula);
        if tfidf.terms.is_empty() {
            let has_words = all_terms().flatten().next().is_some();
            return Err(Error::new(
                Code::NoTerms,
                msg!(if has_words { "error.only-stop-words" } else { "error.no-words" }),
            ));
        }
        Ok(Self { projection: pca::project(&tfidf.vectors), documents, stop_words, formula, tfidf })
    }

    pub fn len(&self) -> usize {
        self.documents.len()
    }

    /// The start of a document, on one line.
    pub fn excerpt(&self, document: usize, most: usize) -> String {
        excerpt(self.documents.get(document), most)
    }

    /// The number of the term that a word is, unless it is a stop word.
    pub fn term(&self, word: &str) -> Option<usize> {
        self.tfidf.terms.binary_search(&word.to_lowercase()).ok()
    }

    /// The terms with the highest mean weight in each cluster.
    pub fn top_terms(&self, labels: &[Label], k: usize) -> Vec<Vec<(usize, f64)>> {
        let vectors = &self.tfidf.vectors;
        let of_cluster = |(cluster, size): (usize, usize)| {
            let mut mean = vec![0.0; vectors.columns];
            let members = (0..labels.len()).filter(|&document| usize::from(labels[document]) == cluster);
            members.for_each(|document| vectors.add_row(document, 1.0 / size as f64, &mut mean));
            largest(&mean, TOP_TERMS).into_iter().map(|term| (term, mean[term])).collect()
        };
        kmeans::sizes(labels, k).into_iter().enumerate().map(of_cluster).collect()
    }

    /// A document, with its terms from the heaviest down.
    pub fn document_table(&self, view: &View, document: usize) -> Table {
        let (tfidf, lang) = (&self.tfidf, view.lang);
        let entries = &tfidf.vectors.rows[document];
        // Adding 1 keeps the terms that weigh nothing.
        let ranked = largest(&entries.iter().map(|entry| entry.value + 1.0).collect::<Vec<_>>(), usize::MAX);
        let table = Table::headed(lang, "kmeans.table.document").filled(view, ranked.len(), 0, &|rank| {
            let (term, weight) = (entries[ranked[rank]].column, entries[ranked[rank]].value);
            let numbers = [
                lang.rounded(tfidf.counts.get(document, term), 0),
                lang.fixed(tfidf.idf[term], 2),
                lang.fixed(weight, 2),
            ];
            Row::new(
                [tfidf.terms[term].clone()].into_iter().chain(numbers).collect(),
                Role::Plain,
                Topic::Weight(document, term).link(),
            )
        });

        let heaviest: Vec<usize> = ranked.iter().take(3).map(|&entry| entries[entry].column).collect();
        let (text, mut lead, mut at) = (self.excerpt(document, 160), Vec::new(), 0);
        for word in words(&text)
            .into_iter()
            .filter(|word| self.term(&text[word.clone()]).is_some_and(|term| heaviest.contains(&term)))
        {
            lead.extend([
                Span::prose(&text[at..word.start], Role::Plain),
                Span::mono(&text[word.clone()], Role::Source),
            ]);
            at = word.end;
        }
        lead.push(Span::prose(&text[at..], Role::Plain));
        Table { title: format!("{} {}", table.title, lang.whole(document + 1)), lead, ..table }
    }
}
