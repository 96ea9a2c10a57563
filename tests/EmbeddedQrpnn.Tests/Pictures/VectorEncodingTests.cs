using EmbeddedQrpnn.Pictures;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tests.Pictures;

/// <summary>Each encoding's vector code against its scalar twin.</summary>
[Trait("Category", "Kernels")]
public class VectorEncodingTests
{
    private static readonly (int, int)[] Sizes =
    [
        (4, 4),
        (8, 1),
        (8, 27),
        (9, 40),
        (16, 16),
        (13, 30),
        (28, 28),
        (64, 64),
        (131, 9),
    ];

    public static TheoryData<ColorMapping> Mappings => [.. Enum.GetValues<ColorMapping>()];

    [Theory]
    [MemberData(nameof(Mappings))]
    public void Known_and_erased_pixels_encode_alike(ColorMapping mapping)
    {
        var random = new Random(1);
        foreach ((int width, int height) in Sizes)
        {
            foreach (double erased in new[] { 0, 0.3, 0.98, 1 })
            {
                ModelSpec spec = Spec(width, height, mapping);
                int Color() => random.Pick(Pixels.White, Pixels.White, random.Next(Pixels.White));
                float[] canvas =
                [
                    .. Enumerable
                        .Range(0, (width + 3) * height)
                        .Select(_ => (float)(random.NextDouble() < erased ? ~Color() : Color())),
                ];
                float[] found = Dirty(spec.PatternLength);
                PictureEncodings.Encode(
                    spec.View,
                    canvas,
                    3,
                    width + 3,
                    found,
                    Dirty(PictureEncodings.ScratchLength(spec.View))
                );
                AssertNear(Twin(spec, canvas, 3, width + 3), found, 1e-6, $"{width}×{height}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Mappings))]
    public void A_canvas_inside_the_cue_encodes_alike(ColorMapping mapping)
    {
        foreach ((int width, int height) in Sizes)
        {
            ModelSpec spec = Spec(width, height, mapping);
            Picture picture = Gallery.Draw(1, width, height);
            float[] canvas =
            [
                .. Enumerable.Range(0, width * height).Select(pixel => (float)(picture[pixel] & Pixels.White)),
            ];
            float[] found = Dirty(spec.PatternLength);
            Assert.True(PlainEncoder.TryEncode(spec.View, [], picture.Frame, found, Limits.DefaultStackBytes));
            AssertNear(Twin(spec, canvas, 0, width), found, 1e-6, $"{width}×{height}");
        }
    }

    private static ModelSpec Spec(int width, int height, ColorMapping mapping) =>
        new(Model.Contract.Newest, (int)new ImagePatterns(width, height, mapping).FixedNeurons, Algebra.Quaternion, 0)
        {
            ImageWidth = width,
            ImageHeight = height,
            Mapping = mapping,
        };

    private static float[] Dirty(int length) => [.. Enumerable.Repeat(float.NaN, length)];

    private static double[] Twin(ModelSpec spec, float[] canvas, int at, int stride)
    {
        float[] pattern = new float[spec.PatternLength];
        if (PictureEncodings.Of(spec.Mapping)!.KeepsColors)
        {
            PixelEncoding.EncodeScalar(spec.View, canvas, at, stride, pattern);
        }
        else if (PictureEncodings.Pools(spec.View))
        {
            EdgeEncoding.EncodeScalar(
                spec.View,
                canvas,
                at,
                stride,
                pattern,
                Dirty(PictureEncodings.ScratchLength(spec.View))
            );
        }
        else
        {
            ContrastEncoding.EncodeScalar(spec.View, canvas, at, stride, pattern, new float[4 * spec.ImageWidth]);
        }

        return Array.ConvertAll(pattern, value => (double)value);
    }
}
