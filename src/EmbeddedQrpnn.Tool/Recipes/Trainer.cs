using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Inputs.Arrays;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Tool.Recipes;

/// <summary>From samples to a model: encodes them, trains the network, and adds what the request asks for.</summary>
internal sealed class Trainer(TrainingRequest request, InputSettings settings, Terminal terminal)
{
    public static PatternSet Patterns(IReadOnlyList<Sample> samples) =>
        new(
            samples[0].Algebra,
            [.. samples.Select(sample => sample.Pattern)],
            [.. samples.Select(sample => sample.Label)],
            samples[0].Encoding,
            sources: [.. samples.Select(sample => sample.Name)]
        );

    public TrainedModel Train(List<Sample> samples)
    {
        double[][]? values = request.Values is null ? null : ValuesFile.Read(request.Values, samples.Count);
        samples = Encode(samples);
        int[] kept = WithoutDuplicates(samples);
        samples = [.. kept.Select(index => samples[index])];

        ModelData model = TrainedModel.Train(Patterns(samples), request.Network, request.Weights, terminal).Data;
        model = model with { Pictures = PictureRecipe.Pack(samples, request) };
        if (request.Recognizes)
        {
            model = new RecognitionRecipe(model, samples, terminal).Fit(
                ReadNegatives(model),
                values is null ? null : [.. kept.Select(index => values[index])]
            );
        }

        ModelBuilder.CheckSize(model);
        return new(model);
    }

    private List<Sample> Encode(List<Sample> samples)
    {
        bool fits = request.Encoding switch
        {
            EncodingChoice.Direct or EncodingChoice.Contrast => samples[0].IsImage,
            EncodingChoice.Motion => samples[0].Encoding.IsRecording,
            _ => true,
        };
        if (!fits)
        {
            throw new UserError(
                $"{samples[0].Name}: --encoding {Names.Of(request.Encoding!.Value)} is not for this kind of input. "
                    + "Use --encoding auto."
            );
        }

        if (request.Encoding == EncodingChoice.Auto && samples[0].Encoding is MotionPatterns)
        {
            terminal.Notice("Chose the motion encoding, which ignores a gesture's speed and the way the user faces.");
        }

        return samples[0].IsImage ? new PictureRecipe(samples, request, terminal).Encode() : samples;
    }

    /// <summary>The samples to store. With --duplicates stop that is all, and training names any duplicates.</summary>
    private int[] WithoutDuplicates(List<Sample> samples)
    {
        (int First, int Second)[] duplicates =
            request.Duplicates == DuplicateChoice.Stop
                ? []
                :
                [
                    .. StoredMemories
                        .Of(ModelBuilder.Rounded(Patterns(samples), request.Weights))
                        .FindDuplicates(Tolerances.DuplicateGap),
                ];
        foreach ((int first, int second) in duplicates)
        {
            terminal.Notice($"{samples[second].Name}: left out, as a duplicate of {samples[first].Name}.");
        }

        return [.. Enumerable.Range(0, samples.Count).Except(duplicates.Select(pair => pair.Second))];
    }

    /// <summary>--skip and --take choose among the memories, so they do not apply here.</summary>
    private List<Sample> ReadNegatives(ModelData model) =>
        request.Negatives.Length == 0
            ? []
            : SampleReader.Read(
                request.Negatives,
                settings.ForCuesOf(model) with
                {
                    Skip = 0,
                    Take = int.MaxValue,
                    Search = 1,
                    KeepsOriginals = false,
                    NeedsTimes = true,
                },
                terminal
            );
}
