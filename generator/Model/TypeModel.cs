namespace TagGen.Generator;

/// <summary>All that the emitter needs for one type. It holds text and no symbols, so it can be cached.</summary>
/// <param name="FileName">Distinct for each type, also where names differ only in letter case.</param>
/// <param name="Namespace">Null for the global one.</param>
/// <param name="Declarations">The partial declarations of the containing types, and last that of the type.</param>
/// <param name="Type">The fully qualified name.</param>
/// <param name="Name">The name alone.</param>
/// <param name="WireName">The name that the attribute gives, if any.</param>
/// <param name="Form">How the type travels.</param>
internal sealed record TypeModel(
    string FileName, string? Namespace, EquatableArray<string> Declarations, string Type, string Name, string? WireName,
    TypeForm Form)
{
    /// <summary>Null for a tagged type, which holds its own code.</summary>
    public HostModel? Host { get; init; }

    public bool IsValueType { get; init; }

    public bool IsSealed { get; init; }

    public string Discriminator { get; init; } = "";

    /// <summary>The type's own <c>IsZero</c>, as it follows a dot.</summary>
    public string? ZeroTest { get; init; }

    /// <summary>Whether the type checks itself as a whole, after its members' rules.</summary>
    public bool HasObjectRule { get; init; }

    public ShallowCopy Copy { get; init; }

    /// <summary>The keys and texts, in turn, of the name and habits that a dialect gives the type in one format.</summary>
    public EquatableArray<string> Tags { get; init; }

    public CallbacksModel Callbacks { get; init; } = CallbacksModel.None;

    public EquatableArray<SubstituteModel> Substitutes { get; init; }

    /// <summary>Null when there is no way to build the type.</summary>
    public ConstructionModel? Construction { get; init; }

    /// <summary>Null unless the type is a record with secrets.</summary>
    public PrintModel? Printing { get; init; }

    public EquatableArray<MemberModel> Members { get; init; }

    /// <summary>Whether the project names a format that can take all members in order.</summary>
    public bool IsUsedInOrder { get; init; }

    public EquatableArray<CaseModel> Cases { get; init; }

    public EquatableArray<AccessorModel> Accessors { get; init; }

    public EquatableArray<HelperModel> Helpers { get; init; }
}

internal enum TypeForm
{
    Object,
    Transparent,
    Union,
}

/// <summary>How a deep copy starts.</summary>
internal enum ShallowCopy
{
    /// <summary>The runtime copies all fields. This always works, but is slower.</summary>
    Memberwise,
    Struct,
    Record,

    /// <summary>The members are all the state there is, so a new object gets them one by one.</summary>
    NewObject,

    /// <summary>The constructor takes all the state there is, so it gets a copy of each member.</summary>
    Constructor,
}

/// <param name="Callee">What is called with the arguments, or null for the default of a struct.</param>
/// <param name="Arguments">The indexes of the members that the parameters take; -1 passes a default.</param>
/// <param name="UnboundDefaults">For each parameter, what it gets if it takes no member.</param>
/// <param name="CanKeep">Whether setting the members of an existing object is as good as building a new one.</param>
/// <param name="RunsUserCode">Whether a constructor, an initializer or a setter might throw.</param>
internal sealed record ConstructionModel(
    string? Callee, EquatableArray<int> Arguments, EquatableArray<string> UnboundDefaults, bool CanKeep, bool RunsUserCode);

/// <summary>One case of a union, in the order of the table.</summary>
/// <param name="Row">Its row.</param>
/// <param name="Type">Its type.</param>
/// <param name="Depth">How many base types it has. A derived case must be tested for before its base.</param>
internal sealed record CaseModel(RowModel Row, string Type, int Depth);

/// <summary>An <c>[UnsafeAccessor]</c>, which reaches what C# would not let generated code set.</summary>
/// <param name="Attribute">The attribute's arguments.</param>
/// <param name="Signature">The method, from its return type on.</param>
/// <param name="Holder">For a member of a generic base type: the generic class that has to hold the method.</param>
internal sealed record AccessorModel(string Attribute, string Signature, string? Holder = null);

/// <summary>A nested type that a shape names.</summary>
internal abstract record HelperModel(string Name);

internal sealed record EnumNamesModel(
    string Name, string Type, string EnumName, string NumberInfo, bool IsFlags, EquatableArray<RowModel> Rows)
    : HelperModel(Name);

internal sealed record FactoryModel(string Name, string Interface, string Method, bool IsSet) : HelperModel(Name);

internal sealed record PatternModel(string Name, string Pattern) : HelperModel(Name);

/// <summary>A type that serves as an argument of a tagged generic type.</summary>
internal sealed record ArgumentModel(string Type, string Box, EquatableArray<HelperModel> Helpers)
{
    /// <summary>It was found at a call, so it has no say in the layout of a generic type that has a spelt argument.</summary>
    public bool IsRoot { get; init; }
}
