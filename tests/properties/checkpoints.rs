//! Saved text loads as the same stream, however it was kept; damaged text is refused.
#![allow(clippy::undocumented_unsafe_blocks, reason = "every pointer is to a live local")]

use crate::model::any_model;
use crate::seeded;
use proptest::prelude::*;
use rngstreams::ffi::*;
use std::ffi::{CStr, CString};

pub const RECORD: &str = "The RngStream one:
   Anti = true
   IncPrec = false
   Ig = { 1, 2, 3, 4, 5, 6 }
   Bg = { 7, 8, 9, 10, 11, 12 }
   Cg = { 13, 14, 4294967086, 16, 17, 4294944442 }

";

/// Ig, Bg, Cg, the flags and the name.
pub type Contents = ([[f64; 6]; 3], [bool; 2], Vec<u8>);

fn contents(g: &RngStream_InfoState) -> Contents {
    let name = unsafe { CStr::from_ptr(g.name) }.to_bytes().to_vec();
    ([g.Ig, g.Bg, g.Cg], [g.Anti != 0, g.IncPrec != 0], name)
}

fn last_error() -> String {
    unsafe { CStr::from_ptr(RngStream_LastError()) }.to_str().unwrap().to_owned()
}

/// The stream and the text after it, or the last error.
pub fn load(text: impl AsRef<[u8]>) -> Result<(Contents, Vec<u8>), String> {
    let text = [text.as_ref(), b"\0"].concat();
    let mut rest = std::ptr::null();
    unsafe {
        let mut g = RngStream_Load(text.as_ptr().cast(), &mut rest);
        assert_eq!(g.is_null(), rest.is_null());
        let found = contents(g.as_ref().ok_or_else(last_error)?);
        RngStream_DeleteStream(&mut g);
        Ok((found, CStr::from_ptr(rest).to_bytes().to_vec()))
    }
}

fn save(g: &mut RngStream_InfoState) -> Vec<u8> {
    let length = unsafe { RngStream_Save(g, std::ptr::null_mut(), 0) };
    let mut text = vec![0; length + 1];
    unsafe { RngStream_Save(g, text.as_mut_ptr().cast(), length + 1) };
    text[..length].to_vec()
}

fn hostile_name() -> impl Strategy<Value = Vec<u8>> {
    let pieces = [
        "\n",
        "\r",
        ":",
        " ",
        "\t",
        "=",
        "}",
        "%s",
        "\u{feff}",
        "\u{a0}",
        "\u{85}",
        "Cg = { 9, 9, 9, 9, 9, 9 }",
        "Anti = true",
        "The RngStream",
        "The current state of the Rngstream",
        "The RandomStream lfsr113, format 1",
        RECORD,
    ];
    let piece = prop_oneof![
        3 => prop::sample::select(pieces.map(|piece| piece.as_bytes().to_vec()).to_vec()),
        1 => prop::collection::vec(1..=255u8, 0..6),
    ];
    prop::collection::vec(piece, 0..6).prop_map(|pieces| pieces.concat())
}

