using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen;

/// <summary>
/// A format with its options. A codec is immutable and thread-safe; change an option with <c>with</c>. Bad input, and a
/// value that the format cannot carry, give a <see cref="TagException"/>.
/// </summary>
public abstract partial record Codec
{
    /// <summary>What stands in for a secret.</summary>
    internal const string Redacted = "***";

    internal const int DefaultMaxErrors = 100;

    private protected Codec()
    {
    }

    /// <summary>How deeply values may nest. By default, 256.</summary>
    public int MaxDepth { get; init => field = Positive(value); } = Values.DefaultMaxDepth;

    /// <summary>How long one value may be, also one item of a stream. By default, 256 MiB.</summary>
    public int MaxBytes { get; init => field = Positive(value); } = 256 * 1024 * 1024;

    /// <summary>How many errors are collected before reading stops. By default, 100.</summary>
    public int MaxErrors { get; init => field = Positive(value); } = DefaultMaxErrors;

    /// <summary>Whether decoding also runs the validation rules, and reports them with their place in the input.</summary>
    public bool Validate { get; init; }

    /// <summary>Whether a key that belongs to no member is an error.</summary>
    public bool RejectUnknown { get => Has(PassOptions.RejectUnknown); init => Options = With(PassOptions.RejectUnknown, value); }

    /// <summary>Whether names must match exactly. Otherwise the exact name wins, then one in any letter case.</summary>
    public bool CaseSensitive { get => Has(PassOptions.CaseSensitive); init => Options = With(PassOptions.CaseSensitive, value); }

    /// <summary>Whether a member may be set twice, in which case the last value wins.</summary>
    public bool AllowDuplicates
    {
        get => Has(PassOptions.AllowDuplicates);
        init => Options = With(PassOptions.AllowDuplicates, value);
    }

    /// <summary>Whether dictionaries are written in the ordinal order of their keys' text.</summary>
    public bool SortKeys { get => Has(PassOptions.SortKeys); init => Options = With(PassOptions.SortKeys, value); }

    /// <summary>Whether secret members are written as <c>***</c>.</summary>
    public bool Redact { get => Has(PassOptions.Redact); init => Options = With(PassOptions.Redact, value); }

    /// <summary>Whether a member that is null is left out, in the formats that know a member by its name.</summary>
    public bool OmitNulls { get => Has(PassOptions.OmitNulls); init => Options = With(PassOptions.OmitNulls, value); }

    /// <summary>
    /// Whether numbers and bools are read from quotes, <c>""</c> is null for a nullable that is no string, <c>[]</c> is an
    /// empty dictionary, and a null leaves a member that cannot hold one as it was.
    /// </summary>
    public bool Lenient { get => Has(PassOptions.Lenient); init => Options = With(PassOptions.Lenient, value); }

    /// <summary>
    /// Whether an absent member is an error unless it is nullable, optional or <c>omitempty</c>, or has a default or an
    /// initializer. It has no effect in the formats that leave out every zero.
    /// </summary>
    public bool RequireAll { get => Has(PassOptions.RequireAll); init => Options = With(PassOptions.RequireAll, value); }

    internal PassOptions Options { get; init; }

    internal abstract FormatProfile Profile { get; }

    /// <summary>Writes one document, or one item when the pass has a joiner. It may run twice.</summary>
    internal abstract void Write<T, TShape>(ref Output output, scoped ref Pass pass, T value, Field root)
        where TShape : IShape<T>;

    /// <summary>
    /// Reads all of the input, which is one item when the pass has a splitter. It may run twice.
    /// </summary>
    internal abstract T Read<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where TShape : IShape<T>;

    /// <summary>Creates what finds the items of one stream.</summary>
    internal abstract ItemSplitter CreateSplitter(Field item);

    /// <summary>
    /// Creates what stands around the items of one stream. With <paramref name="asList"/>, they form one document.
    /// </summary>
    internal virtual ItemJoiner CreateJoiner(Field item, bool asList) => new();

    private static int Positive(int value)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
        return value;
    }

    private bool Has(PassOptions option) => (Options & option) != 0;

    private PassOptions With(PassOptions option, bool isOn) => isOn ? Options | option : Options & ~option;

    private TextCodec AsText() =>
        this as TextCodec ?? throw new TagException(TagErrorKind.Type, $"{Profile.DisplayName} is not a text format; use bytes");
}
