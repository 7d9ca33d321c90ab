using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Env;

/// <summary>Writes a line for each scalar, and for each list or dictionary of scalars, under the name that leads to it.</summary>
internal ref struct EnvWriter : IFormatWriter<EnvWriter>
{
    private const int Outside = -1;
    private const string LoneEmpty = "holds one empty item alone, so it would read back as an empty list";

    public Output Output;

    private Pass pass;
    private Scratch<char> name = new([]);

    /// <summary>How much of the name belongs to the open container, with the separator after it.</summary>
    private int scope = Outside;

    /// <summary>Where the text of the open joined list or dictionary starts.</summary>
    private int joinedStart = Outside;

    private Separators separators = Separators.Usual;
    private bool needsWideSeparator;
    private bool isInRootMap;
    private Field? keyOf;

    public EnvWriter(Output output, Pass pass, scoped ReadOnlySpan<char> prefix)
    {
        Output = output;
        this.pass = pass;
        name.AddRange(prefix);
    }

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    private readonly bool IsJoining => joinedStart != Outside;

    public void Dispose() => name.Dispose();

    public void WriteNull(Field field)
    {
        if (scope == Outside)
            pass.Stop(TagErrorKind.Type, EnvProfile.OnlyObjects);
        else if (!IsJoining && EnvProfile.WritesNull(field))
            WriteEmpty("\n"u8);
    }

    public void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        int start = BeginText();
        Output.WriteText<T, TScalar>(value);
        EndText(start);
    }

    public void WriteString(scoped ReadOnlySpan<char> value, Field field)
    {
        if (keyOf is { } map && !IsJoining)
        {
            if (EnvKeys.Refusal(value, map, isInRootMap && map.Role == FieldRole.Root) is { } refusal)
                pass.Report(TagErrorKind.Type, refusal);

            name.AddRange(value);
            return;
        }

        if (field.Tag.Has(TagFlags.Expand) && value.Contains('$'))
            pass.Report(TagErrorKind.Type, "has the option 'expand', so its '$' would read back as a reference");

        int start = BeginText();
        if (!Output.TryWrite(value))
            pass.ReportLoneSurrogate();

        EndText(start);
    }

    public WriteFrame BeginObject(Field field) => Open(field, needsWideSeparator);

    public bool BeginMember(Field member)
    {
        if (EnvProfile.IsShared(member))
            pass.Report(TagErrorKind.Duplicate, EnvProfile.SharedName);
        if (member.Tag.Has(TagFlags.File))
            pass.Report(TagErrorKind.Type, "has the option 'file', so its value would read back as the name of a file");

        name.Count = scope;
        name.AddRange(member.Name);
        if (member.Index < 0)
            Ascii.ToUpperInPlace(name.Items[scope..], out _);

        needsWideSeparator = EnvProfile.IsOverlapped(member);
        return true;
    }

    public void EndObject(WriteFrame frame, Field field) =>
        Close(frame, marksEmpty: field.Role != FieldRole.Member || !field.IsBuiltWhenAbsent);

    public WriteFrame BeginList(int count, Field field)
    {
        if (scope == Outside)
            pass.Stop(TagErrorKind.Type, EnvProfile.OnlyObjects);

        return JoinedText.CanJoin(field) ? BeginJoined(count, field) : Open(field, needsWideSeparator);
    }

    public void BeginElement(int index, Field element)
    {
        if (IsJoining)
        {
            Output.Write(index > 0 ? separators.BetweenItems : default(ReadOnlySpan<byte>));
            return;
        }

        name.Count = scope;
        needsWideSeparator = false;
        index.TryFormat(name.Reserve(IntegerText.Room), out int length, default, CultureInfo.InvariantCulture);
        name.Count += length;
    }

    public void EndList(WriteFrame frame, Field field)
    {
        if (!IsJoining)
        {
            Close(frame, marksEmpty: true);
            return;
        }

        if (ItemCount(frame) > 0 && Output.Length == frame.Start)
            pass.Report(TagErrorKind.Type, separators.HasPlainItems ? LoneEmpty : JoinedText.LoneNull);

        if (!separators.HasPlainItems
            && JsonValues.LooksLike(Output.Written[frame.Start..], isList: field.Kind == ValueKind.List))
        {
            QuoteFirstPart(frame.Start, isKey: field.Kind == ValueKind.Map);
        }

        joinedStart = OuterJoinedStart(frame);
        EndText(frame.Start);
    }

    public WriteFrame BeginMap(int count, Field field)
    {
        isInRootMap |= scope == Outside;
        return scope != Outside && JoinedText.CanJoin(field) ? BeginJoined(count, field) : Open(field, isWide: scope != Outside);
    }

    public void BeginKey(int index, Field map)
    {
        keyOf = map;
        if (IsJoining)
            Output.Write(index > 0 ? separators.BetweenItems : default(ReadOnlySpan<byte>));
        else
            name.Count = scope;
    }

    public void BeginValue(Field map)
    {
        keyOf = null;
        needsWideSeparator = true;
        if (IsJoining)
            Output.Write(separators.AfterKey);
    }

    public void EndMap(WriteFrame frame, Field field) => EndList(frame, field);

    private static int OuterScope(WriteFrame opened) => opened.Saved;

    private static int OuterNameLength(WriteFrame opened) => (int)opened.State;

    private static int OuterJoinedStart(WriteFrame joined) => joined.Saved;

    private static int ItemCount(WriteFrame joined) => (int)joined.State;

    private WriteFrame Open(Field field, bool isWide)
    {
        RefuseDynamic(field);
        var frame = new WriteFrame(Output.Length, scope, name.Count);
        name.AddRange(name.Count == 0 ? "" : isWide ? "__" : "_");
        scope = name.Count;
        return frame;
    }

    private void Close(WriteFrame frame, bool marksEmpty)
    {
        if (pass.IsStopped)
            return;

        scope = OuterScope(frame);
        name.Count = OuterNameLength(frame);
        if (marksEmpty && scope != Outside && Output.Length == frame.Start)
            WriteEmpty("\"\"\n"u8);
    }

    private WriteFrame BeginJoined(int count, Field field)
    {
        RefuseDynamic(field);
        var frame = new WriteFrame(BeginText(), joinedStart, count);
        joinedStart = frame.Start;
        separators = Separators.Of(field);
        return frame;
    }

    /// <summary>Keeps joined items from being read as JSON.</summary>
    private void QuoteFirstPart(int start, bool isKey)
    {
        byte[] items = Output.Written[start..].ToArray();
        int position = 0;
        ReadOnlySpan<byte> afterKey = isKey ? separators.AfterKey : default;
        int length = JoinedText.NextRaw(items, ref position, separators.BetweenItems, afterKey, out _).Length;
        Output.Length = start + length;
        DoubledQuotes.Wrap(ref Output, start);
        Output.Write(items.AsSpan(length));
    }

    // Nothing in a file would tell a reader that the text has parts.
    private void RefuseDynamic(Field field)
    {
        if (scope != Outside && (field.Role == FieldRole.Root || IsJoining))
            pass.Stop(TagErrorKind.Type, "a dynamic value that is a list or an object does not fit a variable");
    }

    private int BeginText()
    {
        if (scope == Outside)
            pass.Stop(TagErrorKind.Type, EnvProfile.OnlyObjects);
        if (IsJoining)
            return Output.Length;

        bool isName = name.Count > 0 && Output.TryWrite(name.Items);
        foreach (char character in name.Items)
            isName &= VariableNames.IsAllowed(character);

        if (!isName)
        {
            pass.Report(TagErrorKind.Type,
                "cannot be the name of a variable, which has no blanks, quotes, braces, '=', '#' or '$'");
        }

        Output.Write((byte)'=');
        return Output.Length;
    }

    private void EndText(int start)
    {
        if (IsJoining)
        {
            if (!separators.EndPart(ref Output, start, isKey: keyOf is not null))
                pass.Report(TagErrorKind.Type, "holds a separator, which Go's libraries cannot quote");

            return;
        }

        EnvQuoting.Apply(ref Output, start);
        Output.Write((byte)'\n');
    }

    private void WriteEmpty(ReadOnlySpan<byte> rest)
    {
        BeginText();
        Output.Write(rest);
    }
}
