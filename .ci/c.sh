#!/usr/bin/env bash
# Checks the C: its format, its recall on every conformance model, and the sample's counts against their limits.
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

step "Checking the format of the C"
git ls-files '*.c' '*.h' ':!*/Fixtures/*' | xargs clang-format --dry-run --Werror

# This comes first, since it runs the tool from a folder that later builds write to.
step "Running the Cortex-M sample"
tool="dotnet $root/src/EmbeddedQrpnn.Tool/bin/Release/net10.0/EmbeddedQrpnn.Tool.dll"

# Each core, and how many times fewer instructions than the float scan its recall must take. The emulator's are exact.
for limit in m4f:2 m0:5; do
    make -C samples/CortexM "run-${limit%:*}" OUT="$scratch" QRPNN="$tool" | tee "$scratch/${limit%:*}.txt"
    awk -v times="${limit#*:}" '{ mean[$1] = $2 } END { exit !(mean["icons_recall"] > 0 && times * mean["icons_recall"] <= mean["float_scan"]) }' \
        "$scratch/${limit%:*}.txt" || fail "recall takes too many instructions"
done

# Each row, and the most thousands of instructions that its mean may take on the M4F and on the M0.
for limit in icons_160x120_rgb565_search_1:900:2200 icons_320x240_rgb565_search_2:2300:4500 turns_continuously:52:300; do
    IFS=: read -r row on_m4f on_m0 <<<"$limit"
    for core in m4f:$on_m4f m0:$on_m0; do
        awk -v row="$row" -v most="${core#*:}" '$1 == row { fits = $2 <= 1000 * most } END { exit !fits }' \
            "$scratch/${core%:*}.txt" || fail "$row takes too many instructions"
    done
done

awk '/^Flash:/ { models++; large += $4 >= 12000 } END { exit models != 5 || large }' "$scratch/m4f.txt" || fail "the code is over 12 KB"

step "Testing the C on every conformance case, and on more edge cues"
dotnet test "$built_tests" --filter 'CConformanceTests|CRecallTests' -e QRPNN_C_MODELS=40 | tee "$scratch/tests"
grep -q 'Skipped: *0,' "$scratch/tests" || fail "a test of the C was skipped"
