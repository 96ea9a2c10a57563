using System;

namespace EmbeddedQrpnn.Conformance
{
    /// <summary>Recalls in place and returns the iterations.</summary>
    internal delegate int Recaller(float[] state, int limit, bool plain);

    [QrpnnMemory(13, 6, Sharpness = 4)]
    internal static partial class Learner { }

    internal static class Checks
    {
        public static int Failures { get; private set; }

        public static void Model(
            string name,
            Recaller recall,
            bool selfTest,
            bool mustProve,
            float[] cue,
            float[] firstStep,
            float[] final
        )
        {
            Expect(selfTest, name + " self-test");
            float[] state = Scaled(cue, 1);
            recall(state, 1, true);
            Expect(Near(state, firstStep, 1e-4f), name + " first step");
            state = Scaled(cue, 1e-30f);
            recall(state, 1000, true);
            Expect(Near(state, final, 1e-4f), name + " plain iteration");
            state = Scaled(cue, 1e30f);
            int iterations = recall(state, 1000, false);
            Expect(Near(state, final, 1e-4f) && (iterations == 1 || !mustProve), name + " early finish");
            state[0] = float.NaN;
            Expect(
                recall(state, 1000, false) == 0 && recall(new float[cue.Length], 1000, false) == 0,
                name + " invalid cues"
            );
        }

        public static void Frame(float[] answer, float[] expected) =>
            Expect(Near(answer, expected, 2e-3f), "a frame's cue, label and score");

        public static void Orientation(float[] readings, float[] expected)
        {
            float[] pattern = new float[expected.Length];
            Expect(
                OrientationEncoding.Encode(readings, readings.Length / 4, pattern) && Near(pattern, expected, 0),
                "orientation encoding"
            );
            Expect(
                OrientationEncoding.Encode(new float[] { 0, 0, 0, 2, 0, 0, 0, 2 }, 2, pattern) && pattern[7] == 1,
                "a motionless recording"
            );
        }

        public static void Colors()
        {
            byte[] levels =  { 0, 1, 19, 127, 128, 254, 255 },
                rgb = new byte[3 * 343],
                decoded = new byte[rgb.Length];
            for (int pixel = 0; pixel < 343; pixel++)
            {
                rgb[3 * pixel] = levels[pixel % 7];
                rgb[(3 * pixel) + 1] = levels[pixel / 7 % 7];
                rgb[(3 * pixel) + 2] = levels[pixel / 49];
            }

            float[] pattern = new float[4 * 343];
            ColorEncoding.Encode(rgb, pattern);
            ColorEncoding.Decode(pattern, decoded);
            Expect(Same(rgb, decoded, rgb.Length), "colours");
        }

        public static void Learning(byte[] image, float[] cue, float[] final)
        {
            float[] storage = new float[Learner.StorageLength],
                pattern = new float[Learner.PatternLength];
            byte[] saved = new byte[Learner.ImageBytes];
            Expect(
                Learner.Load(storage, image) == LoadStatus.Loaded && Recalls(storage, cue, final),
                "an exported image"
            );
            Expect(Learner.Save(storage, saved) == image.Length && Same(image, saved, image.Length), "saving");
            saved[100] ^= 1;
            Expect(Learner.Load(storage, saved) == LoadStatus.Damaged, "a damaged image");
            for (int index = 0; index < 5; index++)
            {
                Learner.CopyMemory(storage, index, pattern);
                Expect(Learner.Store(storage, pattern, out _) == StoreStatus.Duplicate, "a duplicate");
                Expect(
                    Learner.Forget(storage, index)
                        && Learner.Store(storage, pattern, out int stored) == StoreStatus.Stored
                        && stored == index,
                    "storing again"
                );
            }

            Expect(Recalls(storage, cue, final), "recall after changes");
            Learner.Certify(storage);
            Expect(Recalls(storage, cue, final), "recall after certifying");
            Expect(Learner.FindFragile(storage, pattern, new float[Learner.WorkspaceLength]) == -1, "sturdy patterns");
        }

        private static bool Recalls(float[] storage, float[] cue, float[] final)
        {
            float[] state = new float[cue.Length];
            Learner.Recall(storage, cue, state, new float[Learner.WorkspaceLength], out _, out _);
            return Near(state, final, 1e-4f);
        }

        private static void Expect(bool holds, string what)
        {
            if (!holds)
            {
                Failures++;
                Console.WriteLine("Wrong: " + what);
            }
        }

        private static float[] Scaled(float[] values, float factor)
        {
            float[] scaled = new float[values.Length];
            for (int i = 0; i < values.Length; i++)
            {
                scaled[i] = values[i] * factor;
            }

            return scaled;
        }

        private static bool Near(float[] actual, float[] expected, float tolerance)
        {
            int i = 0;
            while (
                i < actual.Length
                && !float.IsNaN(actual[i])
                && actual[i] - expected[i] <= tolerance
                && expected[i] - actual[i] <= tolerance
            )
            {
                i++;
            }

            return i == actual.Length;
        }

        private static bool Same(byte[] first, byte[] second, int length)
        {
            while (length > 0 && first[length - 1] == second[length - 1])
            {
                length--;
            }

            return length == 0;
        }
    }
}
