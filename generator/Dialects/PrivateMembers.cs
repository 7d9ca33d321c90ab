using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>Lets generated code use a base type's private member, through a property of the same name.</summary>
internal static class PrivateMembers
{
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
        scope.Shapes.Add(new CodeModel(member.Name, code));
    }
}
