namespace TagGen.Generator;

/// <summary>A test that a member must pass to be written.</summary>
/// <param name="Test">An expression about <c>value</c>.</param>
/// <param name="Keys">The formats in which it applies.</param>
/// <param name="AreExempt">Whether it applies in all other formats instead.</param>
internal sealed record ConditionModel(string Test, EquatableArray<string> Keys, bool AreExempt = false)
{
    /// <summary>The member of <c>value</c> that readers of those formats set to true when the member is present.</summary>
    public string? PresenceFlag { get; init; }

    /// <summary>What those formats write in place of the member.</summary>
    public StandInModel? StandIn { get; init; }

    public bool AppliesTo(string key) => Keys.Contains(key) != AreExempt;
}

/// <param name="Arguments">Its type and its shape.</param>
/// <param name="Value">An expression about <c>value</c>.</param>
internal sealed record StandInModel(string Arguments, string Value);

/// <summary>The statements about <c>value</c> that run around writing and building it, in every format.</summary>
internal sealed record CallbacksModel
{
    public static readonly CallbacksModel None = new();

    public EquatableArray<string> BeforeWrite { get; init; }

    public EquatableArray<string> AfterWrite { get; init; }

    /// <summary>After the constructor, and before the members are set.</summary>
    public EquatableArray<string> BeforeRead { get; init; }

    public EquatableArray<string> AfterRead { get; init; }

    /// <summary>After the rules of the members. These may also name <c>validation</c>.</summary>
    public EquatableArray<string> Validate { get; init; }
}

/// <summary>A shape that writes and reads the whole type in one format, in place of its own code.</summary>
/// <param name="Format">The type that names the format, such as <c>Gen::InJson</c>.</param>
/// <param name="Shape">The shape.</param>
internal sealed record SubstituteModel(string Format, string Shape);

/// <summary>A member or nested type that a dialect needs, as finished code.</summary>
internal sealed record CodeModel(string Name, string Code) : HelperModel(Name)
{
    /// <summary>
    /// Goes on each generated instance property. MessagePack's resolvers of private members would write it, or refuse the type.
    /// </summary>
    public const string NoData = "[global::System.Runtime.Serialization.IgnoreDataMember]";

    public static CodeModel ForProperty(string name, string code) => new(name, $"{NoData}\n{code}");
}

/// <summary>A union that is printed as a struct within a type, and has that type's values.</summary>
internal sealed record NestedUnionModel(string Name, TypeModel Union) : HelperModel(Name);
