using EmbeddedQrpnn.Generators.Emit;
using EmbeddedQrpnn.Generators.Members;

namespace EmbeddedQrpnn.Generators.Plans;

/// <summary>The members that an encoding gives its type. This base type is for plain numbers, which give none.</summary>
internal class EncodingPlan
{
    /// <summary>Whether the type's data include pictures, even if there are none.</summary>
    public virtual bool HasPictures => false;

    /// <summary>The list of the encodings. Nothing else in the generator asks which one a model has.</summary>
    public static EncodingPlan For(PatternEncoding encoding, bool keepsPictures = false) =>
        encoding switch
        {
            ImagePatterns pictures => new PictureMembers(pictures, keepsPictures),
            MotionPatterns => new MotionMembers(),
            AccelerationPatterns accelerations => new AccelerationMembers(accelerations),
            OrientationPatterns orientations => new OrientationMembers(orientations),
            _ => new EncodingPlan(),
        };

    public virtual void Emit(MemberWriter members) { }

    /// <summary>Why a learning memory cannot have it, or null.</summary>
    public virtual Diagnostics.Fault? CheckLearning() => null;
}
