using static TagGen.Generator.ConstructionEmitter;

namespace TagGen.Generator;

/// <summary>The state of code that builds only new objects, and mostly knows at build time which members it has read.</summary>
/// <param name="Refuses">The filter that takes the exception <c>refusal</c>.</param>
/// <param name="GivesUp">The expression that leaves the input to the careful pass.</param>
/// <param name="PresenceOf">For a member's index: the test that it was read.</param>
internal sealed record KnownPresence(string Refuses, string GivesUp, Func<int, string> PresenceOf) : IReadState
{
    /// <summary>The key of the format, if the code is for one alone.</summary>
    public string? Key { get; init; }

    public bool MayReuse => false;

    public string Failure => "return default;";

    public string Success => "return value;";

    /// <summary>Whether writing and building a type takes no step of a dialect's.</summary>
    public static bool Suits(TypeModel type) =>
        type is { Form: TypeForm.Object, Construction: not null, Substitutes.Count: 0, Tags.Count: 0 }
        && type.Callbacks == CallbacksModel.None
        && type.Members.All(member => member is { Conditions.Count: 0, IgnoresNull: false });

    public string Has(int index) => PresenceOf(index);

    public string Lacks(int index) => PresenceOf(index) switch
    {
        Always => Never,
        Never => Always,
        var test => "!" + test,
    };

    public string OnNull(int index) => $"return {GivesUp};";

    public string? HasUnder(int index, ConditionModel condition) =>
        Key is not null && condition.AppliesTo(Key) && Has(index) != Never ? Has(index) : null;

    /// <summary>Declares the locals of the members that the format skips, and builds the object.</summary>
    public void EmitConstruction(CodeWriter code, TypeModel type)
    {
        code.Gap();
        foreach ((MemberModel member, _) in ReadMembers(type).Where(item => PresenceOf(item.Index) == Never))
            code.Line($"{member.Type} {Statements.Local("new", member)} = default;");

        new ConstructionEmitter(code, type, this).Emit();
    }
}
