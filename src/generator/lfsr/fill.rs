//! Fills. Lanes take consecutive segments of the stream, and hold each register in their top bits.

use crate::generator::segments::fill_segments;
use crate::jump::binary::Tausworthe;
use crate::output::Slot;
use crate::simd::{Backend, Register, Vector, align_stack, dispatch};

/// Longest first.
const SEGMENTS: [usize; 4] = [4076, 252, 60, 28];
/// A shorter block would not repay the search for its lanes' starts.
pub const SHORTEST: usize = 16 * SEGMENTS[3];

/// For each component and lane, the polynomial that jumps to the lane's start, lowest term in the
/// sign bit. They are doubles only to be loaded.
type Starts<const N: usize> = [[f64; 16]; N];

/// A generator of `N` components, in vectors.
pub trait Lanes<const N: usize> {
    const COMPONENTS: [Tausworthe; N];

    /// The output for the xor of the registers.
    fn uniform<R: Register>(words: Vector<R>) -> Vector<R>;

    /// Fills the start of `out`, and gives the rest.
    #[inline(always)]
    fn fill_blocks<'a>(words: &mut [u64; N], mut out: &'a mut [Slot<f64>]) -> &'a mut [Slot<f64>] {
        let starts = const { &starts(Self::COMPONENTS) };
        dispatch!(
            |backend| {
                align_stack();
                let lanes = 2 * backend.widest().lanes();
                while let Some(i) =
                    SEGMENTS.iter().position(|n| (SHORTEST..=out.len()).contains(&(lanes * n)))
                {
                    let (block, rest) = out.split_at_mut(lanes * SEGMENTS[i]);
                    Self::fill_block(backend.widest().doubled(), words, &starts[i], block);
                    out = rest;
                }
                out
            },
            else out
        )
    }

    #[inline(always)]
    fn fill_block<R: Register>(
        kind: Vector<R>,
        words: &mut [u64; N],
        starts: &Starts<N>,
        out: &mut [Slot<f64>],
    ) {
        let spare_bits = 64 - Self::COMPONENTS[0].w;
        let mut registers = [kind; N];
        for i in 0..N {
            let polynomials = kind.load(&starts[i]);
            registers[i] = jumped(Self::COMPONENTS[i], words[i] << spare_bits, polynomials);
        }
        fill_segments(
            kind,
            1,
            out,
            #[inline(always)]
            |_| {
                let mut sum = kind.all(0);
                for (z, component) in registers.iter_mut().zip(Self::COMPONENTS) {
                    *z = step(component, *z);
                    sum = sum ^ *z;
                }
                Self::uniform(sum)
            },
        );
        for (word, register) in words.iter_mut().zip(registers) {
            *word = register.to_array()[R::LANES - 1].to_bits() >> spare_bits;
        }
    }
}

/// [`Tausworthe::step`]. The top `w` bits of the result depend on the top `k` alone.
#[inline(always)]
fn step<R: Register>(Tausworthe { k, q, s, .. }: Tausworthe, z: Vector<R>) -> Vector<R> {
    ((z & !(u64::MAX >> k)) << u64::from(s)) ^ (((z << u64::from(q)) ^ z) >> u64::from(k - s))
}

/// Evaluates each lane's polynomial on the register.
#[inline(always)]
fn jumped<R: Register>(
    component: Tausworthe,
    mut shifted: u64,
    mut polynomials: Vector<R>,
) -> Vector<R> {
    let one_bit = Tausworthe { w: 64, s: 1, ..component };
    let mut sum = polynomials.all(0);
    for _ in 0..component.k {
        sum = polynomials.by_sign(sum ^ shifted, sum);
        (shifted, polynomials) = (one_bit.step(shifted), polynomials << 1);
    }
    sum
}

const fn starts<const N: usize>(components: [Tausworthe; N]) -> [Starts<N>; SEGMENTS.len()] {
    let mut starts = [[[0.0; 16]; N]; SEGMENTS.len()];
    let mut index = 0;
    while index < SEGMENTS.len() * N * 16 {
        let (segment, component, lane) = (index / 16 / N, index / 16 % N, index % 16);
        let polynomial = components[component].power(lane * SEGMENTS[segment]);
        starts[segment][component][lane] = f64::from_bits(polynomial.reverse_bits());
        index += 1;
    }
    starts
}
