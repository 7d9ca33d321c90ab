using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen;

/// <summary>Reads values from a parsed document. The cursor is a node and a view of it, so nothing needs stepping over.</summary>
internal ref partial struct XmlTreeReader(ReadOnlySpan<byte> input, XmlTree tree, Pass pass, Field root)
    : IFormatReader<XmlTreeReader>, IDisposable
{
    private const string Blanks = " \t\r\n";

    private readonly ReadOnlySpan<byte> input = input;
    private Pass pass = pass;
    private int node = XmlTree.Root;
    private View view;
    private string given = "";
    private XmlPlaces? places;

    /// <summary>The UTF-8 of the last text.</summary>
    private Output utf8 = new([], int.MaxValue);

    /// <summary>What the open objects and dictionaries have noted, as indexes of nodes.</summary>
    private Scratch<int> notes = new([]);

    /// <summary>Where the notes start of the object that an inline member is part of.</summary>
    private int outerNotes;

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

    private readonly bool IsCaseSensitive => pass.Has(PassOptions.CaseSensitive);

    private readonly bool IsNull => view == View.Null || (view == View.Node && tree[node].Has(XmlNodeTraits.IsNil));

    private readonly bool IsElement => view == View.Node && tree[node].Kind == XmlNodeKind.Element && !IsNull;

    private readonly bool IsText =>
        view == View.Given || (view == View.Node && !tree[node].Has(XmlNodeTraits.HasElements | XmlNodeTraits.IsNil));

    private readonly string Text => view == View.Given ? given : tree.TextOf(node);

    public static string ReadString(ref XmlTreeReader reader, string? existing, Field field)
    {
        string text = reader.ReadText(field) ?? "";

        // A type of the user's may care about its spaces, unless the text stands on lines of its own.
        text = field.Kind == ValueKind.Text && text is ['\n', ..] ? text.AsSpan().Trim(Blanks).ToString() : text;
        return text == existing ? existing : text;
    }

    public bool HasRoot(XmlSlot slot)
    {
        if (XmlRoots.Mismatch(tree[node], slot, IsCaseSensitive) is { } sentence)
            pass.Stop(TagErrorKind.Type, sentence, Position);

        return !pass.IsStopped;
    }

    public ValueKind Peek(Field field) =>
        IsNull ? ValueKind.Null
        : view == View.Run ? ValueKind.List
        : field.Kind == ValueKind.Dynamic && IsElement ? KindOfDynamic()
        : IsText ? ValueKind.String
        : ValueKind.Map;

    /// <summary>No number, time or name is blank, so a blank one means that there is none.</summary>
    public readonly bool TryReadNull(Field field) => IsNull
        || (field.Kind is (< ValueKind.Char or (> ValueKind.Bytes and < ValueKind.Text) or ValueKind.Enum) && IsText && IsBlank(Text));

    public bool TryReadText(Field field, out ReadOnlySpan<byte> text)
    {
        string? found = ReadText(field);
        bool keepsBlanks = field.Kind is ValueKind.String or ValueKind.Char or ValueKind.List or ValueKind.Text;
        text = ToUtf8(keepsBlanks ? found : Trimmed(found));
        return found is not null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T> =>
        ReadText(field) is { } text ? pass.Parse<T, TScalar>(ToUtf8(Trimmed(text)), field, Here(node)) : default;

    public void Dispose()
    {
        utf8.Dispose();
        notes.Dispose();
    }

    private static bool IsBlank(ReadOnlySpan<char> text) => Trimmed(text).IsEmpty;

    private static ReadOnlySpan<char> Trimmed(ReadOnlySpan<char> text) => text is [> ' ', .., > ' '] ? text : text.Trim(Blanks);

    /// <summary>Null comes with an error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private string? ReadText(Field field)
    {
        ref XmlTreeNode current = ref tree[node];
        return view == View.Node && current.Traits == XmlNodeTraits.None ? current.Text ?? "" : ReadTextSlowly(field);
    }

    private string? ReadTextSlowly(Field field)
    {
        if (!IsText)
        {
            Mismatch(field);
            return null;
        }

        if (view == View.Node && pass.Has(PassOptions.RejectUnknown))
            RejectAttributes();

        return Text;
    }

    private ReadOnlySpan<byte> ToUtf8(scoped ReadOnlySpan<char> text)
    {
        utf8.Length = 0;
        if (AsciiText.TryNarrow(text, utf8.Reserve(text.Length)))
            utf8.Length = text.Length;
        else
            utf8.TryWrite(text);

        return utf8.Written;
    }

    private void MoveTo(int index, View how = View.Node) => (node, view) = (index, how);

    private void Give(int index, string text) => (node, view, given) = (index, View.Given, text);

    private Position Here(int index) => pass.Tracker is null ? default : new(Places.StartOf(index));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Mismatch(Field field)
    {
        ValueKind found = IsNull ? ValueKind.Null : view == View.Run ? ValueKind.List : IsText ? ValueKind.String : ValueKind.Map;
        pass.ReportMismatch(field, found, Position, found == ValueKind.Map ? WrapperHint(field) : "");
        return false;
    }

    /// <summary>For a list whose elements stand in a wrapper that its tag does not name.</summary>
    private readonly string WrapperHint(Field field) =>
        field is { Role: FieldRole.Element, Member: not null } && tree.ElementFrom(node + 1, node) is > 0 and int inner
            ? $"; if it wraps the list's elements, name the member '{tree[node].Name}>{tree[inner].Name}'"
            : "";
}
