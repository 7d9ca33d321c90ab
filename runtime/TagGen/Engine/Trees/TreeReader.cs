using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>
/// Reads a <see cref="Tree"/>. This part has the containers. A frame knows the next child, so there is never anything to step
/// over.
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
        return KeyedObjects.Begin(ref this, ref frame, field) && (!tree.HasDoubtfulKeys || AreKeysSound(frame));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Field? NextMember(ref ObjectFrame frame)
    {
        int key = NextChild(ref frame.Entries);
        if (key == 0 && frame.Layout.Inlined.Length == 0)
            return null;

        // Keys nearly always come in the order of the members.
        ref Node node = ref tree[key];
        if (key == 0 || frame.Expected is not { } expected || !tree.TextOf(node).SequenceEqual(expected.Utf8Name)
            || !frame.Seen.Add(expected.Index))
        {
            return KeyedObjects.NextMember(ref this, ref frame);
        }

        current = node.Next;
        NextChild(ref frame.Entries) = Current.Next;
        frame.Expected = expected.Next;
        return expected;
    }

    // A key with nothing under it, and an empty file, are an object whose members are all absent.
    public bool OpenEntries(ref ReadFrame frame, Field field) => Current.IsBlank || Open(ref frame, ValueKind.Map, field);

    public bool NextEntry(ref ReadFrame frame)
    {
        if (NextChild(ref frame) == 0)
            return false;

        current = NextChild(ref frame);
        ValueOfKey(ref frame) = Current.Next;
        NextChild(ref frame) = tree[Current.Next].Next;
        return true;
    }

    public readonly ReadOnlySpan<byte> ReadKey() => tree.TextOf(current);

    public void BeginValue(ref ReadFrame frame, Field field) => current = ValueOfKey(ref frame);

    public readonly void Skip()
    {
    }

    public bool BeginList(ref ReadFrame frame, Field field) =>
        Current.Kind != ValueKind.Null && Open(ref frame, ValueKind.List, field);

    public bool NextElement(ref ReadFrame frame, Field field)
    {
        if (NextChild(ref frame) == 0)
            return false;

        current = NextChild(ref frame);
        NextChild(ref frame) = Current.Next;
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
        if (mustBeUnique && tree.FindKey((int)Container(ref frame), ReadKey()) != current)
            pass.ReportAt(PathStep.Under(Encoding.UTF8.GetString(ReadKey())), TagErrorKind.Duplicate, "is set twice", Position);

        return !pass.IsStopped;
    }

    public Field? BeginCase(ref ReadFrame frame, Field field) => KeyedUnions.FindCase(ref this, field);

    private static ref int NextChild(ref ReadFrame frame) => ref frame.Index;

    private static ref int ValueOfKey(ref ReadFrame frame) => ref frame.End;

    private static ref long Container(ref ReadFrame frame) => ref frame.State;

    private bool Open(ref ReadFrame frame, ValueKind kind, Field field)
    {
        if (Current.Kind != kind)
            return Mismatch(field);

        NextChild(ref frame) = tree.ChildrenOf(current).First;
        Container(ref frame) = current;
        return true;
    }

    private bool AreKeysSound(scoped ObjectFrame frame)
    {
        NameTable names = frame.Layout.Names;
        for (int key = NextChild(ref frame.Entries); key != 0 && names.CatchAll is null; key = tree.KeyAfter(key))
        {
            if (tree[key].Has(NodeTraits.Doubtful) && names.Find(tree.TextOf(key), caseSensitive: false) is null)
                pass.Stop(TagErrorKind.Syntax, tree.FaultOf(key)!, new Position(tree[key].Offset));
        }

        return !pass.IsStopped;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Mismatch(Field field, string hint = "")
    {
        bool wantsKeys = field.Kind is ValueKind.Object or ValueKind.Union or ValueKind.Map;
        if (wantsKeys && IsPlain && Spelling.LacksSpaceAfterColon(tree.TextOf(current)))
            hint = "; " + Spelling.ColonNeedsSpace;

        if (Current.Kind == ValueKind.Opaque)
            pass.Report(TagErrorKind.Syntax, tree.FaultOf(current)!, Position);
        else
            pass.ReportMismatch(field, Current.Kind, Position, hint);

        return false;
    }
}
