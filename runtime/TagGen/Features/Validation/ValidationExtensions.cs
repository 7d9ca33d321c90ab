using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen;

/// <summary>The validation rules, on every tagged type. A valid value allocates nothing.</summary>
public static class ValidationExtensions
{
    extension<T>(T value)
        where T : ITagged<T>
    {
        /// <summary>The first failing rule of each member, up to 100. Paths have JSON's names.</summary>
        public TagErrors Validate() => ErrorsOf<T, T>(value);

        /// <summary>Whether all rules pass.</summary>
        public bool IsValid()
        {
            var validation = new Validation(0, Values.DefaultMaxDepth);
            T.Validate(value, ref validation);
            return !validation.HasFailed;
        }

        /// <summary>Throws a <see cref="TagException"/> unless all rules pass.</summary>
        public void EnsureValid() => Validate(value).ThrowIfAny();
    }

    internal static TagErrors ErrorsOf<T, TShape>(T value)
        where TShape : IShape<T>
    {
        var validation = new Validation(Codec.DefaultMaxErrors, Values.DefaultMaxDepth);
        TShape.Validate(value, ref validation);
        return validation.HasFailed ? Spell(validation.Failures, TShape.Info.Name) : default;
    }

    private static TagErrors Spell(List<RuleFailure> failures, string rootName) =>
        new(failures.ConvertAll(failure => failure.ToError(FormatProfile.Neutral, rootName)));
}
