//! The pages for a new project. Expected numbers are from the recurrence in exact integers, and GSL.

use super::page::Page;
use super::snippets::{DRAWS, FIRST_STATE, HAS_G, c_prints};
use crate::harness::*;

/// Builds a program with the first command of the page on Fortran.
pub fn fortran_prints(page: &Page, program: &str) -> String {
    let mut lines = include_str!("../../../../docs/fortran.md").lines();
    let command = lines.find(|line| line.starts_with("gfortran PREFIX")).unwrap();
    page.write("model.f90", program);
    page.build_and_run(&command.replace("PREFIX", "$STAGE"))
}

#[test]
fn the_tutorial() {
    if !have("gfortran", "gfortran") {
        return;
    }
    let page = Page::new("docs/tutorial.md");
    assert_eq!(c_prints(&page, "customer++", "#include <RandomStream.h>", "", ""), "1.6720\n");
    assert_eq!(fortran_prints(&page, page.block("use rngstreams_value")), "1.6720\n");

    let given =
        "#include <RngInvert.h>\nRngStream demands, deliveries; RngDiscrete poisson; int demand;";
    // For a mean of 100, F(88) = 0.1238 and F(89) = 0.1463.
    assert_eq!(c_prints(&page, "CreatePoisson", given, r#"printf("%d", demand);"#, ""), "89");
    let given = format!(
        "{HAS_G} double lower, gain; int days;
        static void on_both_streams(void (*reset)(RngStream)) {{ reset(g); }}
        __attribute__((constructor)) static void prepare(void) {{ RngStream_ResetStartStream(g); }}
        static double profit(int low, int full, int days) {{ return (RngStream_RandU01(g) < 0.01) + low + full + days; }}"
    );
    assert_eq!(c_prints(&page, "on_both_streams", &given, r#"printf("%g", gain);"#, ""), "2");
    let given = "uint64_t job, entropy = UINT64_MAX;";
    assert_eq!(c_prints(&page, "entropy", given, &format!("if (fresh) {DRAWS}"), ""), "0.127011");
}

#[test]
fn positions() {
    let page = Page::new("docs/positions.md");
    let given = "enum { AGENTS = 300, run = 1 }; static RngPosition states[AGENTS]; static double x[AGENTS];";
    let then = r#"printf("%f %f", x[0], x[1]);"#;
    assert_eq!(c_prints(&page, "each time step", given, then, ""), "-0.049302 0.000000");

    let prints = |piece: &str, name: &str, more: &str, then: &str| {
        let given = format!("#include <RngPosition.h>\nRngPosition {name} = {FIRST_STATE}; {more}");
        c_prints(&page, piece, &given, then, "")
    };
    let then =
        r#"printf("%u %d", first_child.words[0], first_child.words[0] != second_child.words[0]);"#;
    assert_eq!(prints("first_child", "parent", "", then), "3785676212 1");
    let then = r#"RngPosition_RandU01(children); printf("%d", RngPosition_RandU01(children) == RngPosition_RandU01(children + 1));"#;
    assert_eq!(prints("WRONG", "parent", "RngPosition children[2];", then), "1");
    let then = r#"printf("%u", family.words[0]);"#;
    assert_eq!(prints("newborn", "root", "int mother_id = 1, birth_order;", then), "1328123712");
    let then = r#"RngPosition second = RngPosition_Derive(&now, 9); printf("%u %d", now.words[0], u[1] == RngPosition_RandU01(&second));"#;
    assert_eq!(
        prints("DeriveArray", "root", "uint64_t time_step, n = 2, ids[] = {5, 9};", then),
        "1052660333 1"
    );
    // (545508589 − 1 + 0.3185276) / 4294967087.
    assert_eq!(prints("coarse", "state", "", r#"printf("%.14f", u);"#), "0.12701112191748");

    let then = format!(
        r#"RngStream_ResetStartStream(g); {DRAWS} printf(" %f", RngPosition_RandU01(&state));"#
    );
    let given = format!("#include <RngPosition.h>\nRngPosition state; {HAS_G}");
    assert_eq!(c_prints(&page, "And back", &given, &then, ""), "0.127011 0.127011");
}

#[test]
fn distributions() {
    if !have("gsl-config", "libgsl-dev") {
        return;
    }
    let (page, gsl) = (Page::new("docs/distributions.md"), "$(gsl-config --cflags --libs)");
    let then = r#"
        #define P(x) gsl_cdf_gaussian_P(x - mean, sd)
        const double t = triangular, peaked = t < 3 ? (t - 1) * (t - 1) / 10 : 1 - (6 - t) * (6 - t) / 15;
        printf("%.9f %.9f %.9f %.9f", gsl_cdf_lognormal_P(lognormal, mu, sigma), gsl_cdf_weibull_P(weibull, scale, shape),
               peaked, (P(truncated) - P(low)) / (P(high) - P(low)));"#;
    for u in [0.001, 0.3, 0.5, 0.999] {
        let given = format!(
            "#include <RngInvert.h>\n#include <gsl/gsl_cdf.h>\n#include <math.h>
            double u = {u}; int mu = 1, sigma = 2, scale = 100, shape = 3, low = 1, mode = 3, high = 6, mean = 2, sd = 3;"
        );
        let printed = c_prints(&page, "lognormal =", &given, then, gsl);
        assert_eq!(printed, [0; 4].map(|_| format!("{u:.9}")).join(" "));
    }

    // However much a run drew, the next starts at the same place. Then the samplers' means follow.
    let given = "#include <math.h>\ndouble shape = 2.1, scale = 5, chance = 0.3, mean = 40; unsigned patients = 50, run = 0;";
    let then = r#"RngStream g = RngStream_CreateStreamAt("", NULL, 7); RngStream_ResetSubstreamAt(g, run);
        gsl_rng *again = gsl_rng_alloc(RngStream_GslType()); RngStream_Assign(gsl_rng_state(again), g);
        printf("%d", repair == gsl_ran_gamma(again, shape, scale));
        RngStream_ResetSubstreamAt(g, 1); RngStream_ResetSubstreamAt(gsl_rng_state(r), 1);
        printf(" %d", gsl_rng_uniform(r) == RngStream_RandU01(g));
        for (int i = 1; i < 100000; i++)
            repair += gsl_ran_gamma(r, shape, scale), cured += gsl_ran_binomial(r, chance, patients), calls += gsl_ran_poisson(r, mean);
        printf(" %.0f %.0f %.0f", repair / 1e5 / 2.1, cured / 1e5, calls / 1e5);"#;
    assert_eq!(c_prints(&page, "gsl_rng_alloc", given, then, gsl), "1 1 5 15 40");

    let given = format!(
        "#include <gsl/gsl_randist.h>\n#include <rngstreams/gsl.h>\ndouble mean = 0.5; RngPosition state = {FIRST_STATE};"
    );
    // The first draw is below exp(−0.5), so there is no contact, and the state has taken one step.
    let then = r#"printf("%u %f", contacts, RngPosition_RandU01(&state));"#;
    assert_eq!(c_prints(&page, "RngPosition_Gsl", &given, then, gsl), "0 0.318528");
}
