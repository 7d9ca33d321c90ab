namespace TagGen.Generator;

/// <summary>The fields of a type that gets direct Protobuf code, in the order of their numbers.</summary>
internal sealed record ProtobufModel(EquatableArray<ProtobufField> Fields) : HelperModel("TagGenProtobuf");

/// <summary>How direct code writes and reads one member.</summary>
/// <param name="Index">The member's place in the type's table.</param>
/// <param name="Number">Its field number.</param>
/// <param name="Form">How its value, or each of its elements, is encoded.</param>
internal sealed record ProtobufField(int Index, int Number, ProtobufForm Form)
{
    /// <summary>
    /// The type of the value within any nullable, or of an element. A map has its keys' and values' types and shapes.
    /// </summary>
    public string ValueType { get; init; } = "";

    /// <summary>The type that is encoded: <see cref="ValueType"/>, or the number of an enum.</summary>
    public string WireType { get; init; } = "";

    /// <summary>For a time or a scalar that is written as text: the type that knows its text.</summary>
    public string? Scalar { get; init; }

    public ProtobufContainer Container { get; init; }

    /// <summary>Whether null stands for an absent field.</summary>
    public bool IsNullable { get; init; }

    /// <summary>Whether a zero is written, although null does not stand for an absent field.</summary>
    public bool WritesZero { get; init; }

    /// <summary>Whether an absent field leaves the member as a new object has it, and does not make it zero.</summary>
    public bool KeepsInitial { get; init; }

    /// <summary>Whether the value is read where it stands, as the last one wins and none has to be counted or merged.</summary>
    public bool IsReadInPlace => Container == ProtobufContainer.None && Form <= ProtobufForm.Text;
}

/// <summary>Those up to <see cref="Bytes"/> have the name of the runtime's methods.</summary>
internal enum ProtobufForm
{
    Boolean,
    Varint,
    ZigZag,
    Fixed,
    String,
    Bytes,
    Text,
    Time,
    Message,

    /// <summary>A plain dictionary. Its keys and values take the generic path.</summary>
    Map,

    /// <summary>The member is handed to the generic path.</summary>
    Generic,
}

internal enum ProtobufContainer
{
    None,
    List,
    Array,
}
