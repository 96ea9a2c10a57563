# Sourced by each script here: moves to the repository's root, and makes a scratch folder outside it.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
root=$PWD
export QRPNN_SLOW=1 RunAnalyzersDuringBuild=true
built_tests=$root/tests/EmbeddedQrpnn.Tests/bin/Release/net10.0/EmbeddedQrpnn.Tests.dll
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

step() { printf '\n== %s (%d s)\n' "$1" "$SECONDS"; }

fail() { echo "error: $1" >&2; exit 1; }

# Runs a command, which must succeed and print the given text.
expect() {
    local text=$1 output status=0
    shift
    output=$("$@" 2>&1) || status=$?
    echo "$output"
    [[ $status = 0 && $output == *"$text"* ]] || fail "'$*' exited with $status, and had to print '$text'"
}

# Runs a command, which must fail and print the given text.
expect_failure() {
    local text=$1 output
    shift
    if output=$("$@" 2>&1) || [[ $output != *"$text"* ]]; then
        echo "$output"
        fail "'$*' had to fail with '$text'"
    fi
}
