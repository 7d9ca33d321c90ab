namespace TagGen.Engine;

[Flags]
internal enum WriteGate : byte
{
    None = 0,

    /// <summary>Set on every field, so that a careful pass can ask to see them all.</summary>
    Always = 1 << 0,
    Skipped = 1 << 1,
    Omits = 1 << 2,
    Secret = 1 << 3,
}
