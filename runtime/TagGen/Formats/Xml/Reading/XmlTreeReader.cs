using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Xml;

/// <summary>Reads values from a parsed document. The cursor is a node and a view of it, so nothing needs stepping over.</summary>
internal ref partial struct XmlTreeReader(ReadOnlySpan<byte> input, XmlTree tree, Pass pass, Field root)
    : IFormatReader<XmlTreeReader>, IDisposable
{
    private readonly ReadOnlySpan<byte> input = input;
    private readonly XmlSplitter? splitter = pass.Splitter as XmlSplitter;
    private Pass pass = pass;
    private int node = XmlTree.Root;
    private View view;
    private XmlTextRange given;
    private XmlPlaces? places;
    private XmlAncestry? ancestry;

    /// <summary>The node that was last given as an item of a list or a stream.</summary>
    private int listItem = pass.Splitter is null ? 0 : XmlTree.Root;

    /// <summary>What the open objects and dictionaries have noted, as indexes of nodes.</summary>
    private Scratch<int> notes = new([]);

    /// <summary>Where the notes start of the object that an inline member is part of.</summary>
    private int outerNotes;

    /// <summary>By parent and name: whether any such element has a member of the list's items.</summary>
    private Dictionary<(int, string), bool>? knownSiblings;

    /// <summary>Whether the object that is being bound has nodes that contend for one member.</summary>
    private bool hasRivals;

    /// <summary>Whether the document may have an <c>xml:space</c>, once that was asked.</summary>
    private bool? mentionsSpace;

    private enum View : byte
    {
        /// <summary>The element or attribute itself.</summary>
        Node,

        /// <summary>The elements that are linked to it, as a list.</summary>
        Run,

        /// <summary>A text that was worked out from it.</summary>
        Given,
        Null,
    }

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public Position Position => Here(node);

    private XmlPlaces Places => places ??= new XmlPlaces(input, tree);

    private XmlAncestry Ancestry => ancestry ??= new XmlAncestry(tree, splitter?.Namespaces);

    /// <summary>What the next value is to a field that is not dynamic.</summary>
    private readonly ValueKind Shown => this switch
    {
        { IsNull: true } => ValueKind.Null,
        { view: View.Run } => ValueKind.List,
        { IsText: true } => ValueKind.String,
        _ => ValueKind.Map,
    };

    private readonly bool IsCaseSensitive => pass.Has(PassOptions.CaseSensitive);

    private readonly bool IsNull => view == View.Null || (view == View.Node && tree[node].Has(XmlNodeTraits.IsNil));

    private readonly bool IsElement => view == View.Node && tree[node].Kind == XmlNodeKind.Element && !IsNull;

    private readonly bool IsText =>
        view == View.Given || (view == View.Node && !tree[node].Has(XmlNodeTraits.HasElements | XmlNodeTraits.IsNil));

    private readonly ReadOnlySpan<byte> Text => tree[view == View.Given ? given : tree.TextOf(node)];

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string ReadString(ref XmlTreeReader reader, string? existing, Field field)
    {
        if (field.Tag.Has(Habits.SkipsBlanks | Habits.Trimmed))
            return reader.ReadStringByHabit(existing, field);

        reader.TryReadWhole(field, out ReadOnlySpan<byte> text);

        // A type of the user's may care about its spaces, unless the text stands on lines of its own.
        return Utf8Text.ToString(text is [(byte)'\n', ..] && field.Kind == ValueKind.Text ? Trimmed(text) : text, existing)!;
    }

    public bool HasRoot(XmlSlot slot)
    {
        if (XmlRoots.Mismatch(tree[node], slot, IsCaseSensitive) is { } sentence)
            pass.Stop(TagErrorKind.Type, sentence, Position);

        return !pass.IsStopped;
    }

    public ValueKind Peek(Field field) => field.Kind == ValueKind.Dynamic && IsElement ? KindOfDynamic() : Shown;

    /// <summary>No number, time or name is blank, so a blank one means that there is none.</summary>
    public readonly bool TryReadNull(Field field) =>
        IsNull || (field.Kind.IsScalar && field.Kind != ValueKind.Bytes && !KeepsBlanks(field) && IsText && IsBlank(Text));

    public bool TryReadText(Field field, out ReadOnlySpan<byte> text)
    {
        bool isText = TryReadWhole(field, out text);
        text = KeepsBlanks(field) ? text : Trimmed(text);
        return isText;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T> =>
        TryReadWhole(field, out ReadOnlySpan<byte> text) ? pass.Parse<T, TScalar>(Trimmed(text), field, Here(node)) : default;

    public void Dispose() => notes.Dispose();

    private static bool KeepsBlanks(Field field) =>
        field.Kind is ValueKind.String or ValueKind.Char or ValueKind.List or ValueKind.Text;

    private static bool IsBlank(ReadOnlySpan<byte> text) => Trimmed(text).IsEmpty;

    private static ReadOnlySpan<byte> Trimmed(ReadOnlySpan<byte> text) =>
        text.Length > 0 && text[0] > ' ' && text[^1] > ' ' ? text : text.Trim(XmlScanner.Blanks);

    /// <summary>Reads the text with its blanks. False comes with an error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReadWhole(Field field, out ReadOnlySpan<byte> text)
    {
        ref XmlTreeNode current = ref tree[node];
        if (view != View.Node || current.Traits != XmlNodeTraits.None)
            return TryReadWholeSlowly(field, out text);

        text = tree[current.Text];
        return true;
    }

    private bool TryReadWholeSlowly(Field field, out ReadOnlySpan<byte> text)
    {
        text = IsText ? Text : default;
        if (IsText && view == View.Node && pass.Has(PassOptions.RejectUnknown))
            RejectAttributes();

        return IsText || Mismatch(field);
    }

    private void MoveTo(int index, View how = View.Node)
    {
        node = index;
        view = how;
    }

    private void Give(int index, XmlTextRange text)
    {
        MoveTo(index, View.Given);
        given = text;
    }

    private Position Here(int index) => pass.Tracker is null ? default : new(Places.StartOf(index));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Mismatch(Field field)
    {
        ValueKind found = Shown;
        pass.ReportMismatch(field, found, Position, found == ValueKind.Map ? ChildHint(field) : "");
        return false;
    }
}
