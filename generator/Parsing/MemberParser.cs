using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Decides how one member is set, and what it holds when the input does not mention it.</summary>
/// <param name="accessors">The ways to set members.</param>
/// <param name="hasOpaqueConstructor">Whether a constructor may set members in ways that cannot be seen.</param>
/// <param name="problems">Where mistakes go.</param>
internal sealed class MemberParser(Accessors accessors, bool hasOpaqueConstructor, Problems problems)
{
    public static string DefaultOf(IParameterSymbol parameter) =>
        Literals.Constant(parameter.HasExplicitDefaultValue ? parameter.ExplicitDefaultValue : null, parameter.Type);

    public MemberModel Parse(Member member)
    {
        StoreModel? assign = accessors.Assign(member);
        string? fallback = ParseDefault(member, canBeSet: assign is not null || member.Parameter is not null);
        MemberTraits starts = fallback is null ? Starts(member) : MemberTraits.StartsSet;
        bool mustNotBeNull = !member.Type.IsValueType && member.Shape.Kind is not (ValueKind.Nullable or ValueKind.Opaque)
            && (member.IsSettable || member.Parameter is not null);
        bool needsValue = starts == MemberTraits.None && member.Shape.DefaultBreaksAnnotation
            && (member.IsSettable || member.Parameter is not null);
        MemberTraits traits =
            member.Tags.Traits | starts | (fallback is null ? InitialValues.Of(member) : MemberTraits.Initialized)
            | (member.IsRequired ? MemberTraits.Required : 0)
            | (needsValue ? MemberTraits.NeedsValue : 0)
            | (assign is null && member.Parameter is null ? MemberTraits.NotRead : 0)
            | (member.IsSettable ? 0 : MemberTraits.NoSetter)
            | (member.IsComputed ? MemberTraits.Computed : 0);
        var row = new RowModel(
            member.Name, member.PolicyName, member.Shape.Info, fallback is null ? traits : traits & ~MemberTraits.Required,
            [.. member.Tags.Texts, .. AsWritten(member.Tags)]);
        return new MemberModel(row, Symbols.Escape(member.Name), member.Shape.TypeName, member.Shape.Name)
        {
            Value = ValueOutlines.Of(member.Shape),
            JsonValue = member.ShapeIn(TagKeys.Json) is var inJson && inJson != member.Shape ? ValueOutlines.Of(inJson) : null,
            Assign = assign,
            Store = member.IsComputed ? null : accessors.Store(member),
            IsBound = member.Parameter is not null,
            IsDerived = hasOpaqueConstructor || Initializers.UsesParameter(member.Initializer),
            Fallback = fallback ?? ParameterDefault(member),
            IsCheckedForNull = mustNotBeNull && !needsValue && fallback is null
                && (member.Shape.Kind == ValueKind.Argument || !IsSeen(member)),
            IsGuarded = !member.IsPlain && member.Tags.Texts.Contains(TagSyntax.Skip),
            IsDeep = member.Shape.IsDeep,
        };
    }

    /// <summary>The whole Go tag for introspection, unless the runtime can put it together again.</summary>
    private static string[] AsWritten(MemberTags tags) =>
        tags.Written.Find(tag => tag.Pair is not null)?.Attribute.Positional(0) is string text
        && text.Trim() != GoTagSyntax.Spell(tags.Texts)
            ? [TagKeys.AsWritten, text.Trim()]
            : [];

    private static string? ParameterDefault(Member member) => member.Parameter switch
    {
        null => null,
        { HasExplicitDefaultValue: true, ExplicitDefaultValue: not null } parameter =>
            $"({member.Shape.TypeName}){DefaultOf(parameter)}",
        _ => "default",
    };

    /// <summary>Whether the member's declaration alone tells what a new object holds in it.</summary>
    private bool IsSeen(Member member) => member.Parameter is not null
        ? !member.Parameter.HasExplicitDefaultValue
        : member.IsPlain && member.Syntax is not null && !member.IsPositional && !hasOpaqueConstructor;

    private MemberTraits Starts(Member member) => member.Parameter switch
    {
        { HasExplicitDefaultValue: true, ExplicitDefaultValue: "" } => MemberTraits.StartsEmpty,
        { HasExplicitDefaultValue: true, ExplicitDefaultValue: null, NullableAnnotation: NullableAnnotation.Annotated }
            when member.Shape.Kind != ValueKind.Nullable => MemberTraits.StartsSet,
        { HasExplicitDefaultValue: true, ExplicitDefaultValue: not null } parameter =>
            member.Shape.IsScalar && parameter.ExplicitDefaultValue is false or 0 or 0L or 0.0 or 0m
                ? MemberTraits.None
                : MemberTraits.StartsSet,
        not null => MemberTraits.None,
        _ => IsSeen(member) ? Initializers.Judge(member.Initializer, member.Shape) : MemberTraits.StartsSet,
    };

    private string? ParseDefault(Member member, bool canBeSet)
    {
        if (member.Tags.Find(TagKeys.Default) is not { } tag)
            return null;

        string? literal = canBeSet ? Literals.Parse(tag.Text, member.Shape) : null;
        if (literal is null && member.Shape.Kind != ValueKind.Opaque)
        {
            problems.Add(ProblemKind.BadDefault, tag.Whole, canBeSet
                ? $"The default is not a valid {member.Shape.Present.Type.Display()}"
                : $"'{member.Name}' cannot be set, so it cannot have a default");
        }

        return literal;
    }
}
