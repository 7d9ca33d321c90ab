namespace TagGen.Generator;

/// <summary>One row of a type's member table.</summary>
/// <param name="Name">The name in C#.</param>
/// <param name="PolicyName">The name under the naming policy.</param>
/// <param name="Info">The expression that describes its type.</param>
/// <param name="Traits">The flags, as the runtime spells them.</param>
/// <param name="Tags">Its keys and texts, in turn.</param>
/// <param name="Number">An enum member's value, or a case's number.</param>
internal sealed record RowModel(
    string Name, string PolicyName, string Info, Traits Traits, EquatableArray<string> Tags, long? Number = null);

/// <param name="Row">What the runtime is told.</param>
/// <param name="Identifier">The name, escaped for C#.</param>
/// <param name="Type">The member's type.</param>
/// <param name="Shape">The shape of that type.</param>
internal sealed record MemberModel(RowModel Row, string Identifier, string Type, string Shape)
{
    /// <summary>The statement by which a reader sets it, with <c>{0}</c> for the object and <c>{1}</c> for the value.</summary>
    public string? Assign { get; init; }

    /// <summary>Likewise for copies, which may also go past a missing or private setter.</summary>
    public string? Store { get; init; }

    public bool IsBound { get; init; }

    /// <summary>Whether its initial value may depend on the constructor's arguments.</summary>
    public bool IsDerived { get; init; }

    /// <summary>What it gets when it is absent, unless it keeps its initializer.</summary>
    public string? Fallback { get; init; }

    /// <summary>Whether only the built object can tell if an absent member was left null.</summary>
    public bool IsCheckedForNull { get; init; }

    /// <summary>Whether its getter must not be called for a format that skips it.</summary>
    public bool IsGuarded { get; init; }

    /// <summary>Whether a copy needs more than the same bits.</summary>
    public bool IsDeep { get; init; }

    public CheckModel? Checks { get; init; }

    public bool Has(Traits any) => (Row.Traits & any) != 0;
}

/// <summary>
/// The runtime's <c>MemberTraits</c>, which explains them. Generated code names them, so only the names matter.
/// </summary>
[Flags]
internal enum Traits
{
    None = 0,
    Required = 1 << 0,
    NeedsValue = 1 << 1,
    Secret = 1 << 2,
    NotRead = 1 << 3,
    NotWritten = 1 << 4,
    NoSetter = 1 << 5,
    StartsEmpty = 1 << 6,
    StartsSet = 1 << 7,
    StartsNew = 1 << 8,
    Computed = 1 << 9,
}
