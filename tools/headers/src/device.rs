//! What is generated for kernels: the constants and jump tables of `device.h`, from the library's
//! own, and the guards that let `device_position.h` take over some names.

use crate::read;
use rngstreams::ffi::{RngStream_AdvanceState64, RngStream_InfoState};
use rngstreams::mrg32k3a::*;

pub fn constants() -> String {
    format!(
        "#define RNGDEVICE_M1 {M1}u
#define RNGDEVICE_M2 {M2}u
#define RNGDEVICE_X_MINUS_OLDEST {}u
#define RNGDEVICE_X_MIDDLE {}u
#define RNGDEVICE_Y_MINUS_OLDEST {}u
#define RNGDEVICE_Y_NEWEST {}u
/* The norm is (2^52 + its fraction) / 2^84. */
#define RNGDEVICE_NORM {NORM:e}
#define RNGDEVICE_NORM_FRACTION {:#x}u",
        -X_MULTIPLIERS[0],
        X_MULTIPLIERS[1],
        -Y_MULTIPLIERS[0],
        Y_MULTIPLIERS[2],
        NORM.to_bits() & ((1 << 52) - 1),
    )
}

pub fn jumps() -> String {
    let substream_bits = STREAM_LOG2 - SUBSTREAM_LOG2;
    let rows: Vec<_> = (SUBSTREAM_LOG2..STREAM_LOG2 + 64).map(jump).collect();
    format!(
        "#define RNGDEVICE_DEFAULT_SEED {DEFAULT_WORD}u
#define RNGDEVICE_SUBSTREAM_BITS {substream_bits}
#define RNGDEVICE_STREAMS ((RngDevice_Wide){}u << 32 | {}u)

/* Entry i jumps 2^i substreams. It has the matrices of both components, row by row. */
#define RNGDEVICE_JUMPS {{ \\\n{}}}",
        STREAMS >> 32,
        STREAMS as u32,
        rows.concat(),
    )
}

/// Hides each prototype whose name `device_position.h` has made a macro.
pub fn unless_inline(prototypes: &str) -> String {
    let inline = read("include/rngstreams/device_position.h");
    let guarded = |declaration: &str| {
        let name = declaration.rsplit_once('(').unwrap().0.rsplit(' ').next().unwrap();
        match inline.contains(&format!("#define {name} ")) {
            true => format!("\n#ifndef {name}{declaration}#endif\n"),
            false => declaration.to_owned(),
        }
    };
    prototypes.split_inclusive(");\n").map(guarded).collect()
}

/// A matrix's columns are where it takes the unit vectors.
fn jump(log2: u64) -> String {
    let columns = [0, 1, 2].map(|column| {
        let unit = std::array::from_fn(|i| f64::from(i % 3 == column));
        let mut g = RngStream_InfoState {
            Cg: unit,
            Bg: unit,
            Ig: unit,
            Anti: 0,
            IncPrec: 0,
            name: std::ptr::null_mut(),
        };
        // SAFETY: the stream is a local.
        unsafe { RngStream_AdvanceState64(&mut g, log2 as i64, 0) };
        g.Cg
    });
    let words: Vec<_> =
        (0..18).map(|i| format!("{:#010x}", columns[i % 3][i / 3] as u32)).collect();
    format!("    {{{}, \\\n     {}}}, \\\n", words[..9].join(", "), words[9..].join(", "))
}
