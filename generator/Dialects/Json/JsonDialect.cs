using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>A converter of a JSON library.</summary>
/// <param name="Type">Its class.</param>
/// <param name="Arguments">What its constructor is given.</param>
internal sealed record ForeignConverter(INamedTypeSymbol Type, IReadOnlyList<TypedConstant> Arguments)
{
    public string Creation => $"new {Type.Code()}({string.Join(", ", Arguments.Select(argument => argument.Code()))})";
}

/// <summary>What System.Text.Json and Json.NET share: converters, and enums that are numbers without one.</summary>
/// <param name="library">The namespace of the library's <c>JsonConverter</c>, with its dot.</param>
internal abstract class JsonDialect(string library) : SerializerDialect(TagKeys.Json, "Gen::InJson")
{
    public const string Registration = "TagGen.DialectConverterAttribute";

    public string ConverterClass => library + "JsonConverter";

    private string ConverterAttribute => library + "JsonConverterAttribute";

    /// <summary>Whether an attribute names the converter that hands a type to TagGen, which must not run it in turn.</summary>
    public static bool IsOwnConverter(AttributeData attribute) =>
        (attribute.Positional(0) as ITypeSymbol).Is("TagGen.TaggedJsonConverter");

    /// <summary>The <c>T</c> of the <c>JsonConverter&lt;T&gt;</c> that a converter is, if it is one.</summary>
    public ITypeSymbol? ConvertedBy(INamedTypeSymbol converter) =>
        converter.Lineage().FirstOrDefault(part => part.Is(ConverterClass) && part.Arity == 1)?.TypeArguments[0];

    /// <summary>The types that an <c>[assembly: DialectConverter]</c> is for. <c>Enum</c> stands for every enum.</summary>
    public IEnumerable<ITypeSymbol> TargetsOf(AttributeData registration, Compilation compilation)
    {
        if (registration.ConstructorArguments
            is [_, { Kind: TypedConstantKind.Array, IsNull: false, Values.IsEmpty: false } listed])
        {
            return listed.Values.Select(value => value.Value).OfType<ITypeSymbol>();
        }

        return TargetsOf((INamedTypeSymbol)registration.Positional(0)!, compilation);
    }

    /// <summary>The types that a converter's class alone shows it to be for.</summary>
    public IEnumerable<ITypeSymbol> TargetsOf(INamedTypeSymbol converter, Compilation compilation)
    {
        if (converter.Lineage().FirstOrDefault(IsEnumConverter) is { } names)
            return [names.Arity == 1 ? names.TypeArguments[0] : compilation.GetSpecialType(SpecialType.System_Enum)];

        return ConvertedBy(converter) is { } converted ? [converted] : [];
    }

    public override bool HasOwnForm(ITypeSymbol type, Compilation compilation)
    {
        if (ForType(type, compilation.Assembly, compilation) is { } converter)
        {
            return !IsFollowedWithoutRunning(converter) || (Flag == TagDialect.Newtonsoft
                && type.GetMembers().OfType<IFieldSymbol>().Any(value => DataContracts.NameOf(value) is not null));
        }

        return type.TypeKind == TypeKind.Enum || type.SpecialType == SpecialType.System_Object
            || ScalarShapes.Find(type)?.Kind is ValueKind.DateTime or ValueKind.DateTimeOffset;
    }

    /// <summary>Whether a class is the library's own converter of enums to their names.</summary>
    protected abstract bool IsEnumConverter(INamedTypeSymbol converter);

    /// <summary>The name of the shape that runs a converter, or without one the library's serializer.</summary>
    protected abstract string Run(ForeignConverter? converter, ITypeSymbol type, DialectScope scope);

    /// <summary>The converter that a member's attributes give to one type within its own.</summary>
    protected virtual ForeignConverter? OnMember(ITypeSymbol type, Member member)
    {
        if (Declared(member.Attribute(ConverterAttribute)) is not { } converter)
            return null;

        // A converter of T serves a T? too, and then never sees the null.
        bool takesNullable = ConvertedBy(converter.Type) is { } converted && converted.Same(member.Type);
        return type.Same(takesNullable ? member.Type : member.Type.Unwrapped()) ? converter : null;
    }

    protected virtual AttributeData? OnType(ITypeSymbol type) => type.FindAttribute(ConverterAttribute);

