# rngstreams-try: the steps of the trial. SPDX-License-Identifier: MIT OR Apache-2.0
#
# What they learn, for the verdict:
#
# control           differs, identical, or missing; why_no_control then says why
# installs_outside  whether RUN uses what BUILD installs outside the project
# objections        what compare found; why_unchecked says why, if it could not judge
# source_result     identical, differs, or "does not build"; source_finding shows the last two
# header_result     the same, or empty if ours was not tried; why_keep_header says why it is not offered
# shellcheck shell=sh

unreachable="The library cannot be added to this build: it links nothing, names its linker by a path, or sets its own PATH.
Make BUILD link through the gcc or clang on your PATH, or swap by hand, as the manual's docs/migration.md shows."

try_as_it_is() {
    if ! build original "the unmodified project"; then
        give_up "The project does not build from clean, even without the swap:" "$(last_lines logs/original)" \
            "Fix that, or add any missing step to BUILD, such as meson setup." "$(what_the_copy_lacks)"
    fi
    run original
    mv results/latest results/first
    cp logs/original.errors results/first/errors
    first_status=$(cat status)
    cpu_limit=$(($(cat turns/original) / 100 + 10))
    if [ "$first_status" -ge 126 ] && [ "$first_status" -le 159 ]; then
        give_up "The unmodified project does not run: RUN ends with status $first_status." "$(evidence)" "$no_input" \
            "$(what_the_copy_lacks)"
    fi
    if is_the_first_result_empty; then
        give_up "The result is empty: RUN writes nothing to compare on standard output or to a file. Its status is $first_status." \
            "If your results go to standard error, add 2>&1 to RUN." "$no_input" "$(evidence)" "$(what_the_copy_lacks)"
    fi
    if [ ! -f linked ]; then
        give_up "$unreachable" "$(last_lines logs/original)"
    fi
    # A seed from the clock must have time to change.
    sleep 1
    run original
    is_the_first_result || does_not_repeat "even without the swap"
    row 'As it is' repeats "$(timing original)"
}

does_not_repeat() {
    circumstance=$1
    unrepeated=$(differences "first run" "later run")
    end_as_it_is
    give_up "The result does not repeat, $circumstance." "$unrepeated" "$ignore_hint" \
        "If the seed varies, make it constant. You can do that in BUILD, for example with sed -i, which edits only the scratch copy." "$no_input"
}

# It tries the calls that this run may not make. The world is as the last run left it, in case RUN builds.
ask_compare() {
    step "Comparing $copy with the library"
    has_real_flags=true
    if [ -z "$(ls commands)" ]; then
        has_real_flags=false
        printf '%s\n' "$tree" '' "-I$(dirname "./$header")" >commands/unseen
    fi
    run_compare
    compare_status=$?
    insist_on_room logs/compare
    objections=''
    why_unchecked=''
    if [ $compare_status = 1 ]; then
        objections=$(grep -v '^note: ' logs/compare | shown '' 1000)
    elif [ $compare_status != 0 ]; then
        why_unchecked=$(grep -v '^note: ' logs/compare | shown)
    fi
}

# The control: if other numbers give the same result, "identical" means nothing.
try_other_numbers() {
    control=missing
    installs_outside=false
    touch control-never-started control-never-refused
    why_no_control=''
    if build control "with other numbers"; then
        run_the_control
    else
        why_no_control="the project does not build with another multiplier:$newline$(last_lines logs/control)"
    fi
    case $control in
    differs) row 'With other numbers' 'differs, as it should' ;;
    identical) row 'With other numbers' 'the same, but it should differ' ;;
    missing) row 'With other numbers' 'not tried' ;;
    esac
    discard builds/control

    # Only the control's own commands may start it. So if it refuses now, BUILD has installed it.
    touch control-never-refused
    run original
    if [ ! -f control-never-refused ]; then
        installs_outside=true
    elif ! is_the_first_result; then
        does_not_repeat "even without the swap"
    fi
}

run_the_control() {
    # BUILD may have started the program too.
    touch control-never-started
    if [ ! -s changed-for-the-control ]; then
        why_no_control="$copy does not contain the multiplier $multiplier."
        return
    fi
    run control
    if [ ! -f control-never-refused ]; then
        why_no_control="BUILD or RUN clears the environment, so the control refused to start."
    elif [ -f control-never-started ]; then
        why_no_control="RUN starts no program that contains the generator.$newline$(last_lines logs/control.errors)"
    elif is_the_first_result; then
        control=identical
    else
        control=differs
    fi
}

