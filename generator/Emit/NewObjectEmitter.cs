namespace TagGen.Generator;

/// <summary>Prints how direct code builds a new object from the locals that it has read.</summary>
/// <param name="Refuses">The test that turns the exception <c>refusal</c> into an error.</param>
/// <param name="GivesUp">The expression that leaves the input to the careful pass.</param>
/// <param name="PresenceOf">For a member's index: the test that it was read, or null if it always is.</param>
internal sealed record NewObjectEmitter(string Refuses, string GivesUp, Func<int, string?> PresenceOf)
{
    /// <summary>The test for a member that the format never reads.</summary>
    public const string Never = "false";

    /// <summary>Whether writing and building a type takes no step of a dialect's.</summary>
    public static bool CanBuild(TypeModel type) =>
        type is { Form: TypeForm.Object, Construction: not null, Substitutes.Count: 0, Tags.Count: 0 }
        && type.Callbacks == CallbacksModel.None
        && type.Members.All(member => member is { Conditions.Count: 0, IgnoresNull: false });

    /// <summary>The name of a local that belongs to a member. Those of <c>Id</c> and <c>id</c> differ.</summary>
    public static string Local(MemberModel member, string prefix = "new") =>
        prefix + member.Row.Name + (member.Row.Name is [var first, ..] && char.IsUpper(first) ? "" : "_");

    public static bool IsRead(MemberModel member) => member.IsBound || member.Assign is not null;

    public void Emit(CodeWriter code, TypeModel type)
    {
        code.Gap();
        if (!type.Construction!.RunsUserCode)
        {
            EmitSteps(code, type);
            return;
        }

        using (code.Open("try"))
            EmitSteps(code, type);

        using (code.Open($"catch (global::System.Exception refusal) when ({Refuses})"))
            code.Line("return default;");
    }

    private void EmitSteps(CodeWriter code, TypeModel type)
    {
        List<(MemberModel Member, string? Presence)> read =
            [.. type.Members.Select((member, index) => (member, PresenceOf(index))).Where(item => IsRead(item.member))];
        foreach ((MemberModel member, string? presence) in read.Where(item => item.Presence is not null))
        {
            if (presence == Never && (member.IsBound || member.Fallback is not null))
                code.Line($"{member.Type} {Local(member)} = {member.Fallback ?? "default"};");
            else if (member.Fallback is not null)
                code.Under($"if (!{presence})", $"{Local(member)} = {member.Fallback};");
        }

        IEnumerable<string> arguments = type.Construction!.Arguments.Select(
            (index, position) => index < 0 ? type.Construction.UnboundDefaults[position] : Local(type.Members[index]));
        code.Line($"{type.Type} value = {Statements.Create(type, arguments)};");
        foreach ((MemberModel member, string? presence) in read.Where(item => !item.Member.IsBound))
        {
            string assign = Statements.Store(member.Assign!, "value", Local(member));
            if (presence is null || member.Fallback is not null)
                code.Line(assign);
            else if (presence != Never)
                code.Under($"if ({presence})", assign);
        }

        foreach ((MemberModel member, string? presence) in read.Where(item => item.Member.IsCheckedForNull))
        {
            if (presence is not (null or Never))
                code.Under($"if (!{presence} && value.{member.Identifier} is null)", $"return {GivesUp};");
        }

        code.Line("return value;");
    }
}
