//! The coefficients of `device_invert.h`, from the library's own.

use rngstreams::invert::constants::*;
use std::f64::consts::LN_2;

pub fn constants() -> String {
    let mut text = format!(
        "#define RNGDEVICE_MIRROR ((RngDevice_Wide){:#x}u << 32 | {:#x}u)\n",
        MIRROR >> 32,
        MIRROR as u32
    );
    // Each number has the fewest digits that give it back.
    let mut define = |name: &str, values: &[f64]| {
        let values: Vec<_> = values.iter().map(|value| format!("{value:e}")).collect();
        let lines: Vec<_> = values.chunks(4).map(|line| line.join(", ")).collect();
        let start = if lines.len() > 1 { "\\\n    " } else { "" };
        text += &format!("#define RNGDEVICE_{name} {start}{}\n", lines.join(", \\\n    "));
    };
    for (name, value) in [
        ("TABLE_MARK", FLAT_MARK),
        ("TINY", TINY),
        ("LN_2", LN_2),
        ("52_LN_2", 52.0 * LN_2),
        ("CENTRE_EDGE", CENTRE_EDGE),
        ("NEAR_SHIFT", NEAR_SHIFT),
        ("FAR_SHIFT", FAR_SHIFT),
        ("FAR_TAIL", FAR_TAIL),
    ] {
        define(name, &[value]);
    }
    define("SERIES_EVEN", &SERIES[0]);
    define("SERIES_ODD", &SERIES[1]);
    for (name, [above, below]) in [("CENTRE", CENTRE), ("NEAR", NEAR_TAIL), ("FAR", FAR_TAIL_TERMS)]
    {
        define(&format!("{name}_ABOVE"), &above);
        define(&format!("{name}_BELOW"), &below);
    }
    text
}
