//! Tausworthe components: shift registers over F2 with the polynomial t^k + t^q + 1.
//! A jump of n bits is t^n modulo that polynomial, evaluated on the register.

use super::Distance;

/// A register in the top `k` bits of a `w`-bit word. One step moves it `s` bits.
#[derive(Clone, Copy)]
pub struct Tausworthe {
    pub w: u32,
    pub k: u32,
    pub q: u32,
    pub s: u32,
}

impl Tausworthe {
    /// The least and the greatest valid word. A register of zeros would stay so.
    pub const fn limits(self) -> (u64, u64) {
        (1 << (self.w - self.k), u64::MAX >> (64 - self.w))
    }

    #[inline(always)]
    pub const fn step(self, z: u64) -> u64 {
        let (least, all): (u64, u64) = self.limits();
        let kept: u64 = (z & !(least - 1)) << self.s;
        let fed_back: u64 = (((z << self.q) ^ z) & all) >> (self.k - self.s);
        (kept ^ fed_back) & all
    }

    /// The polynomial that jumps so many steps.
    pub const fn power(self, mut steps: usize) -> u64 {
        let (mut result, mut square) = (1, 1 << self.s);
        while steps > 0 {
            if steps & 1 == 1 {
                result = self.times(result, square);
            }
            square = self.times(square, square);
            steps >>= 1;
        }
        result
    }

    const fn times(self, a: u64, b: u64) -> u64 {
        let mut product: u64 = 0;
        let mut bit: u32 = self.k;
        while bit > 0 {
            bit -= 1;
            product <<= 1;
            if product >> self.k == 1 {
                product ^= 1 << self.k | 1 << self.q | 1;
            }
            product ^= (a >> bit & 1) * b;
        }
        product
    }
}

/// Entry `i` is the polynomial that jumps 2^i steps.
pub struct Powers {
    component: Tausworthe,
    polynomials: [u64; 64],
}

impl Powers {
    pub const fn of<const N: usize>(components: [Tausworthe; N]) -> [Self; N] {
        let mut all: [Self; N] = [const {
            Self { component: Tausworthe { w: 0, k: 0, q: 0, s: 0 }, polynomials: [0; 64] }
        }; N];
        let mut index: usize = 0;
        while index < N * 64 {
            let (component, i): (Tausworthe, usize) = (components[index / 64], index % 64);
            let powers: &mut Self = &mut all[index / 64];
            powers.component = component;
            powers.polynomials[i] = match i {
                0 => 1 << component.s,
                _ => component.times(powers.polynomials[i - 1], powers.polynomials[i - 1]),
            };
            index += 1;
        }
        all
    }

    #[inline(never)]
    pub fn jump(&self, mut z: u64, distance: Distance) -> u64 {
        let one_bit = Tausworthe { s: 1, ..self.component };
        let mut steps: u64 = distance.modulo((1 << one_bit.k) - 1) as u64;
        while steps != 0 {
            let polynomial: u64 = self.polynomials[steps.trailing_zeros() as usize];
            steps &= steps - 1;
            let mut shifted: u64 = core::mem::take(&mut z);
            for bit in 0..one_bit.k {
                z ^= (polynomial >> bit & 1) * shifted;
                shifted = one_bit.step(shifted);
            }
        }
        z
    }
}
