/** The options that every lesson takes. With no input, a lesson runs on its first example. */
export interface CommonOptions {
  /** Used exactly as given. */
  text?: string;
  /** In place of `text`: a file's bytes, read as "Open a file" reads them. */
  file?: Uint8Array;
  /** The name of `file`, for messages. */
  name?: string;
  symbols?: "chars" | "bytes" | "words" | "spaceless";
  /** From 0 to `steps - 1`. */
  step?: number;
  lang?: "en" | "pt" | "es";
  theme?: "auto" | "light" | "dark";
  mode?: "explore" | "embed" | "present" | "practice";
}

/** For a corpus in CSV or TSV, or in several files. A column is named by its heading, or by its number from 1. */
export interface TableOptions {
  /** In place of `text`. They are read as one table, with each file as a topic. */
  files?: { name: string; file: Uint8Array }[];
  column?: string | number;
  /** The column of the true topics. */
  topic?: string | number;
}

/** Each lesson's own options. */
export interface Options {
  huffman: {
    /** In place of `text`: `a:45 b:13`. */
    weights?: string;
    leaves?: "first-seen" | "last-seen" | "sorted";
    merged?: "last" | "first";
    zero?: "first" | "second";
    canonical?: "none" | "short-first" | "long-first";
  };
  lz77: {
    window?: number;
    lookahead?: number;
    tokens?: "triple" | "either";
    minmatch?: number;
    overlap?: boolean;
    prefer?: "nearest" | "farthest";
    primed?: number;
    search?: "auto" | "linear" | "lists" | "hash";
  };
  lz78: { trie?: "plain" | "compact" };
  lzw: {
    /** The starting symbols, in order. */
    alphabet?: string;
    /** The first index. */
    base?: number;
  };
  adaptive: unknown;
  arithmetic: unknown;
  deflate: { blocks?: "auto" | "stored" | "fixed" | "dynamic"; lazy?: boolean };
  compare: {
    /** The one whose costs shade the text. */
    codec?: Rival;
  };
  search: {
    /** A word or phrase. */
    query?: string;
  };
  entropy: {
    /** In place of `text`: `a:45 b:13`. */
    weights?: string;
    /** The weights of a wrong model. */
    against?: string;
    /** Codewords: `0 010 01 10`. */
    code?: string;
  };
  markov: {
    order?: number;
    model?: MarkovModel;
    alpha?: number;
    block?: number;
    stress?: "none" | "binary" | "prosodic";
    /** Corrections: `re-u-NIR PA-ra`. */
    syllables?: string;
    /** In place of `text`: `0: 0.9 0.1; 1: 0.5 0.5`. */
    source?: string;
    /** Of the source's sample. */
    length?: number;
    seed?: number;
    /** Another text, or another source. */
    versus?: string;
  };
  messages: Pick<TableOptions, "files" | "column"> & {
    /** The one to send. */
    message?: string;
    models?: number;
    /** The share of the messages to train on. */
    train?: number;
    seed?: number;
    /** A file of models, as `compress` gave it or in base64url. */
    trained?: Uint8Array | string;
  };
  partition: Omit<Options["kmeans"], "points"> & Pick<Options["lz77"], "window" | "lookahead" | "minmatch">;
  kmeans: TableOptions & {
    /** In place of `text`: `0,0 1,2 5,5`. */
    points?: string;
    /** In place of `k` and `init`: `0,0 5,5`. */
    centres?: string;
    documents?: "auto" | "lines" | "paragraphs" | "sentences";
    k?: number;
    seed?: number;
    restarts?: number;
    elbow?: number;
    init?: "plusplus" | "random";
    space?: "pca" | "full";
    idf?: "smooth" | "plain";
    stopwords?: "auto" | "none" | "en" | "pt" | "es";
  };
}

export type MarkovModel = "minimal" | "tree" | "full";

/** A string, or a byte's number under `symbols: "bytes"`. */
export type TextSymbol = string | number;

export interface CodecResult {
  steps: number;
  inputBytes: number;
  payloadBits: number;
  modelBits: number;
  /** The length of what `compress` returns. */
  fileBytes: number;
}

