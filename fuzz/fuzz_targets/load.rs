//! Any text is either refused with a line number, or gives a stream that survives a round trip.
#![no_main]

use rngstreams::RandomStream;
use rngstreams::ffi::{
    RngStream, RngStream_DeleteStream, RngStream_Enough, RngStream_HasRecord, RngStream_LastError,
    RngStream_Load, RngStream_Save,
};
use std::ffi::{CStr, c_char};

/// Loads the first record of a C string and saves it again, as a C string.
fn reload_classic(text: &[u8]) -> Option<Vec<u8>> {
    assert_eq!(text.last(), Some(&0));
    let mut rest: *const c_char = std::ptr::null();
    // SAFETY: `text` ends in NUL, `saved` has the size that is passed, and `g` is freed once.
    unsafe {
        let mut g: RngStream = RngStream_Load(text.as_ptr().cast(), &mut rest);
        if g.is_null() {
            assert!(
                CStr::from_ptr(RngStream_LastError())
                    .to_bytes()
                    .starts_with(b"RngStream_Load: line ")
            );
            return None;
        }
        assert_eq!(RngStream_HasRecord(text.as_ptr().cast()), 1);
        assert!(text[1..].as_ptr_range().contains(&rest.cast()));
        let mut saved: Vec<u8> = vec![0; RngStream_Save(g, std::ptr::null_mut(), 0) + 1];
        assert!(RngStream_Save(g, saved.as_mut_ptr().cast(), saved.len()) > 0);
        RngStream_DeleteStream(&mut g);
        Some(saved)
    }
}

/// What C++'s `>>` would pass to Load, as a C string.
fn needed_lines(text: &[u8]) -> Vec<u8> {
    let mut progress = [0; 4];
    let ends_line = |&end: &usize| match text[end - 1] {
        b'\r' => text.get(end) != Some(&b'\n'),
        byte => byte == b'\n' || end % 64 == 0,
    };
    // SAFETY: `text` has at least `end` bytes.
    let enough =
        |end| unsafe { RngStream_Enough(text.as_ptr().cast(), end, 0, progress.as_mut_ptr()) };
    let used = (1..=text.len()).filter(ends_line).map(enough).find(|&used| used > 0);
    [&text[..used.unwrap_or(text.len())], b"\0"].concat()
}

fn reload_any(text: &[u8]) -> Option<Vec<u8>> {
    let loaded = RandomStream::load(text)
        .inspect_err(|error| assert!(error.to_string().starts_with("line ")));
    let (mut stream, mut saved): (RandomStream, Vec<u8>) = (loaded.ok()?.0, Vec::new());
    stream.save(&mut saved).unwrap();
    assert!((0.0..=1.0).contains(&stream.u01()));
    Some(saved)
}

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    if let Some(saved) = reload_classic(&[text, b"\0"].concat()) {
        assert_eq!(reload_classic(&needed_lines(text)).as_ref(), Some(&saved));
        assert_eq!(reload_classic(&saved), Some(saved));
    }
    if let Some(saved) = reload_any(text) {
        assert_eq!(reload_any(&saved), Some(saved));
    }
});
