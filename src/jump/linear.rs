//! Jumps of a long recurrence over F2. H. Haramoto and others, "Efficient jump ahead for F2-linear
//! random number generators", INFORMS Journal on Computing 20(3), 2008.
//!
//! A state is a window on a sequence of words. If x^n is the sum of some x^i, modulo the
//! characteristic polynomial, then the window n places on is the sum of those i places on.

use super::Distance;
use super::polynomial::Modulus;
use crate::simd::dispatch;
use core::ops::BitXorAssign;

/// The build script derives one of these from each recurrence.
pub struct Jumps {
    pub modulus: Modulus<'static>,
    /// Pairs of a `log2` and a table. Entry `15 × place + digit − 1` of that is the polynomial that
    /// jumps `digit × 16^place × 2^log2` steps.
    pub tables: &'static [(u64, &'static [u64])],
}

impl Jumps {
    /// Calls `apply` with polynomials that together jump the distance. `ROOM` is the modulus's
    /// [`room`](super::polynomial::room).
    pub fn polynomials<const ROOM: usize>(
        &self,
        distance: Distance,
        apply: &mut dyn FnMut(&[u64]),
    ) {
        let Distance { backward, count, log2 } = distance;
        let words = self.modulus.words.len();
        let entries = (0..16).filter_map(|place| {
            let digit = (count >> (4 * place) & 15) as usize;
            Some(15 * place + digit.checked_sub(1)?)
        });
        let table = self
            .tables
            .iter()
            .find(|&&(spacing, _)| spacing == log2)
            .map_or(&[][..], |pair| pair.1);
        if !backward && entries.clone().all(|entry| entry * words < table.len()) {
            entries.for_each(|entry| apply(&table[entry * words..][..words]));
        } else {
            self.untabled::<ROOM>(distance, apply);
        }
    }

    /// Out of line, so that a jump from the tables does without this stack.
    #[inline(never)]
    fn untabled<const ROOM: usize>(&self, distance: Distance, apply: &mut dyn FnMut(&[u64])) {
        let mut power = [0; ROOM];
        self.modulus.power(distance.backward, distance.count, distance.log2, &mut power);
        apply(&power[..self.modulus.words.len()]);
    }
}

/// Moves the window as far as the polynomial says. `next` gives the word after a window.
/// The sequence is made `WINDOWS − 1` windows at a time, and summed in strips that fit in registers.
#[inline(never)]
pub fn apply<T, const N: usize, const STRIP: usize, const WINDOWS: usize>(
    polynomial: &[u64],
    window: &mut [T; N],
    next: impl Fn(&[T]) -> T,
) where
    T: Copy + Default + BitXorAssign,
{
    const { assert!(N.is_multiple_of(STRIP) && (WINDOWS - 1) * N >= 64) };
    let used = polynomial.iter().rposition(|&terms| terms != 0).map_or(0, |last| last + 1);
    let mut sequence = [*window; WINDOWS];
    window.fill(T::default());
    let (sequence, polynomial) = (sequence.as_flattened_mut(), &polynomial[..used]);
    dispatch!(|_| for batch in polynomial.chunks((WINDOWS - 1) * N / 64) {
        let steps = 64 * batch.len();
        for i in 0..steps {
            sequence[i + N] = next(&sequence[i..i + N]);
        }
        for (strip, sum) in window.as_chunks_mut::<STRIP>().0.iter_mut().enumerate() {
            *sum = add_windows(*sum, &sequence[strip * STRIP..], batch);
        }
        sequence.copy_within(steps..steps + N, 0);
    });
}

#[inline(always)]
fn add_windows<T: Copy + BitXorAssign, const N: usize>(
    mut sum: [T; N],
    sequence: &[T],
    polynomial: &[u64],
) -> [T; N] {
    for (i, mut terms) in polynomial.iter().copied().enumerate() {
        let sequence = &sequence[64 * i..][..64 + N];
        while terms != 0 {
            let window = &sequence[terms.trailing_zeros() as usize..][..N];
            sum.iter_mut().zip(window).for_each(|(sum, &word)| *sum ^= word);
            terms &= terms - 1;
        }
    }
    sum
}
