using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>A reader's own notes on one open container. They start as zeros.</summary>
internal struct ReadFrame
{
    public int Index;
    public int End;
    public long State;
    public object? Source;
}

/// <summary>What is known about one open object. As a ref struct, it takes references without a write barrier.</summary>
internal ref struct ObjectFrame
{
    public Layout Layout;

    /// <summary>The member whose key is likely to come next.</summary>
    public Field? Expected;

    public ReadFrame Entries;

    /// <summary>Where the object starts, for reading it again on behalf of its inline members.</summary>
    public Bookmark Start;

    /// <summary>How many of the inline members have had their turn, plus one; 0 while keys are still being read.</summary>
    public int InlineTurn;

    public bool HasDiscriminator;

    public MemberSet Seen;
}

/// <summary>A place to which a reader can return.</summary>
internal readonly record struct Bookmark(int Index, object? Node = null);
