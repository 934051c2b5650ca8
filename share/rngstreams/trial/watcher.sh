# rngstreams-try: stands in for each tool that takes a result, as a pipeline would hide its failure.
# The trial sets `work` in a line above this text. SPDX-License-Identifier: MIT OR Apache-2.0
# shellcheck shell=sh disable=SC2154
set -u +e
tool=${0##*/}
real_tool=$(PATH=${PATH#"$work/watched:"} && command -v "$tool")
"$real_tool" "$@"
status=$?
case $tool,$status in
# grep has only found nothing, and what xargs runs is watched too.
*,0 | grep,1 | xargs,123) ;;
*) echo "$tool ended with status $status." >>"$work/failures" ;;
esac
