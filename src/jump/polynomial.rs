//! Powers of x modulo a polynomial over F2. A polynomial is a slice of words, lowest term first.
//! The build script uses this file too, so it imports nothing.

/// A sparse modulus is reduced by this many words at a time.
const CHUNK: usize = 9;

/// A recurrence's characteristic polynomial.
pub struct Modulus<'a> {
    pub words: &'a [u64],
    /// Its exponents, highest first.
    pub terms: &'a [u16],
}

/// The words needed to work modulo a polynomial of `words` words.
pub const fn room(words: usize) -> usize {
    2 * words + CHUNK + 2
}

impl Modulus<'_> {
    /// Leaves x^(±count × 2^log2) in `power`, which must hold [`room`] zeros.
    pub fn power(&self, backward: bool, count: u64, log2: u64, power: &mut [u64]) {
        power[0] = 1;
        for bit in (0..u64::BITS - count.leading_zeros()).rev() {
            self.square(power);
            match (count >> bit & 1, backward) {
                (0, _) => {}
                (_, false) => self.times_x(power),
                (_, true) => self.over_x(power),
            }
        }
        (0..log2).for_each(|_| self.square(power));
    }

    /// Over F2, squaring puts a zero after every term.
    pub fn square(&self, value: &mut [u64]) {
        for i in (0..self.words.len()).rev() {
            (value[2 * i], value[2 * i + 1]) =
                (spread(value[i] as u32), spread((value[i] >> 32) as u32));
        }
        let degree = usize::from(self.terms[0]);
        if degree - usize::from(self.terms[1]) < 64 * CHUNK {
            return (0..degree).rev().for_each(|excess| self.cancel(value, excess));
        }
        // With so wide a gap below the top term, cancelling a chunk does not change that chunk.
        for excess in (0..degree).step_by(64 * CHUNK).rev() {
            let (word, bit) = ((degree + excess) / 64, (degree + excess) % 64);
            let chunk: [u64; CHUNK] = core::array::from_fn(|i| {
                value[word + i] >> bit | value[word + i + 1] << 1 << (63 - bit)
            });
            if chunk != [0; CHUNK] {
                self.terms
                    .iter()
                    .for_each(|&term| add_shifted(value, &chunk, excess + usize::from(term)));
            }
        }
    }

    fn times_x(&self, value: &mut [u64]) {
        let mut carry = 0;
        for word in &mut value[..self.words.len()] {
            (*word, carry) = (*word << 1 | carry, *word >> 63);
        }
        self.cancel(value, 0);
    }

    /// The modulus ends in 1, so adding it makes an odd value even.
    fn over_x(&self, value: &mut [u64]) {
        if value[0] & 1 == 1 {
            add_shifted(value, self.words, 0);
        }
        for i in 0..self.words.len() {
            value[i] = value[i] >> 1 | value[i + 1] << 63;
        }
    }

    /// Removes the term that is `excess` above the degree.
    fn cancel(&self, value: &mut [u64], excess: usize) {
        let term = usize::from(self.terms[0]) + excess;
        if value[term / 64] >> (term % 64) & 1 == 1 {
            add_shifted(value, self.words, excess);
        }
    }
}

/// Adds `addend × x^shift`.
#[inline(always)]
pub fn add_shifted(sum: &mut [u64], addend: &[u64], shift: usize) {
    let (sum, mut carry) = (&mut sum[shift / 64..][..=addend.len()], 0);
    for (sum, &word) in sum.iter_mut().zip(addend) {
        *sum ^= word << (shift % 64) | carry;
        carry = word >> 1 >> (63 - shift % 64);
    }
    sum[addend.len()] ^= carry;
}

fn spread(half: u32) -> u64 {
    let mut word = u64::from(half);
    for shift in [16, 8, 4, 2, 1] {
        word = (word | word << shift) & (u64::MAX / ((1 << shift) + 1));
    }
    word
}
