namespace TagGen.Engine;

/// <summary>The options of a codec that the shared reading and writing logic needs.</summary>
[Flags]
internal enum PassOptions
{
    None = 0,
    RejectUnknown = 1 << 0,
    CaseSensitive = 1 << 1,
    AllowDuplicates = 1 << 2,
    SortKeys = 1 << 3,
    Redact = 1 << 4,

    /// <summary>A key repeated in a dictionary is an error too.</summary>
    RejectDuplicateKeys = 1 << 5,

    /// <summary>Members are written in spite of <c>omitempty</c> and <c>omitzero</c>.</summary>
    KeepEmpty = 1 << 6,

    /// <summary>When objects merge, dictionaries are replaced as lists are.</summary>
    ReplaceMaps = 1 << 7,

    /// <summary>A careful pass leaves out the members that would not be read back.</summary>
    OmitUnread = 1 << 8,

    OmitNulls = 1 << 9,
    RequireAll = 1 << 10,

    /// <summary>Only a careful pass follows it.</summary>
    Lenient = 1 << 11,

    /// <summary>The caller could have set <see cref="Lenient"/>, so the errors that it would avoid say so.</summary>
    OffersLenient = 1 << 12,

    /// <summary>Direct code is passed over, so that tests can hold it to the generic path.</summary>
    NoDirectCode = 1 << 20,

    /// <summary>The options that direct code does not follow when it writes.</summary>
    WritesGenerically = SortKeys | Redact | KeepEmpty | OmitUnread | NoDirectCode,
}

/// <summary>What a reader may do with the value that a member already holds.</summary>
internal enum Reuse : byte
{
    None,

    /// <summary>Read into it, and keep what the input does not mention.</summary>
    Merge,

    /// <summary>Use its storage, but give the same result as building anew.</summary>
    Recycle,
}
