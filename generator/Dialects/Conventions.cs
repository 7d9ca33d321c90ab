using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>The methods and members that several serializers find by their names or attributes.</summary>
internal static class Conventions
{
    /// <summary>False means that no member has a <see cref="ShouldSerialize"/> or a <see cref="Specified"/>.</summary>
    public static bool MayHaveConditions(INamedTypeSymbol type) => type.Lineage().SelectMany(part => part.MemberNames).Any(name =>
        name.StartsWith("ShouldSerialize", StringComparison.Ordinal) || name.EndsWith("Specified", StringComparison.Ordinal));

    public static ISymbol? ShouldSerialize(Member member, INamedTypeSymbol type) =>
        Find(type, "ShouldSerialize" + member.Name)
            .FirstOrDefault(
                found => found is IMethodSymbol { Parameters.IsEmpty: true, Arity: 0 } test && IsBool(test.ReturnType));

    public static ISymbol? Specified(Member member, INamedTypeSymbol type) =>
        Find(type, member.Name + "Specified").FirstOrDefault(found => found.IsReadable() && IsBool(found.TypeOf()));

    /// <summary>
    /// Adds the member's <c>ShouldSerializeX()</c> and <c>XSpecified</c>, for the formats of <paramref name="reach"/>.
    /// </summary>
    public static MemberModel AddConditions(Member member, MemberModel model, DialectScope scope, ConditionModel reach)
    {
        if (ShouldSerialize(member, scope.Type) is IMethodSymbol test)
            model = model with { Conditions = [.. model.Conditions, reach with { Test = scope.Accessors.Call(test) }] };
        if (Specified(member, scope.Type) is not { } flag)
            return model;

        bool canBeSet = flag is IFieldSymbol { IsReadOnly: false }
            || (flag is IPropertySymbol { SetMethod: { IsInitOnly: false } setter } && scope.CanUse(setter));
        PrivateMembers.Reach(flag, scope);
        string name = Symbols.Escape(flag.Name);
        ConditionModel isSpecified = reach with { Test = $"value.{name}", PresenceFlag = canBeSet ? name : null };
        return model with { Conditions = [.. model.Conditions, isSpecified] };
    }

    /// <summary>Adds the methods marked <c>[OnSerializing]</c> and its kin.</summary>
    public static TypeModel AddCallbacks(TypeModel model, DialectScope scope)
    {
        IEnumerable<string> Calls(string name) => MarkedCalls(scope, $"{ForeignSymbols.Serialization}On{name}Attribute");
        return AddCallbacks(model, Calls("Serializing"), Calls("Serialized"), Calls("Deserializing"), Calls("Deserialized"));
    }

    public static TypeModel AddCallbacks(
        TypeModel model, IEnumerable<string> beforeWrite, IEnumerable<string> afterWrite, IEnumerable<string> beforeRead,
        IEnumerable<string> afterRead)
    {
        CallbacksModel callbacks = model.Callbacks with
        {
            BeforeWrite = [.. model.Callbacks.BeforeWrite.Union(beforeWrite)],
            AfterWrite = [.. model.Callbacks.AfterWrite.Union(afterWrite)],
            BeforeRead = [.. model.Callbacks.BeforeRead.Union(beforeRead)],
            AfterRead = [.. model.Callbacks.AfterRead.Union(afterRead)],
        };
        bool runsWhenRead = callbacks.BeforeRead.Count + callbacks.AfterRead.Count > 0;
        return model with
        {
            Callbacks = callbacks,
            Construction = runsWhenRead && model.Construction is { } old ? old with { RunsUserCode = true } : model.Construction,
        };
    }

    /// <summary>The calls of the methods that have an attribute, those of base types first.</summary>
    public static IEnumerable<string> MarkedCalls(DialectScope scope, string attribute) => scope.Type.IsAbstract
        ? []
        : scope.Type.Lineage().Reverse().SelectMany(part => part.GetMembers()).OfType<IMethodSymbol>()
            .Where(method => method is { IsStatic: false, Arity: 0 } && method.Has(attribute))
            .Select(method => scope.Accessors.Call(method) + ";");

    /// <summary>The call of an interface's method, if the type implements it. A struct is not copied for it.</summary>
    public static IEnumerable<string> InterfaceCall(DialectScope scope, string implemented, string method)
    {
        if (scope.Type.IsAbstract || !scope.Type.Implements(implemented))
            return [];

        string name = "TagGen" + method;
        string signature = $"private static void {name}<TTagValue>(ref TTagValue value) where TTagValue : global::{implemented}";
        scope.Shapes.Add(new CodeModel(name, $"{signature} => value.{method}();"));
        return [$"{name}(ref value);"];
    }

    /// <summary>The expression for a member's <c>[DefaultValue]</c>, or null if it has none that fits.</summary>
    public static string? DefaultValueOf(Member member) =>
        member.Attribute(ForeignSymbols.DefaultValue)?.ConstructorArguments switch
        {
            [{ IsNull: true }] => $"default({member.Type.Code()})",
            [{ Value: ITypeSymbol }, { Value: string text }] => Literals.Parse(text, member.Shape),
            [{ Kind: not TypedConstantKind.Array, Value: string text }] => Literals.Parse(text, member.Shape),
            [{ Kind: TypedConstantKind.Primitive or TypedConstantKind.Enum } only] when Fits(only, member.Shape.Present) =>
                $"({member.Type.Code()}){only.Code()}",
            _ => null,
        };

    private static bool Fits(TypedConstant constant, Shape shape) =>
        constant.Value is bool
            ? shape.Kind == ValueKind.Boolean
            : shape.IsNumber || shape.Kind is ValueKind.Enum or ValueKind.Char;

    private static bool IsBool(ITypeSymbol type) => type.SpecialType == SpecialType.System_Boolean;

    private static IEnumerable<ISymbol> Find(INamedTypeSymbol type, string name) =>
        type.Lineage().SelectMany(part => part.GetMembers(name)).Where(found => !found.IsStatic);
}
