namespace TagGen.Engine;

/// <summary>What a value is. The generator compiles this file too.</summary>
internal enum ValueKind : byte
{
    Boolean,
    SByte,
    Byte,
    Int16,
    UInt16,
    Int32,
    UInt32,
    Int64,
    UInt64,
    Int128,
    UInt128,
    BigInteger,
    Half,
    Single,
    Double,
    Decimal,
    Char,
    String,
    Bytes,
    Guid,
    DateTime,
    DateTimeOffset,
    DateOnly,
    TimeOnly,
    TimeSpan,

    /// <summary>A type that travels as its text, such as <see cref="Uri"/>.</summary>
    Text,
    Enum,

    /// <summary>To the generator, any tagged type.</summary>
    Object,
    Union,
    List,
    Map,

    /// <summary>A value whose shape only the data tells.</summary>
    Dynamic,

    /// <summary>A skipped member of a type that no format can carry.</summary>
    Opaque,

    /// <summary>No type has this kind; a reader gives it when it finds a null.</summary>
    Null,

    // These four stand around another value. A field looks through them, so formats never meet them.
    Nullable,
    Optional,
    Transparent,
    Converted,

    // Only the generator has these. At run time a tuple is a list or an object, and a type parameter is what it stands for.
    Tuple,
    Argument,
}

internal static class ValueKinds
{
    extension(ValueKind kind)
    {
        public bool IsInteger => kind is >= ValueKind.SByte and <= ValueKind.BigInteger;

        public bool IsFloat => kind is >= ValueKind.Half and <= ValueKind.Double;

        public bool IsNumber => kind is >= ValueKind.SByte and <= ValueKind.Decimal;

        /// <summary>Whether a value of this kind fits one cell, attribute or variable.</summary>
        public bool IsScalar => kind <= ValueKind.Enum;

        /// <summary>Whether a cell or variable without any text can stand for a value of this kind.</summary>
        public bool HasEmptyText =>
            kind is ValueKind.String or ValueKind.Bytes or ValueKind.Text or ValueKind.List or ValueKind.Map or ValueKind.Dynamic;
    }
}
