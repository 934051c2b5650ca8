//! A child's words, from its parent's and a key. Users' results rest on this mapping, so it can
//! never change. A jump would not do: jumps commute, so relatives would share their numbers.
#![forbid(unsafe_code)]

use super::definition::{M1, M2};
use crate::generator::threefry;
use crate::output::Slot;
use crate::simd::{Backend, Register, Row, Vector, align_stack, dispatch, scalar};

/// Keeps a spawned child apart from each derived one.
#[derive(Clone, Copy)]
pub enum Kind {
    Derived = 0,
    Spawned = 1,
}

#[inline(always)]
pub fn child(parent: Row, key: u64, kind: Kind) -> Row {
    let mut row = [[0; 6]];
    store_children(parent, scalar(0.0).all(key), kind, Slot::from_values(&mut row));
    row[0]
}

/// The child for each key. The slices have the same length.
#[inline(always)]
pub fn derive(parent: Row, keys: &[u64], children: &mut [Slot<Row>]) {
    let done = if keys.len() >= 4 { derive_in_vectors(parent, keys, children) } else { 0 };
    for (slot, &key) in children[done..].iter_mut().zip(&keys[done..]) {
        slot.set(child(parent, key, Kind::Derived));
    }
}

/// Gives the first child that is left.
#[inline(always)]
fn derive_in_vectors(parent: Row, keys: &[u64], children: &mut [Slot<Row>]) -> usize {
    dispatch!(
        |backend| {
            align_stack();
            let done = derive_groups(backend.sixteen(), parent, keys, children);
            done + derive_groups(backend.four(), parent, &keys[done..], &mut children[done..])
        },
        else 0
    )
}

#[inline(always)]
fn derive_groups<R: Register>(
    kind: Vector<R>,
    parent: Row,
    keys: &[u64],
    children: &mut [Slot<Row>],
) -> usize {
    for (keys, rows) in keys.chunks_exact(R::LANES).zip(children.chunks_exact_mut(R::LANES)) {
        let mut lanes = [0.0; 16];
        lanes.iter_mut().zip(keys).for_each(|(lane, &key)| *lane = f64::from_bits(key));
        store_children(parent, kind.load(&lanes), Kind::Derived, rows);
    }
    keys.len() / R::LANES * R::LANES
}

#[inline(always)]
fn store_children<R: Register>(parent: Row, keys: Vector<R>, kind: Kind, rows: &mut [Slot<Row>]) {
    let pair = |i: usize| u64::from(parent[i]) | u64::from(parent[i + 1]) << 32;
    let counter = [keys, keys.all(kind as u64), keys.all(0), keys.all(0)];
    let [a, b, c, _] = threefry::block([pair(0), pair(2), pair(4), 0], counter);
    Vector::store_rows([scaled(a, M1, M1), scaled(b, M1, M2), scaled(c, M2, M2)], rows);
}

/// Each half `v` becomes `1 + floor(v (m − 1) / 2^32)`, which is in `1..m`.
#[inline(always)]
fn scaled<R: Register>(pair: Vector<R>, low_modulus: u32, high_modulus: u32) -> Vector<R> {
    let low = pair.mul_halves(u64::from(low_modulus - 1)) >> 32;
    let high = (pair >> 32).mul_halves(u64::from(high_modulus - 1)) & u64::MAX << 32;
    (low | high).add_words(1 << 32 | 1)
}
