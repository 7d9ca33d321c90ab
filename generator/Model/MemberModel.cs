namespace TagGen.Generator;

/// <summary>One row of a type's member table.</summary>
/// <param name="Name">The name in C#.</param>
/// <param name="PolicyName">The name under the naming policy.</param>
/// <param name="Info">The expression that describes its type.</param>
/// <param name="Traits">The flags, as the runtime spells them.</param>
/// <param name="Tags">Its keys and texts, in turn.</param>
/// <param name="Number">An enum member's value, or a case's number.</param>
internal sealed record RowModel(
    string Name, string PolicyName, string Info, MemberTraits Traits, EquatableArray<string> Tags, long? Number = null);

/// <param name="Row">What the runtime is told.</param>
/// <param name="Identifier">The name, escaped for C#.</param>
/// <param name="Type">The member's type.</param>
/// <param name="Shape">The shape of that type.</param>
internal sealed record MemberModel(RowModel Row, string Identifier, string Type, string Shape)
{
    /// <summary>How a reader sets it, or null if it cannot.</summary>
    public StoreModel? Assign { get; init; }

    /// <summary>Likewise for copies, which may also go past a missing or private setter.</summary>
    public StoreModel? Store { get; init; }

    /// <summary>The parts of its type.</summary>
    public ValueModel? Value { get; init; }

    /// <summary>Likewise in JSON, where a dialect has made its shape depend on the format.</summary>
    public ValueModel? JsonValue { get; init; }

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

    /// <summary>The tests that it must pass to be written, such as a <c>ShouldSerialize</c> method.</summary>
    public EquatableArray<ConditionModel> Conditions { get; init; }

    /// <summary>Whether a null in the input leaves it as it was.</summary>
    public bool IgnoresNull { get; init; }

    public CheckModel? Checks { get; init; }

    public bool Has(MemberTraits any) => (Row.Traits & any) != 0;
}

/// <summary>One way to put a value into a member.</summary>
/// <param name="Route">What is called or assigned.</param>
/// <param name="Name">The member's identifier, or the accessor.</param>
/// <param name="TakesReference">Whether the accessor takes the object by reference, as it must a struct.</param>
/// <param name="FieldType">The type of the field behind the member, where the value has to be cast to it.</param>
internal sealed record StoreModel(StoreRoute Route, string Name, bool TakesReference = false, string? FieldType = null);

internal enum StoreRoute
{
    /// <summary>A plain assignment.</summary>
    Member,

    /// <summary>The collection that the member holds gets the new content.</summary>
    Fill,

    /// <summary>An accessor calls a setter that C# would not let generated code call.</summary>
    SetterAccessor,

    /// <summary>An accessor gives the field behind the member.</summary>
    FieldAccessor,
}
