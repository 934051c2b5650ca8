//! The two headers that users copy over their own. Each must stand alone.

use crate::read;

/// `look_ahead.h`, with what it includes.
pub fn look_ahead() -> String {
    ["fields", "inline"].iter().fold(read("include/rngstreams/look_ahead.h"), |text, name| {
        let included = read(&format!("include/rngstreams/{name}.h"));
        replaced(&text, &format!("#include \"{name}.h\"\n"), &included)
    })
}

/// The installed C header as it is under RNGSTREAM_LOOK_AHEAD, less the way to the C++ class.
pub fn c_header(installed: &str) -> String {
    let (start, end) =
        ("/* The C++ class's header has this name too.", "#elif !defined(RNGSTREAM_H)\n");
    let way_to_class =
        &installed[installed.find(start).unwrap()..installed.find(end).unwrap() + end.len()];
    let opening = "/* Copy this file over the original's C header, whatever its name, and compile again. It goes with
 * the swap file RngStream.c. Streams then look ahead. `make headers` writes it from RngStream.h. */
#if !defined(RNGSTREAM_LOOK_AHEAD) && !defined(RNGSTREAMS_ASKS_FOR_YOURS)
#define RNGSTREAM_LOOK_AHEAD
#endif

/* The C++ swap file is looking for the class's header. */
#ifdef RNGSTREAMS_ASKS_FOR_YOURS
#define RNGSTREAMS_STANDS_ASIDE
#elif !defined(RNGSTREAM_H)
";
    let text = replaced(installed, way_to_class, opening);
    replaced(&text, "#include \"rngstreams/look_ahead.h\"\n", &look_ahead())
}

fn replaced(text: &str, old: &str, new: &str) -> String {
    assert_eq!(text.matches(old).count(), 1, "{old}");
    text.replace(old, new)
}
