using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>A variable, and the part of its name that is still to be matched.</summary>
internal struct VariableRest(int variable, int start) : IComparable<VariableRest>
{
    /// <summary>The slot of a variable that names nothing within the container. It sorts last.</summary>
    public const int NoSlot = int.MaxValue;

    public readonly int Variable = variable;
    public int Start = start;

    /// <summary>Once its container is open: the member, element or entry that it belongs to.</summary>
    public int Slot;

    /// <summary>What <see cref="Start"/> becomes within the slot.</summary>
    public int NextStart;

    public readonly int CompareTo(VariableRest other) =>
        Slot == other.Slot ? Variable.CompareTo(other.Variable) : Slot.CompareTo(other.Slot);
}

/// <summary>A pooled list of rests. Opening a container sorts its stretch by slot, so that each slot has a stretch too.</summary>
internal struct VariableRests()
{
    public int Count;

    private VariableRest[] items = [];

    public readonly Span<VariableRest> Between(int start, int end) => items.AsSpan(start, end - start);

    public void Reserve(int more)
    {
        if (items.Length - Count < more)
            PooledArrays.Grow(ref items, Count, more);
    }

    public void Add(VariableRest rest)
    {
        Reserve(1);
        items[Count++] = rest;
    }

    public void Clear()
    {
        Count = 0;
        PooledArrays.ReturnIfLarge(ref items);
    }
}

/// <summary>The variables that make up one value: a stretch of the rests.</summary>
internal struct VariableGroup(int start, int end)
{
    public const int None = -1;

    public int Start = start;
    public int End = end;

    /// <summary>The last variable that names the value itself.</summary>
    public int Own = None;

    /// <summary>The first variable that names something within the value.</summary>
    public int FirstBelow = None;

    /// <summary>Whether another variable names the value too, and does not agree.</summary>
    public bool IsRepeated;

    public GroupRole Role;

    public readonly bool HasOwn => Own != None;

    public readonly bool HasBelow => FirstBelow != None;
}

internal enum GroupRole : byte
{
    Value,
    Root,

    /// <summary>A member that is an object or a union.</summary>
    Object,

    /// <summary>A key or an element that is cut from a name or a joined text, and not all of a variable's value.</summary>
    Part,
}
