using System.Diagnostics.CodeAnalysis;
using System.Text;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>
/// Reads a <see cref="Tree"/>. This part has the containers. A frame holds the next child in its index and a key's value in
/// its end, so there is never anything to step over.
/// </summary>
internal ref partial struct TreeReader(Tree tree, int current, Pass pass) : IKeyedReader<TreeReader>
{
    private readonly Tree tree = tree;
    private int current = current;
    private Pass pass = pass;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public readonly Position Position => new(Current.Offset);

    public Bookmark Bookmark
    {
        readonly get => new(current);
        set => current = value.Index;
    }

    private readonly ref Node Current => ref tree[current];

    /// <summary>Reads the value at <paramref name="node"/>, or reports why the tree could not be built.</summary>
    public static T Read<T, TShape>(Tree tree, int node, scoped ref Pass pass, T? existing, Field root)
        where TShape : IShape<T>
    {
        if (tree.HasFailed)
        {
            tree.ReportFailure(ref pass);
            return default!;
        }

        var reader = new TreeReader(tree, node, pass);
        T value = TShape.Read(ref reader, existing, root);
        pass = reader.pass;
        return value;
    }

    public bool BeginObject(ref ObjectFrame frame, Field field)
    {
        frame.Expected = frame.Layout.First;
        return KeyedObjects.Begin(ref this, ref frame, field);
    }

    public Field? NextMember(ref ObjectFrame frame)
    {
        // Keys nearly always come in the order of the members.
        int key = frame.Entries.Index;
        if (key == 0 || frame.Expected is not { } expected || !tree.TextOf(key).SequenceEqual(expected.Utf8Name)
            || !frame.Seen.Add(expected.Index))
        {
            return KeyedObjects.NextMember(ref this, ref frame);
        }

        (current, frame.Entries.Index, frame.Expected) = (tree[key].Next, tree.KeyAfter(key), expected.Next);
        return expected;
    }

    // A key with nothing under it, and an empty file, are an object whose members are all absent.
    public bool OpenEntries(ref ReadFrame frame, Field field) => Current.IsBlank || Open(ref frame, ValueKind.Map, field);

    public bool NextEntry(ref ReadFrame frame)
    {
        if (frame.Index == 0)
            return false;

        (current, frame.End, frame.Index) = (frame.Index, tree[frame.Index].Next, tree.KeyAfter(frame.Index));
        return true;
    }

    public readonly ReadOnlySpan<byte> ReadKey() => tree.TextOf(current);

    public void BeginValue(ref ReadFrame frame, Field field) => current = frame.End;

    public readonly void Skip()
    {
    }

    public bool BeginList(ref ReadFrame frame, Field field) =>
        Current.Kind != ValueKind.Null && Open(ref frame, ValueKind.List, field);

    public bool NextElement(ref ReadFrame frame, Field field)
    {
        if (frame.Index == 0)
            return false;

        (current, frame.Index) = (frame.Index, tree[frame.Index].Next);
        return true;
    }

    public bool BeginMap(ref ReadFrame frame, Field field) =>
        Current.Kind != ValueKind.Null && Open(ref frame, ValueKind.Map, field);

    public bool NextKey(ref ReadFrame frame, Field field)
    {
        if (!KeyedObjects.NextKey(ref this, ref frame, field))
            return false;

        // A dynamic value stands for the document itself, whose keys are unique. In a member's dictionary the last one wins.
        bool mustBeUnique = field.Role == FieldRole.Root && !pass.Has(PassOptions.AllowDuplicates);
        if (mustBeUnique && tree.FindKey((int)frame.State, current) != current)
            pass.ReportAt(PathStep.Under(Encoding.UTF8.GetString(ReadKey())), TagErrorKind.Duplicate, "is set twice", Position);

        return !pass.IsStopped;
    }

    public Field? BeginCase(ref ReadFrame frame, Field field) => KeyedUnions.FindCase(ref this, field);

    private bool Open(ref ReadFrame frame, ValueKind kind, Field field)
    {
        if (Current.Kind != kind)
            return Mismatch(field);

        (frame.Index, frame.State) = (Current.First, current);
        return true;
    }

    private bool Mismatch(Field field, string hint = "")
    {
        pass.ReportMismatch(field, Current.Kind, Position, hint);
        return false;
    }
}
