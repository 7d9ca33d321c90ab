using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>Gives generated code a property to name where it cannot name the member itself.</summary>
internal static class PrivateMembers
{
    /// <summary>Reaches a base type's private member through a property of the same name.</summary>
    public static void Reach(ISymbol member, DialectScope scope)
    {
        ISymbol getter = member is IPropertySymbol property
            ? Member.Overridden(property).Select(part => part.GetMethod).First(found => found is not null)!
            : member;
        if (scope.CanUse(getter))
            return;

        string declared = $"{member.TypeOf().Code()} {Symbols.Escape(member.Name)}";
        string code = member is IFieldSymbol field
            ? $"private ref {declared} => ref {scope.Accessors.Field(field)}(this);"
            : $"private {declared} => {scope.Accessors.Call((IMethodSymbol)getter, "this")};";
        scope.Shapes.Add(CodeModel.ForProperty(member.Name, code));
    }

    /// <summary>A property without a getter is only read. Whatever asks for its value gets a stand-in's zero.</summary>
    public static MemberModel WithoutGetter(Member member, MemberModel model, DialectScope scope)
    {
        string standIn = "TagGenNo" + member.Name;
        scope.Shapes.Add(CodeModel.ForProperty(standIn, $"private {model.Type} {standIn} => default;"));
        return model with
        {
            Identifier = standIn,
            Store = null,
            Row = model.Row with { Traits = model.Row.Traits | MemberTraits.NotWritten | MemberTraits.Computed },
        };
    }
}
