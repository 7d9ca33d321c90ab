using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Toml;

/// <summary>
/// Writes TOML. This part has the containers. Every entry starts as <c>key = </c>, which is taken back if the value turns
/// out to be null or to need a header.
/// </summary>
internal ref partial struct TomlWriter(Output output, Pass pass, string? indent) : IFormatWriter<TomlWriter>
{
    public const string OnlyTables = "a TOML document is a table, so a list or a single value has to be a member of one";

    public Output Output = output;

    private Pass pass = pass;
    private TomlSections sections = new(indent);
    private Place place;
    private int inlineDepth;
    private bool hasRoot;

    /// <summary>Whether the dynamic list that comes next holds nothing but dictionaries.</summary>
    private bool holdsOnlyTables;

    /// <summary>Where the latest entry starts, with the comma or the indentation before its key.</summary>
    private int entryStart;

    /// <summary>Where the latest entry starts that is not within an inline value.</summary>
    private int lineStart;

    /// <summary>Where the next value goes.</summary>
    private enum Place : byte
    {
        Root,
        Key,
        AfterKey,
        AfterFlowMember,
        Element,

        /// <summary>Nowhere: the entry was left out or became a section, so it has no line to end.</summary>
        Done,
    }

    public static bool TakesObjects => true;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    private static ReadOnlySpan<byte> Assignment => " = "u8;

    private readonly bool CanHaveHeader => inlineDepth == 0 && place is Place.AfterKey or Place.Element;

    /// <summary>Only looks ahead, since a dynamic list has no type to tell whether it can be an array of tables.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryWriteObject<T, TShape>(ref TomlWriter writer, T value, Field field)
        where TShape : IShape<T>
    {
        writer.holdsOnlyTables = !typeof(T).IsValueType && field.Kind >= ValueKind.List && IsListOfDictionaries(value);
        return false;
    }

    public static void EndMember(ref TomlWriter writer, Field member) => writer.EndEntry();

    public static void EndValue(ref TomlWriter writer, Field map) => writer.EndEntry();

    public WriteFrame BeginObject(Field field) => OpenTable();

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool BeginMember(Field member)
    {
        BeginEntry();
        Output.Write(member.EncodedName);
        place = member.Tag.Has(TagFlags.Flow) ? Place.AfterFlowMember : Place.AfterKey;
        return true;
    }

    public void EndObject(WriteFrame frame, Field field) => CloseTable();

    public WriteFrame BeginList(int count, Field field)
    {
        bool hasTables = holdsOnlyTables || field.Element.Kind is ValueKind.Object or ValueKind.Union or ValueKind.Map;
        if (count > 0 && hasTables && CanHaveHeader)
            sections.OpenArray(ref Output, lineStart, Assignment.Length);
        else
            OpenInline((byte)'[');

        return default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void BeginElement(int index, Field element)
    {
        if (index > 0 && inlineDepth > 0)
            Output.Write(", "u8);

        place = Place.Element;
    }

    public void EndList(WriteFrame frame, Field field) => Close("]"u8);

    public WriteFrame BeginMap(int count, Field field) => OpenTable();

    public void BeginKey(int index, Field map)
    {
        BeginEntry();
        place = Place.Key;
    }

    public void BeginValue(Field map)
    {
        Output.Write(Assignment);
        place = Place.AfterKey;
    }

    public void EndMap(WriteFrame frame, Field field) => CloseTable();

    public void Finish()
    {
        if (!hasRoot && !pass.IsFaulty)
            pass.Stop(TagErrorKind.Type, OnlyTables);

        sections.Release();
    }

    private static bool IsListOfDictionaries(object? value) =>
        value is List<object?> items && items.TrueForAll(static item => item is Dictionary<string, object?>);

    private WriteFrame OpenTable()
    {
        if (place == Place.Root)
        {
            sections.OpenRoot(Output.Length);
            hasRoot = true;
            place = Place.Done;
        }
        else if (!CanHaveHeader)
        {
            OpenInline((byte)'{');
        }
        else if (place == Place.Element)
        {
            sections.OpenElement(ref Output);
        }
        else
        {
            sections.OpenTable(ref Output, lineStart, Assignment.Length);
        }

        return default;
    }

    private void OpenInline(byte bracket)
    {
        if (place == Place.Key)
            pass.Report(TagErrorKind.Type, "has parts, so it cannot be a key");

        inlineDepth++;
        Output.Write(bracket);
    }

    private void CloseTable() => Close(Output.Written is [.., (byte)'{'] ? "}"u8 : " }"u8);

    private void Close(ReadOnlySpan<byte> bracket)
    {
        place = inlineDepth > 0 ? Place.AfterKey : Place.Done;
        if (inlineDepth == 0)
        {
            sections.Close(ref Output);
            return;
        }

        inlineDepth--;
        Output.Write(bracket);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BeginEntry()
    {
        entryStart = Output.Length;
        if (inlineDepth > 0)
        {
            Output.Write(Output.Written[^1] == '{' ? " "u8 : ", "u8);
            return;
        }

        lineStart = entryStart;
        sections.IndentKey(ref Output);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void EndEntry()
    {
        if (inlineDepth == 0 && place != Place.Done)
            sections.EndLine(ref Output, lineStart);
    }
}
