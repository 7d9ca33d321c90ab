using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>A named text from outside a file: an environment variable, an argument or a configuration's key.</summary>
/// <param name="Name">The whole name, with its prefix.</param>
/// <param name="Value">The text, free of quotes and escapes.</param>
/// <param name="Position">Where errors about the value are placed.</param>
internal sealed record Variable(string Name, string Value, Position Position)
{
    /// <inheritdoc cref="VariableTraits.Quoted"/>
    public bool IsQuoted { get; init; }

    /// <inheritdoc cref="VariableTraits.NoValue"/>
    public bool IsNull { get; init; }
}

/// <summary>One variable of a <see cref="VariableSet"/>.</summary>
internal struct VariableEntry
{
    public TextRange Name;
    public TextRange Value;

    /// <summary>In a file, the offset of the value. Otherwise, the index of the variable that it came from.</summary>
    public int Origin;

    public VariableTraits Traits;

    /// <summary>What a <see cref="VariableTraits.FromJson"/> value was there.</summary>
    public ValueKind JsonKind;

    public readonly bool Has(VariableTraits any) => (Traits & any) != 0;
}

[Flags]
internal enum VariableTraits : byte
{
    None = 0,

    /// <summary>The value was in quotes, so an empty one is no null.</summary>
    Quoted = 1 << 0,

    /// <summary>A configuration has the key without a value. Only a nullable scalar takes that.</summary>
    NoValue = 1 << 1,

    /// <summary>The value is in a file, in just the quotes that our writer would give it.</summary>
    QuotedAsWritten = 1 << 2,

    /// <summary>It is an element or a property of the JSON in another variable.</summary>
    FromJson = 1 << 3,

    /// <summary>The value is unknown, which is an error only if a member takes it.</summary>
    Faulty = 1 << 4,

    /// <summary>It has been found to name something.</summary>
    Used = 1 << 5,
}

/// <summary>Why a variable's value is unknown. <paramref name="InSecret"/> says so without a word of the value.</summary>
internal sealed record VariableFault(TagErrorKind Kind, string Predicate, string InSecret)
{
    public VariableFault(TagErrorKind kind, string predicate)
        : this(kind, predicate, predicate)
    {
    }

    public static VariableFault NoText { get; } = new(TagErrorKind.Type, "holds half of a surrogate pair, which is not text");
}