try_the_source() {
    rivals=original
    if $installs_outside; then
        rivals=''
    fi
    if ! build swapped "with the source swapped"; then
        insist_that_the_library_was_added logs/swapped
        source_result='does not build'
        source_finding="With the source swapped, the project does not build:$newline$(last_lines logs/swapped)"
        row 'Source swapped' "$source_result"
    elif take_turns swapped $rivals; then
        source_result=identical
        source_timing=$(timing swapped $rivals)
        if [ $control = missing ]; then
            insist_on_our_library swapped
        fi
        row 'Source swapped' identical "$source_timing"
    else
        insist_that_the_library_was_added logs/swapped.errors
        source_result=differs
        source_finding="With the source swapped, the result differs.$newline$(how_it_differs swapped)$newline$ignore_hint"
        # The swap is not to blame if any two builds differ, as by a date that BUILD writes into the program.
        end_as_it_is
        is_the_first_result || does_not_repeat "even between two builds of the unmodified project"
        row 'Source swapped' differs
    fi
}

# Our header is also the cure for some projects that do not build with the source alone.
try_the_header() {
    header_result=''
    why_keep_header=''
    if [ -z "$our_header" ] || [ "$source_result" = differs ] || [ $control = identical ]; then
        return
    elif $installs_outside; then
        why_keep_header="the look-ahead header was not tried, because BUILD installs outside the project"
        return
    elif [ -z "$header" ]; then
        why_keep_header="your header was not found in the project"
        return
    fi
    if [ "$source_result" = identical ]; then
        rivals='swapped original'
    fi
    header_timing=''
    # shellcheck disable=SC2086 # $rivals is a list.
    if ! build header "with the header swapped too"; then
        header_result='does not build'
        why_keep_header="with the look-ahead header the project does not build: $(first_error logs/header | shown '')$newline$(last_lines logs/header)"
    elif take_turns header $rivals; then
        header_result=identical
        header_timing=$(timing header original)
        judge_the_header
    else
        header_result=differs
        why_keep_header="with the look-ahead header the result differs.$newline$(how_it_differs header)"
    fi
    row 'Header swapped too' "$header_result" "$header_timing"
}

judge_the_header() {
    if [ "$source_result" != identical ]; then
        if [ $control = missing ]; then
            insist_on_our_library header
        fi
    elif [ "$(undeclared_in header | wc -l)" -gt "$(undeclared_in swapped | wc -l)" ]; then
        why_keep_header="with the look-ahead header a function is left undeclared: $(undeclared_in header | sed 1q | shown '')"
    else
        why_keep_header=$(paste turns/header turns/swapped | awk -f "$parts/gain.awk")
    fi
}

undeclared_in() (
    name=$1
    grep -ah 'implicit decl' "logs/$name" "logs/$name.errors"
)

# Runs a new build and its rivals in turn, as a machine's speed drifts. It fails if the new one's result differs.
take_turns() {
    new_build=$1
    rm -f turns/*
    for round in 1 2 3; do
        for runner; do
            run "$runner"
            if is_the_first_result; then
                continue
            fi
            if [ "$runner" = "$new_build" ]; then
                return 1
            fi
            does_not_repeat "in round $round of the $runner build"
        done
        if [ $# = 1 ] || [ "$(sort -n turns/* | tail -n 1)" -lt 50 ]; then
            break
        fi
    done
    return 0
}

insist_that_the_library_was_added() {
    link_log=$1
    if grep -aE 'RngStream_(Version|LastError)|Rngs_' "$link_log" | grep -aEiq 'undefined|referenced from'; then
        unlinked=$(last_lines "$link_log")
        end_as_it_is
        give_up "$unreachable" "$unlinked"
    fi
}

# Without a control, the line that the library prints at its first draw must do.
insist_on_our_library() {
    verbose_build=$1
    run "$verbose_build" RNGSTREAMS_VERBOSE=1
    if ! find "$world" output "logs/$verbose_build.errors" -type f -newer built -exec grep -El 'rngstreams [0-9.]+, [a-z]' {} + | grep -q .; then
        end_as_it_is
        give_up "The run never used our library. Check that BUILD compiles $copy, and that RUN draws from it." \
            "The library announces itself on standard error, which RUN must not discard." "$no_input" \
            "No control run (with wrong numbers) was possible: $why_no_control" "$(evidence)" "$(what_the_copy_lacks)"
    fi
}

# So whatever BUILD installs or RUN overwrites outside the project is from the user's own generator.
end_as_it_is() {
    if [ "$latest_build" = original ]; then
        return
    fi
    if ! build original "the unmodified project again"; then
        give_up "The unmodified project no longer builds:" "$(last_lines logs/original)"
    fi
    run original
    latest_build=original
}
