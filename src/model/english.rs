//! A static model: one weight for each byte, meant for any English text and agreed in advance.

/// Rough counts in a thousand characters of English prose, for the letters a to z.
const LETTERS: [u64; 26] =
    [62, 11, 21, 33, 97, 17, 15, 47, 53, 1, 6, 31, 18, 51, 57, 15, 1, 46, 48, 69, 21, 7, 18, 1, 15, 1];

/// Every byte has some weight, so that any text can be coded.
pub fn weights() -> Vec<u64> {
    let weight = |byte: u8| match byte {
        b'a'..=b'z' => 100 * LETTERS[usize::from(byte - b'a')],
        b'A'..=b'Z' => 4 * LETTERS[usize::from(byte - b'A')],
        b' ' => 17_000,
        b',' | b'.' | b'\n' => 1000,
        b'!'..=b'~' => 40,
        _ => 1,
    };
    (0..=u8::MAX).map(weight).collect()
}