/** Each lesson's result. */
export interface Results {
  huffman: CodecResult & {
    /** In order of first appearance. */
    codes: { symbol: TextSymbol; count: number; code: string }[];
    /** In bits a symbol. */
    entropy: number;
    averageLength: number;
  };
  lz77: CodecResult & {
    tokens: { distance: number; length: number; symbol: TextSymbol | null }[];
    comparisons: number;
  };
  lz78: CodecResult & {
    tokens: { index: number; symbol: TextSymbol | null }[];
    /** The trie's size, with its root. */
    nodes: number;
  };
  lzw: CodecResult & { tokens: { index: number }[] };
  adaptive: CodecResult;
  arithmetic: CodecResult;
  deflate: CodecResult;
  compare: {
    steps: number;
    inputBytes: number;
    /** Of the whole text, taken one symbol at a time. */
    entropyBits: number;
    rows: { codec: Rival; payloadBits: number; modelBits: number; fileBytes: number }[];
  };
  markov: CodecResult & {
    order: number;
    /** Only with `stress`. */
    sequence?: string;
    /** Those of `model`. A state is oldest symbol first: a string, or numbers under `symbols: "bytes"`. */
    classes: { states: (string | number[])[] }[];
    /** How many leaves the pruned tree has. */
    contexts: number;
    formulaBits: Record<MarkovModel, number>;
    models: Record<MarkovModel, { classes: number; payloadBits: number; modelBits: number }>;
    generated: string | number[];
    /** The source's, in bits a symbol, or `null` without one. */
    entropyRate: number | null;
    /** Whether the minimal partition is the source's own, or `null` without one. */
    found: boolean | null;
    /** The cross-validated share of wrong guesses, or `null` without `stress`. */
    errors: Record<MarkovModel, number> | null;
    /** To the model of `versus` and back, in bits a symbol, or `null` without it. */
    distances: [number, number] | null;
  };
  search: {
    steps: number;
    /** Byte offsets in the text. */
    matches: number[];
    bitsRead: number;
  };
  entropy: {
    steps: number;
    /** In bits a symbol. */
    entropy: number;
    /** `null` without `against`. */
    divergence: number | null;
    kraft: number;
    prefixFree: boolean;
    uniquelyDecodable: boolean;
    /** Bits that have two readings. */
    witness: string | null;
  };
  kmeans: {
    steps: number;
    labels: number[];
    points: [number, number][];
    centres: [number, number][];
    inertia: number;
    /** The inertia after each round. */
    history: number[];
    /** Each cluster's top terms. */
    terms: string[][];
    elbow: { k: number; inertia: number }[];
    /** The adjusted Rand index against the true topics, or `null` without them. */
    agreement: number | null;
  };
  partition: {
    steps: number;
    inputBytes: number;
    rows: {
      codec: "huffman" | "huffword" | "lz77" | "wlz77" | "lz78";
      split: "whole" | "shuffled" | "random" | "clusters";
      payloadBits: number;
      modelBits: number;
      bytes: number;
    }[];
    labels: number[];
    agreement: number | null;
  };
  messages: {
    steps: number;
    /** Of the test messages. */
    inputBytes: number;
    rows: { method: string; bytes: number; ratio: number }[];
    /** The bytes of `message` as it is sent. */
    sent: number[];
  };
}

export type Lesson = keyof Results;

/** The lessons that write a file. */
export type Codec = "huffman" | "lz77" | "lz78" | "lzw" | "adaptive" | "arithmetic" | "deflate" | "messages" | "markov";

/** What `compare` runs: a lesson at its defaults, or a variant of one. */
export type Rival = Exclude<Codec, "messages"> | "canonical" | "huffword" | "spaceless" | "lzss" | "wlz77";

export type Request<L extends Lesson = Lesson> = { lesson: L } & CommonOptions & Options[L];

/** What a bad request rejects with. */
export interface BitwalkError extends Error {
  /** Stays the same in every release, such as `bad-option`. */
  code: string;
}

/** Runs a lesson to its end. */
export function run<L extends Lesson>(request: Request<L>): Promise<Results[L]>;

/** Draws one step, with its narration, as a self-contained SVG document. */
export function svg<L extends Lesson>(request: Request<L>): Promise<string>;

/** Writes the file that a codec's lesson shows. */
export function compress<L extends Codec>(request: Request<L>): Promise<Uint8Array>;

/** Restores what `compress` was given: the bytes, or the text as UTF-8. It also reads any gzip file. */
export function decompress(file: Uint8Array | ArrayBuffer): Promise<Uint8Array>;

declare const bitwalk: { run: typeof run; svg: typeof svg; compress: typeof compress; decompress: typeof decompress };
export default bitwalk;