    protected IEnumerable<AttributeData> Registrations(IAssemblySymbol assembly) => assembly.All(Registration)
        .Where(registration => (registration.Positional(0) as ITypeSymbol).IsOrDerivesFrom(ConverterClass));

    /// <summary>The expressions that create the assembly's converters, for the serializer that a converter is given.</summary>
    protected string RegisteredConverters(DialectScope scope) => string.Join(", ", Registrations(scope.Type.ContainingAssembly)
        .Select(Declared)
        .Where(converter => CanCreate(converter!, scope))
        .Select(converter => converter!.Creation));

    protected override bool LeavesMembersToUser(DialectScope scope) => ForType(scope.Type, scope) is not null;

    protected override Shape? FormOf(ITypeSymbol type, Member member, DialectScope scope)
    {
        // A tagged type of this dialect runs its own converter, wherever it is.
        bool runsItsOwn = type is INamedTypeSymbol named && Declarations.IsTagged(named) && Of(named).Contains(this);
        ForeignConverter? converter = OnMember(type, member) ?? (runsItsOwn ? null : ForType(type, scope));
        if (converter is null || IsFollowedWithoutRunning(converter))
            return null;
        if (CanCreate(converter, scope))
            return new Shape(ValueKind.Dynamic, type, Run(converter, type, scope));

        NotFollowed(scope, member, CannotCreate(converter));
        return null;
    }

    protected override void Style(Member member, DialectScope scope)
    {
        if (ShapeOf(member).Leaf() is { Kind: ValueKind.Enum } leaf
            && (OnMember(leaf.Type, member) ?? ForType(leaf.Type, scope)) is null
            && !DataContracts.HasOwnNames(leaf, Key))
        {
            member.Tags.Imply(Key, null, ",format:number");
        }
    }

    protected override TypeModel FinishType(TypeModel model, List<Member> members, DialectScope scope)
    {
        if (ForType(scope.Type, scope) is not { } converter || model.Substitutes.Any(other => other.Format == Format))
            return model;
        if (CanCreate(converter, scope))
            return model with { Substitutes = [.. model.Substitutes, new(Format, Run(converter, scope.Type, scope))] };

        NotFollowed(scope, scope.Type, CannotCreate(converter));
        return model;
    }

    protected static ForeignConverter? Declared(AttributeData? attribute)
    {
        if (attribute?.Positional(0) is not INamedTypeSymbol { TypeKind: not TypeKind.Error } type || IsOwnConverter(attribute))
            return null;

        return !attribute.AttributeClass.Is(Registration)
            && attribute.ConstructorArguments is [_, { Kind: TypedConstantKind.Array, IsNull: false } arguments]
            ? new ForeignConverter(type, arguments.Values)
            : new ForeignConverter(type, []);
    }

    protected static string HelperName(ForeignConverter? converter, ITypeSymbol type) =>
        $"{converter?.Type.Name ?? "Serializer"}_{Symbols.Hash(converter?.Creation + type.Code())}";

    protected bool IsFollowedWithoutRunning(ForeignConverter converter) =>
        IsEnumConverter(converter.Type) && converter.Arguments.Count == 0;

    protected ForeignConverter? ForType(ITypeSymbol type, DialectScope scope) =>
        ForType(type, scope.Type.ContainingAssembly, scope.Compilation);

    private ForeignConverter? ForType(ITypeSymbol type, IAssemblySymbol assembly, Compilation compilation)
    {
        ForeignConverter? registered = Declared(Registrations(assembly).FirstOrDefault(registration =>
            TargetsOf(registration, compilation).Any(target =>
                target.Same(type) || (target.SpecialType == SpecialType.System_Enum && type.TypeKind == TypeKind.Enum))));
        ForeignConverter? declared = Declared(OnType(type));

        // The two libraries disagree on whether the serializer's converters win over a type's.
        return Flag == TagDialect.SystemTextJson ? registered ?? declared : declared ?? registered;
    }

    private static string CannotCreate(ForeignConverter converter) =>
        $"runs the converter '{converter.Type.Display()}', but TagGen does not, since generated code cannot create it here";

    private static bool CanCreate(ForeignConverter converter, DialectScope scope) =>
        converter.Type is { IsAbstract: false } && converter.Type.CanBeNamed() && scope.CanUse(converter.Type)
        && converter.Type.InstanceConstructors.Any(constructor =>
            constructor.Parameters.Length == converter.Arguments.Count && scope.CanUse(constructor));
}