/// One line of the format's own words and signs, and of `more`.
fn jargon(more: &[&'static str]) -> impl Strategy<Value = String> + use<> {
    let words = "The RngStream|the RandomStream|The MRG32k3a stream|The current state of the Rngstream\
        |Anti|anti = 0|IncPrec = true|prec53|Ig|bg=5|Bg = {|Cg = 12345|seed =|:|: |:|=|{|}|,|\"|\\n|x";
    let word = prop::sample::select([words.split('|').collect(), more.to_vec()].concat());
    let gap = prop::sample::select(vec!["", " ", " "]);
    prop::collection::vec((word, gap), 0..9)
        .prop_map(|words| words.into_iter().flat_map(<[&str; 2]>::from).collect())
}

/// What C++'s `>>` passes to Load.
fn needed(text: &str) -> &str {
    needed_by(0, text)
}

/// With `any` 1, that is RandomStream_Load.
pub fn needed_by(any: i32, text: &str) -> &str {
    let mut progress = [0; 4];
    let mut enough =
        |end| unsafe { RngStream_Enough(text.as_ptr().cast(), end, any, progress.as_mut_ptr()) };
    let used = text.match_indices('\n').map(|(at, _)| enough(at + 1)).find(|&used| used > 0);
    &text[..used.unwrap_or(text.len())]
}

#[test]
fn a_record_loads_as_people_keep_it() {
    let positions =
        [[1u32, 2, 3, 4, 5, 6], [7, 8, 9, 10, 11, 12], [13, 14, 4294967086, 16, 17, 4294944442]];
    let expected = (positions.map(|words| words.map(f64::from)), [true, false], b"one".to_vec());
    let each_line = |change: fn(&str) -> String| RECORD.lines().map(change).collect::<String>();
    let kept = [
        RECORD.to_owned(),
        RECORD.trim_end().to_owned(),
        RECORD.replace("\n\n", "\nrun finished\n"),
        RECORD.replace("Anti", "anti").replace("IncPrec", "incPrec"),
        RECORD.replace('\n', "\r\n"),
        RECORD.replace('\n', "\r"),
        RECORD.replace('\n', " \t\n\n"),
        RECORD.replace("   ", "\t"),
        RECORD.replace("   ", "").replace(" = ", "=").replace(", ", ",").replace("{ ", "{"),
        RECORD.replace(' ', "\u{a0}"),
        RECORD.replace("The Rng", "  The   Rng"),
        RECORD.replace("9, ", "9,\n"),
        RECORD.replace("   Bg", "step 7 done, t = 0.5\n   Bg"),
        RECORD.to_lowercase(),
        RECORD.to_uppercase().replace("ONE", "one"),
        format!("\u{feff}{RECORD}"),
        format!("The MRG32k3a stream is now:\n{RECORD}"),
        format!("starting\nseed = 5\nNow the RngStream states:\n\n{RECORD}done\n"),
        format!(
            "The current state of the Rngstream x:\n   Cg = {{ 1, 1, 1, 1, 1, 1 }}\n\n{RECORD}"
        ),
        each_line(|line| format!("[rank 3] 12:00:01 {line}\n")),
        each_line(|line| format!("\x1b[1;32m{line}\x1b[0m\n")),
        each_line(|line| format!("> {line}\n")),
        RECORD.replace('\n', " "),
        RECORD.replace('\n', ""),
        RECORD.replacen('\n', " ", 3),
        format!("<run state=\"{}\" bg=\"white\"/>\n", RECORD.replace('\n', " ")),
        format!("The RngStream can have anti = true\n{RECORD}"),
        format!("Settings for the RngStream generator: seed = 12345, anti = 0\n{RECORD}"),
        format!("The RngStream settings: anti = 0\nincprec = 1\nbg = 5\n{RECORD}"),
        RECORD.replacen('\n', " ", 1),
        RECORD.replacen('\n', " ", 2),
        RECORD.replacen('\n', " ", 3).replace("2, 3", "2,\n3"),
        format!(r#"{{"state": "{}", "note": "anti = 0"}}"#, RECORD.trim().replace('\n', r"\n")),
        format!(r#"{{"is": "the RngStream now", "at": "{}"}}"#, RECORD.replace('\n', r"\r\n\t")),
    ];
    for text in kept {
        assert_eq!(load(&text).map(|(found, _)| found), Ok(expected.clone()), "{text}");
        assert_eq!(load(needed(&text)).map(|(found, _)| found), Ok(expected.clone()), "{text}");
    }
}

#[test]
fn a_refusal_names_the_cause_and_the_line() {
    let without =
        |field| RECORD.lines().filter(|line| !line.contains(field)).collect::<Vec<_>>().join("\n");
    let utf16 = |mark: &str, order: fn(u16) -> [u8; 2]| {
        format!("{mark}{RECORD}").encode_utf16().flat_map(order).collect()
    };
    let cases: [(Vec<u8>, &str, &str); 23] = [
        (utf16("\u{feff}", u16::to_le_bytes), "line 1", "UTF-16"),
        (utf16("\u{feff}", u16::to_be_bytes), "line 1", "UTF-16"),
        (utf16("", u16::to_le_bytes), "line 1", "UTF-16"),
        (utf16("", u16::to_be_bytes), "line 1", "UTF-16"),
        ("a\nb\n".into(), "line 2", "no record"),
        (RECORD[..RECORD.len() - 6].into(), "line 6", "cut off"),
        (without("Bg").into(), "line 5", "Bg is missing"),
        (without("IncPrec").into(), "line 5", "IncPrec is missing"),
        (RECORD.replace('\n', "\r\n").replace("11", "x").into(), "line 5", "damaged"),
        (RECORD.replace("12 }", "12 } 13").into(), "line 5", "damaged"),
        (RECORD.replace("{ 7, 8, 9, 10, 11, 12", "").into(), "line 5", "damaged"),
        ((without("Cg") + RECORD).into(), "line 6", "Cg is missing"),
        ((without("The") + RECORD).into(), "line 3", "no heading"),
        (RECORD.replace("Bg", "Ig").into(), "line 5", "Ig is repeated"),
        (RECORD.replace("\n\n", "\nanti = false").into(), "line 7", "Anti is repeated"),
        (RECORD.replace("true", "yes").into(), "line 2", "true or false"),
        (
            RECORD.replace("4294944442", "4294944443").into(),
            "line 6",
            "Cg[5] = 4294944443 is out of range",
        ),
        (RECORD.replace("11", "18446744073709551627").into(), "line 5", "out of range"),
        (RECORD.replace("11", "-11").into(), "line 5", "out of range"),
        (RECORD.replace("4, 5, 6", "0, 0, 0").into(), "line 4", "all 0"),
        (RECORD.replace(", 6", "").into(), "line 4", "5 words"),
        (
            "\nThe current state of the Rngstream:\n   Cg = { 1, 1, 1, 1, 1, 1 }\n".into(),
            "line 2",
            "short form",
        ),
        (RECORD.replace("one", &"n".repeat(1 << 20)).into(), "line 2", "1 MiB"),
    ];
    for (text, line, cause) in cases {
        let error = load(text).unwrap_err();
        assert!(
            error.starts_with(&format!("RngStream_Load: {line}: ")) && error.contains(cause),
            "{cause}: {error}"
        );
    }
}

pub fn has_record(text: impl AsRef<[u8]>) -> bool {
    let before = last_error();
    let found = unsafe { RngStream_HasRecord([text.as_ref(), b"\0"].concat().as_ptr().cast()) };
    assert_eq!(last_error(), before);
    found == 1
}

pub const AS_IN_RLECUYER: &str = "The Rngstream  one :\nAnti =  1IncPrec =  0 \nIg =  1 2 3 4 5 6 \n\
    Bg =  7 8 9 10 11 12 \nCg =  13 14 4294967086 16 17 4294944442 \n";

#[test]
fn the_forms_of_ssj_and_rlecuyer_load_but_not_when_cut() {
    let expected = load(RECORD).unwrap().0;
    let ssj = RECORD.replace("RngStream", "MRG32k3a stream").replace("IncPrec", "prec53");
    let trimmed = AS_IN_RLECUYER.replace(" \n", "\n");
    let ranked = AS_IN_RLECUYER.lines().map(|line| format!("[3] {line}\r\n")).collect();
    for text in [ssj.clone(), AS_IN_RLECUYER.into(), trimmed, ranked] {
        assert_eq!(load(&text).unwrap().0, expected, "{text}");
        let whole = text.trim_end().len() + usize::from(!text.contains('}'));
        assert!((0..whole).all(|length| load(&text[..length]).is_err()), "{text}");
        assert!(load(&text[..whole]).is_ok(), "{text}");
    }
    assert_eq!(load(ssj.replace("false", "true")).unwrap().0.1, [true, true]);
    assert_eq!(
        load(AS_IN_RLECUYER.replace("1IncPrec =  0", "0IncPrec =  1")).unwrap().0.1,
        [false, true]
    );
    for then in ["\n", "\nrun finished\n", "run finished\n", AS_IN_RLECUYER] {
        let cut = AS_IN_RLECUYER.replace("4442 \n", then);
        assert!(load(&cut).unwrap_err().contains("cut off") && has_record(&cut), "{cut}");
    }
}

pub const AS_IN_RSTREAM: &str = "Object is random stream\n\n\ttype = rstream.mrg32k3a
\t       [mrg32k3a: RngStreams]\n\tname = \"one\"\n\tantithetic = TRUE\n\tincreased Precision = FALSE\n
\tInternal state:\n\t  initial state:\n\t     1 2 3 4 5 6 \n\t  starting point of current substream:
\t     7 8 9 10 11 12 \n\t  current state:\n\t     13 14 4294967086 16 17 4294944442 \n";

#[test]
fn the_form_of_rstream_loads_but_not_when_cut() {
    let expected = load(RECORD).unwrap().0;
    for prefix in ["", "## ", "3 ", "[rank 3] 12:00:01 "] {
        for (old, new) in [("\t", "\t"), ("\t", "    "), (" \n", "\n"), ("\n", "\r\n")] {
            let lines = AS_IN_RSTREAM.lines().map(|line| format!("{prefix}{line}\n"));
            let text = lines.collect::<String>().replace(old, new);
            assert_eq!(load(format!("{text}{RECORD}")), Ok((expected.clone(), RECORD.into())));
            assert!((0..=text.trim_end().len()).all(|length| load(&text[..length]).is_err()));
            // A number in the prefix must not stand in for a lost word.
            assert!(load(text.replace(" 11 12", " 11")).unwrap_err().contains("5 words"));
        }
    }
    assert!(
        ["\n", "\n\n", "3a\n", "ers]"]
            .iter()
            .all(|end| { has_record(AS_IN_RSTREAM.split_inclusive(end).next().unwrap()) })
    );
    let precise = AS_IN_RSTREAM.replace("FALSE", "TRUE").replace("one", "\"antithetic = 0");
    assert_eq!(load(precise).unwrap().0, (expected.0, [true; 2], b"\"antithetic = 0".into()));
    let other_type = AS_IN_RSTREAM.replace("rstream.mrg32k3a", "rstream.other") + RECORD;
    assert!(load(other_type).unwrap_err().contains("another type"));
    assert!(load(format!("using type = rstream.mrg32k3a\n{RECORD}")).is_ok());
}

#[test]
fn rstreams_packed_form_is_no_record_and_its_obsolete_type_loads() {
    let flags = AS_IN_RSTREAM.split_inclusive("FALSE\n").next().unwrap();
    let packed = flags.replace("\ttype", "\tRstream is PACKED\n\n\ttype");
    for (old, new) in [("", ""), ("rstream.mrg32k3a", "rstream.lecuyer"), ("mrg32k3a", "lecuyer")] {
        let [packed, whole] = [&packed, AS_IN_RSTREAM].map(|text| text.replace(old, new));
        assert!(!has_record(&packed));
        assert_eq!(load(format!("{packed}{RECORD}")), load(RECORD));
        assert_eq!(load(format!("{packed}{whole}{RECORD}")), load(RECORD.repeat(2)));
    }
}

#[test]
fn a_record_on_one_line_is_never_passed_over() {
    let (expected, next) = (load(RECORD).unwrap().0, RECORD.replace("13, 14", "5, 5"));
    let ssj = RECORD.replace("RngStream", "MRG32k3a stream").replace("IncPrec", "prec53");
    for form in [RECORD, &ssj, AS_IN_RLECUYER] {
        for (before, after) in
            [("", "\n"), ("", ""), (" state = '", "' /\r\n"), ("<a s=\"", "\"/>")]
        {
            let joined = |end| format!("log\n{before}{}{after}", form.replace('\n', end));
            for end in [" ", r"\n"] {
                // Without a line end or a prefix, a plain heading next would be the end of a name.
                let is_bare = before.is_empty() && after.is_empty();
                let next = if is_bare { next.replace('\n', end) } else { next.clone() };
                let (found, rest) = load(joined(end) + &next).unwrap();
                assert_eq!((found, load(rest)), (expected.clone(), load(&next)), "{}", joined(end));
            }
            for (end, shown) in [(";", ";"), ("&#10;", "&#10;"), (" [3] ", "[3]")] {
                let error = load(format!("{}\n{next}", joined(end))).unwrap_err();
                assert!(
                    error.contains("line 2: ")
                        && error.contains(&format!("one line, with \"{shown}\"")),
                    "{error}"
                );
                assert!(has_record(joined(end)));
            }
        }
    }
    let line = RECORD.replace('\n', " ");
    for length in line.find("6 }").unwrap() + 1..=line.rfind('}').unwrap() {
        assert!(load(format!("{}\n{next}", &line[..length])).is_err(), "{}", &line[..length]);
    }
    assert!(load(format!("[3] {line} and then:\n{next}")).is_err());
    let error = load(AS_IN_RSTREAM.replace('\n', " ") + "\n" + &next).unwrap_err();
    assert!(error.contains("one line"), "{error}");
    for end in [" ", ";"] {
        let other = RECORD.replace("RngStream", "RandomStream").replace('\n', end) + "\n";
        assert!(!has_record(&other) && load(other + RECORD) == load(RECORD));
    }
}

/// Programs that were compiled with an earlier `>>` call this.
#[test]
fn needs_more_stops_at_a_records_last_line() {
    let log = "a log\n\nof three lines\n";
    let (mut text, mut settled) = (String::new(), 0);
    for line in format!("{log}{}\n", RECORD.trim_end()).split_inclusive('\n') {
        text += line;
        let lines = CString::new(text.clone()).unwrap();
        let more = unsafe { RngStream_NeedsMore(lines.as_ptr(), 0, &mut settled) };
        assert_eq!(more == 1, !line.contains("Cg"), "{text}");
    }
    assert_eq!(settled, log.len());
}

#[test]
fn a_name_may_look_like_a_record_unless_it_is_long_too() {
    let mut g = crate::model::Model { words: [1; 6], antithetic: false, precise: false }.stream();
    let forged = RECORD.replace("The RngStream", "").replace('\n', " ") + "The RngStream two";
    for name in ["cell: bg=5".into(), forged.clone(), format!("{forged:480}")] {
        let name = CString::new(name).unwrap();
        g.name = name.as_ptr().cast_mut();
        assert_eq!(load(save(&mut g)), Ok((contents(&g), vec![])));
    }
    let long = format!("{forged:481}");
    for name in [long.replace("Ig ", "Ig\x01"), long].map(|name| CString::new(name).unwrap()) {
        g.name = name.as_ptr().cast_mut();
        assert!(save(&mut g).is_empty() && last_error().contains("name holds the fields"));
    }
}

#[test]
fn a_word_that_r_rounded_is_refused_with_the_cure() {
    for text in [AS_IN_RLECUYER, AS_IN_RSTREAM, RECORD] {
        for (word, index) in [("7", 0), ("12", 5)] {
            for rounded in ["1.644e+09", "3e+09"] {
                let error = load(text.replace(&format!(" {word}"), &format!(" {rounded}")));
                let (error, cause) = (error.unwrap_err(), format!("Bg[{index}] = \"{rounded}\""));
                assert!(error.contains(&cause) && error.contains("options(scipen=99)"), "{error}");
            }
        }
    }
}

#[test]
fn one_position_is_told_from_a_record() {
    for text in [
        "[1]       10407  1280795612  -169270483  -442010614  -603558397  -222347416\n[7]  1489374793\n",
        "> dput(.Random.seed)\nc(10407L, 1280795612L, -169270483L, -442010614L, -603558397L, \n-222347416L, 1489374793L)",
        "run 7 of 9\n12345 12345 12345 12345 12345 12345\n",
        "1\n2\n3\n4\n5\n6\n",
    ] {
        let error = load(text).unwrap_err();
        assert!(
            ["one position", "SeedFromR", "SetSeed"].iter().all(|word| error.contains(word)),
            "{error}"
        );
        assert!(!has_record(text));
    }
    assert!(!load("2026-12-20 13:56:59 done\n").unwrap_err().contains("one position"));
}

#[test]
fn a_closing_line_is_no_record_but_a_damaged_one_is() {
    let short = "The current state of the Rngstream:\n   Cg = { 1, 1, 1, 1, 1, 1 }\n";
    let other = RECORD.replace("RngStream", "RandomStream");
    for text in
        ["", "\n", "run finished", "The end\n", "The RngStream library ran\n", short, &other]
    {
        assert!(!has_record(text), "{text}");
    }
    assert!((1..=RECORD.len()).all(|length| has_record(format!("log\n{}", &RECORD[..length]))));
    assert!(
        has_record(&RECORD[20..])
            && has_record("[3] The RngStream one:\n")
            && has_record(b"\xff\xfeT")
    );
}

#[test]
fn the_longest_record_that_saves_also_loads() {
    let (mut g, text) =
        (crate::model::Model { words: [1; 6], antithetic: false, precise: false }.stream(), c"n");
    g.name = text.as_ptr().cast_mut();
    let room = (1 << 20) - save(&mut g).len() + 1;
    let names = [room, room + 1].map(|length| CString::new(vec![b'n'; length]).unwrap());
    g.name = names[0].as_ptr().cast_mut();
    assert_eq!(load(save(&mut g)), Ok((contents(&g), vec![])));
    // The limit is on the record, wherever it starts, and a last blank line is no part of it.
    let text = String::from_utf8(save(&mut g)).unwrap();
    assert!(load(format!("a log\n{}", text.replace("   Ig", "    Ig"))).is_ok());
    assert!(load(format!("a log\n{}", text.replace("   Ig", "     Ig"))).is_err());
    g.name = names[1].as_ptr().cast_mut();
    assert!(save(&mut g).is_empty() && last_error().contains("1 MiB"));
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_round_trip_restores_all_and_no_truncation_loads(models in [any_model(), any_model(), any_model()], name in hostile_name()) {
        let c_name = CString::new(name.clone()).unwrap();
        let [start, substream, current] = models.map(|model| model.stream());
        let mut g = RngStream_InfoState { Ig: start.Ig, Bg: substream.Bg, name: c_name.as_ptr().cast_mut(), ..current };
        let mut expected = contents(&g);
        expected.2 = name.iter().map(|&byte| if byte.is_ascii_control() { b' ' } else { byte }).collect();

        let text = save(&mut g);
        assert_eq!(load([&text, RECORD.as_bytes()].concat()), Ok((expected, RECORD.into())));
        // Only the two line ends that follow the last brace can be spared.
        for length in 0..text.len() - 2 {
            assert!(load(&text[..length]).is_err(), "{}", text[..length].escape_ascii());
        }
    }
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn whatever_save_writes_loads_to_the_same_stream(name in jargon(&[
        "1 2 3 4 5 6",
        "Cg = { 9, 9, 9, 9, 9, 9 }",
        ": Anti = true IncPrec = true Ig = {1,2,3,4,5,6} Bg = {1,2,3,4,5,6} Cg = {1,2,3,4,5,6}",
    ])) {
        let mut g = crate::model::Model { words: [1; 6], antithetic: false, precise: true }.stream();
        let name = CString::new(name).unwrap();
        g.name = name.as_ptr().cast_mut();
        let text = String::from_utf8(save(&mut g)).unwrap() + RECORD;
        assert_eq!(load(&text), Ok((contents(&g), RECORD.into())), "{text}");
        assert_eq!(load(needed(&text)).unwrap().0, contents(&g), "{text}");
    }

    #[test]
    fn prose_between_records_changes_nothing(lines in prop::collection::vec(jargon(&[]), 1..4)) {
        // A line that ends in a colon may be the heading of a record that was cut off.
        let ended = |line: &String| {
            let is_open = line.replace("\\n", "").trim_end().ends_with(':');
            format!("{line}{}\n", if is_open { " x" } else { "" })
        };
        let (prose, next) = (lines.iter().map(ended).collect::<String>(), RECORD.replace("13,", "5,"));
        let text = format!("{prose}{RECORD}{prose}{next}{prose}");
        let (first, rest) = load(&text).expect(&text);
        let (second, end) = load(&rest).expect(&text);
        assert_eq!([&first, &second], [&load(RECORD).unwrap().0, &load(next).unwrap().0], "{text}");
        assert_eq!(load(needed(&text)).expect(&text).0, first);
        assert!(!has_record(end), "{text}");
    }
}
