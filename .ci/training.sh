# Sourced by consumers.sh, for its feed and its helpers: uses EmbeddedQrpnn.Build in each kind of project.

step "Training in the build"
item() { echo "<ItemGroup><QrpnnModel Include=\"icons.qrpnn\" From=\"art/my icons\" Options=\"$1\" /></ItemGroup>"; }
project trained "$app" EmbeddedQrpnn.Build "$(item '--size 6x6')"
counter trained
mkdir trained/art
cp -r icons 'trained/art/my icons'
expect "6 memories" dotnet run --project trained
model=trained/obj/Debug/net10.0/qrpnn/icons.qrpnn
expect "contrast colour mapping" tools/qrpnn inspect $model
# The copy keeps its date whenever its bytes are the same, so only the shared model shows a second training.
shared=$(echo trained/obj/qrpnn/*/icons.qrpnn)
touch -c -d 2001-01-01 $model "$shared"
touch 'trained/art/my icons/star-1.png'
dotnet build trained -v quiet --no-restore
[[ $(date -r "$shared" +%Y) = 2001 ]] || fail "the model was trained again, though nothing had changed"
[[ $(date -r $model +%Y) = 2001 ]] || fail "the model was copied again, though nothing had changed"
rm 'trained/art/my icons/star-1.png'
expect "5 memories" dotnet run --project trained --no-restore
# This decoder is a native library in the package.
cp "$root/tests/EmbeddedQrpnn.Tests/Fixtures/images/lossless.webp" 'trained/art/my icons'
project trained "$app" EmbeddedQrpnn.Build "$(item '--size 6x6 --rho 3')"
for build in first unchanged; do
    expect "warning QRPNN101: --rho does not apply" dotnet build trained -v quiet --no-restore
done
echo "not a picture" >'trained/art/my icons/broken.png'
expect_failure "error QRPNN102: art/my icons/broken.png" dotnet build trained --no-restore

step "Training in a project that 'dotnet add package' set up, from wildcards, and classifying"
project added "$app" "" '<ItemGroup><QrpnnModel Include="icons.qrpnn" From="art/**/*.png"><Options>
    --size 8x8
    --weights int8
    </Options></QrpnnModel></ItemGroup>'
dotnet add added package EmbeddedQrpnn.Build --version "$version" >/dev/null
expect "<PrivateAssets>all" cat added/added.csproj
mkdir added/art
cp -r icons added/art
readme_example >added/Program.cs
dotnet build added -v quiet --no-restore -t:Compile -p:DesignTimeBuild=true -p:SkipCompilerExecution=true
[[ -z $(find added -name '*.qrpnn') ]] || fail "a design-time build trained"
expect "heart-1" dotnet run --project added --no-restore

step "Training once for two frameworks, among broken links, in a library whose users do not get the package"
project shelf '<TargetFrameworks>net10.0;netstandard2.0</TargetFrameworks>' EmbeddedQrpnn.Build \
    '<ItemGroup><QrpnnModel Include="icons.qrpnn" From="icons" /></ItemGroup>'
cp -r icons shelf
ln -s nowhere shelf/icons/.hidden.png
ln -s nowhere shelf/icons/notes.md
ln -s . shelf/icons/loop
echo '[EmbeddedQrpnn.QrpnnModel("icons.qrpnn")] public static partial class Icons { }' >shelf/Icons.cs
dotnet build shelf -c Release --tl:off >shelf.log || { cat shelf.log; fail "the library did not build"; }
[[ $(grep -c "6 memories of" shelf.log) = 1 ]] || fail "the library did not train just once"
dotnet pack shelf -c Release --no-build -v quiet -o feed -p:PackageId=EmbeddedQrpnn.Shelf -p:PackageVersion="$version"
project reader "$app" EmbeddedQrpnn.Shelf
echo 'float[] cue = new float[Icons.PatternLength];
      Icons.CopyMemory(Icons.FindLabel("star-1"), cue);
      Console.WriteLine(Icons.LabelName(Icons.Classify(cue).Label));' >reader/Program.cs
expect "star-1" dotnet run --project reader
! grep -q EmbeddedQrpnn.Build reader/obj/project.assets.json || fail "a library's user got EmbeddedQrpnn.Build"
sed -i 's/ Version=/ PrivateAssets="all"&/' shelf/shelf.csproj
expect "warning QRPNN103" dotnet build shelf -v quiet -f net10.0

step "Training with a project reference"
project cloned "$app" "" "<ItemGroup><ProjectReference Include=\"$root/src/EmbeddedQrpnn/EmbeddedQrpnn.csproj\" />
    <QrpnnModel Include=\"icons.qrpnn\" From=\"../icons\" /></ItemGroup>
    <Import Project=\"$root/build/Generator.targets\" /><Import Project=\"$root/build/Training.targets\" />"
readme_example >cloned/Program.cs
expect "heart-1" dotnet run --project cloned -c Release
