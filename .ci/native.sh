#!/usr/bin/env bash
# Publishes with NativeAOT and runs the results. A trimming warning is an error, like any other.
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

publish() { dotnet publish "$1" -c Release -v quiet -o "$scratch/bin" "${@:2}"; }

step "Running the image sample under NativeAOT"
publish samples/ImageRecall
(cd "$scratch" && expect "6 of 6 came back" bin/ImageRecall && expect "Recalled: star-1" bin/ImageRecall "$root/samples/ImageRecall/pictures/star-1.png")

step "Measuring a minimal NativeAOT program"
publish tests/MinimalAot -p:IlcGenerateMapFile=true
report=$(expect "restored 16 of 16, allocated 0" "$scratch/bin/MinimalAot")
weights=${report##* }
size=$(stat -c %s "$scratch/bin/MinimalAot")
echo "$report, binary $size"
((size - weights < 1500000)) || fail "the program is over 1.5 MB plus its weights"

unused='^ *<MethodCode Name="EmbeddedQrpnn_[^"]*(Gestures|Learning|SpecView|Float32Rows|Int(8|16)Rows|Int16Weight|BitWeights)'
grep -E "$unused" tests/MinimalAot/obj/Release/net10.0/*/native/MinimalAot.map.xml && fail "the program holds code for other models"

# The weights start with the model file's first block, so its first bytes show where they lie in the binary.
first_bytes=$(sed -n '/^block: memories/{n;p;q}' samples/ImageRecall/pictures.qrpnn | base64 -d | od -An -v -tx1 | tr -d ' \n')
objcopy -O binary --only-section=.rodata "$scratch/bin/MinimalAot" "$scratch/rodata"
od -An -v -tx1 "$scratch/rodata" | tr -d ' \n' >"$scratch/rodata.hex"
grep -q "$first_bytes" "$scratch/rodata.hex" || fail "the weights are not in read-only data"

step "Checking conformance on Arm64, with and without its dot-product instructions"
publish tests/Conformance/Vector -r linux-arm64 -p:ObjCopyName=aarch64-linux-gnu-objcopy
for cpu in max:True cortex-a53:False; do
    expect "Arm64, 128-bit vectors, Arm dot product ${cpu#*:}"$'\n'"Conformance holds" \
        qemu-aarch64 -cpu "${cpu%:*}" -L /usr/aarch64-linux-gnu "$scratch/bin/Conformance.Vector"
done
