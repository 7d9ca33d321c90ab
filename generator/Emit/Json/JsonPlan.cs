using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>A member as JSON sees it.</summary>
/// <param name="Model">The member.</param>
/// <param name="Index">The constant for its position in the table.</param>
/// <param name="Tag">Its name and options.</param>
/// <param name="Code">The direct code of its value, or null.</param>
internal sealed record JsonMember(MemberModel Model, string Index, ResolvedTag Tag, string? Code)
{
    public bool IsWritten => !Model.Has(MemberTraits.NotWritten);

    public bool IsRead => !Model.Has(MemberTraits.NotRead) && !Tag.Has(Habits.WriteOnly);

    public bool IsInline => Tag.Has(TagFlags.Inline);

    public bool IsRequired =>
        IsRead && (Tag.Has(TagFlags.Required) || Model.Has(MemberTraits.Required | MemberTraits.NeedsValue));
}

/// <summary>Resolves a type's tags for JSON at build time, and decides which of its methods are printed as direct code.</summary>
internal sealed class JsonPlan
{
    /// <summary>As many as one word has bits for those that were seen.</summary>
    private const int MostMembers = 64;

    public JsonPlan(TypeModel type)
    {
        for (int i = 0; i < type.Members.Count; i++)
        {
            RowModel row = type.Members[i].Row;
            ResolvedTag tag = ResolvedTag.For(TagKeys.Json, row.Name, row.PolicyName, [.. row.Tags]);
            if (!tag.IsSkipped)
                Members.Add(new JsonMember(type.Members[i], type.Index(i), tag, JsonCodes.For(type.Members[i], tag)));
        }

        Writes = type.Host is null && !type.Substitutes.Any(substitute => substitute.Format == "Gen::InJson") && type.Form switch
        {
            TypeForm.Union => IsPlain(type.Discriminator) && type.Cases.Count > 0,
            TypeForm.Transparent => Members is [{ Code: not null } only] && !MayWrapItself(only.Model.Value!),
            _ => Members.TrueForAll(member => IsPlain(member.Tag.Name)),
        };
        Reads = Writes && (type.Form == TypeForm.Union || type.Construction is not null)
            && type.Members.Count <= MostMembers
            && Members.Select(member => member.Tag.Name).Distinct().Count() == Members.Count;
    }

    /// <summary>The members that JSON does not skip.</summary>
    public List<JsonMember> Members { get; } = [];

    public bool Writes { get; }

    public bool Reads { get; }

    /// <summary>Whether a name stands in JSON as it is, without escapes.</summary>
    public static bool IsPlain(string name) => name.All(next => next is >= ' ' and not ('"' or '\\') && !char.IsSurrogate(next));

    /// <summary>A name in quotes with what follows it, as a constant in UTF-8.</summary>
    public static string Constant(string name, string after) => Symbols.Quote($"\"{name}\"{after}") + "u8";

    // No container would count the depth of wrappers that hold each other.
    private static bool MayWrapItself(ValueModel value) =>
        value.Kind is ValueKind.Nullable or ValueKind.Optional ? MayWrapItself(value.Inner!) : value.Kind == ValueKind.Object;
}
