using System.Numerics.Tensors;
using EmbeddedQrpnn.Encodings;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Learning;

namespace EmbeddedQrpnn.Training;

/// <summary>Makes a device image of a model, by storing its memories as a device would.</summary>
internal static class DeviceExport
{
    /// <summary>
    /// The learning memory that can hold a model. It names an encoding if the model has one that it can name.
    /// </summary>
    public static ModelSpec Describe(ModelData model)
    {
        ModelSpec trained = model.Describe();
        bool encoded = trained.Encoding != InputEncoding.Raw && trained.ImageWidth <= Limits.LearnedPictureWidth;
        var spec = new ModelSpec(Contract.Newest, model.Neurons, model.Algebra, model.Memories)
        {
            Excitation = model.Excitation,
            Sharpness = (float)model.Sharpness,
            Learns = true,
            Axes = trained.Axes,
            Encoding = encoded ? trained.Encoding : InputEncoding.Raw,
            ImageWidth = encoded ? trained.ImageWidth : 0,
            ImageHeight = encoded ? trained.ImageHeight : 0,
        };
        Comparison.AddStorage(ref spec);
        return spec;
    }

    public static byte[] Image(ModelData model)
    {
        if (
            model.Rule != Rule.Projection
            || sizeof(float) * StorageLayout.Length(model.PatternLength, model.Memories) > Limits.FileWeightBytes
        )
        {
            throw new TrainingException(
                $"A device image holds a projection network of at most 1 GiB. ",
                $"Train with the projection rule, or with fewer patterns."
            );
        }

        RequireSameAnswers(model);
        ModelSpec spec = Describe(model);
        float[] storage = new float[spec.WeightLength],
            pattern = new float[model.PatternLength];
        Matrix units = StoredMemories.Of(model).Units;
        foreach ((int index, int label) in model.LabelNumbers().Index())
        {
            // A model of format 1 gives an image of version 1, which has no labels.
            TensorPrimitives.ConvertTruncating<double, float>(units[index], pattern);
            StoreStatus status =
                model.FormatVersion == 1
                    ? PatternStore.Store(spec.View, storage, pattern, out _)
                    : PatternStore.Store(spec.View, storage, pattern, label, out _);
            if (status != StoreStatus.Stored)
            {
                throw new TrainingException(
                    $"Memory {MemoryNames.Of(model.Labels, index)} is too close to the others for a learning ",
                    $"memory. Train with a higher sharpness, or without it."
                );
            }
        }

        storage[spec.CountAt + StorageLayout.Background] = spec.ImageWidth > 0 ? model.Describe().Background + 1 : 0;
        storage[spec.CountAt + StorageLayout.Gray] = spec.ImageWidth > 0 && model.Describe().IsGray ? 1 : 0;
        Certification.Certify(spec.View, storage);
        byte[] image = new byte[StorageLayout.ImageBytes(model.PatternLength, model.Memories)];
        DeviceImage.Save(spec.View, storage, image);
        return image;
    }

    /// <summary>A learning memory encodes as its attribute says, and gives the nearest memory's label.</summary>
    private static void RequireSameAnswers(ModelData model)
    {
        if (model.Encoding is ImagePatterns { Traits.KeepsColors: false, Width: > Limits.LearnedPictureWidth })
        {
            throw new TrainingException(
                $"A learning memory encodes pictures of up to {Limits.LearnedPictureWidth:N0} pixels across. ",
                $"Train with a smaller --size."
            );
        }

        if (model.LeastScore.Length > 0 && !ScoresItsMemoriesAsOne(model))
        {
            throw new TrainingException(
                $"This model's memories were learnt together with its scores, which a learning memory does not have. ",
                $"Compile the model in with [QrpnnModel], or train without --per-label."
            );
        }

        int differing = model.Scores.Length > 0 ? CountDisagreements(model) : 0;
        if (differing > 0)
        {
            throw new TrainingException(
                $"This model answers by its labels' scores, and a learning memory by the nearest memory. ",
                $"Leaving one out, they disagree on {differing:N0} of {model.Memories:N0} examples. ",
                $"Compile the model in with [QrpnnModel], or store the examples on the device."
            );
        }
    }

    /// <summary>
    /// Under the projection rule each memory scores about 1, and under least squares on other patterns it does not.
    /// </summary>
    private static bool ScoresItsMemoriesAsOne(ModelData model)
    {
        const double Slack = 0.05;
        var runtime = new QrpnnModel(model, screen: false);
        float[] pattern = new float[model.PatternLength];
        return Enumerable
            .Range(0, model.Memories)
            .All(memory =>
            {
                runtime.CopyMemory(memory, pattern);
                return Math.Abs(runtime.Classify(pattern).Score - 1) < Slack;
            });
    }

    private static int CountDisagreements(ModelData model)
    {
        int[] labels = model.LabelNumbers();
        Matrix overlaps = StoredMemories.Of(model).Overlaps;
        ProjectionFit scores = LabelScores.Choose(overlaps, labels, model.Encoding).Fit;
        int Nearest(int memory) =>
            Enumerable.Range(0, labels.Length).Where(other => other != memory).MaxBy(other => overlaps[memory, other]);

        return Enumerable
            .Range(0, labels.Length)
            .Where(memory => labels.AsSpan().Count(labels[memory]) > 1)
            .Count(memory => TensorPrimitives.IndexOfMax<double>(scores.LeftOut(memory)) != labels[Nearest(memory)]);
    }
}
