#!/usr/bin/env bash
# Runs the tests of the kernels again at each narrower vector width.
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

for narrower in AVX512:256 AVX2:128 HWIntrinsic:0; do
    # Without AVX-512, the run above was already the one at 256 bits.
    [[ $narrower = AVX512:* ]] && ! grep -q avx512f /proc/cpuinfo && continue
    step "Testing the kernels with vectors of at most ${narrower#*:} bits"
    dotnet test "$built_tests" --filter Category=Kernels \
        -e "DOTNET_Enable${narrower%:*}=0" -e "QRPNN_MAX_VECTOR_BITS=${narrower#*:}" -e QRPNN_PROOF_CUES=3000
done
